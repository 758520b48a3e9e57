//! The level "All by hand": what is asked when, and how the tries are counted.

mod common;

use common::{BEVCO, REDDY_MIKKS, linked, model, open_in_view, options, press, simplex_lesson};
use expect_test::{Expect, expect};
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::by_hand::words::Blanks;
use pivotlab::lessons::by_hand::{ByHandLesson, DueWork};
use pivotlab::lessons::practice::words::summary;
use pivotlab::lessons::practice::{Difficulty, PracticeSummary, Recipe, Topic};
use pivotlab::lessons::{Action, BoardInput, FieldKey, Grade, Input, Level, Session, SharedSession};
use pivotlab::notation::{Layout, Numerals, Style, Switch};
use pivotlab::saved::{LessonId, Practice, SavedLesson, Tab, file, link};
use pivotlab::simplex::{Move, Run};
use pivotlab::{Method, Rule};
use proptest::prelude::*;

/// At the first constraint of the standard form.
fn from_the_start(text: &str, method: Method) -> SharedSession {
    let pivots = simplex_lesson(&model(text), &options(method, Rule::Dantzig)).unwrap();
    Session::shared(ByHandLesson { pivots, style: Style::default() })
}

fn at_first_tableau(text: &str, options: &str) -> SharedSession {
    open_in_view(&linked(text, &format!("level=hand&{options}"))).unwrap()
}

fn question(session: &SharedSession) -> String {
    session.screen().question.to_string()
}

/// Types each entry in the blank that has the focus, and presses Enter.
fn type_in(session: &SharedSession, entries: &[&str]) -> SharedSession {
    let mut session = session.clone();
    for entry in entries {
        let BoardInput::Blanks { focus, .. } = session.screen().board.unwrap().input else { panic!("no blanks") };
        let input = Input::Field { index: focus, text: (*entry).to_owned(), key: Some(FieldKey::Enter) };
        session = session.after(&Action::Input(input));
    }
    session
}

#[test]
fn a_link_opens_on_the_first_tableau_and_the_standard_form_is_a_step_back() {
    let session = at_first_tableau(REDDY_MIKKS, "view=simplex");
    assert_eq!(question(&session), "Which variable enters?");
    let first_chip = |session: &SharedSession| session.after(&session.screen().steps.links[0].action).screen();
    assert_eq!(first_chip(&session).question.to_string(), "Build the standard form. What does (1) get?");
    assert!(first_chip(&session).steps.links.is_empty(), "the rail would give the first tableau away");

    let page = first_chip(&press(&session, &["Enter x1"])).preamble;
    assert_eq!(page.unwrap().title.to_string(), "Standard form", "once a move rests on it, it is only read");
}

