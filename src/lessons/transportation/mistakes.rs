//! What is said of each wrong click in the transportation method.

use super::{TransportMethod, TransportMistake, TransportStage, TransportState};
use crate::lessons::tables::Correction;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::Words;
use crate::say;
use crate::transport::{Loop, PartialPlan, StartRule};

pub fn correct(method: &TransportMethod, state: &TransportState, mistake: &TransportMistake) -> Correction {
    let (names, table, plan) = (&method.names, &method.table, &state.plan);
    let basic_cells = table.basis_size();
    match (*mistake, &state.stage) {
        (TransportMistake::CrossedOut(cell, line), _) => {
            let cause = if line.is_row() { "It has nothing left to ship" } else { "It needs nothing more" };
            let words = say!("**{name} is crossed out.** {cause}, so choose among the open cells.", name = names.line(line), cause);
            Correction::at(cell, words).showing([line])
        }
        (TransportMistake::AgainstRule { chosen, right }, TransportStage::Filling { partial, .. }) => {
            Correction::at(chosen, against_rule(method, partial, chosen, right))
        }
        (TransportMistake::ZeroSkipped { chosen, right }, TransportStage::Filling { partial, .. }) => {
            let empty = right.lines().into_iter().find(|&line| partial.left[line].is_zero());
            let words = say!(
                "**That drops a basic 0.** {line} has 0 left, but it is still open, and the rule takes one of its cells now. A plan needs {basic_cells} basic cells.",
                line = empty.map(|line| names.line(line)),
                basic_cells
            );
            Correction::at(chosen, words).showing(empty)
        }
        (TransportMistake::BothCrossedOut(tie), _) => Correction::unplaced(say!(
            "**Cross out only one of {row} and {column}.** The other must stay open for a basic 0. Without it the plan would have fewer than {basic_cells} basic cells, and some cells would have no loop.",
            row = names.line(tie.lines()[0]),
            column = names.line(tie.lines()[1]),
            basic_cells
        ))
        .showing(tie.lines()),
        (TransportMistake::AlreadyBasic(cell), _) => Correction::at(
            cell,
            say!(
                "**{name} is already basic{zero}.** Choose an empty cell, which has no ring.",
                name = names.cell(cell),
                zero = plan.amount(cell).is_zero().then_some(", though it ships 0")
            ),
        ),
        (TransportMistake::DoesNotImprove(cell), _) => {
            let multipliers = method.multipliers(state);
            let words = say!(
                "**{name} does not improve the plan.** Its price is {price}, so each unit sent there {effect}. Only a {sign} price helps.",
                name = names.cell(cell),
                price = method.shown_price(&multipliers, cell),
                effect = method.effect(&multipliers.gain(table, cell)),
                sign = method.improving_sign()
            );
            Correction::at(cell, words)
        }
        (TransportMistake::StoppedEarly(cell), _) => Correction::unplaced(say!(
            "**It is too early to stop.** {name} has a {sign} price: each unit sent there {effect}.",
            name = names.cell(cell),
            sign = method.improving_sign(),
            effect = method.effect(&method.multipliers(state).gain(table, cell))
        ))
        .showing([cell]),
        (TransportMistake::OtherEnding, _) => match plan.forbidden_shipment(table) {
            Some(cell) => Correction::unplaced(say!(
                "**This plan ships {amount} on {name}, which is forbidden.** No cell improves it, so no plan can do without such a route.",
                amount = plan.amount(cell),
                name = names.cell(cell)
            ))
            .showing([cell]),
            None => Correction::unplaced(say!("**This plan is feasible.** It ships nothing on a forbidden route.")),
        },
        (_, TransportStage::Tracing { path, found, .. }) => in_tracing(method, state, path, *found, *mistake),
        (_, TransportStage::Leaving(path)) => in_leaving(method, state, path, *mistake),
        _ => Correction::unplaced(Words::default()),
    }
}

