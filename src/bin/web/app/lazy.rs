//! The views that the first screen can do without, and what stands in for one until its module arrives.

use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Options;
use pivotlab::formats::{Span, Suggestion};
use pivotlab::lessons::Progress;
use pivotlab::simplex::State;

use super::lessons::LessonHandle;
use super::modules::{Absence, Module, ModuleLoader};
use super::sets::SetRequest;
use super::workbook::WorkbookFile;
use super::{saving, use_app};
use crate::ui::widgets::Button;

/// A view and its props. `crate::modules` says which module draws it.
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
    AnswerCheckbox(LessonHandle),
    AnswerSlider(LessonHandle),
    NumberAnswer(LessonHandle),
    WorkingCard(LessonHandle),
    EarlierCards(LessonHandle),
    Definition,
    /// The panel at this position of the lesson's screen, if it is a region in the plane.
    RegionPanel(LessonHandle, usize),
    /// The same for any other panel.
    Panel(LessonHandle, usize),
    Checker {
        start: Signal<Option<State>>,
        text: RwSignal<String>,
        open: RwSignal<bool>,
        on_carry_on: Callback<(Options, Progress)>,
    },
    MethodNotes,
    SizeNote,
    WhatIfNote,
    Keys,
    /// The text's faults and assumptions. `reveal` shows a place in it.
    ReadingMessages {
        reveal: Callback<Span>,
    },
    Suggestion(Arc<Suggestion>),
    OutdatedMark,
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
    /// Opens the files that are picked or dropped.
    OpenFiles,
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
    /// The view, or a placeholder until its module has arrived.
    pub fn view(self) -> AnyView {
        let loader: ModuleLoader = expect_context();
        let module = (loader.module_of)(&self);
        let view = move || match loader.code(module) {
            Ok(code) => untrack(|| (code.draw)(self.clone())),
            Err(_) => placeholder(module),
        };
        view.into_any()
    }

    /// For a view that nobody waits for: nothing until its module has arrived, and no hurry to fetch it.
    pub fn view_when_loaded(self) -> AnyView {
        let loader: ModuleLoader = expect_context();
        let module = (loader.module_of)(&self);
        let view = move || match loader.arrived_code(module) {
            Ok(code) => untrack(|| (code.draw)(self.clone())),
            Err(_) => ().into_any(),
        };
        view.into_any()
    }
}

/// Fetches a module, and says "Loading…" or why that failed. Nothing once it has arrived.
pub fn placeholder(module: Module) -> AnyView {
    let (app, loader) = (use_app(), expect_context::<ModuleLoader>());
    let (text, button) = match loader.code(module) {
        Ok(_) => return ().into_any(),
        Err(Absence::Loading) => return view! { <p class="placeholder muted">"Loading…"</p> }.into_any(),
        Err(Absence::Failed) => (
            "This part of Pivotlab did not load. Check your connection.",
            view! { <Button label="Try again" on_click=move || loader.try_again() /> }.into_any(),
        ),
        Err(Absence::Replaced) => (
            match app.files_to_open.read_untracked().is_empty() && app.workbook.read_untracked().is_none() {
                true => "Pivotlab has been updated since this page opened. Reload it to go on. Your work is kept.",
                false => "Pivotlab has been updated since this page opened. Reload it, and then open your file again.",
            },
            view! { <Button label="Reload" class="primary" on_click=move || saving::reload(app) /> }.into_any(),
        ),
    };
    view! {
        <p class="placeholder row" role="alert">
            {text}
            {button}
        </p>
    }
    .into_any()
}
