//! Tells apart a table's rows of entries from what stands around them, and checks that they are of one length.

use super::headings::{has_names, is_body};
use super::vocabulary::{TableEdge, is_margin, is_value};
use crate::formats::DiagnosticKind::{Incomplete, TooLarge};
use crate::formats::draft::span_of;
use crate::formats::table::cells::{CsvRecord, is_number};
use crate::formats::{Diagnostic, ParseResult, Span, excerpt};
use crate::model::table::{MAX_TABLE_LINES, ProblemKind};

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
    /// The name of a last line that was taken for the demands by its length alone.
    pub assumed_demands: Option<&'a str>,
    /// The lines above the headings and below the totals, and the margins of a table that needs none.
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
        let first = (0..records.len()).find(|&k| is_body(&records[k..], kind)).ok_or_else(super::no_numbers)?;
        let mut body = records.split_off(first);
        let mut headings = records.pop_if(|record| !record.cells[record.cells.len() - 1].ends_with(':'));
        let has_edges = kind == ProblemKind::Transportation;
        let last_edge = body.iter().rposition(|row| edge_of(row).is_some() && is_value(row.cell(1)));
        if let Some(last) =
            last_edge.filter(|&last| has_edges && !body[last + 1..].iter().any(|row| is_value(row.cell(1))))
        {
            records.extend(body.split_off(last + 1));
        }

        let mut skipped: Vec<Span> = records.iter().map(|record| record.span(text)).collect();
        if !has_edges {
            skipped.extend(remove_margins(text, headings.as_mut(), &mut body));
        }

        if let [.., demands, last] = &body[..]
            && has_edges
            && edge_of(demands) == Some(TableEdge::Demand)
            && edge_of(last) == Some(TableEdge::Either)
        {
            skipped.extend(body.pop().map(|total| total.span(text)));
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
            skipped,
            assumed_demands: None,
        };
        layout.skipped.sort_by_key(|span| span.start);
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
}

impl<'a> NamedRow<'a> {
    fn new(text: &str, mut record: CsvRecord<'a>, is_named: bool) -> Self {
        let span = record.span(text);
        let name = if is_named { record.cells.remove(0) } else { "" };
        Self { name, values: record.cells, span }
    }
}

/// Takes away a last row or column of totals, minima or maxima, and gives the places of what it took.
fn remove_margins(text: &str, headings: Option<&mut CsvRecord>, body: &mut Vec<CsvRecord>) -> Vec<Span> {
    let has_other_rows = body.len() > 1;
    let last_row = body.pop_if(|row| has_other_rows && is_margin(row.cells[0]));
    let mut cells = Vec::new();
    if let Some(headings) = headings
        && body.iter().all(|row| row.cells.len() > 2)
    {
        // Parted at every space, `Row min` is two cells.
        while headings.cells.len() > 1 && headings.cells.last().is_some_and(|last| is_margin(last)) {
            cells.splice(..0, headings.cells.pop());
        }
        if !cells.is_empty() {
            cells.extend(body.iter_mut().filter_map(|row| row.cells.pop()));
        }
    }
    cells.into_iter().map(|cell| span_of(text, cell)).chain(last_row.map(|row| row.span(text))).collect()
}

fn edge_of(row: &CsvRecord) -> Option<TableEdge> {
    TableEdge::named_by(row.cells[0])
}

pub fn numbers(count: usize) -> String {
    if count == 1 { "1 number".into() } else { format!("{count} numbers") }
}
