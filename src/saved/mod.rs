//! A lesson is plain data: the model's text, the settings and the moves. All else is derived from it.

pub mod analysis;
pub mod examples;
pub mod file;
pub mod link;
mod practice;
mod recent;
mod space;

pub use practice::Practice;
pub use recent::is_rewrite;
use serde::{Deserialize, Serialize};
pub use space::Space;

use crate::formats::Format;
use crate::keyword::keywords;
pub use crate::lessons::simplex::History;
use crate::notation::Style;
use crate::simplex::Options;

keywords! {
    /// The tab in view.
    #[derive(Default)]
    pub enum Tab {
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
pub struct SavedLesson {
    pub text: String,
    /// While `text` has faults: the last text that had none, which the moves were made on.
    pub last_good: Option<String>,
    /// The format that the text was recognised as, if it is not to be recognised afresh.
    pub format: Option<Format>,
    pub options: Options,
    pub style: Style,
    pub level: Level,
    pub view: Tab,
    pub present: bool,
    pub history: History,
    pub space: Space,
    pub analysis: analysis::Analysis,
    pub graph: GraphState,
    /// The example of the library that it began as.
    pub example: Option<String>,
    pub practice: Practice,
}

/// Where the Graph tab stands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct GraphState {
    pub exploring: bool,
    /// The step of the graphical method.
    pub step: usize,
    /// The value that its objective line was slid to. It is text, so that one too long to read back spoils nothing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub level: Option<String>,
}

impl SavedLesson {
    /// What a first visit shows: Taha's Reddy Mikks paint company.
    pub fn opening() -> Self {
        Self::of(
            "max z = 5x1 + 4x2
subject to
  M1:     6x1 + 4x2 <= 24
  M2:      x1 + 2x2 <= 6
  Market: -x1 +  x2 <= 1
  Demand:        x2 <= 2
  x1, x2 >= 0
",
        )
    }

    /// A model with no moves yet and the usual settings.
    pub fn of(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::default() }
    }

    /// The lesson as it was before its text became faulty.
    pub fn readable(mut self) -> Self {
        self.text = self.last_good.take().unwrap_or(self.text);
        self
    }
}
