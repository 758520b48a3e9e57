//! A state as a table, in each textbook's layout. Every cell knows its [`Place`] in the tableau.

mod dictionary;
mod grid;
pub mod revised;

use super::{Cell, Layout, Mark, Place, Table, TableauNotation, Tone, Words};
use crate::say;
use crate::simplex::{Column, Pivot, Row, State, Task};

/// What to show on a tableau besides its numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Show {
    pub entering: Option<Column>,
    pub leaving: Option<Row>,
    pub ratios: Ratios,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ratios {
    #[default]
    Absent,
    /// Empty cells keep their room, so that the tableau stays still when they fill.
    Blank,
    Shown,
}

impl Show {
    /// The choice made on a tableau, with its ratios once the pivot is taken.
    pub fn of(state: &State, pivot: Option<Pivot>) -> Self {
        let entering = pivot.map(|pivot| pivot.entered).or(state.entering());
        let leaving = pivot.map(|pivot| pivot.row).or(state.leaving());
        let has_ratios = state.choice.is_some() && matches!(state.effective_task(), Task::Primal | Task::Dual);
        Self { entering, leaving, ratios: if has_ratios && pivot.is_some() { Ratios::Shown } else { Ratios::Absent } }
    }
}

/// The table that the method is worked on: the tableau, or what the revised method computes of it.
pub fn table(notation: &TableauNotation<'_>, show: Show) -> Table {
    if notation.state.method.is_revised() {
        marked(revised::table(notation, show), show)
    } else {
        tableau(notation, show)
    }
}

/// The full tableau.
pub fn tableau(notation: &TableauNotation<'_>, show: Show) -> Table {
    marked(if notation.is_dictionary() { dictionary::table(notation, show) } else { grid::table(notation, show) }, show)
}

fn marked(mut table: Table, show: Show) -> Table {
    let in_column = |place: Place| show.entering.is_some() && place.column() == show.entering;
    let in_row = |place: Place| show.leaving.is_some() && place.row() == show.leaving;
    table.mark(Mark::Leaving, in_row);
    table.mark(Mark::Entering, in_column);
    table.mark(Mark::Pivot, |place| in_row(place) && in_column(place));
    table
}

/// Adds the ratio test: a column on the right for a primal step, a row at the foot for a dual one.
fn add_ratios(table: &mut Table, notation: &TableauNotation<'_>, show: Show) {
    if show.ratios == Ratios::Absent {
        return;
    }
    let filled = |ratio: Option<Words>| ratio.unwrap_or_else(|| say!("–"));
    let shown = show.ratios == Ratios::Shown;
    match notation.state.effective_task() {
        Task::Dual | Task::RestoreFeasibility if notation.state.entering().is_none() => {
            let Some(row) = table.rows.iter().find(|row| row_of(row).is_some()).or(table.rows.first()) else { return };
            let mut ratios: Vec<Cell> = row
                .iter()
                .map(|cell| Cell { rule_left: cell.rule_left, rule_above: true, ..Cell::default() })
                .collect();
            for (ratio, above) in ratios.iter_mut().zip(row) {
                match above.place {
                    Some(Place::RowHeading(_)) => (ratio.words, ratio.heading) = (label("Ratio"), true),
                    Some(Place::Entry(_, column)) => {
                        ratio.place = Some(Place::ColumnRatio(column));
                        if let Some(leaving) =
                            show.leaving.filter(|_| shown && notation.state.effective_task() == Task::Dual)
                        {
                            ratio.words =
                                filled(notation.state.dual_ratio(leaving, column).map(|ratio| say!("{ratio}", ratio)));
                        }
                    }
                    _ => {}
                }
            }
            table.rows.push(ratios);
        }
        _ => {
            let last = table.head.len().saturating_sub(1);
            for (k, row) in table.head.iter_mut().enumerate() {
                row.push(if k == last { Cell::heading(label("Ratio")) } else { Cell::default() });
            }
            let entering = notation.state.entering().filter(|_| shown);
            for cells in &mut table.rows {
                let row = row_of(cells);
                let words =
                    row.zip(entering).map(|(row, column)| filled(notation.ratio(row, column))).unwrap_or_default();
                let rule_above = cells.iter().any(|cell| cell.rule_above);
                cells.push(Cell { words, place: row.map(Place::RowRatio), rule_above, ..Cell::default() });
            }
        }
    }
}

fn row_of(cells: &[Cell]) -> Option<Row> {
    cells.iter().find_map(|cell| cell.place?.row())
}

fn label(text: &str) -> Words {
    say!("{text}", text).toned(Tone::Muted)
}

fn rule_above(row: &mut [Cell]) {
    row.iter_mut().for_each(|cell| cell.rule_above = true);
}

impl Layout {
    /// Its name in a picker, and whose books use it.
    pub fn title(self) -> (&'static str, &'static str) {
        match self {
            Self::Standard => ("Standard", "The objective row on top, as in Winston."),
            Self::Taha => ("Taha", "Basic and Solution, with S for surplus and R for artificial."),
            Self::Cj => ("Costs on top", "Prices along the top and side, net evaluations at the foot."),
            Self::Bottom => ("Objective last", "As in finite-mathematics books."),
            Self::Costs => {
                ("Reduced costs", "Reduced costs on top and the point at the foot, as in engineering courses.")
            }
            Self::Dictionary => ("Dictionary", "Equations, as in Chvátal and Vanderbei."),
        }
    }
}
