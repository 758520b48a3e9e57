//! The range of each cost and right side of a solved model, and the 100% rule for simultaneous changes.

use serde::{Deserialize, Serialize};

use super::condition::validity_limit;
use super::optimum::{is_fixed, is_free};
use super::revise::{basic_values, objective_row};
use super::{ConditionSubject, Direction, Optimum, ParameterValue, SignCondition, TableauCondition};
use crate::model::{Model, Range, Sensitivity};
use crate::number::Fraction;
use crate::simplex::Column;

/// A constraint's right side or a variable's cost, by position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Coefficient {
    Rhs(usize),
    Cost(usize),
}

impl Coefficient {
    /// The right sides, then the costs.
    pub fn all(model: &Model) -> impl Iterator<Item = Self> + use<> {
        (0..model.constraints.len()).map(Self::Rhs).chain((0..model.variables.len()).map(Self::Cost))
    }

    pub fn is_in(self, model: &Model) -> bool {
        Self::all(model).any(|coefficient| coefficient == self)
    }

    pub fn is_rhs(self) -> bool {
        matches!(self, Self::Rhs(_))
    }

    pub fn value(self, model: &Model) -> &Fraction {
        match self {
            Self::Rhs(i) => &model.constraints[i].rhs,
            Self::Cost(j) => &model.variables[j].cost,
        }
    }

    pub fn range(self, ranges: &Sensitivity) -> &Range {
        match self {
            Self::Rhs(i) => &ranges.rhs_ranges[i],
            Self::Cost(j) => &ranges.cost_ranges[j],
        }
    }
}

/// The model with some coefficients given other values.
pub fn with_coefficients(model: &Model, values: &[(Coefficient, Fraction)]) -> Model {
    let mut model = model.clone();
    for (coefficient, value) in values {
        match *coefficient {
            Coefficient::Rhs(i) => model.constraints[i].rhs = value.clone(),
            Coefficient::Cost(j) => model.variables[j].cost = value.clone(),
        }
    }
    model
}

/// One change's part in the 100% rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AllowanceShare {
    pub coefficient: Coefficient,
    pub change: Fraction,
    /// How far the coefficient could go that way alone; `None` is without limit.
    pub allowed: Option<Fraction>,
}

impl AllowanceShare {
    /// The part of the allowance that the change uses. `None` if nothing is allowed.
    pub fn used(&self) -> Option<Fraction> {
        match &self.allowed {
            None => Some(Fraction::ZERO),
            Some(allowed) => (!allowed.is_zero()).then(|| self.change.abs() / allowed),
        }
    }

    /// The sum that the rule asks to be at most 1. It takes right sides alone, or costs alone.
    pub fn total(shares: &[Self]) -> Option<Fraction> {
        shares.iter().map(Self::used).sum()
    }
}

impl Optimum {
    /// How z changes with each unit of a coefficient: a dual price, or a variable's value.
    pub fn rate(&self, coefficient: Coefficient) -> &Fraction {
        match coefficient {
            Coefficient::Rhs(i) => &self.duals[i],
            Coefficient::Cost(j) => &self.point[j],
        }
    }

    /// What must hold for the basis to stay optimal when the coefficient changes by Δ.
    pub fn conditions(&self, coefficient: Coefficient) -> Vec<TableauCondition> {
        let state = &self.state;
        let tableau = &self.state.tableau;
        let unit = |length, at| (0..length).map(|k| Fraction::from(i64::from(k == at))).collect::<Vec<_>>();
        match coefficient {
            Coefficient::Rhs(i) => {
                let rates = basic_values(state, &unit(self.duals.len(), i));
                let condition = |(row, rate)| {
                    let basic = tableau.basic(row);
                    let required_sign = if state.form.is_artificial(basic) {
                        SignCondition::Zero
                    } else if is_free(state, basic) {
                        SignCondition::Unrestricted
                    } else {
                        SignCondition::AtLeastZero
                    };
                    TableauCondition::linear(ConditionSubject::Value(basic), tableau.rhs(row), rate, required_sign)
                };
                state.form.rows().zip(rates).map(condition).collect()
            }
            Coefficient::Cost(j) => {
                let rates = objective_row(state, &unit(self.point.len(), j));
                let required_sign = SignCondition::AtLeastZero.negated_if(state.is_minimising());
                let other_half_is_basic =
                    |column| state.form.other_half(column).is_some_and(|half| tableau.is_basic(half));
                let condition = |column: Column| {
                    let subject = ConditionSubject::Objective(column);
                    TableauCondition::linear(subject, &tableau.z()[column], rates[column.0].clone(), required_sign)
                };
                let can_enter = |&column: &Column| !is_fixed(state, column) && !other_half_is_basic(column);
                state.nonbasic().filter(can_enter).map(condition).collect()
            }
        }
    }

