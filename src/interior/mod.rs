//! Karmarkar's projective method, an interior-point method.
//!
//! The iterates are floats, computed without the simplex method. The last one is then rounded to a corner in
//! exact arithmetic, pivoting if need be, so a rounding error can cost pivots but cannot change the answer.

mod form;
mod iteration;
mod klee_minty;
mod projection;
mod rounding;

pub use form::{KarmarkarForm, SumConstraint};
use iteration::IterationState;
pub use iteration::{KarmarkarIterate, ProjectiveStep, StopReason};
pub use klee_minty::{CubeResult, KleeMintyComparison, klee_minty};

use crate::direct;
use crate::model::{Ending, Model, Outcome};
use crate::number::Fraction;
use crate::simplex::{Refusal, Run};

/// The most constraints² × columns, which is about what one iteration costs.
const MAX_SIZE: usize = 5_000_000;

/// One run of the method, from its first point to an exact outcome.
#[derive(Clone, Debug, PartialEq)]
pub struct KarmarkarPath {
    pub form: KarmarkarForm,
    /// The share of the inscribed ball's radius that a step covers.
    pub theta: Fraction,
    /// Whether the optimum is 0 and the centre feasible, so that the method ran just as in the textbook.
    pub is_textbook: bool,
    /// The starting point first.
    pub iterates: Vec<KarmarkarIterate>,
    pub stop: StopReason,
    /// The tableaus from the basis nearest the last iterate. `None` for a large model, which is rounded without them.
    pub rounding: Option<Run>,
    pub outcome: Outcome,
    /// Whether the iterates converged on a set of optimal points, of which `outcome` is only one.
    pub converged_among_optima: bool,
}

/// Reads a step θ as it is typed.
///
/// # Errors
/// When it is not a number, or would not stay strictly inside the simplex.
pub fn read_step(text: &str) -> Result<Fraction, &'static str> {
    match text.trim().parse() {
        Ok(theta) if is_step(&theta) => Ok(theta),
        _ => Err("The step θ must be more than 0 and less than 1, such as 1/4 or 0.9."),
    }
}

fn is_step(theta: &Fraction) -> bool {
    theta.is_positive() && *theta < Fraction::ONE
}

/// Computes a path one iteration at a time, so that the page can stay responsive.
pub struct KarmarkarSolver {
    state: IterationState,
    /// The step that was asked for, if it is usable.
    theta: Option<Fraction>,
}

impl KarmarkarSolver {
    /// If the centre is feasible, the textbook's method is tried first. It is abandoned unless the optimum is 0.
    ///
    /// # Errors
    /// When the model is too large for dense projections.
    pub fn new(model: &Model, theta: Option<&Fraction>) -> Result<Self, Refusal> {
        let rows = model.constraints.len();
        if rows.saturating_mul(rows).saturating_mul(rows + model.variables.len()) > MAX_SIZE {
            return Err(Refusal::TooLarge);
        }
        let form = KarmarkarForm::of(model);
        let theta = theta.filter(|theta| is_step(theta)).cloned();
        let is_textbook = form.centre_is_feasible;
        let step = step_or_default(theta.as_ref(), is_textbook).to_f64();
        Ok(Self { state: IterationState::new(form, step, is_textbook), theta })
    }

    /// Makes one iteration. The last one returns the path; do not call it again after that.
    pub fn advance(&mut self) -> Option<KarmarkarPath> {
        let stop = self.state.advance().err()?;
        let form = self.state.form.clone();
        let is_textbook = self.state.is_textbook;
        let iterates = std::mem::take(&mut self.state.iterates);
        let (outcome, rounding) = rounding::round(&form, &iterates);
        let ends_at_zero = match &outcome {
            Outcome::Optimal { point, .. } => {
                stop != StopReason::OptimumNotZero && form.model().objective_at(point) == form.model().constant
            }
            _ => false,
        };
        if is_textbook && !ends_at_zero {
            self.state = IterationState::new(form, step_or_default(self.theta.as_ref(), false).to_f64(), false);
            return None;
        }
        let theta = step_or_default(self.theta.as_ref(), is_textbook);
        let converged_among_optima = stop == StopReason::Converged
            && outcome.ending() == Ending::Optimal
            && !direct::is_unique(form.model(), &outcome);
        Some(KarmarkarPath { form, theta, is_textbook, iterates, stop, rounding, outcome, converged_among_optima })
    }
}

/// The textbook's form takes the textbook's 1/4. Other models take 3/4, near the longest step that is sure to lower
/// the potential.
fn step_or_default(theta: Option<&Fraction>, is_textbook: bool) -> Fraction {
    theta.cloned().unwrap_or(Fraction::new(if is_textbook { 1 } else { 3 }, 4))
}

impl KarmarkarPath {
    /// Runs a [`KarmarkarSolver`] to its end.
    ///
    /// # Errors
    /// When the model is too large for dense projections.
    pub fn of(model: &Model, theta: Option<&Fraction>) -> Result<Self, Refusal> {
        let mut solver = KarmarkarSolver::new(model, theta)?;
        loop {
            if let Some(path) = solver.advance() {
                return Ok(path);
            }
        }
    }

    /// How many pivots the rounding took, if they were counted.
    pub fn pivots(&self) -> Option<usize> {
        self.rounding.as_ref().map(|run| run.last().iteration)
    }

    pub fn is_optimal(&self) -> bool {
        matches!(self.outcome, Outcome::Optimal { .. })
    }

    /// How many steps it took.
    pub fn iterations(&self) -> usize {
        self.iterates.len() - 1
    }

    /// How many of them went into finding a point inside the region.
    pub fn phase_one_iterations(&self) -> usize {
        self.iterates[..self.iterations()].iter().filter(|iterate| iterate.in_phase_one).count()
    }

    /// An iterate in the user's variables.
    pub fn point(&self, k: usize) -> Vec<f64> {
        self.form.to_user(&self.iterates[k].values)
    }

    /// The user's objective at an iterate.
    pub fn objective(&self, k: usize) -> f64 {
        self.form.to_objective(projection::dot(&self.form.costs, &self.iterates[k].values))
    }

    /// A bound on the optimal value of the user's objective, once an iterate is feasible.
    pub fn bound(&self, k: usize) -> Option<f64> {
        let iterate = &self.iterates[k];
        (!iterate.in_phase_one).then(|| self.form.to_objective(iterate.bound))
    }
}
