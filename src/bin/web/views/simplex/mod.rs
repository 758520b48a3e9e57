//! The Simplex tab: the coach and the tableaus, with the picture beside them.

mod basic_solutions;
mod layouts;
mod method;

pub use basic_solutions::BasicSolutions;
pub use layouts::{LayoutDialog, layouts};
use leptos::prelude::*;
pub use method::MethodControls;
use pivotlab::lessons::simplex::working;
use pivotlab::{Method, Refusal};

use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::widgets::Button;
use crate::views::graph::Picture;
use crate::views::tutorial::Tutorial;

#[component]
pub fn SimplexTab() -> impl IntoView {
    let app = use_app();
    let is_interior = Memo::new(move |_| app.options.read().method == Method::Karmarkar && app.start.read().is_ok());
    (move || if is_interior.get() { LazyView::Karmarkar.view() } else { view! { <Tableaus /> }.into_any() }).into_any()
}

#[component]
fn Tableaus() -> impl IntoView {
    let app = use_app();
    let refusal = Memo::new(move |_| app.start.read().as_ref().err().copied());
    let listing = RwSignal::new(false);
    let cards = move || match refusal.get() {
        Some(Refusal::TooLarge) => LazyView::LargeModel.view(),
        Some(refusal) => view! { <Refused refusal /> }.into_any(),
        None if listing.get() => LazyView::BasicSolutions { open: listing }.view(),
        None => view! {
            <Tutorial tutor=app.tutor>
                <Button label="Basic solutions" class="quiet small" on_click=move || listing.set(true) />
            </Tutorial>
        }
        .into_any(),
    };
    view! {
        <div class="column"><WhatIfNote />{cards}</div>
        <div class="column picture">{move || (refusal.get() != Some(Refusal::TooLarge)).then(|| view! { <Picture listing /> })}</div>
    }
    .into_any()
}

/// A what-if change is a change to the model itself, so the pivots here start again.
#[component]
fn WhatIfNote() -> impl IntoView {
    let app = use_app();
    let is_due = app.part(|lesson| !lesson.analysis.earlier.is_empty());
    let take_back = move || {
        let mut lesson = app.lesson.get_untracked();
        (0..lesson.analysis.earlier.len()).for_each(|_| lesson.undo_change());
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
    (move || is_due.get().then(note)).into_any()
}

/// Why the method cannot start, and a way on.
#[component]
fn Refused(refusal: Refusal) -> impl IntoView {
    let app = use_app();
    let switch = refusal.alternative().map(|method| {
        let label = format!("Switch to {}", method.title().to_lowercase());
        view! { <Button label class="primary" on_click=move || app.restart_with(|lesson| lesson.options.method = method) /> }
    });
    view! {
        <section class="card coach">
            <h2 class="headline">"This method cannot start here."</h2>
            <p class="message" role="status"><Say words=Signal::derive(move || working::refusal(&app.model.get(), refusal)) terms=true /></p>
            <div class="row">{switch}</div>
        </section>
    }
    .into_any()
}
