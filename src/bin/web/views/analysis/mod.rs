//! The Analysis tab: sensitivity, what-if, the dual and parametric programming.

mod dual;
mod figures;
mod form;
mod handles;
mod parametric;
mod sensitivity;
mod what_if;

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::analysis::{Budget, Optimum, start_with_fallback};
use pivotlab::figure::Scene;
use pivotlab::notation::{Block, Words};
use pivotlab::saved::analysis::{Analysis, AnalysisView};
use pivotlab::simplex::Task;
use pivotlab::{Outcome, say};

use crate::app::{App, use_app};
use crate::ui::document::{Doc, Say};
use crate::ui::figure::Figure;
use crate::ui::widgets::{ChoiceList, Segmented};

const TOPICS: [(AnalysisView, &str); 4] = [
    (AnalysisView::Sensitivity, "Sensitivity"),
    (AnalysisView::WhatIf, "What if"),
    (AnalysisView::Dual, "Dual"),
    (AnalysisView::Parametric, "Parametric"),
];

/// The model after the student's own pivots and then the rule's.
#[derive(Clone, PartialEq)]
enum Solved {
    Optimal(Arc<Optimum>),
    NoOptimum(Outcome),
    TooLarge,
}

#[component]
pub fn AnalysisTab() -> impl IntoView {
    let app = use_app();
    let chosen = app.part(|lesson| lesson.analysis.topic);
    let topic = Memo::new(move |_| chosen.get().unwrap_or_else(|| AnalysisView::usual(&app.reading.read())));
    // Memos work only when read, so the views out of sight cost nothing.
    let solved = Memo::new(move |_| solve(app).unwrap_or(Solved::TooLarge));
    let (what_if, duality, walk) =
        (what_if::WhatIf::new(app, solved), dual::Duality::new(app, solved), parametric::Stepper::new(app));
    let held = handles::Held::default();
    let cards = move || match topic.get() {
        AnalysisView::Sensitivity => sensitivity::cards(app, solved, held),
        AnalysisView::WhatIf => what_if.cards(),
        AnalysisView::Dual => duality.cards(),
        AnalysisView::Parametric => walk.cards(),
    };
    let pictures = move || match topic.get() {
        AnalysisView::Sensitivity => sensitivity::pictures(app, solved, held),
        AnalysisView::WhatIf => what_if.pictures(),
        AnalysisView::Dual => duality.pictures(),
        AnalysisView::Parametric => walk.pictures(),
    };
    let choice = ChoiceList::new(TOPICS, move || topic.get(), move |topic| show(app, topic));
    view! {
        <div class="column analysis">
            <Segmented label="Analysis" choice />
            {cards}
        </div>
        <div class="column picture analysis">{pictures}</div>
    }
    .into_any()
}

fn solve(app: App) -> Option<Solved> {
    // "Solve all" is on its way there already, and would be overtaken in vain at every breath.
    if app.tutor.solving.get() {
        return None;
    }
    let reached = app.tutor.session.get().map(|session| session.state().clone());
    let reached = reached.filter(|state| state.task != Task::Broken);
    let start = reached.or_else(|| start_with_fallback(&app.model.read(), &app.options.read()).ok())?;
    let run = Budget::click().finish(start, &[]).ok()?;
    let last = run.last();
    Optimum::new(last)
        .map(|optimum| Solved::Optimal(Arc::new(optimum)))
        .or_else(|| last.outcome().map(Solved::NoOptimum))
}

fn update(app: App, change: &dyn Fn(&mut Analysis)) {
    app.lesson.update(|lesson| change(&mut lesson.analysis));
}

fn show(app: App, topic: AnalysisView) {
    update(app, &|analysis| analysis.topic = Some(topic));
}

/// A card that holds a document.
fn card(blocks: Vec<Block>) -> AnyView {
    live_card(blocks.into())
}

fn live_card(blocks: Signal<Vec<Block>>) -> AnyView {
    view! { <section class="card"><Doc blocks /></section> }.into_any()
}

/// Detail that is worked out only while it is open.
fn unfolding(summary: &'static str, open: RwSignal<bool>, blocks: Signal<Vec<Block>>) -> AnyView {
    let toggle = move |event| open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details class="working" prop:open=move || open.get() on:toggle=toggle>
            <summary>{summary}</summary>
            <Doc blocks=Signal::derive(move || if open.get() { blocks.get() } else { Vec::new() }) />
        </details>
    }
    .into_any()
}

/// A card that leads a view: a headline, and what follows from it.
fn lead(headline: Words, blocks: Vec<Block>, controls: Option<AnyView>) -> AnyView {
    view! {
        <section class="card stack lead">
            <div class="row spread">
                <h2 class="headline" tabindex="-1"><Say words=headline /></h2>
                {controls}
            </div>
            <Doc blocks terms=true />
        </section>
    }
    .into_any()
}

/// What a view says instead of working through a model whose tableaus would keep the page waiting.
fn too_large(instead: Words) -> AnyView {
    lead(say!("This model is too large to work through here"), vec![Block::Paragraph(instead)], None)
}

/// A card with a picture: `graph` for a region, `chart` for a curve.
fn picture(title: Words, class: &'static str, scene: Signal<Scene>) -> AnyView {
    view! {
        <section class=format!("card stack {class}")>
            <h2><Say words=title /></h2>
            <div class="frame"><Figure scene /></div>
        </section>
    }
    .into_any()
}
