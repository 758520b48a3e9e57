//! The method and the level, which stand under the model while the Simplex tab is in view.

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::by_hand::fits_paper;
use pivotlab::lessons::by_hand::words::too_large_for_hand_work;
use pivotlab::lessons::simplex::working;
use pivotlab::lessons::{Level, Progress};
use pivotlab::notation::TableauNotation;
use pivotlab::saved::LessonId;
use pivotlab::simplex::State;
use pivotlab::workspace::own_lesson;
use pivotlab::{Fraction, Method, Options, Refusal};

use super::layouts::LayoutDialog;
use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::widgets::{Button, ChoiceList, Select};
use crate::views::check_work::CheckMyWork;
use crate::views::level::LevelChoice;

#[component]
pub fn MethodControls() -> impl IntoView {
    let app = use_app();
    let method = app.part(|lesson| lesson.options.method);
    let methods = ChoiceList::new(
        Method::ALL.iter().map(|&method| (method, method.title())),
        move || method.get(),
        move |chosen| app.restart_with(|lesson| lesson.options.method = chosen),
    );
    let fit = Memo::new(move |_| {
        app.start.read().as_ref().map(|start| working::fit(method.get(), start)).unwrap_or_default()
    });
    let carry_on = Callback::new(move |(options, history): (Options, Progress)| {
        let changes_method = State::start(&app.model.get_untracked(), &options) != app.start.get_untracked();
        app.restart_with(|lesson| lesson.options = if changes_method { options } else { lesson.options.clone() });
        app.lesson.update(|lesson| lesson.history = history);
    });
    let picking = RwSignal::new(false);
    let layout = Signal::derive(move || format!("Layout: {}", app.style.get().layout.title().0));
    let layout_button =
        move || view! { <Button label=layout class="link small muted" on_click=move || picking.set(true) /> };
    let own = app.part(own_lesson);
    let has_tableaus = move || own.get() == LessonId::Simplex;
    let is_too_large = move || matches!(*app.start.read(), Err(Refusal::TooLarge));
    view! {
        <div class="stack method" hidden=is_too_large>
            <p class="small muted">
                <Say words=fit />
            </p>
            {LazyView::SizeNote.view_when_loaded()}
        </div>
        <div class="stack method picker" hidden=is_too_large>
            <div class="row spread">
                <h2>"Method"</h2>
                {move || has_tableaus().then(layout_button)}
            </div>
            <Select label="Method" choice=methods />
            {LazyView::MethodNotes.view_when_loaded()}
            <div class="stack" hidden=move || !has_tableaus()>
                <div class="row spread">
                    <h2>"I do"</h2>
                    <CheckMyWork start=Signal::derive(move || app.start.get().ok()) on_carry_on=carry_on />
                </div>
                <LevelChoice />
            </div>
            <LayoutDialog open=picking />
        </div>
    }
    .into_any()
}

/// What stands under the choice of method once it is not the usual one.
pub fn method_notes() -> impl IntoView {
    let is_big_m = use_app().part(|lesson| lesson.options.method == Method::BigM);
    view! {
        <StartNote />
        {move || is_big_m.get().then(NumberForM)}
    }
}

/// Names the basis that the student chose to start from, with the way back.
#[component]
fn StartNote() -> impl IntoView {
    let app = use_app();
    let note = move || {
        let options = app.options.read();
        let start = app.start.read();
        let start = start.as_ref().ok().filter(|_| !options.basis.is_empty())?;
        let words = working::start_note(&options, &TableauNotation::new(start, app.style.get()))?;
        let reset = move || app.restart_with(|lesson| lesson.start_from_basis(Vec::new()));
        Some(view! {
            <p class="small muted">
                <Say words />
                " "
                <Button label="Use the usual start" class="link" on_click=reset />
            </p>
        })
    };
    note.into_any()
}

/// Says so when the model is too large to work by hand.
#[component]
pub fn SizeNote() -> impl IntoView {
    let app = use_app();
    let is_by_hand = app.part(|lesson| lesson.level == Level::Hand);
    let is_due = move || is_by_hand.get() && app.start.read().as_ref().is_ok_and(|start| !fits_paper(start));
    (move || {
        is_due().then(|| {
            view! {
                <p class="small muted">
                    <Say words=too_large_for_hand_work() />
                </p>
            }
        })
    })
    .into_any()
}

#[component]
fn NumberForM() -> impl IntoView {
    let app = use_app();
    let number = app.part(|lesson| lesson.options.big_m.clone());
    let invalid = RwSignal::new(false);
    let change = move |event| {
        let text = event_target_value(&event);
        let chosen = text.trim().parse::<Fraction>().ok().filter(Fraction::is_positive);
        invalid.set(chosen.is_none() && !matches!(text.trim(), "" | "M" | "m"));
        if !invalid.get_untracked() && chosen != number.get_untracked() {
            app.restart_with(|lesson| lesson.options.big_m = chosen);
        }
    };
    view! {
        <label class="row small">
            "Number for M"
            <input
                class="field"
                size="9"
                inputmode="decimal"
                placeholder="a symbol"
                aria-invalid=move || invalid.get().to_string()
                prop:value=move || number.get().map(|number| number.to_string()).unwrap_or_default()
                on:change=change
            />
        </label>
        {move || {
            invalid
                .get()
                .then(|| {
                    view! {
                        <p class="small wrong">
                            "M must be a positive number, such as 100. Leave it empty for the symbol."
                        </p>
                    }
                })
        }}
    }
    .into_any()
}
