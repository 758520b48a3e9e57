//! The likeliest reading of a text that does not read. It is only ever offered, and never used unasked.
//!
//! The search changes as little as it can. It tries the likeliest fixes, then the text without its `marks`, then
//! without its `sentences`, and last the `formulas` alone, from which it makes an `extract` unless that has `losses`.
//! Each attempt is `edited` text that remembers its origin, and counts only if [`read`] takes it.

mod edited;
mod extract;
mod formulas;
mod losses;
mod marks;
mod objective;
mod sentences;

use edited::EditedText;

use super::DiagnosticKind::{ArtificialVariables, SourceCode, Syntax, TooLarge};
use super::{Diagnostic, FixRole, ReadError, Reading, Span, read, table_problem, tableau};

/// A longer text is not searched. A page of a book has about 3 kB.
pub const MAX_SEARCHED_BYTES: usize = 8_000;
/// How many likeliest fixes one attempt may chain.
const MAX_FIXES: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    /// A whole text that reads.
    pub text: String,
    pub reading: Reading,
    /// The parts of the user's text that it does without, in order.
    pub left_out: Vec<Span>,
    /// Whether artificial variables were taken out, which the Big-M method puts back.
    pub uses_big_m: bool,
}

impl Suggestion {
    /// The one fault to show beside it. A fault within words that are left out would only mislead, so it is reworded.
    pub fn cause(&self, error: &ReadError) -> Diagnostic {
        let mut fault = error
            .faults
            .iter()
            .find(|fault| fault.fix(FixRole::Likeliest).is_some())
            .unwrap_or(&error.faults[0])
            .clone();
        let is_question = fault.fix(FixRole::Likeliest).is_some();
        let holds_fault =
            |part: &&Span| fault.span.as_ref().is_some_and(|span| part.start <= span.start && span.end <= part.end);
        if let Some(part) = self.left_out.iter().find(holds_fault).filter(|_| !is_question) {
            let message = "Part of this line is neither the objective nor a constraint.";
            return Diagnostic::new(Syntax, part.clone(), message).with_hint("Leave that part out.");
        }
        fault.fixes.retain(|fix| fix.role != FixRole::Likeliest);
        fault
    }
}

/// `error` is why `text` does not read.
pub fn suggest(text: &str, error: &ReadError) -> Option<Suggestion> {
    if text.len() > MAX_SEARCHED_BYTES
        || is_hopeless(error)
        || tableau::is_likely(text)
        || table_problem::is_likely(text)
    {
        return None;
    }
    let mut attempt = ReadingAttempt { edited: EditedText::new(text), uses_big_m: false };
    if let Some(suggestion) = attempt.with_likeliest_fixes(Err(error.clone())) {
        return Some(suggestion);
    }
    if let Some(suggestion) = attempt.try_text(marks::strip(&attempt.edited)) {
        return Some(suggestion);
    }
    // The sentences may hold the word for max or min, so the last step starts from the text that still has them.
    let without_sentences = attempt.clone().try_text(sentences::strip(&attempt.edited));
    without_sentences.or_else(|| attempt.try_text(extract::extract(&attempt.edited)?))
}

fn is_hopeless(error: &ReadError) -> bool {
    error.faults.iter().any(|fault| matches!(fault.kind, TooLarge | SourceCode))
}

/// The text as far as the search has changed it.
#[derive(Clone)]
struct ReadingAttempt {
    edited: EditedText,
    uses_big_m: bool,
}

impl ReadingAttempt {
    /// Goes on with this text, unless it is the same.
    fn try_text(&mut self, changed: EditedText) -> Option<Suggestion> {
        if changed.as_str() == self.edited.as_str() {
            return None;
        }
        self.edited = changed.without_spare_lines();
        self.with_likeliest_fixes(read(self.edited.as_str()))
    }

    /// `result` is that of reading the text as it stands. The fixes stay, even if they are not enough.
    fn with_likeliest_fixes(&mut self, mut result: Result<Reading, ReadError>) -> Option<Suggestion> {
        for _ in 0..MAX_FIXES {
            let Err(error) = &result else { break };
            let (kind, fix) =
                error.faults.iter().find_map(|fault| Some((fault.kind, fault.fix(FixRole::Likeliest)?)))?;
            self.uses_big_m |= kind == ArtificialVariables;
            self.edited = self.edited.apply(&fix.edits);
            result = read(self.edited.as_str());
        }
        let reading = result.ok()?;
        for span in &reading.skipped {
            self.edited.leave_out(span);
        }
        Some(Suggestion {
            text: self.edited.as_str().to_owned(),
            reading,
            left_out: self.edited.left_out(),
            uses_big_m: self.uses_big_m,
        })
    }
}
