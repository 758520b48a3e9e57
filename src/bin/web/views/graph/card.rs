//! The picture beside the tableau: the region, the path so far and the pivot being chosen.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::figure::{Gesture, GesturePhase, Target};
use pivotlab::geometry::Plane;
use pivotlab::lessons::simplex::corners::{Passage, passage};
use pivotlab::lessons::simplex::{Reveal, captions as words, figure as path};
use pivotlab::notation::Words;
use pivotlab::notation::graph::redundancy;
use pivotlab::saved::Level;
use pivotlab::simplex::State;

use crate::app::tutor::Tutor;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::figure::{Camera, Figure, FigureTools};
use crate::ui::focus::Focus;
use crate::ui::point_rows::PointRows;

#[component]
pub fn PathCard(
    plane: Memo<Arc<Plane>>,
    tutor: Tutor,
    /// Whether the table of all basic solutions stands beside it, in place of the tableau.
    #[prop(optional, into)]
    listing: Signal<bool>,
) -> impl IntoView {
    let (app, camera) = (use_app(), Camera::new());
    // While the model is being replaced, the session may still be that of another.
    let is_shown =
        Memo::new(move |_| !listing.get() && tutor.with(|session, _| session.state().form.model == plane.read().typed));
    let step = Memo::new(move |_| {
        let plane = plane.get();
        if listing.get() {
            return path::basic_solutions(&plane);
        }
        let run = tutor.with(|session, notation| {
            let ratios = session.reveal() != Reveal::Question || app.level.get() == Level::Watch;
            is_shown.get().then(|| path::scene(&plane, session.run(), session.refused(), notation, ratios))
        });
        run.unwrap_or_else(|| plane.scene(&[]))
    });
    let scene = Signal::derive(move || {
        let (mut scene, plane) = (step.get(), plane.get());
        match app.focus.get() {
            Some(Focus::Point(point)) => {
                path::point_out(&mut scene, &plane, &point);
                if !camera.is_moved() {
                    path::bring_into_view(&mut scene, &plane, &point);
                }
            }
            Some(Focus::Variable(name)) if is_shown.get() => {
                tutor.with(|_, notation| path::point_out_variable(&mut scene, &plane, notation, &name))
            }
            _ => {}
        }
        scene
    });

    let barred: RwSignal<Option<Words>> = RwSignal::new(None);
    Effect::watch(move || tutor.session.track(), move |(), _, _| barred.set(None), false);
    let on_gesture = Callback::new(move |gesture: Gesture| {
        let (Some(Target::Point(point)), Some(session)) = (gesture.target, tutor.session.get_untracked()) else {
            return false;
        };
        if gesture.phase == GesturePhase::Click && is_shown.get_untracked() {
            let plane = plane.get_untracked();
            let target = plane.point(&point);
            match passage(&plane, session.state(), &target) {
                Passage::Barred(bar) => barred.set(Some(words::barred(&plane, session.state(), &target, bar))),
                Passage::Moves(moves) => tutor.attempt_all(moves),
            }
        }
        gesture.phase == GesturePhase::Hover && is_shown.get_untracked()
    });

    let caption = Memo::new(move |_| {
        if listing.get() {
            return words::basic_solutions_caption();
        }
        tutor
            .with(|_, notation| if is_shown.get() { words::caption(&plane.read(), notation) } else { Words::default() })
    });
    let visited = Memo::new(move |_| {
        tutor.with(|session, notation| {
            let table = is_shown.get().then(|| words::visited(&plane.read(), session.run(), notation));
            table.into_iter().chain(redundancy(&plane.read())).collect::<Vec<_>>()
        })
    });
    let points =
        Signal::derive(move || tutor.with(|session, _| words::listed(session.run()).map(State::point).collect()));
    view! {
        <section class="card graph-card">
            <div class="row spread">
                <h2>"Feasible region"</h2>
                <FigureTools camera />
            </div>
            <Figure scene camera on_gesture />
            <div class="graph-caption">
                <p hidden=move || barred.read().is_some()><Say words=caption /></p>
                <div aria-live="polite">
                    {move || barred.get().map(|words| view! { <p class="message"><Say words /></p> })}
                </div>
            </div>
            <PointRows blocks=visited points />
        </section>
    }
    .into_any()
}
