//! A model too large to step through: its answer and ranges, worked out in a worker.

mod excerpt;
mod listing;
mod solver;
pub mod worker;

use leptos::prelude::*;
use pivotlab::notation::Block;
use pivotlab::simplex::can_step_through;
use pivotlab::{Refusal, say};

pub use excerpt::{AnyLength, in_parts};
pub use solver::Solver;

use crate::doc::{Doc, Say};
use crate::state::use_app;
use crate::widgets::Button;
use solver::Stage;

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
            false => say!("{} Its answer is still exact.", Refusal::TooLarge.to_string()),
        }));
        blocks
    });
    let is_answered = Memo::new(move |_| solver.answer.read().is_some());
    let is_done = Memo::new(move |_| solver.stage.get() == Stage::Done);
    view! {
        <section class="card stack large">
            <h2 class="headline" aria-live="polite"><Say words=headline /></h2>
            <Doc blocks=explanation />
            {move || (!is_done.get()).then(|| work(solver))}
        </section>
        {move || is_answered.get().then(|| listing::card(solver.answer.into()))}
    }
    .into_any()
}

/// How far the work has come, and the button that cancels or repeats it.
fn work(solver: Solver) -> AnyView {
    let is_working = move || matches!(solver.stage.get(), Stage::Working(..));
    let sentence = move || match solver.stage.get() {
        Stage::Working(sentence, _) => sentence,
        Stage::Failed => "This browser could not finish, perhaps for lack of memory. The command line may.".to_owned(),
        Stage::Cancelled | Stage::Done => "Cancelled.".to_owned(),
    };
    let share = move || match solver.stage.get() {
        Stage::Working(_, share) => share.map(|share| ((share * 100.0) as u32).to_string()),
        _ => None,
    };
    let label = Signal::derive(move || if is_working() { "Cancel" } else { "Solve again" }.to_owned());
    let press = move || if untrack(is_working) { solver.stop(Stage::Cancelled) } else { solver.start() };
    view! {
        <div class="row">
            <Button label on_click=press />
            <progress aria-label="Solving" max="100" value=share hidden=move || !is_working()></progress>
            <span class="muted">{sentence}</span>
        </div>
    }
    .into_any()
}
