//! Keeps the keyboard's focus somewhere useful as a lesson goes on.

use leptos::prelude::*;
use pivotlab::lessons::{Action, BoardInput, Input};

use crate::app::lessons::LessonHandle;
use crate::platform::keyboard::{focus_first, has_fine_pointer, rescue_focus};
use crate::ui::table::{blank_selector, focus_blank};

/// Takes an action that came from a control, which the action may remove.
pub fn act(lesson: LessonHandle, action: Action) {
    let cursor = || lesson.session.get_untracked().map(|session| session.progress().cursor);
    let had_focus = document().active_element().is_some_and(|active| active.tag_name() != "BODY");
    let cursor_before = cursor();
    lesson.act(&action);
    let is_same_question = cursor() == cursor_before;

    let has_form = lesson.screen.get_untracked().board.as_ref().is_some_and(|board| board.form.is_some());
    // On a touch screen the keyboard would cover the verdict.
    if has_form && !is_same_question && matches!(action, Action::Input(_) | Action::Attempt(_)) && has_fine_pointer() {
        return request_animation_frame(|| focus_first(".answer-form :is(input, textarea)"));
    }
    let input = lesson.screen.get_untracked().board.as_ref().map(|board| board.input).unwrap_or_default();
    let has_tree = lesson.screen.get_untracked().board.as_ref().is_some_and(|board| board.tree.is_some());
    match (input, action) {
        (_, Action::Input(Input::FocusField(_) | Input::Field { key: None, .. })) if is_same_question => {}
        // At once, so that quick typing goes into the right blank.
        (BoardInput::Blanks { focus, .. }, Action::Input(_) | Action::Give(_) | Action::Hint) if is_same_question => {
            focus_blank(focus);
        }
        (BoardInput::Blanks { focus, .. }, Action::Input(_) | Action::Give(_) | Action::Attempt(_) | Action::Next) => {
            request_animation_frame(move || focus_blank(focus));
        }
        (BoardInput::Blanks { focus, .. }, _) => rescue_focus(&blank_selector(focus)),
        // A presenter's arrow keys must stay with the remote.
        _ if !had_focus || lesson.is_presenting() => {}
        (BoardInput::Nothing, _) if has_tree => rescue_focus(".current .tree"),
        (BoardInput::Nothing, _) => rescue_focus(".coach .answers :is(input, .button), .controls .primary"),
        _ => rescue_focus(".current .board [tabindex='0']"),
    }
}
