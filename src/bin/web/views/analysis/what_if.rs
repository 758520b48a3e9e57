//! The What-if view: a change to the solved model, continued from the old optimal tableau in tutorial mode.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::analysis::Optimum;
use pivotlab::figure::Plane;
use pivotlab::figure::analysis::{before_and_after, solved};
use pivotlab::lessons::repair::words as what_if;
use pivotlab::lessons::simplex::working;
use pivotlab::notation::Block;
use pivotlab::saved::analysis::{Analysis, LatestChange};
use pivotlab::saved::{History, SavedLesson};
use pivotlab::{Refusal, say};

use super::{Solved, card, form, lead, live_card, picture, too_large, update};
use crate::app::App;
use crate::app::tutor::Tutor;
use crate::ui::widgets::Button;
use crate::views::tutorial::Tutorial;

#[derive(Clone, Copy)]
pub struct WhatIf {
    app: App,
    solved: Memo<Solved>,
    latest: Memo<Result<Option<Arc<LatestChange>>, Refusal>>,
    /// How many changes the chain has.
    count: Memo<usize>,
    tutor: Tutor,
}

impl WhatIf {
    pub fn new(app: App, solved: Memo<Solved>) -> Self {
        let earlier = app.part(|lesson| lesson.analysis.earlier.clone());
        let before = Memo::new(move |_| Analysis::end_of_chain(&earlier.read(), &app.options.read()));
        let latest = Memo::new(move |_| {
            let change = |before| LatestChange::new(before, &app.model.read(), &app.options.read()).map(Arc::new);
            before.get()?.map(change).transpose()
        });
        let start = Signal::derive(move || Some(latest.get().ok()??.first_question()));
        let save = Callback::new(move |history: History| update(app, &|analysis| analysis.repair = history.clone()));
        let tutor =
            Tutor::new(start, app.part(|lesson| lesson.analysis.repair.clone()).into(), app.style, app.level, save);
        Self { app, solved, latest, count: app.part(|lesson| lesson.analysis.earlier.len()), tutor }
    }

    pub fn cards(self) -> AnyView {
        let cards = move || match self.latest.get() {
            Ok(None) => self.invitation(),
            Ok(Some(change)) => self.repair(&change),
            Err(_) => {
                let advice = say!(
                    "On the command line, “pivotlab solve NEW --from OLD” continues from the old tableau of a larger one."
                );
                (too_large(advice), (self.count.get() > 0).then(|| self.undo())).into_any()
            }
        };
        cards.into_any()
    }

    fn invitation(self) -> AnyView {
        let (advice, standing) = match self.solved.get() {
            Solved::Optimal(optimum) => (
                say!(
                    "Use the form, or edit the model itself. Pivotlab continues from the optimal tableau, shows what \
                     the change does to it, and lets you click the pivots that repair it."
                ),
                what_if::optimal_tableau(&optimum, self.app.style.get()),
            ),
            Solved::NoOptimum(outcome) => (
                say!(
                    "This model has no optimal tableau to continue from, so the first change is solved afresh. Use \
                     the form, or edit the model itself, to give it an optimum."
                ),
                working::result(&self.app.model.get(), &outcome),
            ),
            Solved::TooLarge => return too_large(say!("Edit the model, and read the new report under “Sensitivity”.")),
        };
        let lead = lead(say!("What if the model were different?"), vec![Block::Paragraph(advice)], None);
        (lead, form::card(self.app, "Make a change"), card(standing)).into_any()
    }

    fn repair(self, change: &LatestChange) -> AnyView {
        let (old, continuation) = (&change.before.form.model, &change.continuation);
        let (headline, message) = what_if::diagnosis(old, continuation, self.app.style.get());
        let blocks =
            vec![Block::Paragraph(say!("{summary} {message}", summary = what_if::summary(old, continuation), message))];
        let changed = Optimum::new(&change.before).map(|old| what_if::changed_places(&old.state, continuation));
        view! {
            {lead(headline, blocks, Some(self.undo()))}
            <Tutorial tutor=self.tutor preamble=false changed=changed.unwrap_or_default() />
        }
        .into_any()
    }

    fn undo(self) -> AnyView {
        let Self { app, count, .. } = self;
        let label = Signal::derive(move || {
            if count.get() > 1 { format!("Take back change {}", count.get()) } else { "Take back the change".into() }
        });
        view! { <Button label class="link" on_click=move || app.lesson.update(SavedLesson::undo_change) /> }.into_any()
    }

    pub fn pictures(self) -> AnyView {
        let Self { app, tutor, .. } = self;
        let pictures = move || match self.latest.get() {
            Ok(None) => {
                let point =
                    if let Solved::Optimal(optimum) = self.solved.get() { Some(optimum.point.clone()) } else { None };
                let scene = Plane::of(&app.model.get()).map(|plane| solved(&plane, point.as_deref()));
                scene.map(|scene| picture(say!("Before any change"), "graph", scene.into())).into_any()
            }
            Ok(Some(change)) => {
                let style = app.style.get();
                let working =
                    Optimum::new(&change.before).and_then(|old| what_if::working(&old, &change.continuation, style));
                let known = change.clone();
                let comparison = Signal::derive(move || {
                    let table = tutor.with(|session, _| {
                        Some(Block::Table(what_if::before_and_after(&known.before, session.state())))
                    });
                    [Block::Heading(say!("Before and after"))].into_iter().chain(table).collect()
                });
                let scene =
                    Memo::new(move |_| tutor.with(|session, _| before_and_after(&change.before, session.run())));
                let graph = scene.read_untracked().is_some().then(|| {
                    picture(
                        say!("The region, with the old one dashed"),
                        "graph",
                        Signal::derive(move || scene.get().unwrap_or_default()),
                    )
                });
                (working.map(card), live_card(comparison), graph, form::card(app, "Make another change")).into_any()
            }
            Err(_) => ().into_any(),
        };
        pictures.into_any()
    }
}
