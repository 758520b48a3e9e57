//! Undo and redo for the changes that the graph makes to the model's text.

use crate::formats::{self, Format};
use crate::model::Model;

const MAX_UNDO_STEPS: usize = 100;

/// Methods take the model's current `text`. If that was typed or opened since the last change, the stack is void.
#[derive(Default)]
pub struct UndoStack {
    earlier: Vec<String>,
    /// The text as the graph last left it.
    latest: String,
    undone: Vec<String>,
}

impl UndoStack {
    pub fn wrote(&self, text: &str) -> bool {
        self.latest == text
    }

    pub fn can_undo(&self, text: &str) -> bool {
        self.wrote(text) && !self.earlier.is_empty()
    }

    pub fn can_redo(&self, text: &str) -> bool {
        self.wrote(text) && !self.undone.is_empty()
    }

    /// Returns the text to go back to.
    pub fn undo(&mut self, text: &str) -> Option<String> {
        self.reset_unless_at(text);
        self.undone.push(std::mem::replace(&mut self.latest, self.earlier.pop()?));
        Some(self.latest.clone())
    }

    pub fn redo(&mut self, text: &str) -> Option<String> {
        self.reset_unless_at(text);
        self.earlier.push(std::mem::replace(&mut self.latest, self.undone.pop()?));
        Some(self.latest.clone())
    }

    /// Returns the text of `model`, unless that is the current one.
    ///
    /// `before` is the text at the start of the gesture, so that a whole drag is one step to undo.
    pub fn write(&mut self, text: &str, before: &str, model: &Model, format: Format) -> Option<String> {
        let written = match format {
            Format::Typed => formats::typed::rewrite(before, model),
            format => formats::write(model, format).text,
        };
        if written == text {
            return None;
        }
        self.reset_unless_at(text);
        if text == before {
            self.earlier.push(before.to_owned());
            self.earlier.drain(..self.earlier.len().saturating_sub(MAX_UNDO_STEPS));
        } else if written == before {
            // The drag is back where it started.
            self.earlier.pop();
        }
        self.latest = written.clone();
        self.undone.clear();
        Some(written)
    }

    fn reset_unless_at(&mut self, text: &str) {
        if !self.wrote(text) {
            *self = Self { latest: text.to_owned(), ..Self::default() };
        }
    }
}
