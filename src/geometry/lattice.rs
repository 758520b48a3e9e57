//! The integer points of a region in the plane, their hull, and the roundings of a point.

use super::{Plane, Point, Region};
use crate::model::Model;
use crate::number::Fraction;

/// The hull is found line by line, and no further than this.
const MAX_LINES: usize = 600;

impl Plane {
    /// `None` unless the model has just two variables, so that the picture shows all that must be whole.
    pub fn of_integer_model(model: &Model) -> Option<Self> {
        (model.variables.len() == 2).then(|| Self::of(model))?
    }

    /// For each axis, whether its variable must be whole.
    pub fn integer_axes(&self) -> [bool; 2] {
        [0, 1].map(|axis| self.typed.variables[self.form.kept[axis]].is_integer)
    }

    /// The points that rounding each integer variable down or up gives.
    pub fn roundings(&self, point: &Point) -> Vec<Point> {
        let [across, up] = [0, 1].map(|axis| {
            let value = &point[axis];
            let is_rounded = self.integer_axes()[axis] && !value.is_integer();
            if is_rounded { vec![value.floor(), value.ceil()] } else { vec![value.clone()] }
        });
        across.iter().flat_map(|x| up.iter().map(move |y| [x.clone(), y.clone()])).collect()
    }

    /// The corners, anticlockwise, of the hull of the integer points no further than `reach` from the region's corners.
    ///
    /// `None` if that would take too long. It is the whole hull for a bounded region.
    pub fn integer_hull(&self, reach: &Fraction) -> Option<Vec<Point>> {
        let axis = self.integer_axes().iter().position(|&is_integer| is_integer)?;
        let reach = if self.region.is_bounded() { &Fraction::ZERO } else { reach };
        let limits = |axis: usize| {
            let values = || self.region.corners.iter().map(|corner| &corner.point[axis]);
            Some([values().min()? - reach, values().max()? + reach])
        };
        let ([first, last], across) = (limits(axis)?, limits(1 - axis)?);
        if &last - &first > Fraction::from(MAX_LINES as i64) {
            return None;
        }
        let lines = std::iter::successors(Some(first.ceil()), |value| Some(value + Fraction::ONE));
        let mut points = Vec::new();
        for value in lines.take_while(|value| *value <= last) {
            let Some([mut low, mut high]) = self.region.section(axis, &value, across.clone()) else { continue };
            if self.integer_axes()[1 - axis] {
                (low, high) = (low.ceil(), high.floor());
            }
            if low <= high {
                points.extend([low, high].map(|other| on_axis(axis, value.clone(), other)));
            }
        }
        Some(convex_hull(points))
    }
}

impl Region {
    /// The least and greatest value of the other variable, within these limits, where this one has this value.
    pub fn section(&self, axis: usize, value: &Fraction, [mut low, mut high]: [Fraction; 2]) -> Option<[Fraction; 2]> {
        for boundary in &self.boundaries {
            let (rate, room) =
                (&boundary.line.normal[1 - axis], &boundary.line.rhs - &boundary.line.normal[axis] * value);
            if rate.is_zero() {
                if room.is_negative() || (boundary.is_equality && !room.is_zero()) {
                    return None;
                }
                continue;
            }
            let limit = room / rate;
            if rate.is_positive() || boundary.is_equality {
                high = high.min(limit.clone());
            }
            if rate.is_negative() || boundary.is_equality {
                low = low.max(limit);
            }
        }
        (low <= high).then_some([low, high])
    }
}

/// The point with `value` on this axis and `other` on the other.
pub fn on_axis<T>(axis: usize, value: T, other: T) -> [T; 2] {
    if axis == 0 { [value, other] } else { [other, value] }
}

/// Andrew's monotone chain.
fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort();
    points.dedup();
    if points.len() <= 2 {
        return points;
    }
    let turns_left =
        |a: &Point, b: &Point, c: &Point| (&b[0] - &a[0]) * (&c[1] - &a[1]) > (&b[1] - &a[1]) * (&c[0] - &a[0]);
    let half = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: Vec<Point> = Vec::new();
        for point in points {
            while matches!(&chain[..], [.., a, b] if !turns_left(a, b, point)) {
                chain.pop();
            }
            chain.push(point.clone());
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}
