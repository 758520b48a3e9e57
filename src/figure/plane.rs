//! The picture of a region, which every other picture of a model in two variables starts from.

use super::{Colour, Item, Scene, Shape, Target};
use crate::geometry::{Edge, GraphicalOptimum, HalfPlane, Line, Plane, Point, Region, Restriction, Window, Xy, xy};
use crate::notation::{Piece, Tone, graph, math};
use crate::number::Fraction;
use crate::say;

/// With more corners than this, a corner is named only when it matters or is pointed at.
const MOST_LETTERED: usize = 16;

impl Plane {
    pub fn target(&self, point: &Point) -> Target {
        Target::Point(self.form.lift(point))
    }

    /// Bare axes, fitted to the region and to these points.
    pub fn axes(&self, points_to_fit: &[Xy]) -> Scene {
        let [across, up] = [0, 1].map(|j| math::variable(self.model(), j));
        Scene::chart(graph::description(self), self.window(points_to_fit), across, up)
    }

    pub fn window(&self, points_to_fit: &[Xy]) -> Window {
        let window = Window::fitting(&self.region, points_to_fit);
        // An objective line that last touches the region at the origin would lie wholly out of view.
        let is_hidden = window.min == [0.0; 2]
            && matches!(self.optimum(), GraphicalOptimum::Corner(corner) if corner.point == Point::default());
        if is_hidden { Window { min: window.max.map(|high| -0.15 * high), ..window } } else { window }
    }

    /// The shaded region with its numbered constraints and its corners.
    pub fn scene(&self, points_to_fit: &[Xy]) -> Scene {
        let mut scene = self.axes(points_to_fit);
        scene.items.extend(shading(&self.region));
        scene.items.extend(self.constraint_lines());
        scene.items.extend(self.corner_rings(false));
        scene
    }

    /// Redundant constraints are dashed and say so. Without a region, those that conflict show their sides.
    pub fn constraint_lines(&self) -> Vec<Item> {
        self.lines_with_conflict(&self.region.conflict())
    }

    pub(crate) fn lines_with_conflict(&self, conflict: &[Restriction]) -> Vec<Item> {
        let (redundant, is_crowded) = (self.region.redundant(), self.region.is_crowded());
        let mut items = self.allowed_sides(conflict);
        for (i, boundary) in self.region.boundaries[..self.model().constraints.len()].iter().enumerate() {
            let mut line = self.constraint_line(i);
            if conflict.contains(&boundary.restriction) {
                if boundary.is_equality {
                    line =
                        line.boxed_label(say!("{constraint} allows only its line", constraint = Piece::Constraint(i)));
                } else {
                    line.shape = Shape::LineWithArrows(boundary.line.to_half_plane());
                }
                items.push(line.size(2.4));
            } else if is_crowded {
                // With many constraints, only the sides of the region are bold and numbered.
                let side = self
                    .region
                    .sides()
                    .find(|edge| edge.restriction == boundary.restriction && !redundant.contains(&i));
                items.insert(
                    0,
                    Item { dashed: redundant.contains(&i), ..line.clone().label("").size(1.0).opacity(0.3) },
                );
                items.extend(side.map(|edge| Item { shape: edge_shape(edge), ..line.size(2.2) }));
            } else if redundant.contains(&i) {
                let remark = say!("redundant").toned(Tone::Muted);
                items.push(line.size(1.2).dashed().boxed_label(say!(
                    "{constraint} {remark}",
                    constraint = Piece::Constraint(i),
                    remark
                )));
            } else {
                items.push(line);
            }
        }
        items
    }

    /// What each restriction in a conflict allows, hatched so that it does not look like a feasible region.
    fn allowed_sides(&self, conflict: &[Restriction]) -> Vec<Item> {
        let half_plane = |restriction: &Restriction| self.region.boundary(*restriction).line.to_half_plane();
        let (signs, rows): (Vec<Restriction>, Vec<Restriction>) =
            conflict.iter().partition(|restriction| matches!(restriction, Restriction::Sign(_)));
        let hatched = |limits: &[Restriction], colour: Colour| {
            let area = Shape::Area(limits.iter().map(half_plane).collect()).colour(colour).dashed().opacity(0.35);
            area.boxed_label(say!("allowed by {constraints}", constraints = graph::restrictions(self, limits)))
        };
        let inequalities = rows.iter().filter(|restriction| !self.region.boundary(**restriction).is_equality);
        let mut items: Vec<Item> =
            inequalities.map(|&restriction| hatched(&[restriction], colour_of(restriction))).collect();
        // With two constraints or more, hatching the sign restrictions too would only add clutter.
        if rows.len() == 1 && !signs.is_empty() {
            items.push(hatched(&signs, Colour::Muted));
        }
        items
    }

