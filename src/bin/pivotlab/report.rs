//! The JSON of `solve`. Programs rely on its fields: add to them, but change none.

use std::collections::BTreeMap;

use pivotlab::interior::KarmarkarPath;
use pivotlab::model::{Ending, Range, Sensitivity};
use pivotlab::{Fraction, Iteration, Outcome, Reading};
use serde::Serialize;

use crate::integer::IntegerJson;

#[derive(Serialize)]
pub struct SolveJson {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub integer: Option<IntegerJson>,
    status: Ending,
    method: String,
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unique: Option<bool>,
    variables: Vec<VariableJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    constraints: Option<Vec<ConstraintJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ray: Option<BTreeMap<String, Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    farkas: Option<Vec<Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<Iteration>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub iterates: Option<Vec<IterateJson>>,
}

#[derive(Serialize)]
pub struct IterateJson {
    point: BTreeMap<String, f64>,
    objective: f64,
}

impl IterateJson {
    pub fn all_of(path: &KarmarkarPath) -> Vec<Self> {
        let names = || path.form.model().variable_names().map(str::to_owned);
        let iterate = |k: usize| Self { point: names().zip(path.point(k)).collect(), objective: path.objective(k) };
        (0..path.iterates.len()).map(iterate).collect()
    }
}

#[derive(Serialize)]
struct VariableJson {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reduced_cost: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost_range: Option<Ends>,
}

#[derive(Serialize)]
struct ConstraintJson {
    name: String,
    slack: Fraction,
    dual: Fraction,
    #[serde(skip_serializing_if = "Option::is_none")]
    rhs_range: Option<Ends>,
}

/// A range's low and high end; null is no limit.
type Ends = [Option<Fraction>; 2];

impl SolveJson {
    pub fn new(reading: &Reading, method: &str, outcome: &Outcome) -> Self {
        let model = &reading.model;
        let variable = |(j, name): (usize, &str)| VariableJson {
            name: name.to_owned(),
            value: outcome.point().map(|point| point[j].clone()),
            reduced_cost: None,
            cost_range: None,
        };
        let mut report = Self {
            integer: None,
            status: outcome.ending(),
            method: method.to_owned(),
            notes: reading.notes.iter().map(ToString::to_string).collect(),
            objective: None,
            unique: None,
            variables: model.variable_names().enumerate().map(variable).collect(),
            constraints: None,
            ray: None,
            farkas: None,
            steps: None,
            iterates: None,
        };
        match outcome {
            Outcome::Optimal { point, duals } => {
                report.objective = Some(model.objective_at(point));
                for (variable, cost) in report.variables.iter_mut().zip(model.reduced_costs(duals)) {
                    variable.reduced_cost = Some(cost);
                }
                let constraint = |(i, dual): (usize, &Fraction)| ConstraintJson {
                    name: model.constraint_name(i),
                    slack: model.constraints[i].slack_at(point),
                    dual: dual.clone(),
                    rhs_range: None,
                };
                report.constraints = Some(duals.iter().enumerate().map(constraint).collect());
            }
            Outcome::Unbounded { ray, .. } => {
                report.ray = Some(model.variable_names().map(str::to_owned).zip(ray.iter().cloned()).collect());
            }
            Outcome::Infeasible { farkas } => report.farkas = Some(farkas.clone()),
        }
        report
    }

    /// The ranges must belong to the same basis as the outcome's dual prices.
    pub fn add_sensitivity(&mut self, ranges: &Sensitivity, unique: bool) {
        self.unique = Some(unique);
        let ends = |range: &Range| Some([range.low.clone(), range.high.clone()]);
        for (variable, range) in self.variables.iter_mut().zip(&ranges.cost_ranges) {
            variable.cost_range = ends(range);
        }
        for (constraint, range) in self.constraints.iter_mut().flatten().zip(&ranges.rhs_ranges) {
            constraint.rhs_range = ends(range);
        }
    }
}
