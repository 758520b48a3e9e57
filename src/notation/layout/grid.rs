//! The layouts that are tableaus. They share the constraint rows, and differ in the rows and columns around them.

use super::{Show, add_ratios, label, rule_above};
use crate::notation::{Cell, Layout, Place, Speak, Table, TableKind, TableauNotation, Words};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Row};

pub fn table(notation: &TableauNotation<'_>, show: Show) -> Table {
    with_columns(notation, show, &notation.state.columns().collect::<Vec<_>>())
}

/// With only these columns, in this order.
pub fn with_columns(notation: &TableauNotation<'_>, show: Show, columns: &[Column]) -> Table {
    let builder = RowBuilder { notation, columns };
    let state = notation.state;
    let mut table = Table::new(TableKind::Tableau);
    let mut body: Vec<Vec<Cell>> = state.rows().map(|row| builder.constraint(row)).collect();
    let (above, mut below) = match notation.style.layout {
        Layout::Cj => {
            let costs = &|column| Cell::new(state.cost(column)).at(Place::InColumn(column));
            table.head.push(builder.row_cells(Cell::default(), Cell::heading(say!("$c_j$")), costs, Cell::default()));
            (None, builder.net_evaluations())
        }
        Layout::Bottom => (None, vec![builder.objective(builder.value())]),
        Layout::Costs => (Some(builder.objective(Cell::default())), vec![builder.point()]),
        _ => (Some(builder.objective(builder.value())), Vec::new()),
    };
    table.head.push(builder.headings());
    if above.is_some()
        && let Some(first) = body.first_mut()
    {
        rule_above(first);
    }
    if let Some(first) = below.first_mut() {
        rule_above(first);
    }
    table.rows = above.into_iter().chain(body).chain(below).collect();
    add_ratios(&mut table, notation, show);
    table
}

/// Builds the rows of one tableau.
struct RowBuilder<'a> {
    notation: &'a TableauNotation<'a>,
    columns: &'a [Column],
}

impl RowBuilder<'_> {
    /// One row: `extra` is its cell in the c_B or z column, where the layout has one.
    fn row_cells(&self, extra: Cell, heading: Cell, entry: &dyn Fn(Column) -> Cell, rhs: Cell) -> Vec<Cell> {
        let style = self.notation.style;
        let mut entries: Vec<Cell> = self.columns.iter().map(|&column| entry(column)).collect();
        let mut cells = vec![heading];
        match style.layout {
            Layout::Cj => cells.insert(0, extra),
            Layout::Standard if style.z_column => entries.insert(0, extra),
            _ => {}
        }
        cells.extend(entries.into_iter().enumerate().map(|(k, cell)| if k == 0 { cell.ruled_left() } else { cell }));
        cells.push(rhs.ruled_left());
        cells
    }

    fn has_cost_column(&self) -> bool {
        self.notation.style.layout == Layout::Cj
    }

    fn headings(&self) -> Vec<Cell> {
        let notation = self.notation;
        let extra = if self.has_cost_column() { say!("$c_B$") } else { notation.goal().speak() };
        let rhs = if notation.style.layout == Layout::Taha { "Solution" } else { "RHS" };
        let name = &|column| Cell::heading(notation.name(column)).at(Place::ColumnHeading(column));
        self.row_cells(Cell::heading(extra), Cell::heading(label("Basic")), name, Cell::heading(label(rhs)))
    }

    fn constraint(&self, row: Row) -> Vec<Cell> {
        let (notation, tableau) = (self.notation, &self.notation.state.tableau);
        let extra = if self.has_cost_column() { notation.state.basic_cost(row) } else { Fraction::ZERO.into() };
        self.row_cells(
            Cell::new(extra).at(Place::InRow(row)),
            Cell::heading(notation.basic(row)).at(Place::RowHeading(row)),
            &|column| Cell::new(notation.entry(row, column)).at(Place::Entry(row, column)),
            Cell::new(tableau.rhs(row)).at(Place::Rhs(row)),
        )
    }

    fn value(&self) -> Cell {
        Cell::new(self.notation.value()).at(Place::Value)
    }

    fn objective(&self, rhs: Cell) -> Vec<Cell> {
        let extra = if self.has_cost_column() { Cell::default() } else { Cell::new(Fraction::ONE) };
        let entry = &|column| Cell::new(self.notation.objective(column)).at(Place::Objective(column));
        self.row_cells(extra, Cell::heading(self.notation.objective_heading()), entry, rhs)
    }

    /// The z_j row and the row under it. They come from c_B, so before that step they are empty.
    fn net_evaluations(&self) -> Vec<Vec<Cell>> {
        let state = self.notation.state;
        let priced = &|column| Cell::new(state.objective(column) + state.cost(column)).at(Place::InColumn(column));
        let mut rows = vec![
            self.row_cells(Cell::default(), Cell::heading(say!("$z_j$")), priced, self.value()),
            self.objective(Cell::default()),
        ];
        for cell in rows.iter_mut().flatten().filter(|cell| self.notation.raw && !cell.heading) {
            cell.words = Words::default();
        }
        rows
    }

    fn point(&self) -> Vec<Cell> {
        let values = self.notation.state.tableau.values();
        let entry = &|column: Column| Cell::new(&values[column.0]).at(Place::InColumn(column));
        let value =
            Cell::new(say!("${goal} = {value}$", goal = self.notation.goal(), value = self.notation.state.value()))
                .at(Place::Value);
        self.row_cells(Cell::default(), Cell::heading(say!("$x$")), entry, value)
    }
}
