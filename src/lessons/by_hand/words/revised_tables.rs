//! The tables in which the revised method is worked by hand. Each holds all the data that its blanks need.

use crate::lessons::by_hand::product::{data_column, inverse_row, prices};
use crate::notation::layout::Show;
use crate::notation::{Cell, Mark, Piece, Place, Speak, Table, TableKind, TableauNotation, Words};
use crate::say;
use crate::simplex::{Choice, Column, Row};

/// What the revised method carries from step to step: B⁻¹, x_B and the prices, beside the entering column.
pub(super) fn inverse_table(notation: &TableauNotation<'_>, show: Show) -> Table {
    let state = notation.state;
    let unit_columns: Vec<Column> = state.equations().map(|k| state.form[k].unit_column).collect();
    let line = |cost: Cell, heading: Cell, entry: &dyn Fn(usize, Column) -> Cell, rhs: Cell, entering: Cell| {
        let entries =
            unit_columns.iter().enumerate().map(|(k, &column)| Cell { rule_left: k == 0, ..entry(k, column) });
        let last = show.entering.map(|_| entering.ruled_left());
        [cost, heading].into_iter().chain(entries).chain([rhs.ruled_left()]).chain(last).collect::<Vec<Cell>>()
    };
    let mut table = Table::new(TableKind::Tableau);
    table.head.push(line(
        Cell::heading(say!("$c_B$")),
        Cell::heading("Basic"),
        &|k, _| Cell::heading((k == (unit_columns.len() - 1) / 2).then(|| say!("$B^{−1}$"))),
        Cell::heading(say!("$x_B$")),
        Cell { mark: Some(Mark::Entering), ..Cell::heading(say!("$B^{−1}P_j$")) },
    ));
    for row in state.rows() {
        let mark = Some(if show.leaving == Some(row) { Mark::Pivot } else { Mark::Entering });
        table.rows.push(line(
            Cell::new(state.basic_cost(row)),
            Cell::heading(notation.basic(row)).at(Place::RowHeading(row)),
            &|_, column| Cell::new(state.tableau.entry(row, column)).at(Place::Entry(row, column)),
            Cell::new(state.tableau.rhs(row)).at(Place::Rhs(row)),
            Cell { mark, ..Cell::new(show.entering.map(|column| state.tableau.entry(row, column))) },
        ));
    }
    table.mark(Mark::Leaving, |place| show.leaving.is_some() && place.row() == show.leaving);
    let price = &|_, column| Cell::new(state.objective(column) + state.cost(column)).at(Place::InColumn(column));
    let value = Cell::new(state.value()).at(Place::Value);
    let prices = line(
        Cell::default(),
        Cell::heading(say!("$y$, {goal}", goal = notation.goal())),
        price,
        value,
        Cell::default(),
    );
    table.rows.push(prices.into_iter().map(|cell| Cell { rule_above: true, ..cell }).collect());
    table
}

pub(super) fn from_inverse_table(notation: &TableauNotation<'_>) -> Table {
    match notation.state.choice {
        None => pricing_table(notation),
        Some(Choice::Entering(column)) => entering_column_table(notation, column),
        Some(Choice::Leaving(row)) => leaving_row_table(notation, row),
    }
}

fn pricing_table(notation: &TableauNotation<'_>) -> Table {
    let state = notation.state;
    let mut table = nonbasic_data(notation, say!("$y$"), prices(state).iter().map(Speak::speak).collect());
    table.rows.push(footer(notation, say!("$c_j$"), &|column| Cell::new(state.cost(column))));
    let reduced_cost = &|column| Cell::default().at(Place::Objective(column));
    table.rows.push(footer(notation, notation.reduced_cost_name(), reduced_cost));
    table
}

fn leaving_row_table(notation: &TableauNotation<'_>, row: Row) -> Table {
    let weights = inverse_row(notation.state, row).iter().map(Speak::speak).collect();
    let mut table = nonbasic_data(notation, say!("Row of $B^{−1}$"), weights);
    table.rows.push(footer(notation, notation.row(row), &|column| Cell::default().at(Place::Entry(row, column))));
    table
}

/// The original nonbasic columns, beside the weight that each equation's entry is multiplied by.
fn nonbasic_data(notation: &TableauNotation<'_>, weights_name: Words, weights: Vec<Words>) -> Table {
    let state = notation.state;
    let mut table = Table::new(TableKind::Tableau);
    let name = &|column| Cell::heading(notation.name(column));
    table.head.push(line(notation, Cell::default(), Cell::heading(weights_name), name));
    for (k, weight) in state.equations().zip(weights) {
        let badge = Cell::heading(Piece::Constraint(state.form[k].constraint)).at(Place::RowHeading(k));
        let entry = &|column: Column| Cell::new(&state.form[k].coefficients[column.0]);
        table.rows.push(line(notation, badge, Cell::new(weight), entry));
    }
    table
}

fn line(notation: &TableauNotation<'_>, heading: Cell, weight: Cell, entry: &dyn Fn(Column) -> Cell) -> Vec<Cell> {
    let entries = notation.state.nonbasic().enumerate().map(|(k, column)| Cell { rule_left: k == 0, ..entry(column) });
    [heading, weight].into_iter().chain(entries).collect()
}

fn footer(notation: &TableauNotation<'_>, heading: Words, entry: &dyn Fn(Column) -> Cell) -> Vec<Cell> {
    let cells = line(notation, Cell::heading(heading), Cell::default(), entry);
    cells.into_iter().map(|cell| Cell { rule_above: true, ..cell }).collect()
}

/// B⁻¹, P_j and their product, side by side as they are multiplied.
fn entering_column_table(notation: &TableauNotation<'_>, column: Column) -> Table {
    let state = notation.state;
    let line = |heading: Cell, inverse: Vec<Cell>, data: Cell, result: Cell| {
        let inverse = inverse.into_iter().enumerate().map(|(k, cell)| Cell { rule_left: k == 0, ..cell });
        [heading].into_iter().chain(inverse).chain([data.ruled_left(), result.ruled_left()]).collect::<Vec<Cell>>()
    };
    let size = state.equations().count();
    let mut table = Table::new(TableKind::Tableau);
    table.head.push(line(
        Cell::heading("Basic"),
        (0..size).map(|k| Cell::heading((k == (size - 1) / 2).then(|| say!("$B^{−1}$")))).collect(),
        Cell::heading(say!("$P_j$")),
        Cell { mark: Some(Mark::Entering), ..Cell::heading(say!("$B^{−1}P_j$")) },
    ));
    for (row, data) in state.rows().zip(data_column(state, Some(column))) {
        table.rows.push(line(
            Cell::heading(notation.basic(row)).at(Place::RowHeading(row)),
            inverse_row(state, row).into_iter().map(Cell::new).collect(),
            Cell::new(data),
            Cell::default().at(Place::Entry(row, column)),
        ));
    }
    table
}
