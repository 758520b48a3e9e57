//! What the reader has to say about the text: faults, and notes on what it assumed.

use leptos::prelude::*;
use pivotlab::Diagnostic;

use crate::state::use_app;

const MOST_SHOWN: usize = 3;

#[component]
pub fn Faults() -> impl IntoView {
    let app = use_app();
    let show = move |fault: &Diagnostic| {
        let line = fault.position(&app.text.read_untracked()).map(|(line, _)| format!("Line {line}. "));
        view! {
            <div class="message small" data-verdict="wrong">
                <strong>{line}</strong>
                {fault.message.clone()}
                <p>{fault.hint.clone()}</p>
            </div>
        }
    };
    let list = move || {
        let faults = app.faults.read();
        let shown = faults.iter().take(MOST_SHOWN).map(show).collect_view();
        (!faults.is_empty()).then(|| view! { <div id="faults" class="stack" role="alert">{shown}</div> })
    };
    list.into_any()
}

#[component]
pub fn Notes() -> impl IntoView {
    let app = use_app();
    let show = |note: &Diagnostic| view! { <p class="muted small">{note.message.clone()}</p> };
    view! { <div class="stack">{move || app.reading.read().notes.iter().take(MOST_SHOWN).map(show).collect_view()}</div> }
        .into_any()
}
