//! A block of cells copied from a spreadsheet, laid over the grid.

use super::{ModelGrid, Slot, relation};
use crate::formats::DiagnosticKind::{Syntax, TooLarge};
use crate::formats::{Diagnostic, Span};
use crate::model::{MAX_CONSTRAINTS, MAX_VARIABLES};

/// What the last column holds, in a block of bare numbers that is wider than the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LastColumn {
    RightSides,
    Variable,
}

/// The span of each cell, line by line.
fn split(text: &str) -> Vec<Vec<Span>> {
    let place = |cell: &str| {
        let start = cell.as_ptr() as usize - text.as_ptr() as usize;
        start..start + cell.len()
    };
    text.trim_end_matches(['\r', '\n']).lines().map(|line| line.split('\t').map(place).collect()).collect()
}

impl ModelGrid {
    /// Pastes the block starting at the cell `at`, adding rows and columns as it needs them. Names above it, labels
    /// before it and a column of relations are put where they belong.
    ///
    /// Where its last column could be either thing, it is taken as `last`, or else as the likelier, and that is returned.
    ///
    /// # Errors
    /// When a cell cannot be read. The fault's fixes are changes to `text`.
    pub fn paste(&mut self, at: Slot, text: &str, last: Option<LastColumn>) -> Result<Option<LastColumn>, Diagnostic> {
        let mut lines = split(text);
        let cell = |span: &Span| text[span.clone()].trim();
        let is_word = |span: &Span| {
            cell(span).starts_with(char::is_alphabetic) && self.values(text, std::slice::from_ref(span)).is_err()
        };
        let width = lines.iter().map(Vec::len).max().unwrap_or(0);
        let variables = self.size().1;
        // Row 0 is the objective.
        let (top, left) = match at {
            Slot::Sense => (0, 0),
            Slot::Name(j) | Slot::Cost(j) | Slot::Sign(j) => (0, j),
            Slot::Constant => (0, variables),
            Slot::Label(i) => (i + 1, 0),
            Slot::Coefficient(i, j) => (i + 1, j),
            Slot::Relation(i) | Slot::Rhs(i) => (i + 1, variables),
        };
        if top + lines.len() > MAX_CONSTRAINTS || left + width > MAX_VARIABLES {
            let message =
                format!("A model may have at most {MAX_CONSTRAINTS} constraints and {MAX_VARIABLES} variables.");
            return Err(Diagnostic::new(TooLarge, None, message).with_hint("Paste fewer cells."));
        }
        let has_names = lines.first().is_some_and(|line| {
            line.iter().skip(usize::from(!matches!(at, Slot::Name(_)))).any(is_word)
                && line.iter().all(|span| is_word(span) || cell(span).is_empty())
        });
        let names = if has_names { lines.remove(0) } else { Vec::new() };
        let has_labels = left == 0 && lines.iter().any(|line| is_word(&line[0]));
        let first = usize::from(has_labels);
        let relations = (first..width)
            .find(|&k| lines.iter().any(|line| line.get(k).is_some_and(|span| relation(cell(span)).is_some())));
        let beyond = (left + width - first).saturating_sub(variables);
        let is_open =
            relations.is_none() && beyond > 0 && left < variables && !lines.is_empty() && top + lines.len() > 1;
        let last =
            is_open.then(|| last.unwrap_or(if beyond == 1 { LastColumn::RightSides } else { LastColumn::Variable }));
        let rhs = match relations {
            Some(k) => k + 1,
            None if left == variables => 0,
            None => width - usize::from(last == Some(LastColumn::RightSides)),
        };
        let end = relations.unwrap_or(rhs);
        let mut cells: Vec<_> = (first..end)
            .zip(names.into_iter().skip(first))
            .map(|(k, span)| (Slot::Name(left + k - first), span))
            .collect();
        cells.retain(|(_, span)| !cell(span).is_empty());
        for (row, line) in (top..).zip(&lines) {
            for (k, span) in line.iter().enumerate() {
                let slot = match row.checked_sub(1) {
                    _ if k > rhs && cell(span).is_empty() => continue,
                    _ if k > rhs => {
                        let message = "The pasted cells go on after the right sides.";
                        return Err(Diagnostic::new(Syntax, span.clone(), message)
                            .with_hint("Copy only the coefficients, the relations and the right sides."));
                    }
                    None if k < first => Slot::Sense,
                    None if k < end => Slot::Cost(left + k - first),
                    // What a sheet has there is the objective's value, which only a tableau has a cell for.
                    None if !self.is_tableau() => continue,
                    None => Slot::Constant,
                    Some(i) if k < first => Slot::Label(i),
                    Some(i) if k < end => Slot::Coefficient(i, left + k - first),
                    Some(i) if k < rhs => Slot::Relation(i),
                    Some(i) => Slot::Rhs(i),
                };
                cells.push((slot, span.clone()));
            }
        }
        self.grow((top + lines.len()).saturating_sub(1), left + end - first);
        self.fill(text, cells).map(|()| last)
    }
}
