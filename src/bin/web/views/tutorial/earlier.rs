//! The tableaus that came before, latest first, and under them the steps that led to the first.

use std::time::Duration;

use leptos::prelude::*;
use pivotlab::lessons::simplex::working;
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, TableauNotation, Tone, Words};
use pivotlab::say;
use pivotlab::simplex::{Pivot, State, Task};

use super::Tutor;
use crate::app::use_app;
use crate::ui::document::Doc;
use crate::ui::widgets::Button;

/// About how many entries are put on the page at a time.
const BATCH: usize = 1_500;
const AFTER_PAINT: Duration = Duration::from_millis(30);

#[derive(Clone, PartialEq)]
struct Past {
    number: usize,
    state: State,
    pivot: Option<Pivot>,
}

#[component]
pub fn Earlier(tutor: Tutor, lead_in: Memo<Vec<(Words, Vec<Block>)>>) -> impl IntoView {
    let app = use_app();
    let batches = RwSignal::new(1);
    let due = Memo::new(move |_| {
        tutor.with(|session, _| {
            let (steps, form) = (session.run().steps(), &session.state().form);
            let each = (BATCH / ((form.equations.len() + 2) * form.unknowns.len())).clamp(1, 12);
            let past =
                steps.iter().enumerate().rev().skip(1).take(if tutor.solving.get() { 0 } else { each * batches.get() });
            past.map(|(number, step)| Past { number, state: step.state.clone(), pivot: step.pivot })
                .collect::<Vec<Past>>()
        })
    });
    // These lie below the new tableau, which is painted first.
    let past = RwSignal::new(due.get_untracked());
    let catch_up = move || _ = due.try_get_untracked().map(|due| past.set(due));
    Effect::watch(
        move || due.track(),
        move |_, _, _| request_animation_frame(move || set_timeout(catch_up, AFTER_PAINT)),
        false,
    );
    let card = move |number: usize| {
        let step = Memo::new(move |_| past.read().iter().find(|step| step.number == number).cloned());
        let blocks = move || {
            step.get()
                .map(|step| blocks(&TableauNotation::new(&step.state, app.style.get()), step.pivot))
                .unwrap_or_default()
        };
        view! { <section class="card past"><Doc blocks=Signal::derive(blocks) /></section> }
    };
    let has_more = Memo::new(move |_| past.read().last().is_some_and(|oldest| oldest.number > 0));
    let more = move || {
        has_more.get().then(
            || view! { <Button label="Show earlier tableaus" on_click=move || batches.update(|count| *count += 1) /> },
        )
    };
    let lead_in = move || {
        let cards = lead_in.get().into_iter().rev().map(|(title, mut blocks)| {
            blocks.insert(0, Block::Heading(title));
            view! { <section class="card past"><Doc blocks /></section> }
        });
        cards.collect_view()
    };
    view! {
        <For each=move || past.with(|past| past.iter().map(|step| step.number).collect::<Vec<usize>>()) key=|number| *number children=card />
        {more}
        {lead_in}
    }
    .into_any()
}

fn blocks(notation: &TableauNotation<'_>, pivot: Option<Pivot>) -> Vec<Block> {
    let caption = pivot.map(|pivot| working::caption(notation, pivot).toned(Tone::Muted));
    let mut blocks = vec![
        Block::Heading(say!("{title} {caption}", title = working::title(notation.state), caption)),
        Block::Table(layout::table(notation, Show::of(notation.state, pivot))),
    ];
    blocks.extend(pivot.map(|pivot| working::derivation(notation, pivot)));
    if notation.state.task == Task::RestoreObjective {
        blocks.extend(working::phase_transition(notation));
    }
    blocks
}
