//! A reload that hands a text to the next page. It goes in the history's entry, which needs no storage.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

/// Reloads the page, at this address.
pub fn reload_with(text: &str, address: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&text.into(), "", Some(address));
    }
    _ = window().location().reload();
}

pub fn left_text() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// As [`left_text`], but it is given only once.
pub fn take_text() -> Option<String> {
    let text = left_text()?;
    _ = window().history().ok()?.replace_state(&JsValue::NULL, "");
    Some(text)
}
