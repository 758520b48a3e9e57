//! The feasible region of two variables: a polygon, open or closed, part of a line, a point or nothing.

use super::line::lowest_terms;
use super::{Boundary, Edge, Point, Restriction};
use crate::model::Model;
use crate::number::Fraction;

/// Finding a region takes quadratic time, and more lines than this would hide it anyway.
pub const MAX_DRAWN_CONSTRAINTS: usize = 100;
/// The limit when some numerator or denominator has more than nine digits.
const MAX_DRAWN_LONG_CONSTRAINTS: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Region {
    pub boundaries: Vec<Boundary>,
    /// Anticlockwise, from the lowest corner or from an open end.
    pub corners: Vec<Corner>,
    /// The feasible part of each boundary that touches the region.
    pub edges: Vec<Edge>,
    is_empty: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Corner {
    /// `A` to `Z`, then `A2` to `Z2`, and so on.
    pub letter: String,
    pub point: Point,
    /// Every restriction whose line passes through it: more than two at a degenerate corner.
    pub binding: Vec<Restriction>,
}

impl Region {
    /// `None` unless the model has two variables and is small enough to draw.
    pub fn of(model: &Model) -> Option<Self> {
        let is_short = |value: &Fraction| value.small().is_some_and(|(n, d)| n.abs().max(d) < 1_000_000_000);
        let mut numbers = model.constraints.iter().flat_map(|row| row.terms().iter().map(|(_, a)| a).chain([&row.rhs]));
        let most = if numbers.all(is_short) { MAX_DRAWN_CONSTRAINTS } else { MAX_DRAWN_LONG_CONSTRAINTS };
        (model.variables.len() == 2 && model.constraints.len() <= most).then(|| Self::within(Boundary::all_of(model)))
    }

    pub fn within(boundaries: Vec<Boundary>) -> Self {
        let lines = || boundaries.iter().filter(|boundary| !boundary.line.has_zero_normal());
        let edges: Vec<Edge> = lines().filter_map(|boundary| boundary.edge_within(&boundaries)).collect();
        // A region that is neither empty nor the whole plane has a point on some boundary.
        let is_empty = edges.is_empty()
            && (lines().next().is_some() || !boundaries.iter().all(|boundary| boundary.allows(&Point::default())));
        let corner = |(k, point): (usize, Point)| Corner {
            letter: letter(k),
            binding: edges.iter().filter(|e| e.line.excess(&point).is_zero()).map(|e| e.restriction).collect(),
            point,
        };
        let corners = anticlockwise(&edges).into_iter().enumerate().map(corner).collect();
        Self { boundaries, corners, edges, is_empty }
    }

    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// Whether it is a point or a part of one line.
    pub fn is_flat(&self) -> bool {
        let are_opposite = |a: &Edge, b: &Edge| {
            a.line.is_parallel_to(&b.line)
                && a.line.excess(&b.any_point()).is_zero()
                && lowest_terms(a.line.normal.clone()) != lowest_terms(b.line.normal.clone())
        };
        let is_on_equality = self.edges.iter().any(|edge| self.boundary(edge.restriction).is_equality);
        let is_point = !self.edges.is_empty() && self.edges.iter().all(Edge::is_point);
        let has_opposite_side = |first: &Edge| self.sides().any(|other| are_opposite(first, other));
        is_on_equality || is_point || self.sides().next().is_some_and(has_opposite_side)
    }

    /// The edges that are more than a point.
    pub fn sides(&self) -> impl Iterator<Item = &Edge> {
        self.edges.iter().filter(|edge| !edge.is_point())
    }

    /// Directions in which it is unbounded. Every other is a nonnegative combination of these.
    pub fn open_directions(&self) -> Vec<Point> {
        if self.is_empty {
            return Vec::new();
        }
        let mut directions: Vec<Point> = self.edges.iter().flat_map(Edge::open_directions).collect();
        if self.corners.is_empty() {
            directions.extend([[1, 0], [0, 1], [-1, 0], [0, -1]].map(|axis: [i64; 2]| axis.map(Fraction::from)));
        }
        let mut open = Vec::new();
        for direction in directions {
            if !open.contains(&direction) && self.boundaries.iter().all(|side| side.allows_direction(&direction)) {
                open.push(direction);
            }
        }
        open
    }

    pub fn is_bounded(&self) -> bool {
        self.open_directions().is_empty()
    }

    pub fn corner_at(&self, point: &[Fraction]) -> Option<&Corner> {
        self.corners.iter().find(|corner| corner.point == point)
    }

    /// # Panics
    /// If the restriction is not one of this region's.
    pub fn boundary(&self, restriction: Restriction) -> &Boundary {
        self.boundaries.iter().find(|b| b.restriction == restriction).expect("a restriction of this region")
    }

    pub fn broken_at(&self, point: &[Fraction]) -> Vec<Restriction> {
        self.boundaries.iter().filter(|boundary| !boundary.allows(point)).map(|boundary| boundary.restriction).collect()
    }

    /// Constraints that can all be dropped without changing the region. Of two alike, the later is dropped.
    pub fn redundant(&self) -> Vec<usize> {
        if self.is_empty {
            return Vec::new();
        }
        let irredundant = if self.is_flat() { self.irredundant_when_flat() } else { self.one_for_each_side() };
        self.constraints().filter(|&i| !irredundant.contains(&Restriction::Constraint(i))).collect()
    }

    fn one_for_each_side(&self) -> Vec<Restriction> {
        let (signs, rows): (Vec<&Edge>, Vec<&Edge>) =
            self.sides().partition(|edge| matches!(edge.restriction, Restriction::Sign(_)));
        let mut irredundant: Vec<&Edge> = Vec::new();
        for edge in signs.into_iter().chain(rows) {
            let is_same_line =
                |kept: &&Edge| kept.line.is_parallel_to(&edge.line) && kept.line.excess(&edge.any_point()).is_zero();
            if !irredundant.iter().any(is_same_line) {
                irredundant.push(edge);
            }
        }
        irredundant.into_iter().map(|edge| edge.restriction).collect()
    }

    /// A flat region's restrictions may each touch it in one point only, so each is tested by dropping it.
    fn irredundant_when_flat(&self) -> Vec<Restriction> {
        let touching = self.edges.iter().map(|edge| self.boundary(edge.restriction).clone()).collect();
        let points = |region: &Self| region.corners.iter().map(|corner| corner.point.clone()).collect::<Vec<_>>();
        irredundant(touching, |trial| {
            trial.is_flat()
                && points(trial) == points(self)
                && trial.open_directions().iter().all(|ray| self.boundaries.iter().all(|b| b.allows_direction(ray)))
        })
    }

    /// An irreducible infeasible set of restrictions. Empty if the region is feasible.
    pub fn conflict(&self) -> Vec<Restriction> {
        if self.is_empty { self.conflict_of(irredundant(self.boundaries.clone(), Self::is_empty)) } else { Vec::new() }
    }

    /// These constraints, with the sign restrictions that are needed to make them infeasible.
    pub fn conflict_of(&self, mut restrictions: Vec<Restriction>) -> Vec<Restriction> {
        let signs = self.boundaries[self.constraints().count()..].iter().map(|boundary| boundary.restriction);
        restrictions.retain(|restriction| matches!(restriction, Restriction::Constraint(_)));
        restrictions.extend(signs.clone());
        for sign in signs {
            let others = restrictions.iter().filter(|&&other| other != sign).map(|&other| self.boundary(other).clone());
            if Self::within(others.collect()).is_empty {
                restrictions.retain(|restriction| *restriction != sign);
            }
        }
        restrictions
    }

    /// Whether it has so many lines that a picture should draw most of them faintly.
    pub fn is_crowded(&self) -> bool {
        self.constraints().count() > 8
    }

    fn constraints(&self) -> impl Iterator<Item = usize> {
        0..self.boundaries.iter().filter(|boundary| matches!(boundary.restriction, Restriction::Constraint(_))).count()
    }
}

/// Drops, last first, every constraint without which the region still passes the test.
fn irredundant(mut boundaries: Vec<Boundary>, passes: impl Fn(&Region) -> bool) -> Vec<Restriction> {
    // Duplicates go first, or dropping a block could remove the original and keep its duplicate.
    for k in (0..boundaries.len()).rev() {
        let is_repeat = boundaries[..k].iter().any(|earlier| earlier.allows_the_same_as(&boundaries[k]));
        if is_repeat && matches!(boundaries[k].restriction, Restriction::Constraint(_)) {
            boundaries.remove(k);
        }
    }
    // Whole blocks are tried before single constraints, so that a long list costs few trials.
    let mut block = boundaries.len().next_power_of_two();
    while block > 0 {
        let mut end =
            boundaries.iter().filter(|boundary| matches!(boundary.restriction, Restriction::Constraint(_))).count();
        while end > 0 {
            let start = end.saturating_sub(block);
            let trial = Region::within([&boundaries[..start], &boundaries[end..]].concat());
            if passes(&trial) {
                boundaries = trial.boundaries;
            }
            end = start;
        }
        block /= 2;
    }
    boundaries.iter().map(|boundary| boundary.restriction).collect()
}

/// The ends of the edges, each once, in order round the region.
fn anticlockwise(edges: &[Edge]) -> Vec<Point> {
    let y_then_x = |point: &&Point| (point[1].clone(), point[0].clone());
    let open_end = edges.iter().filter(|edge| edge.from.is_none()).find_map(|edge| edge.to.as_ref());
    let mut next = open_end.or_else(|| edges.iter().flat_map(Edge::ends).min_by_key(y_then_x));
    let mut points: Vec<Point> = Vec::new();
    while let Some(point) = next {
        points.push(point.clone());
        // The one edge of a segment may run either way, so an edge is followed backwards if none leads on.
        let onward = edges.iter().filter(|edge| edge.from.as_ref() == Some(point)).flat_map(|edge| &edge.to);
        let back = edges.iter().filter(|edge| edge.to.as_ref() == Some(point)).flat_map(|edge| &edge.from);
        next = onward.chain(back).find(|end| !points.contains(end));
    }
    points
}

fn letter(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26 + 1) }
}
