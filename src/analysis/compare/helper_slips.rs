//! Slips in rows that have helper variables.
//!
//! Removing a helper adds several lines together, so what is true of the sum may be true of no line that was typed.

use super::inequality::ratio;
use super::work::WorkLimit;
use super::{ComparedModel, FormulationReview, Inequality, ModelLine, ModelSlip, PlanMistake, VariablePair};
use crate::model::{Model, Relation};

pub(super) struct HelperSlips<'a> {
    pub reference: &'a Model,
    pub attempt: &'a Model,
    pub pairs: &'a [VariablePair],
    pub work: &'a WorkLimit,
}

impl HelperSlips<'_> {
    pub fn rename(&self, mistakes: &mut [PlanMistake]) {
        for (place, mistake) in mistakes.iter_mut().enumerate() {
            self.find_loose_counterpart(mistake);
            let is_combined = mistake.written.as_ref().is_some_and(|row| row.origins.len() > 1);
            // A trial costs a whole comparison, so only the first mistake gets any.
            let is_named = place == 0 && is_combined && self.find_wrong_relation(mistake);
            if is_combined && !is_named {
                self.withdraw_unsure_name(mistake);
            }
        }
    }

    /// A goal or a distance rules out no plan, so its row is not among those that were compared.
    fn find_loose_counterpart(&self, mistake: &mut PlanMistake) {
        let (ModelSlip::Invented, Some(written)) = (mistake.slip, &mistake.written) else { return };
        let is_helper = |j: usize| self.pairs.iter().all(|pair| pair.reference != j);
        for (i, row) in self.reference.constraints.iter().enumerate() {
            let coefficients = self.pairs.iter().map(|pair| row.coefficient(pair.reference)).collect();
            let expected = Inequality { coefficients, rhs: row.rhs.clone(), origins: vec![ModelLine::Row(i)] };
            let has_helper = row.terms().iter().any(|(j, _)| is_helper(*j));
            if has_helper && written.has_variables() && ratio(expected.numbers(), written.numbers()).is_some() {
                mistake.slip = ModelSlip::TooStrict;
                mistake.expected = Some(expected);
                return;
            }
        }
    }

    /// Gives each row another relation, to see if that mends the model. Returns whether one did.
    fn find_wrong_relation(&self, mistake: &mut PlanMistake) -> bool {
        let Some(written) = &mut mistake.written else { return false };
        let has_right_numbers = matches!(mistake.slip, ModelSlip::Relation | ModelSlip::TooStrict);
        for place in 0..written.origins.len() {
            let ModelLine::Row(row) = written.origins[place] else { continue };
            let own = self.attempt.constraints[row].relation;
            for relation in [Relation::AtMost, Relation::AtLeast, Relation::Equal] {
                let is_reversal = relation == own.flipped();
                if relation == own || !(is_reversal || has_right_numbers) {
                    continue;
                }
                let mut mended = self.attempt.clone();
                mended.constraints[row].relation = relation;
                let Ok(review) = FormulationReview::within(self.reference, &mended, self.pairs, self.work) else {
                    return false;
                };
                if review.is_right() {
                    mistake.slip = if is_reversal { ModelSlip::Reversed } else { ModelSlip::Relation };
                    written.origins.swap(0, place);
                    if let (ComparedModel::Reference, Some(same)) = (mistake.allowed_by, review.same_in_reference(row))
                    {
                        mistake.expected = Some(same.clone());
                    }
                    return true;
                }
            }
        }
        false
    }

    fn withdraw_unsure_name(&self, mistake: &mut PlanMistake) {
        let Some(written) = &mistake.written else { return };
        let is_equation = |i: usize| self.attempt.constraints[i].relation == Relation::Equal;
        let inequalities: Vec<usize> = written.rows().filter(|&i| !is_equation(i)).collect();
        // Substituting equations into an inequality does not change its relation.
        let is_own_relation = matches!(inequalities[..], [i] if written.origins[0] == ModelLine::Row(i));
        let lacks_other_half = inequalities.is_empty() && mistake.allowed_by == ComparedModel::Attempt;
        match mistake.slip {
            ModelSlip::Relation if lacks_other_half => {
                mistake.slip = ModelSlip::Missing;
                mistake.written = None;
            }
            ModelSlip::Relation | ModelSlip::Reversed if !is_own_relation => mistake.slip = ModelSlip::Helpers,
            ModelSlip::TooStrict if written.rows().count() > 1 => mistake.slip = ModelSlip::Helpers,
            ModelSlip::Invented => mistake.slip = ModelSlip::Helpers,
            _ => {}
        }
    }
}
