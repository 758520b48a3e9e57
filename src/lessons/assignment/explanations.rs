//! Why each move of the Hungarian method was made, and what it did.

use super::board::given;
use super::rules::free_zeros;
use super::{HungarianMethod, HungarianMove, HungarianStage, HungarianState};
use crate::lessons::tables::MoveExplanation;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::Words;
use crate::notation::table_problem::side;
use crate::say;

pub fn explain(
    method: &HungarianMethod,
    before: &HungarianState,
    made: &HungarianMove,
    after: &HungarianState,
) -> MoveExplanation {
    let (names, table) = (&method.names, &before.table);
    let (reason, effect) = match made {
        &HungarianMove::Largest(cell) => {
            let largest = given(method, cell);
            let is_square = method.problem.entries.rows() == method.problem.entries.columns();
            let dummies = (!is_square).then_some(" Dummy lines of zeros make the table square.");
            (
                say!("The largest profit is {largest}.", largest),
                say!("Each entry is now {largest} minus its profit.{dummies}", largest, dummies),
            )
        }
        &HungarianMove::Reduce(cell) => {
            let line = before.line_to_reduce(cell);
            let reason =
                say!("The smallest entry of {name} is {entry}.", name = names.line(line), entry = table.entries[cell]);
            let done = match after.stage {
                HungarianStage::Covering => " Now every row and every column has a zero.",
                _ if line.is_row() && !after.is_reducing_rows() => " Now every row has a zero.",
                _ => "",
            };
            (reason, say!("It is subtracted from the whole {side}.{done}", side = side(line), done))
        }
        HungarianMove::Cover(lines) => (cover(method, lines, table.size()), Words::default()),
        HungarianMove::AssignNow => {
            (say!("The zeros hold a whole assignment, so no lines are needed."), Words::default())
        }
        &HungarianMove::Adjust(cell) => (
            say!("The smallest uncovered entry is {entry}.", entry = table.entries[cell]),
            say!("It is subtracted from each uncovered entry, and added where two lines cross."),
        ),
        &HungarianMove::Pick(cell) => (pick(method, before, cell), Words::default()),
        HungarianMove::PickAgain => (say!("The zeros are the same. Try another choice among them."), Words::default()),
        HungarianMove::Infeasible if before.is_stuck() => {
            (say!("Only forbidden cells are left to subtract, so no new zero can be made."), Words::default())
        }
        HungarianMove::Infeasible => {
            (say!("The method would show it later, when only forbidden cells are left to subtract."), Words::default())
        }
    };
    MoveExplanation::new(reason, effect)
}

fn cover(method: &HungarianMethod, lines: &[TableLine], size: usize) -> Words {
    match lines.len() == size {
        true => say!("The zeros need as many lines as there are rows, {size}, so they hold a whole assignment.", size),
        false => say!(
            "The lines through {names} cover the zeros. That is {count}, fewer than {size}, so there is no whole assignment yet.",
            names = method.names.lines(lines),
            count = lines.len(),
            size
        ),
    }
}

fn pick(method: &HungarianMethod, before: &HungarianState, cell: CellIndex) -> Words {
    let HungarianStage::Picking(chosen) = &before.stage else { return Words::default() };
    let name = method.names.cell(cell);
    match cell.lines().into_iter().find(|&line| free_zeros(&before.table, chosen, line).len() == 1) {
        Some(line) => say!("{name} is the only zero left in {line}.", name, line = method.names.with_side(line)),
        None => say!("{name} is chosen, and every other row can still get a zero.", name),
    }
}
