//! The level "All by hand": what is asked when, and how the tries are counted.

mod common;

use common::{BEVCO, REDDY_MIKKS, model, options};
use expect_test::{Expect, expect};
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::by_hand::words::{Blanks, form};
use pivotlab::lessons::by_hand::{ArithmeticSlip, Exercise, Work};
use pivotlab::lessons::practice::words::summary;
use pivotlab::lessons::practice::{Difficulty, PracticeSummary, Problem, Recipe, Round, Topic, Try};
use pivotlab::lessons::simplex::{Action, Session, coach};
use pivotlab::notation::{Layout, Numerals, Style, TableauNotation};
use pivotlab::saved::{Level, Practice, SavedLesson, Tab, file, link};
use pivotlab::simplex::{Column, Move, Row, Run, State};
use pivotlab::{Method, Rule};
use proptest::prelude::*;

fn start(text: &str, method: Method) -> State {
    State::start(&model(text), &options(method, Rule::Dantzig)).unwrap()
}

fn question(session: &Session) -> String {
    match session.work(true) {
        Some(Work::Form(constraint)) => form::question(constraint),
        Some(Work::Sums(exercise)) => Blanks::new(*exercise, Style::default()).question(),
        None => coach::question(&TableauNotation::new(session.state(), Style::default())),
    }
    .to_string()
}

/// Hands back whatever is asked, and says whether anything was.
fn hand_back(session: &mut Session) -> bool {
    match session.work(true) {
        Some(work) => session.finish(&work, false),
        None if session.can_advance() => session.act_by_hand(Action::Next),
        None => return false,
    }
    true
}

#[test]
fn a_link_opens_on_the_first_tableau_and_the_standard_form_is_a_step_back() {
    let lesson = link::read("lp=max x; x <= 1&level=hand").unwrap().lesson.unwrap();
    let mut session = Session::new(start(REDDY_MIKKS, Method::Auto));
    session.resume(&lesson.history);
    assert_eq!(question(&session), "Which variable enters?");
    session.act_by_hand(Action::Undo);
    assert_eq!(session.work(true), Some(Work::Form(3)));
    assert!(session.begin_by_hand());
    assert_eq!(session.work(true), Some(Work::Form(0)));

    session.act(Action::Next);
    assert!(!session.begin_by_hand());
}

#[track_caller]
fn check_questions(text: &str, method: Method, expected: Expect) {
    let mut session = Session::new(start(text, method));
    let mut asked = vec![question(&session)];
    while hand_back(&mut session) {
        asked.push(question(&session));
    }
    expected.assert_eq(&asked.join("\n"));
}

