//! Checks an outcome against the model as typed. It shares no code with any solver.

use std::fmt;

use super::{Model, Outcome, Relation, Sign};
use crate::number::{Fraction, dot};

/// The first thing found wrong with an outcome's proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flaw(&'static str);

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl std::error::Error for Flaw {}

/// Verifies that the numbers in `outcome` prove it.
///
/// # Errors
/// When they do not.
pub fn certify(model: &Model, outcome: &Outcome) -> Result<(), Flaw> {
    if let Some(point) = outcome.point() {
        require(point.len() == model.variables.len() && model.is_feasible(point), "the point is not feasible")?;
    }
    let minimising = model.sense.is_min();
    match outcome {
        Outcome::Optimal { point, duals } => {
            // Weak duality: these multipliers bound every feasible z, and the point attains the bound.
            let multipliers: Vec<_> = duals.iter().map(|dual| dual.negated_if(minimising)).collect();
            require(signs_match_relations(model, &multipliers), "a dual price has the wrong sign")?;
            let excess: Vec<_> = model.reduced_costs(duals).iter().map(|cost| cost.negated_if(!minimising)).collect();
            require(never_negative(model, &excess), "a reduced cost has the wrong sign")?;
            require(model.combine_rhs(duals) == dot(model.costs(), point), "the primal and dual objectives differ")
        }
        Outcome::Infeasible { farkas } => {
            require(signs_match_relations(model, farkas), "a multiplier has the wrong sign")?;
            require(never_negative(model, &model.combine_rows(farkas)), "the combined left side can be negative")?;
            require(model.combine_rhs(farkas).is_negative(), "the combined right side is not negative")
        }
        Outcome::Unbounded { ray, .. } => {
            let is_feasible_direction = ray.len() == model.variables.len()
                && model.variables.iter().zip(ray).all(|(variable, step)| variable.sign.allows(step))
                && model.constraints.iter().all(|row| row.relation.holds(&row.activity(ray), &Fraction::ZERO));
            require(is_feasible_direction, "the ray leaves the region")?;
            require(
                dot(model.costs(), ray).negated_if(minimising).is_positive(),
                "the ray does not improve the objective",
            )
        }
    }
}

pub(crate) fn require(holds: bool, otherwise: &'static str) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err(Flaw(otherwise)) }
}

/// Whether every constraint, times its multiplier, reads as ≤.
fn signs_match_relations(model: &Model, multipliers: &[Fraction]) -> bool {
    multipliers.len() == model.constraints.len()
        && model
            .constraints
            .iter()
            .zip(multipliers)
            .all(|(row, multiplier)| row.relation == Relation::Equal || row.relation.holds(&Fraction::ZERO, multiplier))
}

/// Whether the sign restrictions alone keep Σ coefficient·x at zero or above.
fn never_negative(model: &Model, coefficients: &[Fraction]) -> bool {
    model.variables.iter().zip(coefficients).all(|(variable, coefficient)| match variable.sign {
        Sign::Free => coefficient.is_zero(),
        sign => sign.allows(coefficient),
    })
}
