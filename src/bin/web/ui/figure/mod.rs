//! The one component that draws a [`Scene`]: every graph and chart of the page.

mod camera;
pub mod export;
mod gestures;
mod labels;
mod paint;
mod theme;

pub use camera::{Camera, FigureTools};
use gestures::{Gestures, Surface};
use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::figure::{Drawing, DrawingOptions, Gesture, GesturePhase, Scene, Target};
use pivotlab::geometry::Xy;
use theme::FigureTheme;
use wasm_bindgen::prelude::*;
use web_sys::{EventTarget, PointerEvent, ResizeObserver};

use crate::ui::context::use_ui;
use crate::ui::focus::Focus;

/// It fills its parent, and takes the size of its type from the CSS variable `--figure-type`.
#[component]
pub fn Figure(
    #[prop(into)] scene: Signal<Scene>,
    /// Lets the reader pan and zoom, by pointer and by keyboard.
    #[prop(optional)]
    camera: Option<Camera>,
    #[prop(optional)] on_gesture: Option<Callback<Gesture, bool>>,
    /// Is offered each key before the camera is, and says whether it took it.
    #[prop(optional)]
    on_key: Option<Callback<String, bool>>,
    /// What to light up when the shared focus is on neither a constraint nor a point.
    #[prop(optional, into)]
    lit: Signal<Option<Target>>,
) -> impl IntoView {
    let ui = use_ui();
    let (frame, overlay, canvas) = (NodeRef::<html::Div>::new(), NodeRef::<html::Div>::new(), NodeRef::new());
    let scene = Memo::new(move |_| scene.get());
    let lit = Memo::new(move |_| match ui.focus.get() {
        Some(Focus::Constraint(i)) => Some(Target::Constraint(i)),
        Some(Focus::Point(point)) => Some(Target::Point(point)),
        _ => lit.get(),
    });
    let lay_out = move |theme: &FigureTheme, size: Xy, lit: Option<&Target>| {
        let setting = DrawingOptions {
            size,
            em: theme.em,
            numerals: ui.numerals.get(),
            window: camera.and_then(|camera| camera.window.get()),
            equal_scales: camera.is_some_and(|camera| camera.equal_scales.get()),
            highlighted: lit,
            measure: &|run| theme.measure(run),
        };
        Drawing::new(&scene.read(), &setting)
    };
    export::offer(Callback::new(move |(theme, size)| lay_out(&theme, size, None)));
    if let Some(camera) = camera {
        let fitted = Memo::new(move |_| scene.read().window);
        Effect::watch(move || fitted.get(), move |_, _, _| camera.fit(), false);
    }

    let (look, drawing) = (watch_look(frame), StoredValue::<Drawing>::default());
    let shown_labels = StoredValue::new_local(Vec::new());
    Effect::new(move |traveller_was: Option<Option<Xy>>| {
        let (look, canvas, overlay): (_, web_sys::HtmlCanvasElement, _) = (look.read(), canvas.get()?, overlay.get()?);
        let (theme, size) = look.as_ref()?;
        let next = lay_out(theme, *size, lit.read().as_ref());
        paint::on_canvas(&canvas, &next, theme, window().device_pixel_ratio(), false);
        labels::update(&overlay, &mut shown_labels.write_value(), &next);
        let moving_point = scene.read().moving_point;
        if let Some((from, to)) = traveller_was.flatten().zip(moving_point).filter(|(from, to)| from != to) {
            labels::travel(&overlay, &next, from, to);
        }
        camera.inspect(|camera| camera.shown.set_value(next.viewport.window));
        drawing.set_value(next);
        moving_point
    });

    let (gestures, actionable) = (StoredValue::<Gestures>::default(), RwSignal::new(false));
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
        let answer = on_gesture.is_some_and(|on_gesture| on_gesture.run(gesture));
        if hovering && answer != actionable.get_untracked() {
            actionable.set(answer);
        }
        answer
    };
    let handle = move |event: PointerEvent| {
        let surface = Surface { drawing: &drawing.read_value(), camera, report: &report };
        gestures.write_value().handle(&event, &surface);
    };
    let wheel = move |event: ev::WheelEvent| {
        // A bare wheel scrolls the page, until the reader has clicked into the figure. A pinch comes with Ctrl.
        let has_focus = frame.get_untracked().is_some_and(|frame| frame.matches(":focus") == Ok(true));
        if let Some(camera) = camera.filter(|_| event.ctrl_key() || has_focus) {
            event.prevent_default();
            let about = drawing.read_value().viewport.to_scene(gestures::pixel(&event));
            camera.zoom(1.0 + (event.delta_y() / 100.0).clamp(-0.13, 0.15), Some(about));
        }
    };
    let key = move |event: ev::KeyboardEvent| {
        // While presenting, the arrows belong to the slides.
        let is_free = !(event.ctrl_key() || event.meta_key() || event.alt_key() || ui.presenting.get_untracked());
        let is_taken = || on_key.is_some_and(|on_key| on_key.run(event.key()));
        if is_free && (is_taken() || camera.is_some_and(|camera| camera.press(&event.key()))) {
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
            on:pointerdown=handle
            on:pointermove=handle
            on:pointerup=handle
            on:pointercancel=handle
            on:pointerleave=handle
            on:touchmove=move |event| {
                if gestures.read_value().holds_page(camera) && event.cancelable() {
                    event.prevent_default();
                }
            }
            on:wheel=wheel
            on:keydown=key
        >
            <canvas node_ref=canvas></canvas>
            <div aria-hidden="true" node_ref=overlay></div>
        </div>
    }
    .into_any()
}

/// The element's theme and size, once it has any. It wakes when they change, and when a font arrives.
fn watch_look(frame: NodeRef<html::Div>) -> ReadSignal<Option<(FigureTheme, Xy)>> {
    let (look, set_look) = signal(None);
    let refresh = move || {
        let Some(frame) = frame.try_get_untracked().flatten() else { return };
        let size = [frame.client_width(), frame.client_height()].map(f64::from);
        set_look.set(FigureTheme::read(&frame).filter(|_| size.iter().all(|length| *length > 0.0)).zip(Some(size)));
    };
    let dark = use_ui().dark;
    Effect::watch(move || dark.get(), move |_, _, _| refresh(), false);
    // An effect keeps what it returns for as long as it lives.
    Effect::new(move |_: Option<Option<Watch>>| {
        let (frame, listener) = (frame.get()?, Closure::<dyn Fn()>::new(refresh));
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&frame);
        let fonts: EventTarget = js_sys::Reflect::get(&document(), &"fonts".into()).ok()?.unchecked_into();
        fonts.add_event_listener_with_callback("loadingdone", listener.as_ref().unchecked_ref()).ok()?;
        Some(Watch { observer, fonts, listener })
    });
    look
}

struct Watch {
    observer: ResizeObserver,
    fonts: EventTarget,
    listener: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
        _ = self.fonts.remove_event_listener_with_callback("loadingdone", self.listener.as_ref().unchecked_ref());
    }
}
