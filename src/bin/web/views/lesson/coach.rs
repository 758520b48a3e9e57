//! The coach's card: the question, the latest message, and the answers that are not on the board.

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::{Action, AnswerButton, ButtonRole, FieldKey, Input};
use web_sys::SubmitEvent;

use super::focus::act;
use crate::app::lazy::LazyView;
use crate::app::lessons::LessonHandle;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::{Button, Checkbox, ExactSlider};

#[component]
pub fn Coach(lesson: LessonHandle, beside_answers: ViewFn) -> impl IntoView {
    let checkbox_label = lesson.part(|screen| screen.answers.checkbox.map(|(label, _)| label));
    let checkbox = move |label| {
        let checked = lesson.part(|screen| screen.answers.checkbox.is_some_and(|(_, checked)| checked));
        view! { <Checkbox label checked on_change=move |checked| lesson.act(&Action::Input(Input::Checkbox(checked))) /> }
    };
    let has_slider = lesson.part(|screen| screen.answers.slider.is_some());
    let has_number = lesson.part(|screen| screen.answers.number.is_some());
    let has_endings = lesson.part(|screen| !screen.answers.endings.is_empty());
    let buttons = lesson.part(|screen| screen.answers.buttons.clone());
    let is_watching = move || buttons.read().iter().any(|button| button.role == ButtonRole::Watch);
    view! {
        <section class="card coach" class:watching=is_watching>
            <h2 class="headline">
                <Say words=lesson.part(|screen| screen.question.clone()) />
            </h2>
            <p class="message" role="status" data-verdict=verdict(lesson)>
                <Say words=lesson.part(|screen| screen.message.words.clone()) terms=true />
            </p>
            <Doc blocks=lesson.part(|screen| screen.conclusion.clone()) terms=true />
            {move || checkbox_label.get().map(checkbox)}
            {move || has_slider.get().then(|| LazyView::AnswerSlider(lesson).view())}
            <div class="row answers">
                {move || has_number.get().then(|| LazyView::NumberAnswer(lesson).view())}
                <AnswerButtons lesson buttons /> {beside_answers.run()}
                {move || has_endings.get().then(|| view! { <Endings lesson /> })}
            </div>
        </section>
    }
    .into_any()
}

/// The value of `data-verdict`.
pub fn verdict(lesson: LessonHandle) -> Memo<Option<&'static str>> {
    lesson.part(|screen| screen.message.grade.map(Keyword::keyword))
}

/// A button stays from one question to the next while it has the same place and role, and so does the focus.
#[component]
fn AnswerButtons(lesson: LessonHandle, buttons: Memo<Vec<AnswerButton>>) -> impl IntoView {
    let keys = move || buttons.read().iter().map(|button| button.role).enumerate().collect::<Vec<_>>();
    let button = move |(index, role): (usize, ButtonRole)| {
        let label = Signal::derive(move || buttons.read().get(index).map_or("", |button| button.label).to_owned());
        let class = match role {
            ButtonRole::Answer => "",
            ButtonRole::Hint => "hint",
            ButtonRole::Continue => "primary",
            ButtonRole::Watch => "primary leading",
            ButtonRole::ShowAnswer => "quiet muted",
        };
        let on_click = move || {
            if let Some(button) = buttons.get_untracked().into_iter().nth(index) {
                act(lesson, button.action);
            }
        };
        view! { <Button label class on_click /> }
    };
    view! { <For each=keys key=|key| *key children=button /> }.into_any()
}

/// On a phone the three endings fold away behind one button.
#[component]
fn Endings(lesson: LessonHandle) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <div class="declare">
            <button
                type="button"
                class="button"
                aria-expanded=move || open.get().to_string()
                on:click=move |_| open.update(|open| *open = !*open)
            >
                "Declare"
            </button>
            <div class="row" role="group" aria-label="Declare the end" on:click=move |_| _ = open.try_set(false)>
                <span class="muted">"Or is it"</span>
                <AnswerButtons lesson buttons=lesson.part(|screen| screen.answers.endings.clone()) />
            </div>
        </div>
    }
    .into_any()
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
