//! The problem in floats, scaled so that its numbers lie near 1 and one tolerance suits them all.

use crate::direct::basis::BoundSide;
use crate::direct::form::BoundedForm;
use crate::direct::lu::Sparse;
use crate::number::Fraction;

pub struct Scaled {
    pub columns: Vec<Sparse<f64>>,
    pub rows: Vec<Sparse<f64>>,
    pub costs: Vec<f64>,
    /// Lower and upper, infinite where there is none.
    pub bounds: Vec<[f64; 2]>,
}

impl Scaled {
    /// There is none if a number is beyond the range of floats.
    pub fn of(form: &BoundedForm) -> Option<Self> {
        // Rows go back to the size they were typed in: made whole, they may overflow a float.
        let as_typed = |value: &Fraction, row: usize| (value / &form.row_scales[row]).to_f64();
        let in_floats = |column: &Sparse<Fraction>| column.iter().map(|(i, entry)| (*i, as_typed(entry, *i))).collect();
        let mut columns: Vec<Sparse<f64>> = form.columns[..form.structurals()].iter().map(in_floats).collect();
        let (row_scales, units) = scales(&columns, form.rows);
        columns.extend((0..form.rows).map(|i| vec![(i, -1.0)]));
        let mut rows = vec![Vec::new(); form.rows];
        for (j, column) in columns.iter_mut().enumerate() {
            for (i, entry) in column {
                *entry *= row_scales[*i] * units[j];
                rows[*i].push((j, *entry));
            }
        }
        let mut costs: Vec<_> = form.costs.iter().zip(&units).map(|(cost, unit)| cost.to_f64() * unit).collect();
        let end = |j: usize, side, none| match (form.bounds[j].value(side), j.checked_sub(form.structurals())) {
            (Some(bound), Some(row)) => as_typed(bound, row) / units[j],
            (Some(bound), None) => bound.to_f64() / units[j],
            (None, _) => none,
        };
        let mut bounds: Vec<_> = (0..columns.len())
            .map(|j| [end(j, BoundSide::Lower, f64::NEG_INFINITY), end(j, BoundSide::Upper, f64::INFINITY)])
            .collect();
        centre(&mut costs);
        centre(bounds.as_flattened_mut());
        let entries = columns.iter().flatten().map(|(_, entry)| entry);
        entries.chain(&costs).all(|value| value.is_finite()).then_some(Self { columns, rows, costs, bounds })
    }

    /// The bounds, each moved out by its own small amount, so that corners are seldom degenerate.
    pub fn perturbed_bounds(&self) -> Vec<[f64; 2]> {
        let perturb = |(j, &[lower, upper]): (usize, &[f64; 2])| {
            let share = if lower == upper { 0.0 } else { 1e-7 * (1.0 + (j as f64 * 0.618_033_988_75).fract()) };
            [lower - share * (1.0 + lower.abs()), upper + share * (1.0 + upper.abs())]
        };
        self.bounds.iter().enumerate().map(perturb).collect()
    }
}

/// Geometric scaling: factors for the rows and the variables that bring √(largest × smallest entry) near 1.
fn scales(structurals: &[Sparse<f64>], rows: usize) -> (Vec<f64>, Vec<f64>) {
    const EMPTY: (f64, f64) = (f64::INFINITY, 0.0);
    let widen = |(least, most): (f64, f64), entry: f64| (least.min(entry.abs()), most.max(entry.abs()));
    let balance = |(least, most): (f64, f64)| if most > 0.0 { 1.0 / (least.sqrt() * most.sqrt()) } else { 1.0 };
    let mut row_scales = Vec::new();
    let mut units = vec![1.0; structurals.len()];
    for _ in 0..3 {
        let mut spans = vec![EMPTY; rows];
        for (column, unit) in structurals.iter().zip(&units) {
            for &(i, entry) in column {
                spans[i] = widen(spans[i], entry * unit);
            }
        }
        row_scales = spans.into_iter().map(balance).collect();
        for (column, unit) in structurals.iter().zip(&mut units) {
            *unit = balance(column.iter().map(|&(i, entry)| entry * row_scales[i]).fold(EMPTY, widen));
        }
    }
    units.extend(row_scales.iter().map(|scale| 1.0 / scale));
    (row_scales, units)
}

/// Divides by the geometric mean of the finite, nonzero values.
fn centre(values: &mut [f64]) {
    let logs = values.iter().filter(|value| value.is_normal()).map(|value| value.abs().log2());
    let (sum, count) = logs.fold((0.0, 0.0_f64), |(sum, count), log| (sum + log, count + 1.0));
    let mean = 2_f64.powi((sum / count.max(1.0)) as i32);
    for value in values.iter_mut() {
        *value /= mean;
    }
}
