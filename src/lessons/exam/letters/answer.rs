//! Reads a condition as a student types it: `a, b >= 0 and (c = 0 or 1 < d <= 3)`.

use super::condition::{Connective, LetterCondition, SignSet};
use super::formula::{LetterFormula, is_letter, letter_name, split_at_words};
use crate::formats::excerpt;
use crate::lessons::exam::relations;
use crate::notation::Words;
use crate::say;

const MAX_RELATIONS: usize = 80;
const MAX_DEPTH: usize = 8;
/// From the loosest to the tightest. `‖` is an "or" beside a comma or a line's end, which parts whole lists.
const SEPARATORS: [(char, Connective); 4] =
    [('‖', Connective::Or), (',', Connective::And), ('∨', Connective::Or), ('∧', Connective::And)];

/// The usual reading, and then the one in which every "or" parts whole lists, as in `a = 0, b > 0 or a > 0, b = 0`.
pub fn readings(text: &str, letters: &[String]) -> Result<Vec<LetterCondition>, Words> {
    let text = with_separators(text);
    if text.is_empty() {
        return Err(say!("Type a condition, or **always** or **never**."));
    }
    if text.matches(|c| is_relation(c) || is_separator(c)).count() > 2 * MAX_RELATIONS {
        return Err(say!("Pivotlab checks up to {most} inequalities.", most = MAX_RELATIONS));
    }
    let usual = read(&text, letters, 0)?;
    let other = read(&text.replace('∨', "‖"), letters, 0).ok().filter(|other| *other != usual);
    Ok([usual].into_iter().chain(other).collect())
}

fn is_relation(c: char) -> bool {
    SignSet::of_symbol(c).is_some()
}

fn is_separator(c: char) -> bool {
    SEPARATORS.iter().any(|(separator, _)| *separator == c)
}

/// With one character for each relation, and one separator between two parts.
fn with_separators(text: &str) -> String {
    let text = relations::as_symbols(text).replace('\\', "");
    let (parts, rest) = split_at_words(&text);
    let symbol = |&(before, word): &(&str, &str)| match word.to_lowercase().as_str() {
        "and" => format!("{before}∧"),
        "or" => format!("{before}∨"),
        "either" => before.to_owned(),
        _ => format!("{before}{word}"),
    };
    let mut joined = String::new();
    for c in parts.iter().map(symbol).collect::<String>().chars().chain(rest.chars()) {
        let c = match c {
            '\n' | '\r' | ';' => ',',
            '&' => '∧',
            '|' => '∨',
            '[' | '{' => '(',
            ']' | '}' => ')',
            _ => c,
        };
        let last = joined.trim_end().chars().next_back().filter(|&last| is_separator(last) && is_separator(c));
        let Some(last) = last else {
            joined.push(c);
            continue;
        };
        joined.truncate(joined.trim_end().len() - last.len_utf8());
        joined.push(match (last, c) {
            _ if last == c => c,
            ('∨' | '‖', _) | (_, '∨') => '‖',
            _ => ',',
        });
    }
    joined
}

fn read(text: &str, letters: &[String], depth: usize) -> Result<LetterCondition, Words> {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == ',').trim_end_matches('.');
    for (separator, connective) in SEPARATORS {
        let pieces = split_outside_brackets(text, separator);
        if pieces.len() == 1 {
            continue;
        }
        let mut parts = Vec::new();
        // In `a, b ≥ 0`, a lone letter shares the relation of the next one.
        let mut shared = "";
        for piece in pieces.into_iter().rev() {
            let is_lone = |text: &str| is_letter(&letter_name(text.trim()));
            let part = if is_lone(piece) { piece.to_owned() + shared } else { piece.to_owned() };
            if !is_lone(piece) {
                let first = piece.split(is_separator).next().unwrap_or_default();
                shared = first.find(is_relation).filter(|&at| is_lone(&first[..at])).map_or("", |at| &first[at..]);
            }
            parts.insert(0, read(&part, letters, depth)?);
        }
        return Ok(LetterCondition::joined(connective, parts));
    }
    let inner = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
    match inner.filter(|inner| depth < MAX_DEPTH && is_balanced(inner)) {
        Some(inner) => read(inner, letters, depth + 1),
        None => read_chain(text, letters),
    }
}

fn depth_change(c: char) -> i32 {
    i32::from(c == '(') - i32::from(c == ')')
}

fn is_balanced(text: &str) -> bool {
    text.chars().try_fold(0, |depth, c| Some(depth + depth_change(c)).filter(|depth| *depth >= 0)) == Some(0)
}

fn split_outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |c: char| {
        depth += depth_change(c);
        depth == 0 && c == separator
    };
    text.split(is_cut).collect()
}

fn read_chain(text: &str, letters: &[String]) -> Result<LetterCondition, Words> {
    if !is_balanced(text) || text.contains(is_separator) {
        return Err(say!(
            "Check the brackets. Each ( needs a ), and they must go around whole conditions or formulas."
        ));
    }
    if !text.contains(is_relation) {
        let lowercase = text.to_lowercase();
        let has = |words: &[&str]| lowercase.split(' ').any(|word| words.contains(&word));
        return match text {
            "" => Err(say!("A condition is missing before or after a joining word, or between brackets.")),
            _ if has(&["never", "impossible"]) => Ok(LetterCondition::constant(false)),
            _ if has(&["always", "any", "anything", "free", "arbitrary", "unrestricted"]) => {
                Ok(LetterCondition::constant(true))
            }
            _ => Err(say!(
                "“{text}” has no <, <=, =, >= or >. Write a condition like a >= 1.5, or **always** or **never**.",
                text = excerpt(text)
            )),
        };
    }
    let mut sides = Vec::new();
    for side in text.split(is_relation).map(str::trim) {
        if side.is_empty() {
            return Err(say!("“{text}” needs a number or a formula on each side.", text = excerpt(text)));
        }
        sides
            .push(LetterFormula::read(side, letters).map_err(|why| say!("“{side}” {why}", side = excerpt(side), why))?);
    }
    let links = sides.windows(2).zip(text.chars().filter_map(SignSet::of_symbol));
    Ok(LetterCondition::all(
        links.map(|(pair, signs)| LetterCondition::sign(&pair[0].minus(&pair[1]), signs)).collect(),
    ))
}
