//! What follows from whole values alone: a sum of integer variables moves in steps.

use crate::model::{Model, Relation, Sense};
use crate::number::Fraction;

/// The largest number of which each of these is a whole multiple. It is zero if they all are.
pub fn common_divisor<'a>(numbers: impl IntoIterator<Item = &'a Fraction>) -> Fraction {
    let mut divisor = Fraction::ZERO;
    for number in numbers {
        let mut remainder = number.abs();
        while !remainder.is_zero() {
            let next = &divisor - (&divisor / &remainder).floor() * &remainder;
            divisor = std::mem::replace(&mut remainder, next);
        }
    }
    divisor
}

/// The values that the objective can have at integer points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ObjectiveSteps {
    sense: Sense,
    constant: Fraction,
    /// The least difference between two values. `None` if a continuous variable has a cost, or no variable has.
    pub step: Option<Fraction>,
}

impl ObjectiveSteps {
    pub fn of(model: &Model) -> Self {
        let moves_in_steps = model.variables.iter().all(|variable| variable.is_integer || variable.cost.is_zero());
        let step = moves_in_steps.then(|| common_divisor(model.costs())).filter(|step| !step.is_zero());
        Self { sense: model.sense, constant: model.constant.clone(), step }
    }

    pub fn is_better(&self, value: &Fraction, than: &Fraction) -> bool {
        if self.sense.is_min() { value < than } else { value > than }
    }

    /// The best value that an integer point can have under this bound: 23 for 23⅓, with whole costs.
    pub fn rounded(&self, bound: &Fraction) -> Fraction {
        let Some(step) = &self.step else { return bound.clone() };
        let steps = (bound - &self.constant) / step;
        let whole_steps = if self.sense.is_min() { steps.ceil() } else { steps.floor() };
        whole_steps * step + &self.constant
    }

    /// Whether an integer point under this bound may be better than `best`.
    pub fn may_beat(&self, bound: &Fraction, best: &Fraction) -> bool {
        self.is_better(&self.rounded(bound), best)
    }
}

/// An equation that no whole numbers satisfy, such as 2x − 2y = 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Indivisible {
    pub constraint: usize,
    /// Its left side is always a multiple of this, and its right side is not.
    pub divisor: Fraction,
}

impl Indivisible {
    pub fn find(model: &Model) -> Option<Self> {
        model.constraints.iter().enumerate().find_map(|(constraint, row)| {
            if row.relation != Relation::Equal || !row.terms().iter().all(|(j, _)| model.variables[*j].is_integer) {
                return None;
            }
            let divisor = common_divisor(row.terms().iter().map(|(_, coefficient)| coefficient));
            (!divisor.is_zero() && !(&row.rhs / &divisor).is_integer()).then_some(Self { constraint, divisor })
        })
    }
}
