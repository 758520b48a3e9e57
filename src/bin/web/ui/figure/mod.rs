//! The one component that draws a [`Scene`]: every graph and chart of the page.

mod appearance;
mod camera;
pub mod export;
mod gestures;
mod labels;
mod paint;
mod theme;

pub use camera::{Camera, FigureTools};
use gestures::{GestureContext, GestureTracker};
use leptos::prelude::*;
use leptos::{ev, html};
use paint::LabelPainting;
use pivotlab::figure::{Drawing, DrawingOptions, Gesture, GesturePhase, Scene, Target};
use pivotlab::geometry::Xy;
use theme::FigureTheme;
use web_sys::PointerEvent;

use crate::platform::dom::matches;
use crate::platform::keyboard::is_shortcut;
use crate::ui::context::use_ui;
use crate::ui::focus::Focus;

/// It fills its parent, and takes the size of its type from the CSS variable `--figure-type`.
#[component]
pub fn Figure(
    #[prop(into)] scene: Signal<Scene>,
    /// Lets the reader pan and zoom, by pointer and by keyboard.
    #[prop(optional)]
    camera: Option<Camera>,
    /// Returns whether it takes the gesture. A press that it takes starts a drag instead of a pan.
    #[prop(optional)]
    on_gesture: Option<Callback<Gesture, bool>>,
    /// Gets each key before the camera does, and returns whether it took it.
    #[prop(optional)]
    on_key: Option<Callback<String, bool>>,
    /// What to light up when the shared focus is on neither a constraint nor a point.
    #[prop(optional, into)]
    lit: Signal<Option<Target>>,
) -> impl IntoView {
    let ui = use_ui();
    let frame = NodeRef::<html::Div>::new();
    let overlay = NodeRef::<html::Div>::new();
    let canvas = NodeRef::<html::Canvas>::new();
    let scene = Memo::new(move |_| scene.get());
    let lit = Memo::new(move |_| match ui.focus.get() {
        Some(Focus::Constraint(i)) => Some(Target::Constraint(i)),
        Some(Focus::Point(point)) => Some(Target::Point(point)),
        _ => lit.get(),
    });
    let lay_out = move |theme: &FigureTheme, size: Xy, lit: Option<&Target>| {
        let options = DrawingOptions {
            size,
            em: theme.em,
            numerals: ui.numerals.get(),
            window: camera.and_then(|camera| camera.window.get()),
            equal_scales: camera.is_some_and(|camera| camera.equal_scales.get()),
            highlighted: lit,
            measure: &|run| theme.measure(run),
        };
        Drawing::new(&scene.read(), &options)
    };
    export::register(Callback::new(move |(theme, size)| lay_out(&theme, size, None)));
    if let Some(camera) = camera {
        let fitted = Memo::new(move |_| scene.read().window);
        Effect::watch(move || fitted.get(), move |_, _, _| camera.fit(), false);
    }

    let appearance = appearance::watch(frame);
    let drawing = StoredValue::<Drawing>::default();
    let shown_labels = StoredValue::new_local(Vec::new());
    Effect::new(move |traveller_was: Option<Option<Xy>>| {
        let appearance = appearance.read();
        let canvas = canvas.get()?;
        let overlay = overlay.get()?;
        let (theme, size) = appearance.as_ref()?;
        let next = lay_out(theme, *size, lit.read().as_ref());
        paint::on_canvas(&canvas, &next, theme, window().device_pixel_ratio(), LabelPainting::Skipped);
        labels::update(&overlay, &mut shown_labels.write_value(), &next);
        let moving_point = scene.read().moving_point;
        if let (Some(from), Some(to)) = (traveller_was.flatten(), moving_point)
            && from != to
        {
            labels::animate_dot(&overlay, &next, from, to);
        }
        if let Some(camera) = camera {
            camera.shown.set_value(next.viewport.window);
        }
        drawing.set_value(next);
        moving_point
    });

    let gestures = StoredValue::<GestureTracker>::default();
    // Whether the pointer is on something that can be clicked or dragged.
    let actionable = RwSignal::new(false);
    let pointed = StoredValue::new(None);
    let report = move |gesture: Gesture| {
        let hovering = matches!(gesture.phase, GesturePhase::Hover | GesturePhase::Leave);
        let focus = match gesture.target.clone() {
            Some(Target::Constraint(i)) => Some(Focus::Constraint(i)),
            Some(Target::Point(point)) => Some(Focus::Point(point)),
            _ => None,
        };
        if (hovering || gesture.phase == GesturePhase::Press) && focus != pointed.get_value() {
            pointed.set_value(focus.clone());
            ui.focus.set(focus);
        }
        let is_taken = on_gesture.is_some_and(|on_gesture| on_gesture.run(gesture));
        if hovering && is_taken != actionable.get_untracked() {
            actionable.set(is_taken);
        }
        is_taken
    };
    let on_pointer = move |event: PointerEvent| {
        let context = GestureContext { drawing: &drawing.read_value(), camera, report: &report };
        gestures.write_value().handle(&event, &context);
    };
    let on_wheel = move |event: ev::WheelEvent| {
        // A bare wheel scrolls the page, until the reader has clicked into the figure. A pinch comes with Ctrl.
        let has_focus = frame.get_untracked().is_some_and(|frame| matches(&frame, ":focus"));
        if let Some(camera) = camera
            && (event.ctrl_key() || has_focus)
        {
            event.prevent_default();
            let about = drawing.read_value().viewport.to_scene(gestures::pixel(&event));
            camera.zoom(1.0 + (event.delta_y() / 100.0).clamp(-0.13, 0.15), Some(about));
        }
    };
    let key = move |event: ev::KeyboardEvent| {
        // While presenting, the arrows belong to the slides.
        let is_free = !(is_shortcut(&event) || ui.presenting.get_untracked());
        let is_taken = || on_key.is_some_and(|on_key| on_key.run(event.key()));
        if is_free && (is_taken() || camera.is_some_and(|camera| camera.handle_key(&event.key()))) {
            event.prevent_default();
        }
    };

    view! {
        <div
            class="figure"
            class:actionable=actionable
            role="img"
            aria-label=move || scene.read().description.clone()
            tabindex=camera.map(|_| "0")
            node_ref=frame
            on:pointerdown=on_pointer
            on:pointermove=on_pointer
            on:pointerup=on_pointer
            on:pointercancel=on_pointer
            on:pointerleave=on_pointer
            on:touchmove=move |event| {
                if gestures.read_value().blocks_scrolling(camera) && event.cancelable() {
                    event.prevent_default();
                }
            }
            on:wheel=on_wheel
            on:keydown=key
        >
            <canvas node_ref=canvas></canvas>
            <div aria-hidden="true" translate="no" node_ref=overlay></div>
        </div>
    }
    .into_any()
}
