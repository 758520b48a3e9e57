//! The pivot that leads on from a stage, as a student chooses it: in two halves, each judged.

use super::{ParametricMistake, ParametricStep, Transition};
use crate::analysis::ParameterValue;
use crate::simplex::{Choice, Column, Row, Task};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParametricAnswer {
    /// A right first half.
    FirstChoice(Choice),
    /// A right pivot: the walk's own, or one that ties with it.
    Pivot((Row, Column)),
    Wrong(ParametricMistake),
}

impl ParametricStep {
    /// Where a pivot is due, if one is.
    fn asked_at(&self) -> Option<&ParameterValue> {
        self.transition.as_ref().filter(|exit| exit.pivot.is_some()).map(|exit| &exit.at)
    }

    /// Whether a column is to be chosen next, rather than a row. `None` when no pivot is due.
    pub fn asks_entering(&self, half: Option<Choice>) -> Option<bool> {
        Some((self.tableau.task(self.asked_at()?) == Task::Primal) == half.is_none())
    }

    pub fn accepts_first_choice(&self, first: Choice) -> bool {
        self.asked_at().is_some_and(|probe| self.tableau.judge_first_choice(first, probe).is_ok())
    }

    /// The first half of the walk's own pivot.
    pub fn first_choice(&self) -> Option<Choice> {
        let (row, column) = self.transition.as_ref()?.pivot?;
        Some(if self.asks_entering(None)? { Choice::Entering(column) } else { Choice::Leaving(row) })
    }

    /// The pivot that goes with a first half: the walk's own, if it has that half.
    pub fn complete_pivot(&self, first: Choice) -> Option<(Row, Column)> {
        let Transition { at: probe, pivot } = self.transition.as_ref()?;
        if self.first_choice() == Some(first) { *pivot } else { self.tableau.complete_pivot(first, probe) }
    }

    /// Judges a click on a row, a column, or a cell that has both and so answers whichever is asked.
    pub fn answer(&self, half: Option<Choice>, row: Option<Row>, column: Option<Column>) -> Option<ParametricAnswer> {
        let probe = self.asked_at()?;
        let (leaving, entering) = (row.map(Choice::Leaving), column.map(Choice::Entering));
        let clicked = if self.asks_entering(half)? { entering.or(leaving) } else { leaving.or(entering) }?;
        let verdict = match (half, clicked) {
            (Some(Choice::Entering(column)), Choice::Leaving(row))
            | (Some(Choice::Leaving(row)), Choice::Entering(column)) => {
                self.tableau.judge((row, column), probe).map(|()| ParametricAnswer::Pivot((row, column)))
            }
            _ => self.tableau.judge_first_choice(clicked, probe).map(|()| ParametricAnswer::FirstChoice(clicked)),
        };
        Some(verdict.unwrap_or_else(ParametricAnswer::Wrong))
    }
}
