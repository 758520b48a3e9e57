//! The card that is worked on, and the cards of the result and the working under it.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::{Action, BoardInput, FieldKey, Input, Matrices, Screen};
use pivotlab::notation::{Block, Table, TableKind};

use super::arrangement::{BoardColumns, LessonArrangement};
use super::coach::{AnswerButtons, message_grade};
use super::controls::ControlBar;
use super::focus::act;
use crate::app::lazy::LazyView;
use crate::app::lessons::LessonHandle;
use crate::platform::keyboard::rescue_focus;
use crate::ui::document::{Doc, Say};
use crate::ui::point_rows::PointRows;
use crate::ui::table::{BlankEvent, BlanksTable, Board, Keypad, blank_selector};
use crate::ui::widgets::{ChoiceList, Segmented};

const TABLE_LABEL: &str = "Current tableau";

#[derive(Clone, Copy, PartialEq)]
enum TableInput {
    Clicks,
    Typing,
}

/// A lesson without a board has only the controls.
#[component]
pub fn BoardCard(lesson: LessonHandle, beside_controls: ViewFn) -> impl IntoView {
    let has_board = lesson.part(|screen| screen.board.is_some());
    let card = move || match has_board.get() {
        true => card(lesson, beside_controls.run()),
        false => view! { <ControlBar lesson /> }.into_any(),
    };
    card.into_any()
}

fn card(lesson: LessonHandle, beside_controls: AnyView) -> AnyView {
    let title = lesson.part(|screen| screen.board.as_ref().map(|board| board.title.clone()).unwrap_or_default());
    let is_broken = lesson.part(|screen| screen.board.as_ref().is_some_and(|board| board.is_broken));
    let asking = lesson.part(|screen| match input(screen) {
        BoardInput::Column => Some("column"),
        BoardInput::Row => Some("row"),
        BoardInput::Entry => Some("entry"),
        BoardInput::Nothing | BoardInput::Blanks { .. } => None,
    });
    let table_input = lesson.part(|screen| {
        screen.board.as_ref()?.table.as_ref()?;
        Some(if matches!(input(screen), BoardInput::Blanks { .. }) { TableInput::Typing } else { TableInput::Clicks })
    });
    let table = move || match table_input.get()? {
        TableInput::Typing => Some(LazyView::Blanks(lesson).view()),
        TableInput::Clicks => Some(clickable_table(lesson)),
    };
    let notes = lesson.part(|screen| screen.board.as_ref().map(|board| board.notes.clone()).unwrap_or_default());
    let has_form = lesson
        .part(|screen| screen.board.as_ref().is_some_and(|board| board.form.is_some() || !board.given.is_empty()));
    let has_matrices = lesson.part(|screen| screen.board.as_ref().is_some_and(|board| board.matrices.is_some()));
    let has_tree = lesson.part(|screen| screen.board.as_ref().is_some_and(|board| board.tree.is_some()));
    let buttons = lesson.part(|screen| screen.board.as_ref().map(|board| board.shortcuts.clone()).unwrap_or_default());
    let has_shortcuts = Memo::new(move |_| !buttons.read().is_empty());
    let shortcuts = move || {
        view! {
            <div class="shortcuts">
                <AnswerButtons lesson buttons />
            </div>
        }
    };
    view! {
        <section class="card stack current" class:broken=is_broken data-asking=asking>
            <div class="row spread">
                <h2 hidden=move || title.read().is_empty()>
                    <Say words=title />
                    {move || is_broken.get().then(|| view! { <span class="wrong">" Broken"</span> })}
                </h2>
                {beside_controls}
                <ControlBar lesson />
            </div>
            {table}
            {move || has_form.get().then(|| LazyView::AnswerForm(lesson).view())}
            {move || has_tree.get().then(|| LazyView::Tree(lesson).view())}
            <Doc blocks=notes />
            {move || has_shortcuts.get().then(shortcuts)}
            {move || has_matrices.get().then(|| LazyView::Matrices(lesson).view())}
        </section>
    }
    .into_any()
}

fn clickable_table(lesson: LessonHandle) -> AnyView {
    let table = table_for(lesson, TableInput::Clicks);
    let columns = expect_context::<LessonArrangement>().columns_of(table);
    let column_widths = Signal::derive(move || columns.read().widths.clone());
    let on_choose = Callback::new(move |place| act(lesson, Action::Input(Input::Cell(place))));
    let board = view! { <Board label=TABLE_LABEL table column_widths on_choose /> };
    frame("board-frame", columns, board.into_any())
}

/// The element from which `style/board.css` takes a table's type and spacing.
fn frame(class: &'static str, columns: Memo<BoardColumns>, content: AnyView) -> AnyView {
    let arrangement: LessonArrangement = expect_context();
    view! {
        <div class=class data-compact=move || arrangement.is_compact() style=move || columns.read().style.clone()>
            {content}
        </div>
    }
    .into_any()
}

fn input(screen: &Screen) -> BoardInput {
    screen.board.as_ref().map(|board| board.input).unwrap_or_default()
}

