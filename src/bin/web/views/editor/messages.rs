//! The text's faults, and the notes on what was assumed in reading it.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Diagnostic;
use pivotlab::formats::{DiagnosticKind, Fix, Span};
use pivotlab::notation::Words;

use super::text;
use crate::app::suggestion::Suggestions;
use crate::app::{App, use_app};
use crate::ui::document::Say;
use crate::ui::widgets::{Button, Handler};

const MAX_FAULTS_SHOWN: usize = 3;

/// `reveal` shows a place in the text.
pub fn reading_messages(reveal: Callback<Span>) -> impl IntoView {
    view! {
        <Faults reveal />
        <Notes />
    }
}

#[component]
fn Faults(reveal: Callback<Span>) -> impl IntoView {
    let app = use_app();
    let suggestion = expect_context::<Suggestions>().current;
    let show = move |fault: &Diagnostic| {
        let line = fault.position(&app.text.read_untracked()).zip(fault.span.clone()).map(|((line, _), span)| {
            view! { <Button label=format!("Line {line}.") class="link" on_click=move || reveal.run(span.clone()) /> }.into_any()
        });
        let message = fault_message(line, fault, move |fix: Fix| apply(app, &fix));
        let has_letters = fault.kind == DiagnosticKind::LetteredTableau;
        view! {
            {message}
            {has_letters
                .then(|| view! { <Button label="Find the conditions" on_click=move || ask_about_letters(app) /> })}
        }
        .into_any()
    };
    let list = move || {
        let faults = match suggestion.get().zip(app.reader.error.get()) {
            Some((suggestion, error)) => {
                let mut cause = suggestion.cause(&error);
                // A hint with no choice to explain would only push the suggestion out of view.
                if cause.fixes.is_empty() {
                    cause.hint = None;
                }
                vec![cause]
            }
            None => app.faults.get(),
        };
        // Its position may move while a fault stays the same.
        app.text.track();
        let shown = faults.iter().take(MAX_FAULTS_SHOWN).map(show).collect_view();
        let hidden = faults.len().saturating_sub(MAX_FAULTS_SHOWN);
        let more = (hidden > 0)
            .then(|| view! { <p class="muted small">{format!("And {hidden} more, underlined in the text.")}</p> });
        (!faults.is_empty()).then(|| {
            view! {
                <div id="faults" class="stack" role="alert">
                    {shown}
                    {more}
                </div>
            }
        })
    };
    list.into_any()
}

/// The cause, the hint, and a button for each fix.
pub fn fault_message(lead: Option<AnyView>, fault: &Diagnostic, apply: impl Into<Handler<Fix>>) -> AnyView {
    view! {
        <div class="message small fault" data-verdict="wrong">
            <strong>{lead}</strong>
            " "
            <Say words=Words::message(&fault.message, &[]) />
            <p>{fault.hint.as_ref().map(|hint| view! { <Say words=Words::message(hint, &[]) /> })}</p>
            <div class="row">{fixes(fault, "", apply.into())}</div>
        </div>
    }
    .into_any()
}

/// All of them, since each is an assumption. They belong to the text as it stands, so faults hide them.
#[component]
fn Notes() -> impl IntoView {
    let app = use_app();
    let show = move |note: &Diagnostic| {
        let fixes = fixes(note, "link", (move |fix: Fix| apply(app, &fix)).into());
        let model = app.model.get_untracked();
        let text = format!("{} {}", note.message, note.hint.as_deref().unwrap_or_default());
        let words = Words::message(&text, &model.variable_names().collect::<Vec<_>>());
        view! {
            <li>
                <Say words />
                " "
                {fixes}
            </li>
        }
    };
    let list = move || {
        let notes = &app.reading.read().notes;
        let is_shown = !notes.is_empty() && app.reader.is_current.get();
        is_shown.then(|| {
            view! {
                <ul class="notes small" aria-label="Assumptions">
                    {notes.iter().map(show).collect_view()}
                </ul>
            }
        })
    };
    list.into_any()
}

fn fixes(diagnostic: &Diagnostic, class: &'static str, apply: Handler<Fix>) -> Vec<AnyView> {
    let apply = Arc::new(apply);
    let button = |fix: &Fix| {
        let (fix, apply) = (fix.clone(), apply.clone());
        view! { <Button label=fix.label.clone() class=class on_click=move || apply.run(fix.clone()) /> }.into_any()
    };
    diagnostic.fixes.iter().map(button).collect()
}

fn ask_about_letters(app: App) {
    let mut lesson = app.lesson.get_untracked();
    lesson.ask_about_letters();
    app.sheet_open.set(false);
    app.open(lesson);
}

fn apply(app: App, fix: &Fix) {
    let fixed = fix.apply(&app.text.read_untracked());
    text::change_to(app, fixed);
}
