//! The built-in course, and the two lessons that it begins with.

use expect_test::expect;
use pivotlab::figure::{Gesture, GesturePhase, Target};
use pivotlab::lessons::{Action, FieldKey, Grade, Input, Level, SharedSession};
use pivotlab::sets::{SetItem, SetProblem, learn};

use crate::common::press;
use crate::{PAINT, all_problems, item, start};

#[test]
fn every_chapter_is_short_and_ends_with_a_problem_to_do_alone() {
    let set = learn::set();
    assert_eq!(set.chapters().len(), 14);
    for chapter in set.chapters() {
        let items = &set.items[chapter];
        assert!(items.len() <= 3 && items.last().unwrap().limits.withholds_answers, "{}", items[0].chapter);
        assert!(items.iter().all(|item| (1..=95).contains(&item.note.split(' ').count())), "{}", items[0].chapter);
    }
}

#[test]
fn every_chapter_example_and_topic_can_be_walked_to_its_end_at_every_level() {
    for item in all_problems() {
        for level in [Level::Watch, Level::Choose, Level::Hand] {
            let mut item = SetItem { level, ..item.clone() };
            item.limits.withholds_answers = false;
            let problem = SetProblem::open(&item, 0).unwrap_or_else(|why| panic!("{}: {why}", item.title));
            for &id in &problem.lessons {
                let end = problem.session(id).unwrap().solved_while(&|| true);
                assert!(end.is_finished() && !end.screen().question.is_empty(), "{}", item.title);
            }
        }
    }
}

/// The conclusions in `assets/learn.txt` speak of these.
#[test]
fn each_step_ends_as_its_text_says() {
    let ending = |mut item: SetItem| {
        item.limits.withholds_answers = false;
        let problem = SetProblem::open(&item, 0).ok()?;
        let screen = problem.session(*problem.lessons.first()?)?.solved_while(&|| true).screen();
        Some(format!("{}: {} / {}\n", item.title, screen.last_move.words, screen.question))
    };
    let endings: String = learn::set().items.into_iter().filter(|item| !item.is_note()).filter_map(ending).collect();
    expect_test::expect_file!["learn-endings.txt"].assert_eq(&endings);
}

/// Types each answer in turn, and lists what the coach says to it.
fn dialogue(mut session: SharedSession, answers: &[&[&str]]) -> String {
    let mut said = Vec::new();
    for texts in answers {
        for (index, text) in texts.iter().enumerate() {
            let key = (index + 1 == texts.len()).then_some(FieldKey::Enter);
            session = session.after(&Action::Input(Input::Field { index, text: (*text).to_owned(), key }));
        }
        let screen = session.screen();
        said.push(
            if screen.message.grade == Some(Grade::Wrong) { screen.message } else { screen.last_move }
                .words
                .to_string(),
        );
    }
    assert!(session.is_finished());
    said.join("\n")
}

