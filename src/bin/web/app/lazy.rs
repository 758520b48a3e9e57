//! What the first screen can do without.
//!
//! `scripts/build` moves all that only [`draw`] reaches into a second module, which is fetched once the first screen
//! is up. Name these views nowhere else in the first screen's code, or they come back into the first module.

use std::ops::Range;
use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;
use pivotlab::Options;
use pivotlab::saved::History;

use crate::app::saving;
use crate::ui::widgets::Button;
use crate::views::tutorial::{self, Tutor};
use crate::views::{
    analysis, editor, examples, files, graph, hand, large, practice, present, settings, share, simplex, space,
};

#[derive(Clone)]
pub enum Later {
    GraphTab,
    AnalysisTab,
    PracticeTab,
    Karmarkar,
    SpacePicture,
    LargeModel,
    LongReading,
    BasicSolutions { open: RwSignal<bool> },
    Matrices(Tutor),
    Desk(hand::Desk),
    Checker { tutor: Tutor, text: RwSignal<String>, open: RwSignal<bool>, on_carry_on: Callback<(Options, History)> },
    Grid,
    LongText { wanted: RwSignal<Option<Range<usize>>> },
    Library { shown: RwSignal<bool> },
    ExampleCard,
    Layouts,
    RecentModels,
    Settings,
    Exports { finish: RwSignal<bool> },
    WaysToShare,
    Presenter,
    Printout,
}

fn draw(part: Later) -> AnyView {
    match part {
        Later::GraphTab => graph::GraphTab().into_any(),
        Later::AnalysisTab => analysis::AnalysisTab().into_any(),
        Later::PracticeTab => practice::PracticeTab().into_any(),
        Later::Karmarkar => space::Karmarkar().into_any(),
        Later::SpacePicture => space::Picture().into_any(),
        Later::LargeModel => large::LargeModel().into_any(),
        Later::LongReading => large::LongReading().into_any(),
        Later::BasicSolutions { open } => view! { <simplex::BasicSolutions open /> }.into_any(),
        Later::Matrices(tutor) => view! { <tutorial::Matrices tutor /> }.into_any(),
        Later::Desk(desk) => desk.cards(),
        Later::Checker { tutor, text, open, on_carry_on } => hand::checker(tutor, text, open, on_carry_on),
        Later::Grid => editor::GridEditor().into_any(),
        Later::LongText { wanted } => large::in_parts(wanted),
        Later::Library { shown } => view! { <examples::Library shown /> }.into_any(),
        Later::ExampleCard => examples::card(),
        Later::Layouts => simplex::layouts(),
        Later::RecentModels => saving::RecentModels().into_any(),
        Later::Settings => settings::Settings().into_any(),
        Later::Exports { finish } => files::exports(finish),
        Later::WaysToShare => share::Ways().into_any(),
        Later::Presenter => present::Presenter().into_any(),
        Later::Printout => files::Printout().into_any(),
    }
}

/// The ways into the second module.
#[derive(Clone, Copy)]
pub struct Entries {
    draw: fn(Later) -> AnyView,
    pub work: fn(),
}

type Fetched = Result<Entries, wasm_split_helpers::SplitLoaderError>;

// Plain `trunk serve` builds one module.
#[cfg_attr(split, wasm_split_helpers::wasm_split(later, fallible))]
fn entries() -> Fetched {
    Ok(Entries { draw, work: large::worker::work })
}

pub async fn fetch() -> Option<Entries> {
    #[cfg(split)]
    return entries().await.ok();
    #[cfg(not(split))]
    entries().ok()
}

/// How far the fetching has come. It is in the context.
#[derive(Clone, Copy)]
pub struct Arrival(RwSignal<Stage>);

#[derive(Clone, Copy)]
enum Stage {
    Coming,
    Failed,
    Here(Entries),
}

impl Arrival {
    pub fn provide() -> Self {
        let arrival = Self(RwSignal::new(Stage::Coming));
        provide_context(arrival);
        // A timer from a frame's callback runs after that frame is painted.
        request_animation_frame(move || set_timeout(move || arrival.fetch(), Duration::ZERO));
        arrival
    }

    fn fetch(self) {
        self.0.set(Stage::Coming);
        spawn_local(async move { self.0.set(fetch().await.map_or(Stage::Failed, Stage::Here)) });
    }

    pub fn is_here(self) -> bool {
        matches!(self.0.get(), Stage::Here(_))
    }

    /// Until the second module is here, a line that says why not.
    pub fn excuse(self) -> AnyView {
        match self.0.get() {
            Stage::Here(_) => ().into_any(),
            Stage::Coming => view! { <p class="later muted">"Loading…"</p> }.into_any(),
            Stage::Failed => view! {
                <p class="later row" role="alert">
                    "This part of Pivotlab did not load. Check your connection."
                    <Button label="Try again" on_click=move || self.fetch() />
                </p>
            }
            .into_any(),
        }
    }
}

impl Later {
    pub fn view(self) -> AnyView {
        let arrival: Arrival = expect_context();
        let view = move || match arrival.0.get() {
            Stage::Here(entries) => untrack(|| (entries.draw)(self.clone())),
            _ => arrival.excuse(),
        };
        view.into_any()
    }
}
