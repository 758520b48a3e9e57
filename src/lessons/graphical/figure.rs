//! The picture at each step of the graphical method.

use super::{GraphMistake, GraphicalPosition, GraphicalStage, Remark, Side, point_on, test_point, words};
use crate::figure::{Colour, GridStep, Item, Scene, Shape, Target, Viewport, shading};
use crate::geometry::{GraphicalOptimum, Line, Plane, Point, Window, Xy, xy};
use crate::notation::{Tone, graph, math};
use crate::number::Fraction;
use crate::say;

/// The objective line, which can be dragged.
pub const OBJECTIVE_LINE: Target = Target::Handle(0);

/// `pointed` is the side of the line in question that a click would keep.
pub fn scene(plane: &Plane, position: &GraphicalPosition, pointed: Option<Side>) -> Scene {
    let mut scene = plane.axes(&points_to_fit(plane, position));
    match position.stage {
        GraphicalStage::Side(i) => add_side_question(&mut scene, plane, position, i, pointed),
        stage => {
            scene.items.extend(shading(&plane.region));
            scene.items.extend(plane.constraint_lines());
            let optimum = plane.optimum();
            match (stage, optimum.point()) {
                (GraphicalStage::Slide, _) => {
                    scene.items.extend(sliding_line(plane, &scene.window, &position.level(plane)))
                }
                (GraphicalStage::Conclusion, Some(point)) => scene.add(plane.objective_line(&point).label("")),
                _ => {}
            }
            for (ring, corner) in plane.corner_rings(true).zip(&plane.region.corners) {
                let is_touched = stage == GraphicalStage::Slide
                    && plane.model().objective_at(&corner.point) == position.level(plane);
                scene.add(match stage {
                    GraphicalStage::Corners if !ring.label.is_empty() => ring.label(say!(
                        "**{letter}** {point}",
                        letter = corner.letter,
                        point = math::tuple(&corner.point)
                    )),
                    _ if is_touched => {
                        Item { shape: Shape::Dot(xy(&corner.point)), colour: Colour::Entering, size: 6.0, ..ring }
                    }
                    _ => ring,
                });
            }
            if stage == GraphicalStage::Conclusion {
                scene.items.extend(plane.optimum_items(&optimum));
            }
        }
    }
    scene.label_each_point_once();
    scene
}

/// The points that the lines are drawn through, where they are near. The line in question is shown however far it is.
fn points_to_fit(plane: &Plane, position: &GraphicalPosition) -> Vec<Xy> {
    let window = plane.window(&[]);
    let near = window.scaled(1.5, window.centre());
    let mut points = Vec::new();
    for i in 0..plane.model().constraints.len() {
        let line = Line::of(plane.model(), i);
        let is_out_of_view =
            position.stage == GraphicalStage::Side(i) && window.clip_line(&line.to_half_plane()).is_none();
        let plotted = words::plotted_points(&line).into_iter().map(|(_, _, point)| xy(&point));
        points.extend(plotted.filter(|point| is_out_of_view || (near.contains(*point) && !plane.region.is_crowded())));
    }
    points
}

fn add_side_question(
    scene: &mut Scene,
    plane: &Plane,
    position: &GraphicalPosition,
    current: usize,
    pointed: Option<Side>,
) {
    let (line, colour) = (Line::of(plane.model(), current), Colour::Constraint(current));
    let is_answer_shown = position.hints >= 3;
    let decided = current + usize::from(is_answer_shown);
    scene.description = format!("Feasible region so far, with the line of constraint {} drawn.", current + 1);
    scene.items.extend(shading(&plane.region_after(decided)));
    if let Some(side) = pointed.filter(|side| *side != Side::LineOnly && decided == current && !line.has_zero_normal())
    {
        let level = line.negated_if(line.excess(&point_on(&line, side)).is_positive()).to_half_plane();
        scene.add(Shape::Area(vec![level]).colour(colour).dashed().opacity(0.3));
    }
    for (i, boundary) in plane.region.boundaries[..=current].iter().enumerate() {
        let mut line = plane.constraint_line(i);
        if i < current && plane.region.is_crowded() {
            line = line.label("").size(1.0).opacity(0.3);
        } else if i < decided && !boundary.is_equality {
            line.shape = Shape::LineWithArrows(boundary.line.to_half_plane());
        }
        scene.add(if i == current { line.size(3.2) } else { line });
    }
    for (_, _, point) in words::plotted_points(&line) {
        scene.add(Shape::Dot(xy(&point)).colour(colour).size(5.0).label(math::tuple(&point)));
    }
    let test_dot = |point: &Point, colour: Colour| Shape::Dot(xy(point)).colour(colour);
    match &position.remark {
        Some(Remark::Wrong(GraphMistake::SideBreaks(point))) => {
            let broken = graph::restrictions(plane, &[plane.region.boundaries[current].restriction]);
            scene.add(
                test_dot(point, Colour::Wrong).boxed_label(
                    say!("{point} breaks {broken}", point = math::tuple(point), broken).toned(Tone::Wrong),
                ),
            );
        }
        Some(Remark::Wrong(GraphMistake::SideLeftOut(point))) => {
            scene.add(
                test_dot(point, Colour::Entering).boxed_label(say!("{point} meets it too", point = math::tuple(point))),
            );
        }
        _ if position.hints >= 2 && !line.has_zero_normal() => {
            let point = test_point(&line);
            scene.add(
                test_dot(&point, Colour::Entering).boxed_label(say!("test point {point}", point = math::tuple(&point))),
            );
        }
        _ => {}
    }
}

