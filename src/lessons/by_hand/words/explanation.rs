//! One cell's name and working, in the student's signs.

use crate::lessons::by_hand::conventions::NegatedCells;
use crate::lessons::by_hand::{CellId, Exercise, RowId};
use crate::notation::{Speak, Style, TableauNotation, Words, math};
use crate::number::BigM;
use crate::say;
use crate::simplex::{Column, Pivot, Row, Task};

pub struct CellExplanation<'a> {
    pub(super) exercise: &'a Exercise,
    pub(super) notation: TableauNotation<'a>,
    pub(super) objective_signs: NegatedCells,
    pub(super) negates_zj: bool,
}

impl<'a> CellExplanation<'a> {
    pub fn new(exercise: &'a Exercise, style: Style) -> Self {
        let notation = TableauNotation::new(exercise.state(), style);
        let negates_value = notation.negates_value() && !notation.state.method.is_revised();
        let objective_signs = NegatedCells { entries: notation.shows_cj_minus_zj(), rhs: negates_value };
        Self { exercise, objective_signs, negates_zj: notation.negates_costs(), notation }
    }

    /// Whether a cell is shown with the opposite of the engine's sign.
    pub fn negates(&self, cell_id: CellId) -> bool {
        match cell_id {
            CellId::Entry(RowId::Constraint(_), Some(_)) => self.notation.is_dictionary(),
            CellId::Entry(RowId::Objective, Some(_)) => self.objective_signs.entries,
            CellId::Entry(RowId::Objective, None) => self.objective_signs.rhs,
            CellId::Entry(RowId::Zj, _) => self.negates_zj,
            _ => false,
        }
    }

    pub fn answer(&self, cell_id: CellId) -> Option<BigM> {
        Some(self.exercise.answer(cell_id)?.negated_if(self.negates(cell_id)))
    }

    /// `x₁ row, column s₂`: also the name by which a screen reader knows the blank.
    pub fn name(&self, cell_id: CellId) -> Words {
        if let Some(name) = self.product_name(cell_id) {
            return name;
        }
        let notation = &self.notation;
        match cell_id {
            CellId::Ratio(_, column) if notation.state.task == Task::Dual => {
                say!("ratio of {variable}", variable = notation.name(column))
            }
            CellId::Ratio(row, _) => say!("ratio of {basic}", basic = notation.basic(row)),
            CellId::Entry(RowId::Objective | RowId::Zj, None) => {
                say!("value of {goal}", goal = notation.signed_goal(self.negates(cell_id)))
            }
            CellId::Entry(row_id, None) => {
                say!("{row}, {rhs_word}", row = self.row(row_id), rhs_word = notation.rhs_word())
            }
            CellId::Entry(row_id, Some(column)) => {
                let start = notation.state.equations().position(|k| notation.state.form[k].unit_column == column);
                match start.filter(|_| notation.state.method.is_revised()) {
                    Some(k) if row_id == RowId::Zj => say!("price $y_{{number}}$", number = k + 1),
                    Some(k) => say!("{row}, column {number} of $B^{−1}$", row = self.row(row_id), number = k + 1),
                    None => say!("{row}, column {variable}", row = self.row(row_id), variable = notation.name(column)),
                }
            }
        }
    }

    pub(super) fn row(&self, row_id: RowId) -> Words {
        match row_id {
            RowId::Constraint(row) => self.notation.row(row),
            RowId::Objective => self.notation.objective_row(),
            RowId::Zj if self.notation.state.method.is_revised() => say!("$y$ row"),
            RowId::Zj => say!("{zj} row", zj = self.notation.cost_symbol("z", "j")),
        }
    }

    /// The cell's one line of working.
    pub fn working(&self, cell_id: CellId) -> Words {
        match (self.arithmetic(cell_id), self.answer(cell_id), cell_id) {
            (_, None, CellId::Ratio(row, column)) => self.why_no_ratio(row, column),
            (Some(sum), answer, _) => {
                say!("{formula}: {sum} $= {answer}$.", formula = self.formula(cell_id), sum, answer)
            }
            (None, answer, CellId::Entry(RowId::Objective, _)) => {
                say!("This number comes from the objective function, and is {answer}.", answer)
            }
            (None, answer, _) if self.notation.state.iteration > 0 => {
                say!("This number does not change in this step. It is {answer}.", answer)
            }
            (None, answer, _) => say!("This number comes from the standard form, and is {answer}.", answer),
        }
    }

