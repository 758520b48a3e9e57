//! Moves among tied optima, to the one that a cut should be taken at.

use std::sync::Arc;

use crate::simplex::{Column, Row, State};

/// Goes to the optimum with the largest first variable, then the largest second, and so on.
///
/// Gomory proved that cuts from the first fractional row of this optimum come to an end.
pub fn make_lexicographic(state: &mut State) {
    // Bland's rule, on both choices, keeps these pivots from cycling.
    loop {
        let improves = |column: &Column| {
            let direction = state.tableau.direction(*column);
            let first_change = direction.iter().find(|rate| !rate.is_zero());
            state.tableau.z()[*column].is_zero() && first_change.is_some_and(|rate| rate.is_positive())
        };
        let leaving = |column: Column| state.ratio_test(column).into_iter().min_by_key(|&row| state.tableau.basic(row));
        let next = state.nonbasic().filter(improves).find_map(|column| Some((leaving(column)?, column)));
        let Some((row, column)) = next else { return };
        pivot(state, row, column);
    }
}

/// Makes one part of each free variable basic, since a cut in both parts is no inequality in the variable itself.
pub fn make_free_variables_basic(state: &mut State) {
    let columns: Vec<Column> = state.columns().collect();
    for column in columns {
        let Some(other) = state.form.other_half(column) else { continue };
        if state.tableau.is_basic(column) || state.tableau.is_basic(other) {
            continue;
        }
        // A free variable may pass through zero, so its row sets no limit.
        let limiting = state.rows().filter(|&row| state.form.other_half(state.tableau.basic(row)).is_none());
        if let Some((_, row)) = limiting.filter_map(|row| Some((state.ratio(row, column)?, row))).min() {
            pivot(state, row, column);
        }
        for row in state.negative_rows() {
            if let Some(other) = state.form.other_half(state.tableau.basic(row)) {
                pivot(state, row, other);
            }
        }
    }
}

fn pivot(state: &mut State, row: Row, column: Column) {
    if let Some(tableau) = state.tableau.pivot(row, column) {
        state.tableau = Arc::new(tableau);
    }
}
