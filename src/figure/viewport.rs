//! The map between a scene's coordinates and pixels, and the round numbers that go with its scale.

use crate::geometry::{HalfPlane, Point, Window, Xy};
use crate::number::Fraction;

/// Pixels count from the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub window: Window,
    /// Where the window lies in the drawing.
    pub frame: Window,
}

/// One, two or five times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GridStep {
    digit: i64,
    exponent: i32,
}

impl Viewport {
    /// Widens the window until a unit has one length on both axes. A side that ends at zero stays there.
    pub fn with_equal_scales(mut self, keep_zero: bool) -> Self {
        let unit = self.unit(0).max(self.unit(1));
        for k in 0..2 {
            let extra = unit * self.frame.span(k) - self.window.span(k);
            let before = if keep_zero && self.window.min[k] == 0.0 { 0.0 } else { extra / 2.0 };
            self.window.min[k] -= before;
            self.window.max[k] += extra - before;
        }
        self
    }

    /// How much of an axis one pixel covers.
    pub fn unit(&self, axis: usize) -> f64 {
        self.window.span(axis) / self.frame.span(axis)
    }

    /// The result is clamped, so that a distant point is still finite.
    pub fn to_pixel(&self, [x, y]: Xy) -> Xy {
        let (across, up) = ((x - self.window.min[0]) / self.unit(0), (y - self.window.min[1]) / self.unit(1));
        [self.frame.min[0] + across, self.frame.max[1] - up].map(|pixel| pixel.clamp(-1e12, 1e12))
    }

    pub fn to_scene(&self, [x, y]: Xy) -> Xy {
        let (across, up) = (x - self.frame.min[0], self.frame.max[1] - y);
        [self.window.min[0] + across * self.unit(0), self.window.min[1] + up * self.unit(1)]
    }

    /// The same half-plane in pixels, with a normal of length 1.
    pub fn half_plane_in_pixels(&self, half_plane: &HalfPlane) -> HalfPlane {
        let normal = [half_plane.normal[0] * self.unit(0), -half_plane.normal[1] * self.unit(1)];
        let length = normal[0].hypot(normal[1]);
        HalfPlane { normal: normal.map(|a| a / length), value: -half_plane.excess(self.to_scene([0.0; 2])) / length }
    }

    /// The smallest round step along an axis that is at least this many pixels long.
    pub fn step(&self, axis: usize, pixels: f64) -> GridStep {
        GridStep::at_least(self.unit(axis) * pixels)
    }

    /// The nearest point of a round grid whose lines are at least this many pixels apart.
    pub fn snap(&self, at: Xy, pixels: f64) -> Point {
        [0, 1].map(|k| self.step(k, pixels).nearest(at[k]))
    }
}

impl GridStep {
    pub fn at_least(least: f64) -> Self {
        let exponent = (least.log10().floor() as i32).clamp(-310, 310);
        let steps = [1, 2, 5].map(|digit| Self { digit, exponent });
        steps.into_iter().find(|step| step.length() >= least).unwrap_or(Self { digit: 1, exponent: exponent + 1 })
    }

    pub fn length(self) -> f64 {
        self.digit as f64 * 10_f64.powi(self.exponent)
    }

    pub fn times(self, count: i64) -> Fraction {
        Fraction::from(count.saturating_mul(self.digit)) * Fraction::power_of_ten(self.exponent)
    }

    pub fn nearest(self, value: f64) -> Fraction {
        self.times((value / self.length()).round() as i64)
    }
}

pub(crate) fn distance(a: Xy, b: Xy) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// `from + length · direction`.
pub(crate) fn step_from(from: Xy, direction: Xy, length: f64) -> Xy {
    [0, 1].map(|k| from[k] + direction[k] * length)
}

/// The direction of length 1 from one point to another.
pub(crate) fn heading([a, b]: [Xy; 2]) -> Xy {
    [0, 1].map(|k| (b[k] - a[k]) / distance(a, b))
}

pub(crate) fn between([a, b]: [Xy; 2], share: f64) -> Xy {
    [0, 1].map(|k| a[k] + (b[k] - a[k]) * share)
}
