//! The simplex lesson: each kind of mistake told apart, and the session's hints, undo and reveals.
//! Its sentences are in `coach/`.

mod common;

use common::{BEVCO, REDDY_MIKKS, model, models, options, seeded, simplex_lesson};
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::simplex::{PivotMistake, PivotPosition, PivotVerdict, Reveal, RuleDeviation, SimplexLesson};
use pivotlab::lessons::{Action, AnySession, Level, Session, Settings};
use pivotlab::model::Ending;
use pivotlab::notation::{Layout, Numerals, Style, Switch};
use pivotlab::simplex::{Column, Move, Proof, Row, Task};
use pivotlab::{Method, Rule, certify};
use proptest::prelude::*;

const DIET: &str = "min 3x1 + 2x2; 3x1 + x2 >= 3; 4x1 + 3x2 >= 6; x1 + x2 <= 3";
const WEDGE: &str = "max 2x1 + x2; x1 - x2 <= 10; 2x1 <= 40";

/// Plays a script such as `enter x1, leave s1, hint, optimal`.
fn play(text: &str, method: Method, script: &str) -> Session<SimplexLesson> {
    let mut session = Session::new(simplex_lesson(&model(text), &options(method, Rule::Dantzig)).unwrap());
    for step in script.split(", ").filter(|step| !step.is_empty()) {
        let state = session.state();
        let column = |name| state.form.column_named(name).unwrap();
        let action = match step.split_once(' ').unwrap_or((step, "")) {
            ("enter", name) => Action::attempt(&Move::Enter(column(name))),
            ("leave", name) => Action::attempt(&Move::Leave(state.tableau.row_of(column(name)).unwrap())),
            ("optimal", _) => Action::attempt(&Move::Declare(Ending::Optimal)),
            ("unbounded", _) => Action::attempt(&Move::Declare(Ending::Unbounded)),
            ("infeasible", _) => Action::attempt(&Move::Declare(Ending::Infeasible)),
            ("keep", _) => Action::attempt(&Move::KeepArtificials),
            ("anyway", _) => common::button(&session.screen(), "Try it anyway"),
            ("hint", _) => Action::Hint,
            ("next", _) => Action::Next,
            ("undo", _) => Action::Undo,
            ("redo", _) => Action::Redo,
            _ => panic!("unknown step {step}"),
        };
        session.act(&action);
    }
    session
}

fn verdict_of(session: &Session<SimplexLesson>) -> Option<PivotVerdict> {
    session.verdict().map(|verdict| verdict.reason.verdict)
}

#[track_caller]
fn check(text: &str, method: Method, script: &str, verdict: PivotVerdict) {
    assert_eq!(verdict_of(&play(text, method, script)), Some(verdict));
}

#[track_caller]
fn wrong(text: &str, script: &str, mistake: PivotMistake) {
    check(text, Method::Auto, script, PivotVerdict::Wrong(mistake));
}

#[test]
fn a_point_is_named_in_the_order_of_the_axes() {
    let session = play("max 2y + x; y <= 3; x <= 1", Method::Auto, "next, next");
    assert!(session.screen().last_move.words.to_string().contains("We move to (0, 3)"));
}

#[test]
fn wrong_columns_are_told_apart() {
    wrong(REDDY_MIKKS, "enter s1", PivotMistake::AlreadyBasic);
    wrong(REDDY_MIKKS, "next, next, enter s1", PivotMistake::Worsens);
    wrong("max 2x1 + 0x2; x1 + x2 <= 4", "enter x2", PivotMistake::NoChange);
    wrong("min 2x1 - 3x2; x1 + x2 <= 4", "enter x1", PivotMistake::OppositeRule);
    wrong(REDDY_MIKKS, "next, next, next, next, enter s1", PivotMistake::AfterTheEnd);
}

#[test]
fn wrong_rows_are_told_apart() {
    wrong(REDDY_MIKKS, "leave s1", PivotMistake::OutOfOrder);
    wrong(REDDY_MIKKS, "enter x1, leave s4", PivotMistake::ZeroPivot);
    wrong(REDDY_MIKKS, "enter x1, leave s3", PivotMistake::PivotSign);
    wrong(REDDY_MIKKS, "next, next, enter x2, leave s4", PivotMistake::RatioNotSmallest(Row(1)));
    wrong("max 5x1 + 2x2; x1 + x2 <= 6; x1 - x2 <= 0", "enter x1, leave s1", PivotMistake::ZeroRatioPassed(Row(1)));
}

#[test]
fn dual_choices_are_judged_row_first() {
    let wrong = |script, mistake| check(DIET, Method::Dual, script, PivotVerdict::Wrong(mistake));
    wrong("enter x1", PivotMistake::OutOfOrder);
    wrong("leave s3", PivotMistake::RowNotNegative);
    wrong("leave s2, enter x1", PivotMistake::DualRatioNotSmallest(Column(1)));
    check(DIET, Method::Dual, "leave s1", PivotVerdict::Legal(RuleDeviation::RulePrefersRow(Row(1))));
}

#[test]
fn an_ending_is_right_as_soon_as_any_column_proves_it() {
    check(WEDGE, Method::Auto, "unbounded", PivotVerdict::Right);
    wrong(WEDGE, "infeasible", PivotMistake::WrongEnd(Proof::Ray(Column(1))));
    wrong(REDDY_MIKKS, "optimal", PivotMistake::TooEarly);
    let short = PivotVerdict::Legal(RuleDeviation::PhaseOneFallsShort);
    check(&BEVCO.replace("20", "36"), Method::TwoPhase, "next, next, optimal", short);
}

