//! B⁻¹ in floats: LU factors, and one elementary matrix for each pivot since they were made.

use super::scaled::Scaled;
use crate::direct::basis::Basis;
use crate::direct::form::BoundedForm;
use crate::direct::lu::{Arithmetic, Lu, Sparse};

/// Anything smaller is taken for rounding error.
pub const DROP_TOLERANCE: f64 = 1e-13;

#[derive(Clone, Copy)]
struct Floats;

impl Arithmetic for Floats {
    type Element = f64;

    #[inline(always)]
    fn product(self, a: f64, b: f64) -> f64 {
        a * b
    }

    #[inline(always)]
    fn minus_product(self, from: f64, a: f64, b: f64) -> f64 {
        from - a * b
    }

    fn inverse(self, a: f64) -> f64 {
        1.0 / a
    }

    fn weight(self, a: f64) -> f64 {
        if a.abs() > 1e-11 { a.abs() } else { 0.0 }
    }
}

pub struct Inverse {
    lu: Lu<Floats>,
    updates: Vec<Update>,
}

/// A pivot's position and element, and the rest of its column.
struct Update {
    position: usize,
    pivot: f64,
    others: Sparse<f64>,
}

impl Inverse {
    /// Repairs the basis if it is singular, and gives up if that does not help.
    pub fn of(form: &BoundedForm, scaled: &Scaled, basis: &mut Basis) -> Option<Self> {
        for _ in 0..4 {
            let columns: Vec<_> = basis.basic.iter().map(|&j| scaled.columns[j].as_slice()).collect();
            match Lu::factor(Floats, &columns) {
                Ok(lu) => return Some(Self { lu, updates: Vec::new() }),
                Err(singular) => basis.repair(form, &singular),
            }
        }
        None
    }

    pub fn update_count(&self) -> usize {
        self.updates.len()
    }

    /// B⁻¹ times a column.
    pub fn times_column(&self, mut column: Vec<f64>) -> Vec<f64> {
        let mut x = vec![0.0; column.len()];
        self.lu.solve(&mut column, &mut x);
        for Update { position, pivot, others } in &self.updates {
            if x[*position] != 0.0 {
                let value = x[*position] / pivot;
                x[*position] = value;
                for &(i, entry) in others {
                    x[i] -= entry * value;
                }
            }
        }
        x
    }

    /// A row times B⁻¹.
    pub fn row_times(&self, mut row: Vec<f64>) -> Vec<f64> {
        for Update { position, pivot, others } in self.updates.iter().rev() {
            row[*position] = others.iter().fold(row[*position], |sum, &(i, entry)| sum - entry * row[i]) / pivot;
        }
        let mut y = vec![0.0; row.len()];
        self.lu.solve_transposed(&mut row, &mut y);
        y
    }

    pub fn pivot(&mut self, position: usize, mut column: Sparse<f64>) {
        if let Some(at) = column.iter().position(|&(i, _)| i == position) {
            let (_, pivot) = column.swap_remove(at);
            self.updates.push(Update { position, pivot, others: column });
        }
    }
}
