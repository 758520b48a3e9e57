//! What a tableau's last column and objective row become when the model has other right sides or costs.

use crate::number::{Fraction, dot};
use crate::simplex::{Column, State};

/// B⁻¹b: the value in each row, given a right side for each of the user's constraints.
pub fn basic_values(state: &State, rhs: &[Fraction]) -> Vec<Fraction> {
    let b: Vec<_> = state.form.equations.iter().map(|row| rhs[row.constraint].negated_if(row.negated)).collect();
    let inverse_row = |row| state.form.equations.iter().map(move |k| state.tableau.entry(row, k.unit_column));
    state.form.rows().map(|row| dot(inverse_row(row), &b)).collect()
}

/// A column's cost, given a cost for each of the user's variables.
fn column_cost(state: &State, costs: &[Fraction], column: Column) -> Fraction {
    state.form[column].kind.decision().map_or(Fraction::ZERO, |(j, minus)| costs[j].negated_if(minus))
}

/// c_B B⁻¹P_j − c_j for every column, given a cost for each of the user's variables.
pub fn objective_row(state: &State, costs: &[Fraction]) -> Vec<Fraction> {
    let mut entries: Vec<_> = state.form.columns().map(|column| -column_cost(state, costs, column)).collect();
    for row in state.form.rows() {
        let cost = column_cost(state, costs, state.tableau.basic(row));
        if !cost.is_zero() {
            for (sum, entry) in entries.iter_mut().zip(&state.tableau[row].entries) {
                *sum += &cost * entry;
            }
        }
    }
    entries
}
