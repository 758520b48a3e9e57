//! Works out which number of a pasted tableau is meant as which entry.
//!
//! Books differ in the order of the columns, the side of the right side, the columns before and after,
//! and the place and sign of the objective row. Each arrangement that the earlier tableaus leave open is scored,
//! and the best one is taken.

use super::conventions::{Conventions, NegatedCells};
use super::exercise::{ArithmeticSlip, CellId, Exercise, RowId};
use super::paste::{PastedCell, PastedLine, PastedTableau, name};
use crate::notation::math::in_name_order;
use crate::number::BigM;
use crate::simplex::{Column, ColumnKind, State};

/// A row's number or its cost, and the column of z, may come before the entries; ratios may follow.
const MAX_EXTRA_CELLS: usize = 2;

/// A pasted tableau, matched with the one that it should be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alignment {
    /// In the student's order, with `None` for the right side.
    pub columns: Vec<Option<Column>>,
    /// In the student's order.
    pub cells: Vec<AlignedCell>,
    pub(super) score: i32,
}

/// A pasted cell, and the entry of the tableau that it is matched with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AlignedCell {
    pub row_id: RowId,
    pub column: Option<Column>,
    /// The line of the pasted text, from 1.
    pub line: usize,
    /// Empty where the line ran out.
    pub text: String,
    /// Whether the student's book gives it the other sign.
    pub negated: bool,
    pub right: bool,
}

impl AlignedCell {
    pub fn cell_id(&self) -> CellId {
        CellId::Entry(self.row_id, self.column)
    }
}

/// A row as it should be.
struct ExpectedRow {
    row_id: RowId,
    name: String,
    /// Each column's value and weight, then the right side's. A column that the method has dropped has none.
    cells: Vec<Option<(BigM, i32)>>,
    /// For the objective row and the z_j row: the signs that it may have, and whether it must hold the value.
    signs: Vec<NegatedCells>,
    needs_value: bool,
}

/// One line, read as one row.
#[derive(Clone, Copy)]
struct RowMatch<'a> {
    line: &'a PastedLine,
    expected: &'a ExpectedRow,
    columns: &'a [Option<Column>],
    offset: usize,
    signs: NegatedCells,
}

impl Alignment {
    /// `None` if the pasted tableau has too few lines, or lines of the wrong length.
    pub(super) fn best(pasted: &PastedTableau, exercise: &Exercise, conventions: &Conventions) -> Option<Self> {
        let conventions = &conventions.binding(pasted, exercise.state());
        let plain = Self::of(pasted, exercise, conventions);
        if plain.as_ref().is_some_and(Self::is_right) {
            return plain;
        }
        // Finite-mathematics books put the objective's own column just before the right side, which ratios may follow.
        let trimmed =
            [2, 3].into_iter().filter_map(|back| pasted.without_unit_column(pasted.width().checked_sub(back)?));
        plain
            .into_iter()
            .chain(trimmed.filter_map(|pasted| Self::of(&pasted, exercise, conventions)))
            .min_by_key(|alignment| -alignment.score)
    }

    fn of(pasted: &PastedTableau, exercise: &Exercise, conventions: &Conventions) -> Option<Self> {
        let (length, state) = (pasted.width(), exercise.state());
        let row_ids = state.rows().map(RowId::Constraint).chain([RowId::Objective, RowId::Zj]);
        let expected_rows: Vec<ExpectedRow> =
            row_ids.map(|row_id| ExpectedRow::new(exercise, row_id, conventions)).collect();
        let mut best: Option<Self> = None;
        for order in column_orders(pasted, state) {
            let Some(extra_cells) =
                length.checked_sub(order.len() + 1).filter(|&extra_cells| extra_cells <= MAX_EXTRA_CELLS + 1)
            else {
                continue;
            };
            let entries: Vec<_> = order.into_iter().map(Some).collect();
            for columns in [[&entries[..], &[None]].concat(), [&[None], &entries[..]].concat()] {
                if !conventions.allows_order(&columns) {
                    continue;
                }
                for offset in 0..=extra_cells.min(MAX_EXTRA_CELLS) {
                    let (score, mut rows) = assign(row_matches(pasted, &expected_rows, (&columns, &entries), offset));
                    let has_every_row =
                        rows.iter().filter(|row| row.expected.row_id != RowId::Zj).count() + 1 == expected_rows.len();
                    if has_every_row && best.as_ref().is_none_or(|best| score > best.score) {
                        rows.sort_by_key(|row| row.line.number);
                        let cells = rows.iter().flat_map(RowMatch::aligned_cells).collect();
                        best = Some(Self { columns: columns.clone(), cells, score });
                    }
                }
            }
        }
        best
    }

