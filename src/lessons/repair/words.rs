//! A change to a solved model: what it is, what it does to the old optimal tableau, and what comes of it.

use crate::analysis::{Coefficient, Continuation, ModelChange, Optimum, RestartReason};
use crate::model::{Model, Outcome, Relation, Sign};
use crate::notation::analysis::terms::{breakable_sum, capital, coefficient_name, cost_word, products, short_list};
use crate::notation::analysis::{tabular, with_inverse};
use crate::notation::{Block, Piece, Place, Speak, Style, Symbol, Table, TableauNotation, Tone, Words, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, ColumnKind, State};

/// Each change in a sentence.
fn changes(old: &Model, continuation: &Continuation) -> Vec<Words> {
    let (new, difference) = (&continuation.start.form.model, &continuation.difference);
    let old_row = |i: usize| difference.old_constraints[i].map(|from| &old.constraints[from]);
    let value_change = |coefficient: Coefficient, was: Option<&Fraction>| {
        capital(say!(
            "{coefficient} changes from {was} to **{value}**.",
            coefficient = coefficient_name(new, coefficient),
            was,
            value = coefficient.value(new)
        ))
    };
    let sentence = |change: &ModelChange| match *change {
        ModelChange::Sense => say!("The objective is now {sense}imised.", sense = new.sense.keyword()),
        ModelChange::Constant => {
            say!("The objective’s constant changes from {old} to **{new}**.", old = old.constant, new = new.constant)
        }
        ModelChange::Rhs(i) => value_change(Coefficient::Rhs(i), old_row(i).map(|row| &row.rhs)),
        ModelChange::Cost(j) => {
            value_change(Coefficient::Cost(j), difference.old_variables[j].map(|from| &old.variables[from].cost))
        }
        ModelChange::Sign(j) => say!(
            "{variable} is now {restriction}.",
            variable = math::variable(new, j),
            restriction = match new.variables[j].sign {
                Sign::Nonnegative => "nonnegative",
                Sign::Nonpositive => "nonpositive",
                Sign::Free => "free",
            }
        ),
        ModelChange::Column(j) => say!(
            "The column of {variable} becomes {column}.",
            variable = math::variable(new, j),
            column = math::column(new, j)
        ),
        ModelChange::Relation(i) => say!(
            "Constraint {badge} becomes {constraint}.",
            badge = Piece::Constraint(i),
            constraint = math::constraint(new, i)
        ),
        ModelChange::NewConstraint(i) => {
            say!("The constraint {constraint} is added.", constraint = math::badged_constraint(new, i))
        }
        ModelChange::NewVariable(j) => say!(
            "The variable {variable} is added, with {cost_word} {cost} and column {column}.",
            variable = math::variable(new, j),
            cost_word = cost_word(new),
            cost = new.variables[j].cost,
            column = math::column(new, j)
        ),
        ModelChange::RemovedVariable(j) => say!("{variable} is removed.", variable = math::variable(old, j)),
        ModelChange::RemovedConstraint(i) => {
            say!("The constraint {constraint} is removed.", constraint = math::constraint(old, i))
        }
    };
    difference.changes.iter().map(sentence).collect()
}

/// The changes in a paragraph; many are only counted.
pub fn summary(old: &Model, continuation: &Continuation) -> Words {
    const MAX_LISTED: usize = 4;
    let sentences = changes(old, continuation);
    match sentences.len() {
        0 => say!("The model has not changed."),
        1..=MAX_LISTED => Words::join(sentences, " "),
        count => say!(
            "{changes} There are {rest} more changes.",
            changes = Words::join(&sentences[..MAX_LISTED - 1], " "),
            rest = count + 1 - MAX_LISTED
        ),
    }
}

