//! The part of the plane that is shown, and shapes cut to it. Floats, for drawing only.

use super::{Region, Restriction};
use crate::number::Fraction;

pub type Xy = [f64; 2];

/// The first two coordinates of an exact point.
pub fn xy(point: &[Fraction]) -> Xy {
    [point[0].to_f64(), point[1].to_f64()]
}

/// The line `normal · x = value`, or the half-plane `normal · x ≤ value`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HalfPlane {
    pub normal: Xy,
    pub value: f64,
}

/// A rectangle with `min < max` on both axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub min: Xy,
    pub max: Xy,
}

impl HalfPlane {
    pub fn excess(&self, [x, y]: Xy) -> f64 {
        self.normal[0] * x + self.normal[1] * y - self.value
    }

    /// The same line with its other side.
    pub fn flipped(self) -> Self {
        Self { normal: self.normal.map(|a| -a), value: -self.value }
    }

    /// The part of a convex polygon on the allowed side.
    fn cut(&self, polygon: &[Xy]) -> Vec<Xy> {
        let mut kept = Vec::new();
        for (k, &a) in polygon.iter().enumerate() {
            if self.excess(a) <= 0.0 {
                kept.push(a);
            }
            kept.extend(self.crossing(a, polygon[(k + 1) % polygon.len()]));
        }
        kept
    }

    /// The part of a segment on the allowed side.
    pub fn cut_segment(&self, [a, b]: [Xy; 2]) -> Option<[Xy; 2]> {
        match (self.excess(a) <= 0.0, self.excess(b) <= 0.0) {
            (true, true) => Some([a, b]),
            (true, false) => Some([a, self.crossing(a, b)?]),
            (false, true) => Some([self.crossing(b, a)?, b]),
            (false, false) => None,
        }
    }

    fn crossing(&self, a: Xy, b: Xy) -> Option<Xy> {
        let here = self.excess(a);
        let there = self.excess(b);
        ((here <= 0.0) != (there <= 0.0)).then(|| [0, 1].map(|k| a[k] + (b[k] - a[k]) * (here / (here - there))))
    }
}

impl Default for Window {
    fn default() -> Self {
        Self { min: [0.0; 2], max: [1.0; 2] }
    }
}

impl Window {
    /// Beyond this, differences of coordinates would overflow.
    const FARTHEST: f64 = 1e305;

    /// Holds the points with a margin, except on a side that ends at zero: the axis is its frame.
    pub fn around(points: impl IntoIterator<Item = Xy>) -> Self {
        let Some(Self { mut min, mut max }) = Self::bounds(points) else { return Self::default() };
        for k in 0..2 {
            let size = min[k].abs().max(max[k].abs());
            let span = max[k] - min[k];
            let margin = if span > size * 1e-9 {
                span * 0.1
            } else if size > 0.0 {
                size * 0.5
            } else {
                1.0
            };
            if min[k] != 0.0 {
                min[k] -= margin;
            }
            max[k] += margin;
        }
        Self { min, max }
    }

    fn bounds(points: impl IntoIterator<Item = Xy>) -> Option<Self> {
        let drawable = points.into_iter().filter(|point| point.iter().all(|value| value.abs() < Self::FARTHEST));
        drawable.map(|point| Self { min: point, max: point }).reduce(|a, b| Self {
            min: [0, 1].map(|k| a.min[k].min(b.min[k])),
            max: [0, 1].map(|k| a.max[k].max(b.max[k])),
        })
    }

    /// The point that must be in view: the origin or, on an axis where the region is small and far away, its low end.
    pub fn anchor(region: &Region) -> Xy {
        let Some(extent) = Self::bounds(region.corners.iter().map(|corner| xy(&corner.point))) else {
            return [0.0; 2];
        };
        let is_far_from_origin = |k: usize| extent.span(k) > 0.0 && extent.min[k].abs() > 15.0 * extent.span(k);
        [0, 1].map(|k| if is_far_from_origin(k) { extent.min[k] } else { 0.0 })
    }

