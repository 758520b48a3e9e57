//! What every kind of lesson does alike. A new kind needs only a line in `LESSONS`.

mod common;

use std::collections::BTreeSet;

use common::{BEVCO, REDDY_MIKKS, TOYCO, in_view, linked, offered, open, press};
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::practice::{PracticeSummary, Topic};
use pivotlab::lessons::{Action, Event, Grade, Panel, Screen, SharedSession};
use pivotlab::notation::Block;
use pivotlab::saved::{LessonId, SavedLesson, file, link};
use pivotlab::workspace::Export;
use proptest::prelude::*;

const PARAMETRIC: &str =
    "parameter t >= 0; max (3 - 6t)x1 + (2 - 2t)x2 + (5 + 5t)x3; x1 + 2x2 + x3 <= 40; 3x1 + 2x3 <= 60; x1 + 4x2 <= 30";
const TELFA: &str = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; x1, x2 integer";
const DIET: &str = "min 3x1 + 2x2; 3x1 + x2 >= 3; 4x1 + 3x2 >= 6; x1 + x2 <= 3";

/// A model, and the options of the link that opens the lesson. Options with a space are a set's
/// question. A model after ` then ` is a what-if change.
const LESSONS: &[(&str, &str)] = &[
    (REDDY_MIKKS, "view=simplex"),
    (BEVCO, "method=two-phase&level=watch"),
    (DIET, "method=revised-dual"),
    (TOYCO, "view=graph"),
    (BEVCO, "method=big-m&level=hand"),
    (REDDY_MIKKS, "view=graph"),
    (REDDY_MIKKS, "method=karmarkar"),
    (TOYCO, "method=karmarkar&view=graph"),
    ("max 3x + 2y; x + y <= 4; x <= 3 then max 3x + 2y; x + y <= 2; x <= 3", "analysis=what-if"),
    (BEVCO, "analysis=dual&present=1"),
    (PARAMETRIC, "analysis=parametric"),
    (include_str!("../assets/stories/stools-and-benches.txt"), "view=formulate"),
    (BEVCO, "ask=dual"),
    (REDDY_MIKKS, "ask=point"),
    (DIET, "ask=certificate"),
    (REDDY_MIKKS, "ask=ranges"),
    (DIET, "ask=basic-solutions"),
    (TOYCO, "ask=rebuild"),
    (REDDY_MIKKS, "ask=letters"),
    (REDDY_MIKKS, "ask=first-tableau"),
    (REDDY_MIKKS, "operations=1&layout=cj"),
    (REDDY_MIKKS, "graph slacks"),
    (TELFA, "view=integer"),
    (TELFA, "view=integer&level=hand"),
    (TELFA, "integer=cuts"),
    (TELFA, "integer=cuts&level=hand"),
    (include_str!("../assets/examples/first-loop.txt"), "start=vogel"),
    (include_str!("../assets/examples/first-loop.txt"), "pricing=stepping-stone"),
    (include_str!("../assets/examples/no-route.txt"), "start=vogel&level=hand"),
    (include_str!("../assets/examples/covering-lines.txt"), "level=watch"),
    (include_str!("../assets/examples/most-profit.txt"), "level=hand"),
    (include_str!("../assets/examples/lower-envelope.txt"), "level=hand"),
    (include_str!("../assets/examples/game-by-lp.txt"), "view=table"),
    (REDDY_MIKKS, "topic=transportation&difficulty=hard"),
    (REDDY_MIKKS, "topic=assignment&level=hand"),
    (REDDY_MIKKS, "topic=game&difficulty=medium"),
    (REDDY_MIKKS, "topic=branch-and-bound&difficulty=hard"),
    (REDDY_MIKKS, "topic=cuts&difficulty=medium"),
    (REDDY_MIKKS, "topic=formulate"),
    (REDDY_MIKKS, "topic=test-point"),
    (REDDY_MIKKS, "topic=letters&difficulty=hard"),
    (REDDY_MIKKS, "topic=from-tableau&level=hand"),
    (REDDY_MIKKS, "topic=primal"),
    (REDDY_MIKKS, "topic=dual&level=hand"),
    (REDDY_MIKKS, "topic=graphical"),
    (REDDY_MIKKS, "topic=sensitivity"),
    (REDDY_MIKKS, "topic=post-optimal"),
    (REDDY_MIKKS, "topic=leaving"),
    (REDDY_MIKKS, "topic=finished"),
];

struct Case {
    name: String,
    id: LessonId,
    saved: SavedLesson,
    start: SharedSession,
}

impl Case {
    fn new(&(text, options): &(&str, &str)) -> Self {
        let mut saved = linked(text, options);
        if let Some((before, after)) = text.split_once(" then ") {
            saved = SavedLesson::what_if(before, after);
        }
        if options.contains(' ') {
            saved.open_question(options).unwrap();
        }
        let id = in_view(&saved).unwrap();
        let start = open(&saved, id).unwrap().after(&Action::GoTo(0));
        Self { name: format!("{id} ({options})"), id, saved, start }
    }

