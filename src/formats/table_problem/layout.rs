//! Tells apart a table's headings, names, entries and totals, and names each fault in its place.

use super::split::{by_gaps, counts_from_one};
use super::vocabulary::{TableEdge, is_forbidden_mark, is_value};
use crate::formats::DiagnosticKind::{Incomplete, Syntax, TooLarge};
use crate::formats::table::cells::{CsvRecord, is_number};
use crate::formats::{Diagnostic, ParseResult, Span, excerpt};
use crate::model::table::{MAX_TABLE_LINES, ProblemKind};
use crate::number::Fraction;

/// Every row has one entry for each column. No cell has been read as a number yet.
pub struct TableLayout<'a> {
    pub text: &'a str,
    pub kind: ProblemKind,
    pub corner: &'a str,
    /// Empty if the text has none.
    pub column_names: Vec<&'a str>,
    pub rows: Vec<NamedRow<'a>>,
    /// One total for each row, and one for each column. Both are empty unless it is a transportation table.
    pub row_totals: Vec<&'a str>,
    pub column_totals: Vec<&'a str>,
    /// Whether the rows are the destinations.
    pub is_transposed: bool,
    /// The lines above the headings and below the totals.
    pub skipped: Vec<Span>,
}

pub struct NamedRow<'a> {
    /// Empty if the text has none.
    pub name: &'a str,
    pub values: Vec<&'a str>,
    pub span: Span,
}

impl<'a> TableLayout<'a> {
    pub fn find(text: &'a str, mut records: Vec<CsvRecord<'a>>, kind: ProblemKind) -> ParseResult<Self> {
        let first = (0..records.len()).find(|&k| is_body(&records[k..])).ok_or_else(super::no_numbers)?;
        let mut body = records.split_off(first);
        let headings = records.pop_if(|record| !record.cells[record.cells.len() - 1].ends_with(':'));
        let has_edges = kind == ProblemKind::Transportation;
        let last_edge = body.iter().rposition(|row| edge_of(row).is_some() && is_value(row.cell(1)));
        if let Some(last) =
            last_edge.filter(|&last| has_edges && !body[last + 1..].iter().any(|row| is_value(row.cell(1))))
        {
            records.extend(body.split_off(last + 1));
        }

        let mut edge_rows = Vec::new();
        while has_edges && edge_rows.len() < 2 && body.len() > 1 {
            let Some(row) = body.pop_if(|row| edge_of(row).is_some()) else { break };
            edge_rows.push((edge_of(&row), NamedRow::new(text, row, true)));
        }
        let has_total_column = has_edges && edge_rows.len() < 2;
        let has_names = has_names(&body, headings.as_ref(), has_total_column);
        if has_edges && edge_rows.is_empty() && body.len() > 1 {
            let last = body.remove(body.len() - 1);
            let is_named = !is_number(last.cells[0]);
            edge_rows.push((None, NamedRow::new(text, last, is_named)));
        }
        let mut layout = Self {
            text,
            kind,
            corner: "",
            column_names: Vec::new(),
            rows: body.into_iter().map(|row| NamedRow::new(text, row, has_names)).collect(),
            row_totals: Vec::new(),
            column_totals: Vec::new(),
            is_transposed: false,
            skipped: records.iter().map(|record| record.span(text)).collect(),
        };
        layout.check_size(has_total_column)?;
        layout.check_lengths(headings.as_ref(), edge_rows.first().map(|(_, row)| row), has_total_column)?;
        if has_edges {
            layout.take_totals(edge_rows, headings.as_ref())?;
        }
        if let Some(headings) = headings {
            layout.take_headings(&headings, has_total_column)?;
        }
        Ok(layout)
    }

    /// The words around the table, which may say what its numbers are.
    pub fn captions(&self) -> impl Iterator<Item = &str> {
        self.skipped.iter().map(|span| &self.text[span.clone()]).chain([self.corner])
    }

    pub fn columns(&self) -> usize {
        self.rows[0].values.len()
    }

    fn check_size(&self, has_total_column: bool) -> ParseResult<()> {
        let too_wide = self.rows.iter().find(|row| row.values.len() > MAX_TABLE_LINES + usize::from(has_total_column));
        let (row, lines) = match (self.rows.get(MAX_TABLE_LINES), too_wide) {
            (Some(row), _) => (row, "rows"),
            (None, Some(row)) => (row, "columns"),
            (None, None) => return Ok(()),
        };
        let message =
            format!("This table has more than {MAX_TABLE_LINES} {lines}, which is the most that Pivotlab solves.");
        Err(Diagnostic::new(TooLarge, row.span.clone(), message))
    }

