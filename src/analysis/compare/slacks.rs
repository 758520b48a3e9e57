//! Slack and surplus variables in a written dual, which stand for no constraint of the primal.

use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;

/// How many sets of slack variables are tried.
const MAX_CHOICES: usize = 32;

/// A variable that only turns an inequality into this equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenSlack {
    pub column: usize,
    pub row: usize,
    /// What the row says about its other variables.
    pub relation: Relation,
}

impl WrittenSlack {
    fn of(model: &Model, column: usize) -> Option<Self> {
        let row = only_row(model, column)?;
        let (equation, sign) = (&model.constraints[row], model.variables[column].sign);
        if equation.relation != Relation::Equal || sign == Sign::Free {
            return None;
        }
        let is_added = equation.coefficient(column).is_positive() == (sign == Sign::Nonnegative);
        Some(Self { column, row, relation: if is_added { Relation::AtMost } else { Relation::AtLeast } })
    }

    /// Gives it the value that makes its equation hold.
    pub(super) fn fill_in(self, model: &Model, point: &mut [Fraction]) {
        let equation = &model.constraints[self.row];
        let mut lack = equation.rhs.clone();
        for (j, coefficient) in equation.terms() {
            lack -= &(coefficient * &point[*j]);
        }
        point[self.column] += &(lack / equation.coefficient(self.column));
    }
}

/// The variable's constraint, if it is in just one and not in the objective.
fn only_row(model: &Model, column: usize) -> Option<usize> {
    let mut rows = (0..model.constraints.len()).filter(|&i| !model.constraints[i].coefficient(column).is_zero());
    let row = rows.next()?;
    (rows.next().is_none() && model.variables[column].cost.is_zero()).then_some(row)
}

/// The sets of the attempt's variables that may be its slacks: first none, and then the largest.
pub(super) fn choices(expected: &Model, attempt: &Model) -> Vec<Vec<WrittenSlack>> {
    let mut choices = vec![Vec::new()];
    if attempt.variables.len() <= expected.variables.len() {
        return choices;
    }
    let candidates: Vec<_> = (0..attempt.variables.len()).filter_map(|j| WrittenSlack::of(attempt, j)).collect();
    for &slack in &candidates {
        let has_room = |chosen: &&Vec<WrittenSlack>| chosen.iter().all(|other| other.row != slack.row);
        let longer: Vec<_> = choices.iter().filter(has_room).map(|chosen| [&chosen[..], &[slack]].concat()).collect();
        choices.extend(longer);
        choices.sort_by_key(|chosen| candidates.len() - chosen.len());
        choices.truncate(MAX_CHOICES);
    }
    // A dual price can look like a slack, or like two if it is written as a difference.
    let lookalikes = (0..expected.variables.len()).filter(|&j| only_row(expected, j).is_some()).count();
    choices.retain(|chosen| !chosen.is_empty() && candidates.len() - chosen.len() <= 2 * lookalikes);
    choices.insert(0, Vec::new());
    choices
}

/// The model with the inequalities that the slacks stand for. Their columns stay, so that no position changes.
pub(super) fn as_inequalities(model: &Model, slacks: &[WrittenSlack]) -> Model {
    let mut model = model.clone();
    for slack in slacks {
        model.constraints[slack.row].relation = slack.relation;
    }
    model
}
