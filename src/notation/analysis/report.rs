//! The sensitivity report, for an optimum found in any way.

use super::terms::{allowances, constraint_tag, high_end, low_end};
use crate::model::{Model, Range, Sensitivity};
use crate::notation::{Block, Speak, Table, Tone, Words, math};
use crate::number::Fraction;
use crate::say;

/// A constraint's slack, and whether that makes it scarce or abundant.
pub fn slack(model: &Model, point: &[Fraction], i: usize) -> Words {
    let slack = model.constraints[i].slack_at(point);
    let status = if slack.is_zero() { "scarce" } else { "abundant" };
    say!("{slack} {status}", slack, status = status.speak().toned(Tone::Muted))
}

/// The two tables, with each range by its ends and by its allowable changes. Reduced costs are c_j − z_j.
pub fn blocks(model: &Model, point: &[Fraction], duals: &[Fraction], ranges: &Sensitivity) -> Vec<Block> {
    let with_range = |start: [Words; 4], range: &Range, now: &Fraction| {
        [&start[..], &[low_end(range), high_end(range)], &allowances(range, now)].concat()
    };
    let head = |start: [&str; 4]| {
        start.iter().chain(&["From", "To", "May fall by", "May rise by"]).map(Speak::speak).collect()
    };
    let constraints = model.constraints.iter().enumerate().map(|(i, row)| {
        let start = [constraint_tag(model, i), slack(model, point, i), duals[i].speak(), row.rhs.speak()];
        with_range(start, &ranges.rhs_ranges[i], &row.rhs)
    });
    let variables = model.costs().zip(model.reduced_costs(duals)).enumerate().map(|(j, (cost, reduced))| {
        let start = [math::variable(model, j).speak(), point[j].speak(), reduced.speak(), cost.speak()];
        with_range(start, &ranges.cost_ranges[j], cost)
    });
    let mut blocks = vec![Block::Heading(say!("Sensitivity"))];
    if !model.constraints.is_empty() {
        let head = head(["Constraint", "Slack", "Dual price", "Right side"]);
        blocks.push(Block::Table(Table::report(head, constraints.collect())));
    }
    blocks.push(Block::Table(Table::report(head(["Variable", "Value", "Reduced cost", "Cost"]), variables.collect())));
    blocks.push(Block::Paragraph(say!(
        "While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point \
         is optimal. Each range assumes that nothing else changes. Reduced costs are $c_j − z_j$."
    )));
    if model.constraints.iter().zip(&ranges.rhs_ranges).any(|(row, range)| range.ends_at(&row.rhs)) {
        blocks.push(Block::Note(say!(
            "The optimum is degenerate: where a range ends at the present right side, the price may hold on one side only."
        )));
    }
    blocks
}
