//! How far one figure of a solved model can move, and the 100% rule for several.

use serde::{Deserialize, Serialize};

use super::condition::validity_limit;
use super::optimum::{is_fixed, is_free};
use super::revise::{basic_values, objective_row};
use super::{ConditionSubject, Direction, Optimum, ParameterValue, SignCondition, TableauCondition};
use crate::model::{Model, Range, Sensitivity};
use crate::number::Fraction;

/// A number of the model that can be moved.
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
        Self::all(model).any(|figure| figure == self)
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

/// The model with some figures given other values.
pub fn with_coefficients(model: &Model, values: &[(Coefficient, Fraction)]) -> Model {
    let mut model = model.clone();
    for (figure, value) in values {
        match *figure {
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
    /// How far the figure could go that way alone; `None` is without limit.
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
    /// How z changes with each unit of a figure: a dual price, or a variable's value.
    pub fn rate(&self, figure: Coefficient) -> &Fraction {
        match figure {
            Coefficient::Rhs(i) => &self.duals[i],
            Coefficient::Cost(j) => &self.point[j],
        }
    }

    /// What must hold for the basis to stay optimal when the figure changes by Δ.
    pub fn conditions(&self, figure: Coefficient) -> Vec<TableauCondition> {
        let (state, tableau) = (&self.state, &self.state.tableau);
        let unit = |length, at| (0..length).map(|k| Fraction::from(i64::from(k == at))).collect::<Vec<_>>();
        match figure {
            Coefficient::Rhs(i) => {
                let rates = basic_values(state, &unit(self.duals.len(), i));
                let condition = |(row, rate)| {
                    let basic = tableau.basic(row);
                    let need = match state.form.is_artificial(basic) {
                        true => SignCondition::Zero,
                        false if is_free(state, basic) => SignCondition::Unrestricted,
                        false => SignCondition::AtLeastZero,
                    };
                    TableauCondition::linear(ConditionSubject::Value(basic), tableau.rhs(row), rate, need)
                };
                state.form.rows().zip(rates).map(condition).collect()
            }
            Coefficient::Cost(j) => {
                let rates = objective_row(state, &unit(self.point.len(), j));
                let need = SignCondition::AtLeastZero.negated_if(state.is_minimising());
                let mirrors_basic = |column| state.form.other_half(column).is_some_and(|twin| tableau.is_basic(twin));
                (state.nonbasic().filter(|&column| !is_fixed(state, column) && !mirrors_basic(column)))
                    .map(|k| {
                        TableauCondition::linear(
                            ConditionSubject::Objective(k),
                            &tableau.z()[k],
                            rates[k.0].clone(),
                            need,
                        )
                    })
                    .collect()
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
    pub fn allowable_change(&self, figure: Coefficient) -> Range {
        let conditions = self.conditions(figure);
        let end = |direction| {
            validity_limit(&conditions, &ParameterValue::at(Fraction::ZERO), direction).map(|end| end.rational)
        };
        Range { low: end(Direction::Down), high: end(Direction::Up) }
    }

    pub fn range(&self, figure: Coefficient) -> Range {
        let Range { low, high } = self.allowable_change(figure);
        let now = figure.value(self.model());
        Range { low: low.map(|change| now + change), high: high.map(|change| now + change) }
    }

    pub fn sensitivity(&self) -> Sensitivity {
        let mut rhs_ranges: Vec<_> = Coefficient::all(self.model()).map(|figure| self.range(figure)).collect();
        let cost_ranges = rhs_ranges.split_off(self.duals.len());
        Sensitivity { rhs_ranges, cost_ranges }
    }

    /// The 100% rule's view of a figure's new value.
    pub fn share(&self, figure: Coefficient, value: &Fraction) -> AllowanceShare {
        let change = value - figure.value(self.model());
        let leeway = self.allowable_change(figure);
        let allowed = if change.is_negative() { leeway.low } else { leeway.high };
        AllowanceShare { coefficient: figure, change, allowed: allowed.map(|allowed| allowed.abs()) }
    }

    /// The conditions that fail when the figures take these values all at once: the exact test that the rule shortens.
    pub fn broken_by(&self, values: &[(Coefficient, Fraction)]) -> Vec<(ConditionSubject, Fraction)> {
        let mut entries: Vec<(ConditionSubject, SignCondition, Fraction)> = Vec::new();
        for (figure, value) in values {
            let change = value - figure.value(self.model());
            for TableauCondition { subject, value, required_sign: need } in self.conditions(*figure) {
                let shift = value.coefficient(1) * &change;
                match entries.iter_mut().find(|(known, ..)| *known == subject) {
                    Some((.., entry)) => *entry += shift,
                    None => entries.push((subject, need, value.coefficient(0) + shift)),
                }
            }
        }
        let broken = entries.into_iter().filter(|(_, need, entry)| !need.is_met_by(entry.sign()));
        broken.map(|(subject, _, entry)| (subject, entry)).collect()
    }

    /// With two variables, the ratios of one cost to the other at which the corner stays optimal, while the cost
    /// below the line keeps its sign. It is c₁/c₂ unless c₂ is zero; the position is that of the cost above.
    pub fn cost_ratio(&self) -> Option<(usize, Range)> {
        let [first, second] = &self.model().variables[..] else { return None };
        let (above, below) = if second.cost.is_zero() { (1, &first.cost) } else { (0, &second.cost) };
        if below.is_zero() {
            return None;
        }
        let Range { low, high } = self.range(Coefficient::Cost(above));
        let (low, high) = (low.map(|cost| cost / below), high.map(|cost| cost / below));
        Some((above, if below.is_negative() { Range { low: high, high: low } } else { Range { low, high } }))
    }
}
