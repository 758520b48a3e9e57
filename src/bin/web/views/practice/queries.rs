//! A short question on a tableau or a report, answered with a word or a number.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::practice::words::{evidence, query};
use pivotlab::lessons::practice::{Problem, Reply, Try, Word};
use pivotlab::notation::Block;
use web_sys::SubmitEvent;

use super::{FIRST_ANSWER, Sitting};
use crate::app::remote;
use crate::platform::keyboard::rescue_focus;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::Button;

pub fn cards(sitting: Sitting, problem: Arc<Problem>, step: usize) -> AnyView {
    let style = sitting.app.style;
    let step = step.min(problem.queries.len() - 1);
    let asked = problem.queries[step].clone();
    let (question, words, takes_number) = (query::question(&problem, &asked), asked.words(), asked.takes_number());
    let onward = match (step + 1 < problem.queries.len(), problem.start(step + 1).is_some()) {
        (true, _) => Some("Next question"),
        (_, true) => Some("Repair it"),
        _ => None,
    };
    let (problem, asked) = (StoredValue::new(problem), StoredValue::new(asked));
    let reply: RwSignal<Option<Reply>> = RwSignal::new(None);
    let give = move |given: Reply| {
        sitting.tutor.report(given.is_right().map(|right| Try::query(step, &asked.read_value(), right)));
        reply.set(Some(given));
        rescue_focus(".onward");
    };
    let message = Signal::derive(move || query::message(&problem.read_value(), step, reply.get(), style.get()));
    let verdict = move || Some(if reply.get()?.is_right()? { "right" } else { "wrong" });
    let is_over = Memo::new(move |_| matches!(reply.get(), Some(Reply::Right | Reply::Shown)));
    let typed = RwSignal::new(String::new());
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        give(asked.read_value().reply_to_number(&typed.get_untracked()));
    };
    let go_on = move || {
        sitting.go_to(step + 1);
        rescue_focus(FIRST_ANSWER);
    };
    remote::on_step(move |forward| match (forward, is_over.get_untracked(), onward) {
        (false, true, _) => reply.set(None),
        (false, false, _) => sitting.go_to(step.saturating_sub(1)),
        (true, false, _) => reply.set(Some(Reply::Shown)),
        (true, true, Some(_)) => go_on(),
        (true, true, None) => sitting.begin_next(),
    });
    let answers = move || match (is_over.get(), onward) {
        (true, None) => sitting.next_problem(),
        (true, Some(label)) => view! { <Button label class="primary onward" on_click=go_on /> }.into_any(),
        (false, _) => {
            let number = takes_number.then(|| {
                view! {
                    <form class="row" on:submit=check>
                        <input class="field" size="7" aria-label="Your answer" autocomplete="off" prop:value=move || typed.get() on:input=move |event| typed.set(event_target_value(&event)) />
                        <button class="button">"Check"</button>
                    </form>
                }
            });
            let word = |&word: &Word| view! { <Button label=word.title() on_click=move || give(asked.read_value().reply_to_word(word)) /> };
            view! {
                {number}
                {words.iter().map(word).collect_view()}
                <Button label="Show me" class="quiet muted" on_click=move || give(Reply::Shown) />
            }
            .into_any()
        }
    };
    let blocks = Signal::derive(move || {
        let (title, blocks) = evidence(&problem.read_value(), style.get()).unwrap_or_default();
        [Block::Heading(title)].into_iter().chain(blocks).collect()
    });
    view! {
        <section class="card coach query">
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=verdict><Say words=message terms=true /></p>
            <div class="row answers">{answers}</div>
        </section>
        <section class="card evidence"><Doc blocks /></section>
    }
    .into_any()
}
