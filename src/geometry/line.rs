//! Lines in the plane, and the part of each that lies in a region.

use super::{HalfPlane, xy};
use crate::model::{Model, Relation, Sign};
use crate::number::{Fraction, dot};

/// A point or a direction.
pub type Point = [Fraction; 2];

/// The points with `normal · x = rhs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub normal: Point,
    pub rhs: Fraction,
}

/// The constraint or sign restriction that a line comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Restriction {
    Constraint(usize),
    /// A variable's sign restriction.
    Sign(usize),
}

/// A restriction as a half-plane `normal · x ≤ rhs`, or as its line alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Boundary {
    pub restriction: Restriction,
    pub line: Line,
    pub is_equality: bool,
}

/// A part of a boundary's line, with the region on its left. An end that is `None` lies at infinity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub restriction: Restriction,
    pub line: Line,
    pub from: Option<Point>,
    pub to: Option<Point>,
}

impl Line {
    /// A constraint's line as typed, in a model of two variables.
    pub fn of(model: &Model, constraint: usize) -> Self {
        let row = &model.constraints[constraint];
        Self { normal: [row.coefficient(0), row.coefficient(1)], rhs: row.rhs.clone() }
    }

    /// The objective's line through a point.
    pub fn objective_through(model: &Model, point: &[Fraction]) -> Self {
        let normal = [0, 1].map(|j| model.variables[j].cost.clone());
        Self { rhs: dot(&normal, point), normal }
    }

    /// Whether the left side is zero, so that there is no line.
    pub fn has_zero_normal(&self) -> bool {
        self.normal.iter().all(Fraction::is_zero)
    }

    /// By how much the left side exceeds the right at a point.
    pub fn excess(&self, point: &[Fraction]) -> Fraction {
        dot(&self.normal, point) - &self.rhs
    }

    pub fn direction(&self) -> Point {
        [-&self.normal[1], self.normal[0].clone()]
    }

    /// Where it crosses the axis of this variable.
    pub fn intercept(&self, variable: usize) -> Option<Point> {
        let mut point = Point::default();
        let coefficient = &self.normal[variable];
        if coefficient.is_zero() {
            return None;
        }
        point[variable] = &self.rhs / coefficient;
        Some(point)
    }

    pub fn any_point(&self) -> Point {
        self.intercept(0).or_else(|| self.intercept(1)).unwrap_or_default()
    }

    pub fn is_parallel_to(&self, other: &Self) -> bool {
        dot(&self.direction(), &other.normal).is_zero()
    }

    pub fn crossing(&self, other: &Self) -> Option<Point> {
        let start = self.any_point();
        let direction = self.direction();
        let rate = dot(&other.normal, &direction);
        if rate.is_zero() {
            return None;
        }
        Some(point_along(&start, &direction, &(-other.excess(&start) / rate)))
    }

    pub fn negated_if(&self, negate: bool) -> Self {
        Self { normal: self.normal.each_ref().map(|a| a.negated_if(negate)), rhs: self.rhs.negated_if(negate) }
    }

    /// In floats, scaled first so that very large or small coefficients survive.
    pub fn to_half_plane(&self) -> HalfPlane {
        let size = self.normal[0].abs().max(self.normal[1].abs());
        let size = if size.is_zero() { Fraction::ONE } else { size };
        HalfPlane { normal: xy(&self.normal.each_ref().map(|a| a / &size)), value: (&self.rhs / size).to_f64() }
    }
}

impl Boundary {
    /// A model's constraints in order, then its sign restrictions.
    pub fn all_of(model: &Model) -> Vec<Self> {
        let rows = model.constraints.iter().enumerate().map(|(i, row)| Self {
            restriction: Restriction::Constraint(i),
            line: Line::of(model, i).negated_if(row.relation == Relation::AtLeast),
            is_equality: row.relation == Relation::Equal,
        });
        let signs = (0..2).filter(|&j| model.variables[j].sign != Sign::Free).map(|j| {
            let mut normal = Point::default();
            normal[j] = Fraction::ONE.negated_if(model.variables[j].sign == Sign::Nonnegative);
            Self { restriction: Restriction::Sign(j), line: Line { normal, rhs: Fraction::ZERO }, is_equality: false }
        });
        rows.chain(signs).collect()
    }

