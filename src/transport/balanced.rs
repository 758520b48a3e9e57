//! A table whose supplies and demands have one total.

use std::cmp::Ordering;

use crate::model::Sense;
use crate::model::table::{CellGrid, CellIndex, PerLine, TableLine, TableProblem};
use crate::number::{BigM, Fraction};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Balanced {
    pub sense: Sense,
    /// Costs, or profits. A forbidden route has M, or −M. A dummy's cells have 0.
    pub costs: CellGrid<BigM>,
    pub totals: PerLine<Fraction>,
    /// The last row or column, if it was added.
    pub dummy: Option<TableLine>,
}

impl Balanced {
    pub fn new(problem: &TableProblem) -> Self {
        let spare_supply = problem.total_supply() - problem.total_demand();
        let dummy = match spare_supply.sign() {
            Ordering::Greater => Some(TableLine::Column(problem.entries.columns())),
            Ordering::Less => Some(TableLine::Row(problem.entries.rows())),
            Ordering::Equal => None,
        };
        let mut totals = problem.totals.clone();
        if let Some(dummy) = dummy {
            totals.side_of_mut(dummy).push(spare_supply.abs());
        }
        let forbidden = BigM { m: Fraction::ONE.negated_if(!problem.sense.is_min()), constant: Fraction::ZERO };
        let cost = |cell| match problem.entries.get(cell) {
            Some(Some(cost)) => cost.clone().into(),
            Some(None) => forbidden.clone(),
            None => BigM::ZERO,
        };
        let costs = CellGrid::from_fn(totals.rows.len(), totals.columns.len(), cost);
        Self { sense: problem.sense, costs, totals, dummy }
    }

    /// How many basic cells a full plan has: m + n − 1.
    pub fn basis_size(&self) -> usize {
        self.costs.rows() + self.costs.columns() - 1
    }

    pub fn is_forbidden(&self, cell: CellIndex) -> bool {
        !self.costs[cell].m.is_zero()
    }

    pub fn is_dummy(&self, cell: CellIndex) -> bool {
        self.dummy.is_some_and(|dummy| dummy.holds(cell))
    }

    /// `Less` if the first cell is the better: the cheaper, or the more profitable.
    pub fn compare(&self, first: CellIndex, second: CellIndex) -> Ordering {
        let by_cost = self.costs[first].cmp(&self.costs[second]);
        if self.sense.is_min() { by_cost } else { by_cost.reverse() }
    }

    /// All of these cells that tie for the best.
    pub fn best_of(&self, cells: impl Iterator<Item = CellIndex>) -> Vec<CellIndex> {
        let mut best: Vec<CellIndex> = Vec::new();
        for cell in cells {
            match best.first().map_or(Ordering::Equal, |&leader| self.compare(cell, leader)) {
                Ordering::Less => best = vec![cell],
                Ordering::Equal => best.push(cell),
                Ordering::Greater => {}
            }
        }
        best
    }
}
