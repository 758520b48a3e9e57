//! Which moves of the transportation method are right, and what they lead to.

use std::sync::Arc;

use super::{PricingEvent, TransportMethod, TransportMove, TransportStage, TransportState};
use crate::lessons::Draft;
use crate::lessons::tables::Ruling;
use crate::lessons::tables::board::TableSpot;
use crate::model::Ending;
use crate::model::table::{CellIndex, TableLine};
use crate::transport::{Loop, PartialPlan, StartRule};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransportMistake {
    CrossedOut(CellIndex, TableLine),
    /// The start's rule takes `right`.
    AgainstRule {
        chosen: CellIndex,
        right: CellIndex,
    },
    /// The start goes on without the basic 0 that `right` takes.
    ZeroSkipped {
        chosen: CellIndex,
        right: CellIndex,
    },
    /// Both lines of the cell that emptied them are crossed out, or the start goes on as if they were.
    BothCrossedOut(CellIndex),
    AlreadyBasic(CellIndex),
    DoesNotImprove(CellIndex),
    /// The cell that would still improve the plan.
    StoppedEarly(CellIndex),
    /// Optimal for infeasible, or the other way round.
    OtherEnding,
    TurnsAtEmptyCell(CellIndex),
    /// The next corner is not in the line along which the loop must go on.
    OffTheLine(CellIndex),
    CannotClose(CellIndex),
    ClosedEarly,
    NotACorner(CellIndex),
    PlusCell(CellIndex),
    NotSmallest(CellIndex),
}

type TransportRuling = Ruling<TransportMistake>;

pub fn rule_on(method: &TransportMethod, state: &TransportState, attempt: TransportMove) -> Option<TransportRuling> {
    use {TransportMove as Move, TransportStage as Stage};
    if let Move::Ship(cell) | Move::Price(cell) | Move::Enter(cell) | Move::Corner(cell) | Move::Leave(cell) = attempt {
        method.table.costs.get(cell)?;
    }
    let plan = &state.plan;
    Some(match (&state.stage, attempt) {
        (Stage::Filling { partial, .. }, Move::Continue) if partial.is_finished() => Ruling::Free,
        (Stage::Filling { partial, .. }, Move::Ship(cell)) if !partial.is_finished() => ship(method, partial, cell),
        (Stage::Filling { partial, .. }, Move::CrossOut(line)) if line.holds(partial.tie?) => Ruling::Right,
        (Stage::Filling { partial, .. }, Move::CrossOutBoth) => {
            Ruling::Wrong(TransportMistake::BothCrossedOut(partial.tie?))
        }
        (Stage::Pricing(_) | Stage::Ended, Move::Price(cell) | Move::Enter(cell)) if plan.is_basic(cell) => {
            Ruling::Wrong(TransportMistake::AlreadyBasic(cell))
        }
        (Stage::Pricing(_), Move::Price(_) | Move::PriceAll) => Ruling::Free,
        (Stage::Pricing(_) | Stage::Ended, Move::Enter(cell)) => enter(method, state, cell),
        (Stage::Pricing(_), Move::End(ending)) => match plan.multipliers(&method.table).best_cells(&method.table)[..] {
            [best, ..] => Ruling::Wrong(TransportMistake::StoppedEarly(best)),
            [] => Ruling::right_unless((ending != method.ending(plan)).then_some(TransportMistake::OtherEnding)),
        },
        (Stage::Tracing { path, found, .. }, Move::Corner(cell)) => {
            Ruling::right_unless(corner(state, path, *found, cell))
        }
        (Stage::Tracing { .. }, Move::RestOfLoop) => Ruling::Free,
        (Stage::Leaving(path), Move::Leave(cell)) => Ruling::right_unless(match path.gains_at(cell) {
            None => Some(TransportMistake::NotACorner(cell)),
            Some(true) => Some(TransportMistake::PlusCell(cell)),
            Some(false) => (plan.amount(cell) != path.theta(plan)).then_some(TransportMistake::NotSmallest(cell)),
        }),
        _ => return None,
    })
}

