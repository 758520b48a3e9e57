//! A table as cells that a spreadsheet or a word processor takes just as they are.

use super::text;
use crate::notation::{Numerals, Table};

/// Heading rows first. `1/2` gets a true fraction slash, which no spreadsheet takes for a date.
pub fn cells(table: &Table, numerals: Numerals) -> Vec<Vec<String>> {
    let rows = table.head.iter().chain(&table.rows);
    rows.map(|row| row.iter().map(|cell| escape_cell(&text::words(&cell.words, numerals))).collect()).collect()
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
