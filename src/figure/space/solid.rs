//! The region of three variables, seen from any side. Each axis is stretched to the same length.

use super::trajectory::{PointMapping, floats, label};
use super::view_angle::{Xyz, ball_around, cross, dot, length, mean, vector_between};
use super::{Trajectory, ViewAngle};
use crate::direct;
use crate::figure::{Colour, Item, Scene, Shape, Target};
use crate::geometry::{BoundingPlane, InequalityForm, Polytope, PolytopeFace, Window, Xy};
use crate::model::{Ending, Model, Outcome, Relation};
use crate::notation::{Piece, Tone, Words, math};
use crate::number::Fraction;

/// With more corners than this, they are not named one by one.
const FEW_CORNERS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Solid {
    pub form: InequalityForm,
    pub polytope: Polytope,
    pub ending: Ending,
    /// The constraints that together leave the region empty, if it is.
    pub(super) conflict: Vec<usize>,
    /// Their own planes, which are shown in its place.
    planes: Vec<Polytope>,
    /// The view that shows it most clearly.
    pub default_view: ViewAngle,
}

/// A solid with its axes scaled to equal length, for one picture.
struct ScaledSolid<'a> {
    solid: &'a Solid,
    /// How long each axis is in the model's units.
    spans: Xyz,
    /// Where the model's origin lies, and the radius of a ball about (0, 0, 0) that holds everything.
    /// That ball frames every view, so the solid keeps its size as it turns.
    origin: Xyz,
    radius: f64,
    /// The two ends of each axis.
    axes: [[Xyz; 2]; 3],
    facets: Vec<Facet<'a>>,
    vertices: Vec<Xyz>,
}

struct Facet<'a> {
    face: &'a PolytopeFace,
    outline: Vec<Xyz>,
    /// Of length 1, out of the solid.
    normal: Xyz,
}

impl Solid {
    /// `None` unless three variables remain without the model's own slacks, and it is small enough to draw.
    pub fn of(typed: &Model) -> Option<Self> {
        let form = InequalityForm::of(typed);
        let polytope = Polytope::of(&form.model)?;
        let outcome = direct::solve(&form.model);
        let conflict: Vec<usize> = match &outcome {
            Outcome::Infeasible { farkas } => (0..farkas.len()).filter(|&i| !farkas[i].is_zero()).collect(),
            _ => Vec::new(),
        };
        let planes = Polytope::planes(&form.model, &conflict);
        let mut solid =
            Self { form, polytope, ending: outcome.ending(), conflict, planes, default_view: ViewAngle::default() };
        solid.default_view = ScaledSolid::of(&solid, &[]).best_view();
        Some(solid)
    }

    /// With `named`, every corner of a small solid is labelled, not only those on the trajectory.
    pub(super) fn scene(&self, view: ViewAngle, trajectory: &Trajectory, named: bool) -> Scene {
        let named = named && self.polytope.corners().count() <= FEW_CORNERS;
        let scaled = ScaledSolid::of(self, &trajectory.points_to_fit(&self.form.kept));
        let window = Window { min: [0.0; 2], max: [0.0; 2] }.grown(scaled.radius * 1.02);
        let mut scene = Scene { description: self.description(), window, equal_scales: true, ..Scene::default() };

        scene.items.extend(scaled.axes(view));
        scene.items.extend(scaled.faces_and_edges(view));
        scene.items.extend(scaled.corners(view, |point| named && !trajectory.corners.contains(&self.form.lift(point))));
        let is_hidden = |a: &[Fraction], b: &[Fraction]| {
            self.vertex_at(a).zip(self.vertex_at(b)).is_some_and(|(a, b)| scaled.is_hidden(&[a, b], view))
        };
        trajectory.draw(
            &mut scene,
            &PointMapping {
                kept: &self.form.kept,
                place: &|point| view.project(scaled.place(point)),
                is_hidden: &is_hidden,
            },
        );
        scene.description += &format!(" {}", view.describe());
        // Rotation moves every point, and must not be animated as a step.
        Scene { moving_point: None, ..scene }
    }

    /// Whether an edge joins two points, given in the variables as typed.
    pub fn are_adjacent(&self, from: &[Fraction], to: &[Fraction]) -> bool {
        let ends = [self.vertex_at(from), self.vertex_at(to)];
        self.polytope.edges.iter().any(|edge| edge.ends.iter().all(|&end| ends.contains(&Some(end))))
    }

    fn vertex_at(&self, typed: &[Fraction]) -> Option<usize> {
        let point = self.form.project(typed);
        self.polytope.vertices.iter().position(|vertex| vertex.point[..] == point)
    }

