//! Keeps the user's work, and opens lessons from links and files without losing it.

use std::sync::Arc;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use pivotlab::saved::file::Opened;
use pivotlab::saved::{SavedLesson, Tab, adopt_handwork, link};
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use crate::app::App;
use crate::app::sets::SetRequest;
use crate::app::store;
use crate::platform::dom::select_all;
use crate::platform::storage::Store;
use crate::platform::{self, crash};
use crate::ui::notices::NoticeKind;

/// Long enough that a drag or a burst of typing is saved once.
const SAVE_DELAY: Duration = Duration::from_millis(250);
/// Where the first release kept half-filled blanks.
const RETIRED_HANDWORK_KEY: &str = "handwork";
const CANNOT_SAVE: &str = "Pivotlab cannot save in this browser: its storage is blocked or full. \
                           Share keeps your work as a link or a file.";

/// Whether the page is to open on something other than the opening example, which takes the reader's module.
pub fn has_work_to_open() -> bool {
    has_link() || store::has_earlier_work() || crash::has_happened()
}

fn has_link() -> bool {
    !platform::fragment().is_empty()
}

pub fn keep_lesson_saved(app: App) {
    keep_saved(move || app.lesson.track(), Arc::new(move || _ = save(app)));
}

/// When the reader's module arrives: opens the address's link, or else the work from last time.
pub fn start(app: App) {
    app.store.start_listing();
    if let Some(mut resumed) = app.store.resume() {
        if let Some(handwork) = Store::Tab.load_text(RETIRED_HANDWORK_KEY) {
            adopt_handwork(&mut resumed, &handwork);
            Store::Tab.remove(RETIRED_HANDWORK_KEY);
        }
        crash::hold(&resumed.text);
        app.lesson.set(resumed);
    }
    app.start_reading();
    if let Some(text) = crash::last_text() {
        start_after_crash(app, &text);
    } else if has_link() {
        open_link_in_address(app);
    }
    window_event_listener(ev::hashchange, move |_| open_link_in_address(app));
}

/// Reloads the page on the same work, also where nothing can be stored.
pub fn reload(app: App) {
    platform::keyboard::commit_typing();
    save(app);
    // A link that has been opened would undo the moves made since. A set's link, and one that waits, must stay.
    let keeps_link = app.sets.is_open.get_untracked() || !app.reader.has_started();
    let fragment = if keeps_link { platform::fragment() } else { String::new() };
    platform::reload::reload_with(&app.store.to_json(), &(platform::page_address() + &fragment));
}

/// What was open at a crash may cause another, so it stays among the recent lessons until it is asked for.
fn start_after_crash(app: App, text: &str) {
    let text_only = SavedLesson::of(text);
    app.store.archive(&app.lesson.get_untracked());
    app.store.mark_typed();
    app.store.archive(&text_only);
    app.lesson.set(SavedLesson::opening());
    save(app);
    let message = "Pivotlab stopped with an error last time, so it has started afresh. Your model is kept.";
    app.notices.offer(NoticeKind::CrashRecovery, message, "Open it again", move || app.open(text_only.clone()));
}

/// Calls `save` soon after each change to what `track` reads, and before the page or the calling component goes.
pub fn keep_saved(track: impl Fn() + 'static, save: Arc<dyn Fn() + Send + Sync>) {
    let timer: StoredValue<Option<TimeoutHandle>> = StoredValue::new(None);
    let cancel = move || timer.get_value().map(|timer| timer.clear());
    let listeners = ["pagehide", "visibilitychange"].map(|leaving| {
        let save = save.clone();
        window_event_listener_untyped(leaving, move |_| save())
    });
    let save_later = save.clone();
    Effect::new(move || {
        track();
        cancel();
        let save = save_later.clone();
        timer.set_value(set_timeout_with_handle(move || save(), SAVE_DELAY).ok());
    });
    on_cleanup(move || {
        cancel();
        listeners.into_iter().for_each(WindowListenerHandle::remove);
        save();
    });
}

/// Saves now, and says so the first time that it cannot.
fn save(app: App) -> bool {
    let is_saved = app.store.save(&app.own_lesson());
    if !is_saved && !platform::is_embedded() {
        app.notices.warn_once(NoticeKind::StorageFailed, CANNOT_SAVE);
    }
    is_saved
}

fn open_link_in_address(app: App) {
    platform::keyboard::commit_typing();
    let fragment = platform::fragment();
    if link::names_set(&fragment) {
        // It stays in the address, where it tells a reload which set is open.
        close_dialogs();
        return app.open_set(SetRequest::Link(fragment));
    }
    app.leave_set();
    if let Some(opened) = link::read_practice(&fragment, &app.lesson.get_untracked()) {
        if let Some(warning) = opened.warning("link") {
            app.notices.warn(NoticeKind::Opening, &warning);
        }
        if let Some(lesson) = opened.lesson {
            app.lesson.set(lesson);
        }
    } else if link::names_learn_tab(&fragment) {
        app.lesson.update(|lesson| lesson.view = Tab::Learn);
    } else if let Some(opened) = link::read(&fragment) {
        open(app, opened, "link");
    } else {
        return;
    }
    close_dialogs();
    // Left in the address, the link would undo the user's moves at a reload. Without storage it is the only copy.
    if save(app) {
        platform::replace_fragment("");
    }
}

/// An open dialog is about the earlier lesson.
fn close_dialogs() {
    for dialog in select_all("dialog[open]") {
        dialog.unchecked_ref::<HtmlDialogElement>().close();
    }
}

/// Opens what could be read of a "link" or a "file", and says what could not.
pub fn open(app: App, opened: Opened, source: &str) {
    let warning = opened.warning(source);
    if let Some(lesson) = opened.lesson {
        app.open(lesson);
    }
    if let Some(warning) = warning {
        app.notices.warn(NoticeKind::Opening, &warning);
    }
}
