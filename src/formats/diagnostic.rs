//! What a reader has to say about a text: where, why, and what to do.

use std::fmt;
use std::ops::Range;

/// Byte offsets into the text as the user gave it.
pub type Span = Range<usize>;

/// A fault in a text, or a note on an assumption made in reading it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Diagnostic {
    /// The bytes it is about, unless it is about the text as a whole.
    pub span: Option<Span>,
    /// The cause, as a sentence.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
    #[doc(hidden)]
    pub fixes: Vec<Fix>,
}

/// A change to the text that one click makes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Fix {
    pub label: String,
    /// Replacements, in rising order and not overlapping.
    pub edits: Vec<(Span, String)>,
}

#[doc(hidden)]
impl Diagnostic {
    pub fn new(span: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { span: span.into(), message: message.into(), hint: None, fixes: Vec::new() }
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    pub fn with_fix(mut self, label: impl Into<String>, edits: Vec<(Span, String)>) -> Self {
        self.fixes.push(Fix { label: label.into(), edits });
        self
    }

    /// The line and column where it starts, both from 1, columns in characters.
    pub fn position(&self, text: &str) -> Option<(usize, usize)> {
        let before = text.get(..self.span.as_ref()?.start)?.replace("\r\n", "\n");
        let lines = before.split(['\n', '\r']);
        Some((lines.clone().count(), lines.clone().next_back()?.chars().count() + 1))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Fix {
    pub fn apply(&self, text: &str) -> String {
        let mut fixed = text.to_owned();
        for (span, replacement) in self.edits.iter().rev() {
            fixed.replace_range(span.clone(), replacement);
        }
        fixed
    }
}
