//! Draws the views of the second wasm module.
//!
//! `scripts/build` moves all that only [`draw`] reaches into that module. Name these views nowhere else in the first
//! screen's code, or they come back into the first module.

use leptos::prelude::*;

use super::{
    analysis, check_work, editor, examples, files, formulate, graph, integer, karmarkar, large, learn, lesson,
    new_problem, practice, present, sets, settings, share, simplex, table,
};
use crate::app::lazy::LazyView;

pub fn draw(view: LazyView) -> AnyView {
    match view {
        LazyView::FormulateTab => formulate::FormulateTab().into_any(),
        LazyView::ModelKeptBack => formulate::model_kept_back(),
        LazyView::IntegerTab => integer::IntegerTab().into_any(),
        LazyView::IntegerControls => integer::IntegerControls().into_any(),
        LazyView::TableTab => table::TableTab().into_any(),
        LazyView::AsLpTab => table::AsLpTab().into_any(),
        LazyView::TableControls => table::TableControls().into_any(),
        LazyView::GraphTab => graph::GraphTab().into_any(),
        LazyView::AnalysisTab => analysis::AnalysisTab().into_any(),
        LazyView::PracticeTab => practice::PracticeTab().into_any(),
        LazyView::LearnTab => learn::LearnTab().into_any(),
        LazyView::Set(request) => sets::open(request),
        LazyView::SetDialogs => sets::dialogs(),
        LazyView::WaysToShareSet(text) => sets::ways_to_share(&text),
        LazyView::Karmarkar => karmarkar::Karmarkar().into_any(),
        LazyView::Refused => simplex::refused(),
        LazyView::LargeModel => large::LargeModel().into_any(),
        LazyView::LongReading => large::LongReading().into_any(),
        LazyView::RelaxationNotice => integer::search::RelaxationNotice().into_any(),
        LazyView::BasicSolutions { open } => view! { <simplex::BasicSolutionsView open /> }.into_any(),
        LazyView::Blanks(handle) => lesson::blanks(handle),
        LazyView::AnswerForm(handle) => lesson::answer_form(handle),
        LazyView::Matrices(handle) => lesson::matrices(handle),
        LazyView::Tree(handle) => lesson::board_tree(handle),
        LazyView::AnswerSlider(handle) => lesson::answer_slider(handle),
        LazyView::NumberAnswer(handle) => lesson::number_answer(handle),
        LazyView::Panel(handle, index) => lesson::lazy_panel(handle, index).into_any(),
        LazyView::Checker { start, text, open, on_carry_on } => check_work::checker(start, text, open, on_carry_on),
        LazyView::Grid => editor::grid_editor(),
        LazyView::Templates => new_problem::templates(),
        LazyView::LongText { wanted } => editor::long_text_editor(wanted),
        LazyView::Library { shown } => view! { <examples::Library shown /> }.into_any(),
        LazyView::ExampleCard => examples::card(),
        LazyView::Layouts => simplex::layouts(),
        LazyView::RecentModels => files::RecentModels().into_any(),
        LazyView::Workbook(file) => files::workbook_dialog(file),
        LazyView::Settings => settings::SettingsForm().into_any(),
        LazyView::Exports { finish } => files::exports(finish),
        LazyView::WaysToShare => share::Ways().into_any(),
        LazyView::Presenter => present::Presenter().into_any(),
        LazyView::Printout => files::Printout().into_any(),
    }
}