#[test]
fn an_unbounded_column_proves_nothing_while_an_artificial_is_positive() {
    let text = "max x1; -x1 + x2 <= 2; x2 + x3 <= 1; x2 + x3 >= 3";
    assert_eq!(verdict_of(&play(text, Method::BigM, "enter x1")), Some(PivotVerdict::Wrong(PivotMistake::UnprovenRay)));
    assert_eq!(verdict_of(&play(text, Method::BigM, "unbounded")), Some(PivotVerdict::Wrong(PivotMistake::TooEarly)));
}

#[test]
fn a_legal_column_is_followed_and_the_rules_choice_named() {
    check(REDDY_MIKKS, Method::Auto, "enter x2", PivotVerdict::Legal(RuleDeviation::RulePrefersColumn(Column(0))));
}

#[test]
fn ratios_wait_for_an_attempt_or_a_hint() {
    let reveal = |script| PivotPosition::of(&play(REDDY_MIKKS, Method::Auto, script)).reveal;
    assert_eq!(
        ["enter x1", "enter x1, leave s2", "enter x1, hint"].map(reveal),
        [Reveal::Question, Reveal::Ratios, Reveal::Ratios]
    );
}

#[test]
fn a_pivot_tried_anyway_is_shown_broken_and_solving_backs_out_of_it() {
    let mut session = play(REDDY_MIKKS, Method::Auto, "enter x1, leave s2, anyway");
    assert_eq!(session.state().task, Task::Broken);
    while session.give_move() {}
    assert_eq!(session.state().value().constant.to_string(), "21");
    assert_eq!(play(REDDY_MIKKS, Method::Auto, "enter x1, leave s4").verdict().unwrap().reason.anyway, None);
}

#[test]
fn redo_waits_until_another_move_is_made() {
    assert!(play(REDDY_MIKKS, Method::Auto, "next, next, undo, undo, enter x1").screen().controls.can_redo);
    assert!(!play(REDDY_MIKKS, Method::Auto, "next, next, undo, undo, enter x2").screen().controls.can_redo);
    assert_eq!(play(REDDY_MIKKS, Method::Auto, "enter x2, enter x1").history().moves, [Move::Enter(Column(0))]);
}

#[test]
fn winstons_way_keeps_a_zero_artificial_basic() {
    let text = "max 40x1 + 10x2 + 0x3 + 0x4 + 7x5 + 14x6; x1 - x2 + 2x5 = 0; -2x1 + x2 - 2x5 = 0; x1 + x3 + x5 - x6 = 3; 2x2 + x3 + x4 + 2x5 + x6 = 4";
    let mut session = play(text, Method::TwoPhase, "next, next, optimal, keep");
    let state = session.state();
    let names: Vec<&str> = state.columns().map(|column| state.form[column].name.as_str()).collect();
    assert_eq!(names, ["x2", "x3", "x4", "x5", "x6", "a1", "a2"]);
    while session.give_move() {}
    assert_eq!(session.state().value().constant.to_string(), "7");
}

fn actions() -> impl Strategy<Value = Action> {
    let ending = prop::sample::select(vec![Ending::Optimal, Ending::Unbounded, Ending::Infeasible]);
    let plain = [Action::Hint, Action::Next, Action::Undo, Action::Redo, Action::Forward, Action::Back];
    prop_oneof![
        3 => (0..9_usize).prop_map(|j| Action::attempt(&Move::Enter(Column(j)))),
        3 => (0..5_usize).prop_map(|i| Action::attempt(&Move::Leave(Row(i)))),
        1 => (0..5_usize, 0..9_usize).prop_map(|(i, j)| Action::attempt(&Move::Pivot(Row(i), Column(j)))),
        1 => ending.prop_map(|ending| Action::attempt(&Move::Declare(ending))),
        1 => Just(Action::attempt(&Move::KeepArtificials)),
        1 => (0..9_usize).prop_map(Action::GoTo),
        8 => prop::sample::select(plain.to_vec()),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_random_student_is_always_answered_and_ends_certified(
        model in models(1..=3),
        (method, rule) in (prop::sample::select(Method::ALL), prop::sample::select(Rule::ALL)),
        script in prop::collection::vec((actions(), prop::sample::select(Layout::ALL), any::<bool>()), 0..30),
    ) {
        let Some(lesson) = simplex_lesson(&model, &options(method, rule)) else { return Ok(()) };
        let start = Session::new(lesson);
        let mut session = start.clone();
        for (action, layout, on) in script {
            let style = Switch::ALL.iter().fold(Style::of(layout), |style, &switch| style.with(switch, on));
            let level = if on { Level::Watch } else { Level::Choose };
            session.resume(&session.progress().clone(), Settings { style, level, ..Settings::default() });
            session.act(&action);
            let screen = session.screen();
            prop_assert!(screen.last_move.grade.is_none() || screen.message.grade.is_none());
            prop_assert!(!screen.message.words.is_empty());
            let table = screen.board.unwrap().table.unwrap();
            prop_assert!(table.head.iter().chain(&table.rows).all(|row| row.len() == table.rows[0].len()));
        }
        prop_assert_eq!(start.resumed(session.progress(), session.settings()).screen(), session.screen());

        while session.give_move() {}
        let outcome = session.state().outcome();
        prop_assert_eq!(outcome.map(|outcome| certify(&model, &outcome)), Some(Ok(())), "{:?}", session.progress());
        let worked = text::blocks(&session.document(), Numerals::Fractions);
        prop_assert!(worked.contains("Result"));
    }
}
