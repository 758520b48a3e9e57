//! The revised method's view: B⁻¹ and the original data, and only as much of the tableau as a step needs.

use super::{Ratios, Show, add_ratios, grid, label, marked, rule_above};
use crate::notation::{Block, Cell, Layout, Place, Speak, Style, Table, TableKind, TableauNotation, Words, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Row};

/// The priced-out nonbasic columns and x_B, with the entering column or the leaving row once it is chosen.
pub(super) fn table(notation: &TableauNotation<'_>, show: Show) -> Table {
    let state = notation.state;
    let line = |heading: Cell, entry: &dyn Fn(Column) -> Cell, rhs: Cell| {
        let entries = state.nonbasic().enumerate().map(|(k, column)| Cell { rule_left: k == 0, ..entry(column) });
        [heading].into_iter().chain(entries).chain([rhs.ruled_left()]).collect::<Vec<Cell>>()
    };
    let mut table = Table::new(TableKind::Tableau);
    let name = &|column| Cell::heading(notation.name(column)).at(Place::ColumnHeading(column));
    table.head.push(line(Cell::heading(label("Basic")), name, Cell::heading(say!("$x_B$"))));
    let priced = |words: Words| Cell::new((!notation.raw).then_some(words));
    let objective = &|column| priced(notation.objective(column).speak()).at(Place::Objective(column));
    table.rows.push(line(
        Cell::heading(notation.objective_heading()),
        objective,
        priced(state.value().speak()).at(Place::Value),
    ));
    for row in state.rows() {
        let entry = &|column| {
            let is_needed = show.entering == Some(column) || state.leaving() == Some(row);
            let words = if is_needed { notation.entry(row, column).speak() } else { label("·") };
            Cell::new(words).at(Place::Entry(row, column))
        };
        let heading = Cell::heading(notation.basic(row)).at(Place::RowHeading(row));
        table.rows.push(line(heading, entry, Cell::new(state.tableau.rhs(row)).at(Place::Rhs(row))));
    }
    if let Some(first) = table.rows.get_mut(1) {
        rule_above(first);
    }
    add_ratios(&mut table, notation, show);
    table
}

/// The tableau as I | B⁻¹N, with c_N − c_B B⁻¹N above.
pub fn partitioned(notation: &TableauNotation<'_>, show: Show) -> Table {
    let state = notation.state;
    let mut notation = notation.clone();
    notation.style = Style { numerals: notation.style.numerals, ..Style::of(Layout::Costs) };
    let columns: Vec<Column> = state.rows().map(|row| state.tableau.basic(row)).chain(state.nonbasic()).collect();
    let mut table = marked(grid::with_columns(&notation, Show { ratios: Ratios::Absent, ..show }, &columns), show);
    table.rows.pop();
    table.rows[0][0].words = say!("$c_N − c_B B^{−1}N$");
    let first = state.nonbasic().next();
    for cell in table.cells_mut().filter(|cell| first.is_some() && cell.place.and_then(Place::column) == first) {
        cell.rule_left = true;
    }
    table
}

/// B, B⁻¹, x_B, c_B and the prices.
pub fn matrices(notation: &TableauNotation<'_>) -> Vec<Block> {
    let state = notation.state;
    if state.rows().next().is_none() {
        return Vec::new();
    }
    let basis = || state.rows().map(|row| state.tableau.basic(row));
    let mut basis_matrix =
        Table::matrix(state.equations().map(|k| basis().map(move |column| &state.form[k].coefficients[column.0])));
    basis_matrix.head.push(basis().map(|column| Cell::heading(notation.name(column))).collect());
    let x = Table::matrix(state.rows().map(|row| [state.tableau.rhs(row)]));
    let named = |name: Words, table: Table| Block::Line(vec![Block::Paragraph(name), Block::Table(table)]);
    let row = |name: Words, values: Vec<Fraction>| {
        Block::Paragraph(say!("${name} = {values}$", name, values = math::tuple(values)))
    };
    vec![
        Block::Line(vec![
            named(say!("$B =$"), basis_matrix),
            named(say!("$B^{−1} =$"), Table::matrix(state.inverse())),
            named(say!("$x_B = B^{−1}b =$"), x),
        ]),
        Block::Line(vec![
            row(say!("$c_B$"), basis().map(|column| state.cost(column).constant).collect()),
            row(say!("prices $y = c_B B^{−1}$"), prices(notation)),
        ]),
    ]
}

