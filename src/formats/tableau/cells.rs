//! Cuts a text into lines of cells, and reads one cell as a number or a name.

use crate::formats::DiagnosticKind::{Ambiguous, InvalidNumber};
use crate::formats::diagnostic::excerpt;
use crate::formats::draft::{self, is_one_of, span_of};
use crate::formats::{Diagnostic, ParseResult, Span, algebraic};
use crate::model::Sense;
use crate::number::{Fraction, ParseFractionError, fraction_character};

/// One cell, without markup and in plain characters: `**[−1⁄2]**` is `-1/2`, and `x₁` is `x1`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextCell {
    pub text: String,
    pub span: Span,
}

pub struct TextLine {
    /// At least one.
    pub cells: Vec<TextCell>,
    pub span: Span,
}

impl TextCell {
    /// The form in which headings and labels are compared.
    pub(super) fn key(&self) -> String {
        self.text.to_lowercase().replace(['_', '.', '\'', '(', ')', '^'], "")
    }

    pub(super) fn is_one_of(&self, keywords: &str) -> bool {
        is_one_of(&self.key(), keywords)
    }

    pub(super) fn sense(&self) -> Option<Sense> {
        algebraic::sense(&self.key())
    }

    pub(super) fn is_name(&self) -> bool {
        self.text.starts_with(char::is_alphabetic)
    }

    pub(super) fn is_number(&self) -> bool {
        self.text.contains(|c: char| c.is_ascii_digit()) && !self.has_letters()
    }

    /// Whether it is a formula such as `2a - 1`. The `e` of `1e3` is no letter.
    pub fn has_letters(&self) -> bool {
        self.text.contains(char::is_alphabetic) && self.text.parse::<Fraction>() == Err(ParseFractionError::Malformed)
    }

    /// # Errors
    /// When it is no number, or its comma may be either a decimal comma or a separator of thousands.
    pub fn number(&self) -> ParseResult<Fraction> {
        let plain = self.text.replace(['(', ')'], "");
        let shown = excerpt(&self.text);
        // Books ring the pivot, and people type the ring as brackets. Spreadsheets bracket a negative number.
        if self.text.starts_with('(') && self.text.ends_with(')') && !plain.contains(['/', '-']) && !self.has_letters()
        {
            let readings = [plain.clone(), format!("-{plain}")];
            return Err(self.either(readings).with_hint("Write it without the brackets."));
        }
        if let Some((whole, places)) = plain.split_once(',')
            && places.len() == 3
            && !whole.trim_start_matches(['-', '+', '0']).is_empty()
        {
            let readings = [plain.replace(',', ""), plain.replace(',', ".")];
            return Err(self.either(readings).with_hint("Write it without the comma."));
        }
        plain.replace(',', ".").parse().map_err(|cause| {
            let message = match cause {
                ParseFractionError::Malformed => format!("“{shown}” is not a number."),
                _ => format!("{cause}."),
            };
            Diagnostic::new(InvalidNumber, self.span.clone(), message).with_hint("Write numbers like 4, -1.5 or 2/3.")
        })
    }

    /// The question which of two numbers is meant.
    fn either(&self, readings: [String; 2]) -> Diagnostic {
        let [first, second] = readings.each_ref().map(|reading| excerpt(reading));
        let message = format!("“{}” may be {first} or {second}.", excerpt(&self.text));
        let question = Diagnostic::new(Ambiguous, self.span.clone(), message);
        readings.into_iter().fold(question, |question, reading| {
            question.with_fix(format!("It is {}", excerpt(&reading)), vec![(self.span.clone(), reading)])
        })
    }
}

