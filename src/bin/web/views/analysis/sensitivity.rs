//! The Sensitivity view: one coefficient explained, the tables with their sliders, and the pictures that follow them.

use leptos::prelude::*;
use pivotlab::analysis::with_coefficients;
use pivotlab::figure::Plane;
use pivotlab::figure::analysis::solved;
use pivotlab::instruments::sensitivity;
use pivotlab::instruments::sensitivity::sliders::{self, MovingRegion};
use pivotlab::lessons::DiagramShape;
use pivotlab::notation::Block;
use pivotlab::saved::analysis::AnalysisView;
use pivotlab::say;
use pivotlab::workspace::Solved;

use super::handles::{Handles, Held};
use super::layout::{lead, picture, show, unfolding, update};
use super::{figures, form};
use crate::app::{App, remote};
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::Button;
use crate::views::large::LargeModel;

pub fn cards(app: App, solved: Memo<Solved>, held: Held) -> AnyView {
    let shows_working = RwSignal::new(false);
    let cards = move || match solved.get() {
        Solved::Optimal(optimum) => {
            let handles = Handles::new(app, optimum, held);
            remote::on_step(move |forward| handles.step(forward));
            let rule = Signal::derive(move || {
                sliders::hundred_percent_card(&handles.optimum.read_value(), &handles.moved.read())
            });
            let is_folded = move || handles.moved.read().len() <= 1;
            let rule = view! {
                <section class="card hundred-percent" data-folded=is_folded>
                    <Doc blocks=rule />
                </section>
            };
            (coach(handles, shows_working), figures::tables(handles), rule).into_any()
        }
        Solved::NoOptimum(outcome) => {
            let button = view! { <Button label="Try a change" class="primary" on_click=move || show(app, AnalysisView::WhatIf) /> };
            lead(
                say!("There is no optimum to analyse"),
                sensitivity::no_optimum(&app.model.get(), &outcome),
                Some(button.into_any()),
            )
        }
        Solved::TooLarge => view! { <LargeModel /> }.into_any(),
    };
    cards.into_any()
}

fn coach(handles: Handles, shows_working: RwSignal<bool>) -> AnyView {
    let Handles { app, optimum, selected, moved, .. } = handles;
    let explanation =
        Memo::new(move |_| sliders::explanation(&optimum.read_value(), app.style.get(), selected.get(), &moved.read()));
    let working = Signal::derive(move || sensitivity::working(&optimum.read_value(), app.style.get(), selected.get()));
    let warning = Signal::derive(move || {
        Vec::from_iter(sensitivity::degeneracy(&optimum.read_value(), app.style.get()).map(Block::Note))
    });
    let is_moved = Memo::new(move |_| !moved.read().is_empty());
    let apply_changes =
        move || form::change_to(app, &with_coefficients(optimum.get_value().model(), &moved.get_untracked()));
    view! {
        <section class="card verdict">
            <div role="status" class="stack">
                <h2 class="headline">
                    <Say words=Signal::derive(move || explanation.get().0) />
                </h2>
                <p>
                    <Say words=Signal::derive(move || explanation.get().1) terms=true />
                </p>
            </div>
            <div class="row moves" hidden=move || !is_moved.get()>
                <Button label="Reset" on_click=move || update(app, &|analysis| analysis.moved.clear()) />
                <Button label="Work it in the tableau" class="primary" on_click=apply_changes />
            </div>
            {unfolding("Show the working", shows_working, working)}
            <Doc blocks=warning terms=true />
        </section>
    }
    .into_any()
}

pub fn pictures(app: App, state: Memo<Solved>, held: Held) -> AnyView {
    let pictures = move || match state.get() {
        Solved::Optimal(optimum) => {
            let handles = Handles::new(app, optimum, held);
            (move || graph(handles), move || chart(handles)).into_any()
        }
        Solved::NoOptimum(_) => Plane::of(&app.model.get())
            .map(|plane| picture(say!("The region"), DiagramShape::Region, solved(&plane, None).into()))
            .into_any(),
        Solved::TooLarge => ().into_any(),
    };
    pictures.into_any()
}

fn graph(handles: Handles) -> Option<AnyView> {
    let selected = handles.selected.get();
    let region = MovingRegion::new(&handles.optimum.read_value(), selected, &handles.others.read())?;
    let title = region.title.clone();
    Some(picture(title, DiagramShape::Region, Signal::derive(move || region.at(handles.position(selected)))))
}

fn chart(handles: Handles) -> AnyView {
    let selected = handles.selected.get();
    let optimum = handles.optimum.get_value();
    let title = sliders::chart_title(optimum.model(), selected);
    let chart = Memo::new(move |_| sliders::chart(&optimum, selected, &handles.others.read()));
    let scene = move || chart.read().as_ref().map(|chart| chart.at(&handles.position(selected))).unwrap_or_default();
    picture(title, DiagramShape::Chart, Signal::derive(scene))
}
