//! What the user can ask of a session.

use serde::Serialize;

use super::EncodedMove;
use crate::figure::Gesture;
use crate::notation::Place;
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The move that an answer button stands for.
    Attempt(EncodedMove),
    /// Something clicked or typed, which the lesson turns into attempts.
    Input(Input),
    /// An input that asks for part of the answer. The moves that it leads to are given, not judged.
    Give(Input),
    Hint,
    /// The lesson makes its own next move.
    Next,
    Undo,
    Redo,
    /// To the state after this many moves. The lesson makes those that are still missing.
    GoTo(usize),
    /// To a page of the preamble, or back from it.
    ShowPreamble(Option<usize>),
    /// The remote's keys: one reveal on, or one back.
    Forward,
    Back,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// A click on a cell of the board.
    Cell(Place),
    /// A node of the board's tree has been picked.
    Node(usize),
    /// A click or a drag on the picture.
    Gesture(Gesture),
    /// A slider has moved, or its number has been typed.
    Number(Fraction),
    Checkbox(bool),
    /// This text field has been given the keyboard focus.
    FocusField(usize),
    /// The student has typed in a text field.
    Field {
        index: usize,
        text: String,
        key: Option<FieldKey>,
    },
    /// The whole form is to be checked.
    Submit,
    /// The focused field is to be filled in.
    FillField,
    /// The same, for every field in its row.
    FillRow,
}

/// The key that ended the typing in a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKey {
    Enter,
    /// An arrow, as a step in rows and in columns.
    Arrow(isize, isize),
}

/// What is being pointed at. It changes a picture's highlights and nothing else, so it is no action.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointer {
    /// A point in any view, in the variables of the model as typed.
    pub point: Option<Vec<Fraction>>,
    /// A variable in any view, by its name.
    pub variable: Option<String>,
    /// The latest gesture on the picture itself.
    pub gesture: Option<Gesture>,
    /// Whether the user has panned or zoomed, so that the picture must keep its window.
    pub is_panned: bool,
}

impl Action {
    pub fn attempt(next: &impl Serialize) -> Self {
        Self::Attempt(EncodedMove::new(next))
    }
}
