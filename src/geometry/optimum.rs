//! Where on a region the objective is best.

use super::{Corner, Edge, Point, Region};
use crate::model::Model;
use crate::number::{Fraction, dot};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GraphicalOptimum {
    Corner(Corner),
    /// A segment, a ray or a whole line.
    Edge(Edge),
    /// The objective is constant, so this point is as good as any other.
    Everywhere(Point),
    Unbounded {
        from: Point,
        direction: Point,
    },
    Infeasible,
}

impl GraphicalOptimum {
    pub fn of(model: &Model, region: &Region) -> Self {
        if region.is_empty() {
            return Self::Infeasible;
        }
        let gradient = Self::improving_direction(model);
        let objective = |point: &Point| dot(&gradient, point);
        let best = region.edges.iter().flat_map(|edge| edge.ends().cloned().chain([edge.any_point()]));
        let best = best.max_by_key(objective).unwrap_or_default();
        if let Some(direction) = region.open_directions().into_iter().find(|ray| objective(ray).is_positive()) {
            let on_that_edge = region.edges.iter().find(|edge| edge.open_directions().any(|ray| ray == direction));
            return Self::Unbounded { from: on_that_edge.map_or(best, Edge::any_point), direction };
        }
        let is_best = |edge: &&Edge| {
            objective(&edge.line.direction()).is_zero() && objective(&edge.any_point()) == objective(&best)
        };
        match (region.sides().find(is_best), region.corner_at(&best)) {
            (None, Some(corner)) => Self::Corner(corner.clone()),
            (Some(edge), _) if !gradient.iter().all(Fraction::is_zero) => Self::Edge(edge.clone()),
            _ => Self::Everywhere(best),
        }
    }

    /// The direction in which the objective improves fastest.
    pub fn improving_direction(model: &Model) -> Point {
        [0, 1].map(|j| model.variables[j].cost.negated_if(model.sense.is_min()))
    }

    /// An optimal point; of an optimal edge, the end nearest to `wanted`.
    pub fn point_near(&self, wanted: &Point) -> Option<Point> {
        let distance = |end: &&Point| (&end[0] - &wanted[0]).abs() + (&end[1] - &wanted[1]).abs();
        match self {
            Self::Edge(edge) => edge.ends().min_by_key(distance).cloned().or_else(|| self.point()),
            _ => self.point(),
        }
    }

    /// One optimal point.
    pub fn point(&self) -> Option<Point> {
        match self {
            Self::Corner(corner) => Some(corner.point.clone()),
            Self::Edge(edge) => Some(edge.any_point()),
            Self::Everywhere(point) => Some(point.clone()),
            Self::Unbounded { .. } | Self::Infeasible => None,
        }
    }
}
