//! The working of a run, step by step: what the page's cards, the terminal and the exports all show.

mod ending;
mod method;
mod operations;
mod standard_form;

pub use ending::{result, special_cases};
pub use method::{fit, refusal};
pub use operations::{operations, passage, substitution};
pub use standard_form::standard_form;

use super::coach;
use crate::model::Ending;
use crate::notation::layout::{Show, revised};
use crate::notation::{Block, Style, Voice, Words, layout, read_as};
use crate::say;
use crate::simplex::{Pivot, Run, State, Task};

/// `Iteration 2`, with its phase if the run has two.
pub fn title(state: &State) -> Words {
    match state.phase().filter(|_| state.form.has_artificials()) {
        _ if state.task == Task::RestoreObjective => say!("From phase I to phase II"),
        Some(phase) => say!("Phase {}, iteration {}", if phase == 1 { "I" } else { "II" }, state.iteration),
        None => say!("Iteration {}", state.iteration),
    }
}

/// A step in a few characters, for the rail.
pub fn chip(voice: &Voice<'_>) -> Words {
    let state = voice.state;
    if state.task == Task::RestoreObjective {
        say!("Phase II")
    } else {
        say!("{} · ${} = {}$", state.iteration, voice.goal(), state.value())
    }
}

/// `x₁ entered, s₁ left`.
pub fn caption(voice: &Voice<'_>, pivot: Pivot) -> Words {
    say!(
        "{} entered, {} left{}",
        voice.name(pivot.entered),
        voice.name(pivot.left),
        pivot.forced.then_some(" (tried anyway)")
    )
}

/// How the next tableau comes from this one: row operations, or the revised method's update.
pub fn derivation(voice: &Voice<'_>, pivot: Pivot) -> Block {
    if voice.state.method.is_revised() {
        return Block::Working(say!("Update of $B^{−1}$"), revised::update(voice, pivot.row, pivot.entered));
    }
    let name = if voice.is_dictionary() { say!("Substitution") } else { say!("Row operations") };
    Block::Working(name, operations(voice, pivot.row, pivot.entered))
}

/// The titled steps that lead to the first tableau.
pub fn preamble(first: &Voice<'_>) -> Vec<(Words, Vec<Block>)> {
    let mut steps = vec![(say!("Standard form"), standard_form(first))];
    if let Some(mut working) = substitution(first) {
        // The revised method has no objective row to clear.
        if !first.state.method.is_revised() {
            working.insert(0, Block::Table(layout::tableau(&first.with_raw(true), Show::default())));
        }
        steps.push((say!("Substitution"), working));
    }
    steps
}

/// The whole worked solution as far as the run goes, with the moves that were made in it.
pub fn transcript(run: &Run, style: Style) -> Vec<Block> {
    let first = Voice::new(run.first(), style);
    let mut blocks = vec![Block::Heading(say!("Model"))];
    blocks.extend(read_as(&first.state.form.model));
    for (title, working) in preamble(&first) {
        blocks.push(Block::Heading(title));
        blocks.extend(working);
    }
    blocks.extend(steps(run, style));
    blocks
}

/// Every tableau with its explanations, and the result if there is one.
pub fn steps(run: &Run, style: Style) -> Vec<Block> {
    let first = Voice::new(run.first(), style);
    let mut blocks = Vec::new();
    for step in run.steps() {
        let voice = first.at(step.state);
        blocks.push(Block::Heading(title(step.state)));
        if step.state.method.is_revised() {
            blocks.extend(
                revised::matrices(&voice).into_iter().chain([revised::pricing(&voice)]).chain(revised::chosen(&voice)),
            );
        }
        blocks.push(Block::Table(layout::table(&voice, Show::of(step.state, step.pivot))));
        if step.state.task == Task::RestoreObjective {
            blocks.extend(passage(&voice));
        }
        for (k, made) in run.moves().iter().enumerate().take(step.states.end).skip(step.states.start) {
            blocks.push(Block::Paragraph(coach::explain(&first.at(&run.states()[k]), made, &run.states()[k + 1])));
        }
        blocks.extend(step.pivot.map(|pivot| derivation(&voice, pivot)));
    }
    if run.last().outcome().is_some() {
        blocks.push(Block::Heading(say!("Result")));
        blocks.extend(conclusion(&first.at(run.last())));
    }
    blocks
}

/// The result and its special cases, once the run has ended.
pub fn conclusion(voice: &Voice<'_>) -> Vec<Block> {
    let Some(outcome) = voice.state.outcome() else { return Vec::new() };
    let mut blocks = result(&voice.state.form.model, &outcome);
    let place = if outcome.ending() == Ending::Optimal { 1 } else { blocks.len() };
    blocks.splice(place..place, special_cases(voice));
    blocks
}
