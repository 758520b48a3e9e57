//! The coach's card: the verdict on the last move, the question, its message, and the answers that are not on the board.

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::{Action, AnswerButton, ButtonRole, FieldKey, Input, Screen};
use pivotlab::notation::{Numerals, Width};
use web_sys::SubmitEvent;

use super::focus::act;
use crate::app::lazy::LazyView;
use crate::app::lessons::LessonHandle;
use crate::platform::dom::watch_coach;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::{Checkbox, ExactSlider};

#[component]
pub fn Coach(lesson: LessonHandle, beside_answers: ViewFn) -> impl IntoView {
    let has_checkbox = lesson.part(|screen| screen.answers.checkbox.is_some());
    let has_slider = lesson.part(|screen| screen.answers.slider.is_some());
    let has_number = lesson.part(|screen| screen.answers.number.is_some());
    let has_endings = lesson.part(|screen| !screen.answers.endings.is_empty());
    let buttons = lesson.part(|screen| screen.answers.buttons.clone());
    // Above a table the conclusion would push it down, so there it has a card of its own.
    let has_no_table = lesson.part(|screen| !screen.has_board_table());
    let conclusion = move || view! { <Doc blocks=lesson.part(|screen| screen.conclusion.clone()) terms=true /> };
    let verdict = lesson.part(|screen| screen.message.grade.or(screen.last_move.grade).map(Keyword::keyword));
    let is_watching = move || buttons.read().iter().any(|button| button.role == ButtonRole::Watch);
    view! {
        <section class="card coach" class:watching=is_watching use:watch_coach>
            // One live region, so that a screen reader hears the verdict and then the next question.
            <div class="coach-words" role="status" data-verdict=verdict data-length=lesson.part(length)>
                <p
                    class="last-move"
                    data-grade=lesson.part(|screen| screen.last_move.grade.map(Keyword::keyword))
                    hidden=lesson.part(|screen| screen.last_move.words.is_empty())
                >
                    <Say words=lesson.part(|screen| screen.last_move.words.clone()) terms=true />
                </p>
                <h2 class="headline">
                    <Say words=lesson.part(|screen| screen.question.clone()) />
                </h2>
                <p
                    class="message"
                    data-grade=message_grade(lesson)
                    hidden=lesson.part(|screen| screen.message.words.is_empty())
                >
                    <Say words=lesson.part(|screen| screen.message.words.clone()) terms=true />
                </p>
            </div>
            {move || has_no_table.get().then(conclusion)}
            {move || has_checkbox.get().then(|| LazyView::AnswerCheckbox(lesson).view())}
            {move || has_slider.get().then(|| LazyView::AnswerSlider(lesson).view())}
            <div class="row answers" data-crowded=lesson.part(is_crowded)>
                {move || has_number.get().then(|| LazyView::NumberAnswer(lesson).view())}
                <AnswerButtons lesson buttons />
                {beside_answers.run()}
                {move || has_endings.get().then(|| view! { <Endings lesson /> })}
            </div>
        </section>
    }
    .into_any()
}

/// The message's `data-grade`.
pub fn message_grade(lesson: LessonHandle) -> Memo<Option<&'static str>> {
    lesson.part(|screen| screen.message.grade.map(Keyword::keyword))
}

fn is_crowded(screen: &Screen) -> bool {
    screen.answers.buttons.len() >= 3 && !screen.answers.endings.is_empty()
}

/// The coach's card keeps its height, so many words get smaller type.
fn length(screen: &Screen) -> &'static str {
    const LONG: Width = 9_500;
    const VERY_LONG: Width = 13_500;
    let parts = [&screen.last_move.words, &screen.question, &screen.message.words];
    match parts.iter().map(|words| words.width(Numerals::Fractions)).sum() {
        0..LONG => "usual",
        LONG..VERY_LONG => "long",
        _ => "very-long",
    }
}

/// A button stays from one question to the next while it has the same place and role, and so does the focus.
#[component]
pub fn AnswerButtons(lesson: LessonHandle, buttons: Memo<Vec<AnswerButton>>) -> impl IntoView {
    let keys = move || buttons.read().iter().map(|button| button.role).enumerate().collect::<Vec<_>>();
    let button = move |(index, role): (usize, ButtonRole)| {
        let words = Memo::new(move |_| buttons.read().get(index).map(AnswerButton::words).unwrap_or_default());
        let class = match role {
            ButtonRole::Answer => "",
            ButtonRole::Hint => "hint",
            ButtonRole::Continue => "primary",
            ButtonRole::Watch => "primary leading",
            ButtonRole::ShowAnswer => "quiet muted",
        };
        let on_click = move |_| {
            if let Some(button) = buttons.get_untracked().into_iter().nth(index) {
                act(lesson, button.action);
            }
        };
        view! {
            <button type="button" class=format!("button {class}") on:click=on_click>
                <Say words />
            </button>
        }
    };
    view! { <For each=keys key=|key| *key children=button /> }.into_any()
}

#[component]
fn Endings(lesson: LessonHandle) -> impl IntoView {
    view! {
        <div class="endings" role="group" aria-label="Declare the end">
            <span class="muted">"Or is it"</span>
            <AnswerButtons lesson buttons=lesson.part(|screen| screen.answers.endings.clone()) />
        </div>
    }
    .into_any()
}

pub fn answer_checkbox(lesson: LessonHandle) -> impl IntoView {
    let label = lesson.part(|screen| screen.answers.checkbox.map(|(label, _)| label));
    let checkbox = move |label| {
        let checked = lesson.part(|screen| screen.answers.checkbox.is_some_and(|(_, checked)| checked));
        view! { <Checkbox label checked on_change=move |checked| lesson.act(&Action::Input(Input::Checkbox(checked))) /> }
    };
    move || label.get().map(checkbox)
}

pub fn answer_slider(lesson: LessonHandle) -> AnyView {
    let slider = lesson.part(|screen| screen.answers.slider.clone().unwrap_or_default());
    let on_input = move |value: Fraction| lesson.act(&Action::Input(Input::Number(value)));
    view! {
        <div>
            <ExactSlider slider on_input />
        </div>
    }
    .into_any()
}

pub fn number_answer(lesson: LessonHandle) -> AnyView {
    let field = NodeRef::<leptos::html::Input>::new();
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        let text = field.get_untracked().map(|field| field.value()).unwrap_or_default();
        act(lesson, Action::Input(Input::Field { index: 0, text, key: Some(FieldKey::Enter) }));
    };
    // With the question, so that a number typed but not checked does not stay for the next one.
    let answer = lesson.part(|screen| (screen.question.clone(), screen.answers.number.clone().unwrap_or_default()));
    view! {
        <form class="row" on:submit=check>
            <input
                class="field"
                size="7"
                aria-label="Your answer"
                autocomplete="off"
                node_ref=field
                prop:value=move || answer.get().1
            />
            <button class="button">"Check"</button>
        </form>
    }
    .into_any()
}
