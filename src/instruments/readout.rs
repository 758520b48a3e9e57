//! What is said of the point under the pointer, on a large graph.

use std::sync::Arc;

use crate::analysis::BasicSolutions;
use crate::figure::{Gesture, GesturePhase, Target};
use crate::geometry::{Plane, Point};
use crate::notation::{Style, Words, graph, math};

/// A point that is pointed at is rounded to a grid at least this many pixels wide.
const POINTING_PIXELS: f64 = 3.0;

#[derive(PartialEq)]
pub struct Readout {
    plane: Arc<Plane>,
    basic_solutions: Option<BasicSolutions>,
}

impl Readout {
    pub fn new(plane: Arc<Plane>) -> Self {
        Self { basic_solutions: BasicSolutions::of(&plane.typed), plane }
    }

    /// `None` when the pointer has left, or is dragging something.
    pub fn point_of(&self, gesture: &Gesture) -> Option<Point> {
        match (gesture.phase, &gesture.target) {
            (GesturePhase::Leave | GesturePhase::Drag | GesturePhase::Release, _) => None,
            (_, Some(Target::Point(typed))) => Some(self.plane.point(typed)),
            _ => Some(gesture.viewport.snap(gesture.at, POINTING_PIXELS)),
        }
    }

    /// Until the region is known, it gives only the coordinates. Away from a corner they are easier read in decimals.
    pub fn describe(&self, point: &Point, is_region_known: bool, style: Style) -> Words {
        if !is_region_known {
            return graph::in_decimals(math::tuple(point));
        }
        let mut words = graph::readout(&self.plane, point);
        if self.plane.region.corner_at(point).is_none() {
            return graph::in_decimals(words);
        }
        if let Some(solutions) = &self.basic_solutions {
            words.add_sentence(graph::bases(&self.plane, solutions, style, point));
        }
        words
    }
}
