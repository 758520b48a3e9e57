//! The region of a model in two variables, with the points that a question is about.

use crate::figure::{Colour, Scene, Shape};
use crate::geometry::{Plane, xy};
use crate::lessons::{Diagram, DiagramShape, Panel};
use crate::notation::math;
use crate::number::Fraction;
use crate::say;

/// The points are in the variables of the model as typed.
pub fn with_points(plane: &Plane, points: &[(&[Fraction], Colour)]) -> Scene {
    let places: Vec<_> = points.iter().map(|(point, _)| xy(&plane.point(point))).collect();
    let mut scene = plane.scene(&places);
    for (&(point, colour), &place) in points.iter().zip(&places) {
        let label = math::tuple(plane.point(point));
        scene.description += &say!(" Marked: {label}.", label).to_string();
        scene.add(Shape::Dot(place).colour(colour).size(6.5).boxed_label(label));
    }
    scene
}

pub fn panel(scene: Scene) -> Panel {
    Panel::Diagram(Diagram::new(say!("Feasible region"), DiagramShape::Region, scene))
}
