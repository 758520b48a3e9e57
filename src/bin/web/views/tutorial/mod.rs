//! Tutorial mode: the rail of steps, the coach, the tableau to click, and the tableaus before it.

mod coach;
mod earlier;
mod rail;
mod revised;

use leptos::prelude::*;
use pivotlab::lessons::simplex::{Action, Session, working};
use pivotlab::notation::{Block, CellControl, Mark, Place, Table, TableauNotation, Words, layout};
use pivotlab::saved::Level;
use pivotlab::say;
use pivotlab::simplex::Task;
pub use revised::Matrices;

use crate::app::lazy::LazyView;
use crate::app::tutor::Tutor;
use crate::app::{remote, use_app};
use crate::ui::document::{Doc, Say};
use crate::ui::table::Board;
use crate::ui::widgets::Button;
use crate::views::hand::Desk;

/// Cards for a `div.column`.
#[component]
pub fn Tutorial(
    tutor: Tutor,
    /// Whether the run starts from the standard form, whose steps are then shown too.
    #[prop(default = true)]
    preamble: bool,
    /// The cells of the first tableau to mark, because a change to the model has changed them.
    #[prop(optional)]
    changed: Vec<Place>,
    /// What stands at the end of the rail.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let app = use_app();
    let start = Memo::new(move |_| tutor.session.read().as_ref().map(|session| session.run().first().clone()));
    let lead_in = Memo::new(move |_| {
        let start = start.get().filter(|_| preamble);
        start.map(|start| working::preamble(&TableauNotation::new(&start, app.style.get()))).unwrap_or_default()
    });
    // A step of the lead-in is only looked at: it is no move, and any move leaves it.
    let looking_at: RwSignal<Option<usize>> = RwSignal::new(None);
    Effect::new(move || {
        tutor.session.track();
        looking_at.set(None);
    });
    let in_view = Memo::new(move |_| looking_at.get().and_then(|k| lead_in.read().get(k).cloned()));
    let go_on = move || looking_at.update(|k| *k = k.map(|k| k + 1).filter(|&k| k < lead_in.read_untracked().len()));
    let is_aside = Memo::new(move |_| in_view.read().is_some());
    let at_start = tutor.is(|session| session.cursor() == 0);
    remote::on_step(move |forward| match (looking_at.get_untracked(), forward) {
        (Some(_), true) => go_on(),
        (Some(k), false) => looking_at.set(Some(k.saturating_sub(1))),
        (None, true) => tutor.act(Action::Forward),
        (None, false) if at_start.get_untracked() => looking_at.set(lead_in.read_untracked().len().checked_sub(1)),
        (None, false) => tutor.act(Action::Back),
    });
    let desk = Desk::new(tutor, preamble);
    let cards = move || {
        if is_aside.get() {
            let step = Signal::derive(move || in_view.get().unwrap_or_default());
            return view! { <LeadIn step go_on=Callback::new(move |()| go_on()) /> }.into_any();
        }
        if desk.is_open.get() {
            return LazyView::Desk(desk).view();
        }
        view! {
            <coach::Coach tutor />
            <Current tutor changed=changed.clone() />
            <earlier::Earlier tutor lead_in />
        }
        .into_any()
    };
    view! {
        <div class="rail-row">
            <rail::StepRail tutor lead_in looking_at />
            {children.map(|children| children())}
        </div>
        {cards}
    }
    .into_any()
}

#[component]
fn LeadIn(step: Signal<(Words, Vec<Block>)>, go_on: Callback<()>) -> impl IntoView {
    view! {
        <section class="card stack lead-in">
            <div class="row spread">
                <h2 class="headline"><Say words=Signal::derive(move || step.get().0) /></h2>
                <Button label="Continue" class="primary" on_click=move || go_on.run(()) />
            </div>
            <Doc blocks=Signal::derive(move || step.get().1) />
        </section>
    }
    .into_any()
}

#[component]
fn Current(tutor: Tutor, changed: Vec<Place>) -> impl IntoView {
    let app = use_app();
    let table = Memo::new(move |_| {
        tutor.with(|session, notation| {
            let mut table = layout::current(session, notation, app.level.get() == Level::Watch);
            if session.cursor() == 0 && session.remark().is_none() {
                table.mark(Mark::Highlight, |place| changed.contains(&place));
            }
            add_buttons(notation, &mut table, |_| true);
            Some(table)
        })
    });
    let title = Memo::new(move |_| tutor.with(|session, _| working::title(session.state())));
    let notes = Memo::new(move |_| {
        tutor.with(|session, notation| match session.state().task {
            Task::RestoreObjective => working::phase_transition(notation),
            Task::Ended(_) => Vec::new(),
            _ => working::special_cases(notation),
        })
    });
    let asking = Memo::new(move |_| {
        tutor.with(|session, _| match session.state().task {
            Task::Free => "entry",
            Task::RestoreObjective | Task::RaiseM | Task::Broken | Task::Ended(_) => "",
            _ if session.state().asks_entering() => "column",
            _ => "row",
        })
    });
    let choose = move |place: Place| {
        let attempt = tutor.session.get_untracked().and_then(|session| layout::attempt_at(session.state(), place));
        attempt.into_iter().for_each(|attempt| tutor.act(Action::Attempt(attempt)));
    };
    let is_broken = tutor.is(|session| session.state().task == Task::Broken);
    let is_revised = tutor.is(|session| session.state().method.is_revised());
    let mark = Signal::derive(move || if is_broken.get() { say!("Broken") } else { Words::default() });
    view! {
        <section class="card stack current" class:broken=is_broken data-asking=asking>
            <div class="row spread">
                <h2><Say words=title />" "<span class="wrong"><Say words=mark /></span></h2>
                <Controls tutor />
            </div>
            <Board label="Current tableau" table on_choose=Callback::new(choose) />
            <Doc blocks=notes />
            {move || is_revised.get().then(|| LazyView::Matrices(tutor).view())}
        </section>
    }
    .into_any()
}

/// Gives a button to each wanted cell that a click can choose.
pub fn add_buttons(notation: &TableauNotation<'_>, table: &mut Table, is_wanted: impl Fn(Place) -> bool) {
    let button = |place: Place| {
        let name = layout::button_at(notation, place)?;
        let variable = place.column().or(place.row().map(|row| notation.state.tableau.basic(row)))?;
        Some(Box::new(CellControl::Button { name, constraint: notation.state.form[variable].kind.constraint() }))
    };
    for cell in table.cells_mut() {
        cell.control = cell.place.filter(|&place| is_wanted(place)).and_then(button);
    }
}

#[component]
pub fn Controls(tutor: Tutor) -> impl IntoView {
    let stopped = tutor.is(|session| !session.can_advance());
    let solve = move || if tutor.solving.get_untracked() { tutor.solving.set(false) } else { tutor.solve_all() };
    let solve_label = Signal::derive(move || if tutor.solving.get() { "Stop" } else { "Solve all" }.to_owned());
    view! {
        <div class="controls">
            <Button label="Undo" disabled=tutor.is(|session| session.cursor() == 0) on_click=move || tutor.act(Action::Undo) />
            <Button label="Redo" disabled=tutor.is(|session| !Session::can_redo(session)) on_click=move || tutor.act(Action::Redo) />
            <Button label=solve_label disabled=stopped on_click=solve />
            <Button label="Next step" class="primary" disabled=stopped on_click=move || tutor.act(Action::Next) />
        </div>
    }
    .into_any()
}
