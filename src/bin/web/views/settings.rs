//! The Settings menu, and the theme.

use leptos::prelude::*;
use pivotlab::Rule;
use pivotlab::keyword::Keyword;
use pivotlab::notation::Numerals;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;

use crate::app::lazy::Later;
use crate::app::{App, use_app};
use crate::platform::storage::Store;
use crate::ui::widgets::{Choice, Menu, MenuItem, Segmented, Select};
use crate::views::simplex::LayoutDialog;

/// `assets/boot.js` reads the same key, to theme the page before it is first painted.
const THEME_KEY: &str = "theme";
const THEMES: [(&str, &str); 3] = [("system", "System"), ("light", "Light"), ("dark", "Dark")];

#[derive(Clone, Copy)]
struct Theme(RwSignal<&'static str>);

pub fn apply_theme(app: App) {
    let stored = Store::Browser.load_text(THEME_KEY);
    let (chosen, _) = THEMES.into_iter().find(|(word, _)| Some(*word) == stored.as_deref()).unwrap_or(THEMES[0]);
    let theme = RwSignal::new(chosen);
    provide_context(Theme(theme));

    let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    if let Some(system) = &system {
        system.set_onchange(Some(Closure::<dyn Fn()>::new(move || theme.notify()).into_js_value().unchecked_ref()));
    }
    Effect::new(move || {
        let dark = match theme.get() {
            "system" => system.as_ref().is_some_and(|system| system.matches()),
            chosen => chosen == "dark",
        };
        if let Some(root) = document().document_element() {
            _ = root.set_attribute("data-theme", if dark { "dark" } else { "light" });
        }
        app.dark.set(dark);
    });
}

#[component]
pub fn SettingsMenu() -> impl IntoView {
    let picking = RwSignal::new(false);
    view! {
        <Menu label="Settings">
            {Later::Settings.view()}
            <MenuItem label="Textbook layout…" on_click=move || picking.set(true) />
        </Menu>
        <LayoutDialog open=picking />
    }
    .into_any()
}

#[component]
pub fn Settings() -> impl IntoView {
    let app = use_app();
    let Theme(theme) = expect_context();
    let numerals = Choice::new(
        [(Numerals::Fractions, "Fractions"), (Numerals::Decimals, "Decimals")],
        move || app.numerals.get(),
        move |numerals| app.lesson.update(|lesson| lesson.style.numerals = numerals),
    );
    // Moves that are legal under one rule are legal under all, so the lesson goes on.
    let rules = Choice::new(
        Rule::ALL.iter().map(|&rule| (rule, rule.title())),
        move || app.options.read().rule,
        move |rule| app.lesson.update(|lesson| lesson.options.rule = rule),
    );
    let choose_theme = move |chosen| {
        Store::Browser.save_text(THEME_KEY, chosen);
        theme.set(chosen);
    };
    view! {
        <div class="stack">
            <h2>"Pivot rule"</h2>
            <Select label="Pivot rule" choice=rules />
            <h2>"Numbers"</h2>
            <Segmented label="Numbers" choice=numerals />
            <h2>"Theme"</h2>
            <Segmented label="Theme" choice=Choice::new(THEMES, move || theme.get(), choose_theme) />
        </div>
    }
    .into_any()
}
