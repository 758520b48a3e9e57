//! Testing a point.

use expect_test::expect_file;
use pivotlab::analysis::{PointStatus, PointTest};
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::model::{Constraint, Outcome, Relation, Sign, certify};
use pivotlab::notation::Style;
use pivotlab::{Fraction, Model, direct};
use proptest::prelude::*;

use crate::dialogue::{dialogue, open_plainly, respond};
use crate::{common, oracle};

/// A corner is the middle of no segment: the region and its mirror image in the point share nothing else.
fn is_corner(model: &Model, point: &[Fraction]) -> bool {
    let mut both = model.clone();
    for row in &model.constraints {
        let mut mirrored = row.clone();
        mirrored.relation = row.relation.flipped();
        mirrored.rhs = row.activity(point) * Fraction::from(2) - &row.rhs;
        both.constraints.push(mirrored);
    }
    for (j, value) in point.iter().enumerate() {
        let relation = match model.variables[j].sign {
            Sign::Nonnegative => Relation::AtMost,
            Sign::Nonpositive => Relation::AtLeast,
            Sign::Free => continue,
        };
        both.constraints.push(Constraint::new(None, [(j, Fraction::ONE)], relation, value + value));
    }
    oracle::is_within(&both, &oracle::fixed(&Model { constraints: Vec::new(), ..model.clone() }, 0.., point))
}

proptest! {
    #![proptest_config(common::seeded(80))]

    #[test]
    fn the_verdicts_and_the_lesson_agree_with_the_tableau_method(model in common::models(1..=3), pick: usize) {
        prop_assume!(!model.constraints.is_empty());
        let outcome = oracle::solve(&model);
        let lattice = oracle::lattice(&model);
        let mut points = vec![vec![Fraction::ONE; model.variables.len()]];
        points.extend(lattice.get(pick % lattice.len().max(1)).cloned());
        points.extend(outcome.point().map(<[Fraction]>::to_vec));
        for point in points {
            let test = PointTest::new(&model, &direct::solve(&model), point.clone());
            prop_assert_eq!(test.is_corner(), model.is_feasible(&point) && is_corner(&model, &point));
            let headline = match test.status {
                PointStatus::Infeasible(_) => {
                    prop_assert!(!model.is_feasible(&point));
                    "The point is not feasible"
                }
                PointStatus::Optimal(duals) => {
                    prop_assert_eq!(certify(&model, &Outcome::Optimal { point: point.clone(), duals }), Ok(()));
                    "The point is optimal"
                }
                PointStatus::Improvable(better) => {
                    prop_assert!(model.is_feasible(&point) && model.is_feasible(&better));
                    prop_assert!(oracle::merit(&model, &better) > oracle::merit(&model, &point));
                    "The point is feasible, but not optimal"
                }
            };
            let mut session = open_plainly(ExamKind::Point, &model);
            respond(&mut session, Response::of(&point));
            while session.give_move() {}
            prop_assert!(session.screen().question.to_string().starts_with(headline));
        }
    }
}

#[test]
fn the_coach_leads_from_the_slacks_to_the_verdict() {
    const PAINT: &str = "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; x2 <= 2";
    const DEGENERATE: &str = "max 3x + 9y; x + 4y <= 8; x + 2y <= 4";
    let optimal = "Hints,3|,3|3/2,Hints,Not feasible,Feasible,Hints,||,yes||yes,||yes,Hints,Not a corner,A corner,\
        Hints,||,yes||yes,||yes,Hints,yes|,yes|yes,Hints,No solution,1|1|1,1|1|0,0.75|1/2|0,Hints,Not optimal,Optimal";
    let not_optimal = "4|0,Feasible,|yes|yes,A corner,|yes|yes,yes|yes,yes|,5/6|0|0,Optimal,Not optimal,\
        Hints,5|0,0|2,3|1.5";
    let on_an_edge = "1|2,Next,Next,A corner,Not a corner,Next,Next,0|0|4,Hints,No solution,Optimal,Not optimal,2|2";
    let degenerate = "0|2,Next,|,A corner,|,|yes,Hints,9/4|0,0|9/2,Optimal";
    let play =
        |text, steps: &str| dialogue(ExamKind::Point, text, Style::default(), &steps.split(',').collect::<Vec<_>>());
    let said = [
        play(PAINT, optimal),
        play(PAINT, not_optimal),
        play(PAINT, on_an_edge),
        play(PAINT, "4|1,Feasible,Not feasible"),
        play(PAINT, "-1|0,Not feasible"),
        play(DEGENERATE, degenerate),
        play("max 5x + 9y; x + 4y <= 8; x + 2y <= 4", "0|2,Next,Next,Next,Next,Next,9/4|0,Optimal"),
        play("max x + 9y; x + 4y <= 8; x + 2y <= 4; y free", "4|0,Next,Next,Not a corner,Next,yes|"),
    ];
    expect_file!["expected/points.txt"].assert_eq(&said.concat());
}
