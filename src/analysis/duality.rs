//! The dual of any model, and complementary slackness.

use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;

/// The dual. Its variable i belongs to constraint i, and its constraint j to variable j, whose name is its label.
/// Its optimal values are the dual prices as Pivotlab reports them.
///
/// A model needs a variable, so a primal without constraints is taken to have the one constraint 0 ≤ 0.
pub fn dual(primal: &Model) -> Model {
    let letter = dual_letter(primal);
    let variable = |i: usize, cost: Fraction, relation| {
        Variable::new(format!("{letter}{}", i + 1), cost, dual_sign(primal.sense, relation))
    };
    let mut variables: Vec<_> =
        primal.constraints.iter().enumerate().map(|(i, row)| variable(i, row.rhs.clone(), row.relation)).collect();
    if variables.is_empty() {
        variables.push(variable(0, Fraction::ZERO, Relation::AtMost));
    }

    let mut columns = vec![Vec::new(); primal.variables.len()];
    for (i, row) in primal.constraints.iter().enumerate() {
        for (j, coefficient) in row.terms() {
            columns[*j].push((i, coefficient.clone()));
        }
    }
    let constraint = |(x, column): (&Variable, Vec<_>)| {
        Constraint::new(Some(x.name.clone()), column, dual_relation(primal.sense, x.sign), x.cost.clone())
    };
    Model {
        sense: primal.sense.opposite(),
        objective_name: if primal.objective_name == "w" { "z" } else { "w" }.to_owned(),
        constant: primal.constant.clone(),
        variables,
        constraints: primal.variables.iter().zip(columns).map(constraint).collect(),
    }
}

/// The first of the usual letters that no primal variable starts with.
fn dual_letter(primal: &Model) -> char {
    let unused = |letter: &char| !primal.variable_names().any(|name| name.starts_with(*letter));
    ['y', 'x', 'u', 'v', 'p', 'q'].into_iter().find(unused).unwrap_or('y')
}

fn dual_sign(primal: Sense, relation: Relation) -> Sign {
    let when_maximising = if primal.is_min() { relation.flipped() } else { relation };
    match when_maximising {
        Relation::AtMost => Sign::Nonnegative,
        Relation::AtLeast => Sign::Nonpositive,
        Relation::Equal => Sign::Free,
    }
}

fn dual_relation(primal: Sense, sign: Sign) -> Relation {
    let when_maximising = match sign {
        Sign::Nonnegative => Relation::AtLeast,
        Sign::Nonpositive => Relation::AtMost,
        Sign::Free => Relation::Equal,
    };
    if primal.is_min() { when_maximising.flipped() } else { when_maximising }
}

/// A constraint's slack and the value of its variable in the other model. At an optimum one of them is zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ComplementaryPair {
    pub slack: Fraction,
    pub dual_value: Fraction,
}

/// The pair of each constraint of `model` at `point`, where `dual_values` solves the dual of `model`.
pub fn complementary_pairs(model: &Model, point: &[Fraction], dual_values: &[Fraction]) -> Vec<ComplementaryPair> {
    let pair = |(row, y): (&Constraint, _)| ComplementaryPair { slack: row.slack_at(point), dual_value: y };
    model.constraints.iter().zip(dual_values.iter().cloned()).map(pair).collect()
}
