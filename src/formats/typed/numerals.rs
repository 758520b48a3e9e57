//! Decimal and thousands separators, inferred from the whole text.

use super::token::TypedToken;
use crate::formats::DiagnosticKind::{Ambiguous, InvalidNumber};
use crate::formats::{Diagnostic, Span};
use crate::number::{Fraction, ParseFractionError};

/// The decimal mark of the numerals that could have either, such as `1,500`.
pub struct DecimalMark {
    mark: char,
}

/// What the keywords' language, or a table's delimiter, suggests about the decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberLocale {
    Unknown,
    DecimalComma,
}

/// The numeral with a decimal point and no separators, if it can be read with `mark` as its decimal mark.
fn plain(numeral: &str, mark: char) -> Option<String> {
    let (mantissa, exponent) = numeral.split_at(numeral.find(['e', 'E']).unwrap_or(numeral.len()));
    let (whole, places) = mantissa.split_once(mark).map_or((mantissa, None), |(whole, places)| (whole, Some(places)));
    let groups: Vec<&str> = whole.split(|ch: char| !ch.is_ascii_digit()).collect();
    let is_grouped = match &groups[..] {
        // India groups by twos above the thousands.
        [first, middle @ .., last] => {
            exponent.is_empty()
                && (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && last.len() == 3
                && [2, 3].iter().any(|size| middle.iter().all(|group| group.len() == *size))
        }
        _ => true,
    };
    (is_grouped && places.is_none_or(|places| places.bytes().all(|byte| byte.is_ascii_digit()))).then(|| {
        format!("{}{}{}{exponent}", groups.concat(), if places.is_some() { "." } else { "" }, places.unwrap_or(""))
    })
}

fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

impl DecimalMark {
    /// Infers the mark from the unambiguous numerals, and failing that from round numbers and the locale.
    pub fn infer(
        numbers: &[&TypedToken],
        locale: NumberLocale,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let non_english = locale == NumberLocale::DecimalComma;
        let mut ambiguous = Vec::new();
        let mut known_marks = Vec::new();
        for &number in numbers.iter().filter(|number| number.text.contains(['.', ','])) {
            match ['.', ','].map(|mark| plain(&number.text, mark).is_some()) {
                [true, true] => ambiguous.push(number),
                [false, false] => {}
                [is_point, _] => known_marks.push(if is_point { '.' } else { ',' }),
            }
        }
        let Some(&first) = ambiguous.first() else { return Ok(Self { mark: '.' }) };
        let separator = |number: &TypedToken| if number.text.contains(',') { ',' } else { '.' };
        // Trailing zeros suggest thousands: 40,000 is not forty, and in a decimal-comma locale 1.000 is not one.
        let round = ambiguous.iter().find(|number| {
            (number.text.ends_with("000") || number.has_currency && number.text.ends_with('0'))
                && (separator(number) == ',' || non_english || number.has_currency)
        });
        let is_plain_decimal = |number: &&TypedToken| separator(number) == '.' && !number.text.ends_with('0');
        let mark = match (known_marks.contains(&'.'), known_marks.contains(&','), round) {
            (true, false, _) => '.',
            (false, true, _) => ',',
            (_, _, Some(round)) => other_mark(separator(round)),
            _ if !non_english && ambiguous.iter().any(is_plain_decimal) => '.',
            _ => {
                let decimal = separator(first);
                let thousands = other_mark(separator(first));
                let message = format!(
                    "{} can mean {} or {}, and nothing else in the text says which.",
                    first.text,
                    shortest(first, thousands),
                    shortest(first, decimal)
                );
                let fault = Diagnostic::new(Ambiguous, first.span.clone(), message)
                    .with_hint("Write thousands without a separator, and decimals with a point.");
                return Err(add_fix(add_fix(fault, first, &ambiguous, thousands), first, &ambiguous, decimal));
            }
        };
        let is_usual = mark == '.'
            && ambiguous.iter().all(|number| separator(number) == '.' && !number.text.ends_with("00"))
            && (!non_english || !known_marks.is_empty());
        if !is_usual {
            let first = ambiguous.iter().find(|number| shortest(number, mark) != number.text).unwrap_or(&first);
            let message = format!("{} was read as {}.", first.text, shortest(first, mark));
            let note = Diagnostic::new(Ambiguous, first.span.clone(), message);
            notes.push(add_fix(note, first, &ambiguous, other_mark(mark)));
        }
        Ok(Self { mark })
    }

    /// The default, also used to continue after an ambiguous numeral has been reported.
    pub fn with_point() -> Self {
        Self { mark: '.' }
    }

    pub fn value(&self, number: &TypedToken) -> Result<Fraction, Diagnostic> {
        let text = &number.text;
        let value = if let Some((whole, part)) = text.split_once('+').filter(|_| text.contains('/')) {
            let proper =
                |part: Fraction| if part < Fraction::ONE { Ok(part) } else { Err(ParseFractionError::Malformed) };
            whole.parse::<Fraction>().and_then(|whole| Ok(whole + part.parse().and_then(proper)?))
        } else if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'/') {
            text.parse()
        } else {
            plain(text, self.mark).or_else(|| plain(text, other_mark(self.mark))).unwrap_or_default().parse()
        };
        value.map_err(|cause| {
            Diagnostic::new(InvalidNumber, number.span.clone(), format!("{cause}.")).with_hint(match cause {
                ParseFractionError::Malformed => "Write numbers like 1500, 1.5 or 3/2.",
                ParseFractionError::ZeroDenominator => "Check the denominator.",
                _ => "Round it, or measure in other units.",
            })
        })
    }
}

/// The numeral under one decimal mark, with no thousands separators or trailing zeros.
fn shortest(number: &TypedToken, mark: char) -> String {
    let plain = plain(&number.text, mark).unwrap_or_default();
    if !plain.contains('.') || plain.contains(['e', 'E']) {
        return plain;
    }
    plain.trim_end_matches('0').trim_end_matches('.').into()
}

/// Adds the fix that writes every ambiguous numeral as it reads under `mark`.
fn add_fix(diagnostic: Diagnostic, example: &TypedToken, ambiguous: &[&TypedToken], mark: char) -> Diagnostic {
    let edit = |number: &&TypedToken| -> (Span, String) {
        let text = shortest(number, mark);
        // Three decimal places would be ambiguous again.
        let is_still_ambiguous = text.contains('.') && plain(&text, ',').is_some();
        (number.span.clone(), if is_still_ambiguous { text + "0" } else { text })
    };
    diagnostic.with_fix(format!("It means {}", shortest(example, mark)), ambiguous.iter().map(edit).collect())
}