    pub fn constraint_line(&self, i: usize) -> Item {
        let line = Shape::Line(self.region.boundaries[i].line.to_half_plane());
        line.colour(Colour::Constraint(i)).label(Piece::Constraint(i)).target(Target::Constraint(i))
    }

    /// A broad, faint band that highlights a line.
    pub fn glow(&self, restriction: Restriction) -> Item {
        Shape::Line(self.region.boundary(restriction).line.to_half_plane())
            .colour(colour_of(restriction))
            .size(9.0)
            .opacity(0.2)
    }

    pub fn corner_rings(&self, lettered: bool) -> impl Iterator<Item = Item> {
        let lettered = lettered && self.region.corners.len() <= MOST_LETTERED;
        self.region.corners.iter().map(move |corner| {
            let letter = lettered.then(|| say!("**{letter}**", letter = corner.letter));
            Shape::Ring(xy(&corner.point)).colour(Colour::Text).label(letter).target(self.target(&corner.point))
        })
    }

    /// The dashed line of equal objective through a point, with its value.
    pub fn objective_line(&self, through: &[Fraction]) -> Item {
        let line = Shape::Line(Line::objective_through(self.model(), through).to_half_plane());
        line.colour(Colour::Muted).size(1.3).dashed().label(math::value_at(self.model(), through).toned(Tone::Muted))
    }

    /// The optimal corner or edge, or the ray along which the objective has no limit.
    pub fn optimum_items(&self, optimum: &GraphicalOptimum) -> Vec<Item> {
        let dot = |point: &Point| Shape::Dot(xy(point)).colour(Colour::Entering).size(6.5).target(self.target(point));
        match optimum {
            GraphicalOptimum::Corner(corner) => {
                vec![dot(&corner.point).boxed_label(graph::point_and_value(self, &corner.point))]
            }
            GraphicalOptimum::Edge(edge) => {
                let value = math::value_at(self.model(), &edge.any_point());
                let stroke =
                    edge_shape(edge).colour(Colour::Entering).size(5.0).boxed_label(say!("{value} all along", value));
                let ends =
                    edge.ends().map(|end| dot(end).label(say!("**{corner}**", corner = graph::named(self, end))));
                [stroke].into_iter().chain(ends).collect()
            }
            GraphicalOptimum::Unbounded { from, direction } => vec![self.ray(from, direction)],
            GraphicalOptimum::Everywhere(_) | GraphicalOptimum::Infeasible => Vec::new(),
        }
    }

    pub fn ray(&self, from: &Point, direction: &Point) -> Item {
        let (name, sign) = (math::objective_name(self.model()), if self.model().sense.is_min() { "−" } else { "" });
        Shape::Ray(xy(from), xy(direction)).colour(Colour::Entering).size(4.0).boxed_label(say!(
            "${name} → {sign}∞$",
            name,
            sign
        ))
    }
}

fn colour_of(restriction: Restriction) -> Colour {
    if let Restriction::Constraint(i) = restriction { Colour::Constraint(i) } else { Colour::Muted }
}

/// A region filled in; a flat one is a broad stroke instead.
pub fn shading(region: &Region) -> Vec<Item> {
    if region.is_empty() {
        return Vec::new();
    }
    if !region.is_flat() {
        let sides: Vec<HalfPlane> = region.sides().map(|edge| edge.line.to_half_plane()).collect();
        return vec![Shape::Area(sides).colour(Colour::Region)];
    }
    let item = match region.sides().next() {
        Some(edge) => edge_shape(edge).colour(Colour::Region).size(11.0),
        None => Shape::Dot(xy(&region.corners[0].point)).colour(Colour::Region).size(15.0),
    };
    vec![item.opacity(0.35)]
}

/// A segment, a ray or a whole line.
pub fn edge_shape(edge: &Edge) -> Shape {
    match (edge.ends().next(), edge.open_directions().next()) {
        (Some(end), Some(direction)) => Shape::Ray(xy(end), xy(&direction)),
        (Some(_), None) => Shape::Path(edge.ends().map(|end| xy(end)).collect()),
        (None, _) => Shape::Line(edge.line.to_half_plane()),
    }
}
