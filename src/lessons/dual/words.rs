//! A model beside its dual, and what their solutions have in common.

use crate::analysis::{ComplementaryPair, Optimum, complementary_pairs};
use crate::model::{Ending, Model, Outcome, Relation};
use crate::notation::analysis::terms::{
    breakable_badged_constraint, breakable_constraint, breakable_sum, constraint_name, constraint_tag, cost_word,
};
use crate::notation::analysis::{artificials_are_back, tabular};
use crate::notation::layout::{self, Show};
use crate::notation::math::{sign, sign_restriction};
use crate::notation::{Block, Mark, Piece, Place, Speak, Style, Table, Tone, Words, math};
use crate::number::Fraction;
use crate::say;

/// How the primal and the dual end, in a line.
pub fn headline(primal: &Model, dual: &Model, outcome: &Outcome, dual_ending: Ending) -> Words {
    match (outcome, dual_ending) {
        (Outcome::Optimal { point, .. }, _) => say!(
            "Both reach the same value: ${z} = {w} = {value}$",
            z = math::objective_name(primal),
            w = math::objective_name(dual),
            value = primal.objective_at(point)
        ),
        (Outcome::Unbounded { .. }, _) => say!("The primal is unbounded, so the dual is infeasible"),
        (_, Ending::Unbounded) => say!("The primal is infeasible, and the dual is unbounded"),
        _ => say!("The primal and the dual are both infeasible"),
    }
}

/// Why those two endings go together, by weak duality.
pub fn message(primal: &Model, dual: &Model, outcome: &Outcome, dual_ending: Ending) -> Words {
    let (z, w) = (math::objective_name(primal), math::objective_name(dual));
    let mut words = say!(
        "For any feasible point of the primal and any feasible point of the dual, ${z} {relation} {w}$.",
        z,
        relation = if primal.sense.is_min() { "≥" } else { "≤" },
        w
    );
    words.add_sentence(match (outcome, dual_ending) {
        (Outcome::Optimal { .. }, _) => {
            say!("So when the two values are equal, both are optimal. The optimal dual variables are the dual prices.")
        }
        (Outcome::Unbounded { .. }, _) => {
            say!("So a feasible point of the dual would limit {z}. But {z} has no limit, so the dual is infeasible.", z)
        }
        (_, Ending::Unbounded) => say!(
            "Here the primal has no feasible point to limit {w}. The dual has feasible points, and {w} improves without \
             limit.",
            w
        ),
        _ => say!("When the primal is infeasible, the dual is unbounded or infeasible. Here it is infeasible."),
    });
    words
}

/// A sum that may break before a term, so that two models fit side by side.
fn linear_sum(model: &Model, terms: &mut dyn Iterator<Item = (usize, Fraction)>, constant: &Fraction) -> Words {
    let terms = terms.map(|(j, coefficient)| (coefficient, math::variable(model, j).speak()));
    breakable_sum(terms.chain([(constant.clone(), Words::default())]).collect())
}

/// How many lines a model has when it stands beside its dual.
pub fn line_count(primal: &Model) -> usize {
    1 + primal.constraints.len() + primal.variables.len()
}

/// What a class is asked while only so many lines of the dual are revealed.
pub fn question(primal: &Model, revealed: usize) -> Words {
    let rows = primal.constraints.len();
    match revealed.checked_sub(1) {
        None => say!("What is the dual’s objective?"),
        Some(i) if i < rows => {
            say!("Which dual variable does {constraint} give?", constraint = constraint_name(primal, i))
        }
        Some(k) if revealed < line_count(primal) => {
            say!("Which dual constraint does {variable} give?", variable = math::variable(primal, k - rows))
        }
        Some(_) => say!("How do the results of the two models compare?"),
    }
}

