//! The Sensitivity view: one figure explained, the tables with their handles, and the pictures that follow them.

use leptos::prelude::*;
use pivotlab::analysis::parametric::ParametricRun;
use pivotlab::analysis::{Coefficient, with_coefficients};
use pivotlab::figure::analysis::{Chart, SliderPicture, SliderScale, solved};
use pivotlab::figure::{Colour, Plane};
use pivotlab::instruments::sensitivity;
use pivotlab::model::Range;
use pivotlab::notation::analysis::no_optimum;
use pivotlab::notation::analysis::terms::{coefficient_name, coefficient_symbol};
use pivotlab::notation::{Block, Piece, math};
use pivotlab::saved::analysis::AnalysisView;
use pivotlab::say;

use super::handles::{Handles, Held};
use super::{Solved, figures, form, lead, live_card, picture, show, unfolding, update};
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
                let (title, moved) = (say!("Several changes at once: the 100% rule"), handles.moved.get());
                let rule = sensitivity::hundred_percent(&handles.optimum.read_value(), &moved);
                if moved.len() > 1 {
                    [vec![Block::Heading(title)], rule].concat()
                } else {
                    vec![Block::Working(title, rule)]
                }
            });
            (coach(handles, shows_working), figures::tables(handles), live_card(rule)).into_any()
        }
        Solved::NoOptimum(outcome) => {
            let button = view! { <Button label="Try a change" class="primary" on_click=move || show(app, AnalysisView::WhatIf) /> };
            lead(
                say!("There is no optimum to analyse"),
                no_optimum(&app.model.get(), &outcome),
                Some(button.into_any()),
            )
        }
        Solved::TooLarge => view! { <LargeModel /> }.into_any(),
    };
    cards.into_any()
}

fn coach(handles: Handles, shows_working: RwSignal<bool>) -> AnyView {
    let Handles { app, optimum, figure, moved, .. } = handles;
    let said = Memo::new(move |_| {
        let (optimum, style, figure) = (optimum.get_value(), app.style.get(), figure.get());
        match &moved.read()[..] {
            moved if moved.iter().any(|(known, _)| *known == figure) => sensitivity::report(&optimum, style, moved),
            _ => (sensitivity::headline(&optimum, figure), sensitivity::message(&optimum, style, figure)),
        }
    });
    let working = Signal::derive(move || sensitivity::working(&optimum.read_value(), app.style.get(), figure.get()));
    let warning = Signal::derive(move || {
        Vec::from_iter(sensitivity::degeneracy(&optimum.read_value(), app.style.get()).map(Block::Note))
    });
    let is_moved = Memo::new(move |_| !moved.read().is_empty());
    let keep = move || form::change_to(app, &with_coefficients(optimum.get_value().model(), &moved.get_untracked()));
    view! {
        <section class="card verdict">
            <div role="status" class="stack">
                <h2 class="headline"><Say words=Signal::derive(move || said.get().0) /></h2>
                <p><Say words=Signal::derive(move || said.get().1) terms=true /></p>
            </div>
            <div class="row moves" hidden=move || !is_moved.get()>
                <Button label="Reset" on_click=move || update(app, &|analysis| analysis.moved.clear()) />
                <Button label="Work it in the tableau" class="primary" on_click=keep />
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
            .map(|plane| picture(say!("The region"), "graph", solved(&plane, None).into()))
            .into_any(),
        Solved::TooLarge => ().into_any(),
    };
    pictures.into_any()
}

fn graph(handles: Handles) -> Option<AnyView> {
    let (optimum, figure) = (handles.optimum.get_value(), handles.figure.get());
    // A range is for one change alone, so it is not drawn while other figures are away from their values.
    let sweep = match &handles.others.read()[..] {
        [] => SliderPicture::of_coefficient(&optimum, figure),
        others => SliderPicture::bare(&with_coefficients(optimum.model(), others)),
    }?;
    let title = match figure {
        Coefficient::Rhs(i) => say!("Moving constraint {constraint}", constraint = Piece::Constraint(i)),
        Coefficient::Cost(_) => {
            say!("Turning the objective line with {coefficient}", coefficient = coefficient_symbol(figure))
        }
    };
    let model = with_coefficients(optimum.model(), &handles.others.read());
    let scene = Signal::derive(move || sweep.at(&with_coefficients(&model, &[(figure, handles.position(figure))])));
    Some(picture(title, "graph", scene))
}

fn chart(handles: Handles) -> AnyView {
    let (optimum, figure) = (handles.optimum.get_value(), handles.figure.get());
    let z = math::objective_name(optimum.model());
    let title = say!("Best {z} against {coefficient}", z, coefficient = coefficient_name(optimum.model(), figure));
    let others = handles.others;
    let chart = Memo::new(move |_| {
        let (model, range) = (with_coefficients(optimum.model(), &others.read()), optimum.range(figure));
        let stops = SliderScale::around(figure.value(&model), &range);
        // Where the whole curve is too much work, the piece that the present basis gives is still known.
        let walk = [Range::default(), range.clone()]
            .into_iter()
            .find_map(|over| ParametricRun::of_coefficient(&optimum, &model, figure, over));
        let mut chart = Chart::new(walk?.intervals(), &stops, &coefficient_symbol(figure), &z);
        if others.read().is_empty() {
            chart
                .shade(&range, if let Coefficient::Rhs(i) = figure { Colour::Constraint(i) } else { Colour::Entering });
        }
        Some(chart)
    });
    let scene = Signal::derive(move || {
        chart.read().as_ref().map(|chart| chart.at(&handles.position(figure))).unwrap_or_default()
    });
    picture(title, "chart", scene)
}
