//! The solver that keeps no steps, checked by certificates and against the teaching engine.

mod common;

use common::{BEVCO, REDDY_MIKKS, model, models, seeded};
use pivotlab::direct::{self, DirectSolution};
use pivotlab::model::{Constraint, Range, Relation, Sense};
use pivotlab::{Fraction, Model, Options, Outcome, certify};
use proptest::prelude::*;

/// The teaching engine's best value.
fn best(model: &Model) -> Option<Fraction> {
    match pivotlab::solve(model, &Options::default()).unwrap().outcome() {
        Outcome::Optimal { point, .. } => Some(model.objective_at(point)),
        _ => None,
    }
}

#[track_caller]
fn certified(model: &Model) -> DirectSolution {
    let solution = DirectSolution::of(model);
    assert_eq!(certify(model, solution.outcome()), Ok(()));
    assert_eq!(certify(model, &direct::solve(model)), Ok(()));
    solution
}

#[track_caller]
fn check_ranges(text: &str, expected: &str) {
    let ranges = certified(&model(text)).sensitivity().unwrap();
    let end = |end: &Option<Fraction>| end.as_ref().map(Fraction::to_string).unwrap_or_default();
    let shown = |range: &Range| format!("{}..{}", end(&range.low), end(&range.high));
    assert_eq!(ranges.rhs_ranges.iter().chain(&ranges.cost_ranges).map(shown).collect::<Vec<_>>().join(" "), expected);
}

/// The range's ends, or points far out where it has none.
fn ends(range: &Range, now: &Fraction) -> [Fraction; 2] {
    let far = Fraction::from(1_000_000);
    [range.low.clone().unwrap_or(now - &far), range.high.clone().unwrap_or(now + &far)]
}

/// Whether every variable has one value on the optimal face.
fn has_one_optimum(model: &Model, point: &[Fraction]) -> bool {
    let mut face = model.clone();
    let level = model.objective_at(point) - &model.constant;
    face.constraints.push(Constraint::new(None, model.costs().cloned().enumerate(), Relation::Equal, level));
    face.constant = Fraction::ZERO;
    (0..point.len()).flat_map(|j| [(j, Sense::Min), (j, Sense::Max)]).all(|(j, sense)| {
        face.sense = sense;
        face.variables.iter_mut().enumerate().for_each(|(k, variable)| variable.cost = i64::from(k == j).into());
        best(&face).as_ref() == Some(&point[j])
    })
}

#[test]
fn ranges_are_the_textbooks() {
    check_ranges(REDDY_MIKKS, "20..36 4..20/3 -3/2.. 3/2.. 2..6 10/3..10");
    check_ranges(BEVCO, "15/4.. 18..30 20/3..52/5 ..3 2..");
    check_ranges("max x; a: x <= 3; x free", ".. 0..");
    check_ranges("max x + y; a: -2x >= -6; b: x <= 5; c: y = 1; x + y <= 9", "-10..0 3.. 0..6 4.. 0.. ..");
    check_ranges("max x + 2y; x + y = 2; 2x + 2y = 4", "2..2 4..4 ..2 1..");
}

#[test]
fn differences_too_fine_for_floats_are_decided_exactly() {
    let hair = format!("1.{}1", "0".repeat(40));
    let tilted = certified(&model(&format!("max x + {hair} y; x + y <= 1")));
    assert_eq!(tilted.outcome().point(), Some([Fraction::ZERO, Fraction::ONE].as_slice()));
    assert!(tilted.is_unique());
    let apart = certified(&model(&format!("max x; x + y <= 1; x + y >= {hair}")));
    assert!(matches!(apart.outcome(), Outcome::Infeasible { .. }));
    certified(&model("max 1e300 x + 1e-300 y; 1e-300 x + 1e300 y <= 1e300; 1e300 x - 1e-300 y <= 7"));
}

#[test]
fn a_determinant_that_the_first_prime_divides_is_no_obstacle() {
    let prime = (1_i64 << 54) - 33;
    let solution = certified(&model(&format!("max x; {prime} x + y <= 1")));
    assert_eq!(solution.outcome().point().unwrap()[0], Fraction::new(1, prime));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_outcome_is_certified_from_any_guess(model in models(1..=5), guess in prop::collection::vec(-3.0..5.0, 0..6)) {
        certified(&model);
        prop_assert_eq!(certify(&model, DirectSolution::near(&model, &guess).outcome()), Ok(()));
    }

    /// Floats cannot hold these rows, so that exact pivots do all the work; machine words overflow at various stages.
    #[test]
    fn huge_numbers_change_nothing(mut model in models(2..=4), exponent in prop::sample::select(vec![3, 5, 9, 18, 320])) {
        for row in &mut model.constraints {
            let scale = Fraction::power_of_ten(exponent);
            let terms = row.terms().iter().map(|(j, a)| (*j, a * &scale + Fraction::from(*j as i64)));
            *row = Constraint::new(None, terms, row.relation, &row.rhs * &scale);
        }
        certified(&model).sensitivity();
    }

    #[test]
    fn ranges_hold_to_their_ends_and_uniqueness_is_exact(model in models(1..=4)) {
        let solution = certified(&model);
        let Outcome::Optimal { point, duals } = solution.outcome() else { return Ok(()) };
        let (ranges, z) = (solution.sensitivity().unwrap(), model.objective_at(point));
        for (i, range) in ranges.rhs_ranges.iter().enumerate() {
            let now = &model.constraints[i].rhs;
            prop_assert!(range.contains(now));
            for end in ends(range, now) {
                let mut changed = model.clone();
                changed.constraints[i].rhs = end.clone();
                prop_assert_eq!(best(&changed), Some(&z + &duals[i] * (end - now)));
            }
        }
        for (j, range) in ranges.cost_ranges.iter().enumerate() {
            prop_assert!(range.contains(&model.variables[j].cost));
            for end in ends(range, &model.variables[j].cost) {
                let mut changed = model.clone();
                changed.variables[j].cost = end;
                prop_assert_eq!(best(&changed), Some(changed.objective_at(point)));
            }
        }
        let unique = has_one_optimum(&model, point);
        prop_assert_eq!((solution.is_unique(), direct::is_unique(&model, solution.outcome())), (unique, unique));
    }
}
