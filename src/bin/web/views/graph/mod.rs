//! The Graph tab: the graphical method and Explore in the plane, and the chosen method's path beyond it.

mod edits;
mod explore;
mod tools;

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::geometry::Plane;
use pivotlab::saved::{GraphState, LessonId};
use pivotlab::workspace::own_lesson;

use super::lesson::LessonView;
use super::simplex::refused;
use crate::app::lessons::use_lesson;
use crate::app::use_app;
use crate::platform::keyboard::rescue_focus;
use crate::ui::widgets::{ChoiceList, Segmented};

#[component]
pub fn GraphTab() -> impl IntoView {
    let app = use_app();
    let plane = Memo::new(move |_| Plane::of(&app.model.read()).map(Arc::new));
    let is_in_plane = Memo::new(move |_| plane.read().is_some());
    let is_exploring = app.part(|lesson| lesson.graph.exploring);
    let can_start = Memo::new(move |_| app.start.read().is_ok());
    let in_plane = app.part(|lesson| if lesson.graph.plan.is_some() { LessonId::Plan } else { LessonId::Graphical });
    let own = app.part(own_lesson);
    let switch = move || {
        let set = move |exploring| {
            app.lesson.update(|lesson| lesson.graph = GraphState { exploring, plan: None });
            rescue_focus(".narrow > .segmented :checked");
        };
        let choice = ChoiceList::new([(false, "Graphical method"), (true, "Explore")], move || is_exploring.get(), set);
        view! { <Segmented label="Use of the graph" choice /> }
    };
    let columns = move || match is_in_plane.get().then(|| plane.get_untracked()).flatten() {
        Some(first) if is_exploring.get() => {
            // It may wake once more before it is replaced.
            let plane = Memo::new(move |_| plane.get().unwrap_or_else(|| first.clone()));
            view! { <explore::Explore plane>{switch()}</explore::Explore> }.into_any()
        }
        Some(_) => view! { <LessonView lesson=use_lesson(in_plane.get()) header=switch /> }.into_any(),
        None if can_start.get() => view! { <LessonView lesson=use_lesson(own.get()) /> }.into_any(),
        None => refused(),
    };
    columns.into_any()
}
