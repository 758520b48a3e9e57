//! From a story to a model: name the decisions, write the objective, then the constraints.

mod answer;
mod figure;
mod integer_answer;
pub mod integer_words;
mod literal_m;
mod plan;
mod sentences;
mod variables;
pub mod words;

use super::typed_model::{ProgramKind, TypedModel};
use super::words::{in_one_line, objective, too_complex};
use super::{AnswerForm, Conclusion, ExamPart, ExamProblem, ExamQuestion, ExamStep, Opening, PartView, Response};
use crate::analysis::compare::can_compare;
use crate::formats::story::Story;
use crate::formats::{self, typed};
use crate::lessons::Panel;
use crate::model::Model;
use crate::notation::{Block, Speak, read_as};
use crate::say;
use answer::{Extent, ModelAnswer};
pub use plan::PlanWording;

struct Formulation {
    story: Story,
    reference: Model,
    /// The reference's variable for each of the story's decisions. Empty if the story does not list them.
    decisions: Vec<usize>,
    is_generated: bool,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let no_story = || say!("The model has no story. Write one above it, in a comment that begins “# Story:”.");
    // The student may have edited the model since the story was solved, so the story's own is read again.
    let reference = formats::read(&problem.given).map_err(|_| no_story())?.model;
    let story = Story::read(&problem.given, &reference).ok_or_else(no_story)?;
    if !can_compare(&reference) {
        return Err(too_complex());
    }
    let mut decisions = Vec::new();
    for decision in &story.decisions {
        let found = reference.variable_names().position(|name| name.eq_ignore_ascii_case(&decision.name));
        decisions.push(found.filter(|j| !decisions.contains(j)).ok_or_else(|| {
            say!(
                "Each “# Decide:” line must name another variable of the model. The one for “{name}” does not.",
                name = decision.name
            )
        })?);
    }
    Ok(Box::new(Formulation { story, reference, decisions, is_generated: problem.is_generated }))
}

impl ExamQuestion for Formulation {
    fn statement(&self) -> Vec<Block> {
        let story = sentences::section(&self.story, &[]);
        let task = Block::Paragraph(say!(
            "**{title}.** Write this as {program}.",
            title = story.title,
            program = self.program()
        ));
        [vec![task], story.blocks].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let (names, models) = match accepted {
            _ if self.decisions.is_empty() => (Vec::new(), accepted),
            [] => return variables::part(self).into(),
            [naming, models @ ..] => (variables::names(self, naming), models),
        };
        let answer = ModelAnswer { question: self, names };
        match models {
            [] if self.has_objective_step() => objective_part(answer).into(),
            [] => model_part(answer, None).into(),
            [objective] if self.has_objective_step() && !self.is_whole(objective.text()) => {
                model_part(answer, Some(objective.text())).into()
            }
            [.., last] => ExamStep::End(conclusion(&answer, last.text())),
        }
    }
}

impl Formulation {
    /// An objective in helper variables means nothing without the constraints.
    fn has_objective_step(&self) -> bool {
        let mut costs = self.reference.costs().enumerate();
        !self.decisions.is_empty() && costs.all(|(j, cost)| cost.is_zero() || self.decisions.contains(&j))
    }

    fn kind(&self) -> ProgramKind {
        if self.reference.has_integers() { ProgramKind::Integer } else { ProgramKind::Linear }
    }

    fn program(&self) -> &'static str {
        match self.kind() {
            ProgramKind::Linear => "a linear program",
            ProgramKind::Integer => "an integer program",
        }
    }

    fn view(&self) -> PartView {
        let advice = match self.kind() {
            ProgramKind::Linear => words::advice(),
            ProgramKind::Integer => integer_words::advice(),
        };
        PartView { story: Some(sentences::section(&self.story, &[])), ..PartView::of_panels([advice]) }
    }

    fn is_whole(&self, text: &str) -> bool {
        TypedModel::so_far(text, self.kind()).is_some_and(|typed| has_constraints(&typed.model))
    }
}