    /// Shows a region with its [anchor](Self::anchor) and the points asked for, and the intercepts that are not far off.
    pub fn fitting(region: &Region, also: &[Xy]) -> Self {
        let rows =
            region.boundaries.iter().filter(|boundary| matches!(boundary.restriction, Restriction::Constraint(_)));
        let intercepts = rows
            .flat_map(|row| [row.line.intercept(0), row.line.intercept(1)])
            .flatten()
            .filter(|point| {
                region.is_empty() || !region.broken_at(point).iter().any(|l| matches!(l, Restriction::Sign(_)))
            })
            .map(|point| xy(&point));
        let corners: Vec<Xy> = region.corners.iter().map(|corner| xy(&corner.point)).collect();
        let anchor = Self::anchor(region);
        let mut points = [&corners, also, &[anchor]].concat();
        let extent = Self::bounds(points.clone()).unwrap_or_default();
        let reach = if region.is_crowded() { 1.3 } else { 3.0 };
        let is_near =
            |point: &Xy, k: usize| extent.span(k) == 0.0 || (point[k] - anchor[k]).abs() <= reach * extent.span(k);
        points.extend(intercepts.filter(|point| corners.is_empty() || (0..2).all(|k| is_near(point, k))));

        let known = Self::bounds(points.clone()).unwrap_or_default();
        let fallback = Some(known.span(0).max(known.span(1))).filter(|span| *span > 0.0).unwrap_or(4.0);
        let spans = [0, 1].map(|k| if known.span(k) > 0.0 { known.span(k) } else { fallback });
        for k in (0..2).filter(|&k| known.span(k) == 0.0) {
            points.push(if k == 0 { [spans[0] / 2.0, anchor[1]] } else { [anchor[0], spans[1] / 2.0] });
        }
        // Show enough of each unbounded edge to make clear that it does not end.
        for edge in &region.edges {
            for direction in edge.open_directions().map(|direction| xy(&direction)) {
                let reach = 0.7 / (direction[0] / spans[0]).abs().max((direction[1] / spans[1]).abs());
                let from = xy(&edge.any_point());
                points.push([0, 1].map(|k| from[k] + reach * direction[k]));
            }
        }
        let mut window = Self::around(points);
        // Show a little of each side of zero that the sign restriction allows.
        for k in (0..2).filter(|&k| anchor[k] == 0.0) {
            let sign = region.boundaries.iter().find(|boundary| boundary.restriction == Restriction::Sign(k));
            let allows = |positive: bool| sign.is_none_or(|sign| sign.line.normal[k].is_negative() == positive);
            if allows(false) {
                window.min[k] = window.min[k].min(-0.2 * window.max[k]);
            }
            if allows(true) {
                window.max[k] = window.max[k].max(-window.min[k] * if sign.is_some() { 0.7 } else { 0.2 });
            }
        }
        window
    }

    pub fn span(&self, axis: usize) -> f64 {
        self.max[axis] - self.min[axis]
    }

    pub fn centre(&self) -> Xy {
        [0, 1].map(|k| self.min[k] + self.span(k) / 2.0)
    }

    pub fn contains(&self, point: Xy) -> bool {
        (0..2).all(|k| self.min[k] <= point[k] && point[k] <= self.max[k])
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self { min: self.min.map(|low| low - margin), max: self.max.map(|high| high + margin) }
    }

    pub fn shifted(&self, by: Xy) -> Self {
        self.or_unchanged(Self { min: [0, 1].map(|k| self.min[k] + by[k]), max: [0, 1].map(|k| self.max[k] + by[k]) })
    }

    /// `factor` times as wide and high, with the point `about` staying where it is.
    pub fn scaled(&self, factor: f64, about: Xy) -> Self {
        let scale = |corner: Xy| [0, 1].map(|k| about[k] + (corner[k] - about[k]) * factor);
        self.or_unchanged(Self { min: scale(self.min), max: scale(self.max) })
    }

    /// `next`, unless it is too large or too small for floats to resolve.
    fn or_unchanged(&self, next: Self) -> Self {
        let size = |k: usize| next.min[k].abs().max(next.max[k].abs());
        let is_resolvable = |k| size(k) < Self::FARTHEST && next.span(k) > (size(k) * 1e-10).max(1.0 / Self::FARTHEST);
        if (0..2).all(is_resolvable) { next } else { *self }
    }

    fn outline(&self) -> [Xy; 4] {
        [self.min, [self.max[0], self.min[1]], self.max, [self.min[0], self.max[1]]]
    }

    fn sides(&self) -> [HalfPlane; 4] {
        [([-1.0, 0.0], -self.min[0]), ([1.0, 0.0], self.max[0]), ([0.0, -1.0], -self.min[1]), ([0.0, 1.0], self.max[1])]
            .map(|(normal, value)| HalfPlane { normal, value })
    }

    /// The part in view that all the half-planes allow.
    pub fn clip_area(&self, half_planes: &[HalfPlane]) -> Vec<Xy> {
        half_planes.iter().fold(self.outline().to_vec(), |polygon, half_plane| half_plane.cut(&polygon))
    }

    pub fn clip_polygon(&self, polygon: &[Xy]) -> Vec<Xy> {
        self.sides().iter().fold(polygon.to_vec(), |polygon, side| side.cut(&polygon))
    }

    pub fn clip_line(&self, line: &HalfPlane) -> Option<[Xy; 2]> {
        let outline = self.outline();
        let mut crossings = (0..4).filter_map(|k| line.crossing(outline[k], outline[(k + 1) % 4]));
        Some([crossings.next()?, crossings.next()?])
    }

    pub fn clip_segment(&self, segment: [Xy; 2]) -> Option<[Xy; 2]> {
        self.sides().iter().try_fold(segment, |segment, side| side.cut_segment(segment))
    }
}