/// The board's table while it takes this kind of input. A table that is about to be replaced is not redrawn.
fn table_for(lesson: LessonHandle, wanted: TableInput) -> Memo<Option<Arc<Table>>> {
    Memo::new(move |_| {
        let screen = lesson.screen.get();
        let is_typing = matches!(input(&screen), BoardInput::Blanks { .. });
        screen.board.as_ref().filter(|_| is_typing == (wanted == TableInput::Typing))?.table.clone().map(Arc::new)
    })
}

/// The table with blanks, under the one that they are worked out from.
pub fn blanks(lesson: LessonHandle) -> AnyView {
    let on_event = Callback::new(move |event: BlankEvent| {
        let input = match event {
            BlankEvent::Focus(index) => Input::FocusField(index),
            BlankEvent::Leave(index, text) => Input::Field { index, text, key: None },
            BlankEvent::Enter(index, text) => Input::Field { index, text, key: Some(FieldKey::Enter) },
            BlankEvent::Arrow(index, text, (down, right)) => {
                Input::Field { index, text, key: Some(FieldKey::Arrow(down, right)) }
            }
        };
        act(lesson, Action::Input(input));
    });
    if let BoardInput::Blanks { focus, .. } = input(&lesson.screen.get_untracked()) {
        rescue_focus(&blank_selector(focus));
    }
    let source = lesson.part(|screen| screen.board.as_ref()?.source.clone());
    let source = move || {
        let (table, words) = source.get()?;
        Some(view! {
            <div class="hand-source">
                <BlanksTable label="Previous tableau" table=Some(Arc::new(table)) on_event />
            </div>
            <h2>
                <Say words />
            </h2>
        })
    };
    let table = table_for(lesson, TableInput::Typing);
    let columns = expect_context::<LessonArrangement>().columns_of(table);
    let has_m = lesson.part(|screen| matches!(input(screen), BoardInput::Blanks { has_m: true, .. }));
    // Such a table keeps its place and its size between its blanks and its buttons.
    let has_details = move || table.read().as_ref().is_some_and(|table| table.has_details());
    let column_widths = Signal::derive(move || if has_details() { columns.read().widths.clone() } else { Vec::new() });
    let content = view! {
        {source}
        <BlanksTable label=TABLE_LABEL table column_widths on_event />
        <Keypad has_m on_event />
        // The coach is out of sight above two tall tables, or while a phone's keyboard is up.
        <p class="message echo" aria-hidden="true" data-grade=message_grade(lesson)>
            <Say words=lesson.part(|screen| screen.message.words.clone()) />
        </p>
    };
    frame("board-frame stack", columns, content.into_any())
}

pub fn matrices(lesson: LessonHandle) -> AnyView {
    let matrices: Memo<Matrices> =
        lesson.part(|screen| screen.board.as_ref().and_then(|board| board.matrices.clone()).unwrap_or_default());
    let chosen = RwSignal::new(0);
    let names: Vec<&str> = matrices.read_untracked().comparisons.iter().map(|(name, _)| *name).collect();
    let choice = ChoiceList::new(names.into_iter().enumerate(), move || chosen.get(), move |index| chosen.set(index));
    let comparison =
        move || matrices.read().comparisons.get(chosen.get()).map(|(_, blocks)| blocks.clone()).unwrap_or_default();
    view! {
        <div class="stack matrices">
            <Segmented label="Compare with" choice />
            <Doc blocks=Signal::derive(comparison) />
            <Doc blocks=Signal::derive(move || matrices.read().working.clone()) />
        </div>
    }
    .into_any()
}

#[component]
pub fn ConclusionCard(lesson: LessonHandle) -> impl IntoView {
    let is_shown = lesson.part(|screen| screen.has_board_table() && !screen.conclusion.is_empty());
    let has_sentences = lesson
        .part(|screen| screen.conclusion.iter().any(|block| matches!(block, Block::Paragraph(_) | Block::Note(_))));
    let card = move || {
        view! {
            <section class="card conclusion" aria-label="Result" data-sentences=has_sentences>
                <Doc blocks=lesson.part(|screen| screen.conclusion.clone()) terms=true />
            </section>
        }
    };
    (move || is_shown.get().then(card)).into_any()
}

#[component]
pub fn WorkingCard(lesson: LessonHandle) -> impl IntoView {
    let blocks = lesson.part(|screen| screen.working.blocks.clone());
    let points = lesson.part(|screen| screen.working.points.clone());
    let has_working = Memo::new(move |_| !blocks.read().is_empty());
    let is_long = lesson.part(|screen| {
        screen
            .working
            .blocks
            .iter()
            .any(|block| matches!(block, Block::Working(..)) || block.has_table(TableKind::Report))
    });
    let card = move || {
        view! {
            <section class="card lesson-working" data-long=is_long>
                <PointRows blocks points=points.into() />
            </section>
        }
    };
    (move || has_working.get().then(card)).into_any()
}
