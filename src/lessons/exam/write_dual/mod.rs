//! The student types the dual of a model.

pub mod words;

use std::sync::Arc;

use super::typed_model::{ProgramKind, TypedModel};
use super::words::{in_one_line, too_complex};
use super::{
    AnswerForm, Conclusion, ExamPart, ExamProblem, ExamQuestion, ExamStep, Objection, Opening, PartView, Response,
};
use crate::analysis::compare::{DualMistake, DualReview, can_compare};
use crate::analysis::dual;
use crate::direct;
use crate::formats::typed;
use crate::lessons::{Panel, dual::words as rules};
use crate::model::{Model, Outcome, Sign};
use crate::notation::{Block, Words, read_as};
use crate::say;
use words::DualWording;

struct DualQuestion {
    primal: Arc<Model>,
    dual: Model,
    outcome: Outcome,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let primal = problem.model.clone();
    if primal.constraints.is_empty() {
        return Err(say!("The model has no constraints, so its dual has no variables."));
    }
    if !DualReview::can_check(&primal) {
        return Err(too_complex());
    }
    let mut dual = dual(&primal);
    for row in &mut dual.constraints {
        row.label = None;
    }
    Ok(Box::new(DualQuestion { dual, outcome: direct::solve(&primal), primal }))
}

impl ExamQuestion for DualQuestion {
    fn statement(&self) -> Vec<Block> {
        [vec![Block::Paragraph(say!("Write the dual of this model."))], read_as(&self.primal)].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        if accepted.is_empty() {
            return self.part().into();
        }
        let notes = vec![rules::side_by_side(&self.primal, &self.dual, usize::MAX)];
        let rules =
            Panel::Document(vec![Block::Heading(say!("The rules for writing a dual")), rules::rules(&self.primal)]);
        ExamStep::End(Conclusion {
            headline: say!("That is the dual"),
            message: say!("Below, each line of the primal stands beside the line of the dual that it gives."),
            title: say!("The primal and its dual"),
            view: PartView { notes, ..PartView::of_panels([rules]) },
        })
    }
}

impl DualQuestion {
    fn part(&self) -> ExamPart<'_> {
        ExamPart {
            label: say!("The dual"),
            question: say!("What is the dual of this model?"),
            prompt: say!(
                "Type it like any model, with its sign restrictions. Any names and either sign convention will do."
            ),
            hints: [
                say!(
                    "Each constraint gives a dual variable, and each variable gives a dual constraint. Max and min change places, and so do the costs and the right sides."
                ),
                words::sign_rules(&self.primal),
                say!("One right dual is: {dual}.", dual = in_one_line(&self.dual)),
            ],
            title: say!("The primal, and your dual"),
            given: read_as(&self.primal),
            form: AnswerForm::Text {
                label: "Your dual",
                button: "Check my dual",
                placeholder: "max or min  … y1 + … y2".to_owned(),
            },
            preview: Box::new(|texts| reading(TypedModel::so_far(&texts[0], ProgramKind::Linear))),
            ..ExamPart::checked_by(Response::of([typed::write(&self.dual)]), |response| self.check(response.text()))
        }
    }

    fn check(&self, text: &str) -> Result<Words, Box<Objection>> {
        let typed = TypedModel::read(text, ProgramKind::Linear)?;
        let review =
            DualReview::new(&self.primal, &typed.model).map_err(|_| Objection::unreadable(0, too_complex()))?;
        let wording = DualWording { primal: &self.primal, attempt: &typed.model, review: &review };
        let Some(&mistake) = review.mistakes.first() else { return Ok(wording.acceptance()) };
        let mut words = wording.mistake(mistake).words;
        let sign = |constraint: usize| typed.model.variables[review.variables[constraint].column].sign;
        words.add_sentence(match mistake {
            DualMistake::SignRestriction { constraint }
                if typed.assumes_signs() && sign(constraint) == Sign::Nonnegative =>
            {
                say!("A variable is taken as nonnegative unless you write otherwise.")
            }
            _ => wording.consequence(&self.outcome, &direct::solve(&typed.model)),
        });
        let span = match mistake {
            DualMistake::Sense | DualMistake::Cost { .. } => Some(&typed.spans.objective),
            _ => mistake.row().and_then(|row| typed.spans.rows.get(row)),
        };
        Err(Box::new(Objection { words, spans: Vec::from_iter(span.cloned()), ..Objection::default() }))
    }
}

fn reading(typed: Option<TypedModel>) -> PartView {
    let mut blocks = vec![Block::Heading(say!("Your dual is read as"))];
    match typed.filter(|typed| can_compare(&typed.model)) {
        Some(typed) => blocks.extend(read_as(&typed.model).into_iter().chain(typed.assumptions().into_iter().map(Block::Note))),
        None => blocks.push(Block::Paragraph(say!(
            "Nothing yet. Begin with max or min and the objective, then write one constraint on each line. End with the signs, such as “y1 >= 0”, “y2 <= 0” or “y3 free”."
        ))),
    }
    PartView::of_panels([Panel::Document(blocks)])
}
