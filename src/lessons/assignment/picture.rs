//! The zeros as a network, in which an assignment is a matching.

use super::board::{given, shown_lines};
use super::{EntryChange, HungarianMethod, HungarianStage, NewEntries};
use crate::figure::Colour;
use crate::lessons::tables::TableView;
use crate::lessons::tables::network::Network;
use crate::lessons::{Diagram, DiagramShape};
use crate::model::table::CellIndex;
use crate::notation::Tone;
use crate::say;

pub fn zeros(method: &HungarianMethod, view: &TableView<HungarianMethod>) -> Diagram {
    let (state, names) = (view.state, &method.names);
    let table = match state.change.as_ref().filter(|_| view.hides(NewEntries)) {
        _ if state.stage == HungarianStage::Regrets => None,
        Some(EntryChange::Regrets) => None,
        Some(EntryChange::Reduced { before, .. } | EntryChange::Adjusted { before, .. }) => Some(before),
        None => Some(&state.table),
    };
    let zeros: Vec<CellIndex> =
        state.table.entries.indexes().filter(|&cell| table.is_some_and(|table| table.is_zero(cell))).collect();
    let size = state.table.size();
    let (matched, caption) = match &state.stage {
        HungarianStage::Adjusting(lines) => (
            state.table.matching(&[]).cells(),
            say!(
                "The thick links are as many zeros as can be chosen together: {count}, one for each covering line. An assignment needs {size}.",
                count = lines.len(),
                size
            ),
        ),
        HungarianStage::Picking(chosen) => (
            chosen.clone(),
            say!("Each link is a zero. The thick ones are chosen, and no two of them may share an end."),
        ),
        HungarianStage::Assigned(chosen) => {
            (chosen.clone(), say!("The thick links are the assignment, with the numbers of the table as it was given."))
        }
        _ => (
            Vec::new(),
            say!(
                "Each zero of the table links its row and its column. An assignment is {size} links of which no two share an end.",
                size
            ),
        ),
    };
    let spoken = |cells: &[CellIndex]| match cells {
        [] => "none".to_owned(),
        _ => cells.iter().map(|&cell| names.spoken(cell)).collect::<Vec<_>>().join(", "),
    };
    let mut network = Network::new(
        names,
        format!("Matching on the zeros. Zeros: {}. Matched: {}.", spoken(&zeros), spoken(&matched)),
    );
    for &zero in zeros.iter().filter(|zero| !matched.contains(zero)) {
        network.add(network.link(zero, Colour::Muted).size(1.4).opacity(0.7));
    }
    for &cell in &matched {
        let link = network.link(cell, Colour::Region).size(4.0);
        network.add(if state.assignment().is_some() { link.label(given(method, cell)) } else { link });
    }
    let lines = shown_lines(method, view);
    let scene = network.with_nodes(|line, name| match lines.contains(&line) {
        true => say!("{name} {mark}", name, mark = say!("covered").toned(Tone::Entering)),
        false => name,
    });
    Diagram { caption, ..Diagram::new(say!("Matching on the zeros"), DiagramShape::BesideTable, scene) }
}
