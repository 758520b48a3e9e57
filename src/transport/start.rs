//! The starting plan, one cell at a time.
//!
//! Each shipment crosses out exactly one line, except the last, which crosses out two. So there are m + n − 1 of them.

use super::{Balanced, Plan};
use crate::keyword::keywords;
use crate::model::table::{CellIndex, PerLine, TableLine};
use crate::number::{BigM, Fraction};

keywords! {
    #[derive(Default)]
    pub enum StartRule {
        #[default]
        Northwest = "northwest",
        LeastCost = "least-cost",
        Vogel = "vogel",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PartialPlan {
    /// The shipments so far.
    pub plan: Plan,
    /// What each line has left.
    pub left: PerLine<Fraction>,
    is_open: PerLine<bool>,
    /// The cell whose row and column have run out together, until one of them is crossed out.
    pub tie: Option<CellIndex>,
}

impl StartRule {
    /// The whole start. Ties go to the first cell, and to crossing out the row.
    pub fn plan(self, table: &Balanced) -> Plan {
        let mut partial = PartialPlan::new(table);
        while let Some(&cell) = partial.candidates(table, self).first() {
            partial.ship(cell);
            if partial.tie.is_some() {
                partial.cross_out(TableLine::Row(cell.row));
            }
        }
        partial.plan
    }
}

impl PartialPlan {
    pub fn new(table: &Balanced) -> Self {
        Self { plan: Plan::default(), left: table.totals.clone(), is_open: table.costs.per_line(|_| true), tie: None }
    }

    pub fn is_finished(&self) -> bool {
        !self.is_open.rows.contains(&true)
    }

    pub fn is_open(&self, line: TableLine) -> bool {
        self.is_open[line]
    }

    /// A line of this cell that is crossed out.
    pub fn crossed_line(&self, cell: CellIndex) -> Option<TableLine> {
        cell.lines().into_iter().find(|&line| !self.is_open[line])
    }

    pub fn open_cells(&self, cells: impl Iterator<Item = CellIndex>) -> impl Iterator<Item = CellIndex> {
        cells.filter(|&cell| self.crossed_line(cell).is_none())
    }

    /// The most that this cell can take.
    pub fn amount_for(&self, cell: CellIndex) -> Fraction {
        let [row, column] = cell.lines();
        (&self.left[row]).min(&self.left[column]).clone()
    }

    /// Every cell that the rule may fill next, ties included.
    pub fn candidates(&self, table: &Balanced, rule: StartRule) -> Vec<CellIndex> {
        let mut open = self.open_cells(table.costs.indexes());
        match rule {
            StartRule::Northwest => open.next().into_iter().collect(),
            StartRule::Vogel if self.has_penalties() => {
                self.largest_penalties(table).into_iter().flat_map(|line| self.best_in(table, line)).collect()
            }
            StartRule::LeastCost | StartRule::Vogel => table.best_of(open),
        }
    }

    pub fn best_in(&self, table: &Balanced, line: TableLine) -> Vec<CellIndex> {
        table.best_of(self.open_cells(table.costs.along(line)))
    }

    /// Once a single row or column is left, its cells have no alternative to be compared with.
    pub fn has_penalties(&self) -> bool {
        self.has_several_open(TableLine::Row(0)) && self.has_several_open(TableLine::Column(0))
    }

    /// The best open cell of a line, and the next best.
    pub fn two_best(&self, table: &Balanced, line: TableLine) -> Option<[CellIndex; 2]> {
        let open = || self.open_cells(table.costs.along(line));
        let best = open().min_by(|&a, &b| table.compare(a, b))?;
        Some([best, open().filter(|&cell| cell != best).min_by(|&a, &b| table.compare(a, b))?])
    }

    /// Vogel's penalty: what is lost on each unit if the line's best cell is not used.
    pub fn penalty(&self, table: &Balanced, line: TableLine) -> Option<BigM> {
        let [best, next] = self.two_best(table, line)?;
        Some((&table.costs[next] - &table.costs[best]).abs())
    }

    /// The lines that tie for the largest penalty.
    pub fn largest_penalties(&self, table: &Balanced) -> Vec<TableLine> {
        let penalties: Vec<(TableLine, BigM)> =
            table.costs.lines().filter_map(|line| Some((line, self.penalty(table, line)?))).collect();
        let largest = penalties.iter().map(|(_, penalty)| penalty).max();
        penalties.iter().filter(|(_, penalty)| Some(penalty) == largest).map(|(line, _)| *line).collect()
    }

    /// Ships all that an open cell can take, and crosses out the line that runs out, unless that is a [`Self::tie`].
    pub fn ship(&mut self, cell: CellIndex) {
        let amount = self.amount_for(cell);
        let [row, column] = cell.lines();
        self.left[row] -= &amount;
        self.left[column] -= &amount;
        self.plan.insert(cell, amount);
        // The last open row must stay until the last open column goes, and the other way round.
        match [row, column].map(|line| self.left[line].is_zero() && self.has_several_open(line)) {
            [true, true] => self.tie = Some(cell),
            [true, false] => self.cross_out(row),
            [false, true] => self.cross_out(column),
            [false, false] => {
                self.cross_out(row);
                self.cross_out(column);
            }
        }
    }

    pub fn cross_out(&mut self, line: TableLine) {
        self.is_open[line] = false;
        self.tie = None;
    }

    /// Whether more than one line is open on this line's side of the table.
    fn has_several_open(&self, line: TableLine) -> bool {
        self.is_open.side_of(line).iter().filter(|&&is_open| is_open).count() > 1
    }
}
