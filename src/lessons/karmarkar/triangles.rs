//! Three variables that add up to 1 are a triangle. Here it is before and after Karmarkar's transformation.

use std::f64::consts::TAU;

use super::words::{KarmarkarStage, columns};
use crate::figure::space::view_angle::Xyz;
use crate::figure::{Colour, Item, Scene, Shape};
use crate::geometry::{Window, Xy};
use crate::interior::KarmarkarPath;
use crate::notation::math::rounded_point;
use crate::notation::{Speak, Tone, Words};
use crate::say;

const CORNERS: [Xyz; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
const CENTRE: Xyz = [1.0 / 3.0; 3];
const HEIGHT: f64 = 0.866;
/// How far the second triangle is below the first.
const SPACING: f64 = 1.14;

/// The step that a stage shows, in both triangles. `None` unless the model's own three variables are all there are.
pub fn triangles(path: &KarmarkarPath, stage: KarmarkarStage) -> Option<Scene> {
    let (k, parts) = match stage {
        KarmarkarStage::Form => (0, 0),
        KarmarkarStage::Partway(k, parts) => (k - 1, parts),
        KarmarkarStage::Iteration(k) => (k - 1, KarmarkarStage::PARTS),
        KarmarkarStage::Corner => return None,
    };
    let from = &path.iterates[k];
    let point: Xyz = from.values[..]
        .try_into()
        .ok()
        .filter(|_| path.form.sum_constraint.is_some() && path.form.model().variables.len() == 3)?;

    let before = move |y: Xyz| to_plane([0, 1, 2].map(|j| y[j] * point[j]), 0.0);
    let after = |y: Xyz| to_plane(y, SPACING);

    let shares = rounded_point(&point.map(|value| value / from.sum()));
    let description = format!("The triangle before and after the transformation that takes {shares} to its centre.");
    let window = Window { min: [-0.14, -SPACING - 0.1], max: [1.14, HEIGHT + 0.1] };
    let mut scene = Scene { description, window, equal_scales: true, ..Scene::default() };
    let names = columns(path, from);
    let feasible = path.form.rescaled(from).iter().find_map(|row| side_crossings(row));
    let both: [(&dyn Fn(Xyz) -> Xy, &str); 2] = [(&before, "Before"), (&after, "After")];
    for (triangle, (project, title)) in both.into_iter().enumerate() {
        let line = |points: &[Xyz]| points.iter().map(|&y| project(y)).collect::<Vec<_>>();
        scene.add(match &feasible {
            Some(ends) => Shape::Path(line(ends)).colour(Colour::Region).size(7.0).opacity(0.35),
            None => Shape::Polygon(line(&CORNERS)).colour(Colour::Region),
        });
        scene.add(Shape::Path(line(&[CORNERS[0], CORNERS[1], CORNERS[2], CORNERS[0]])).colour(Colour::Text).size(1.3));
        scene.add(Shape::Path(line(&circle(1.0 / 6_f64.sqrt()))).colour(Colour::Muted).size(1.0).dashed());
        for (j, corner) in CORNERS.into_iter().enumerate() {
            let name = if triangle == 0 { names[j].speak() } else { say!("$y_{{index}}$", index = j + 1) };
            scene.add(Shape::LabelAnchor(project(corner)).colour(Colour::Text).label(name));
        }
        scene.add(
            Shape::LabelAnchor([-0.1, 0.7 - triangle as f64 * SPACING])
                .colour(Colour::Text)
                .label(say!("**{title}**", title)),
        );
        let earlier = path.iterates[..k].iter().filter(|iterate| iterate.values.len() == 3);
        let earlier = earlier.map(|iterate| project([0, 1, 2].map(|j| iterate.values[j] / point[j])));
        scene.items.extend(earlier.map(|at| Shape::Dot(at).colour(Colour::Muted).size(2.2)));
        let named = |shape: Shape, names: [Words; 2]| shape.colour(Colour::Entering).size(3.5).label(&names[triangle]);
        // The step is shown in the second triangle first, and in the first once it is scaled back.
        if let Some(step) = from.step.as_ref().filter(|_| parts + triangle >= KarmarkarStage::PARTS) {
            let end = project([0, 1, 2].map(|j| step.end[j]));
            scene.add(Shape::Path(line(&circle(step.distance))).colour(Colour::Entering).size(1.0));
            scene.add(Shape::Path(vec![project(CENTRE), end]).colour(Colour::Entering).size(2.0));
            scene.add(named(
                Shape::Dot(end),
                [say!("$x^{{index}}$", index = k + 1), say!("$y$")].map(|name| name.toned(Tone::Entering)),
            ));
        }
        if let Some(step) = from.step.as_ref().filter(|_| triangle == 1 && parts == 2) {
            let downhill = [0, 1, 2].map(|j| CENTRE[j] - step.projected[j] / step.projected_length() * step.radius());
            let name = say!("$−c_p$").toned(Tone::Entering);
            scene.add(Shape::Arrow(project(CENTRE), project(downhill)).colour(Colour::Entering).size(2.0).label(name));
        }
        scene.add(Item {
            colour: Colour::Text,
            ..named(Shape::Ring(project(CENTRE)), [say!("$x^{{index}}$", index = k), say!("centre")])
        });
    }
    Some(scene)
}

/// Where the point with these proportions lies in a triangle whose base is lowered by `offset`.
fn to_plane([a, b, c]: Xyz, offset: f64) -> Xy {
    [(b + c / 2.0) / (a + b + c), HEIGHT * c / (a + b + c) - offset]
}

/// The points of the simplex at this distance from its centre.
fn circle(radius: f64) -> Vec<Xyz> {
    const SIDES: i32 = 96;
    let point = |k: i32| {
        [0.0, 1.0, 2.0].map(|j| {
            1.0 / 3.0 + radius * (2.0_f64 / 3.0).sqrt() * (TAU * (f64::from(k) / f64::from(SIDES) + j / 3.0)).cos()
        })
    };
    (0..=SIDES).map(point).collect()
}

/// Where `row · y = 0` meets the triangle's sides, unless the row is zero.
fn side_crossings(row: &[f64]) -> Option<Vec<Xyz>> {
    let on_side = |(a, b): (usize, usize)| {
        let crosses = (row[a] > 0.0) != (row[b] > 0.0);
        crosses.then(|| [0, 1, 2].map(|j| CORNERS[a][j] * row[b].abs() + CORNERS[b][j] * row[a].abs()))
    };
    Some([(0, 1), (1, 2), (2, 0)].into_iter().filter_map(on_side).collect::<Vec<_>>()).filter(|ends| !ends.is_empty())
}
