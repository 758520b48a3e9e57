//! The form that makes a what-if change.

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::formats::typed;
use pivotlab::instruments::change_form::{ChangeForm, Field};
use pivotlab::saved::analysis::AnalysisView;
use web_sys::SubmitEvent;

use super::layout::show;
use crate::app::App;
use crate::platform::keyboard::focus_first;
use crate::ui::document::Say;
use crate::ui::widgets::{ChoiceList, Select};

/// Makes the model this one, as the next change of the what-if chain.
pub fn change_to(app: App, model: &Model) {
    let text = typed::rewrite(&app.lesson.get_untracked().readable().text, model);
    show(app, AnalysisView::WhatIf);
    app.lesson.update(|lesson| {
        lesson.begin_change();
        lesson.format = None;
    });
    app.rewrite(text);
    // The control that was pressed is gone, and on a phone the result is off screen.
    request_animation_frame(|| focus_first(".lead .headline"));
}

pub fn card(app: App, title: &'static str) -> AnyView {
    let form = move || {
        let forms = ChangeForm::all(&app.model.read());
        let chosen = RwSignal::new(forms[0].0);
        view! {
            <div class="row spread">
                <h2>{title}</h2>
                <Select
                    label="Kind of change"
                    choice=ChoiceList::new(forms, move || chosen.get(), move |form| chosen.set(form))
                />
            </div>
            {move || fields(app, chosen.get())}
        }
    };
    view! { <section class="card stack change-form">{form}</section> }.into_any()
}

fn fields(app: App, form: ChangeForm) -> AnyView {
    let model = app.model.get_untracked();
    let fields = form.fields(&model);
    let answers = StoredValue::new(fields.iter().map(|field| field.text.clone()).collect::<Vec<_>>());
    let error = RwSignal::new(String::new());
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match form.apply(&model, &answers.get_value()) {
            Ok(changed) => change_to(app, &changed),
            Err(cause) => error.set(cause),
        }
    };
    let field = |(k, Field { label, name, text, example }): (usize, Field)| {
        let edit = move |event| answers.write_value()[k] = event_target_value(&event);
        view! {
            <label>
                <Say words=label />
                <input
                    class="field"
                    aria-label=name
                    prop:value=text
                    placeholder=example
                    autocomplete="off"
                    autocapitalize="off"
                    on:input=edit
                />
            </label>
        }
    };
    view! {
        <form class="stack" on:submit=submit>
            <div class="fields">
                {fields.into_iter().enumerate().map(field).collect_view()}
                <button class="button primary">"Apply"</button>
            </div>
            <p class="wrong complaint" aria-live="assertive">
                {move || error.get()}
            </p>
        </form>
    }
    .into_any()
}
