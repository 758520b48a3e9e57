//! Solves a model of any size exactly, without keeping tableaus.
//!
//! A floating-point simplex method proposes a basis. Its optimality, and every number reported, is then
//! computed exactly. If the basis is not optimal, exact pivots continue from it.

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
pub(crate) use basis::{BoundSide, VariableStatus};
use exact::{ExactVertex, Termination};
pub(crate) use form::BoundedForm;

/// Solves a model without keeping the steps.
pub fn solve(model: &Model) -> Outcome {
    fraction_free::optimum(model).unwrap_or_else(|| DirectSolution::of(model).into_outcome())
}

/// Whether the outcome is an optimum, and no other point is optimal.
pub fn is_unique(model: &Model, outcome: &Outcome) -> bool {
    let Outcome::Optimal { point, .. } = outcome else { return false };
    DirectSolution::near(model, &point.iter().map(|value| value.to_f64()).collect::<Vec<_>>()).is_unique()
}

/// The progress of a long solve.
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

    pub fn with_progress(model: &Model, on_progress: ProgressCallback) -> Self {
        let form = BoundedForm::of(model);
        let start = Basis::of_slacks(&form);
        Self::starting_from(form, start, on_progress)
    }

    /// Starts at the basis nearest an approximate point. A poor point only costs time.
    pub fn near(model: &Model, point: &[f64]) -> Self {
        let form = BoundedForm::of(model);
        let start = Basis::near(&form, point);
        Self::starting_from(form, start, &|_| ())
    }

    fn starting_from(form: BoundedForm, start: Basis, on_progress: ProgressCallback) -> Self {
        if let Some(farkas) = form.contradiction() {
            return Self { form, outcome: Outcome::Infeasible { farkas }, optimum: None };
        }
        let (vertex, end) = exact::optimise(&form, float::search(&form, start, on_progress), on_progress);
        let outcome = vertex.outcome(&form, &end);
        Self { form, outcome, optimum: matches!(end, Termination::Optimal).then_some(vertex) }
    }

    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    pub fn into_outcome(self) -> Outcome {
        self.outcome
    }

    pub(crate) fn form(&self) -> &BoundedForm {
        &self.form
    }

    /// The status of each variable of the form, if there is an optimum.
    pub(crate) fn optimal_basis(&self) -> Option<&[VariableStatus]> {
        self.optimum.as_ref().map(|vertex| vertex.basis.status.as_slice())
    }

    /// The ranges of the final basis, if it is optimal.
    pub fn sensitivity(&self) -> Option<Sensitivity> {
        self.sensitivity_with_progress(&|_| ())
    }

    pub fn sensitivity_with_progress(&self, on_progress: ProgressCallback) -> Option<Sensitivity> {
        self.optimum.as_ref().map(|vertex| ranges::of(&self.form, vertex, on_progress))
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
