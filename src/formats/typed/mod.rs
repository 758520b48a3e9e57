//! Models as people type and paste them.
//!
//! Reading has six stages, each feeding the next: `clean` the characters, `lex` them into tokens,
//! `repair` what copying damaged and resolve the `punctuation`, arrange the `lines` and their `numbering`,
//! `parse` statements and `resolve` them into a model.
//!
//! Spans always point into the text as it was given. Each stage takes time in proportion to the text. What could
//! be read in two ways is refused with a fix for each, or read in the likelier way with a note.

mod artificials;
mod clean;
mod coverage;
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
use super::diagnostic::excerpt;
use super::doubt;
use super::{Diagnostic, ReadError, Reading, Span, check_size};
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
    first_integer: Option<Span>,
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

/// Where the parts of a model stand in its text.
#[derive(Clone, Debug, Default)]
pub struct ModelSpans {
    pub objective: Span,
    /// One for each constraint.
    pub rows: Vec<Span>,
    /// The first statement that makes a variable integer or binary.
    pub first_integer: Option<Span>,
}

pub fn read_with_spans(text: &str) -> Result<(Reading, ModelSpans), ReadError> {
    let (reading, Outline { sense, objective, first_integer, parts }) = analyse(text)?;
    let mut rows = vec![0..0; reading.model.constraints.len()];
    for part in parts {
        rows.iter_mut().take(part.rows.end).skip(part.rows.start).for_each(|span| *span = part.formula.clone());
    }
    let objective = sense.start.min(objective.start)..sense.end.max(objective.end);
    Ok((reading, ModelSpans { objective, rows, first_integer }))
}

pub fn read(text: &str) -> Result<Reading, ReadError> {
    analyse(text).map(|(reading, _)| reading)
}

fn analyse(text: &str) -> Result<(Reading, Outline), ReadError> {
    let mut notes = Vec::new();
    let tokens = arranged_tokens(text, &mut notes)?;
    artificials::check(text, &tokens)?;
    let non_english =
        tokens.iter().any(|token| token.phrase.is_some_and(|phrase| phrase.non_english) && token.key.len() > 3);
    let locale = if non_english { NumberLocale::DecimalComma } else { NumberLocale::Unknown };
    let mut parsed = parse::parse(text, &tokens);
    let read = coverage::read_spans(text, &tokens, &parsed);
    let remarks = std::mem::take(&mut parsed.remarks);
    match resolve::resolve(text, parsed, locale) {
        Ok((mut unchecked, outline)) => {
            notes.append(&mut unchecked.reading.notes);
            unchecked.reading.notes = in_order(notes, MAX_NOTES, |a, b| a.message == b.message);
            unchecked.sources.read = read;
            unchecked.sources.remarks = remarks;
            Ok((doubt::check(text, unchecked)?, outline))
        }
        Err(faults) => Err(ReadError { faults: in_order(faults, MAX_FAULTS, |a, b| a == b) }),
    }
}

/// The first four stages.
pub(super) fn arranged_tokens(text: &str, notes: &mut Vec<Diagnostic>) -> Result<Vec<TypedToken>, Diagnostic> {
    check_size(text.len())?;
    let tokens = lex::lex(text, &clean::clean(text, notes));
    if tokens.len() > MAX_TOKENS {
        let message = format!("The text has more than {MAX_TOKENS} words, numbers and signs.");
        return Err(Diagnostic::new(TooLarge, None, message).with_hint("That is the most that can be read."));
    }
    let tokens = repair::repair(text, tokens, notes);
    Ok(numbering::remove_row_numbers(lines::arrange(text, tokens, notes), notes))
}

/// The tokens of a name or a cell.
pub(super) fn tokenize(text: &str) -> Vec<TypedToken> {
    let notes = &mut Vec::new();
    repair::repair(text, lex::lex(text, &clean::clean(text, notes)), notes)
}

/// The first few, without repeats, in the order of the text. Those about the whole text come last.
fn in_order(mut all: Vec<Diagnostic>, most: usize, is_repeat: fn(&Diagnostic, &Diagnostic) -> bool) -> Vec<Diagnostic> {
    all.sort_by_key(|diagnostic| diagnostic.span.as_ref().map_or(usize::MAX, |span| span.start));
    let mut kept: Vec<Diagnostic> = Vec::new();
    for diagnostic in all {
        if kept.len() < most && !kept.iter().any(|earlier| is_repeat(earlier, &diagnostic)) {
            kept.push(diagnostic);
        }
    }
    kept
}
