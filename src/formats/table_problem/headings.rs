//! Tells a table's headings and names from its entries.

use super::layout::TableLayout;
use super::split::{by_gaps, counts_from_one};
use super::vocabulary::{TableEdge, is_corner_word, is_value};
use crate::formats::DiagnosticKind::Syntax;
use crate::formats::table::cells::{CsvRecord, is_number};
use crate::formats::{Diagnostic, ParseResult};
use crate::model::table::ProblemKind;

impl<'a> TableLayout<'a> {
    pub fn take_headings(&mut self, headings: &CsvRecord<'a>, has_total_column: bool) -> ParseResult<()> {
        let span = headings.span(self.text);
        let has_corner = self.rows.iter().any(|row| !row.name.is_empty());
        for mut names in [headings.cells.clone(), by_gaps(&self.text[span.clone()])] {
            let is_one_too_many = |names: &[&str]| names.len() == self.columns() + 1 + usize::from(has_corner);
            let names_total = names.last().is_some_and(|last| TableEdge::named_by(last).is_some());
            if has_total_column && (names_total || is_one_too_many(&names)) {
                names.pop();
            }
            if has_corner && names.len() == self.columns() + 1 && !are_in_series(names[0], names[1]) {
                self.corner = names.remove(0);
            }
            if names.len() == self.columns() && !(has_corner && names[0].is_empty()) {
                self.column_names = names;
                return Ok(());
            }
        }
        let message =
            format!("The rows have numbers for {} columns, and these headings do not fit them.", self.columns());
        let hint = "Give each column one name. If a name has a space, part all cells by commas. Begin a remark with #.";
        Err(Diagnostic::new(Syntax, span, message).with_hint(hint))
    }
}

/// `J1` and `J2`, or `A` and `B`.
fn are_in_series(first: &str, second: &str) -> bool {
    let [first_stem, second_stem] = [first, second].map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
    (first_stem == second_stem && first_stem != first) || (first.len() == 1 && second.len() == 1 && !is_number(second))
}

/// Whether the first of these rows is a row of entries, and not of headings or of prose.
pub fn is_body(rows: &[CsvRecord], kind: ProblemKind) -> bool {
    let cells = &rows[0].cells;
    let is_named = !is_value(cells[0]);
    let after_name = &cells[usize::from(is_named)..];
    let values = after_name.iter().filter(|cell| is_value(cell)).count();
    let is_as_long_as_next = rows.get(1).is_some_and(|next| next.cells.len() == cells.len());
    let has_entries = match after_name.iter().any(|cell| is_number(cell)) {
        // A row with a mistyped number must not pass for headings.
        true => 2 * values > after_name.len() || is_as_long_as_next,
        false => values > 0 && values == after_name.len(),
    };
    if !has_entries || TableEdge::named_by(cells[cells.len() - 1]).is_some() {
        return false;
    }
    let Some(next) = rows.get(1) else { return true };
    if cells[0].is_empty() && !next.cells[0].is_empty() {
        return false;
    }
    // Books often number their columns, and such headings look like a row whose entries are 1, 2, 3.
    let has_corner = is_named && !are_in_series(cells[0], next.cells[0]);
    let leaves_a_square = kind == ProblemKind::Assignment && after_name.len() > 2 && after_name.len() == rows.len() - 1;
    let numbers_its_rows = counts_from_one(rows[1..].iter().take(2).map(|row| row.cells[0]));
    let is_heading = match has_corner {
        true => is_corner_word(cells[0]) || leaves_a_square || numbers_its_rows,
        false => !is_named && next.cells.len() > cells.len(),
    };
    !(is_heading && counts_from_one(after_name.iter().copied()))
}

/// Whether the first cell of each row is its name.
pub fn has_names(body: &[CsvRecord], headings: Option<&CsvRecord>, has_total_column: bool) -> bool {
    let first_cells = || body.iter().map(|row| row.cells[0]);
    let is_name = |cell: &str| !cell.is_empty() && !is_value(cell);
    // `X` forbids a cell, but it is also a usual name for a table's only row.
    let is_lone_x = first_cells().eq(["X"]);
    if first_cells().any(is_name) || is_lone_x {
        return true;
    }
    let Some(headings) = headings else { return false };
    let names_total = TableEdge::named_by(headings.cells[headings.cells.len() - 1]).is_some();
    let width = headings.cells.len() + usize::from(has_total_column && !names_total);
    let has_own_corner = !is_value(headings.cells[0]) && is_number(headings.cell(1));
    let is_numbered = counts_from_one(first_cells().take(2));
    headings.cells[0].is_empty() || (is_numbered && (has_own_corner || body[0].cells.len() > width))
}
