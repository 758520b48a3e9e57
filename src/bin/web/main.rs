//! The page. Components read signals and report intent; the mathematics and the wording are the library's.

mod app;
mod platform;
mod ui;
mod views;

use app::lazy::{self, Later};
use app::saving;
use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::saved::Tab;
use ui::{focus, glossary, notices};
use views::{editor, examples, files, header, large, settings, simplex};

fn main() {
    if large::worker::job().is_some() {
        return wasm_bindgen_futures::spawn_local(large::worker::serve());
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
    let arrival = lazy::Arrival::provide();
    large::Solver::provide(app);
    provide_context(files::Printer::default());
    focus::follow_pointer(app);
    settings::apply_theme(app);

    let shown = Memo::new(move |_| {
        Some(app.view.get()).filter(|view| *view == Tab::Practice || app.reader.unread.read().is_none())
    });
    let tab = move || match shown.get() {
        None => Later::LongReading.view(),
        Some(Tab::Simplex) => view! { <simplex::SimplexTab /> }.into_any(),
        Some(Tab::Graph) => Later::GraphTab.view(),
        Some(Tab::Analysis) => Later::AnalysisTab.view(),
        Some(Tab::Practice) => Later::PracticeTab.view(),
    };
    view! {
        <div
            class="app"
            class:whole=move || arrival.is_here()
            class:presenting=move || app.presenting.get()
            data-view=move || app.view.get().keyword()
        >
            <header::Header />
            {move || (app.presenting.get() && app.view.get() == Tab::Simplex).then(|| arrival.excuse())}
            <examples::ExampleCard />
            <main class="workspace">
                <editor::ModelPanel />
                <div class="tab" id="tab" role="tabpanel" aria-label=move || header::tab_name(app.view.get())>
                    {tab}
                </div>
            </main>
            <notices::NoticeBoard />
            <glossary::Definition />
            <files::DropZone />
        </div>
        {move || arrival.is_here().then(|| Later::Printout.view())}
    }
}
