//! How far a student has got with one lesson, as plain data. A session is rebuilt from this alone.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::Record;

/// More moves than any lesson that opens finished has.
const ALL_MOVES: usize = 9_999;

/// It is stored in links, files and the browser: add members with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub moves: Vec<EncodedMove>,
    /// How many of its own moves the lesson makes after those, on opening.
    #[serde(skip_serializing_if = "is_default")]
    pub extra_moves: usize,
    /// How many moves are in force. The rest wait for Redo.
    pub cursor: usize,
    /// How many reveals of the present state are in view.
    #[serde(skip_serializing_if = "is_default")]
    pub revealed: usize,
    /// How many hints the present question has had.
    #[serde(skip_serializing_if = "is_default")]
    pub hints: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub feedback: Option<Feedback>,
    /// The page of the preamble that is in view in place of the question.
    #[serde(skip_serializing_if = "is_default")]
    pub preamble_page: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub draft: Draft,
    #[serde(skip_serializing_if = "is_default")]
    pub record: Record,
}

/// The latest thing that the coach has to answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feedback {
    /// The last move in force was the student's own.
    Accepted,
    /// This attempt changed nothing.
    Refused(EncodedMove),
    /// The lesson made the last move, or filled in part of the draft.
    Given,
    Hint,
    /// The student changed the draft.
    Edited,
}

/// An answer that is not finished yet. Each kind of lesson gives the fields its own meaning, and a move clears them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    /// What the fields are for, where the settings can change that.
    pub key: String,
    pub fields: Vec<String>,
    /// The field that has the keyboard focus.
    pub focus: Option<usize>,
    /// The field that the coach's message is about.
    pub discussed: Option<usize>,
}

/// A move of any kind of lesson, as JSON.
///
/// It is shared, because each action copies the list of moves, which may have thousands.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct EncodedMove(Arc<RawValue>);

impl Progress {
    /// With all these moves in force.
    pub fn of_moves(moves: &[impl Serialize]) -> Self {
        Self { moves: moves.iter().map(EncodedMove::new).collect(), cursor: moves.len(), ..Self::default() }
    }

    /// After this many of the lesson's own moves.
    pub fn given(count: usize) -> Self {
        Self { extra_moves: count, cursor: count, ..Self::default() }
    }

    /// After all of the lesson's own moves.
    pub fn finished() -> Self {
        Self::given(ALL_MOVES)
    }

    /// The stored moves of one type, those that wait for Redo included.
    pub fn all_moves<M: DeserializeOwned>(&self) -> Vec<M> {
        self.moves.iter().filter_map(EncodedMove::decode).collect()
    }

    /// The stored moves of one type that are in force.
    pub fn moves_in_force<M: DeserializeOwned>(&self) -> Vec<M> {
        self.moves.iter().take(self.cursor).filter_map(EncodedMove::decode).collect()
    }

    /// Keeps the position, and drops all that tells how the student came to it.
    pub fn forget_attempts(&mut self) {
        self.hints = 0;
        self.feedback = None;
        self.record = Record::default();
    }

    /// Goes back to the first page of the preamble. The moves wait for Redo.
    pub fn rewind(&mut self) {
        self.go_to(0);
        self.preamble_page = Some(0);
    }

    /// Goes to the bare question after this many moves.
    pub(super) fn go_to(&mut self, cursor: usize) {
        let moves = std::mem::take(&mut self.moves);
        let record = std::mem::take(&mut self.record);
        *self = Self { cursor: cursor.min(moves.len()), moves, record, ..Self::default() };
    }
}

impl Draft {
    /// A draft of a single value.
    pub fn of(value: &impl ToString) -> Self {
        Self { fields: vec![value.to_string()], ..Self::default() }
    }

    /// That single value, if there is one of this type.
    pub fn value<T: std::str::FromStr>(&self) -> Option<T> {
        self.fields.first()?.parse().ok()
    }
}

impl EncodedMove {
    pub fn new(next: &impl Serialize) -> Self {
        Self(serde_json::value::to_raw_value(next).expect("a move is plain data").into())
    }

    /// The word that says which move it is: `enter` for `{"enter": 0}`.
    pub fn name(&self) -> &str {
        self.0.get().split('"').nth(1).unwrap_or_default()
    }

    /// `None` if it is not a move of this type.
    pub fn decode<M: DeserializeOwned>(&self) -> Option<M> {
        serde_json::from_str(self.0.get()).ok()
    }
}

impl PartialEq for EncodedMove {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.get() == other.0.get()
    }
}

impl Eq for EncodedMove {}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
