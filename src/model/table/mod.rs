//! The problems that are given as a table, and the linear program that each of them is.

mod grid;
mod lp;

pub use grid::{CellGrid, CellIndex, PerLine, TableLine};
pub use lp::Player;

use super::Sense;
use crate::keyword::keywords;
use crate::number::Fraction;

/// The most rows, and the most columns, of a table that is answered.
pub const MAX_TABLE_LINES: usize = 100;
/// The same for one that is worked step by step.
pub const MAX_LESSON_LINES: usize = 12;
/// Longer numbers would not fit its cells, and could make a click slow.
pub const MAX_LESSON_DIGITS: u32 = 9;

keywords! {
    #[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum ProblemKind {
        Transportation = "transportation",
        Assignment = "assignment",
        Game = "game",
    }
}

/// A table as the user gave it, without dummies. At least one of its cells is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct TableProblem {
    pub kind: ProblemKind,
    /// In a game it is that of the row player, who maximises.
    pub sense: Sense,
    pub names: PerLine<String>,
    /// Costs, profits or payoffs. `None` is a forbidden cell, which a game does not have.
    pub entries: CellGrid<Option<Fraction>>,
    /// Supplies and demands. In the other kinds they are all 1.
    pub totals: PerLine<Fraction>,
}

impl ProblemKind {
    pub fn title(self) -> &'static str {
        match self {
            Self::Transportation => "Transportation",
            Self::Assignment => "Assignment",
            Self::Game => "Game",
        }
    }

    pub fn full_title(self) -> &'static str {
        match self {
            Self::Transportation => "Transportation problem",
            Self::Assignment => "Assignment problem",
            Self::Game => "Zero-sum game",
        }
    }

    /// The name of a line that the user has not named.
    pub fn default_name(self, line: TableLine) -> String {
        let letters = match self {
            Self::Transportation => ['S', 'D'],
            Self::Assignment => ['W', 'J'],
            Self::Game => ['A', 'B'],
        };
        format!("{}{}", letters[usize::from(!line.is_row())], line.index() + 1)
    }
}

impl TableProblem {
    /// With the usual names, and totals of 1.
    pub fn new(kind: ProblemKind, sense: Sense, entries: CellGrid<Option<Fraction>>) -> Self {
        let names = entries.per_line(|line| kind.default_name(line));
        let totals = entries.per_line(|_| Fraction::ONE);
        Self { kind, sense, names, entries, totals }
    }

    pub fn has_lesson(&self) -> bool {
        let limit = 10_i64.pow(MAX_LESSON_DIGITS);
        let is_short = |number: &Fraction| number.small().is_some_and(|(above, below)| above.abs().max(below) < limit);
        let entries = self.entries.indexes().filter_map(|cell| self.entries[cell].as_ref());
        let mut numbers = entries.chain(&self.totals.rows).chain(&self.totals.columns);
        self.entries.rows().max(self.entries.columns()) <= MAX_LESSON_LINES && numbers.all(is_short)
    }

    pub fn has_forbidden_cell(&self) -> bool {
        self.entries.indexes().any(|cell| self.entries[cell].is_none())
    }

    /// In the order of the variables of its LP.
    pub fn allowed_cells(&self) -> impl Iterator<Item = CellIndex> + '_ {
        self.entries.indexes().filter(|&cell| self.entries[cell].is_some())
    }

    pub fn total_supply(&self) -> Fraction {
        self.totals.rows.iter().cloned().sum()
    }

    pub fn total_demand(&self) -> Fraction {
        self.totals.columns.iter().cloned().sum()
    }
}
