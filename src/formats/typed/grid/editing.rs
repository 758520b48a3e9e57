//! What typing in a cell, or pasting into it, does to the model's text.

use super::{LastColumn, ModelGrid, Slot};
use crate::formats::{self, Diagnostic, Format, typed};

/// The typing in one cell. Each keystroke starts from the text as it was before the first, so that half-typed numbers
/// leave no trace.
#[derive(Clone)]
pub struct CellEdit {
    pub slot: Slot,
    grid: ModelGrid,
    pub text_before: String,
    pub text_after: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryState {
    StillTyping,
    Finished,
}

impl CellEdit {
    /// `grid` is that of `text`.
    pub fn new(grid: ModelGrid, text: &str, slot: Slot) -> Self {
        Self { slot, grid, text_before: text.to_owned(), text_after: text.to_owned() }
    }

    /// Returns whether the entry took effect. A number does as it is typed, and anything else when it is finished.
    ///
    /// # Errors
    /// When a finished entry does not suit the cell.
    pub fn enter(&mut self, entry: &str, state: EntryState) -> Result<bool, Diagnostic> {
        let is_finished = state == EntryState::Finished;
        let mut grid = self.grid.clone();
        match grid.set(self.slot, entry) {
            Ok(()) if is_finished || self.slot.is_number() => {
                self.text_after = grid.write_into(&self.text_before);
                Ok(true)
            }
            Err(fault) if is_finished => Err(fault),
            _ => Ok(false),
        }
    }
}

/// What was pasted, with the model's text after it.
#[derive(Debug, PartialEq, Eq)]
pub enum Pasted {
    WholeModel(String),
    OneCell(String),
    Cells(String),
    /// Cells whose last column was guessed at. `otherwise` is the text for the other guess, if that can be pasted.
    GuessedCells {
        text: String,
        last_column: LastColumn,
        otherwise: Option<String>,
    },
}

impl ModelGrid {
    /// Pastes one cell, a block of them, or a whole model. This grid is that of `text`.
    ///
    /// # Errors
    /// When a pasted cell does not suit its place.
    pub fn paste_into(&self, text: &str, at: Slot, pasted: &str) -> Result<Pasted, Diagnostic> {
        if let Ok(whole) = formats::read(pasted) {
            let text = if whole.format == Format::Table { typed::write(&whole.model) } else { pasted.to_owned() };
            return Ok(Pasted::WholeModel(text));
        }
        // A whole tableau that leaves a question open goes into the text, where the question is asked.
        if formats::tableau::is_likely(pasted) {
            return Ok(Pasted::WholeModel(pasted.to_owned()));
        }
        let paste_with = |last_column| {
            let mut grid = self.clone();
            grid.paste(at, pasted, last_column).map(|guess| (grid.write_into(text), guess))
        };
        Ok(match paste_with(None)? {
            (text, None) if pasted.contains(['\t', '\n']) => Pasted::Cells(text),
            (text, None) => Pasted::OneCell(text),
            (text, Some(last_column)) => {
                let other_guess = match last_column {
                    LastColumn::RightSides => LastColumn::Variable,
                    LastColumn::Variable => LastColumn::RightSides,
                };
                let otherwise = paste_with(Some(other_guess)).ok().map(|(text, _)| text);
                Pasted::GuessedCells { text, last_column, otherwise }
            }
        })
    }
}
