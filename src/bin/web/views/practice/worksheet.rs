//! The lecturer's worksheet: several problems of the kind in hand, with their key.

use leptos::prelude::*;
use pivotlab::export::{latex, markdown};
use pivotlab::lessons::practice::{MAX_WORKSHEET, Problem, Worksheet, words};
use pivotlab::notation::{Block, Numerals};
use pivotlab::sets::sheet::SheetWriter;

use super::session::PracticeSession;
use crate::app::sets::SetDialog;
use crate::platform::download;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, Checkbox, Dialog};
use crate::views::files::Printer;

const USUAL_COUNT: usize = 5;
/// How many problems the dialog shows.
const PREVIEWED: usize = 3;

pub fn card(practice: PracticeSession) -> AnyView {
    let open = RwSignal::new(false);
    let (count, with_key) = (RwSignal::new(Some(USUAL_COUNT)), RwSignal::new(true));
    view! {
        <section class="card stack for-class">
            <h2>"For a class"</h2>
            <p class="muted">"Different problems on this topic, with a worked answer key."</p>
            <div class="row">
                <Button label="Make a worksheet" on_click=move || open.set(true) />
                <Button
                    label="Write a set"
                    class="link"
                    on_click=move || practice.app.sets.dialog.set(Some(SetDialog::Builder))
                />
            </div>
            <Dialog title="Worksheet" open>
                {maker(practice, count, with_key)}
            </Dialog>
        </section>
    }
    .into_any()
}

fn maker(practice: PracticeSession, count: RwSignal<Option<usize>>, with_key: RwSignal<bool>) -> AnyView {
    let (app, printer) = (practice.app, expect_context::<Printer>());
    let recipe = practice.recipe.get_untracked();
    let sheet = move |count: usize, with_key: bool| {
        let problems: Vec<Problem> = Worksheet::new(recipe).take(count).collect();
        words::worksheet(&problems, with_key, app.style.get_untracked())
    };
    let whole = move || sheet(count.get_untracked().unwrap_or(0), with_key.get_untracked());
    let print = move || {
        let recipes = Worksheet::new(recipe).take(count.get_untracked().unwrap_or(0)).map(|problem| problem.recipe);
        printer.print_sheet(SheetWriter::of_worksheet(recipes, app.style.get_untracked(), with_key.get_untracked()));
    };
    let is_invalid = Signal::derive(move || count.get().is_none());
    let shown = Memo::new(move |_| count.get().unwrap_or(0).min(PREVIEWED));
    let save = move |label: &'static str, name: &'static str, render: fn(&[Block], Numerals) -> String| {
        let save = move || {
            download(name, "text/plain;charset=utf-8", render(&whole(), app.numerals.get_untracked()).as_bytes())
        };
        view! { <Button label disabled=is_invalid on_click=save /> }
    };
    let read_count = move |event| {
        count.set(event_target_value(&event).trim().parse().ok().filter(|count| (1..=MAX_WORKSHEET).contains(count)))
    };
    let standing = move || match count.get() {
        None => format!("A worksheet has from 1 to {MAX_WORKSHEET} problems."),
        Some(_) => "Each problem names its seed, which opens it in this tab. The sheet begins:".to_owned(),
    };
    view! {
        <div class="row spread">
            <label class="row">
                "Problems"
                <input
                    class="field"
                    type="number"
                    min="1"
                    max=MAX_WORKSHEET.to_string()
                    value=count.get_untracked().map(|count| count.to_string())
                    aria-invalid=move || is_invalid.get().to_string()
                    on:input=read_count
                />
            </label>
            <Checkbox label="With the answer key" checked=with_key on_change=move |on| with_key.set(on) />
        </div>
        <div class="row">
            <Button label="Print or PDF" class="primary" disabled=is_invalid on_click=print />
            {save("LaTeX", "worksheet.tex", latex::document)}
            {save("Markdown", "worksheet.md", markdown::blocks)}
        </div>
        <p class="small muted" class:wrong=is_invalid>
            {standing}
        </p>
        <div class="sheet-preview" role="group" aria-label="Preview" tabindex="0" hidden=is_invalid>
            <Doc blocks=Signal::derive(move || sheet(shown.get(), false)) />
        </div>
    }
    .into_any()
}