    /// The right length is the one that most rows have. The headings and the demands have a vote too.
    fn check_lengths(
        &self,
        headings: Option<&CsvRecord>,
        totals: Option<&NamedRow>,
        has_total_column: bool,
    ) -> ParseResult<()> {
        let heading_count = headings.map(|row| row.cells.iter().filter(|cell| !cell.is_empty()).count());
        let by_totals = totals.filter(|_| has_total_column).map(|totals| totals.values.len() + 1);
        let votes = |length: usize| {
            let rows = self.rows.iter().filter(|row| row.values.len() == length).count();
            2 * rows + usize::from(heading_count == Some(length)) + usize::from(by_totals == Some(length))
        };
        let length =
            self.rows.iter().rev().map(|row| row.values.len()).max_by_key(|&length| votes(length)).unwrap_or(0);
        let Some((position, row)) = self.rows.iter().enumerate().find(|(_, row)| row.values.len() != length) else {
            return if length == 0 { Err(super::no_numbers()) } else { Ok(()) };
        };
        let name =
            if row.name.is_empty() { format!("Row {}", position + 1) } else { format!("“{}”", excerpt(row.name)) };
        let lacks_one = has_total_column && row.values.len() + 1 == length;
        let cause = if lacks_one { " A cost or its supply is missing." } else { "" };
        let message = format!("{name} has {}, but it needs {length}.{cause}", numbers(row.values.len()));
        let hint = match (self.kind, has_total_column) {
            (ProblemKind::Game, _) => "Each row has one payoff for each column.",
            (_, true) => "Each row has one number for each destination, and then its supply. M forbids a route.",
            (_, false) => "Each row has one number for each column. M forbids a cell.",
        };
        Err(Diagnostic::new(Incomplete, row.span.clone(), message).with_hint(hint))
    }

