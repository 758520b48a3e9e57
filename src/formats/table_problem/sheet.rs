//! A table as cells of text: what the grid edits, and how a table is written.

use super::split::{self, content_lines};
use super::vocabulary::is_value;
use crate::formats::DiagnosticKind::{Ambiguous, Incomplete};
use crate::formats::draft::span_of;
use crate::formats::typed::spell_number;
use crate::formats::{Diagnostic, excerpt, in_quotes};
use crate::model::Sense;
use crate::model::table::{CellIndex, ProblemKind, TableLine, TableProblem};

/// The headings, the names and the totals are cells like the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableSheet {
    pub kind: ProblemKind,
    pub sense: Sense,
    /// Rows of one length.
    pub cells: Vec<Vec<String>>,
}

pub fn write(problem: &TableProblem) -> String {
    TableSheet::of(problem).text()
}

impl TableSheet {
    pub fn of(problem: &TableProblem) -> Self {
        let mut cells = vec![[&[String::new()], &problem.names.columns[..]].concat()];
        for (row, name) in problem.names.rows.iter().enumerate() {
            let entry = |cell: CellIndex| problem.entries[cell].as_ref().map_or("M".into(), spell_number);
            cells.push(
                [name.clone()].into_iter().chain(problem.entries.along(TableLine::Row(row)).map(entry)).collect(),
            );
        }
        if problem.kind == ProblemKind::Transportation {
            let supplies = ["supply".into()].into_iter().chain(problem.totals.rows.iter().map(spell_number));
            for (row, supply) in cells.iter_mut().zip(supplies) {
                row.push(supply);
            }
            let demands = problem.totals.columns.iter().map(spell_number);
            cells.push(["demand".into()].into_iter().chain(demands).chain([String::new()]).collect());
        }
        Self { kind: problem.kind, sense: problem.sense, cells }
    }

    /// How many rows and columns of entries it has.
    pub fn size(&self) -> [usize; 2] {
        let others = if self.kind == ProblemKind::Transportation { 2 } else { 1 };
        [self.cells.len() - others, self.cells[0].len() - others]
    }

    /// What a screen reader calls the field at this place of the sheet. `None` where there is nothing to edit.
    pub fn field_name(&self, CellIndex { row, column }: CellIndex) -> Option<String> {
        let [rows, columns] = self.size();
        let (row_name, column_name) = (self.cells.get(row)?.first()?, self.cells[0].get(column)?);
        match ((1..=rows).contains(&row), (1..=columns).contains(&column)) {
            (true, true) => Some(format!("{row_name}, {column_name}")),
            (true, false) if column == 0 => Some(format!("Name of row {row}")),
            (true, false) => Some(format!("Supply of {row_name}")),
            (false, true) if row == 0 => Some(format!("Name of column {column}")),
            (false, true) => Some(format!("Demand of {column_name}")),
            (false, false) => None,
        }
    }

    /// Adds a row or a column of zeros after the last, under a name that is free.
    pub fn add_line(&mut self, side: fn(usize) -> TableLine) {
        let [rows, columns] = self.size();
        let is_row = side(0).is_row();
        let is_free = |name: &String| self.cells.iter().flatten().all(|cell| cell != name);
        let names = (if is_row { rows } else { columns }..).map(|index| self.kind.default_name(side(index)));
        let name = names.into_iter().find(is_free).unwrap_or_default();
        let mut cells = [name].into_iter().chain(std::iter::repeat("0".to_owned()));
        if is_row {
            self.cells.insert(rows + 1, cells.take(self.cells[0].len()).collect());
        } else {
            for row in &mut self.cells {
                row.insert(columns + 1, cells.next().unwrap_or_default());
            }
        }
    }

    /// The last row, and the last column, stay.
    pub fn remove_line(&mut self, line: TableLine) {
        let [rows, columns] = self.size();
        match line {
            TableLine::Row(row) if rows > 1 => _ = self.cells.remove(row + 1),
            TableLine::Column(column) if columns > 1 => {
                for row in &mut self.cells {
                    row.remove(column + 1);
                }
            }
            _ => {}
        }
    }

    /// Writes a block of cells from this place on, and adds the rows and columns that it needs.
    pub fn paste(&mut self, start: CellIndex, text: &str) {
        let Some((block, _)) = split::splittings(text).next() else { return };
        let widest = block.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        while start.row + block.len() > self.cells.len() {
            self.add_line(TableLine::Row);
        }
        while start.column + widest > self.cells[0].len() {
            self.add_line(TableLine::Column);
        }
        for (row, record) in (start.row..).zip(&block) {
            for (column, cell) in (start.column..).zip(&record.cells) {
                if self.field_name(CellIndex::new(row, column)).is_some() {
                    self.cells[row][column] = (*cell).to_owned();
                }
            }
        }
    }

    /// The first line of its text.
    pub fn title(&self) -> String {
        if self.kind == ProblemKind::Game {
            self.kind.to_string()
        } else {
            format!("{} {}", self.kind, self.sense.keyword())
        }
    }

    /// In columns. A cell that spaces could not set apart brings commas between all of them.
    pub fn text(&self) -> String {
        let [rows, columns] = self.size();
        let is_plain =
            |cell: &str| !cell.is_empty() && cell.chars().all(|c| c.is_alphanumeric() || "-−./_".contains(c));
        let names = || self.cells[0][1..=columns].iter().chain(self.cells[1..=rows].iter().map(|row| &row[0]));
        let body = self.cells[1..=rows]
            .iter()
            .flatten()
            .chain(self.cells.get(rows + 1).map_or(&[][..], |row| &row[..=columns]));
        let has_commas = names().any(|name| is_value(name)) || !names().chain(body).all(|cell| is_plain(cell));
        let spelled =
            |cell: &String| match has_commas && (cell.contains([',', ';', '|', '"']) || cell.starts_with(['#', '/'])) {
                true => in_quotes(cell),
                false => cell.clone(),
            };
        let cells: Vec<Vec<String>> = self.cells.iter().map(|row| row.iter().map(spelled).collect()).collect();
        let width = |column: usize| cells.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..cells[0].len()).map(width).collect();

        let mut text = self.title() + "\n";
        for row in &cells {
            let mut line = format!("{:1$}", row[0], widths[0]);
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                line += &format!("{}{cell:>width$}", if has_commas { ", " } else { " " });
            }
            text += line.trim_end_matches([' ', ',']);
            text.push('\n');
        }
        text
    }

    /// The same, below the comments that `earlier` begins with.
    ///
    /// # Errors
    /// When it would not read back as a table of this size.
    pub fn write_into(&self, earlier: &str) -> Result<String, Diagnostic> {
        for (row, cells) in self.cells.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                let Some(name) = self.field_name(CellIndex::new(row, column)) else { continue };
                let cause = match cell.as_str() {
                    "" => "is empty",
                    _ if row > 0 && column > 0 && !is_value(cell) => "is not a number",
                    _ => continue,
                };
                return Err(Diagnostic::new(Incomplete, None, format!("The cell “{}” {cause}.", excerpt(&name))));
            }
        }
        let text = self.text();
        let reading = super::read(&text)?;
        if reading.table.is_none_or(|table| [table.entries.rows(), table.entries.columns()] != self.size()) {
            return Err(Diagnostic::new(
                Ambiguous,
                None,
                "That name would change how the table is read. Choose another.",
            ));
        }
        let start = content_lines(earlier).next().map_or(0, |line| span_of(earlier, line).start);
        let comments = earlier[..start].lines().filter(|line| line.starts_with('#'));
        Ok(comments.flat_map(|line| [line, "\n"]).collect::<String>() + &text)
    }
}
