//! The standard form, one constraint at a time.

use leptos::prelude::*;
use pivotlab::lessons::by_hand::words::form;
use pivotlab::lessons::by_hand::{Addition, FormSlip, Treatment, Work};
use pivotlab::lessons::practice::Try;
use pivotlab::notation::{Block, Words};

use super::Desk;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::{Button, Checkbox};

pub fn cards(desk: Desk) -> AnyView {
    let tutor = desk.tutor;
    let asked = Memo::new(move |_| if let Some(Work::Form(index)) = desk.work.get() { Some(index) } else { None });
    let negated = RwSignal::new(false);
    // The latest answer, until the question moves on without one.
    let answered: RwSignal<Option<(usize, Result<(), FormSlip>)>> = RwSignal::new(None);
    Effect::new(move || {
        tutor.session.track();
        negated.set(false);
        answered.update(|latest| {
            *latest = latest.filter(|&(index, verdict)| verdict.is_ok() && asked.get_untracked() == Some(index + 1))
        });
    });
    let answer = move |addition: Addition| {
        let (Some(session), Some(index)) = (tutor.session.get_untracked(), asked.get_untracked()) else { return };
        let verdict = Treatment { negated: negated.get_untracked(), addition }.check(&session.state().form, index);
        answered.set(Some((index, verdict)));
        tutor.report(Some(Try::constraint(index, verdict.is_ok())));
        if verdict.is_ok() {
            desk.finish(true);
        }
    };
    let question = Signal::derive(move || asked.get().map(form::question).unwrap_or_default());
    let message: Signal<Words> = Signal::derive(move || {
        let latest = answered.get().filter(|&(index, _)| asked.get().is_some_and(|asked| index <= asked));
        tutor.with(|_, notation| form::message(notation, latest))
    });
    let verdict = move || answered.get().map(|(_, verdict)| if verdict.is_ok() { "right" } else { "wrong" });
    let offered = Memo::new(move |_| tutor.with(|session, _| form::offered(session.state())));
    let button =
        move |addition: Addition| view! { <Button label=addition.title() on_click=move || answer(addition) /> };
    let so_far = Signal::derive(move || {
        tutor.with(|_, notation| Vec::from_iter(asked.get().map(|asked| Block::Table(form::so_far(notation, asked)))))
    });
    view! {
        <section class="card coach opening">
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=verdict><Say words=message terms=true /></p>
            <Checkbox label="First multiply it by −1" checked=negated on_change=move |on| negated.set(on) />
            <div class="row answers">{move || offered.get().into_iter().map(button).collect_view()}</div>
        </section>
        <section class="card stack current hand-form">
            <div class="row spread">
                <h2>"Standard form"</h2>
                {desk.controls()}
            </div>
            <Doc blocks=so_far />
        </section>
    }
    .into_any()
}