    fn description(&self) -> String {
        if self.polytope.vertices.is_empty() {
            return "Feasible region in three dimensions: empty.".into();
        }
        let kind = ["a single point", "part of a line", "flat", "a solid"][self.polytope.dimension()];
        let open = if self.polytope.is_bounded() { "" } else { " and unbounded" };
        let corners = match self.polytope.corners().count() {
            0 => "no corner".to_owned(),
            1..=FEW_CORNERS => {
                format!("corners {}", Words::list(self.polytope.corners().map(|corner| math::tuple(&corner.point))))
            }
            count => format!("{count} corners"),
        };
        format!("Feasible region in three dimensions: {kind}{open}, with {corners}.")
    }
}

impl<'a> ScaledSolid<'a> {
    fn of(solid: &'a Solid, points_to_fit: &[Vec<f64>]) -> Self {
        let polytopes = || [&solid.polytope].into_iter().chain(&solid.planes);
        let vertices = polytopes().flat_map(|polytope| &polytope.vertices).map(|vertex| floats(&vertex.point));
        let points: Vec<Vec<f64>> = vertices.chain(points_to_fit.iter().cloned()).collect();
        let extreme =
            |pick: fn(f64, f64) -> f64| [0, 1, 2].map(|j| points.iter().map(|point| point[j]).fold(0.0, pick));
        let (low, high) = (extreme(f64::min), extreme(f64::max));
        let spans = vector_between(low, high).map(|span| if span.is_normal() { span } else { 1.0 });
        let axis = |j: usize| {
            let ends = [low[j] / spans[j], (high[j] / spans[j] + 0.17).max(0.4)];
            ends.map(|end| [0, 1, 2].map(|k| if k == j { end } else { 0.0 }))
        };
        let axes = [0, 1, 2].map(axis);
        let scaled = points.iter().map(|point| [0, 1, 2].map(|j| point[j] / spans[j]));
        let (centre, radius) = ball_around(&scaled.chain(axes.concat()).collect::<Vec<_>>());
        let (origin, axes) = (centre.map(|at| -at), axes.map(|ends| ends.map(|end| vector_between(centre, end))));
        let mut this = Self { solid, spans, origin, radius, axes, facets: Vec::new(), vertices: Vec::new() };
        this.vertices = this.places(&solid.polytope);
        for polytope in polytopes() {
            let places = this.places(polytope);
            this.facets.extend(polytope.faces.iter().map(|face| Facet::of(face, &places)));
        }
        this
    }

    fn place(&self, point: &[f64]) -> Xyz {
        [0, 1, 2].map(|j| self.origin[j] + point[j] / self.spans[j])
    }

    fn places(&self, polytope: &Polytope) -> Vec<Xyz> {
        polytope.vertices.iter().map(|vertex| self.place(&floats(&vertex.point))).collect()
    }

    fn is_solid(&self) -> bool {
        self.solid.polytope.dimension() == 3
    }

    fn faces_viewer(&self, facet: &Facet<'_>, view: ViewAngle) -> bool {
        !self.is_solid() || dot(facet.normal, view.towards_viewer()) > 0.0
    }

    /// Whether these vertices share no face on the near side.
    fn is_hidden(&self, vertices: &[usize], view: ViewAngle) -> bool {
        let holds = |facet: &Facet<'_>| vertices.iter().all(|k| facet.face.vertices.contains(k));
        self.is_solid() && !self.facets.iter().any(|facet| holds(facet) && self.faces_viewer(facet, view))
    }

    fn axes(&self, view: ViewAngle) -> Vec<Item> {
        let axis = |(j, ends): (usize, &[Xyz; 2])| {
            // Where an axis is an edge it is left out, since the edge may be hidden and so dashed.
            let is_on_axis =
                |k: &usize| (0..3).all(|other| other == j || self.solid.polytope.vertices[*k].point[other].is_zero());
            let along = || (0..self.vertices.len()).filter(is_on_axis).map(|k| self.vertices[k][j]);
            let at = |level: f64| view.project([0, 1, 2].map(|k| if k == j { level } else { ends[0][k] }));
            let (from, tip) = (ends[0][j], ends[1][j]);
            let is_edge = self.solid.polytope.edges.iter().any(|edge| edge.ends.iter().all(is_on_axis));
            let [stops, resumes] =
                [f64::min, f64::max].map(|pick| along().reduce(pick).filter(|_| is_edge).unwrap_or(from));
            [
                Shape::Path(vec![at(from), at(stops)]).colour(Colour::Muted).size(1.0),
                Shape::Arrow(at(resumes), at(tip)).colour(Colour::Muted).size(1.0),
                Shape::LabelAnchor(at(tip)).colour(Colour::Text).label(math::variable(&self.solid.form.model, j)),
            ]
        };
        self.axes.iter().enumerate().flat_map(axis).collect()
    }

