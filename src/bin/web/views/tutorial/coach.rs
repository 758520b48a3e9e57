//! The coach's card: the question, the latest message, and the answers that are not clicks on the tableau.

use leptos::prelude::*;
use pivotlab::Method;
use pivotlab::lessons::simplex::{Action, PivotVerdict, coach, working};
use pivotlab::model::Ending;
use pivotlab::saved::Level;
use pivotlab::simplex::{Move, Task};

use super::Tutor;
use crate::app::use_app;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::Button;

/// Which buttons the card has.
#[derive(Clone, Copy, Default, PartialEq)]
enum Offer {
    Question,
    Free,
    DriveOut,
    Continue,
    TakeBack,
    #[default]
    Nothing,
}

#[component]
pub fn Coach(tutor: Tutor) -> impl IntoView {
    let app = use_app();
    let watching = Memo::new(move |_| app.level.get() == Level::Watch);
    let question = Memo::new(move |_| tutor.with(|_, notation| coach::question(notation)));
    let message = Memo::new(move |_| tutor.with(|session, notation| coach::message(session, notation, watching.get())));
    let verdict = Memo::new(move |_| tutor.with(|session, _| session.verdict().map(PivotVerdict::grade)));
    let conclusion = Memo::new(move |_| tutor.with(|_, notation| working::conclusion(notation)));
    let offer = Memo::new(move |_| {
        tutor.with(|session, _| match session.state().task {
            Task::Ended(_) => Offer::Nothing,
            Task::Broken => Offer::TakeBack,
            Task::RestoreObjective | Task::RaiseM => Offer::Continue,
            Task::DriveOut(_) => Offer::DriveOut,
            _ if session.state().method == Method::Free => Offer::Free,
            _ => Offer::Question,
        })
    });
    let button = move |label: &'static str, class: &'static str, action: Action| {
        view! { <Button label class on_click=move || tutor.act(action.clone()) /> }.into_any()
    };
    let can_try = tutor.is(|session| session.refused().is_some_and(|judgement| judgement.anyway.is_some()));
    let anyway = move || can_try.get().then(|| button("Try it anyway", "", Action::TryAnyway));
    let can_keep = tutor.is(|session| session.state().can_keep_artificials());
    let keep = move || {
        can_keep.get().then(|| button("Keep it basic, as Winston does", "", Action::Attempt(Move::KeepArtificials)))
    };
    let lead = move || match (offer.get(), watching.get()) {
        (Offer::Nothing, _) => None,
        (Offer::TakeBack, _) => Some(button("Take it back", "primary", Action::Undo)),
        (_, true) => Some(button("Next step", "primary leading", Action::Next)),
        (Offer::Continue, _) => Some(button("Continue", "primary", Action::Next)),
        (Offer::Question | Offer::DriveOut, _) => Some(button("Hint", "", Action::Hint)),
        (Offer::Free, _) => None,
    };
    let declare = move || matches!(offer.get(), Offer::Question | Offer::Free).then(|| view! { <Declare tutor /> });
    view! {
        <section class="card coach" class:watching=watching>
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=verdict><Say words=message terms=true /></p>
            <div class="row answers">{lead}{anyway}{keep}{declare}</div>
            <Doc blocks=conclusion terms=true />
        </section>
    }
    .into_any()
}

/// On a phone the three endings fold away behind one button.
#[component]
fn Declare(tutor: Tutor) -> impl IntoView {
    let open = RwSignal::new(false);
    let ending = move |label: &'static str, ending: Ending| {
        let declare = move || {
            open.set(false);
            tutor.act(Action::Attempt(Move::Declare(ending)));
        };
        view! { <Button label on_click=declare /> }
    };
    view! {
        <div class="declare">
            <button type="button" class="button" aria-expanded=move || open.get().to_string() on:click=move |_| open.update(|open| *open = !*open)>
                "Declare"
            </button>
            <div class="row" role="group" aria-label="Declare the end">
                <span class="muted">"Or is it"</span>
                {ending("Optimal", Ending::Optimal)}
                {ending("Unbounded", Ending::Unbounded)}
                {ending("Infeasible", Ending::Infeasible)}
            </div>
        </div>
    }
    .into_any()
}
