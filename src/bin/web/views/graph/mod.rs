//! The Graph tab, and the picture beside the tableau.

mod card;
mod edits;
mod explore;
mod large;
mod lesson;
mod tools;

use std::sync::Arc;

pub use card::PathCard;
use leptos::prelude::*;
pub use lesson::GraphicalLesson;
use pivotlab::geometry::Plane;
use pivotlab::{Fraction, Model};

use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::ui::widgets::{ChoiceList, Segmented};
use crate::views::space;

#[component]
pub fn GraphTab() -> impl IntoView {
    let app = use_app();
    let (exploring, step) = (app.part(|lesson| lesson.graph.exploring), app.part(|lesson| lesson.graph.step));
    let switch = move || {
        let set = move |exploring| app.lesson.update(|lesson| lesson.graph.exploring = exploring);
        let choice = ChoiceList::new([(false, "Graphical method"), (true, "Explore")], move || exploring.get(), set);
        view! { <Segmented label="Use of the graph" choice /> }
    };
    let save = Callback::new(move |step| app.lesson.update(|lesson| lesson.graph.step = step));
    let level = app.part(|lesson| lesson.graph.level.as_ref()?.parse().ok());
    let save_level = Callback::new(move |level: Option<Fraction>| {
        app.lesson.update(|lesson| lesson.graph.level = level.map(|level| level.to_string()));
    });
    let in_plane = move |plane| {
        let mode = move || match exploring.get() {
            true => view! { <explore::Explore plane>{switch()}</explore::Explore> }.into_any(),
            false => view! { <GraphicalLesson plane step save slid=(level, save_level)>{switch()}</GraphicalLesson> }
                .into_any(),
        };
        mode.into_any()
    };
    with_plane(app.model.into(), in_plane, || view! { <space::GraphTab /> }.into_any())
}

/// The cards of the Simplex tab's right column.
#[component]
pub fn Picture(#[prop(into)] listing: Signal<bool>) -> impl IntoView {
    let app = use_app();
    let in_plane = move |plane| view! { <PathCard plane tutor=app.tutor listing /> }.into_any();
    with_plane(app.model.into(), in_plane, || LazyView::SpacePicture.view())
}

/// One view while the model can be drawn in the plane, and the other while it cannot.
pub fn with_plane(
    model: Signal<Arc<Model>>,
    in_plane: impl Fn(Memo<Arc<Plane>>) -> AnyView + Send + 'static,
    otherwise: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    let latest = Memo::new(move |_| Plane::of(&model.read()).map(Arc::new));
    let is_drawable = Memo::new(move |_| latest.read().is_some());
    let view = move || match is_drawable.get().then(|| latest.get_untracked()).flatten() {
        // The view may wake once more before it is replaced.
        Some(first) => in_plane(Memo::new(move |_| latest.get().unwrap_or_else(|| first.clone()))),
        None => otherwise(),
    };
    view.into_any()
}
