//! Transportation, assignment and game tables: reading them, solving them, and their lessons.

#[path = "../common/mod.rs"]
mod common;
mod dialogue;
mod reading;
mod solving;
mod students;
mod words;

use std::sync::Arc;

use pivotlab::Fraction;
use pivotlab::model::Sense;
use pivotlab::model::table::{CellGrid, ProblemKind, TableProblem};
use proptest::prelude::*;

const SUNRAY: &str = include_str!("../../assets/examples/first-loop.txt");
const CHORES: &str = include_str!("../../assets/examples/covering-lines.txt");
const TWO_BY_FOUR: &str = include_str!("../../assets/examples/lower-envelope.txt");

#[track_caller]
fn table(text: &str) -> Arc<TableProblem> {
    pivotlab::read(text).unwrap_or_else(|error| panic!("{error}\n{text}")).table.expect("it is a table")
}

/// Few values, so that ties and degenerate plans are common. Some totals are 0, and some entries are halves.
fn tables(kind: ProblemKind) -> impl Strategy<Value = TableProblem> {
    let numbers = prop::collection::vec(0..12_i64, 35);
    (1..=5_usize, 1..=5_usize, any::<[bool; 3]>(), numbers).prop_map(move |(rows, columns, flags, numbers)| {
        let [is_max, has_forbidden, has_halves] = flags;
        let mut numbers = numbers.into_iter();
        let mut next = move || numbers.next().unwrap();
        let is_game = kind == ProblemKind::Game;
        let entries = CellGrid::from_fn(rows, columns, |cell| {
            let number = next();
            let is_forbidden = has_forbidden && !is_game && number > 7 && cell.row + cell.column > 0;
            (!is_forbidden).then(|| Fraction::new(number % 8 - 2, if has_halves { 2 } else { 1 }))
        });
        let mut problem = TableProblem::new(kind, if is_max || is_game { Sense::Max } else { Sense::Min }, entries);
        if kind == ProblemKind::Transportation {
            problem.totals = problem.entries.per_line(|_| [0, 5, 5, 10, 10, 15][next() as usize % 6].into());
        }
        problem
    })
}

fn any_table() -> impl Strategy<Value = TableProblem> {
    prop_oneof![tables(ProblemKind::Transportation), tables(ProblemKind::Assignment), tables(ProblemKind::Game)]
}
