//! The region of a model with one variable: an interval of the number line.

use crate::model::{Constraint, Model, Range, Relation, Sign};
use crate::number::Fraction;

/// The values that one constraint allows, if any.
pub fn allowed_by(row: &Constraint) -> Option<Range> {
    let coefficient = row.coefficient(0);
    if coefficient.is_zero() {
        return row.relation.holds(&coefficient, &row.rhs).then(Range::default);
    }
    let relation = if coefficient.is_negative() { row.relation.flipped() } else { row.relation };
    let end = |open: Relation| (relation != open).then(|| &row.rhs / &coefficient);
    Some(Range { low: end(Relation::AtMost), high: end(Relation::AtLeast) })
}

/// The values that the whole model allows, if any.
pub fn interval(model: &Model) -> Option<Range> {
    let zero_if = |sign: Sign| (model.variables[0].sign == sign).then_some(Fraction::ZERO);
    let mut low = zero_if(Sign::Nonnegative);
    let mut high = zero_if(Sign::Nonpositive);
    for row in &model.constraints {
        let allowed = allowed_by(row)?;
        low = low.max(allowed.low);
        high = high.into_iter().chain(allowed.high).min();
    }
    let is_empty = matches!((&low, &high), (Some(low), Some(high)) if low > high);
    if is_empty { None } else { Some(Range { low, high }) }
}
