//! A region that can be dragged: its picture, and the round numbers that a drag snaps to.

pub mod explorer;
pub mod undo;

use crate::figure::viewport::{between, distance, heading};
use crate::figure::{Colour, GridStep, Scene, Shape, Target, Viewport, shading};
use crate::geometry::{Edit, GraphicalOptimum, Line, Plane, Point, Window, Xy, lowest_terms, xy};
use crate::model::Relation;
use crate::notation::{Tone, graph, math};
use crate::number::{Fraction, dot};
use crate::say;

/// The tip of the objective's arrow.
const ARROW: Target = Target::Handle(2);

/// Snapped positions are at least this many pixels apart.
const SHIFT_PIXELS: f64 = 4.0;
/// A line is added through points of a grid this coarse, which keeps its coefficients small.
const GRID_PIXELS: f64 = 22.0;

/// What is being changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Objective,
    Constraint(usize),
}

impl Subject {
    pub fn constraint(self) -> Option<usize> {
        match self {
            Self::Objective => None,
            Self::Constraint(i) => Some(i),
        }
    }
}

/// `handles` are the two points by which the chosen constraint is tilted; they are `Target::Handle` 0 and 1.
pub fn scene(plane: &Plane, window: Window, subject: Subject, handles: Option<[Xy; 2]>) -> Scene {
    let (model, optimum) = (plane.model(), plane.optimum());
    let mut scene = Scene { window, ..plane.axes(&[]) };
    scene.description = format!("{} {}", scene.description, graph::verdict(plane, &optimum));
    scene.items.extend(shading(&plane.region));
    if let Subject::Constraint(i) = subject {
        scene.add(plane.glow(plane.region.boundaries[i].restriction));
    }
    scene.items.extend(plane.constraint_lines());
    scene.items.extend(optimum.point().map(|point| plane.objective_line(&point).label("")));
    scene.items.extend(plane.corner_rings(true));
    scene.items.extend(plane.optimum_items(&optimum));

    let (foot, gradient) = (arrow_foot(plane, &window), xy(&GraphicalOptimum::improving_direction(model)));
    let aim = say!("{sense} ${objective}$", sense = model.sense.keyword(), objective = math::objective(model))
        .toned(Tone::Entering);
    scene.add(Shape::Gradient(foot, gradient).colour(Colour::Entering).size(2.6).label(aim).target(ARROW));
    if let (Subject::Constraint(i), Some(handles)) = (subject, handles) {
        for (k, handle) in handles.into_iter().enumerate() {
            scene.add(Shape::Ring(handle).colour(Colour::Constraint(i)).size(8.0).target(Target::Handle(k)));
        }
    }
    scene.label_each_point_once();
    scene
}

/// The middle of what is in view of the region.
pub fn arrow_foot(plane: &Plane, window: &Window) -> Xy {
    let sides: Vec<_> = plane.region.boundaries.iter().map(|boundary| boundary.line.to_half_plane()).collect();
    let polygon = window.clip_area(&sides);
    if polygon.is_empty() {
        return window.centre();
    }
    [0, 1].map(|k| polygon.iter().map(|point| point[k]).sum::<f64>() / polygon.len() as f64)
}

pub fn handles(plane: &Plane, constraint: usize, window: &Window) -> Option<[Xy; 2]> {
    // A little wider than the view, so that a line along an axis has handles too.
    let ends = window.scaled(1.001, window.centre()).clip_line(&Line::of(plane.model(), constraint).to_half_plane())?;
    Some([0.27, 0.73].map(|share| between(ends, share)))
}

/// The constraint moved, parallel to itself, to pass close by a point.
pub fn shift(plane: &Plane, constraint: usize, through: Xy, viewport: &Viewport) -> Edit {
    Edit::Line(constraint, line_near(Line::of(plane.model(), constraint).normal, through, viewport))
}

