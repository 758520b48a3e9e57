//! The page. Components read signals and report intent; the mathematics and the wording are the library's.

mod analysis;
mod browser;
mod doc;
mod editor;
mod examples;
mod figure;
mod files;
mod focus;
mod glossary;
mod graph;
mod hand;
mod header;
mod keep;
mod large;
mod notices;
mod practice;
mod present;
mod settings;
mod share;
mod simplex;
mod space;
mod state;
mod tutorial;
mod widgets;

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::lesson::View;

fn main() {
    if large::worker::serve() {
        return;
    }
    browser::crash::report_panics();
    leptos::mount::mount_to_body(Page);
    if let Some(splash) = document().get_element_by_id("loading") {
        splash.remove();
    }
}

#[component]
fn Page() -> impl IntoView {
    let app = keep::start();
    provide_context(app);
    large::Solver::provide(app);
    provide_context(files::Printer::default());
    focus::follow_pointer(app);
    settings::apply_theme(app);

    let tab = move || match app.view.get() {
        View::Simplex => view! { <simplex::SimplexTab /> }.into_any(),
        View::Graph => view! { <graph::GraphTab /> }.into_any(),
        View::Analysis => view! { <analysis::AnalysisTab /> }.into_any(),
        View::Practice => view! { <practice::PracticeTab /> }.into_any(),
    };
    view! {
        <div class="app" class:presenting=move || app.presenting.get() data-view=move || app.view.get().keyword()>
            <header::Header />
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
        <files::Printout />
    }
}
