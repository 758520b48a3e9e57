//! The tables of constraints and variables, with a field and a slider for each coefficient.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::analysis::Coefficient;
use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::figure::analysis::SliderScale;
use pivotlab::instruments::sensitivity;
use pivotlab::lessons::NumberSlider;
use pivotlab::notation::analysis::report;
use pivotlab::notation::analysis::terms::{allowances, capital, coefficient_name, constraint_tag, high_end, low_end};
use pivotlab::notation::{Speak, Words, math};

use super::handles::Handles;
use super::layout::update;
use crate::ui::document::Say;
use crate::ui::widgets::{ChoiceList, ExactSlider, NumberField, Segmented};

pub fn tables(handles: Handles) -> AnyView {
    let app = handles.app;
    let optimum = handles.optimum.get_value();
    let model = optimum.model();
    let by_allowance = app.part(|lesson| lesson.analysis.allowances);
    let table = move |head: [&'static str; 4], ends: &'static str, rows: Vec<AnyView>| {
        let last = move || if by_allowance.get() { "Allowable decrease … increase" } else { ends };
        view! {
            <div class="scroll">
                <table class="table report figures">
                    <thead>
                        <tr>{head.map(|name| view! { <th scope="col">{name}</th> })}<th scope="col">{last}</th></tr>
                    </thead>
                    <tbody>{rows}</tbody>
                </table>
            </div>
        }
    };
    let constraints = (0..model.constraints.len()).map(|i| {
        let facts = [report::slack(model, &optimum.point, i), optimum.duals[i].speak()];
        row(handles, Coefficient::Rhs(i), constraint_tag(model, i), facts.map(Into::into), by_allowance)
    });
    let reduced = Memo::new(move |_| sensitivity::reduced_costs(&handles.optimum.read_value(), app.style.get()));
    let variables = (0..model.variables.len()).map(|j| {
        let facts = [optimum.point[j].speak().into(), Signal::derive(move || reduced.read()[j].speak())];
        row(handles, Coefficient::Cost(j), math::variable(model, j).speak(), facts, by_allowance)
    });
    let footnote = Signal::derive(move || sensitivity::footnote(&handles.optimum.read_value(), app.style.get()));
    let choice = ChoiceList::new(
        [(false, "Ranges"), (true, "Allowable changes")],
        move || by_allowance.get(),
        move |chosen| update(app, &|analysis| analysis.allowances = chosen),
    );
    view! {
        <section
            class="card stack tables"
            data-selected=move || handles.selected.get().is_rhs()
            hidden=model.constraints.is_empty()
        >
            <div class="row spread">
                <h2>"Constraints"</h2>
                <Segmented label="Show ranges as" choice />
            </div>
            {table(["Name", "Right side", "Slack", "Dual price"], "Holds from … to", constraints.collect())}
        </section>
        <section class="card stack tables" data-selected=move || !handles.selected.get().is_rhs()>
            <h2>"Variables"</h2>
            {table(["Name", "Cost", "Value", "Reduced cost"], "Stays optimal from … to", variables.collect())}
            <p class="muted small">
                <Say words=footnote />
            </p>
        </section>
    }
    .into_any()
}

fn row(
    handles: Handles,
    coefficient: Coefficient,
    name: Words,
    facts: [Signal<Words>; 2],
    by_allowance: Memo<bool>,
) -> AnyView {
    let optimum = handles.optimum.get_value();
    let now = coefficient.value(optimum.model());
    let range = optimum.range(coefficient);
    let ends = [low_end(&range), high_end(&range)];
    let changes = allowances(&range, now);
    let end = |k: usize| {
        let forms = [ends[k].clone(), changes[k].clone()];
        view! { <Say words=Signal::derive(move || forms[usize::from(by_allowance.get())].clone()) /> }
    };
    let scale = SliderScale::around(now, &range);
    let valid_range = scale.shares(&range);
    let label = capital(coefficient_name(optimum.model(), coefficient)).to_string();
    let value = Memo::new(move |_| handles.value(coefficient));
    let set = move |value: Fraction| handles.set(coefficient, &value);
    let slider_label = label.clone();
    let stops: Arc<[Fraction]> = scale.values().into();
    let slider = Memo::new(move |_| NumberSlider {
        label: slider_label.clone(),
        stops: stops.clone(),
        value: handles.position(coefficient),
    });
    let slide = move |value: Fraction| handles.slide(coefficient, value);
    let tint = if let Coefficient::Rhs(i) = coefficient {
        format!("--tint:var(--constraint-{})", i % CONSTRAINT_COLOURS)
    } else {
        String::new()
    };
    let facts = facts.map(|words| {
        view! {
            <td>
                <Say words />
            </td>
        }
    });
    view! {
        <tr
            style=tint
            aria-current=move || (handles.selected.get() == coefficient).then_some("true")
            on:click=move |_| handles.select(coefficient)
            on:focusin=move |_| handles.select(coefficient)
        >
            <th scope="row">
                <Say words=name />
            </th>
            <td>
                <NumberField label value on_change=set />
            </td>
            {facts}
            <td>
                <div class="track" on:change=move |_| handles.commit_held()>
                    {end(0)}
                    <ExactSlider slider valid_range on_input=slide />
                    {end(1)}
                </div>
            </td>
        </tr>
    }
    .into_any()
}
