//! Presenting: the page fills the screen, and a remote moves it on one reveal at a time.

mod fit;

use leptos::ev;
use leptos::prelude::*;
use pivotlab::saved::examples::{self, Example};
use web_sys::KeyboardEvent;

use crate::app::remote::Remote;
use crate::app::{App, use_app};
use crate::platform::dom::{matches, select_all};
use crate::platform::keyboard::{blur, commit_typing, is_shortcut};
use crate::ui::widgets::{Button, Checkbox, Dialog};
use crate::views::share::{Qr, address};

fn set_presenting(app: App, present: bool) {
    commit_typing();
    app.lesson.update(|lesson| lesson.present = present);
    if present {
        enter_full_screen();
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

pub fn enter_full_screen() {
    if document().fullscreen_enabled()
        && let Some(root) = document().document_element()
    {
        _ = root.request_fullscreen();
    }
}

#[component]
pub fn PresentButton() -> impl IntoView {
    let app = use_app();
    view! { <Button label="Present" on_click=move || set_presenting(app, true) /> }
}

#[component]
pub fn StopButton() -> impl IntoView {
    let app = use_app();
    view! { <Button label="×" name="Stop presenting" class="quiet sign" on_click=move || set_presenting(app, false) /> }
}

/// The presenter's keys and buttons. It is on the page only while presenting.
#[component]
pub fn Presenter() -> impl IntoView {
    let app = use_app();
    let remote: Remote = expect_context();
    let qr_open = RwSignal::new(false);
    // Whether the screen is blacked out.
    let blank = RwSignal::new(false);
    // The end of an example leads on to the next one.
    let step = move |forward: bool| {
        if !remote.step(forward)
            && forward
            && let Some(next) = app.lesson.with_untracked(examples::shown_by).and_then(Example::next)
        {
            app.open_example(next);
        }
    };
    let toggle_operations = move || app.lesson.update(|lesson| lesson.row_operations = !lesson.row_operations);
    let shows_operations = app.part(|lesson| lesson.row_operations);
    let keys = window_event_listener(ev::keydown, move |event| {
        if is_shortcut(&event) || !select_all("dialog[open]").is_empty() {
            return;
        }
        match event.key().as_str() {
            key if needs_key(&event, key) => return,
            "PageDown" | "ArrowRight" | "ArrowDown" | " " => step(true),
            "PageUp" | "ArrowLeft" | "ArrowUp" => step(false),
            "r" | "R" => toggle_operations(),
            // A remote's one button sends F5 and Escape in turn, and another sends the full stop.
            "F5" => enter_full_screen(),
            "." => blank.update(|blank| *blank = !*blank),
            "Escape" => set_presenting(app, false),
            _ => return,
        }
        if event.key() != "." {
            blank.try_set(false);
        }
        event.prevent_default();
    });
    // What was clicked would keep the focus, and take Space and the arrows for itself.
    let clicks = window_event_listener(ev::click, |event| {
        if event.detail() > 0 {
            blur("button, td, th, summary, [type=radio], [type=checkbox]");
        }
    });
    on_cleanup(move || {
        keys.remove();
        clicks.remove();
    });
    fit::follow(app, remote);
    let has_problem = Memo::new(move |_| !app.sets.is_open.get() || app.sets.status.read().has_problem);
    let is_idle = Signal::derive(move || !remote.has_handler());
    view! {
        <div class="row presenter">
            <Button label="←" name="Back" disabled=is_idle on_click=move || step(false) />
            <Button label="→" name="Forward" disabled=is_idle on_click=move || step(true) />
            <Checkbox label="Row operations" checked=shows_operations on_change=move |_| toggle_operations() />
            // Safari has no full screen for a page on an iPhone, nor before 16.4.
            {document()
                .fullscreen_enabled()
                .then(|| view! { <Button label="Full screen" class="quiet fill-screen" on_click=enter_full_screen /> })}
            {move || {
                has_problem
                    .get()
                    .then(|| view! { <Button label="QR code" class="quiet" on_click=move || qr_open.set(true) /> })
            }}
            <StopButton />
        </div>
        <Dialog title="Carry on from here on your phone" class="hall" open=qr_open>
            <Qr link=address(app) />
        </Dialog>
        <div class="blank" hidden=move || !blank.get() on:click=move |_| blank.set(false)></div>
    }
    .into_any()
}

/// Whether the control that has the keyboard's focus has its own use for a key. The page keys are always the remote's.
fn needs_key(event: &KeyboardEvent, key: &str) -> bool {
    let is = |selector| matches(&event_target(event), selector);
    match key {
        "PageDown" | "PageUp" | "F5" | "Escape" => false,
        " " => is("input, textarea, select, button, [role=button], summary") || event.default_prevented(),
        _ => is("input, textarea, select") || event.default_prevented(),
    }
}
