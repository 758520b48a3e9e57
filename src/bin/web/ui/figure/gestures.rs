//! Pointer events turned into hovers, clicks and drags, or else into panning and pinching.

use leptos::prelude::*;
use pivotlab::figure::{Drawing, Gesture, GesturePhase};
use pivotlab::geometry::Xy;
use web_sys::{MouseEvent, PointerEvent};

use super::Camera;

#[derive(Default)]
pub struct GestureTracker {
    /// The id and the position of each pointer that is down.
    down: Vec<(i32, Xy)>,
    /// Whether the figure's owner took the press, so that the drag does not pan.
    is_claimed: bool,
    is_dragging: bool,
}

/// The figure that the events are on.
pub struct GestureContext<'a> {
    pub drawing: &'a Drawing,
    pub camera: Option<Camera>,
    /// Returns whether the figure's owner takes the gesture.
    pub report: &'a dyn Fn(Gesture) -> bool,
}

pub fn pixel(event: &MouseEvent) -> Xy {
    [event.offset_x().into(), event.offset_y().into()]
}

impl GestureContext<'_> {
    fn report_phase(&self, phase: GesturePhase, event: &PointerEvent, moved: Xy) -> bool {
        let radius = if event.pointer_type() == "mouse" { 9.0 } else { 18.0 };
        let viewport = self.drawing.viewport;
        let pixel = pixel(event);
        let target = self.drawing.target_at(pixel, radius).filter(|_| phase != GesturePhase::Leave).cloned();
        (self.report)(Gesture { phase, at: viewport.to_scene(pixel), moved, target, viewport })
    }
}

impl GestureTracker {
    /// Whether a finger now on the figure should not scroll the page.
    pub fn blocks_scrolling(&self, camera: Option<Camera>) -> bool {
        self.is_claimed || camera.is_some_and(|camera| self.down.len() > 1 || camera.is_moved())
    }

    pub fn handle(&mut self, event: &PointerEvent, context: &GestureContext) {
        match event.type_().as_str() {
            "pointerdown" => self.pointer_down(event, context),
            "pointermove" => self.pointer_move(event, context),
            // A finger leaves as it lifts, and what it tapped should stay pointed at.
            "pointerleave" if event.pointer_type() == "touch" => {}
            "pointerleave" => _ = context.report_phase(GesturePhase::Leave, event, [0.0; 2]),
            _ => self.pointer_up(event, context),
        }
    }

    fn pointer_down(&mut self, event: &PointerEvent, context: &GestureContext) {
        if event.button() != 0 {
            return;
        }
        if event.is_primary() {
            *self = Self { is_claimed: context.report_phase(GesturePhase::Press, event, [0.0; 2]), ..Self::default() };
        }
        self.down.push((event.pointer_id(), pixel(event)));
        let _ = event_target::<web_sys::Element>(event).set_pointer_capture(event.pointer_id());
    }

    fn pointer_move(&mut self, event: &PointerEvent, context: &GestureContext) {
        const DRAG_THRESHOLD_PIXELS: f64 = 4.0;
        let Some(k) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            context.report_phase(GesturePhase::Hover, event, [0.0; 2]);
            return;
        };
        let before = self.down[k].1;
        let now = pixel(event);
        let distance = |a: Xy, b: Xy| (a[0] - b[0]).hypot(a[1] - b[1]);
        self.is_dragging |= distance(before, now) > DRAG_THRESHOLD_PIXELS;
        if !self.is_dragging {
            return;
        }
        self.down[k].1 = now;
        let moved = [now[0] - before[0], now[1] - before[1]];
        if self.is_claimed {
            if k == 0 {
                context.report_phase(GesturePhase::Drag, event, moved);
            }
            return;
        }
        let viewport = context.drawing.viewport;
        let other_pointer = self.down.get(if k == 0 { 1 } else { 0 });
        match (context.camera, other_pointer) {
            (Some(camera), Some(&(_, other))) => {
                camera.zoom(
                    distance(before, other).max(1.0) / distance(now, other).max(1.0),
                    Some(viewport.to_scene(other)),
                );
            }
            (Some(camera), None) => camera.pan([-moved[0] * viewport.unit(0), moved[1] * viewport.unit(1)]),
            (None, _) => {}
        }
    }

    fn pointer_up(&mut self, event: &PointerEvent, context: &GestureContext) {
        let Some(k) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else { return };
        self.down.remove(k);
        if k == 0 && std::mem::take(&mut self.is_claimed) {
            context.report_phase(GesturePhase::Release, event, [0.0; 2]);
        }
        if !self.is_dragging && self.down.is_empty() && event.type_() == "pointerup" {
            context.report_phase(GesturePhase::Click, event, [0.0; 2]);
        }
        // So that lifting the other finger of a pinch is no click.
        self.is_dragging = true;
    }
}
