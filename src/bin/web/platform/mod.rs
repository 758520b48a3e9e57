//! What the page asks of the browser.

pub mod crash;
pub mod storage;

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Element, HtmlAnchorElement, HtmlElement, NodeList, Url};

use crate::ui::notices::Notices;

/// The page's own address, without any fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// Whether the page is in a frame of another.
pub fn is_embedded() -> bool {
    window().top().ok().flatten().is_some_and(|top| top != window())
}

pub fn select_all(selector: &str) -> Vec<Element> {
    elements(document().query_selector_all(selector))
}

pub fn select_within(parent: &Element, selector: &str) -> Vec<Element> {
    elements(parent.query_selector_all(selector))
}

fn elements(found: Result<NodeList, JsValue>) -> Vec<Element> {
    let Ok(nodes) = found else { return Vec::new() };
    (0..nodes.length()).filter_map(|k| nodes.item(k)).map(JsCast::unchecked_into).collect()
}

/// Takes the focus from whatever has it, if that matches the selector.
pub fn blur(selector: &str) {
    let focused = document().active_element().filter(|element| element.matches(selector).unwrap_or(false));
    focused.map(|element| element.unchecked_into::<HtmlElement>().blur());
}

/// Call it before the view changes under the keyboard. A field that is removed half typed reports its change then,
/// when the signals behind it are gone.
pub fn commit_typing() {
    blur("input");
}

/// Scrolls the page, and each part of it that scrolls by itself.
pub fn scroll_to_top() {
    select_all("html, .column, .model-panel").iter().for_each(|part| part.set_scroll_top(0));
}

/// Saves a file to the user's downloads.
pub fn download(file_name: &str, media_type: &str, content: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(content));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options);
    let (Ok(url), Ok(link)) =
        (blob.and_then(|blob| Url::create_object_url_with_blob(&blob)), document().create_element("a"))
    else {
        return;
    };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(file_name);
    link.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
}

/// Copies text to the clipboard, and says whether that worked. `what` names it: "Link", "LaTeX".
pub fn copy(text: &str, what: &'static str, notices: Notices) {
    // Pages served over plain HTTP have no clipboard.
    let clipboard = window().navigator().clipboard();
    let written = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(text)));
    leptos::task::spawn_local(async move {
        if let Some(written) = written
            && written.await.is_ok()
        {
            notices.confirm(&format!("{what} copied."));
        } else {
            notices.warn("The browser did not let Pivotlab copy to the clipboard.");
        }
    });
}
