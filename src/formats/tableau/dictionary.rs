//! A dictionary, `x3 = 4 − x1 − 2x2`, as the tableau that it stands for.

use super::cells::{TextCell, TextLine};
use super::objective::{self, WrittenObjective};
use super::{Claim, Declaration, WrittenRow, WrittenTableau};
use crate::formats::DiagnosticKind::Contradiction;
use crate::formats::diagnostic::excerpt;
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::number::Fraction;

/// Beyond this many variables or equations, a text is left to the typed reader.
const MAX_NAMES: usize = 200;

struct DictionaryLine {
    left: TextCell,
    constant: Fraction,
    terms: Vec<(TextCell, Fraction)>,
}

/// `None` unless the lines are meant as a dictionary.
pub fn read(
    text: &str,
    lines: &[TextLine],
    declaration: &Declaration,
    claim: Claim,
) -> Option<ParseResult<WrittenTableau>> {
    let mut equations = Vec::new();
    let mut skipped = Vec::new();
    for line in lines.iter().take(MAX_NAMES + 1).filter(|line| !line.cells[0].is_one_of("ratio")) {
        match text[line.span.clone()].contains('=') {
            true => equations.push(equation(line)?),
            false => skipped.push(line.span.clone()),
        }
    }
    let last = equations.len().checked_sub(1).filter(|&last| last > 0 && lines.len() <= MAX_NAMES)?;
    let at = [last, 0].into_iter().find(|&k| objective::is_name(&equations[k].left))?;
    // `max` above `x3 = 4 − x1` does not name an objective, as it would above `profit = 3x`.
    let starts_with_row = at == last && equations[0].left.text.contains(|c: char| c.is_ascii_digit());
    let follows_sense = declaration.sense.is_some() && starts_with_row;
    let is_claimed = declaration.names_format
        || (skipped.is_empty() && follows_sense)
        || (claim == Claim::LastResort && skipped.len() <= 1);
    // Without a word for the format, a line of constants is more likely an answer than a dictionary.
    let has_terms = |line: &DictionaryLine| !line.terms.is_empty();
    if !is_claimed || (!declaration.names_format && !equations.iter().all(has_terms) && !follows_sense) {
        return None;
    }
    let goal = equations.remove(at);
    let columns = columns(&equations, &goal)?;
    Some(check_solved(&equations, &goal).map(|()| tableau(columns, &equations, &goal, skipped)))
}

fn tableau(
    columns: Vec<TextCell>,
    equations: &[DictionaryLine],
    goal: &DictionaryLine,
    skipped: Vec<Span>,
) -> WrittenTableau {
    let row = |line: &DictionaryLine| {
        let cell = |value: Fraction| TextCell { text: value.to_string(), span: line.left.span.clone() };
        let entry = |column: &TextCell| {
            let on_right: Fraction =
                line.terms.iter().filter(|(name, _)| name.text == column.text).map(|(_, a)| a.clone()).sum();
            cell(Fraction::from(i64::from(line.left.text == column.text)) - on_right)
        };
        WrittenRow {
            label: Some(line.left.clone()),
            entries: columns.iter().map(entry).collect(),
            rhs: cell(line.constant.clone()),
        }
    };
    let WrittenRow { label, entries, rhs } = row(goal);
    let objective =
        WrittenObjective { label, entries, rhs: Some(rhs), is_equation: true, ..WrittenObjective::default() };
    WrittenTableau { rows: equations.iter().map(row).collect(), columns, objective, skipped }
}

/// Every variable, the x's first and each letter's in the order of their numbers.
fn columns(equations: &[DictionaryLine], goal: &DictionaryLine) -> Option<Vec<TextCell>> {
    let on_right = [goal].into_iter().chain(equations).flat_map(|line| &line.terms).map(|(name, _)| name);
    let mut names: Vec<TextCell> = Vec::new();
    for name in on_right.chain(equations.iter().map(|line| &line.left)) {
        if names.iter().all(|known| known.text != name.text) {
            names.push(name.clone());
        }
        if names.len() > MAX_NAMES {
            return None;
        }
    }
    let stem = |name: &TextCell| name.text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_owned();
    let stems: Vec<String> = names.iter().map(stem).collect();
    names.sort_by_key(|name| {
        let own = stem(name);
        let number = name.text[own.len()..].trim_end_matches(['+', '-', '\'']).parse::<u32>().ok();
        let is_added = number.is_some() && matches!(own.as_str(), "s" | "S" | "e" | "w");
        let group = if is_added { None } else { stems.iter().position(|other| *other == own) };
        (is_added, own != "x", group, number)
    });
    Some(names)
}

