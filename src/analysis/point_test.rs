//! Whether a given point is feasible, a corner and optimal, with the evidence for each.

use super::compare::{Inequality, ModelLine};
use super::dual;
use crate::direct;
use crate::model::{Constraint, Model, Outcome, Relation, Sign};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PointTest {
    pub point: Vec<Fraction>,
    pub status: PointStatus,
    /// The constraints and sign restrictions that hold as equalities.
    pub binding: Vec<ModelLine>,
    /// A direction in which the point can move both ways and keep them so. A corner has none.
    pub free_direction: Option<Vec<Fraction>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PointStatus {
    /// With the first restriction that it breaks.
    Infeasible(ModelLine),
    /// With dual prices that prove it.
    Optimal(Vec<Fraction>),
    /// With a better point.
    Improvable(Vec<Fraction>),
}

impl PointTest {
    /// `outcome` is the model's.
    pub fn new(model: &Model, outcome: &Outcome, point: Vec<Fraction>) -> Self {
        let mut rows = Inequality::all_of(model);
        let broken = rows.iter().find(|row| !row.holds_at(&point)).map(|row| row.origins[0]);
        let status = match (broken, outcome) {
            (Some(origin), _) => PointStatus::Infeasible(origin),
            (None, Outcome::Optimal { point: best, duals })
                if model.objective_at(best) == model.objective_at(&point) =>
            {
                PointStatus::Optimal(duals.clone())
            }
            (None, Outcome::Unbounded { ray, .. }) => {
                PointStatus::Improvable(point.iter().zip(ray).map(|(start, step)| start + step).collect())
            }
            (None, _) => PointStatus::Improvable(outcome.point().unwrap_or_default().to_vec()),
        };
        rows.retain(|row| row.excess(&point).is_zero());
        rows.dedup_by(|half, other| half.origins == other.origins);
        let binding = rows.iter().map(|row| row.origins[0]).collect();
        let free_direction = null_vector(rows.into_iter().map(|row| row.coefficients).collect(), point.len());
        Self { point, status, binding, free_direction }
    }

    pub fn is_feasible(&self) -> bool {
        !matches!(self.status, PointStatus::Infeasible(_))
    }

    pub fn is_corner(&self) -> bool {
        self.is_feasible() && self.free_direction.is_none()
    }

    pub fn has_slack(&self, constraint: usize) -> bool {
        !self.binding.contains(&ModelLine::Row(constraint))
    }

    /// Prices that meet complementary slackness, dual feasible if any are, and whether there are others.
    ///
    /// They are zero on the rows with slack, and make an equation of the dual row of each nonzero or free variable.
    pub fn complementary_prices(&self, model: &Model) -> Option<(Vec<Fraction>, bool)> {
        let mut system = dual(model);
        let count = system.variables.len();
        let mut is_equation = (0..self.point.len()).map(|j| !self.binding.contains(&ModelLine::Sign(j)));
        system.constraints.retain(|_| is_equation.next() == Some(true));
        for i in (0..count).filter(|&i| self.has_slack(i)) {
            system.constraints.push(Constraint::new(None, [(i, Fraction::ONE)], Relation::Equal, Fraction::ZERO));
        }
        for row in &mut system.constraints {
            row.relation = Relation::Equal;
        }
        for variable in &mut system.variables {
            variable.cost = Fraction::ZERO;
            variable.sign = Sign::Free;
        }
        let prices = match &self.status {
            PointStatus::Optimal(duals) => duals.clone(),
            _ => direct::solve(&system).point()?.to_vec(),
        };
        let rows = system.constraints.iter().map(|row| (0..count).map(|i| row.coefficient(i)).collect());
        Some((prices, null_vector(rows.collect(), count).is_some()))
    }
}

/// A nonzero vector that every row sends to zero, by Gauss–Jordan elimination.
fn null_vector(mut rows: Vec<Vec<Fraction>>, count: usize) -> Option<Vec<Fraction>> {
    for column in 0..count {
        let Some(found) = (column..rows.len()).find(|&r| !rows[r][column].is_zero()) else {
            // The earlier columns are unit columns by now, so this one is their combination.
            let mut vector: Vec<Fraction> = rows[..column].iter().map(|row| -&row[column]).collect();
            vector.push(Fraction::ONE);
            vector.resize(count, Fraction::ZERO);
            return Some(vector);
        };
        rows.swap(column, found);
        let pivot_row: Vec<Fraction> = rows[column].iter().map(|entry| entry / &rows[column][column]).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            for (entry, pivot_entry) in row.iter_mut().zip(&pivot_row) {
                *entry -= &factor * pivot_entry;
            }
        }
        rows[column] = pivot_row;
    }
    None
}
