//! Integer programs whose trees have 3 to 9 nodes, or that take 1 to 3 cuts, in numbers that suit paper.

use std::sync::Arc;

use super::Difficulty;
use super::generate::{constraint, variable};
use super::random::SeededRandom;
use crate::integer::IntegerMethod;
use crate::integer::cuts::cut_to_the_end;
use crate::integer::tree::BranchOrder;
use crate::integer::{IntegerStatus, solved_relaxation};
use crate::lessons::branching::BranchingLesson;
use crate::lessons::{Session, branching, cuts};
use crate::model::{Model, Relation, Sense, Variable};
use crate::notation::{Block, Style};
use crate::number::Fraction;

const LARGEST_DENOMINATOR: i64 = 12;

pub fn model(method: IntegerMethod, difficulty: Difficulty, random: &mut SeededRandom) -> Model {
    let sense = if difficulty != Difficulty::Easy && random.one_in(3) { Sense::Min } else { Sense::Max };
    let variables = if difficulty == Difficulty::Hard && random.one_in(2) { 3 } else { 2 };
    loop {
        let model = draw(sense, variables, random);
        let is_suitable = match method {
            IntegerMethod::BranchAndBound => has_suitable_tree(&model, difficulty),
            IntegerMethod::Cuts => has_suitable_cuts(&model, difficulty),
        };
        if is_suitable {
            return model;
        }
    }
}

/// The method's own working.
pub fn answer_key(model: &Model, method: IntegerMethod, style: Style) -> Vec<Block> {
    let blocks = match method {
        IntegerMethod::BranchAndBound => branching::solved_working(model, style),
        IntegerMethod::Cuts => cuts::solved_working(model, style),
    };
    blocks.unwrap_or_default()
}

fn draw(sense: Sense, count: usize, random: &mut SeededRandom) -> Model {
    let relation = if sense.is_min() { Relation::AtLeast } else { Relation::AtMost };
    let variables = (0..count).map(|j| Variable { is_integer: true, ..variable(j, random.between(2, 9)) }).collect();
    let mut row = || {
        let coefficients: Vec<i64> = (0..count).map(|_| random.between(1, 6)).collect();
        constraint(&coefficients, relation, random.between(6, 24))
    };
    Model { sense, objective_name: "z".into(), constant: Fraction::ZERO, variables, constraints: vec![row(), row()] }
}

fn suits_paper<'a>(numbers: impl IntoIterator<Item = &'a Fraction>) -> bool {
    numbers.into_iter().all(|number| number.small().is_some_and(|(_, denominator)| denominator <= LARGEST_DENOMINATOR))
}

/// Both constraints matter at the relaxation's optimum, and no other point ties with it.
fn has_clear_start(model: &Model) -> bool {
    solved_relaxation(model).is_some_and(|last| {
        let point = last.point();
        let is_tight = model.constraints.iter().all(|row| row.slack_at(&point).is_zero());
        let is_small = last.rows().all(|row| suits_paper(&last.tableau[row].entries));
        is_tight && is_small && !last.is_degenerate() && last.alternative_optimum_columns().is_empty()
    })
}

fn has_suitable_tree(model: &Model, difficulty: Difficulty) -> bool {
    let nodes = match difficulty {
        Difficulty::Easy => 3..=3,
        Difficulty::Medium => 5..=7,
        Difficulty::Hard => 7..=9,
    };
    let lesson =
        has_clear_start(model).then(|| BranchingLesson::new(&Arc::new(model.clone()), BranchOrder::default(), false));
    let Some(mut session) = lesson.flatten().map(Session::new) else { return false };
    while session.state().tree.node_count() <= *nodes.end() && session.give_move() {}
    let tree = &session.state().tree;
    let mut optima = (0..tree.node_count()).filter_map(|node| tree[node].optimum.as_ref());
    nodes.contains(&tree.node_count()) && optima.all(|optimum| suits_paper(&optimum.point))
}

fn has_suitable_cuts(model: &Model, difficulty: Difficulty) -> bool {
    let count = match difficulty {
        Difficulty::Easy => 1,
        Difficulty::Medium => 2,
        Difficulty::Hard => 3,
    };
    let run = has_clear_start(model).then(|| cut_to_the_end(model, Some(count))).flatten();
    run.is_some_and(|run| run.cuts.len() == count && run.answer.status == IntegerStatus::Optimal)
}
