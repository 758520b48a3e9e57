//! The name, the tabs, the menus and the way into Learn. On a narrow screen the menus, and then the tabs, fold behind
//! one button.

use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::saved::{SavedLesson, Tab};
use web_sys::{Element, KeyboardEvent};

use crate::app::lazy::LazyView;
use crate::app::modules::{Module, ModuleLoader};
use crate::app::sets::SetStatus;
use crate::app::use_app;
use crate::platform::keyboard::focus;
use crate::views::examples::ExamplesButton;
use crate::views::files::{ExportMenu, OpenMenu};
use crate::views::new_problem::NewMenu;
use crate::views::present::{PresentButton, StopButton};
use crate::views::settings::SettingsMenu;
use crate::views::share::Share;
use crate::views::tabs::Tabs;

#[component]
pub fn Header() -> impl IntoView {
    let app = use_app();
    let is_open = RwSignal::new(false);
    let toggle = NodeRef::<html::Button>::new();
    // A choice in the navigation closes it, and so does a click outside it.
    window_event_listener(ev::click, move |event| {
        let within = |selector| event_target::<Element>(&event).closest(selector).is_ok_and(|found| found.is_some());
        let is_choice = within("[role=tab], .menu-item, .actions > .button");
        if is_open.get_untracked() && (is_choice || !within(".navigation, .navigation-toggle")) {
            is_open.set(false);
        }
    });
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" && is_open.get_untracked() {
            is_open.set(false);
            if let Some(toggle) = toggle.get_untracked() {
                focus(&toggle);
            }
        }
    };
    let loader: ModuleLoader = expect_context();
    let presenter = move || match loader.arrived_code(Module::Menus) {
        Ok(_) => LazyView::Presenter.view(),
        Err(_) => StopButton().into_any(),
    };
    let is_opening_example =
        app.part(|lesson| lesson.text == SavedLesson::opening().text && lesson.view != Tab::Learn && !lesson.present);
    let is_first_screen = Memo::new(move |_| is_opening_example.get() && !app.sets.is_open.get());
    let has_many_tabs = Memo::new(move |_| {
        let reading = app.reading.get();
        !app.sets.is_open.get() && app.lesson.read().tabs(&reading).len() >= 6
    });
    let start_here = move || {
        view! {
            <button type="button" class="start-here" on:click=move |_| app.open_learn()>
                <span>"New to this?"</span>
                " "
                <strong>"Start here"</strong>
            </button>
        }
    };
    let offers = move |pick: fn(&SetStatus) -> bool| {
        Memo::new(move |_| !app.sets.is_open.get() || pick(&app.sets.status.read()))
    };
    let (offers_export, offers_present) = (offers(|set| set.has_problem), offers(|set| set.offers_present));

    view! {
        <header class="header" data-first-screen=is_first_screen data-many-tabs=has_many_tabs on:keydown=on_key>
            <h1 class="brand" translate="no">
                <Logo />
                "Pivotlab"
            </h1>
            <button
                type="button"
                class="button quiet sign navigation-toggle"
                aria-label="Menu"
                aria-expanded=move || is_open.get().to_string()
                node_ref=toggle
                on:click=move |_| is_open.update(|open| *open = !*open)
            >
                <svg viewBox="0 0 16 16" width="16" aria-hidden="true">
                    <path d="M1 4h14M1 9h14M1 14h14" stroke="currentColor" stroke-width="1.5" />
                </svg>
            </button>
            <nav class="navigation" class:open=move || is_open.get()>
                <Tabs />
                <div class="actions">
                    <NewMenu />
                    <ExamplesButton />
                    <OpenMenu />
                    {move || offers_export.get().then(ExportMenu)}
                    <Share />
                    <SettingsMenu />
                    {move || offers_present.get().then(PresentButton)}
                </div>
            </nav>
            {move || is_first_screen.get().then(start_here)}
            {move || app.presenting.get().then(presenter)}
            <button
                type="button"
                class="button model-toggle"
                aria-expanded=move || app.sheet_open.get().to_string()
                on:click=move |_| app.sheet_open.update(|open| *open = !*open)
            >
                "Model"
            </button>
        </header>
    }
    .into_any()
}

#[component]
fn Logo() -> impl IntoView {
    view! {
        <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M3 21V10l8-6 7 3 3 14z" style="fill:var(--right-tint);stroke:var(--region);stroke-width:1.5" />
            <path d="M3 21h18L18 7" style="fill:none;stroke:var(--ink);stroke-width:2.2" />
            <path d="M18 7h0" style="stroke:var(--entering);stroke-width:6.4" />
        </svg>
    }
}
