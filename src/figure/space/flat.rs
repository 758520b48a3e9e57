//! A trajectory on the number line, in the plane, or in a larger region's projection onto two variables.

use super::Trajectory;
use super::trajectory::PointMapping;
use crate::figure::{Axis, Colour, Scene, Shape, Target, edge_shape, shading};
use crate::geometry::{Plane, Region, Window, Xy, allowed_by, interval, xy};
use crate::model::{Model, Range, Sign};
use crate::notation::{Piece, Speak, Words, math};
use crate::number::Fraction;

fn points_to_fit(trajectory: &Trajectory, kept: &[usize]) -> Vec<Xy> {
    let mut points: Vec<Xy> = trajectory.points_to_fit(kept).into_iter().map(|point| [point[0], point[1]]).collect();
    // Leave room for the ray of an unbounded model.
    if let (Some(&last), Some(_)) = (points.last(), &trajectory.unbounded_label) {
        points.push(last.map(|value| 1.6 * value));
    }
    points
}

fn draw_flat(scene: &mut Scene, trajectory: &Trajectory, kept: &[usize]) {
    trajectory.draw(scene, &PointMapping { kept, place: &|point| [point[0], point[1]], is_hidden: &|_, _| false });
}

/// The region of two variables with a trajectory through it.
pub(super) fn through_plane(plane: &Plane, trajectory: &Trajectory) -> Scene {
    let points_to_fit = points_to_fit(trajectory, &plane.form.kept);
    let mut scene = plane.scene(&points_to_fit);
    // The inside is what matters here, so the far intercepts are left out of view.
    if plane.region.is_bounded() && !plane.region.is_empty() {
        let corners = plane.region.corners.iter().map(|corner| xy(&corner.point));
        scene.window = Window::around(corners.chain(points_to_fit).chain([[0.0; 2]]));
    }
    draw_flat(&mut scene, trajectory, &plane.form.kept);
    scene
}

/// The region's projection onto two variables, as found by [`project_region`](crate::geometry::project_region).
pub(super) fn projection(model: &Model, axes: [usize; 2], region: &Region, trajectory: &Trajectory) -> Scene {
    let [across, up] = axes.map(|j| math::variable(model, j));
    let corners = Words::list(region.corners.iter().map(|corner| math::tuple(&corner.point)));
    let shape = match (region.is_empty(), region.is_bounded(), corners.is_empty()) {
        (true, ..) => "empty".to_owned(),
        (_, _, true) => "unbounded, with no corner".to_owned(),
        (_, true, _) => format!("corners {corners}"),
        (_, false, _) => format!("unbounded, with corners {corners}"),
    };
    let description = format!("Feasible region, projected onto {across} and {up}: {shape}.");
    let points_to_fit = points_to_fit(trajectory, &axes);
    let mut window = Window::fitting(region, &points_to_fit);
    // The projection has no sign restrictions of its own, so remove the room left for negative values.
    for (k, _) in axes.iter().enumerate().filter(|(_, j)| model.variables[**j].sign == Sign::Nonnegative) {
        window.min[k] = points_to_fit.iter().fold(0.0, |least: f64, point| least.min(1.2 * point[k]));
    }
    let mut scene = Scene::chart(description, window, across, up);
    scene.items.extend(shading(region));
    scene.items.extend(region.sides().map(|side| edge_shape(side).colour(Colour::Region)));
    scene.items.extend(region.corners.iter().map(|corner| Shape::Ring(xy(&corner.point)).colour(Colour::Region)));
    draw_flat(&mut scene, trajectory, &axes);
    scene
}

