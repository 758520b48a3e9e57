//! Removes row numbers that look like coefficients. They are recognised by counting 1, 2, 3 down the rows.

use super::repair::lines;
use super::token::{TokenKind, TypedToken};
use crate::formats::Diagnostic;
use crate::formats::DiagnosticKind::Ambiguous;

/// The token count of the row number `count`, if the line starts with it: `2 -`, `2.x` or a bare `2` before a number.
fn row_number_length(line: &[TypedToken], count: usize) -> Option<usize> {
    let [number, next, after, ..] = line else { return None };
    let length = match next.kind {
        TokenKind::Minus if after.space_before => 2,
        TokenKind::Period if !next.space_before && !after.space_before && after.is_word() => 2,
        TokenKind::Number => 1,
        _ => return None,
    };
    (number.whole()? as usize == count).then_some(length)
}

/// The rows at the top, down to the sign restrictions.
fn rows(tokens: &[TypedToken]) -> Vec<&[TypedToken]> {
    let is_row = |line: &&[TypedToken]| {
        line.iter().any(TypedToken::is_relation)
            && line.iter().all(|token| token.phrase.is_none() || token.span.start > line[1].span.end)
    };
    let rows = lines(tokens)
        .filter(is_row)
        .skip_while(|line| !line.iter().any(TypedToken::is_inequality) && line[0].is_word());
    rows.take_while(|line| line[0].kind == TokenKind::Number || !line.iter().any(|token| token.text == "0")).collect()
}

pub fn remove_row_numbers(mut tokens: Vec<TypedToken>, notes: &mut Vec<Diagnostic>) -> Vec<TypedToken> {
    let rows = rows(&tokens);
    let Some(first) = rows.first() else { return tokens };
    let has_dotted_terms = tokens
        .windows(3)
        .any(|three| three[0].is_sign() && three[1].kind == TokenKind::Number && three[2].kind == TokenKind::Period);
    let marks: Option<Vec<&[TypedToken]>> =
        rows.iter().zip(1..).map(|(line, count)| Some(&line[..row_number_length(line, count)?])).collect();
    let is_dotted = first[1].kind == TokenKind::Period;
    let is_enough_evidence = rows.len() > 1 || first[1].kind == TokenKind::Minus && !first[1].space_before;
    match marks.filter(|_| is_enough_evidence && !(is_dotted && has_dotted_terms)) {
        Some(marks) => {
            let message = "The numbers that begin the rows were read as row numbers.";
            let note = Diagnostic::new(Ambiguous, first[0].span.clone(), message);
            let bracket = |mark: &&[TypedToken]| (mark[0].span.start..mark[0].span.start, "0 + ".into());
            notes.push(note.with_fix("They belong to the rows", marks.iter().map(bracket).collect()));
            let starts: Vec<_> = marks.iter().flat_map(|mark| mark.iter().map(|token| token.span.start)).collect();
            tokens.retain(|token| token.ends_statement() || starts.binary_search(&token.span.start).is_err());
        }
        None => notes.extend(note_row_numbers_as_decimals(&rows, &tokens)),
    }
    tokens
}

/// `1.2x` and `2.3x` may be rows 1 and 2, where the text has no other decimals.
fn note_row_numbers_as_decimals(rows: &[&[TypedToken]], tokens: &[TypedToken]) -> Option<Diagnostic> {
    let counts = |(line, count): (&&[TypedToken], usize)| {
        line[0].text.starts_with(&format!("{count}.")) || row_number_length(line, count).is_some()
    };
    let glued: Vec<_> = rows.iter().map(|line| &line[0]).filter(|number| number.text.contains('.')).collect();
    let decimals = tokens.iter().filter(|token| token.kind == TokenKind::Number && token.text.contains('.')).count();
    let first =
        glued.first().filter(|_| rows.len() > 1 && decimals == glued.len() && rows.iter().zip(1..).all(counts))?;
    let part = |(line, count): (&&[TypedToken], usize)| {
        let at = line[0].span.start + count.to_string().len() + 1;
        (line[0].span.start..at, format!("{count}) "))
    };
    // The fix counts bytes, so the numbers and their dots must be in the source exactly as in the tokens.
    let is_verbatim = |token: &TypedToken| token.text.len() == token.span.len();
    let has_dot = |line: &[TypedToken]| {
        line[0].text.contains('.')
            || line[1].text == "." && is_verbatim(&line[1]) && line[1].span.start == line[0].span.end
    };
    if !rows.iter().all(|line| is_verbatim(&line[0]) && has_dot(line)) {
        return None;
    }
    let message = format!("{} was read as a decimal, not as a row number and a coefficient.", first.text);
    let edits = rows.iter().zip(1..).map(part).collect();
    Some(Diagnostic::new(Ambiguous, first.span.clone(), message).with_fix("The rows are numbered", edits))
}
