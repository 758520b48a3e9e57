//! The printed page: a document alone, with none of the controls.

use base64::prelude::{BASE64_STANDARD, Engine};
use leptos::ev;
use leptos::prelude::*;
use leptos::task::{spawn_local, tick};
use pivotlab::export::parts;
use pivotlab::notation::{Block, Numerals};
use pivotlab::sets::sheet::SheetWriter;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlElement, HtmlImageElement};

use super::work::{WorkInView, finished};
use crate::app::use_app;
use crate::platform::dom::{select_all, set_attribute};
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::document::Doc;
use crate::ui::figure;

/// The widths between the margins, in CSS pixels, that both A4 and Letter have. `style/files.css` has them too.
const PORTRAIT_WIDTH: i32 = 660;
const LANDSCAPE_WIDTH: i32 = 920;

#[derive(Clone)]
struct PrintJob {
    blocks: Vec<Block>,
    /// The page's own picture, if that is to end the document.
    svg: Option<String>,
}

/// Opens the browser's print dialog, which can also save a PDF. It is in the context.
#[derive(Clone, Copy, Default)]
pub struct Printer(RwSignal<Option<PrintJob>>);

impl Printer {
    pub fn is_printing(self) -> bool {
        self.0.read().is_some()
    }

    /// Makes the sheet in slices, and then prints it.
    pub fn print_sheet(self, mut sheet: SheetWriter) {
        in_slices(move |has_time| {
            let has_more = repeat_while(has_time, || sheet.advance());
            if !has_more {
                self.send(PrintJob { blocks: sheet.finish(), svg: None });
            }
            has_more
        });
    }

    pub(super) fn print_work(self, work: WorkInView, finish: bool) {
        if let Some(job) = job_for_work(work, finish) {
            self.send(job);
        }
    }

    fn send(self, job: PrintJob) {
        self.0.set(Some(job));
        spawn_local(async {
            fit_to_paper().await;
            for image in select_all(".printout img") {
                _ = JsFuture::from(image.unchecked_ref::<HtmlImageElement>().decode()).await;
            }
            _ = window().print();
        });
    }
}

fn job_for_work(work: WorkInView, finish: bool) -> Option<PrintJob> {
    let work = work.get()?;
    let finished = finish.then(|| finished(&work)).flatten();
    let runs_ahead = finished.is_some();
    let blocks = finished.unwrap_or(work).document();
    // The page's picture does not suit a document that goes further than the page.
    let svg = (!runs_ahead && !blocks.iter().any(Block::is_graph)).then(figure::export::svg).flatten();
    Some(PrintJob { blocks, svg })
}

/// A section and its graph, which stay on one page.
fn with_graph(text: &[Block], svg: Option<String>, name: &'static str) -> AnyView {
    let source = |svg| format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(svg));
    view! {
        <div class="with-graph">
            <Doc blocks=text.to_vec() />
            {svg.map(|svg| view! { <img src=source(svg) alt=name /> })}
        </div>
    }
    .into_any()
}

fn pages(PrintJob { blocks, svg }: PrintJob, numerals: Numerals) -> AnyView {
    let (body, last_section) = if svg.is_some() { parts::before_last_section(&blocks) } else { (&blocks[..], &[][..]) };
    let papers = body.chunk_by(|_, next| !matches!(next, Block::Title(_)));
    let mut sections: Vec<AnyView> = papers.map(|blocks| paper(blocks, numerals)).collect();
    if svg.is_some() {
        sections.push(with_graph(last_section, svg, "The graph"));
    }
    view! {
        <div class="printout" aria-hidden="true">
            {sections}
        </div>
    }
    .into_any()
}

/// One student's pages: a title, a line for their name, and the rest.
fn paper(blocks: &[Block], numerals: Numerals) -> AnyView {
    let (title, body) = blocks.split_at(usize::from(matches!(blocks.first(), Some(Block::Title(_)))));
    let part = |blocks: &[Block]| match blocks {
        [text @ .., Block::Graph(graph)] => {
            let name = if graph.items.is_empty() { "Blank axes" } else { "The graph" };
            with_graph(text, figure::export::svg_of(graph, numerals), name)
        }
        text => view! { <Doc blocks=text.to_vec() /> }.into_any(),
    };
    view! {
        <Doc blocks=title.to_vec() />
        <p class="name-line">"Name:"</p>
        {parts::around_graphs(body).into_iter().map(part).collect_view()}
    }
    .into_any()
}

/// Holds the document while it is being printed. `style/files.css` keeps it off the screen.
#[component]
pub fn Printout() -> impl IntoView {
    let app = use_app();
    let work = WorkInView::from_context();
    let Printer(job) = expect_context();
    // The browser's own Print gets the work so far.
    window_event_listener(ev::beforeprint, move |_| {
        if job.read_untracked().is_none() {
            job.set(job_for_work(work, false));
            spawn_local(fit_to_paper());
        }
    });
    window_event_listener(ev::afterprint, move |_| job.set(None));
    (move || job.get().map(|job| pages(job, app.numerals.get_untracked()))).into_any()
}

/// Opens every working, marks the paragraphs that lead into a table, and fits wide tables to the paper:
/// first without the ratios' working, then by turning the paper if one is far too wide, then by shrinking them.
async fn fit_to_paper() {
    tick().await;
    for working in select_all(".printout details") {
        set_attribute(&working, "open", "");
    }
    for frame in select_all(".printout .scroll") {
        let before = std::iter::successors(frame.previous_element_sibling(), Element::previous_element_sibling);
        for paragraph in before.take(2).take_while(|block| block.tag_name() == "P") {
            set_attribute(&paragraph, "data-introduces-table", "");
        }
    }
    for (table, _) in tables_wider_than(PORTRAIT_WIDTH) {
        set_attribute(&table, "data-short-ratios", "");
    }
    let is_landscape = !tables_wider_than(LANDSCAPE_WIDTH).is_empty();
    for printout in select_all(".printout") {
        _ = printout.toggle_attribute_with_force("data-landscape", is_landscape);
    }
    let page_width = if is_landscape { LANDSCAPE_WIDTH } else { PORTRAIT_WIDTH };
    for (table, width) in tables_wider_than(page_width) {
        _ = table
            .unchecked_ref::<HtmlElement>()
            .style()
            .set_property("zoom", &format!("{}%", 100 * page_width / width));
    }
}

/// All are measured before any is changed, so that the page is laid out once.
fn tables_wider_than(limit: i32) -> Vec<(Element, i32)> {
    let with_width = |table: Element| (table.clone(), table.scroll_width());
    select_all(".printout .table").into_iter().map(with_width).filter(|(_, width)| *width > limit).collect()
}
