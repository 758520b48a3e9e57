//! Sums, products, powers and brackets.

use super::StatementParser;
use crate::formats::DiagnosticKind::{Ambiguous, Incomplete, NotLinear, TooLarge, Unsupported};
use crate::formats::typed::MAX_DEPTH;
use crate::formats::typed::syntax::{Expr, Node};
use crate::formats::typed::token::{TokenKind, TypedToken, split_index};
use crate::formats::typed::vocabulary::{self, Meaning};
use crate::formats::{Diagnostic, ParseResult};

/// Where an expression stands, which decides whether a label may follow it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExprPosition {
    Left,
    Right,
    Objective,
    /// Between the bars of an absolute value.
    Barred,
}

/// A term's place in its sum. A unit or a label may follow the first term of a right side.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TermPosition {
    First,
    Later,
}

impl<'a> StatementParser<'a> {
    pub(super) fn sum(&mut self, side: ExprPosition) -> ParseResult<Expr<'a>> {
        let start = self.at;
        let mut terms: Vec<(bool, Expr)> = Vec::new();
        loop {
            let mut negative = !self.eat(TokenKind::Plus) && self.eat(TokenKind::Minus);
            negative ^= self.eat(TokenKind::Minus);
            let is_dots = !terms.is_empty() && self.eat(TokenKind::Dots);
            let position = if terms.is_empty() { TermPosition::First } else { TermPosition::Later };
            let term = if is_dots { self.expr(self.at - 1, Node::Dots) } else { self.product(side, position)? };
            terms.push((negative, term));
            self.check_hyphen(side, start)?;
            let next = self.peek(0);
            let continues = next.is_sign() && !self.dash_ends_sum(side)
                || is_dots && next.starts_operand()
                || next.kind == TokenKind::Dots && self.peek(1).kind == TokenKind::Plus;
            if !continues {
                return Ok(self.group(start, terms, Node::Sum));
            }
        }
    }

    /// Whether the dash at the cursor introduces something other than a term: `<= 40 - hours of labour`, `<= 40 - (1)`, `3x + y - max`.
    pub(super) fn dash_ends_sum(&self, side: ExprPosition) -> bool {
        let first = self.peek(1);
        let second = self.peek(2);
        let is_words = first.is_plain_word()
            && !self.is_variable(first)
            && (second.is_word() && !matches!(second.meaning(), Some(Meaning::And | Meaning::SubjectTo))
                || second.kind == TokenKind::Number);
        let is_mark = first.kind == TokenKind::Open
            && self.peek(3).kind == TokenKind::Close
            && self.peek(4).ends_statement()
            && (second.is_word() && !self.is_variable(second)
                || second.kind == TokenKind::Number && self.is_row_number(second));
        self.peek(0).kind == TokenKind::Minus
            && (side == ExprPosition::Right && (is_words || is_mark) || self.sense_suffix_length().is_some())
    }

    /// In a sum whose other signs have spaces round them, the dash of `T-shirts` or `1-1/2x` may be a hyphen.
    fn check_hyphen(&mut self, side: ExprPosition, start: usize) -> ParseResult<()> {
        let previous = self.previous();
        let dash = self.peek(0);
        let next = self.peek(1);
        if dash.kind != TokenKind::Minus || dash.space_before || next.space_before {
            return Ok(());
        }
        let behind = &self.tokens[start.max(self.at.saturating_sub(8))..self.at];
        let ahead = self.rest_of_statement().iter().take(8);
        if !behind.iter().chain(ahead).any(|token| token.is_sign() && token.space_before) {
            return Ok(());
        }
        let both = previous.span.start..next.span.end;
        if previous.is_word() && next.is_plain_word() {
            let words = self.source(&both);
            let message = format!("{} was read as one variable minus another.", self.quote(&both));
            let note = Diagnostic::new(Ambiguous, both.clone(), message);
            if self.parsed.notes.len() < 3 {
                let edits = self
                    .text
                    .match_indices(words)
                    .map(|(at, _)| (at..at + words.len(), format!("{}_{}", previous.text, next.text)));
                self.parsed.notes.push(note.with_fix("It is one name", edits.collect()));
            }
        } else if side != ExprPosition::Right
            && previous.whole().is_some()
            && next.whole().is_some()
            && self.peek(2).kind == TokenKind::Slash
        {
            let message = "This may be a mixed number, or a subtraction.";
            return Err(Diagnostic::new(Ambiguous, both.start..self.peek(3).span.end, message)
                .with_hint("Write a mixed number with a space, as in 1 1/2.")
                .with_fix("It is a mixed number", vec![(dash.span.clone(), " ".into())])
                .with_fix("It subtracts", vec![(dash.span.clone(), " - ".into())]));
        }
        Ok(())
    }

    fn product(&mut self, side: ExprPosition, position: TermPosition) -> ParseResult<Expr<'a>> {
        let start = self.at;
        let mut factors = vec![(false, self.power()?)];
        loop {
            let (previous, token, next) = (self.previous(), self.peek(0), self.peek(1));
            let joins_integers =
                previous.whole().is_some() && next.whole().is_some() && !token.space_before && !next.space_before;
            let is_raised_dot = token.kind == TokenKind::Times && self.source(&token.span) == "·";
            if is_raised_dot && joins_integers && (previous.text == "0" || self.peek(2).is_word()) {
                let message = "This raised dot may be a decimal point, as in older books, or it may multiply.";
                return Err(Diagnostic::new(Ambiguous, previous.span.start..next.span.end, message)
                    .with_hint("Write decimals with a point, and products with *.")
                    .with_fix("It is a decimal point", vec![(token.span.clone(), ".".into())])
                    .with_fix("It multiplies", vec![(token.span.clone(), "*".into())]));
            }
            let has_operator = match token.kind {
                TokenKind::Times | TokenKind::Slash => true,
                TokenKind::Period if self.period_multiplies(side, position) => true,
                TokenKind::Word
                    if previous.kind == TokenKind::Percent && matches!(&*token.key, "of" | "de" | "von" | "dari") =>
                {
                    true
                }
                TokenKind::Word if self.word_is_factor(side, position)? => false,
                TokenKind::Open if self.bracket_is_factor(side)? => false,
                TokenKind::Bar
                    if side != ExprPosition::Barred && previous.kind == TokenKind::Number && next.starts_operand() =>
                {
                    false
                }
                _ => break,
            };
            if has_operator {
                self.at += 1;
            }
            let signed = self.at;
            let factor = if has_operator && self.peek(0).is_sign() {
                let term = (self.bump().kind == TokenKind::Minus, self.power()?);
                self.expr(signed, Node::Sum(vec![term]))
            } else {
                self.power()?
            };
            factors.push((token.kind == TokenKind::Slash, factor));
        }
        Ok(self.group(start, factors, Node::Product))
    }

    /// Whether the period at the cursor is a multiplication sign: many schools write 3.x for three times x.
    fn period_multiplies(&self, side: ExprPosition, position: TermPosition) -> bool {
        let (period, next) = (self.peek(0), self.peek(1));
        let follows_number = matches!(self.previous().kind, TokenKind::Number | TokenKind::Close);
        let is_in_sum = side != ExprPosition::Right && (self.peek(2).is_sign() || position == TermPosition::Later);
        let is_spaced_as_operator =
            period.space_before == next.space_before || is_in_sum && next.is_symbolic() && next.phrase.is_none();
        let may_be_factor = next.kind == TokenKind::Open || next.is_word() && next.phrase.is_none();
        follows_number
            && is_spaced_as_operator
            && (self.is_variable(next) || may_be_factor && side != ExprPosition::Right)
    }

    /// Whether the word at the cursor is a factor, rather than the start of a keyword or a label.
    fn word_is_factor(&self, side: ExprPosition, position: TermPosition) -> ParseResult<bool> {
        let opens_side = position == TermPosition::First;
        let previous = self.previous();
        let word = self.peek(0);
        let next = self.peek(1);
        let is_known =
            self.is_variable(word) || split_index(&word.key).is_some_and(|(stem, _)| self.stems.contains(stem));
        if side != ExprPosition::Left && self.is_short_and() || word.text == "à" {
            return Ok(false);
        }
        if let Some(phrase) = word.phrase.filter(|phrase| phrase.meaning != Meaning::Function) {
            let connects = matches!(phrase.meaning, Meaning::And | Meaning::SubjectTo)
                && side != ExprPosition::Left
                && next.kind == TokenKind::Minus;
            let in_formula = (next.is_sign() || next.is_relation()) && !connects;
            let must_be_variable = side != ExprPosition::Right
                && (opens_side || !next.starts_operand())
                && phrase.meaning != Meaning::Arithmetic;
            return Ok(phrase.length == 1
                && !previous.is_word()
                && (in_formula || is_known || must_be_variable && previous.kind != TokenKind::Close));
        }
        if previous.is_word()
            || previous.kind == TokenKind::Close && word.space_before && side != ExprPosition::Left && !opens_side
        {
            return Ok(is_known || word.is_symbolic());
        }
        let may_be_unit = side == ExprPosition::Right && opens_side && !is_known;
        let is_spaced_as_term = next.is_sign()
            && next.space_before == word.space_before.max(self.peek(2).space_before)
            && word.is_symbolic();
        let is_in_formula = next.kind == TokenKind::Plus || next.is_relation() || previous.kind == TokenKind::Percent;
        if !may_be_unit || is_spaced_as_term || is_in_formula {
            return Ok(true);
        }
        let may_be_scale = !word.space_before && matches!(&*word.key, "k" | "m");
        let is_unit = vocabulary::is_unit(&word.key) && !may_be_scale;
        let is_label =
            word.space_before && (split_index(&word.key).is_some() || next.is_plain_word() && next.phrase.is_none());
        if !word.is_symbolic() || is_unit || is_label {
            return Ok(false);
        }
        // A letter attached to the number, as in `40y`, is a variable.
        if !word.space_before && !may_be_scale {
            return Ok(true);
        }
        let between = previous.span.end..word.span.start;
        let message =
            format!("{} appears nowhere else, so it may be a variable, a unit or a label.", self.quote(&word.span));
        Err(Diagnostic::new(Ambiguous, word.span.clone(), message)
            .with_hint("Write numbers in full, and put a label before its row, with a colon.")
            .with_fix("It is a variable", vec![(between.clone(), "*".into())])
            .with_fix("Leave it out", vec![(between.start..word.span.end, String::new())]))
    }

    /// Tells `0.3(x + y)` from `40 (labour)` and `40 (1)`.
    fn bracket_is_factor(&self, side: ExprPosition) -> ParseResult<bool> {
        let open = self.peek(0);
        let Some(inside) = self.bracketed() else { return Ok(true) };
        let after = self.peek(inside.len() + 2);
        let continues = after.is_sign()
            || after.is_relation()
            || matches!(after.kind, TokenKind::Times | TokenKind::Slash | TokenKind::Caret);
        if matches!(inside, [sense] if matches!(sense.meaning(), Some(Meaning::Sense(_)))) {
            return Ok(false);
        }
        if continues && after.text != "=>"
            || side == ExprPosition::Barred
            || self.is_variable(after) && !after.space_before
        {
            return Ok(true);
        }
        let is_prose = inside
            .windows(2)
            .any(|pair| pair[0].is_word() && matches!(pair[1].kind, TokenKind::Word | TokenKind::Number))
            || inside
                .iter()
                .any(|token| token.is_relation() || matches!(token.kind, TokenKind::Comma | TokenKind::Colon));
        let has = |wanted: &dyn Fn(&TypedToken) -> bool| inside.iter().any(wanted);
        let is_ambiguous = match inside {
            [number] if number.kind == TokenKind::Number => {
                self.previous().kind == TokenKind::Number
                    && !number.text.starts_with("0.")
                    && !(open.space_before && self.is_row_number(number))
            }
            [first, _, ..] if first.kind == TokenKind::Number && !has(&TypedToken::is_word) => {
                open.space_before && !is_prose
            }
            [letter] => {
                open.space_before && matches!(letter.key.as_bytes(), [b'a'..=b'i' | b'v']) && self.is_variable(letter)
            }
            _ => false,
        };
        if is_ambiguous && side == ExprPosition::Right {
            let span = open.span.start..self.peek(inside.len() + 1).span.end;
            let message = format!("{} may be a factor, or only a note on the row.", self.quote(&span));
            return Err(Diagnostic::new(Ambiguous, span.clone(), message)
                .with_hint("Write a product with *, and a row's number before the row.")
                .with_fix("It multiplies", vec![(span.start..span.start, "*".into())])
                .with_fix("Leave it out", vec![(span, String::new())]));
        }
        Ok(match inside {
            [number] if number.kind == TokenKind::Number => {
                number.text.starts_with('0') || !open.space_before && self.previous().kind == TokenKind::Close
            }
            [name] if self.previous().is_word() && open.space_before => name.is_symbolic() && self.is_variable(name),
            _ if is_prose => false,
            _ if !has(&TypedToken::is_word) => !inside.is_empty(),
            _ => {
                has(&|token| self.is_variable(token))
                    || has(&|token| token.kind == TokenKind::Plus)
                        && (has(&TypedToken::is_symbolic) || !open.space_before)
            }
        })
    }

    fn power(&mut self) -> ParseResult<Expr<'a>> {
        let start = self.at;
        let base = self.primary()?;
        if self.eat(TokenKind::Caret) {
            let negative = self.eat(TokenKind::Minus);
            let exponent = vec![(negative, self.primary()?)];
            let exponent = self.group(start, exponent, Node::Sum);
            return Ok(self.expr(start, Node::Power(Box::new(base), Box::new(exponent))));
        }
        let is_percent = matches!(base.node, Node::Number(_)) && self.eat(TokenKind::Percent);
        Ok(if is_percent { self.expr(start, Node::Percent(Box::new(base))) } else { base })
    }

    fn primary(&mut self) -> ParseResult<Expr<'a>> {
        let start = self.at;
        let token = self.peek(0);
        let node = match token.kind {
            TokenKind::Number => Node::Number(self.bump()),
            TokenKind::Word if self.is_call() => {
                self.at += 1;
                if token.key != "abs" || self.peek(0).kind != TokenKind::Open {
                    return Err(not_linear(token));
                }
                Node::Absolute(Box::new(self.enclosed(ExprPosition::Left, TokenKind::Close)?))
            }
            TokenKind::Word if token.key != "σ" => Node::Name(self.bump()),
            TokenKind::Infinity => {
                self.at += 1;
                Node::Infinity
            }
            TokenKind::Open => Node::Sum(vec![(false, self.enclosed(ExprPosition::Left, TokenKind::Close)?)]),
            TokenKind::Bar => Node::Absolute(Box::new(self.enclosed(ExprPosition::Barred, TokenKind::Bar)?)),
            _ => return Err(self.unexpected()),
        };
        Ok(self.expr(start, node))
    }

    fn is_call(&self) -> bool {
        let name = self.peek(0);
        let next = self.peek(1);
        match name.meaning() {
            Some(Meaning::Function) => next.kind == TokenKind::Open || next.is_symbolic() && next.phrase.is_none(),
            Some(Meaning::Sense(_)) => next.kind == TokenKind::Open,
            _ => false,
        }
    }

    fn enclosed(&mut self, side: ExprPosition, close: TokenKind) -> ParseResult<Expr<'a>> {
        let open = self.bump();
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("Brackets are nested more than {MAX_DEPTH} deep.");
            return Err(Diagnostic::new(TooLarge, open.span.clone(), message).with_hint("Multiply some of them out."));
        }
        let inside = self.sum(side)?;
        self.depth -= 1;
        if self.eat(close) {
            Ok(inside)
        } else if self.peek(0).ends_statement() || self.peek(0).is_relation() {
            let end = inside.span.end;
            let partner = if close == TokenKind::Bar { "|" } else { ")" };
            Err(Diagnostic::new(Incomplete, open.span.clone(), "This bracket is never closed.")
                .with_hint("Add its partner, or remove it.")
                .with_fix(
                    format!("Close it after {}", self.quote(&self.previous().span)),
                    vec![(end..end, partner.into())],
                ))
        } else {
            Err(self.unexpected())
        }
    }

    fn expr(&self, start: usize, node: Node<'a>) -> Expr<'a> {
        Expr { span: self.span_from(start), node }
    }

    /// A sum or product of the parts, or the one part itself.
    fn group(
        &self,
        start: usize,
        mut parts: Vec<(bool, Expr<'a>)>,
        node: fn(Vec<(bool, Expr<'a>)>) -> Node<'a>,
    ) -> Expr<'a> {
        if matches!(parts[..], [(false, _)]) { parts.remove(0).1 } else { self.expr(start, node(parts)) }
    }
}

fn not_linear(function: &TypedToken) -> Diagnostic {
    let kind = if function.key == "sum" { Unsupported } else { NotLinear };
    let fault = Diagnostic::new(kind, function.span.clone(), format!("The function {} is not linear.", function.text));
    fault.with_hint(match function.meaning() {
        Some(Meaning::Sense(sense)) if sense.is_min() => {
            "To maximize the smaller of a and b, maximize a new variable w with w <= a and w <= b."
        }
        Some(Meaning::Sense(_)) => {
            "To minimize the larger of a and b, minimize a new variable w with w >= a and w >= b."
        }
        _ if function.key == "sum" => "Write out its terms, or use dots: x1 + … + x5.",
        _ => "Each term must be a number times one variable.",
    })
}
