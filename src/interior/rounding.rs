//! From the last iterate to an exact outcome.

use super::{KarmarkarForm, KarmarkarIterate};
use crate::direct;
use crate::model::Outcome;
use crate::number::Fraction;
use crate::simplex::{Column, Equation, Rule, Run, State, Tableau};

/// The most constraints × variables that are rounded in tableaus, which a student can follow.
const MAX_CELLS: usize = 200;

/// The outcome, and the run that proved it if the model is small enough for one.
pub(super) fn round(form: &KarmarkarForm, iterates: &[KarmarkarIterate]) -> (Outcome, Option<Run>) {
    let model = form.model();
    let is_short = |number: &Fraction| number.small().is_some();
    let is_small = model.constraints.len() * model.variables.len() <= MAX_CELLS;
    let has_short_numbers = |row: &Equation| row.coefficients.iter().chain([&row.rhs]).all(is_short);
    if is_small
        && form.standard.equations.iter().all(has_short_numbers)
        && let Some(mut run) = basis_near(form, iterates)
        && let Some(outcome) = run.finish()
    {
        return (outcome, Some(run));
    }
    let last = iterates.last().map(|iterate| form.to_user(&iterate.values)).unwrap_or_default();
    (direct::DirectSolution::near(model, &last).into_outcome(), None)
}

/// A run that starts at the basis of the variables that have shrunk least on the way.
fn basis_near(form: &KarmarkarForm, iterates: &[KarmarkarIterate]) -> Option<Run> {
    let first = &iterates.first()?.values;
    let last = &iterates.last()?.values;
    let growth = |column: &Column| last[column.0] / first[column.0];
    let mut columns: Vec<Column> = form.standard.real_columns().collect();
    columns.sort_by(|a, b| growth(b).total_cmp(&growth(a)));

    let mut tableau = Tableau::new(&form.standard);
    let mut basis = Vec::new();
    for column in columns {
        let mut open = form.standard.rows().filter(|&row| !basis.contains(&tableau.basic(row)));
        if let Some(next) = open.find_map(|row| tableau.pivot(row, column)) {
            tableau = next;
            basis.push(column);
        }
    }
    State::at_basis(form.standard.clone(), tableau.basis(), Rule::Dantzig).map(Run::from)
}
