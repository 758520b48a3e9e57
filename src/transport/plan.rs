//! A basic plan, its multipliers, and the loop that an empty cell closes in it.

use super::Balanced;
use crate::model::table::{CellGrid, CellIndex, PerLine, TableLine};
use crate::number::{BigM, Fraction};

/// The basic cells in reading order, with their amounts. An amount may be 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan(Vec<(CellIndex, Fraction)>);

/// u for each row and v for each column, with u + v = c on every basic cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multipliers(pub PerLine<BigM>);

/// The corners of a loop in order, from the entering cell. Those at even positions gain θ, and the others lose it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loop(pub Vec<CellIndex>);

impl Plan {
    pub fn shipments(&self) -> &[(CellIndex, Fraction)] {
        &self.0
    }

    pub fn basis(&self) -> impl Iterator<Item = CellIndex> + '_ {
        self.0.iter().map(|(cell, _)| *cell)
    }

    /// `None` unless the cell is basic.
    pub fn basic_amount(&self, cell: CellIndex) -> Option<&Fraction> {
        self.0.binary_search_by_key(&cell, |(basic, _)| *basic).ok().map(|position| &self.0[position].1)
    }

    pub fn is_basic(&self, cell: CellIndex) -> bool {
        self.basic_amount(cell).is_some()
    }

    pub fn amount(&self, cell: CellIndex) -> Fraction {
        self.basic_amount(cell).cloned().unwrap_or_default()
    }

    pub fn amounts(&self, table: &Balanced) -> CellGrid<Fraction> {
        table.costs.map(|cell| self.amount(cell))
    }

    /// The basic cells that ship nothing. A plan that has one is degenerate.
    pub fn basic_zeros(&self) -> Vec<CellIndex> {
        self.0.iter().filter(|(_, amount)| amount.is_zero()).map(|(cell, _)| *cell).collect()
    }

    /// Its total cost, or profit.
    pub fn value(&self, table: &Balanced) -> BigM {
        self.0.iter().fold(BigM::ZERO, |total, (cell, amount)| total + &table.costs[*cell] * amount)
    }

    /// A forbidden route on which it ships something.
    pub fn forbidden_shipment(&self, table: &Balanced) -> Option<CellIndex> {
        self.basis().find(|&cell| table.is_forbidden(cell) && self.amount(cell).is_positive())
    }

    pub(super) fn insert(&mut self, cell: CellIndex, amount: Fraction) {
        self.0.insert(self.0.partition_point(|(basic, _)| *basic < cell), (cell, amount));
    }

    /// Every other line as the tree reaches it from `root`, with the basic cell that leads to it.
    pub fn walk(&self, table: &Balanced, root: TableLine) -> Vec<(TableLine, CellIndex)> {
        let mut basic_in = table.costs.per_line(|_| Vec::new());
        for cell in self.basis() {
            for line in cell.lines() {
                basic_in[line].push(cell);
            }
        }
        let mut reached: Vec<_> = basic_in[root].iter().map(|&cell| (cell.line_across(root), cell)).collect();
        let mut position = 0;
        while let Some(&(line, came_by)) = reached.get(position) {
            let onward = basic_in[line].iter().filter(|&&cell| cell != came_by);
            reached.extend(onward.map(|&cell| (cell.line_across(line), cell)));
            position += 1;
        }
        reached
    }

    /// With u₁ = 0.
    pub fn multipliers(&self, table: &Balanced) -> Multipliers {
        self.multipliers_from(table, TableLine::Row(0))
    }

    /// With the multiplier of `root` at 0.
    pub fn multipliers_from(&self, table: &Balanced, root: TableLine) -> Multipliers {
        let mut values = table.costs.per_line(|_| BigM::ZERO);
        for (line, cell) in self.walk(table, root) {
            values[line] = &table.costs[cell] - &values[cell.line_across(line)];
        }
        Multipliers(values)
    }

    /// The one loop of an empty cell. It sets out along that cell's row.
    pub fn loop_from(&self, table: &Balanced, entering: CellIndex) -> Loop {
        let [mut line, column] = entering.lines();
        let mut towards_column = table.costs.per_line(|_| None);
        for (reached, cell) in self.walk(table, column) {
            towards_column[reached] = Some(cell);
        }
        let mut corners = vec![entering];
        while let Some(corner) = towards_column[line] {
            corners.push(corner);
            line = corner.line_across(line);
        }
        Loop(corners)
    }

    /// Moves θ round the loop. `leaving` is one of [`Loop::leaving_cells`]; the others stay, as basic zeros.
    pub fn pivot(&self, path: &Loop, leaving: CellIndex) -> Self {
        let theta = path.theta(self);
        let moved = |(cell, amount): &(CellIndex, Fraction)| match path.gains_at(*cell) {
            Some(gains) => (*cell, amount + theta.negated_if(!gains)),
            None => (*cell, amount.clone()),
        };
        let mut plan = Self(self.0.iter().filter(|(cell, _)| *cell != leaving).map(moved).collect());
        plan.insert(path.entering(), theta);
        plan
    }
}

impl Multipliers {
    /// u + v − c.
    pub fn price(&self, table: &Balanced, cell: CellIndex) -> BigM {
        let [row, column] = cell.lines();
        &self.0[row] + &self.0[column] - &table.costs[cell]
    }

    /// How much the objective improves for each unit that is moved into the cell.
    pub fn gain(&self, table: &Balanced, cell: CellIndex) -> BigM {
        let price = self.price(table, cell);
        if table.sense.is_min() { price } else { -&price }
    }

    pub fn improves(&self, table: &Balanced, cell: CellIndex) -> bool {
        self.gain(table, cell).sign().is_gt()
    }

    /// Whether the cell may ship, and would leave the objective as it is.
    pub fn is_free(&self, table: &Balanced, cell: CellIndex) -> bool {
        !table.is_forbidden(cell) && self.price(table, cell).is_zero()
    }

    /// The cells that tie for the largest gain. There are none at the optimum.
    pub fn best_cells(&self, table: &Balanced) -> Vec<CellIndex> {
        let mut largest = BigM::ZERO;
        let mut cells = Vec::new();
        for cell in table.costs.indexes() {
            let gain = self.gain(table, cell);
            if gain > largest {
                largest = gain;
                cells = vec![cell];
            } else if gain == largest && !cells.is_empty() {
                cells.push(cell);
            }
        }
        cells
    }
}

impl Loop {
    pub fn entering(&self) -> CellIndex {
        self.0[0]
    }

    /// The same loop the other way round.
    pub fn reversed(&self) -> Self {
        Self([self.entering()].into_iter().chain(self.0[1..].iter().rev().copied()).collect())
    }

    /// Whether a corner is marked +. `None` for a cell that is no corner.
    pub fn gains_at(&self, cell: CellIndex) -> Option<bool> {
        self.0.iter().position(|&corner| corner == cell).map(|position| position % 2 == 0)
    }

    pub fn minus_cells(&self) -> impl Iterator<Item = CellIndex> + '_ {
        self.0.iter().copied().skip(1).step_by(2)
    }

    /// The most that can go round it.
    pub fn theta(&self, plan: &Plan) -> Fraction {
        self.minus_cells().map(|cell| plan.amount(cell)).min().unwrap_or_default()
    }

    /// The cells that θ empties, in reading order.
    pub fn leaving_cells(&self, plan: &Plan) -> Vec<CellIndex> {
        let theta = self.theta(plan);
        plan.basis().filter(|&cell| self.gains_at(cell) == Some(false) && plan.amount(cell) == theta).collect()
    }
}
