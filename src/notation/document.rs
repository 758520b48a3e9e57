//! Paragraphs and tables. A tableau is a table whose cells know their place in it.

use super::scene::Scene;
use super::{CellDetail, Speak, TreeDiagram, Words};
use crate::simplex::{Column, Row};

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// The title of a whole document. On paper, a line for the student's name goes with it.
    Title(Words),
    Heading(Words),
    Paragraph(Words),
    /// A remark set apart: an assumption, a warning, a special case.
    Note(Words),
    List(Vec<Words>),
    Table(Table),
    /// Words and matrices side by side on one line, as in `B⁻¹ = E · […]`.
    Line(Vec<Block>),
    /// Detail that the page shows on request, under its summary, and paper shows in full.
    Working(Words, Vec<Block>),
    /// What follows starts on a new page, or below a rule where there are no pages.
    NewPage,
    /// Room on paper for this many lines of handwriting.
    WritingSpace(usize),
    /// For paper. Text and Markdown leave it out, and the page has pictures of its own.
    Graph(Box<Scene>),
    Tree(TreeDiagram),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub kind: TableKind,
    /// Heading rows. Every row, here and below, has the same number of cells.
    pub head: Vec<Vec<Cell>>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableKind {
    /// A report, with a faint line under each row.
    Report,
    /// Aligned equations, with narrow gaps and no lines.
    Equations,
    /// With lines only where its cells ask for them.
    Tableau,
    /// Between brackets.
    Matrix,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub words: Words,
    pub align: Align,
    pub mark: Option<Mark>,
    pub place: Option<Place>,
    /// Whether it names its row.
    pub heading: bool,
    pub rule_left: bool,
    pub rule_above: bool,
    /// Only the page draws it; other renderers show the cell's words.
    pub control: Option<Box<CellControl>>,
    pub detail: Option<Box<CellDetail>>,
}

/// What makes a cell interactive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CellControl {
    /// A button around the cell's words. It is highlighted together with its constraint.
    Button { name: String, constraint: Option<usize> },
    /// A text field in place of the cell's words.
    Blank(BlankField),
}

/// A cell that the student fills in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BlankField {
    pub kind: FieldKind,
    /// Its position among the blanks of the exercise.
    pub index: usize,
    /// The accessible name.
    pub name: String,
    pub text: String,
    /// `None` until it is checked.
    pub is_right: Option<bool>,
    /// What stands either side of the field, such as the variable after a coefficient.
    pub before: Words,
    pub after: Words,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FieldKind {
    #[default]
    Number,
    /// A name, a formula or a condition.
    Text,
    /// A box to tick. Its text is [`TICKED`] or empty.
    Tick,
}

pub const TICKED: &str = "yes";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    Left,
    #[default]
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Entering,
    Leaving,
    Pivot,
    /// Where to look: a changed cell, B⁻¹, the best row.
    Highlight,
    Wrong,
}

/// What a cell is in the tableau, wherever the layout puts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    ColumnHeading(Column),
    RowHeading(Row),
    Entry(Row, Column),
    Rhs(Row),
    /// The objective row's entry that decides whether the column should enter.
    Objective(Column),
    /// The objective row's right side.
    Value,
    RowRatio(Row),
    ColumnRatio(Column),
    /// Any other cell of a column, such as c_j or z_j.
    InColumn(Column),
    /// Any other cell of a row, such as c_B.
    InRow(Row),
}

/// A column that stays in view while a tableau scrolls sideways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pin {
    Heading,
    /// A dictionary's equals signs.
    Equals,
    /// The right sides of a dictionary, which stand before its terms.
    Constant,
    Rhs,
    Ratio,
}

impl Block {
    /// Whether it is a table of this kind, or has one on its line.
    pub fn has_table(&self, kind: TableKind) -> bool {
        match self {
            Self::Table(table) => table.kind == kind,
            Self::Line(parts) => parts.iter().any(|part| part.has_table(kind)),
            _ => false,
        }
    }

    pub fn is_graph(&self) -> bool {
        matches!(self, Self::Graph(_))
    }
}

impl Table {
    pub fn new(kind: TableKind) -> Self {
        Self { kind, head: Vec::new(), rows: Vec::new() }
    }

    /// A left-aligned report whose first column names the rows.
    pub fn report(head: Vec<Words>, rows: Vec<Vec<Words>>) -> Self {
        let cells = |row: Vec<Words>| -> Vec<Cell> {
            row.into_iter()
                .enumerate()
                .map(|(k, words)| Cell { words, align: Align::Left, heading: k == 0, ..Cell::default() })
                .collect()
        };
        Self { kind: TableKind::Report, head: vec![cells(head)], rows: rows.into_iter().map(cells).collect() }
    }

    pub fn matrix(rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Speak>>) -> Self {
        let rows = rows.into_iter().map(|row| row.into_iter().map(Cell::new).collect()).collect();
        Self { rows, ..Self::new(TableKind::Matrix) }
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.head.iter().chain(&self.rows).flatten()
    }

    pub fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        self.head.iter_mut().chain(&mut self.rows).flatten()
    }

    pub fn column_count(&self) -> usize {
        self.head.iter().chain(&self.rows).next().map_or(0, Vec::len)
    }

    /// For each column, whether it is pinned.
    pub fn pins(&self) -> Vec<Option<Pin>> {
        let is_constraint = |row: &&Vec<Cell>| row.iter().any(|cell| matches!(cell.place, Some(Place::RowHeading(_))));
        let Some(row) = self.rows.iter().find(is_constraint) else { return vec![None; self.column_count()] };
        let last_entry = row.iter().rposition(|cell| matches!(cell.place, Some(Place::Entry(..))));
        let pin = |(column, cell): (usize, &Cell)| match cell.place? {
            Place::RowHeading(_) => Some(Pin::Heading),
            Place::Rhs(_) if Some(column) < last_entry => Some(Pin::Constant),
            Place::Rhs(_) => Some(Pin::Rhs),
            Place::RowRatio(_) => Some(Pin::Ratio),
            _ => None,
        };
        let mut pins: Vec<Option<Pin>> = row.iter().enumerate().map(pin).collect();
        if let [_, equals @ None, Some(Pin::Constant), ..] = &mut pins[..] {
            *equals = Some(Pin::Equals);
        }
        pins
    }

    /// Marks every cell whose place is one of those wanted.
    pub fn mark(&mut self, mark: Mark, wanted: impl Fn(Place) -> bool) {
        for cell in self.cells_mut().filter(|cell| cell.place.is_some_and(&wanted)) {
            cell.mark = Some(mark);
        }
    }
}

impl Cell {
    pub fn new(content: impl Speak) -> Self {
        Self { words: content.speak(), ..Self::default() }
    }

    pub fn heading(content: impl Speak) -> Self {
        Self { heading: true, ..Self::new(content) }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    pub fn ruled_left(self) -> Self {
        Self { rule_left: true, ..self }
    }
}

impl Place {
    pub fn is_ratio(self) -> bool {
        matches!(self, Self::RowRatio(_) | Self::ColumnRatio(_))
    }

    pub fn row(self) -> Option<Row> {
        match self {
            Self::RowHeading(row) | Self::Entry(row, _) | Self::Rhs(row) | Self::RowRatio(row) | Self::InRow(row) => {
                Some(row)
            }
            _ => None,
        }
    }

    pub fn column(self) -> Option<Column> {
        match self {
            Self::ColumnHeading(column)
            | Self::Entry(_, column)
            | Self::Objective(column)
            | Self::ColumnRatio(column)
            | Self::InColumn(column) => Some(column),
            _ => None,
        }
    }
}
