//! A track through the region, in whichever picture suits the number of variables.

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::figure::space::{self, RegionPicture, Trajectory};
use pivotlab::figure::{Gesture, GesturePhase, Target};
use pivotlab::lessons::simplex::corners::{Bar, Passage};
use pivotlab::notation::{self, Words, math};

use crate::app::tutor::Tutor;
use crate::app::{App, use_app};
use crate::ui::document::Say;
use crate::ui::figure::{Camera, Figure, FigureTools};
use crate::ui::focus::Focus;
use crate::ui::widgets::{ChoiceList, Segmented, Select};

/// How far a solid turns, in radians, for a pixel of dragging and for one press of a key.
const TURN_PER_PIXEL: f64 = 0.009;
const TURN_PER_KEY: f64 = std::f64::consts::PI / 18.0;

pub fn shown(app: App) -> Memo<RegionPicture> {
    let axes = app.part(|lesson| lesson.space.axes);
    Memo::new(move |_| RegionPicture::of(&app.model.get(), axes.get()))
}

/// A card with the figure, its controls and a caption.
#[component]
pub fn TrackPicture(
    shown: Memo<RegionPicture>,
    #[prop(into)] track: Signal<Trajectory>,
    /// The session in which a click on a corner is a pivot.
    tutor: Option<Tutor>,
    #[prop(optional)] large: bool,
) -> impl IntoView {
    let app = use_app();
    let by_iteration = app.part(|lesson| lesson.space.by_iteration);
    let is_chart = Memo::new(move |_| by_iteration.get() || matches!(*shown.read(), RegionPicture::TooLarge(_)));
    let home = Memo::new(move |_| match &*shown.read() {
        RegionPicture::Solid(solid) if !is_chart.get() => Some(solid.default_view),
        _ => None,
    });
    let turned = RwSignal::new(None);
    let turn = move || home.get().map(|home| turned.get().unwrap_or(home));
    let turn_by = move |angles: [f64; 2]| untrack(turn).map(|turn| turned.set(Some(turn.dragged(angles)))).is_some();
    let camera = Camera::new();

    let scene = Signal::derive(move || {
        let (model, track) = (app.model.get(), track.read());
        let region = (!is_chart.get()).then(|| shown.read().scene(&model, &track, turned.get(), large));
        region.flatten().unwrap_or_else(|| space::progress(&model, &track))
    });
    // Another solid has another best side.
    Effect::watch(move || shown.with(|_| ()), move |(), _, _| turned.set(None), false);
    let barred = RwSignal::new(None);
    let gesture = Callback::new(move |gesture: Gesture| match (gesture.phase, gesture.target.zip(tutor)) {
        _ if home.get_untracked().is_none() => false,
        (GesturePhase::Press, _) => true,
        (GesturePhase::Drag, _) => turn_by(gesture.moved.map(|pixels| pixels * TURN_PER_PIXEL)),
        (GesturePhase::Click, Some((Target::Point(corner), tutor))) => {
            let passage = match (&*shown.read_untracked(), tutor.session.get_untracked()) {
                (RegionPicture::Solid(solid), Some(session)) => solid.passage(session.state(), &corner),
                _ => return false,
            };
            match passage {
                Passage::Moves(moves) => tutor.attempt_all(moves),
                Passage::Barred(bar) => barred.set(Some(bar)),
            }
            true
        }
        (phase, target) => phase == GesturePhase::Hover && matches!(target, Some((Target::Point(_), _))),
    });
    Effect::watch(move || (app.focus.with(|_| ()), track.with(|_| ())), move |_, _, _| barred.set(None), false);
    let key = Callback::new(move |key: String| match key.as_str() {
        "ArrowLeft" => turn_by([-TURN_PER_KEY, 0.0]),
        "ArrowRight" => turn_by([TURN_PER_KEY, 0.0]),
        "ArrowUp" => turn_by([0.0, -TURN_PER_KEY]),
        "ArrowDown" => turn_by([0.0, TURN_PER_KEY]),
        _ => false,
    });

    let title = Memo::new(move |_| match &*shown.read() {
        RegionPicture::TooLarge(_) => None,
        RegionPicture::Projection(..) => Some("Projection"),
        _ => Some("Feasible region"),
    });
    let heading = move || {
        let chart = format!("{} by iteration", math::objective_name(&app.model.read()));
        let Some(title) = title.get() else { return view! { <h2>{chart}</h2> }.into_any() };
        let set = move |by_iteration| app.lesson.update(|lesson| lesson.space.by_iteration = by_iteration);
        let choice = ChoiceList::new([(false, title.to_owned()), (true, chart)], move || by_iteration.get(), set);
        view! { <Segmented label="What the picture shows" choice /> }.into_any()
    };
    let is_flat =
        move || !is_chart.get() && matches!(*shown.read(), RegionPicture::Plane(_) | RegionPicture::Projection(..));
    let axes = Memo::new(move |_| match *shown.read() {
        RegionPicture::Projection(axes, _) if !is_chart.get() => Some(axes),
        RegionPicture::TooLarge(axes) => axes,
        _ => None,
    });
    let is_blank = move || is_chart.get() && *track.read() == Trajectory::default();
    let caption = move || {
        let (model, shown, track) = (app.model.get(), shown.read(), track.read());
        if is_chart.get() {
            return chart_caption(&model, &track, matches!(*shown, RegionPicture::TooLarge(_)));
        }
        let can_pivot = tutor.is_some() && !track.corners.is_empty();
        pointed_corner(app, &shown, barred.get()).unwrap_or_else(|| shown.caption(&model, &track, can_pivot))
    };
    let has_axes = Memo::new(move |_| axes.read().is_some());
    view! {
        <section class="card stack space-picture" class:flat=is_flat>
            <div class="row spread">
                {heading}
                <FigureTools camera on_fit=Callback::new(move |()| turned.set(None)) />
            </div>
            {move || has_axes.get().then(|| pickers(app, axes))}
            <div class="space-figure" class:turning=move || home.read().is_some() hidden=is_blank>
                <Figure scene camera on_gesture=gesture on_key=key />
            </div>
            <p class="space-caption small" aria-live=move || if barred.read().is_some() { "polite" } else { "off" }>
                <Say words=Signal::derive(caption) />
            </p>
        </section>
    }
    .into_any()
}

