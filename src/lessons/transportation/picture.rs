//! The plan as a network, with its basic cells as a tree and its loop lit.

use super::board::{is_pivoting, shown_loop, shown_plan};
use super::{TransportMethod, TransportStage};
use crate::figure::Colour;
use crate::lessons::tables::TableView;
use crate::lessons::tables::network::Network;
use crate::lessons::{Diagram, DiagramShape};
use crate::model::table::CellIndex;
use crate::notation::{Tone, Words};
use crate::number::Fraction;
use crate::say;

const THINNEST: f64 = 1.2;
const THICKEST: f64 = 6.0;

pub fn shipments(method: &TransportMethod, view: &TableView<TransportMethod>) -> Diagram {
    let (plan, names) = (shown_plan(view), &method.names);
    let corners = shown_loop(view).map_or(&[][..], |(path, found)| &path.0[..found]);
    let spoken = |(cell, amount): &(CellIndex, Fraction)| format!("{} ships {amount}", names.spoken(*cell));
    let listed: Vec<String> = plan.shipments().iter().map(spoken).collect();
    let listed = if listed.is_empty() { "none yet".to_owned() } else { listed.join(", ") };
    let mut network = Network::new(names, format!("Network of shipments: {listed}."));

    let largest = plan.shipments().iter().map(|(_, amount)| amount).max().filter(|largest| largest.is_positive());
    let width = |amount: &Fraction| {
        largest.map_or(THINNEST, |largest| THINNEST + (THICKEST - THINNEST) * (amount / largest).to_f64())
    };
    for (cell, amount) in plan.shipments().iter().filter(|(cell, _)| !corners.contains(cell)) {
        let colour = if method.table.is_forbidden(*cell) { Colour::Wrong } else { Colour::Muted };
        let opacity = if corners.is_empty() { 0.85 } else { 0.45 };
        network
            .add(network.link(*cell, colour).size(width(amount)).opacity(opacity).label(method.shown_amount(amount)));
    }
    for (position, &corner) in corners.iter().enumerate() {
        let (colour, tone, sign) = if position % 2 == 0 {
            (Colour::Entering, Tone::Entering, "+")
        } else {
            (Colour::Leaving, Tone::Leaving, "−")
        };
        let moved = if is_pivoting(view) { say!("$θ$") } else { say!("1") };
        let link = network.link(corner, colour);
        network.add(match plan.basic_amount(corner) {
            Some(amount) => link
                .size(width(amount).max(2.0))
                .label(say!("{amount} {sign} {moved}", amount, sign, moved).toned(tone)),
            None => link.size(2.0).dashed().label(moved.toned(tone)),
        });
    }
    let totals = &method.table.totals;
    let scene = network.with_nodes(|line, name| {
        say!("{name} {total}", name, total = say!("{total}", total = totals[line]).toned(Tone::Muted))
    });
    Diagram {
        caption: caption(method, view, !corners.is_empty()),
        ..Diagram::new(say!("Shipments"), DiagramShape::BesideTable, scene)
    }
}

fn caption(method: &TransportMethod, view: &TableView<TransportMethod>, has_loop: bool) -> Words {
    let count = method.table.basis_size();
    let filled = shown_plan(view).shipments().len();
    match view.state.stage {
        _ if filled < count => say!(
            "Each shipment is a line. A full plan has {count} of them, and so far there are {filled}.",
            count,
            filled
        ),
        _ if has_loop => say!("The basic cells form a tree. The dashed route closes exactly one loop in it."),
        TransportStage::Ended => say!("The basic cells form a tree. A thicker line ships more."),
        _ => say!("The basic cells form a tree: they join every source and destination, with no loop."),
    }
}
