//! Texts that two formats both read.

use std::collections::HashSet;

use crate::formats::DiagnosticKind::Ambiguous;
use crate::formats::draft::{lines, span_of};
use crate::formats::{Diagnostic, FixRole, Format, ReadError, Reading, read_as};
use crate::model::Model;

/// Whether they differ only in order, in labels and in the case of names.
pub fn is_same_model(a: &Model, b: &Model) -> bool {
    a.sense == b.sense && a.constant == b.constant && sorted_parts(a) == sorted_parts(b)
}

/// A line for each variable and each constraint.
fn sorted_parts(model: &Model) -> Vec<String> {
    let names: Vec<String> = model.variable_names().map(|name| name.to_lowercase().replace('_', "")).collect();
    let variables = model
        .variables
        .iter()
        .zip(&names)
        .map(|(variable, name)| format!("{name} {} {}", variable.cost, variable.sign as u8));
    let rows = model.constraints.iter().map(|row| {
        let mut terms: Vec<String> = row.terms().iter().map(|(j, value)| format!("{value} {}", names[*j])).collect();
        terms.sort();
        format!("{} {} {}", terms.join(" + "), row.relation.ascii(), row.rhs)
    });
    let mut parts: Vec<String> = variables.chain(rows).collect();
    parts.sort();
    parts
}

/// A short file may be both. `x` and `X` are then two variables to CPLEX, and one to LINDO.
pub fn cplex_or_lindo(text: &str, cplex: Reading) -> Result<Reading, ReadError> {
    let lindo = match read_as(text, Format::Lindo) {
        Ok(lindo) if !is_same_model(&lindo.model, &cplex.model) && !tells_cases_apart(&cplex.model) => lindo,
        _ => return Ok(cplex),
    };
    let sense = lines(text).next().unwrap_or(text).trim();
    if matches!(sense, "MAX" | "MIN") {
        return Ok(lindo);
    }
    let message = "This is one model as a CPLEX LP file, and another as a LINDO file.";
    let first_line = |comment: &str| vec![(0..0, format!("{comment}\n"))];
    let question = Diagnostic::new(Ambiguous, span_of(text, sense), message)
        .with_hint("To CPLEX, x and X are two variables. To LINDO they are one.")
        .with_fix_as(FixRole::Likeliest, "Read it as LINDO", first_line("! LINDO"))
        .with_fix_as(FixRole::AsWritten, "Read it as CPLEX LP", first_line("\\ CPLEX LP"));
    Err(question.into())
}

/// Whether one formula has two names that differ only in case.
fn tells_cases_apart(model: &Model) -> bool {
    let has_twins = |variables: &mut dyn Iterator<Item = usize>| {
        let mut names = HashSet::new();
        variables.map(|j| model.variables[j].name.to_lowercase()).any(|name| !names.insert(name))
    };
    has_twins(&mut (0..model.variables.len()).filter(|&j| !model.variables[j].cost.is_zero()))
        || model.constraints.iter().any(|row| has_twins(&mut row.terms().iter().map(|(j, _)| *j)))
}
