//! The iterations: rescale, project, step and scale back.
//!
//! If the optimum is not known to be 0, a lower bound is used instead, and raised by the rule of Todd and
//! Burrell. If the first point is infeasible, phase one drives an artificial to 0 by the same steps.

use super::KarmarkarForm;
use super::projection::{RowSpace, dot, largest, length};

/// The iterates stop once the objective and its bound agree to this share of their size.
const TOLERANCE: f64 = 1e-5;
/// An artificial that has shrunk by this much without reaching 0 shows that the region has no interior.
const ARTIFICIAL_TOLERANCE: f64 = 1e-8;
/// The most iterations, for the largest models and the smallest.
const MAX_ITERATIONS: [usize; 2] = [400, 2_000];
/// Within those limits, about the most multiplications in one run.
const MAX_WORK: usize = 50_000_000;
/// When the iterates come near the cap on the variables' sum, it is multiplied by this.
const CAP_FACTOR: f64 = 1_000.0;
const MAX_CAP_RAISES: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct KarmarkarIterate {
    /// The real columns, then the slack of an added cap, then the artificial in phase one. All are positive.
    pub values: Vec<f64>,
    /// Whether it is still looking for a point inside the region.
    pub in_phase_one: bool,
    /// No feasible point has a lower cost; in phase one, no point has a smaller artificial.
    pub bound: f64,
    /// Whether the cap was raised on reaching this point.
    pub raised_cap: bool,
    /// The step taken from here.
    pub step: Option<ProjectiveStep>,
}

/// One step, in the rescaled space whose centre is the present point.
#[derive(Clone, Debug, PartialEq)]
pub struct ProjectiveStep {
    pub costs: Vec<f64>,
    /// The costs projected onto the constraints.
    pub projected: Vec<f64>,
    /// How far it goes from the centre.
    pub distance: f64,
    /// Whether it was lengthened or shortened so as to take the artificial exactly to 0.
    pub zeroes_artificial: bool,
    pub end: Vec<f64>,
    /// The end, scaled back.
    pub next: Vec<f64>,
}

/// Why the iterates stopped. Only the rounding decides the outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopReason {
    /// The objective has met its bound.
    Converged,
    /// The artificial has a positive lower bound.
    NoFeasiblePoint,
    /// The iterates reach the cap however often it is raised.
    Diverged,
    /// The step is too short, or the model too large, to finish.
    TooSlow,
    /// The numbers are beyond what floats can resolve.
    Precision,
    /// The textbook's method was tried, and the optimum has turned out not to be 0.
    OptimumNotZero,
}

impl KarmarkarIterate {
    /// What the variables add up to.
    pub fn sum(&self) -> f64 {
        self.values.iter().sum()
    }
}

impl ProjectiveStep {
    pub fn projected_length(&self) -> f64 {
        length(&self.projected)
    }

    /// The radius of the largest ball about the centre that fits in the simplex.
    pub fn radius(&self) -> f64 {
        radius(self.costs.len())
    }
}

fn radius(n: usize) -> f64 {
    1.0 / ((n * (n - 1)) as f64).sqrt()
}

impl KarmarkarForm {
    /// `KD`: the constraints, with zero right sides, in the space that has this iterate at its centre.
    pub fn rescaled(&self, iterate: &KarmarkarIterate) -> Vec<Vec<f64>> {
        let values = &iterate.values;
        let sum = iterate.sum();
        let rescale = |(row, &rhs): (&Vec<f64>, &f64)| {
            let mut terms: Vec<f64> = row.iter().zip(values).map(|(a, value)| a * value).collect();
            let left: f64 = terms.iter().sum();
            terms.resize(values.len(), 0.0);
            // The artificial absorbs the residual. Without one it is rounding error, so the right side does.
            let rhs = if iterate.in_phase_one { rhs } else { left };
            terms[values.len() - 1] += rhs - left;
            let entry = |(term, value): (f64, &f64)| term - rhs * (value / sum);
            terms.into_iter().zip(values).map(entry).collect()
        };
        self.rows.iter().zip(&self.rhs).map(rescale).collect()
    }
}

