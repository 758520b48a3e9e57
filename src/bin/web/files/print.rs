//! The printed page: a document alone, with none of the controls.

use base64::prelude::{BASE64_STANDARD, Engine};
use leptos::{ev, prelude::*};
use pivotlab::notation::Block;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlElement, HtmlImageElement};

use crate::browser::select_all;
use crate::doc::Doc;
use crate::figure::export as picture;

/// The width of A4 between its margins, in CSS pixels. Letter is a little wider.
const PAGE_WIDTH: i32 = 660;

/// A document, and the address of the picture that ends it.
type Pages = (Vec<Block>, Option<String>);

/// Opens the browser's print dialog, which can also save a PDF. It is in the context.
#[derive(Clone, Copy, Default)]
pub struct Printer(RwSignal<Option<Pages>>);

impl Printer {
    pub fn print(self, blocks: Vec<Block>) {
        self.send((blocks, None));
    }

    /// With the picture that is in view, if there is one.
    pub fn print_with_graph(self, blocks: Vec<Block>) {
        match picture::svg() {
            Some(svg) => {
                self.send((blocks, Some(format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(svg)))))
            }
            None => self.print(blocks),
        }
    }

    fn send(self, pages: Pages) {
        self.0.set(Some(pages));
        request_animation_frame(|| {
            select_all(".printout details").iter().for_each(|working| _ = working.set_attribute("open", ""));
            shrink_wide_tables();
            leptos::task::spawn_local(async {
                for image in select_all(".printout img") {
                    _ = JsFuture::from(image.unchecked_ref::<HtmlImageElement>().decode()).await;
                }
                _ = window().print();
            });
        });
    }
}

/// Holds the document while it is being printed. `style/files.css` keeps it off the screen.
#[component]
pub fn Printout() -> impl IntoView {
    let Printer(pages) = expect_context();
    window_event_listener(ev::afterprint, move |_| pages.set(None));
    let printout = |(blocks, picture): Pages| {
        let picture = picture.map(|address| view! { <img src=address alt="The graph" /> }.into_any());
        view! { <div class="printout" aria-hidden="true"><Doc blocks />{picture}</div> }.into_any()
    };
    (move || pages.get().map(printout)).into_any()
}

/// Paper does not scroll.
fn shrink_wide_tables() {
    let tables = select_all(".printout .table");
    let widths: Vec<i32> = tables.iter().map(|table| table.scroll_width()).collect();
    for (table, width) in tables.iter().zip(widths).filter(|(_, width)| *width > PAGE_WIDTH) {
        _ = table
            .unchecked_ref::<HtmlElement>()
            .style()
            .set_property("zoom", &format!("{}%", 100 * PAGE_WIDTH / width));
    }
}
