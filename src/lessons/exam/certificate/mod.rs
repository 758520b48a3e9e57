//! The student proves the model's outcome: by multipliers for a bound or for infeasibility, or by a point and a ray.

mod multipliers;
mod ray;

use std::sync::Arc;

use super::words::too_complex;
use super::{ExamProblem, ExamQuestion, ExamStep, Opening, Response};
use crate::analysis::compare::can_compare;
use crate::direct;
use crate::geometry::Plane;
use crate::model::{Model, Outcome};
use crate::notation::{Block, Words, math, read_as};
use crate::say;

struct CertificateQuestion {
    model: Arc<Model>,
    outcome: Outcome,
    plane: Option<Plane>,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let model = problem.model.clone();
    if model.constraints.is_empty() {
        return Err(say!("The model has no constraints to add up or to test."));
    }
    if !can_compare(&model) {
        return Err(too_complex());
    }
    Ok(Box::new(CertificateQuestion { outcome: direct::solve(&model), plane: Plane::of(&model), model }))
}

impl ExamQuestion for CertificateQuestion {
    fn statement(&self) -> Vec<Block> {
        let means = match self.outcome {
            Outcome::Unbounded { .. } => "Give a feasible point and a direction.",
            _ => "Give a multiplier for each constraint.",
        };
        [vec![Block::Paragraph(say!("Prove that {claim}. {means}", claim = self.claim(), means))], read_as(&self.model)]
            .concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        match &self.outcome {
            Outcome::Optimal { point, duals } => multipliers::bound_step(self, point, duals, accepted.last()),
            Outcome::Infeasible { farkas } => multipliers::contradiction_step(self, farkas, accepted.last()),
            Outcome::Unbounded { point, ray } => ray::step(self, point, ray, accepted),
        }
    }
}

impl CertificateQuestion {
    fn claim(&self) -> Words {
        match &self.outcome {
            Outcome::Optimal { point, .. } => {
                say!(
                    "{bound} at every feasible point",
                    bound = multipliers::limit(&self.model, &self.model.objective_at(point))
                )
            }
            Outcome::Infeasible { .. } => say!("no point is feasible"),
            Outcome::Unbounded { .. } => say!("{z} is unbounded", z = math::objective_name(&self.model)),
        }
    }
}
