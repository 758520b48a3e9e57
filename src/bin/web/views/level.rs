//! How much of the work the student does.

use leptos::prelude::*;
use pivotlab::lessons::Level;

use crate::app::use_app;
use crate::ui::widgets::{ChoiceList, Segmented};

pub const SHORT_LEVELS: [&str; 2] = ["Choose", "By hand"];

#[component]
pub fn LevelChoice(
    /// The names of the two levels at which the student works, where they are not about pivots.
    #[prop(default = ["Choose pivots", "All by hand"])]
    names: [&'static str; 2],
) -> impl IntoView {
    let app = use_app();
    let level = app.part(|lesson| lesson.level);
    let choice = ChoiceList::new(
        [(Level::Watch, "Watch"), (Level::Choose, names[0]), (Level::Hand, names[1])],
        move || level.get(),
        move |level| app.lesson.update(|lesson| lesson.level = level),
    );
    view! { <Segmented label="I do" choice /> }.into_any()
}
