//! Finding a table's parts: the names above, the coefficients, and the relations beside them.

use std::ops::Range;

use super::cells::{self, CsvRecord, is_blank, is_number, is_text};
use super::totals::is_total;
use crate::formats::DiagnosticKind::Incomplete;
use crate::formats::draft::{is_one_of, span_of};
use crate::formats::{Diagnostic, MAX_TEXT_BYTES, ParseResult};
use crate::model::Relation;

const LABEL_HEADINGS: &str = "constraint constraints name row label resource # no";
const RELATION_HEADINGS: &str = "relation sign sense type op operator direction dir rel";
const RHS_HEADING: &str = "rhs r.h.s r.h.s.";

pub struct CsvLayout<'a> {
    /// The first row of the model itself; those above are titles and headings.
    pub body: usize,
    /// Each variable's column, and the cell that names it.
    pub variables: Vec<(usize, Option<&'a str>)>,
    pub labels: Option<usize>,
    pub relations: usize,
    /// The first cell of a column that stands among the variables but holds only words, such as units.
    pub text_column: Option<&'a str>,
    /// A column that only adds up each row, and its heading.
    pub total: Option<(usize, &'a str)>,
    /// The row that names the variables.
    pub heading: Option<usize>,
}

/// Moves relations and right sides behind the coefficients, if a heading shows that they stand elsewhere.
pub fn move_right_sides_last(records: &mut [CsvRecord]) {
    let sides = |(k, record): (usize, &CsvRecord)| {
        let rhs = record.cells.iter().position(|cell| is_one_of(cell, RHS_HEADING))?;
        Some((k, rhs))
    };
    let Some((heading, rhs)) = records.iter().enumerate().find_map(sides) else { return };
    let bare = |cell: &&str| cells::relation(cell).is_some_and(|(_, rest)| rest.is_empty());
    let mut constraints = records[heading + 1..].iter().filter(|record| is_number(record.cell(rhs)));
    let Some((row, relation)) = constraints.find_map(|row| Some((row, row.cells.iter().rposition(bare)?))) else {
        return;
    };
    if relation + 1 == rhs && row.cells[..relation].iter().any(|cell| is_number(cell)) {
        return;
    }
    let width = records[heading].cells.len();
    if relation < width && width * records.len() <= MAX_TEXT_BYTES {
        let order: Vec<_> = (0..width).filter(|&k| k != relation && k != rhs).chain([relation, rhs]).collect();
        for record in &mut records[heading..] {
            record.cells = order.iter().map(|&k| record.cell(k)).collect();
        }
    }
}

/// In `max,3,2` above `1,1,<=,4` only the objective has a name, which pushes its numbers one column along.
pub fn align_objective(records: &mut [CsvRecord], relations: usize) {
    let Some(constraint) = records.iter().find(|record| limit(record, relations).is_some()) else { return };
    if !is_number(constraint.cell(0)) || records.iter().any(|record| is_one_of(record.cell(0), LABEL_HEADINGS)) {
        return;
    }
    let is_offset =
        |record: &&mut CsvRecord| cells::sense(record.cell(0)).is_some() && is_number(record.cell(relations));
    if let Some(objective) = records.iter_mut().find(is_offset) {
        objective.cells[..=relations].rotate_left(1);
    }
}

/// The column of relations, if these rows are laid out as a table.
pub fn relation_column(records: &[CsvRecord]) -> Option<usize> {
    let in_constraint = |record: &CsvRecord| {
        let column = record.cells.iter().rposition(|cell| cells::relation(cell).is_some())?;
        let coefficients =
            record.cells[..column].iter().skip_while(|cell| is_blank(cell)).skip_while(|cell| is_text(cell));
        let is_plain =
            coefficients.clone().any(|cell| is_number(cell)) && !coefficients.clone().any(|cell| is_text(cell));
        (is_plain && limit(record, column).is_some_and(|(_, rhs)| is_number(rhs))).then_some(column)
    };
    // With no constraint to show it, the heading of the right sides does.
    let under_heading = |pair: &[CsvRecord]| {
        let column = pair[0].cells.iter().position(|cell| is_one_of(cell, RHS_HEADING))?.checked_sub(1)?;
        (pair[1].cell(column).is_empty() && is_number(pair[1].cell(1))).then_some(column)
    };
    records.iter().find_map(in_constraint).or_else(|| records.windows(2).find_map(under_heading))
}

/// A row's relation and right side, which may share a cell.
pub fn limit<'a>(record: &CsvRecord<'a>, column: usize) -> Option<(Relation, &'a str)> {
    let (relation, rest) = cells::relation(record.cell(column))?;
    Some((relation, if rest.is_empty() { record.cell(column + 1) } else { rest }))
}