#[track_caller]
fn check_questions(text: &str, method: Method, expected: Expect) {
    let mut session = from_the_start(text, method);
    let mut asked = vec![question(&session)];
    while !session.is_finished() {
        session = session.after(&Action::Next);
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
        Phase I. Which variable leaves?
        x replaces a1. Work out the next tableau.
        Phase I. Which variable enters?
        Substitute x out of the z row.
        Phase II. Which variable enters?
        y enters. Work out the ratios.
        Phase II. Which variable leaves?
        y replaces x. Work out the next tableau.
        Phase II. Which variable enters?
        e1 enters. Work out the ratios.
        Phase II. Which variable leaves?
        e1 replaces s2. Work out the next tableau.
        Phase II. Which variable enters?
        Optimal: z = 6"#]],
    );
    check_questions(
        "min 2x + y; x + y >= 3",
        Method::RevisedDual,
        expect![[r#"
            Build the standard form. What does (1) get?
            Work out the prices y = c_B B⁻¹.
            Work out z_j − c_j for each nonbasic variable.
            Which variable leaves?
            s1 leaves. Work out its row.
            s1 leaves. Work out the ratios.
            Which variable enters?
            y replaces s1. Work out the new B⁻¹.
            Work out z_j − c_j for each nonbasic variable.
            Which variable leaves?
            Optimal: z = 3"#]],
    );
}

#[test]
fn a_chosen_pivot_waits_for_its_tableau() {
    let held = press(&at_first_tableau(REDDY_MIKKS, "view=simplex"), &["Enter x1", "Next step", "Leave s1"]);
    assert_eq!(question(&held), "x1 replaces s1. Work out the next tableau.");
    assert_eq!(held.progress().all_moves::<Move>().len(), 1, "no other view may have the pivot yet");
    assert_eq!(question(&press(&held, &["Undo"])), "Which variable leaves?");
}

#[test]
fn a_wrong_blank_keeps_the_focus_and_the_last_right_one_goes_on() {
    let ratios = press(&at_first_tableau("max 3x + 2y; x + y <= 4; 2x + y <= 6", "view=simplex"), &["Enter x"]);
    let wrong = type_in(&ratios, &["4", "1/3"]).screen();
    assert_eq!(wrong.message.grade, Some(Grade::Wrong));
    assert!(wrong.message.words.to_string().contains("upside down"));
    assert_eq!(wrong.board.unwrap().input, BoardInput::Blanks { focus: 1, has_m: false });

    let done = type_in(&ratios, &["4", "1/3", "3"]);
    assert_eq!(question(&done), "Which variable leaves?");
    assert_eq!(done.screen().last_move.grade, Some(Grade::Right));
    assert_eq!(question(&press(&type_in(&ratios, &["4"]), &["Fill this cell"])), question(&done));
}

#[test]
fn the_levels_share_one_list_of_pivots() {
    let mut saved = linked(REDDY_MIKKS, "level=hand");
    let by_hand = press(&open_in_view(&saved).unwrap(), &["Enter x2", "Next step", "Leave s3", "Next step"]);
    saved.history = by_hand.progress().clone();
    saved.level = Level::Choose;
    let choosing = open_in_view(&saved).unwrap();
    assert_eq!(choosing.tableau(), by_hand.tableau());

    saved.history = press(&choosing, &["Enter x1"]).progress().clone();
    saved.level = Level::Hand;
    assert_eq!(question(&open_in_view(&saved).unwrap()), "x1 enters. Work out the ratios.");
}

#[test]
fn a_tableau_too_large_for_paper_is_worked_by_pivotlab() {
    let rows: String = (1..=11).map(|k| format!("; {k}x + y <= {}", k + 20)).collect();
    let session = press(&at_first_tableau(&format!("max x + y{rows}"), "view=simplex"), &["Enter x"]);
    assert_eq!(question(&session), "Which variable leaves?");
}

#[test]
fn only_the_first_try_at_a_question_counts_and_each_mistake_once() {
    let session = press(&at_first_tableau(BEVCO, "method=big-m"), &["Leave s1", "Enter e2", "Enter e2", "Enter x2"]);
    // A rounded entry is no mistake, and a given answer is no try.
    let session =
        press(&type_in(&session, &["16", "6.7", "20/3", "10"]), &["Leave s1", "Next step", "Undo", "Leave a2"]);
    let session = press(&session, &["Fill this row", "Next step"]);
    let mut record = PracticeSummary::default();
    record.count(Topic::BigM, &session.progress().record, 0);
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
    let saved = SavedLesson { level: Level::Hand, ..file::read(saved).unwrap().lesson.unwrap() };
    let session = common::open(&saved, LessonId::PracticePivots).unwrap();
    assert_eq!(question(&session), "x2 replaces s1. Work out the next tableau.");
}

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn by_hand_any_model_takes_the_methods_own_path_and_its_answers_are_accepted(
        model in common::models(1..=3),
        method in prop::sample::select(Method::ALL),
        layout in prop::sample::select(Layout::ALL),
        switch in prop::sample::select(Switch::ALL),
    ) {
        let Ok(run) = Run::solved(&model, &options(method, Rule::Dantzig)) else { return Ok(()) };
        let style = Style::of(layout).with(switch, true);
        let pivots = simplex_lesson(&model, &options(method, Rule::Dantzig)).unwrap();
        let mut session = Session::new(ByHandLesson { pivots, style });
        loop {
            if let Some(DueWork::Arithmetic(exercise)) = session.state().due_work() {
                let blanks = Blanks::new(*exercise, style);
                let answers: Vec<String> = (0..blanks.blanks.len()).map(|k| blanks.answer(k)).collect();
                prop_assert!(!answers.is_empty(), "{}", blanks.question());
                prop_assert_eq!(blanks.next_unfinished(None, &answers), None);
                for (k, answer) in answers.iter().enumerate() {
                    let given = blanks.given(k).to_string();
                    prop_assert!(answer == "–" || given.ends_with(&format!("= {answer}.")), "{}", given);
                }
            }
            if !session.give_move() {
                break;
            }
        }
        prop_assert_eq!(session.progress().all_moves::<Move>(), run.moves());
        prop_assert_eq!(&session.state().engine, run.last());
    }
}