/// The region on the axis, and above it what each constraint allows.
pub(super) fn number_line(model: &Model, trajectory: &Trajectory) -> Scene {
    /// With more constraints than this, only those that end the region are drawn.
    const MAX_DRAWN: usize = 10;
    let region = interval(model);
    let ends = |range: &Range| range.low.iter().chain(&range.high).cloned().collect::<Vec<_>>();
    let mut rows: Vec<_> = model.constraints.iter().map(allowed_by).enumerate().collect();
    if let Some(region) = region.as_ref().filter(|_| rows.len() > MAX_DRAWN) {
        rows.retain(|(_, allowed)| allowed.iter().flat_map(ends).any(|end| ends(region).contains(&end)));
    }
    rows.truncate(MAX_DRAWN);

    let marks = rows.iter().flat_map(|(_, allowed)| allowed).flat_map(ends).map(|end| end.to_f64());
    let marks = marks.chain(trajectory.points_to_fit(&[0]).concat()).chain([0.0]);
    let around = Window::around(marks.map(|at| [at, 0.0]));
    // Leave more room at an open end, to show that the region continues.
    let room = |end: fn(&Range) -> &Option<Fraction>| {
        around.span(0) * if region.as_ref().is_some_and(|region| end(region).is_none()) { 0.7 } else { 0.15 }
    };
    let window = Window {
        min: [around.min[0] - room(|region| &region.low), 0.0],
        max: [around.max[0] + room(|region| &region.high), (rows.len() + 2).max(5) as f64],
    };
    let axes = [
        Axis { name: math::variable(model, 0).speak(), ..Axis::default() },
        Axis { ticks: Some(Vec::new()), ..Axis::default() },
    ];
    let mut scene =
        Scene { description: describe(model, region.as_ref()), window, axes: Some(axes), ..Scene::default() };

    let extent = |range: &Range, height: f64| {
        let end = |end: &Option<Fraction>, open: f64| [end.as_ref().map_or(open, Fraction::to_f64), height];
        [end(&range.low, window.min[0]), end(&range.high, window.max[0])]
    };
    if let Some([low, high]) = region.map(|region| extent(&region, 0.0)) {
        scene.add(
            Shape::Polygon(vec![low, high, [high[0], window.max[1]], [low[0], window.max[1]]]).colour(Colour::Region),
        );
        scene.add(Shape::Path(vec![low, high]).colour(Colour::Region).size(9.0).opacity(0.35));
    }
    for (place, (i, allowed)) in rows.iter().enumerate() {
        let (height, colour) = ((rows.len() - place) as f64 + 0.5, Colour::Constraint(*i));
        let label = crate::say!(
            "{badge} {constraint}{never_holds}",
            badge = Piece::Constraint(*i),
            constraint = math::constraint(model, *i),
            never_holds = allowed.is_none().then_some(" never holds")
        );
        let anchor = allowed.as_ref().and_then(|range| ends(range).pop()).map(|end| [end.to_f64(), height]);
        if let Some((range, anchor)) = allowed.as_ref().zip(anchor) {
            scene.add(Shape::Path(vec![anchor, [anchor[0], 0.0]]).colour(colour).size(1.0).dashed());
            let far = extent(range, height).into_iter().find(|&end| end != anchor);
            scene.items.extend(
                far.map(|far| Shape::Arrow(anchor, far).colour(colour).size(2.2).target(Target::Constraint(*i))),
            );
        }
        let mark = anchor.map_or(Shape::LabelAnchor([window.centre()[0], height]), Shape::Dot);
        scene.add(mark.colour(colour).size(4.5).label(label).target(Target::Constraint(*i)));
    }
    trajectory
        .draw(&mut scene, &PointMapping { kept: &[0], place: &|point| [point[0], 0.0], is_hidden: &|_, _| false });
    scene
}

fn describe(model: &Model, region: Option<&Range>) -> String {
    let name = math::variable(model, 0);
    let extent =
        match region.map(|Range { low, high }| (low.as_ref().map(Speak::speak), high.as_ref().map(Speak::speak))) {
            None => "empty".to_owned(),
            Some((None, None)) => format!("every value of {name}"),
            Some((Some(low), None)) => format!("{name} ≥ {low}"),
            Some((None, Some(high))) => format!("{name} ≤ {high}"),
            Some((Some(low), Some(high))) => format!("{low} ≤ {name} ≤ {high}"),
        };
    format!("Feasible region on the number line: {extent}.")
}