#[test]
fn a_plan_is_judged_by_what_it_breaks_and_earns() {
    let plan = |question: &str, answers: &[&[&str]]| dialogue(start(&item(&[question], PAINT)), answers);
    expect![[r#"
        Not yet. Type a number in each box, such as 3 or 1.5.
        Not yet. This plan is not allowed. It breaks (1) 6x1 + 4x2 ≤ 24: the left side is 6 × 4 + 4 × 2 = 32.
        Not yet. This plan is allowed, but both variables must be above 0.
        Right. (1.5, 1) meets every constraint, so it is feasible. It gives z = 11.5.
        Not yet. This plan meets every numbered constraint. Move the point further.
        Right. (1, 3) is infeasible. It breaks (2) x1 + 2x2 ≤ 6: the left side is 1 × 1 + 2 × 3 = 7."#]]
    .assert_eq(&plan(
        "Open: graph plan",
        &[&["x", "1"], &["4", "2"], &["2", "0"], &["1.5", "1"], &["-1", "1"], &["1", "3"]],
    ));
    expect![[r#"
        Not yet. This plan has z = 20, but part of the region lies beyond the dashed line. Move the point there.
        Right. (3, 1.5) gives z = 21. No part of the region lies beyond its dashed line."#]]
    .assert_eq(&plan("Open: graph best-plan", &[&["4", "0"], &["3", "3/2"]]));
    expect![[r#"
        Not yet. Here s1 = 14, so some of (1) is still unused.
        Right. (4, 0) lies on (1), so nothing is left of it.
        Not yet. Only the slack of (1) is 0 here.
        Right. (3, 1.5) is the corner where (1) and (2) meet."#]]
    .assert_eq(&plan("Open: graph slacks", &[&["1", "1"], &["4", "0"], &["4", "0"], &["3", "1.5"]]));
}

#[test]
fn the_first_tableau_explains_the_change_of_sign() {
    let answers: &[&[&str]] = &[
        &["5", "4"],
        &["-5", "-4"],
        &["-5", "-4", "1", "0", "0"],
        &["-5", "-4", "0", "0", "0"],
        &["6", "4", "0", "0", "24"],
        &["6", "4", "1", "0", "24"],
        &["1", "2", "0", "1", "6"],
    ];
    expect![[r#"
        Not yet. To take 5x1 off the right side, subtract it from both sides. So it changes its sign.
        Right. z − 5x1 − 4x2 = 0 says the same as the objective.
        Not yet. s1 is not in z − 5x1 − 4x2 = 0. A variable that is missing has 0.
        Right. The row holds the numbers of z − 5x1 − 4x2 = 0.
        Not yet. In 6x1 + 4x2 + s1 = 24, s1 has no number before it. So its number is 1, or −1 after a minus sign.
        Right. The row holds the numbers of 6x1 + 4x2 + s1 = 24.
        Right. The row holds the numbers of x1 + 2x2 + s2 = 6."#]]
    .assert_eq(&dialogue(start(&item(&["Open: ask first-tableau"], PAINT)), answers));
}

#[test]
fn withheld_help_is_neither_offered_nor_given() {
    let start = start(&item(&["Hints: no", "Solve all: no"], PAINT));
    let screen = start.screen();
    assert!(screen.answers.buttons.is_empty() && screen.controls.hides_next && screen.controls.hides_solve_all);
    let target = Some(Target::Point(vec![4.into(), 0.into()]));
    let click =
        Gesture { phase: GesturePhase::Click, at: [4.0, 0.0], moved: [0.0; 2], target, viewport: Default::default() };
    let corner = Action::Input(Input::Gesture(click));
    assert_eq!(crate::start(&item(&[], PAINT)).after(&corner).progress().cursor, 2);
    for action in [corner, Action::Hint, Action::Next, Action::GoTo(4), Action::Forward] {
        assert_eq!(start.after(&action).progress(), start.progress(), "{action:?}");
    }
    assert!(press(&start, &["Enter x1", "Leave s1", "Enter x2", "Leave s2", "Optimal"]).is_finished());
}

#[test]
fn without_answers_next_step_still_passes_a_step_that_asks_nothing() {
    let sides = press(&start(&item(&["Open: graph", "Solve all: no"], PAINT)), &["Below", "Below"]);
    assert!(!sides.screen().controls.hides_next);
    let slide = sides.solved_while(&|| true);
    assert!(slide.screen().controls.hides_next && !slide.is_finished());
}

#[test]
fn a_problem_can_end_after_its_first_pivot() {
    let end = press(&start(&item(&["Moves: 2"], PAINT)), &["Enter x1", "Leave s1"]);
    let screen = end.screen();
    assert!(end.is_finished() && screen.answers == Default::default());
    assert_eq!(screen.question.to_string(), "That is all for this problem.");
    assert_eq!(end.after(&Action::Next).progress().cursor, 2);
}