/// The constraint's right side one round step up or down.
pub fn nudge(plane: &Plane, constraint: usize, up: bool, viewport: &Viewport) -> Edit {
    let line = Line::of(plane.model(), constraint);
    let step = GridStep::at_least(per_pixel(&line.normal, viewport) * 2.0 * SHIFT_PIXELS).times(1);
    let rhs = ((&line.rhs / &step).negated_if(!up).floor() + Fraction::ONE).negated_if(!up) * step;
    Edit::Line(constraint, Line { rhs, ..line })
}

/// The constraint turned about `pivot`, to pass close by another point. It keeps the side that it kept.
pub fn tilt(plane: &Plane, constraint: usize, pivot: Xy, through: Xy, viewport: &Viewport) -> Edit {
    let old = Line::of(plane.model(), constraint).normal;
    let [a, b] = [pivot, through].map(|end| viewport.to_pixel(end));
    let (direction, was) = ([a[1] - b[1], b[0] - a[0]], on_screen(&old, viewport));
    let direction =
        if direction[0] * was[0] + direction[1] * was[1] < 0.0 { direction.map(|part| -part) } else { direction };
    Edit::Line(constraint, line_near(simple_normal(&old, direction, viewport), pivot, viewport))
}

/// The objective, with its arrow turned towards a point.
pub fn aim(plane: &Plane, foot: Xy, towards: Xy, viewport: &Viewport) -> Edit {
    let [a, b] = [foot, towards].map(|end| viewport.to_pixel(end));
    objective_towards(plane, [b[0] - a[0], b[1] - a[1]], viewport)
}

/// The least turn, to the left or right, that changes a round number.
pub fn turn(plane: &Plane, subject: Subject, left: bool, viewport: &Viewport) -> Option<Edit> {
    let model = plane.model();
    let old = match subject {
        Subject::Objective => GraphicalOptimum::improving_direction(model),
        Subject::Constraint(i) => Line::of(model, i).normal,
    };
    let [x, y] = if old == Point::default() { [1.0, 0.0] } else { on_screen(&old, viewport) };
    let mut directions = (2..30).map(|count| {
        let (sin, cos) = (f64::from(count) * if left { -0.03 } else { 0.03 }).sin_cos();
        [x * cos - y * sin, x * sin + y * cos]
    });
    let is_turned = |new: &Point| lowest_terms(new.clone()) != lowest_terms(old.clone());
    match subject {
        Subject::Objective => {
            let gradient = |costs: &Point| costs.each_ref().map(|cost| cost.negated_if(model.sense.is_min()));
            let mut edits = directions.map(|direction| objective_towards(plane, direction, viewport));
            edits.find(|edit| matches!(edit, Edit::Costs(costs) if is_turned(&gradient(costs))))
        }
        Subject::Constraint(i) => {
            let pivot = between(handles(plane, i, &viewport.window)?, 0.5);
            let normal =
                directions.find_map(|direction| Some(simple_normal(&old, direction, viewport)).filter(is_turned))?;
            Some(Edit::Line(i, line_near(normal, pivot, viewport)))
        }
    }
}

/// A constraint through two points, which keeps the side that most of the region is on.
pub fn through(plane: &Plane, [a, b]: &[Point; 2], window: &Window) -> Option<Edit> {
    let normal = lowest_terms([&b[1] - &a[1], &a[0] - &b[0]]);
    let line = Line { rhs: dot(&normal, a), normal };
    let first_coefficient = line.normal.iter().find(|coefficient| !coefficient.is_zero())?;
    // Make the right side positive or, if it is zero, the first coefficient.
    let leading = if line.rhs.is_zero() { first_coefficient } else { &line.rhs };
    let line = line.negated_if(leading.is_negative());
    let at_most = line.to_half_plane().excess(arrow_foot(plane, window)) <= 0.0;
    Some(Edit::Add(line, if at_most { Relation::AtMost } else { Relation::AtLeast }))
}

/// A new constraint across the middle of the view, for keyboard users.
pub fn any_line(plane: &Plane, viewport: &Viewport) -> Option<Edit> {
    let Window { min, max } = viewport.frame;
    let ends = [[0.0, 0.4], [0.6, 1.0]].map(|share| [0, 1].map(|k| min[k] + (max[k] - min[k]) * share[k]));
    through(plane, &ends.map(|pixel| viewport.snap(viewport.to_scene(pixel), 2.0 * GRID_PIXELS)), &viewport.window)
}