fn ship(method: &TransportMethod, partial: &PartialPlan, chosen: CellIndex) -> TransportRuling {
    let (table, rule) = (&method.table, method.choices.start);
    if let Some(line) = partial.crossed_line(chosen) {
        return Ruling::Wrong(TransportMistake::CrossedOut(chosen, line));
    }
    if let Some(tie) = partial.tie {
        return Ruling::Wrong(TransportMistake::BothCrossedOut(tie));
    }
    let candidates = partial.candidates(table, rule);
    let best_real = table.best_of(partial.open_cells(table.costs.indexes()).filter(|&cell| !table.is_dummy(cell)));
    let right = candidates[0];
    if candidates.contains(&chosen) {
        Ruling::Right
    } else if rule == StartRule::LeastCost && best_real.contains(&chosen) {
        // Some books fill the dummy's cells last.
        Ruling::Legal
    } else if candidates.iter().all(|&cell| partial.amount_for(cell).is_zero())
        && partial.amount_for(chosen).is_positive()
    {
        Ruling::Wrong(TransportMistake::ZeroSkipped { chosen, right })
    } else {
        Ruling::Wrong(TransportMistake::AgainstRule { chosen, right })
    }
}

fn enter(method: &TransportMethod, state: &TransportState, cell: CellIndex) -> TransportRuling {
    let table = &method.table;
    let multipliers = state.plan.multipliers(table);
    let best = multipliers.best_cells(table);
    let is_optimal = best.is_empty() && method.ending(&state.plan) == Ending::Optimal;
    let ties_with_optimum = is_optimal && multipliers.is_free(table, cell);
    if best.contains(&cell) {
        Ruling::Right
    } else if multipliers.improves(table, cell) || ties_with_optimum {
        Ruling::Legal
    } else {
        Ruling::Wrong(TransportMistake::DoesNotImprove(cell))
    }
}

fn corner(state: &TransportState, path: &Loop, found: usize, cell: CellIndex) -> Option<TransportMistake> {
    let last = path.0[found - 1];
    let is_either_way = found == 1;
    if path.0[found] == cell || (is_either_way && path.0.last() == Some(&cell)) {
        return None;
    }
    let is_on_the_line = match is_either_way {
        true => last.line_shared_with(cell).is_some(),
        false => last.line_shared_with(cell) == last.line_shared_with(path.0[found]),
    };
    Some(if cell == path.entering() {
        TransportMistake::ClosedEarly
    } else if !is_on_the_line {
        TransportMistake::OffTheLine(cell)
    } else if !state.plan.is_basic(cell) {
        TransportMistake::TurnsAtEmptyCell(cell)
    } else {
        TransportMistake::CannotClose(cell)
    })
}

pub fn after(method: &TransportMethod, state: &TransportState, next: TransportMove) -> Option<TransportState> {
    use {TransportMove as Move, TransportStage as Stage};
    let tracing =
        |cell, is_entering| Stage::Tracing { path: state.plan.loop_from(&method.table, cell), found: 1, is_entering };
    Some(match (&state.stage, next) {
        (Stage::Filling { partial, .. }, Move::Ship(cell)) => {
            let mut filled = PartialPlan::clone(partial);
            filled.ship(cell);
            let plan = Arc::new(filled.plan.clone());
            let stage = Stage::Filling { partial: filled.into(), latest: Some((cell, partial.clone())) };
            TransportState { stage, plan, ..state.clone() }
        }
        (Stage::Filling { partial, .. }, Move::CrossOut(line)) => {
            let mut crossed = PartialPlan::clone(partial);
            crossed.cross_out(line);
            state.with_stage(Stage::Filling { partial: crossed.into(), latest: None })
        }
        (_, Move::Continue) => state.with_stage(Stage::Pricing(PricingEvent::Started)),
        (_, Move::Price(cell)) => state.with_stage(tracing(cell, false)),
        (_, Move::PriceAll) => {
            TransportState { is_all_priced: true, ..state.with_stage(Stage::Pricing(PricingEvent::PricedAll)) }
        }
        (_, Move::Enter(cell)) if state.traced.contains(&cell) => {
            state.with_stage(Stage::Leaving(state.plan.loop_from(&method.table, cell)))
        }
        (_, Move::Enter(cell)) => state.with_stage(tracing(cell, true)),
        (&Stage::Tracing { ref path, found, is_entering }, Move::Corner(cell)) => {
            let path = if path.0[found] == cell { path.clone() } else { path.reversed() };
            match found + 1 == path.0.len() {
                true => closed(state, path, is_entering),
                false => state.with_stage(Stage::Tracing { path, found: found + 1, is_entering }),
            }
        }
        (Stage::Tracing { path, is_entering, .. }, Move::RestOfLoop) => closed(state, path.clone(), *is_entering),
        (Stage::Leaving(path), Move::Leave(cell)) => {
            let mut rule = state.rule.clone();
            Arc::make_mut(&mut rule).record(&state.plan, path);
            TransportState {
                stage: Stage::Pricing(PricingEvent::Pivoted { before: state.plan.clone(), path: path.clone() }),
                plan: state.plan.pivot(path, cell).into(),
                pivots: state.pivots + 1,
                root: TableLine::Row(0),
                traced: Vec::new(),
                is_all_priced: false,
                rule,
            }
        }
        (_, Move::End(_)) => TransportState { is_all_priced: true, ..state.with_stage(Stage::Ended) },
        _ => return None,
    })
}

