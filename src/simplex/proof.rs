//! When a tableau proves an ending, and the certificate that is read from it.

use super::{Column, Goal, Row, State, TableauRow};
use crate::model::{Ending, Outcome};
use crate::number::Fraction;

/// The part of a tableau that settles the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    Optimal,
    /// This column improves z, and nothing stops it.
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
    /// How this tableau proves the ending, if it does. The chosen row or column is tried first.
    pub fn proof(&self, ending: Ending) -> Option<Proof> {
        match ending {
            Ending::Optimal => {
                (self.goal != Goal::W && self.is_in_region() && self.is_dual_feasible()).then_some(Proof::Optimal)
            }
            Ending::Unbounded => {
                self.entering().into_iter().chain(self.columns()).find(|&c| self.is_ray(c)).map(Proof::Ray)
            }
            Ending::Infeasible if self.goal != Goal::Z && self.artificials_are_stuck() => Some(Proof::Artificials),
            Ending::Infeasible => self
                .leaving()
                .into_iter()
                .chain(self.rows())
                .find(|&r| self.row_proves_infeasibility(r))
                .map(Proof::Row),
        }
    }

    /// Whether z improves for ever along this column, within the user's region.
    pub fn is_ray(&self, column: Column) -> bool {
        self.goal != Goal::W
            && self.improvement_rate(column).sign().is_gt()
            && !self.is_blocked(column)
            && self.tableau.w()[column].is_zero()
            && self.is_in_region()
    }

    fn artificials_are_stuck(&self) -> bool {
        let w = self.tableau.w();
        w.rhs.is_positive() && self.form.real_columns().all(|column| !w[column].is_positive())
    }

    fn row_proves_infeasibility(&self, row: Row) -> bool {
        let side = self.tableau.rhs(row).sign();
        side.is_ne() && self.form.real_columns().all(|column| self.tableau.entry(row, column).sign() != side)
    }

    pub fn certificate(&self, proof: Proof) -> Outcome {
        let (form, tableau) = (&self.form, &self.tableau);
        match proof {
            Proof::Optimal => Outcome::Optimal { point: self.point(), duals: self.duals() },
            Proof::Ray(column) => {
                Outcome::Unbounded { point: self.point(), ray: form.to_user(&tableau.direction(column)) }
            }
            Proof::Row(row) => {
                let turned = tableau.rhs(row).is_positive();
                Outcome::Infeasible {
                    farkas: form.to_constraints(&|k| tableau.entry(row, k.unit_column).negated_if(turned)),
                }
            }
            Proof::Artificials => {
                Outcome::Infeasible { farkas: form.to_constraints(&|k| -self.price_in_w(k.unit_column)) }
            }
        }
    }

    fn price_in_w(&self, start: Column) -> Fraction {
        &self.tableau.w()[start] + Fraction::from(i64::from(self.form.is_artificial(start)))
    }

    /// While a zero artificial is basic, z's own prices may be beaten by a column that only the
    /// penalty holds back. The least penalty that holds them all back gives prices that are optimal.
    fn duals(&self) -> Vec<Fraction> {
        let (z, w): (&TableauRow, &TableauRow) = (self.tableau.z(), self.tableau.w());
        let maximising = !self.is_minimising();
        let held_back = self.form.real_columns().filter(|&column| w[column].is_negative());
        let needed = held_back.map(|column| z[column].negated_if(maximising) / -&w[column]);
        let penalty = needed.fold(Fraction::ZERO, Fraction::max).negated_if(maximising);
        self.form.to_constraints(&|k| {
            &z[k.unit_column] + &self.form[k.unit_column].cost + &penalty * self.price_in_w(k.unit_column)
        })
    }
}
