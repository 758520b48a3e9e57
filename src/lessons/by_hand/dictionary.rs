//! Reads pasted dictionaries, `x3 = 4 − x1 − 2x2`, as tableaus with a cell for every column.

use super::entry::TypedNumber;
use super::paste::{PastedCell, PastedLine, PastedTableau, lines, name, without_markup};
use crate::simplex::{Column, ColumnKind, StandardForm};

pub fn read_tableaus(text: &str, form: &StandardForm) -> Vec<PastedTableau> {
    let names = names(form);
    let mut pasted_tableaus = vec![PastedTableau::default()];
    for (number, text) in lines(text) {
        let text = without_markup(text).replace(['|', '&', '_'], " ").replace(['−', '–'], "-");
        let Some(line) = equation(number, &text, &names, form.unknowns.len()) else { continue };
        // A dictionary is complete once it has an equation for every row and the objective, or when a name repeats.
        let is_complete = |pasted: &PastedTableau| {
            pasted.lines.len() > form.equations.len() || pasted.lines.iter().any(|other| other.label == line.label)
        };
        if pasted_tableaus.last().is_some_and(is_complete) {
            pasted_tableaus.push(PastedTableau::default());
        }
        if let Some(pasted) = pasted_tableaus.last_mut() {
            pasted.is_dictionary = true;
            pasted.lines.push(line);
        }
    }
    pasted_tableaus.retain(|pasted| pasted.lines.len() > 1);
    pasted_tableaus
}

/// Every name that a column goes by in one book or another, the form's own first.
fn names(form: &StandardForm) -> Vec<(String, Column)> {
    let mut names: Vec<_> = form.columns().map(|column| (name(&form[column].name), column)).collect();
    for column in form.columns() {
        let letters = match form[column].kind {
            ColumnKind::Decision(..) => continue,
            ColumnKind::Artificial(_) => "r",
            ColumnKind::Slack(..) | ColumnKind::Surplus(_) => "sw",
        };
        let row = form[column].kind.constraint().unwrap_or_default() + 1;
        names.extend(letters.chars().map(|letter| (format!("{letter}{row}"), column)));
        names.push((format!("x{}", column.0 + 1), column));
    }
    names
}

fn equation(number: usize, text: &str, names: &[(String, Column)], width: usize) -> Option<PastedLine> {
    let (left, right) = text.split_once('=').filter(|(_, right)| !right.contains('='))?;
    let mut texts = vec![String::new(); width + 1];
    for term in terms(right) {
        let spelled = name(term);
        let known = names
            .iter()
            .filter(|(name, _)| spelled.ends_with(name.as_str()))
            .min_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        let Some((known, column)) = known else {
            texts[width] += term;
            continue;
        };
        let coefficient =
            term.char_indices().map(|(at, _)| term.split_at(at)).rfind(|(_, rest)| name(rest) == *known)?.0;
        let coefficient = coefficient.trim().trim_start_matches('+').trim_start();
        texts[column.0] =
            if matches!(coefficient, "" | "-") { format!("{coefficient}1") } else { coefficient.to_owned() };
    }
    let mut line = PastedLine { number, label: name(left.trim()), cells: Vec::new() };
    let own = names.iter().find(|(name, _)| *name == line.label).map(|(_, column)| column.0);
    if texts[..width].iter().all(String::is_empty) || (own.is_none() && !line.is_objective()) {
        return None;
    }
    if let Some(own) = own {
        // On the right with the others, the basic variable has the coefficient −1.
        texts[own] = "-1".to_owned();
        line.label = names[own].0.clone();
    }
    let written = |text: &String| {
        let text = if text.trim().is_empty() { "0" } else { text.trim() };
        PastedCell {
            entry: TypedNumber::read(text).ok(),
            text: text.replacen("- ", "-", usize::from(text.starts_with('-'))),
        }
    };
    line.cells = texts.iter().map(written).collect();
    Some(line)
}

/// Cuts a sum before each sign that stands outside brackets.
fn terms(sum: &str) -> Vec<&str> {
    let mut terms = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (at, c) in sum.char_indices() {
        depth += i32::from(c == '(') - i32::from(c == ')');
        if depth == 0 && matches!(c, '+' | '-') {
            terms.push(&sum[start..at]);
            start = at;
        }
    }
    terms.push(&sum[start..]);
    terms
}