/// Why the line of the dual that was revealed last is as it is.
pub fn last_line(primal: &Model, dual: &Model, revealed: usize) -> Words {
    let (rows, sense) = (primal.constraints.len(), primal.sense.keyword());
    match revealed {
        0 => Words::default(),
        1 => say!(
            "The primal is a {sense} model, so the dual is a {dual_sense} model.",
            sense,
            dual_sense = dual.sense.keyword()
        ),
        _ if revealed - 2 < rows => say!(
            "Row {badge} has {relation} in a {sense} model, so it gives {restriction}.",
            badge = Piece::Constraint(revealed - 2),
            relation = primal.constraints[revealed - 2].relation.symbol(),
            sense,
            restriction = sign_restriction(dual, revealed - 2)
        ),
        _ => say!(
            "In a {sense} model, {restriction} gives a dual row with {relation}.",
            sense,
            restriction = sign_restriction(primal, revealed - 2 - rows),
            relation = dual.constraints[revealed - 2 - rows].relation.symbol()
        ),
    }
}

/// How to find the line that is asked for.
pub fn guidance(primal: &Model, revealed: usize) -> Words {
    match revealed.checked_sub(1) {
        None => say!("Max and min change places. The primal’s right sides become the objective coefficients."),
        Some(i) if i < primal.constraints.len() => {
            say!("The relation of the constraint decides the sign of its dual variable.")
        }
        Some(_) if revealed < line_count(primal) => say!(
            "The variable’s column gives the left side, and its {cost} gives the right side. Its sign restriction \
             decides the relation.",
            cost = cost_word(primal)
        ),
        Some(_) => say!("The dual is complete. The next step solves both models."),
    }
}

/// Each line of the primal beside the line of the dual that it gives, with the rule, as far as they are revealed.
pub fn side_by_side(primal: &Model, dual: &Model, revealed: usize) -> Block {
    let objective = |model: &Model| {
        say!(
            "{sense} ${z} =$ {terms}",
            sense = model.sense.keyword(),
            z = math::objective_name(model),
            terms = linear_sum(model, &mut model.costs().cloned().enumerate(), &model.constant)
        )
    };
    let rule = |words: Words| words.toned(Tone::Muted);
    let sense = primal.sense.keyword();
    let mut rows = vec![vec![
        objective(primal),
        objective(dual),
        rule(say!("{sense} → {dual_sense}", sense, dual_sense = dual.sense.keyword())),
    ]];
    for (i, row) in primal.constraints.iter().enumerate() {
        let why = say!(
            "{relation} row → variable {sign}",
            relation = row.relation.symbol(),
            sign = sign(dual.variables[i].sign)
        );
        rows.push(vec![breakable_badged_constraint(primal, i), sign_restriction(dual, i), rule(why)]);
    }
    for (j, variable) in primal.variables.iter().enumerate() {
        let why = say!(
            "variable {sign} → {relation} row",
            sign = sign(variable.sign),
            relation = dual.constraints[j].relation.symbol()
        );
        rows.push(vec![sign_restriction(primal, j), breakable_constraint(dual, j), rule(why)]);
    }
    for (k, row) in rows.iter_mut().enumerate().skip(revealed) {
        row[1] = if k == revealed { say!("**?**") } else { Words::default() };
        row[2] = Words::default();
    }
    Block::Table(Table::report(vec![say!("Primal"), say!("Dual"), say!("Rule for {sense}", sense)], rows))
}

/// The rules for writing the dual of this model.
pub fn rules(primal: &Model) -> Block {
    let sense = primal.sense.keyword();
    let usual = if primal.sense.is_min() { Relation::AtLeast } else { Relation::AtMost };
    Block::List(vec![
        say!("Each constraint gives a dual variable. The right side becomes its objective coefficient."),
        say!(
            "Each variable gives a dual constraint. Its column becomes the left side, and its {cost} the right side.",
            cost = cost_word(primal)
        ),
        say!(
            "In a {sense} model, a {usual} row gives a nonnegative dual variable. A {opposite} row gives a nonpositive \
             one. An equality gives a free one.",
            sense,
            usual = usual.symbol(),
            opposite = usual.flipped().symbol()
        ),
        say!(
            "A nonnegative variable gives a {opposite} row in the dual. A nonpositive variable gives a {usual} row. A \
             free variable gives an equality.",
            opposite = usual.flipped().symbol(),
            usual = usual.symbol()
        ),
    ])
}

