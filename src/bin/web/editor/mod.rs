//! The model's panel: the text, what is wrong with it, and how it was read.

mod messages;
mod text;

use leptos::prelude::*;
use pivotlab::lesson::View;
use pivotlab::notation::read_as_typed;
use web_sys::KeyboardEvent;

use crate::doc::Doc;
use crate::examples::ExampleCard;
use crate::simplex::MethodControls;
use crate::state::use_app;
use messages::{Faults, Notes};
use text::TextEditor;

#[component]
pub fn ModelPanel() -> impl IntoView {
    let app = use_app();
    let readable = Memo::new(move |_| app.faults.read().is_empty());
    let escape = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            app.sheet_open.set(false);
        }
    };
    view! {
        <div class="card stack model-panel" class:open=move || app.sheet_open.get() on:keydown=escape>
            <ExampleCard />
            <div class="row spread">
                <h2>"Model"</h2>
            </div>
            <TextEditor />
            <Faults />
            <h2>{move || if readable.get() { "Read as" } else { "Last read as" }}</h2>
            <Doc blocks=Signal::derive(move || read_as_typed(&app.reading.read())) />
            <Notes />
            {move || (app.view.get() == View::Simplex).then(|| view! { <MethodControls /> })}
        </div>
    }
    .into_any()
}
