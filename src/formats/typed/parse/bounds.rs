//! Statements about individual variables: sign restrictions, bounds, integrality and the parameter.

use super::StatementParser;
use super::expression::ExprPosition;
use super::indexes::whole_numbers;
use crate::formats::DiagnosticKind::{Ambiguous, InvalidParameter, Syntax};
use crate::formats::typed::syntax::{Body, BoundClause, BoundSubject, BoundsStatement, Expr, Node};
use crate::formats::typed::token::{TokenKind, TypedToken, split_index};
use crate::formats::typed::vocabulary::{Meaning, Property};
use crate::formats::{Diagnostic, ParseResult};
use crate::model::{Relation, Sign};

const NONNEGATIVE: Property = Property::Sign(Sign::Nonnegative);

impl<'a> StatementParser<'a> {
    pub(super) fn parameter(&mut self) -> ParseResult<Option<Body<'a>>> {
        let start = self.at;
        if !self.eat_keyword(Meaning::Parameter) {
            return Ok(None);
        }
        self.eat(TokenKind::Colon);
        let bounds = match self.bounds()? {
            None if self.peek(0).is_word() => {
                BoundsStatement { subjects: vec![BoundSubject::Name(self.bump())], ..BoundsStatement::default() }
            }
            bounds => bounds.unwrap_or_default(),
        };
        if !matches!(bounds.subjects[..], [BoundSubject::Name(_)]) {
            let message = "A parameter line names one parameter, and perhaps its range.";
            return Err(Diagnostic::new(InvalidParameter, self.span_from(start), message)
                .with_hint("Write parameter t, parameter t >= 0 or parameter 0 <= t <= 5."));
        }
        Ok(Some(Body::Parameter(bounds)))
    }

    /// Parses a bounds statement, or returns `None` without moving the cursor.
    pub(super) fn bounds(&mut self) -> ParseResult<Option<BoundsStatement<'a>>> {
        let start = self.at;
        let bounds = self.try_bounds()?;
        if bounds.is_none() {
            self.backtrack(start);
        }
        Ok(bounds)
    }

    fn try_bounds(&mut self) -> ParseResult<Option<BoundsStatement<'a>>> {
        let mut bounds = BoundsStatement::default();
        let start = self.at;
        let is_all = self.skip_determiners();
        // "free x, y", "nonnegative integers: x, y".
        while self.property(&mut bounds.limits) {
            self.skip_determiners();
            self.eat(TokenKind::Colon);
        }
        let has_leading_limit =
            !self.peek(0).is_word() && self.at == start && self.leading_limit(&mut bounds.limits)?;
        let first_name = self.at;
        let follows_colon = self.at > start && self.previous().kind == TokenKind::Colon;
        let is_spaced = self.subjects(&mut bounds.subjects);
        let is_plain_list = self.tokens[first_name..self.at]
            .iter()
            .all(|token| token.kind != TokenKind::Semicolon && token.meaning() != Some(Meaning::And));
        if bounds.subjects.is_empty() {
            let mentions_variables = self.tokens[start..self.at]
                .iter()
                .any(|word| word.key.starts_with("var") || word.text.starts_with("перем"));
            if !is_all && !mentions_variables {
                return Ok(None);
            }
            bounds.subjects.push(BoundSubject::All);
        }
        let is_list = !matches!(bounds.subjects[..], [BoundSubject::Name(_)]);
        let before = bounds.limits.len();
        if !self.predicates(&mut bounds.limits, is_list)? || bounds.limits.is_empty() {
            return Ok(None);
        }
        let next = self.peek(0);
        // In `40 <= east - west` the name is the first term of a sum. After a limit, a dash may bring in a label.
        let is_first_term =
            has_leading_limit && before == bounds.limits.len() && !self.dash_ends_sum(ExprPosition::Right);
        let continues = next.is_sign() && (is_first_term || !self.peek(1).is_plain_word())
            || next.is_relation()
            || matches!(next.kind, TokenKind::Times | TokenKind::Slash | TokenKind::Caret);
        let is_nonzero =
            |limit: &BoundClause| matches!(limit, BoundClause::Compare(_, value) if self.source(&value.span) != "0");
        // `x y <= 20` is a product; only a sign restriction may list its names without commas.
        let is_product = is_spaced && bounds.limits.iter().any(is_nonzero);
        // "Free: y <= 30" has a label.
        let is_labelled = follows_colon && bounds.limits[before..].iter().any(is_nonzero);
        if continues || is_product || is_labelled || next.kind == TokenKind::Colon && before == bounds.limits.len() {
            return Ok(None);
        }
        let is_two_ended = matches!(&bounds.limits[..], [BoundClause::Compare(low, _), BoundClause::Compare(high, _), ..] if *low == high.flipped());
        let list_has_both_limits = has_leading_limit && is_list && bounds.limits.len() > before;
        if list_has_both_limits && !(is_two_ended && is_plain_list) && self.tokens[first_name].is_word() {
            // `1 <= x, y free` is two statements.
            self.at = first_name + 1;
            bounds.subjects.truncate(1);
            bounds.limits.truncate(before);
        } else if list_has_both_limits {
            let span = self.span_from(start);
            let message = format!("In {}, both limits apply to each variable.", self.quote(&span));
            self.parsed.notes.push(Diagnostic::new(Ambiguous, span.clone(), message));
        }
        self.quantifier(&mut bounds);
        Ok(Some(bounds))
    }

    /// Skips "all the variables", and says whether there was an "all".
    fn skip_determiners(&mut self) -> bool {
        let mut is_all = false;
        while let Some(meaning @ (Meaning::All | Meaning::ForAll | Meaning::Filler)) = self.keyword() {
            is_all |= meaning != Meaning::Filler;
            self.skip_keyword();
        }
        // "all variables >= 0": before a relation, `keyword` would take the word for a name.
        let word = self.peek(0);
        let previous = self.previous();
        let is_determiner = match word.meaning() {
            Some(Meaning::Filler) => previous.phrase.is_some(),
            meaning => matches!(meaning, Some(Meaning::All | Meaning::ForAll)),
        };
        if is_determiner && !self.is_variable(word) {
            is_all |= word.meaning() != Some(Meaning::Filler);
            self.skip_keyword();
        }
        is_all
    }

    /// The `0 <=` of `0 <= x`.
    fn leading_limit(&mut self, limits: &mut Vec<BoundClause<'a>>) -> ParseResult<bool> {
        let rest = self.rest_of_statement();
        let length = rest.iter().take_while(|token| !token.is_word() && !token.is_relation()).count();
        if length == 0 || !matches!(rest.get(length).map(|token| token.kind), Some(TokenKind::Relation(_))) {
            return Ok(false);
        }
        let value = self.sum(ExprPosition::Left)?;
        let TokenKind::Relation(relation) = self.peek(0).kind else { return Err(self.unexpected()) };
        self.relation()?;
        limits.push(BoundClause::Compare(relation.flipped(), value));
        Ok(true)
    }

    /// Parses a list of names. Returns whether any two were separated only by a space.
    fn subjects(&mut self, subjects: &mut Vec<BoundSubject<'a>>) -> bool {
        let start = self.at;
        let is_bracketed = self.eat(TokenKind::Open);
        let mut is_spaced = false;
        let mut dots = false;
        let mut end = self.at;
        loop {
            let previous = self.previous();
            let token = self.peek(0);
            let last = subjects.last().and_then(|last| match last {
                BoundSubject::Name(name) | BoundSubject::Indexed(name, _) | BoundSubject::Range(_, name) => Some(*name),
                BoundSubject::All => None,
            });
            let is_and = matches!(&*token.text, "y" | "e")
                && previous.is_word()
                && self.peek(1).is_word()
                && self.peek(1).phrase.is_none();
            match (token.kind, last) {
                (TokenKind::Comma | TokenKind::Semicolon, Some(_)) => self.at += 1,
                (TokenKind::Period, Some(_)) if self.peek(1).is_symbolic() && self.peek(1).phrase.is_none() => {
                    self.at += 1
                }
                (TokenKind::Word, Some(first)) if token.key == "to" && split_index(&first.key).is_some() => {
                    dots = true;
                    self.at += 1;
                }
                (TokenKind::Dots, Some(_)) => {
                    dots = true;
                    self.at += 1;
                }
                (_, Some(_)) if self.keyword() == Some(Meaning::And) && !self.is_variable(token) => self.skip_keyword(),
                (_, Some(_)) if is_and && !self.is_variable(token) => self.at += 1,
                (TokenKind::Number, Some(name))
                    if previous.kind == TokenKind::Comma && !token.space_before && split_index(&name.key).is_some() =>
                {
                    let Some(indexes) = whole_numbers(token) else { break };
                    subjects.extend(indexes.into_iter().map(|index| BoundSubject::Indexed(name, index)));
                    self.at += 1;
                    end = self.at;
                }
                (TokenKind::Word, _) if self.is_subject(last) => {
                    is_spaced |= last.is_some() && previous.is_word() && end == self.at;
                    subjects.push(match last {
                        Some(first) if std::mem::take(&mut dots) => BoundSubject::Range(first, token),
                        _ => BoundSubject::Name(token),
                    });
                    self.at += 1;
                    end = self.at;
                }
                _ => break,
            }
        }
        // "x1, x2, … >= 0".
        match subjects.last() {
            Some(&BoundSubject::Name(last)) if dots => subjects.push(BoundSubject::Range(last, self.previous())),
            _ if self.peek(0).is_relation() => {}
            _ => self.at = end,
        }
        if is_bracketed && !self.eat(TokenKind::Close) || subjects.is_empty() {
            subjects.clear();
            self.at = start;
        }
        is_spaced
    }

    /// Whether the word at the cursor belongs in a list of variables that so far ends in `last`.
    fn is_subject(&self, last: Option<&TypedToken>) -> bool {
        let is_expected = last.is_none() || !self.previous().is_word();
        let word = self.peek(0);
        let next = self.peek(1);
        match word.phrase {
            Some(phrase) if phrase.length > 1 => false,
            Some(_) => is_expected && (self.is_variable(word) || next.is_relation() || next.kind == TokenKind::Comma),
            None if self.is_variable(word) || word.is_symbolic() => true,
            // An unknown word before a name is a label.
            None => is_expected && (!next.is_word() || next.phrase.is_some()),
        }
    }

    /// Parses the limits and properties after the names. False if this turns out to be an ordinary row.
    fn predicates(&mut self, limits: &mut Vec<BoundClause<'a>>, is_list: bool) -> ParseResult<bool> {
        let is_zero_or_one = |length: &usize| {
            let spelled: String = (1..*length)
                .map(|k| if self.peek(k).meaning() == Some(Meaning::Or) { "/" } else { &self.peek(k).text })
                .collect();
            let next = self.peek(*length);
            (matches!(&*spelled, "0/1" | "{0,1}") || is_list && spelled == "0,1")
                && (next.ends_statement()
                    || next.phrase.is_some()
                    || next.kind == TokenKind::Comma && self.peek(length + 1).is_word())
        };
        if let Some(length) = (2..7).filter(|_| self.peek(0).is_equals()).find(is_zero_or_one) {
            self.at += length;
            limits.push(BoundClause::Is(Property::Binary));
        }
        let mut has_compared = false;
        loop {
            let resume = self.at;
            let has_separator = self.eat(TokenKind::Comma) | self.eat_keyword(Meaning::And) || self.eat_short_and();
            let is_bracketed = self.eat(TokenKind::Open);
            while matches!(self.peek(0).kind, TokenKind::Colon | TokenKind::Minus | TokenKind::Arrow)
                && self.at < resume + 3
            {
                self.at += 1;
            }
            // In "x >= 0, the others are free" they are new subjects.
            while self.peek(0).meaning() == Some(Meaning::Filler)
                || !(has_separator && has_compared)
                    && (self.peek(0).meaning() == Some(Meaning::All) || self.peek(0).key == "all")
            {
                self.skip_keyword();
            }
            let is_announced = self.peek(0).is_equals()
                && matches!(self.peek(1).meaning(), Some(Meaning::Property(_)))
                && !self.is_variable(self.peek(1));
            if is_announced {
                self.at += 1;
            }
            let count = limits.len();
            let word = self.peek(0);
            let follows_amount = has_compared && !has_separator && self.tokens[resume - 1].text != "0";
            if self.property(limits) || self.membership(limits)? {
                let next = self.peek(0);
                // In "x <= 30 (free time)" and "x <= 30 livres" it is a label or a unit.
                let starts_phrase = next.is_plain_word() && next.phrase.is_none();
                let is_clear_keyword = matches!(&*word.key, "free" | "urs" | "unrestricted" | "in")
                    || word.meaning() == Some(Meaning::Property(Property::Integer));
                let is_remark = follows_amount && word.is_plain_word() && (starts_phrase || !is_clear_keyword);
                // In "x >= 0, free y" the keyword opens the next statement.
                let opens_next = (has_separator || is_bracketed) && self.is_variable(next) && next.phrase.is_none();
                let is_in_formula = next.is_sign() || next.is_relation() && has_compared;
                if is_remark || opens_next || is_in_formula {
                    limits.truncate(count);
                    self.at = resume;
                    return Ok(true);
                }
                while self.peek(0).meaning() == Some(Meaning::Filler) {
                    self.skip_keyword();
                }
                if is_bracketed {
                    self.eat(TokenKind::Close);
                }
            } else if self.peek(0).is_relation()
                && !has_compared
                && !is_bracketed
                && self.sense_suffix_length().is_none()
            {
                let TokenKind::Relation(relation) = self.relation()?.kind else { return Ok(false) };
                let value = self.limit_value()?;
                if !is_list && !value.is_constant() {
                    return Ok(false);
                }
                limits.push(BoundClause::Compare(relation, value));
                has_compared = true;
            } else {
                self.at = resume;
                return Ok(true);
            }
        }
    }

    /// The `y` of "x1, x2 >= 0 y enteras".
    fn eat_short_and(&mut self) -> bool {
        let found = matches!(&*self.peek(0).text, "y" | "e")
            && self.previous().text == "0"
            && matches!(self.peek(1).meaning(), Some(Meaning::Property(Property::Integer | Property::Real)));
        if found {
            self.at += 1;
        }
        found
    }

    /// A zero that another statement follows without a comma ends there: `x >= 0 y >= 0`.
    fn limit_value(&mut self) -> ParseResult<Expr<'a>> {
        let zero = self.peek(0);
        let next = self.peek(1);
        let after = self.peek(2);
        let is_restriction = after.is_relation() || after.kind == TokenKind::Comma || after.phrase.is_some();
        let is_origin = |inside: &&[TypedToken]| {
            inside.len() > 2 && inside.iter().all(|token| token.text == "0" || token.kind == TokenKind::Comma)
        };
        if let Some(inside) = self.bracketed().filter(is_origin) {
            self.at += inside.len() + 2;
            return Ok(Expr { span: next.span.clone(), node: Node::Number(next) });
        }
        if zero.text == "0" && next.is_word() && (next.space_before && is_restriction || after.is_inequality()) {
            self.at += 1;
            return Ok(Expr { span: zero.span.clone(), node: Node::Number(zero) });
        }
        self.sum(ExprPosition::Right)
    }

    fn property(&mut self, limits: &mut Vec<BoundClause<'a>>) -> bool {
        let Some(Meaning::Property(property)) = self.keyword() else { return false };
        self.skip_keyword();
        if self.previous().text == "≷" && self.peek(0).text == "0" {
            self.at += 1;
        }
        limits.push(BoundClause::Is(property));
        true
    }

    /// `∈ R`, `∈ Z+`, `∈ {0, 1}`, `∈ [0, 5]`.
    fn membership(&mut self, limits: &mut Vec<BoundClause<'a>>) -> ParseResult<bool> {
        let set = self.peek(self.peek(0).phrase.map_or(0, |phrase| phrase.length));
        if self.peek(0).meaning() != Some(Meaning::In) {
            return Ok(false);
        }
        if set.kind == TokenKind::Open {
            self.skip_keyword();
            return self.interval(limits).map(|()| true);
        }
        let (property, is_natural) =
            match set.key.trim_end_matches(|ch: char| !ch.is_alphabetic() || ch == 'n').trim_start_matches('i') {
                "r" | "q" => (Property::Real, false),
                "z" => (Property::Integer, false),
                "" if set.key.starts_with('n') => (Property::Integer, true),
                _ => return Ok(false),
            };
        self.skip_keyword();
        let mut marks = self.bump().text.clone();
        let is_mark = |token: &TypedToken| {
            !token.space_before
                && !token.ends_statement()
                && !matches!(token.kind, TokenKind::Comma | TokenKind::Period)
        };
        while is_mark(self.peek(0))
            || marks.ends_with(['≥', '≤']) && self.peek(0).text == "0"
            || self.peek(0).is_sign() && self.peek(1).ends_statement()
        {
            marks += &self.bump().text;
        }
        limits.push(BoundClause::Is(property));
        if is_natural || marks.contains(['+', '≥', '>']) {
            limits.push(BoundClause::Is(NONNEGATIVE));
        } else if marks.contains(['-', '≤', '<']) {
            limits.push(BoundClause::Is(Property::Sign(Sign::Nonpositive)));
        }
        Ok(true)
    }

    fn interval(&mut self, limits: &mut Vec<BoundClause<'a>>) -> ParseResult<()> {
        let inside = self.bracketed().unwrap_or_default();
        let open = self.bump();
        let spelled: String = inside.iter().map(|token| token.text.replace(';', ",")).collect();
        if open.text == "{" && spelled == "0,1" {
            self.at += inside.len() + 1;
            limits.push(BoundClause::Is(Property::Binary));
            return Ok(());
        }
        let low = self.sum(ExprPosition::Left)?;
        if open.text == "{" || !(self.eat(TokenKind::Comma) || self.eat(TokenKind::Semicolon)) {
            let message = "This is not an interval such as [0, 5].";
            return Err(Diagnostic::new(Syntax, open.span.start..low.span.end, message)
                .with_hint("Write a bound as 0 <= x <= 5."));
        }
        limits.push(BoundClause::Compare(Relation::AtLeast, low));
        limits.push(BoundClause::Compare(Relation::AtMost, self.sum(ExprPosition::Left)?));
        if self.eat(TokenKind::Close) || self.eat(TokenKind::Open) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// Whether `, y, z >= 0` follows without `name` in it, so that `name` may be the start of that list.
    pub(super) fn list_follows_without(&self, name: &TypedToken) -> bool {
        let rest = self.rest_of_statement();
        let length = rest
            .iter()
            .take_while(|token| token.is_word() || matches!(token.kind, TokenKind::Comma | TokenKind::Dots))
            .count();
        self.peek(0).kind == TokenKind::Comma
            && length > 1
            && rest[..length].iter().all(|token| token.key != name.key)
            && matches!(&rest[length..], [relation, zero, ..] if relation.is_inequality() && zero.text == "0")
    }
}
