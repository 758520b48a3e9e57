//! Faults and notes from reading a text, each with a span, a cause and a hint.

use std::fmt;
use std::ops::Range;

/// Byte offsets into the text as the user gave it.
pub type Span = Range<usize>;

/// The cause of a [`Diagnostic`]. Match on this rather than on the message, whose wording may change.
///
/// A kind does not say how serious the cause is: `Ambiguous` is a fault when the reader refuses to choose, and a note
/// when it takes the likelier meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum DiagnosticKind {
    /// The file is binary, such as a PDF or a spreadsheet.
    NotText,
    /// The text, the model, a name or the nesting of brackets exceeds a size limit.
    TooLarge,
    /// A word, sign or field is not allowed where it stands.
    Syntax,
    /// A part is missing, such as a right side, a closing bracket, a heading or the file's last line.
    Incomplete,
    /// A row has no `<=`, `>=` or `=`.
    MissingRelation,
    /// The objective, its formula or its `max` or `min` is missing.
    MissingObjective,
    /// The model or a constraint has no variables.
    NoVariables,
    /// A number is malformed, out of range or divided by zero.
    InvalidNumber,
    /// The parameter is declared or used in a way that is not allowed.
    InvalidParameter,
    /// A name is not defined, and may be misspelt.
    UnknownName,
    /// An objective, a name or an entry is given twice.
    Duplicate,
    /// Parts of the text cannot all hold.
    Contradiction,
    /// The text has more than one possible meaning.
    Ambiguous,
    /// A term is not linear in the variables.
    NotLinear,
    /// The text uses a feature that is not read, such as special ordered sets, `≠` or a sum over an index.
    Unsupported,
    /// Says which file format or character encoding was used.
    FormatDetected,
    /// Characters that were damaged in copying were repaired.
    Repaired,
    /// A variable's sign restriction or bound is not given, so a default was used.
    BoundAssumed,
    /// The file does not state `max` or `min`, so its format's default was used.
    SenseAssumed,
    /// Terms with no sign between them were added.
    PlusAssumed,
    /// An answer is for the LP relaxation of an integer model. No reader gives this note.
    Relaxed,
    /// Something was put in standard form, as when `<` is read as `≤` or variables are moved to the left side.
    Rewritten,
    /// Part of the text was left out of the model, or taken for a label.
    Ignored,
    /// A variable appears in only one line.
    UnusedVariable,
    /// The model is typed with the artificial variables of the Big-M method, which Pivotlab adds itself.
    ArtificialVariables,
    /// The text is a program or a model over sets, which its own tool must first write out as a file.
    SourceCode,
    /// A number is so large that other solvers take it for infinity.
    HugeNumber,
    /// The text is a tableau with letters in some cells, so it is a question and not one model.
    LetteredTableau,
}

/// A fault in a text, or a note on an assumption made in reading it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Diagnostic {
    /// The cause, for a program to match on.
    pub kind: DiagnosticKind,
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
    pub role: FixRole,
}

/// What a [`Fix`] says about the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum FixRole {
    /// One of the things that may have been meant.
    Possible,
    /// Probably what was meant, so a suggestion may use it. A note that has such a fix is put as a question.
    Likeliest,
    /// The text means just what it says, and the fix only confirms that.
    AsWritten,
}

#[doc(hidden)]
impl Diagnostic {
    pub fn new(kind: DiagnosticKind, span: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { kind, span: span.into(), message: message.into(), hint: None, fixes: Vec::new() }
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    pub fn with_fix(self, label: impl Into<String>, edits: Vec<(Span, String)>) -> Self {
        self.with_fix_as(FixRole::Possible, label, edits)
    }

    pub fn with_fix_as(mut self, role: FixRole, label: impl Into<String>, edits: Vec<(Span, String)>) -> Self {
        self.fixes.push(Fix { label: label.into(), edits, role });
        self
    }

    pub fn fix(&self, role: FixRole) -> Option<&Fix> {
        self.fixes.iter().find(|fix| fix.role == role)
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

/// The beginning of a piece of the user's text, short enough for a message.
pub fn excerpt(text: &str) -> String {
    shortened(text, 40)
}

/// The first `most` characters, on one line and with nothing that a terminal would obey.
pub fn shortened(text: &str, most: usize) -> String {
    let mut start: String = text.chars().take(most).map(|ch| if ch.is_control() { ' ' } else { ch }).collect();
    if text.chars().nth(most).is_some() {
        start.push('…');
    }
    start
}

/// The first few pieces of the text, each in quotes, as the end of a sentence.
pub fn quote_some(text: &str, spans: &[Span]) -> String {
    let quoted: Vec<_> = spans.iter().take(4).map(|span| format!("“{}”", excerpt(&text[span.clone()]))).collect();
    let ending = if quoted.len() < spans.len() { ", …" } else { "." };
    quoted.join(", ") + ending
}

/// The edit that adds a last line to the text.
pub fn append_line(text: &str, line: &str) -> Vec<(Span, String)> {
    let end = text.trim_end().len();
    vec![(end..end, format!("\n{line}"))]
}
