//! A model of two variables, and the picture of its region that every other picture of it starts from.

use super::{Ink, Item, Scene, Shape, Topic};
use crate::geometry::{Edge, InequalityForm, Level, Limit, Line, Optimum, Point, Region, Window, Xy, xy};
use crate::model::Model;
use crate::notation::{Piece, Speak, Tone, Words, math};
use crate::number::Fraction;
use crate::say;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plane {
    pub form: InequalityForm,
    pub region: Region,
}

impl Plane {
    /// `None` unless two variables remain without the model's own slacks, and it is small enough to draw.
    pub fn of(typed: &Model) -> Option<Self> {
        let form = InequalityForm::of(typed);
        Some(Self { region: Region::of(&form.model)?, form })
    }

    /// The model in its two variables.
    pub fn model(&self) -> &Model {
        &self.form.model
    }

    /// Where a point or direction of the model as typed lies in the plane.
    pub fn point(&self, typed: &[Fraction]) -> Point {
        [0, 1].map(|k| typed[self.form.kept[k]].clone())
    }

    pub fn topic(&self, point: &Point) -> Topic {
        Topic::Point(self.form.lift(point))
    }

    pub fn optimum(&self) -> Optimum {
        Optimum::of(self.model(), &self.region)
    }

    /// Bare axes, fitted to the region and to these points.
    pub fn axes(&self, also: &[Xy]) -> Scene {
        let [across, up] = [0, 1].map(|j| math::variable(self.model(), j));
        Scene::chart(self.description(), Window::fitting(&self.region, also), across, up)
    }

    /// The shaded region with its numbered constraints and its corners.
    pub fn scene(&self, also: &[Xy]) -> Scene {
        let mut scene = self.axes(also);
        scene.items.extend(shading(&self.region));
        scene.items.extend(self.constraint_lines());
        scene.items.extend(self.corner_rings(false));
        scene
    }

    /// Redundant constraints are dashed and say so. Without a region, those that conflict show their sides.
    pub fn constraint_lines(&self) -> Vec<Item> {
        let (redundant, conflict) = (self.region.redundant(), self.region.conflict());
        let mut items = Vec::new();
        for (i, boundary) in self.region.boundaries[..self.model().constraints.len()].iter().enumerate() {
            let (line, level) = (self.constraint_line(i), boundary.line.to_level());
            if conflict.contains(&boundary.limit) && !boundary.is_equality {
                items.insert(0, Shape::Area(vec![level]).ink(line.ink).opacity(0.09));
                items.push(Item { shape: Shape::Fence(level), ..line });
            } else if redundant.contains(&i) {
                let remark = say!("redundant").toned(Tone::Muted);
                items.push(line.size(1.2).dashed().tag(say!("{} {}", Piece::Constraint(i), remark)));
            } else {
                items.push(line);
            }
        }
        items
    }

    pub fn constraint_line(&self, i: usize) -> Item {
        let line = Shape::Line(self.region.boundaries[i].line.to_level());
        line.ink(Ink::Constraint(i)).label(Piece::Constraint(i)).about(Topic::Constraint(i))
    }

    pub fn corner_rings(&self, lettered: bool) -> impl Iterator<Item = Item> {
        self.region.corners.iter().map(move |corner| {
            let letter = lettered.then(|| say!("**{}**", corner.letter));
            Shape::Ring(xy(&corner.point)).ink(Ink::Text).label(letter).about(self.topic(&corner.point))
        })
    }

    /// The dashed line of equal objective through a point, with its value.
    pub fn objective_line(&self, through: &[Fraction]) -> Item {
        let line = Shape::Line(Line::objective_through(self.model(), through).to_level());
        line.ink(Ink::Muted).size(1.3).dashed().label(self.value_at(through).toned(Tone::Muted))
    }

    /// `z = 21`.
    pub fn value_at(&self, point: &[Fraction]) -> Words {
        say!("${} = {}$", math::objective_name(self.model()), self.model().objective_at(point))
    }

    /// A constraint's badge, or a sign restriction written out.
    pub fn limit_name(&self, limit: Limit) -> Words {
        match limit {
            Limit::Constraint(i) => Piece::Constraint(i).speak(),
            Limit::Sign(j) => {
                let relation = if self.model().variables[j].sign.allows(&Fraction::ONE) { "≥" } else { "≤" };
                say!("${} {} 0$", math::variable(self.model(), j), relation)
            }
        }
    }

    /// It begins "Feasible region", which scripts rely on.
    fn description(&self) -> String {
        const LISTED: usize = 12;
        let corners = &self.region.corners;
        let kind = match (self.region.is_empty(), self.region.is_flat(), self.region.is_bounded()) {
            (true, ..) => return "Feasible region: empty.".into(),
            (_, true, true) if corners.len() == 1 => "a single point",
            (_, true, true) => "a segment",
            (_, true, false) => "a line without end",
            (_, false, true) => "a polygon",
            (_, false, false) => "unbounded",
        };
        let corners = match corners.len() {
            0 => say!("no corner"),
            1 => say!("its corner at {}", math::tuple(&corners[0].point)),
            2..=LISTED => say!("corners {}", Words::list(corners.iter().map(|corner| math::tuple(&corner.point)))),
            count => say!("{} corners", count),
        };
        format!("Feasible region: {kind}, with {corners}.")
    }
}

/// A region filled in; a flat one is a broad stroke instead.
pub fn shading(region: &Region) -> Vec<Item> {
    if region.is_empty() {
        return Vec::new();
    }
    if !region.is_flat() {
        let sides: Vec<Level> = region.sides().map(|edge| edge.line.to_level()).collect();
        return vec![Shape::Area(sides).ink(Ink::Region)];
    }
    let item = match region.sides().next() {
        Some(edge) => edge_shape(edge).ink(Ink::Region).size(9.0),
        None => Shape::Dot(xy(&region.corners[0].point)).ink(Ink::Region).size(12.0),
    };
    vec![item.opacity(0.35)]
}

/// A segment, a ray or a whole line.
pub fn edge_shape(edge: &Edge) -> Shape {
    match (edge.ends().next(), edge.open_directions().next()) {
        (Some(end), Some(direction)) => Shape::Ray(xy(end), xy(&direction)),
        (Some(_), None) => Shape::Path(edge.ends().map(|end| xy(end)).collect()),
        (None, _) => Shape::Line(edge.line.to_level()),
    }
}
