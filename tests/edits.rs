//! What becomes of the moves when the model or the method changes.

mod common;

use std::sync::Arc;

use common::{REDDY_MIKKS, linked, model, open_in_view, press};
use pivotlab::Method;
use pivotlab::lessons::Progress;
use pivotlab::saved::{LessonId, SavedLesson};
use pivotlab::workspace::{ClearedMoves, Restart};

fn with_a_pivot(options: &str) -> SavedLesson {
    let session = press(&open_in_view(&linked(REDDY_MIKKS, "view=simplex")).unwrap(), &["Enter x1", "Leave s1"]);
    SavedLesson { history: session.progress().clone(), ..linked(REDDY_MIKKS, options) }
}

fn edit(cleared: &mut ClearedMoves, lesson: &mut SavedLesson, text: &str) -> Restart {
    let before = lesson.clone();
    text.clone_into(&mut lesson.text);
    cleared.follow_edit(lesson, &model(text), (&before, &Arc::new(model(&before.text))))
}

fn switch(cleared: &mut ClearedMoves, lesson: &mut SavedLesson, method: Method) -> Restart {
    let (before, model) = (lesson.clone(), Arc::new(model(&lesson.text)));
    lesson.options.method = method;
    cleared.restart(lesson, &model, (&before, &model))
}

#[test]
fn an_edit_clears_every_lesson_and_typing_it_back_restores_the_pivots() {
    let (mut cleared, mut lesson) = (ClearedMoves::default(), with_a_pivot("view=simplex"));
    let pivots = lesson.history.clone();
    *lesson.progress_mut(LessonId::Graphical) = Progress::given(2);

    assert_eq!(edit(&mut cleared, &mut lesson, &REDDY_MIKKS.replace("24", "2")), Restart::Cleared);
    assert!(lesson.history == Progress::default() && lesson.progress.is_empty());
    assert_eq!(edit(&mut cleared, &mut lesson, &REDDY_MIKKS.replace("24", "25")), Restart::NothingLost);
    assert_eq!(edit(&mut cleared, &mut lesson, REDDY_MIKKS), Restart::Restored);
    assert_eq!(lesson.history, pivots);
}

#[test]
fn another_method_starts_again_and_leaves_the_graphical_method_alone() {
    let (mut cleared, mut lesson) = (ClearedMoves::default(), with_a_pivot("view=simplex"));
    *lesson.progress_mut(LessonId::Graphical) = Progress::given(2);
    assert_eq!(switch(&mut cleared, &mut lesson, Method::Revised), Restart::Cleared);
    assert_eq!((lesson.history.cursor, lesson.progress(LessonId::Graphical).cursor), (0, 2));
    assert_eq!(switch(&mut cleared, &mut lesson, Method::Auto), Restart::Restored);
    assert_eq!(lesson.history.cursor, 2);
}

#[test]
fn a_what_if_change_keeps_the_pivots_with_the_model_that_they_were_made_on() {
    let mut lesson = with_a_pivot("analysis=what-if");
    let pivots = lesson.history.clone();
    assert_eq!(edit(&mut ClearedMoves::default(), &mut lesson, &REDDY_MIKKS.replace("24", "48")), Restart::NothingLost);
    lesson.undo_change();
    assert_eq!((lesson.text.as_str(), lesson.history), (REDDY_MIKKS, pivots));
}

#[test]
fn karmarkars_lesson_stays_finished_when_its_step_gets_shorter() {
    let mut lesson = linked(REDDY_MIKKS, "method=karmarkar");
    let finished = open_in_view(&lesson).unwrap().solved_while(&|| true);
    *lesson.progress_mut(LessonId::Karmarkar) = finished.progress().clone();
    lesson.set_step_size("1/4".parse().unwrap(), finished.is_finished());
    let longer = open_in_view(&lesson).unwrap();
    assert!(longer.is_finished() && longer.progress().cursor > finished.progress().cursor);
}