#[test]
fn every_part_of_the_work_is_asked_for_in_turn() {
    check_questions(
        "max x + 2y; x + y >= 1; x + y <= 3",
        Method::TwoPhase,
        expect![[r#"
        Build the standard form. What does (1) get?
        Build the standard form. What does (2) get?
        Substitute a1 out of the w row.
        Phase I. Which variable enters?
        x enters. Work out the ratios.
        x enters. Which variable leaves?
        x replaces a1. Work out the next tableau.
        Phase I. Which variable enters?
        Substitute x out of the z row.
        Phase II. Which variable enters?
        y enters. Work out the ratios.
        y enters. Which variable leaves?
        y replaces x. Work out the next tableau.
        Phase II. Which variable enters?
        e1 enters. Work out the ratios.
        e1 enters. Which variable leaves?
        e1 replaces s2. Work out the next tableau.
        Phase II. Which variable enters?
        Optimal: z = 6"#]],
    );
    check_questions(
        "min 2x + y; x + y >= 3",
        Method::RevisedDual,
        expect![[r#"
        Build the standard form. What does (1) get?
        Which variable leaves?
        s1 leaves. Work out the ratios.
        s1 leaves. Which variable enters?
        y replaces s1. Work out the new B⁻¹.
        Which variable leaves?
        Optimal: z = 3"#]],
    );
}

#[test]
fn a_chosen_pivot_waits_for_its_tableau() {
    let mut session = Session::new(start(REDDY_MIKKS, Method::Primal));
    session.act_by_hand(Action::Attempt(Move::Enter(Column(0))));
    hand_back(&mut session);
    session.act_by_hand(Action::Attempt(Move::Leave(Row(0))));
    assert_eq!(
        (session.whole().last().iteration, question(&session).as_str()),
        (0, "x1 replaces s1. Work out the next tableau.")
    );

    let mut reopened = Session::new(start(REDDY_MIKKS, Method::Primal));
    reopened.resume(&session.history());
    assert_eq!(reopened.work(true), session.work(true));
    reopened.act_by_hand(Action::Undo);
    assert_eq!(question(&reopened), "x1 enters. Which variable leaves?");

    hand_back(&mut session);
    session.act_by_hand(Action::Undo);
    assert_eq!(session.work(true), None, "looking back asks for nothing again");
}

#[test]
fn a_tableau_too_large_for_paper_is_worked_by_pivotlab() {
    let rows: String = (1..=11).map(|k| format!("; {k}x + y <= {}", k + 20)).collect();
    let mut session = Session::new(start(&format!("max x + y{rows}"), Method::Primal));
    while session.can_advance() {
        assert_eq!(session.work(true), None);
        session.act_by_hand(Action::Next);
    }
}

#[test]
fn only_the_first_try_at_a_question_counts_and_each_mistake_once() {
    let first = start(BEVCO, Method::BigM);
    let chosen = first.after(&Move::Enter(Column(1))).unwrap();
    let tries = [
        Try::choice(&first, &Move::Leave(Row(0))),
        Try::choice(&first, &Move::Enter(Column(3))),
        Try::choice(&first, &Move::Enter(Column(3))),
        Try::choice(&first, &Move::Enter(Column(1))),
        Try::sums(&Exercise::ratios(&chosen).unwrap(), Some(ArithmeticSlip::Rounded)),
        Try::sums(&Exercise::ratios(&chosen).unwrap(), None),
        Try::choice(&chosen, &Move::Leave(Row(0))),
    ];
    let (mut round, mut record) = (Round::default(), PracticeSummary::default());
    tries.into_iter().flatten().for_each(|attempt| round.note(attempt, Topic::BigM, &mut record));
    expect![[r#"
        Topic  Right first time
        -----------------------
        Big-M  1 of 3

        Mistake                                Times
        --------------------------------------------
        The maximising rule on a minimisation  1
        Not the smallest ratio                 1
    "#]]
    .assert_eq(&text::blocks(&summary(&record), Numerals::Fractions));
}

#[test]
fn a_link_to_a_problem_changes_nothing_else_of_the_lesson() {
    let practice = Practice::of(Recipe { topic: Topic::BigM, difficulty: Difficulty::Hard, seed: 42 });
    assert_eq!(practice.link(Level::Hand), "topic=big-m&difficulty=hard&seed=42&level=hand");
    let own = SavedLesson::of("max x; x <= 1");
    let opened = link::read_practice(&format!("#{}&method=dual", practice.link(Level::Hand)), &own).unwrap();
    assert_eq!(opened.lesson, Some(SavedLesson { practice, view: Tab::Practice, level: Level::Hand, ..own.clone() }));
    assert_eq!(link::read_practice("#lp=max x&seed=1", &own), None);
    let warning = link::read_practice("#seed=many", &own).unwrap().warning("link");
    expect!["This link has a “seed” that was left out: “many” is not a whole number from 0 to 4294967295."]
        .assert_eq(&warning.unwrap());
}

#[test]
fn work_by_hand_that_the_first_release_saved_opens_where_it_stood() {
    let saved = r#"{"pivotlab": 1, "text": "max x", "practice": {"recipe": {"topic": "primal", "difficulty": "easy", "seed": 1},
        "history": {"moves": [{"enter": 1}], "cursor": 1, "reveal": "ratios", "hand": {"opening": 2, "held": {"leave": 0}}}}}"#;
    let Practice { recipe, history, .. } = file::read(saved).unwrap().lesson.unwrap().practice;
    let mut session = Session::new(Problem::new(recipe).run.first().clone());
    session.resume(&history);
    assert_eq!(question(&session), "x2 replaces s1. Work out the next tableau.");
}

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn by_hand_any_model_takes_the_methods_own_path_and_its_answers_are_accepted(
        model in common::models(1..=3),
        method in prop::sample::select(Method::ALL),
        layout in prop::sample::select(Layout::ALL),
    ) {
        let Ok(run) = Run::solved(&model, &options(method, Rule::Dantzig)) else { return Ok(()) };
        let (mut session, style) = (Session::new(run.first().clone()), Style { layout, ..Style::default() });
        loop {
            if let Some(Work::Sums(exercise)) = session.work(true) {
                let blanks = Blanks::new(*exercise, style);
                let answers: Vec<String> = (0..blanks.blanks.len()).map(|k| blanks.answer(k)).collect();
                prop_assert!(!answers.is_empty(), "{}", blanks.question());
                prop_assert_eq!(blanks.next_open(None, &answers), None);
                prop_assert!((0..answers.len()).all(|k| !blanks.hint(k).words.is_empty()));
            }
            if !hand_back(&mut session) {
                break;
            }
        }
        prop_assert_eq!(session.run(), &run);
    }
}
