//! Pointer events turned into hovers, clicks and drags, or else into panning and pinching.

use leptos::prelude::*;
use pivotlab::figure::{Drawing, Gesture, GesturePhase};
use pivotlab::geometry::Xy;
use web_sys::{MouseEvent, PointerEvent};

use super::Camera;

/// The pointers that are down.
#[derive(Default)]
pub struct Gestures {
    down: Vec<(i32, Xy)>,
    taken: bool,
    dragging: bool,
}

/// A figure, as a gesture needs it.
pub struct Surface<'a> {
    pub drawing: &'a Drawing,
    pub camera: Option<Camera>,
    pub report: &'a dyn Fn(Gesture) -> bool,
}

pub fn pixel(event: &MouseEvent) -> Xy {
    [event.offset_x().into(), event.offset_y().into()]
}

impl Surface<'_> {
    fn tell(&self, phase: GesturePhase, event: &PointerEvent, moved: Xy) -> bool {
        let reach = if event.pointer_type() == "mouse" { 9.0 } else { 18.0 };
        let (viewport, pixel) = (self.drawing.viewport, pixel(event));
        let target = self.drawing.target_at(pixel, reach).filter(|_| phase != GesturePhase::Leave).cloned();
        (self.report)(Gesture { phase, at: viewport.to_scene(pixel), moved, target, viewport })
    }
}

impl Gestures {
    /// Whether a finger now on the figure should not scroll the page.
    pub fn holds_page(&self, camera: Option<Camera>) -> bool {
        self.taken || camera.is_some_and(|camera| self.down.len() > 1 || camera.is_moved())
    }

    pub fn handle(&mut self, event: &PointerEvent, surface: &Surface) {
        match event.type_().as_str() {
            "pointerdown" => self.press(event, surface),
            "pointermove" => self.slide(event, surface),
            // A finger leaves as it lifts, and what it tapped should stay pointed at.
            "pointerleave" => _ = event.pointer_type() != "touch" && surface.tell(GesturePhase::Leave, event, [0.0; 2]),
            _ => self.lift(event, surface),
        }
    }

    fn press(&mut self, event: &PointerEvent, surface: &Surface) {
        if event.button() != 0 {
            return;
        }
        if event.is_primary() {
            *self = Self { taken: surface.tell(GesturePhase::Press, event, [0.0; 2]), ..Self::default() };
        }
        self.down.push((event.pointer_id(), pixel(event)));
        let _ = event_target::<web_sys::Element>(event).set_pointer_capture(event.pointer_id());
    }

    fn slide(&mut self, event: &PointerEvent, surface: &Surface) {
        const SLACK: f64 = 4.0;
        let Some(k) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            surface.tell(GesturePhase::Hover, event, [0.0; 2]);
            return;
        };
        let (before, now) = (self.down[k].1, pixel(event));
        let gap = |a: Xy, b: Xy| (a[0] - b[0]).hypot(a[1] - b[1]);
        self.dragging |= gap(before, now) > SLACK;
        if !self.dragging {
            return;
        }
        self.down[k].1 = now;
        let (moved, viewport) = ([now[0] - before[0], now[1] - before[1]], surface.drawing.viewport);
        match (surface.camera, self.down.get(usize::from(k == 0))) {
            _ if self.taken => _ = k == 0 && surface.tell(GesturePhase::Drag, event, moved),
            (Some(camera), Some(&(_, other))) => {
                camera.zoom(gap(before, other).max(1.0) / gap(now, other).max(1.0), Some(viewport.to_scene(other)));
            }
            (Some(camera), None) => camera.pan([-moved[0] * viewport.unit(0), moved[1] * viewport.unit(1)]),
            (None, _) => {}
        }
    }

    fn lift(&mut self, event: &PointerEvent, surface: &Surface) {
        let Some(k) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else { return };
        self.down.remove(k);
        if k == 0 && std::mem::take(&mut self.taken) {
            surface.tell(GesturePhase::Release, event, [0.0; 2]);
        }
        if !self.dragging && self.down.is_empty() && event.type_() == "pointerup" {
            surface.tell(GesturePhase::Click, event, [0.0; 2]);
        }
        self.dragging = true;
    }
}
