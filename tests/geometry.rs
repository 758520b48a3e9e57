//! The plane's geometry against the solver, which shares no code with it.

mod common;

use common::{REDDY_MIKKS, model, models, seeded};
use expect_test::{Expect, expect};
use pivotlab::geometry::{GraphicalOptimum, InequalityForm, Region, Restriction};
use pivotlab::model::{Ending, Sense};
use pivotlab::notation::math;
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Model, Options, Outcome, certify};
use proptest::prelude::*;

fn solve(model: &Model) -> Outcome {
    Run::solved(model, &Options::default()).unwrap().last().outcome().unwrap()
}

fn check(text: &str, expected: Expect) {
    let region = Region::of(&model(text)).unwrap();
    let corners = region.corners.iter().map(|corner| format!("{}{}", corner.letter, math::tuple(&corner.point)));
    let facts = [
        region.is_empty().then(|| format!("empty {:?}", region.conflict())),
        region.is_flat().then(|| "flat".into()),
        (!region.is_bounded()).then(|| format!("open {:?}", region.open_directions())),
        Some(region.redundant()).filter(|rows| !rows.is_empty()).map(|rows| format!("redundant {rows:?}")),
    ];
    expected.assert_eq(&corners.chain(facts.into_iter().flatten()).collect::<Vec<_>>().join(" "));
}

#[test]
fn corners_are_lettered_anticlockwise_as_in_the_books() {
    check(REDDY_MIKKS, expect!["A(0, 0) B(4, 0) C(3, 3/2) D(2, 2) E(1, 2) F(0, 1)"]);
    check("min x + y; x + y >= 2; 4x + y >= 4", expect!["A(0, 4) B(2/3, 4/3) C(2, 0) open [[0, 1], [1, 0]]"]);
}

#[test]
fn a_region_may_be_a_segment_a_point_a_strip_or_nothing() {
    check(common::BEVCO, expect!["A(5, 5) B(0, 10) flat redundant [0]"]);
    check("max x + y; x + y <= 0; x <= 3", expect!["A(0, 0) flat redundant [1]"]);
    check("max x + y; y <= 2; x free", expect!["open [[-1, 0], [1, 0]]"]);
    check("max x + y; y <= 9; 2x + y <= 2; 3x + 4y >= 12", expect!["empty [Constraint(1), Constraint(2), Sign(0)]"]);
}

#[test]
fn a_constraint_through_a_corner_and_a_repeated_one_are_redundant() {
    check("max 3x + 9y; x + 4y <= 8; x + 2y <= 4; 2x + 4y <= 8", expect!["A(0, 0) B(4, 0) C(0, 2) redundant [0, 2]"]);
    check("max x + y; x + y = 2; 2x + 2y = 4; x <= 1", expect!["A(1, 1) B(0, 2) flat redundant [1]"]);
}

#[test]
fn a_model_typed_with_its_own_slacks_has_the_region_of_its_inequalities() {
    let typed = model("max 5x + 4y; 6x + 4y + s = 24; x + 2y - 2e = 2");
    let form = InequalityForm::of(&typed);
    assert_eq!(form.model, model("max 5x + 4y; 6x + 4y <= 24; x + 2y >= 2"));
    assert_eq!(form.lift(&[2, 2].map(Fraction::from)), [2, 2, 4, 2].map(Fraction::from));
}

#[test]
fn too_many_constraints_or_too_long_numbers_are_not_drawn() {
    let rows = |count: usize, rhs: &str| model(&format!("max x + y{}", format!("; x + 2y <= {rhs}").repeat(count)));
    assert!(Region::of(&rows(100, "5")).is_some() && Region::of(&rows(101, "5")).is_none());
    assert!(Region::of(&rows(12, "1e300")).is_some() && Region::of(&rows(13, "1e300")).is_none());
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_best_of_the_region_is_the_solvers_optimum(model in models(2..=2)) {
        let (region, outcome) = (Region::of(&model).unwrap(), solve(&model));
        prop_assert!(region.corners.iter().all(|corner| model.is_feasible(&corner.point) && corner.binding.len() >= 2));
        prop_assert!(region.edges.iter().flat_map(|edge| edge.ends()).all(|end| region.corner_at(end).is_some()));
        match (GraphicalOptimum::of(&model, &region), outcome) {
            (GraphicalOptimum::Infeasible, outcome) => prop_assert_eq!(outcome.ending(), Ending::Infeasible),
            (GraphicalOptimum::Unbounded { from, direction }, _) => {
                prop_assert_eq!(certify(&model, &Outcome::Unbounded { point: from.into(), ray: direction.into() }), Ok(()));
            }
            (optimum, Outcome::Optimal { duals, .. }) => {
                prop_assert_eq!(certify(&model, &Outcome::Optimal { point: optimum.point().unwrap().into(), duals }), Ok(()));
            }
            (optimum, outcome) => prop_assert!(false, "{optimum:?} against {outcome:?}"),
        }
    }

    #[test]
    fn just_the_redundant_constraints_can_be_dropped(model in models(2..=2)) {
        let region = Region::of(&model).unwrap();
        let redundant = region.redundant();
        for (i, boundary) in region.boundaries.iter().enumerate().take(model.constraints.len()) {
            let mut others = model.clone();
            let kept = (0..model.constraints.len()).filter(|k| *k != i && !redundant.contains(k));
            others.constraints = kept.map(|k| model.constraints[k].clone()).collect();
            (0..2).for_each(|j| others.variables[j].cost = boundary.line.normal[j].clone());
            let implied = [Sense::Max, Sense::Min].into_iter().all(|sense| match solve(&Model { sense, ..others.clone() }) {
                Outcome::Optimal { point, .. } => boundary.allows(&point),
                _ => sense.is_min() && !boundary.is_equality,
            });
            prop_assert!(region.is_empty() || implied == redundant.contains(&i), "constraint {}", i + 1);
        }
    }

    #[test]
    fn the_constraints_in_conflict_are_infeasible_by_themselves(mut model in models(2..=2)) {
        let conflict = Region::of(&model).unwrap().conflict();
        let mut limits = (0..).map(Restriction::Constraint);
        model.constraints.retain(|_| conflict.contains(&limits.next().unwrap()));
        prop_assert_eq!(solve(&model).ending() == Ending::Infeasible, !conflict.is_empty());
    }

    #[test]
    fn the_inequality_form_has_the_same_outcome(typed in models(3..=5)) {
        let form = InequalityForm::of(&typed);
        let (outcome, reduced) = (solve(&typed), solve(&form.model));
        prop_assert_eq!(outcome.ending(), reduced.ending());
        prop_assert!(reduced.point().is_none_or(|point| typed.is_feasible(&form.lift(point))));
    }
}
