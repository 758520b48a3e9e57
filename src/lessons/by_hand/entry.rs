//! One cell as a student writes it: `-2/3`, `0.67`, `1 1/2`, `(5M + 1)/3`.

use std::iter::Peekable;
use std::vec::IntoIter;

use crate::number::{BigM, Fraction, fraction_character};

/// No cell worked on paper is longer, and the bound keeps reading and nesting cheap.
const MAX_CHARS: usize = 700;
const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedNumber {
    pub value: BigM,
    /// The most decimal places written, which say how far it may have been rounded.
    places: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    DividesByZero,
    /// M times M, or a division by M.
    NotLinearInM,
}

impl TypedNumber {
    /// Of `24/6 = 4`, the result counts.
    pub fn read(text: &str) -> Result<Self, Unreadable> {
        if text.chars().count() > MAX_CHARS {
            return Err(Unreadable::NotANumber);
        }
        let text = to_ascii(text.rsplit('=').next().unwrap_or_default());
        let places = text.split('.').skip(1).map(|rest| rest.chars().take_while(char::is_ascii_digit).count()).max();
        let mut tokens = tokens(&text)?.into_iter().peekable();
        let value = sum(&mut tokens, 0)?;
        match tokens.next() {
            None => Ok(Self { value, places: places.unwrap_or(0) }),
            Some(_) => Err(Unreadable::NotANumber),
        }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self { value: self.value.negated_if(negate), ..self }
    }

    /// Whether it is this value, exactly or to two or more decimal places.
    pub fn is(&self, value: &BigM) -> bool {
        self.value == *value || (self.places >= 2 && self.rounds(value))
    }

    /// Whether it lies within one unit, in its last decimal place, of this value.
    pub fn rounds(&self, value: &BigM) -> bool {
        let unit = Fraction::power_of_ten(-(self.places as i32));
        let error = &self.value - value;
        self.places > 0 && error.m.abs() < unit && error.constant.abs() < unit
    }
}

/// Whether the text is one of the ways to write that a row has no ratio.
pub fn means_none(text: &str) -> bool {
    let text = to_ascii(text).to_lowercase();
    let words = ["∞", "inf", "infinity", "none", "no", "n/a", "na", "x", "*", "/"];
    words.contains(&text.as_str()) || (!text.is_empty() && text.chars().all(|c| c == '-'))
}

/// The same in ASCII, with a decimal comma as a point.
fn to_ascii(text: &str) -> String {
    let mut ascii = String::new();
    for c in text.chars() {
        match c {
            '−' | '–' | '—' | '‐' | '‑' => ascii.push('-'),
            '×' | '·' | '⋅' => ascii.push('*'),
            '÷' | '⁄' | '∕' | ':' => ascii.push('/'),
            '[' | '{' => ascii.push('('),
            ']' | '}' => ascii.push(')'),
            ',' => ascii.push('.'),
            _ if c.is_whitespace() => ascii.push(' '),
            _ => match fraction_character(c) {
                Some(fraction) => ascii.extend([" ", fraction]),
                None => ascii.push(c),
            },
        }
    }
    ascii.trim().to_owned()
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Token {
    Number(Fraction),
    Symbol(char),
}

type Tokens = Peekable<IntoIter<Token>>;

fn tokens(text: &str) -> Result<Vec<Token>, Unreadable> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let digits = rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len());
        let (token, after) = rest.split_at(digits.max(c.len_utf8()));
        tokens.push(match digits {
            0 => Token::Symbol(c.to_ascii_uppercase()),
            _ => Token::Number(token.parse().map_err(|_| Unreadable::NotANumber)?),
        });
        rest = after.trim_start();
        // A mixed number is one value, so that a minus before it takes all of it.
        if let [.., Token::Number(whole), Token::Number(numerator), Token::Symbol('/'), Token::Number(denominator)] =
            &tokens[..]
            && numerator < denominator
        {
            let mixed = Token::Number(whole + numerator / denominator);
            tokens.splice(tokens.len() - 4.., [mixed]);
        }
    }
    Ok(tokens)
}

fn sum(tokens: &mut Tokens, depth: usize) -> Result<BigM, Unreadable> {
    let mut total = product(tokens, depth)?;
    while matches!(tokens.peek(), Some(Token::Symbol('+' | '-'))) {
        total += product(tokens, depth)?;
    }
    Ok(total)
}

