//! Texts too long to read at once, and models too large to step through: both are left to a worker.

mod job_controls;
mod listing;
mod pager;
mod reading;

pub use job_controls::JobControls;
use leptos::prelude::*;
pub use pager::Pager;
use pivotlab::notation::Block;
use pivotlab::simplex::can_step_through;
use pivotlab::{Refusal, say};
pub use reading::LongReading;

use crate::app::job::JobStatus;
use crate::app::large_solver::LargeSolver;
use crate::app::use_app;
use crate::ui::document::{Doc, Say};

#[component]
pub fn LargeModel() -> impl IntoView {
    let app = use_app();
    let solver: LargeSolver = expect_context();
    Effect::new(move || {
        if !solver.is_on_current_model() {
            solver.start();
        }
    });
    let headline = Signal::derive(move || match solver.result.get() {
        Some(solved) => solved.report.headline(&solved.model),
        None => say!("A large model"),
    });
    let explanation = Signal::derive(move || {
        let mut blocks = solver.result.get().map_or_else(Vec::new, |solved| solved.report.explanation(&solved.model));
        blocks.push(Block::Note(match can_step_through(&app.model.read()) {
            true => {
                say!("Its tableaus take a while. After “Solve all” under Simplex, the working and handles appear here.")
            }
            false => say!("{refusal} Its answer is still exact.", refusal = Refusal::TooLarge.to_string()),
        }));
        blocks
    });
    let is_answered = Memo::new(move |_| solver.result.read().is_some());
    let is_done = Memo::new(move |_| solver.status.get() == JobStatus::Done);
    let controls = move || {
        let on_restart = Callback::new(move |()| solver.start());
        let on_cancel = Callback::new(move |()| solver.stop(JobStatus::Cancelled));
        view! { <JobControls status=solver.status restart_label="Solve again" on_restart on_cancel /> }
    };
    view! {
        <section class="card stack large">
            <h2 class="headline" aria-live="polite">
                <Say words=headline />
            </h2>
            <Doc blocks=explanation />
            {move || (!is_done.get()).then(controls)}
        </section>
        {move || is_answered.get().then(|| listing::card(solver.result.into()))}
    }
    .into_any()
}
