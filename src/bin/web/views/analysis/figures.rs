//! The tables of constraints and variables, with a field and a slider for each coefficient.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::analysis::Coefficient;
use pivotlab::figure::analysis::SliderScale;
use pivotlab::instruments::{change_form, sensitivity};
use pivotlab::notation::analysis::report;
use pivotlab::notation::analysis::terms::{allowances, capital, coefficient_name, constraint_tag, high_end, low_end};
use pivotlab::notation::{Speak, Words, math};
use web_sys::HtmlInputElement;

use super::handles::Handles;
use super::update;
use crate::app::App;
use crate::ui::document::Say;
use crate::ui::widgets::{ChoiceList, Handler, Segmented, Slider};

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
    let position = Memo::new(move |_| handles.position(coefficient));
    let slide = move |value: Fraction| handles.slide(coefficient, value);
    let tint = if let Coefficient::Rhs(i) = coefficient {
        format!("--tint:var(--constraint-{})", i % pivotlab::figure::CONSTRAINT_COLOURS)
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
            <td>{number_field(handles.app, label.clone(), value, set.into())}</td>
            {facts}
            <td>
                <div class="track" on:change=move |_| handles.commit_held()>
                    {end(0)}
                    {handle(label, scale, valid_range, position, slide.into())}
                    {end(1)}
                </div>
            </td>
        </tr>
    }
    .into_any()
}

/// A field for an exact number. Any other entry is refused with a notice that says why.
pub fn number_field(app: App, label: String, value: Memo<Fraction>, set: Handler<Fraction>) -> AnyView {
    let name = label.clone();
    let change = move |event| {
        let field: HtmlInputElement = event_target(&event);
        match change_form::number(&field.value()) {
            Ok(number) => set.run(number),
            Err(cause) => app.notices.refuse(&format!("{name}: {cause}")),
        }
        field.set_value(&value.get_untracked().to_string());
    };
    let text = move || value.get().to_string();
    view! {
        <input
            class="field number"
            style:--characters=move || text().len().to_string()
            aria-label=label
            autocomplete="off"
            prop:value=text
            on:change=change
        />
    }
    .into_any()
}

pub fn handle(
    label: String,
    scale: SliderScale,
    valid_range: (f64, f64),
    value: Memo<Fraction>,
    set: Handler<Fraction>,
) -> AnyView {
    let steps = scale.steps() as u32;
    let scale = Arc::new(scale);
    let scale_for_position = scale.clone();
    view! {
        <Slider
            label
            steps
            valid_range
            position=Signal::derive(move || scale_for_position.position(&value.read()) as u32)
            value_text=Signal::derive(move || value.get().to_string())
            on_input=move |position: u32| set.run(scale.value(position as usize).clone())
        />
    }
    .into_any()
}
