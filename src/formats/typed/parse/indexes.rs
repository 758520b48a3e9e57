//! The indexes of a generic line: "for all i", "j = 1, …, 4".

use super::{LOOKAHEAD, StatementParser};
use crate::formats::ParseResult;
use crate::formats::typed::syntax::{BoundSubject, BoundsStatement, IndexValues};
use crate::formats::typed::token::{TokenKind, TypedToken};
use crate::formats::typed::vocabulary::Meaning;

impl<'a> StatementParser<'a> {
    /// `for all i`, `(j = 1, …, 4)`, `∀ i, j`, on this line or the next.
    pub(super) fn quantifier(&mut self, bounds: &mut BoundsStatement<'a>) {
        let names = bounds.subjects.iter().filter_map(|subject| match subject {
            BoundSubject::Name(name) => Some(name),
            _ => None,
        });
        let letters: String = names
            .flat_map(|name| name.key.chars().skip(1).take(3))
            .filter(|letter| matches!(letter, 'i'..='n' | 't'))
            .collect();
        loop {
            let resume = self.at;
            let is_lead =
                |token: &TypedToken| token.ends_statement() || matches!(token.kind, TokenKind::Comma | TokenKind::Open);
            while is_lead(self.peek(0)) && self.at < resume + 3 {
                self.at += 1;
            }
            let mut is_announced = false;
            while let Some(meaning @ (Meaning::ForAll | Meaning::All | Meaning::And)) = self.peek(0).meaning() {
                is_announced |= meaning != Meaning::And;
                self.skip_keyword();
            }
            let names = &self.parsed.names;
            let is_variable = |token: &TypedToken| names.contains(&token.key);
            let is_index = |token: &TypedToken| {
                token.is_word()
                    && token.key.len() <= 2
                    && (is_announced && !token.key.ends_with(char::is_numeric)
                        || !is_variable(token) && token.key.chars().all(|letter| letters.contains(letter)))
            };
            // "1 <= i <= 3".
            let low = self.peek(0).whole().filter(|_| self.peek(1).is_inequality() && is_index(self.peek(2)));
            if low.is_some() {
                self.at += 2;
            }
            let opens_line = self.tokens[resume..self.at.min(self.tokens.len())].iter().any(TypedToken::ends_statement);
            let is_new_restriction =
                is_announced && self.is_variable(self.peek(0)) && (opens_line || self.peek(1).is_inequality());
            let starts_row = low.is_none() && self.peek(1).is_inequality() || self.peek(1).is_sign();
            if !is_index(self.peek(0)) || is_new_restriction || starts_row {
                self.at = resume;
                return;
            }
            let letter = self.bump().key.chars().next().unwrap_or_default();
            if self.peek(0).is_relation() || self.peek(0).meaning() == Some(Meaning::In) {
                self.at += 1;
                let values = self.index_values(low);
                if !values.is_empty() {
                    bounds.indexes.push(IndexValues { letter, ranges: values });
                }
            }
            self.eat(TokenKind::Close);
        }
    }

    /// `1, 2, 3`, `1..n`, `{1, …, 4}`, `1 to 4`, `1(1)4`, as ranges. None for a named set.
    fn index_values(&mut self, low: Option<u32>) -> Vec<(u32, u32)> {
        let mut values: Vec<_> = low.map(|low| (low, low)).into_iter().collect();
        let start = self.at;
        let mut is_range = low.is_some();
        while self.at < start + LOOKAHEAD {
            let token = self.peek(0);
            let next = self.peek(1);
            let number_follows = next.kind == TokenKind::Number;
            let list_goes_on = (number_follows || next.kind == TokenKind::Dots) && !self.peek(2).is_inequality();
            let is_and = matches!(&*token.key, "y" | "e") || token.meaning() == Some(Meaning::And);
            let last_value_follows = number_follows && !self.peek(2).starts_operand() && !self.peek(2).is_relation();
            let is_to = matches!(&*token.key, "to" | "a" | "bis" | "hasta" | "ate" | "sampai");
            let numbers = match token.kind {
                TokenKind::Open if self.at > start && next.text == "1" => {
                    is_range = true;
                    self.at += 2;
                    Vec::new()
                }
                TokenKind::Open | TokenKind::Close => Vec::new(),
                TokenKind::Comma | TokenKind::Semicolon if list_goes_on || is_range => Vec::new(),
                TokenKind::Word if is_and && last_value_follows => Vec::new(),
                TokenKind::Dots | TokenKind::Minus | TokenKind::Colon | TokenKind::Slash => {
                    is_range = true;
                    Vec::new()
                }
                TokenKind::Word if is_to && number_follows => {
                    is_range = true;
                    Vec::new()
                }
                // A letter such as the n of `1..n` leaves the range without an upper end.
                TokenKind::Word if is_range || self.at == start => vec![u32::MAX],
                TokenKind::Number => match whole_numbers(token) {
                    Some(numbers) => numbers,
                    None => break,
                },
                _ => break,
            };
            for number in numbers {
                match values.last_mut() {
                    Some(last) if std::mem::take(&mut is_range) => last.1 = number,
                    _ if number == u32::MAX => {}
                    _ => values.push((number, number)),
                }
            }
            self.at += 1;
        }
        values
    }

    /// "For i = 1, 2: xi <= 4" must not leave a variable i behind.
    pub(super) fn check_no_leading_index(&self) -> ParseResult<()> {
        match self.peek(0).phrase.filter(|phrase| phrase.meaning == Meaning::ForAll) {
            Some(phrase)
                if matches!(&*self.peek(phrase.length).key, "i" | "j") && self.peek(phrase.length + 1).is_equals() =>
            {
                Err(self.unexpected())
            }
            _ => Ok(()),
        }
    }

    /// Skips the "for all i," of "for all i, xi >= 0".
    pub(super) fn skip_leading_quantifier(&mut self) -> bool {
        let length =
            self.peek(0).phrase.filter(|phrase| phrase.meaning == Meaning::ForAll).map_or(0, |phrase| phrase.length);
        let index = self.peek(length);
        let found = length > 0
            && matches!(&*index.key, "i" | "j" | "k")
            && !self.is_variable(index)
            && !self.peek(length + 1).is_relation();
        if found {
            self.at += length + 1;
        }
        found
    }
}

/// `1,2,3` as three numbers.
pub fn whole_numbers(number: &TypedToken) -> Option<Vec<u32>> {
    number.text.split(',').map(|part| part.parse().ok()).collect()
}
