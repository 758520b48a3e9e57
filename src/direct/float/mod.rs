//! A sparse primal simplex method in floats, with steepest-edge pricing and Harris's ratio test.
//!
//! It only proposes a basis. On any numerical trouble it stops, and the exact method takes over.

mod inverse;
mod scaled;

use super::basis::{Basis, BoundSide, VariableStatus};
use super::form::BoundedForm;
use super::lu::Sparse;
use super::{ProgressCallback, SolverProgress};
use inverse::{DROP_TOLERANCE, Inverse};
use scaled::Scaled;

/// How far a bound or the sign of a reduced cost may be missed.
const TOLERANCE: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-9;

/// The basis at which the method ends, whatever the outcome.
pub fn search(form: &BoundedForm, mut basis: Basis, on_progress: ProgressCallback) -> Basis {
    let Some(scaled) = Scaled::of(form) else { return basis };
    let Some(inverse) = Inverse::of(form, &scaled, &mut basis) else { return basis };
    let squared_length = |column: &Sparse<f64>| column.iter().map(|(_, entry)| entry * entry).sum::<f64>();
    let mut search = FloatSimplex {
        form,
        scaled: &scaled,
        bounds: scaled.perturbed_bounds(),
        basis,
        inverse,
        values: Vec::new(),
        is_feasible: false,
        basic_costs: Vec::new(),
        reduced_costs: Vec::new(),
        edge_weights: scaled.columns.iter().map(|column| 1.0 + squared_length(column)).collect(),
        pivots: 0,
    };
    search.run(on_progress);
    search.bounds.clone_from(&scaled.bounds);
    search.run(on_progress);
    search.basis
}

struct FloatSimplex<'a> {
    form: &'a BoundedForm,
    scaled: &'a Scaled,
    bounds: Vec<[f64; 2]>,
    basis: Basis,
    inverse: Inverse,
    /// Of the basic variables, by position.
    values: Vec<f64>,
    is_feasible: bool,
    /// The costs for which the reduced costs hold: the objective's, or those of the sum of infeasibilities.
    basic_costs: Vec<f64>,
    reduced_costs: Vec<f64>,
    /// The squared length of the edge along which each nonbasic variable enters.
    edge_weights: Vec<f64>,
    pivots: usize,
}

/// How far the entering variable moves, and what stops it.
#[derive(Clone, Copy)]
struct RatioTestResult {
    step: f64,
    /// The position that leaves and the bound it meets, unless the entering variable meets its own.
    leaving: Option<(usize, BoundSide)>,
}

