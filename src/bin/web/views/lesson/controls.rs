//! Undo, Redo, Solve all and Next step.

use leptos::prelude::*;
use pivotlab::lessons::Action;
use pivotlab::saved::Tab;

use super::focus::act;
use crate::app::lessons::{LessonHandle, LessonStatus};
use crate::app::suggestion::Suggestions;
use crate::app::use_app;
use crate::ui::widgets::Button;

#[component]
pub fn ControlBar(lesson: LessonHandle) -> impl IntoView {
    let is_finished = lesson.part(|screen| screen.controls.is_finished);
    let hides_solve_all = lesson.part(|screen| screen.controls.hides_solve_all);
    let hides_next = lesson.part(|screen| screen.controls.hides_next);
    let is_solving = Memo::new(move |_| lesson.is_solving());
    let solve_label = Signal::derive(move || if is_solving.get() { "Stop" } else { "Solve all" }.to_owned());
    let solve = move || if is_solving.get_untracked() { lesson.stop_solving() } else { lesson.solve_all() };
    let next = move || {
        let is_reveal = lesson.screen.get_untracked().controls.next_is_reveal;
        act(lesson, if is_reveal { Action::Forward } else { Action::Next });
    };
    // Before the first move, there may still be a suggested reading to take back.
    let app = use_app();
    let suggestions: Suggestions = expect_context();
    let has_move = lesson.part(|screen| screen.controls.can_undo);
    let can_undo = Memo::new(move |_| {
        has_move.get() || suggestions.can_take_back() && app.view.get() != Tab::Practice && !app.sets.is_open.get()
    });
    let undo = move || if has_move.get_untracked() { act(lesson, Action::Undo) } else { suggestions.take_back() };
    view! {
        <div class="controls" hidden=move || lesson.status.get() != LessonStatus::Ready>
            <Button label="Undo" disabled=Signal::derive(move || !can_undo.get()) on_click=undo />
            <Button
                label="Redo"
                disabled=lesson.part(|screen| !screen.controls.can_redo)
                on_click=move || act(lesson, Action::Redo)
            />
            {move || {
                (!hides_solve_all.get())
                    .then(|| view! { <Button label=solve_label disabled=is_finished on_click=solve /> })
            }}
            {move || {
                (!hides_next.get())
                    .then(|| view! { <Button label="Next step" class="primary" disabled=is_finished on_click=next /> })
            }}
        </div>
    }
    .into_any()
}
