//! Which moves of the Hungarian method are right, and what they lead to.

use super::{EntryChange, HungarianMethod, HungarianMove, HungarianStage, HungarianState};
use crate::assignment::{ReducedTable, cover_count};
use crate::lessons::tables::Ruling;
use crate::model::table::{CellIndex, TableLine};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HungarianMistake {
    Forbidden(CellIndex),
    NotLargest(CellIndex),
    AlreadyReduced(CellIndex),
    /// `smallest` is the entry that should be subtracted.
    NotSmallest {
        chosen: CellIndex,
        smallest: CellIndex,
    },
    UncoveredZero(CellIndex),
    TooManyLines {
        drawn: usize,
        smaller: Vec<TableLine>,
    },
    NoAssignmentYet,
    Covered(CellIndex),
    NotZero(CellIndex),
    /// `taken` is the chosen zero in the same line.
    LineTaken {
        chosen: CellIndex,
        taken: CellIndex,
    },
    /// The other zeros cannot then serve every row.
    DeadEnd(CellIndex),
    Feasible,
}

pub fn rule_on(
    method: &HungarianMethod,
    state: &HungarianState,
    attempt: &HungarianMove,
) -> Option<Ruling<HungarianMistake>> {
    use {HungarianMistake as Mistake, HungarianMove as Move, HungarianStage as Stage};
    let table = &state.table;
    let not_smallest = |chosen: CellIndex, smallest: Option<(CellIndex, _)>| {
        let (smallest, _) = smallest.filter(|(_, entry)| Some(*entry) != table.entries[chosen].as_ref())?;
        Some(Mistake::NotSmallest { chosen, smallest })
    };
    if let Move::Largest(cell) | Move::Reduce(cell) | Move::Adjust(cell) | Move::Pick(cell) = *attempt
        && table.entries.get(cell)?.is_none()
    {
        return Some(Ruling::Wrong(Mistake::Forbidden(cell)));
    }
    let mistake = match (&state.stage, attempt) {
        (Stage::Regrets, &Move::Largest(cell)) => {
            method.problem.entries.get(cell)?;
            (!table.is_zero(cell)).then_some(Mistake::NotLargest(cell))
        }
        (Stage::Reducing, &Move::Reduce(cell)) => match state.line_to_reduce(cell) {
            line if table.unreduced_lines().contains(&line) => not_smallest(cell, table.smallest_in(line)),
            _ => Some(Mistake::AlreadyReduced(cell)),
        },
        (Stage::Covering, Move::Cover(lines)) => {
            let is_a_set = lines.windows(2).all(|pair| pair[0] < pair[1]);
            if !is_a_set || !lines.iter().all(|&line| table.entries.has_line(line)) {
                return None;
            }
            let smaller = table.matching(&[]).cover();
            match table.uncovered_zero(lines) {
                Some(zero) => Some(Mistake::UncoveredZero(zero)),
                None => (lines.len() > smaller.len()).then_some(Mistake::TooManyLines { drawn: lines.len(), smaller }),
            }
        }
        (Stage::Covering, Move::AssignNow) => (!can_complete(table, &[])).then_some(Mistake::NoAssignmentYet),
        (Stage::Adjusting(lines), &Move::Adjust(cell)) if cover_count(lines, cell) > 0 => Some(Mistake::Covered(cell)),
        (Stage::Adjusting(lines), &Move::Adjust(cell)) => not_smallest(cell, table.smallest_uncovered(lines)),
        (Stage::Picking(chosen), &Move::Pick(cell)) => {
            match chosen.iter().find(|taken| cell.line_shared_with(**taken).is_some()) {
                _ if !table.is_zero(cell) => Some(Mistake::NotZero(cell)),
                Some(&taken) => Some(Mistake::LineTaken { chosen: cell, taken }),
                None => (!can_complete(table, &[&chosen[..], &[cell]].concat())).then_some(Mistake::DeadEnd(cell)),
            }
        }
        (Stage::Assigned(_), Move::PickAgain) => return Some(Ruling::Free),
        (Stage::Reducing | Stage::Covering | Stage::Adjusting(_), Move::Infeasible) => match method.infeasibility() {
            Some(_) if !state.is_stuck() => return Some(Ruling::Legal),
            Some(_) => None,
            None => Some(Mistake::Feasible),
        },
        _ => return None,
    };
    Some(Ruling::right_unless(mistake))
}

