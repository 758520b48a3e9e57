//! The choices of the Integer tab: the method and the level, the order of the search, and what the picture adds.

use leptos::prelude::*;
use pivotlab::figure::lattice::Overlays;
use pivotlab::instruments::lattice::overlay_notes;
use pivotlab::integer::IntegerMethod;
use pivotlab::integer::tree::{BranchRule, NodeOrder};

use crate::app::use_app;
use crate::ui::document::Doc;
use crate::ui::widgets::{Checkbox, ChoiceList, Select};
use crate::views::level::{LevelChoice, SHORT_LEVELS};

/// Under the model. Each method keeps its own progress.
#[component]
pub fn IntegerControls() -> impl IntoView {
    let app = use_app();
    let method = app.part(|lesson| lesson.integer.method);
    let methods = ChoiceList::new(
        [(IntegerMethod::BranchAndBound, "Branch and bound"), (IntegerMethod::Cuts, "Gomory’s cuts")],
        move || method.get(),
        move |method| app.lesson.update(|lesson| lesson.integer.method = method),
    );
    let has_lesson = super::has_lesson(app);
    view! {
        <div class="stack method picker" hidden=move || !has_lesson.get()>
            <h2>"Method"</h2>
            <Select label="Method" choice=methods />
            <h2>"I do"</h2>
            <LevelChoice names=SHORT_LEVELS />
        </div>
    }
    .into_any()
}

/// In the Settings menu. Every order is legal, so the lesson goes on.
#[component]
pub fn BranchSettings() -> impl IntoView {
    let app = use_app();
    let order = app.part(|lesson| lesson.integer.order);
    let nodes = ChoiceList::new(
        [(NodeOrder::DepthFirst, "Depth first"), (NodeOrder::BestBound, "Best bound")],
        move || order.get().nodes,
        move |nodes| app.lesson.update(|lesson| lesson.integer.order.nodes = nodes),
    );
    let variables = ChoiceList::new(
        [(BranchRule::FirstFractional, "First fractional"), (BranchRule::MostFractional, "Most fractional")],
        move || order.get().variables,
        move |variables| app.lesson.update(|lesson| lesson.integer.order.variables = variables),
    );
    view! {
        <h2>"Next node"</h2>
        <Select label="Next node" choice=nodes />
        <h2>"Branching variable"</h2>
        <Select label="Branching variable" choice=variables />
    }
    .into_any()
}

/// Under the picture.
#[component]
pub fn OverlayCard() -> impl IntoView {
    let app = use_app();
    let shown = app.part(|lesson| lesson.integer.overlays);
    let show = move |overlays: Overlays| app.lesson.update(|lesson| lesson.integer.overlays = overlays);
    view! {
        <section class="card stack overlays" aria-label="Show in the picture">
            <div class="row">
                <Checkbox
                    label="Integer hull"
                    checked=Signal::derive(move || shown.get().hull)
                    on_change=move |hull| show(Overlays {
                        hull,
                        ..shown.get_untracked()
                    })
                />
                <Checkbox
                    label="Why not round?"
                    checked=Signal::derive(move || shown.get().rounding)
                    on_change=move |rounding| show(Overlays {
                        rounding,
                        ..shown.get_untracked()
                    })
                />
            </div>
            <Doc blocks=Memo::new(move |_| overlay_notes(&app.model.get(), shown.get())) />
        </section>
    }
    .into_any()
}
