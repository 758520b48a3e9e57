//! Sensitivity, duality and post-optimal analysis, checked against fresh solves.

mod common;

use common::{BEVCO, REDDY_MIKKS, TOYCO, model, models, options, seeded};
use pivotlab::analysis::{
    AllowanceShare, Coefficient, Continuation, Difference, ModelChange, Optimum, RestartReason, complementary_pairs,
    dual, with_coefficients,
};
use pivotlab::model::{Ending, Range};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Method, Model, Options, Outcome, Rule, certify, solve};
use proptest::prelude::*;

const JOBCO: &str = "max 30x1 + 20x2; 2x1 + x2 <= 8; x1 + 3x2 <= 8";
const METHODS: [Method; 4] = [Method::BigM, Method::TwoPhase, Method::Generalized, Method::Revised];

fn run(model: &Model, method: Method) -> Run {
    Run::solved(model, &options(method, Rule::Dantzig)).unwrap()
}

fn optimum(text: &str) -> Optimum {
    Optimum::new(run(&model(text), Method::Auto).last()).unwrap()
}

fn best(model: &Model) -> Option<Fraction> {
    match solve(model, &Options::default()).unwrap().outcome() {
        Outcome::Optimal { point, .. } => Some(model.objective_at(point)),
        _ => None,
    }
}

fn shown(range: &Range) -> String {
    let end = |end: &Option<Fraction>| end.as_ref().map(Fraction::to_string).unwrap_or_default();
    format!("{}..{}", end(&range.low), end(&range.high))
}

/// Each coefficient's rate and range: the right sides, then the costs.
#[track_caller]
fn check_ranges(text: &str, expected: &str) {
    let model = model(text);
    for method in METHODS {
        let optimum = Optimum::new(run(&model, method).last()).unwrap();
        let line = |coefficient| format!("{} on {}", optimum.rate(coefficient), shown(&optimum.range(coefficient)));
        assert_eq!(Coefficient::all(&model).map(line).collect::<Vec<_>>().join("; "), expected, "{method}");
    }
}

#[test]
fn textbook_ranges_are_the_same_after_every_method() {
    check_ranges(JOBCO, "14 on 8/3..16; 2 on 4..24; 16/5 on 20/3..40; 8/5 on 15..90");
    check_ranges(BEVCO, "0 on 15/4..; 1/2 on 18..30; 3/2 on 20/3..52/5; 5 on ..3; 5 on 2..");
}

#[test]
fn the_standard_form_sets_no_limits_of_its_own() {
    // A free variable passes through zero.
    check_ranges("max x; a: x <= 3; x free", "1 on ..; 3 on 0..");
    // It is zero at the optimum, where the first basis is optimal already.
    check_ranges("min y; x - y = 0; x free", "0 on ..; 0 on 0..; 0 on -1..");
    // An equality that repeats another cannot move at all.
    let repeated = optimum("max x + 2y; x + y = 2; 2x + 2y = 4");
    assert_eq!(repeated.sensitivity().rhs_ranges.iter().map(shown).collect::<Vec<_>>(), ["2..2", "4..4"]);
}

#[test]
fn the_ratio_of_two_costs_lies_between_the_slopes_of_the_binding_constraints() {
    assert_eq!(shown(&optimum(REDDY_MIKKS).cost_ratio().unwrap().1), "1/2..3/2");
    assert_eq!(shown(&optimum(JOBCO).cost_ratio().unwrap().1), "1/3..2");
}

#[test]
fn the_hundred_percent_rule_is_sufficient_but_not_necessary() {
    let optimum = optimum(JOBCO);
    let judge = |first: i64, second: i64| {
        let values = [(Coefficient::Rhs(0), first.into()), (Coefficient::Rhs(1), second.into())];
        let shares: Vec<AllowanceShare> =
            values.iter().map(|(coefficient, value)| optimum.share(*coefficient, value)).collect();
        (AllowanceShare::total(&shares).unwrap().to_string(), optimum.broken_by(&values).is_empty())
    };
    assert_eq!(judge(10, 6), ("3/4".into(), true));
    assert_eq!(judge(16, 16), ("3/2".into(), true));
    assert_eq!(judge(14, 5), ("3/2".into(), false));
}

/// The pivots that repair the old optimal tableau, as `entering/leaving`.
fn repair(old: &str, new: &str) -> Result<String, RestartReason> {
    let continuation = Continuation::new(run(&model(old), Method::Auto).last(), &model(new), &Options::default());
    let Continuation { start, old_columns, .. } = continuation.unwrap();
    let mut run = Run::from(start);
    certify(&model(new), &run.finish().unwrap()).unwrap();
    let form = &run.first().form;
    let pivots = run.steps().into_iter().filter_map(|step| step.pivot);
    let names: Vec<_> = pivots.map(|pivot| format!("{}/{}", form[pivot.entered].name, form[pivot.left].name)).collect();
    old_columns.map(|_| names.join(" "))
}

