//! The Simplex tab: the chosen method on the user's own model.

mod basic_solutions;
mod layouts;
mod method;

use std::sync::Arc;

pub use basic_solutions::BasicSolutionsView;
pub use layouts::{LayoutDialog, layouts};
use leptos::prelude::*;
pub use method::{MethodControls, SizeNote, method_notes};
use pivotlab::Refusal;
use pivotlab::lessons::Level;
use pivotlab::lessons::exam::ExamKind;
use pivotlab::saved::LessonId;
use pivotlab::workspace::{own_lesson, refusal_screen};

use super::lesson::LessonView;
use crate::app::lazy::LazyView;
use crate::app::lessons::use_lesson;
use crate::app::use_app;
use crate::ui::widgets::Button;

#[component]
pub fn SimplexTab() -> impl IntoView {
    let app = use_app();
    let own = app.part(own_lesson);
    let refusal = Memo::new(move |_| app.start.read().as_ref().err().copied());
    let is_listing = RwSignal::new(false);
    let list_or_ask = move || {
        let lesson = app.lesson.get_untracked();
        // By hand, the student fills the table in first. Once they have begun, the button shows it.
        if lesson.level == Level::Hand && !lesson.present && lesson.analysis.question != Some(ExamKind::BasicSolutions)
        {
            return app.lesson.update(|lesson| lesson.ask(ExamKind::BasicSolutions));
        }
        is_listing.set(true);
    };
    let what_if_note = || LazyView::WhatIfNote.view_when_loaded();
    let columns = move || match refusal.get() {
        Some(Refusal::TooLarge) => {
            view! { <div class="column">{what_if_note()} {LazyView::LargeModel.view()}</div> }.into_any()
        }
        Some(_) => LazyView::Refused.view(),
        None if own.get() == LessonId::Karmarkar => LazyView::Karmarkar.view(),
        None if is_listing.get() => LazyView::BasicSolutions { open: is_listing }.view(),
        None => view! {
            <LessonView
                lesson=use_lesson(LessonId::Simplex)
                header=what_if_note
                beside_steps=move || {
                    view! { <Button label="Basic solutions" class="quiet small" on_click=list_or_ask /> }
                }
            />
        }
        .into_any(),
    };
    columns.into_any()
}

/// A what-if change is a change to the model itself, so the pivots here start again.
#[component]
pub fn WhatIfNote() -> impl IntoView {
    let app = use_app();
    let is_changed = app.part(|lesson| !lesson.analysis.earlier.is_empty());
    let take_back = move || {
        let mut lesson = app.lesson.get_untracked();
        while !lesson.analysis.earlier.is_empty() {
            lesson.undo_change();
        }
        app.open(lesson);
    };
    let note = move || {
        view! {
            <p class="row small muted">
                "This model was changed under What if."
                <Button label="Bring back the first one" class="link" on_click=take_back />
            </p>
        }
    };
    (move || is_changed.get().then(note)).into_any()
}

/// Both columns, saying why the method cannot start and offering another.
pub fn refused() -> AnyView {
    let app = use_app();
    let refusal = Memo::new(move |_| app.start.read().as_ref().err().copied());
    let picture_first = app.part(|lesson| lesson.settings(LessonId::Simplex).picture_first);
    let screen = Memo::new(move |_| {
        Arc::new(
            refusal
                .get()
                .map(|refusal| refusal_screen(&app.model.get(), refusal, picture_first.get()))
                .unwrap_or_default(),
        )
    });
    let switch = move || {
        let method = refusal.get()?.alternative()?;
        let label = format!("Switch to {}", method.title().to_lowercase());
        Some(
            view! { <Button label class="primary" on_click=move || app.restart_with(|lesson| lesson.options.method = method) /> },
        )
    };
    view! {
        <LessonView
            lesson=use_lesson(LessonId::Simplex).showing(screen)
            header=WhatIfNote
            beside_answers=move || switch
        />
    }
    .into_any()
}