/// A headline that says what was lost, and a message that says what follows.
pub fn diagnosis(old: &Model, continuation: &Continuation, style: Style) -> (Words, Words) {
    let start = &continuation.start;
    let notation = TableauNotation::new(start, style);
    let objective_row = notation.objective_row();
    if let Err(reason) = continuation.old_columns {
        let why = match reason {
            RestartReason::NoOptimum => say!("The old model has no optimal tableau"),
            RestartReason::BasicVariableRemoved(j) => {
                say!("{variable} was in the old basis", variable = math::variable(old, j))
            }
            RestartReason::BindingConstraintRemoved(i) => {
                say!(
                    "The constraint {constraint} was binding at the old optimum",
                    constraint = math::constraint(old, i)
                )
            }
            RestartReason::Singular => say!("The old basic columns are no longer independent, so $B$ has no inverse"),
        };
        return (
            say!("This change cannot start from the old basis"),
            say!("{why}. The method starts again from the beginning.", why),
        );
    }
    let rows = start.negative_rows().into_iter().chain(start.positive_artificials());
    let values = short_list(rows.map(|row| notation.basic_value(row)).collect());
    let columns = short_list(start.dual_infeasible_columns().map(|column| notation.name(column).speak()).collect());
    let lost_optimality =
        say!("the {objective_row} is {sign} under {columns}", objective_row, sign = notation.improving_sign(), columns);
    match (values.is_empty(), columns.is_empty()) {
        (true, true) => (
            say!("Neither feasibility nor optimality was lost"),
            say!("The old basis is still optimal, with {value}. No pivot is needed.", value = notation.goal_value()),
        ),
        (false, true) => (
            say!("Feasibility was lost"),
            say!(
                "Now {values}, so the basis is not feasible. The {objective_row} is still optimal, so the **dual** \
                 simplex method applies.",
                values,
                objective_row
            ),
        ),
        (true, false) => (
            say!("Optimality was lost"),
            say!(
                "Now {lost_optimality}. The basis is still feasible, so the **primal** simplex method applies.",
                lost_optimality
            ),
        ),
        (false, false) => (
            say!("Both feasibility and optimality were lost"),
            say!(
                "Now {values}, and {lost_optimality}. First look for a feasible basis, as in the dual simplex method. \
                 Then use the primal method.",
                values,
                lost_optimality
            ),
        ),
    }
}

/// The cells of the changed tableau that differ from the old optimal one, or are new.
pub fn changed_places(old: &State, continuation: &Continuation) -> Vec<Place> {
    let (Ok(old_columns), start) = (&continuation.old_columns, &continuation.start) else { return Vec::new() };
    let (new, was) = (&start.tableau, |column: Column| old_columns[column.0]);
    let mut places = Vec::new();
    let mut compare = |place: Place, old: Option<&Fraction>, new: &Fraction| {
        if old != Some(new) {
            places.push(place);
        }
    };
    compare(Place::Value, Some(&old.tableau.z().rhs), &new.z().rhs);
    for column in start.columns() {
        compare(Place::Objective(column), was(column).map(|was| &old.tableau.z()[was]), &new.z()[column]);
    }
    for row in start.rows() {
        let old_row = was(new.basic(row)).and_then(|basic| old.tableau.row_of(basic)).map(|row| &old.tableau[row]);
        compare(Place::Rhs(row), old_row.map(|old| &old.rhs), new.rhs(row));
        for column in start.columns() {
            compare(
                Place::Entry(row, column),
                old_row.zip(was(column)).map(|(old, was)| &old[was]),
                new.entry(row, column),
            );
        }
    }
    places
}

/// The recomputed columns and rows, each with its formula.
pub(super) fn formulas(old: &Optimum, continuation: &Continuation, style: Style) -> Vec<Block> {
    let Ok(old_columns) = &continuation.old_columns else { return Vec::new() };
    let state = continuation.start.showing_all();
    let (notation, changes) = (TableauNotation::new(&state, style), &continuation.difference.changes);
    let columns_of = |j: usize| {
        state
            .form
            .columns()
            .filter(move |&c| matches!(continuation.start.form[c].kind, ColumnKind::Decision(k, _) if k == j))
    };
    let mut blocks = Vec::new();
    let mut repriced: Vec<Column> = Vec::new();
    let mut rhs_changed = false;
    let mut costs_changed = false;
    for change in changes {
        match *change {
            ModelChange::Rhs(_) | ModelChange::Relation(_) => rhs_changed = true,
            ModelChange::Sense | ModelChange::Cost(_) => costs_changed = true,
            ModelChange::Column(j) if columns_of(j).any(|column| state.tableau.is_basic(column)) => {
                let variable = math::variable(&state.form.model, j);
                blocks.push(Block::Paragraph(say!(
                    "{variable} is basic, so $B$ changes. The whole tableau is computed again with the new $B^{−1}$.",
                    variable
                )));
                rhs_changed = true;
                costs_changed = true;
            }
            ModelChange::Column(j) | ModelChange::NewVariable(j) => {
                for column in columns_of(j).filter(|&column| !state.tableau.is_basic(column)) {
                    let given = state.form.equations.iter().map(|row| &row.coefficients[column.0]);
                    let result = state.rows().map(|row| state.tableau.entry(row, column));
                    blocks.push(Block::Paragraph(say!(
                        "The {variable} column is $B^{−1}P_j$:",
                        variable = notation.name(column)
                    )));
                    blocks.push(inverse_times(&state, given.collect(), result.collect()));
                    repriced.push(column);
                }
            }
            ModelChange::NewConstraint(i) => blocks.extend(new_rows(old, &notation, old_columns, i)),
            _ => {}
        }
    }
    if rhs_changed {
        blocks.push(Block::Paragraph(say!(
            "The basic variables {variables} are $B^{−1}b$:",
            variables = math::tuple(state.rows().map(|row| notation.basic(row)))
        )));
        let given = state.form.equations.iter().map(|row| &row.rhs);
        blocks.push(inverse_times(&state, given.collect(), state.rows().map(|row| state.tableau.rhs(row)).collect()));
    }
    if costs_changed {
        repriced = continuation.start.nonbasic().collect();
    }
    blocks.extend(pricing(&notation, &repriced));
    blocks
}