    /// From the back forwards: the far faces, the hidden edges, the near faces and the edges in view.
    fn faces_and_edges(&self, view: ViewAngle) -> Vec<Item> {
        let depth = |facet: &Facet<'_>| dot(mean(&facet.outline), view.towards_viewer());
        let mut facets: Vec<&Facet<'_>> = self.facets.iter().collect();
        facets.sort_by(|a, b| depth(a).total_cmp(&depth(b)));
        let mut items = Vec::new();
        for near in [false, true] {
            for facet in facets.iter().filter(|facet| self.faces_viewer(facet, view) == near) {
                items.extend(facet.fill(view, near, self.is_solid()));
            }
            let edges = self.solid.polytope.edges.iter().filter(|edge| self.is_hidden(&edge.ends, view) != near);
            items.extend(edges.map(|edge| {
                let line = Shape::Path(edge.ends.map(|k| view.project(self.vertices[k])).into());
                match (self.facets.is_empty(), edge.cut_off, near) {
                    (true, ..) => line.colour(Colour::Region).size(9.0).opacity(0.35),
                    (_, true, _) => line.colour(Colour::Muted).size(1.0).opacity(if near { 0.3 } else { 0.12 }),
                    (_, _, true) => line.colour(Colour::Text).size(1.3).opacity(0.85),
                    (_, _, false) => line.colour(Colour::Muted).size(1.0).dashed().opacity(0.55),
                }
            }));
        }
        items.extend(self.unbounded_edge_arrows(view));
        items.extend(self.facets.iter().filter_map(|facet| self.allowed_side_arrow(facet, view)));
        items
    }

    /// An arrow from a plane of an empty region into the side that its constraint allows.
    fn allowed_side_arrow(&self, facet: &Facet<'_>, view: ViewAngle) -> Option<Item> {
        let i = facet.constraint().filter(|i| self.solid.conflict.contains(i))?;
        let row = &self.solid.form.model.constraints[i];
        if row.relation == Relation::Equal {
            return None;
        }
        let direction =
            [0, 1, 2].map(|j| row.coefficient(j).negated_if(row.relation == Relation::AtMost).to_f64() * self.spans[j]);
        let foot = mean(&facet.outline);
        let tip = [0, 1, 2].map(|j| foot[j] + 0.25 * direction[j] / length(direction));
        Some(Shape::Arrow(view.project(foot), view.project(tip)).colour(Colour::Constraint(i)).size(2.6))
    }

    /// An arrowhead where an edge of an unbounded region leaves the frame.
    fn unbounded_edge_arrows(&self, view: ViewAngle) -> Vec<Item> {
        let polytope = &self.solid.polytope;
        let directed_edges = polytope
            .edges
            .iter()
            .filter(|edge| !edge.cut_off)
            .flat_map(|edge| [edge.ends, [edge.ends[1], edge.ends[0]]]);
        let arrow = |ends: [usize; 2]| {
            let [from, to] = ends.map(|k| view.project(self.vertices[k]));
            let opacity = if self.is_hidden(&ends, view) { 0.35 } else { 0.85 };
            Shape::Arrow([0, 1].map(|k| 0.1 * from[k] + 0.9 * to[k]), to)
                .colour(Colour::Text)
                .size(1.3)
                .opacity(opacity)
        };
        directed_edges.filter(|&[_, to]| !polytope.vertices[to].is_corner()).map(arrow).collect()
    }

    fn corners(&self, view: ViewAngle, is_named: impl Fn(&[Fraction]) -> bool) -> Vec<Item> {
        let corners = self.solid.polytope.vertices.iter().enumerate().filter(|(_, vertex)| vertex.is_corner());
        let rings = corners.map(|(k, corner)| {
            let name = is_named(&corner.point).then(|| label(&corner.point).toned(Tone::Muted));
            let ring = Shape::Ring(view.project(self.vertices[k]));
            let ring = if self.is_hidden(&[k], view) {
                ring.colour(Colour::Muted).size(3.0)
            } else {
                ring.colour(Colour::Text)
            };
            ring.label(name).target(Target::Point(self.solid.form.lift(&corner.point)))
        });
        rings.collect()
    }

