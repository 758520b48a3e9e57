//! The assignment table: its entries, the covering lines and the chosen zeros.

use super::by_hand::{changed_cells, earlier_entry};
use super::{EntryChange, HungarianMethod, HungarianStage, NewEntries};
use crate::lessons::tables::TableView;
use crate::lessons::tables::board::BoardTable;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::table_problem::LineNames;
use crate::notation::{Speak, Table, Tone, Words};
use crate::number::Fraction;
use crate::say;

type HungarianView<'a> = TableView<'a, HungarianMethod>;

/// The covering lines in view.
pub fn shown_lines(method: &HungarianMethod, view: &HungarianView) -> Vec<TableLine> {
    match (&view.state.stage, &view.state.change) {
        (_, Some(EntryChange::Adjusted { lines, .. })) if view.hides(NewEntries) => lines.clone(),
        (HungarianStage::Adjusting(lines), _) => lines.clone(),
        (HungarianStage::Covering, _) => method.drawn_lines(view.state, view.draft),
        _ => Vec::new(),
    }
}

pub fn board(method: &HungarianMethod, view: &HungarianView) -> (Words, Table) {
    let (state, problem) = (view.state, &method.problem);
    if state.stage == HungarianStage::Regrets {
        let mut table = BoardTable::new(&LineNames::of(problem), None);
        for cell in problem.entries.indexes() {
            table.write(cell, entry(problem.entries[cell].as_ref()));
        }
        return (say!("Profits"), table.0);
    }
    let entries = &state.table.entries;
    let mut table = BoardTable::new(&method.names, None);
    for cell in entries.indexes() {
        let words = entry(entries[cell].as_ref());
        table.write(cell, if state.table.is_zero(cell) { words.toned(Tone::Strong) } else { words });
    }
    if let Some(change) = state.change.as_ref().filter(|_| view.hides(NewEntries)) {
        for cell in changed_cells(method, state, change) {
            table.write(cell, Words::default());
            table.at(cell).detail_mut().corner = earlier_entry(method, change, cell).speak();
        }
    }
    for line in shown_lines(method, view) {
        table.cover(line, entries.along(line));
        table.write_foot(line, say!("covered"));
    }
    if let HungarianStage::Picking(chosen) | HungarianStage::Assigned(chosen) = &state.stage {
        for &cell in chosen {
            table.at(cell).detail_mut().is_ringed = true;
            table.at(cell).detail_mut().corner = given(method, cell).speak();
        }
    }
    (title(method, view), table.0)
}

/// The entry as the user gave it. A dummy's is 0.
pub fn given(method: &HungarianMethod, cell: CellIndex) -> Fraction {
    method.problem.entries.get(cell).cloned().flatten().unwrap_or_default()
}

fn entry(value: Option<&Fraction>) -> Words {
    value.map_or(say!("$M$"), Speak::speak)
}

fn title(method: &HungarianMethod, view: &HungarianView) -> Words {
    let state = view.state;
    match (&state.stage, &state.change) {
        (HungarianStage::Assigned(_), _) => say!("The chosen zeros"),
        (_, Some(EntryChange::Regrets)) => say!("Regrets"),
        (HungarianStage::Reducing | HungarianStage::Covering, None) if method.problem.sense.is_min() => say!("Costs"),
        _ if state.adjustments == 0 => say!("Reduced table"),
        _ => say!("After adjustment {number}", number = state.adjustments),
    }
}
