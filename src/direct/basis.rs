//! Which variables are basic, and at which bound each nonbasic one is.

use super::form::{BoundedForm, VariableBounds};
use super::lu::Singular;
use crate::number::Fraction;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BoundSide {
    Lower,
    Upper,
}

impl BoundSide {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    pub fn towards(rising: bool) -> Self {
        if rising { Self::Upper } else { Self::Lower }
    }

    pub fn opposite(self) -> Self {
        Self::towards(self == Self::Lower)
    }

    pub fn is_beyond(self, value: &Fraction, bound: &Fraction) -> bool {
        if self == Self::Lower { value < bound } else { value > bound }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableStatus {
    Basic,
    At(BoundSide),
    /// Nonbasic at zero, having no bounds.
    Free,
}

impl VariableStatus {
    /// Nonbasic, on the preferred side if there is a bound there.
    fn nonbasic_at(bounds: &VariableBounds, preferred: BoundSide) -> Self {
        [preferred, preferred.opposite()]
            .into_iter()
            .find(|&side| bounds.on(side).is_some())
            .map_or(Self::Free, Self::At)
    }
}

#[derive(Clone)]
pub struct Basis {
    /// The variable at each position; there are as many as rows.
    pub basic: Vec<usize>,
    pub status: Vec<VariableStatus>,
}

impl Basis {
    pub fn of_slacks(form: &BoundedForm) -> Self {
        let status = form.bounds.iter().map(|bounds| VariableStatus::nonbasic_at(bounds, BoundSide::Lower)).collect();
        Self::new((form.structurals()..form.columns.len()).collect(), status)
    }

    /// The variables farthest from their bounds at the point are basic. Their columns may be dependent.
    pub fn near(form: &BoundedForm, point: &[f64]) -> Self {
        let structurals = form.structurals();
        let mut values = point.to_vec();
        values.resize(structurals, 0.0);
        values.resize(form.columns.len(), 0.0);
        let mut row_sizes = vec![1.0_f64; form.columns.len()];
        for (j, column) in form.columns[..structurals].iter().enumerate() {
            for (row, entry) in column {
                values[structurals + row] += entry.to_f64() * values[j];
                row_sizes[structurals + row] = row_sizes[structurals + row].max(entry.to_f64().abs());
            }
        }
        let mut status = Vec::new();
        let mut distances = Vec::new();
        for (j, bounds) in form.bounds.iter().enumerate() {
            let gap = |side| bounds.value(side).map_or(f64::INFINITY, |bound| (bound.to_f64() - values[j]).abs());
            let [below, above] = BoundSide::BOTH.map(gap);
            status.push(VariableStatus::nonbasic_at(bounds, BoundSide::towards(above < below)));
            distances.push(below.min(above) / row_sizes[j]);
        }
        let mut order: Vec<_> = (0..distances.len()).collect();
        order.sort_by(|&a, &b| distances[b].total_cmp(&distances[a]));
        order.truncate(form.rows);
        Self::new(order, status)
    }

    fn new(basic: Vec<usize>, mut status: Vec<VariableStatus>) -> Self {
        for &variable in &basic {
            status[variable] = VariableStatus::Basic;
        }
        Self { basic, status }
    }

    pub fn nonbasic(&self) -> impl Iterator<Item = usize> {
        (0..self.status.len()).filter(|&variable| self.status[variable] != VariableStatus::Basic)
    }

    pub fn side(&self, variable: usize) -> Option<BoundSide> {
        match self.status[variable] {
            VariableStatus::At(side) => Some(side),
            VariableStatus::Basic | VariableStatus::Free => None,
        }
    }

    pub fn exchange(&mut self, position: usize, entering: usize, leaves_as: VariableStatus) {
        self.status[self.basic[position]] = leaves_as;
        self.status[entering] = VariableStatus::Basic;
        self.basic[position] = entering;
    }

    /// Replaces dependent columns by the logical variables of the rows that have no pivot.
    pub fn repair(&mut self, form: &BoundedForm, singular: &Singular) {
        for (&position, &row) in singular.columns.iter().zip(&singular.rows) {
            let leaves_as = VariableStatus::nonbasic_at(&form.bounds[self.basic[position]], BoundSide::Lower);
            self.exchange(position, form.structurals() + row, leaves_as);
        }
    }
}
