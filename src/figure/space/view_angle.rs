//! Where a solid is seen from.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::Xy;

pub(crate) type Xyz = [f64; 3];

/// Angles in radians. At 0 and 0 the first axis points at the reader, the second right and the third up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ViewAngle {
    /// About the third axis.
    pub yaw: f64,
    /// Above the plane of the first two.
    pub pitch: f64,
}

impl ViewAngle {
    pub(crate) fn degrees(yaw: i32, pitch: i32) -> Self {
        Self { yaw: f64::from(yaw).to_radians(), pitch: f64::from(pitch).to_radians() }
    }

    /// The view once the near side of the solid has been pulled right and down by these angles.
    pub fn dragged(self, [right, down]: Xy) -> Self {
        Self { yaw: self.yaw - right, pitch: (self.pitch + down).clamp(-FRAC_PI_2, FRAC_PI_2) }
    }

    pub(crate) fn towards_viewer(self) -> Xyz {
        [self.yaw.cos() * self.pitch.cos(), self.yaw.sin() * self.pitch.cos(), self.pitch.sin()]
    }

    /// Parallel projection, which keeps straight lines straight and parallel edges parallel.
    pub(crate) fn project(self, point: Xyz) -> Xy {
        let right = [-self.yaw.sin(), self.yaw.cos(), 0.0];
        [dot(point, right), dot(point, cross(self.towards_viewer(), right))]
    }

    pub(crate) fn describe(self) -> String {
        let yaw = (self.yaw.to_degrees().round() as i64).rem_euclid(360);
        format!("Turned {yaw}° and tilted {}°.", self.pitch.to_degrees().round() as i64)
    }
}

pub(crate) fn dot(a: Xyz, b: Xyz) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(crate) fn cross(a: Xyz, b: Xyz) -> Xyz {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub(crate) fn vector_between(from: Xyz, to: Xyz) -> Xyz {
    [0, 1, 2].map(|k| to[k] - from[k])
}

pub(crate) fn length(a: Xyz) -> f64 {
    dot(a, a).sqrt()
}

pub(crate) fn mean(points: &[Xyz]) -> Xyz {
    [0, 1, 2].map(|k| points.iter().map(|point| point[k]).sum::<f64>() / points.len() as f64)
}

/// Nearly the smallest ball that contains the points, found by stepping towards the farthest one.
pub(crate) fn ball_around(points: &[Xyz]) -> (Xyz, f64) {
    let farthest = |centre: Xyz| {
        points
            .iter()
            .map(|&point| vector_between(centre, point))
            .max_by(|a, b| length(*a).total_cmp(&length(*b)))
            .unwrap_or_default()
    };
    let step = |centre: Xyz, k: i32| {
        let towards = farthest(centre);
        [0, 1, 2].map(|j| centre[j] + towards[j] / f64::from(k))
    };
    let centre = (2..40).fold(mean(points), step);
    (centre, length(farthest(centre)))
}
