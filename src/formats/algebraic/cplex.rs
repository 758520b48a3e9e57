//! CPLEX LP files, which Gurobi, GLPK, HiGHS, PuLP and Pyomo also write.

use super::lexer::{Dialect, LpTokenKind};
use super::parser::{LpParser, SumExtent};
use crate::formats::DiagnosticKind::Incomplete;
use crate::formats::draft::{ModelDraft, is_one_of, unsupported};
use crate::formats::{Diagnostic, Format, ParseResult};
use crate::model::Range;

const DIALECT: Dialect = Dialect {
    line_comment: "\\",
    block_comments: false,
    title: None,
    name_start: "_!\"#$%&?@'`{~",
    name_rest: "_!\"#$%&()/,.;?@'`{}|~[]",
};

#[derive(Clone, Copy)]
enum CplexSection {
    Constraints,
    Bounds,
    Integers,
    Binaries,
    /// An error only if it has content, because some programs always write its heading.
    Unsupported(&'static str),
    End,
}

const SECTIONS: [(&str, CplexSection); 7] = [
    ("bounds bound", CplexSection::Bounds),
    ("general generals gen integer integers int", CplexSection::Integers),
    ("binary binaries bin", CplexSection::Binaries),
    ("semi semis", CplexSection::Unsupported("semi-continuous variables")),
    ("sos", CplexSection::Unsupported("special ordered sets (SOS)")),
    ("pwl pwlobj", CplexSection::Unsupported("piecewise-linear functions")),
    ("end", CplexSection::End),
];

/// The section whose heading is at the cursor, and the heading's length in tokens.
fn heading(parser: &LpParser) -> Option<(CplexSection, usize)> {
    let first = parser.peek();
    let second = parser.ahead(1);
    if let Some(length) = parser.subject_to() {
        let colon = parser.ahead(length).text == ":";
        // In `st: x <= 4` the word is a row's label.
        let is_label = colon && length != 2 && !parser.ahead(2).starts_line;
        return if is_label { None } else { Some((CplexSection::Constraints, length + usize::from(colon))) };
    }
    if is_one_of(second.text, "constraints") && is_one_of(first.text, "lazy general") {
        let lazy = is_one_of(first.text, "lazy");
        return Some((
            if lazy { CplexSection::Constraints } else { CplexSection::Unsupported("general constraints") },
            2,
        ));
    }
    if is_one_of(first.text, "semi") && is_one_of(parser.ahead(2).text, "continuous") {
        return Some((SECTIONS[3].1, 3));
    }
    // In `bin + x <= 3` and `gen: …` the word is a name.
    let is_name =
        !second.starts_line && (second.kind == LpTokenKind::Symbol || matches!(second.kind, LpTokenKind::Relation(_)));
    let is_placed = first.starts_line || second.kind == LpTokenKind::End;
    let found = SECTIONS.iter().find(|(words, _)| is_placed && !is_name && is_one_of(first.text, words));
    found.map(|&(_, section)| (section, 1))
}

pub fn read(text: &str) -> ParseResult<ModelDraft> {
    let is_boundary = |parser: &LpParser| parser.ahead(1).text == ":" || heading(parser).is_some();
    let mut parser = LpParser::new(text, &DIALECT, Format::Cplex, is_boundary)?;
    parser.draft.sense = super::sense(parser.peek().text).ok_or_else(|| parser.expected("Maximize or Minimize"))?;
    parser.skip(1);
    if heading(&parser).is_none() {
        parser.draft.objective_name = parser.label(":").map(|label| label.text.to_owned());
    }
    parser.objective(SumExtent::Signed)?;
    while !parser.at_end() {
        let (section, length) = heading(&parser).ok_or_else(|| parser.expected("+, - or Subject To"))?;
        let span = parser.peek().span();
        parser.skip(length);
        if let CplexSection::End = section {
            return if parser.at_end() { Ok(parser.draft) } else { Err(parser.expected("nothing more")) };
        }
        while !parser.at_end() && heading(&parser).is_none() {
            match section {
                CplexSection::Constraints => constraint(&mut parser)?,
                CplexSection::Bounds => bound(&mut parser)?,
                CplexSection::Unsupported(what) => return Err(unsupported(span, what)),
                CplexSection::Binaries => binary(&mut parser)?,
                CplexSection::Integers | CplexSection::End => integer(&mut parser)?,
            }
        }
    }
    parser.draft.note(Diagnostic::new(Incomplete, None, "There is no End line, so the file may have been cut short."));
    Ok(parser.draft)
}

fn constraint(parser: &mut LpParser) -> ParseResult<()> {
    let label = parser.label(":");
    let comparison = parser.comparison(SumExtent::Signed)?;
    if parser.peek().text == "-" && parser.ahead(1).text == ">" {
        return Err(unsupported(comparison.span, "indicator constraints"));
    }
    parser.add_row(label.map(|label| label.text), comparison).map(drop)
}

/// `x free`, `x <= 4`, `1 <= x` or `1 <= x <= 4`. The last bound stated wins.
fn bound(parser: &mut LpParser) -> ParseResult<()> {
    let start = parser.peek().start;
    let mut sides = Vec::new();
    if parser.peek().kind != LpTokenKind::Name || parser.at_infinity() {
        let value = parser.value()?;
        sides.push((parser.expect_relation()?.flipped(), value));
    }
    let column = parser.declared_column()?;
    if sides.is_empty() && parser.eat("free") {
        parser.draft.columns[column].set_bounds(Range::default());
    } else if let Some(relation) = parser.relation() {
        sides.push((relation, parser.value()?));
    } else if sides.is_empty() {
        return Err(parser.expected("<=, >=, = or free"));
    }
    let span = parser.span_from(start);
    for (relation, value) in sides {
        parser.draft.columns[column].bound(relation, value, span.clone())?;
    }
    Ok(())
}

fn integer(parser: &mut LpParser) -> ParseResult<()> {
    let column = parser.declared_column()?;
    parser.draft.columns[column].integer = true;
    Ok(())
}

fn binary(parser: &mut LpParser) -> ParseResult<()> {
    let column = parser.declared_column()?;
    let column = &mut parser.draft.columns[column];
    let stated = column.bounds.clone();
    column.make_binary();
    // A binary variable that Bounds has fixed stays fixed.
    column.bounds.low = column.bounds.low.take().max(stated.low);
    column.bounds.high = column.bounds.high.take().into_iter().chain(stated.high).min();
    Ok(())
}
