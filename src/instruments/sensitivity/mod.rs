//! The sensitivity of an optimum, with a slider for each cost and right side.
//!
//! This file runs the solvers, and hands their results to the wording in `words` and `moving`.

mod moving;
pub mod sliders;
mod words;

pub use moving::hundred_percent;
pub use words::{degeneracy, headline, no_optimum, reduced_costs, working};

use crate::analysis::parametric::{Interval, ParametricRun};
use crate::analysis::{Budget, Coefficient, Continuation, Optimum, with_coefficients};
use crate::model::Range;
use crate::notation::{Style, Words};
use crate::number::Fraction;
use crate::simplex::{OptimalSet, Options, Run};

/// A headline and a message about the optimum with some coefficients changed.
pub fn report(optimum: &Optimum, style: Style, moved: &[(Coefficient, Fraction)]) -> (Words, Words) {
    match optimum.broken_by(moved).into_iter().next() {
        None => moving::basis_holds(optimum, moved),
        Some(broken) => moving::basis_fails(optimum, style, moved, broken, repair(optimum, moved).as_ref()),
    }
}

/// The pivots to the changed model's result. `None` if they take too long to follow a slider.
fn repair(optimum: &Optimum, moved: &[(Coefficient, Fraction)]) -> Option<Run> {
    let mut budget = Budget::frame();
    let options = Options { rule: optimum.state.rule, ..Options::default() };
    let changed = with_coefficients(optimum.model(), moved);
    let continuation = Continuation::within(&mut budget, &optimum.state, &changed, &options).ok()?;
    budget.finish(continuation.start, &[]).ok()
}

/// How far a coefficient's [`headline`] holds, and what happens at the ends of its range.
pub fn message(optimum: &Optimum, style: Style, coefficient: Coefficient) -> Words {
    words::message(optimum, style, coefficient, &nearby_intervals(optimum, coefficient).unwrap_or_default())
}

/// The optimum just below and above a right side that is at an end of its range, where the price may change.
fn nearby_intervals(optimum: &Optimum, coefficient: Coefficient) -> Option<Vec<Interval>> {
    let now = coefficient.value(optimum.model());
    if !coefficient.is_rhs() || !optimum.range(coefficient).ends_at(now) {
        return None;
    }
    let nearby = Range { low: Some(now - Fraction::ONE), high: Some(now + Fraction::ONE) };
    Some(ParametricRun::of_coefficient(optimum, optimum.model(), coefficient, nearby)?.intervals())
}

/// The line under the table of variables.
pub fn footnote(optimum: &Optimum, style: Style) -> Words {
    words::footnote(optimum, style, &OptimalSet::of(&optimum.state))
}
