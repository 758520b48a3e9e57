//! The text area, with its faults underlined and what is left out struck through, and the ways that the page types into it.

use leptos::html;
use leptos::prelude::*;
use pivotlab::formats::Span;
use pivotlab::formats::typed::grid::next_name;
use pivotlab::formats::typed::spell_name;
use pivotlab::workspace::excerpt::{self, LONG_TEXT_BYTES};
use wasm_bindgen::prelude::*;
use web_sys::HtmlTextAreaElement;

use crate::app::suggestion::Suggestions;
use crate::app::{App, use_app};
use crate::ui::underlines;
use crate::ui::widgets::Button;

/// About how many characters fit on a line.
const COLUMNS: usize = 31;
const MAX_VARIABLE_KEYS: usize = 8;
/// Browsers take seconds to type in a longer piece than this.
const MAX_TYPED_BYTES: usize = 2_000;

#[component]
pub fn TextEditor() -> impl IntoView {
    let app = use_app();
    let suggestion = expect_context::<Suggestions>().current;
    let area = NodeRef::<html::Textarea>::new();
    let underlines = NodeRef::<html::Div>::new();
    // A long text gets another editor, but reaches this one first, which would take a second to lay it out.
    let text = app.part(|lesson| if lesson.text.len() > LONG_TEXT_BYTES { String::new() } else { lesson.text.clone() });
    let sync_scroll = move || {
        if let (Some(area), Some(underlines)) = (area.get_untracked(), underlines.get_untracked()) {
            underlines.set_scroll_top(area.scroll_top());
            underlines.set_scroll_left(area.scroll_left());
        }
    };
    Effect::new(move || {
        if let Some(underlines) = underlines.get() {
            let text = text.read();
            let (spans, element) = match suggestion.get() {
                Some(suggestion) if !suggestion.left_out.is_empty() => (suggestion.left_out.clone(), "s"),
                _ if app.reader.is_current.get() => (app.reading.read().skipped.clone(), "s"),
                _ => (app.faults.read().iter().filter_map(|fault| fault.span.clone()).collect(), "mark"),
            };
            underlines::draw(&underlines, &text, &spans, element);
            sync_scroll();
        }
    });
    // A table's lines do not wrap.
    let height =
        move |line: &str| if app.table.read().is_some() { 1 } else { line.chars().count().div_ceil(COLUMNS).max(1) };
    let lines = Memo::new(move |_| text.read().split('\n').take(16).map(height).sum::<usize>().clamp(5, 16));
    view! {
        <div class="editor" translate="no" style:--lines=move || lines.get().to_string()>
            <div class="underlines" aria-hidden="true" node_ref=underlines></div>
            <textarea
                id="model"
                aria-label="Model"
                aria-describedby="faults"
                aria-invalid=move || (!app.faults.read().is_empty()).to_string()
                rows=move || lines.get().to_string()
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                node_ref=area
                prop:value=move || text.get()
                on:input=move |event| app.set_text(event_target_value(&event))
                on:scroll=move |_| sync_scroll()
            ></textarea>
        </div>
    }
    .into_any()
}

/// The signs and variables that a phone's keyboard hides behind its shift keys.
#[component]
pub fn Keys() -> impl IntoView {
    let app = use_app();
    let labels = Memo::new(move |_| {
        let model = app.model.get();
        let names = model.variable_names().take(MAX_VARIABLE_KEYS).map(spell_name).chain([next_name(&model)]);
        ["≤", "≥", "=", "+", "−"].map(String::from).into_iter().chain(names).collect::<Vec<_>>()
    });
    let key = move |label: String| {
        let is_sign = label.chars().all(|ch| !ch.is_alphanumeric());
        let typed = label.replace('−', "-");
        let press = move || {
            let Some(area) = area() else { return };
            let (start, _) = selection(&area);
            let after_space =
                start == 0 || area.value().encode_utf16().nth(start as usize - 1).is_some_and(|unit| unit <= 32);
            let before = if is_sign && !after_space { " " } else { "" };
            let after = if is_sign { " " } else { "" };
            type_in(app, &area, &format!("{before}{typed}{after}"));
        };
        view! { <Button label on_click=press /> }
    };
    view! {
        // The text keeps the focus, or the keyboard would close.
        <div class="keys" translate="no" role="group" aria-label="Keys" on:mousedown=|event| event.prevent_default()>
            {move || labels.get().into_iter().map(key).collect_view()}
        </div>
    }
    .into_any()
}

#[wasm_bindgen]
extern "C" {
    /// The only way to change a text area that Ctrl+Z can take back.
    #[wasm_bindgen(js_namespace = document, js_name = execCommand)]
    fn exec_command(command: &str, shows_interface: bool, value: &str) -> bool;
}

/// The text area, if it is in view.
fn area() -> Option<HtmlTextAreaElement> {
    let area: HtmlTextAreaElement = document().get_element_by_id("model")?.unchecked_into();
    (area.client_width() > 0).then_some(area)
}

pub fn selection(area: &HtmlTextAreaElement) -> (u32, u32) {
    (area.selection_start().ok().flatten().unwrap_or(0), area.selection_end().ok().flatten().unwrap_or(0))
}

/// Replaces the selection as typing would.
fn type_in(app: App, area: &HtmlTextAreaElement, text: &str) {
    _ = area.focus();
    if !exec_command("insertText", false, text) {
        let (start, end) = selection(area);
        let length = text.encode_utf16().count() as u32;
        _ = area.set_range_text_with_start_and_end(text, start, end);
        _ = area.set_selection_range(start + length, start + length);
        app.set_text(area.value());
    }
}

pub fn select(app: App, span: &Span) {
    let offset = |byte: usize| excerpt::caret(&app.text.read_untracked(), byte);
    if let Some(area) = area() {
        _ = area.set_selection_range(offset(span.start), offset(span.end));
        _ = area.focus();
    }
}

/// Changes the text. Where it can, it types over the part that differs, so that Ctrl+Z undoes the change.
pub fn change_to(app: App, new: String) {
    let old = app.text.get_untracked();
    let bytes = |(a, b): (char, char)| (a == b).then(|| a.len_utf8());
    let prefix: usize = old.chars().zip(new.chars()).map_while(bytes).sum();
    let suffix: usize = old[prefix..].chars().rev().zip(new[prefix..].chars().rev()).map_while(bytes).sum();
    let can_type = new.len() - suffix - prefix <= MAX_TYPED_BYTES && !old.contains('\r');
    match area() {
        Some(area) if can_type => {
            select(app, &(prefix..old.len() - suffix));
            type_in(app, &area, &new[prefix..new.len() - suffix]);
        }
        _ => app.set_text(new),
    }
}
