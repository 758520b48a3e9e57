//! A model as the projective method needs it: equations in positive variables with a fixed sum.

use super::projection::{RowSpace, dot, largest};
use crate::model::{Model, Relation};
use crate::number::Fraction;
use crate::simplex::{Equation, RowConversion, StandardForm};

#[derive(Clone, Debug, PartialEq)]
pub struct KarmarkarForm {
    /// Its artificial columns play no part until the rounding.
    pub standard: StandardForm,
    /// If the model has none, an upper bound on the sum (the cap) is added.
    pub sum_constraint: Option<SumConstraint>,
    /// Whether the point at which all the variables are equal meets every constraint.
    pub centre_is_feasible: bool,
    /// To be minimised: one for each real column.
    pub costs: Vec<f64>,
    /// The left sides of the equations other than the sum.
    pub(super) rows: Vec<Vec<f64>>,
    pub(super) rhs: Vec<f64>,
}

/// A constraint of the model that fixes the sum of all the variables.
#[derive(Clone, Debug, PartialEq)]
pub struct SumConstraint {
    pub constraint: usize,
    pub total: Fraction,
}

impl KarmarkarForm {
    pub fn of(model: &Model) -> Self {
        let standard = StandardForm::new(model, RowConversion::NonnegativeRhs);
        let count = standard.real_columns().count();
        let sum_of = |equation: &Equation| {
            let (first, rest) = equation.coefficients[..count].split_first()?;
            let is_sum = first.is_positive() && equation.rhs.is_positive() && rest.iter().all(|other| other == first);
            is_sum.then(|| SumConstraint { constraint: equation.constraint, total: &equation.rhs / first })
        };
        let sum_constraint = standard.equations.iter().find_map(sum_of);
        let centre_is_feasible = sum_constraint.as_ref().is_some_and(|sum| {
            let share = &sum.total / Fraction::from(count as i64);
            let at_centre =
                |equation: &Equation| equation.coefficients[..count].iter().map(|a| a * &share).sum::<Fraction>();
            standard.equations.iter().all(|equation| at_centre(equation) == equation.rhs)
        });
        let (rows, rhs) = independent_rows(&standard, sum_constraint.as_ref().map(|sum| sum.constraint));
        let costs =
            standard.real_columns().map(|c| standard[c].cost.negated_if(!model.sense.is_min()).to_f64()).collect();
        Self { standard, sum_constraint, centre_is_feasible, costs, rows, rhs }
    }

    pub fn model(&self) -> &Model {
        &self.standard.model
    }

    /// How many real columns there are: the user's variables, the slacks and the surpluses.
    pub fn columns(&self) -> usize {
        self.costs.len()
    }

    pub(super) fn to_user(&self, values: &[f64]) -> Vec<f64> {
        let mut point = vec![0.0; self.model().variables.len()];
        for (unknown, value) in self.standard.unknowns.iter().zip(values) {
            if let Some((j, minus)) = unknown.kind.decision() {
                point[j] += if minus { -value } else { *value };
            }
        }
        point
    }

    /// The user's objective where the minimised one has this value.
    pub(super) fn to_objective(&self, cost: f64) -> f64 {
        self.model().constant.to_f64() + if self.model().sense.is_min() { cost } else { -cost }
    }

    /// Positive values of the size that the constraints suggest, which meet them all in simple models.
    pub(super) fn starting_values(&self) -> Vec<f64> {
        let slacks: Vec<Option<usize>> = self.rows.iter().map(|row| self.slack_in(row)).collect();
        let size = |j: usize| if slacks.contains(&Some(j)) { 0.0 } else { self.starting_value(j, &slacks) };
        let mut values: Vec<f64> = (0..self.columns()).map(size).collect();
        for ((row, rhs), slack) in self.rows.iter().zip(&self.rhs).zip(&slacks) {
            if let Some(j) = *slack {
                let needed = (rhs - dot(row, &values)) / row[j];
                let terms: Vec<f64> = row.iter().zip(&values).map(|(a, value)| a * value / row[j]).collect();
                let typical = largest(&terms).max((rhs / row[j]).abs());
                values[j] = if needed > typical / 100.0 { needed } else { typical / 4.0 };
            }
        }
        values.into_iter().map(|value| if value.is_normal() { value } else { 1.0 }).collect()
    }

    /// The last column that costs nothing and appears only in this row.
    fn slack_in(&self, row: &[f64]) -> Option<usize> {
        let is_alone = |j: usize| self.rows.iter().filter(|row| row[j] != 0.0).count() == 1;
        (0..self.columns()).rev().find(|&j| row[j] != 0.0 && self.costs[j] == 0.0 && is_alone(j))
    }

    /// Splits each right side equally among its variables, and picks a value between the ≥ and the ≤ shares.
    fn starting_value(&self, j: usize, slacks: &[Option<usize>]) -> f64 {
        let mut low = 0.0;
        let mut high = f64::INFINITY;
        for ((row, &rhs), slack) in self.rows.iter().zip(&self.rhs).zip(slacks) {
            if row[j] > 0.0 && rhs > 0.0 {
                let positive_terms = (0..row.len()).filter(|&k| row[k] > 0.0 && Some(k) != *slack).count();
                let share = rhs / row[j] / positive_terms as f64;
                if slack.is_none_or(|slack| row[slack] < 0.0) {
                    low = share.max(low);
                }
                if slack.is_none_or(|slack| row[slack] > 0.0) {
                    high = share.min(high);
                }
            }
        }
        match (low > 0.0, high.is_finite()) {
            (true, _) => (2.0 * low).min(0.9 * high),
            (false, true) => high / 4.0,
            (false, false) => largest(&self.rhs) / self.rows.iter().fold(0.0, |most, row| row[j].abs().max(most)) / 4.0,
        }
    }
}

/// The equations other than the sum, in floats. An equality that follows from others is left out, since
/// near a corner its rounding errors would act as an extra constraint.
fn independent_rows(standard: &StandardForm, sum: Option<usize>) -> (Vec<Vec<f64>>, Vec<f64>) {
    let left =
        |row: &Equation| standard.real_columns().map(|column| row.coefficients[column.0].to_f64()).collect::<Vec<_>>();
    let whole = |row: &Equation| [left(row), vec![row.rhs.to_f64()]].concat();
    let (sums, others): (Vec<_>, Vec<_>) = standard.equations.iter().partition(|row| Some(row.constraint) == sum);
    let mut equalities = RowSpace::of(sums.into_iter().map(whole));
    let mut rows = Vec::new();
    let mut rhs = Vec::new();
    for row in others {
        let is_equality = standard.model.constraints[row.constraint].relation == Relation::Equal;
        if !is_equality || equalities.add(whole(row)) {
            rows.push(left(row));
            rhs.push(row.rhs.to_f64());
        }
    }
    (rows, rhs)
}
