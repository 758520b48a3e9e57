//! One choice on one tableau.

use leptos::prelude::*;
use pivotlab::lessons::practice::Try;
use pivotlab::lessons::practice::words::drill;
use pivotlab::lessons::simplex::{Action, PivotVerdict, Session, coach, working};
use pivotlab::notation::{Place, TableauNotation, layout};
use pivotlab::simplex::{Move, State};

use super::Sitting;
use crate::app::remote;
use crate::platform::keyboard::focus_first;
use crate::ui::document::Say;
use crate::ui::table::Board;
use crate::ui::widgets::Button;
use crate::views::tutorial::add_buttons;

pub fn cards(sitting: Sitting, state: State) -> AnyView {
    let style = sitting.app.style;
    let (asks_column, title) = (state.asks_entering(), working::title(&state));
    let session = RwSignal::new(Session::new(state.clone()));
    let state = StoredValue::new(state);
    let is_over = Memo::new(move |_| session.read().cursor() > 0);
    let act = move |action: Action| {
        session.update(|session| session.act(action));
        if is_over.get_untracked() {
            // The board has nothing more to ask.
            request_animation_frame(|| focus_first(".onward"));
        }
    };
    remote::on_step(move |forward| match (forward, is_over.get_untracked()) {
        (true, true) => sitting.begin_next(),
        (true, false) => act(Action::Next),
        (false, _) => act(Action::Undo),
    });
    let choose = move |place: Place| {
        let attempt = layout::attempt_at(&state.read_value(), place);
        let answers = |attempt: &Move| matches!(attempt, Move::Enter(_)) == asks_column && !is_over.get_untracked();
        if let Some(attempt) = attempt.filter(answers) {
            sitting.tutor.report(Try::choice(&state.read_value(), &attempt));
            act(Action::Attempt(attempt));
        }
    };
    let question = Signal::derive(move || coach::question(&TableauNotation::new(&state.read_value(), style.get())));
    let message = Signal::derive(move || drill::message(&session.read(), style.get()));
    let table = Memo::new(move |_| {
        let mut table = drill::table(&session.read(), style.get());
        let is_asked = |place: Place| place.column().is_some() == asks_column && !is_over.get();
        add_buttons(&TableauNotation::new(&state.read_value(), style.get()), &mut table, is_asked);
        Some(table)
    });
    let answers = move || match is_over.get() {
        true => sitting.next_problem(),
        false => view! {
            <Button label="Hint" on_click=move || act(Action::Hint) />
            <Button label="Show me" class="quiet muted" on_click=move || act(Action::Next) />
        }
        .into_any(),
    };
    let asking = move || (!is_over.get()).then_some(if asks_column { "column" } else { "row" });
    view! {
        <section class="card coach">
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=move || session.read().verdict().map(PivotVerdict::grade)><Say words=message terms=true /></p>
            <div class="row answers">{answers}</div>
        </section>
        <section class="card stack current" data-asking=asking>
            <h2><Say words=title /></h2>
            <Board label="Current tableau" table on_choose=Callback::new(choose) />
        </section>
    }
    .into_any()
}
