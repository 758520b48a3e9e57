//! The exact projection of a region onto the plane of two of its variables.
//!
//! Maximising in a direction gives a point or a ray of the projection. Every side of the hull of those
//! found so far is tried as the next direction, until none can be pushed further out.

use super::line::lowest_terms;
use super::polytope::bits;
use super::{Boundary, Line, Point, Region, Restriction};
use crate::direct;
use crate::model::{Model, Outcome, Sense};
use crate::number::{Fraction, dot};

/// The most programs solved for one projection: about two for each of its corners.
const MAX_SOLVES: usize = 100;
/// The most constraints × variables, and the most bits in all the constraints' numbers together.
const MAX_CELLS: usize = 600;
const MAX_BITS: usize = 4_000;

/// Every pair of values that two variables take somewhere in the region, unless that is too much work.
/// Its `Restriction`s only number the sides; they are not the model's constraints.
pub fn project_region(model: &Model, axes: [usize; 2]) -> Option<Region> {
    let is_small = model.constraints.len() * model.variables.len() <= MAX_CELLS
        && model.constraints.iter().map(bits).sum::<usize>() <= MAX_BITS;
    if !is_small {
        return None;
    }
    let mut subproblem = Model { sense: Sense::Max, ..model.clone() };
    let mut hull = Hull::default();
    let mut tried = Vec::new();
    let mut sides = Vec::new();
    while let Some(normal) = hull.normals().into_iter().find(|normal| !tried.contains(normal)) {
        if tried.len() == MAX_SOLVES {
            return None;
        }
        for (j, variable) in subproblem.variables.iter_mut().enumerate() {
            variable.cost = axes.iter().position(|&axis| axis == j).map_or(Fraction::ZERO, |k| normal[k].clone());
        }
        let project = |point: &[Fraction]| axes.map(|j| point[j].clone());
        match direct::solve(&subproblem) {
            Outcome::Infeasible { .. } => {
                sides.push(Line { normal: Point::default(), rhs: -Fraction::ONE });
                break;
            }
            Outcome::Optimal { point, .. } => {
                sides.push(Line { rhs: dot(&normal, &project(&point)), normal: normal.clone() });
                hull.add(project(&point));
            }
            Outcome::Unbounded { point, ray } => {
                hull.add(project(&point));
                hull.rays.push(project(&ray));
            }
        }
        tried.push(normal);
    }
    let boundary =
        |(k, line): (usize, Line)| Boundary { restriction: Restriction::Constraint(k), line, is_equality: false };
    Some(Region::within(sides.into_iter().enumerate().map(boundary).collect()))
}

/// Points and rays that are known to lie in the projection.
#[derive(Default)]
struct Hull {
    /// In lexicographic order.
    points: Vec<Point>,
    rays: Vec<Point>,
}

impl Hull {
    fn add(&mut self, point: Point) {
        if let Err(place) = self.points.binary_search(&point) {
            self.points.insert(place, point);
        }
    }

    /// The axes, which close off a flat hull, and the outward normal of every side.
    fn normals(&self) -> Vec<Point> {
        let axes = [[1, 0], [0, 1], [-1, 0], [0, -1]].map(|axis: [i64; 2]| axis.map(Fraction::from));
        let mut sides: Vec<Point> =
            self.rays.iter().flat_map(|ray| [ray.clone(), ray.each_ref().map(|a| -a)]).collect();
        for chain in [convex_chain(self.points.iter()), convex_chain(self.points.iter().rev())] {
            sides.extend(chain.windows(2).map(|ends| between(ends[0], ends[1])));
        }
        let normals = axes.into_iter().chain(sides.into_iter().map(|side| lowest_terms(turned_clockwise(side))));
        normals.filter(|normal| self.rays.iter().all(|ray| !dot(normal, ray).is_positive())).collect()
    }
}

/// Half of the convex hull of sorted points, with the hull on its left.
fn convex_chain<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<&'a Point> {
    let mut chain: Vec<&Point> = Vec::new();
    for point in points {
        while let [.., a, b] = chain[..]
            && !dot(&turned_clockwise(between(a, b)), &between(b, point)).is_negative()
        {
            chain.pop();
        }
        chain.push(point);
    }
    chain
}

fn between(from: &Point, to: &Point) -> Point {
    [0, 1].map(|k| &to[k] - &from[k])
}

fn turned_clockwise([x, y]: Point) -> Point {
    [y, -x]
}
