//! The name, the tabs and the menus. On a narrow screen the menus, and then the tabs, fold behind one button.

use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::model::table::ProblemKind;
use pivotlab::saved::Tab;
use web_sys::{Element, KeyboardEvent};

use crate::app::lazy::{LazyView, ModuleLoader};
use crate::app::{App, use_app};
use crate::platform::dom::select_all;
use crate::platform::keyboard::{commit_typing, focus};
use crate::platform::scroll_to_top;
use crate::views::examples::ExamplesButton;
use crate::views::files::{ExportMenu, OpenMenu};
use crate::views::new_problem::NewMenu;
use crate::views::present::{PresentButton, StopButton};
use crate::views::settings::SettingsMenu;
use crate::views::share::Share;

pub fn tab_name(app: App, view: Tab) -> &'static str {
    match view {
        Tab::Formulate => "Formulate",
        Tab::Table => app.table_kind().map_or("Table", ProblemKind::title),
        Tab::AsLp => "As an LP",
        Tab::Integer => "Integer",
        Tab::Simplex => "Simplex",
        Tab::Graph => "Graph",
        Tab::Analysis => "Analysis",
        Tab::Practice => "Practice",
    }
}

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
    let presenter = move || if loader.is_loaded() { LazyView::Presenter.view() } else { StopButton().into_any() };
    view! {
        <header class="header" on:keydown=on_key>
            <h1 class="brand">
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
                    <ExportMenu />
                    <Share />
                    <SettingsMenu />
                    <PresentButton />
                </div>
            </nav>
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

#[component]
fn Tabs() -> impl IntoView {
    let app = use_app();
    let show = move |view| {
        commit_typing();
        let reading = app.reading.get_untracked();
        app.lesson.update(|lesson| lesson.show(view, &reading));
        scroll_to_top();
    };
    let offered = Memo::new(move |_| {
        let reading = app.reading.get();
        app.lesson.read().tabs(&reading)
    });
    let tab = move |view: Tab| {
        let chosen = move || app.view.get() == view;
        let on_key = move |event: KeyboardEvent| {
            let offered = offered.get_untracked();
            let (k, count) = (offered.iter().position(|&tab| tab == view).unwrap_or(0), offered.len());
            let next = match event.key().as_str() {
                "ArrowLeft" => (k + count - 1) % count,
                "ArrowRight" => (k + 1) % count,
                "Home" => 0,
                "End" => count - 1,
                _ => return,
            };
            event.prevent_default();
            show(offered[next]);
            if let Some(tab) = select_all(".tabs > button").get(next) {
                focus(tab);
            }
        };
        view! {
            <button
                type="button"
                role="tab"
                aria-controls="tab"
                aria-selected=move || chosen().to_string()
                tabindex=move || if chosen() { "0" } else { "-1" }
                on:click=move |_| show(view)
                on:keydown=on_key
            >
                {move || tab_name(app, view)}
            </button>
        }
    };
    let tabs = move || offered.get().into_iter().map(tab).collect_view();
    view! {
        <div class="tabs" role="tablist" aria-label="Views">
            {tabs}
        </div>
    }
    .into_any()
}
