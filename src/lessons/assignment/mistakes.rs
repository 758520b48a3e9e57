//! What is said of each wrong answer in the Hungarian method.

use super::board::given;
use super::{HungarianMethod, HungarianMistake, HungarianStage, HungarianState};
use crate::lessons::tables::Correction;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::Words;
use crate::notation::table_problem::side;
use crate::say;

pub fn correct(method: &HungarianMethod, state: &HungarianState, mistake: &HungarianMistake) -> Correction {
    let (names, table) = (&method.names, &state.table);
    let entry = |cell: CellIndex| table.entries[cell].clone().unwrap_or_default();
    match *mistake {
        HungarianMistake::Forbidden(cell) => Correction::at(
            cell,
            say!(
                "**{name} is forbidden.** $M$ is never chosen or subtracted, and it stays as it is.",
                name = names.cell(cell)
            ),
        ),
        HungarianMistake::NotLargest(cell) => Correction::at(
            cell,
            say!(
                "**{profit} is not the largest profit.** Measured from it, some regrets would be negative.",
                profit = given(method, cell)
            ),
        ),
        HungarianMistake::AlreadyReduced(cell) => {
            let line = state.line_to_reduce(cell);
            let words = say!(
                "**The smallest entry of {line} is already 0,** so there is nothing to subtract. The {side}s still to do: {rest}.",
                line = names.with_side(line),
                side = side(line),
                rest = names.lines(&table.unreduced_lines())
            );
            Correction::at(cell, words)
        }
        HungarianMistake::NotSmallest { chosen, smallest } => {
            let among = match state.stage {
                HungarianStage::Adjusting(_) => say!("uncovered entry"),
                _ => say!("entry of {line}", line = names.with_side(state.line_to_reduce(chosen))),
            };
            let words = say!(
                "**{value} is not the smallest {among}.** Subtracting it would leave {negative} at {name}.",
                value = entry(chosen),
                among,
                negative = entry(smallest) - entry(chosen),
                name = names.cell(smallest)
            );
            Correction::at(chosen, words).showing([smallest])
        }
        HungarianMistake::UncoveredZero(zero) => Correction::at(
            zero,
            say!(
                "**No line covers the zero at {name}.** Click the name of its row or of its column to draw one.",
                name = names.cell(zero)
            ),
        ),
        HungarianMistake::TooManyLines { drawn, ref smaller } => Correction::unplaced(say!(
            "**{drawn} lines are too many.** The zeros can be covered with {count}: {lines}.",
            drawn,
            count = smaller.len(),
            lines = Words::list(smaller.iter().map(|&line| names.line(line)))
        ))
        .showing(smaller.iter().copied()),
        HungarianMistake::NoAssignmentYet => {
            crowded(method, state, &[], say!("**The zeros hold no whole assignment yet.**"))
        }
        HungarianMistake::Covered(cell) => Correction::at(
            cell,
            say!(
                "**A line covers {name}.** The new zero must appear where there is no line, so only uncovered entries count.",
                name = names.cell(cell)
            ),
        ),
        HungarianMistake::NotZero(cell) => Correction::at(
            cell,
            say!(
                "**{name} is not a zero.** Choosing it would make the total worse by at least {value}.",
                name = names.cell(cell),
                value = entry(cell)
            ),
        ),
        HungarianMistake::LineTaken { chosen, taken } => {
            let line = chosen.line_shared_with(taken).map(|line| names.with_side(line));
            let words = say!(
                "**You have already chosen {name} in {line}.** Each line gets one zero. To change a choice, press **Undo**.",
                name = names.cell(taken),
                line
            );
            Correction::at(chosen, words).showing([taken])
        }
        HungarianMistake::DeadEnd(cell) => {
            let chosen = if let HungarianStage::Picking(chosen) = &state.stage { &chosen[..] } else { &[] };
            let opening = say!("**After {name}, the assignment cannot be finished.**", name = names.cell(cell));
            Correction { wrong: vec![cell.into()], ..crowded(method, state, &[chosen, &[cell]].concat(), opening) }
        }
        HungarianMistake::Feasible => Correction::unplaced(say!(
            "**An assignment without forbidden cells does exist.** It is infeasible only if $M$ is the smallest entry left to subtract."
        )),
    }
}

/// Names rows that have too few free zeros between them.
fn crowded(method: &HungarianMethod, state: &HungarianState, chosen: &[CellIndex], mut words: Words) -> Correction {
    let matching = state.table.matching(chosen);
    let served = [chosen, &matching.cells()].concat();
    let unserved = (0..state.table.size()).find(|&row| !served.iter().any(|&cell| TableLine::Row(row).holds(cell)));
    let (rows, columns) = unserved.map(|row| matching.crowded_lines(row)).unwrap_or_default();
    let subject = method.names.lines(&rows);
    words.add_sentence(match columns.is_empty() {
        true => say!("{subject} would have no zero left.", subject),
        false => say!("{subject} have free zeros only in {columns}.", subject, columns = method.names.lines(&columns)),
    });
    Correction::unplaced(words).showing(rows)
}