    /// `edge_rows` are the last line and, if the supplies have a line of their own too, the one before it.
    fn take_totals(
        &mut self,
        mut edge_rows: Vec<(Option<TableEdge>, NamedRow<'a>)>,
        headings: Option<&CsvRecord>,
    ) -> ParseResult<()> {
        let last_heading = headings.and_then(|row| TableEdge::named_by(row.cells.last()?));
        if let Some(position) = edge_rows.iter().position(|(edge, _)| *edge == Some(TableEdge::Supply))
            && edge_rows.len() == 2
        {
            let (_, supplies) = edge_rows.remove(position);
            if supplies.values.len() != self.rows.len() {
                return Err(wrong_total_count(&supplies, "supply", self.rows.len(), "sources"));
            }
            self.row_totals = supplies.values;
        }
        let Some((edge, mut totals)) = edge_rows.pop() else { return Err(no_demands(&self.rows[self.rows.len() - 1])) };
        if let Some((_, second)) = edge_rows.pop() {
            return Err(Diagnostic::new(Syntax, second.span, "This is a second line of totals.").with_hint("Keep one."));
        }
        self.is_transposed = edge == Some(TableEdge::Supply) && last_heading == Some(TableEdge::Demand);
        if self.row_totals.is_empty() {
            let is_full_length = totals.values.len() == self.columns();
            if edge == Some(TableEdge::Supply) && !self.is_transposed {
                return Err(no_demands(&totals));
            } else if self.columns() == 1 || (is_full_length && edge.is_some() && !self.ends_with_grand_total(&totals))
            {
                return Err(self.no_supplies_or_extra_demand(&totals, headings));
            } else if is_full_length && !self.ends_with_grand_total(&totals) {
                return Err(no_demands(&totals));
            }
            totals.values.pop_if(|_| is_full_length);
            self.row_totals = self.rows.iter_mut().filter_map(|row| row.values.pop()).collect();
        }
        if totals.values.len() != self.columns() {
            let (total, lines) = if self.is_transposed { ("supply", "sources") } else { ("demand", "destinations") };
            return Err(wrong_total_count(&totals, total, self.columns(), lines));
        }
        self.column_totals = totals.values;
        Ok(())
    }

    /// Whether the last cell of the totals' line is the sum of either edge, or holds both, as in `50/60`.
    fn ends_with_grand_total(&self, totals: &NamedRow) -> bool {
        // Separators of thousands and decimal marks are the same in all cells, so the digits alone will do.
        let digits = |cell: &str| cell.replace(|c: char| !c.is_ascii_digit() && c != '.', "").parse::<Fraction>().ok();
        let Some((last, others)) = totals.values.split_last() else { return false };
        let along_row: Option<Fraction> = others.iter().map(|cell| digits(cell)).sum();
        let along_column = self.rows.iter().map(|row| digits(row.values.last()?)).sum();
        last.split(['/', '\\'])
            .map(digits)
            .all(|total| total.is_some() && (total == along_row || total == along_column))
    }

    fn no_supplies_or_extra_demand(&self, totals: &NamedRow, headings: Option<&CsvRecord>) -> Diagnostic {
        let names_supply = |row: &&CsvRecord| row.cells.last().is_some_and(|last| TableEdge::named_by(last).is_some());
        let heading_count =
            headings.filter(names_supply).map(|row| row.cells.iter().filter(|cell| !cell.is_empty()).count());
        if heading_count == Some(self.columns()) && self.columns() > 1 {
            return wrong_total_count(totals, "demand", self.columns() - 1, "destinations");
        }
        Diagnostic::new(Incomplete, self.rows[0].span.clone(), "The supplies are missing.")
            .with_hint("End each row with its supply, after its costs.")
    }

    fn take_headings(&mut self, headings: &CsvRecord<'a>, has_total_column: bool) -> ParseResult<()> {
        let span = headings.span(self.text);
        let has_corner = self.rows.iter().any(|row| !row.name.is_empty());
        for mut names in [headings.cells.clone(), by_gaps(&self.text[span.clone()])] {
            let is_one_too_many = |names: &[&str]| names.len() == self.columns() + 1 + usize::from(has_corner);
            let names_total = names.last().is_some_and(|last| TableEdge::named_by(last).is_some());
            if has_total_column && (names_total || is_one_too_many(&names)) {
                names.pop();
            }
            if has_corner && names.len() == self.columns() + 1 {
                self.corner = names.remove(0);
            }
            if names.len() == self.columns() && !(has_corner && names[0].is_empty()) {
                self.column_names = names;
                return Ok(());
            }
        }
        let message = format!("The table has {} columns to name, and this line does not fit them.", self.columns());
        let hint = "Give each column one name. If a name has a space, part all cells by commas. Begin a remark with #.";
        Err(Diagnostic::new(Syntax, span, message).with_hint(hint))
    }
}

impl<'a> NamedRow<'a> {
    fn new(text: &str, mut record: CsvRecord<'a>, is_named: bool) -> Self {
        let span = record.span(text);
        let name = if is_named { record.cells.remove(0) } else { "" };
        Self { name, values: record.cells, span }
    }
}

fn edge_of(row: &CsvRecord) -> Option<TableEdge> {
    TableEdge::named_by(row.cells[0])
}

/// Whether the first of these rows is a row of entries, and not of headings or of prose.
fn is_body(rows: &[CsvRecord]) -> bool {
    let cells = &rows[0].cells;
    let after_name = if is_value(cells[0]) { &cells[..] } else { &cells[1..] };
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
    // Books often number their columns.
    let Some(next) = rows.get(1) else { return true };
    let has_own_corner = !is_value(cells[0]) && counts_from_one(rows[1..].iter().take(2).map(|row| row.cells[0]));
    let lacks_corner = is_value(cells[0]) && next.cells.len() > cells.len();
    !(cells[0].is_empty() && !next.cells[0].is_empty()
        || counts_from_one(after_name.iter().copied()) && (has_own_corner || lacks_corner))
}

/// Whether the first cell of each row is its name.
fn has_names(body: &[CsvRecord], headings: Option<&CsvRecord>, has_total_column: bool) -> bool {
    let first_cells = || body.iter().map(|row| row.cells[0]);
    if first_cells().any(|cell| !cell.is_empty() && !is_number(cell) && !is_forbidden_mark(cell)) {
        return true;
    }
    let Some(headings) = headings else { return false };
    let names_total = TableEdge::named_by(headings.cells[headings.cells.len() - 1]).is_some();
    let width = headings.cells.len() + usize::from(has_total_column && !names_total);
    let has_own_corner = !is_value(headings.cells[0]) && is_number(headings.cell(1));
    let is_numbered = counts_from_one(first_cells().take(2));
    headings.cells[0].is_empty() || (is_numbered && (has_own_corner || body[0].cells.len() > width))
}

fn numbers(count: usize) -> String {
    if count == 1 { "1 number".into() } else { format!("{count} numbers") }
}

fn no_demands(last: &NamedRow) -> Diagnostic {
    Diagnostic::new(Incomplete, last.span.clone(), "The demands are missing after this line.")
        .with_hint("Add a last line that begins with “demand”, and has one number for each destination.")
}

fn wrong_total_count(totals: &NamedRow, total: &str, needed: usize, lines: &str) -> Diagnostic {
    let message = format!("The {total} line has {}, but it needs {needed}.", numbers(totals.values.len()));
    Diagnostic::new(Incomplete, totals.span.clone(), message).with_hint(format!("Give one for each of the {lines}."))
}
