//! The result in the user's own variables and rows, and the special cases by name.

use crate::model::{Model, Outcome, Relation, Sign};
use crate::notation::{Align, Block, Cell, Piece, Speak, Symbol, Table, TableKind, TableauNotation, Tone, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::{Column, OptimalSet, Task};

/// The answer, with its proof where there is no optimum.
pub fn result(model: &Model, outcome: &Outcome) -> Vec<Block> {
    result_named(model, outcome, &math::objective_name(model))
}

/// The same, with the objective called `z`.
pub(super) fn result_named(model: &Model, outcome: &Outcome, z: &Symbol) -> Vec<Block> {
    match outcome {
        Outcome::Optimal { point, .. } => {
            let best = if model.sense.is_min() { "minimum" } else { "maximum" };
            let values = Words::list(math::assignments(model, point));
            let answer = Block::Paragraph(say!(
                "The {best} is **${z} = {value}$**, at {values}.",
                best,
                z,
                value = model.objective_at(point),
                values
            ));
            [answer]
                .into_iter()
                .chain((!model.constraints.is_empty()).then(|| constraint_status_table(model, point)))
                .collect()
        }
        Outcome::Unbounded { point, ray } => {
            let along =
                math::sum([(model.objective_at(point), Words::default()), (dot(model.costs(), ray), say!("$λ$"))]);
            vec![
                Block::Paragraph(say!("The model is **unbounded**. For every $λ ≥ 0$ this point is feasible:")),
                Block::Paragraph(say!(
                    "{variables} $=$ {point} $+ λ$ {ray}",
                    variables = variable_tuple(model),
                    point = math::point(model, point),
                    ray = math::point(model, ray)
                )),
                Block::Paragraph(say!(
                    "There ${z} = {along}$, which {falls_or_rises} without limit as $λ$ grows. In a real problem, a constraint is probably missing.",
                    z,
                    along,
                    falls_or_rises = if model.sense.is_min() { "falls" } else { "rises" }
                )),
            ]
        }
        Outcome::Infeasible { farkas } => contradiction(model, farkas),
    }
}

fn variable_tuple(model: &Model) -> Words {
    math::point(model, &Vec::from_iter((0..model.variables.len()).map(|j| math::variable(model, j))))
}

fn constraint_status_table(model: &Model, point: &[Fraction]) -> Block {
    let line = |i: usize| {
        let constraint = &model.constraints[i];
        let slack = constraint.slack_at(point);
        let status = match (constraint.relation, slack.is_zero()) {
            (Relation::Equal, _) => say!("Equality: always binding"),
            (Relation::AtMost, true) => say!("Scarce: all used"),
            (Relation::AtLeast, true) => say!("Binding: no surplus"),
            (Relation::AtMost, false) => say!("Abundant: {slack} unused", slack),
            (Relation::AtLeast, false) => say!("Not binding: surplus {slack}", slack),
        };
        let name =
            say!("{badge} {label}", badge = Piece::Constraint(i), label = constraint.label.as_deref().map(Words::name));
        vec![
            name,
            say!(
                "${left} {relation} {rhs}$",
                left = constraint.activity(point),
                relation = constraint.relation.symbol(),
                rhs = constraint.rhs
            ),
            status,
        ]
    };
    let head = vec![say!("Constraint"), say!("At the optimum"), say!("Status")];
    Block::Table(Table::report(head, (0..model.constraints.len()).map(line).collect()))
}

fn contradiction(model: &Model, farkas: &[Fraction]) -> Vec<Block> {
    let line = |label: Words, left: Words, relation: Relation, right: Fraction| {
        let left = Cell::new(left.formula()).aligned(Align::Right);
        vec![
            Cell::new(label).aligned(Align::Right),
            left,
            Cell::new(relation.symbol()),
            Cell::new(right).aligned(Align::Right),
        ]
    };
    let mut table = Table::new(TableKind::Equations);
    let mut relation = Relation::Equal;
    for (i, (row, multiplier)) in model.constraints.iter().zip(farkas).enumerate().filter(|(_, (_, y))| !y.is_zero()) {
        let terms = row.terms().iter().map(|(j, a)| (a * multiplier, math::variable(model, *j).speak()));
        let scaled = if row.relation == Relation::Equal { Relation::Equal } else { Relation::AtMost };
        if scaled != Relation::Equal {
            relation = scaled;
        }
        table.rows.push(line(
            say!("${multiplier} ×$ {badge}", multiplier, badge = Piece::Constraint(i)),
            math::sum(terms),
            scaled,
            &row.rhs * multiplier,
        ));
    }
    let (left, right) = (model.combine_rows(farkas), model.combine_rhs(farkas));
    let mut total = line(say!("Sum").toned(Tone::Muted), math::linear(model, &left), relation, right.clone());
    for cell in &mut total {
        cell.rule_above = true;
    }
    table.rows.push(total);
    let why_impossible = if left.iter().all(Fraction::is_zero) {
        say!(
            "But $0 {relation} {right}$ is false for all values of the variables.",
            relation = relation.symbol(),
            right
        )
    } else if model.variables.iter().all(|variable| variable.sign == Sign::Nonnegative) {
        say!("But no variable is negative, so the left side is at least 0. That is more than {right}.", right)
    } else {
        say!("But the sign restrictions make the left side at least 0. That is more than {right}.", right)
    };
    vec![
        Block::Paragraph(say!(
            "The model is **infeasible**. A point that meets these constraints must also meet their sum:"
        )),
        Block::Table(table),
        Block::Paragraph(why_impossible),
    ]
}

/// A note for each special case that this tableau shows. `optima` is given once it has been declared optimal.
pub fn special_case_notes(notation: &TableauNotation<'_>, optima: Option<&OptimalSet>) -> Vec<Block> {
    let state = notation.state;
    let mut notes = Vec::new();
    if let Some(cycle) = state.cycle {
        notes.push(say!(
            "**Cycling.** Iteration {repeat} had the same basis as iteration {first}, so the method changed to Bland’s rule.",
            repeat = cycle.repeat,
            first = cycle.first
        ));
    }
    let zeros = Words::list(state.degenerate_rows().map(|row| notation.basic(row)));
    if !zeros.is_empty() && state.is_feasible() && !matches!(state.task, Task::Broken | Task::DriveOut(_)) {
        notes.push(say!(
            "**Degenerate.** The basis has {zeros} at 0. So a pivot may change the basis without moving the point.",
            zeros
        ));
    }
    if matches!(state.task, Task::DriveOut(_)) {
        notes.push(say!(
            "**An artificial variable is basic at 0.** It could become positive again in phase II. A pivot can replace it \
             without moving the point."
        ));
    }
    if let Some(optima) = optima {
        notes.extend(split_variables(notation));
        notes.extend(other_optima(notation, optima));
    }
    notes.into_iter().map(Block::Note).collect()
}

fn split_variables(notation: &TableauNotation<'_>) -> Option<Words> {
    let (form, values) = (&notation.state.form, notation.state.tableau.values());
    let joined = form.columns().filter_map(|plus| {
        let (minus, (j, _)) =
            (form.other_half(plus).filter(|&other_half| other_half > plus)?, form[plus].kind.decision()?);
        let (plus_value, minus_value) = (&values[plus.0], &values[minus.0]);
        Some(say!(
            "${variable} = {plus} − {minus} = {plus_value} − {minus_value} = {value}$",
            variable = math::variable(&form.model, j),
            plus = notation.name(plus),
            minus = notation.name(minus),
            plus_value,
            minus_value,
            value = plus_value - minus_value
        ))
    });
    let joined = Words::list(joined);
    (!joined.is_empty()).then(|| say!("**Unrestricted.** The two parts give {joined}.", joined))
}

fn other_optima(notation: &TableauNotation<'_>, set: &OptimalSet) -> Option<Words> {
    let state = notation.state;
    let has_basic_other_half =
        |column: Column| state.form.other_half(column).is_some_and(|other_half| state.tableau.is_basic(other_half));
    let zero_cost_variables = Words::list(
        state
            .nonbasic()
            .filter(|&column| state.has_zero_reduced_cost(column) && !has_basic_other_half(column))
            .map(|column| notation.name(column)),
    );
    if zero_cost_variables.is_empty() {
        return None;
    }
    let zero_costs = say!(
        "The {objective_row} has 0 for the nonbasic {zero_cost_variables}",
        objective_row = notation.objective_row(),
        zero_cost_variables
    );
    if set.is_unique() {
        return Some(say!(
            "**Still the only optimum.** {zero_costs}, but no other feasible point is as good.",
            zero_costs
        ));
    }
    if set.corners.len() == 1 && set.rays.is_empty() {
        return Some(say!(
            "**Perhaps other optima.** {zero_costs}. Such a variable may lead to another optimum.",
            zero_costs
        ));
    }
    let pivot = (!state.alternative_optimum_columns().is_empty())
        .then_some(" Let such a variable enter to see another optimal basis.");
    Some(say!(
        "**Alternative optima.** {zero_costs}. Such a variable does not change {goal} when it rises. {optimal_set}{pivot}",
        zero_costs,
        goal = notation.goal(),
        optimal_set = optimal_set(&state.form.model, set),
        pivot
    ))
}

fn optimal_set(model: &Model, set: &OptimalSet) -> Words {
    const MAX_LISTED: usize = 8;
    const LONGEST_UNBROKEN: usize = 36;
    let corners = &set.corners[..set.corners.len().min(MAX_LISTED)];
    let rays = &set.rays[..set.rays.len().min(MAX_LISTED)];
    let (mut terms, mut conditions): (Vec<Words>, Vec<Words>) = match corners {
        [only] => (vec![math::point(model, only)], Vec::new()),
        [a, b] => (
            vec![say!("$λ {from}$", from = math::point(model, a)), say!("$(1 − λ) {to}$", to = math::point(model, b))],
            vec![say!("$0 ≤ λ ≤ 1$")],
        ),
        _ => (
            corners
                .iter()
                .enumerate()
                .map(|(k, corner)| say!("$λ_{{index}} {corner}$", index = k + 1, corner = math::point(model, corner)))
                .collect(),
            vec![say!("weights $λ_k ≥ 0$ that add up to 1")],
        ),
    };
    for (k, ray) in rays.iter().enumerate() {
        let weight = if rays.len() == 1 { say!("$μ$") } else { say!("$μ_{{index}}$", index = k + 1) };
        terms.push(say!("${weight} {ray}$", weight, ray = math::point(model, ray)));
        conditions.push(say!("${weight} ≥ 0$", weight));
    }
    let is_all = set.complete && set.corners.len().max(set.rays.len()) <= MAX_LISTED;
    let lead = if is_all {
        "The optimal points are"
    } else {
        "There are too many corners to list, but the optimal points include"
    };
    let sum = Words::join(terms, " + ");
    // A long sum has to break between its terms.
    let sum = if sum.to_string().chars().count() <= LONGEST_UNBROKEN { sum.formula() } else { sum };
    say!("{lead} {sum}, for {conditions}.", lead, sum, conditions = Words::list(conditions))
}
