//! Finds the supplies and the demands of a transportation table.

use super::layout::{NamedRow, TableLayout, numbers};
use super::vocabulary::{TableEdge, is_value};
use crate::formats::DiagnosticKind::{Incomplete, InvalidNumber, Syntax};
use crate::formats::draft::span_of;
use crate::formats::table::cells::CsvRecord;
use crate::formats::{Diagnostic, ParseResult, excerpt};
use crate::number::Fraction;

const SUPPLY_HINT: &str = "End each row with its supply, after its costs.";

impl<'a> TableLayout<'a> {
    /// `edge_rows` are the last line and, if the supplies have a line of their own too, the one before it.
    pub fn take_totals(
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
            if last_heading.is_none()
                && let Some(heading) =
                    headings.iter().flat_map(|row| &row.cells).find(|cell| TableEdge::named_by(cell).is_some())
            {
                let message = format!("The column “{}” must be the last.", excerpt(heading));
                return Err(Diagnostic::new(Syntax, span_of(self.text, heading), message).with_hint(SUPPLY_HINT));
            }
            if let Some(word) = self.rows.iter().filter_map(|row| row.values.last()).find(|last| !is_value(last)) {
                let message = format!("“{}” is not a number.", excerpt(word));
                let hint = "End each row with its supply, and leave out the unit.";
                return Err(Diagnostic::new(InvalidNumber, span_of(self.text, word), message).with_hint(hint));
            }
            self.check_last_line(edge, &totals, headings)?;
            if totals.values.len() == self.columns() {
                totals.values.pop();
            }
            self.row_totals = self.rows.iter_mut().filter_map(|row| row.values.pop()).collect();
            self.assumed_demands = Some(totals.name).filter(|name| edge.is_none() && !name.is_empty());
        }
        if totals.values.len() != self.columns() {
            let (total, lines) = if self.is_transposed { ("supply", "sources") } else { ("demand", "destinations") };
            return Err(wrong_total_count(&totals, total, self.columns(), lines));
        }
        self.column_totals = totals.values;
        Ok(())
    }

    /// While the rows still end in their supplies. A last line as long as they are must end in a grand total.
    fn check_last_line(
        &self,
        edge: Option<TableEdge>,
        totals: &NamedRow,
        headings: Option<&CsvRecord>,
    ) -> ParseResult<()> {
        let is_full_length = totals.values.len() == self.columns();
        let [is_row_sum, is_column_sum] = self.last_cell_sums(totals);
        match edge {
            Some(TableEdge::Supply) if !self.is_transposed => Err(no_demands(totals)),
            _ if self.columns() == 1 => Err(self.no_supplies_or_extra_demand(totals, headings)),
            _ if !is_full_length => Ok(()),
            Some(_) if is_row_sum || is_column_sum => Ok(()),
            Some(_) => Err(self.no_supplies_or_extra_demand(totals, headings)),
            // With no word to mark it, one equal sum could be chance.
            None if is_row_sum && is_column_sum => Ok(()),
            None => Err(no_demands(totals)),
        }
    }

    /// Whether the line's last cell is the sum of the line, and whether it is that of the last column. It may hold both,
    /// as in `50/60`.
    fn last_cell_sums(&self, totals: &NamedRow) -> [bool; 2] {
        // Separators of thousands and decimal marks are the same in all cells, so the digits alone will do.
        let digits = |cell: &str| cell.replace(|c: char| !c.is_ascii_digit() && c != '.', "").parse::<Fraction>().ok();
        let Some((last, others)) = totals.values.split_last() else { return [false; 2] };
        let along_row: Option<Fraction> = others.iter().map(|cell| digits(cell)).sum();
        let along_column = self.rows.iter().map(|row| digits(row.values.last()?)).sum();
        [along_row, along_column].map(|sum| sum.is_some() && last.split(['/', '\\']).any(|part| digits(part) == sum))
    }

    fn no_supplies_or_extra_demand(&self, totals: &NamedRow, headings: Option<&CsvRecord>) -> Diagnostic {
        let names_supply = |row: &&CsvRecord| row.cells.last().is_some_and(|last| TableEdge::named_by(last).is_some());
        let heading_count =
            headings.filter(names_supply).map(|row| row.cells.iter().filter(|cell| !cell.is_empty()).count());
        if heading_count == Some(self.columns()) && self.columns() > 1 {
            return wrong_total_count(totals, "demand", self.columns() - 1, "destinations");
        }
        Diagnostic::new(Incomplete, self.rows[0].span.clone(), "The supplies are missing.").with_hint(SUPPLY_HINT)
    }
}

fn no_demands(last: &NamedRow) -> Diagnostic {
    Diagnostic::new(Incomplete, last.span.clone(), "The demands are missing after this line.")
        .with_hint("Add a last line that begins with “demand”, and has one number for each destination.")
}

fn wrong_total_count(totals: &NamedRow, total: &str, needed: usize, lines: &str) -> Diagnostic {
    let message = format!("The {total} line has {}, but it needs {needed}.", numbers(totals.values.len()));
    Diagnostic::new(Incomplete, totals.span.clone(), message).with_hint(format!("Give one for each of the {lines}."))
}