    /// The working without its result.
    pub fn hint(&self, cell_id: CellId) -> Words {
        match self.arithmetic(cell_id) {
            Some(sum) => say!("{formula}: {sum}.", formula = self.formula(cell_id), sum),
            None => self.working(cell_id),
        }
    }

    fn formula(&self, cell_id: CellId) -> Words {
        if let Some(formula) = self.product_formula(cell_id) {
            return formula;
        }
        let notation = &self.notation;
        let row = notation.row_word();
        let entry = if matches!(cell_id, CellId::Entry(_, None)) { notation.rhs_word() } else { notation.entry_word() };

        match (cell_id, self.exercise) {
            (CellId::Ratio(..), _) if notation.state.task == Task::Dual => say!(
                "Ratio = |{entry} in the {objective_row} ÷ {entry} in the {pivot_row}|",
                entry,
                objective_row = notation.objective_row(),
                pivot_row = notation.pivot_row_word()
            ),
            (CellId::Ratio(..), _) if notation.is_dictionary() => {
                say!("Ratio = constant ÷ |coefficient of the entering variable|")
            }
            (CellId::Ratio(..), _) => {
                let column = if notation.has_key_terms() { "key" } else { "entering" };
                say!("Ratio = right side ÷ entry in the {column} column", column)
            }
            (CellId::Entry(row_id, column), _) if self.uses_basic_costs(row_id, column) => {
                let has_constant = column.is_none() && !notation.state.constant().is_zero();
                say!(
                    "Multiply each {entry}{place} by the {cost} of its row, and add{constant}",
                    entry,
                    place = column.map(|_| " of this column"),
                    cost = notation.cost_symbol("c", "B"),
                    constant = has_constant.then_some(" these to the objective’s constant")
                )
            }
            (CellId::Entry(RowId::Objective, _), _) if notation.has_zj() => {
                let (zj, cj) = (notation.cost_symbol("z", "j"), notation.cost_symbol("c", "j"));
                let (first, second) = if self.subtracts_zj() { (cj, zj) } else { (zj, cj) };
                say!("Entry $= {first} − {second}$", first, second)
            }
            (CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) if row_id == RowId::Constraint(pivot.row) => {
                // A dictionary shows the pivot entry with the other sign, so there the divisor is only given.
                let divisor = match notation.is_dictionary() {
                    true => math::big_operand(&self.pivot_entry(*pivot)),
                    false => notation.pivot_entry_word().speak(),
                };
                say!("New {entry} = old {entry} ÷ {divisor}", entry, divisor)
            }
            (CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) => {
                let factor = self.exercise.old(row_id, Some(pivot.entered)).negated_if(!self.negates_factor(cell_id));
                say!(
                    "New {entry} = old {entry} {sign} {factor} × the new {pivot_row}’s {entry}",
                    entry,
                    sign = if factor.sign().is_lt() { "−" } else { "+" },
                    factor = math::big_operand(&factor.abs()),
                    pivot_row = notation.pivot_row_word()
                )
            }
            _ => say!(
                "New {entry} = old {entry} {sign} each basic variable’s cost × its {row}’s {entry}",
                entry,
                sign = if self.negates_factor(cell_id) { "−" } else { "+" },
                row
            ),
        }
    }

