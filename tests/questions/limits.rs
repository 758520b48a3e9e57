//! Large answers are judged while that is quick, and refused beyond it.

use pivotlab::Model;
use pivotlab::analysis::compare::{DualReview, FormulationReview, Names, TooComplex, VariablePair, pair_variables};
use pivotlab::analysis::dual;

use crate::common::model;
use crate::rewriting::Rewriter;

/// A planning model in which each row has about a third of the variables.
fn sparse(rows: usize, variables: usize, seed: u64) -> Model {
    let mut random = Rewriter::new(seed);
    let mut sum = |one_in: usize| -> String {
        let chosen: Vec<usize> = (1..=variables).filter(|_| random.below(one_in) == 0).collect();
        chosen.iter().map(|j| format!(" + {} x{j}", 1 + random.below(5))).collect()
    };
    let objective = sum(1);
    model(&format!(
        "max {objective}\n{}",
        (0..rows).map(|i| format!("x1{} <= {}\n", sum(3), 20 + i)).collect::<String>()
    ))
}

fn is_right(reference: &Model, attempt: &Model) -> Result<bool, TooComplex> {
    let pairs = pair_variables(reference, attempt, Names::Suggestive).unwrap();
    FormulationReview::new(reference, attempt, &pairs).map(|review| review.is_right())
}

#[test]
fn the_largest_model_is_judged_in_other_names_and_with_a_slip() {
    let reference = sparse(40, 30, 1);
    let mut attempt = reference.clone();
    Rewriter::new(2).rename(&mut attempt);
    assert_eq!(is_right(&reference, &attempt), Ok(true));
    attempt.constraints[0].relation = attempt.constraints[0].relation.flipped();
    assert_eq!(is_right(&reference, &attempt), Ok(false));
    assert_eq!(is_right(&sparse(41, 2, 1), &sparse(41, 2, 1)), Err(TooComplex));
}

#[test]
fn the_largest_dual_is_judged_in_other_names_and_with_a_slip() {
    let primal = sparse(30, 30, 1);
    let mut attempt = dual(&primal);
    Rewriter::new(2).rename(&mut attempt);
    assert_eq!(DualReview::new(&primal, &attempt).map(|review| review.mistakes.len()), Ok(0));
    attempt.constraints.pop();
    assert_eq!(DualReview::new(&primal, &attempt).map(|review| review.mistakes.len()), Ok(1));
}

#[test]
fn helpers_that_multiply_the_work_are_refused() {
    // Each absolute value doubles the pieces of the objective.
    let distances = |count: usize, weight: usize| {
        let objective: String = (1..=count).map(|k| format!(" + {weight} d{k}")).collect();
        let rows: String = (1..=count).map(|k| format!("d{k} >= x{k} - 5; d{k} >= 5 - x{k}; d{k} free\n")).collect();
        let model = model(&format!("min {objective}\n{rows}"));
        let decisions = model.variable_names().enumerate().filter(|(_, name)| name.starts_with('x'));
        let pairs: Vec<_> = decisions.map(|(j, _)| VariablePair { reference: j, attempt: j }).collect();
        (model, pairs)
    };
    for (count, verdict) in [(3, Ok(true)), (7, Err(TooComplex)), (12, Err(TooComplex))] {
        let ((reference, pairs), (attempt, _)) = (distances(count, 1), distances(count, 2));
        assert_eq!(
            FormulationReview::new(&reference, &attempt, &pairs).map(|review| review.is_right()),
            verdict,
            "{count}"
        );
    }
}
