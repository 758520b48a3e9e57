//! A lesson is plain data: the model's text, the settings and the moves. All else is derived from it.

use serde::{Deserialize, Serialize};

use crate::formats::Format;
use crate::keyword::keywords;
use crate::notation::Style;
use crate::simplex::{Move, Options};

keywords! {
    /// The tab in view.
    #[derive(Default)]
    pub enum View {
        #[default]
        Simplex = "simplex",
        Graph = "graph",
        Analysis = "analysis",
        Practice = "practice",
    }
}

keywords! {
    /// How much of the work the student does.
    #[derive(Default)]
    pub enum Level {
        Watch = "watch",
        #[default]
        Choose = "choose",
        Hand = "hand",
    }
}

/// Stored lessons must open in every later release: add fields with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Lesson {
    pub text: String,
    /// The format that the text was recognised as, if it is not to be recognised afresh.
    pub format: Option<Format>,
    pub options: Options,
    pub style: Style,
    pub level: Level,
    pub view: View,
    pub present: bool,
    pub history: History,
}

/// The moves made, and how many of them are in force; the rest wait for Redo.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct History {
    pub moves: Vec<Move>,
    pub cursor: usize,
}

impl History {
    /// Makes a move at the cursor. The moves that waited for Redo stay only if this is the next of them.
    pub fn play(&mut self, next: Move) {
        self.cursor = self.cursor.min(self.moves.len());
        if self.moves.get(self.cursor) != Some(&next) {
            self.moves.truncate(self.cursor);
            self.moves.push(next);
        }
        self.cursor += 1;
    }
}
