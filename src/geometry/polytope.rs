//! The region of a model with three variables: its corners, edges and faces.
//!
//! A box is cut by one constraint after another. Each vertex records the planes that it lies on, and
//! the edges and faces are read from those sets alone, so flat and degenerate regions need no special case.

use std::array::from_fn;

use num_bigint::BigInt;

use crate::model::{Constraint, Model, Relation, Sign};
use crate::number::{Fraction, dot};

pub type Point3 = [Fraction; 3];

/// The most constraints that a polytope is built from. Very long numbers lower it.
const MAX_POLYTOPE_CONSTRAINTS: usize = 64;

/// What a face lies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundingPlane {
    Constraint(usize),
    /// The plane where this variable is zero.
    Sign(usize),
}

/// The part of a region that lies within a frame chosen to show all of its corners.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polytope {
    /// None if the region is empty.
    pub vertices: Vec<PolytopeVertex>,
    pub edges: Vec<PolytopeEdge>,
    pub faces: Vec<PolytopeFace>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolytopeVertex {
    pub point: Point3,
    planes: PlaneSet,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolytopeEdge {
    pub ends: [usize; 2],
    /// Whether it is only where the frame cuts the region off.
    pub cut_off: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolytopeFace {
    /// Every plane that it lies on, constraints first; none where the frame cuts the region off.
    pub planes: Vec<BoundingPlane>,
    /// In order round the face.
    pub vertices: Vec<usize>,
}

/// A set of planes: the constraints from bit 0, then the three signs, then the sides of two frames.
type PlaneSet = u128;
const SIGNS: usize = MAX_POLYTOPE_CONSTRAINTS;
const FAR_FRAME: usize = SIGNS + 3;
const NEAR_FRAME: usize = FAR_FRAME + 6;

impl Polytope {
    /// The region of a three-variable model, unless it is too large to work out at once.
    pub fn of(model: &Model) -> Option<Self> {
        let mut solid = ConvexSolid::around(model)?;
        for (i, row) in model.constraints.iter().enumerate() {
            solid.cut(i, &normal(row), row.relation, &row.rhs);
        }
        solid.frame(&solid.points_to_show());
        Some(solid.into_polytope())
    }

    /// These constraints' planes, clipped by the sign restrictions. They are drawn when the region is empty.
    pub fn planes(model: &Model, constraints: &[usize]) -> Vec<Self> {
        let Some(mut framed) = ConvexSolid::around(model) else { return Vec::new() };
        let rows = || constraints.iter().map(|&i| (i, &model.constraints[i]));
        let intercepts = rows().flat_map(|(_, row)| {
            row.terms().iter().map(|(j, coefficient)| unit(*j).map(|one| one * &row.rhs / coefficient))
        });
        framed.frame(&intercepts.collect::<Vec<_>>());
        let plane = |(i, row): (usize, &Constraint)| {
            let mut solid = framed.clone();
            solid.cut(i, &normal(row), Relation::Equal, &row.rhs);
            solid.into_polytope()
        };
        rows().filter(|(_, row)| !row.terms().is_empty()).map(plane).collect()
    }

    pub fn corners(&self) -> impl Iterator<Item = &PolytopeVertex> {
        self.vertices.iter().filter(|vertex| vertex.is_corner())
    }

    pub fn is_bounded(&self) -> bool {
        self.vertices.iter().all(PolytopeVertex::is_corner)
    }

    /// 3 for a solid, 2 for a polygon, 1 for a segment, ray or line, 0 for a point.
    pub fn dimension(&self) -> usize {
        match (self.faces.len(), self.edges.len()) {
            (0, edges) => edges,
            (1, _) => 2,
            _ => 3,
        }
    }
}

impl PolytopeVertex {
    /// Whether it is a corner of the region itself, and not of the frame.
    pub fn is_corner(&self) -> bool {
        self.planes >> FAR_FRAME == 0
    }

    pub fn planes(&self) -> Vec<BoundingPlane> {
        planes_in(self.planes)
    }
}

fn planes_in(planes: PlaneSet) -> Vec<BoundingPlane> {
    let plane = |bit: usize| bit.checked_sub(SIGNS).map_or(BoundingPlane::Constraint(bit), BoundingPlane::Sign);
    (0..FAR_FRAME).filter(|bit| planes >> bit & 1 == 1).map(plane).collect()
}

fn normal(row: &Constraint) -> Point3 {
    from_fn(|j| row.coefficient(j))
}

fn unit(axis: usize) -> Point3 {
    from_fn(|j| i64::from(j == axis).into())
}

/// The bits in all of a constraint's numerators and denominators: what exact work on it costs.
pub(super) fn bits(row: &Constraint) -> usize {
    let numbers = row.terms().iter().map(|(_, coefficient)| coefficient).chain([&row.rhs]);
    numbers.map(Fraction::to_big).map(|number| (number.numer().bits() + number.denom().bits()) as usize).sum()
}

/// A bounded convex solid, stored as its vertices.
#[derive(Clone)]
struct ConvexSolid(Vec<PolytopeVertex>);

impl ConvexSolid {
    /// A box large enough to hold every corner, cut by the sign restrictions.
    fn around(model: &Model) -> Option<Self> {
        const WORD: usize = 64;
        let sizes = || model.constraints.iter().map(bits);
        let work: usize = sizes().map(|size| size.max(WORD)).sum();
        if model.variables.len() != 3 || work > MAX_POLYTOPE_CONSTRAINTS * WORD {
            return None;
        }
        // By Cramer's rule a corner's coordinate is at most a 3 × 3 determinant of the rows in integers.
        let half_width = Fraction::from(BigInt::from(64) << (3 * sizes().max().unwrap_or(0)));
        let vertex = |octant: usize| PolytopeVertex {
            point: from_fn(|j| half_width.negated_if(octant >> j & 1 == 0)),
            planes: (0..3).map(|j| 1 << (FAR_FRAME + 2 * j + (octant >> j & 1))).sum(),
        };
        let mut solid = Self((0..8).map(vertex).collect());
        for (j, variable) in model.variables.iter().enumerate() {
            match variable.sign {
                Sign::Nonnegative => solid.cut_at_zero(j, Relation::AtLeast),
                Sign::Nonpositive => solid.cut_at_zero(j, Relation::AtMost),
                Sign::Free => {}
            }
        }
        Some(solid)
    }

    fn cut_at_zero(&mut self, axis: usize, relation: Relation) {
        self.cut(SIGNS + axis, &unit(axis), relation, &Fraction::ZERO);
    }

    /// Keeps the part where `normal · x` stands in the relation to `rhs`.
    fn cut(&mut self, plane: usize, normal: &Point3, relation: Relation, rhs: &Fraction) {
        let excess: Vec<_> = self.0.iter().map(|vertex| dot(normal, &vertex.point) - rhs).collect();
        // A row such as 0 = 0 holds everywhere, and bounds nothing.
        let bit = PlaneSet::from(!normal.iter().all(Fraction::is_zero)) << plane;
        let mut kept = Vec::new();
        for (a, vertex) in self.0.iter().enumerate() {
            if relation.holds(&excess[a], &Fraction::ZERO) {
                let planes = if excess[a].is_zero() { vertex.planes | bit } else { vertex.planes };
                kept.push(PolytopeVertex { point: vertex.point.clone(), planes });
            }
            let crosses = |&b: &usize| excess[a].is_negative() && excess[b].is_positive() && self.are_adjacent(a, b);
            for b in (0..self.0.len()).filter(crosses) {
                let other = &self.0[b];
                let share = &excess[a] / (&excess[a] - &excess[b]);
                let point = from_fn(|j| &vertex.point[j] + (&other.point[j] - &vertex.point[j]) * &share);
                kept.push(PolytopeVertex { point, planes: vertex.planes & other.planes | bit });
            }
        }
        self.0 = kept;
    }

    /// Two vertices share an edge when no third lies on all the planes that both do.
    fn are_adjacent(&self, a: usize, b: usize) -> bool {
        let shared = self.0[a].planes & self.0[b].planes;
        shared.count_ones() >= 2 && self.on(shared).count() == 2
    }

    fn on(&self, planes: PlaneSet) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&k| self.0[k].planes & planes == planes)
    }

    /// The corners or, for a region that holds a whole line and so has none, those of its part in one octant.
    fn points_to_show(&self) -> Vec<Point3> {
        let mut solid = self.clone();
        for axis in 0..3 {
            if solid.0.iter().any(PolytopeVertex::is_corner) {
                break;
            }
            let reaches = solid.0.iter().any(|vertex| vertex.point[axis].is_positive());
            solid.cut_at_zero(axis, if reaches { Relation::AtLeast } else { Relation::AtMost });
        }
        solid.0.into_iter().filter(PolytopeVertex::is_corner).map(|vertex| vertex.point).collect()
    }

    /// Cuts down to a box that holds the origin and the given points, with a margin that shows unbounded directions.
    fn frame(&mut self, points_to_show: &[Point3]) {
        let origin = Fraction::ZERO;
        let along = |j: usize| points_to_show.iter().map(move |point| &point[j]);
        let low: Point3 = from_fn(|j| along(j).fold(&origin, Ord::min).clone());
        let high: Point3 = from_fn(|j| along(j).fold(&origin, Ord::max).clone());
        let spans: Point3 = from_fn(|j| &high[j] - &low[j]);
        let widest = spans.iter().max().filter(|span| span.is_positive()).cloned().unwrap_or_else(|| 2.into());
        for (j, span) in spans.iter().enumerate() {
            let margin = if span.is_zero() { &widest } else { span } * Fraction::new(1, 2);
            self.cut(NEAR_FRAME + 2 * j, &unit(j), Relation::AtLeast, &(&low[j] - &margin));
            self.cut(NEAR_FRAME + 2 * j + 1, &unit(j), Relation::AtMost, &(&high[j] + &margin));
        }
    }

    fn into_polytope(self) -> Polytope {
        let pairs = (0..self.0.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
        let edge = |ends: [usize; 2]| PolytopeEdge { ends, cut_off: self.shared(&ends) >> FAR_FRAME != 0 };
        let edges = pairs.filter(|&[a, b]| self.are_adjacent(a, b)).map(edge).collect();
        let faces = (0..NEAR_FRAME + 6).filter_map(|plane| self.face(plane)).collect();
        Polytope { vertices: self.0, edges, faces }
    }

    fn shared(&self, vertices: &[usize]) -> PlaneSet {
        vertices.iter().fold(PlaneSet::MAX, |planes, &k| planes & self.0[k].planes)
    }

    /// The polygon on a plane, unless an earlier plane has the same one.
    fn face(&self, plane: usize) -> Option<PolytopeFace> {
        let mut vertices: Vec<_> = self.on(1 << plane).collect();
        let planes = self.shared(&vertices);
        if vertices.len() < 3 || planes.trailing_zeros() as usize != plane {
            return None;
        }
        for k in 1..vertices.len() {
            let next = (k..vertices.len()).find(|&next| self.are_adjacent(vertices[k - 1], vertices[next]))?;
            vertices.swap(k, next);
        }
        Some(PolytopeFace { planes: planes_in(planes), vertices })
    }
}
