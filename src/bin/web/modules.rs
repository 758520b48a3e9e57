//! What each wasm module after the first holds.
//!
//! `scripts/build` moves into a module all that only its entry reaches. Name these views and functions nowhere in the
//! first screen's code, or they come back into the first module.

use std::pin::Pin;

use leptos::prelude::*;
use pivotlab::workspace::LessonSetup;
use wasm_split_helpers::SplitLoaderError;

use crate::app::lazy::LazyView;
use crate::app::modules::{Module, ModuleCode};
use crate::app::{integer_search, large_solver, reader, saving, table_solver, workbook};
use crate::ui::definition::Definition;
use crate::views::{
    analysis, check_work, editor, examples, files, formulate, graph, integer, karmarkar, large, learn, lesson,
    new_problem, practice, present, sets, settings, share, simplex, table,
};

/// Writes [`module_of`], [`fetch`] and each module's entry from one list, so that they cannot disagree.
macro_rules! modules {
    ($($module:ident in $entry:ident {
        $($hook:ident: $function:expr;)*
        { $($view:pat => $drawn:expr,)* }
    })*) => {
        #[allow(unused_variables, reason = "the patterns name the views' props")]
        pub fn module_of(view: &LazyView) -> Module {
            match view {
                $($($view => Module::$module,)*)*
            }
        }

        pub fn fetch(module: Module) -> Pin<Box<dyn Future<Output = Option<ModuleCode>>>> {
            Box::pin(async move {
                match module {
                    $(
                        #[cfg(split)]
                        Module::$module => $entry().await.ok(),
                        #[cfg(not(split))]
                        Module::$module => $entry().ok(),
                    )*
                }
            })
        }

        $(
            // The attribute makes the function `async`. Plain `trunk serve` builds one module.
            #[cfg_attr(split, wasm_split_helpers::wasm_split($entry, fallible))]
            fn $entry() -> Result<ModuleCode, SplitLoaderError> {
                let draw = |view| match view {
                    $($view => $drawn.into_any(),)*
                    _ => ().into_any(),
                };
                Ok(ModuleCode { draw, $($hook: $function,)* ..ModuleCode::NONE })
            }
        )*
    };
}

modules! {
    Picture in picture {
        open_lesson: LessonSetup::open_in_plane;
        {
            LazyView::RegionPanel(handle, index) => lesson::region_panel(handle, index),
            LazyView::WorkingCard(handle) => view! { <lesson::WorkingCard lesson=handle /> },
            LazyView::EarlierCards(handle) => view! { <lesson::EarlierCards lesson=handle /> },
            LazyView::Definition => Definition(),
        }
    }
    Reader in model_reader {
        start: saving::start;
        {
            LazyView::Keys => editor::Keys(),
            LazyView::ReadingMessages { reveal } => editor::reading_messages(reveal),
            LazyView::OutdatedMark => editor::OutdatedMark(),
            LazyView::MethodNotes => simplex::method_notes(),
            LazyView::SizeNote => simplex::SizeNote(),
            LazyView::WhatIfNote => simplex::WhatIfNote(),
        }
    }
    Editing in editing {
        start: |app| app.reader.suggest.set(Some(pivotlab::formats::suggest));
        run_job: reader::run;
        {
            LazyView::LongReading => large::LongReading(),
            LazyView::LongText { wanted } => editor::long_text_editor(wanted),
            LazyView::Suggestion(suggestion) => view! { <editor::SuggestionCard suggestion /> },
            LazyView::OpenFiles => files::OpenFiles(),
        }
    }
    LessonParts in lesson_parts {
        start: |app| {
            large_solver::LargeSolver::provide(app);
            integer_search::IntegerSearch::provide(app);
            table_solver::TableSolver::provide(app);
        };
        run_job: large_solver::run;
        {
            LazyView::Blanks(handle) => lesson::blanks(handle),
            LazyView::AnswerForm(handle) => lesson::answer_form(handle),
            LazyView::Matrices(handle) => lesson::matrices(handle),
            LazyView::Tree(handle) => lesson::board_tree(handle),
            LazyView::AnswerCheckbox(handle) => lesson::answer_checkbox(handle),
            LazyView::AnswerSlider(handle) => lesson::answer_slider(handle),
            LazyView::NumberAnswer(handle) => lesson::number_answer(handle),
            LazyView::Panel(handle, index) => lesson::other_panel(handle, index),
            LazyView::LargeModel => large::LargeModel(),
            LazyView::Grid => editor::grid_editor(),
        }
    }
    Simplex in simplex_tab {
        open_lesson: LessonSetup::open_simplex;
        {
            LazyView::Karmarkar => karmarkar::Karmarkar(),
            LazyView::Refused => simplex::refused(),
            LazyView::BasicSolutions { open } => view! { <simplex::BasicSolutionsView open /> },
            LazyView::Checker { start, text, open, on_carry_on } => check_work::checker(start, text, open, on_carry_on),
        }
    }
    Menus in menus {
        {
            LazyView::Templates => new_problem::templates(),
            LazyView::Layouts => simplex::layouts(),
            LazyView::RecentModels => files::RecentModels(),
            LazyView::Settings => settings::SettingsForm(),
            LazyView::Exports { finish } => files::exports(finish),
            LazyView::WaysToShare => share::Ways(),
            LazyView::Presenter => present::Presenter(),
            LazyView::Printout => files::Printout(),
        }
    }
    Examples in example_library {
        {
            LazyView::Library { shown } => view! { <examples::Library shown /> },
            LazyView::ExampleCard => examples::card(),
        }
    }
    Graph in graph_tab {
        open_lesson: LessonSetup::open_graph;
        {
            LazyView::GraphTab => graph::GraphTab(),
        }
    }
    Analysis in analysis_tab {
        open_lesson: LessonSetup::open_analysis;
        {
            LazyView::AnalysisTab => analysis::AnalysisTab(),
            LazyView::FormulateTab => formulate::FormulateTab(),
            LazyView::ModelKeptBack => formulate::model_kept_back(),
        }
    }
    Integer in integer_tab {
        open_lesson: LessonSetup::open_integer;
        run_job: integer_search::run;
        {
            LazyView::IntegerTab => integer::IntegerTab(),
            LazyView::IntegerControls => integer::IntegerControls(),
            LazyView::RelaxationNotice => integer::search::RelaxationNotice(),
        }
    }
    Tables in table_tabs {
        open_lesson: LessonSetup::open_table;
        run_job: table_solver::run;
        {
            LazyView::TableTab => table::TableTab(),
            LazyView::AsLpTab => table::AsLpTab(),
            LazyView::TableControls => table::TableControls(),
        }
    }
    Practice in practice_tab {
        open_lesson: LessonSetup::open_practice;
        {
            LazyView::PracticeTab => practice::PracticeTab(),
        }
    }
    Sets in problem_sets {
        {
            LazyView::LearnTab => learn::LearnTab(),
            LazyView::Set(request) => sets::open(request),
            LazyView::SetDialogs => sets::dialogs(),
            LazyView::WaysToShareSet(text) => sets::ways_to_share(&text),
        }
    }
    Workbook in workbook_reader {
        run_job: workbook::run;
        {
            LazyView::Workbook(file) => files::workbook_dialog(file),
        }
    }
}
