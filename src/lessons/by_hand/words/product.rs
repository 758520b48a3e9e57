//! The names, working and slips of the cells that the revised method works out as a row times a column.

use super::CellExplanation;
use crate::lessons::by_hand::product::{data_column, inverse_row, prices, unit_columns};
use crate::lessons::by_hand::{ArithmeticSlip, CellId, Exercise, RowId};
use crate::notation::{Words, math};
use crate::number::BigM;
use crate::say;
use crate::simplex::Column;

impl CellExplanation<'_> {
    /// `None`, here and below, for a cell that is worked in some other way.
    pub(super) fn product_name(&self, cell_id: CellId) -> Option<Words> {
        let notation = &self.notation;
        Some(match self.product_cell(cell_id)? {
            (RowId::Constraint(row), Some(column)) => {
                say!("{row}, column {variable}", row = notation.row(row), variable = notation.name(column))
            }
            (RowId::Constraint(row), None) => say!("value of {basic}", basic = notation.basic(row)),
            (_, column) => {
                say!("{name} of {variable}", name = self.difference_name(), variable = notation.name(column?))
            }
        })
    }

    pub(super) fn product_formula(&self, cell_id: CellId) -> Option<Words> {
        let state = self.notation.state;
        if let (CellId::Entry(RowId::Zj, Some(column)), true) = (cell_id, state.method.is_revised()) {
            let number = unit_columns(state).position(|unit| unit == column)? + 1;
            return Some(say!("Multiply $c_B$ by column {number} of $B^{−1}$, entry by entry, and add", number));
        }
        Some(match self.product_cell(cell_id)? {
            (RowId::Constraint(row), column) => say!(
                "Multiply the {row} of $B^{−1}$ by {data}, entry by entry, and add",
                row = self.notation.row(row),
                data = if column.is_some() { say!("$P_j$") } else { say!("$b$") }
            ),
            _ if self.subtracts_zj() => say!("Subtract $y P_j$ from $c_j$"),
            _ => say!("Subtract $c_j$ from $y P_j$"),
        })
    }

    pub(super) fn product_arithmetic(&self, cell_id: CellId) -> Option<Words> {
        let state = self.notation.state;
        let (row_id, column) = self.product_cell(cell_id)?;
        let weights: Vec<BigM> = match row_id {
            RowId::Constraint(row) => inverse_row(state, row).into_iter().map(BigM::from).collect(),
            _ => prices(state).iter().map(|price| price.negated_if(self.negates_zj)).collect(),
        };
        let terms = weights.iter().zip(data_column(state, column)).map(|(weight, entry)| {
            say!("${weight} × {entry}$", weight = math::big_operand(weight), entry = math::operand(&entry))
        });
        let sum = Words::join(terms, " + ");
        if row_id != RowId::Objective {
            return Some(sum);
        }
        let cost = state.cost(column?).negated_if(self.negates_zj);
        Some(match self.subtracts_zj() {
            true => say!("{cost} − ({sum})", cost, sum),
            false => say!("{sum} − {cost}", sum, cost = math::big_operand(&cost)),
        })
    }

    /// The cause of a slip that only the revised method has.
    pub(super) fn product_cause(&self, cell_id: CellId, slip: ArithmeticSlip) -> Option<Words> {
        let CellId::Entry(row_id, column) = cell_id else { return None };
        let cost = column.map(|column| self.notation.state.cost(column).negated_if(self.negates_zj));
        Some(match (slip, row_id) {
            (ArithmeticSlip::Sign, RowId::Objective) if self.product_cell(cell_id).is_some() => {
                say!("**The sign is wrong.** These numbers are {name}.", name = self.difference_name())
            }
            (ArithmeticSlip::CostLeftOut, _) => say!("**That leaves out** $c_j = {cost}$.", cost),
            (ArithmeticSlip::CostAdded, _) => {
                say!("**Subtract, do not add.** These numbers are {name}.", name = self.difference_name())
            }
            (ArithmeticSlip::InverseLeftOut, RowId::Objective) => {
                say!("**That uses $c_B$ in place of the prices $y$.**")
            }
            (ArithmeticSlip::InverseLeftOut, RowId::Zj) => {
                say!("**That is the entry of $c_B$,** before it is multiplied by $B^{−1}$.")
            }
            (ArithmeticSlip::InverseLeftOut, _) => say!(
                "**That is the entry of {data},** before it is multiplied by $B^{−1}$.",
                data = if column.is_some() { say!("$P_j$") } else { say!("$b$") }
            ),
            (ArithmeticSlip::Transposed, RowId::Zj) => say!("**That uses a row of $B^{−1}$.** A price uses a column."),
            (ArithmeticSlip::Transposed, _) => say!("**That uses a column of $B^{−1}$.** This entry uses a row."),
            _ => return None,
        })
    }

    fn product_cell(&self, cell_id: CellId) -> Option<(RowId, Option<Column>)> {
        match (self.exercise, cell_id) {
            (Exercise::FromInverse(_), CellId::Entry(row_id @ RowId::Constraint(_), column))
            | (Exercise::FromInverse(_), CellId::Entry(row_id @ RowId::Objective, column @ Some(_))) => {
                Some((row_id, column))
            }
            _ => None,
        }
    }

    fn difference_name(&self) -> Words {
        if self.subtracts_zj() { say!("$c_j − z_j$") } else { say!("$z_j − c_j$") }
    }
}
