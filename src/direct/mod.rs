//! The answer alone, exact and fast, for models of any size.
//!
//! Floats only ever propose a basis. Whether it is optimal, and every number reported, is worked out
//! exactly; if the proposal is wrong, exact pivots go on from it.

mod basis;
mod exact;
mod float;
mod form;
mod fraction_free;
mod lifting;
mod lu;
mod modular;
mod ranges;
mod ratio;

use crate::model::{Model, Outcome, Sensitivity};
use basis::Basis;
use exact::{ExactVertex, Termination};
use form::BoundedForm;

/// Solves a model without keeping the steps.
pub fn solve(model: &Model) -> Outcome {
    fraction_free::optimum(model).unwrap_or_else(|| DirectSolution::of(model).into_outcome())
}

/// Whether the outcome is an optimum, and no other point is optimal.
pub fn is_unique(model: &Model, outcome: &Outcome) -> bool {
    let Outcome::Optimal { point, .. } = outcome else { return false };
    DirectSolution::near(model, &point.iter().map(|value| value.to_f64()).collect::<Vec<_>>()).is_unique()
}

/// How far long work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SolverProgress {
    Searching { pivots: usize },
    Proving { pivots: usize },
    Ranging { done: usize, of: usize },
}

type ProgressCallback<'a> = &'a dyn Fn(SolverProgress);

/// An outcome together with its final basis, from which the rest of a report follows.
pub struct DirectSolution {
    form: BoundedForm,
    outcome: Outcome,
    optimum: Option<ExactVertex>,
}

impl DirectSolution {
    pub fn of(model: &Model) -> Self {
        Self::with_progress(model, &|_| ())
    }

    pub fn with_progress(model: &Model, watch: ProgressCallback) -> Self {
        let form = BoundedForm::of(model);
        let start = Basis::of_slacks(&form);
        Self::starting_from(form, start, watch)
    }

    /// Starts at the corner that an approximate point suggests. A poor suggestion only costs time.
    pub fn near(model: &Model, point: &[f64]) -> Self {
        let form = BoundedForm::of(model);
        let start = Basis::near(&form, point);
        Self::starting_from(form, start, &|_| ())
    }

    fn starting_from(form: BoundedForm, start: Basis, watch: ProgressCallback) -> Self {
        if let Some(farkas) = form.contradiction() {
            return Self { form, outcome: Outcome::Infeasible { farkas }, optimum: None };
        }
        let (vertex, end) = exact::optimise(&form, float::search(&form, start, watch), watch);
        let outcome = vertex.outcome(&form, &end);
        Self { form, outcome, optimum: matches!(end, Termination::Optimal).then_some(vertex) }
    }

    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    pub fn into_outcome(self) -> Outcome {
        self.outcome
    }

    /// The ranges of the final basis, if it is optimal.
    pub fn sensitivity(&self) -> Option<Sensitivity> {
        self.sensitivity_with_progress(&|_| ())
    }

    pub fn sensitivity_with_progress(&self, watch: ProgressCallback) -> Option<Sensitivity> {
        self.optimum.as_ref().map(|vertex| ranges::of(&self.form, vertex, watch))
    }

    /// Whether there is an optimum, and no other point is optimal.
    pub fn is_unique(&self) -> bool {
        let Some(vertex) = &self.optimum else { return false };
        let Some(face) = self.form.optimal_face(&vertex.basis, &vertex.reduced_costs) else { return false };
        if face.costs.iter().all(|cost| cost.is_zero()) {
            return true;
        }
        let (farthest, end) = exact::optimise(&face, float::search(&face, vertex.basis.clone(), &|_| ()), &|_| ());
        matches!(end, Termination::Optimal) && farthest.values == vertex.values
    }
}
