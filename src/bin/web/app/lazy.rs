//! The views that the first screen can do without. They are in a second wasm module, fetched after the first paint.

use std::ops::Range;
use std::pin::Pin;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use pivotlab::formats::Suggestion;
use pivotlab::lessons::Progress;
use pivotlab::simplex::State;
use pivotlab::{Options, ReadError};

use super::lessons::{LessonHandle, OpenLesson};
use super::sets::SetRequest;
use super::workbook::WorkbookFile;
use crate::platform::slices::after_paint;
use crate::ui::widgets::Button;

/// A view and its props. `views::lazy::draw` draws it.
#[derive(Clone)]
pub enum LazyView {
    FormulateTab,
    /// In place of a tab that would show a model that is kept back.
    ModelKeptBack,
    IntegerTab,
    IntegerControls,
    TableTab,
    AsLpTab,
    TableControls,
    GraphTab,
    AnalysisTab,
    PracticeTab,
    LearnTab,
    Set(Arc<SetRequest>),
    SetDialogs,
    WaysToShareSet(Arc<str>),
    Karmarkar,
    Refused,
    LargeModel,
    LongReading,
    RelaxationNotice,
    BasicSolutions {
        open: RwSignal<bool>,
    },
    Blanks(LessonHandle),
    AnswerForm(LessonHandle),
    Matrices(LessonHandle),
    Tree(LessonHandle),
    AnswerSlider(LessonHandle),
    NumberAnswer(LessonHandle),
    /// The panel at this position of the lesson's screen.
    Panel(LessonHandle, usize),
    Checker {
        start: Signal<Option<State>>,
        text: RwSignal<String>,
        open: RwSignal<bool>,
        on_carry_on: Callback<(Options, Progress)>,
    },
    Grid,
    Templates,
    LongText {
        wanted: RwSignal<Option<Range<usize>>>,
    },
    Library {
        shown: RwSignal<bool>,
    },
    ExampleCard,
    Layouts,
    RecentModels,
    /// Reads a workbook, and asks for a sheet if it has several models.
    Workbook(Arc<WorkbookFile>),
    Settings,
    Exports {
        finish: RwSignal<bool>,
    },
    WaysToShare,
    Presenter,
    Printout,
}

impl LazyView {
    /// The view, or a placeholder until the second module has loaded.
    pub fn view(self) -> AnyView {
        let loader: ModuleLoader = expect_context();
        let view = move || match loader.code() {
            Some(code) => untrack(|| (code.draw)(self.clone())),
            None => loader.placeholder(),
        };
        view.into_any()
    }
}

/// What the page calls in the second module.
#[derive(Clone, Copy)]
pub struct LazyCode {
    pub draw: fn(LazyView) -> AnyView,
    pub open_lesson: OpenLesson,
    pub suggest: fn(&str, &ReadError) -> Option<Suggestion>,
}

/// Fetches the second module, and resolves to its functions unless that fails.
type FetchModule = fn() -> Pin<Box<dyn Future<Output = Option<LazyCode>>>>;

/// Loads the second module. It is in the context.
#[derive(Clone, Copy)]
pub struct ModuleLoader {
    status: RwSignal<ModuleStatus>,
    fetch: FetchModule,
}

#[derive(Clone, Copy)]
enum ModuleStatus {
    Loading,
    Failed,
    Loaded(LazyCode),
}

impl ModuleLoader {
    pub fn provide(fetch: FetchModule) -> Self {
        let loader = Self { status: RwSignal::new(ModuleStatus::Loading), fetch };
        provide_context(loader);
        after_paint(move || loader.load());
        loader
    }

    fn load(self) {
        self.status.set(ModuleStatus::Loading);
        spawn_local(async move {
            let code = (self.fetch)().await;
            self.status.set(code.map_or(ModuleStatus::Failed, ModuleStatus::Loaded));
        });
    }

    pub fn code(self) -> Option<LazyCode> {
        if let ModuleStatus::Loaded(code) = self.status.get() { Some(code) } else { None }
    }

    pub fn is_loaded(self) -> bool {
        self.code().is_some()
    }

    /// "Loading…", or the failure with a button to try again. Nothing once the module has loaded.
    pub fn placeholder(self) -> AnyView {
        match self.status.get() {
            ModuleStatus::Loaded(_) => ().into_any(),
            ModuleStatus::Loading => view! { <p class="later muted">"Loading…"</p> }.into_any(),
            ModuleStatus::Failed => view! {
                <p class="later row" role="alert">
                    "This part of Pivotlab did not load. Check your connection."
                    <Button label="Try again" on_click=move || self.load() />
                </p>
            }
            .into_any(),
        }
    }
}
