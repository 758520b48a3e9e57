//! What an exam question provides: its parts, each with a form, a check and a solution.

use serde::{Deserialize, Serialize};

use crate::formats::Span;
use crate::lessons::{Panel, Section};
use crate::notation::{Block, Table, Words};

pub trait ExamQuestion: Send + Sync {
    /// The task and all that is given, as a worksheet prints it.
    fn statement(&self) -> Vec<Block>;

    /// What follows these responses, each of which has passed its own part's check.
    ///
    /// It is called at every keystroke, so whatever needs a solver is worked out once, when the question is opened.
    fn step(&self, accepted: &[Response]) -> ExamStep<'_>;
}

pub enum ExamStep<'a> {
    Ask(Box<ExamPart<'a>>),
    End(Conclusion),
}

/// What the student hands in for one part. It is stored, so a part's fields and choices must keep their order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Response {
    /// One text for each field of the form.
    Typed(Vec<String>),
    /// The position of a button among the part's choices.
    Chosen(usize),
}

/// Says why a response is right, without the word "Right", or else what is wrong with it.
type Check<'a> = Box<dyn Fn(&Response) -> Result<Words, Box<Objection>> + 'a>;
type Preview<'a> = Box<dyn Fn(&[String]) -> PartView + 'a>;
type LookAhead<'a> = Box<dyn Fn(&[String]) -> Option<ExamPart<'a>> + 'a>;

pub struct ExamPart<'a> {
    /// Its name in the list of steps. Neighbouring parts with one name share a step.
    pub label: Words,
    pub question: Words,
    /// How to answer.
    pub prompt: Words,
    /// The rule, where to look, and the answer.
    pub hints: [Words; 3],
    /// The heading of the board, and what stands there above the form.
    pub title: Words,
    pub given: Vec<Block>,
    pub form: AnswerForm,
    /// What the fields hold until the student types. Missing ones are empty.
    pub initial: Vec<String>,
    /// The labels of buttons that are answers by themselves.
    pub choices: Vec<&'static str>,
    /// Whether a response can be right or wrong. A free choice only has to be readable.
    pub is_judged: bool,
    /// One right response.
    pub solution: Response,
    /// It is given only responses that fit the form and the choices.
    pub check: Check<'a>,
    /// What is shown beside the form, given the texts in its fields.
    pub preview: Preview<'a>,
    /// A later part that these texts already answer. Its question and hints are shown in place of this one's.
    pub ahead: LookAhead<'a>,
}

#[derive(Clone, Debug, Default)]
pub enum AnswerForm {
    /// The part has only choices.
    #[default]
    Nothing,
    /// A table with cells from [`super::fields`], numbered from 0.
    Fields(Table),
    /// One box of several lines. `label` is its accessible name, and `button` the label of the button that checks it.
    Text { label: &'static str, button: &'static str, placeholder: String },
}

#[derive(Clone, Debug, Default)]
pub struct PartView {
    /// Under the form.
    pub notes: Vec<Block>,
    pub panels: Vec<Panel>,
    pub story: Option<Section>,
}

/// Why a response is not accepted.
#[derive(Clone, Debug, Default)]
pub struct Objection {
    pub words: Words,
    /// Whether it could not be read. That does not count as a mistake in practice.
    pub is_unreadable: bool,
    /// The fields to mark, or the spans in a text box.
    pub fields: Vec<usize>,
    pub spans: Vec<Span>,
    /// What is shown in place of the preview, until the student types again.
    pub view: Option<PartView>,
}

#[derive(Clone, Debug, Default)]
pub struct Conclusion {
    pub headline: Words,
    pub message: Words,
    /// The heading of the board, which holds the view's notes.
    pub title: Words,
    pub view: PartView,
}

impl Response {
    /// Empty for a choice.
    pub fn texts(&self) -> &[String] {
        match self {
            Self::Typed(texts) => texts,
            Self::Chosen(_) => &[],
        }
    }

    /// What is in a text box.
    pub fn text(&self) -> &str {
        self.texts().first().map_or("", String::as_str)
    }

    pub fn choice(&self) -> Option<usize> {
        if let Self::Chosen(choice) = self { Some(*choice) } else { None }
    }

    pub fn of(texts: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::Typed(texts.into_iter().map(|text| text.to_string()).collect())
    }
}

impl<'a> ExamPart<'a> {
    /// A part with nothing but its solution and its check, to be completed with `..`.
    pub fn checked_by(solution: Response, check: impl Fn(&Response) -> Result<Words, Box<Objection>> + 'a) -> Self {
        Self {
            label: Words::default(),
            question: Words::default(),
            prompt: Words::default(),
            hints: Default::default(),
            title: Words::default(),
            given: Vec::new(),
            form: AnswerForm::Nothing,
            initial: Vec::new(),
            choices: Vec::new(),
            is_judged: true,
            solution,
            check: Box::new(check),
            preview: Box::new(|_| PartView::default()),
            ahead: Box::new(|_| None),
        }
    }

    /// A part with two buttons. The reason explains the right one, whichever is pressed.
    pub fn either(choices: [&'static str; 2], is_first_right: bool, reason: Words) -> Self {
        let right = Response::Chosen(usize::from(!is_first_right));
        let solution = right.clone();
        let check = move |response: &Response| {
            if *response == right { Ok(reason.clone()) } else { Err(Objection::new(reason.clone())) }
        };
        Self { choices: choices.into(), ..Self::checked_by(solution, check) }
    }

    pub(super) fn fits(&self, response: &Response) -> bool {
        match response {
            Response::Typed(texts) => !texts.is_empty() && texts.len() == self.form.field_count(),
            Response::Chosen(choice) => *choice < self.choices.len(),
        }
    }
}

impl<'a> From<ExamPart<'a>> for ExamStep<'a> {
    fn from(part: ExamPart<'a>) -> Self {
        Self::Ask(Box::new(part))
    }
}

impl AnswerForm {
    pub(super) fn field_count(&self) -> usize {
        match self {
            Self::Nothing => 0,
            Self::Fields(table) => table.cells().filter(|cell| cell.control.is_some()).count(),
            Self::Text { .. } => 1,
        }
    }
}

impl Objection {
    pub fn new(words: Words) -> Box<Self> {
        Box::new(Self { words, ..Self::default() })
    }

    pub fn to_field(index: usize, words: Words) -> Box<Self> {
        Box::new(Self { words, fields: vec![index], ..Self::default() })
    }

    pub fn unreadable(index: usize, words: Words) -> Box<Self> {
        Box::new(Self { words, fields: vec![index], is_unreadable: true, ..Self::default() })
    }
}

impl PartView {
    pub fn of_panels(panels: impl IntoIterator<Item = Panel>) -> Self {
        Self { panels: panels.into_iter().collect(), ..Self::default() }
    }
}
