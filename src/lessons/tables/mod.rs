//! One lesson for every method that is worked in a table.
//!
//! A [`TableMethod`] has the rules, the words and the pictures of one kind of table. [`TableLesson`] adds the three
//! levels, the blanks, the hints, the list of steps and the document.

pub mod board;
mod document;
mod exercise;
mod lesson;
pub mod network;
mod screen;

pub use exercise::{TableBlank, TableExercise, WrongBlanks};
pub use lesson::{TableLesson, TableMove};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::by_hand::TypedNumber;
use super::{Draft, Input, Panel, Skill};
use crate::figure::Gesture;
use crate::model::table::{TableLine, TableProblem};
use crate::model::{Outcome, certify};
use crate::notation::table_problem::LineNames;
use crate::notation::{Block, Table, Words};
use crate::say;
use board::TableSpot;

pub trait TableMethod: Sized + Send + Sync + 'static {
    type State: Clone + Send + Sync;
    /// Moves are stored as JSON, so a released one must keep its spelling and its meaning.
    type Move: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync;
    type Mistake;
    /// A piece of arithmetic that a student who works by hand does before a state's question.
    type Task: Copy + PartialEq;

    fn problem(&self) -> &TableProblem;

    fn names(&self) -> &LineNames;

    fn start(&self) -> Self::State;

    /// `None` for a move that answers no question of this state, or is outside the table.
    fn rule_on(&self, state: &Self::State, attempt: &Self::Move) -> Option<Ruling<Self::Mistake>>;

    /// For a move that is not ruled wrong.
    fn after(&self, state: &Self::State, next: &Self::Move) -> Option<Self::State>;

    fn next_move(&self, state: &Self::State) -> Option<Self::Move>;

    /// What the question of this state tests.
    fn skill(&self, state: &Self::State) -> Skill;

    /// The moves that a click on the table attempts. It may change the draft instead.
    fn read_click(&self, state: &Self::State, spot: TableSpot, draft: &mut Draft) -> Vec<Self::Move>;

    fn tasks(&self, state: &Self::State) -> Vec<Self::Task>;

    fn exercise<'a>(&'a self, state: &'a Self::State, task: Self::Task) -> Option<TableExercise<'a>>;

    /// Its name in the list of steps. Neighbouring states with one name share a step.
    fn step_name(&self, state: &Self::State) -> Words;

    /// Whether a document shows the table of this state.
    fn is_recorded(&self, state: &Self::State) -> bool;

    fn prompt(&self, state: &Self::State, draft: &Draft) -> Prompt<Self::Move>;

    fn explain(&self, before: &Self::State, made: &Self::Move, after: &Self::State) -> MoveExplanation;

    fn correct(&self, state: &Self::State, mistake: &Self::Mistake) -> Correction;

    /// The title of the board, and its table without controls.
    fn board(&self, view: &TableView<Self>) -> (Words, Table);

    fn panels(&self, view: &TableView<Self>) -> Vec<Panel>;

    /// How a document's tables are to be read.
    fn legend(&self) -> Words;

    /// The arithmetic behind the board.
    fn working(&self, _view: &TableView<Self>) -> Vec<Block> {
        Vec::new()
    }

    /// The answer that is being put together in the draft, if this state has such a question.
    fn drafted(&self, _state: &Self::State, _draft: &Draft) -> Option<Self::Move> {
        None
    }

    /// Keeps what a slider or a drag on the picture has set.
    fn read_picture(&self, _state: &Self::State, _input: &Input, _draft: &mut Draft) {}

    fn is_actionable(&self, _state: &Self::State, _gesture: &Gesture) -> bool {
        false
    }

    /// The state once a task is done, where that had several right answers.
    fn after_typing(&self, state: &Self::State, _task: Self::Task, _typed: &[TypedNumber]) -> Self::State {
        state.clone()
    }
}

pub enum Ruling<M> {
    /// The move only goes on, and needs no verdict.
    Free,
    Right,
    Legal,
    Wrong(M),
}

/// A state as it is to be shown.
pub struct TableView<'a, M: TableMethod> {
    pub state: &'a M::State,
    pub draft: &'a Draft,
    /// The tasks that are still to be typed. Their numbers must not be given away.
    pub untyped: &'a [M::Task],
}

/// A state's question, or its result.
pub struct Prompt<M> {
    pub question: Words,
    pub message: Words,
    /// The rule, where to look, and the answer.
    pub hints: Option<[Words; 3]>,
    /// What is marked from the second hint on.
    pub hinted: Vec<TableSpot>,
    pub has_cell_buttons: bool,
    /// The headings that can be clicked, with their accessible names.
    pub line_buttons: Vec<(TableLine, String)>,
    pub buttons: Vec<(&'static str, M)>,
    /// The one way on from here.
    pub way_on: Option<(&'static str, M)>,
    pub endings: Vec<(&'static str, M)>,
    pub conclusion: Vec<Block>,
}

#[derive(Default)]
pub struct MoveExplanation {
    /// Why it was the move to make. It gives away no number that is still to be typed.
    pub reason: Words,
    pub effect: Words,
    /// Whether a document leaves it out.
    pub is_minor: bool,
}

pub struct Correction {
    pub words: Words,
    pub wrong: Vec<TableSpot>,
    /// What the words point to.
    pub shown: Vec<TableSpot>,
}

impl<M> Ruling<M> {
    pub fn right_unless(mistake: Option<M>) -> Self {
        mistake.map_or(Self::Right, Self::Wrong)
    }
}

impl<M: TableMethod> TableView<'_, M> {
    pub fn hides(&self, task: M::Task) -> bool {
        self.untyped.contains(&task)
    }
}

impl<M> Prompt<M> {
    pub fn new(question: Words, message: Words) -> Self {
        Self {
            question,
            message,
            hints: None,
            hinted: Vec::new(),
            has_cell_buttons: false,
            line_buttons: Vec::new(),
            buttons: Vec::new(),
            way_on: None,
            endings: Vec::new(),
            conclusion: Vec::new(),
        }
    }

    /// A question that is answered by clicking a cell.
    pub fn for_cell(question: Words, message: Words, hints: [Words; 3]) -> Self {
        Self { hints: Some(hints), has_cell_buttons: true, ..Self::new(question, message) }
    }
}

impl MoveExplanation {
    pub fn new(reason: Words, effect: Words) -> Self {
        Self { reason, effect, is_minor: false }
    }

    pub fn whole(mut self) -> Words {
        self.reason.add_sentence(self.effect);
        self.reason
    }
}

impl Correction {
    pub fn at(wrong: impl Into<TableSpot>, words: Words) -> Self {
        Self { words, wrong: vec![wrong.into()], shown: Vec::new() }
    }

    pub fn unplaced(words: Words) -> Self {
        Self { words, wrong: Vec::new(), shown: Vec::new() }
    }

    pub fn showing(self, shown: impl IntoIterator<Item = impl Into<TableSpot>>) -> Self {
        Self { shown: shown.into_iter().map(Into::into).collect(), ..self }
    }
}

/// Checks a lesson's own result against the table's LP, and says so. `proof` names the numbers that were checked.
pub fn certificate_note(problem: &TableProblem, outcome: &Outcome, proof: Words) -> Block {
    Block::Note(match certify(&problem.lp(), outcome) {
        Ok(()) => say!("**Checked against the LP.** {proof}", proof),
        Err(flaw) => {
            say!("**This result fails its check against the LP:** {flaw}. Please report it.", flaw = flaw.to_string())
        }
    })
}