    /// The session at the start, and after each press of Next step.
    fn steps(&self) -> Vec<SharedSession> {
        let next = |session: &SharedSession| (!session.is_finished()).then(|| session.after(&Action::Next));
        std::iter::successors(Some(self.start.clone()), next).take(500).collect()
    }

    /// The screens of the session when it has been through a file, and through a link.
    fn reopened(&self, session: &SharedSession) -> [Screen; 2] {
        let mut saved = self.saved.clone();
        *saved.progress_mut(self.id) = session.progress().clone();
        [file::read(&file::write(&saved)), link::read(&link::write(&saved))].map(|opened| {
            let opened = opened.unwrap();
            assert_eq!(opened.error, None);
            open(&opened.lesson.unwrap(), self.id).unwrap().screen()
        })
    }

    fn export(&self, session: &SharedSession) -> Export {
        Export::of(&self.saved, &pivotlab::read(&self.saved.text).unwrap(), Some(session.clone()), None, None).unwrap()
    }
}

/// The screen without what Redo adds to it.
fn without_redo(session: &SharedSession) -> Screen {
    let mut screen = session.screen();
    screen.controls.can_redo = false;
    screen.steps.links.clear();
    screen
}

/// The same state, with no reveal and no reply from the coach.
fn settled(session: &SharedSession) -> SharedSession {
    session.after(&Action::GoTo(session.progress().cursor))
}

#[test]
fn every_kind_of_lesson_keeps_the_same_promises() {
    let cases: Vec<Case> = LESSONS.iter().map(Case::new).collect();
    let covered: BTreeSet<LessonId> = cases.iter().map(|case| case.id).collect();
    assert_eq!(covered, LessonId::ALL.iter().copied().collect(), "each lesson needs a case");
    for case in &cases {
        next_step_reaches_the_end(case);
        undo_and_redo_are_inverses(case);
        saving_and_loading_restore_the_screen(case);
        back_undoes_forward(case);
        the_export_follows_the_moves(case);
    }
}

fn next_step_reaches_the_end(case: &Case) {
    let steps = case.steps();
    let end = &steps[steps.len() - 1];
    assert!(steps.len() > 1 && end.screen().controls.is_finished, "{}", case.name);
    for session in &steps {
        let screen = session.screen();
        let is_silent = screen.last_move.words.is_empty() && screen.message.words.is_empty();
        assert!(!screen.question.is_empty() && !is_silent, "{}", case.name);
    }
    // With no time, each slice of Solve all still makes one move.
    let sliced = (1..steps.len()).fold(case.start.clone(), |session, _| session.solved_while(&|| false));
    assert_eq!(
        [sliced.screen(), case.start.solved_while(&|| true).screen()],
        [end.screen(), end.screen()],
        "{}",
        case.name
    );
}

fn undo_and_redo_are_inverses(case: &Case) {
    let steps = case.steps();
    let mut session = settled(&steps[steps.len() - 1]);
    for earlier in steps.iter().rev().skip(1) {
        let undone = session.after(&Action::Undo);
        assert_eq!(without_redo(&undone), without_redo(&settled(earlier)), "{}", case.name);
        assert_eq!(undone.after(&Action::Redo).screen(), session.screen(), "{}", case.name);
        session = undone;
    }
    assert!(!session.screen().controls.can_undo && session.screen().controls.can_redo, "{}", case.name);
}

fn saving_and_loading_restore_the_screen(case: &Case) {
    let steps = case.steps();
    for step in steps.iter().take(8).chain(steps.last()) {
        for session in
            [step.clone(), step.after(&Action::Hint), step.after(&Action::Forward), step.after(&Action::Back)]
        {
            assert_eq!(case.reopened(&session), [session.screen(), session.screen()], "{}", case.name);
        }
    }
}

fn back_undoes_forward(case: &Case) {
    // The remote is there only while presenting.
    let presenting = SavedLesson { present: true, ..case.saved.clone() };
    let mut session = open(&presenting, case.id).unwrap();
    while !session.is_finished() {
        let next = session.after(&Action::Forward);
        assert_ne!(without_redo(&next), without_redo(&session), "{}: a press must show something", case.name);
        assert_eq!(without_redo(&next.after(&Action::Back)), without_redo(&session), "{}", case.name);
        session = next;
    }
}

