//! What the pictures of an integer program share: its integer points, their hull, and the roundings of the relaxation.

use serde::{Deserialize, Serialize};

use super::{Colour, Item, Scene, Shape, shading};
use crate::geometry::{HalfPlane, Line, Plane, Point, Region, Window, Xy, on_axis, xy};
use crate::model::{Constraint, Relation};
use crate::notation::{Tone, Words, math};
use crate::number::Fraction;
use crate::say;

/// More points, or more lines of a mixed model, would run together.
const MAX_POINTS: usize = 1_700;
const MAX_LINES: usize = 70;
/// With more points than this they are drawn smaller, and those outside the region are left out.
const FEW_POINTS: usize = 400;

/// What the reader has asked to see as well.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Overlays {
    pub hull: bool,
    pub rounding: bool,
}

/// The parts of the picture that no move changes.
pub struct LatticePicture {
    pub plane: Plane,
    axes: Scene,
    /// `None` if there are too many to draw.
    integer_points: Option<Vec<Item>>,
    overlays: Vec<Item>,
}

impl LatticePicture {
    /// `relaxed` is the relaxation's optimum, in the variables as typed.
    pub fn new(plane: Plane, relaxed: Option<&[Fraction]>, wanted: Overlays) -> Self {
        let relaxed = relaxed.map(|point| plane.point(point));
        // The next whole values are where the first branches and roundings lie.
        let around: Vec<Xy> = relaxed.iter().flat_map(|point| plane.roundings(point)).map(|point| xy(&point)).collect();
        let axes = lattice_axes(&plane, &around);
        let mut overlays = Vec::new();
        if wanted.hull {
            overlays.extend(plane.hull_in_view().and_then(|corners| hull_item(&corners)));
        }
        if let Some(point) = relaxed.filter(|_| wanted.rounding) {
            overlays.extend(
                plane
                    .roundings(&point)
                    .iter()
                    .filter(|rounded| **rounded != point)
                    .map(|rounded| rounding_item(&plane, rounded)),
            );
        }
        Self { integer_points: integer_points(&plane, &axes.window.grown(0.1)), plane, axes, overlays }
    }

    /// `areas` go under the constraints, `lines` under the integer points, and `marks` above all.
    pub fn scene(&self, description: &Words, areas: Vec<Item>, lines: Vec<Item>, marks: Vec<Item>) -> Scene {
        let constraints = self.plane.constraint_lines();
        let items =
            [areas, constraints, lines, self.integer_points.clone().unwrap_or_default(), self.overlays.clone(), marks]
                .concat();
        Scene { description: format!("{} {description}", self.axes.description), items, ..self.axes.clone() }
    }

    /// What the dots or the lines mean.
    pub fn key(&self) -> Words {
        let Some(points) = &self.integer_points else {
            return say!("The integer points are too close together to draw.");
        };
        match self.plane.integer_axes() {
            _ if points.iter().all(|point| point.colour != Colour::Text) => {
                say!("No integer point in the picture is feasible.")
            }
            [true, true] => say!("The large dots are the feasible integer points."),
            [across, _] => {
                let variable = math::variable(self.plane.model(), usize::from(!across));
                say!("On the thick lines {variable} is whole.", variable)
            }
        }
    }

    /// The side of an inequality, in the variables as typed, that it allows.
    pub fn half_plane(&self, row: &Constraint) -> Option<HalfPlane> {
        let line =
            Line { normal: [0, 1].map(|axis| row.coefficient(self.plane.form.kept[axis])), rhs: row.rhs.clone() };
        let is_at_least = row.relation == Relation::AtLeast;
        (!line.has_zero_normal()).then(|| line.negated_if(is_at_least).to_half_plane())
    }

    /// Where a point, in the variables as typed, is drawn.
    pub fn place(&self, point: &[Fraction]) -> Xy {
        xy(&self.plane.point(point))
    }
}

impl Plane {
    /// The integer hull. Where the region is unbounded, the corners that close it lie far out of view.
    pub fn hull_in_view(&self) -> Option<Vec<Point>> {
        let window = self.window(&[]);
        self.integer_hull(&Fraction::from_f64(3.0 * window.span(0).max(window.span(1)))?.ceil())
    }
}

