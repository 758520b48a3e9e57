//! A basis that the student types: reading it, and saying why it is none.

use crate::notation::{Symbol, TableauNotation, Words, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{BasisFault, Column};

/// The most names that a message lists.
const MAX_LISTED: usize = 20;

/// The names in a list such as `x1, s2` or `{x₁ s₂}`.
pub fn basis_names(text: &str) -> Vec<String> {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10).unwrap_or(c),
        '−' | '⁻' => '-',
        '⁺' => '+',
        '′' => '\'',
        _ => c,
    };
    let words = text.split(|c: char| c.is_whitespace() || ",;{}".contains(c));
    let words = words
        .map(|word| word.trim_start_matches('('))
        .map(|word| if word.contains('(') { word } else { word.trim_end_matches(')') });
    words.filter(|word| !word.is_empty()).map(|word| word.chars().map(plain).collect()).collect()
}

/// The standard form's names for a basis that was typed in the layout's names. `notation` is that of free pivoting's start.
///
/// # Errors
/// Says why it is no basis.
pub fn read_basis(notation: &TableauNotation<'_>, text: &str) -> Result<Vec<String>, Words> {
    let start = notation.state;
    let in_form = |name: String| {
        let column = start.columns().find(|&column| notation.name(column).to_string() == name);
        column.map_or(name, |column| start.form[column].name.clone())
    };
    let names: Vec<String> = basis_names(text).into_iter().map(in_form).collect();
    let state = start.at_named_basis(&names).map_err(|fault| basis_fault(notation, &fault))?;
    Ok(state.rows().map(|row| state.form[state.tableau.basic(row)].name.clone()).collect())
}

fn basis_fault(notation: &TableauNotation<'_>, fault: &BasisFault) -> Words {
    let state = notation.state;
    match fault {
        BasisFault::UnknownName(name) => {
            let mut names = Words::join(state.columns().take(MAX_LISTED).map(|column| notation.name(column)), ", ");
            names.push(if state.columns().count() > MAX_LISTED { ", …" } else { "." });
            let name: String = name.chars().take(40).filter(|c| !c.is_control()).collect();
            say!("The tableau has no variable {name}. Choose from {names}", name = Symbol::named(&name), names)
        }
        BasisFault::Repeated(column) => {
            say!("{name} is named twice. Each row needs a basic variable of its own.", name = notation.name(*column))
        }
        BasisFault::WrongCount(named) => say!(
            "A basis has one variable for each {independent}equation. So it needs {needed}, and you named {named}.",
            independent = (state.rows().count() < state.form.equations.len()).then_some("independent "),
            needed = state.rows().count(),
            named
        ),
        BasisFault::Inconsistent => say!("The equations contradict each other, so they have no basic solution."),
        BasisFault::Singular { column, combination } => singular(notation, *column, combination),
    }
}

fn singular(notation: &TableauNotation<'_>, column: Column, combination: &[(Column, Fraction)]) -> Words {
    let form = &notation.state.form;
    let entries = |column: Column| math::tuple(form.rows().map(|row| &form[row].coefficients[column.0]));
    let name = notation.name(column);
    if combination.is_empty() {
        return say!(
            "This is not a basis: the column of {name} is all zeros, so $B$ is singular. Choose another variable in place of {name}.",
            name
        );
    }
    let others = Words::list(combination.iter().map(|(other, _)| notation.name(*other)));
    let kind = if combination.len() == 1 { "a multiple of the column" } else { "a combination of the columns" };
    let term = |(other, share): &(Column, Fraction)| (share.clone(), entries(*other));
    say!(
        "This is not a basis: the column of {name} is {kind} of {others}, since {own} = {sum}. So $B$ is singular. Replace one of these variables.",
        name,
        kind,
        others,
        own = entries(column),
        sum = math::sum(combination.iter().map(term))
    )
}
