//! How much of the work the student does.

use leptos::prelude::*;
use pivotlab::lessons::Level;

use crate::app::use_app;
use crate::ui::widgets::{ChoiceList, Segmented};

#[component]
pub fn LevelChoice() -> impl IntoView {
    let app = use_app();
    let level = app.part(|lesson| lesson.level);
    let choice = ChoiceList::new(
        [(Level::Watch, "Watch"), (Level::Choose, "Choose pivots"), (Level::Hand, "All by hand")],
        move || level.get(),
        move |level| app.lesson.update(|lesson| lesson.level = level),
    );
    view! { <Segmented label="I do" choice /> }.into_any()
}
