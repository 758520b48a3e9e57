//! A largest matching among some cells, and the least cover that König's theorem gives from it.

use crate::model::table::{CellGrid, CellIndex, PerLine, TableLine};

pub struct Matching {
    is_usable: CellGrid<bool>,
    /// For each column, the row that it is matched with.
    row_of: Vec<Option<usize>>,
}

impl Matching {
    pub fn largest(is_usable: CellGrid<bool>) -> Self {
        let mut matching = Self { row_of: vec![None; is_usable.columns()], is_usable };
        for row in 0..matching.is_usable.rows() {
            matching.augment(row, &mut vec![false; matching.row_of.len()]);
        }
        matching
    }

    /// Finds a column for the row, moving other rows if need be.
    fn augment(&mut self, row: usize, is_tried: &mut [bool]) -> bool {
        for column in 0..self.row_of.len() {
            if is_tried[column] || !self.is_usable[CellIndex::new(row, column)] {
                continue;
            }
            is_tried[column] = true;
            if self.row_of[column].is_none_or(|other| self.augment(other, is_tried)) {
                self.row_of[column] = Some(row);
                return true;
            }
        }
        false
    }

    /// In reading order.
    pub fn cells(&self) -> Vec<CellIndex> {
        self.is_usable.indexes().filter(|cell| self.row_of[cell.column] == Some(cell.row)).collect()
    }

    /// The fewest lines that cover every usable cell. There is one for each cell of the matching.
    pub fn cover(&self) -> Vec<TableLine> {
        let unmatched = (0..self.is_usable.rows()).filter(|&row| !self.row_of.contains(&Some(row)));
        let is_ticked = self.ticked_from(unmatched.collect());
        self.is_usable.lines().filter(|&line| is_ticked[line] != line.is_row()).collect()
    }

    /// An unmatched row and the rows that compete with it, and then their columns, of which there is one too few.
    pub fn crowded_lines(&self, unmatched_row: usize) -> (Vec<TableLine>, Vec<TableLine>) {
        let is_ticked = self.ticked_from(vec![unmatched_row]);
        self.is_usable.lines().filter(|&line| is_ticked[line]).partition(|line| line.is_row())
    }

    /// Ticks these rows, each column in which a ticked row has a usable cell, and the row matched with such a column.
    fn ticked_from(&self, mut rows: Vec<usize>) -> PerLine<bool> {
        let mut is_ticked = self.is_usable.per_line(|_| false);
        while let Some(row) = rows.pop() {
            is_ticked.rows[row] = true;
            for cell in self.is_usable.along(TableLine::Row(row)).filter(|&cell| self.is_usable[cell]) {
                if !std::mem::replace(&mut is_ticked.columns[cell.column], true) {
                    rows.extend(self.row_of[cell.column]);
                }
            }
        }
        is_ticked
    }
}
