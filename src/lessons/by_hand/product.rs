//! The revised method's numbers. Each is a row times a column, from B⁻¹ and the original data.

use super::{ArithmeticSlip, RowId};
use crate::number::{BigM, Fraction, dot};
use crate::simplex::{Column, Row, State};

/// y = c_B B⁻¹, with one price for each equation.
pub fn prices(state: &State) -> Vec<BigM> {
    unit_columns(state).map(|column| state.objective(column) + state.cost(column)).collect()
}

/// The columns of the full tableau that hold B⁻¹.
pub fn unit_columns(state: &State) -> impl Iterator<Item = Column> + '_ {
    state.equations().map(|k| state.form[k].unit_column)
}

pub fn inverse_row(state: &State, row: Row) -> Vec<Fraction> {
    unit_columns(state).map(|column| state.tableau.entry(row, column).clone()).collect()
}

/// P_j of the standard form or, without a column, b.
pub fn data_column(state: &State, column: Option<Column>) -> Vec<Fraction> {
    let entry = |k: Row| column.map_or(&state.form[k].rhs, |column| &state.form[k].coefficients[column.0]).clone();
    state.equations().map(entry).collect()
}

/// What each well-known slip would put in a cell.
pub fn slip_values(state: &State, row_id: RowId, column: Option<Column>) -> Vec<(ArithmeticSlip, BigM)> {
    let data = data_column(state, column);
    let basic_costs_times = |values: &[Fraction]| {
        state.rows().zip(values).fold(BigM::ZERO, |sum, (row, value)| sum + &state.basic_cost(row) * value)
    };
    match (row_id, column) {
        (RowId::Objective, Some(column)) => {
            let cost = state.cost(column);
            let zj = &state.objective(column) + &cost;
            // The sign comes first: with z_j = 0, the other slips give the same number.
            vec![
                (ArithmeticSlip::Sign, &cost - &zj),
                (ArithmeticSlip::CostLeftOut, zj.clone()),
                (ArithmeticSlip::CostLeftOut, -&zj),
                (ArithmeticSlip::CostAdded, &zj + &cost),
                (ArithmeticSlip::CostAdded, -&(&zj + &cost)),
                (ArithmeticSlip::InverseLeftOut, &basic_costs_times(&data) - &cost),
            ]
        }
        (RowId::Constraint(row), _) => {
            let Some(k) = state.rows().position(|other| other == row) else { return Vec::new() };
            let inverse_column: Vec<Fraction> = state.inverse().into_iter().map(|line| line[k].clone()).collect();
            vec![
                (ArithmeticSlip::InverseLeftOut, data[k].clone().into()),
                (ArithmeticSlip::Transposed, dot(&inverse_column, &data).into()),
            ]
        }
        (RowId::Zj, Some(column)) => {
            let Some((_, row)) = unit_columns(state).zip(state.rows()).find(|&(unit, _)| unit == column) else {
                return Vec::new();
            };
            vec![
                (ArithmeticSlip::InverseLeftOut, state.basic_cost(row)),
                (ArithmeticSlip::Transposed, basic_costs_times(&inverse_row(state, row))),
            ]
        }
        (RowId::Objective | RowId::Zj, None) => Vec::new(),
    }
}
