//! The light or dark theme, which the style sheets read from `data-theme` on the root element.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;

use crate::platform::dom::set_attribute;
use crate::platform::storage::Store;

/// `assets/boot.js` reads the same key, to theme the page before it is first painted.
const STORAGE_KEY: &str = "theme";

/// Each choice as it is stored, and its label.
pub const THEMES: [(&str, &str); 3] = [("system", "System"), ("light", "Light"), ("dark", "Dark")];

/// The chosen one of [`THEMES`]. It is in the context.
#[derive(Clone, Copy)]
pub struct ThemeSetting(RwSignal<&'static str>);

impl ThemeSetting {
    /// Keeps the page in the chosen theme, and returns whether that is dark.
    pub fn provide() -> ReadSignal<bool> {
        let stored = Store::Browser.load_text(STORAGE_KEY);
        let (chosen, _) = THEMES.into_iter().find(|(word, _)| Some(*word) == stored.as_deref()).unwrap_or(THEMES[0]);
        let chosen = RwSignal::new(chosen);
        provide_context(Self(chosen));

        let system_is_dark = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        if let Some(query) = &system_is_dark {
            let on_change = Closure::<dyn Fn()>::new(move || chosen.notify());
            query.set_onchange(Some(on_change.into_js_value().unchecked_ref()));
        }
        let (dark, set_dark) = signal(false);
        Effect::new(move || {
            let is_dark = match chosen.get() {
                "system" => system_is_dark.as_ref().is_some_and(|query| query.matches()),
                chosen => chosen == "dark",
            };
            if let Some(root) = document().document_element() {
                set_attribute(&root, "data-theme", if is_dark { "dark" } else { "light" });
            }
            set_dark.set(is_dark);
        });
        dark
    }

    pub fn get(self) -> &'static str {
        self.0.get()
    }

    pub fn set(self, theme: &'static str) {
        Store::Browser.save_text(STORAGE_KEY, theme);
        self.0.set(theme);
    }
}
