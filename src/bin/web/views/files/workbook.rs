//! Opening an Excel workbook: a worker reads it, and the user picks a sheet if it has several models.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::formats::Decoded;
use pivotlab::formats::workbook::WorkbookSheet;

use super::open::{open_text, refuse, with_hint};
use crate::app::use_app;
use crate::app::workbook::{self, WorkbookFile, WorkbookResult};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Button, Dialog};

/// Most workbooks are read within this time, and need no dialog.
const DIALOG_DELAY: Duration = Duration::from_millis(500);

/// Closing the dialog stops the reading.
pub fn workbook_dialog(file: Arc<WorkbookFile>) -> AnyView {
    let app = use_app();
    let name = StoredValue::new(file.name.clone());
    let is_open = RwSignal::new(false);
    let sheets = RwSignal::new(Vec::<WorkbookSheet>::new());
    let worker = StoredValue::new_local(None);

    let open_sheet = move |sheet: WorkbookSheet| {
        let source = format!("{}, sheet {}", name.get_value(), sheet.name);
        app.workbook.set(None);
        match sheet.text {
            Ok(text) => open_text(app, &source, Decoded { text, note: None }),
            Err(fault) => refuse(app, &source, &fault),
        }
    };
    let on_result = move |result: Option<WorkbookResult>| match result {
        Some(Ok(mut found)) if found.len() == 1 => open_sheet(found.remove(0)),
        Some(Ok(found)) => {
            sheets.set(found);
            is_open.set(true);
        }
        Some(Err(fault)) => {
            refuse(app, &name.get_value(), &fault);
            app.workbook.set(None);
        }
        None => {
            let cause = "This browser could not finish reading it, perhaps for lack of memory.";
            app.notices.warn(NoticeKind::Opening, &format!("{} was not opened. {cause}", name.get_value()));
            app.workbook.set(None);
        }
    };
    worker.set_value(Some(workbook::start_reading(&file, on_result)));
    set_timeout(move || _ = is_open.try_set(true), DIALOG_DELAY);
    Effect::new(move |was_open: Option<bool>| {
        if was_open == Some(true) && !is_open.get() {
            app.workbook.set(None);
        }
        is_open.get()
    });

    let item = move |sheet: WorkbookSheet| {
        let (label, is_refused) = (sheet.name.clone(), sheet.text.is_err());
        let detail = sheet.text.as_ref().map_or_else(with_hint, |_| sheet.summary.clone());
        view! {
            <li>
                <Button label disabled=is_refused on_click=move || open_sheet(sheet.clone()) />
                <p class="small muted">{detail}</p>
            </li>
        }
    };
    let lead = move || match sheets.read().len() {
        0 => format!("Reading {}…", name.get_value()),
        count => format!("{} has models on {count} sheets. Choose one.", name.get_value()),
    };
    view! {
        <Dialog title="Open a workbook" open=is_open>
            <p role="status">{lead}</p>
            <ul class="sheets" aria-label="Sheets">
                {move || sheets.get().into_iter().map(item).collect_view()}
            </ul>
        </Dialog>
    }
    .into_any()
}
