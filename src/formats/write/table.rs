//! A coefficient table as CSV.

use super::decimals::decimal;
use crate::formats::in_quotes;
use crate::formats::table::is_keyword;
use crate::model::{Model, Sign};
use crate::number::Fraction;

pub fn write(model: &Model, _binaries: &[usize], _remarks: &[String]) -> String {
    let line = |label: &str, cells: Vec<String>, relation: &str, rhs: &str| {
        format!("{label},{},{relation},{rhs}\r\n", cells.join(","))
    };
    let mut text = line("", model.variable_names().map(name).collect(), "", "RHS");
    text += &line(model.sense.keyword(), model.costs().map(decimal).collect(), "", "");
    for (i, row) in model.constraints.iter().enumerate() {
        let mut cells = vec![Fraction::ZERO.to_string(); model.variables.len()];
        for (j, coefficient) in row.terms() {
            cells[*j] = decimal(coefficient);
        }
        text += &line(&name(&model.constraint_name(i)), cells, row.relation.ascii(), &decimal(&row.rhs));
    }
    if model.variables.iter().any(|variable| variable.sign != Sign::Nonnegative) {
        let signs = model.variables.iter().map(|variable| match variable.sign {
            Sign::Nonnegative => ">=0".to_owned(),
            Sign::Nonpositive => "<=0".to_owned(),
            Sign::Free => "free".to_owned(),
        });
        text += &line("sign", signs.collect(), "", "");
    }
    if model.has_integers() {
        let marks = model.variables.iter().map(|variable| if variable.is_integer { "y" } else { "n" }.to_owned());
        text += &line("integer", marks.collect(), "", "");
    }
    if !model.constant.is_zero() {
        text += &line("constant", vec![String::new(); model.variables.len()], "", &decimal(&model.constant));
    }
    text
}

/// An apostrophe keeps a spreadsheet from taking a name for a formula or a number, and the reader for a keyword.
fn name(name: &str) -> String {
    let guard = if name.starts_with(char::is_alphabetic) && !is_keyword(name) { "" } else { "'" };
    if name.contains([',', ';', '"', '\t', '\n', '\r']) {
        in_quotes(&format!("{guard}{name}"))
    } else {
        format!("{guard}{name}")
    }
}
