//! The Dual view: the dual beside the primal, and the two solutions.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::figure::Plane;
use pivotlab::figure::analysis::solved;
use pivotlab::formats::write;
use pivotlab::lesson::Lesson;
use pivotlab::notation::analysis::duality;
use pivotlab::notation::{Block, working};
use pivotlab::{Model, Outcome, analysis, direct, say};

use super::{Solved, card, lead, picture};
use crate::present;
use crate::state::App;
use crate::widgets::Button;

#[derive(Clone, Copy)]
pub struct Duality {
    app: App,
    solved: Memo<Solved>,
    dual: Memo<Arc<Model>>,
}

impl Duality {
    pub fn new(app: App, solved: Memo<Solved>) -> Self {
        Self { app, solved, dual: Memo::new(move |_| Arc::new(analysis::dual(&app.model.read()))) }
    }

    pub fn cards(self) -> AnyView {
        present::on_step(present::turn_page);
        let cards = move || {
            let (primal, dual) = (self.app.model.get(), self.dual.get());
            let button = view! { <div class="row"><Button label="Open the dual" on_click=move || self.open() /></div> }
                .into_any();
            let outcome = match self.solved.get() {
                Solved::Optimal(optimum) => optimum.outcome(),
                Solved::NoOptimum(outcome) => outcome,
                Solved::TooLarge => {
                    let advice = say!(
                        "Its optimal values are the dual prices under “Sensitivity”. Open it to read or solve it."
                    );
                    return lead(
                        say!("This dual is too large to set beside its primal"),
                        vec![Block::Paragraph(advice)],
                        Some(button),
                    );
                }
            };
            let ending = direct::solve(&dual).ending();
            let message = Block::Paragraph(duality::message(&primal, &dual, &outcome, ending));
            let tableau = match self.solved.get() {
                Solved::Optimal(optimum) if !primal.constraints.is_empty() => {
                    Some(duality::in_tableau(&optimum, &dual, self.app.style.get()))
                }
                _ => None,
            };
            let lead = lead(duality::headline(&primal, &dual, &outcome, ending), vec![message], Some(button));
            view! { {lead} <div class="pairing">{card(duality::side_by_side(&primal, &dual))}</div> {tableau.map(card)} }.into_any()
        };
        cards.into_any()
    }

    /// The dual becomes the lesson, with the same settings.
    fn open(self) {
        let text = write::typed(&self.dual.get_untracked());
        if let Err(error) = pivotlab::read(&text) {
            return self.app.notices.warn(&format!("The dual cannot be opened. {error}"));
        }
        let Lesson { style, level, present, .. } = self.app.lesson.get_untracked();
        self.app.open(Lesson { style, level, present, ..Lesson::of(&text) });
    }

    pub fn pictures(self) -> AnyView {
        let pictures = move || {
            let (primal, dual) = (self.app.model.get(), self.dual.get());
            let proof = |title, model: &Model, outcome: &Outcome| {
                [vec![Block::Heading(title)], working::result(model, outcome)].concat()
            };
            let blocks = match self.solved.get() {
                Solved::Optimal(optimum) => duality::solutions(&primal, &dual, &optimum.point, &optimum.duals),
                Solved::NoOptimum(outcome) => [
                    proof(say!("The primal"), &primal, &outcome),
                    proof(say!("The dual"), &dual, &direct::solve(&dual)),
                ]
                .concat(),
                Solved::TooLarge => return ().into_any(),
            };
            let graph =
                |title, model: &Model| Plane::of(model).map(|plane| picture(title, "graph", solved(&plane).into()));
            (card(blocks), graph(say!("The primal’s region"), &primal), graph(say!("The dual’s region"), &dual))
                .into_any()
        };
        pictures.into_any()
    }
}
