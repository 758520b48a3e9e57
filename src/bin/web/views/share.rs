//! The Share menu: a link, a QR code, a frame for a course page, and a file.

use leptos::prelude::*;
use pivotlab::saved::{SavedLesson, file, link};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::app::lazy::LazyView;
use crate::app::{App, use_app};
use crate::platform::{self, download};
use crate::ui::widgets::{Button, Dialog};

/// Mail programs and chats cut links at about this length.
const LONG_LINK_BYTES: usize = 2_000;
/// The blank modules that a scanner needs around the code.
const QUIET_ZONE: i32 = 4;

/// Others must read its text in the same format.
fn lesson_to_share(app: App) -> SavedLesson {
    let lesson = app.lesson.get_untracked();
    let format = app.reader.is_current.get_untracked().then(|| app.reading.read_untracked().format);
    SavedLesson { format: format.or(lesson.format), ..lesson.for_sharing() }
}

pub fn address(app: App) -> String {
    format!("{}#{}", platform::page_address(), link::write(&lesson_to_share(app)))
}

#[component]
pub fn Share() -> impl IntoView {
    let sets = use_app().sets;
    let (shares_step, shares_set) = (RwSignal::new(false), RwSignal::new(false));
    let open_set = move || sets.status.get_untracked().text.filter(|_| sets.is_open.get_untracked());
    let open = move || if open_set().is_some() { shares_set.set(true) } else { shares_step.set(true) };
    view! {
        <Button label="Share" class="quiet" on_click=open />
        <Dialog title="Share this step" open=shares_step>
            {LazyView::WaysToShare.view()}
        </Dialog>
        <Dialog title="Share this set" open=shares_set>
            {open_set().map(|text| LazyView::WaysToShareSet(text).view())}
        </Dialog>
    }
    .into_any()
}

#[component]
pub fn Ways() -> impl IntoView {
    let app = use_app();
    let link = address(app);
    app.notices.copy(&link, "Link");
    let save =
        move || download("lesson.pivotlab.json", "application/json", file::write(&lesson_to_share(app)).as_bytes());
    view! {
        <p>"The link holds the model, the settings and your moves. Nothing is uploaded."</p>
        {link_frame_and_file(link, view! { <Button label="Save lesson" on_click=save /> }.into_any())}
    }
    .into_any()
}

/// `save` is the button that saves the file.
pub fn link_frame_and_file(link: String, save: AnyView) -> AnyView {
    let frame = format!(
        r#"<iframe src="{}" title="Pivotlab" width="100%" height="720" allow="fullscreen; clipboard-write"></iframe>"#,
        link.replace('&', "&amp;").replace('"', "&quot;")
    );
    let caution = if link.starts_with("file:") {
        Some("This copy of Pivotlab runs from a file, so its links work only on this computer. Send the file.")
    } else {
        (link.len() > LONG_LINK_BYTES)
            .then_some("This link is long, and some programs will cut it short. A file is safer.")
    };
    view! {
        {copyable_field("Link", "Copy link", link.clone())}
        {caution.map(|caution| view! { <p class="message small">{caution}</p> })}
        <div class="share-ways">
            <div class="stack">
                <h3>"In a course page"</h3>
                {copyable_field("Embed code", "Copy code", frame)}
                <h3>"As a file"</h3>
                <div class="row">{save} <span class="muted small">"Open reads it back."</span></div>
            </div>
            <Qr link />
        </div>
    }
    .into_any()
}

fn copyable_field(name: &'static str, label: &'static str, text: String) -> AnyView {
    let notices = use_app().notices;
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let value = text.clone();
    view! {
        <div class="copyable">
            <input class="field" readonly aria-label=name prop:value=value on:focus=select />
            <Button label on_click=move || notices.copy(&text, name) />
        </div>
    }
    .into_any()
}

#[component]
pub fn Qr(link: String) -> impl IntoView {
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return view! { <p class="muted small">"This link is too long for a QR code."</p> }.into_any();
    };
    let size = code.size();
    let dark = (0..size * size).map(|k| (k % size, k / size)).filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    view! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox=format!("0 0 {0} {0}", size + 2 * QUIET_ZONE)
        >
            <path d=path />
        </svg>
    }
    .into_any()
}
