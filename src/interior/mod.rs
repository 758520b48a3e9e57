//! Karmarkar's projective method, through the inside of the region.
//!
//! The iterates are floats and owe nothing to the simplex method. Only the last step, from the last
//! iterate to a corner, is exact and may pivot, so an error in the floats costs pivots, never the answer.

mod form;
mod projection;
mod race;
mod rounding;
mod walk;

pub use form::Form;
pub use race::{Lap, Race, klee_minty};
pub use walk::{Iterate, Step, Stop};

use crate::model::{Model, Outcome};
use crate::number::Fraction;
use crate::simplex::{Refusal, Run, can_step_through};
use walk::Walk;

/// One run of the method, from its first point to an exact outcome.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub form: Form,
    /// The share of the inscribed ball's radius that a step covers.
    pub theta: Fraction,
    /// Whether the optimum is 0 and the centre feasible, so that the method ran just as in the textbook.
    pub is_textbook: bool,
    /// The starting point first.
    pub iterates: Vec<Iterate>,
    pub stop: Stop,
    /// The exact run from the basis that the last iterate points to.
    pub rounding: Run,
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

impl Path {
    /// Without a usable `theta` the textbook's form takes the textbook's 1/4. Other models take 3/4,
    /// near the longest step that is sure to lower the potential.
    ///
    /// # Errors
    /// When the model is too large to step through.
    pub fn of(model: &Model, theta: Option<&Fraction>) -> Result<Self, Refusal> {
        if !can_step_through(model) {
            return Err(Refusal::TooLarge);
        }
        let form = Form::of(model);
        let theta_or =
            |quarters: i64| theta.filter(|theta| is_step(theta)).cloned().unwrap_or(Fraction::new(quarters, 4));
        let ends_at_zero = |path: &Self| match &path.outcome {
            Outcome::Optimal { point, .. } => path.stop != Stop::NotZero && model.objective_at(point) == model.constant,
            _ => false,
        };
        let textbook = form.centre_is_feasible.then(|| Self::walked(form.clone(), theta_or(1), true));
        textbook
            .flatten()
            .filter(ends_at_zero)
            .or_else(|| Self::walked(form, theta_or(3), false))
            .ok_or(Refusal::TooLarge)
    }

    fn walked(form: Form, theta: Fraction, is_textbook: bool) -> Option<Self> {
        let (iterates, stop) = Walk::new(&form, theta.to_f64(), is_textbook).finish();
        let mut rounding = rounding::basis_near(&form, &iterates)?;
        let outcome = rounding.finish()?;
        Some(Self { form, theta, is_textbook, iterates, stop, rounding, outcome })
    }

    pub fn is_optimal(&self) -> bool {
        matches!(self.outcome, Outcome::Optimal { .. })
    }

    /// How many steps it took.
    pub fn iterations(&self) -> usize {
        self.iterates.len() - 1
    }

    /// How many of them went into finding a point inside the region.
    pub fn searching(&self) -> usize {
        self.iterates[..self.iterations()].iter().filter(|iterate| iterate.is_searching).count()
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
        (!iterate.is_searching).then(|| self.form.to_objective(iterate.bound))
    }
}