#[test]
fn toyco_is_repaired_by_the_textbook_pivots() {
    let changed = |new: String| repair(TOYCO, &new).unwrap();
    assert_eq!(changed(TOYCO.replace("430", "450").replace("420", "400")), "s1/s3");
    assert_eq!(changed(TOYCO.replace("3x1 + 2x2 + 5x3", "6x1 + 3x2 + 4x3")), "x1/s3");
    assert_eq!(changed(format!("{TOYCO}; 3x1 + x2 + x3 <= 500")), "");
    assert_eq!(changed(format!("{TOYCO}; 3x1 + 3x2 + x3 <= 500")), "s1/s4");
    let new_activity =
        "max 3x1 + 2x2 + 5x3 + 4x4; x1 + 2x2 + x3 + x4 <= 430; 3x1 + 2x3 + x4 <= 460; x1 + 4x2 + 2x4 <= 420";
    assert_eq!(changed(new_activity.into()), "x4/s3 s1/x2");
}

#[test]
fn a_change_that_takes_the_basis_away_starts_afresh_and_says_why() {
    assert_eq!(repair(JOBCO, "max 30x1 + 20x2; x1 + 3x2 <= 8"), Err(RestartReason::BindingConstraintRemoved(0)));
    assert_eq!(repair(JOBCO, "max 30x1; 2x1 <= 8; x1 <= 8"), Err(RestartReason::BasicVariableRemoved(1)));
    assert_eq!(repair(JOBCO, "max 30x1 + 20x2; 2x1 + 6x2 <= 8; x1 + 3x2 <= 8"), Err(RestartReason::Singular));
    assert_eq!(repair("max x1 + x2; x1 - x2 <= 1", JOBCO), Err(RestartReason::NoOptimum));
    assert_eq!(repair(REDDY_MIKKS, &REDDY_MIKKS.replace("; -x1 + x2 <= 1", "")), Ok(String::new()));
}

#[test]
fn constraints_are_matched_by_label_then_by_what_they_say_then_by_position() {
    let changes = |old, new| Difference::between(&model(old), &model(new)).changes;
    assert_eq!(changes("max x; a: x <= 1; b: 2x <= 5", "max x; b: 2x <= 6; a: x <= 1"), [ModelChange::Rhs(0)]);
    assert_eq!(changes("max x; x <= 1; 2x <= 5", "max x; 3x <= 2; x <= 1; 2x <= 5"), [ModelChange::NewConstraint(0)]);
    assert_eq!(changes("max x; x <= 1", "max 2x; 3x <= 1"), [ModelChange::Cost(0), ModelChange::Column(0)]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn ranges_hold_to_their_ends_after_every_method(model in models(1..=4)) {
        for optimum in METHODS.iter().filter_map(|&method| Optimum::new(run(&model, method).last())) {
            prop_assert_eq!(certify(&model, &optimum.outcome()), Ok(()));
            prop_assert!(optimum.state.is_dual_feasible());
            for coefficient in Coefficient::all(&model) {
                let Range { low, high } = optimum.allowable_change(coefficient);
                for change in [low.unwrap_or((-1000).into()), high.unwrap_or(1000.into())] {
                    let moved = with_coefficients(&model, &[(coefficient, coefficient.value(&model) + &change)]);
                    prop_assert_eq!(best(&moved), Some(optimum.value() + optimum.rate(coefficient) * change));
                }
            }
        }
    }

    #[test]
    fn the_dual_prices_solve_the_dual(model in models(1..=4).prop_filter("has rows", |m| !m.constraints.is_empty())) {
        let dual = dual(&model);
        let dual_ending = solve(&dual, &Options::default()).unwrap().outcome().ending();
        match solve(&model, &Options::default()).unwrap().outcome() {
            Outcome::Optimal { point, duals } => {
                prop_assert_eq!(certify(&dual, &Outcome::Optimal { point: duals.clone(), duals: point.clone() }), Ok(()));
                let pairs = [complementary_pairs(&model, point, duals), complementary_pairs(&dual, duals, point)];
                prop_assert!(pairs.concat().iter().all(|pair| pair.slack.is_zero() || pair.dual_value.is_zero()));
            }
            Outcome::Unbounded { .. } => prop_assert_eq!(dual_ending, Ending::Infeasible),
            Outcome::Infeasible { .. } => prop_assert_ne!(dual_ending, Ending::Optimal),
        }
    }

    #[test]
    fn any_model_can_be_reached_from_any_other(old in models(1..=3), new in models(1..=3)) {
        for method in METHODS {
            let start = Continuation::new(run(&old, method).last(), &new, &Options::default()).unwrap().start;
            prop_assert_eq!(certify(&new, &Run::from(start).finish().unwrap()), Ok(()));
        }
    }

    #[test]
    fn an_unchanged_model_needs_no_repair(model in models(1..=4)) {
        for last in METHODS.map(|method| run(&model, method).last().clone()).iter().filter(|last| Optimum::new(last).is_some()) {
            let continuation = Continuation::new(last, &model, &Options::default()).unwrap();
            prop_assert!(continuation.old_columns.is_ok() && continuation.start.proof(Ending::Optimal).is_some());
        }
    }
}
