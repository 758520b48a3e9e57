//! The Formulate tab: a story where the model would be, beside its lesson.

use leptos::prelude::*;
use pivotlab::lessons::Section;
use pivotlab::saved::{LessonId, SavedLesson, Tab, examples};

use super::lesson::LessonView;
use crate::app::lessons::{LessonHandle, SessionChange, use_lesson};
use crate::app::{App, use_app};
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::Button;

#[component]
pub fn FormulateTab() -> impl IntoView {
    let app = use_app();
    let reveal_at_end = Callback::new(move |SessionChange { after, .. }| {
        if !after.progress().draft.fields.is_empty() {
            app.store.mark_typed();
        }
        if after.is_finished() {
            app.lesson.update(|lesson| lesson.hides_model = false);
        }
    });
    let lesson = use_lesson(LessonId::Formulate).observed(reveal_at_end);
    let is_finished = lesson.part(|screen| screen.controls.is_finished);
    let has_story = lesson.part(|screen| screen.story.is_some());
    let ways_on = move || {
        let (label, tab) = match (has_story.get(), app.model.read().has_integers()) {
            (true, true) => ("Solve it by branching", Tab::Integer),
            (true, false) => ("Solve it by simplex", Tab::Simplex),
            (false, _) => ("Show the model", Tab::Simplex),
        };
        let graph = (has_story.get() && tab == Tab::Simplex).then_some("Graph it");
        view! {
            {graph.map(|label| view! { <Button label on_click=move || show_model(app, Tab::Graph) /> })}
            <Button label class="primary" on_click=move || show_model(app, tab) />
        }
    };
    let number = app.part(examples::story_number);
    let card = move || {
        view! {
            <div class="card stack story-panel">
                {move || number.get().map(|number| neighbours(app, number))} {story(lesson)}
            </div>
        }
    };
    view! {
        {move || has_story.get().then(card)}
        <LessonView lesson class="analysis" beside_answers=move || move || is_finished.get().then(ways_on) />
    }
    .into_any()
}

/// The lesson's story, with the sentences that a mistake is about marked.
pub fn story(lesson: LessonHandle) -> AnyView {
    let section: Memo<Section> = lesson.part(|screen| screen.story.clone().unwrap_or_default());
    view! {
        <section class="stack story" aria-label="Story">
            <h2 class="headline">
                <Say words=Signal::derive(move || section.get().title) />
            </h2>
            <Doc blocks=Signal::derive(move || section.get().blocks) />
        </section>
    }
    .into_any()
}

fn neighbours(app: App, number: usize) -> AnyView {
    let button = move |label: &'static str, number: Option<usize>| {
        let story = examples::stories().nth(number?)?;
        Some(view! { <Button label class="link" on_click=move || app.open_example(story) /> })
    };
    view! {
        <div class="row small muted story-links">
            <p>{format!("Story {} of {}", number + 1, examples::stories().count())}</p>
            {button("Previous", number.checked_sub(1))}
            {button("Next story", Some(number + 1))}
        </div>
    }
    .into_any()
}

fn show_model(app: App, view: Tab) {
    app.lesson.update(|lesson: &mut SavedLesson| {
        lesson.hides_model = false;
        lesson.view = view;
    });
}

pub fn model_kept_back() -> AnyView {
    let app = use_app();
    view! {
        <div class="column">
            <section class="card stack kept-back">
                <h2 class="headline">"Write the model first"</h2>
                <p>
                    "This tab works on the story’s model, so it would show you the answer. It opens when your own model is right."
                </p>
                <div class="row">
                    <Button
                        label="Back to the story"
                        class="primary"
                        on_click=move || app.lesson.update(|lesson| lesson.view = Tab::Formulate)
                    />
                    <Button label="Show the model anyway" on_click=move || show_model(app, app.view.get_untracked()) />
                </div>
            </section>
        </div>
    }
    .into_any()
}
