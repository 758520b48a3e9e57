//! MPS text. It keeps to the fixed columns while names and numbers fit them, and is free MPS either way.

use super::algebraic::comments;
use super::decimals::decimal;
use super::names::row_names;
use super::{constant_term, with_sign};
use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;

pub fn write(model: &Model, binaries: &[usize], remarks: &[String]) -> String {
    let objective = model.objective_name.as_str();
    let rows = row_names(model);
    let mut text = comments("*", remarks) + "NAME          MODEL\n";
    if !model.sense.is_min() {
        text += "OBJSENSE\n    MAX\n";
    }
    text += "ROWS\n";
    text += &line("N", objective, "", None);
    let mut columns: Vec<String> =
        model.variables.iter().map(|variable| line("", &variable.name, objective, Some(&variable.cost))).collect();
    let mut right_sides = String::new();
    for (row, name) in model.constraints.iter().zip(&rows) {
        let kind = match row.relation {
            Relation::AtMost => "L",
            Relation::AtLeast => "G",
            Relation::Equal => "E",
        };
        text += &line(kind, name, "", None);
        for (j, coefficient) in row.terms() {
            columns[*j] += &line("", &model.variables[*j].name, name, Some(coefficient));
        }
        if !row.rhs.is_zero() {
            right_sides += &line("", "RHS", name, Some(&row.rhs));
        }
    }
    let mut bounds: String = with_sign(model, Sign::Free).map(|name| line("FR", "BND", name, None)).collect();
    for name in with_sign(model, Sign::Nonpositive) {
        bounds += &(line("MI", "BND", name, None) + &line("UP", "BND", name, Some(&Fraction::ZERO)));
    }
    mark_integers(model, &mut columns);
    for j in model.integer_variables().filter(|&j| model.variables[j].sign == Sign::Nonnegative) {
        // Several solvers take a marked column with no bound for a binary one.
        bounds += &line(if binaries.contains(&j) { "BV" } else { "PL" }, "BND", &model.variables[j].name, None);
    }
    // Solvers disagree on the sign of a right side in the objective row.
    if let Some((value, name)) = constant_term(model) {
        columns.push(line("", name, objective, Some(value)));
        bounds += &line("FX", "BND", name, Some(&Fraction::ONE));
    }
    let bounds_heading = if bounds.is_empty() { "" } else { "BOUNDS\n" };
    format!("{text}COLUMNS\n{}RHS\n{right_sides}{bounds_heading}{bounds}ENDATA\n", columns.concat())
}

/// Puts markers around each run of integer columns.
fn mark_integers(model: &Model, columns: &mut [String]) {
    let marker = |kind: &str| format!("    MARKER    'MARKER'                 '{kind}'\n");
    let integers: Vec<usize> = model.integer_variables().collect();
    for run in integers.chunk_by(|j, next| j + 1 == *next) {
        columns[run[0]].insert_str(0, &marker("INTORG"));
        columns[run[run.len() - 1]] += &marker("INTEND");
    }
}

fn line(kind: &str, first: &str, second: &str, value: Option<&Fraction>) -> String {
    let value = value.map(decimal).unwrap_or_default();
    format!(" {kind:2} {first:8}  {second:8}  {value:>12}").trim_end().to_owned() + "\n"
}
