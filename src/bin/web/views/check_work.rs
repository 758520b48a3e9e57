//! "Check my work": tableaus from paper, followed to their first wrong entry.

use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Options;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::Progress;
use pivotlab::lessons::by_hand::words::Assessment;
use pivotlab::lessons::by_hand::{Review, words};
use pivotlab::simplex::State;

use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::platform::storage::Store;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::{Button, Dialog};

const DRAFT_KEY: &str = "pasted";
/// The check waits for a pause in the typing.
const PAUSE: Duration = Duration::from_millis(400);

/// A button, and the dialog that it opens on the model of a first tableau.
#[component]
pub fn CheckMyWork(
    start: Signal<Option<State>>,
    /// Takes over the moves that the work made rightly, under the options that it followed.
    on_carry_on: Callback<(Options, Progress)>,
) -> impl IntoView {
    let open = RwSignal::new(false);
    let text = RwSignal::new(Store::Tab.load_text(DRAFT_KEY).unwrap_or_default());
    view! {
        <Button label="Check my work" class="link small" on_click=move || open.set(true) />
        <Dialog title="Check my work" class="wide" open>
            {LazyView::Checker {
                start,
                text,
                open,
                on_carry_on,
            }
                .view()}
        </Dialog>
    }
    .into_any()
}

pub fn checker(
    start: Signal<Option<State>>,
    text: RwSignal<String>,
    open: RwSignal<bool>,
    on_carry_on: Callback<(Options, Progress)>,
) -> AnyView {
    let app = use_app();
    let Some(start) = start.get_untracked() else {
        return view! { <p class="message">"This method has no tableaus for this model. Choose another method first."</p> }.into_any();
    };
    let example = words::example(&start, app.style.get_untracked());
    let is_revised = start.method.is_revised();
    let settled = RwSignal::new(text.get_untracked());
    let review = Memo::new(move |_| {
        let mut options = app.options.get();
        options.method = start.method;
        Review::new(&start.form.model, &options, &settled.read())
    });
    let verdict: Memo<Assessment> = Memo::new(move |_| {
        review.read().as_ref().map_or_else(words::too_large, |review| words::review(review, app.style.get()))
    });
    let write = move |written: String| {
        Store::Tab.save_text(DRAFT_KEY, &written);
        text.set(written.clone());
        let settle = move || text.try_get_untracked().filter(|now| *now == written).map(|now| settled.try_set(now));
        set_timeout(move || _ = settle(), PAUSE);
    };
    let has_moves = Signal::derive(move || review.read().as_ref().is_some_and(|review| !review.run.moves().is_empty()));
    let carry_on = move || {
        let Some(Review { options, run, .. }) = review.get_untracked() else { return };
        open.set(false);
        app.sheet_open.set(false);
        on_carry_on.run((options, Progress::of_moves(run.moves())));
    };
    let placeholder = example.clone();
    let (instruction, first_label) = match is_revised {
        true => (
            "Type or paste your steps for this model. Name each part, as the example does. Any part may be left out.",
            "Write the first step for me",
        ),
        false => (
            "Type or paste your tableaus for this model, in any textbook’s layout. Headings may be left out.",
            "Write the first tableau for me",
        ),
    };
    let is_blank = move || text.read().trim().is_empty();
    view! {
        <div class="check-work">
            <div class="stack">
                <p class="muted">{instruction}</p>
                <textarea
                    translate="no"
                    class="field"
                    aria-label="Your tableaus"
                    rows="14"
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    autofocus
                    placeholder=placeholder
                    prop:value=move || text.get()
                    on:input=move |event| write(event_target_value(&event))
                ></textarea>
            </div>
            <div class="stack">
                <p class="message" role="status" data-verdict=move || verdict.read().grade.map(Keyword::keyword)>
                    <Say words=Signal::derive(move || verdict.get().message) />
                </p>
                <Doc blocks=Signal::derive(move || verdict.get().details) />
                <div class="row" hidden=move || !is_blank() || review.read().is_none()>
                    <Button label=first_label on_click=move || write(format!("{example}\n")) />
                </div>
                <div class="row" hidden=move || !has_moves.get()>
                    <Button label="Carry on from these pivots" on_click=carry_on />
                </div>
            </div>
        </div>
    }
    .into_any()
}
