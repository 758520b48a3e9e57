//! The table on the board: its headings, entries and edges, and the lines that are drawn across it.

use crate::model::table::{CellIndex, TableLine};
use crate::notation::table_problem::LineNames;
use crate::notation::{Cell, Mark, Place, Speak, StrokeStyle, Table, TableKind, Tone, Words};
use crate::simplex::{Column, Row};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableSpot {
    Entry(CellIndex),
    Heading(TableLine),
    /// At the end of a line, where its supply or demand stands.
    Edge(TableLine),
    /// Where the two edges meet.
    Corner,
}

/// A table that is filled in by spot.
pub struct BoardTable(pub Table);

impl From<CellIndex> for TableSpot {
    fn from(cell: CellIndex) -> Self {
        Self::Entry(cell)
    }
}

impl From<TableLine> for TableSpot {
    fn from(line: TableLine) -> Self {
        Self::Heading(line)
    }
}

impl TableSpot {
    pub fn of(place: Place) -> Option<Self> {
        Some(match place {
            Place::Entry(Row(row), Column(column)) => Self::Entry(CellIndex::new(row, column)),
            Place::RowHeading(Row(row)) => Self::Heading(TableLine::Row(row)),
            Place::ColumnHeading(Column(column)) => Self::Heading(TableLine::Column(column)),
            Place::Rhs(Row(row)) => Self::Edge(TableLine::Row(row)),
            Place::InColumn(Column(column)) => Self::Edge(TableLine::Column(column)),
            _ => return None,
        })
    }

    pub fn place(self) -> Place {
        match self {
            Self::Entry(cell) => Place::Entry(Row(cell.row), Column(cell.column)),
            Self::Heading(TableLine::Row(row)) => Place::RowHeading(Row(row)),
            Self::Heading(TableLine::Column(column)) => Place::ColumnHeading(Column(column)),
            Self::Edge(TableLine::Row(row)) => Place::Rhs(Row(row)),
            Self::Edge(TableLine::Column(column)) => Place::InColumn(Column(column)),
            Self::Corner => Place::Value,
        }
    }

    /// The line of a heading or an edge.
    pub fn line(self) -> Option<TableLine> {
        if let Self::Heading(line) | Self::Edge(line) = self { Some(line) } else { None }
    }
}

impl BoardTable {
    /// With its headings and nothing else. `edges` are the titles of the last column and the last row, if it has them.
    pub fn new(LineNames(names): &LineNames, edges: Option<[&str; 2]>) -> Self {
        let detailed = |cell: Cell, spot: TableSpot| Cell { detail: Some(Box::default()), ..cell }.at(spot.place());
        let heading = |line: TableLine| detailed(Cell::heading(Words::name(&names[line])), line.into());
        let edge_title = |k: usize| edges.map(|titles| Cell::heading(titles[k].speak().toned(Tone::Muted)));
        let edge = |spot: TableSpot| edges.map(|_| Cell::default().at(spot.place()));
        let columns = || (0..names.columns.len()).map(TableLine::Column);

        let mut table = Table::new(TableKind::Tableau);
        table.head.push([Cell::default()].into_iter().chain(columns().map(heading)).chain(edge_title(0)).collect());
        for row in (0..names.rows.len()).map(TableLine::Row) {
            let entries = columns().map(|column| detailed(Cell::default(), row.cell(column.index()).into()));
            table.rows.push([heading(row)].into_iter().chain(entries).chain(edge(TableSpot::Edge(row))).collect());
        }
        if let Some(title) = edge_title(1) {
            let totals = columns().map(TableSpot::Edge).chain([TableSpot::Corner]).filter_map(edge);
            table.rows.push([title].into_iter().chain(totals).collect());
        }
        Self(table)
    }

    pub fn at(&mut self, spot: impl Into<TableSpot>) -> &mut Cell {
        let Table { head, rows, .. } = &mut self.0;
        let (last_row, last_column) = (rows.len() - 1, head[0].len() - 1);
        match spot.into() {
            TableSpot::Entry(cell) => &mut rows[cell.row][cell.column + 1],
            TableSpot::Heading(TableLine::Row(row)) => &mut rows[row][0],
            TableSpot::Heading(TableLine::Column(column)) => &mut head[0][column + 1],
            TableSpot::Edge(TableLine::Row(row)) => &mut rows[row][last_column],
            TableSpot::Edge(TableLine::Column(column)) => &mut rows[last_row][column + 1],
            TableSpot::Corner => &mut rows[last_row][last_column],
        }
    }

    pub fn write(&mut self, spot: impl Into<TableSpot>, content: impl Speak) {
        self.at(spot).words = content.speak();
    }

    pub fn write_foot(&mut self, spot: impl Into<TableSpot>, foot: Words) {
        self.at(spot).detail_mut().foot = foot;
    }

    pub fn mark(&mut self, spots: &[TableSpot], mark: Mark) {
        for &spot in spots {
            self.at(spot).mark = Some(mark);
        }
    }

    /// A line through these cells of one row or column, from side to side.
    pub fn cover(&mut self, line: TableLine, cells: impl Iterator<Item = CellIndex>) {
        for cell in cells {
            self.stroke(cell, line, [true; 2], StrokeStyle::Cover);
        }
    }

    pub fn cross_out(&mut self, line: TableLine, cells: impl Iterator<Item = CellIndex>) {
        for spot in cells.map(TableSpot::Entry).chain([line.into()]) {
            self.at(spot).detail_mut().is_crossed_out = true;
        }
    }

    /// One side of a loop, from the centre of a cell to that of another in its row or column.
    pub fn join(&mut self, from: CellIndex, to: CellIndex) {
        let Some(line) = from.line_shared_with(to) else { return };
        let [first, last] = [from.min(to), from.max(to)].map(|cell| cell.line_across(line).index());
        for position in first..=last {
            self.stroke(line.cell(position), line, [position > first, position < last], StrokeStyle::Loop);
        }
    }

    fn stroke(&mut self, cell: CellIndex, line: TableLine, [before, after]: [bool; 2], style: StrokeStyle) {
        let strokes = &mut self.at(cell).detail_mut().strokes;
        strokes.style = style;
        if line.is_row() {
            strokes.left |= before;
            strokes.right |= after;
        } else {
            strokes.up |= before;
            strokes.down |= after;
        }
    }
}