impl FloatSimplex<'_> {
    fn run(&mut self, on_progress: ProgressCallback) -> Option<()> {
        self.recompute_values();
        for _ in 0..200 + 10 * self.bounds.len() {
            if self.inverse.update_count() > 24 + self.form.rows / 16 {
                on_progress(SolverProgress::Searching { pivots: self.pivots });
                self.inverse = Inverse::of(self.form, self.scaled, &mut self.basis)?;
                self.recompute_values();
            }
            self.price();
            let (entering, direction) = self.entering()?;
            let mut dense = vec![0.0; self.form.rows];
            for &(i, entry) in &self.scaled.columns[entering] {
                dense[i] = entry;
            }
            let dense = self.inverse.times_column(dense);
            let column: Sparse<f64> =
                dense.iter().copied().enumerate().filter(|(_, a)| a.abs() > DROP_TOLERANCE).collect();
            let stop = self.ratio_test(entering, direction, &column)?;
            let change = if direction == BoundSide::Upper { stop.step } else { -stop.step };
            for &(i, entry) in &column {
                self.values[i] -= entry * change;
            }
            let Some((position, side)) = stop.leaving else {
                self.basis.status[entering] = VariableStatus::At(direction);
                continue;
            };
            self.values[position] = self.nonbasic_value(entering) + change;
            self.update_prices(entering, position, dense);
            self.inverse.pivot(position, column);
            self.basis.exchange(position, entering, VariableStatus::At(side));
            self.pivots += 1;
        }
        None
    }

    fn nonbasic_value(&self, variable: usize) -> f64 {
        self.basis.side(variable).map_or(0.0, |side| self.bounds[variable][side as usize])
    }

    /// Recomputes the values from the data and discards the reduced costs, to remove accumulated error.
    fn recompute_values(&mut self) {
        let mut rhs = vec![0.0; self.form.rows];
        for j in self.basis.nonbasic() {
            let value = self.nonbasic_value(j);
            for &(i, entry) in &self.scaled.columns[j] {
                rhs[i] -= entry * value;
            }
        }
        self.values = self.inverse.times_column(rhs);
        self.reduced_costs.clear();
    }

    /// −1 below the lower bound, 1 above the upper, else 0.
    fn penalty(&self, position: usize) -> f64 {
        let [lower, upper] = self.bounds[self.basis.basic[position]];
        let value = self.values[position];
        f64::from(value > upper + TOLERANCE) - f64::from(value < lower - TOLERANCE)
    }

    /// Recomputes the reduced costs if the objective has changed.
    fn price(&mut self) {
        let penalties: Vec<_> = (0..self.form.rows).map(|position| self.penalty(position)).collect();
        let is_feasible = penalties.iter().all(|&penalty| penalty == 0.0);
        let is_same = is_feasible == self.is_feasible && (is_feasible || penalties == self.basic_costs);
        if is_same && !self.reduced_costs.is_empty() {
            return;
        }
        self.is_feasible = is_feasible;
        (self.basic_costs, self.reduced_costs) = if is_feasible {
            (self.basis.basic.iter().map(|&j| self.scaled.costs[j]).collect(), self.scaled.costs.clone())
        } else {
            (penalties, vec![0.0; self.bounds.len()])
        };
        let priced = self.tableau_row(self.basic_costs.clone());
        for (cost, priced) in self.reduced_costs.iter_mut().zip(priced) {
            *cost -= priced;
        }
    }

    /// weights · B⁻¹A.
    fn tableau_row(&self, weights: Vec<f64>) -> Vec<f64> {
        let mut sum = vec![0.0; self.bounds.len()];
        for (row, weight) in self.scaled.rows.iter().zip(self.inverse.row_times(weights)) {
            if weight.abs() > DROP_TOLERANCE {
                for &(j, entry) in row {
                    sum[j] += weight * entry;
                }
            }
        }
        sum
    }

    fn entering(&self) -> Option<(usize, BoundSide)> {
        let mut best = None;
        let mut steepest = 0.0;
        for (j, (&cost, &edge)) in self.reduced_costs.iter().zip(&self.edge_weights).enumerate() {
            if cost * cost > steepest * edge && cost.abs() > TOLERANCE {
                let direction = BoundSide::towards(cost < 0.0);
                let status = self.basis.status[j];
                let [lower, upper] = self.bounds[j];
                if status != VariableStatus::Basic && status != VariableStatus::At(direction) && lower < upper {
                    best = Some((j, direction));
                    steepest = cost * cost / edge;
                }
            }
        }
        best
    }

    /// Of the bounds met within the tolerance of the first, takes the one with the largest pivot.
    /// The step passes violated bounds, making them hold, for as long as the sum of infeasibilities falls.
    fn ratio_test(&self, entering: usize, direction: BoundSide, column: &Sparse<f64>) -> Option<RatioTestResult> {
        let span = self.bounds[entering][1] - self.bounds[entering][0];
        let mut limit = span;
        let mut blocks = Vec::with_capacity(column.len());
        let mut breakpoints = Vec::new();
        for &(position, entry) in column.iter().filter(|(_, entry)| entry.abs() > SMALLEST_PIVOT) {
            let moves_to = if entry > 0.0 { direction.opposite() } else { direction };
            let rate = if moves_to == BoundSide::Upper { entry.abs() } else { -entry.abs() };
            let stop = |side: BoundSide| {
                let step = (self.bounds[self.basis.basic[position]][side as usize] - self.values[position]) / rate;
                (entry.abs(), RatioTestResult { step, leaving: Some((position, side)) })
            };
            let worsening = self.penalty(position) * rate;
            if worsening < 0.0 {
                breakpoints.push(stop(moves_to.opposite()));
            }
            if worsening <= 0.0 && stop(moves_to).1.step <= limit {
                blocks.push(stop(moves_to));
                limit = limit.min(stop(moves_to).1.step + TOLERANCE / entry.abs());
            }
        }
        blocks.retain(|(_, stop)| stop.step <= limit && stop.step.is_finite());
        breakpoints.retain(|(_, stop)| stop.step <= limit);
        let mut slope = self.reduced_costs[entering].abs();
        let mut last_breakpoint = None;
        while let Some(first) =
            (0..breakpoints.len()).min_by(|&a, &b| breakpoints[a].1.step.total_cmp(&breakpoints[b].1.step))
        {
            let (size, stop) = breakpoints.swap_remove(first);
            slope -= size;
            last_breakpoint = Some(stop);
            if slope < TOLERANCE {
                return last_breakpoint;
            }
        }
        if span.is_finite() && span <= limit {
            return Some(RatioTestResult { step: span, leaving: None });
        }
        let block = blocks.into_iter().max_by(|a, b| a.0.total_cmp(&b.0));
        block.map(|(_, stop)| RatioTestResult { step: stop.step.max(0.0), ..stop }).or(last_breakpoint)
    }

    /// Carries the reduced costs and the edge lengths (by Goldfarb and Reid's recurrence) across a pivot.
    fn update_prices(&mut self, entering: usize, position: usize, column: Vec<f64>) {
        let pivot = column[position];
        let leaving = self.basis.basic[position];
        let cost = self.reduced_costs[entering];
        let edge = 1.0 + column.iter().map(|a| a * a).sum::<f64>();
        let mut unit = vec![0.0; column.len()];
        unit[position] = 1.0 / pivot;
        let pivot_row = self.tableau_row(unit);
        let overlaps = self.inverse.row_times(column);
        for (j, &ratio) in pivot_row.iter().enumerate() {
            if ratio != 0.0 && self.basis.status[j] != VariableStatus::Basic {
                self.reduced_costs[j] -= cost * ratio;
                let overlap: f64 = self.scaled.columns[j].iter().map(|&(i, entry)| entry * overlaps[i]).sum();
                self.edge_weights[j] =
                    (self.edge_weights[j] + ratio * (ratio * edge - 2.0 * overlap)).max(1.0 + ratio * ratio);
            }
        }
        // Once nonbasic, the leaving variable violates no bound and so loses its penalty.
        let penalty = if self.is_feasible { 0.0 } else { std::mem::take(&mut self.basic_costs[position]) };
        self.reduced_costs[leaving] = -cost / pivot - penalty;
        self.reduced_costs[entering] = 0.0;
        self.edge_weights[leaving] = edge / (pivot * pivot);
    }
}
