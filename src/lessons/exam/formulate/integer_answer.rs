//! The typed model's check against a story with integer variables.

use super::answer::{ModelAnswer, ModelMarks};
use super::integer_words::{self, IntegerWording};
use super::{Formulation, PlanWording, figure, sentences, words};
use crate::analysis::compare::ComparedModel;
use crate::analysis::compare::{IntegerMistake, IntegerReview, IntegerSlip, ModelLine, VariablePair};
use crate::lessons::exam::typed_model::TypedModel;
use crate::lessons::exam::{Objection, PartView};
use crate::notation::Words;
use crate::number::Fraction;

impl ModelAnswer<'_> {
    pub(super) fn check_integer_model(
        &self,
        typed: &TypedModel,
        pairs: &[VariablePair],
        is_objective_alone: bool,
    ) -> Result<(), Box<Objection>> {
        let mut review = IntegerReview::new(&self.question.reference, &typed.model, pairs)
            .map_err(|_| Objection::unreadable(0, integer_words::too_many_cases()))?;
        if is_objective_alone {
            review.mistakes.clear();
        }
        if review.is_right() { Ok(()) } else { Err(self.integer_objection(typed, pairs, &review)) }
    }

    /// About the first mistake: the objective's, or else a plan's.
    fn integer_objection(&self, typed: &TypedModel, pairs: &[VariablePair], review: &IntegerReview) -> Box<Objection> {
        let Formulation { story, reference, .. } = self.question;
        let plan_wording = PlanWording { reference, attempt: &typed.model, pairs, story: Some(story) };
        let mut wording = IntegerWording { plans: plan_wording, review, marked: 0 };
        let mut marks = ModelMarks::unchecked(&typed.model);
        let (marked, spans, plans, caption);
        let words = if let Some(mistake) = review.ranking_to_mend_first() {
            marked = sentences::about_objective(story, reference);
            spans = vec![typed.spans.objective.clone()];
            plans = mistake.plans.iter().flatten().collect();
            caption = words::ranking_caption(mistake.slip);
            marks.objective = (!mistake.has_helpers).then_some(false);
            wording.ranking(mistake).words
        } else {
            let mistake = &review.mistakes[0];
            let rows = rows_at_fault(mistake);
            marked = self.sentences_about(mistake, pairs);
            spans = rows.iter().filter_map(|&i| typed.spans.rows.get(i).cloned()).collect();
            plans = vec![&mistake.plan];
            caption = words::plan_caption(mistake.allowed_by);
            // Of several rows that rule a plan out together, some may be right.
            if rows.len() == 1 || !mistake.slip.is_general() {
                for i in rows {
                    marks.rows[i] = Some(false);
                }
            }
            wording.marked = (0..story.sentences().count()).filter(|position| marked.contains(position)).count();
            wording.region(mistake).words
        };

        let decisions: Vec<usize> = pairs.iter().map(|pair| pair.attempt).collect();
        let labelled: Vec<(&[Fraction], Words)> =
            plans.into_iter().map(|plan| (&plan[..], plan_wording.plan(plan, ", "))).collect();
        let axes = self.axis_names(&typed.model, &decisions);
        let picture = figure::cases(&typed.model, &decisions, &axes, &labelled, caption.clone())
            .or_else(|| figure::bars(&typed.model, &decisions, &labelled, caption));
        let view = PartView {
            notes: self.notes(Some(typed), Some(&marks)),
            panels: vec![picture.unwrap_or_else(integer_words::advice)],
            story: Some(sentences::section(story, &marked)),
        };
        Box::new(Objection { words, spans, view: Some(view), ..Objection::default() })
    }

    fn sentences_about(&self, mistake: &IntegerMistake, pairs: &[VariablePair]) -> Vec<usize> {
        let Formulation { story, reference, .. } = self.question;
        let lines = match (&mistake.slip, mistake.allowed_by) {
            (IntegerSlip::NotContinuous(k) | IntegerSlip::OnlyBinary(k), _) => {
                vec![ModelLine::Sign(pairs[*k].reference)]
            }
            (_, ComparedModel::Attempt) => mistake.broken.clone(),
            (_, ComparedModel::Reference) => Vec::new(),
        };
        lines.into_iter().flat_map(|line| sentences::about_origin(story, reference, line)).collect()
    }
}

/// The attempt's constraints that a mistake points to.
fn rows_at_fault(mistake: &IntegerMistake) -> Vec<usize> {
    let row = |line: &ModelLine| if let ModelLine::Row(i) = line { Some(*i) } else { None };
    match (&mistake.slip, mistake.allowed_by) {
        (IntegerSlip::Reversed(row), _) => vec![*row],
        (_, ComparedModel::Reference) => mistake.broken.iter().filter_map(row).collect(),
        (_, ComparedModel::Attempt) => Vec::new(),
    }
}
