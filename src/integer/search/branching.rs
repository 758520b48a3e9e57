//! Chooses the variable to branch on, by estimating in floats how much each branch will worsen the objective.

use super::limit::{SearchStopped, SearchWork};
use super::tableau::SearchTableau;
use crate::direct::BoundSide;
use crate::number::Fraction;

/// An estimate is at least this, so that a branch that costs nothing does not hide the other's cost.
const LEAST_LOSS: f64 = 1e-6;

/// An integer variable whose value is not whole.
pub struct SearchCandidate {
    pub variable: usize,
    pub value: Fraction,
}

/// What past branches on each variable have cost, down and up (its pseudocosts).
pub struct SearchHistory {
    /// The sum of the losses, and their number.
    losses: Vec<[(f64, f64); 2]>,
}

impl SearchHistory {
    pub fn new(variables: usize) -> Self {
        Self { losses: vec![[(0.0, 0.0); 2]; variables] }
    }

    pub fn record(&mut self, variable: usize, direction: BoundSide, loss: f64) {
        if loss.is_finite() {
            let (sum, count) = &mut self.losses[variable][direction as usize];
            *sum += loss;
            *count += 1.0;
        }
    }

    /// The position of the candidate whose two branches cost most, and the direction of its cheaper branch.
    pub fn choose(
        &self,
        tableau: &SearchTableau,
        candidates: &[SearchCandidate],
        work: &mut SearchWork,
    ) -> Result<(usize, BoundSide), SearchStopped> {
        work.spend(tableau.objective().reading_work())?;
        let costs: Vec<f64> =
            (0..tableau.nonbasic.len()).map(|j| tableau.objective().approximate_rate(j).abs()).collect();
        let mut best = (0, BoundSide::Lower);
        let mut best_score = 0.0;
        for (position, candidate) in candidates.iter().enumerate() {
            let Some(row) = tableau.row_of(candidate.variable) else { return Ok((position, BoundSide::Lower)) };
            work.spend(20 + 2 * row.reading_work())?;
            // The loss for each unit in the first dual pivot of each branch (Driebeek's penalties).
            let mut ratios = [f64::MAX.sqrt(); 2];
            for (column, &variable) in tableau.nonbasic.iter().enumerate() {
                let sign = row.sign(column);
                for direction in BoundSide::BOTH {
                    if sign.is_ne() && tableau.can_move(variable, direction) {
                        let moves = if sign.is_gt() { direction } else { direction.opposite() };
                        let ratio = costs[column] / row.approximate_rate(column).abs();
                        ratios[moves as usize] = ratios[moves as usize].min(ratio);
                    }
                }
            }
            let part = candidate.value.fractional_part().to_f64();
            let loss = |direction: BoundSide, distance: f64| {
                let (sum, count) = self.losses[candidate.variable][direction as usize];
                let penalty = ratios[direction as usize] * distance;
                penalty.max((sum + penalty) / (count + 1.0)) + LEAST_LOSS * distance
            };
            let down = loss(BoundSide::Lower, part);
            let up = loss(BoundSide::Upper, 1.0 - part);
            if down * up > best_score {
                best_score = down * up;
                best = (position, BoundSide::towards(up <= down));
            }
        }
        Ok(best)
    }
}
