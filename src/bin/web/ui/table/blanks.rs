//! A table with blanks to fill in, and the extra keys that a phone needs for it.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::notation::{Table, Width};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, KeyboardEvent};

use super::blank_field::{self, fit_width, report_text};
use super::columns::{keep_columns_sized, reveal_entering_column, watch_frame};
use super::renderer::{TableRenderer, TableUse};
use crate::platform::dom::select_all;
use crate::platform::keyboard::{arrow_direction, focus_first, selection};
use crate::platform::slices::after_paint;
use crate::ui::typesetter::keep_drawn;
use crate::ui::widgets::Button;

/// What the student did in a blank. Each has the blank's index, and all but `Focus` have its text.
#[derive(Clone, PartialEq)]
pub enum BlankEvent {
    Focus(usize),
    Leave(usize, String),
    Enter(usize, String),
    /// An arrow key, with the (rows, columns) that it moves by.
    Arrow(usize, String, (isize, isize)),
}

pub fn blank_selector(index: usize) -> String {
    format!("[data-blank='{index}']")
}

/// Focuses a blank that is already drawn, and selects its text. This fires `Leave` and `Focus` before it returns.
pub fn focus_blank(index: usize) {
    if let Some(input) = select_all(&blank_selector(index)).pop() {
        let input: HtmlInputElement = input.unchecked_into();
        _ = input.focus();
        input.select();
    }
}

#[component]
pub fn BlanksTable(
    label: &'static str,
    #[prop(into)] table: Signal<Option<Arc<Table>>>,
    /// Without them, the browser sizes the columns to their content.
    #[prop(optional, into)]
    column_widths: Signal<Vec<Width>>,
    on_event: Callback<BlankEvent>,
) -> impl IntoView {
    let is_drawing = StoredValue::new(false);
    let draw = keep_drawn(table, move |typesetter, element, table, earlier| {
        let Some(table) = table else { return };
        is_drawing.set_value(true);
        TableRenderer::new(typesetter, TableUse::Blanks).draw(element, table, earlier.and_then(Option::as_deref));
        is_drawing.set_value(false);
        // Focusing a ratio scrolls to the right, before it is known that the ratios are pinned.
        let element = element.clone();
        after_paint(move || reveal_entering_column(&element));
    });
    let target = move |event: &Event| {
        // Removing a focused field fires `focusout`, with a text that belongs to the exercise before.
        if is_drawing.try_get_value() != Some(false) {
            return None;
        }
        let input: HtmlInputElement = event_target(event);
        Some((blank_field::index(&input)?, input))
    };
    let on_focus = move |event: web_sys::FocusEvent| {
        if let Some((index, _)) = target(&event) {
            on_event.run(BlankEvent::Focus(index));
        }
    };
    let on_leave = move |event: web_sys::FocusEvent| {
        if let Some((index, input)) = target(&event) {
            on_event.run(BlankEvent::Leave(index, report_text(&input)));
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let Some((index, input)) = target(&event) else { return };
        let blank_event = match arrow_direction(&event, Some(&input)) {
            Some(direction) => BlankEvent::Arrow(index, report_text(&input), direction),
            None if event.key() == "Enter" => BlankEvent::Enter(index, report_text(&input)),
            None => return,
        };
        event.prevent_default();
        on_event.run(blank_event);
    };
    let size_columns = keep_columns_sized(column_widths);
    view! {
        <div class="scroll blanks">
            <table
                class="table tableau"
                aria-label=label
                on:focusin=on_focus
                on:focusout=on_leave
                on:input=|event| fit_width(&event_target(&event))
                on:keydown=on_key
                use:draw
                use:size_columns
                use:watch_frame
            ></table>
        </div>
    }
    .into_any()
}

/// The keys that a phone's number pad lacks. Pressing them leaves the focus in the blank.
#[component]
pub fn Keypad(#[prop(into)] has_m: Signal<bool>, on_event: Callback<BlankEvent>) -> impl IntoView {
    let key =
        |label: &'static str, text: &'static str| view! { <Button label on_click=move || type_into_blank(text) /> };
    let next_cell = move || match focused_blank() {
        Some((index, input)) => on_event.run(BlankEvent::Enter(index, report_text(&input))),
        None => focus_first("[data-blank]:not(.is-right)"),
    };
    view! {
        <div class="row keypad" on:mousedown=|event| event.prevent_default()>
            {key("−", "-")}
            {key("/", "/")}
            {move || has_m.get().then(|| [key("+", "+"), key("M", "M")])}
            <Button label="Next cell" on_click=next_cell />
        </div>
    }
    .into_any()
}

fn focused_blank() -> Option<(usize, HtmlInputElement)> {
    let focused = document().active_element()?;
    Some((blank_field::index(&focused)?, focused.unchecked_into()))
}

/// Replaces the focused blank's selection with one character.
fn type_into_blank(character: &str) {
    let Some((_, input)) = focused_blank() else { return };
    let (start, end) = selection(&input);
    _ = input.set_range_text_with_start_and_end(character, start, end);
    _ = input.set_selection_range(start + 1, start + 1);
    // Only typing fires this by itself.
    if let Ok(event) = Event::new("input") {
        event.init_event_with_bubbles("input", true);
        _ = input.dispatch_event(&event);
    }
}
