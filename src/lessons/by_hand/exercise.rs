//! A set of cells to work out: what each should be, and which slip gives what was written instead.

use super::entry::{TypedNumber, Unreadable, means_none};
use crate::number::BigM;
use crate::simplex::{Choice, Column, Pivot, Row, State, Task};

/// A cell of the tableau or beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    /// Without a column, the right side.
    Cell(Rank, Option<Column>),
    /// The ratio that belongs to this entry of the chosen column or row.
    Ratio(Row, Column),
}

/// A line of the tableau.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rank {
    Constraint(Row),
    Objective,
    /// z_j alone, which some layouts show on the way to the objective row.
    Zj,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Exercise {
    /// The ratios of the column or row that has been chosen.
    Ratios(State),
    /// The tableau that a pivot leads to.
    Pivot { before: Box<State>, after: State, pivot: Pivot },
    /// The objective row, with the basic variables substituted out of it.
    Substitute(State),
    /// The tableau as the equations give it, before any substitution.
    Copy(State),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArithmeticSlip {
    Unreadable(Unreadable),
    /// It is right only to one decimal place.
    Rounded,
    /// The pivot row was left as it was.
    NotDivided,
    /// The multiple of the pivot row was added where it should be subtracted, or the reverse.
    MultiplierSign,
    /// The pivot row was used before it was divided.
    OldPivotRow,
    /// The old value still stands.
    Forgotten,
    /// It follows rightly from this other cell, which is wrong.
    CarriedFrom(Spot),
    /// The size is right.
    Sign,
    /// The ratio's two numbers were swapped.
    UpsideDown,
    /// A ratio was given where the entry has the wrong sign for one.
    NoRatioHere,
    /// A ratio was left out.
    HasRatio,
    Unexplained,
}

impl ArithmeticSlip {
    /// Whether the cell itself was worked rightly.
    pub fn is_carried(self) -> bool {
        matches!(self, Self::CarriedFrom(_))
    }
}

impl Exercise {
    /// The ratios that are due in this state, if any are.
    pub fn ratios(state: &State) -> Option<Self> {
        let due = matches!(
            (state.task, state.choice?),
            (Task::Primal, Choice::Entering(_)) | (Task::Dual, Choice::Leaving(_))
        );
        let has_entries = state.rows().next().is_some() && state.nonbasic().next().is_some();
        (due && has_entries).then(|| Self::Ratios(state.clone()))
    }

    /// The arithmetic that leads from one state to the next, if there is any.
    pub fn between(before: &State, after: &State) -> Option<Self> {
        match after.last_pivot.filter(|_| after.iteration > before.iteration) {
            Some(pivot) => Some(Self::Pivot { before: Box::new(before.clone()), after: after.clone(), pivot }),
            None if before.task == Task::RestoreObjective => Self::substitution(after),
            None => None,
        }
    }

    /// The substitution that this tableau's objective row needs, if a basic variable has a cost.
    pub fn substitution(state: &State) -> Option<Self> {
        let has_cost = |row: Row| !state.cost(state.tableau.basic(row)).is_zero();
        state.rows().any(has_cost).then(|| Self::Substitute(state.clone()))
    }

    /// The state whose tableau is being filled in.
    pub fn state(&self) -> &State {
        match self {
            Self::Ratios(state) | Self::Pivot { after: state, .. } | Self::Substitute(state) | Self::Copy(state) => {
                state
            }
        }
    }

    /// Whether this cell is the student's to work out.
    pub fn asks(&self, spot: Spot) -> bool {
        match (self, spot) {
            (Self::Ratios(state), Spot::Ratio(_, column)) => !state.tableau.is_basic(column),
            (Self::Ratios(_), _) | (_, Spot::Ratio(..)) | (Self::Substitute(_), Spot::Cell(Rank::Constraint(_), _)) => {
                false
            }
            _ => true,
        }
    }

    /// Only a ratio can be without a value.
    pub fn answer(&self, spot: Spot) -> Option<BigM> {
        let state = self.state();
        match spot {
            Spot::Cell(rank, column) => Some(self.value(rank, column)),
            Spot::Ratio(row, column) if state.task == Task::Dual => state.dual_ratio(row, column).map(BigM::from),
            Spot::Ratio(row, column) => state.ratio(row, column).map(BigM::from),
        }
    }

    pub fn value(&self, rank: Rank, column: Option<Column>) -> BigM {
        match self {
            Self::Copy(_) => self.old(rank, column),
            _ => cell(self.state(), rank, column),
        }
    }

    /// What stood in the cell before this step.
    pub fn old(&self, rank: Rank, column: Option<Column>) -> BigM {
        match (self, rank, column) {
            (Self::Pivot { before, .. }, ..) => cell(before, rank, column),
            (Self::Substitute(state) | Self::Copy(state), Rank::Objective, Some(column)) => -&state.cost(column),
            (Self::Substitute(state) | Self::Copy(state), Rank::Objective, None) => state.constant(),
            _ => cell(self.state(), rank, column),
        }
    }

    /// The order of work: the pivot row, the other rows, then the objective row.
    pub fn stage(&self, spot: Spot) -> usize {
        match (self, spot) {
            (Self::Pivot { pivot, .. }, Spot::Cell(Rank::Constraint(row), _)) if row == pivot.row => 0,
            (_, Spot::Cell(Rank::Constraint(_), _) | Spot::Ratio(..)) => 1,
            (_, Spot::Cell(Rank::Zj, _)) => 2,
            (_, Spot::Cell(Rank::Objective, _)) => 3,
        }
    }

    /// Judges the text of one cell, whose sign the layout may have `negated`. `written` gives the other cells.
    pub fn check(
        &self,
        spot: Spot,
        text: &str,
        negated: bool,
        written: &dyn Fn(Spot) -> Option<TypedNumber>,
    ) -> Result<(), ArithmeticSlip> {
        let entry = TypedNumber::read(text).map(|entry| entry.negated_if(negated)).map_err(ArithmeticSlip::Unreadable);
        let suspects = match (spot, self.answer(spot)) {
            (_, None) => return if means_none(text) { Ok(()) } else { entry.and(Err(ArithmeticSlip::NoRatioHere)) },
            (Spot::Ratio(..), _) if means_none(text) => return Err(ArithmeticSlip::HasRatio),
            (_, Some(answer)) if entry.as_ref().is_ok_and(|entry| self.accepts(entry, &answer)) => return Ok(()),
            (_, Some(answer)) if entry.as_ref().is_ok_and(|entry| entry.rounds(&answer)) => {
                return Err(ArithmeticSlip::Rounded);
            }
            (Spot::Ratio(..), Some(answer)) => {
                let upside_down =
                    (!answer.is_zero()).then(|| (ArithmeticSlip::UpsideDown, answer.constant.recip().into()));
                upside_down.into_iter().chain([(ArithmeticSlip::Sign, -&answer)]).collect()
            }
            (Spot::Cell(rank, column), Some(answer)) => {
                let mut suspects = self.carried(rank, column, written);
                suspects.extend(self.misworked(rank, column).into_iter().chain([(ArithmeticSlip::Sign, -&answer)]));
                suspects
            }
        };
        let entry = entry?;
        Err(suspects
            .into_iter()
            .find(|(_, value)| self.accepts(&entry, value))
            .map_or(ArithmeticSlip::Unexplained, |(slip, _)| slip))
    }

    /// Books differ on whether a dual ratio keeps its sign.
    fn accepts(&self, entry: &TypedNumber, value: &BigM) -> bool {
        entry.is(value) || (matches!(self, Self::Ratios(state) if state.task == Task::Dual) && entry.is(&-value))
    }

    /// What each well-known slip would put in the cell.
    fn misworked(&self, rank: Rank, column: Option<Column>) -> Vec<(ArithmeticSlip, BigM)> {
        let (old, new) = (self.old(rank, column), self.value(rank, column));
        let wrong_way = (ArithmeticSlip::MultiplierSign, &old + &(&old - &new));
        match self {
            Self::Pivot { pivot, .. } if rank == Rank::Constraint(pivot.row) => vec![(ArithmeticSlip::NotDivided, old)],
            Self::Pivot { .. } if rank == Rank::Zj => vec![(ArithmeticSlip::Forgotten, old)],
            Self::Pivot { pivot, .. } => {
                let undivided = self.old(Rank::Constraint(pivot.row), column).constant;
                let with_old_row = &old - &(&self.old(rank, Some(pivot.entered)) * &undivided);
                vec![(ArithmeticSlip::Forgotten, old), wrong_way, (ArithmeticSlip::OldPivotRow, with_old_row)]
            }
            Self::Substitute(_) => vec![(ArithmeticSlip::Forgotten, old), wrong_way],
            Self::Ratios(_) | Self::Copy(_) => Vec::new(),
        }
    }

    /// What right working gives from the wrong cells written so far in the same column.
    fn carried(
        &self,
        rank: Rank,
        column: Option<Column>,
        written: &dyn Fn(Spot) -> Option<TypedNumber>,
    ) -> Vec<(ArithmeticSlip, BigM)> {
        let error = |source: Rank| {
            let (spot, right) = (Spot::Cell(source, column), self.value(source, column));
            written(spot)
                .filter(|entry| !entry.is(&right))
                .map(|entry| (ArithmeticSlip::CarriedFrom(spot), entry.value - right))
        };
        let (state, answer) = (self.state(), self.value(rank, column));
        let mut suspects = Vec::new();
        if let Self::Pivot { pivot, .. } = self
            && rank != Rank::Constraint(pivot.row)
            && let Some((slip, error)) = error(Rank::Constraint(pivot.row))
        {
            suspects.push((slip, &answer - &(&self.old(rank, Some(pivot.entered)) * &error.constant)));
        }
        if !matches!(rank, Rank::Constraint(_)) {
            let priced = state.rows().filter_map(|row| {
                let (slip, error) = error(Rank::Constraint(row))?;
                Some((slip, &state.cost(state.tableau.basic(row)) * &error.constant)).filter(|(_, by)| !by.is_zero())
            });
            let priced = priced.reduce(|(first, total), (_, more)| (first, total + more));
            let from_zj = error(Rank::Zj).filter(|_| rank == Rank::Objective);
            suspects.extend(priced.into_iter().chain(from_zj).map(|(slip, error)| (slip, &answer + &error)));
        }
        suspects
    }
}

fn cell(state: &State, rank: Rank, column: Option<Column>) -> BigM {
    match (rank, column) {
        (Rank::Constraint(row), Some(column)) => state.tableau.entry(row, column).clone().into(),
        (Rank::Constraint(row), None) => state.tableau.rhs(row).clone().into(),
        (Rank::Objective, Some(column)) => state.objective(column),
        (Rank::Zj, Some(column)) => state.objective(column) + state.cost(column),
        (Rank::Objective | Rank::Zj, None) => state.value(),
    }
}
