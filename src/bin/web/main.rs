//! The page. Components read signals and report intent; the mathematics and the wording are the library's.
//!
//! Each layer imports only from those to its left: `platform` < `ui` < `app` < `views`.

mod app;
mod platform;
mod ui;
mod views;

use app::integer_search::{self, IntegerSearch};
use app::large_solver::LargeSolver;
use app::lazy::{LazyCode, LazyView, ModuleLoader};
use app::lessons::Lessons;
use app::remote::Remote;
use app::suggestion::Suggestions;
use app::table_solver::{self, TableSolver};
use app::theme::ThemeSetting;
use app::workbook::{self, ReadWorkbook, WorkbookOpener};
use app::{job, saving};
use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::saved::{SavedLesson, Tab};
use pivotlab::workspace::LessonSetup;
use ui::context::UiContext;
use ui::definition::Definition;
use ui::widgets::NoticeBoard;
use views::{editor, files, header, simplex, tabs};
use wasm_split_helpers::SplitLoaderError;

/// The only ways into the second wasm module.
struct SecondModule {
    code: LazyCode,
    run_job: fn(),
}

// The attribute makes the function `async`. Plain `trunk serve` builds one module.
#[cfg_attr(split, wasm_split_helpers::wasm_split(later, fallible))]
fn second_module() -> Result<SecondModule, SplitLoaderError> {
    let code =
        LazyCode { draw: views::lazy::draw, open_lesson: LessonSetup::open, suggest: pivotlab::formats::suggest };
    Ok(SecondModule { code, run_job })
}

fn run_job() {
    if let Some(request) = job::task_request(integer_search::TASK) {
        integer_search::run(&request).unwrap_or_else(job::report_failure);
    } else if let Some(request) = job::task_request(table_solver::TASK) {
        table_solver::run(&request).unwrap_or_else(job::report_failure);
    } else {
        job::run();
    }
}

/// The only way into the third.
#[cfg_attr(split, wasm_split_helpers::wasm_split(workbook, fallible))]
fn workbook_module() -> Result<ReadWorkbook, SplitLoaderError> {
    Ok(workbook::read)
}

async fn fetch_workbook_module() -> Option<ReadWorkbook> {
    #[cfg(split)]
    return workbook_module().await.ok();
    #[cfg(not(split))]
    workbook_module().ok()
}

async fn fetch_second_module() -> Option<SecondModule> {
    #[cfg(split)]
    return second_module().await.ok();
    #[cfg(not(split))]
    second_module().ok()
}

async fn run_as_worker() {
    if let Some(bytes) = job::workbook_bytes() {
        return match fetch_workbook_module().await {
            Some(read) => job::read_workbook(&bytes, read),
            None => job::report_failure(),
        };
    }
    match fetch_second_module().await {
        Some(module) => (module.run_job)(),
        None => job::report_failure(),
    }
}

fn main() {
    if platform::worker::current_job().is_some() {
        return wasm_bindgen_futures::spawn_local(run_as_worker());
    }
    platform::crash::report_panics();
    leptos::mount::mount_to_body(Page);
    if let Some(splash) = document().get_element_by_id("loading") {
        splash.remove();
    }
}