fn against_rule(method: &TransportMethod, partial: &PartialPlan, chosen: CellIndex, right: CellIndex) -> Words {
    let (names, table, best) = (&method.names, &method.table, method.best_entry());
    let name = names.cell(chosen);
    if method.choices.start == StartRule::Northwest {
        let skipped = if chosen.row == right.row { right.lines()[1] } else { right.lines()[0] };
        return say!(
            "**{name} is not the northwest cell.** {line} comes before it and is still open. This rule does not look at the {noun}s.",
            name,
            line = names.line(skipped),
            noun = method.noun()
        );
    }
    if method.choices.start == StartRule::LeastCost || !partial.has_penalties() {
        return say!(
            "**{name} does not have the {best}.** It has {own}, and another open cell has {better}.",
            name,
            best,
            own = table.costs[chosen],
            better = table.costs[right]
        );
    }
    let largest = partial.largest_penalties(table);
    let penalty = |line: TableLine| partial.penalty(table, line);
    match largest.iter().find(|line| line.holds(chosen)) {
        Some(&line) => say!(
            "**{line} is the right line, but this is not its {best}.** {name} has {own}, and another of its open cells has {better}.",
            line = names.line(line),
            best,
            name,
            own = table.costs[chosen],
            better = table.costs[partial.best_in(table, line)[0]]
        ),
        None => say!(
            "**{name} is not in a line with the largest penalty.** Its row has {row} and its column {column}, but the largest is {most}.",
            name,
            row = penalty(chosen.lines()[0]),
            column = penalty(chosen.lines()[1]),
            most = penalty(largest[0])
        ),
    }
}

fn in_tracing(
    method: &TransportMethod,
    state: &TransportState,
    path: &Loop,
    found: usize,
    mistake: TransportMistake,
) -> Correction {
    let (names, last) = (&method.names, path.0[found - 1]);
    let onward = last.line_shared_with(path.0[found]).unwrap_or(last.lines()[0]);
    match mistake {
        TransportMistake::TurnsAtEmptyCell(cell) => Correction::at(
            cell,
            say!("**The loop cannot turn at {name}, which is empty.** It may pass over an empty cell, but every other corner must be basic.", name = names.cell(cell)),
        ),
        TransportMistake::OffTheLine(cell) if found == 1 => Correction::at(
            cell,
            say!("**{name} is not in the row or the column of {start}.** A loop never goes diagonally. To begin at another cell, press **Undo**.", name = names.cell(cell), start = names.cell(last)),
        ),
        TransportMistake::OffTheLine(cell) => Correction::at(
            cell,
            say!("**The loop turns at {corner}, so it must go on along {line}.** It never goes diagonally, or twice along one line.", corner = names.cell(last), line = names.with_side(onward)),
        )
        .showing([onward]),
        TransportMistake::CannotClose(cell) => {
            let across = cell.line_across(last.line_shared_with(cell).unwrap_or(onward));
            let is_alone = !state.plan.basis().any(|basic| basic != cell && across.holds(basic));
            let cause = if is_alone { "has no other basic cell" } else { "leads only to dead ends" };
            let words = say!(
                "**If the loop turns at {name}, it cannot close:** {line} {cause}. It may pass over a basic cell without turning.",
                name = names.cell(cell),
                line = names.with_side(across),
                cause
            );
            Correction::at(cell, words)
        }
        _ => Correction::unplaced(say!(
            "**The loop does not close yet.** From {corner} it must turn into {line}, where the total is now out of balance.",
            corner = names.cell(last),
            line = names.with_side(onward)
        ))
        .showing([onward]),
    }
}

fn in_leaving(method: &TransportMethod, state: &TransportState, path: &Loop, mistake: TransportMistake) -> Correction {
    let (names, plan) = (&method.names, &state.plan);
    match mistake {
        TransportMistake::PlusCell(cell) => Correction::at(
            cell,
            say!(
                "**{name} is marked +, so it gains $θ$.** Only a cell that loses can reach 0, so $θ$ comes from the cells marked −.",
                name = names.cell(cell)
            ),
        ),
        TransportMistake::NotSmallest(cell) => {
            let smallest = path.leaving_cells(plan)[0];
            let words = say!(
                "**With $θ = {amount}$, {other} would ship {negative}.** No amount may be negative, so $θ$ is the smallest amount marked −.",
                amount = plan.amount(cell),
                other = names.cell(smallest),
                negative = plan.amount(smallest) - plan.amount(cell)
            );
            Correction::at(cell, words).showing([smallest])
        }
        TransportMistake::NotACorner(cell) => Correction::at(
            cell,
            say!("**{name} is not a corner of the loop,** so $θ$ does not change it.", name = names.cell(cell)),
        ),
        _ => Correction::unplaced(Words::default()),
    }
}
