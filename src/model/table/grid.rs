//! The cells and lines of a table, and values kept for each of them.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

/// Counted from 0, and ordered as a table is read. Lessons store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct CellIndex {
    pub row: usize,
    pub column: usize,
}

/// A row or a column. Lessons store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum TableLine {
    Row(usize),
    Column(usize),
}

/// A value for each cell. It has at least one row and one column.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct CellGrid<T> {
    columns: usize,
    cells: Vec<T>,
}

/// A value for each row and each column.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct PerLine<T> {
    pub rows: Vec<T>,
    pub columns: Vec<T>,
}

impl CellIndex {
    pub fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    /// Its row, and then its column.
    pub fn lines(self) -> [TableLine; 2] {
        [TableLine::Row(self.row), TableLine::Column(self.column)]
    }

    /// Its column if given its row, and its row if given its column.
    pub fn line_across(self, line: TableLine) -> TableLine {
        self.lines()[usize::from(line.is_row())]
    }

    /// The row or column that holds both cells.
    pub fn line_shared_with(self, other: Self) -> Option<TableLine> {
        self.lines().into_iter().find(|line| line.holds(other))
    }
}

impl TableLine {
    pub fn is_row(self) -> bool {
        matches!(self, Self::Row(_))
    }

    pub fn index(self) -> usize {
        let (Self::Row(index) | Self::Column(index)) = self;
        index
    }

    pub fn holds(self, cell: CellIndex) -> bool {
        cell.lines().contains(&self)
    }

    /// The cell at this position along it.
    pub fn cell(self, position: usize) -> CellIndex {
        match self {
            Self::Row(row) => CellIndex::new(row, position),
            Self::Column(column) => CellIndex::new(position, column),
        }
    }
}

impl<T> CellGrid<T> {
    pub fn from_fn(rows: usize, columns: usize, value: impl FnMut(CellIndex) -> T) -> Self {
        Self { columns, cells: all_cells(rows, columns).map(value).collect() }
    }

    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// `None` outside the table.
    pub fn get(&self, cell: CellIndex) -> Option<&T> {
        (cell.row < self.rows() && cell.column < self.columns).then(|| &self[cell])
    }

    pub fn has_line(&self, line: TableLine) -> bool {
        self.get(line.cell(0)).is_some()
    }

    /// Row by row.
    pub fn indexes(&self) -> impl Iterator<Item = CellIndex> + Clone + use<T> {
        all_cells(self.rows(), self.columns)
    }

    /// The rows, and then the columns.
    pub fn lines(&self) -> impl Iterator<Item = TableLine> + Clone + use<T> {
        (0..self.rows()).map(TableLine::Row).chain((0..self.columns).map(TableLine::Column))
    }

    pub fn along(&self, line: TableLine) -> impl Iterator<Item = CellIndex> + Clone + use<T> {
        let length = if line.is_row() { self.columns } else { self.rows() };
        (0..length).map(move |position| line.cell(position))
    }

    pub fn map<U>(&self, value: impl FnMut(CellIndex) -> U) -> CellGrid<U> {
        CellGrid::from_fn(self.rows(), self.columns, value)
    }

    pub fn per_line<U>(&self, mut value: impl FnMut(TableLine) -> U) -> PerLine<U> {
        PerLine {
            rows: (0..self.rows()).map(|row| value(TableLine::Row(row))).collect(),
            columns: (0..self.columns).map(|column| value(TableLine::Column(column))).collect(),
        }
    }
}

fn all_cells(rows: usize, columns: usize) -> impl Iterator<Item = CellIndex> + Clone {
    (0..rows * columns).map(move |position| CellIndex::new(position / columns, position % columns))
}

impl<T> Index<CellIndex> for CellGrid<T> {
    type Output = T;

    fn index(&self, cell: CellIndex) -> &T {
        &self.cells[cell.row * self.columns + cell.column]
    }
}

impl<T> IndexMut<CellIndex> for CellGrid<T> {
    fn index_mut(&mut self, cell: CellIndex) -> &mut T {
        &mut self.cells[cell.row * self.columns + cell.column]
    }
}

impl<T> PerLine<T> {
    /// The values of all the rows if `line` is a row, and else of all the columns.
    pub fn side_of(&self, line: TableLine) -> &[T] {
        if line.is_row() { &self.rows } else { &self.columns }
    }

    pub fn side_of_mut(&mut self, line: TableLine) -> &mut Vec<T> {
        if line.is_row() { &mut self.rows } else { &mut self.columns }
    }
}

impl<T> Index<TableLine> for PerLine<T> {
    type Output = T;

    fn index(&self, line: TableLine) -> &T {
        &self.side_of(line)[line.index()]
    }
}

impl<T> IndexMut<TableLine> for PerLine<T> {
    fn index_mut(&mut self, line: TableLine) -> &mut T {
        &mut self.side_of_mut(line)[line.index()]
    }
}
