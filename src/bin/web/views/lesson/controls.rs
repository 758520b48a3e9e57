//! Undo, Redo, Solve all and Next step.

use leptos::prelude::*;
use pivotlab::lessons::Action;

use super::focus::act;
use crate::app::lessons::{LessonHandle, LessonStatus};
use crate::ui::widgets::Button;

#[component]
pub fn ControlBar(lesson: LessonHandle) -> impl IntoView {
    let is_finished = lesson.part(|screen| screen.controls.is_finished);
    let is_solving = Memo::new(move |_| lesson.is_solving());
    let solve_label = Signal::derive(move || if is_solving.get() { "Stop" } else { "Solve all" }.to_owned());
    let solve = move || if is_solving.get_untracked() { lesson.stop_solving() } else { lesson.solve_all() };
    let next = move || {
        let is_reveal = lesson.screen.get_untracked().controls.next_is_reveal;
        act(lesson, if is_reveal { Action::Forward } else { Action::Next });
    };
    view! {
        <div class="controls" hidden=move || lesson.status.get() != LessonStatus::Ready>
            <Button
                label="Undo"
                disabled=lesson.part(|screen| !screen.controls.can_undo)
                on_click=move || act(lesson, Action::Undo)
            />
            <Button
                label="Redo"
                disabled=lesson.part(|screen| !screen.controls.can_redo)
                on_click=move || act(lesson, Action::Redo)
            />
            <Button label=solve_label disabled=is_finished on_click=solve />
            <Button label="Next step" class="primary" disabled=is_finished on_click=next />
        </div>
    }
    .into_any()
}