fn closed(state: &TransportState, path: Loop, is_entering: bool) -> TransportState {
    if is_entering {
        return state.with_stage(TransportStage::Leaving(path));
    }
    let traced = [&state.traced[..], &[path.entering()]].concat();
    TransportState { traced, ..state.with_stage(TransportStage::Pricing(PricingEvent::Priced(path))) }
}

pub fn next_move(method: &TransportMethod, state: &TransportState) -> Option<TransportMove> {
    Some(match &state.stage {
        TransportStage::Filling { partial, .. } => match partial.tie {
            Some(tie) => TransportMove::CrossOut(TableLine::Row(tie.row)),
            None if partial.is_finished() => TransportMove::Continue,
            None => TransportMove::Ship(partial.candidates(&method.table, method.choices.start)[0]),
        },
        TransportStage::Pricing(_) => match method.unpriced(state).first() {
            Some(&cell) => TransportMove::Price(cell),
            None => match state.rule.entering(&method.table, &state.plan) {
                Some(cell) => TransportMove::Enter(cell),
                None => TransportMove::End(method.ending(&state.plan)),
            },
        },
        TransportStage::Tracing { .. } => TransportMove::RestOfLoop,
        TransportStage::Leaving(path) => TransportMove::Leave(path.leaving_cells(&state.plan)[0]),
        TransportStage::Ended => return None,
    })
}

pub fn read_click(
    method: &TransportMethod,
    state: &TransportState,
    spot: TableSpot,
    draft: &mut Draft,
) -> Vec<TransportMove> {
    let TableSpot::Entry(cell) = spot else { return spot.line().map(TransportMove::CrossOut).into_iter().collect() };
    let price_or_enter =
        if method.unpriced(state).contains(&cell) { TransportMove::Price } else { TransportMove::Enter };
    match &state.stage {
        TransportStage::Filling { partial, .. } if partial.is_finished() => {
            let choice = (!state.plan.is_basic(cell)).then(|| price_or_enter(cell));
            [TransportMove::Continue].into_iter().chain(choice).collect()
        }
        TransportStage::Filling { partial, .. } => {
            // A click on the next cell also says which of two empty lines is crossed out.
            let leads_to_cell = |line: &TableLine| {
                let mut crossed = PartialPlan::clone(partial);
                crossed.cross_out(*line);
                crossed.candidates(&method.table, method.choices.start).contains(&cell)
            };
            let crossed = partial.tie.and_then(|tie| tie.lines().into_iter().find(leads_to_cell));
            crossed.map(TransportMove::CrossOut).into_iter().chain([TransportMove::Ship(cell)]).collect()
        }
        TransportStage::Pricing(_) => vec![price_or_enter(cell)],
        TransportStage::Ended if method.ending(&state.plan) == Ending::Optimal => vec![TransportMove::Enter(cell)],
        TransportStage::Tracing { path, found, .. } if path.0[found - 1] != cell => vec![TransportMove::Corner(cell)],
        TransportStage::Leaving(path) => {
            // The loop closes by itself, but a student may well close it with a click. That first click is no mistake.
            let is_first_click = draft.fields.is_empty();
            let closes_loop = is_first_click && cell == path.entering();
            *draft = Draft::of(&closes_loop);
            if closes_loop { Vec::new() } else { vec![TransportMove::Leave(cell)] }
        }
        _ => Vec::new(),
    }
}