/// The rows that only make variables binary do not count.
fn has_constraints(model: &Model) -> bool {
    (0..model.constraints.len()).any(|i| model.binary_of_row(i).is_none())
}

/// What the two parts with a text box share.
fn text_part(answer: ModelAnswer<'_>, solution: String, extent: Extent) -> ExamPart<'_> {
    let shown = answer.clone();
    ExamPart {
        title: say!("Your model"),
        form: AnswerForm::Text { label: "Your model", button: "Check my model", placeholder: answer.placeholder() },
        preview: Box::new(move |texts| shown.view(TypedModel::so_far(&texts[0], shown.question.kind()).as_ref())),
        ..ExamPart::checked_by(Response::of([solution]), move |response| answer.check(response.text(), extent))
    }
}

fn objective_part(answer: ModelAnswer<'_>) -> ExamPart<'_> {
    let own = answer.reference_in_own_names();
    let solution = typed::write(&own).lines().next().unwrap_or_default().to_owned();
    let direction = if own.sense.is_min() { "small" } else { "large" };
    let whole = answer.clone();
    ExamPart {
        ahead: Box::new(move |texts| whole.question.is_whole(&texts[0]).then(|| model_part(whole.clone(), Some("")))),
        label: say!("Objective"),
        question: say!("What is the objective?"),
        prompt: say!("Type max or min, and then a formula in {names}.", names = answer.name_list()),
        hints: [
            say!("Find the one total that the story wants as large, or as small, as possible."),
            say!("It should be as {direction} as possible. What does one unit of each variable add to it?", direction),
            say!("The objective is {objective}.", objective = objective(&own)),
        ],
        ..text_part(answer, solution, Extent::ObjectiveAtLeast)
    }
}

/// `objective` is the text that the step before accepted.
fn model_part<'a>(answer: ModelAnswer<'a>, objective: Option<&str>) -> ExamPart<'a> {
    let own = answer.reference_in_own_names();
    let prompt = match (objective, answer.names.is_empty()) {
        (Some(_), _) if answer.question.kind() == ProgramKind::Integer => {
            say!("Add the constraints, each on its own line. Then say which variables are binary or integer.")
        }
        (Some(_), _) => say!("Add the constraints and the sign restrictions, each on its own line."),
        (None, true) => say!(
            "Choose any names for the variables. Type max or min and the objective, then one constraint on each line."
        ),
        (None, false) => say!(
            "Type the objective and the constraints in {names}. You may add helper variables.",
            names = answer.name_list()
        ),
    };
    ExamPart {
        label: if objective.is_some() { say!("Constraints") } else { say!("Model") },
        question: say!("Does your model say what the story says?"),
        prompt,
        hints: [
            say!(
                "Read one sentence at a time. Each limit, need or rule gives a constraint, with the same unit on both sides."
            ),
            words::outline(&own, &answer.question.decisions),
            say!("One right model is: {model}.", model = in_one_line(&own)),
        ],
        initial: Vec::from_iter(objective.map(|text| format!("{}\n", text.trim_end()))),
        ..text_part(answer, typed::write(&own), Extent::Whole)
    }
}

fn conclusion(answer: &ModelAnswer<'_>, text: &str) -> Conclusion {
    let mut view = answer.checked_view(text);
    view.panels.retain(|panel| !matches!(panel, Panel::Document(_)));
    view.notes.push(Block::Working("The story’s own model".speak(), read_as(&answer.question.reference)));
    Conclusion {
        headline: say!("The story is now {program}", program = answer.question.program()),
        message: match answer.question.is_generated {
            true => say!("Solving this model gives the best plan."),
            false => say!(
                "Solving it gives the best plan. For that, Pivotlab uses the story’s own names and rows, shown below."
            ),
        },
        title: say!("Your model"),
        view,
    }
}
