//! From the last iterate to an exact basis.

use super::{Form, Iterate};
use crate::simplex::{Column, Rule, Run, State, Tableau};

/// A run that starts at the basis of the variables that have shrunk least on the way.
pub(super) fn basis_near(form: &Form, iterates: &[Iterate]) -> Option<Run> {
    let (first, last) = (&iterates.first()?.values, &iterates.last()?.values);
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
