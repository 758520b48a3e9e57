//! Fresh problems, drills and worksheets, and the record of how they went.
//!
//! Links carry only a [`Recipe`], so the problem that it gives must never change. That binds the order
//! of every random number drawn and every test of suitability; `tests/practice.rs` holds frozen samples.

mod drill;
mod exam;
mod generate;
mod integer;
mod pivots;
mod problem;
mod query;
mod questions;
mod random;
mod suitability;
mod summary;
mod tables;
pub mod words;

pub use drill::DrillLesson;
pub use pivots::PracticePivots;
pub(crate) use problem::next_seed;
pub use problem::{Assignment, MAX_WORKSHEET, Problem, Worksheet};
pub use query::{Answer, Query, Reply, Word};
pub use questions::{QuestionMove, QuestionsLesson};
pub use random::{SeededRandom, stable_hash};
use serde::{Deserialize, Serialize};
pub use summary::{PracticeSummary, TopicScore};

use super::exam::ExamKind;
use crate::integer::IntegerMethod;
use crate::keyword::keywords;
use crate::model::table::ProblemKind;

keywords! {
    #[derive(Default)]
    pub enum Topic {
        Graphical = "graphical",
        #[default]
        Primal = "primal",
        BigM = "big-m",
        TwoPhase = "two-phase",
        Dual = "dual",
        Revised = "revised",
        SpecialCases = "special-cases",
        Sensitivity = "sensitivity",
        PostOptimal = "post-optimal",
        Entering = "entering",
        Leaving = "leaving",
        Finished = "finished",
        Formulate = "formulate",
        WriteDual = "write-dual",
        TestPoint = "test-point",
        Certificate = "certificate",
        Ranges = "ranges",
        BasicSolutions = "basic-solutions",
        Rebuild = "rebuild",
        Letters = "letters",
        FromTableau = "from-tableau",
        BranchAndBound = "branch-and-bound",
        Cuts = "cuts",
        Transportation = "transportation",
        Assignment = "assignment",
        Game = "game",
    }
}

keywords! {
    #[derive(Default)]
    pub enum Difficulty {
        #[default]
        Easy = "easy",
        Medium = "medium",
        Hard = "hard",
    }
}

/// All that is needed to make a problem again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Recipe {
    pub topic: Topic,
    pub difficulty: Difficulty,
    pub seed: u32,
}

impl From<ProblemKind> for Topic {
    fn from(kind: ProblemKind) -> Self {
        match kind {
            ProblemKind::Transportation => Self::Transportation,
            ProblemKind::Assignment => Self::Assignment,
            ProblemKind::Game => Self::Game,
        }
    }
}

impl Topic {
    /// The exam question that it sets, if it sets one.
    pub fn exam_kind(self) -> Option<ExamKind> {
        Some(match self {
            Self::Formulate => ExamKind::Formulate,
            Self::WriteDual => ExamKind::Dual,
            Self::TestPoint => ExamKind::Point,
            Self::Certificate => ExamKind::Certificate,
            Self::Ranges => ExamKind::Ranges,
            Self::BasicSolutions => ExamKind::BasicSolutions,
            Self::Rebuild => ExamKind::Rebuild,
            Self::Letters => ExamKind::Letters,
            _ => return None,
        })
    }

    /// The method of the integer program that it sets, if it sets one.
    pub fn integer_method(self) -> Option<IntegerMethod> {
        match self {
            Self::BranchAndBound => Some(IntegerMethod::BranchAndBound),
            Self::Cuts => Some(IntegerMethod::Cuts),
            _ => None,
        }
    }

    /// The kind of table that it sets, if it sets one.
    pub fn table_kind(self) -> Option<ProblemKind> {
        match self {
            Self::Transportation => Some(ProblemKind::Transportation),
            Self::Assignment => Some(ProblemKind::Assignment),
            Self::Game => Some(ProblemKind::Game),
            _ => None,
        }
    }

    /// Whether its one lesson has a form for each level, though it is not a lesson of plain pivots.
    pub fn has_own_levels(self) -> bool {
        self.integer_method().is_some() || self.table_kind().is_some()
    }

    /// Whether its problem is stated beside the lesson. A drill has none, and some questions ask for the model.
    pub fn has_statement(self) -> bool {
        !self.is_drill() && !self.exam_kind().is_some_and(ExamKind::hides_model)
    }

    /// Whether that statement has a linear program, rather than a table or a tableau.
    pub fn states_lp(self) -> bool {
        self.has_statement() && self != Self::FromTableau && self.table_kind().is_none()
    }

    /// Whether it has only short questions, and nothing to pivot or draw.
    pub fn is_short(self) -> bool {
        self.is_drill() || matches!(self, Self::SpecialCases | Self::Sensitivity)
    }

    /// Whether it is one question on one tableau.
    pub fn is_drill(self) -> bool {
        matches!(self, Self::Entering | Self::Leaving | Self::Finished)
    }
}

impl Default for Recipe {
    fn default() -> Self {
        Self { topic: Topic::default(), difficulty: Difficulty::default(), seed: 1 }
    }
}

impl Recipe {
    /// Seeds that Pivotlab picks are short enough to read out.
    pub const LARGEST_PICKED_SEED: u32 = 999_999;

    /// # Errors
    /// Says what a seed is, if this is none.
    pub fn read_seed(text: &str) -> Result<u32, String> {
        text.trim().parse().map_err(|_| format!("“{text}” is not a whole number from 0 to {}", u32::MAX))
    }
}
