//! An optimal tableau, prepared for sensitivity analysis in the user's own rows and variables.

use std::sync::Arc;

use crate::model::{Ending, Model, Outcome};
use crate::number::Fraction;
use crate::simplex::{Column, ColumnKind, Proof, Row, Run, SplitPart, State};

/// The final tableau of any method, with z as its only objective.
///
/// The basis is the method's own, adjusted by degenerate pivots where possible: variables fixed at zero
/// (artificials, the slacks of a split equality) leave, and free variables enter. Otherwise the
/// standard form would limit the ranges in ways that the user's model does not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub state: State,
    pub point: Vec<Fraction>,
    pub duals: Vec<Fraction>,
    /// Whether any such pivot was made.
    pub basis_adjusted: bool,
}

impl Optimum {
    /// `None` unless the tableau is optimal.
    pub fn new(last: &State) -> Option<Self> {
        last.proof(Ending::Optimal)?;
        let mut run = Run::from(last.as_generalized_start());
        run.finish()?;
        let mut state = run.last().clone();
        while let Some((row, column)) = adjusting_pivot(&state) {
            state.tableau = Arc::new(state.tableau.pivot(row, column)?);
        }
        let basis_adjusted = state.tableau.basis() != last.tableau.basis();
        state.iteration = last.iteration;
        state.last_pivot = None;
        match state.certificate(Proof::Optimal) {
            Outcome::Optimal { point, duals } => Some(Self { state, point, duals, basis_adjusted }),
            _ => None,
        }
    }

    pub fn model(&self) -> &Model {
        &self.state.form.model
    }

    pub fn value(&self) -> &Fraction {
        &self.state.tableau.z().rhs
    }

    pub fn outcome(&self) -> Outcome {
        Outcome::Optimal { point: self.point.clone(), duals: self.duals.clone() }
    }

    /// The basic variables that are zero although they could be positive.
    pub fn degenerate_variables(&self) -> Vec<Column> {
        let state = &self.state;
        let zeros = state.degenerate_rows().map(|row| state.tableau.basic(row));
        zeros.filter(|&column| !is_free(state, column) && !is_fixed(state, column)).collect()
    }
}

/// Whether a column is half of a free variable.
pub(super) fn is_free(state: &State, column: Column) -> bool {
    state.form.other_half(column).is_some()
}

/// Whether a column is zero at every point of the user's region.
pub(super) fn is_fixed(state: &State, column: Column) -> bool {
    let kind = state.form[column].kind;
    matches!(kind, ColumnKind::Artificial(_) | ColumnKind::Slack(_, SplitPart::Plus | SplitPart::Minus))
}

/// The next degenerate pivot that makes a fixed variable leave or a free variable enter.
fn adjusting_pivot(state: &State) -> Option<(Row, Column)> {
    let tableau = &state.tableau;
    let mut zero_rows = state.degenerate_rows().filter(|&row| !is_free(state, tableau.basic(row)));
    zero_rows.find_map(|row| {
        let mut usable = state.nonbasic().filter(|&column| !tableau.entry(row, column).is_zero());
        if !is_fixed(state, tableau.basic(row)) {
            return Some((row, usable.find(|&column| is_free(state, column))?));
        }
        // The dual ratio test keeps every column dual feasible except the slacks of split equalities.
        // Such a slack is corrected by swapping it with its other half.
        let not_fixed = usable.clone().filter(|&column| !is_fixed(state, column));
        let by_ratio = not_fixed.min_by_key(|&column| (&tableau.z()[column] / tableau.entry(row, column)).abs());
        let equality = state.form[tableau.basic(row)].kind.constraint();
        let other_half = |&column: &Column| state.form[column].kind.constraint() == equality;
        let improves = |&half: &Column| state.improvement_rate(half).sign().is_gt();
        let column = by_ratio.or_else(|| usable.find(other_half).filter(improves))?;
        Some((row, column))
    })
}
