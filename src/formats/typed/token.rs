//! The words, numbers and signs of a text.

use super::vocabulary::{Meaning, Phrase};
use crate::formats::Span;
use crate::model::Relation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Number,
    Relation(Relation),
    NotEqual,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Percent,
    Open,
    Close,
    Bar,
    Comma,
    Semicolon,
    Colon,
    Period,
    Dots,
    Arrow,
    Infinity,
    Newline,
    Other,
}

#[derive(Clone, Debug)]
pub struct TypedToken {
    pub kind: TokenKind,
    /// A name as it is shown, a numeral with its separators as typed, or a sign.
    pub text: String,
    /// A word's [`fold`]: equal for all spellings of one name.
    pub key: String,
    pub span: Span,
    /// Whether white space precedes it.
    pub space_before: bool,
    /// Whether a currency sign stands before it.
    pub has_currency: bool,
    /// The keyword that begins here. Whether it is meant as one is for the parser to say.
    pub phrase: Option<Phrase>,
}

impl TypedToken {
    pub fn new(kind: TokenKind, text: String, span: Span, space_before: bool) -> Self {
        let key = if kind == TokenKind::Word { fold(&text) } else { String::new() };
        Self { kind, text, key, span, space_before, has_currency: false, phrase: None }
    }

    pub fn meaning(&self) -> Option<Meaning> {
        self.phrase.map(|phrase| phrase.meaning)
    }

    pub fn is_word(&self) -> bool {
        self.kind == TokenKind::Word
    }

    pub fn is_sign(&self) -> bool {
        matches!(self.kind, TokenKind::Plus | TokenKind::Minus)
    }

    pub fn is_equals(&self) -> bool {
        self.kind == TokenKind::Relation(Relation::Equal)
    }

    pub fn is_relation(&self) -> bool {
        matches!(self.kind, TokenKind::Relation(_) | TokenKind::NotEqual)
    }

    pub fn is_inequality(&self) -> bool {
        self.is_relation() && !self.is_equals()
    }

    pub fn starts_operand(&self) -> bool {
        matches!(self.kind, TokenKind::Word | TokenKind::Number | TokenKind::Open | TokenKind::Infinity)
    }

    pub fn ends_operand(&self) -> bool {
        matches!(
            self.kind,
            TokenKind::Word | TokenKind::Number | TokenKind::Close | TokenKind::Percent | TokenKind::Infinity
        )
    }

    pub fn ends_statement(&self) -> bool {
        matches!(self.kind, TokenKind::Newline | TokenKind::Semicolon)
    }

    /// The value of a number that is nothing but digits.
    pub fn whole(&self) -> Option<u32> {
        self.text.parse().ok().filter(|_| self.kind == TokenKind::Number)
    }

    /// Whether it looks like mathematics, as `y` and `x12` do, rather than like language.
    pub fn is_symbolic(&self) -> bool {
        self.is_word() && is_symbolic(&self.key)
    }

    /// Whether it is a word for a sign or a restriction, which shows that a sentence is not just a remark.
    pub fn is_sign_keyword(&self) -> bool {
        let is_sign = ["sign", "signs", "signo", "signe", "sinal", "tanda"].contains(&&*self.key);
        is_sign
            || ["unrestr", "irrestr", "restring", "vorzeich", "знак"]
                .iter()
                .any(|stem| self.key.starts_with(&fold(stem)))
    }

    pub fn is_plain_word(&self) -> bool {
        self.is_word() && !self.is_symbolic() && !self.key.starts_with('"')
    }
}

pub fn is_symbolic(key: &str) -> bool {
    let mut chars = key.chars();
    chars.next().is_some_and(char::is_alphabetic) && chars.next().is_none_or(|second| !second.is_alphabetic())
}

/// `x12` as `x` and 12.
pub fn split_index(name: &str) -> Option<(&str, u32)> {
    let stem = name.trim_end_matches(|ch: char| ch.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// Letters that look like Latin ones, and accented letters.
const LOOKALIKES: (&str, &str) = ("хуасеровкмнтіχёáàâãäéèêëíìîïóòôõöúùûüçñ", "xyacepobkmhtixeaaaaaeeeeiiiiooooouuuucn");

/// A word without its case, its accents and its underscores, and with Cyrillic х as x.
pub fn fold(word: &str) -> String {
    let mut previous = ' ';
    let kept = word.chars().flat_map(char::to_lowercase).filter(|&ch| {
        let after_digit = std::mem::replace(&mut previous, ch).is_ascii_digit();
        (ch != '_' || after_digit) && !is_accent(ch)
    });
    kept.map(|ch| match ch.is_ascii() {
        true => ch,
        false => {
            LOOKALIKES.0.chars().zip(LOOKALIKES.1.chars()).find(|(odd, _)| *odd == ch).map_or(ch, |(_, plain)| plain)
        }
    })
    .collect()
}

pub fn is_accent(ch: char) -> bool {
    matches!(ch, '\u{300}'..='\u{36f}')
}
