//! What is kept in the browser, as JSON. Storage may be blocked, full or damaged, and the page goes on without it.
//!
//! Keys carry the version of their format. Stored types may gain fields with defaults; any other change needs a new key.

use leptos::prelude::window;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::Storage;

// These are in `assets/storage.js`.
#[wasm_bindgen]
extern "C" {
    /// Asks the browser, once a visit, not to delete what is stored. Firefox passes the question to the user.
    #[wasm_bindgen(js_name = askToPersist)]
    pub fn ask_to_persist();

    #[wasm_bindgen(js_name = isStoragePersistent)]
    async fn is_storage_persistent() -> JsValue;
}

/// Whether the browser has agreed not to delete what is stored.
pub async fn is_persistent() -> bool {
    is_storage_persistent().await.is_truthy()
}

const PREFIX: &str = "pivotlab.v1.";

#[derive(Clone, Copy)]
pub enum Store {
    /// Shared by all tabs, and kept between visits.
    Browser,
    /// This tab's own, kept through a reload.
    Tab,
    /// As `Browser`, but also in a frame of a course page. It suits keys that name their own content.
    BrowserOrFrame,
}

impl Store {
    pub fn load<T: DeserializeOwned>(self, key: &str) -> Option<T> {
        serde_json::from_str(&self.load_text(key)?).ok()
    }

    /// Returns whether the value was kept.
    pub fn save<T: Serialize>(self, key: &str, value: &T) -> bool {
        serde_json::to_string(value).is_ok_and(|json| self.save_text(key, &json))
    }

    pub fn load_text(self, key: &str) -> Option<String> {
        self.storage()?.get_item(&format!("{PREFIX}{key}")).ok()?
    }

    pub fn save_text(self, key: &str, text: &str) -> bool {
        self.storage().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), text).is_ok())
    }

    pub fn remove(self, key: &str) {
        if let Some(storage) = self.storage() {
            _ = storage.remove_item(&format!("{PREFIX}{key}"));
        }
    }

    pub fn keys(self) -> Vec<String> {
        let Some(storage) = self.storage() else { return Vec::new() };
        let key = |k| Some(storage.key(k).ok()??.strip_prefix(PREFIX)?.to_owned());
        (0..storage.length().unwrap_or(0)).filter_map(key).collect()
    }

    fn storage(self) -> Option<Storage> {
        match self {
            Self::BrowserOrFrame => window().local_storage().ok()?,
            // The frames of one course page would share it, and each must show its own lesson.
            _ if super::is_embedded() => None,
            Self::Browser => window().local_storage().ok()?,
            Self::Tab => window().session_storage().ok()?,
        }
    }
}
