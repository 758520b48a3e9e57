//! Larger models: the limit of work, and what is known when it is reached.

use std::cell::RefCell;

use pivotlab::integer::{IntegerStatus, SearchLimit, SearchOptions, SearchOrder, search, search_with_progress};
use pivotlab::model::{Constraint, MAX_CONSTRAINTS, MAX_VARIABLES, Relation, Sense, Sign, Variable};
use pivotlab::{Fraction, Model};
use rand_core::RngCore;

use crate::{ORDERS, certified, integer_model};

/// Maximises over ≤ rows, each with up to `terms` coefficients of this many digits.
fn packing(seed: u64, rows: usize, columns: usize, terms: usize, digits: u32) -> Model {
    let mut random = rand_pcg::Pcg32::new(seed, 1);
    let mut number = |digits: u32| {
        let text: String = (0..digits).map(|_| char::from(b'1' + (random.next_u32() % 9) as u8)).collect();
        text.parse::<Fraction>().unwrap()
    };
    let variable = |j| Variable { name: format!("x{j}"), cost: number(2), sign: Sign::Nonnegative, is_integer: true };
    let variables = (0..columns).map(variable).collect();
    let row = |i: usize| {
        let terms: Vec<_> = (0..terms).map(|k| ((i * columns / rows + k) % columns, number(digits))).collect();
        Constraint::new(None, terms, Relation::AtMost, number(digits + 1))
    };
    let constraints = (0..rows).map(row).collect();
    Model { sense: Sense::Max, objective_name: "z".into(), constant: Fraction::ZERO, variables, constraints }
}

#[test]
fn the_orders_agree_on_models_with_short_wide_and_long_numbers() {
    for (seed, digits) in (0..18).zip([2, 5, 25].into_iter().cycle()) {
        let model = packing(seed, 5, 8, 8, digits);
        let [first, second] = ORDERS.map(|order| certified(&model, order, SearchLimit::DEFAULT).answer);
        assert_eq!(first.status, IntegerStatus::Optimal);
        assert_eq!(first.bound, second.bound);
    }
}

#[test]
fn the_limit_of_work_ends_with_a_point_and_a_proved_bound() {
    let found = certified(&packing(1, 40, 60, 12, 2), SearchOrder::BestBound, SearchLimit::QUICK);
    assert_eq!(found.answer.status, IntegerStatus::Unfinished);
    assert!(found.answer.best.unwrap().objective < found.answer.bound.unwrap());
}

#[test]
fn larger_models_and_longer_numbers_get_fewer_nodes() {
    let nodes = |rows, digits| {
        let found = search(&packing(1, rows, 2 * rows, 4, digits), &SearchOptions::QUICK);
        assert_eq!(found.answer.status, IntegerStatus::Unfinished);
        found.solved_nodes
    };
    assert!(nodes(60, 2) > nodes(120, 2));
    assert!(nodes(60, 2) > 2 * nodes(60, 100));
}

#[test]
fn the_largest_model_stops_with_a_point_and_a_bound() {
    let answer = search(&packing(1, MAX_CONSTRAINTS, MAX_VARIABLES, 3, 2), &SearchOptions::QUICK).answer;
    assert_eq!(answer.status, IntegerStatus::Unfinished);
    assert!(answer.best.unwrap().objective < answer.bound.unwrap());
}

#[test]
fn progress_counts_up_and_its_bound_only_tightens() {
    let reports = RefCell::new(Vec::new());
    let options = SearchOptions { limit: SearchLimit::QUICK.times(10), ..SearchOptions::default() };
    let model = integer_model("min x; 2x - 2y + c = 1; 2c <= 1");
    let found = search_with_progress(&model, &options, &|progress| reports.borrow_mut().push(progress));
    let reports = reports.into_inner();
    assert!(reports.len() >= 3);
    assert!(reports.windows(2).all(|pair| pair[0].nodes < pair[1].nodes && pair[0].bound < pair[1].bound));
    assert!(reports.iter().all(|report| report.bound <= found.answer.bound));
}
