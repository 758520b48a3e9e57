//! Every drag of Explore as a button too, for the keyboard and for fine steps.

use leptos::prelude::*;
use pivotlab::geometry::MAX_DRAWN_CONSTRAINTS;
use pivotlab::instruments::explore::Subject;
use pivotlab::instruments::explore::explorer::{ExploreButton, NewLine};
use pivotlab::notation::graph::in_decimals;
use pivotlab::notation::{Piece, Speak, math};
use pivotlab::say;

use super::edits::GraphEditor;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::widgets::{Button, ChoiceList, Select};

#[component]
pub fn Tools(editor: GraphEditor) -> impl IntoView {
    let app = use_app();
    let GraphEditor { plane, explorer, .. } = editor;
    let subject = Memo::new(move |_| explorer.read().subject(&plane.read()));
    let labels =
        Memo::new(move |_| plane.read().typed.constraints.iter().map(|row| row.label.clone()).collect::<Vec<_>>());
    let picker = move || {
        let name = |(i, label): (usize, Option<String>)| {
            let label = label.map(|label| format!(": {label}")).unwrap_or_default();
            (Subject::Constraint(i), format!("Constraint {}{label}", i + 1))
        };
        let options = [(Subject::Objective, "Objective".to_owned())]
            .into_iter()
            .chain(labels.get().into_iter().enumerate().map(name));
        let choice = ChoiceList::new(options, move || subject.get(), move |chosen| explorer.write().selected = chosen);
        view! { <Select label="What to change" choice /> }
    };
    let formula = Signal::derive(move || {
        let model = &plane.get().form.model;
        in_decimals(match subject.get() {
            Subject::Objective => {
                say!("{sense} ${objective}$", sense = model.sense.keyword(), objective = math::objective(model))
            }
            Subject::Constraint(i) => say!(
                "{badge} {constraint}",
                badge = Piece::Constraint(i).speak(),
                constraint = math::constraint(model, i)
            ),
        })
    });
    let is_faulty = Signal::derive(move || !app.faults.read().is_empty());
    let button = move |label: &'static str, button: ExploreButton| {
        view! { <Button label disabled=is_faulty on_click=move || editor.press(button) /> }
    };
    let is_constraint = Memo::new(move |_| subject.get() != Subject::Objective);
    let constraint_buttons = move || {
        is_constraint.get().then(|| {
            vec![
                button("Right side −", ExploreButton::LowerRhs),
                button("Right side +", ExploreButton::RaiseRhs),
                button("Other side", ExploreButton::Flip),
                button("Remove", ExploreButton::Remove),
            ]
        })
    };
    let is_adding = Memo::new(move |_| explorer.read().new_line.is_some());
    let toggle_adding = move || {
        let new_line = if is_adding.get_untracked() { None } else { Some(NewLine::default()) };
        explorer.write().new_line = new_line;
    };
    let guidance = Memo::new(move |_| match &explorer.read().new_line {
        _ if is_faulty.get() => "The model's text has a fault. Mend it, and the graph can be dragged again.",
        Some(line) if line.first_point.is_none() => {
            "On the graph, click a point that the new line should pass through."
        }
        Some(_) => "Now click a second point of the new line, anywhere else on the graph.",
        None => "Drag a line to shift it, its rings to tilt it, or the blue arrow to turn the objective.",
    });
    let is_full = move || plane.read().typed.constraints.len() >= MAX_DRAWN_CONSTRAINTS;
    view! {
        <section class="card stack graph-tools">
            <p class="small" class:muted=move || !is_adding.get() aria-live="polite">
                {move || guidance.get()}
            </p>
            <div class="row">{picker} <Say words=formula /></div>
            <div
                class="graph-buttons"
                data-subject=move || if is_constraint.get() { "constraint" } else { "objective" }
            >
                {button("Turn left", ExploreButton::TurnLeft)}
                {button("Turn right", ExploreButton::TurnRight)}
                {constraint_buttons}
            </div>
            <div class="row">
                <Button
                    label=Signal::derive(move || if is_adding.get() { "Cancel" } else { "Add a line" }.to_owned())
                    disabled=Signal::derive(move || is_faulty.get() || is_full())
                    on_click=toggle_adding
                />
                {move || is_adding.get().then(|| button("Place it for me", ExploreButton::AddAnyLine))}
            </div>
        </section>
    }
    .into_any()
}
