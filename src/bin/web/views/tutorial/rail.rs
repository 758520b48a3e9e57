//! The rail of steps, which goes anywhere in the history.

use leptos::prelude::*;
use pivotlab::lessons::simplex::{Action, working};
use pivotlab::notation::{Block, Words};
use pivotlab::saved::Level;
use pivotlab::say;

use super::Tutor;
use crate::app::use_app;
use crate::ui::rail::Rail;

/// How many steps either side of the current one have a chip. Choosing the furthest brings more.
const REACH: usize = 20;

#[derive(Clone, Default, PartialEq)]
struct Stops {
    chips: Vec<Words>,
    /// How many moves are in force at each.
    cursors: Vec<usize>,
    current: usize,
}

#[component]
pub fn StepRail(
    tutor: Tutor,
    lead_in: Memo<Vec<(Words, Vec<Block>)>>,
    looking_at: RwSignal<Option<usize>>,
) -> impl IntoView {
    let stops = Memo::new(move |_| {
        tutor.with(|session, notation| {
            let steps = session.whole().steps();
            let current = steps.iter().position(|step| step.states.contains(&session.cursor())).unwrap_or(0);
            let mut stops = Stops::default();
            for (k, step) in steps
                .iter()
                .enumerate()
                .filter(|(k, _)| *k == 0 || k + 1 == steps.len() || k.abs_diff(current) <= REACH)
            {
                let gap = (k > 0 && k.abs_diff(current) > REACH + 1).then_some("… ");
                stops.current = if k == current { stops.chips.len() } else { stops.current };
                stops.chips.push(say!("{gap}{chip}", gap, chip = working::chip(&notation.at(step.state))));
                // The end of the run is wanted with its result; any other tableau, with its question.
                stops.cursors.push(if step.state.outcome().is_some() && step.pivot.is_none() {
                    step.states.end - 1
                } else {
                    step.states.start
                });
            }
            stops
        })
    });
    let chips = Memo::new(move |_| {
        lead_in.read().iter().map(|(title, _)| title.clone()).chain(stops.get().chips).collect::<Vec<_>>()
    });
    let current = Memo::new(move |_| looking_at.get().unwrap_or_else(|| lead_in.read().len() + stops.read().current));
    let level = use_app().level;
    let choose = move |k: usize| {
        // Someone who works by hand builds the standard form rather than reading it.
        let mut builds = k == 0 && level.get_untracked() == Level::Hand && !lead_in.read_untracked().is_empty();
        if builds {
            tutor.change(&mut |session| builds = session.begin_by_hand());
        }
        if builds {
            return looking_at.set(None);
        }
        let Some(stop) = k.checked_sub(lead_in.read_untracked().len()) else { return looking_at.set(Some(k)) };
        let Stops { cursors, current, .. } = stops.get_untracked();
        let is_return = looking_at.get_untracked().is_some() && stop == current;
        looking_at.set(None);
        if let Some(&cursor) = cursors.get(stop).filter(|_| !is_return) {
            tutor.act(Action::GoTo(cursor));
        }
    };
    view! { <Rail chips current on_choose=Callback::new(choose) /> }.into_any()
}
