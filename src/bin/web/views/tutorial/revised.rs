//! The revised method's matrices, and on request the full tableau to compare them with.

use leptos::prelude::*;
use pivotlab::notation::Block;
use pivotlab::notation::layout::{self, Ratios, Show, revised};
use pivotlab::say;

use super::Tutor;
use crate::ui::document::Doc;
use crate::ui::widgets::{ChoiceList, Segmented};

#[derive(Clone, Copy, PartialEq)]
enum Beside {
    Nothing,
    Full,
    Partitioned,
}

#[component]
pub fn Matrices(tutor: Tutor) -> impl IntoView {
    let beside = RwSignal::new(Beside::Nothing);
    let tableau = Memo::new(move |_| {
        tutor.with(|session, notation| {
            let show = Show { ratios: Ratios::Absent, ..Show::in_session(session, false) };
            match beside.get() {
                Beside::Nothing => Vec::new(),
                Beside::Full => vec![Block::Table(layout::tableau(notation, show))],
                Beside::Partitioned => vec![
                    Block::Table(revised::partitioned(notation, show)),
                    Block::Paragraph(say!(
                        "The basic columns are $I$, the others $B^{−1}N$, and the right side is $B^{−1}b$."
                    )),
                ],
            }
        })
    });
    let working = Memo::new(move |_| {
        tutor.with(|session, notation| {
            let mut blocks = revised::matrices(notation);
            blocks.extend(revised::chosen(notation));
            blocks.push(revised::pricing(notation));
            // The update that made this B⁻¹ is the heart of the method, so it stays in view.
            let before = session.run().states().iter().rfind(|state| state.iteration < notation.state.iteration);
            if let (Some(before), Some(pivot)) = (before, notation.state.last_pivot) {
                blocks.extend(revised::update(&notation.at(before), pivot.row, pivot.entered));
            }
            blocks
        })
    });
    let options =
        [(Beside::Nothing, "Matrices only"), (Beside::Full, "Full tableau"), (Beside::Partitioned, "Partitioned")];
    view! {
        <div class="stack matrices">
            <Segmented label="Compare with" choice=ChoiceList::new(options, move || beside.get(), move |chosen| beside.set(chosen)) />
            <Doc blocks=tableau />
            <Doc blocks=working />
        </div>
    }
    .into_any()
}
