//! The choices of a table's lesson: the level and, for transportation, the start, the pricing and the book's notation.

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::transportation::Pricing;
use pivotlab::model::table::ProblemKind;
use pivotlab::transport::StartRule;

use crate::app::use_app;
use crate::ui::widgets::{Checkbox, ChoiceList, Segmented, Select};
use crate::views::level::{LevelChoice, SHORT_LEVELS};

/// Under the model. A lesson goes on for as long as its moves are right under the new choice.
#[component]
pub fn TableControls() -> impl IntoView {
    let app = use_app();
    let has_lesson = Memo::new(move |_| app.table.read().as_ref().is_some_and(|table| table.has_lesson()));
    let transport_sense = Memo::new(move |_| {
        app.table.read().as_ref().filter(|table| table.kind == ProblemKind::Transportation).map(|table| table.sense)
    });
    let transportation = move |sense| {
        let start = app.part(|lesson| lesson.transport.start);
        let starts = ChoiceList::new(
            StartRule::ALL.iter().map(|&rule| (rule, rule.title(sense))),
            move || start.get(),
            move |rule| app.lesson.update(|lesson| lesson.transport.start = rule),
        );
        view! {
            <h2>"Start by"</h2>
            <Select label="Start by" choice=starts />
            <PricingChoice />
        }
    };
    view! {
        <div class="stack method picker" hidden=move || !has_lesson.get()>
            {move || transport_sense.get().map(transportation)}
            <h2>"I do"</h2>
            <LevelChoice names=SHORT_LEVELS />
        </div>
    }
    .into_any()
}

#[component]
pub fn PricingChoice() -> impl IntoView {
    let app = use_app();
    let pricing = app.part(|lesson| lesson.transport.pricing);
    let choice = ChoiceList::new(
        [(Pricing::Multipliers, "Multipliers"), (Pricing::SteppingStone, "Stepping stone")],
        move || pricing.get(),
        move |pricing| app.lesson.update(|lesson| lesson.transport.pricing = pricing),
    );
    view! {
        <h2>"Price by"</h2>
        <Segmented label="Price by" choice />
    }
    .into_any()
}

/// In the Settings menu.
#[component]
pub fn TransportSettings() -> impl IntoView {
    let app = use_app();
    let is_cost_first = app.part(|lesson| lesson.transport.is_cost_first(lesson.style));
    let choice = ChoiceList::new(
        [(false, "u + v − c"), (true, "c − u − v")],
        move || is_cost_first.get(),
        move |is_first| app.lesson.update(|lesson| lesson.transport.cost_first = Some(is_first)),
    );
    view! {
        <h2>"Price from the multipliers"</h2>
        <Segmented label="Price from the multipliers" choice />
        <Checkbox
            label="Show a basic 0 as ε"
            checked=app.part(|lesson| lesson.transport.epsilon)
            on_change=move |epsilon| app.lesson.update(|lesson| lesson.transport.epsilon = epsilon)
        />
    }
    .into_any()
}