    pub fn is_right(&self) -> bool {
        self.cells.iter().all(|cell| cell.right)
    }

    /// The first wrong cell in the order of work, and the slip behind it.
    pub(super) fn first_slip(&self, exercise: &Exercise) -> Option<(CellId, ArithmeticSlip)> {
        let wrong = self.cells.iter().filter(|cell| !cell.right).min_by_key(|cell| exercise.stage(cell.cell_id()))?;
        exercise.check(wrong.cell_id(), &wrong.text, wrong.negated, &|_| None).err().map(|slip| (wrong.cell_id(), slip))
    }

    /// Whether a row is right but for the sign of all its entries. One wrong sign alone is an ordinary slip.
    pub(super) fn has_flipped_row(&self, row_id: RowId, exercise: &Exercise) -> bool {
        let cells = || self.cells.iter().filter(|cell| cell.row_id == row_id);
        let is_flipped =
            |cell: &AlignedCell| exercise.check(cell.cell_id(), &cell.text, !cell.negated, &|_| None).is_ok();
        let is_unchanged_value = |cell: &AlignedCell| cell.column.is_none() && cell.right;
        cells().all(|cell| is_flipped(cell) || is_unchanged_value(cell))
            && cells().filter(|cell| !cell.right).count() > 1
    }
}

impl ExpectedRow {
    fn new(exercise: &Exercise, row_id: RowId, conventions: &Conventions) -> Self {
        let state = exercise.state();
        let mut cells = vec![None; state.form.unknowns.len() + 1];
        for column in state.columns().map(Some).chain([None]) {
            let value = exercise.value(row_id, column);
            // A zero says little about which row or pivot is meant, and a cell that the step changed says most.
            let weight = 1 + i32::from(!value.is_zero()) + 2 * i32::from(value != exercise.old(row_id, column));
            cells[column.map_or(state.form.unknowns.len(), |column| column.0)] = Some((value, weight));
        }
        let name = match row_id {
            RowId::Constraint(row) => name(&state.form[state.tableau.basic(row)].name),
            _ => String::new(),
        };
        Self {
            row_id,
            name,
            cells,
            signs: conventions.signs(row_id, state),
            needs_value: conventions.needs_value(row_id),
        }
    }
}

impl RowMatch<'_> {
    /// Each column with what is written for it, whether that is negated, and its weight if it is right.
    fn cells(&self) -> impl Iterator<Item = (Option<Column>, Option<&PastedCell>, bool, Option<i32>)> {
        self.columns.iter().enumerate().filter_map(|(at, &column)| {
            let (value, weight) =
                self.expected.cells[column.map_or(self.expected.cells.len() - 1, |column| column.0)].as_ref()?;
            let written = self.line.cells.get(self.offset + at);
            let negated = if column.is_some() { self.signs.entries } else { self.signs.rhs };
            let entry = written.and_then(|cell| cell.entry.as_ref());
            let right = entry.is_some_and(|entry| if negated { entry.is(&-value) } else { entry.is(value) });
            Some((column, written, negated, right.then_some(*weight)))
        })
    }

    fn score(&self) -> i32 {
        let is_named =
            self.line.is_objective() || (!self.expected.name.is_empty() && self.line.label == self.expected.name);
        4 * i32::from(is_named) + self.cells().map(|(.., weight)| weight.unwrap_or(-1)).sum::<i32>()
    }

    fn aligned_cells(&self) -> Vec<AlignedCell> {
        let aligned_cells = self.cells().map(|(column, written, negated, weight)| {
            let text = written.map(|cell| cell.text.clone()).unwrap_or_default();
            AlignedCell {
                row_id: self.expected.row_id,
                column,
                line: self.line.number,
                text,
                negated,
                right: weight.is_some(),
            }
        });
        aligned_cells.collect()
    }
}

