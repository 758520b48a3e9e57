//! Looks for a first integer point by rounding the root's, so that even a search that stops early may have one.

use crate::model::Model;
use crate::number::Fraction;

/// The best of rounding every integer variable down, up, and to the nearest, if any of them is feasible.
pub fn rounded_point(model: &Model, point: &[Fraction]) -> Option<Vec<Fraction>> {
    let roundings: [fn(&Fraction) -> Fraction; 3] =
        [Fraction::floor, Fraction::ceil, |value| (value + Fraction::new(1, 2)).floor()];
    let rounded = roundings.into_iter().map(|round| {
        let mut point = point.to_vec();
        for j in model.integer_variables() {
            point[j] = round(&point[j]);
        }
        point
    });
    rounded.filter(|point| model.is_feasible(point)).min_by_key(|point| model.objective_at(point))
}
