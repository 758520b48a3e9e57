//! Compares two models on their integer points, so that any M that is large enough is right.
//!
//! Fixing a model's integer helpers leaves a linear model, so its plans are a union of cases. A plan that only one
//! model allows is then a solution of a few clauses, and branch and bound finds it or shows that there is none.

mod cases;
mod clauses;
mod ranking;
mod slips;

pub use cases::{IntegerPlans, MAX_CASES};
pub use ranking::IntegerRanking;
pub use slips::IntegerSlip;

use super::work::WorkLimit;
use super::{ComparedModel, ModelLine, TooComplex, VariablePair, can_compare};
use crate::model::Model;
use crate::number::Fraction;
use cases::best_completion;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegerReview {
    pub ranking: Option<IntegerRanking>,
    /// Empty exactly when both allow the same plans. Those with a named cause come first.
    pub mistakes: Vec<IntegerMistake>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegerMistake {
    pub slip: IntegerSlip,
    pub allowed_by: ComparedModel,
    /// Only one model allows these values of the decisions.
    pub plan: Vec<Fraction>,
    /// The plan as a point of that model, with its helpers.
    pub point: Vec<Fraction>,
    /// The lines of the other model that rule it out. An integer restriction counts as its variable's sign.
    pub broken: Vec<ModelLine>,
}

/// Both models, with their plans in the same decisions.
struct IntegerComparison<'a> {
    reference: IntegerPlans,
    attempt: IntegerPlans,
    work: &'a WorkLimit,
}

impl IntegerReview {
    /// Whether two models are compared here, and not as linear programs.
    pub fn is_needed(reference: &Model, attempt: &Model) -> bool {
        reference.has_integers() || attempt.has_integers()
    }

    pub fn new(reference: &Model, attempt: &Model, pairs: &[VariablePair]) -> Result<Self, TooComplex> {
        if !can_compare(reference) || !can_compare(attempt) {
            return Err(TooComplex);
        }
        let work = WorkLimit::new();
        let (decisions, theirs): (Vec<usize>, Vec<usize>) =
            pairs.iter().map(|pair| (pair.reference, pair.attempt)).unzip();
        let comparison = IntegerComparison {
            reference: IntegerPlans::within(reference, &decisions, &work)?,
            attempt: IntegerPlans::within(attempt, &theirs, &work)?,
            work: &work,
        };
        let mut mistakes = Vec::new();
        let found = comparison.add_mistakes(&mut mistakes).and_then(|()| comparison.ranking());
        // One true witness settles that the answer is wrong, even if the work then runs out.
        let mut ranking = if mistakes.is_empty() { found? } else { found.unwrap_or_default() };
        for mistake in &mut mistakes {
            comparison.name_slip(mistake);
        }
        if let Some(ranking) = &mut ranking {
            ranking.fractional_switch =
                ranking.plans.iter().flatten().find_map(|plan| comparison.fractional_switch(plan));
        }
        mistakes.sort_by_key(|mistake| mistake.slip.is_general());
        Ok(Self { ranking, mistakes })
    }

    pub fn is_right(&self) -> bool {
        self.ranking.is_none() && self.mistakes.is_empty()
    }

    /// The objective's mistake, unless it may only follow from a wrong row, through a helper variable.
    pub fn ranking_to_mend_first(&self) -> Option<&IntegerRanking> {
        self.ranking.as_ref().filter(|mistake| !mistake.has_helpers || self.mistakes.is_empty())
    }
}

impl IntegerComparison<'_> {
    /// The model that allows a plan, and then the other.
    fn sides(&self, allowed_by: ComparedModel) -> (&IntegerPlans, &IntegerPlans) {
        match allowed_by {
            ComparedModel::Reference => (&self.reference, &self.attempt),
            ComparedModel::Attempt => (&self.attempt, &self.reference),
        }
    }

    fn add_mistakes(&self, mistakes: &mut Vec<IntegerMistake>) -> Result<(), TooComplex> {
        const SIDES: [ComparedModel; 2] = [ComparedModel::Attempt, ComparedModel::Reference];
        for allowed_by in SIDES {
            let (own, other) = self.sides(allowed_by);
            let Some((decision, plan)) = own.plan_with_fraction(other, self.work)? else { continue };
            let slip = match allowed_by {
                ComparedModel::Attempt => IntegerSlip::NotInteger(decision),
                ComparedModel::Reference => IntegerSlip::NotContinuous(decision),
            };
            let broken = vec![ModelLine::Sign(other.decisions[decision])];
            mistakes.push(IntegerMistake { slip, allowed_by, point: self.point(own, &plan)?, plan, broken });
        }
        for allowed_by in SIDES {
            let (own, other) = self.sides(allowed_by);
            let Some(plan) = own.plan_outside(other, self.work)? else { continue };
            let (point, broken) = (self.point(own, &plan)?, other.lines_broken_by(&plan));
            mistakes.push(IntegerMistake { slip: IntegerSlip::Other, allowed_by, plan, point, broken });
        }
        Ok(())
    }

    fn point(&self, plans: &IntegerPlans, plan: &[Fraction]) -> Result<Vec<Fraction>, TooComplex> {
        best_completion(&plans.model, &plans.decisions, plan, self.work)?.map(|best| best.values).ok_or(TooComplex)
    }
}