fn prices(notation: &TableauNotation<'_>) -> Vec<Fraction> {
    let state = notation.state;
    let price = |start: Column| (state.objective(start) + state.cost(start)).constant;
    state.equations().map(|k| price(state.form[k].unit_column)).collect()
}

fn original_column(notation: &TableauNotation<'_>, column: Column) -> Vec<Fraction> {
    notation.state.equations().map(|k| notation.state.form[k].coefficients[column.0].clone()).collect()
}

/// How each nonbasic column is priced out.
pub fn pricing(notation: &TableauNotation<'_>) -> Block {
    let y = prices(notation);
    let line = |column: Column| {
        let product = say!(
            "${prices} · {column}$",
            prices = math::tuple(&y),
            column = math::tuple(original_column(notation, column))
        );
        let cost = notation.state.cost(column).constant;
        let difference = if notation.shows_cj_minus_zj() {
            say!("{cost} − {product}", cost, product)
        } else {
            say!("{product} − {cost}", product, cost = math::operand(&cost))
        };
        say!(
            "{variable}: {difference} $= {reduced_cost}$",
            variable = notation.name(column),
            difference,
            reduced_cost = notation.with_raw(false).objective(column)
        )
    };
    let formula = if notation.shows_cj_minus_zj() { say!("$c_j − y P_j$") } else { say!("$y P_j − c_j$") };
    Block::Working(
        say!("Pricing out: {formula}", formula),
        vec![Block::List(notation.state.nonbasic().map(line).collect())],
    )
}

/// The one column, or in the dual form the one row, of the tableau that has to be worked out.
pub fn chosen(notation: &TableauNotation<'_>) -> Option<Block> {
    let state = notation.state;
    let column_of = |values: Vec<Fraction>| Block::Table(Table::matrix(values.into_iter().map(|value| [value])));
    let has_rows = state.rows().next().is_some();
    if has_rows && let Some(column) = state.entering() {
        return Some(Block::Line(vec![
            Block::Paragraph(say!("For {variable}: $B^{−1}P_j = B^{−1}$", variable = notation.name(column))),
            column_of(original_column(notation, column)),
            Block::Paragraph(say!("$=$")),
            column_of(state.rows().map(|row| state.tableau.entry(row, column).clone()).collect()),
        ]));
    }
    let row = state.leaving()?;
    let inverse = state.equations().map(|k| state.tableau.entry(row, state.form[k].unit_column));
    Some(Block::Paragraph(say!(
        "The {row} of $B^{−1}$ is {values}. Times each nonbasic column $P_j$, it gives that row of the tableau.",
        row = notation.row(row),
        values = math::tuple(inverse)
    )))
}

/// The product-form update B⁻¹ ← E B⁻¹.
pub fn update(notation: &TableauNotation<'_>, pivot_row: Row, column: Column) -> Vec<Block> {
    let state = notation.state;
    let Some(tableau) = state.tableau.pivot(pivot_row, column) else { return Vec::new() };
    let mut next = state.clone();
    next.tableau = tableau.into();
    let element = state.tableau.entry(pivot_row, column);
    let eta_entry = |row: Row, k: Row| match (row == pivot_row, k == pivot_row) {
        (true, true) => element.recip(),
        (false, true) => -state.tableau.entry(row, column) / element,
        _ => i64::from(row == k).into(),
    };
    vec![
        Block::Paragraph(say!(
            "$E$ is the identity but for the column of the leaving {basic}. That holds $1 ÷ {element}$ at the pivot, and elsewhere \
             minus the entry of $B^{−1}P_j$ over the pivot.",
            basic = notation.basic(pivot_row),
            element = math::operand(element)
        )),
        Block::Line(vec![
            Block::Paragraph(say!("New $B^{−1} = E B^{−1} =$")),
            Block::Table(Table::matrix(state.rows().map(|row| state.rows().map(move |k| eta_entry(row, k))))),
            Block::Table(Table::matrix(state.inverse())),
            Block::Paragraph(say!("$=$")),
            Block::Table(Table::matrix(next.inverse())),
        ]),
    ]
}
