//! What is said about a tested point, on the page and at the command line.

use crate::analysis::{PointStatus, PointTest};
use crate::lessons::exam::words::{breach, origin};
use crate::model::{Constraint, Model};
use crate::notation::analysis::terms::{breakable_badged_constraint, short_list, slack_heading};
use crate::notation::{Speak, Table, Words, math};
use crate::number::Fraction;
use crate::say;

/// `(x₁, x₂) = (3, 2)`. A line may break at the equals sign.
pub fn point(model: &Model, values: &[Fraction]) -> Words {
    let order = math::in_name_order(model);
    let names = math::tuple(order.iter().map(|&j| math::variable(model, j)));
    say!("{names} = {values}", names, values = math::tuple(order.iter().map(|&j| &values[j])))
}

pub fn feasibility(model: &Model, test: &PointTest) -> Words {
    match test.status {
        PointStatus::Infeasible(broken) => {
            say!("The point is not feasible. {why}", why = breach(model, broken, &test.point))
        }
        _ => say!(
            "The point is feasible. The left sides are {values}, so every constraint holds, and so do the sign restrictions.",
            values = short_list(model.constraints.iter().map(|row| row.activity(&test.point).speak()).collect())
        ),
    }
}

/// For a feasible point.
pub fn corner(model: &Model, test: &PointTest) -> Words {
    let Some(direction) = &test.free_direction else {
        let degeneracy = (test.binding.len() > test.point.len())
            .then_some(" That is more equations than variables, so it is degenerate.");
        return say!(
            "It is a corner: it is the only point where {binding} {hold}.{degeneracy}",
            binding = short_list(test.binding.iter().map(|&line| origin(model, line)).collect()),
            hold = if test.binding.len() == 1 { "holds as an equation" } else { "hold as equations" },
            degeneracy
        );
    };
    say!(
        "It is not a corner: it stays feasible after a small step in the direction {direction}, or in the opposite direction.",
        direction = math::tuple(math::in_name_order(model).into_iter().map(|j| &direction[j]))
    )
}

pub(super) fn slack_table(model: &Model, test: &PointTest) -> Table {
    let row = |(i, row): (usize, &Constraint)| {
        vec![
            breakable_badged_constraint(model, i),
            row.activity(&test.point).speak(),
            row.slack_at(&test.point).speak(),
        ]
    };
    let head = vec![say!("Constraint"), say!("Left side"), slack_heading(model).speak()];
    Table::report(head, model.constraints.iter().enumerate().map(row).collect())
}
