//! The keyboard's focus, and the caret in a text field.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, KeyboardEvent};

use super::dom::matches;

pub fn focus(element: &Element) {
    _ = element.unchecked_ref::<HtmlElement>().focus();
}

pub fn focus_first(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        focus(&element);
    }
}

/// Focuses the first match at the next frame, if the focused element has been removed by then.
pub fn rescue_focus(selector: &str) {
    let selector = selector.to_owned();
    request_animation_frame(move || {
        if document().active_element().is_none_or(|active| active.tag_name() == "BODY") {
            focus_first(&selector);
        }
    });
}

/// Blurs the focused element, if it matches the selector.
pub fn blur(selector: &str) {
    if let Some(focused) = document().active_element()
        && matches(&focused, selector)
    {
        _ = focused.unchecked_into::<HtmlElement>().blur();
    }
}

/// Makes a half-typed field fire `change` now. Otherwise it fires when the field is removed, after the signals that
/// its handler uses are disposed.
pub fn commit_typing() {
    blur("input");
}

/// Whether the key is pressed with Ctrl, Alt or Meta, and so belongs to the browser.
pub fn is_shortcut(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.alt_key() || event.meta_key()
}

/// The start and the end of a field's selection, in UTF-16 units.
pub fn selection(input: &HtmlInputElement) -> (u32, u32) {
    (input.selection_start().ok().flatten().unwrap_or(0), input.selection_end().ok().flatten().unwrap_or(0))
}

/// The (rows, columns) by which an arrow key moves in a table of fields. Left and right leave a text `field` only
/// from the ends of its text.
pub fn arrow_direction(event: &KeyboardEvent, field: Option<&HtmlInputElement>) -> Option<(isize, isize)> {
    let at_start = field.is_none_or(|field| selection(field).0 == 0);
    let at_end = field.is_none_or(|field| selection(field).1 as usize == field.value().encode_utf16().count());
    match event.key().as_str() {
        _ if event.shift_key() => None,
        "ArrowUp" => Some((-1, 0)),
        "ArrowDown" => Some((1, 0)),
        "ArrowLeft" if at_start => Some((0, -1)),
        "ArrowRight" if at_end => Some((0, 1)),
        _ => None,
    }
}

/// Whether there is a mouse or the like, and so probably a keyboard that covers nothing.
pub fn has_fine_pointer() -> bool {
    window().match_media("(pointer: fine)").ok().flatten().is_some_and(|query| query.matches())
}
