//! The model as a grid. Every edit goes through the text, so the two views cannot disagree.

mod controller;
mod table;

pub use controller::write_text;
use controller::{GridController, RejectedEntry, fits_grid};
use leptos::prelude::*;
use pivotlab::formats::Fix;
use pivotlab::formats::typed::grid::{EntryState, ModelGrid};

use super::messages::fault_message;
use crate::app::{App, use_app};
use crate::ui::widgets::Button;

#[component]
pub fn GridEditor() -> impl IntoView {
    let app = use_app();
    // An empty text has no model to show, so the grid starts one.
    if app.text.read_untracked().trim().is_empty() {
        write_text(app, ModelGrid::blank().write_into(""));
    }
    let fits = Memo::new(move |_| fits_grid(&app.model.read()));
    move || match fits.get() {
        true => cells(app),
        false => {
            view! { <p class="message small">"This model is too large for the grid. Edit it as text."</p> }.into_any()
        }
    }
}

fn cells(app: App) -> AnyView {
    let grid = GridController::new(app);
    let rejection = move || {
        let RejectedEntry { slot, text, fault } = grid.rejected.get()?;
        let message = fault_message(None, &fault, move |fix: Fix| grid.paste(slot, fix.apply(&text)));
        Some(view! { <div role="alert">{message}</div> })
    };
    view! {
        // While the text has faults the grid shows an earlier model, and an edit would overwrite what was typed since.
        <fieldset
            class="stack grid-editor"
            aria-label="Model as a grid"
            data-faulty=move || grid.rejected.read().is_some()
            disabled=move || !app.reader.is_current.get()
        >
            <div class="scroll">
                <table>
                    <tbody
                        node_ref=grid.body
                        on:input=move |event| grid.on_input(&event, EntryState::StillTyping)
                        on:change=move |event| grid.on_input(&event, EntryState::Finished)
                        on:focusin=move |event| grid.on_focus(&event)
                        on:keydown=move |event| grid.on_key(&event)
                        on:click=move |event| grid.on_click(&event)
                        on:paste=move |event| grid.on_paste(&event)
                    ></tbody>
                </table>
            </div>
            <div class="row">
                <Button label="+ Constraint" on_click=move || grid.add_constraint() />
                <Button label="+ Variable" on_click=move || grid.add_variable() />
                <Button label="Clear" class="quiet" on_click=move || grid.clear() />
                <Button label="Type a tableau" class="quiet" on_click=move || grid.start_tableau() />
            </div>
            {rejection}
        </fieldset>
    }
    .into_any()
}
