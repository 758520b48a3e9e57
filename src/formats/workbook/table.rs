//! Sheets with no Solver model, as the text that copying their cells would give.

use super::address::CellAddress;
use super::book::{BookCell, SheetId, Workbook};
use super::evaluate::Evaluator;
use super::value::{CellValue, TEXT_BYTES_PER_STEP};
use super::{ParseResult, WorkbookSheet};
use crate::formats::{check_size, in_quotes, table};
use crate::number::Fraction;

/// The sheets that have something in view. Those that look like a table come first.
pub fn sheets(book: &Workbook) -> Vec<WorkbookSheet> {
    let mut evaluator = Evaluator::new(book);
    let mut tables = Vec::new();
    let mut others = Vec::new();
    for sheet in book.sheet_ids().filter(|&sheet| book.is_visible(sheet)) {
        let name = book.sheet_name(sheet).to_owned();
        match sheet_text(&mut evaluator, sheet) {
            Ok(text) if text.trim().is_empty() => {}
            Ok(text) => {
                let form = if text.contains('\t') { "a table" } else { "typed text" };
                let list = if table::is_likely(&text) { &mut tables } else { &mut others };
                list.push(WorkbookSheet { name, summary: format!("No Solver model: read as {form}"), text: Ok(text) });
            }
            Err(fault) => others.push(WorkbookSheet::refused(name, fault)),
        }
    }
    tables.append(&mut others);
    tables
}

/// Empty rows and columns are left out, so the text's size does not depend on where the cells are.
fn sheet_text(evaluator: &mut Evaluator, sheet: SheetId) -> ParseResult<String> {
    let book = evaluator.book;
    let cells = book.cells(sheet)?;
    let mut addresses: Vec<CellAddress> = cells.addresses().collect();
    addresses.sort();
    let mut columns: Vec<usize> = addresses.iter().map(|address| address.column).collect();
    columns.sort();
    columns.dedup();

    let mut text = String::new();
    for row in addresses.chunk_by(|a, b| a.row == b.row) {
        let mut tabs = 0;
        for &address in row {
            let start = text.len();
            let position = columns.partition_point(|&column| column < address.column);
            text += &"\t".repeat(position - tabs);
            tabs = position;
            // Working a formula out keeps =1/3 exact. No cell changes here, so its saved value is as good otherwise.
            let value = match evaluator.value_of(BookCell { sheet, address }) {
                Ok(CellValue::Fault(_)) | Err(_) => cells.get(address).map(|cell| cell.value.clone()),
                Ok(value) => Some(value),
            };
            match value.unwrap_or_default() {
                CellValue::Text(lines) if columns.len() == 1 => text += &typed_lines(&lines),
                value => text += &field(&value),
            }
            book.budget.spend_steps((text.len() - start) / TEXT_BYTES_PER_STEP)?;
            check_size(text.len())?;
        }
        text.push('\n');
    }
    Ok(text)
}

/// A cell of a typed model may hold several of its lines.
fn typed_lines(text: &str) -> String {
    text.replace(|ch: char| ch.is_control() && ch != '\n', " ")
}

fn field(value: &CellValue) -> String {
    match value {
        CellValue::Number(number) => numeral(number),
        CellValue::Text(text) => {
            let line = text.replace(char::is_control, " ");
            if line.trim_start().starts_with('"') { in_quotes(&line) } else { line }
        }
        CellValue::Logical(truth) => truth.to_string(),
        // An empty field would be read as 0.
        CellValue::Blank | CellValue::Linear(_) | CellValue::Fault(_) => "#VALUE!".to_owned(),
    }
}

fn numeral(number: &Fraction) -> String {
    let Some(decimal) = number.to_exact_decimal() else { return number.to_string() };
    // The point in 1.125 could be taken to mark thousands.
    let has_three_places = decimal.split_once('.').is_some_and(|(_, places)| places.len() == 3);
    if has_three_places { decimal + "0" } else { decimal }
}
