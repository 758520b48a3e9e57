//! Works out which number of a pasted tableau is meant as which entry.
//!
//! Books differ in the order of the columns, the side of the right side, the columns before and after,
//! and the place and sign of the objective row. Each arrangement is scored, and the best one is taken.

use super::exercise::{Exercise, Rank, Slip, Spot};
use super::paste::{Line, Sheet, name};
use crate::simplex::{Column, Kind, State};

/// A row's number, its cost, or the column of z may come before the entries; ratios may follow.
const MAX_SPARE: usize = 2;

/// A pasted tableau, matched with the one that it should be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alignment {
    /// In the student's order, with `None` for the right side.
    pub columns: Vec<Option<Column>>,
    /// In the student's order.
    pub cells: Vec<Found>,
    pub(super) score: i32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub rank: Rank,
    pub column: Option<Column>,
    /// The line of the pasted text, from 1.
    pub line: usize,
    /// Empty where the line ran out.
    pub text: String,
    /// Whether the student's book gives it the other sign.
    pub negated: bool,
    pub right: bool,
}

impl Found {
    pub fn spot(&self) -> Spot {
        Spot::Cell(self.rank, self.column)
    }
}

impl Alignment {
    /// `None` if the sheet has too few lines, or lines of the wrong length.
    pub(super) fn best(sheet: &Sheet, exercise: &Exercise) -> Option<Self> {
        let mut lengths: Vec<usize> = sheet.lines.iter().map(|line| line.cells.len()).collect();
        lengths.sort_unstable();
        let length = *lengths.get(lengths.len() / 2)?;
        let mut best: Option<Self> = None;
        for order in orders(sheet, exercise.state()) {
            let Some(spare) = length.checked_sub(order.len() + 1).filter(|&spare| spare <= MAX_SPARE + 1) else {
                continue;
            };
            for rhs_at in [order.len(), 0] {
                let mut columns: Vec<_> = order.iter().copied().map(Some).collect();
                columns.insert(rhs_at, None);
                for offset in 0..=spare.min(MAX_SPARE) {
                    let next = Self::arranged(sheet, exercise, &columns, offset);
                    best = best.into_iter().chain(next).min_by_key(|alignment| -alignment.score);
                }
            }
        }
        best
    }

    /// Gives each row the line that suits it best, the surest match first.
    fn arranged(sheet: &Sheet, exercise: &Exercise, columns: &[Option<Column>], offset: usize) -> Option<Self> {
        let mut matches = Vec::new();
        for (index, line) in sheet.lines.iter().enumerate() {
            let read = |rank, columns: &[_], offset, signs| (index, read(line, exercise, rank, columns, offset, signs));
            if !line.is_objective() && line.label != "zj" {
                let rows = exercise.state().rows().map(Rank::Constraint);
                matches.extend(rows.map(|rank| read(rank, columns, offset, (false, false))));
            }
            let rank = if line.label == "zj" { Rank::Zj } else { Rank::Objective };
            let without_value: Vec<_> = columns.iter().copied().filter(Option::is_some).collect();
            let columns = if line.cells.len() < columns.len() { &without_value } else { columns };
            // Only a minimisation turned into max −z, and then shown as c_j − z_j, negates the value alone.
            let signs = [(false, false), (true, false), (true, true), (false, exercise.state().is_minimising())];
            for offset in 0..=line.cells.len().saturating_sub(columns.len()).min(MAX_SPARE) {
                matches.extend(signs.map(|signs| read(rank, columns, offset, signs)));
            }
        }
        let mut whole = Self { columns: columns.to_vec(), ..Self::default() };
        let mut ranks = 0;
        while let Some(at) = (0..matches.len()).min_by_key(|&at| -matches[at].1.score) {
            let (index, taken) = matches.remove(at);
            let Found { rank, line, .. } = *taken.cells.first()?;
            matches.retain(|(other, row)| *other != index && row.cells[0].rank != rank);
            ranks += usize::from(rank != Rank::Zj);
            whole.score += taken.score;
            let at = whole.cells.partition_point(|cell| cell.line <= line);
            whole.cells.splice(at..at, taken.cells);
        }
        (ranks > exercise.state().rows().count()).then_some(whole)
    }

