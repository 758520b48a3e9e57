//! Solving in one call, for programs that use the crate.

use serde::{Serialize, Serializer};

use crate::direct;
use crate::interior::KarmarkarPath;
use crate::model::{Model, Outcome};
use crate::number::{BigM, Fraction};
use crate::simplex::{Column, Goal, Method, Options, Refusal, Run, Step, Task};

/// A model's outcome, and the tableaus that led to it.
#[derive(Clone, Debug)]
pub struct Solution {
    outcome: Outcome,
    run: Option<Run>,
    /// Karmarkar's iterates; `run` then holds the pivots from the last of them to a corner.
    path: Option<Box<KarmarkarPath>>,
}

/// One canonical tableau. It serialises as a step of the command line's JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Iteration {
    /// 1 or 2 in a two-phase run. In phase 1, `z` and `value` are those of w.
    pub phase: Option<u8>,
    /// The variables of the standard form.
    pub columns: Vec<String>,
    /// The basic variable of each row.
    pub basis: Vec<String>,
    /// z_j − c_j for each column.
    pub z: Vec<Fraction>,
    /// The objective's value.
    pub value: Fraction,
    /// In the Big-M method, the coefficients of M in `z`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub z_m: Option<Vec<Fraction>>,
    /// In the Big-M method, the coefficient of M in `value`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value_m: Option<Fraction>,
    /// The constraint rows.
    pub rows: Vec<Vec<Fraction>>,
    /// Their right sides.
    pub rhs: Vec<Fraction>,
    /// In the revised methods, the rows of B⁻¹.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inverse: Option<Vec<Vec<Fraction>>>,
    /// The model's own variables, with their values.
    #[serde(serialize_with = "as_map")]
    pub point: Vec<(String, Fraction)>,
    /// The variable chosen to enter, if one was.
    pub entering: Option<String>,
    /// The variable chosen to leave, if one was.
    pub leaving: Option<String>,
}

/// Solves a model exactly. One that is too large to step through gets an outcome, but no method or steps.
///
/// Integer variables may take fractions here: the outcome is that of the LP relaxation.
///
/// # Errors
/// When the primal or dual method is asked for and has no start.
pub fn solve(model: &Model, options: &Options) -> Result<Solution, Refusal> {
    match Solution::by_steps(model, options) {
        Err(Refusal::TooLarge) => Ok(Solution { outcome: direct::solve(model), run: None, path: None }),
        stepped => stepped,
    }
}

impl Solution {
    /// Optimal, infeasible or unbounded, with its proof.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The method that was stepped through, if one was.
    pub fn method(&self) -> Option<Method> {
        if self.path.is_some() {
            return Some(Method::Karmarkar);
        }
        self.run.as_ref().map(|run| run.first().method)
    }

    /// The approximate points of Karmarkar's method, from its start; none for another method.
    pub fn iterates(&self) -> Vec<Vec<f64>> {
        self.path.iter().flat_map(|path| (0..path.iterates.len()).map(|k| path.point(k))).collect()
    }

    /// Every tableau, in order.
    pub fn steps(&self) -> Vec<Iteration> {
        let steps = self.run.iter().flat_map(Run::steps);
        steps.filter(|step| step.state.task != Task::RestoreObjective).map(|step| Iteration::of(&step)).collect()
    }
}

#[doc(hidden)]
impl Solution {
    /// Steps through the chosen method, or refuses. Every method but Karmarkar's is a simplex run.
    pub fn by_steps(model: &Model, options: &Options) -> Result<Self, Refusal> {
        match options.method {
            Method::Karmarkar => KarmarkarPath::of(model, options.step.as_ref()).map(Self::from),
            _ => Self::of(Run::new(model, options)?),
        }
    }

    /// Takes a run to its end.
    pub fn of(mut run: Run) -> Result<Self, Refusal> {
        Ok(Self { outcome: run.finish().ok_or(Refusal::TooLarge)?, run: Some(run), path: None })
    }

    pub fn run(&self) -> Option<&Run> {
        self.run.as_ref()
    }

    pub fn path(&self) -> Option<&KarmarkarPath> {
        self.path.as_deref()
    }
}

#[doc(hidden)]
impl From<KarmarkarPath> for Solution {
    fn from(path: KarmarkarPath) -> Self {
        Self { outcome: path.outcome.clone(), run: path.rounding.clone(), path: Some(Box::new(path)) }
    }
}

impl Iteration {
    fn of(step: &Step<'_>) -> Self {
        let state = step.state;
        let name = |column: Column| state.form[column].name.clone();
        let (z_m, z) = state.columns().map(|column| state.objective(column)).map(|z| (z.m, z.constant)).unzip();
        let BigM { m: value_m, constant: value } = state.value();
        let has_m = state.goal == Goal::BigM(None);
        let entries_of = |row| state.columns().map(|column| state.tableau.entry(row, column).clone()).collect();
        let chosen_row = state.leaving().map(|row| state.tableau.basic(row));
        Self {
            phase: state.phase(),
            columns: state.columns().map(name).collect(),
            basis: state.rows().map(|row| name(state.tableau.basic(row))).collect(),
            z,
            value,
            z_m: has_m.then_some(z_m),
            value_m: has_m.then_some(value_m),
            rows: state.rows().map(entries_of).collect(),
            rhs: state.rows().map(|row| state.tableau.rhs(row).clone()).collect(),
            inverse: state.method.is_revised().then(|| state.inverse()),
            point: state.form.model.variable_names().map(str::to_owned).zip(state.point()).collect(),
            entering: step.pivot.map(|pivot| pivot.entered).or(state.entering()).map(name),
            leaving: step.pivot.map(|pivot| pivot.left).or(chosen_row).map(name),
        }
    }
}

fn as_map<S: Serializer>(pairs: &[(String, Fraction)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}