/// Choosing for one axis the variable that the other has swaps the two.
fn pickers(app: App, axes: Memo<Option<[usize; 2]>>) -> AnyView {
    let model = app.model.get();
    let picker = |k: usize, label: &'static str| {
        let choose = move |j: usize| {
            let Some(mut axes) = axes.get_untracked() else { return };
            if axes[1 - k] == j {
                axes.reverse();
            }
            axes[k] = j;
            app.lesson.update(|lesson| lesson.space.axes = Some(axes));
        };
        let choice =
            ChoiceList::new(model.variable_names().enumerate(), move || axes.get().map_or(0, |axes| axes[k]), choose);
        view! { <label class="row small">{label} <Select label choice /></label> }
    };
    view! { <div class="row space-pickers">{picker(0, "Across")} {picker(1, "Up")}</div> }.into_any()
}

/// The corner that is pointed at or, just after a click on it, why that made no pivot.
fn pointed_corner(app: App, shown: &RegionPicture, bar: Option<Bar>) -> Option<Words> {
    let (RegionPicture::Solid(solid), Some(Focus::Point(typed))) = (shown, app.focus.get()) else { return None };
    let point = (typed.len() == app.model.read().variables.len()).then(|| solid.form.project(&typed))?;
    match bar {
        Some(bar) => Some(notation::space::why_no_pivot(&point, bar)),
        None => notation::space::corner(&solid.form.model, &solid.polytope, &point),
    }
}

fn chart_caption(model: &Model, track: &Trajectory, is_forced: bool) -> Words {
    if *track == Trajectory::default() {
        return notation::space::no_chart(is_forced);
    }
    notation::space::progress(model, track.corners.iter().any(|point| !model.is_feasible(point)), is_forced)
}
