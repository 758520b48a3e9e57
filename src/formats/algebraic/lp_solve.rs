//! lp_solve's LP files.

use super::lexer::{Dialect, LpToken, LpTokenKind};
use super::parser::{Comparison, LpParser, RightSide, SumExtent};
use crate::formats::DiagnosticKind::{InvalidNumber, SenseAssumed, Syntax, UnknownName};
use crate::formats::draft::{ModelDraft, infinity, is_infinite, is_one_of, open_limits, unsupported};
use crate::formats::{Diagnostic, Format, ParseResult};
use crate::model::Range;

const DIALECT: Dialect =
    Dialect { line_comment: "//", block_comments: true, title: None, name_start: "_", name_rest: "_[]{}/.&#$%~'@^" };

/// Whether the last statement ends with `;`. The parser checks the others.
pub fn is_likely(text: &str) -> bool {
    text.contains(';')
        && DIALECT.tokens(text).is_ok_and(|tokens| matches!(&tokens[..], [.., last, _] if last.text == ";"))
}

pub fn read(text: &str) -> ParseResult<ModelDraft> {
    let mut parser = LpParser::new(text, &DIALECT, Format::LpSolve, |parser| parser.ahead(1).text == ":")?;
    let first = parser.peek();
    if let Some(sense) = super::sense(first.text).filter(|_| parser.at_label(":")) {
        parser.draft.sense = sense;
        parser.skip(2);
    } else {
        let fix = vec![(first.start..first.start, "min: ".to_owned())];
        let message = "The objective has no max: or min:, so it is maximised, as lp_solve does.";
        parser.draft.note(Diagnostic::new(SenseAssumed, first.span(), message).with_fix("Minimise instead", fix));
    }
    parser.objective(SumExtent::ImplicitPlus)?;
    while parser.eat(";") {
        if parser.at_end() {
            return Ok(parser.draft);
        }
        if parser.peek().text != ";" {
            statement(&mut parser)?;
        }
    }
    Err(parser.expected("a semicolon"))
}

fn statement(parser: &mut LpParser) -> ParseResult<()> {
    let word = parser.peek();
    if parser.ahead(1).kind == LpTokenKind::Name {
        match word.text.to_ascii_lowercase().as_str() {
            "sec" | "sin" => return Err(unsupported(word.span(), "semi-continuous variables")),
            "sos" | "sos1" | "sos2" => return Err(unsupported(word.span(), "special ordered sets (SOS)")),
            "int" | "bin" | "free" => return declaration(parser),
            _ => {}
        }
    }
    let label = parser.label(":");
    if let Some(label) = label {
        if super::sense(label.text).is_some() {
            let message = "The objective must come first, and there can be only one.";
            return Err(Diagnostic::new(Syntax, label.span(), message));
        }
        if matches!(parser.peek().kind, LpTokenKind::Relation(_)) {
            return second_limit(parser, label);
        }
    }
    let mut comparison = parser.comparison(SumExtent::ImplicitPlus)?;
    for side in &mut comparison.sides {
        side.infinite = is_infinite(&side.value);
    }
    if label.is_none() && comparison.terms.len() == 1 {
        return bound(parser, comparison);
    }
    parser.add_row(label.map(|label| label.text), comparison).map(drop)
}

fn declaration(parser: &mut LpParser) -> ParseResult<()> {
    let keyword = parser.take().text;
    while parser.peek().kind == LpTokenKind::Name {
        let column = parser.declared_column()?;
        let column = &mut parser.draft.columns[column];
        match keyword {
            _ if is_one_of(keyword, "int") => column.integer = true,
            _ if is_one_of(keyword, "bin") => column.make_binary(),
            _ => column.set_bounds(Range::default()),
        }
        parser.eat(",");
    }
    Ok(())
}

/// `c1: <= 6;` gives an earlier row a limit on its other side.
fn second_limit(parser: &mut LpParser, label: LpToken) -> ParseResult<()> {
    let relation = parser.expect_relation()?;
    let value = parser.value()?;
    let stated = open_limits(relation, value, parser.span_from(label.start))?;
    let rows = &mut parser.draft.rows;
    let by_number = || label.text.strip_prefix('R')?.parse::<usize>().ok()?.checked_sub(1);
    let position = rows.iter().position(|row| row.label.as_deref() == Some(label.text)).or_else(by_number);
    let Some(limits) = position.and_then(|i| rows.get_mut(i)).map(|row| &mut row.limits) else {
        let message = format!("No constraint above is called {}.", label.text);
        return Err(Diagnostic::new(UnknownName, label.span(), message));
    };
    *limits = Range { low: stated.low.or(limits.low.take()), high: stated.high.or(limits.high.take()) };
    Ok(())
}

/// An unlabelled relation in one variable is a bound. Of two on the same side, the tighter holds.
fn bound(parser: &mut LpParser, Comparison { terms, sides, span }: Comparison) -> ParseResult<()> {
    let (column, coefficient) = &terms[0];
    if coefficient.is_zero() {
        return Err(Diagnostic::new(InvalidNumber, span, "A bound cannot have a coefficient of 0.")
            .with_hint("Give it a label, as in c1: …, to make it a constraint."));
    }
    let column = &mut parser.draft.columns[*column];
    for RightSide { relation, value, infinite } in sides {
        let relation = if coefficient.is_negative() { relation.flipped() } else { relation };
        let value = value / coefficient;
        let value = if infinite { infinity().negated_if(value.is_negative()) } else { value };
        let low = column.bounds.low.clone().filter(|_| column.lower_stated);
        let high = column.bounds.high.clone();
        column.bound(relation, value, span.clone())?;
        column.bounds.low = column.bounds.low.take().max(low);
        column.bounds.high = column.bounds.high.take().into_iter().chain(high).min();
    }
    Ok(())
}
