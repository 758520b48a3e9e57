//! A table as cells that a spreadsheet or a word processor takes just as they are.

use super::text;
use crate::formats::in_quotes;
use crate::formats::table_problem::TableSheet;
use crate::model::table::TableProblem;
use crate::notation::{Numerals, Table};

/// Heading rows first. `1/2` gets a true fraction slash, which no spreadsheet takes for a date.
pub fn cells(table: &Table, numerals: Numerals) -> Vec<Vec<String>> {
    let rows = table.head.iter().chain(&table.rows);
    rows.map(|row| row.iter().map(|cell| escape_cell(&text::words(&cell.in_one_line(), numerals))).collect()).collect()
}

/// A CSV file that reads back as the same table.
pub fn table_problem(problem: &TableProblem) -> String {
    let sheet = TableSheet::of(problem);
    let mut csv = sheet.title() + "\n";
    for (row, cells) in sheet.cells.iter().enumerate() {
        let spelled = |(column, cell): (usize, &String)| {
            // An apostrophe keeps a name from being taken for a formula, and a fraction for a date.
            let is_name = row == 0 || column == 0;
            let needs_guard = if is_name { cell.starts_with(['=', '+', '-', '@']) } else { cell.contains('/') };
            let cell = if needs_guard { format!("'{cell}") } else { cell.clone() };
            if cell.contains([',', ';', '"', '|', '#']) { in_quotes(&cell) } else { cell }
        };
        csv += &cells.iter().enumerate().map(spelled).collect::<Vec<_>>().join(",");
        csv.push('\n');
    }
    csv
}

/// A CSV cell that stays text. An apostrophe goes before anything that could be read as a formula, a number or a date.
pub fn text_cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let guard = if text.starts_with(char::is_alphabetic) || text.is_empty() { "" } else { "'" };
    in_quotes(&format!("{guard}{text}"))
}

/// Keeps a spreadsheet from reading the text as a formula or a date.
pub(crate) fn escape_cell(text: &str) -> String {
    let text = text.trim().replace(char::is_control, " ");
    let size = text.strip_prefix('−').unwrap_or(&text);
    if size.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        // With an ASCII minus it stays a number.
        return text.replace('−', "-");
    }
    let guard = if text.len() > 1 && text.starts_with(['=', '+', '-', '@', '"']) { "'" } else { "" };
    guard.to_owned() + &text.replace('/', "\u{2044}")
}
