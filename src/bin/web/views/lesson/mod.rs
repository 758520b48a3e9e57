//! The one view of every lesson. It draws a [`Screen`](pivotlab::lessons::Screen) and reports actions.

mod arrangement;
mod board;
mod coach;
mod controls;
mod earlier;
mod focus;
mod form;
mod large_region;
mod panels;
mod path_picture;
mod region;
mod tree;

pub use board::{WorkingCard, blanks, matrices};
pub use coach::{answer_checkbox, answer_slider, number_answer};
pub use earlier::EarlierCards;
pub use form::answer_form;
pub use large_region::LargeRegion;
use leptos::context::Provider;
use leptos::prelude::*;
pub use panels::{Panels, diagram, other_panel, region_panel};
pub use path_picture::PathPicture;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::{Action, Section};
use pivotlab::notation::Table;
pub use region::RegionCard;
pub use tree::board_tree;

use crate::app::lazy::{LazyView, placeholder};
use crate::app::lessons::{LessonHandle, LessonStatus};
use crate::app::remote;
use crate::platform::{scroll_to_top, turn_page};
use crate::ui::document::{Doc, Say};
use crate::ui::rail::Rail;
use crate::ui::widgets::Button;

/// Both columns of a tab. The `ViewFn`s are places for the tab's own controls.
#[component]
pub fn LessonView(
    lesson: LessonHandle,
    /// A class for both columns.
    #[prop(optional)]
    class: &'static str,
    #[prop(optional, into)] header: ViewFn,
    #[prop(optional, into)] beside_introduction: ViewFn,
    #[prop(optional, into)] beside_steps: ViewFn,
    #[prop(optional, into)] beside_answers: ViewFn,
    #[prop(optional, into)] beside_controls: ViewFn,
    #[prop(optional, into)] below_panels: ViewFn,
) -> impl IntoView {
    remote::on_step(move |forward| step(lesson, forward));
    let arrangement = arrangement::LessonArrangement::new(lesson);
    let awaited = Memo::new(move |_| match lesson.status.get() {
        LessonStatus::LoadingCode(module) => Some(module),
        _ => None,
    });
    let has_introduction = lesson.part(|screen| screen.introduction.is_some());
    let introduction = move || {
        let section = lesson.part(|screen| screen.introduction.clone().unwrap_or_default());
        has_introduction.get().then(|| section_card("lead", section.into(), beside_introduction.run()))
    };
    let is_preamble = lesson.part(|screen| screen.preamble.is_some());
    let cards = move || {
        if let Some(module) = awaited.get() {
            return placeholder(module);
        }
        if is_preamble.get() {
            let page = lesson.part(|screen| screen.preamble.clone().unwrap_or_default());
            let button = view! { <Button label="Continue" class="primary" on_click=move || focus::act(lesson, Action::Forward) /> };
            return section_card("preamble", page.into(), button.into_any());
        }
        view! {
            <coach::Coach lesson beside_answers=beside_answers.clone() />
            <board::BoardCard lesson beside_controls=beside_controls.clone() />
            <board::ConclusionCard lesson />
            {LazyView::WorkingCard(lesson).view_when_loaded()}
            {LazyView::EarlierCards(lesson).view_when_loaded()}
        }
        .into_any()
    };

    // The picture and the steps are a third of a pivot's work, and the eye is on the table.
    let later = lesson.a_frame_later();
    let name = lesson.part(|screen| screen.name);
    let picture_first = lesson.part(|screen| screen.picture_first);
    let has_details = lesson
        .part(|screen| screen.board.as_ref().and_then(|board| board.table.as_ref()).is_some_and(Table::has_details));
    let is_finished = lesson.part(|screen| screen.controls.is_finished);
    let board = lesson.part(|screen| match &screen.board {
        Some(board) if screen.preamble.is_none() => Some(match (&board.matrices, &board.table) {
            (Some(_), _) => "matrices",
            (None, Some(_)) => "table",
            (None, None) => "notes",
        }),
        _ => None,
    });
    view! {
        <Provider value=arrangement>
            <div
                class="lesson"
                data-kind=name
                data-details=has_details
                data-picture-first=picture_first
                data-introduction=has_introduction
                data-picture=move || arrangement.picture().keyword()
                style=move || arrangement.style()
            >
                <div
                    class=format!("column {class}")
                    class:narrow=picture_first
                    data-lesson=name
                    data-board=board
                    data-finished=is_finished
                >
                    {header.run()}
                    {introduction}
                    <StepRail lesson=later beside_steps />
                    {cards}
                </div>
                <div class=format!("column picture {class}") class:wide=picture_first>
                    <Panels lesson=later />
                    {below_panels.run()}
                </div>
            </div>
        </Provider>
    }
    .into_any()
}

/// One press of the remote, and whether it showed anything. A step that is longer than the screen is paged through.
fn step(lesson: LessonHandle, forward: bool) -> bool {
    if turn_page(forward) {
        return true;
    }
    let before = lesson.screen.get_untracked();
    lesson.act(if forward { &Action::Forward } else { &Action::Back });
    let has_moved = lesson.screen.get_untracked() != before;
    if has_moved {
        scroll_to_top();
    }
    has_moved || lesson.status.get_untracked() != LessonStatus::Ready
}

#[component]
pub fn StepRail(
    lesson: LessonHandle,
    #[prop(into)] beside_steps: ViewFn,
    #[prop(optional)] on_step_chosen: Option<Callback<()>>,
) -> impl IntoView {
    let chips = lesson.part(|screen| screen.steps.links.iter().map(|link| link.label.clone()).collect::<Vec<_>>());
    let current = lesson.part(|screen| screen.steps.current);
    let has_steps = Memo::new(move |_| !chips.read().is_empty());
    let on_choose = Callback::new(move |index: usize| {
        if let Some(link) = lesson.screen.get_untracked().steps.links.get(index) {
            focus::act(lesson, link.action.clone());
        }
        if let Some(on_step_chosen) = on_step_chosen {
            on_step_chosen.run(());
        }
    });
    let row = move || {
        view! {
            <div class="rail-row">
                <Rail chips current on_choose />
                {beside_steps.run()}
            </div>
        }
    };
    (move || has_steps.get().then(&row)).into_any()
}

/// A headline with a control beside it, above a document.
pub fn section_card(class: &'static str, section: Signal<Section>, control: AnyView) -> AnyView {
    view! {
        <section class=format!("card stack {class}")>
            <div class="row spread">
                <h2 class="headline" tabindex="-1">
                    <Say words=Signal::derive(move || section.get().title) />
                </h2>
                {control}
            </div>
            <Doc blocks=Signal::derive(move || section.get().blocks) terms=true />
        </section>
    }
    .into_any()
}
