//! The Dual view: the dual beside the primal, and the two solutions.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::figure::Plane;
use pivotlab::figure::analysis::solved;
use pivotlab::formats::write;
use pivotlab::lessons::dual::words as duality;
use pivotlab::lessons::simplex::working;
use pivotlab::model::Ending;
use pivotlab::notation::Block;
use pivotlab::saved::SavedLesson;
use pivotlab::simplex::can_step_through;
use pivotlab::{Fraction, Model, Outcome, analysis, direct, say};

use super::{Solved, card, lead, picture, update};
use crate::app::{App, remote};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

#[derive(Clone, Copy)]
pub struct Duality {
    app: App,
    solved: Memo<Solved>,
    dual: Memo<Arc<Model>>,
    /// The primal's, by its tableaus if there are any. `None` when it is too large to write out.
    outcome: Memo<Option<Outcome>>,
    /// While a presenter holds the answer back: how many lines of the dual are in view.
    revealed: Memo<Option<usize>>,
}

impl Duality {
    pub fn new(app: App, solved: Memo<Solved>) -> Self {
        let outcome = Memo::new(move |_| match solved.get() {
            Solved::Optimal(optimum) => Some(optimum.outcome()),
            Solved::NoOptimum(outcome) => Some(outcome),
            Solved::TooLarge => {
                Some(app.model.get()).filter(|model| can_step_through(model)).map(|model| direct::solve(&model))
            }
        });
        let revealed = Memo::new(move |_| {
            let lines = app.lesson.read().analysis.revealed;
            (app.presenting.get() && lines <= duality::line_count(&app.model.read())).then_some(lines)
        });
        Self { app, solved, dual: Memo::new(move |_| Arc::new(analysis::dual(&app.model.read()))), outcome, revealed }
    }

    pub fn cards(self) -> AnyView {
        remote::on_step(move |forward| self.step(forward));
        let cards = move || {
            let (primal, dual) = (self.app.model.get(), self.dual.get());
            let button = view! { <Button label="Open the dual" on_click=move || self.open() /> }.into_any();
            let Some(outcome) = self.outcome.get() else {
                let advice =
                    say!("Its optimal values are the dual prices under “Sensitivity”. Open it to read or solve it.");
                let headline = say!("This dual is too large to set beside its primal");
                return lead(headline, vec![Block::Paragraph(advice)], Some(button));
            };
            let revealed = self.revealed.get();
            let pairing = card(duality::side_by_side(&primal, &dual, revealed.unwrap_or(usize::MAX)));
            let pairing = view! { <div class="pairing">{pairing}</div> }.into_any();
            if let Some(lines) = revealed {
                return (lead(duality::question(&primal, lines), Vec::new(), None), pairing).into_any();
            }
            let ending =
                if outcome.ending() == Ending::Optimal { Ending::Optimal } else { direct::solve(&dual).ending() };
            let message = Block::Paragraph(duality::message(&primal, &dual, &outcome, ending));
            let tableau = match self.solved.get() {
                Solved::Optimal(optimum) if !primal.constraints.is_empty() => {
                    Some(duality::in_tableau(&optimum, &dual, self.app.style.get()))
                }
                _ => None,
            };
            let lead = lead(duality::headline(&primal, &dual, &outcome, ending), vec![message], Some(button));
            (lead, pairing, tableau.map(card)).into_any()
        };
        cards.into_any()
    }

    /// Reveals one more line of the dual, and after the last its solution; or takes one back.
    fn step(self, forward: bool) {
        let all = duality::line_count(&self.app.model.get_untracked()) + 1;
        let now = self.revealed.get_untracked().unwrap_or(all);
        if now == all && (crate::platform::turn_page(forward) || forward) {
            return;
        }
        update(self.app, &|analysis| analysis.revealed = if forward { now + 1 } else { now.saturating_sub(1) });
    }

    /// The dual becomes the lesson, with the same settings.
    fn open(self) {
        let text = write::typed(&self.dual.get_untracked());
        if let Err(error) = pivotlab::read(&text) {
            return self.app.notices.warn(NoticeKind::Opening, &format!("The dual cannot be opened. {error}"));
        }
        let SavedLesson { style, level, present, .. } = self.app.lesson.get_untracked();
        self.app.open(SavedLesson { style, level, present, ..SavedLesson::of(&text) });
    }

    pub fn pictures(self) -> AnyView {
        let pictures = move || {
            let (primal, dual) = (self.app.model.get(), self.dual.get());
            let proof = |title, model: &Model, outcome: &Outcome| {
                [vec![Block::Heading(title)], working::result(model, outcome)].concat()
            };
            let blocks = match self.outcome.get().filter(|_| self.revealed.get().is_none()) {
                Some(Outcome::Optimal { point, duals }) => duality::solutions(&primal, &dual, &point, &duals),
                Some(outcome) => [
                    proof(say!("The primal"), &primal, &outcome),
                    proof(say!("The dual"), &dual, &direct::solve(&dual)),
                ]
                .concat(),
                None => return ().into_any(),
            };
            let (x, y) = match self.outcome.get() {
                Some(Outcome::Optimal { point, duals }) => (Some(point), Some(duals)),
                _ => (None, None),
            };
            let graph = |title, model: &Model, point: Option<Vec<Fraction>>| {
                let point = point.filter(|point| point.len() == model.variables.len());
                Plane::of(model).map(|plane| picture(title, "graph", solved(&plane, point.as_deref()).into()))
            };
            (card(blocks), graph(say!("The primal’s region"), &primal, x), graph(say!("The dual’s region"), &dual, y))
                .into_any()
        };
        pictures.into_any()
    }
}
