//! Classic LINDO models.

use super::lexer::{Dialect, LpTokenKind};
use super::parser::{LpParser, SumExtent};
use crate::formats::DiagnosticKind::{Incomplete, InvalidNumber, Syntax};
use crate::formats::draft::{ModelDraft, is_one_of, quadratic_terms};
use crate::formats::{Diagnostic, Format, ParseResult};
use crate::model::{Range, Relation};

const DIALECT: Dialect = Dialect {
    line_comment: "!",
    block_comments: false,
    title: Some("TITLE"),
    name_start: "_",
    name_rest: "_.#$%&?@'[]{}~",
};

pub fn read(text: &str) -> ParseResult<ModelDraft> {
    let is_boundary = |parser: &LpParser| {
        parser.at_label(")") || parser.subject_to().is_some() || is_one_of(parser.peek().text, "END")
    };
    let mut parser = LpParser::new(text, &DIALECT, Format::Lindo, is_boundary)?;
    parser.draft.sense = super::sense(parser.peek().text).ok_or_else(|| parser.expected("MAX or MIN"))?;
    parser.skip(1);
    parser.draft.objective_name = parser.label(")").map(|label| label.text.to_owned());
    parser.objective(SumExtent::Signed)?;
    let length = parser.subject_to().ok_or_else(|| parser.expected("+, - or SUBJECT TO"))?;
    parser.skip(length);
    while !parser.eat("END") {
        if parser.at_end() {
            parser.draft.note(Diagnostic::new(
                Incomplete,
                None,
                "There is no END line, so the file may have been cut short.",
            ));
            break;
        }
        // A listing's `2)` only counts the rows, and counts the objective among them.
        let label = parser.label(")").filter(|label| label.kind == LpTokenKind::Name);
        let comparison = parser.comparison(SumExtent::Signed)?;
        parser.add_row(label.map(|label| label.text), comparison)?;
    }
    while !parser.at_end() {
        statement(&mut parser)?;
    }
    Ok(parser.draft)
}

/// One of the statements that may follow `END`.
fn statement(parser: &mut LpParser) -> ParseResult<()> {
    let word = parser.peek();
    let keyword = word.text.to_ascii_uppercase();
    match keyword.as_str() {
        "QCP" => return Err(quadratic_terms(word.span())),
        // Commands that a batch file gives to LINDO itself.
        "GO" | "LEAVE" | "QUIT" => parser.skip(1),
        "SLB" | "SUB" => {
            parser.skip(1);
            let column = parser.declared_column()?;
            let value = parser.value()?;
            let relation = if keyword == "SLB" { Relation::AtLeast } else { Relation::AtMost };
            let span = parser.span_from(word.start);
            parser.draft.columns[column].bound(relation, value, span)?;
        }
        "FREE" | "GIN" | "INT" | "INTE" | "INTEGER" => {
            parser.skip(1);
            let columns = columns(parser)?;
            for column in &mut parser.draft.columns[columns] {
                match keyword.as_str() {
                    "FREE" => column.set_bounds(Range::default()),
                    "GIN" => column.integer = true,
                    _ => column.make_binary(),
                }
            }
        }
        _ => {
            return Err(Diagnostic::new(
                Syntax,
                word.span(),
                "Only FREE, SLB, SUB, GIN, INT and TITLE may follow END.",
            ));
        }
    }
    Ok(())
}

/// A variable by name, or a count of the first ones.
fn columns(parser: &mut LpParser) -> ParseResult<std::ops::Range<usize>> {
    if parser.peek().kind != LpTokenKind::Number {
        return parser.declared_column().map(|j| j..j + 1);
    }
    let token = parser.take();
    let known = parser.draft.columns.len();
    let count = token.text.parse().ok().filter(|&count| count <= known);
    let wrong = || {
        Diagnostic::new(InvalidNumber, token.span(), format!("This must be a count of variables, from 1 to {known}."))
    };
    Ok(0..count.ok_or_else(wrong)?)
}
