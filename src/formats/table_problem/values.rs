//! Reads the names and numbers of a table whose layout is known.

use super::layout::TableLayout;
use super::vocabulary::{is_forbidden_mark, payoff_pair};
use crate::formats::DiagnosticKind::{
    Duplicate, Ignored, Incomplete, InvalidNumber, NoVariables, Rewritten, TooLarge, Unsupported,
};
use crate::formats::diagnostic::quote_some;
use crate::formats::draft::span_of;
use crate::formats::table::cells::{self, Numbers, is_number};
use crate::formats::{Diagnostic, ParseResult, excerpt};
use crate::model::Sense;
use crate::model::table::{CellGrid, CellIndex, PerLine, ProblemKind, TableLine, TableProblem};
use crate::number::Fraction;

const MAX_NAME_LENGTH: usize = 60;

impl TableLayout<'_> {
    /// Keeps the row player's payoff of each pair, if every cell of a game is a pair.
    ///
    /// `1,5` is a decimal, unless some cell can only be a pair, or every cell adds up to 0 as one.
    pub fn take_first_payoffs(&mut self, notes: &mut Vec<Diagnostic>) -> ParseResult<()> {
        let written = || self.rows.iter().flat_map(|row| &row.values);
        let is_opposite = |[first, second]: [&str; 2]| {
            let [first_size, second_size] = [first, second].map(|payoff| payoff.trim_start_matches(['-', '−', '+']));
            let is_negative = |payoff: &str| payoff.starts_with(['-', '−']);
            first_size == second_size && (first_size == "0" || is_negative(first) != is_negative(second))
        };
        let is_zero_sum = |cell: &str| payoff_pair(cell).is_some_and(is_opposite);
        let has_clear_pair = written().any(|cell| payoff_pair(cell).is_some() && !is_number(cell));
        if self.kind != ProblemKind::Game || !(has_clear_pair || written().all(|cell| is_zero_sum(cell))) {
            return Ok(());
        }
        if let Some(cell) = written().find(|cell| !is_zero_sum(cell)) {
            let message = format!("“{}” is not a pair of payoffs that add up to 0.", excerpt(cell));
            let hint = "Pivotlab solves zero-sum games. Write the row player’s payoff alone.";
            return Err(Diagnostic::new(Unsupported, span_of(self.text, cell), message).with_hint(hint));
        }
        for cell in self.rows.iter_mut().flat_map(|row| &mut row.values) {
            *cell = payoff_pair(cell).map_or(*cell, |[first, _]| first);
        }
        notes.push(Diagnostic::new(Rewritten, None, "The first number of each pair is the row player’s payoff."));
        Ok(())
    }

    pub fn problem(&self, sense: Sense, delimiter: u8, notes: &mut Vec<Diagnostic>) -> ParseResult<TableProblem> {
        let written = self.rows.iter().flat_map(|row| &row.values).chain(&self.row_totals).chain(&self.column_totals);
        let numbers = Numbers::infer(self.text, written.copied().collect(), delimiter, notes)?;
        let mut entries = CellGrid::from_fn(self.rows.len(), self.columns(), |_| None);
        for cell in entries.indexes() {
            entries[cell] = self.entry(&numbers, cell)?;
        }
        if entries.indexes().all(|cell| entries[cell].is_none()) {
            return Err(Diagnostic::new(
                NoVariables,
                self.rows[0].span.clone(),
                "Every cell of this table is forbidden.",
            ));
        }
        let mut names = entries.per_line(|line| self.name(line));
        let mut totals = entries.per_line(|_| Fraction::ONE);
        for line in entries.lines() {
            self.check_name(&names, line)?;
            if self.kind == ProblemKind::Transportation {
                totals[line] = self.total(&numbers, line, &names[line])?;
            }
        }
        if self.is_transposed {
            let turned = |cell: CellIndex| entries[CellIndex::new(cell.column, cell.row)].clone();
            entries = CellGrid::from_fn(entries.columns(), entries.rows(), turned);
            std::mem::swap(&mut names.rows, &mut names.columns);
            std::mem::swap(&mut totals.rows, &mut totals.columns);
        }
        notes.extend(self.notes());
        Ok(TableProblem { kind: self.kind, sense, names, entries, totals })
    }

    fn notes(&self) -> Vec<Diagnostic> {
        let mut notes = Vec::new();
        if self.is_transposed {
            notes.push(Diagnostic::new(Rewritten, None, "The table is turned, so that its sources are the rows."));
        }
        if let Some(name) = self.assumed_demands {
            let message = format!("The last line, “{}”, is read as the demands.", excerpt(name));
            notes.push(Diagnostic::new(Rewritten, span_of(self.text, name), message));
        }
        let is_dash = |cell: &&&str| !cell.is_empty() && cells::is_blank(cell);
        if let Some(dash) = self.rows.iter().flat_map(|row| &row.values).find(is_dash) {
            let message = "A dash is read as a forbidden cell. Write 0 for one that costs nothing.";
            notes.push(Diagnostic::new(Rewritten, span_of(self.text, dash), message));
        }
        if let Some(first) = self.skipped.first() {
            let message = format!("Not part of the table: {}", quote_some(self.text, &self.skipped));
            notes.push(Diagnostic::new(Ignored, first.clone(), message));
        }
        notes
    }

    fn entry(&self, numbers: &Numbers, cell: CellIndex) -> ParseResult<Option<Fraction>> {
        let written = self.rows[cell.row].values[cell.column];
        let is_game = self.kind == ProblemKind::Game;
        if is_number(written) {
            return numbers.value(written).map(Some);
        }
        if is_forbidden_mark(written) && !is_game {
            return Ok(None);
        }
        let hint =
            if is_game { "Each cell of a game holds a number." } else { "Write a number, or M to forbid the cell." };
        let [row, column] = cell.lines().map(|line| excerpt(&self.name(line)));
        let fault = match written {
            "" => {
                let message = format!("Row {row} has an empty cell in column {column}.");
                Diagnostic::new(Incomplete, self.rows[cell.row].span.clone(), message)
            }
            _ => {
                let message = format!("“{}”, in row {row} and column {column}, is not a number.", excerpt(written));
                Diagnostic::new(InvalidNumber, span_of(self.text, written), message)
            }
        };
        Err(fault.with_hint(hint))
    }

    fn total(&self, numbers: &Numbers, line: TableLine, name: &str) -> ParseResult<Fraction> {
        let written = if line.is_row() { &self.row_totals } else { &self.column_totals }[line.index()];
        let total = if self.is_source(line) { "supply" } else { "demand" };
        let fault = |kind, cause: &str| {
            let message = format!("The {total} of {} {cause}.", excerpt(name));
            Diagnostic::new(kind, span_of(self.text, written), message)
                .with_hint(format!("A {total} is a number, 0 or more."))
        };
        match written {
            "" => Err(fault(Incomplete, "is missing")),
            _ if !is_number(written) => Err(fault(InvalidNumber, "is not a number")),
            _ => Some(numbers.value(written)?)
                .filter(|total| !total.is_negative())
                .ok_or_else(|| fault(InvalidNumber, "is negative")),
        }
    }

    fn is_source(&self, line: TableLine) -> bool {
        line.is_row() != self.is_transposed
    }

    fn written_name(&self, line: TableLine) -> &str {
        match line {
            TableLine::Row(row) => self.rows[row].name,
            TableLine::Column(column) => self.column_names.get(column).copied().unwrap_or_default(),
        }
    }

    fn name(&self, line: TableLine) -> String {
        let name = cells::name(self.written_name(line).trim_end_matches(':').trim_matches('*'));
        let usual = if self.is_source(line) { TableLine::Row(line.index()) } else { TableLine::Column(line.index()) };
        // A bare number would be taken for an amount in the coach's sentences.
        let is_position = name.parse() == Ok(line.index() + 1);
        if name.is_empty() || is_position { self.kind.default_name(usual) } else { name.replace(char::is_control, " ") }
    }

    fn check_name(&self, names: &PerLine<String>, line: TableLine) -> ParseResult<()> {
        let (name, written) = (&names[line], self.written_name(line));
        let span = (!written.is_empty()).then(|| span_of(self.text, written));
        if name.chars().count() > MAX_NAME_LENGTH {
            return Err(Diagnostic::new(
                TooLarge,
                span,
                format!("This name has more than {MAX_NAME_LENGTH} characters."),
            ));
        }
        if names.side_of(line)[..line.index()].contains(name) {
            let lines = if line.is_row() { "rows" } else { "columns" };
            let message = format!("Two {lines} are called “{}”.", excerpt(name));
            return Err(Diagnostic::new(Duplicate, span, message).with_hint("Give each a name of its own."));
        }
        Ok(())
    }
}
