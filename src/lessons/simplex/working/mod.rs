//! The working of a run, step by step: what the page's cards, the terminal and the exports all show.

mod basis;
mod ending;
mod method;
mod operations;
mod standard_form;

pub use basis::{basis_names, read_basis};
pub use ending::result;
pub use method::{fit, refusal, start_note};
pub use operations::{operation_lines, operations, phase_transition, substitution};
pub use standard_form::standard_form;

use super::coach;
use crate::model::Ending;
use crate::notation::layout::{Show, revised};
use crate::notation::{Block, Style, TableauNotation, Words, layout, model_section};
use crate::say;
use crate::simplex::{Goal, OptimalSet, Origin, Pivot, Proof, Run, State, Task};

/// `Iteration 2`, with its phase if the run has two.
pub fn title(state: &State) -> Words {
    match state.phase().filter(|_| state.form.has_artificials()) {
        _ if state.task == Task::RestoreObjective => say!("From phase I to phase II"),
        Some(phase) => {
            say!("Phase {phase}, iteration {iteration}", phase = phase_numeral(phase), iteration = state.iteration)
        }
        None => say!("Iteration {iteration}", iteration = state.iteration),
    }
}

/// A step's name in the list of steps: `Start`, `Pivot 2`, `Phase I, pivot 1`.
pub fn chip(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let phase = state.phase().filter(|_| state.form.has_artificials()).map(phase_numeral);
    let is_new_m = state.iteration > 0 && matches!(state.goal, Goal::BigM(None));
    match (phase, state.last_pivot) {
        _ if state.task == Task::RestoreObjective => say!("New objective"),
        (Some(phase), None) => say!("Phase {phase}, start", phase),
        (Some(phase), Some(_)) => say!("Phase {phase}, pivot {number}", phase, number = state.iteration),
        (None, Some(_)) => say!("Pivot {number}", number = state.iteration),
        (None, None) if is_new_m => say!("$M$ as a symbol"),
        (None, None) if state.iteration == 0 => say!("Start"),
        // A basis that was opened from the list of basic solutions.
        (None, None) => say!("Basis {number}", number = state.iteration),
    }
}

fn phase_numeral(phase: u8) -> &'static str {
    if phase == 1 { "I" } else { "II" }
}

/// `x₁ entered, s₁ left`.
pub fn caption(notation: &TableauNotation<'_>, pivot: Pivot) -> Words {
    say!(
        "{entering} entered, {leaving} left{forced}",
        entering = notation.name(pivot.entered),
        leaving = notation.name(pivot.left),
        forced = pivot.forced.then_some(" (tried anyway)")
    )
}

/// How the next tableau comes from this one: row operations, or the revised method's update.
pub fn derivation(notation: &TableauNotation<'_>, pivot: Pivot) -> Block {
    if notation.state.method.is_revised() {
        return Block::Working(say!("Update of $B^{−1}$"), revised::update(notation, pivot.row, pivot.entered));
    }
    let name = if notation.is_dictionary() { say!("Substitution") } else { say!("Row operations") };
    Block::Working(name, operations(notation, pivot.row, pivot.entered))
}

/// The titled steps that lead to the first tableau.
pub fn preamble(first: &TableauNotation<'_>) -> Vec<(Words, Vec<Block>)> {
    if first.state.form.model.given_basis().is_some() {
        return Vec::new();
    }
    let mut steps = vec![(say!("Standard form"), standard_form(first))];
    if let Some(mut working) = substitution(first).filter(|_| first.state.origin == Origin::Model) {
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
    [model_section(&run.first().form.model), from_standard_form(run, style)].concat()
}

/// The same without the model.
pub fn from_standard_form(run: &Run, style: Style) -> Vec<Block> {
    let first = TableauNotation::new(run.first(), style);
    let mut blocks = Vec::new();
    for (title, working) in preamble(&first) {
        blocks.push(Block::Heading(title));
        blocks.extend(working);
    }
    blocks.extend(steps(run, style));
    blocks
}

/// The tableaus alone, each with the pivot that was taken from it.
pub fn tableaus(run: &Run, style: Style) -> Vec<Block> {
    let mut blocks = Vec::new();
    for step in run.steps() {
        let notation = TableauNotation::new(step.state, style);
        blocks.push(Block::Table(layout::table(&notation, Show::of(step.state, step.pivot))));
        blocks
            .extend(step.pivot.map(|pivot| Block::Paragraph(say!("{caption}.", caption = caption(&notation, pivot)))));
    }
    blocks
}

/// Every tableau with its explanations, and the result if there is one.
pub fn steps(run: &Run, style: Style) -> Vec<Block> {
    let first = TableauNotation::new(run.first(), style);
    let mut blocks = Vec::new();
    for step in run.steps() {
        let notation = first.at(step.state);
        blocks.push(Block::Heading(title(step.state)));
        if step.state.method.is_revised() {
            blocks.extend(
                revised::matrices(&notation)
                    .into_iter()
                    .chain([revised::pricing(&notation)])
                    .chain(revised::chosen(&notation)),
            );
        }
        blocks.push(Block::Table(layout::table(&notation, Show::of(step.state, step.pivot))));
        if step.state.task == Task::RestoreObjective {
            blocks.extend(phase_transition(&notation));
        }
        for (k, made) in run.moves().iter().enumerate().take(step.states.end).skip(step.states.start) {
            blocks.push(Block::Paragraph(coach::explain(&first.at(&run.states()[k]), made, &run.states()[k + 1])));
        }
        blocks.extend(step.pivot.map(|pivot| derivation(&notation, pivot)));
    }
    if run.last().outcome().is_some() {
        blocks.push(Block::Heading(say!("Result")));
        blocks.extend(conclusion(&first.at(run.last())));
    }
    blocks
}

/// Finds a tableau's other optima, if it is optimal, and returns the notes on its special cases.
pub fn special_cases(notation: &TableauNotation<'_>) -> Vec<Block> {
    let is_optimal = notation.state.task == Task::Ended(Proof::Optimal);
    let optima = is_optimal.then(|| OptimalSet::of(notation.state));
    ending::special_case_notes(notation, optima.as_ref())
}

/// The result and its special cases, once the run has ended.
pub fn conclusion(notation: &TableauNotation<'_>) -> Vec<Block> {
    let Some(outcome) = notation.state.outcome() else { return Vec::new() };
    let mut blocks = ending::result_named(&notation.state.form.model, &outcome, &notation.objective_name());
    let place = if outcome.ending() == Ending::Optimal { 1 } else { blocks.len() };
    blocks.splice(place..place, special_cases(notation));
    blocks
}

/// What `write` makes of a run. Of a long one it keeps the first tableaus and the last.
pub fn abridged(run: &Run, style: Style, write: fn(&Run, Style) -> Vec<Block>) -> Vec<Block> {
    /// About the most tableau entries that a document shows. It is some fifty pages.
    const MAX_ENTRIES: usize = 20_000;
    let (steps, last) = (run.steps(), TableauNotation::new(run.last(), style));
    let room = MAX_ENTRIES / ((last.state.rows().count() + 1) * (last.state.columns().count() + 1));
    let Some([cut, _, _, ..]) = steps.get(room.saturating_sub(1)..) else { return write(run, style) };
    let mut opening = run.clone();
    opening.truncate(cut.states.start);
    let mut blocks = write(&opening, style);
    blocks.extend([
        Block::Note(say!("The steps from here to the last are left out. “pivotlab solve --steps” prints them all.")),
        Block::Heading(title(last.state)),
        Block::Table(layout::plain_table(last.state, style)),
    ]);
    blocks.extend(conclusion(&last));
    blocks
}
