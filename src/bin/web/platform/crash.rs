//! After a panic no Rust code can be trusted to run, so `assets/boot.js` takes over the page.

use wasm_bindgen::prelude::wasm_bindgen;

use super::storage::Store;

/// Written by `assets/boot.js`.
const KEY: &str = "crashed";

#[wasm_bindgen]
extern "C" {
    /// Gives `boot.js` the text to offer back after a crash. Call it before the text is read.
    #[wasm_bindgen(js_name = holdModelText)]
    pub fn hold(text: &str);

    #[wasm_bindgen(js_name = showCrash)]
    fn show(details: &str);

    /// Says on the loading screen that the page could not load.
    #[wasm_bindgen(js_name = reportFailedLoad)]
    pub fn report_failed_load();
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| show(&panic.to_string())));
}

pub fn has_happened() -> bool {
    Store::Browser.load_text(KEY).is_some()
}

/// The text that was open if the last run ended in a crash. It is given only once.
pub fn last_text() -> Option<String> {
    let text = Store::Browser.load_text(KEY)?;
    Store::Browser.remove(KEY);
    Some(text)
}
