//! The user's choices that change how a lesson is shown, but not its moves.

use crate::keyword::keywords;
use crate::notation::Style;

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub style: Style,
    pub level: Level,
    /// Whether the picture is shown large, in place of the board.
    pub picture_first: bool,
    /// Whether a class is watching, so that nothing may show before its reveal.
    pub presenting: bool,
    /// Whether a presented pivot is followed by its row operations, one at a time.
    pub row_operations: bool,
    pub limits: Limits,
}

/// What a problem set holds back in one of its problems.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limits {
    pub withholds_hints: bool,
    /// Whether the lesson answers no question by itself: there is no "Solve all", and "Next step" only goes on.
    pub withholds_answers: bool,
    /// The lesson ends after this many moves, though its method goes on.
    pub moves: Option<usize>,
}

impl Limits {
    /// The problem keeps its length.
    pub fn with_all_help(self) -> Self {
        Self { moves: self.moves, ..Self::default() }
    }
}

impl Settings {
    /// A click on a corner has the lesson choose both halves of the pivot, which is an answer.
    pub fn takes_corner_clicks(self) -> bool {
        !self.limits.withholds_answers
    }
}