/// The window ends just past a bounded region, to spread the points out, and shows a few points of an unbounded one.
fn lattice_axes(plane: &Plane, around: &[Xy]) -> Scene {
    let mut scene = plane.axes(around);
    for (axis, is_whole) in scene.axes.iter_mut().flatten().zip(plane.integer_axes()) {
        axis.is_whole = is_whole;
    }
    let corners = plane.region.corners.iter().map(|corner| xy(&corner.point));
    let points: Vec<Xy> = corners.chain(around.iter().copied()).collect();
    let window = &mut scene.window;
    for k in (0..2).filter(|_| !points.is_empty()) {
        let last = points.iter().map(|point| point[k]).fold(0.0, f64::max);
        window.max[k] = match plane.region.is_bounded() {
            true => window.max[k].min(last + (0.15 * (last - window.min[k])).max(0.6)),
            false => window.max[k].max(last + 3.3),
        };
        if plane.integer_axes()[k] {
            window.max[k] = window.max[k].max(last.ceil() + 0.2);
        }
    }
    scene
}

/// A region's shading in another colour.
pub fn shading_in(region: &Region, colour: Colour, strength: f64) -> impl Iterator<Item = Item> {
    shading(region).into_iter().map(move |item| Item { colour, opacity: item.opacity * strength, ..item })
}

/// The part of a region that also lies in these half-planes. A flat region has none to fill.
pub fn part_of(region: &Region, half_planes: &[HalfPlane]) -> Option<Shape> {
    let sides = region.sides().map(|edge| edge.line.to_half_plane());
    (!region.is_empty() && !region.is_flat()).then(|| Shape::Area(sides.chain(half_planes.iter().copied()).collect()))
}

fn whole_values(window: &Window, axis: usize, most: usize) -> Option<Vec<Fraction>> {
    let first = Fraction::from_f64(window.min[axis].ceil())?;
    let count = window.max[axis].floor() - window.min[axis].ceil() + 1.0;
    (count <= most as f64).then(|| (0..count as i64).map(|k| &first + Fraction::from(k)).collect())
}

fn integer_points(plane: &Plane, window: &Window) -> Option<Vec<Item>> {
    match plane.integer_axes() {
        [true, true] => dots(&plane.region, window),
        [across, _] => segments(&plane.region, window, usize::from(!across)),
    }
}

fn dots(region: &Region, window: &Window) -> Option<Vec<Item>> {
    let (across, up) = (whole_values(window, 0, MAX_LINES)?, whole_values(window, 1, MAX_LINES)?);
    let count = across.len() * up.len();
    let points = across.iter().flat_map(|x| up.iter().map(move |y| [x.clone(), y.clone()]));
    let dot = |point: Point| {
        let shape = Shape::Dot(xy(&point));
        match region.broken_at(&point).is_empty() {
            true => Some(shape.colour(Colour::Text).size(if count <= FEW_POINTS { 2.8 } else { 1.6 })),
            false => (count <= FEW_POINTS).then(|| shape.colour(Colour::Muted).size(1.7).opacity(0.55)),
        }
    };
    (count <= MAX_POINTS).then(|| points.filter_map(dot).collect())
}

/// In a mixed model the integer points make up lines.
fn segments(region: &Region, window: &Window, axis: usize) -> Option<Vec<Item>> {
    let far = window.grown(2.0);
    let limits = [Fraction::from_f64(far.min[1 - axis])?, Fraction::from_f64(far.max[1 - axis])?];
    let segment = |value: &Fraction| {
        let ends = region.section(axis, value, limits.clone())?.map(|other| xy(&on_axis(axis, value.clone(), other)));
        let shape = if ends[0] == ends[1] { Shape::Dot(ends[0]) } else { Shape::Path(ends.into()) };
        Some(shape.colour(Colour::Text).size(2.0))
    };
    Some(whole_values(window, axis, MAX_LINES)?.iter().filter_map(segment).collect())
}

fn hull_item(corners: &[Point]) -> Option<Item> {
    let outline: Vec<Xy> = corners.iter().chain(corners.first()).map(|corner| xy(corner)).collect();
    let shape = if corners.len() == 1 { Shape::Ring(outline[0]) } else { Shape::Path(outline) };
    (!corners.is_empty())
        .then(|| shape.colour(Colour::Leaving).size(3.0).label(say!("integer hull").toned(Tone::Leaving)))
}

fn rounding_item(plane: &Plane, point: &Point) -> Item {
    let colour = if plane.region.broken_at(point).is_empty() { Colour::Text } else { Colour::Wrong };
    Shape::Ring(xy(point)).colour(colour).size(6.0).target(plane.target(point))
}