fn the_export_follows_the_moves(case: &Case) {
    let steps = case.steps();
    let documents: Vec<Vec<Block>> = steps.iter().map(|session| case.export(session).document()).collect();
    let (first, last) = (&documents[0], &documents[steps.len() - 1]);
    assert_ne!(first, last, "{}", case.name);
    for (session, document) in steps.iter().skip(1).zip(&documents) {
        assert_eq!(&case.export(&session.after(&Action::Undo)).document(), document, "{}", case.name);
    }
    // A story's model is kept back from exports too.
    let finished = case.export(&case.start).finished(&|| true).map(|export| export.document());
    assert_eq!(finished.as_ref(), (!case.saved.hides_model).then_some(last), "{}", case.name);
}

#[test]
fn an_export_has_the_students_own_pivots_and_not_the_rules() {
    let case = Case::new(&LESSONS[0]);
    let session = press(&case.start, &["Enter x2", "Leave s3"]);
    let text = |export: Export| text::blocks(&export.document(), Default::default());
    let so_far = text(case.export(&session));
    assert!(so_far.contains("We move to (0, 1)") && !so_far.contains("Result"));
    assert!(text(case.export(&session).finished(&|| true).unwrap()).contains("Iteration 4"));
}

#[test]
fn the_finished_export_of_a_post_optimal_problem_has_its_repair() {
    let case = Case::new(&(REDDY_MIKKS, "topic=post-optimal&seed=1"));
    let document = case.export(&case.start).finished(&|| true).unwrap().document();
    assert!(pivotlab::export::text::blocks(&document, Default::default()).contains("z = 40/3"));
}

#[test]
fn a_try_after_a_hint_is_not_counted_as_right_first_time() {
    let start = Case::new(&(REDDY_MIKKS, "topic=entering&seed=1")).start;
    let asked = |names: &[&str]| {
        let mut summary = PracticeSummary::default();
        summary.count(Topic::Entering, &press(&start, names).progress().record, 0);
        summary.topics.len()
    };
    assert_eq!([asked(&["Enter x1"]), asked(&["Hint", "Enter x1"])], [1, 0]);
}

#[test]
fn the_opening_picture_invites_a_click_on_a_corner() {
    let Panel::Region(region) = Case::new(&LESSONS[0]).start.screen().panels.remove(0) else { panic!("no region") };
    assert!(region.caption.to_string().ends_with("click a corner to go there."), "{}", region.caption);
}

#[test]
fn the_record_keeps_wrong_attempts_hints_and_given_moves_through_undo() {
    let case = Case::new(&LESSONS[0]);
    let session = press(&case.start, &["Enter s1", "Hint", "Enter x1"]).solved_while(&|| true);
    let session = press(&session, &["Undo", "Undo"]);
    let describe = |event: &Event| match event {
        Event::Attempt { grade, .. } => grade.to_string(),
        Event::Hint => "hint".to_owned(),
        Event::Given(count) => format!("{count} given"),
        other => format!("{other:?}"),
    };
    let entries = session.progress().record.entries().iter();
    let told: Vec<String> = entries.map(|entry| format!("{}: {}", entry.cursor, describe(&entry.event))).collect();
    assert_eq!(told, ["0: wrong", "0: hint", "0: right", "1: 4 given"]);

    let shared = SavedLesson { history: session.progress().clone(), ..case.saved }.without_attempts();
    assert!(shared.history.record.entries().is_empty() && shared.history.cursor == 3);
}

#[test]
fn a_parametric_pivot_has_hints_and_a_wrong_choice_changes_nothing() {
    let start = Case::new(&(PARAMETRIC, "analysis=parametric")).start;
    let wrong = press(&start, &["Enter x1"]).screen();
    assert_eq!((wrong.message.grade, wrong.question), (Some(Grade::Wrong), start.screen().question));
    let mut session = start;
    let mut hints = Vec::new();
    for name in ["Hint", "Hint", "Hint", "Enter s1", "Hint", "Hint", "Hint"] {
        session = press(&session, &[name]);
        hints.push(session.screen().message.words.to_string());
    }
    expect_test::expect![[r#"
        The rule. A variable can enter if its entry in the z row is negative just above t = 1.
        Where to look. Find the sign of each entry of the z row just above t = 1.
        The answer. s1 enters.
        Click the row with the smallest ratio just above t = 1.
        The rule. In each row with a positive entry in that column, divide the right side by the entry. The variable with the smallest ratio leaves.
        Where to look. There is only one ratio: 10 for x2.
        The answer. x2 leaves."#]]
    .assert_eq(&hints.join("\n"));
}

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn whatever_a_student_does_is_saved_and_can_be_finished(
        lesson in prop::sample::select(LESSONS),
        choices in prop::collection::vec(any::<prop::sample::Index>(), 1..25),
    ) {
        let case = Case::new(&lesson);
        let mut session = case.start.clone();
        for choice in choices {
            session = session.after(choice.get(&offered(&session.screen())));
        }
        prop_assert_eq!(case.reopened(&session), [session.screen(), session.screen()]);
        prop_assert!(session.solved_while(&|| true).is_finished());
    }
}