/// Both solutions, and complementary slackness pair by pair.
pub fn solutions(primal: &Model, dual: &Model, point: &[Fraction], duals: &[Fraction]) -> Vec<Block> {
    // A primal without constraints has no prices, and its dual a variable that stands for nothing.
    let mut prices = duals.to_vec();
    prices.resize(dual.variables.len(), Fraction::ZERO);
    let solution = |name: &str, model: &Model, point: &[Fraction]| {
        Block::Paragraph(say!(
            "{name}: {values}, with **{value}**.",
            name,
            values = Words::list(math::assignments(model, point)),
            value = math::value_at(model, point)
        ))
    };
    let line = |name: Words, partner: Words, pair: &ComplementaryPair| {
        vec![
            name,
            pair.slack.speak(),
            say!("${partner} = {dual_value}$", partner, dual_value = pair.dual_value),
            (&pair.slack * &pair.dual_value).speak(),
        ]
    };
    let (of_primal, of_dual) = (complementary_pairs(primal, point, &prices), complementary_pairs(dual, &prices, point));
    let rows = of_primal
        .iter()
        .enumerate()
        .map(|(i, pair)| line(constraint_tag(primal, i), math::variable(dual, i).speak(), pair));
    let columns = of_dual.iter().enumerate().map(|(j, pair)| {
        line(
            say!("Dual row of {variable}", variable = math::variable(primal, j)),
            math::variable(primal, j).speak(),
            pair,
        )
    });
    let head = ["Constraint", "Slack or surplus", "Its variable", "Product"].map(Speak::speak).to_vec();
    vec![
        Block::Heading(say!("Both solutions")),
        solution("Primal", primal, point),
        solution("Dual", dual, &prices),
        Block::Heading(say!("Complementary slackness")),
        Block::Paragraph(say!(
            "Each constraint is paired with a variable of the other model. If the constraint has slack or surplus, \
             that variable is zero. So every product is zero."
        )),
        Block::Table(Table::report(head, rows.chain(columns).collect())),
    ]
}

/// Where to read the dual values in the primal's final tableau.
pub fn in_tableau(optimum: &Optimum, dual: &Model, style: Style) -> Vec<Block> {
    let state = optimum.state.showing_all();
    let (notation, form) = (tabular(&state, style), &state.form);
    let mut tableau = layout::tableau(&notation, Show::default());
    tableau.mark(Mark::Highlight, |place| form.equations.iter().any(|row| place == Place::Objective(row.unit_column)));
    let reading = |(i, price): (usize, &Fraction)| {
        let mut parts = Words::default();
        for row in form.equations.iter().filter(|row| row.constraint == i) {
            let minus = row.negated != notation.shows_cj_minus_zj();
            let operator = if minus {
                "minus "
            } else if parts.is_empty() {
                ""
            } else {
                "plus "
            };
            parts.add_sentence(say!(
                "{operator}the entry under {variable}",
                operator,
                variable = notation.name(row.unit_column)
            ));
            if !form[row.unit_column].cost.is_zero() {
                parts.push(say!(
                    ", {plus_or_minus} its objective coefficient {cost}",
                    plus_or_minus = if row.negated { "minus" } else { "plus" },
                    cost = form[row.unit_column].cost
                ));
            }
        }
        say!("${variable} = {price}$. It is {parts}.", variable = math::variable(dual, i), price, parts)
    };
    let name = notation.reduced_cost_name();
    let holds = (notation.objective_heading() != name).then(|| say!(", which holds {name},", name));
    vec![
        Block::Heading(say!("The dual values in the primal’s final tableau")),
        Block::Table(tableau),
        Block::Paragraph(say!(
            "Look in the {objective_row}{holds} under the variables that were basic at the start.{remark}",
            objective_row = notation.objective_row(),
            holds,
            remark = artificials_are_back(form)
        )),
        Block::List(optimum.duals.iter().enumerate().map(reading).collect()),
    ]
}
