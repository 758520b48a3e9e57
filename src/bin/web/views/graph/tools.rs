//! Every drag of Explore as a button too, for the keyboard and for fine steps.

use leptos::prelude::*;
use pivotlab::figure::Viewport;
use pivotlab::geometry::{Edit, MAX_DRAWN_CONSTRAINTS, Plane};
use pivotlab::instruments::explore;
use pivotlab::instruments::explore::Subject;
use pivotlab::notation::graph::in_decimals;
use pivotlab::notation::{Piece, Speak, math};
use pivotlab::say;

use super::explore::Explorer;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::widgets::{Button, ChoiceList, Select};

#[component]
pub fn Tools(explorer: Explorer) -> impl IntoView {
    let (app, Explorer { plane, chosen, adding, .. }) = (use_app(), explorer);
    let subject = Memo::new(move |_| explorer.subject());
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
        view! { <Select label="What to change" choice=ChoiceList::new(options, move || subject.get(), move |next| chosen.set(next)) /> }
    };
    let formula = Signal::derive(move || {
        let model = &plane.get().form.model;
        in_decimals(match explorer.subject() {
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
    let button = move |label: &'static str, change: fn(&Plane, Subject, &Viewport) -> Option<Edit>| {
        let click = move || explorer.apply(|plane, viewport| change(plane, subject.get(), viewport));
        view! { <Button label disabled=is_faulty on_click=click /> }
    };
    let is_constraint = Memo::new(move |_| subject.get() != Subject::Objective);
    let for_constraint = move || {
        is_constraint.get().then(|| {
            vec![
                button("Right side −", |plane, subject, view| {
                    Some(explore::nudge(plane, subject.constraint()?, false, view))
                }),
                button("Right side +", |plane, subject, view| {
                    Some(explore::nudge(plane, subject.constraint()?, true, view))
                }),
                button("Other side", |_, subject, _| subject.constraint().map(Edit::Flip)),
                button("Remove", |_, subject, _| subject.constraint().map(Edit::Remove)),
            ]
        })
    };
    let is_adding = Memo::new(move |_| adding.read().is_some());
    let guidance = Memo::new(move |_| match *adding.read() {
        _ if is_faulty.get() => "The model's text has a fault. Mend it, and the graph can be dragged again.",
        Some([None, _]) => "On the graph, click a point that the new line should pass through.",
        Some(_) => "Now click a second point of the new line, anywhere else on the graph.",
        None => "Drag a line to shift it, its rings to tilt it, or the blue arrow to turn the objective.",
    });
    let is_full = move || plane.read().typed.constraints.len() >= MAX_DRAWN_CONSTRAINTS;
    view! {
        <section class="card stack graph-tools">
            <p class="small" class:muted=move || !is_adding.get() aria-live="polite">{move || guidance.get()}</p>
            <div class="row">{picker} <Say words=formula /></div>
            <div class="graph-buttons">
                {button("Turn left", |plane, subject, view| explore::turn(plane, subject, true, view))}
                {button("Turn right", |plane, subject, view| explore::turn(plane, subject, false, view))}
                {for_constraint}
            </div>
            <div class="row">
                <Button
                    label=Signal::derive(move || if is_adding.get() { "Cancel" } else { "Add a line" }.to_owned())
                    disabled=Signal::derive(move || is_faulty.get() || is_full())
                    on_click=move || adding.set((!is_adding.get_untracked()).then(Default::default))
                />
                {move || is_adding.get().then(|| button("Place it for me", |plane, _, view| explore::any_line(plane, view)))}
            </div>
        </section>
    }
    .into_any()
}
