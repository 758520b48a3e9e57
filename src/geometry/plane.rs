//! A model that can be drawn in the plane, with its region.

use super::{Boundary, GraphicalOptimum, InequalityForm, Point, Region, Restriction};
use crate::model::Model;
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plane {
    pub typed: Model,
    pub form: InequalityForm,
    pub region: Region,
}

impl Plane {
    /// `None` unless two variables remain without the model's own slacks, and it is small enough to draw.
    pub fn of(typed: &Model) -> Option<Self> {
        let form = InequalityForm::of(typed);
        Some(Self { region: Region::of(&form.model)?, form, typed: typed.clone() })
    }

    /// The model in its two variables.
    pub fn model(&self) -> &Model {
        &self.form.model
    }

    /// Where a point or direction of the model as typed lies in the plane.
    pub fn point(&self, typed: &[Fraction]) -> Point {
        [0, 1].map(|k| typed[self.form.kept[k]].clone())
    }

    /// The corners, in all the variables of the model as typed.
    pub fn typed_corners(&self) -> Vec<Vec<Fraction>> {
        self.region.corners.iter().map(|corner| self.form.lift(&corner.point)).collect()
    }

    pub fn optimum(&self) -> GraphicalOptimum {
        GraphicalOptimum::of(self.model(), &self.region)
    }

    /// The region of the sign restrictions and the first `count` constraints.
    pub fn region_after(&self, count: usize) -> Region {
        let is_drawn = |boundary: &&Boundary| !matches!(boundary.restriction, Restriction::Constraint(i) if i >= count);
        Region::within(self.region.boundaries.iter().filter(is_drawn).cloned().collect())
    }

    /// The points outside the region where two of its lines meet: the infeasible basic solutions.
    pub fn infeasible_intersections(&self) -> Vec<Point> {
        let boundaries = &self.region.boundaries;
        let pairs = boundaries.iter().enumerate().flat_map(|(k, a)| boundaries[..k].iter().map(move |b| (a, b)));
        let mut points: Vec<Point> = pairs.filter_map(|(a, b)| a.line.crossing(&b.line)).collect();
        points.retain(|point| self.region.corner_at(point).is_none());
        points.sort();
        points.dedup();
        points
    }
}
