//! A model typed with its own slack variables, turned back into inequalities.

use crate::model::{Constraint, Model, Relation, Sign};
use crate::number::Fraction;

/// A model without its slacks. Its constraints keep their positions, and so their numbers and colours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InequalityForm {
    pub model: Model,
    /// Each remaining variable's position in the model as typed. Of two, the horizontal axis's is first.
    pub kept: Vec<usize>,
    /// For each constraint, the typed variable that was its slack, with its coefficient.
    slacks: Vec<Option<(usize, Fraction)>>,
}

impl InequalityForm {
    /// A slack costs nothing, has a sign restriction, and appears in one equation only. Two variables always remain.
    pub fn of(typed: &Model) -> Self {
        let mut rows_of = vec![Vec::new(); typed.variables.len()];
        for (i, row) in typed.constraints.iter().enumerate() {
            for (j, _) in row.terms() {
                rows_of[*j].push(i);
            }
        }
        let mut slacks = vec![None; typed.constraints.len()];
        let mut kept: Vec<usize> = (0..typed.variables.len()).collect();
        for (j, variable) in typed.variables.iter().enumerate().rev() {
            let could_be_slack = variable.cost.is_zero() && variable.sign != Sign::Free;
            if let [i] = rows_of[j][..]
                && could_be_slack
                && kept.len() > 2
                && typed.constraints[i].relation == Relation::Equal
                && slacks[i].is_none()
            {
                slacks[i] = Some((j, typed.constraints[i].coefficient(j)));
                kept.remove(j);
            }
        }
        if let [first, second] = kept[..]
            && belongs_on_horizontal_axis(&typed.variables[second].name, &typed.variables[first].name)
        {
            kept.reverse();
        }

        let constraints = typed.constraints.iter().zip(&slacks).map(|(row, slack)| {
            let relation = match slack {
                None => row.relation,
                Some((j, coefficient)) if typed.variables[*j].sign.allows(coefficient) => Relation::AtMost,
                Some(_) => Relation::AtLeast,
            };
            let terms =
                row.terms().iter().filter_map(|(j, a)| Some((kept.iter().position(|kept| kept == j)?, a.clone())));
            Constraint::new(row.label.clone(), terms, relation, row.rhs.clone())
        });
        let model = Model {
            sense: typed.sense,
            objective_name: typed.objective_name.clone(),
            constant: typed.constant.clone(),
            variables: kept.iter().map(|&j| typed.variables[j].clone()).collect(),
            constraints: constraints.collect(),
        };
        Self { model, kept, slacks }
    }

    /// How many variables are left to draw.
    pub fn dimension(&self) -> usize {
        self.kept.len()
    }

    /// The typed variable that was this constraint's slack.
    pub fn slack_of(&self, constraint: usize) -> Option<usize> {
        self.slacks[constraint].as_ref().map(|(j, _)| *j)
    }

    /// A point or direction of the typed model, without its slacks.
    pub fn project(&self, typed: &[Fraction]) -> Vec<Fraction> {
        self.kept.iter().map(|&j| typed[j].clone()).collect()
    }

    /// The point of the typed model that has these coordinates.
    pub fn lift(&self, point: &[Fraction]) -> Vec<Fraction> {
        let mut typed = vec![Fraction::ZERO; self.kept.len() + self.slacks.iter().flatten().count()];
        for (&j, value) in self.kept.iter().zip(point) {
            typed[j] = value.clone();
        }
        for (row, slack) in self.model.constraints.iter().zip(&self.slacks) {
            if let Some((j, coefficient)) = slack {
                typed[*j] = (&row.rhs - row.activity(point)) / coefficient;
            }
        }
        typed
    }
}

/// Whether convention puts this variable on the horizontal axis, as with `x` and `y` or with `x1` and `x2`.
pub fn belongs_on_horizontal_axis(name: &str, other: &str) -> bool {
    let [stem, other_stem] = [name, other].map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
    let are_x_and_y = name.eq_ignore_ascii_case("x") && other.eq_ignore_ascii_case("y");
    are_x_and_y || (stem == other_stem && (name.len(), name) < (other.len(), other))
}
