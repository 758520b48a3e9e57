//! Karmarkar's projective method, through the inside of the region.
//!
//! The iterates are floats and owe nothing to the simplex method. Only the last step, from the last
//! iterate to a corner, is exact and may pivot, so an error in the floats costs pivots, never the answer.

mod form;
mod projection;
mod race;
mod rounding;
mod walk;

pub use form::{KarmarkarForm, SumConstraint};
pub use race::{CubeResult, KleeMintyComparison, klee_minty};
pub use walk::{KarmarkarIterate, ProjectiveStep, StopReason};

use crate::model::{Model, Outcome};
use crate::number::Fraction;
use crate::simplex::{Refusal, Run};
use walk::IterationState;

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
    /// The tableaus from the basis that the last iterate points to. A larger model is rounded without them.
    pub rounding: Option<Run>,
    pub outcome: Outcome,
}

/// Reads a step θ as it is typed.
///
/// # Errors
/// When it is no number, or would not stay strictly inside the simplex.
pub fn read_step(text: &str) -> Result<Fraction, &'static str> {
    text.trim()
        .parse()
        .ok()
        .filter(is_step)
        .ok_or("The step θ must be more than 0 and less than 1, such as 1/4 or 0.9.")
}

fn is_step(theta: &Fraction) -> bool {
    theta.is_positive() && *theta < Fraction::ONE
}

/// A path in the making, for a caller that cannot wait for all of it at once.
pub struct KarmarkarSolver {
    walk: IterationState,
    /// The step that was asked for, if it is usable.
    theta: Option<Fraction>,
}

impl KarmarkarSolver {
    /// The textbook's run is tried first if the centre is feasible, and given up unless its optimum proves to be 0.
    ///
    /// # Errors
    /// When the model is too large for dense projections.
    pub fn new(model: &Model, theta: Option<&Fraction>) -> Result<Self, Refusal> {
        let rows = model.constraints.len();
        if rows.saturating_mul(rows).saturating_mul(rows + model.variables.len()) > MAX_SIZE {
            return Err(Refusal::TooLarge);
        }
        let (form, theta) = (KarmarkarForm::of(model), theta.filter(|theta| is_step(theta)).cloned());
        let is_textbook = form.centre_is_feasible;
        Ok(Self {
            walk: IterationState::new(form, step_or_usual(theta.as_ref(), is_textbook).to_f64(), is_textbook),
            theta,
        })
    }

    /// Makes one iteration. The last gives the path, and the search is then spent.
    pub fn advance(&mut self) -> Option<KarmarkarPath> {
        let stop = self.walk.advance().err()?;
        let (form, is_textbook) = (self.walk.form.clone(), self.walk.is_textbook);
        let iterates = std::mem::take(&mut self.walk.iterates);
        let (outcome, rounding) = rounding::round(&form, &iterates);
        let ends_at_zero = match &outcome {
            Outcome::Optimal { point, .. } => {
                stop != StopReason::OptimumNotZero && form.model().objective_at(point) == form.model().constant
            }
            _ => false,
        };
        if is_textbook && !ends_at_zero {
            self.walk = IterationState::new(form, step_or_usual(self.theta.as_ref(), false).to_f64(), false);
            return None;
        }
        let theta = step_or_usual(self.theta.as_ref(), is_textbook);
        Some(KarmarkarPath { form, theta, is_textbook, iterates, stop, rounding, outcome })
    }
}

/// The textbook's form takes the textbook's 1/4. Other models take 3/4, near the longest step that is sure to lower
/// the potential.
fn step_or_usual(theta: Option<&Fraction>, is_textbook: bool) -> Fraction {
    theta.cloned().unwrap_or(Fraction::new(if is_textbook { 1 } else { 3 }, 4))
}

impl KarmarkarPath {
    /// The whole of a [`KarmarkarSolver`].
    ///
    /// # Errors
    /// When the model is too large for dense projections.
    pub fn of(model: &Model, theta: Option<&Fraction>) -> Result<Self, Refusal> {
        let mut search = KarmarkarSolver::new(model, theta)?;
        loop {
            if let Some(path) = search.advance() {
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

    /// What the user's objective is known not to beat, once an iterate is inside the region.
    pub fn bound(&self, k: usize) -> Option<f64> {
        let iterate = &self.iterates[k];
        (!iterate.in_phase_one).then(|| self.form.to_objective(iterate.bound))
    }
}
