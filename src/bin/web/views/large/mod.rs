//! Texts too long to read at once, and models too large to step through: both are left to a worker.

mod excerpt;
mod job;
mod listing;
mod reading;
mod solver;
pub mod worker;

pub use excerpt::{AnyLength, in_parts};
use job::Stage;
use leptos::prelude::*;
use pivotlab::notation::Block;
use pivotlab::simplex::can_step_through;
use pivotlab::{Refusal, say};
pub use reading::LongReading;
pub use solver::Solver;

use crate::app::use_app;
use crate::ui::document::{Doc, Say};

#[component]
pub fn LargeModel() -> impl IntoView {
    let (app, solver): (_, Solver) = (use_app(), expect_context());
    Effect::new(move |_: Option<()>| {
        if !solver.is_current() {
            solver.start();
        }
    });
    let headline = Signal::derive(move || match solver.answer.get() {
        Some(answer) => answer.1.headline(&answer.0),
        None => say!("A large model"),
    });
    let explanation = Signal::derive(move || {
        let mut blocks = solver.answer.get().map_or_else(Vec::new, |answer| answer.1.explanation(&answer.0));
        blocks.push(Block::Note(match can_step_through(&app.model.read()) {
            true => {
                say!("Its tableaus take a while. After “Solve all” under Simplex, the working and handles appear here.")
            }
            false => say!("{refusal} Its answer is still exact.", refusal = Refusal::TooLarge.to_string()),
        }));
        blocks
    });
    let is_answered = Memo::new(move |_| solver.answer.read().is_some());
    let is_done = Memo::new(move |_| solver.stage.get() == Stage::Done);
    let controls = move || {
        job::controls(solver.stage, "Solve again", move || solver.start(), move || solver.stop(Stage::Cancelled))
    };
    view! {
        <section class="card stack large">
            <h2 class="headline" aria-live="polite"><Say words=headline /></h2>
            <Doc blocks=explanation />
            {move || (!is_done.get()).then(controls)}
        </section>
        {move || is_answered.get().then(|| listing::card(solver.answer.into()))}
    }
    .into_any()
}
