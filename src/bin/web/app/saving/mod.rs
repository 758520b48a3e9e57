//! Keeps the user's work, and opens lessons from links and files without losing it.

mod shelf;

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use pivotlab::saved::file::Opened;
use pivotlab::saved::{SavedLesson, link};
pub use shelf::Shelf;
use shelf::{StoredLesson, forget, records};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlDialogElement;

use crate::app::{App, use_app};
use crate::platform::{self, crash};
use crate::ui::widgets::{Button, MenuItem};

/// Long enough that a drag or a burst of typing is saved once.
const SAVE_DELAY: Duration = Duration::from_millis(250);
const CANNOT_SAVE: &str = "Pivotlab cannot save in this browser: its storage is blocked or full. \
                           Share keeps your work as a link or a file.";

/// The state to start in: the address's link, or else the work from last time.
pub fn start() -> App {
    let (shelf, resumed) = Shelf::resume();
    let app = App::new(resumed, shelf);
    match crash::last_text() {
        Some(text) => start_safely(app, &text),
        None => open_address(app),
    }
    window_event_listener(ev::hashchange, move |_| open_address(app));
    autosave(app);
    app
}

/// What was open at a crash may cause another, so it waits on the shelf until it is asked for.
fn start_safely(app: App, text: &str) {
    let unharmed = SavedLesson::of(text);
    app.shelf.set_aside(&app.lesson.get_untracked());
    app.shelf.mark_typed();
    app.shelf.set_aside(&unharmed);
    app.lesson.set(SavedLesson::opening());
    save(app);
    let message = "Pivotlab stopped with an error last time, so it has started afresh. Your model is kept.";
    app.notices.offer(message, "Open it again", move || app.open(unharmed.clone()));
}

fn autosave(app: App) {
    Effect::new(move |pending: Option<Option<TimeoutHandle>>| {
        app.lesson.track();
        pending.flatten().inspect(|pending| pending.clear());
        set_timeout_with_handle(move || _ = save(app), SAVE_DELAY).ok()
    });
    for leaving in ["pagehide", "visibilitychange"] {
        window_event_listener_untyped(leaving, move |_| _ = save(app));
    }
}

/// Saves now, and says so the first time that it cannot.
fn save(app: App) -> bool {
    let kept = app.shelf.save(&app.lesson.read_untracked());
    if !kept && !platform::is_embedded() {
        app.notices.warn_once(CANNOT_SAVE);
    }
    kept
}

fn open_address(app: App) {
    platform::commit_typing();
    let fragment = window().location().hash().unwrap_or_default();
    if let Some(opened) = link::read_practice(&fragment, &app.lesson.get_untracked()) {
        opened.warning("link").inspect(|warning| app.notices.warn(warning));
        opened.lesson.into_iter().for_each(|lesson| app.lesson.set(lesson));
    } else if let Some(opened) = link::read(&fragment) {
        open(app, opened, "link");
    } else {
        return;
    }
    // What they show is of the lesson before.
    platform::select_all("dialog[open]").iter().for_each(|dialog| dialog.unchecked_ref::<HtmlDialogElement>().close());
    // Left in the address, the link would undo the user's moves at a reload. Without storage it is all there is.
    if save(app) {
        _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&platform::page_address())));
    }
}

/// Opens what could be read of a "link" or a "file", and says what could not.
pub fn open(app: App, opened: Opened, source: &str) {
    let warning = opened.warning(source);
    if let Some(lesson) = opened.lesson {
        app.open(lesson);
    }
    if let Some(warning) = warning {
        app.notices.warn(&warning);
    }
}

/// The earlier lessons, as part of a menu.
#[component]
pub fn RecentModels() -> impl IntoView {
    let app = use_app();
    let mut earlier = records();
    earlier
        .retain(|record| !record.lesson.text.trim().is_empty() && !app.lesson.read_untracked().covers(&record.lesson));
    let earlier = RwSignal::new(earlier);
    let item = move |record: StoredLesson| {
        let (label, detail) = (record.lesson.title(), describe(&record));
        let lesson = SavedLesson { present: false, ..record.lesson.clone() };
        let remove = move || {
            forget(&record);
            earlier.update(|earlier| earlier.retain(|other| *other != record));
        };
        view! {
            <div class="recent">
                <MenuItem label detail on_click=move || app.open(lesson.clone()) />
                <Button label="×" name="Forget this model" class="quiet" on_click=remove />
            </div>
        }
    };
    view! {
        <h2 hidden=move || earlier.read().is_empty()>"Recent"</h2>
        {move || earlier.get().into_iter().map(item).collect_view()}
    }
    .into_any()
}

fn describe(record: &StoredLesson) -> String {
    let count = |count: u64, unit: &str| format!("{count} {unit}{}", if count == 1 { "" } else { "s" });
    let minutes = (js_sys::Date::now() as u64).saturating_sub(record.saved) / 60_000;
    let age = match minutes {
        0 => "Just now".to_owned(),
        1..60 => count(minutes, "minute") + " ago",
        60..1440 => count(minutes / 60, "hour") + " ago",
        _ => count(minutes / 1440, "day") + " ago",
    };
    match record.lesson.history.cursor {
        0 => age,
        moves => format!("{age} · {} made", count(moves as u64, "move")),
    }
}
