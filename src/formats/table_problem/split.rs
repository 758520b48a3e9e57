//! The ways to part a table's lines into cells. Every cell is a slice of the text.

use super::vocabulary::{is_value, payoff_pair};
use crate::formats::draft::{lines, span_of};
use crate::formats::table::cells::{self, CsvRecord, MAX_EXTRA_LINES, is_number};
use crate::model::table::MAX_TABLE_LINES;

const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];
/// Enough to tell that a table is too large, and no more are looked at.
const MOST_LINES: usize = MAX_TABLE_LINES + MAX_EXTRA_LINES;
/// The same for the cells of a line, whose names may have several words.
const MOST_CELLS: usize = 4 * MOST_LINES;

/// The lines other than comments, code fences and rules.
pub fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    lines(text).map(str::trim).filter(|line| is_content(line))
}

fn is_content(line: &str) -> bool {
    let is_rule = line.chars().all(|c| c.is_whitespace() || "-+=|:,;_─│┼".contains(c));
    let is_comment = ["#", "//", "```", "sep=", "\\begin", "\\end"].iter().any(|opening| line.starts_with(opening));
    !is_rule && !is_comment
}

/// The rows under each way that could be meant, likeliest first, with its delimiter.
pub fn splittings(text: &str) -> impl Iterator<Item = (Vec<CsvRecord<'_>>, u8)> {
    let occurring = DELIMITERS.into_iter().filter(|&delimiter| text.contains(delimiter as char));
    let delimited = occurring.map(|delimiter| (by_delimiter(text, delimiter), delimiter));
    let gapped = std::iter::once_with(|| (rows(text, by_gaps), b' '));
    let is_parted = |(rows, _): &(Vec<CsvRecord>, u8)| {
        let has_several = rows.iter().any(|row| row.cells.len() > 1);
        has_several && !rows.iter().any(has_run_together)
    };
    by_brackets(text)
        .map(|rows| (rows, b','))
        .into_iter()
        .chain(delimited.chain(gapped).filter(is_parted))
        .chain(std::iter::once_with(|| (by_words(text), b' ')))
}

fn rows<'a>(text: &'a str, split: fn(&'a str) -> Vec<&'a str>) -> Vec<CsvRecord<'a>> {
    let records = content_lines(text).take(MOST_LINES).map(|line| CsvRecord { cells: split(line) });
    records.filter(|record| !record.cells.is_empty()).collect()
}

/// `[1 2; 3 0]` or `[[1, 2], [3, 0]]`, as a program writes a matrix. `None` for any other text.
fn by_brackets(text: &str) -> Option<Vec<CsvRecord<'_>>> {
    if !content_lines(text).next()?.starts_with('[') {
        return None;
    }
    let rows = content_lines(text).flat_map(|line| line.split([';', ']']));
    let cells = |row| CsvRecord {
        cells: str::split(row, ['[', ',']).flat_map(str::split_whitespace).take(MOST_CELLS).collect(),
    };
    Some(rows.map(cells).filter(|record| !record.cells.is_empty()).take(MOST_LINES).collect())
}

/// Columns that are empty throughout are left out, and so are the empty cells that end a row.
fn by_delimiter(text: &str, delimiter: u8) -> Vec<CsvRecord<'_>> {
    let mut records = cells::records(text, delimiter);
    records.truncate(MOST_LINES);
    records.retain(|record| is_content(&text[record.span(text)]));
    let is_used: Vec<bool> =
        (0..MOST_CELLS).map(|column| records.iter().any(|record| !record.cell(column).is_empty())).collect();
    for record in &mut records {
        record.cells =
            record.cells.iter().zip(&is_used).filter(|(_, is_used)| **is_used).map(|(cell, _)| *cell).collect();
        while record.cells.last() == Some(&"") {
            record.cells.pop();
        }
    }
    records.retain(|record| !record.cells.is_empty());
    records
}

/// At two spaces or more, so that a name may have one.
pub fn by_gaps(line: &str) -> Vec<&str> {
    let parts = line.split("  ").flat_map(|part| part.split('\t'));
    parts.map(str::trim).filter(|cell| !cell.is_empty()).take(MOST_CELLS).collect()
}