    /// The arithmetic without its result.
    pub(super) fn arithmetic(&self, cell_id: CellId) -> Option<Words> {
        if let Some(arithmetic) = self.product_arithmetic(cell_id) {
            return Some(arithmetic);
        }
        let (state, answer) = (self.notation.state, self.answer(cell_id)?);
        let (row_id, column) = match cell_id {
            CellId::Ratio(row, column) if state.task == Task::Dual => {
                let below = math::operand(&self.notation.entry(row, column));
                return Some(say!(
                    "$|{reduced_cost} ÷ {below}|$",
                    reduced_cost = self.notation.objective(column),
                    below
                ));
            }
            CellId::Ratio(row, column) => {
                return Some(say!(
                    "${rhs} ÷ {entry}$",
                    rhs = state.tableau.rhs(row),
                    entry = state.tableau.entry(row, column)
                ));
            }
            CellId::Entry(row_id, column) => (row_id, column),
        };
        let costs = state.rows().map(|row| (state.basic_cost(row), row));
        let (mut sum, multiples): (Words, Vec<(BigM, Row)>) = match self.exercise {
            _ if self.uses_basic_costs(row_id, column) => {
                let has_constant = column.is_none() && !state.constant().is_zero();
                let constant = has_constant.then(|| state.constant().negated_if(self.negates(cell_id)));
                (constant.speak(), costs.collect())
            }
            Exercise::Copy(_) | Exercise::Ratios(_) | Exercise::FromInverse(_) => return None,
            _ if row_id == RowId::Objective && self.notation.has_zj() => {
                let zj = self.answer(CellId::Entry(RowId::Zj, column))?;
                let cj = state.cost(column?).negated_if(self.negates_zj);
                let (first, second) = if self.subtracts_zj() { (cj, zj) } else { (zj, cj) };
                return Some(say!("${first} − {second}$", first, second = math::big_operand(&second)));
            }
            Exercise::Pivot { pivot, .. } if row_id == RowId::Constraint(pivot.row) => {
                return Some(say!(
                    "${old} ÷ {pivot_entry}$",
                    old = self.old(row_id, column),
                    pivot_entry = math::big_operand(&self.pivot_entry(*pivot))
                ));
            }
            Exercise::Pivot { pivot, .. } => {
                (self.old(row_id, column).speak(), vec![(-&self.exercise.old(row_id, Some(pivot.entered)), pivot.row)])
            }
            Exercise::Substitute(_) if row_id == RowId::Objective => {
                (self.old(row_id, column).speak(), costs.filter(|(cost, _)| !cost.is_zero()).collect())
            }
            Exercise::Substitute(_) => return None,
        };
        for (factor, row) in multiples {
            let source = CellId::Entry(RowId::Constraint(row), column);
            let factor = factor.negated_if(self.negates_factor(cell_id));
            let sign = match (sum.is_empty(), factor.sign().is_lt()) {
                (true, minus) => minus.then_some("−"),
                (false, minus) => Some(if minus { " − " } else { " + " }),
            };
            sum.push(sign);
            sum.push(say!(
                "${factor} × {pivot_row_entry}$",
                factor = math::big_operand(&factor.abs()),
                pivot_row_entry = math::big_operand(&self.answer(source)?)
            ));
        }
        Some(if sum.is_empty() { answer.speak() } else { sum })
    }

    /// Whether a multiple of a constraint row changes sign in this cell's working, as just one of the two is negated.
    fn negates_factor(&self, cell_id: CellId) -> bool {
        let row_is_negated = self.notation.is_dictionary() && matches!(cell_id, CellId::Entry(_, Some(_)));
        self.negates(cell_id) != row_is_negated
    }

    /// Whether the objective row is c_j − z_j in terms of the z_j row as it is shown.
    pub(super) fn subtracts_zj(&self) -> bool {
        self.objective_signs.entries != self.negates_zj
    }

    /// Whether the cell is worked from c_B rather than by a row operation.
    fn uses_basic_costs(&self, row_id: RowId, column: Option<Column>) -> bool {
        row_id == RowId::Zj || (row_id == RowId::Objective && column.is_none() && self.notation.has_zj())
    }

    pub(super) fn old(&self, row_id: RowId, column: Option<Column>) -> BigM {
        self.exercise.old(row_id, column).negated_if(self.negates(CellId::Entry(row_id, column)))
    }

    pub(super) fn pivot_entry(&self, pivot: Pivot) -> BigM {
        self.exercise.old(RowId::Constraint(pivot.row), Some(pivot.entered))
    }

    pub(super) fn ratio_sign(&self) -> &'static str {
        self.notation.entry_sign(self.notation.state.task != Task::Dual)
    }

    pub(super) fn why_no_ratio(&self, row: Row, column: Column) -> Words {
        let word = self.notation.entry_word();
        say!(
            "The {word} is {entry}. Only a {sign} {word} gives a ratio.",
            word,
            entry = self.notation.entry(row, column),
            sign = self.ratio_sign()
        )
    }
}
