//! The header's tabs: those of the user's own problem or, while a set is open, the ways out of it.

use leptos::prelude::*;
use pivotlab::model::table::ProblemKind;
use pivotlab::saved::Tab;
use web_sys::KeyboardEvent;

use crate::app::{App, use_app};
use crate::platform::dom::select_all;
use crate::platform::keyboard::{commit_typing, focus};
use crate::platform::scroll_to_top;

#[derive(Clone, Copy, PartialEq)]
enum HeaderTab {
    View(Tab),
    /// Leaves a set for the user's own model.
    OwnModel,
    OpenSet,
}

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
        Tab::Learn => "Learn",
    }
}

fn show(app: App, tab: HeaderTab) {
    if tab == HeaderTab::OpenSet {
        return;
    }
    commit_typing();
    app.leave_set();
    let reading = app.reading.get_untracked();
    app.lesson.update(|lesson| match tab {
        HeaderTab::View(view) => lesson.show(view, &reading),
        _ if lesson.view.is_about_model() => {}
        _ => lesson.view = lesson.tabs(&reading)[0],
    });
    scroll_to_top();
}

#[component]
pub fn Tabs() -> impl IntoView {
    let app = use_app();
    let chosen = Memo::new(move |_| match (app.sets.is_open.get(), app.sets.status.read().text.is_some()) {
        (false, _) => HeaderTab::View(app.view.get()),
        (true, false) => HeaderTab::View(Tab::Learn),
        (true, true) => HeaderTab::OpenSet,
    });
    let offered = Memo::new(move |_| {
        if app.sets.is_open.get() {
            let set = Some(chosen.get()).filter(|&tab| tab == HeaderTab::OpenSet);
            let others = [HeaderTab::OwnModel, HeaderTab::View(Tab::Practice), HeaderTab::View(Tab::Learn)];
            return set.into_iter().chain(others).collect();
        }
        let reading = app.reading.get();
        app.lesson.read().tabs(&reading).into_iter().map(HeaderTab::View).collect::<Vec<_>>()
    });
    let button = move |tab: HeaderTab| {
        let is_chosen = move || chosen.get() == tab;
        let on_key = move |event: KeyboardEvent| {
            let offered = offered.get_untracked();
            let (k, count) = (offered.iter().position(|&other| other == tab).unwrap_or(0), offered.len());
            let next = match event.key().as_str() {
                "ArrowLeft" => (k + count - 1) % count,
                "ArrowRight" => (k + 1) % count,
                "Home" => 0,
                "End" => count - 1,
                _ => return,
            };
            event.prevent_default();
            show(app, offered[next]);
            if let Some(button) = select_all(".tabs > button").get(next) {
                focus(button);
            }
        };
        let name = move || match tab {
            HeaderTab::View(view) => tab_name(app, view),
            HeaderTab::OwnModel => "My model",
            HeaderTab::OpenSet => "Problem set",
        };
        view! {
            <button
                type="button"
                role="tab"
                aria-controls="tab"
                aria-selected=move || is_chosen().to_string()
                tabindex=move || if is_chosen() { "0" } else { "-1" }
                on:click=move |_| show(app, tab)
                on:keydown=on_key
            >
                {name}
            </button>
        }
    };
    let tabs = move || offered.get().into_iter().map(button).collect_view();
    view! {
        <div class="tabs" role="tablist" aria-label="Views">
            {tabs}
        </div>
    }
    .into_any()
}
