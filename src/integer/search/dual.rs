//! The dual simplex method with bounded variables, which solves a node from its parent's basis.

use std::cmp::Ordering;

use super::limit::{SearchStopped, SearchWork};
use super::tableau::SearchTableau;
use crate::direct::{BoundSide, VariableStatus};
use crate::simplex::Rule;

/// After this many pivots in a row that leave the objective as it is, Bland's rule is used until it moves.
const MAX_DEGENERATE_PIVOTS: usize = 50;

pub enum SearchLpEnding {
    Optimal,
    /// The row of this basic variable cannot bring it back to that bound.
    Infeasible {
        variable: usize,
        side: BoundSide,
    },
    /// The objective, which only gets worse, is already too poor.
    CutOff,
}

impl SearchTableau {
    pub fn solve_by_dual_pivots(
        &mut self,
        is_cut_off: &dyn Fn(&Self) -> bool,
        work: &mut SearchWork,
    ) -> Result<SearchLpEnding, SearchStopped> {
        let mut degenerate_pivots = 0;
        loop {
            if is_cut_off(self) {
                return Ok(SearchLpEnding::CutOff);
            }
            let rule = if degenerate_pivots > MAX_DEGENERATE_PIVOTS { Rule::Bland } else { Rule::Dantzig };
            let Some((row, side)) = self.leaving(rule, work)? else { return Ok(SearchLpEnding::Optimal) };
            work.spend(self.nonbasic.len() as u64 * (self.rows[row].entry_work() + self.objective().entry_work()))?;
            let Some(column) = self.entering(row, side, rule) else {
                return Ok(SearchLpEnding::Infeasible { variable: self.basic[row], side });
            };
            degenerate_pivots = if self.objective().sign(column).is_eq() { degenerate_pivots + 1 } else { 0 };
            self.pivot(row, column, VariableStatus::At(side), work)?;
        }
    }

    /// The row that is farthest beyond a bound for its length (the steepest edge), and that bound.
    fn leaving(&self, rule: Rule, work: &mut SearchWork) -> Result<Option<(usize, BoundSide)>, SearchStopped> {
        let mut best: Option<(f64, usize, BoundSide)> = None;
        for (i, (row, &variable)) in self.rows.iter().zip(&self.basic).enumerate() {
            work.spend(4 * row.entry_work())?;
            for (side, beyond) in [(BoundSide::Lower, Ordering::Less), (BoundSide::Upper, Ordering::Greater)] {
                let Some(bound) = self.bound(variable, side) else { continue };
                if row.compare_value(bound) != beyond {
                    continue;
                }
                let score = if rule == Rule::Bland {
                    -(variable as f64)
                } else {
                    work.spend(row.reading_work())?;
                    let gap = row.approximate_value() - bound.to_f64();
                    let rates = (0..self.nonbasic.len()).map(|column| row.approximate_rate(column));
                    gap * gap / rates.fold(1.0, |sum, rate| sum + rate * rate)
                };
                if best.is_none_or(|(best_score, ..)| score > best_score) {
                    best = Some((score, i, side));
                }
            }
        }
        Ok(best.map(|(_, row, side)| (row, side)))
    }

    /// The column with the least ratio, among those that can bring the row back to the bound that it violates.
    fn entering(&self, row: usize, violated: BoundSide, rule: Rule) -> Option<usize> {
        let row = &self.rows[row];
        let mut best: Option<usize> = None;
        for (column, &variable) in self.nonbasic.iter().enumerate() {
            let sign = row.sign(column);
            let direction = if sign.is_gt() { violated.opposite() } else { violated };
            if sign.is_eq() || !self.can_move(variable, direction) {
                continue;
            }
            let is_better = best.is_none_or(|best| match row.compare_ratios(self.objective(), column, best) {
                Ordering::Equal if rule == Rule::Bland => variable < self.nonbasic[best],
                Ordering::Equal => row.approximate_rate(column).abs() > row.approximate_rate(best).abs(),
                order => order.is_lt(),
            });
            if is_better {
                best = Some(column);
            }
        }
        best
    }
}
