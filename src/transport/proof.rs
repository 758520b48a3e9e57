//! What a final plan proves: the outcome of the LP, the lines that cannot be served, and whether another plan ties.

use serde::{Deserialize, Serialize};

use super::{Balanced, Loop, Plan};
use crate::model::Outcome;
use crate::model::table::{CellGrid, CellIndex, PerLine, TableLine, TableProblem};
use crate::number::{BigM, Fraction};

/// Why there is no plan: these lines need more than all those that they have routes to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortage {
    pub lines: Vec<TableLine>,
    pub needed: Fraction,
    pub partners: Vec<TableLine>,
    pub available: Fraction,
}

impl Plan {
    /// The outcome of the problem's LP, for a plan that no cell improves.
    pub fn outcome(&self, problem: &TableProblem, table: &Balanced) -> Outcome {
        // The LP has no constraint for the dummy, so its multiplier must be the one that is 0.
        let multipliers = self.multipliers_from(table, table.dummy.unwrap_or(TableLine::Row(0)));
        if self.forbidden_shipment(table).is_some() {
            let share_of_m = |line| multipliers.0[line].m.negated_if(table.sense.is_min());
            return Outcome::Infeasible { farkas: problem.entries.lines().map(share_of_m).collect() };
        }
        // A forbidden route that is basic at 0 puts M in the multipliers. Any number will do for it that leaves no
        // allowed cell with a gain, the dummy's included.
        let least_m = |gain: BigM| (!gain.m.is_zero()).then(|| -(gain.constant / gain.m));
        let allowed = table.costs.indexes().filter(|&cell| !table.is_forbidden(cell));
        let m = allowed.filter_map(|cell| least_m(multipliers.gain(table, cell))).max();
        let m = m.unwrap_or_default();
        optimal_outcome(problem, &self.amounts(table), &table.costs.per_line(|line| multipliers.0[line].at(&m)))
    }

    /// For a plan that no cell improves. `None` if it uses no forbidden route.
    pub fn shortage(&self, table: &Balanced) -> Option<Shortage> {
        let source = TableLine::Row(self.forbidden_shipment(table)?.row);
        let reached = search(&self.amounts(table), source, &|cell| !table.is_forbidden(cell));
        let is_reached = |line: TableLine| line == source || reached[line].is_some();
        // The sources that were reached have too much. If supply may be left over, that is no fault, and the
        // destinations that were not reached get too little.
        let is_about_rows = table.dummy.is_none_or(TableLine::is_row);
        let involved = table.costs.lines().filter(|&line| is_reached(line) == is_about_rows);
        let (lines, mut partners): (Vec<_>, Vec<_>) = involved.partition(|line| line.is_row() == is_about_rows);
        let has_route = |partner: TableLine, line: TableLine| !table.is_forbidden(line.cell(partner.index()));
        partners.retain(|&partner| lines.iter().any(|&line| has_route(partner, line)));
        let total = |lines: &[TableLine]| lines.iter().map(|&line| table.totals[line].clone()).sum();
        Some(Shortage { needed: total(&lines), available: total(&partners), lines, partners })
    }

    /// For an optimal plan: a loop that leads to another. It adds only to cells with a price of 0, and takes only from
    /// cells that ship something.
    ///
    /// One empty cell with a price of 0 is not enough: in a degenerate plan its own loop may move nothing.
    pub fn other_optimum(&self, table: &Balanced) -> Option<Loop> {
        let (multipliers, amounts) = (self.multipliers(table), self.amounts(table));
        let is_free = |cell: CellIndex| multipliers.is_free(table, cell);
        (0..amounts.columns()).map(TableLine::Column).find_map(|column| {
            let is_entering = |cell: &CellIndex| amounts[*cell].is_zero() && is_free(*cell);
            let mut candidates = amounts.along(column).filter(is_entering).peekable();
            candidates.peek()?;
            let reached = search(&amounts, column, &is_free);
            let entering = candidates.find(|cell| reached[TableLine::Row(cell.row)].is_some())?;
            let mut corners = vec![entering];
            let mut line = TableLine::Row(entering.row);
            while let Some(corner) = reached[line] {
                corners.push(corner);
                line = corner.line_across(line);
            }
            Some(Loop(corners))
        })
    }
}

/// `amounts` and `duals` may have dummy lines after the problem's own.
pub fn optimal_outcome(problem: &TableProblem, amounts: &CellGrid<Fraction>, duals: &PerLine<Fraction>) -> Outcome {
    Outcome::Optimal {
        point: problem.allowed_cells().map(|cell| amounts[cell].clone()).collect(),
        duals: problem.entries.lines().map(|line| duals[line].clone()).collect(),
    }
}

/// The cell by which each line is first reached: from a row by a cell that can gain, from a column by one that ships.
fn search(
    amounts: &CellGrid<Fraction>,
    root: TableLine,
    can_gain: &dyn Fn(CellIndex) -> bool,
) -> PerLine<Option<CellIndex>> {
    let mut reached_by = amounts.per_line(|_| None);
    let mut waiting = vec![root];
    while let Some(line) = waiting.pop() {
        for cell in amounts.along(line) {
            let next = cell.line_across(line);
            let is_new = next != root && reached_by[next].is_none();
            if is_new && if line.is_row() { can_gain(cell) } else { amounts[cell].is_positive() } {
                reached_by[next] = Some(cell);
                waiting.push(next);
            }
        }
    }
    reached_by
}