pub(super) struct IterationState {
    pub form: KarmarkarForm,
    theta: f64,
    pub is_textbook: bool,
    /// The iterates so far. Once the method has stopped, the last has no step.
    pub iterates: Vec<KarmarkarIterate>,
    start: Vec<f64>,
    cap_raises: usize,
    current: KarmarkarIterate,
}

impl IterationState {
    pub(super) fn new(form: KarmarkarForm, theta: f64, is_textbook: bool) -> Self {
        let (values, in_phase_one) = match &form.sum_constraint {
            Some(sum) => {
                let count = form.columns() + usize::from(!form.centre_is_feasible);
                (vec![sum.total.to_f64() / count as f64; count], !form.centre_is_feasible)
            }
            None => capped_start(&form),
        };
        let current =
            KarmarkarIterate { values: values.clone(), in_phase_one, bound: 0.0, raised_cap: false, step: None };
        let mut state = Self { form, theta, is_textbook, iterates: Vec::new(), start: values, cap_raises: 0, current };
        state.reset_bound();
        state
    }

    /// Makes one iteration, or says why there are no more.
    pub(super) fn advance(&mut self) -> Result<(), StopReason> {
        let work = 2 * (self.form.rows.len() + 2).pow(2) * self.start.len();
        let limit = (MAX_WORK / work).clamp(MAX_ITERATIONS[0], MAX_ITERATIONS[1]);
        let mut step = self.step();
        if step.is_ok() && self.iterates.len() >= limit {
            step = Err(StopReason::TooSlow);
        }
        self.iterates.push(KarmarkarIterate { step: step.clone().ok(), ..self.current.clone() });
        self.move_to(step?.next);
        Ok(())
    }

    /// Each variable's cost times its value: the objective in the rescaled space.
    fn scaled_costs(&self) -> Vec<f64> {
        let values = &self.current.values;
        let cost = |j: usize| match self.current.in_phase_one {
            true => f64::from(j + 1 == values.len()),
            false => self.form.costs.get(j).copied().unwrap_or(0.0),
        };
        values.iter().enumerate().map(|(j, value)| cost(j) * value).collect()
    }

    /// Resets the bound to the cost of giving the whole sum to the cheapest variable.
    fn reset_bound(&mut self) {
        let cheapest = self.form.costs.iter().fold(0.0, |least, cost| cost.min(least));
        self.current.bound =
            if self.current.in_phase_one || self.is_textbook { 0.0 } else { cheapest * self.current.sum() };
    }

    fn is_near_cap(&self) -> bool {
        let values = &self.current.values;
        self.form.sum_constraint.is_none()
            && values[self.form.columns()] * ((100 * values.len()) as f64) < self.current.sum()
    }

    /// Raises the bound, and works out the next step unless it is time to stop.
    fn step(&mut self) -> Result<ProjectiveStep, StopReason> {
        let sum = self.current.sum();
        let shares: Vec<f64> = self.current.values.iter().map(|value| value / sum).collect();
        let scaled_costs = self.scaled_costs();
        let rows = RowSpace::of(self.form.rescaled(&self.current));
        let new_bound =
            todd_burrell(&rows.remove_from(scaled_costs.clone()), &rows.remove_from(shares.clone()), &shares);
        if !self.is_textbook {
            self.current.bound = self.current.bound.max(new_bound);
        }
        if let Some(stop) = self.stop_reason(&scaled_costs, new_bound) {
            return Err(stop);
        }

        let costs: Vec<f64> =
            scaled_costs.iter().zip(&shares).map(|(cost, share)| cost - self.current.bound * share).collect();
        let n = costs.len();
        let mean = costs.iter().sum::<f64>() / n as f64;
        let projected = rows.remove_from(costs.iter().map(|cost| cost - mean).collect());
        let size = length(&projected);
        let final_step = self.step_to_zero_artificial(&projected);
        let distance = final_step.map_or(self.theta * radius(n), |multiple| multiple * size);
        let mut end: Vec<f64> = projected.iter().map(|slope| 1.0 / n as f64 - distance * (slope / size)).collect();
        if final_step.is_some() {
            end[n - 1] = 0.0;
        }
        let scale = dot(&shares, &end);
        let next: Vec<f64> = self.current.values.iter().zip(&end).map(|(value, y)| value * y / scale).collect();
        let is_interior =
            next[..n - usize::from(final_step.is_some())].iter().all(|value| value.is_normal() && *value > 0.0);
        if !is_interior || size <= largest(&costs) * f64::EPSILON {
            return Err(StopReason::Precision);
        }
        Ok(ProjectiveStep { costs, projected, distance, zeroes_artificial: final_step.is_some(), end, next })
    }

