//! The table with its blanks, and the keys that move among them.

use leptos::prelude::*;
use pivotlab::notation::Cell;
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::sums::Paper;
use crate::platform::select_all;
use crate::ui::document::{Say, cell_class};
use crate::ui::widgets::Button;

/// A blank grows with what is typed, from and to this many characters.
const NARROWEST: usize = 4;
const WIDEST: usize = 24;

pub fn selector(index: usize) -> String {
    format!("[data-blank='{index}']")
}

pub fn focus(index: usize) {
    if let Some(input) = select_all(&selector(index)).pop() {
        let input: HtmlInputElement = input.unchecked_into();
        _ = input.focus();
        input.select();
    }
}

pub fn table(paper: Paper) -> AnyView {
    let blanks = paper.blanks.read_value();
    let fixed = |cell: &Cell, scope: &'static str| {
        let (class, words) = (cell_class(cell), cell.words.clone());
        match cell.heading && !words.is_empty() {
            true => view! { <th class=class scope=scope><Say words /></th> }.into_any(),
            false => view! { <td class=class><Say words /></td> }.into_any(),
        }
    };
    let line = |cells: Vec<AnyView>| view! { <tr>{cells}</tr> };
    let head =
        blanks.table.head.iter().map(|row| line(row.iter().map(|cell| fixed(cell, "col")).collect())).collect_view();
    let body = blanks.table.rows.iter().enumerate().map(|(r, row)| {
        let cell = |(k, cell): (usize, &Cell)| match blanks.blanks.iter().position(|blank| blank.at == (r, k)) {
            Some(index) => view! { <td class=cell_class(cell)>{blank(paper, index)}</td> }.into_any(),
            None => fixed(cell, "row"),
        };
        line(row.iter().enumerate().map(cell).collect())
    });
    let body = body.collect_view();
    view! {
        <div class="scroll blanks">
            <table class="table tableau" aria-label="Current tableau">
                <thead>{head}</thead>
                <tbody>{body}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn blank(paper: Paper, index: usize) -> AnyView {
    let blanks = paper.blanks.read_value();
    let (before, after) = blanks.blanks[index].around.clone();
    let text = Memo::new(move |_| paper.texts.read()[index].clone());
    let is_right = Memo::new(move |_| {
        (!text.read().is_empty()).then(|| paper.blanks.read_value().check(index, &paper.texts.read()).is_ok())
    });
    let typed = RwSignal::new(0);
    let width = move || typed.get().max(text.read().chars().count()).clamp(NARROWEST, WIDEST);
    let key = move |event: KeyboardEvent| {
        let input = event_target::<HtmlInputElement>(&event);
        let (start, end) = (input.selection_start().ok().flatten(), input.selection_end().ok().flatten());
        let (at_start, at_end) = (start == Some(0), end == Some(input.value().encode_utf16().count() as u32));
        let towards = match event.key().as_str() {
            "Enter" => None,
            _ if event.shift_key() => return,
            "ArrowUp" => Some((-1, 0)),
            "ArrowDown" => Some((1, 0)),
            "ArrowLeft" if at_start => Some((0, -1)),
            "ArrowRight" if at_end => Some((0, 1)),
            _ => return,
        };
        event.prevent_default();
        paper.write(index, &input.value());
        match towards {
            Some(step) => paper.blanks.read_value().neighbour(index, step).into_iter().for_each(focus),
            None => paper.go_on(),
        }
    };
    view! {
        <label>
            <Say words=before />
            <input
                class="field"
                class:is-right=move || is_right.get() == Some(true)
                data-blank=index
                aria-label=blanks.name(index)
                aria-invalid=move || (is_right.get() == Some(false)).then_some("true")
                style=move || format!("--characters:{}", width())
                autocomplete="off"
                spellcheck="false"
                inputmode="decimal"
                prop:value=move || text.get()
                on:focus=move |_| paper.visit(index)
                on:blur=move |event| paper.write(index, &event_target_value(&event))
                on:input=move |event| typed.set(event_target_value(&event).chars().count())
                on:keydown=key
            />
            <Say words=after />
        </label>
    }
    .into_any()
}

/// What a phone's number pad lacks. Pressing them leaves the focus in the blank.
pub fn keys(paper: Paper) -> AnyView {
    let focused = || {
        let active = document().active_element().filter(|active| active.has_attribute("data-blank"))?;
        Some((active.get_attribute("data-blank")?.parse().ok()?, active.unchecked_into::<HtmlInputElement>()))
    };
    let sign = move |(label, text): (&'static str, &'static str)| {
        let insert = move || {
            let Some((_, input)) = focused() else { return };
            let caret = |end: Result<Option<u32>, _>| end.ok().flatten().unwrap_or(0);
            let (start, end) = (caret(input.selection_start()), caret(input.selection_end()));
            _ = input.set_range_text_with_start_and_end(text, start, end);
            _ = input.set_selection_range(start + 1, start + 1);
        };
        view! { <Button label on_click=insert /> }
    };
    let enter = move || {
        focused().into_iter().for_each(|(index, input)| paper.write(index, &input.value()));
        paper.go_on();
    };
    let count = if paper.blanks.read_value().has_m() { 4 } else { 2 };
    let signs = [("−", "-"), ("/", "/"), ("+", "+"), ("M", "M")].into_iter().take(count).map(sign).collect_view();
    view! {
        <div class="row keypad" on:mousedown=|event| event.prevent_default()>
            {signs}
            <Button label="Next cell" on_click=enter />
        </div>
    }
    .into_any()
}