fn can_complete(table: &ReducedTable, chosen: &[CellIndex]) -> bool {
    chosen.len() + table.matching(chosen).cells().len() == table.size()
}

pub fn reducing_or_covering(table: &ReducedTable) -> HungarianStage {
    if table.unreduced_lines().is_empty() { HungarianStage::Covering } else { HungarianStage::Reducing }
}

pub fn after(method: &HungarianMethod, state: &HungarianState, next: &HungarianMove) -> Option<HungarianState> {
    use {HungarianMove as Move, HungarianStage as Stage};
    let before = state.table.clone();
    let mut table = ReducedTable::clone(&before);
    let mut change = None;
    let stage = match (&state.stage, next) {
        (_, Move::Largest(_)) => {
            change = Some(EntryChange::Regrets);
            reducing_or_covering(&table)
        }
        (_, &Move::Reduce(cell)) => {
            let line = state.line_to_reduce(cell);
            table.subtract(line, before.entries[cell].as_ref()?);
            change = Some(EntryChange::Reduced { before, line });
            reducing_or_covering(&table)
        }
        (_, Move::Cover(lines)) if lines.len() < table.size() => Stage::Adjusting(lines.clone()),
        (_, Move::Cover(_) | Move::AssignNow | Move::PickAgain) => Stage::Picking(Vec::new()),
        (Stage::Adjusting(lines), &Move::Adjust(cell)) => {
            table.adjust(lines, before.entries[cell].as_ref()?);
            change = Some(EntryChange::Adjusted { before, lines: lines.clone() });
            Stage::Covering
        }
        (Stage::Picking(chosen), &Move::Pick(cell)) => picked(method, &table, [&chosen[..], &[cell]].concat()),
        (_, Move::Infeasible) => Stage::Infeasible,
        _ => return None,
    };
    let adjustments = state.adjustments + usize::from(matches!(next, Move::Adjust(_)));
    Some(HungarianState { stage, table: table.into(), adjustments, change })
}

/// Once only dummies are left to be paired, that is done for the student.
fn picked(method: &HungarianMethod, table: &ReducedTable, mut chosen: Vec<CellIndex>) -> HungarianStage {
    let rest = table.matching(&chosen).cells();
    if rest.iter().any(|&cell| method.problem.entries.get(cell).is_some()) {
        return HungarianStage::Picking(chosen);
    }
    chosen.extend(rest);
    chosen.sort();
    HungarianStage::Assigned(chosen)
}

/// The zeros of a line that can still be chosen.
pub fn free_zeros(table: &ReducedTable, chosen: &[CellIndex], line: TableLine) -> Vec<CellIndex> {
    table.entries.along(line).filter(|&cell| table.is_free_zero(cell, chosen)).collect()
}

/// A zero that is the only one left in its line, with that line; or else any that leads to an assignment.
pub fn next_zero(table: &ReducedTable, chosen: &[CellIndex]) -> Option<(CellIndex, Option<TableLine>)> {
    let only_zero =
        |line| if let [zero] = free_zeros(table, chosen, line)[..] { Some((zero, Some(line))) } else { None };
    table.entries.lines().find_map(only_zero).or_else(|| Some((*table.matching(chosen).cells().first()?, None)))
}

pub fn next_move(method: &HungarianMethod, state: &HungarianState) -> Option<HungarianMove> {
    let table = &state.table;
    Some(match &state.stage {
        _ if state.is_stuck() => HungarianMove::Infeasible,
        HungarianStage::Regrets => {
            HungarianMove::Largest(method.problem.allowed_cells().find(|&cell| table.is_zero(cell))?)
        }
        HungarianStage::Reducing => HungarianMove::Reduce(table.smallest_in(*table.unreduced_lines().first()?)?.0),
        HungarianStage::Covering => HungarianMove::Cover(table.matching(&[]).cover()),
        HungarianStage::Adjusting(lines) => HungarianMove::Adjust(table.smallest_uncovered(lines)?.0),
        HungarianStage::Picking(chosen) => HungarianMove::Pick(next_zero(table, chosen)?.0),
        HungarianStage::Assigned(_) | HungarianStage::Infeasible => return None,
    })
}