/// Works from the left, so that `1/2 M` is half of M.
fn product(tokens: &mut Tokens, depth: usize) -> Result<BigM, Unreadable> {
    let mut value = factor(tokens, depth)?;
    while let Some(&Token::Symbol(symbol @ ('*' | '/' | '(' | 'M'))) = tokens.peek() {
        if matches!(symbol, '*' | '/') {
            tokens.next();
        }
        let other = factor(tokens, depth)?;
        value = match (symbol, other.m.is_zero()) {
            ('/', true) if other.is_zero() => return Err(Unreadable::DividesByZero),
            ('/', true) => &value * &other.constant.recip(),
            (_, true) => &value * &other.constant,
            (_, false) if symbol != '/' && value.m.is_zero() => &other * &value.constant,
            _ => return Err(Unreadable::NotLinearInM),
        };
    }
    Ok(value)
}

fn factor(tokens: &mut Tokens, depth: usize) -> Result<BigM, Unreadable> {
    if depth >= MAX_DEPTH {
        return Err(Unreadable::NotANumber);
    }
    match tokens.next() {
        Some(Token::Number(value)) => Ok(value.into()),
        Some(Token::Symbol('M')) => Ok(BigM { m: Fraction::ONE, constant: Fraction::ZERO }),
        Some(Token::Symbol(sign @ ('+' | '-'))) => Ok(factor(tokens, depth + 1)?.negated_if(sign == '-')),
        Some(Token::Symbol('(')) => {
            let inner = sum(tokens, depth + 1)?;
            tokens.next_if_eq(&Token::Symbol(')')).map(|_| inner).ok_or(Unreadable::NotANumber)
        }
        _ => Err(Unreadable::NotANumber),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(constant: &str, m: &str) -> BigM {
        BigM { constant: constant.parse().unwrap(), m: m.parse().unwrap() }
    }

    #[test]
    fn every_spelling_of_a_value_reads_alike() {
        let cases: [(&[&str], _); 4] = [
            (
                &["-3/2", "−1.5", "-1,5", "- 3 / 2", "3/-2", "-1 1/2", "–1½", "[-3/2]", "6 ÷ (−4)", "-9/6 = -3/2"],
                ("-3/2", "0"),
            ),
            (
                &["(5M+1)/3", "1/3 + 5/3 M", "5m/3+1/3", "5/3M + ⅓", "(5/3)M+1/3", "M*5/3+1/3", "1/3(1+5M)"],
                ("1/3", "5/3"),
            ),
            (&["-M", "−1M", "0 - m", "-(M)"], ("0", "-1")),
            (&["3-4M", "-4M + 3", "-(4·M − 3)"], ("3", "-4")),
        ];
        for (spellings, (constant, m)) in cases {
            for text in spellings {
                assert_eq!(TypedNumber::read(text).map(|entry| entry.value), Ok(value(constant, m)), "{text}");
            }
        }
    }

    #[test]
    fn what_is_no_value_is_refused_with_the_cause() {
        use Unreadable::*;
        let deep = "(".repeat(300) + "1" + &")".repeat(300);
        for text in ["", "x1", "M1", "1 2", "1..2", "(1", "1)", "2+", "1 3/2", "é", &deep] {
            assert_eq!(TypedNumber::read(text), Err(NotANumber), "{text}");
        }
        assert_eq!(TypedNumber::read("1/0"), Err(DividesByZero));
        assert_eq!(TypedNumber::read("1 0/0"), Err(NotANumber));
        assert_eq!(TypedNumber::read("1/M"), Err(NotLinearInM));
        assert_eq!(TypedNumber::read("M M"), Err(NotLinearInM));
    }

    #[test]
    fn two_decimal_places_stand_for_a_fraction_but_one_does_not() {
        let is = |text, constant| TypedNumber::read(text).unwrap().is(&value(constant, "0"));
        assert!(is("0.67", "2/3") && is(".666", "2/3") && is("0.5", "1/2"));
        assert!(!is("0.7", "2/3") && !is("0.68", "2/3") && !is("0.26", "1/4") && !is("1", "2/3"));
    }

    #[test]
    fn a_dash_or_a_word_says_that_there_is_no_ratio() {
        assert!(["-", "—", " -- ", "∞", "None", "N/A"].into_iter().all(means_none));
        assert!(!["", "0", "-2"].into_iter().any(means_none));
    }
}
