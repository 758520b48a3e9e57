//! The engine: the books' own pivots, and one certified outcome by every route.

mod common;

use common::{BEVCO, REDDY_MIKKS, model, models, options, seeded};
use pivotlab::keyword::Keyword;
use pivotlab::model::Ending;
use pivotlab::simplex::{Column, Cycle, Move, Row, Run, State, Task};
use pivotlab::{Fraction, Method, Model, Outcome, Refusal, Rule, certify, solve};
use proptest::prelude::*;

const CYCLING: &str =
    "max 10x1 - 57x2 - 9x3 - 24x4; 0.5x1 - 5.5x2 - 2.5x3 + 9x4 <= 0; 0.5x1 - 1.5x2 - 0.5x3 + x4 <= 0; x1 <= 1";

/// The pivots as `entering/leaving`, then the ending.
#[track_caller]
fn check(text: &str, method: Method, expected: &str) {
    let model = model(text);
    let solution = solve(&model, &options(method, Rule::Dantzig)).unwrap();
    let pivots = solution.steps().into_iter().filter_map(|step| Some(format!("{}/{} ", step.entering?, step.leaving?)));
    assert_eq!(pivots.collect::<String>() + &summary(&model, solution.outcome()), expected);
}

fn summary(model: &Model, outcome: &Outcome) -> String {
    certify(model, outcome).unwrap();
    match outcome {
        Outcome::Optimal { point, .. } => format!("z = {}", model.objective_at(point)),
        other => format!("{:?}", other.ending()),
    }
}

#[test]
fn the_methods_take_the_printed_pivots() {
    check(REDDY_MIKKS, Method::Primal, "x1/s1 x2/s2 z = 21");
    check(BEVCO, Method::BigM, "x2/a2 x1/a3 z = 25");
    check(BEVCO, Method::TwoPhase, "x2/a2 x1/a3 z = 25");
    check(&BEVCO.replace("20", "36"), Method::BigM, "x2/a3 Infeasible");
    check("min 3x1 + 2x2; 3x1 + x2 >= 3; 4x1 + 3x2 >= 6; x1 + x2 <= 3", Method::Dual, "x2/s2 x1/s1 z = 21/5");
    check("max 30x1 - 4x2; 5x1 - x2 <= 30; x1 <= 5; x2 free", Method::Auto, "x1/s2 x2-/s1 z = 170");
    check("max 5x1 + x2; 3x1 - 2x2 <= 6; -4x1 + 2x2 <= 4", Method::Auto, "x1/s1 Unbounded");
}

#[test]
fn added_names_step_aside_for_the_users() {
    let state = State::start(&model("max s1 + a2; s1 + a2 <= 9; s1 + 2a2 >= 2"), &Default::default()).unwrap();
    let names: Vec<_> = state.form.unknowns.iter().map(|unknown| unknown.name.as_str()).collect();
    assert_eq!(names, ["s1", "a2", "s1'", "e2", "a2'"]);
}

#[test]
fn a_repeated_basis_is_noticed_and_escaped() {
    let run = Run::solved(&model(CYCLING), &Default::default()).unwrap();
    assert_eq!((run.last().cycle, run.last().rule), (Some(Cycle { first: 0, repeat: 6 }), Rule::Bland));
    assert_eq!(run.last().value().constant, Fraction::ONE);
}

#[test]
fn a_method_without_a_start_says_why() {
    assert_eq!(solve(&model(BEVCO), &options(Method::Primal, Rule::Dantzig)).err(), Some(Refusal::NotFeasible(1)));
    assert_eq!(solve(&model(REDDY_MIKKS), &options(Method::Dual, Rule::Dantzig)).err(), Some(Refusal::NotOptimal(0)));
}

#[test]
fn a_small_number_for_m_is_caught_before_it_misleads() {
    let mut options = options(Method::BigM, Rule::Dantzig);
    options.big_m = Some(Fraction::new(1, 10));
    let run = Run::solved(&model(BEVCO), &options).unwrap();
    assert_eq!(run.first().task, Task::RaiseM);
    assert_eq!(run.last().value().constant, Fraction::from(25));
}

#[test]
fn a_forced_pivot_breaks_the_tableau_and_ends_the_run() {
    let mut run = Run::new(&model(REDDY_MIKKS), &Default::default()).unwrap();
    assert!(run.play(Move::Pivot(Row(1), Column(0))));
    assert_eq!((run.last().task, run.finish()), (Task::Broken, None));
}

/// Every move that the method allows here.
fn legal_moves(state: &State) -> Vec<Move> {
    let choices = state.columns().map(Move::Enter).chain(state.rows().map(Move::Leave));
    let endings = [Ending::Optimal, Ending::Unbounded, Ending::Infeasible].map(Move::Declare);
    let free = state.rows().flat_map(|row| state.columns().map(move |column| Move::Pivot(row, column)));
    let all = choices.chain(endings).chain([Move::Continue, Move::KeepArtificials]);
    all.chain(free.filter(|_| state.task == Task::Free)).filter(|next| state.after(next).is_some()).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_method_reaches_one_outcome_after_any_legal_moves(
        model in models(1..=4),
        rule in prop::sample::select(Rule::ALL),
        big_m in prop::option::of(1..20_i64),
        picks in prop::collection::vec(any::<prop::sample::Index>(), 0..16),
    ) {
        let expected = summary(&model, solve(&model, &Default::default()).unwrap().outcome());
        for &method in Method::ALL {
            let mut options = options(method, rule);
            options.big_m = big_m.map(Fraction::from);
            let Ok(mut run) = Run::new(&model, &options) else {
                prop_assert!(method == Method::Primal || method.is_dual());
                continue;
            };
            for pick in &picks {
                let moves = legal_moves(run.last());
                prop_assert!(moves.is_empty() || run.play(pick.get(&moves).clone()));
            }
            let outcome = run.finish();
            prop_assert_eq!(outcome.map(|outcome| summary(&model, &outcome)), Some(expected.clone()), "{} {:?}", method, run.moves());
        }
    }
}
