//! Each name and number of the text is either in the model or shown as skipped.

use super::Sources;
use crate::formats::DiagnosticKind::{Ambiguous, Ignored};
use crate::formats::diagnostic::{excerpt, quote_some};
use crate::formats::draft::span_of;
use crate::formats::typed::token::fold;
use crate::formats::typed::vocabulary::{Meaning, phrase_of_word};
use crate::formats::{Diagnostic, FixRole, ParseResult, Reading, Span, algebraic};

/// How many skipped pieces are listed and examined.
const MAX_SKIPPED: usize = 200;

/// Fills in `reading.skipped`, with a note. Fails if the reader overlooked something that would change the model.
pub fn mark_skipped(text: &str, reading: &mut Reading, sources: &mut Sources) -> ParseResult<()> {
    sources.read.extend(sources.remarks.iter().cloned());
    let overlooked = uncovered(text, &mut sources.read);
    if !overlooked.is_empty() {
        let names: Vec<String> = reading.model.variable_names().map(fold).collect();
        if let Some(span) = overlooked.iter().find(|&span| may_change_model(&text[span.clone()], &names)) {
            return Err(question(text, span));
        }
    }
    let mut skipped: Vec<Span> = sources.remarks.iter().take(MAX_SKIPPED).cloned().chain(overlooked).collect();
    skipped.sort_by_key(|span| span.start);
    // "Use" and "method" are one remark, although the "the" between them is a keyword.
    skipped.dedup_by(|later, earlier| {
        let is_filler = |word: &str| phrase_of_word(word).is_some_and(|phrase| phrase.meaning == Meaning::Filler);
        let between = text.get(earlier.end..later.start).unwrap_or("\n");
        let is_joined = !between.contains('\n') && between.split_whitespace().all(is_filler);
        if is_joined {
            earlier.end = later.end;
        }
        is_joined
    });
    let has_own_note = |span: &Span| {
        let mut noted = reading.notes.iter().filter(|note| note.kind == Ignored).filter_map(|note| note.span.as_ref());
        noted.any(|noted| noted.start == span.start)
    };
    let listed: Vec<Span> = skipped.iter().filter(|span| !has_own_note(span)).cloned().collect();
    if let Some(first) = listed.first() {
        let message = format!("Skipped as remarks: {}", quote_some(text, &listed));
        reading.notes.push(Diagnostic::new(Ignored, first.clone(), message));
    }
    reading.skipped = skipped;
    Ok(())
}

/// The pieces of lines that lie outside all the spans, from their first letter or digit to their last.
fn uncovered(text: &str, spans: &mut [Span]) -> Vec<Span> {
    spans.sort_by_key(|span| span.start);
    let mut gaps = Vec::new();
    let mut covered_to = 0;
    for span in spans.iter().cloned().chain(std::iter::once(text.len()..text.len())) {
        if span.start > covered_to {
            gaps.extend(text.get(covered_to..span.start).filter(|gap| gap.contains(char::is_alphanumeric)));
        }
        covered_to = covered_to.max(span.end);
    }
    let lines = gaps.into_iter().flat_map(|gap| gap.split(['\n', '\r']));
    let pieces = lines.map(|line| line.trim_matches(|ch: char| !ch.is_alphanumeric()));
    pieces.filter(|piece| !piece.is_empty()).take(MAX_SKIPPED).map(|piece| span_of(text, piece)).collect()
}

/// Whether it is just max or min, or has one of the variables in a sum or an inequality.
fn may_change_model(piece: &str, variables: &[String]) -> bool {
    let mut words = piece.split(|ch: char| !ch.is_alphanumeric() && ch != '_').take(MAX_SKIPPED);
    let is_variable = |word: &str| variables.contains(&fold(word.trim_start_matches(|ch: char| ch.is_ascii_digit())));
    let has_operator = piece.contains(['+', '<', '>', '≤', '≥']);
    algebraic::sense(piece).is_some() || has_operator && words.any(is_variable)
}

fn question(text: &str, span: &Span) -> Diagnostic {
    let message = format!("“{}” seems to be part of the model, but was not read.", excerpt(&text[span.clone()]));
    Diagnostic::new(Ambiguous, span.clone(), message)
        .with_hint("Write it as the rest of the model is written, or leave it out.")
        .with_fix_as(FixRole::AsWritten, "Leave it out", vec![(span.clone(), String::new())])
}
