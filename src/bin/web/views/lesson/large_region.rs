//! The Graph tab's large figure, with a line under it that says what is pointed at.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::analysis::BasicSolutions;
use pivotlab::figure::{Gesture, GesturePhase, Scene, Target};
use pivotlab::geometry::{Plane, Point};
use pivotlab::notation::{Words, graph, math};

use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::figure::{Camera, Figure, FigureTools};

/// A point that is pointed at is rounded to a grid at least this many pixels wide.
const POINTING_PIXELS: f64 = 3.0;

#[component]
pub fn LargeRegion(
    plane: Memo<Arc<Plane>>,
    scene: Signal<Scene>,
    camera: Camera,
    on_gesture: Callback<Gesture, bool>,
    /// Whether the region is known yet. Until then, pointing gives no answers away.
    #[prop(into)]
    is_known: Signal<bool>,
    #[prop(default = Callback::new(|()| ()))] on_fit: Callback<()>,
) -> impl IntoView {
    let app = use_app();
    let pointed: RwSignal<Option<Point>> = RwSignal::new(None);
    let on_gesture = Callback::new(move |gesture: Gesture| {
        let point = match (gesture.phase, &gesture.target) {
            (GesturePhase::Leave | GesturePhase::Drag | GesturePhase::Release, _) => None,
            (_, Some(Target::Point(typed))) => Some(plane.read_untracked().point(typed)),
            _ => Some(gesture.viewport.snap(gesture.at, POINTING_PIXELS)),
        };
        if point != pointed.get_untracked() {
            pointed.set(point);
        }
        on_gesture.run(gesture)
    });
    let listing = Memo::new(move |_| BasicSolutions::of(&plane.read().typed));
    let readout = Signal::derive(move || {
        let (Some(point), plane) = (pointed.get(), plane.get()) else { return Words::default() };
        if plane.region.corner_at(&point).is_none() || !is_known.get() {
            // A point of a round grid is easier to read in decimals.
            let words = if is_known.get() { graph::readout(&plane, &point) } else { math::tuple(&point) };
            return graph::in_decimals(words);
        }
        let mut words = graph::readout(&plane, &point);
        if let Some(solutions) = &*listing.read() {
            words.add_sentence(graph::bases(&plane, solutions, app.style.get(), &point));
        }
        words
    });
    view! {
        <section class="card graph-card">
            <div class="row spread">
                <h2>"Feasible region"</h2>
                <FigureTools camera on_fit />
            </div>
            <Figure scene camera on_gesture />
            <p class="graph-readout">
                <Say words=readout />
                <span class="muted" hidden=move || pointed.read().is_some()>
                    "Point anywhere to read off the point. Drag the background to pan."
                </span>
            </p>
        </section>
    }
    .into_any()
}
