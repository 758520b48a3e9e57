//! Multipliers that bound z or show infeasibility, and rays.

use expect_test::expect_file;
use pivotlab::analysis::WeightedSum;
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::model::{Constraint, Outcome, certify};
use pivotlab::notation::Style;
use pivotlab::{Fraction, Model};
use proptest::prelude::*;

use crate::dialogue::{dialogue, objection, open_plainly, respond};
use crate::{common, oracle};

/// The model with the weighted sum for its only row, unless the rows cannot be added.
fn summed(model: &Model, multipliers: &[Fraction]) -> Option<Model> {
    let sum = WeightedSum::new(model, multipliers).ok()?;
    let row = Constraint::new(None, sum.coefficients.into_iter().enumerate(), sum.relation, sum.rhs);
    Some(Model { constraints: vec![row], ..model.clone() })
}

proptest! {
    #![proptest_config(common::seeded(300))]

    #[test]
    fn a_certificate_is_accepted_exactly_when_it_proves_something(
        model in common::models(1..=3),
        guess in prop::collection::vec(prop::sample::select(vec![-1, 0, 0, 0, 1, 1, 2_i64]), 5),
    ) {
        prop_assume!(!model.constraints.is_empty());
        let guess: Vec<Fraction> = guess.into_iter().map(Fraction::from).collect();
        let multipliers = &guess[..model.constraints.len()];
        let mut session = open_plainly(ExamKind::Certificate, &model);
        let sum = summed(&model, multipliers);
        prop_assert!(sum.as_ref().is_none_or(|sum| oracle::is_within(&model, sum)));
        let proof = match oracle::solve(&model) {
            Outcome::Optimal { duals, .. } => {
                let bound = sum.and_then(|sum| oracle::optimum(&sum));
                let proved = WeightedSum::new(&model, multipliers).and_then(|sum| sum.bound(&model));
                let proved = proved.ok().map(|(bound, _)| bound);
                prop_assert_eq!(objection(&session, Response::of(multipliers)).is_none(), proved.is_some());
                // A bound that the sign restrictions give by themselves is not the multipliers' work.
                if bound.is_some() && bound == oracle::optimum(&Model { constraints: Vec::new(), ..model.clone() }) {
                    let merit = |bound: Option<Fraction>| bound.map(|bound| bound.negated_if(model.sense.is_min()));
                    prop_assert!(proved.is_none() || merit(proved) >= merit(bound));
                } else {
                    prop_assert_eq!(proved, bound);
                }
                duals
            }
            Outcome::Infeasible { farkas } => {
                let is_proof = sum.is_some_and(|sum| !oracle::is_feasible(&sum));
                prop_assert_eq!(objection(&session, Response::of(multipliers)).is_none(), is_proof);
                farkas
            }
            Outcome::Unbounded { point, ray } => {
                respond(&mut session, Response::of(&point));
                let direction = guess[..ray.len()].to_vec();
                let is_accepted = objection(&session, Response::of(&direction)).is_none();
                prop_assert_eq!(is_accepted, certify(&model, &Outcome::Unbounded { point, ray: direction }).is_ok());
                ray
            }
        };
        respond(&mut session, Response::of(proof.iter().map(|number| number * &Fraction::from(3))));
        prop_assert!(session.is_finished());
    }
}

#[test]
fn the_coach_shows_what_the_students_numbers_prove() {
    let play = |text, steps: &[&str]| dialogue(ExamKind::Certificate, text, Style::default(), steps);
    let said = [
        play(
            "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; x2 <= 2",
            &["Hints", "||", "1|-1|", "-1||", "||1", "half||", "1||", "|1|", "3/4|1/2|"],
        ),
        play("min 2x + 3y + 7; x + y >= 4; x - y <= 1", &["Hints", "1|1", "|1", "1|", "5|-1"]),
        play("max x + y; x + y <= 2; x + 2y >= 6; x - y <= 5", &["Hints", "1|1|", "1||", "1|-1|", "2|-1|"]),
        play("max x + y; x - y <= 2; x + y >= 1", &["Hints", "0|0", "1|0", "Hints", "1|0", "0|-1", "0|0", "1|1"]),
    ];
    expect_file!["expected/certificates.txt"].assert_eq(&said.concat());
}
