//! The page. Components read signals and report intent; the mathematics and the wording are the library's.
//!
//! Each layer imports only from those to its left: `platform` < `ui` < `app` < `views` < `modules`.

mod app;
mod modules;
mod platform;
mod ui;
mod views;

use app::lazy::{LazyView, placeholder};
use app::lessons::Lessons;
use app::modules::{Module, ModuleCode, ModuleLoader};
use app::remote::Remote;
use app::suggestion::Suggestions;
use app::theme::ThemeSetting;
use app::{App, job, saving, store};
use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::saved::{SavedLesson, Tab};
use ui::context::UiContext;
use ui::widgets::NoticeBoard;
use views::{editor, files, header, simplex, tabs};

fn main() {
    wasm_bindgen_futures::spawn_local(async {
        match job::current() {
            Some((module, request)) => run_job(module, &request).await.unwrap_or_else(job::report_failure),
            None => open_page().await,
        }
    });
}

async fn run_job(module: Module, request: &[u8]) -> Option<()> {
    (modules::fetch(module).await?.run_job)(request)
}

async fn open_page() {
    platform::crash::report_panics();
    let mut arrived = Vec::new();
    if saving::has_work_to_open() {
        // Without the reader, the opening example would seem to have replaced the user's work.
        let Some(reader) = modules::fetch(Module::Reader).await else { return platform::crash::report_failed_load() };
        arrived.push((Module::Reader, reader));
    }
    // Someone who has been here has it in the browser's cache, so the page can open whole.
    if store::has_earlier_work() {
        arrived.extend(modules::fetch(Module::Picture).await.map(|picture| (Module::Picture, picture)));
    }
    leptos::mount::mount_to_body(move || view! { <Page arrived /> });
    if let Some(splash) = document().get_element_by_id("loading") {
        splash.remove();
    }
}

/// `arrived` are the modules that have been fetched already.
#[component]
fn Page(arrived: Vec<(Module, ModuleCode)>) -> impl IntoView {
    let app = App::new();
    provide_context(app);
    saving::keep_lesson_saved(app);
    let loader = ModuleLoader::provide(app, modules::fetch, modules::module_of, &arrived);
    Lessons::provide(app, loader);
    Suggestions::provide(app);
    let printer = files::Printer::default();
    provide_context(printer);
    provide_context(Remote::default());
    let dark = ThemeSetting::provide();
    let App { numerals, focus, presenting, notices, .. } = app;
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
                        {move || is_outdated.get().then(|| LazyView::OutdatedMark.view())}
                        {tab}
                    </div>
                </div>
            </main>
        }
        .into_any()
    };
    let has_new_link = RwSignal::new(false);
    window_event_listener_untyped("hashchange", move |_| has_new_link.set(true));
    // The module that the user waits for, where it has no place of its own on the page.
    let awaited = Memo::new(move |_| {
        let wanted = [
            (Module::Reader, has_new_link.get()),
            (Module::Editing, !app.files_to_open.read().is_empty()),
            (Module::Workbook, app.workbook.read().is_some()),
            (Module::Sets, app.sets.dialog.get().is_some()),
            (Module::Menus, app.presenting.get()),
        ];
        let is_missing = |&(module, is_wanted): &(Module, bool)| is_wanted && loader.arrived_code(module).is_err();
        wanted.into_iter().find(is_missing).map(|(module, _)| module)
    });
    let work = move || app.sets.request.get().map_or_else(own_work, |request| LazyView::Set(request).view());
    view! {
        <div
            class="app"
            class:whole=move || loader.has_all()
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
            {work}
            <NoticeBoard />
            {LazyView::Definition.view_when_loaded()}
            <files::DropZone />
            {LazyView::OpenFiles.view_when_loaded()}
            {LazyView::SetDialogs.view_when_loaded()}
            {move || app.workbook.get().map(|file| LazyView::Workbook(file).view_when_loaded())}
            <div class="waiting">{move || awaited.get().map(placeholder)}</div>
        </div>
        {LazyView::Printout.view_when_loaded()}
    }
}
