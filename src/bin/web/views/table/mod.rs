//! The tabs of a transportation, assignment or game table: its lesson or its answer, and its LP.

mod as_lp;
mod controls;
mod strategy_test;

pub use as_lp::AsLpTab;
pub use controls::{PricingChoice, TableControls, TransportSettings};
use leptos::prelude::*;
use pivotlab::instruments::table_report;
use pivotlab::model::table::ProblemKind;
use pivotlab::saved::LessonId;
use strategy_test::StrategyTest;

use super::large::JobControls;
use super::lesson::LessonView;
use crate::app::job::JobStatus;
use crate::app::lessons::use_lesson;
use crate::app::table_solver::TableSolver;
use crate::app::use_app;
use crate::ui::document::Doc;

#[component]
pub fn TableTab() -> impl IntoView {
    let app = use_app();
    let has_lesson = Memo::new(move |_| app.table.read().as_ref().is_none_or(|table| table.has_lesson()));
    let is_game = Memo::new(move |_| app.table_kind() == Some(ProblemKind::Game));
    let strategy_test = move || move || is_game.get().then(StrategyTest);
    let columns = move || match has_lesson.get() {
        true => view! { <LessonView lesson=use_lesson(LessonId::Table) below_panels=strategy_test /> }.into_any(),
        false => answer_alone(),
    };
    columns.into_any()
}

fn answer_alone() -> AnyView {
    let (app, solver) = (use_app(), TableSolver::follow_table());
    let blocks = Memo::new(move |_| Some(table_report::answer(app.table.read().as_ref()?, &*solver.answer()?)));
    view! {
        <div class="column">
            <section class="card stack table-answer" aria-label="Answer">
                <p class="muted">{table_report::why_no_steps()}</p>
                {progress(solver)}
                <Doc blocks=Signal::derive(move || blocks.get().unwrap_or_default()) />
            </section>
        </div>
    }
    .into_any()
}

/// Nothing once the table is solved.
fn progress(solver: TableSolver) -> AnyView {
    let is_done = Memo::new(move |_| solver.status.get() == JobStatus::Done);
    let on_restart = Callback::new(move |()| solver.start());
    let on_cancel = Callback::new(move |()| solver.stop(JobStatus::Cancelled));
    let controls = move || view! { <JobControls status=solver.status restart_label="Solve" on_restart on_cancel /> };
    (move || (!is_done.get()).then(controls)).into_any()
}