    /// The multiple of the projected cost that takes the artificial to 0, if that leaves the others well inside.
    fn step_to_zero_artificial(&self, projected: &[f64]) -> Option<f64> {
        let (&artificial_rate, others) = projected.split_last()?;
        let is_safe = self.current.in_phase_one
            && artificial_rate > 0.0
            && others.iter().all(|&other| other < 0.8 * artificial_rate);
        is_safe.then(|| 1.0 / (artificial_rate * projected.len() as f64))
    }

    fn stop_reason(&self, scaled_costs: &[f64], new_bound: f64) -> Option<StopReason> {
        let cost: f64 = scaled_costs.iter().sum();
        let gap = cost - self.current.bound;
        let noise = 1e-12 * largest(scaled_costs);
        let first: Vec<f64> = self.form.costs.iter().zip(&self.start).map(|(cost, value)| cost * value).collect();
        let size = cost.abs().min(self.form.to_objective(cost).abs()) + largest(&first).min(1.0);
        if !gap.is_finite() {
            Some(StopReason::Precision)
        } else if self.is_near_cap() {
            Some(StopReason::Diverged)
        } else if self.current.in_phase_one {
            (gap < cost / 1_000.0).then_some(StopReason::NoFeasiblePoint)
        } else if self.is_textbook && (cost < -noise || new_bound > TOLERANCE * size) {
            Some(StopReason::OptimumNotZero)
        } else {
            (gap <= TOLERANCE * size + noise).then_some(StopReason::Converged)
        }
    }

    fn move_to(&mut self, values: Vec<f64>) {
        self.current.values = values;
        self.current.raised_cap = self.is_near_cap() && self.cap_raises < MAX_CAP_RAISES;
        if self.current.raised_cap {
            self.current.values[self.form.columns()] += (CAP_FACTOR - 1.0) * self.current.sum();
            self.cap_raises += 1;
            self.reset_bound();
        }
        let artificial = self.start.len() - 1;
        let negligible = ARTIFICIAL_TOLERANCE * self.start[artificial];
        if self.current.in_phase_one && self.current.values[artificial] <= negligible {
            self.current.values.pop();
            self.current.in_phase_one = false;
            self.reset_bound();
        }
    }
}

/// The starting values, the slack of a cap well above their sum, and an artificial if they are infeasible.
/// The flag says whether there is an artificial.
fn capped_start(form: &KarmarkarForm) -> (Vec<f64>, bool) {
    let mut values = form.starting_values();
    let is_violated = |(row, rhs): (&Vec<f64>, &f64)| {
        let size: f64 = row.iter().zip(&values).map(|(a, value)| (a * value).abs()).sum();
        (dot(row, &values) - rhs).abs() > 1e-12 * size
    };
    let artificial = form.rows.iter().zip(&form.rhs).any(is_violated).then(|| largest(&values));
    let used = values.iter().chain(&artificial).sum::<f64>();
    let cap = 10_f64.powf((10.0 * (used + form.rhs.iter().sum::<f64>())).log10().ceil());
    values.push(cap - used);
    values.extend(artificial);
    (values, artificial.is_some())
}

/// A lower bound on the cost, from the projections of the rescaled costs and of the point's shares.
///
/// For any z, `(costs − z·shares) / shares` are reduced costs, so z plus the least of them is a bound.
/// This takes the z at which the first of them falls to zero.
fn todd_burrell(costs: &[f64], projected_shares: &[f64], shares: &[f64]) -> f64 {
    let pairs = || costs.iter().zip(projected_shares);
    let z = pairs().filter(|(_, share)| **share > 0.0).map(|(cost, share)| cost / share).fold(f64::INFINITY, f64::min);
    let reduced = pairs().zip(shares).map(|((cost, projected), share)| (cost - z * projected) / share);
    if z.is_finite() { z + reduced.fold(0.0, f64::min) } else { f64::NEG_INFINITY }
}
