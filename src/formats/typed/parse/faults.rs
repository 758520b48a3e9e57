//! Diagnostics for syntax errors.

use super::StatementParser;
use crate::formats::DiagnosticKind::{
    Ambiguous, Incomplete, MissingRelation, NotLinear, Syntax, UnknownName, Unsupported,
};
use crate::formats::typed::excerpt;
use crate::formats::typed::syntax::{Expr, Node};
use crate::formats::typed::token::{TokenKind, TypedToken};
use crate::formats::typed::vocabulary::Meaning;
use crate::formats::{Diagnostic, FixRole, ParseResult};

impl StatementParser<'_> {
    pub(super) fn missing_relation(&self, start: usize) -> Diagnostic {
        let next = self.peek(0);
        let rest = || self.rest_of_statement().iter();
        let numbers = rest().filter(|token| token.kind == TokenKind::Number).count();
        let ends_in_number = next.kind == TokenKind::Number && numbers == 1
            || next.kind == TokenKind::Comma && numbers == 1 && rest().last().is_some_and(|last| last.text == "0");
        let has_relation = rest().any(TypedToken::is_relation);
        if ends_in_number
            && !has_relation
            && let Some(number) = rest().position(|token| token.kind == TokenKind::Number)
        {
            let previous = &self.tokens[self.at + number - 1];
            let next = self.peek(number);
            let between = previous.span.end..next.span.start;
            let message = format!("There is no <=, >= or = before {}.", excerpt(&next.text));
            let fault = Diagnostic::new(MissingRelation, self.tokens[start].span.start..next.span.end, message)
                .with_hint("Signs are often lost in copying from a PDF. Check each row against the original.");
            return ["<=", ">=", "="].into_iter().fold(fault, |fault, sign| {
                fault.with_fix(format!("Insert {sign}"), vec![(between.clone(), format!(" {sign} "))])
            });
        }
        if next.kind == TokenKind::Comma || next.is_word() && !has_relation {
            let span = self.tokens[start].span.start..rest().last().unwrap_or(next).span.end;
            let message = format!("{} is neither a constraint nor a sign restriction.", self.quote(&span));
            return Diagnostic::new(MissingRelation, span.clone(), message).with_hint(
                "A constraint reads like 2x + y <= 10, and a sign restriction like x, y >= 0, x free or x integer.",
            );
        }
        self.unexpected()
    }

    /// `x + y <= 11 - 3x + y <= 2` may be two rows that have lost the line break between them.
    pub(super) fn check_not_run_together(&self, sides: &[Expr], relations: &[&TypedToken]) -> ParseResult<()> {
        if let Some(arrow) = relations.iter().skip(1).find(|sign| sign.text == "=>" && relations[0].text != "=>") {
            let message = "This “=>” may mean “at least”, or “therefore”.";
            return Err(Diagnostic::new(Ambiguous, arrow.span.clone(), message)
                .with_hint("Write each constraint once, on a line of its own.")
                .with_fix("Leave out the rest", vec![(arrow.span.clone(), "#".into())]));
        }
        for (k, side) in sides.iter().enumerate().skip(1).filter(|(k, _)| !sides[k - 1].is_constant()) {
            let after = self.tokens.partition_point(|token| token.span.start < relations[k - 1].span.end);
            let number = after + usize::from(self.tokens[after].is_sign());
            let Some([number, next]) = self.tokens.get(number..number + 2) else { continue };
            let is_repeated = next.is_word() && sides[k - 1].names().iter().any(|name| name.key == next.key);
            let is_middle = k + 1 < sides.len()
                && (next.is_word() && (next.space_before || number.text == "0")
                    || is_repeated
                    || matches!(&side.node, Node::Sum(terms) if terms.len() > 1));
            let opens_list = k + 1 == sides.len()
                && (next.space_before || is_repeated)
                && next.span.end == side.span.end
                && self.list_follows_without(next);
            if number.kind == TokenKind::Number && !side.is_constant() && (is_middle || opens_list) {
                return Err(self.run_together(number, next));
            }
            let is_multiple =
                number.kind == TokenKind::Number && matches!(&side.node, Node::Product(factors) if factors.len() == 2);
            let is_left_side =
                |name: &TypedToken| sides.len() == 2 && sides[0].as_name().is_some_and(|own| own.key == name.key);
            if is_multiple
                && let Some(name) = side.names().pop()
                && is_left_side(name)
                && name.span.end == side.span.end
            {
                let message = format!("This compares {} with a multiple of itself.", excerpt(&name.text));
                return Err(Diagnostic::new(Ambiguous, side.span.clone(), message)
                    .with_hint("A right side needs no unit.")
                    .with_fix("Leave the name out", vec![(number.span.end..side.span.end, String::new())]));
            }
        }
        Ok(())
    }

    pub(super) fn run_together(&self, last: &TypedToken, next: &TypedToken) -> Diagnostic {
        let message = "Two rows seem to run together here, and it is not certain where one ends.";
        Diagnostic::new(Ambiguous, last.span.start..next.span.end, message)
            .with_hint("Put each constraint on a line of its own.")
    }

    /// The fault for an unexpected token at the cursor.
    pub(super) fn unexpected(&self) -> Diagnostic {
        let previous = self.previous();
        let token = self.peek(0);
        let quoted = self.quote(&token.span);
        let starts_statement = self.at.checked_sub(2).is_none_or(|before| self.tokens[before].ends_statement());
        let meant = misspelt_sense(&previous.text).filter(|_| starts_statement).unwrap_or_default();
        let (kind, message, hint) = match (token.kind, &*token.text) {
            _ if token.ends_statement() => {
                let message = format!("The line stops short after {}.", self.quote(&previous.span));
                return Diagnostic::new(Incomplete, previous.span.clone(), message)
                    .with_hint("Finish the formula, or remove this sign.");
            }
            _ if token.meaning() == Some(Meaning::Or) => (
                Unsupported,
                "A linear program cannot choose between constraints: all of them must hold.".into(),
                "Solve it once for each case. Or add a binary y and a large number, as in x <= 4 + 100y and x >= 9 - 100(1 - y).",
            ),
            _ if token.meaning() == Some(Meaning::Arithmetic) => (
                Unsupported,
                format!("{quoted} would change a number, and words for arithmetic are not read."),
                "Write it in digits and signs, as in 2000000 or 2*x.",
            ),
            _ if token.meaning() == Some(Meaning::Except) => (
                Unsupported,
                "An exception cannot be read.".into(),
                "Say on a line of its own what holds instead, as in x3 free.",
            ),
            _ if token.meaning() == Some(Meaning::ForAll) => (
                Unsupported,
                "A row cannot be repeated over an index.".into(),
                "Write out one row for each value of the index.",
            ),
            (TokenKind::Word | TokenKind::Number, _) if !meant.is_empty() => {
                let message = format!("{} is not a word that is known here.", self.quote(&previous.span));
                return Diagnostic::new(UnknownName, previous.span.clone(), message)
                    .with_hint(format!("Did you mean {meant}?"))
                    .with_fix_as(
                        FixRole::Likeliest,
                        format!("Write {meant}"),
                        vec![(previous.span.clone(), meant.into())],
                    );
            }
            (TokenKind::Word, _) if previous.is_word() => {
                let both = previous.span.start..token.span.end;
                let between = previous.span.end..token.span.start;
                let message = format!("{} is two words with no sign between them.", self.quote(&both));
                return Diagnostic::new(Syntax, both.clone(), message)
                    .with_hint("A variable's name is one word. A label goes before its row, with a colon.")
                    .with_fix("Join them into one name", vec![(between, "_".into())]);
            }
            (TokenKind::Word | TokenKind::Number | TokenKind::Open, _) if previous.ends_operand() => {
                let between = previous.span.end..token.span.start;
                let message = format!("A sign is missing before {quoted}.");
                return Diagnostic::new(Syntax, previous.span.start..token.span.end, message)
                    .with_hint("Signs are often lost in copying from a PDF. A coefficient goes before its variable.")
                    .with_fix("Insert +", vec![(between.clone(), " + ".into())])
                    .with_fix("Insert −", vec![(between, " - ".into())]);
            }
            (TokenKind::Close, _) => {
                (Syntax, "This bracket closes nothing that was opened.".into(), "Remove it, or add its partner.")
            }
            (TokenKind::Other, "∑" | "Σ") => (
                Unsupported,
                "A sum over an index cannot be read.".into(),
                "Write out its terms, or use dots: x1 + … + x5.",
            ),
            (TokenKind::Other, "√") => {
                (NotLinear, "A square root is not linear.".into(), "For the root of a number, write a decimal.")
            }
            (TokenKind::Other, "\\") => (
                Unsupported,
                format!("{quoted} is not a LaTeX command that can be read."),
                "Write this part in plain signs.",
            ),
            (TokenKind::Other, _) => (
                Syntax,
                format!("The character {quoted} has no meaning here."),
                "It may be a sign that was damaged in copying: type +, -, <=, >= or = in its place.",
            ),
            _ => (Syntax, format!("{quoted} is out of place here."), "A constraint reads like 2x + y <= 10."),
        };
        Diagnostic::new(kind, token.span.clone(), message).with_hint(hint)
    }
}

/// The keyword that this word misses by one letter, or by two letters swapped.
fn misspelt_sense(word: &str) -> Option<&'static str> {
    let word = word.to_lowercase();
    ["max", "min", "maximize", "minimize", "maximise", "minimise"].into_iter().find(|keyword| {
        let same = word.bytes().zip(keyword.bytes()).take_while(|(a, b)| a == b).count();
        let typed = &word.as_bytes()[same..];
        let meant = &keyword.as_bytes()[same..];
        let is_swap = matches!((typed, meant), ([a, b, rest @ ..], [c, d, same @ ..]) if (a, b, rest) == (d, c, same));
        let is_one_edit = [(1, 1), (0, 1), (1, 0)]
            .into_iter()
            .any(|(i, k)| typed.get(i..).is_some_and(|rest| Some(rest) == meant.get(k..)));
        word.len() > 2 && same > 0 && (is_swap || is_one_edit)
    })
}
