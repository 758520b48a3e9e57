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
}
