//! Opening a model or a saved lesson, by the menu or by dropping it on the page.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::formats::story;
use pivotlab::formats::{self, Decoded, MAX_FILE_BYTES};
use pivotlab::saved::SavedLesson;
use pivotlab::{Diagnostic, saved};
use web_sys::{DragEvent, File};

use crate::app::lazy::LazyView;
use crate::app::sets::{SetDialog, SetRequest};
use crate::app::workbook::WorkbookFile;
use crate::app::{App, saving, use_app};
use crate::platform::files::{self, decode_code_page};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Menu, MenuItem};

#[component]
pub fn OpenMenu() -> impl IntoView {
    let app = use_app();
    let picker = NodeRef::<html::Input>::new();
    let chosen = move |_| {
        let Some(picker) = picker.get_untracked() else { return };
        app.files_to_open.set(files::take_picked(&picker));
    };
    let open_picker = move || {
        if let Some(picker) = picker.get_untracked() {
            picker.click();
        }
    };
    view! {
        <Menu label="Open">
            <MenuItem
                label="Open a file…"
                detail="Excel, text, CSV, LP, LINDO, MPS, a saved lesson, a problem set or hand-ins. You can also drop it on the page."
                on_click=open_picker
            />
            {LazyView::RecentModels.view()}
        </Menu>
        <input type="file" multiple hidden aria-label="File to open" node_ref=picker on:change=chosen />
    }
    .into_any()
}

/// Takes a file dropped anywhere on the page, and shows that it will.
#[component]
pub fn DropZone() -> impl IntoView {
    let app = use_app();
    // Entering a child comes before leaving its parent, so the two are counted.
    let depth = RwSignal::new(0);
    let is_file =
        |event: &DragEvent| event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    window_event_listener(ev::dragenter, move |event| *depth.write() += i32::from(is_file(&event)));
    window_event_listener(ev::dragleave, move |_| depth.update(|depth| *depth = 0.max(*depth - 1)));
    window_event_listener(ev::dragover, move |event| {
        if is_file(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        depth.set(0);
        if is_file(&event) {
            event.prevent_default();
            app.files_to_open.set(files::listed(event.data_transfer().and_then(|data| data.files())));
        }
    });
    view! {
        <div class="drop-zone headline" hidden=move || depth.get() == 0>
            "Drop the file to open it"
        </div>
    }
    .into_any()
}

/// Opens the files that are picked or dropped, also those that came before its module did.
#[component]
pub fn OpenFiles() -> impl IntoView {
    let app = use_app();
    Effect::new(move || {
        if !app.files_to_open.read().is_empty() {
            let files = std::mem::take(&mut *app.files_to_open.write());
            untrack(|| open(app, files));
        }
    });
}

fn open(app: App, files: Vec<File>) {
    let Some(file) = files.first().cloned() else { return };
    let is_batch = files.len() > 1 && files.iter().any(|file| file.name().ends_with(".json"));
    if is_batch || app.sets.dialog.get_untracked() == Some(SetDialog::Marking) {
        return app.sets.mark(files);
    }
    leptos::task::spawn_local(async move {
        let name = file.name();
        let Some(bytes) = files::bytes(&file, MAX_FILE_BYTES).await else {
            return app
                .notices
                .warn(NoticeKind::Opening, &format!("{name} was not opened. The browser could not read it."));
        };
        if formats::is_workbook(&bytes) {
            return app.workbook.set(Some(Arc::new(WorkbookFile { name, bytes })));
        }
        match formats::decode(&bytes, &decode_code_page) {
            Ok(decoded) if decoded.text.trim().is_empty() => {
                app.notices.warn(NoticeKind::Opening, &format!("{name} is empty."))
            }
            Ok(decoded) if saved::file::is_hand_in(&decoded.text) => app.sets.mark(files),
            Ok(decoded) if saved::set_item::is_set(&decoded.text) => app.open_set(SetRequest::Text(decoded.text)),
            Ok(decoded) => open_text(app, &name, decoded),
            Err(fault) => refuse(app, &name, &fault),
        }
    });
}

pub fn refuse(app: App, name: &str, fault: &Diagnostic) {
    app.notices.warn(NoticeKind::Opening, &format!("{name} was not opened. {}", with_hint(fault)));
}

/// A text with faults is opened too, so that they can be seen in place and fixed.
pub fn open_text(app: App, name: &str, Decoded { text, note }: Decoded) {
    if let Some(opened) = saved::file::read(&text) {
        return saving::open(app, opened, &format!("file, {name},"));
    }
    app.leave_set();
    let current = app.lesson.get_untracked().readable();
    // An example's file has a story too, but says where it opens.
    let is_word_problem = !story::has_field(&text, "Open");
    // A model that is kept back must not show through a faulty text.
    let last_good = Some(if current.hides_model { SavedLesson::opening().text } else { current.text });
    let mut lesson =
        SavedLesson { text, last_good, style: current.style, level: current.level, ..SavedLesson::default() };
    if is_word_problem {
        lesson.keep_model_back();
    }
    app.open(lesson);
    if app.reader.is_current.get_untracked() {
        let model = app.model.get_untracked();
        app.lesson.update(|lesson| {
            lesson.last_good = None;
            lesson.start_on_own_tab(&model);
        });
    } else if !app.faults.read_untracked().is_empty() {
        app.sheet_open.set(true);
    }
    match note {
        Some(note) => app.notices.warn(NoticeKind::Opening, &with_hint(&note)),
        None => app.notices.confirm(NoticeKind::Opening, &format!("Opened {name}.")),
    }
}

pub fn with_hint(diagnostic: &Diagnostic) -> String {
    format!("{diagnostic} {}", diagnostic.hint.as_deref().unwrap_or_default())
}
