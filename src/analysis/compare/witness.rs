//! Points that show a difference, in round numbers where there are such points.

use super::inequality::as_model;
use super::work::WorkLimit;
use super::{Inequality, TooComplex};
use crate::model::Outcome;
use crate::number::{Fraction, dot};

/// A point of the region that breaks the inequality, if there is one.
pub(super) fn breaking(
    region: &[Inequality],
    broken: &Inequality,
    work: &WorkLimit,
) -> Result<Option<Vec<Fraction>>, TooComplex> {
    if broken.is_among(region) {
        return Ok(None);
    }
    let point = match work.solve(&as_model(&broken.coefficients, region))? {
        Outcome::Optimal { point, .. } => point,
        Outcome::Unbounded { point, ray } => {
            let step = (-broken.excess(&point) / dot(&broken.coefficients, &ray)).max(Fraction::ZERO);
            along(&point, &ray, &step)
        }
        Outcome::Infeasible { .. } => return Ok(None),
    };
    let is_witness = |point: &[Fraction]| !broken.holds_at(point) && region.iter().all(|row| row.holds_at(point));
    Ok(is_witness(&point).then(|| rounded(point, &is_witness)))
}

/// A point of a ray that is well past this step, so that rounding does not bring it back.
pub(super) fn along(point: &[Fraction], ray: &[Fraction], step: &Fraction) -> Vec<Fraction> {
    let longest = ray.iter().map(Fraction::abs).max().unwrap_or(Fraction::ONE);
    let step = ((step * &longest).floor() + Fraction::from(10)) / longest;
    point.iter().zip(ray).map(|(start, rate)| start + rate * &step).collect()
}

/// A nearby witness in whole numbers, or in tenths. Otherwise the point itself.
pub(super) fn rounded(point: Vec<Fraction>, is_witness: &dyn Fn(&[Fraction]) -> bool) -> Vec<Fraction> {
    /// Each coordinate may go down or up, so the number of tries doubles with each of these.
    const MAX_ROUNDED: usize = 7;
    for unit in [Fraction::ONE, Fraction::new(1, 10)] {
        let floors: Vec<Fraction> = point.iter().map(|value| (value / &unit).floor() * &unit).collect();
        let uneven: Vec<usize> = (0..point.len()).filter(|&j| floors[j] != point[j]).take(MAX_ROUNDED).collect();
        for raised in 0..1_usize << uneven.len() {
            let mut candidate = floors.clone();
            for (_, &j) in uneven.iter().enumerate().filter(|(bit, _)| raised >> bit & 1 == 1) {
                candidate[j] += &unit;
            }
            if is_witness(&candidate) {
                return candidate;
            }
        }
    }
    point
}
