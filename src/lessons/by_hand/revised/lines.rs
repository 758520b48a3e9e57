//! Makes pasted work plain: no markup, round brackets only, and each matrix on the line of its label.

use crate::lessons::by_hand::paste::without_markup;
use crate::notation::BAR;

const MAX_LINES: usize = 3_000;
const MAX_CHARS: usize = 2_000;

/// A row of numbers between square brackets.
struct BracketedRow {
    line: usize,
    open: usize,
    close: usize,
    /// Where the opening bracket is seen. A bar over a letter takes no room.
    indent: usize,
    /// Whether text stands just before it.
    is_labelled: bool,
}

/// One for each line of the text, up to a limit. A line too long to be working is left empty.
pub fn plain_lines(text: &str) -> Vec<String> {
    let characters = |line: &str| if line.chars().count() > MAX_CHARS { Vec::new() } else { line.chars().collect() };
    let lines: Vec<Vec<char>> =
        text.lines().flat_map(|line| line.split('\r')).take(MAX_LINES).map(characters).collect();
    with_matrices_on_one_line(&lines).iter().map(|line| plain(line)).collect()
}

fn plain(line: &str) -> String {
    const REPLACEMENTS: [(&str, &str); 13] = [
        ("**", ""),
        ("*", "·"),
        ("\\\\", ";"),
        ("\\cdot", "·"),
        ("\\times", "·"),
        ("\\bar{c}", "cbar"),
        ("\\bar{b}", "bbar"),
        ("\\pi", "π"),
        ("\\lambda", "λ"),
        ("&", ","),
        ("[", "("),
        ("]", ")"),
        ("ᵀ", ""),
    ];
    let line = REPLACEMENTS.iter().fold(line.to_owned(), |line, (from, to)| line.replace(from, to));
    let line = without_markup(&line).replace("^T", "");
    let line = line.trim();
    // A dash before a word marks an item of a list.
    line.strip_prefix("- ").filter(|rest| rest.starts_with(char::is_alphabetic)).unwrap_or(line).to_owned()
}

/// Matrices may stand side by side, with their labels on any of their lines.
fn with_matrices_on_one_line(lines: &[Vec<char>]) -> Vec<String> {
    let mut replacements: Vec<Vec<(usize, usize, String)>> = vec![Vec::new(); lines.len()];
    let mut latest_label = 0;
    for matrix in stacked_rows(lines).iter().filter(|matrix| matrix.len() > 1) {
        // A factor of a product has no label, and goes with the matrix before it.
        let labelled = matrix.iter().find(|row| row.is_labelled);
        let label = labelled.or(matrix.iter().find(|row| row.line == latest_label)).unwrap_or(&matrix[0]).line;
        latest_label = label;
        let rows: Vec<String> =
            matrix.iter().map(|row| lines[row.line][row.open + 1..row.close].iter().collect()).collect();
        for row in matrix {
            let text = if row.line == label { format!("[{}]", rows.join(";")) } else { "  ".to_owned() };
            replacements[row.line].push((row.open, row.close, text));
        }
    }
    let rebuilt = |(line, replacements): (&Vec<char>, &Vec<(usize, usize, String)>)| {
        let (mut text, mut at) = (String::new(), 0);
        while at < line.len() {
            match replacements.iter().find(|(open, ..)| *open == at) {
                Some((_, close, replacement)) => {
                    text += replacement;
                    at = *close;
                }
                None => text.push(line[at]),
            }
            at += 1;
        }
        text
    };
    lines.iter().zip(&replacements).map(rebuilt).collect()
}

/// Rows whose opening brackets stand one under another, with at most one label among them.
fn stacked_rows(lines: &[Vec<char>]) -> Vec<Vec<BracketedRow>> {
    let mut matrices: Vec<Vec<BracketedRow>> = Vec::new();
    // The matrices that reach the line before.
    let mut growing: Vec<usize> = Vec::new();
    for (number, line) in lines.iter().enumerate() {
        let above = std::mem::take(&mut growing);
        for row in bracketed_rows(number, line) {
            let goes_on = |&index: &usize| {
                let matrix = &matrices[index];
                matrix[0].indent == row.indent && !(row.is_labelled && matrix.iter().any(|row| row.is_labelled))
            };
            let index = above.iter().copied().find(goes_on).unwrap_or(matrices.len());
            if index == matrices.len() {
                matrices.push(Vec::new());
            }
            matrices[index].push(row);
            growing.push(index);
        }
    }
    matrices
}

fn bracketed_rows(number: usize, line: &[char]) -> Vec<BracketedRow> {
    /// More than any step sets side by side.
    const MOST: usize = 12;
    let mut rows = Vec::new();
    let mut opened = None;
    for (at, &c) in line.iter().enumerate() {
        if c == '[' {
            opened = Some(at);
        } else if c.is_alphabetic() && c != 'M' {
            opened = None;
        } else if let Some(open) = opened.take_if(|_| c == ']') {
            let before = line[..open].iter().rev().take(3).find(|c| !c.is_whitespace());
            let is_labelled = before.is_some_and(|&c| c != ']');
            let indent = line[..open].iter().filter(|&&c| c != BAR).count();
            rows.push(BracketedRow { line: number, open, close: at, indent, is_labelled });
        }
    }
    rows.truncate(MOST);
    rows
}
