//! A set of cells to work out: what each should be, and which slip gives what was written instead.

use super::entry::{TypedNumber, Unreadable, means_none};
use super::product;
use crate::number::BigM;
use crate::simplex::{Choice, Column, Pivot, Row, State, Task};

/// A cell of the tableau or beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellId {
    /// Without a column, the right side.
    Entry(RowId, Option<Column>),
    /// The ratio that belongs to this entry of the chosen column or row.
    Ratio(Row, Column),
}

/// A row of the tableau.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowId {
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
    /// The revised method's reduced costs or, once half of a pivot is chosen, its column or row.
    FromInverse(State),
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
    /// The old value was left unchanged.
    Forgotten,
    /// It follows correctly from this other cell, which is wrong.
    CarriedFrom(CellId),
    /// Only the sign is wrong.
    Sign,
    /// The ratio's two numbers were swapped.
    UpsideDown,
    /// A ratio was given where the entry has the wrong sign for one.
    NoRatioHere,
    /// A ratio was left out.
    HasRatio,
    /// z_j was given for z_j − c_j.
    CostLeftOut,
    /// c_j was added to z_j.
    CostAdded,
    /// The data were not multiplied by B⁻¹.
    InverseLeftOut,
    /// A column of B⁻¹ was used for a row, or the reverse.
    Transposed,
    Unexplained,
}

impl ArithmeticSlip {
    /// Whether the cell itself was worked correctly.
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

    /// What the revised method works out from B⁻¹ and the original data in this state, if anything.
    pub fn from_inverse(state: &State) -> Option<Self> {
        let has_entries = state.rows().next().is_some() && state.nonbasic().next().is_some();
        (state.method.is_revised() && has_entries).then(|| Self::FromInverse(state.clone()))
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
        let has_cost = |row: Row| !state.basic_cost(row).is_zero();
        state.rows().any(has_cost).then(|| Self::Substitute(state.clone()))
    }

    /// The state whose tableau is being filled in.
    pub fn state(&self) -> &State {
        match self {
            Self::Ratios(state)
            | Self::Pivot { after: state, .. }
            | Self::Substitute(state)
            | Self::Copy(state)
            | Self::FromInverse(state) => state,
        }
    }

    /// Whether this cell is the student's to work out.
    pub fn asks(&self, cell_id: CellId) -> bool {
        match (self, cell_id) {
            (Self::Ratios(state), CellId::Ratio(_, column)) => !state.tableau.is_basic(column),
            (Self::Ratios(_), _)
            | (_, CellId::Ratio(..))
            | (Self::Substitute(_), CellId::Entry(RowId::Constraint(_), _)) => false,
            _ => true,
        }
    }

    /// Only a ratio can be without a value.
    pub fn answer(&self, cell_id: CellId) -> Option<BigM> {
        let state = self.state();
        match cell_id {
            CellId::Entry(row_id, column) => Some(self.value(row_id, column)),
            CellId::Ratio(row, column) if state.task == Task::Dual => state.dual_ratio(row, column).map(BigM::from),
            CellId::Ratio(row, column) => state.ratio(row, column).map(BigM::from),
        }
    }

    pub fn value(&self, row_id: RowId, column: Option<Column>) -> BigM {
        match self {
            Self::Copy(_) => self.old(row_id, column),
            _ => cell(self.state(), row_id, column),
        }
    }

    /// The value of the cell before this step.
    pub fn old(&self, row_id: RowId, column: Option<Column>) -> BigM {
        match (self, row_id, column) {
            (Self::Pivot { before, .. }, ..) => cell(before, row_id, column),
            (Self::Substitute(state) | Self::Copy(state), RowId::Objective, Some(column)) => -&state.cost(column),
            (Self::Substitute(state) | Self::Copy(state), RowId::Objective, None) => state.constant(),
            _ => cell(self.state(), row_id, column),
        }
    }

    /// The order of work: the pivot row, the other rows, then the objective row.
    pub fn stage(&self, cell_id: CellId) -> usize {
        match (self, cell_id) {
            (Self::Pivot { pivot, .. }, CellId::Entry(RowId::Constraint(row), _)) if row == pivot.row => 0,
            (_, CellId::Entry(RowId::Constraint(_), _) | CellId::Ratio(..)) => 1,
            (_, CellId::Entry(RowId::Zj, _)) => 2,
            (_, CellId::Entry(RowId::Objective, _)) => 3,
        }
    }

