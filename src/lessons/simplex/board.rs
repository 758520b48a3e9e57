//! The tableau being worked on: its marks, its buttons, and what a click on it means.

use super::{PivotPosition, coach, working};
use crate::lessons::{Board, BoardInput, Matrices};
use crate::notation::layout::{self, Ratios, Show, revised};
use crate::notation::{Block, CellControl, Mark, Place, Table, TableauNotation};
use crate::say;
use crate::simplex::{Method, Move, Proof, State, Task};

pub(super) fn board(position: &PivotPosition) -> Board {
    let (state, notation) = (position.state(), position.notation());
    let input = match state.task {
        Task::Free => BoardInput::Entry,
        Task::RestoreObjective | Task::RaiseM | Task::Broken | Task::Ended(_) => BoardInput::Nothing,
        _ if state.asks_entering() => BoardInput::Column,
        _ => BoardInput::Row,
    };
    let mut notes = match state.task {
        // A presenter has shown it on a slide.
        Task::RestoreObjective if position.settings.presenting => Vec::new(),
        Task::RestoreObjective => working::phase_transition(&notation),
        Task::Ended(_) => Vec::new(),
        _ => working::special_cases(&notation),
    };
    if matches!(input, BoardInput::Column | BoardInput::Row) {
        notes.splice(..0, layout::key_line(&notation, revealed(position)).map(Block::Paragraph));
    }
    Board {
        title: working::title(state),
        table: Some(current_table(position)),
        input,
        is_broken: state.task == Task::Broken,
        notes,
        matrices: state.method.is_revised().then(|| matrices(position)),
        ..Board::default()
    }
}

/// As much of the next pivot as has been revealed.
fn revealed(position: &PivotPosition) -> Show {
    let mut show = Show::of(position.state(), None);
    if let Some((row, column)) = position.previewed_pivot() {
        show.leaving = Some(row);
        show.entering = Some(column);
    }
    show.ratios = match position.state().task {
        _ if position.shows_ratios() => Ratios::Shown,
        Task::Free | Task::RestoreFeasibility => Ratios::Absent,
        _ => Ratios::Blank,
    };
    show
}

/// The tableau with its buttons, and with a wrong choice or a hint marked.
pub fn current_table(position: &PivotPosition) -> Table {
    let (state, notation) = (position.state(), position.notation());
    let mut table = layout::table(&notation, revealed(position));
    for cell in table.cells_mut() {
        cell.control = cell.place.and_then(|place| button_at(&notation, place)).map(Box::new);
    }
    if position.hint >= Some(2) {
        let places = coach::hinted_places(state);
        table.mark(Mark::Highlight, |place| places.contains(&place));
    } else if let Some(judgement) = &position.refused {
        table.mark(Mark::Wrong, |place| match (place, &judgement.attempt) {
            (Place::ColumnHeading(column), &Move::Enter(tried)) => column == tried,
            (Place::Objective(column), &Move::Enter(tried)) => column == tried && notation.is_dictionary(),
            (Place::RowHeading(row), &Move::Leave(tried)) => row == tried,
            _ => false,
        });
    } else if state.task == Task::Broken && matches!(position.run.states(), [.., before, _] if before.is_feasible()) {
        let negative_rows = state.negative_rows();
        table.mark(Mark::Wrong, |place| matches!(place, Place::Rhs(row) if negative_rows.contains(&row)));
    } else if state.task == Task::Ended(Proof::Optimal) {
        let columns = state.alternative_optimum_columns();
        table.mark(Mark::Highlight, |place| matches!(place, Place::Objective(column) if columns.contains(&column)));
    }
    table
}

/// What a click on a cell attempts. A heading always chooses itself; any other cell answers the question asked.
pub fn attempt_at(state: &State, place: Place) -> Option<Move> {
    let enter = place.column().map(Move::Enter);
    let leave = place.row().map(Move::Leave);
    match place {
        Place::Entry(row, column) if state.method == Method::Free => Some(Move::Pivot(row, column)),
        _ if state.method == Method::Free => None,
        _ if state.asks_entering() => enter.or(leave),
        _ => leave.or(enter),
    }
}

/// The button in a cell, if it has one.
pub fn button_at(notation: &TableauNotation<'_>, place: Place) -> Option<CellControl> {
    let state = notation.state;
    let (name, variable) = match place {
        Place::Entry(row, column) if state.method == Method::Free => {
            let entry = notation.entry(row, column);
            if entry.is_zero() || state.tableau.is_basic(column) {
                return None;
            }
            let (entering, leaving) = (notation.name(column), notation.basic(row));
            (say!("Pivot on {entry}: {entering} for {leaving}", entry, entering, leaving).to_string(), column)
        }
        _ if state.method == Method::Free => return None,
        Place::ColumnHeading(column) => (format!("Enter {}", notation.name(column)), column),
        Place::Objective(column) if notation.is_dictionary() => (format!("Enter {}", notation.name(column)), column),
        Place::RowHeading(row) => (format!("Leave {}", notation.basic(row)), state.tableau.basic(row)),
        _ => return None,
    };
    Some(CellControl::Button { name, constraint: state.form[variable].kind.constraint() })
}

fn matrices(position: &PivotPosition) -> Matrices {
    let (state, notation) = (position.state(), position.notation());
    let show = Show { ratios: Ratios::Absent, ..revealed(position) };
    let key = say!("The basic columns are $I$, the others $B^{−1}N$, and the right side is $B^{−1}b$.");
    let comparisons = vec![
        ("Matrices only", Vec::new()),
        ("Full tableau", vec![Block::Table(layout::tableau(&notation, show))]),
        ("Partitioned", vec![Block::Table(revised::partitioned(&notation, show)), Block::Paragraph(key)]),
    ];
    let mut working = revised::matrices(&notation);
    working.extend(revised::chosen(&notation));
    working.push(revised::pricing(&notation));
    // The update that made this B⁻¹ is the main step of the method, so it stays in view.
    let before = position.run.states().iter().rfind(|earlier| earlier.iteration < state.iteration);
    if let (Some(before), Some(pivot)) = (before, state.last_pivot) {
        working.extend(revised::update(&notation.at(before), pivot.row, pivot.entered));
    }
    Matrices { comparisons, working }
}