    pub fn is_right(&self) -> bool {
        self.cells.iter().all(|cell| cell.right)
    }

    /// The first wrong cell in the order of work, and the slip behind it.
    pub(super) fn first_slip(&self, exercise: &Exercise) -> Option<(Spot, Slip)> {
        let wrong = self.cells.iter().filter(|cell| !cell.right).min_by_key(|cell| exercise.stage(cell.spot()))?;
        exercise.check(wrong.spot(), &wrong.text, wrong.negated, &|_| None).err().map(|slip| (wrong.spot(), slip))
    }
}

/// Reads one line as one row. `signs` says whether its entries, and its right side, are negated.
fn read(
    line: &Line,
    exercise: &Exercise,
    rank: Rank,
    columns: &[Option<Column>],
    offset: usize,
    signs: (bool, bool),
) -> Alignment {
    let state = exercise.state();
    let is_named = match rank {
        Rank::Constraint(row) => line.label == name(&state.form[state.tableau.basic(row)].name),
        _ => line.is_objective(),
    };
    let mut row = Alignment { score: 4 * i32::from(is_named), ..Alignment::default() };
    for (at, &column) in columns.iter().enumerate() {
        // A column that the method has dropped is the student's own affair.
        if column.is_some_and(|column| state.columns().all(|shown| shown != column)) {
            continue;
        }
        let (written, value) = (line.cells.get(offset + at), exercise.value(rank, column));
        let negated = if column.is_some() { signs.0 } else { signs.1 };
        let right =
            written.and_then(|cell| cell.entry.as_ref()).is_some_and(|entry| entry.is(&value.negated_if(negated)));
        // A zero says little about which row or pivot is meant, and a cell that the step changed says most.
        let weight = 1 + i32::from(!value.is_zero()) + 2 * i32::from(value != exercise.old(rank, column));
        row.score += if right { weight } else { -1 };
        let text = written.map(|cell| cell.text.clone()).unwrap_or_default();
        row.cells.push(Found { rank, column, line: line.number, text, negated, right });
    }
    row
}

/// The orders in which the columns may stand, the likeliest first.
fn orders(sheet: &Sheet, state: &State) -> Vec<Vec<Column>> {
    let form = &state.form;
    let still_basic = |&column: &Column| !form.is_artificial(column) || state.tableau.is_basic(column);
    let sets: [Vec<Column>; 3] =
        [state.columns().collect(), form.columns().collect(), state.columns().filter(still_basic).collect()];
    let by_kind = |slack, surplus, artificial| {
        move |kind| match kind {
            Kind::Decision(..) => 0,
            Kind::Slack(..) => slack,
            Kind::Surplus(_) => surplus,
            Kind::Artificial(_) => artificial,
        }
    };
    let by_row = |kind: Kind| kind.constraint().map_or(0, |constraint| constraint + 1);
    let keys: [&dyn Fn(Kind) -> usize; 5] =
        [&by_kind(1, 1, 2), &by_kind(3, 1, 2), &by_kind(2, 1, 2), &by_kind(1, 2, 3), &by_row];
    let mut orders: Vec<Vec<Column>> = Vec::new();
    for set in sets {
        let sorted = keys.map(|key| {
            let mut order = set.clone();
            order.sort_by_key(|&column| key(form[column].kind));
            order
        });
        for order in by_headings(sheet, state, &set).into_iter().chain(sorted) {
            if !orders.contains(&order) {
                orders.push(order);
            }
        }
    }
    orders
}

/// The order of the headings, if they name all these columns. Those without a name of their own stay in order.
fn by_headings(sheet: &Sheet, state: &State, columns: &[Column]) -> Option<Vec<Column>> {
    let position =
        |column: Column| sheet.headings.iter().position(|heading| *heading == name(&state.form[column].name));
    let mut named: Vec<Column> = columns.iter().copied().filter(|&column| position(column).is_some()).collect();
    named.sort_by_key(|&column| position(column));
    let mut named = named.into_iter();
    columns.iter().map(|&column| if position(column).is_some() { named.next() } else { Some(column) }).collect()
}