    pub fn allows(&self, point: &[Fraction]) -> bool {
        self.allows_excess(&self.line.excess(point))
    }

    /// Whether a feasible point stays feasible however far it moves in this direction.
    pub fn allows_direction(&self, direction: &Point) -> bool {
        self.allows_excess(&dot(&self.line.normal, direction))
    }

    pub(super) fn allows_the_same_as(&self, other: &Self) -> bool {
        let facing = dot(&self.line.normal, &other.line.normal);
        let is_same_side = facing.is_positive() || (facing.is_negative() && self.is_equality);
        let is_same_line =
            || self.line.is_parallel_to(&other.line) && self.line.excess(&other.line.any_point()).is_zero();
        self.is_equality == other.is_equality && is_same_side && is_same_line()
    }

    fn allows_excess(&self, excess: &Fraction) -> bool {
        excess.is_zero() || (excess.is_negative() && !self.is_equality)
    }

    /// The part of this line that all the boundaries allow, which may be a single point.
    pub(super) fn edge_within(&self, all: &[Self]) -> Option<Edge> {
        let start = self.line.any_point();
        let direction = self.line.direction();
        let mut low = None::<Fraction>;
        let mut high = None::<Fraction>;
        for other in all {
            let excess = other.line.excess(&start);
            let rate = dot(&other.line.normal, &direction);
            if rate.is_zero() {
                if other.allows_excess(&excess) {
                    continue;
                }
                return None;
            }
            let crossing = -excess / &rate;
            if (other.is_equality || rate.is_negative()) && low.as_ref().is_none_or(|low| crossing > *low) {
                low = Some(crossing.clone());
            }
            if (other.is_equality || rate.is_positive()) && high.as_ref().is_none_or(|high| crossing < *high) {
                high = Some(crossing);
            }
            if low.as_ref().zip(high.as_ref()).is_some_and(|(low, high)| low > high) {
                return None;
            }
        }
        let at = |t: Fraction| point_along(&start, &direction, &t);
        Some(Edge { restriction: self.restriction, line: self.line.clone(), from: low.map(at), to: high.map(at) })
    }
}

impl Edge {
    pub fn is_point(&self) -> bool {
        self.from.is_some() && self.from == self.to
    }

    pub fn ends(&self) -> impl Iterator<Item = &Point> {
        self.from.iter().chain(&self.to)
    }

    pub fn any_point(&self) -> Point {
        self.ends().next().cloned().unwrap_or_else(|| self.line.any_point())
    }

    /// The directions in which it is unbounded, with no common factor.
    pub fn open_directions(&self) -> impl Iterator<Item = Point> {
        let forwards = self.to.is_none().then(|| self.line.direction());
        let backwards = self.from.is_none().then(|| self.line.direction().map(|step| -step));
        forwards.into_iter().chain(backwards).map(lowest_terms)
    }
}

/// `from + distance · direction`.
pub fn point_along(from: &Point, direction: &Point, distance: &Fraction) -> Point {
    [0, 1].map(|k| &from[k] + distance * &direction[k])
}

/// The same direction in whole numbers with no common factor.
pub fn lowest_terms([x, y]: Point) -> Point {
    let unit = |value: &Fraction| Fraction::from(value.sign() as i64);
    if x.is_zero() || y.is_zero() {
        return [unit(&x), unit(&y)];
    }
    let (rise, run) = (&y / &x).abs().to_big().into_raw();
    [unit(&x) * Fraction::from(run), unit(&y) * Fraction::from(rise)]
}
