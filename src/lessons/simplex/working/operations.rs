//! The arithmetic between one tableau and the next.

use crate::notation::{Block, Piece, Speak, TableauNotation, Words, math};
use crate::number::BigM;
use crate::say;
use crate::simplex::{Column, Row};

/// The Gauss–Jordan operations of a pivot.
pub fn operations(notation: &TableauNotation<'_>, row: Row, column: Column) -> Vec<Block> {
    let state = notation.state;
    let (entering, element) = (notation.name(column), state.tableau.entry(row, column));
    if notation.is_dictionary() {
        let mut terms = vec![(state.tableau.rhs(row) / element, Words::default())];
        let others = state.columns().filter(|&other| other != column);
        terms.extend(others.map(|other| (-state.tableau.entry(row, other) / element, notation.name(other).speak())));
        return vec![Block::Paragraph(say!(
            "Solve the {row} for {entering}: ${entering} = {terms}$. Then substitute this for {entering} in every other equation.",
            row = notation.row(row),
            entering,
            terms = math::sum(terms)
        ))];
    }
    vec![Block::List(operation_lines(notation, row, column))]
}

/// The operation on the pivot row, then that on the objective row, and then those on the other rows.
pub fn operation_lines(notation: &TableauNotation<'_>, row: Row, column: Column) -> Vec<Words> {
    let state = notation.state;
    let (entering, element) = (notation.name(column), state.tableau.entry(row, column));
    let pivot_row = say!("new {entering} row", entering);
    let mut lines = vec![say!(
        "New {entering} row = old {row} ÷ {element}",
        entering,
        row = notation.row(row),
        element = math::operand(element)
    )];
    let line = |target: Words, factor: BigM| {
        if factor.is_zero() {
            say!("The {target} does not change", target)
        } else {
            say!("New {target} = old {target} {subtraction}", target, subtraction = minus_multiple(&factor, &pivot_row))
        }
    };
    lines.push(line(notation.objective_row(), notation.objective(column)));
    let others = state.rows().filter(|&other| other != row);
    lines.extend(others.map(|other| line(notation.row(other), notation.entry(other, column).into())));
    lines
}

/// `− 3 × row`, or `+ 3 × row` for a negative factor.
fn minus_multiple(factor: &BigM, row: &Words) -> Words {
    say!(
        "${sign} {factor} ×$ {row}",
        sign = if factor.sign().is_lt() { "+" } else { "−" },
        factor = math::big_operand(&factor.abs()),
        row
    )
}

/// How the basic variables are cleared from the objective row as typed, if any stands in it.
pub fn substitution(notation: &TableauNotation<'_>) -> Option<Vec<Block>> {
    let state = notation.state;
    let objective_row = notation.objective_row();
    let raw = notation.with_raw(true);
    let rows: Vec<Row> = state.rows().filter(|&row| !state.basic_cost(row).is_zero()).collect();
    if rows.is_empty() {
        return None;
    }
    let names = Words::list(rows.iter().map(|&row| notation.basic(row)));
    let (verb, them) = if rows.len() == 1 { ("is", "it") } else { ("are", "them") };
    let value = say!("This gives {value}.", value = notation.goal_value());
    if notation.has_zj() {
        let cb = notation.cost_symbol("c", "B");
        let how = if state.method.is_revised() {
            say!("The prices are $y = c_B B^{−1}$, and each column has $z_j = y P_j$.")
        } else {
            let zj = notation.cost_symbol("z", "j");
            say!("For {zj}, multiply each entry of column $j$ by the {cb} of its row, and add.", zj, cb)
        };
        let costs = math::tuple(state.rows().map(|row| notation.basic_cost(row)));
        return Some(vec![Block::Paragraph(say!(
            "With {names} basic, ${cb} = {costs}$. {how} {value}",
            names,
            cb,
            costs,
            how,
            value
        ))]);
    }
    let why = say!(
        "{names} {verb} basic, so the {objective_row} must not contain {them}. Then it shows how each nonbasic variable changes {goal}.",
        names,
        verb,
        objective_row,
        them,
        goal = notation.goal()
    );
    let how = if notation.is_dictionary() {
        say!("Replace each basic variable with the right side of its equation.")
    } else {
        let terms =
            rows.iter().map(|&row| minus_multiple(&raw.objective(state.tableau.basic(row)), &notation.row(row)));
        say!("New {objective_row} = old {objective_row} {terms}.", objective_row, terms = Words::join(terms, " "))
    };
    Some(vec![Block::Paragraph(why), Block::Paragraph(say!("{how} {value}", how, value))])
}

/// What happens between the last tableau of phase I and the first of phase II.
pub fn phase_transition(notation: &TableauNotation<'_>) -> Vec<Block> {
    let (state, form) = (notation.state, &notation.state.form);
    let dropped = |artificial: bool| {
        let gone = form
            .columns()
            .filter(|&column| form.is_artificial(column) == artificial && state.columns().all(|kept| kept != column));
        Words::list(gone.map(|column| notation.name(column)))
    };
    let mut changes = Vec::new();
    if !dropped(true).is_empty() {
        changes.push(say!(
            "Every artificial variable that phase II does not need is dropped: {columns}.",
            columns = dropped(true)
        ));
    }
    if !dropped(false).is_empty() {
        changes.push(say!(
            "Every variable that would make {artificial_sum} positive again is dropped: {columns}.",
            artificial_sum = notation.sum_of_artificials(),
            columns = dropped(false)
        ));
    }
    for row in form.rows().filter(|&row| state.rows().all(|kept| kept != row)) {
        let constraint = form[state.tableau.basic(row)].kind.constraint().map(Piece::Constraint);
        changes.push(say!("Without the artificials the {row} says $0 = 0$. So constraint {constraint} is redundant: it follows from the others, and its row is dropped.", row = notation.row(row), constraint));
    }
    changes.push(say!(
        "The original objective ${goal} = {objective}$ replaces {artificial_sum}.",
        goal = notation.goal(),
        objective = math::objective(&form.model),
        artificial_sum = notation.sum_of_artificials()
    ));
    let nothing =
        || vec![Block::Paragraph(say!("No basic variable appears in it, so there is nothing to substitute."))];
    [Block::List(changes)].into_iter().chain(substitution(notation).unwrap_or_else(nothing)).collect()
}