fn inverse_times(state: &State, given: Vec<&Fraction>, result: Vec<&Fraction>) -> Block {
    let column_vector = |entries: Vec<&Fraction>| Block::Table(Table::matrix(entries.into_iter().map(|entry| [entry])));
    Block::Line(vec![
        Block::Table(Table::matrix(inverse(state))),
        column_vector(given),
        Block::Paragraph(say!("=")),
        column_vector(result),
    ])
}

/// B⁻¹ with a column for every equation, redundant or not.
fn inverse(state: &State) -> Vec<Vec<&Fraction>> {
    state
        .rows()
        .map(|row| state.form.equations.iter().map(|k| state.tableau.entry(row, k.unit_column)).collect())
        .collect()
}

fn pricing(notation: &TableauNotation<'_>, columns: &[Column]) -> Vec<Block> {
    if columns.is_empty() {
        return Vec::new();
    }
    let (form, z) = (&notation.state.form, notation.state.tableau.z());
    let prices: Vec<Fraction> =
        form.equations.iter().map(|row| &z[row.unit_column] + &form[row.unit_column].cost).collect();
    let entry = |&column: &Column| {
        let priced = products(
            prices.iter().cloned().zip(form.equations.iter().map(|row| row.coefficients[column.0].clone())).collect(),
        );
        let cost = &form[column].cost;
        let sum = if notation.shows_cj_minus_zj() {
            say!("{cost} − ({priced})", cost, priced)
        } else {
            say!("{priced} − {cost}", priced, cost = math::operand(cost))
        };
        say!(
            "{variable}: {sum} $=$ **{reduced_cost}**",
            variable = notation.name(column),
            sum,
            reduced_cost = notation.objective(column)
        )
    };
    let basic_costs = math::tuple(notation.state.tableau.basis().iter().map(|&basic| &form[basic].cost));
    vec![
        Block::Paragraph(say!(
            "With $c_B =$ {basic_costs}, the prices are $y = c_B B^{−1} =$ {prices}. Then $z_j = y P_j$, and {convention} is:",
            basic_costs,
            prices = math::tuple(&prices),
            convention = notation.reduced_cost_name()
        )),
        Block::List(columns.iter().map(entry).collect()),
    ]
}

/// A new constraint at the old optimum, and its row before and after the basic variables are substituted out.
fn new_rows(old: &Optimum, notation: &TableauNotation<'_>, old_columns: &[Option<Column>], i: usize) -> Vec<Block> {
    let (state, form) = (notation.state, &notation.state.form);
    let old_values = old.state.tableau.values();
    let values: Vec<Fraction> =
        old_columns.iter().map(|was| was.map(|was| old_values[was.0].clone()).unwrap_or_default()).collect();
    let (constraint, point) = (&form.model.constraints[i], form.to_user(&values));
    let verdict = if constraint.holds_at(&point) { "holds" } else { "does not hold" };
    let mut blocks = vec![Block::Paragraph(say!(
        "At the old optimum, the left side of {badge} is {left}. So the constraint {verdict} there.",
        badge = Piece::Constraint(i),
        left = constraint.activity(&point),
        verdict
    ))];
    match constraint.relation {
        Relation::AtMost => {}
        Relation::AtLeast => {
            blocks.push(Block::Paragraph(say!("Multiplied by −1, it is a ≤ row. So it needs no artificial variable.")))
        }
        Relation::Equal => {
            blocks.push(Block::Paragraph(say!("An equality becomes two ≤ rows. The second is multiplied by −1.")))
        }
    }
    let equation = |entries: &[Fraction], rhs: &Fraction| {
        let terms = form.real_columns().map(|column| (entries[column.0].clone(), notation.name(column).speak()));
        say!("{terms} $= {rhs}$", terms = breakable_sum(terms.collect()), rhs)
    };
    for added in form.equations.iter().filter(|row| row.constraint == i) {
        let Some(own) = state.tableau.row_of(added.unit_column) else { continue };
        let original = equation(&added.coefficients, &added.rhs);
        let substituted = equation(&state.tableau[own].entries, state.tableau.rhs(own));
        if original == substituted {
            blocks.push(Block::Paragraph(say!(
                "With its slack, it is **{original}**. It has no other basic variable, so it goes into the tableau \
                 unchanged.",
                original
            )));
            continue;
        }
        let others = state.rows().filter(|&row| row != own);
        let multiples = others
            .map(|row| (-&added.coefficients[state.tableau.basic(row).0], say!("({row})", row = notation.row(row))));
        let operation = math::sum(
            [(Fraction::ONE, say!("(new {row_word})", row_word = notation.row_word()))].into_iter().chain(multiples),
        );
        blocks.push(Block::Paragraph(say!(
            "With its slack, it is {original}. To remove the other basic variables, compute {operation}. That gives \
             **{substituted}**.",
            original,
            operation,
            substituted
        )));
    }
    blocks
}

