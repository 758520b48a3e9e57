//! Copying text and tables.

use std::cell::Cell;
use std::rc::Rc;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Element;

use super::dom::{select_all, set_attribute};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = document, js_name = execCommand)]
    fn exec_command(command: &str) -> bool;
}

/// Resolves to whether it worked. The write starts at once, since browsers allow it only during a click.
pub fn copy_text(text: &str) -> impl Future<Output = bool> + use<> {
    // Pages served over plain HTTP have no clipboard.
    let clipboard = window().navigator().clipboard();
    let written = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match written {
            Some(written) => written.await.is_ok(),
            None => false,
        }
    }
}

/// Copies so that Word pastes a table, and a spreadsheet pastes cells. Returns whether it worked.
///
/// A copy event, unlike the newer clipboard API, also serves pages on plain HTTP.
pub fn copy_table(rows: &[Vec<String>]) -> bool {
    let text: String = rows.iter().map(|row| row.join("\t") + "\n").collect();
    let Ok(table) = table_element(rows) else { return false };
    let html = table.outer_html();
    let copied = Rc::new(Cell::new(false));
    let copied_in_listener = Rc::clone(&copied);
    let listener = window_event_listener(ev::copy, move |event| {
        let Some(data) = event.unchecked_ref::<web_sys::ClipboardEvent>().clipboard_data() else { return };
        event.prevent_default();
        copied_in_listener.set(data.set_data("text/plain", &text).and(data.set_data("text/html", &html)).is_ok());
    });
    copy_while_selected(&table);
    listener.remove();
    copied.get()
}

/// Older WebKit fires no copy event unless something is selected.
fn copy_while_selected(element: &Element) -> Option<()> {
    // Nothing outside a modal dialog can be selected.
    let parent = select_all("body, dialog[open]").pop()?;
    let selection = window().get_selection().ok()??;
    set_attribute(element, "style", "position:fixed;top:0;left:100%");
    parent.append_child(element).ok()?;
    _ = selection.select_all_children(element);
    exec_command("copy");
    element.remove();
    selection.remove_all_ranges().ok()
}

/// The browser does the escaping.
fn table_element(rows: &[Vec<String>]) -> Result<Element, JsValue> {
    let table = document().create_element("table")?;
    table.set_attribute("border", "1")?;
    table.set_attribute("cellspacing", "0")?;
    table.set_attribute("cellpadding", "4")?;
    for row in rows {
        let row_element = table.append_child(&document().create_element("tr")?.into())?;
        for text in row {
            let cell = document().create_element("td")?;
            cell.set_attribute("align", "center")?;
            cell.set_text_content(Some(text));
            row_element.append_child(&cell)?;
        }
    }
    Ok(table)
}