    /// Where this basis puts the point once a right side has changed by Δ.
    pub fn point_after(&self, constraint: usize, change: &Fraction) -> Vec<Fraction> {
        let mut values = self.state.tableau.values();
        for TableauCondition { subject, value, .. } in self.conditions(Coefficient::Rhs(constraint)) {
            values[subject.column().0] = value.at(change);
        }
        self.state.form.to_user(&values)
    }

    /// The values of Δ at which all those conditions hold.
    pub fn allowable_change(&self, coefficient: Coefficient) -> Range {
        let conditions = self.conditions(coefficient);
        let end = |direction| {
            validity_limit(&conditions, &ParameterValue::at(Fraction::ZERO), direction).map(|end| end.rational)
        };
        Range { low: end(Direction::Down), high: end(Direction::Up) }
    }

    pub fn range(&self, coefficient: Coefficient) -> Range {
        let Range { low, high } = self.allowable_change(coefficient);
        let now = coefficient.value(self.model());
        Range { low: low.map(|change| now + change), high: high.map(|change| now + change) }
    }

    pub fn sensitivity(&self) -> Sensitivity {
        let mut rhs_ranges: Vec<_> =
            Coefficient::all(self.model()).map(|coefficient| self.range(coefficient)).collect();
        let cost_ranges = rhs_ranges.split_off(self.duals.len());
        Sensitivity { rhs_ranges, cost_ranges }
    }

    /// The term that a coefficient's new value adds to the 100% rule's sum.
    pub fn share(&self, coefficient: Coefficient, value: &Fraction) -> AllowanceShare {
        let change = value - coefficient.value(self.model());
        let allowable = self.allowable_change(coefficient);
        let allowed = if change.is_negative() { allowable.low } else { allowable.high };
        AllowanceShare { coefficient, change, allowed: allowed.map(|allowed| allowed.abs()) }
    }

    /// The conditions that fail when the coefficients take these values together. Unlike the 100% rule, it is exact.
    pub fn broken_by(&self, values: &[(Coefficient, Fraction)]) -> Vec<(ConditionSubject, Fraction)> {
        let mut entries: Vec<(ConditionSubject, SignCondition, Fraction)> = Vec::new();
        for (coefficient, value) in values {
            let change = value - coefficient.value(self.model());
            for TableauCondition { subject, value, required_sign } in self.conditions(*coefficient) {
                let shift = value.coefficient(1) * &change;
                match entries.iter_mut().find(|(known, ..)| *known == subject) {
                    Some((.., entry)) => *entry += shift,
                    None => entries.push((subject, required_sign, value.coefficient(0) + shift)),
                }
            }
        }
        let broken = entries.into_iter().filter(|(_, required_sign, entry)| !required_sign.is_met_by(entry.sign()));
        broken.map(|(subject, _, entry)| (subject, entry)).collect()
    }

    /// With two variables, the range of c₁/c₂ (c₂/c₁ if c₂ is zero) in which the corner stays optimal while the
    /// denominator keeps its sign. Returns the position of the numerator's variable, and that range.
    pub fn cost_ratio(&self) -> Option<(usize, Range)> {
        let [first, second] = &self.model().variables[..] else { return None };
        let (numerator, denominator) = if second.cost.is_zero() { (1, &first.cost) } else { (0, &second.cost) };
        if denominator.is_zero() {
            return None;
        }
        let Range { low, high } = self.range(Coefficient::Cost(numerator));
        let low = low.map(|cost| cost / denominator);
        let high = high.map(|cost| cost / denominator);
        Some((numerator, if denominator.is_negative() { Range { low: high, high: low } } else { Range { low, high } }))
    }
}