/// The lines that have cells, other than comments and rules.
pub fn lines(text: &str) -> Vec<TextLine> {
    let contents: Vec<&str> = draft::lines(text).map(|line| line.split('#').next().unwrap_or(line)).collect();
    // Where commas set the headings apart, they set the numbers apart too. Elsewhere `1,5` is one number.
    let has_comma_before_name = |line: &str| {
        line.split(',').skip(1).filter(|rest| rest.trim_start_matches('"').starts_with(char::is_alphabetic)).count()
            >= 2
    };
    let commas_divide = contents.iter().copied().any(has_comma_before_name);
    let is_rule = |line: &str| line.chars().all(|c| c.is_whitespace() || "-=+:|_─│┼━═".contains(c));
    let is_markup = |line: &str| ["```", "//", "sep="].iter().any(|start| line.trim_start().starts_with(start));
    let kept = contents.into_iter().filter(|line| !is_rule(line) && !is_markup(line));
    let lines = kept.map(|line| TextLine { cells: cells(text, line, commas_divide), span: span_of(text, line) });
    lines.filter(|line| !line.cells.is_empty()).collect()
}

fn cells(text: &str, line: &str, commas_divide: bool) -> Vec<TextCell> {
    let mut words = Vec::new();
    let mut start = 0;
    let mut is_quoted = false;
    for (at, c) in line.char_indices().chain([(line.len(), ' ')]) {
        is_quoted ^= c == '"';
        let is_in_number = || {
            let is_digit = |c: char| c.is_ascii_digit();
            (is_quoted || !commas_divide) && line[..at].ends_with(is_digit) && line[at + 1..].starts_with(is_digit)
        };
        if c.is_whitespace() || matches!(c, '|' | '│' | ';') || (c == ',' && !is_in_number()) {
            let word = &line[start..at];
            words.push(TextCell { text: plain(word), span: span_of(text, word) });
            start = at + c.len_utf8();
        }
    }
    words.retain(|word| !word.text.is_empty());
    // The working of a ratio, `24 ÷ 6 = 4`, ends the line.
    if let Some(at) = words.iter().position(|word| word.text.contains('÷')) {
        words.truncate(if words[at].text.starts_with('÷') { at.saturating_sub(1) } else { at });
    }
    join_signs(text, words)
}

/// Puts together what spaces have cut: `− 4`, `2a − 1` and `c_j − z_j`.
fn join_signs(text: &str, words: Vec<TextCell>) -> Vec<TextCell> {
    let mut cells: Vec<TextCell> = Vec::new();
    let mut words = words.into_iter().peekable();
    let are_close = |a: &TextCell, b: &TextCell| &text[a.span.end..b.span.start] == " ";
    while let Some(mut cell) = words.next() {
        let is_sign = matches!(cell.text.as_str(), "+" | "-");
        if let Some(next) = words.next_if(|next| is_sign && are_close(&cell, next)) {
            let follows_label = cells.len() == 1 && !next.key().ends_with('j');
            let continues = |last: &mut TextCell| {
                let is_formula = last.has_letters() || next.has_letters();
                are_close(last, &cell) && is_formula && !follows_label && last.text != "="
            };
            if let Some(last) = cells.pop_if(continues) {
                cell = TextCell { text: last.text + &cell.text, span: last.span };
            }
            cell = TextCell { text: cell.text + &next.text, span: cell.span.start..next.span.end };
        }
        cells.push(cell);
    }
    cells
}

pub fn plain(word: &str) -> String {
    let mut plain = String::new();
    // An apostrophe keeps a spreadsheet from reading a formula.
    for c in word.trim_start_matches(['"', '\'']).trim_end_matches(':').chars() {
        match c {
            '−' | '–' | '—' | '⁻' => plain.push('-'),
            '⁺' => plain.push('+'),
            '⁄' => plain.push('/'),
            '′' | '’' => plain.push('\''),
            'ⱼ' => plain.push('j'),
            '₀'..='₉' | '0'..='9' => {
                plain.truncate(plain.trim_end_matches('_').len());
                plain.extend(char::from_digit(c as u32 & 0xf, 10));
            }
            '[' | ']' | '*' | '\\' | '$' | '{' | '}' | '"' | '`' | '←' | '→' | '↑' | '↓' => {}
            _ => match fraction_character(c) {
                // `1½` must not become 11/2.
                Some(fraction) if !plain.ends_with(|c: char| c.is_ascii_digit()) => plain += fraction,
                _ => plain.push(c),
            },
        }
    }
    plain
}