    /// Scores views: constraints should face the viewer, with no face edge-on and no corner in front of another.
    fn best_view(&self) -> ViewAngle {
        const COMPARED: usize = 24;
        let usual = ViewAngle::degrees(30, 22);
        let key_points: Vec<Xyz> =
            self.vertices.iter().take(COMPARED).copied().chain(self.axes.map(|[_, tip]| tip)).collect();
        let score = |view: &ViewAngle| {
            let eye = view.towards_viewer();
            let facing = |facet: &Facet<'_>| dot(facet.normal, eye).abs();
            let constraint_facets: Vec<_> = self.facets.iter().filter(|facet| facet.constraint().is_some()).collect();
            // The planes of an empty region are best seen at a slant, so that the gap between them shows.
            let merit =
                |facing: f64| if self.solid.planes.is_empty() { facing.min(0.4) } else { 0.4 - (facing - 0.3).abs() };
            let shown = constraint_facets
                .iter()
                .filter(|facet| self.faces_viewer(facet, *view))
                .map(|facet| merit(facing(facet)));
            let edge_on = self.facets.iter().map(facing).fold(0.25, f64::min);
            let pairs = key_points
                .iter()
                .enumerate()
                .flat_map(|(k, &a)| key_points[..k].iter().map(move |&b| vector_between(a, b)));
            let apart = pairs.map(|gap| length(cross(gap, eye)) / length(gap)).fold(0.25, f64::min);
            let constraints_shown = shown.sum::<f64>() / constraint_facets.len().max(1) as f64;
            let like_textbook = dot(eye, usual.towards_viewer());
            4.0 * constraints_shown + edge_on + 2.0 * apart + 0.3 * like_textbook
        };
        let views = (0..360).step_by(10).flat_map(|yaw| [-20, 15, 22, 30].map(|pitch| ViewAngle::degrees(yaw, pitch)));
        views.map(|view| (score(&view), view)).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(usual, |(_, view)| view)
    }
}

impl<'a> Facet<'a> {
    fn of(face: &'a PolytopeFace, vertices: &[Xyz]) -> Self {
        let outline: Vec<Xyz> = face.vertices.iter().map(|&k| vertices[k]).collect();
        let centre = mean(&outline);
        let slices: Vec<Xyz> = outline
            .windows(2)
            .map(|ends| cross(vector_between(centre, ends[0]), vector_between(centre, ends[1])))
            .collect();
        let normal = mean(&slices);
        let outwards = length(normal).copysign(dot(normal, vector_between(mean(vertices), centre)));
        Self { face, outline, normal: normal.map(|part| part / outwards) }
    }

    fn constraint(&self) -> Option<usize> {
        match self.face.planes.first()? {
            BoundingPlane::Constraint(i) => Some(*i),
            BoundingPlane::Sign(_) => None,
        }
    }

    /// Faintest where the frame cuts the region off.
    fn fill(&self, view: ViewAngle, near: bool, is_solid: bool) -> Vec<Item> {
        let mut outline: Vec<Xy> = self.outline.iter().map(|&point| view.project(point)).collect();
        let polygon = Shape::Polygon(outline.clone());
        match (self.constraint(), self.face.planes.is_empty()) {
            (Some(i), _) => {
                let fill = polygon
                    .colour(Colour::Constraint(i))
                    .opacity(if near { 0.3 } else { 0.1 })
                    .target(Target::Constraint(i));
                // A face too small to hold its number has it alongside.
                let badge = near.then_some(Piece::Constraint(i));
                let has_room = inradius(&outline) > 0.06;
                let mut items = vec![fill.label(if has_room { badge.as_ref() } else { None })];
                if !has_room {
                    let centre = view.project(mean(&self.outline));
                    items.push(Shape::LabelAnchor(centre).colour(Colour::Constraint(i)).label(&badge));
                }
                if !is_solid {
                    outline.push(outline[0]);
                    items.push(Shape::Path(outline).colour(Colour::Constraint(i)).size(1.2));
                }
                items
            }
            (None, false) => vec![polygon.colour(Colour::Muted).opacity(if near { 0.1 } else { 0.04 })],
            (None, true) => vec![polygon.colour(Colour::Muted).opacity(0.035)],
        }
    }
}

/// A convex polygon's area over half its perimeter: about the radius of the largest circle in it.
fn inradius(outline: &[Xy]) -> f64 {
    let sides = || outline.iter().zip(outline.iter().cycle().skip(1));
    let twice_area: f64 = sides().map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
    twice_area.abs() / sides().map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1])).sum::<f64>()
}
