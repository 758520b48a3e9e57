//! Models as people type them.

use super::{Diagnostic, Format, ReadError, Reading};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;

/// Reads plain sums only: `max z = 3x + 2/3 y`, rows with `<=`, `>=` or `=`, and sign lines.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    let mut model = Model {
        sense: Sense::Max,
        objective_name: "z".into(),
        constant: Fraction::ZERO,
        variables: Vec::new(),
        constraints: Vec::new(),
    };
    for line in text.split(['\n', ';']).map(str::trim).filter(|line| !line.is_empty() && *line != "subject to") {
        statement(&mut model, line).ok_or_else(|| Diagnostic::new(None, format!("Cannot read the line {line}")))?;
    }
    Ok(Reading { model, notes: Vec::new(), format: Format::Typed, parametric: None })
}

fn statement(model: &mut Model, line: &str) -> Option<()> {
    if let Some((sense @ ("max" | "min"), rest)) = line.split_once(' ') {
        model.sense = if sense == "max" { Sense::Max } else { Sense::Min };
        let (terms, constant) = sum(model, rest.rsplit('=').next()?)?;
        model.constant = constant;
        terms.into_iter().for_each(|(j, cost)| model.variables[j].cost += cost);
        return Some(());
    }
    for (ending, sign) in [(">= 0", Sign::Nonnegative), ("<= 0", Sign::Nonpositive), ("free", Sign::Free)] {
        let names = line.strip_suffix(ending).unwrap_or(":");
        let listed: Option<Vec<_>> =
            names.split(',').map(|name| model.variable_names().position(|known| known == name.trim())).collect();
        if let Some(listed) = listed {
            listed.into_iter().for_each(|j| model.variables[j].sign = sign);
            return Some(());
        }
    }
    let (label, line) = line.split_once(':').map_or((None, line), |(label, rest)| (Some(label.to_owned()), rest));
    let relation = [Relation::AtMost, Relation::AtLeast, Relation::Equal]
        .into_iter()
        .find(|relation| line.contains(relation.ascii()))?;
    let (left, right) = line.split_once(relation.ascii())?;
    let (terms, constant) = sum(model, left)?;
    model.constraints.push(Constraint::new(label, terms, relation, right.trim().parse::<Fraction>().ok()? - constant));
    Some(())
}

fn sum(model: &mut Model, text: &str) -> Option<(Vec<(usize, Fraction)>, Fraction)> {
    let (mut terms, mut constant) = (Vec::new(), Fraction::ZERO);
    for term in text.replace(' ', "").replace('-', "+-").split('+').filter(|term| !term.is_empty()) {
        let (number, name) = term.split_at(term.find(char::is_alphabetic).unwrap_or(term.len()));
        let value =
            if matches!(number, "" | "-") { format!("{number}1").parse() } else { number.parse::<Fraction>() }.ok()?;
        if name.is_empty() {
            constant += value;
            continue;
        }
        let known = model.variable_names().position(|known| known == name);
        terms.push((known.unwrap_or(model.variables.len()), value));
        if known.is_none() {
            model.variables.push(Variable { name: name.into(), cost: Fraction::ZERO, sign: Sign::Nonnegative });
        }
    }
    Some((terms, constant))
}
