//! The exam questions that are answered by typing: one lesson for them all, and a folder for each question.
//!
//! An [`ExamQuestion`] only says which [`ExamPart`] follows the responses so far. [`ExamLesson`] does the rest.

mod basic_solutions;
mod certificate;
pub(super) mod fields;
mod first_tableau;
pub mod formulate;
mod lesson;
mod letters;
mod part;
mod picture;
pub mod point;
mod ranges;
mod rebuild;
mod relations;
mod typed_model;
pub mod words;
pub mod write_dual;

use std::sync::Arc;

pub use lesson::{ExamLesson, ExamMove};
pub use part::{AnswerForm, Conclusion, ExamPart, ExamQuestion, ExamStep, Objection, PartView, Response};
pub use rebuild::original_model;

use super::Skill;
use crate::keyword::keywords;
use crate::model::Model;
use crate::notation::{Style, Words};
use crate::simplex::{Move, Options};

keywords! {
    pub enum ExamKind {
        Formulate = "formulate",
        Dual = "dual",
        Point = "point",
        Certificate = "certificate",
        Ranges = "ranges",
        BasicSolutions = "basic-solutions",
        Rebuild = "rebuild",
        Letters = "letters",
        FirstTableau = "first-tableau",
    }
}

/// All that decides a question, as plain data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExamProblem {
    pub kind: ExamKind,
    pub model: Arc<Model>,
    pub options: Options,
    /// The student's own pivots, which lead towards the final tableau.
    pub own_moves: Vec<Move>,
    /// What the question gives beside the model, or in place of it: a story, a point or a tableau.
    /// For the student's own model it is the model's text, or their tableau with letters.
    pub given: String,
    /// Whether Pivotlab made it up for practice.
    pub is_generated: bool,
}

/// A question, or why it cannot be asked of this model.
type Opening = Result<Box<dyn ExamQuestion>, Words>;

impl ExamKind {
    pub fn title(self) -> &'static str {
        match self {
            Self::Formulate => "Formulate a story",
            Self::Dual => "Write the dual",
            Self::Point => "Test a point",
            Self::Certificate => "Give a certificate",
            Self::Ranges => "Prices and ranges",
            Self::BasicSolutions => "Basic solutions",
            Self::Rebuild => "Rebuild the model",
            Self::Letters => "A tableau with letters",
            Self::FirstTableau => "Write the first tableau",
        }
    }

    /// Whether the model would give the answer away, or is not what the question is about.
    pub fn hides_model(self) -> bool {
        matches!(self, Self::Formulate | Self::Rebuild | Self::Letters)
    }

    fn skill(self) -> Skill {
        match self {
            Self::Formulate => Skill::Formulation,
            Self::Dual => Skill::Duality,
            Self::Point => Skill::Slackness,
            Self::Certificate => Skill::Certificate,
            Self::Ranges => Skill::Ranging,
            Self::BasicSolutions => Skill::BasicSolution,
            Self::Rebuild => Skill::Rebuilding,
            Self::Letters => Skill::Conditions,
            Self::FirstTableau => Skill::FirstTableau,
        }
    }
}

impl ExamProblem {
    /// A practice problem, with the usual options.
    pub fn generated(kind: ExamKind, model: Model, given: String) -> Self {
        Self {
            kind,
            model: model.into(),
            options: Options::default(),
            own_moves: Vec::new(),
            given,
            is_generated: true,
        }
    }

    pub fn lesson(&self, style: Style) -> ExamLesson {
        // Prices, corners and certificates belong to the relaxation, so that is the model to show.
        if self.kind != ExamKind::Formulate && self.model.has_integers() {
            return Self { model: self.model.relaxation().into(), ..self.clone() }.lesson(style);
        }
        let question = match self.kind {
            ExamKind::Formulate => formulate::open(self),
            ExamKind::Dual => write_dual::open(self),
            ExamKind::Point => point::open(self),
            ExamKind::Certificate => certificate::open(self),
            ExamKind::Ranges => ranges::open(self, style),
            ExamKind::BasicSolutions => basic_solutions::open(self, style),
            ExamKind::Rebuild => rebuild::open(self, style),
            ExamKind::Letters => letters::open(self),
            ExamKind::FirstTableau => first_tableau::open(self),
        };
        ExamLesson::new(self.kind, question)
    }
}