/// How the changed tableau comes from the old one, if it does.
pub fn working(old: &Optimum, continuation: &Continuation, style: Style) -> Option<Vec<Block>> {
    continuation.old_columns.as_ref().ok()?;
    let mut blocks = vec![Block::Heading(say!("From the old tableau to the new"))];
    blocks.extend(formulas(old, continuation, style));
    blocks.push(Block::Working(say!("The old optimal tableau"), optimal_tableau(old, style)));
    Some(blocks)
}

/// The tableau that a change starts from.
pub fn optimal_tableau(optimum: &Optimum, style: Style) -> Vec<Block> {
    let state = optimum.state.showing_all();
    vec![
        Block::Paragraph(say!("The optimal tableau before the change, with $B^{−1}$ marked:")),
        Block::Table(with_inverse(&tabular(&state, style))),
    ]
}

/// The old answer beside the new one or, until the repair has ended, beside the tableau now in view.
pub fn comparison(before: &State, now: &State) -> Vec<Block> {
    let (old, new) = (&before.form.model, &now.form.model);
    let known = |state: &State| match state.outcome() {
        None => Some(state.point()),
        Some(Outcome::Optimal { point, .. }) => Some(point),
        Some(_) => None,
    };
    let sides = [(old, known(before), before), (new, known(now), now)];
    let line = |name: Words, cells: [Option<Words>; 2]| {
        let [was, is] = cells.map(|cell| cell.unwrap_or_else(|| say!("—").toned(Tone::Muted)));
        let is = if was == is { is } else { is.toned(Tone::Strong) };
        vec![name, was, is]
    };
    let gone = old.variable_names().filter(|name| !new.variable_names().any(|kept| kept == *name));
    let variables = new.variable_names().chain(gone).map(|name| {
        let value = |(model, point, _): &(&Model, Option<Vec<Fraction>>, &State)| {
            Some(point.as_ref()?[model.variable_names().position(|known| known == name)?].speak())
        };
        line(Symbol::named(name).speak(), sides.each_ref().map(value))
    });
    let objective = sides.each_ref().map(|(model, point, state)| match point {
        Some(point) => Some(model.objective_at(point).speak()),
        None => state.outcome().map(|outcome| outcome.ending().speak()),
    });
    let rows = variables.chain([line(math::objective_name(new).speak(), objective)]).collect();
    let after = if now.outcome().is_some() { "After" } else { "After, so far" };
    let table = Table::report(vec![say!("Variable"), say!("Before"), after.speak()], rows);
    vec![Block::Heading(say!("Before and after")), Block::Table(table)]
}

/// All that comes before the repair, for the terminal and for export.
pub fn opening(before: &State, continuation: &Continuation, style: Style) -> Vec<Block> {
    let old = &before.form.model;
    let mut blocks = vec![Block::Heading(say!("What changed")), Block::List(changes(old, continuation))];
    if continuation.difference.changes.is_empty() {
        blocks[1] = Block::Paragraph(say!("The two models are the same."));
    }
    blocks.extend(Optimum::new(before).map(|old| formulas(&old, continuation, style)).unwrap_or_default());
    let (headline, message) = diagnosis(old, continuation, style);
    blocks.push(Block::Paragraph(say!("**{headline}.** {message}", headline, message)));
    blocks
}
