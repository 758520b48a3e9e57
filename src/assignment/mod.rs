//! The Hungarian method: reductions, covering lines and adjustments of a square table.
//!
//! A forbidden cell is never worked on. When only such cells are left to subtract, there is no assignment.

mod matching;

pub use matching::Matching;

use crate::model::Outcome;
use crate::model::table::{CellGrid, CellIndex, PerLine, TableLine, TableProblem};
use crate::number::Fraction;
use crate::transport;

/// A square table that is to be minimised, with what has been subtracted from each of its lines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReducedTable {
    /// `None` is a forbidden cell.
    pub entries: CellGrid<Option<Fraction>>,
    subtracted: PerLine<Fraction>,
}

impl ReducedTable {
    /// The costs, or the regrets of a maximum, and then dummy lines of zeros.
    pub fn new(problem: &TableProblem) -> Self {
        let size = problem.entries.rows().max(problem.entries.columns());
        let (base, is_max) = (regret_base(problem), !problem.sense.is_min());
        let entry = |cell| match problem.entries.get(cell) {
            Some(entry) => entry.as_ref().map(|entry| &base + entry.negated_if(is_max)),
            None => Some(Fraction::ZERO),
        };
        let entries = CellGrid::from_fn(size, size, entry);
        Self { subtracted: entries.per_line(|_| Fraction::ZERO), entries }
    }

    pub fn size(&self) -> usize {
        self.entries.rows()
    }

    pub fn is_zero(&self, cell: CellIndex) -> bool {
        self.entries[cell].as_ref().is_some_and(Fraction::is_zero)
    }

    /// The first of the smallest of these entries, and its value. `None` if all are forbidden.
    pub fn smallest(&self, cells: impl Iterator<Item = CellIndex>) -> Option<(CellIndex, &Fraction)> {
        cells.filter_map(|cell| Some((cell, self.entries[cell].as_ref()?))).min_by_key(|(_, entry)| *entry)
    }

    pub fn smallest_in(&self, line: TableLine) -> Option<(CellIndex, &Fraction)> {
        self.smallest(self.entries.along(line))
    }

    pub fn smallest_uncovered(&self, lines: &[TableLine]) -> Option<(CellIndex, &Fraction)> {
        self.smallest(self.entries.indexes().filter(|&cell| cover_count(lines, cell) == 0))
    }

    /// The rows whose smallest entry is not yet 0 or, if there are none, such columns.
    pub fn unreduced_lines(&self) -> Vec<TableLine> {
        let is_unreduced = |line: &TableLine| self.smallest_in(*line).is_none_or(|(_, entry)| !entry.is_zero());
        let (rows, columns): (Vec<_>, Vec<_>) =
            self.entries.lines().filter(is_unreduced).partition(|line| line.is_row());
        if rows.is_empty() { columns } else { rows }
    }

    pub fn subtract(&mut self, line: TableLine, amount: &Fraction) {
        self.subtracted[line] += amount;
        for cell in self.entries.along(line) {
            if let Some(entry) = &mut self.entries[cell] {
                *entry -= amount;
            }
        }
    }

    /// Subtracts from each uncovered entry, and adds where two lines cross.
    pub fn adjust(&mut self, lines: &[TableLine], amount: &Fraction) {
        for line in self.entries.lines() {
            match (line.is_row(), lines.contains(&line)) {
                (true, false) => self.subtract(line, amount),
                (false, true) => self.subtract(line, &-amount),
                _ => {}
            }
        }
    }

    pub fn uncovered_zero(&self, lines: &[TableLine]) -> Option<CellIndex> {
        self.entries.indexes().find(|&cell| self.is_zero(cell) && cover_count(lines, cell) == 0)
    }

    /// As many zeros as can be chosen besides those in `chosen`, no two of them all in one line.
    pub fn matching(&self, chosen: &[CellIndex]) -> Matching {
        Matching::largest(self.entries.map(|cell| self.is_free_zero(cell, chosen)))
    }

    /// Whether it is a zero that shares no line with those in `chosen`.
    pub fn is_free_zero(&self, cell: CellIndex, chosen: &[CellIndex]) -> bool {
        self.is_zero(cell) && chosen.iter().all(|&taken| cell.line_shared_with(taken).is_none())
    }

    /// The outcome of the problem's LP, given one zero in each line.
    pub fn outcome(&self, problem: &TableProblem, chosen: &[CellIndex]) -> Outcome {
        let amounts = self.entries.map(|cell| i64::from(chosen.contains(&cell)).into());
        // The LP has no constraint for a dummy, so what was subtracted from the dummies is moved to the other side.
        let dummy = self.entries.lines().find(|&line| !problem.entries.has_line(line));
        let reference = dummy.unwrap_or(TableLine::Row(0));
        let (base, is_max) = (regret_base(problem), !problem.sense.is_min());
        let dual = |line: TableLine| {
            let is_beside_reference = line.is_row() == reference.is_row();
            let shifted = &self.subtracted[line] + self.subtracted[reference].negated_if(is_beside_reference);
            let takes_base = is_beside_reference == dummy.is_some();
            shifted.negated_if(is_max) + if takes_base { &base } else { &Fraction::ZERO }
        };
        transport::optimal_outcome(problem, &amounts, &self.entries.per_line(dual))
    }

    /// Another choice of zeros, which differs from `chosen` in more than its dummies.
    pub fn other_assignment(&self, problem: &TableProblem, chosen: &[CellIndex]) -> Option<Vec<CellIndex>> {
        let mut real = chosen.iter().filter(|&&cell| problem.entries.get(cell).is_some());
        real.find_map(|&avoided| {
            let matching = Matching::largest(self.entries.map(|cell| self.is_zero(cell) && cell != avoided));
            Some(matching.cells()).filter(|cells| cells.len() == self.size())
        })
    }
}

/// How many of the lines pass through a cell.
pub fn cover_count(lines: &[TableLine], cell: CellIndex) -> usize {
    lines.iter().filter(|line| line.holds(cell)).count()
}

/// The largest profit, from which regrets are measured. It is 0 for a table of costs.
pub fn regret_base(problem: &TableProblem) -> Fraction {
    let largest = problem.entries.indexes().filter_map(|cell| problem.entries[cell].as_ref()).max();
    largest.filter(|_| !problem.sense.is_min()).cloned().unwrap_or_default()
}