impl<'a> CsvLayout<'a> {
    pub fn find(text: &str, records: &[CsvRecord<'a>], relations: usize) -> ParseResult<Self> {
        let has_numbers = |record: &&CsvRecord| {
            let cells = || record.cells.iter().take(relations).skip_while(|cell| is_blank(cell)).skip(1);
            limit(record, relations).is_some()
                || (cells().any(|cell| is_number(cell)) && !cells().any(|cell| is_text(cell)))
        };
        let first_constraint = records.iter().position(|record| limit(record, relations).is_some());
        let first_row = first_constraint.or_else(|| records.iter().position(|record| has_numbers(&record)));
        let heading =
            heading_row(&records[..first_row.unwrap_or(records.len())], first_row.map(|k| &records[k]), relations);
        let body =
            heading.map(|k| k + 1).or_else(|| records.iter().position(|record| has_numbers(&record))).unwrap_or(0);
        let rows: Vec<_> = records[body..].iter().filter(has_numbers).collect();
        let holds = |column: usize, test: fn(&str) -> bool| rows.iter().any(|row| test(row.cell(column)));
        let first = (0..relations).find(|&k| holds(k, |cell| !is_blank(cell))).unwrap_or(0);

        // A paste loses the empty corner cell when its leading tab is trimmed away.
        let last = relations.saturating_sub(1);
        let is_shifted = heading.is_some_and(|k| {
            let over_last = records[k].cell(last);
            let corner = records[k].cell(0);
            let name_is_over_labels = holds(0, is_text) && is_text(corner) && !is_one_of(corner, LABEL_HEADINGS);
            let last_has_no_name = over_last.is_empty() || is_one_of(over_last, RELATION_HEADINGS);
            name_is_over_labels && last_has_no_name && holds(last, is_number)
        });
        let name = |column: usize| Some(records[heading?].cell(column.checked_sub(is_shifted.into())?));
        let names_rows = |heading: &str| heading.is_empty() || is_one_of(heading, LABEL_HEADINGS);
        let labels = Some(first).filter(|&k| holds(k, is_text) || name(k).is_some_and(names_rows));

        let columns: Range<usize> = labels.map_or(first, |k| k + 1)..relations;
        // A sheet in blocks names its variables at the top, and its totals just above the constraints.
        let mut later_headings =
            records[body..first_row.unwrap_or(body).max(body)].iter().map(|record| record.cell(last));
        let total = match name(last) {
            Some("") => later_headings.rfind(|cell| is_text(cell)),
            name => name.filter(|name| is_total(name)),
        };
        let total = total.filter(|_| columns.len() > 1).map(|heading| (last, heading));
        let is_variable = |k: usize| holds(k, is_number) || (!holds(k, is_text) && name(k).is_some_and(is_text));
        let variables: Vec<_> = columns
            .clone()
            .filter(|&k| is_variable(k) && (k != last || total.is_none()))
            .map(|k| (k, name(k)))
            .collect();
        if let Some(&(column, _)) = variables.iter().find(|(_, name)| *name == Some("")) {
            let cell = rows.iter().map(|row| row.cell(column)).find(|cell| is_number(cell));
            let message = "This column has numbers but no heading.";
            return Err(Diagnostic::new(Incomplete, cell.map(|cell| span_of(text, cell)), message)
                .with_hint("Put its variable's name above it, or LHS if it only adds up each row."));
        }
        let text_column = columns
            .filter(|&k| !is_variable(k))
            .find_map(|k| rows.iter().map(|row| row.cell(k)).find(|cell| is_text(cell)));
        Ok(Self { body, variables, labels, relations, text_column, total, heading })
    }
}

/// Of the rows with no numbers, the one with the most different words over the first constraint's numbers. Titles,
/// groups and units have fewer. Among equals, one that stands above all numbers wins.
fn heading_row(records: &[CsvRecord], constraint: Option<&CsvRecord>, relations: usize) -> Option<usize> {
    let has_number = |record: &CsvRecord| record.cells.iter().take(relations).any(|cell| is_number(cell));
    let different_words = |record: &CsvRecord, from: usize| {
        let mut cells: Vec<_> = record.cells.iter().take(relations).skip(from).filter(|cell| !is_blank(cell)).collect();
        cells.retain(|cell| !cell.starts_with(['(', '[']) && cells::sign(cell).is_none());
        cells.sort();
        cells.dedup();
        cells.len()
    };
    let first_column =
        constraint.and_then(|row| row.cells.iter().position(|cell| is_text(cell))).filter(|&k| k < relations);
    let first_number = records.iter().position(has_number).unwrap_or(records.len());
    let is_heading = |&k: &usize| {
        let is_title = relations > 1 && records[k].cells[1..].iter().all(|cell| cell.is_empty());
        !is_title && !has_number(&records[k]) && different_words(&records[k], 0) > 0
    };
    let rank =
        |&k: &usize| (different_words(&records[k], first_column.map_or(0, |labels| labels + 1)), k < first_number);
    (0..records.len()).filter(is_heading).max_by_key(rank)
}

/// Whether a heading would be taken for something other than a name, unless an apostrophe came before it.
pub fn is_keyword(heading: &str) -> bool {
    is_total(heading) || is_one_of(heading, RHS_HEADING) || cells::sign(heading).is_some()
}

pub fn is_rhs(heading: &str) -> bool {
    is_one_of(heading, RHS_HEADING)
}

pub fn first_word(cell: &str) -> &str {
    cell.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()).unwrap_or("")
}