#[component]
fn Page() -> impl IntoView {
    let app = saving::start();
    provide_context(app);
    let loader = ModuleLoader::provide(|| Box::pin(async { Some(fetch_second_module().await?.code) }));
    Lessons::provide(app, Signal::derive(move || Some(loader.code()?.open_lesson)));
    LargeSolver::provide(app);
    IntegerSearch::provide(app);
    TableSolver::provide(app);
    Suggestions::provide(app, loader);
    WorkbookOpener::provide(|| Box::pin(fetch_workbook_module()));
    let printer = files::Printer::default();
    provide_context(printer);
    provide_context(Remote::default());
    let dark = ThemeSetting::provide();
    let app::App { numerals, focus, presenting, notices, .. } = app;
    let open_dialogs = RwSignal::new(0);
    provide_context(UiContext { numerals, dark, focus, presenting, notices, open_dialogs });
    ui::focus::follow_pointer(focus);

    // Presenting changes the size of `rem`, which only the root element can.
    Effect::new(move || {
        if let Some(root) = document().document_element() {
            _ = root.toggle_attribute_with_force("data-presenting", presenting.get());
        }
        app.window_width.set(platform::window_width());
    });
    window_event_listener(leptos::ev::resize, move |_| app.window_width.set(platform::window_width()));
    let analysis_topic = Memo::new(move |_| {
        let reading = app.reading.get();
        let topic = app.lesson.read().analysis.view(&reading);
        (app.view.get() == Tab::Analysis).then(|| topic.keyword())
    });

    let is_outdated = Memo::new(move |_| !app.faults.read().is_empty() && app.view.get().is_about_model());
    let shown = Memo::new(move |_| {
        Some(app.view.get()).filter(|view| !view.is_about_model() || app.reader.unread.read().is_none())
    });
    let shows_model = Memo::new(move |_| {
        let (is_faulty, is_in_set) = (is_outdated.get(), app.sets.is_open.get());
        let lesson = app.lesson.read();
        let shows_story = lesson.view == Tab::Formulate && lesson.story_text().is_some();
        // A fault must stay within reach.
        let shows_tableau = lesson.question_hides_model() && !is_faulty;
        !(lesson.hides_model || shows_story || shows_tableau || lesson.view == Tab::Learn || is_in_set)
    });
    let is_locked = app.part(SavedLesson::is_tab_locked);
    let shows_relaxation = Memo::new(move |_| {
        let is_about_lp = matches!(shown.get(), Some(Tab::Simplex | Tab::Graph | Tab::Analysis));
        is_about_lp && !is_locked.get() && app.model.read().has_integers()
    });
    let tab = move || match shown.get() {
        None => LazyView::LongReading.view(),
        Some(_) if is_locked.get() => LazyView::ModelKeptBack.view(),
        Some(Tab::Formulate) => LazyView::FormulateTab.view(),
        Some(Tab::Simplex) => view! { <simplex::SimplexTab /> }.into_any(),
        Some(Tab::Integer) => LazyView::IntegerTab.view(),
        Some(Tab::Table) => LazyView::TableTab.view(),
        Some(Tab::AsLp) => LazyView::AsLpTab.view(),
        Some(Tab::Graph) => LazyView::GraphTab.view(),
        Some(Tab::Analysis) => LazyView::AnalysisTab.view(),
        Some(Tab::Practice) => LazyView::PracticeTab.view(),
        Some(Tab::Learn) => LazyView::LearnTab.view(),
    };
    let own_work = move || {
        view! {
            {move || shows_model.get().then(editor::ModelInBrief)}
            <main class="workspace">
                {move || shows_model.get().then(editor::ModelPanel)}
                <div class="tab-frame" data-relaxation=shows_relaxation>
                    {move || shows_relaxation.get().then(|| LazyView::RelaxationNotice.view())}
                    <div class="tab" id="tab" role="tabpanel" aria-label=move || tabs::tab_name(app, app.view.get())>
                        {move || is_outdated.get().then(editor::OutdatedMark)}
                        {tab}
                    </div>
                </div>
            </main>
        }
        .into_any()
    };
    let work = move || app.sets.request.get().map_or_else(own_work, |request| LazyView::Set(request).view());
    view! {
        <div
            class="app"
            class:whole=move || loader.is_loaded()
            class:presenting=move || app.presenting.get()
            data-view=move || app.view.get().keyword()
            data-model-hidden=move || !shows_model.get()
            data-table=move || app.table.read().is_some()
            data-in-set=app.sets.is_open
            data-topic=analysis_topic
            data-sheet-open=app.sheet_open
            data-outdated=is_outdated
            data-model-folded=app.model_folded
            data-dialog-open=move || open_dialogs.get() != 0
            data-printing=move || printer.is_printing()
        >
            <header::Header />
            {move || (app.presenting.get() && app.view.get() == Tab::Simplex).then(|| loader.placeholder())}
            {work}
            <NoticeBoard />
            <Definition />
            <files::DropZone />
            <files::OpenedWorkbook />
            {move || loader.is_loaded().then(|| LazyView::SetDialogs.view())}
        </div>
        {move || loader.is_loaded().then(|| LazyView::Printout.view())}
    }
}
