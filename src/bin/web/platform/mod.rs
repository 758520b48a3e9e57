//! Browser services. They know nothing of lessons, notices or views.

pub mod clipboard;
pub mod crash;
pub mod dom;
pub mod files;
pub mod keyboard;
pub mod modules;
pub mod reload;
pub mod slices;
pub mod storage;
pub mod worker;

use std::time::Duration;

use dom::select_all;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

/// The page's own address, without any fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// The part of the address from `#` on.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Changes the part of the address after `#`, without a new entry in the history. An empty one leaves no `#`.
pub fn replace_fragment(fragment: &str) {
    let address = if fragment.is_empty() { page_address() } else { format!("{}#{fragment}", page_address()) };
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address));
    }
}

/// Whether the page is in a frame of another.
pub fn is_embedded() -> bool {
    window().top().ok().flatten().is_some_and(|top| top != window())
}

/// In hundredths of a rem.
pub fn window_width() -> usize {
    let width = || {
        let root = document().document_element()?;
        let rem = js_sys::parse_float(&window().get_computed_style(&root).ok()??.get_property_value("font-size").ok()?);
        Some((window().inner_width().ok()?.as_f64()? * 100.0 / rem) as usize)
    };
    width().unwrap_or(0)
}

/// Scrolls the page, and each part of it that scrolls by itself.
pub fn scroll_to_top() {
    for part in select_all("html, .lesson, .column, .model-panel, .set-panel") {
        part.set_scroll_top(0);
    }
}

/// Scrolls the columns most of a screenful down or up, and says whether any moved.
pub fn turn_page(forward: bool) -> bool {
    /// In pixels. So little is only a margin.
    const LEAST_WORTH_TURNING: i32 = 24;
    let mut moved = false;
    for column in select_all(".lesson, .column") {
        let top = column.scroll_top();
        let hidden = if forward { column.scroll_height() - column.client_height() - top } else { top };
        if hidden < LEAST_WORTH_TURNING {
            continue;
        }
        let page = column.client_height() * 4 / 5;
        column.set_scroll_top(if forward { top + page } else { top - page });
        moved |= column.scroll_top() != top;
    }
    moved
}

/// Saves a file to the user's downloads.
pub fn download(file_name: &str, media_type: &str, content: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(content));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options);
    let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) else { return };
    let Ok(link) = document().create_element("a") else { return };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(file_name);
    link.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
}

pub fn download_csv(file_name: &str, text: &str) {
    // Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
    let mark = if text.is_ascii() { "" } else { "\u{feff}" };
    download(file_name, "text/csv;charset=utf-8", [mark, text].concat().as_bytes());
}
