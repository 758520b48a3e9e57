//! A track through the region, in whichever picture suits the number of variables.

use leptos::prelude::*;
use pivotlab::figure::space::{self, Solid, Track};
use pivotlab::figure::{Scene, Topic};
use pivotlab::geometry::{self, InequalityForm, Plane, Region};
use pivotlab::notation::{self, Words, math};
use pivotlab::tutor::corners::{Bar, Passage};

use crate::doc::Say;
use crate::figure::{Camera, Figure, FigureTools, Phase, Touch};
use crate::focus::Focus;
use crate::state::{App, use_app};
use crate::tutorial::Tutor;
use crate::widgets::{Choice, Segmented, Select};

/// How far a solid turns, in radians, for a pixel of dragging and for one press of a key.
const TURN_PER_PIXEL: f64 = 0.009;
const TURN_PER_KEY: f64 = std::f64::consts::PI / 18.0;

/// The region, as far as it can be shown.
#[derive(PartialEq)]
pub enum Shown {
    Line,
    Plane(Plane),
    Solid(Solid),
    Shadow([usize; 2], Region),
    /// Too large to draw, on the axes that the reader has chosen if there are any.
    Nothing(Option<[usize; 2]>),
}

pub fn shown(app: App) -> Memo<Shown> {
    let axes = app.part(|lesson| lesson.space.axes);
    Memo::new(move |_| {
        let model = app.model.get();
        let count = model.variables.len();
        let shadow = || {
            let chosen = axes.get().filter(|[across, up]| across != up && *across.max(up) < count);
            let axes = chosen.or_else(|| InequalityForm::of(&model).kept.first_chunk().copied());
            let region = axes.and_then(|axes| geometry::shadow(&model, axes));
            axes.zip(region).map_or(Shown::Nothing(chosen), |(axes, region)| Shown::Shadow(axes, region))
        };
        match count {
            1 => Shown::Line,
            _ => Plane::of(&model)
                .map(Shown::Plane)
                .or_else(|| Solid::of(&model).map(Shown::Solid))
                .unwrap_or_else(shadow),
        }
    })
}

