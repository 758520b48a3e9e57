//! A model whose costs and right sides depend on one parameter.

use super::{Model, Range};
use crate::number::{Fraction, Polynomial};

/// The parts of a model that vary. Each polynomial is at most quadratic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Parametric {
    pub name: String,
    /// Never empty.
    pub range: Range,
    pub costs: Vec<Polynomial>,
    pub constant: Polynomial,
    pub rhs: Vec<Polynomial>,
}

impl Parametric {
    /// The value in the range that is nearest to zero: the one an ordinary solve uses.
    pub fn start(&self) -> Fraction {
        match (&self.range.low, &self.range.high) {
            (Some(low), _) if low.is_positive() => low.clone(),
            (_, Some(high)) if high.is_negative() => high.clone(),
            _ => Fraction::ZERO,
        }
    }

    /// `model` with its costs and right sides taken at `t`.
    pub fn at(&self, model: &Model, t: &Fraction) -> Model {
        let mut model = model.clone();
        model.constant = self.constant.at(t);
        for (variable, cost) in model.variables.iter_mut().zip(&self.costs) {
            variable.cost = cost.at(t);
        }
        for (constraint, rhs) in model.constraints.iter_mut().zip(&self.rhs) {
            constraint.rhs = rhs.at(t);
        }
        model
    }
}