fn check_solved(equations: &[DictionaryLine], goal: &DictionaryLine) -> ParseResult<()> {
    let lines = equations.iter().chain([goal]);
    let is_on_left = |name: &TextCell| lines.clone().any(|line| line.left.text.trim_start_matches('-') == name.text);
    let mut terms = lines.clone().flat_map(|line| &line.terms);
    let Some((name, _)) = terms.find(|(name, coefficient)| !coefficient.is_zero() && is_on_left(name)) else {
        return Ok(());
    };
    let shown = excerpt(&name.text);
    let message = format!(
        "This is not a dictionary yet: {shown} has an equation of its own, so it may not stand on a right side."
    );
    Err(Diagnostic::new(Contradiction, name.span.clone(), message)
        .with_hint(format!("Replace {shown} here by the right side of its equation.")))
}

/// `None` unless it is one name, `=` and a sum of terms.
fn equation(line: &TextLine) -> Option<DictionaryLine> {
    // The ratio test may stand beside it.
    let is_ratio = |cell: &&TextCell| cell.text == "-" || cell.is_one_of("ratio");
    let count = line.cells.len() - line.cells.iter().rev().take_while(is_ratio).count();
    let mut chars: Vec<(char, &TextCell)> = Vec::new();
    for cell in &line.cells[..count] {
        chars.extend(cell.text.chars().chain([' ']).map(|c| (c, cell)));
    }
    let equals = chars.iter().position(|(c, _)| *c == '=')?;
    let spelled = |part: &[(char, &TextCell)]| part.iter().map(|(c, _)| *c).collect::<String>().trim().to_owned();
    let left = TextCell { text: spelled(&chars[..equals]), span: line.cells[0].span.clone() };
    if !is_variable(left.text.trim_start_matches('-')) {
        return None;
    }
    let mut equation = DictionaryLine { left, constant: Fraction::ZERO, terms: Vec::new() };
    let mut rest = &chars[equals + 1..];
    while let Some(start) = rest.iter().position(|(c, _)| *c != ' ') {
        rest = &rest[start..];
        let (term, after) = rest.split_at(term_length(rest));
        let (coefficient, name) = term.split_at(term.iter().position(|(c, _)| c.is_alphabetic()).unwrap_or(term.len()));
        let mut number =
            TextCell { text: spelled(coefficient).replace("- ", "-").replace("+ ", "+"), span: term[0].1.span.clone() };
        if !name.is_empty() && matches!(number.text.as_str(), "" | "+" | "-") {
            number.text.push('1');
        }
        let value = number.number().ok()?;
        match name.first() {
            None => equation.constant += value,
            Some((_, cell)) if is_variable(&spelled(name)) => {
                equation.terms.push((TextCell { text: spelled(name), span: cell.span.clone() }, value));
            }
            Some(_) => return None,
        }
        rest = after;
    }
    Some(equation)
}

/// Up to the next sign. A sign that no term follows ends a name, as in the halves `x2+` and `x2-` of a free variable.
fn term_length(chars: &[(char, &TextCell)]) -> usize {
    let is_sign = |c: char| matches!(c, '+' | '-');
    let begins_term = |k: &usize| {
        let next = chars[k + 1..].iter().map(|(c, _)| *c).find(|c| *c != ' ');
        is_sign(chars[*k].0) && next.is_some_and(|next| !is_sign(next))
    };
    (1..chars.len()).find(begins_term).unwrap_or(chars.len())
}

fn is_variable(name: &str) -> bool {
    let is_allowed = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\u{304}');
    name.starts_with(char::is_alphabetic) && name.trim_end_matches(['+', '-', '\'']).chars().all(is_allowed)
}
