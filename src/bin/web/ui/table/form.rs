//! A table of fields that reports every keystroke, and is checked as a whole.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::notation::{Cell, CellControl, FieldKind, Table, TableKind};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, KeyboardEvent};

use super::blank_field::{self, fit_width, report_text};
use super::columns::watch_frame;
use super::renderer::{TableRenderer, TableUse};
use super::{BlankEvent, Keypad};
use crate::platform::dom::select_all;
use crate::platform::keyboard::focus;
use crate::ui::document::table_class;
use crate::ui::typesetter::keep_drawn;

const FIELDS: &str = ".answer-form [data-blank]";

#[component]
pub fn FormTable(
    table: Memo<Option<Arc<Table>>>,
    /// Called with a field's index and its text.
    on_input: Callback<(usize, String)>,
    on_submit: Callback<()>,
) -> impl IntoView {
    let draw = keep_drawn(table.into(), move |typesetter, element, table: &Option<Arc<Table>>, earlier| {
        if let Some(table) = table {
            TableRenderer::new(typesetter, TableUse::Blanks).draw(element, table, earlier.and_then(Option::as_deref));
        }
    });
    let report = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        fit_width(&input);
        if let Some(index) = blank_field::index(&input) {
            on_input.run((index, report_text(&input)));
        }
    };
    let go_on = move || {
        if !focus_next_empty() {
            on_submit.run(());
        }
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            go_on();
        }
    };
    let class = move || table_class(table.read().as_ref().map_or(TableKind::Report, |table| table.kind));
    let has_numbers = Memo::new(move |_| table.read().as_ref().is_some_and(|table| table.cells().any(takes_number)));
    let keypad = move || view! { <Keypad has_m=false on_event=Callback::new(move |_: BlankEvent| go_on()) /> };
    view! {
        <div class="scroll blanks">
            <table
                class=class
                aria-label="Your answer"
                on:input=report
                on:keydown=on_key
                use:draw
                use:watch_frame
            ></table>
        </div>
        {move || has_numbers.get().then(keypad)}
    }
    .into_any()
}

fn takes_number(cell: &Cell) -> bool {
    matches!(cell.control.as_deref(), Some(CellControl::Blank(field)) if field.kind == FieldKind::Number)
}

/// Focuses the first empty text field after the focused one. Returns whether there is one.
fn focus_next_empty() -> bool {
    let (fields, active) = (select_all(FIELDS), document().active_element());
    let later = fields.iter().skip_while(|field| Some(*field) != active.as_ref()).skip(1);
    let mut inputs = later.map(JsCast::unchecked_ref::<HtmlInputElement>);
    let next = inputs.find(|input| input.type_() == "text" && input.value().is_empty());
    next.inspect(|next| focus(next)).is_some()
}