fn objective_towards(plane: &Plane, direction: Xy, viewport: &Viewport) -> Edit {
    // This close to a side, the objective becomes exactly parallel to it.
    let is_close = |normal: &Point| degrees_between(on_screen(normal, viewport), direction) < 2.0;
    let old = GraphicalOptimum::improving_direction(plane.model());
    let sides = plane.region.sides().map(|edge| lowest_terms(edge.line.normal.clone()));
    let normal = sides.into_iter().find(is_close).unwrap_or_else(|| simple_normal(&old, direction, viewport));
    // The costs keep about their size, and stay whole if they were.
    let factor = per_pixel(&old, viewport) / per_pixel(&normal, viewport);
    let factor = match old.iter().all(Fraction::is_integer) {
        true => GridStep::at_least((factor / 4.0).max(1.0)).nearest(factor).max(Fraction::ONE),
        false => GridStep::at_least(factor / 3.0).nearest(factor),
    };
    let gradient =
        if lowest_terms(normal.clone()) == lowest_terms(old.clone()) { old } else { normal.map(|a| a * &factor) };
    Edit::Costs(gradient.map(|cost| cost.negated_if(plane.model().sense.is_min())))
}

/// A normal's direction on screen. Its length is the change in the left side per pixel.
fn on_screen(normal: &Point, viewport: &Viewport) -> Xy {
    [normal[0].to_f64() * viewport.unit(0), -normal[1].to_f64() * viewport.unit(1)]
}

fn per_pixel(normal: &Point, viewport: &Viewport) -> f64 {
    distance([0.0; 2], on_screen(normal, viewport))
}

/// Small whole coefficients whose normal has about this direction on screen, or the old ones if they have it.
fn simple_normal(old: &Point, direction: Xy, viewport: &Viewport) -> Point {
    const LARGEST: i64 = 12;
    // Where the axes differ in scale, one coefficient counts in tens, hundreds or more.
    let powers = (viewport.unit(1) / viewport.unit(0)).log10().round().clamp(-300.0, 300.0) as i32;
    let exponents = [powers.max(0), (-powers).max(0)];
    let weights = [0, 1].map(|k| 10_f64.powi(exponents[k]) * viewport.unit(k));
    let mut best = (f64::INFINITY, [0; 2]);
    for pair in (-LARGEST..=LARGEST).flat_map(|a| (-LARGEST..=LARGEST).map(move |b| [a, b])) {
        let candidate = [pair[0] as f64 * weights[0], -pair[1] as f64 * weights[1]];
        // A degree off is as bad as coefficients larger by about four.
        let cost = degrees_between(candidate, direction) * 4.0 + (pair[0].abs() + pair[1].abs()) as f64;
        if cost < best.0 {
            best = (cost, pair);
        }
    }
    let normal = [0, 1].map(|k| Fraction::from(best.1[k]) * Fraction::power_of_ten(exponents[k]));
    let is_old = normal == Point::default() || lowest_terms(normal.clone()) == lowest_terms(old.clone());
    if is_old { old.clone() } else { normal }
}

/// NaN if either has no length.
fn degrees_between(a: Xy, b: Xy) -> f64 {
    let [a, b] = [a, b].map(|vector| heading([[0.0; 2], vector]));
    (a[0] * b[0] + a[1] * b[1]).clamp(-1.0, 1.0).acos().to_degrees()
}

/// Of the right sides that bring the line close to the point, the roundest.
fn line_near(normal: Point, point: Xy, viewport: &Viewport) -> Line {
    let rhs = normal[0].to_f64() * point[0] + normal[1].to_f64() * point[1];
    let slack = per_pixel(&normal, viewport) * SHIFT_PIXELS;
    let [rounder, round] = [4.0, 1.0].map(|times| GridStep::at_least(times * slack).nearest(rhs));
    Line { rhs: if (rounder.to_f64() - rhs).abs() < slack { rounder } else { round }, normal }
}
