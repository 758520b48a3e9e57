//! The Export menu: the worked solution, the current tableau, the graph and the model.

use leptos::prelude::*;
use pivotlab::export::{latex, markdown, spreadsheet, text};
use pivotlab::formats::{self, Format};
use pivotlab::notation::{Block, Numerals};
use pivotlab::saved::Tab;

use super::print::Printer;
use super::work::{WorkInView, finished};
use crate::app::lazy::LazyView;
use crate::app::{App, use_app};
use crate::platform::{clipboard, download, download_csv};
use crate::ui::figure;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Checkbox, ClickHandler, Menu, MenuItem};

const PLAIN_TEXT: &str = "text/plain;charset=utf-8";

type Render = fn(&[Block], Numerals) -> String;

const DOCUMENTS: [(&str, &str, Render); 3] = [
    ("LaTeX", "solution.tex", latex::document),
    ("Markdown", "solution.md", markdown::blocks),
    ("Text", "solution.txt", text::blocks),
];

const MODEL_FORMATS: [(&str, Format); 6] = [
    ("Text", Format::Typed),
    ("CSV", Format::Table),
    ("CPLEX LP", Format::Cplex),
    ("lp_solve", Format::LpSolve),
    ("LINDO", Format::Lindo),
    ("MPS", Format::Mps),
];

type Items = Vec<(&'static str, ClickHandler)>;

#[component]
pub fn ExportMenu() -> impl IntoView {
    let finish = RwSignal::new(true);
    view! { <Menu label="Export">{LazyView::Exports { finish }.view()}</Menu> }.into_any()
}

/// The menu's content. `finish` is whether the worked solution goes on to the end.
pub fn exports(finish: RwSignal<bool>) -> AnyView {
    let (app, printer) = (use_app(), expect_context::<Printer>());
    let work = WorkInView::from_context();
    let content = move || {
        app.lesson.track();
        // In practice and in a story, the model is out of sight.
        let shows_model = app.view.get() != Tab::Practice && !app.lesson.read().hides_model;
        let stale = "Your latest text has not been understood yet, so these save the model under “Last read as”.";
        let note = || view! { <p class="menu-note small">{stale}</p> }.into_any();
        let mut groups = Vec::from_iter((shows_model && !app.reader.is_current.get()).then(note));
        if let Some(export) = work.get() {
            groups.push(group("Worked solution", solution_items(app, work, printer, finish)));
            if finished(&export).is_some() {
                groups.push(view! { <Checkbox label="Include the steps still to come" checked=finish on_change=move |on| finish.set(on) /> }.into_any());
            }
            groups.extend(export.current_tableau().map(|_| group("Current tableau", tableau_items(app, work))));
        }
        groups.extend(figure::export::is_possible().then(|| group("Graph", graph_items())));
        let is_table = app.table.read().is_some();
        groups.extend((shows_model && is_table).then(|| group("Table", table_items(app))));
        groups.extend(shows_model.then(|| group(if is_table { "Its LP" } else { "Model" }, model_items(app))));
        groups
    };
    content.into_any()
}

fn group(title: &'static str, items: Items) -> AnyView {
    let items: Vec<_> =
        items.into_iter().map(|(label, on_click)| view! { <MenuItem label on_click /> }.into_any()).collect();
    view! {
        <h2>{title}</h2>
        <div class="row formats" role="group" aria-label=title>
            {items}
        </div>
    }
    .into_any()
}

fn solution_items(app: App, work: WorkInView, printer: Printer, finish: RwSignal<bool>) -> Items {
    let blocks = move || {
        let Some(work) = work.get() else { return Vec::new() };
        finish.get_untracked().then(|| finished(&work)).flatten().unwrap_or(work).document()
    };
    let mut items: Items = vec![("Print or PDF", (move || printer.print_work(work, finish.get_untracked())).into())];
    for (label, name, render) in DOCUMENTS {
        let save = move || download(name, PLAIN_TEXT, render(&blocks(), app.numerals.get_untracked()).as_bytes());
        items.push((label, save.into()));
    }
    items
}

fn tableau_items(app: App, work: WorkInView) -> Items {
    let tableau = move || work.get()?.current_tableau();
    let as_latex = move || {
        let Some(table) = tableau() else { return };
        app.notices.copy(&latex::table(&table, app.numerals.get_untracked()), "LaTeX");
    };
    let as_cells = move || {
        let is_copied = tableau()
            .is_some_and(|table| clipboard::copy_table(&spreadsheet::cells(&table, app.numerals.get_untracked())));
        app.notices.report_copy(is_copied, "Tableau copied. Paste it into a document or a spreadsheet.");
    };
    vec![("Copy as a table", as_cells.into()), ("Copy as LaTeX", as_latex.into())]
}

fn graph_items() -> Items {
    let svg = || _ = figure::export::svg().map(|svg| download("graph.svg", "image/svg+xml", svg.as_bytes()));
    let png = || _ = figure::export::png().map(|png| download("graph.png", "image/png", &png));
    vec![("SVG", svg.into()), ("PNG", png.into())]
}

fn table_items(app: App) -> Items {
    let as_text = move || save_model("txt", &app.lesson.get_untracked().readable().text);
    let as_csv =
        move || _ = app.table.get_untracked().map(|table| save_model("csv", &spreadsheet::table_problem(&table)));
    vec![("Text", as_text.into()), ("CSV", as_csv.into())]
}

fn model_items(app: App) -> Items {
    let mut items = Items::new();
    for (label, format) in MODEL_FORMATS {
        let save = move || {
            if format == app.reading.read_untracked().format {
                // The user's own text keeps their comments, their spacing and any parameter.
                return save_model(format.extension(), &app.lesson.get_untracked().readable().text);
            }
            let written = formats::write(&app.model.get_untracked(), format);
            save_model(format.extension(), &written.text);
            say_what_changed(app, written.notes);
        };
        items.push((label, save.into()));
    }
    let as_latex = move || {
        save_model("tex", &latex::model(&app.model.get_untracked()));
        say_what_changed(app, Vec::new());
    };
    items.push(("LaTeX", as_latex.into()));
    items
}

fn save_model(extension: &str, text: &str) {
    let name = format!("model.{extension}");
    if extension == "csv" { download_csv(&name, text) } else { download(&name, PLAIN_TEXT, text.as_bytes()) }
}

fn say_what_changed(app: App, mut notes: Vec<String>) {
    let reading = app.reading.get_untracked();
    notes.extend(formats::write::parameter_note(&reading));
    if !notes.is_empty() {
        app.notices.warn(NoticeKind::Export, &notes.join(" "));
    }
}