fn sliding_line(plane: &Plane, window: &Window, value: &Fraction) -> Vec<Item> {
    let model = plane.model();
    let level =
        Line { rhs: value - &model.constant, ..Line::objective_through(model, &Point::default()) }.to_half_plane();
    let label = say!("**{value}**", value = math::objective_equals(model, value)).toned(Tone::Entering);
    let mut items =
        vec![Shape::Line(level).colour(Colour::Entering).size(2.6).dashed().boxed_label(label).target(OBJECTIVE_LINE)];
    if let Some([a, b]) = window.clip_line(&level) {
        let middle = [0, 1].map(|k| (a[k] + b[k]) / 2.0);
        items.push(
            Shape::Gradient(middle, xy(&GraphicalOptimum::improving_direction(model)))
                .colour(Colour::Entering)
                .size(2.2),
        );
        items.push(Shape::Ring(middle).colour(Colour::Entering).size(8.0).target(OBJECTIVE_LINE));
    }
    items
}

/// The values that the objective line snaps to, in rising order: round ones across the view, and each corner's.
pub fn snap_levels(plane: &Plane) -> Vec<Fraction> {
    const LEVEL_COUNT: f64 = 110.0;
    let Window { min, max } = plane.window(&[]);
    let ends = [min, max, [min[0], max[1]], [max[0], min[1]]].map(|corner| approximate_objective(plane, corner));
    let (low, high) = (ends.into_iter().fold(f64::MAX, f64::min), ends.into_iter().fold(f64::MIN, f64::max));
    let step = GridStep::at_least((high - low) / LEVEL_COUNT);
    let mut levels: Vec<Fraction> = plane
        .region
        .edges
        .iter()
        .flat_map(|edge| edge.ends().cloned().chain([edge.any_point()]))
        .map(|point| plane.model().objective_at(&point))
        .collect();
    // Round values close to a corner's are left out, so that the line snaps to the corner.
    let corners: Vec<f64> = levels.iter().map(Fraction::to_f64).collect();
    let counts = (low / step.length()).floor() as i64..=(high / step.length()).ceil() as i64;
    let round = counts.take(2 * LEVEL_COUNT as usize).map(|count| step.times(count));
    levels.extend(round.filter(|level| corners.iter().all(|z| (z - level.to_f64()).abs() > (high - low) / 90.0)));
    levels.sort();
    levels.dedup();
    levels
}

/// The roundest point near a click that is on the same side of the line being asked about.
pub fn clicked_point(plane: &Plane, constraint: usize, at: Xy, viewport: &Viewport) -> Point {
    let exact = viewport.snap(at, 1.0);
    let side = |point: &Point| Line::of(plane.model(), constraint).excess(point).sign();
    let mut rounded = [45.0, 20.0, 8.0].into_iter().map(|pixels| viewport.snap(at, pixels));
    rounded.find(|point| side(point) == side(&exact) && viewport.window.contains(xy(point))).unwrap_or(exact)
}

/// The objective under the pointer, in floats.
pub fn approximate_objective(plane: &Plane, point: Xy) -> f64 {
    let model = plane.model();
    model.costs().zip(point).map(|(cost, x)| cost.to_f64() * x).sum::<f64>() + model.constant.to_f64()
}