    /// Judges the text of one cell, whose sign the layout may have `negated`. `written` gives the other cells.
    pub fn check(
        &self,
        cell_id: CellId,
        text: &str,
        negated: bool,
        written: &dyn Fn(CellId) -> Option<TypedNumber>,
    ) -> Result<(), ArithmeticSlip> {
        let entry = TypedNumber::read(text).map(|entry| entry.negated_if(negated)).map_err(ArithmeticSlip::Unreadable);
        let candidates = match (cell_id, self.answer(cell_id)) {
            (_, None) => return if means_none(text) { Ok(()) } else { entry.and(Err(ArithmeticSlip::NoRatioHere)) },
            (CellId::Ratio(..), _) if means_none(text) => return Err(ArithmeticSlip::HasRatio),
            (_, Some(answer)) if entry.as_ref().is_ok_and(|entry| self.accepts(entry, &answer)) => return Ok(()),
            (_, Some(answer)) if entry.as_ref().is_ok_and(|entry| entry.rounds(&answer)) => {
                return Err(ArithmeticSlip::Rounded);
            }
            (CellId::Ratio(..), Some(answer)) => {
                let upside_down =
                    (!answer.is_zero()).then(|| (ArithmeticSlip::UpsideDown, answer.constant.recip().into()));
                upside_down.into_iter().chain([(ArithmeticSlip::Sign, -&answer)]).collect()
            }
            (CellId::Entry(row_id, column), Some(answer)) => {
                let mut candidates = self.carried_errors(row_id, column, written);
                candidates.extend(self.slip_values(row_id, column));
                candidates.push((ArithmeticSlip::Sign, -&answer));
                candidates
            }
        };
        let entry = entry?;
        let matching = candidates.into_iter().find(|(_, value)| self.accepts(&entry, value));
        Err(matching.map_or(ArithmeticSlip::Unexplained, |(slip, _)| slip))
    }

    /// Books differ on whether a dual ratio keeps its sign.
    fn accepts(&self, entry: &TypedNumber, value: &BigM) -> bool {
        entry.is(value) || (matches!(self, Self::Ratios(state) if state.task == Task::Dual) && entry.is(&-value))
    }

    /// What each well-known slip would put in the cell.
    fn slip_values(&self, row_id: RowId, column: Option<Column>) -> Vec<(ArithmeticSlip, BigM)> {
        let (old, new) = (self.old(row_id, column), self.value(row_id, column));
        let wrong_sign = (ArithmeticSlip::MultiplierSign, &old + &(&old - &new));
        let state = self.state();
        match self {
            Self::FromInverse(_) => product::slip_values(state, row_id, column),
            _ if row_id == RowId::Zj && state.method.is_revised() => {
                let stale = matches!(self, Self::Pivot { .. }).then_some((ArithmeticSlip::Forgotten, old));
                stale.into_iter().chain(product::slip_values(state, row_id, column)).collect()
            }
            Self::Pivot { pivot, .. } if row_id == RowId::Constraint(pivot.row) => {
                vec![(ArithmeticSlip::NotDivided, old)]
            }
            Self::Pivot { .. } if row_id == RowId::Zj => vec![(ArithmeticSlip::Forgotten, old)],
            Self::Pivot { pivot, .. } => {
                let undivided = self.old(RowId::Constraint(pivot.row), column).constant;
                let with_old_row = &old - &(&self.old(row_id, Some(pivot.entered)) * &undivided);
                vec![(ArithmeticSlip::Forgotten, old), wrong_sign, (ArithmeticSlip::OldPivotRow, with_old_row)]
            }
            Self::Substitute(_) => vec![(ArithmeticSlip::Forgotten, old), wrong_sign],
            Self::Ratios(_) | Self::Copy(_) => Vec::new(),
        }
    }

    /// What correct working gives from the wrong cells written so far in the same column.
    fn carried_errors(
        &self,
        row_id: RowId,
        column: Option<Column>,
        written: &dyn Fn(CellId) -> Option<TypedNumber>,
    ) -> Vec<(ArithmeticSlip, BigM)> {
        let error = |source: RowId| {
            let (cell_id, right) = (CellId::Entry(source, column), self.value(source, column));
            written(cell_id)
                .filter(|entry| !entry.is(&right))
                .map(|entry| (ArithmeticSlip::CarriedFrom(cell_id), entry.value - right))
        };
        let (state, answer) = (self.state(), self.value(row_id, column));
        let mut candidates = Vec::new();
        if let Self::Pivot { pivot, .. } = self
            && row_id != RowId::Constraint(pivot.row)
            && let Some((slip, error)) = error(RowId::Constraint(pivot.row))
        {
            candidates.push((slip, &answer - &(&self.old(row_id, Some(pivot.entered)) * &error.constant)));
        }
        if !matches!(row_id, RowId::Constraint(_)) {
            let priced = state.rows().filter_map(|row| {
                let (slip, error) = error(RowId::Constraint(row))?;
                Some((slip, &state.basic_cost(row) * &error.constant)).filter(|(_, by)| !by.is_zero())
            });
            let priced = priced.reduce(|(first, total), (_, more)| (first, total + more));
            let from_zj = error(RowId::Zj).filter(|_| row_id == RowId::Objective);
            candidates.extend(priced.into_iter().chain(from_zj).map(|(slip, error)| (slip, &answer + &error)));
        }
        candidates
    }
}

fn cell(state: &State, row_id: RowId, column: Option<Column>) -> BigM {
    match (row_id, column) {
        (RowId::Constraint(row), Some(column)) => state.tableau.entry(row, column).clone().into(),
        (RowId::Constraint(row), None) => state.tableau.rhs(row).clone().into(),
        (RowId::Objective, Some(column)) => state.objective(column),
        (RowId::Zj, Some(column)) => state.objective(column) + state.cost(column),
        (RowId::Objective | RowId::Zj, None) => state.value(),
    }
}
