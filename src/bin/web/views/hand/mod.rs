//! "All by hand": the cards that stand in for the coach and the tableau while the arithmetic is the student's.

mod check;
mod form;
mod sums;

pub use check::{CheckMyWork, checker};
use leptos::prelude::*;
use pivotlab::lessons::by_hand::words::{Blanks, too_large_for_hand_work};
use pivotlab::lessons::by_hand::{Work, fits_paper};
use pivotlab::lessons::simplex::{Action, Session};
use pivotlab::saved::Level;

use crate::app::tutor::Tutor;
use crate::app::use_app;
use crate::platform::keyboard::rescue_focus;
use crate::ui::document::Say;
use crate::ui::widgets::{Button, ChoiceList, Segmented};

/// What is due in one tutorial.
#[derive(Clone, Copy)]
pub struct Desk {
    tutor: Tutor,
    work: Memo<Option<Work>>,
    /// Whether any work is.
    pub is_open: Memo<bool>,
}

impl Desk {
    pub fn new(tutor: Tutor, from_form: bool) -> Self {
        let level = use_app().level;
        let work = Memo::new(move |_| tutor.session.get().filter(|_| level.get() == Level::Hand)?.work(from_form));
        Self { tutor, work, is_open: Memo::new(move |_| work.read().is_some()) }
    }

    pub fn cards(self) -> AnyView {
        let style = use_app().style;
        let exercise = Memo::new(move |_| match self.work.get()? {
            Work::Form(_) => None,
            Work::Sums(exercise) => Some(exercise),
        });
        let cards = move || match exercise.get() {
            Some(exercise) => sums::cards(self, Blanks::new(*exercise, style.get())),
            None => form::cards(self),
        };
        cards.into_any()
    }

    /// Goes on from the work that is due: the student's `own`, or else handed back.
    fn finish(self, own: bool) {
        let Some(work) = self.work.get_untracked() else { return };
        self.tutor.change(&mut |session| session.finish(&work, own));
        if !self.is_open.get_untracked() {
            rescue_focus(".current .board [tabindex='0']");
        }
    }

    fn controls(self) -> AnyView {
        let tutor = self.tutor;
        let undo = move || {
            tutor.act(Action::Undo);
            rescue_focus(".controls .button");
        };
        view! {
            <div class="controls">
                <Button label="Undo" disabled=tutor.is(|session| !Session::can_undo_by_hand(session)) on_click=undo />
                <Button label="Solve all" on_click=move || tutor.solve_all() />
                <Button label="Next step" class="primary" on_click=move || self.finish(false) />
            </div>
        }
        .into_any()
    }
}

/// How much of the work the student does.
#[component]
pub fn LevelChoice() -> impl IntoView {
    let app = use_app();
    let choice = ChoiceList::new(
        [(Level::Watch, "Watch"), (Level::Choose, "Choose pivots"), (Level::Hand, "All by hand")],
        move || app.level.get(),
        move |level| app.lesson.update(|lesson| lesson.level = level),
    );
    view! { <Segmented label="I do" choice /> }.into_any()
}

/// Says so when the model is beyond work by hand.
#[component]
pub fn SizeNote() -> impl IntoView {
    let app = use_app();
    let is_large = app.tutor.is(|session| !fits_paper(session.state()));
    let note = move || view! { <p class="small muted"><Say words=too_large_for_hand_work() /></p> };
    (move || (app.level.get() == Level::Hand && is_large.get()).then(note)).into_any()
}
