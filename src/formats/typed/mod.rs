//! Models as people type and paste them.
//!
//! Reading has six stages, each feeding the next: `clean` the characters, `lex` them into tokens,
//! `repair` what copying damaged and resolve the `punctuation`, arrange the `lines` and their `numbering`,
//! `parse` statements and `resolve` them into a model.
//!
//! Spans always point into the text as it was given. Each stage takes time in proportion to the text. What could
//! be read in two ways is refused with a fix for each, or read in the likelier way with a note.

mod clean;
pub mod grid;
mod latex;
mod lex;
mod lines;
mod numbering;
pub(super) mod numerals;
mod parse;
mod punctuation;
mod repair;
mod resolve;
mod rewrite;
mod syntax;
pub(super) mod token;
pub(super) mod vocabulary;
mod write;

use std::ops::Range;

pub use rewrite::rewrite;
pub use write::{spell_name, spell_number, write};

use super::DiagnosticKind::TooLarge;
use super::{Diagnostic, ReadError, Reading, Span, check_size};
use crate::order::Order;
use numerals::NumberLocale;
use token::TypedToken;

/// How many words, numbers and signs a text may have. Memory grows with them, and not with its length.
const MAX_TOKENS: usize = 1_000_000;
/// How deep brackets may be nested.
const MAX_DEPTH: usize = 64;
/// How many terms dots, generic lines and other shorthand may stand for in all.
const MAX_EXPANSION: usize = 200_000;
/// How many characters a name may have.
const MAX_NAME: usize = 255;
/// How many faults are reported before reading stops.
const MAX_FAULTS: usize = 50;
const MAX_NOTES: usize = 12;

/// The spans of a model's parts, for editing its text in place.
struct Outline {
    sense: Span,
    /// The objective's formula.
    objective: Span,
    parts: Vec<StatementOutline>,
}

/// One statement.
struct StatementOutline {
    span: Span,
    /// Without its label.
    formula: Span,
    /// The constraints that it gives.
    rows: Range<usize>,
    restricts_signs: bool,
}

pub fn read(text: &str) -> Result<Reading, ReadError> {
    analyse(text).map(|(reading, _)| reading)
}

fn analyse(text: &str) -> Result<(Reading, Outline), ReadError> {
    check_size(text.len())?;
    let mut notes = Vec::new();
    let tokens = lex::lex(text, &clean::clean(text, &mut notes));
    if tokens.len() > MAX_TOKENS {
        let message = format!("The text has more than {MAX_TOKENS} words, numbers and signs.");
        return Err(Diagnostic::new(TooLarge, None, message).with_hint("That is the most that can be read.").into());
    }
    let tokens = repair::repair(text, tokens, &mut notes);
    let tokens = numbering::remove_row_numbers(lines::arrange(tokens, &mut notes), &mut notes);
    let non_english =
        tokens.iter().any(|token| token.phrase.is_some_and(|phrase| phrase.non_english) && token.key.len() > 3);
    let locale = if non_english { NumberLocale::DecimalComma } else { NumberLocale::Unknown };
    match resolve::resolve(text, parse::parse(text, &tokens), locale) {
        Ok((mut reading, outline)) => {
            notes.append(&mut reading.notes);
            reading.notes = in_order(notes, MAX_NOTES, |a, b| a.message == b.message);
            Ok((reading, outline))
        }
        Err(faults) => Err(ReadError { faults: in_order(faults, MAX_FAULTS, |a, b| a == b) }),
    }
}

/// The tokens of a name or a cell.
fn tokenize(text: &str) -> Vec<TypedToken> {
    let notes = &mut Vec::new();
    repair::repair(text, lex::lex(text, &clean::clean(text, notes)), notes)
}

/// The first few, without repeats, in the order of the text. Those about the whole text come last.
fn in_order(mut all: Vec<Diagnostic>, most: usize, is_repeat: fn(&Diagnostic, &Diagnostic) -> bool) -> Vec<Diagnostic> {
    all.order_by_key(|diagnostic| diagnostic.span.as_ref().map_or(usize::MAX, |span| span.start));
    let mut kept: Vec<Diagnostic> = Vec::new();
    for diagnostic in all {
        if kept.len() < most && !kept.iter().any(|earlier| is_repeat(earlier, &diagnostic)) {
            kept.push(diagnostic);
        }
    }
    kept
}

/// The beginning of a piece of the user's text, short enough for a message.
fn excerpt(text: &str) -> String {
    let mut excerpt: String = text.chars().take(40).map(|ch| if ch.is_control() { ' ' } else { ch }).collect();
    if text.chars().nth(40).is_some() {
        excerpt.push('…');
    }
    excerpt
}
