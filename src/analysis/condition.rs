//! Inequalities in one unknown, Δ or t, and the intervals on which they hold.

use std::cmp::Ordering;

use crate::number::{Fraction, Polynomial, Surd};
use crate::simplex::Column;

/// The sign that one entry must keep for the tableau's proof to stay valid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableauCondition {
    pub subject: ConditionSubject,
    /// At most quadratic.
    pub value: Polynomial,
    pub required_sign: SignCondition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConditionSubject {
    /// The value of a basic variable.
    Value(Column),
    /// The z_j − c_j of a nonbasic one.
    Objective(Column),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SignCondition {
    AtLeastZero,
    AtMostZero,
    Zero,
    Positive,
    Negative,
    /// The variable is free.
    Unrestricted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Down,
    Up,
}

/// A value of Δ or t or, with `past`, that value ± ε for an arbitrarily small ε.
/// Every polynomial has a definite sign there, which is all that the pivot rules need.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParameterValue {
    pub value: Surd,
    pub past: Option<Direction>,
}

impl ParameterValue {
    pub fn at(value: impl Into<Surd>) -> Self {
        Self { value: value.into(), past: None }
    }

    /// The polynomial's sign here: that of its value or, past a root, of its first derivative that is not zero.
    pub fn sign(&self, polynomial: &Polynomial) -> Ordering {
        let sign = self.value.substitute_into(polynomial).sign();
        match self.past {
            Some(direction) if sign.is_eq() && !polynomial.is_zero() => {
                direction.orient(self.sign(&polynomial.derivative()))
            }
            _ => sign,
        }
    }
}

impl Direction {
    /// Reverses a comparison when going down, so that `Less` means "reached first".
    fn orient(self, order: Ordering) -> Ordering {
        if self == Self::Up { order } else { order.reverse() }
    }
}

impl SignCondition {
    pub fn is_met_by(self, sign: Ordering) -> bool {
        match self {
            Self::AtLeastZero => sign.is_ge(),
            Self::AtMostZero => sign.is_le(),
            Self::Zero => sign.is_eq(),
            Self::Positive => sign.is_gt(),
            Self::Negative => sign.is_lt(),
            Self::Unrestricted => true,
        }
    }

    /// The equivalent condition on the negated value.
    pub fn negated_if(self, negate: bool) -> Self {
        match self {
            Self::AtLeastZero if negate => Self::AtMostZero,
            Self::AtMostZero if negate => Self::AtLeastZero,
            Self::Positive if negate => Self::Negative,
            Self::Negative if negate => Self::Positive,
            _ => self,
        }
    }
}

impl ConditionSubject {
    pub fn column(self) -> Column {
        let (Self::Value(column) | Self::Objective(column)) = self;
        column
    }
}

impl TableauCondition {
    /// `now + rate·Δ` must have the required sign.
    pub fn linear(subject: ConditionSubject, now: &Fraction, rate: Fraction, required_sign: SignCondition) -> Self {
        Self { subject, value: Polynomial::new(vec![now.clone(), rate]), required_sign }
    }

    pub fn holds(&self, at: &ParameterValue) -> bool {
        self.required_sign.is_met_by(at.sign(&self.value))
    }

    /// Where it stops holding, going one way from a value at which it holds. `None` if it never does.
    pub fn limit(&self, from: &ParameterValue, direction: Direction) -> Option<Surd> {
        let is_ahead = |root: &Surd| match direction.orient(root.cmp(&from.value)) {
            Ordering::Equal => from.past != Some(direction),
            order => order.is_gt(),
        };
        let fails = |root: &Surd| {
            [None, Some(direction)].into_iter().any(|past| !self.holds(&ParameterValue { value: root.clone(), past }))
        };
        first_reached(Surd::roots(&self.value).into_iter().filter(|root| is_ahead(root) && fails(root)), direction)
    }
}

/// Where the first of several conditions stops holding.
pub fn validity_limit(conditions: &[TableauCondition], from: &ParameterValue, direction: Direction) -> Option<Surd> {
    first_reached(conditions.iter().filter_map(|condition| condition.limit(from, direction)), direction)
}

/// The first of these values that is met, going one way.
pub(super) fn first_reached(values: impl Iterator<Item = Surd>, direction: Direction) -> Option<Surd> {
    values.min_by(|a, b| direction.orient(a.cmp(b)))
}
