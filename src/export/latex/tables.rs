//! Tables as `tabular`, cut and wrapped so that they stay legible on paper.

use std::ops::Range;

use super::Latex;
use crate::export::text;
use crate::notation::{Align, Cell, Mark, Numerals, Table, TableKind};

/// About this many characters fill a line.
const LINE_WIDTH: usize = 88;
/// A table up to this wide is shrunk to fit; a wider one is cut into groups of columns.
const MAX_TABLE_WIDTH: usize = 140;
const ROWS_PER_PAGE: usize = 28;
/// A column wider than this wraps.
const MAX_COLUMN_WIDTH: usize = 36;
/// The room between two columns.
const COLUMN_GAP: usize = 3;

/// Each part repeats the heading rows, and the columns up to the one that names the rows.
pub fn in_page_sized_parts(table: &Table, numerals: Numerals) -> Vec<Table> {
    let widths = widths(table, numerals);
    let heading_columns =
        table.rows.first().and_then(|row| row.iter().take(2).rposition(|cell| cell.heading)).map_or(0, |k| k + 1);
    let mut groups: Vec<Range<usize>> = Vec::new();
    let mut used = 0;
    for (k, width) in widths.iter().enumerate().skip(heading_columns) {
        used += width.min(&MAX_COLUMN_WIDTH) + COLUMN_GAP;
        match groups.last_mut() {
            Some(group) if used <= MAX_TABLE_WIDTH => group.end = k + 1,
            _ => {
                groups.push(k..k + 1);
                used = width.min(&MAX_COLUMN_WIDTH) + COLUMN_GAP;
            }
        }
    }
    if groups.is_empty() || table.rows.is_empty() {
        return vec![table.clone()];
    }
    let part = |rows: &[Vec<Cell>], group: &Range<usize>| {
        let cut =
            |row: &Vec<Cell>| (0..heading_columns).chain(group.clone()).filter_map(|k| row.get(k).cloned()).collect();
        Table { kind: table.kind, head: table.head.iter().map(cut).collect(), rows: rows.iter().map(cut).collect() }
    };
    // A wrapped row takes several lines of the page.
    let lines_per_row = widths.iter().map(|width| width.div_ceil(LINE_WIDTH / 2)).fold(1, usize::max);
    let pages = table.rows.chunks((ROWS_PER_PAGE / lines_per_row).max(1));
    pages
        .flat_map(|rows| groups.iter().map(move |group| (rows, group)))
        .map(|(rows, group)| part(rows, group))
        .collect()
}

/// In characters, with a fraction counted as stacked.
fn widths(table: &Table, numerals: Numerals) -> Vec<usize> {
    let width = |cell: &Cell| {
        let text = text::words(&cell.in_one_line(), numerals);
        text.split(' ')
            .map(|word| word.split('/').map(|part| part.chars().count()).max().unwrap_or(0) + 1)
            .sum::<usize>()
            - 1
    };
    let mut widths = Vec::new();
    for row in table.head.iter().chain(&table.rows) {
        widths.resize(widths.len().max(row.len()), 0);
        for (widest, cell) in widths.iter_mut().zip(row) {
            *widest = width(cell).max(*widest);
        }
    }
    widths
}

impl Latex {
    pub fn tabular(&self, table: &Table) -> String {
        let rows: Vec<&Vec<Cell>> = table.head.iter().chain(&table.rows).collect();
        if rows.iter().all(|row| row.is_empty()) {
            return String::new();
        }
        let mut body = String::new();
        for (r, row) in rows.iter().enumerate() {
            let below_head = r == table.head.len() && table.kind != TableKind::Matrix;
            if r > 0 && (below_head || row.iter().any(|cell| cell.rule_above)) {
                body += "\\hline\n";
            }
            body += &row.iter().map(|cell| self.cell(cell)).collect::<Vec<_>>().join(" & ");
            body += " \\\\\n";
        }
        let tabular = format!("\\begin{{tabular}}{{{}}}\n{body}\\end{{tabular}}", self.columns(table));
        let (open, close) = if table.kind == TableKind::Matrix { ("$\\left[", "\\right]$") } else { ("", "") };
        format!("{{\\renewcommand{{\\arraystretch}}{{1.35}}%\n{open}{tabular}{close}}}")
    }

    fn columns(&self, table: &Table) -> String {
        let widths = widths(table, self.numerals);
        let wrapping = widths.iter().filter(|&&width| width > MAX_COLUMN_WIDTH).count();
        let taken: usize =
            widths.iter().filter(|&&width| width <= MAX_COLUMN_WIDTH).map(|width| width + COLUMN_GAP).sum();
        let room = (LINE_WIDTH.saturating_sub(taken) / wrapping.max(1)).max(MAX_COLUMN_WIDTH);
        let column = |(k, &width): (usize, &usize)| {
            let mut cells = table.rows.iter().chain(&table.head).filter_map(|row| row.get(k));
            let align = cells.clone().next().map(|cell| cell.align).unwrap_or_default();
            let before = match table.kind {
                _ if cells.any(|cell| cell.rule_left) => "|",
                // A constraint's label must not look like a factor of its right side.
                TableKind::Equations if align == Align::Left && k + 1 == widths.len() => "@{\\qquad}",
                TableKind::Equations => "@{\\ }",
                _ => "",
            };
            let spec = match align {
                _ if width > room => format!("p{{0.{}\\linewidth}}", room * 95 / LINE_WIDTH),
                Align::Left => "l".to_owned(),
                Align::Centre => "c".to_owned(),
                Align::Right => "r".to_owned(),
            };
            before.to_owned() + &spec
        };
        widths.iter().enumerate().map(column).collect()
    }

    fn cell(&self, cell: &Cell) -> String {
        let content = self.text(&cell.in_one_line());
        let shade = match cell.mark.filter(|_| self.colour) {
            Some(Mark::Entering) => "\\cellcolor{entering!12}",
            Some(Mark::Leaving) => "\\cellcolor{leaving!12}",
            Some(Mark::Pivot | Mark::Highlight) => "\\cellcolor{black!10}",
            Some(Mark::Wrong) => "\\cellcolor{wrong!15}",
            None => "",
        };
        if cell.mark == Some(Mark::Pivot) { format!("{shade}\\fbox{{{content}}}") } else { format!("{shade}{content}") }
    }
}
