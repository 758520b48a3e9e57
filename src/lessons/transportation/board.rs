//! The transportation table: costs, shipments, multipliers, prices and the loop.

use super::by_hand::TransportTask;
use super::terms::multiplier_equals;
use super::{PricingEvent, TransportMethod, TransportStage};
use crate::lessons::tables::TableView;
use crate::lessons::tables::board::{BoardTable, TableSpot};
use crate::model::table::CellIndex;
use crate::notation::{Mark, Speak, Table, Words};
use crate::say;
use crate::transport::{Loop, PartialPlan, Plan};

type TransportView<'a> = TableView<'a, TransportMethod>;

/// The plan in view, which is the one before the latest move while that move's amounts are still to be typed.
pub fn shown_plan<'a>(view: &TransportView<'a>) -> &'a Plan {
    match &view.state.stage {
        TransportStage::Filling { latest: Some((_, before)), .. } if view.hides(TransportTask::Amount) => &before.plan,
        TransportStage::Pricing(PricingEvent::Pivoted { before, .. }) if view.hides(TransportTask::NewAmounts) => {
            before
        }
        _ => &view.state.plan,
    }
}

/// The loop in view, and how many of its corners are known.
pub fn shown_loop<'a>(view: &TransportView<'a>) -> Option<(&'a Loop, usize)> {
    match &view.state.stage {
        TransportStage::Tracing { path, found, .. } => Some((path, *found)),
        TransportStage::Pricing(PricingEvent::Pivoted { path, .. }) if view.hides(TransportTask::NewAmounts) => {
            Some((path, path.0.len()))
        }
        TransportStage::Leaving(path) | TransportStage::Pricing(PricingEvent::Priced(path)) => {
            Some((path, path.0.len()))
        }
        _ => None,
    }
}

pub fn board(method: &TransportMethod, view: &TransportView) -> (Words, Table) {
    let (costs, plan) = (&method.table.costs, shown_plan(view));
    let is_full = plan.shipments().len() == method.table.basis_size();
    let edges =
        if is_full || plan.shipments().is_empty() { ["Supply", "Demand"] } else { ["Supply left", "Demand left"] };
    let mut table = BoardTable::new(&method.names, Some(edges));
    for cell in costs.indexes() {
        table.at(cell).detail_mut().corner = costs[cell].speak();
    }
    for (cell, amount) in plan.shipments() {
        table.write(*cell, method.shown_amount(amount));
        table.at(*cell).detail_mut().is_ringed = true;
    }
    for line in costs.lines() {
        table.write(TableSpot::Edge(line), &method.table.totals[line]);
    }

    let value = plan.value(&method.table);
    let mut title = say!("{noun} {value}", noun = method.by_sense("Cost", "Profit"), value);
    match &view.state.stage {
        TransportStage::Filling { partial, latest } => {
            let shown =
                latest.as_ref().filter(|_| view.hides(TransportTask::Amount)).map_or(partial, |(_, before)| before);
            if !shown.is_finished() {
                draw_start(method, view, shown, &mut table);
            }
            if let Some((cell, _)) = latest.as_ref().filter(|_| !shown.is_finished()) {
                table.at(*cell).mark = Some(Mark::Entering);
            }
            if !partial.is_finished() || view.hides(TransportTask::Total) {
                title = method.choices.start.title(method.table.sense).speak();
            }
        }
        TransportStage::Pricing(PricingEvent::Pivoted { before, path }) if view.hides(TransportTask::NewAmounts) => {
            for &corner in &path.0[1..] {
                table.write_foot(corner, say!("was {amount}", amount = before.amount(corner)));
                if !view.state.plan.is_basic(corner) {
                    table.write(corner, Words::default());
                    table.at(corner).detail_mut().is_ringed = false;
                    table.at(corner).mark = Some(Mark::Leaving);
                }
            }
        }
        _ => draw_prices(method, view, &mut table),
    }
    if let Some((path, found)) = shown_loop(view) {
        draw_loop(path, found, &mut table);
        if is_pivoting(view) {
            table.write(path.entering(), say!("$θ$"));
            table.at(path.entering()).detail_mut().is_ringed = true;
        }
    }
    (title, table.0)
}

/// Whether the loop in view moves θ, and does not only price a cell.
pub fn is_pivoting(view: &TransportView) -> bool {
    !matches!(
        view.state.stage,
        TransportStage::Tracing { is_entering: false, .. } | TransportStage::Pricing(PricingEvent::Priced(_))
    )
}

fn draw_start(method: &TransportMethod, view: &TransportView, partial: &PartialPlan, table: &mut BoardTable) {
    let costs = &method.table.costs;
    let shows_penalties = method.uses_penalties(partial) && !view.hides(TransportTask::Penalties);
    for line in costs.lines() {
        table.write(TableSpot::Edge(line), &partial.left[line]);
        if !partial.is_open(line) {
            table.cross_out(line, costs.along(line));
        } else if let Some(penalty) = partial.penalty(&method.table, line).filter(|_| shows_penalties) {
            table.write_foot(line, say!("pen. {penalty}", penalty));
        }
    }
}

fn draw_prices(method: &TransportMethod, view: &TransportView, table: &mut BoardTable) {
    if view.hides(TransportTask::Multipliers) {
        return;
    }
    let multipliers = method.multipliers(view.state);
    for line in method.table.costs.lines().filter(|_| !method.is_stepping()) {
        table.write_foot(line, say!("{equals}{value}", equals = multiplier_equals(line), value = multipliers.0[line]));
    }
    let unpriced = method.unpriced(view.state);
    let being_typed = shown_loop(view).filter(|_| view.hides(TransportTask::LoopSum)).map(|(path, _)| path.entering());
    let is_shown =
        |cell: &CellIndex| !unpriced.contains(cell) && Some(*cell) != being_typed && !view.hides(TransportTask::Prices);
    for cell in method.empty_cells(&view.state.plan).into_iter().filter(is_shown) {
        table.write_foot(cell, method.shown_price(&multipliers, cell).speak());
    }
}

fn draw_loop(path: &Loop, found: usize, table: &mut BoardTable) {
    let corners = &path.0[..found];
    for (position, &corner) in corners.iter().enumerate() {
        table.at(corner).detail_mut().is_plus = Some(position % 2 == 0);
    }
    for side in corners.windows(2) {
        table.join(side[0], side[1]);
    }
    if found == path.0.len() {
        table.join(corners[found - 1], path.entering());
    }
    table.at(path.entering()).mark = Some(Mark::Entering);
}
