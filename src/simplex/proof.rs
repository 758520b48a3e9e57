//! When a tableau proves a model optimal, unbounded or infeasible, and the certificate read from it.
//!
//! The last tableau of Reddy Mikks has no negative right side and no negative z-row entry, so it is
//! optimal. The dual prices are the z-row entries of the slacks, and 24 × 3/4 + 6 × 1/2 = 21 = z.
//!
//! ```text
//! Basic | x1  x2    s1    s2  s3  s4 | rhs
//! z     |  0   0   3/4   1/2   0   0 |  21
//! x1    |  1   0   1/4  -1/2   0   0 |   3
//! x2    |  0   1  -1/8   3/4   0   0 | 3/2
//! s3    |  0   0   3/8  -5/4   1   0 | 5/2
//! s4    |  0   0   1/8  -3/4   0   1 | 1/2
//! ```
//!
//! ```
//! use pivotlab::model::{Ending, Outcome, certify};
//! use pivotlab::simplex::{Options, Proof, Run};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let run = Run::solved(&model, &Options::default())?;
//! assert_eq!(run.first().proof(Ending::Optimal), None);
//! assert_eq!(run.last().proof(Ending::Optimal), Some(Proof::Optimal));
//!
//! let outcome = run.last().certificate(Proof::Optimal);
//! let Outcome::Optimal { duals, .. } = &outcome else { panic!("it has an optimum") };
//! assert_eq!(format!("{duals:?}"), "[3/4, 1/2, 0, 0]");
//! assert_eq!(model.combine_rhs(duals).to_string(), "21");
//! certify(&model, &outcome)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Column, Goal, Row, State};
use crate::model::{Ending, Outcome};
use crate::number::Fraction;

/// The part of a tableau that proves the outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    Optimal,
    /// This column improves z and has no positive entry.
    Ray(Column),
    /// No nonnegative values satisfy this row.
    Row(Row),
    /// The sum of the artificials is positive and can fall no further.
    Artificials,
}

impl Proof {
    pub fn ending(self) -> Ending {
        match self {
            Self::Optimal => Ending::Optimal,
            Self::Ray(_) => Ending::Unbounded,
            Self::Row(_) | Self::Artificials => Ending::Infeasible,
        }
    }
}

impl State {
    /// The proof of whichever ending this tableau shows.
    pub fn any_proof(&self) -> Option<Proof> {
        [Ending::Optimal, Ending::Unbounded, Ending::Infeasible].into_iter().find_map(|ending| self.proof(ending))
    }

    /// How this tableau proves the ending, if it does. The chosen row or column is tried first.
    pub fn proof(&self, ending: Ending) -> Option<Proof> {
        match ending {
            Ending::Optimal => {
                (self.goal != Goal::W && self.is_in_region() && self.is_dual_feasible()).then_some(Proof::Optimal)
            }
            Ending::Unbounded => {
                self.entering().into_iter().chain(self.columns()).find(|&c| self.is_ray(c)).map(Proof::Ray)
            }
            Ending::Infeasible if self.goal != Goal::Z && self.has_positive_minimum_w() => Some(Proof::Artificials),
            Ending::Infeasible => {
                let mut rows = self.leaving().into_iter().chain(self.rows());
                rows.find(|&row| self.row_proves_infeasibility(row)).map(Proof::Row)
            }
        }
    }

    /// Whether z improves without limit along this column, within the user's region.
    pub fn is_ray(&self, column: Column) -> bool {
        self.goal != Goal::W
            && self.improvement_rate(column).sign().is_gt()
            && !self.is_blocked(column)
            && self.tableau.w()[column].is_zero()
            && self.is_in_region()
    }

    fn has_positive_minimum_w(&self) -> bool {
        let w = self.tableau.w();
        w.rhs.is_positive() && self.form.real_columns().all(|column| !w[column].is_positive())
    }

    /// Whether the right side is nonzero and no non-artificial entry has its sign.
    fn row_proves_infeasibility(&self, row: Row) -> bool {
        let rhs_sign = self.tableau.rhs(row).sign();
        rhs_sign.is_ne() && self.form.real_columns().all(|column| self.tableau.entry(row, column).sign() != rhs_sign)
    }

    pub fn certificate(&self, proof: Proof) -> Outcome {
        let form = &self.form;
        let tableau = &self.tableau;
        match proof {
            Proof::Optimal => Outcome::Optimal { point: self.point(), duals: self.duals() },
            Proof::Ray(column) => {
                Outcome::Unbounded { point: self.point(), ray: form.to_user(&tableau.direction(column)) }
            }
            Proof::Row(row) => {
                let negate = tableau.rhs(row).is_positive();
                Outcome::Infeasible { farkas: form.to_constraints(&|unit| tableau.entry(row, unit).negated_if(negate)) }
            }
            Proof::Artificials => Outcome::Infeasible { farkas: form.to_constraints(&|unit| -self.price_in_w(unit)) },
        }
    }

    /// The simplex multiplier under w of the equation that has this unit column.
    fn price_in_w(&self, unit_column: Column) -> Fraction {
        &self.tableau.w()[unit_column] + Fraction::from(i64::from(self.form.is_artificial(unit_column)))
    }

    /// The dual prices. While a zero artificial is basic, those of z alone may not be dual feasible,
    /// so this adds the smallest multiple of w's multipliers that makes them so.
    fn duals(&self) -> Vec<Fraction> {
        let z = self.tableau.z();
        let w = self.tableau.w();
        let maximising = !self.is_minimising();
        let penalised = self.form.real_columns().filter(|&column| w[column].is_negative());
        let needed = penalised.map(|column| z[column].negated_if(maximising) / -&w[column]);
        let penalty = needed.fold(Fraction::ZERO, Fraction::max).negated_if(maximising);
        self.form.to_constraints(&|unit| &z[unit] + &self.form[unit].cost + &penalty * self.price_in_w(unit))
    }
}