/// Whether a cell holds what should be several, as `10 2 20` and `S1 10` do. `Plant 1`, `1 500` and `1 1/2` do not.
fn has_run_together(row: &CsvRecord) -> bool {
    row.cells.iter().filter(|cell| payoff_pair(cell).is_none()).any(|cell| {
        match cell.split_whitespace().collect::<Vec<_>>()[..] {
            [.., before, last] if is_number(last) && is_number(before) => {
                let is_one_number =
                    is_number(cell) && !before.starts_with('0') && (last.len() == 3 || last.contains('/'));
                !is_one_number
            }
            [first, ..] if first == "&" || cell.contains(" & ") && cell.contains(|c: char| c.is_ascii_digit()) => true,
            [.., before, last] => {
                is_number(last) && (row.cells.len() == 1 || before.ends_with(|c: char| c.is_ascii_digit() || c == ':'))
            }
            _ => false,
        }
    })
}

/// At every space. The words of a name are then joined again.
fn by_words(text: &str) -> Vec<CsvRecord<'_>> {
    let mut records = rows(text, words);
    for record in &mut records {
        join_numbered_headings(text, &mut record.cells);
        let cells = &mut record.cells;
        let is_in_name = |cell: &&&str| cell.starts_with(char::is_alphabetic) && !is_value(cell);
        let name_length = cells.iter().take_while(is_in_name).count();
        let has_entries = cells.iter().any(|cell| is_number(cell)) && cells.last().is_some_and(|last| is_value(last));
        if name_length > 1 && has_entries {
            join(text, cells, 0, name_length);
        }
    }
    // `Plant 1 …`, `Plant 2 …`: where rows begin with one word and count up, the numbers are part of their names.
    let first_words: Vec<&str> = records.iter().map(|record| record.cells[0]).collect();
    for word in first_words.into_iter().filter(|word| word.ends_with(char::is_alphabetic) && !is_value(word)) {
        let alike: Vec<&mut CsvRecord> = records.iter_mut().filter(|record| record.cells[0] == word).collect();
        if alike.len() > 1 && counts_from_one(alike.iter().map(|record| record.cell(1).trim_end_matches(':'))) {
            for record in alike {
                join(text, &mut record.cells, 0, 2);
            }
        }
    }
    records
}

/// A comma parts cells only at the end of a word, since within one it may be part of a number.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split(|c: char| c.is_whitespace() || "|;│".contains(c));
    let bare = parts.map(|word| word.trim_matches([',', '"', '[', ']']).trim_end_matches('\\'));
    // `&` and the words that begin with a backslash are LaTeX's.
    let is_punctuation = |word: &str| matches!(word, "" | "$" | "€" | "£" | ":" | "=" | "&") || word.starts_with('\\');
    bare.filter(|word| !is_punctuation(word)).take(MOST_CELLS).collect()
}

/// `Job 1 Job 2` is two headings.
fn join_numbered_headings<'a>(text: &'a str, cells: &mut Vec<&'a str>) {
    let is_pair = |pair: &[&str]| !is_value(pair[0]) && is_number(pair[1]);
    let Some(word) = cells.windows(2).rfind(|pair| is_pair(pair)).map(|pair| pair[0]) else { return };
    let starts: Vec<usize> = (0..cells.len() - 1).filter(|&k| cells[k] == word && is_pair(&cells[k..])).collect();
    if starts.len() > 1 {
        for &start in starts.iter().rev() {
            join(text, cells, start, 2);
        }
    }
}

pub fn counts_from_one<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    cells.zip(1..).all(|(cell, number): (&str, usize)| cell.parse() == Ok(number))
}

fn join<'a>(text: &'a str, cells: &mut Vec<&'a str>, start: usize, count: usize) {
    let joined = &text[span_of(text, cells[start]).start..span_of(text, cells[start + count - 1]).end];
    cells.splice(start..start + count, [joined]);
}