/// Every way to match a line with a row, given the columns with and without the right side, and where they start.
fn row_matches<'a>(
    pasted: &'a PastedTableau,
    expected_rows: &'a [ExpectedRow],
    (columns, entries): (&'a [Option<Column>], &'a [Option<Column>]),
    offset: usize,
) -> Vec<RowMatch<'a>> {
    let mut row_matches = Vec::new();
    for line in &pasted.lines {
        let (is_zj, is_objective) = (line.label == "zj", line.is_objective());
        for expected in expected_rows.iter().filter(|expected| is_zj == (expected.row_id == RowId::Zj)) {
            let row_match = RowMatch {
                line,
                expected,
                columns,
                offset,
                signs: NegatedCells { entries: pasted.is_dictionary, rhs: false },
            };
            if matches!(expected.row_id, RowId::Constraint(_)) {
                if !is_objective {
                    row_matches.push(row_match);
                }
                continue;
            }
            // The objective row may lack its value, and has no cost beside it.
            let columns = if line.cells.len() < columns.len() && !expected.needs_value { entries } else { columns };
            for offset in 0..=line.cells.len().saturating_sub(columns.len()).min(MAX_EXTRA_CELLS) {
                row_matches.extend(expected.signs.iter().map(|&signs| RowMatch {
                    columns,
                    offset,
                    signs,
                    ..row_match
                }));
            }
        }
    }
    row_matches
}

/// Greedily gives each row its best line, the highest score first, and adds up the scores.
fn assign(row_matches: Vec<RowMatch<'_>>) -> (i32, Vec<RowMatch<'_>>) {
    let mut open: Vec<(i32, RowMatch<'_>)> =
        row_matches.into_iter().map(|row_match| (row_match.score(), row_match)).collect();
    let (mut total, mut taken) = (0, Vec::new());
    while let Some(&(score, best)) = open.iter().min_by_key(|(score, _)| -score) {
        open.retain(|(_, other)| other.expected.row_id != best.expected.row_id && !std::ptr::eq(other.line, best.line));
        total += score;
        taken.push(best);
    }
    (total, taken)
}

/// The orders in which the columns may stand, the likeliest first.
fn column_orders(pasted: &PastedTableau, state: &State) -> Vec<Vec<Column>> {
    let form = &state.form;
    let still_basic = |&column: &Column| !form.is_artificial(column) || state.tableau.is_basic(column);
    let sets: [Vec<Column>; 3] =
        [state.columns().collect(), form.columns().collect(), state.columns().filter(still_basic).collect()];
    let by_kind = |slack, surplus, artificial| {
        move |kind| match kind {
            ColumnKind::Decision(..) => 0,
            ColumnKind::Slack(..) => slack,
            ColumnKind::Surplus(_) => surplus,
            ColumnKind::Artificial(_) => artificial,
        }
    };
    let by_row = |kind: ColumnKind| kind.constraint().map_or(0, |constraint| constraint + 1);
    let keys: [&dyn Fn(ColumnKind) -> usize; 5] =
        [&by_kind(1, 1, 2), &by_kind(3, 1, 2), &by_kind(2, 1, 2), &by_kind(1, 2, 3), &by_row];
    // The model has its variables as they first appear, but a student may well write x2 before x3.
    let name_order = in_name_order(&form.model);
    let sets_by_name = sets.clone().map(|mut set| {
        set.sort_by_key(|&column| match form[column].kind {
            ColumnKind::Decision(variable, _) => name_order.iter().position(|&other| other == variable),
            _ => Some(name_order.len()),
        });
        set
    });
    let mut column_orders: Vec<Vec<Column>> = Vec::new();
    for set in sets.into_iter().chain(sets_by_name) {
        let sorted = keys.map(|key| {
            let mut order = set.clone();
            order.sort_by_key(|&column| key(form[column].kind));
            order
        });
        for order in by_headings(pasted, state, &set).into_iter().chain(sorted) {
            if !column_orders.contains(&order) {
                column_orders.push(order);
            }
        }
    }
    column_orders
}

/// The order of the headings, if they name all these columns. Those without a name of their own stay in order.
fn by_headings(pasted: &PastedTableau, state: &State, columns: &[Column]) -> Option<Vec<Column>> {
    let position =
        |column: Column| pasted.headings.iter().position(|heading| *heading == name(&state.form[column].name));
    let mut named: Vec<Column> = columns.iter().copied().filter(|&column| position(column).is_some()).collect();
    named.sort_by_key(|&column| position(column));
    let mut named = named.into_iter();
    columns.iter().map(|&column| if position(column).is_some() { named.next() } else { Some(column) }).collect()
}