/// A card with the figure, its controls and a caption.
#[component]
pub fn TrackPicture(
    shown: Memo<Shown>,
    #[prop(into)] track: Signal<Track>,
    /// The session in which a click on a corner is a pivot.
    tutor: Option<Tutor>,
    #[prop(optional)] large: bool,
) -> impl IntoView {
    let app = use_app();
    let by_iteration = app.part(|lesson| lesson.space.by_iteration);
    let is_chart = Memo::new(move |_| by_iteration.get() || matches!(*shown.read(), Shown::Nothing(_)));
    let home = Memo::new(move |_| match &*shown.read() {
        Shown::Solid(solid) if !is_chart.get() => Some(solid.home),
        _ => None,
    });
    let turned = RwSignal::new(None);
    let turn = move || home.get().map(|home| turned.get().unwrap_or(home));
    let turn_by = move |angles: [f64; 2]| untrack(turn).map(|turn| turned.set(Some(turn.dragged(angles)))).is_some();
    let camera = Camera::new();

    let scene = Signal::derive(move || -> Scene {
        let (model, track) = (app.model.read(), track.read());
        match &*shown.read() {
            Shown::Line if !is_chart.get() => space::number_line(&model, &track),
            Shown::Plane(plane) if !is_chart.get() => space::through_plane(plane, &track),
            Shown::Solid(solid) if !is_chart.get() => solid.scene(turn().unwrap_or_default(), &track, large),
            Shown::Shadow(axes, region) if !is_chart.get() => space::shadow(&model, *axes, region, &track),
            _ => space::progress(&model, &track),
        }
    });
    let barred = RwSignal::new(None);
    let touch = Callback::new(move |touch: Touch| match (touch.phase, touch.topic.zip(tutor)) {
        _ if home.get_untracked().is_none() => false,
        (Phase::Press, _) => true,
        (Phase::Drag, _) => turn_by(touch.moved.map(|pixels| pixels * TURN_PER_PIXEL)),
        (Phase::Click, Some((Topic::Point(corner), tutor))) => {
            let passage = match (&*shown.read_untracked(), tutor.session.get_untracked()) {
                (Shown::Solid(solid), Some(session)) => solid.passage(session.state(), &corner),
                _ => return false,
            };
            match passage {
                Passage::Moves(moves) => tutor.attempt_all(moves),
                Passage::Barred(bar) => barred.set(Some(bar)),
            }
            true
        }
        (phase, target) => phase == Phase::Hover && matches!(target, Some((Topic::Point(_), _))),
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
        Shown::Nothing(_) => None,
        Shown::Shadow(..) => Some("Projection"),
        _ => Some("Feasible region"),
    });
    let heading = move || {
        let chart = format!("{} by iteration", math::objective_name(&app.model.read()));
        let Some(title) = title.get() else { return view! { <h2>{chart}</h2> }.into_any() };
        let set = move |by_iteration| app.lesson.update(|lesson| lesson.space.by_iteration = by_iteration);
        let choice = Choice::new([(false, title.to_owned()), (true, chart)], move || by_iteration.get(), set);
        view! { <Segmented label="What the picture shows" choice /> }.into_any()
    };
    let is_flat = move || !is_chart.get() && matches!(*shown.read(), Shown::Plane(_) | Shown::Shadow(..));
    let axes = Memo::new(move |_| match *shown.read() {
        Shown::Shadow(axes, _) if !is_chart.get() => Some(axes),
        Shown::Nothing(axes) => axes,
        _ => None,
    });
    let is_blank = move || is_chart.get() && *track.read() == Track::default();
    let has_axes = Memo::new(move |_| axes.read().is_some());
    view! {
        <section class="card stack space-picture" class:flat=is_flat>
            <div class="row spread">
                {heading}
                <FigureTools camera on_fit=Callback::new(move |()| turned.set(None)) />
            </div>
            {move || has_axes.get().then(|| pickers(app, axes))}
            <div class="space-figure" class:turning=move || home.read().is_some() hidden=is_blank>
                <Figure scene camera on_touch=touch on_key=key />
            </div>
            <p class="space-caption small">
                <Say words=Signal::derive(move || caption(app, &shown.read(), is_chart.get(), &track.read(), barred.get())) />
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
            Choice::new(model.variable_names().enumerate(), move || axes.get().map_or(0, |axes| axes[k]), choose);
        view! { <label class="row small">{label} <Select label choice /></label> }
    };
    view! { <div class="row space-pickers">{picker(0, "Across")} {picker(1, "Up")}</div> }.into_any()
}

fn caption(app: App, shown: &Shown, is_chart: bool, track: &Track, bar: Option<Bar>) -> Words {
    let model = app.model.read();
    match shown {
        Shown::Line if !is_chart => notation::space::number_line(geometry::interval(&model).is_none()),
        Shown::Plane(_) if !is_chart => notation::space::paths(!track.corners.is_empty()),
        Shown::Solid(solid) if !is_chart => {
            let pointed = match app.focus.get() {
                Some(Focus::Point(point)) if point.len() == model.variables.len() => Some(solid.form.project(&point)),
                _ => None,
            };
            let corner = pointed.and_then(|point| match bar {
                Some(bar) => Some(notation::space::barred(&point, bar)),
                None => notation::space::corner(&solid.form.model, &solid.polytope, &point),
            });
            corner.unwrap_or_else(|| notation::space::polytope(&solid.polytope))
        }
        Shown::Shadow(axes, region) if !is_chart => notation::space::shadow(&model, *axes, region.is_empty()),
        _ if *track == Track::default() => notation::space::nothing(matches!(shown, Shown::Nothing(_))),
        _ => {
            let has_rings = track.corners.iter().any(|point| !model.is_feasible(point));
            notation::space::progress(&model, has_rings, matches!(shown, Shown::Nothing(_)))
        }
    }
}
