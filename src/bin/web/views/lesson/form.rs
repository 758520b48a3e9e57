//! The board of an exam question: what is given, and the fields or the text box for the answer.

use std::sync::Arc;

use leptos::html;
use leptos::prelude::*;
use pivotlab::lessons::{Action, BoardForm, Input, Screen, TextAnswer};
use pivotlab::notation::TableKind;
use web_sys::KeyboardEvent;

use super::coach::message_grade;
use super::focus::act;
use crate::app::lessons::LessonHandle;
use crate::ui::document::{Doc, Say};
use crate::ui::table::FormTable;
use crate::ui::underlines;

fn form_of(screen: &Screen) -> Option<&BoardForm> {
    screen.board.as_ref()?.form.as_ref()
}

pub fn answer_form(lesson: LessonHandle) -> AnyView {
    let given = lesson.part(|screen| screen.board.as_ref().map(|board| board.given.clone()).unwrap_or_default());
    let table = lesson.part(|screen| match form_of(screen)? {
        BoardForm::Fields(table) => Some(Arc::new(table.clone())),
        BoardForm::Text(_) => None,
    });
    let has_text_box = lesson.part(|screen| form_of(screen).map(|form| matches!(form, BoardForm::Text(_))));
    let on_input =
        Callback::new(move |(index, text)| lesson.act(&Action::Input(Input::Field { index, text, key: None })));
    let on_submit = Callback::new(move |()| act(lesson, Action::Input(Input::Submit)));
    let has_equations = move || given.read().iter().any(|block| block.has_table(TableKind::Equations));
    let grade = message_grade(lesson);
    let form = move || match has_text_box.get()? {
        true => Some(text_box(lesson, on_input, on_submit)),
        false => Some(view! { <FormTable table on_input on_submit /> }.into_any()),
    };
    view! {
        <div class="answer-form" data-equations=has_equations>
            <Doc blocks=given />
            {form}
            <p class="shortcut small muted" hidden=move || has_text_box.get() != Some(true)>
                "Ctrl+Enter checks your answer."
            </p>
            // The coach is out of sight above a long form, or while a phone's keyboard is up.
            <p class="message echo" aria-hidden="true" data-grade=grade hidden=move || grade.get().is_none()>
                <Say words=lesson.part(|screen| screen.message.words.clone()) />
            </p>
        </div>
    }
    .into_any()
}

fn text_box(lesson: LessonHandle, on_input: Callback<(usize, String)>, on_submit: Callback<()>) -> AnyView {
    const LEAST_LINES: usize = 5;
    let answer = lesson.part(|screen| match form_of(screen) {
        Some(BoardForm::Text(answer)) => answer.clone(),
        _ => TextAnswer::default(),
    });
    let (area, marks) = (NodeRef::<html::Textarea>::new(), NodeRef::<html::Div>::new());
    let sync_scroll = move || {
        if let (Some(area), Some(marks)) = (area.get_untracked(), marks.get_untracked()) {
            marks.set_scroll_top(area.scroll_top());
        }
    };
    Effect::new(move || {
        if let Some(marks) = marks.get() {
            underlines::draw(&marks, &answer.read().text, &answer.read().marks, "mark");
            sync_scroll();
        }
    });
    let lines = move || answer.read().text.split('\n').count().clamp(LEAST_LINES, 16).to_string();
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            on_submit.run(());
        }
    };
    view! {
        <div class="editor" translate="no" style:--lines=lines>
            <div class="underlines" aria-hidden="true" node_ref=marks></div>
            <textarea
                aria-label=move || answer.read().label
                aria-keyshortcuts="Control+Enter"
                placeholder=move || answer.get().placeholder
                rows=lines
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                node_ref=area
                prop:value=move || answer.get().text
                on:input=move |event| on_input.run((0, event_target_value(&event)))
                on:keydown=on_key
                on:scroll=move |_| sync_scroll()
            ></textarea>
        </div>
    }
    .into_any()
}
