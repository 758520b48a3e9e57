//! The example library: the dialog that lists it, and the card that introduces an open example.

use std::collections::BTreeMap;

use leptos::prelude::*;
use pivotlab::instruments::thumbnail::Thumbnail;
use pivotlab::notation::{Block, glossary};
use pivotlab::saved::examples;
use pivotlab::saved::examples::{COURSE, Chapter, Example, STORIES};
use pivotlab::say;

use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::platform::keyboard::has_fine_pointer;
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::document::{Doc, Say};
use crate::ui::small_picture::SmallPicture;
use crate::ui::widgets::{Button, Dialog};

fn chapters() -> impl Iterator<Item = &'static Chapter> {
    COURSE.iter().chain(STORIES)
}

#[component]
pub fn ExamplesButton() -> impl IntoView {
    let shown = RwSignal::new(false);
    view! {
        <Button label="Examples" class="quiet" on_click=move || shown.set(true) />
        <Dialog title="Examples" class="wide catalogue" open=shown>
            {LazyView::Library { shown }.view()}
        </Dialog>
    }
    .into_any()
}

#[component]
pub fn Library(shown: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let current = app.lesson.with_untracked(examples::shown_by);
    let query = RwSignal::new(String::new());
    let pictures = RwSignal::new(BTreeMap::new());
    let mut undrawn = examples::all();
    in_slices(move |has_time| {
        let mut pictures = pictures.write();
        repeat_while(has_time, || {
            let Some(example) = undrawn.next() else { return false };
            if let Ok(reading) = pivotlab::read(&example.item().model) {
                pictures.insert(example.id, Thumbnail::of(&reading));
            }
            true
        })
    });
    let entry = move |example: &'static Example| {
        let choose = move |_| {
            shown.set(false);
            app.open_example(example);
        };
        let known_as = example.item().known_as;
        let description = (!known_as.is_empty()).then(|| known_as.clone());
        view! {
            <button
                type="button"
                class="menu-item"
                aria-label=example.title()
                aria-description=description
                aria-current=(current == Some(example)).then_some("true")
                on:click=choose
            >
                {move || pictures.read().get(example.id).cloned().map(|picture| view! { <SmallPicture picture /> })}
                <span>{example.title()} <small>{known_as}</small></span>
            </button>
        }
    };
    let chapter = move |(k, chapter): (usize, &Chapter)| {
        let found = chapter.matching(&query.read());
        (!found.is_empty()).then(|| {
            view! {
                <section>
                    <h3>{format!("{}. {}", k + 1, chapter.title)}</h3>
                    {found.into_iter().map(entry).collect_view()}
                </section>
            }
        })
    };
    let result_count = move || match chapters().map(|chapter| chapter.matching(&query.read()).len()).sum() {
        0 => "No example matches. Try a topic, such as “degenerate” or “dual”.".to_owned(),
        1 => "1 example".to_owned(),
        count => format!("{count} examples: a course in order, and stories to formulate"),
    };
    let terms = move || match &glossary::find(&query.read())[..] {
        [] => vec![Block::Working(say!("Glossary"), vec![glossary::all_entries()])],
        found => found.iter().map(|&(_, k)| Block::Note(glossary::TERMS[k].entry())).collect(),
    };
    // On a touch screen the keyboard would cover the list.
    let has_keyboard = has_fine_pointer();
    view! {
        <input
            type="search"
            class="field"
            aria-label="Search the examples"
            placeholder="Search: cycling, dual price, TOYCO…"
            autofocus=has_keyboard
            on:input=move |event| query.set(event_target_value(&event))
        />
        <p class="muted small" aria-live="polite">
            {result_count}
        </p>
        <div class="chapters">{move || chapters().enumerate().filter_map(chapter).collect_view()}</div>
        <Doc blocks=Signal::derive(terms) />
    }
    .into_any()
}

/// It is in the model's panel.
#[component]
pub fn ExampleCard() -> impl IntoView {
    let is_example = use_app().part(|lesson| lesson.example.is_some());
    (move || is_example.get().then(|| LazyView::ExampleCard.view())).into_any()
}

pub fn card() -> AnyView {
    let app = use_app();
    let example = app.part(examples::shown_by);
    let item = Memo::new(move |_| example.get().map(Example::item).unwrap_or_default());
    let story = Signal::derive(move || examples::typeset(&item.read().story));
    let suggestion =
        Signal::derive(move || say!("**Try this.** {suggestion}", suggestion = examples::typeset(&item.read().task)));
    let credit = move || match item.get() {
        item if item.known_as.is_empty() => item.credit,
        item => format!("{}. {}", item.known_as, item.credit),
    };
    let next = move || example.get().and_then(Example::next);
    let open_next = move || {
        if let Some(next) = next() {
            app.open_example(next);
        }
    };
    view! {
        <section class="example stack" aria-label="About this example" hidden=move || example.get().is_none()>
            <div class="row spread">
                <h2>{move || item.get().title}</h2>
                <Button
                    label="×"
                    name="Put this note away"
                    class="quiet sign"
                    on_click=move || app.lesson.update(|lesson| lesson.example = None)
                />
            </div>
            <p>
                <Say words=story />
            </p>
            <p>
                <Say words=suggestion />
            </p>
            <p class="muted credit">{credit}</p>
            {move || next().map(|_| view! { <Button label="Next example" class="link" on_click=open_next /> })}
        </section>
    }
    .into_any()
}
