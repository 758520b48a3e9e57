//! The Sensitivity view: one coefficient explained, the tables with their sliders, and the pictures that follow them.

use leptos::prelude::*;
use pivotlab::Outcome;
use pivotlab::figure::Plane;
use pivotlab::figure::analysis::solved;
use pivotlab::instruments::sensitivity;
use pivotlab::instruments::sensitivity::sliders::{self, MovingRegion};
use pivotlab::lessons::DiagramShape;
use pivotlab::lessons::Level;
use pivotlab::lessons::exam::ExamKind;
use pivotlab::saved::analysis::AnalysisView;
use pivotlab::say;
use pivotlab::workspace::Solved;

use super::handles::Handles;
use super::layout::{self, lead, picture, show, unfolding};
use super::questions::ask_button;
use super::{figures, form};
use crate::app::{App, remote};
use crate::platform::{scroll_to_top, turn_page};
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::Button;
use crate::views::large::LargeModel;

pub fn columns(app: App, solved: Memo<Solved>) -> AnyView {
    let shows_working = RwSignal::new(false);
    let columns = move || match solved.get() {
        Solved::Optimal(optimum) => with_sliders(Handles::new(app, optimum), shows_working),
        Solved::NoOptimum(outcome) => without_optimum(app, &outcome),
        Solved::TooLarge => layout::columns(view! { <LargeModel /> }.into_any(), ().into_any()),
    };
    columns.into_any()
}

fn with_sliders(handles: Handles, shows_working: RwSignal<bool>) -> AnyView {
    remote::on_step(move |forward| {
        if turn_page(forward) {
            return true;
        }
        let has_moved = handles.step(forward);
        if has_moved {
            scroll_to_top();
        }
        has_moved
    });
    let rule = Signal::derive(move || handles.moved.read().hundred_percent());
    let is_folded = move || handles.changes.read().len() <= 1;
    let rule = view! {
        <section class="card hundred-percent" data-folded=is_folded>
            <Doc blocks=rule />
        </section>
    };
    // On a slide the working takes the whole width.
    let has_pictures = Memo::new(move |_| !(shows_working.get() && handles.app.presenting.get()));
    layout::columns(
        (coach(handles, shows_working), figures::tables(handles), rule).into_any(),
        (move || has_pictures.get().then_some((move || graph(handles), move || chart(handles)))).into_any(),
    )
}

fn without_optimum(app: App, outcome: &Outcome) -> AnyView {
    let model = app.model.get();
    let button =
        view! { <Button label="Try a change" class="primary" on_click=move || show(app, AnalysisView::WhatIf) /> };
    let card = lead(
        say!("There is no optimum to analyse"),
        sensitivity::no_optimum(&model, outcome),
        (!app.sets.is_open.get_untracked()).then(|| button.into_any()),
    );
    let region =
        Plane::of(&model).map(|plane| picture(say!("The region"), DiagramShape::Region, solved(&plane, None).into()));
    layout::columns(card, region.into_any())
}

fn coach(handles: Handles, shows_working: RwSignal<bool>) -> AnyView {
    let Handles { app, selected, moved, .. } = handles;
    let explanation = Memo::new(move |_| moved.read().explanation(app.style.get(), selected.get()));
    let working = Signal::derive(move || moved.read().working(app.style.get(), selected.get()));
    let is_moved = Memo::new(move |_| moved.read().is_moved());
    let is_by_hand = app.part(|lesson| lesson.level == Level::Hand && !lesson.present);
    let is_own_model = !app.sets.is_open.get_untracked();
    let apply_changes = move || form::change_to(app, &moved.get_untracked().model);
    view! {
        <section class="card verdict" data-working=shows_working>
            <div role="status" class="stack">
                <h2 class="headline">
                    <Say words=Signal::derive(move || explanation.get().0) />
                </h2>
                <p>
                    <Say words=Signal::derive(move || explanation.get().1) terms=true />
                </p>
            </div>
            <div class="row moves" hidden=move || !is_moved.get()>
                <Button label="Reset" on_click=move || handles.reset() />
                {is_own_model
                    .then(|| {
                        view! { <Button label="Work it in the tableau" class="primary" on_click=apply_changes /> }
                    })}
            </div>
            {move || {
                is_by_hand
                    .get()
                    .then(|| view! { <div class="row">{ask_button(app, "Work it out myself", ExamKind::Ranges)}</div> })
            }}
            {unfolding("Show the working", shows_working, working)}
        </section>
    }
    .into_any()
}

fn graph(handles: Handles) -> impl IntoView {
    let selected = handles.selected.get();
    let region = Memo::new(move |_| MovingRegion::new(&handles.moved.read(), selected));
    let is_drawn = Memo::new(move |_| region.read().is_some());
    let scene = move || region.read().as_ref().map(|region| region.at(handles.position(selected))).unwrap_or_default();
    move || {
        is_drawn.get().then(|| picture(sliders::region_title(selected), DiagramShape::Region, Signal::derive(scene)))
    }
}

fn chart(handles: Handles) -> AnyView {
    let selected = handles.selected.get();
    let original = handles.original.get_value();
    let title = sliders::chart_title(original.model(), selected);
    let curve =
        Memo::new(move |_| sliders::chart(&original, selected, &handles.others.read(), &handles.scale(selected)));
    let chart = Memo::new(move |_| Some(sliders::shaded(curve.get()?, &handles.moved.read(), selected)));
    let scene = move || chart.read().as_ref().map(|chart| chart.at(&handles.position(selected))).unwrap_or_default();
    picture(title, DiagramShape::Chart, Signal::derive(scene))
}
