//! The Questions view: an exam question on the user's own model.

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::exam::ExamKind;
use pivotlab::saved::LessonId;

use super::layout::ViewChoice;
use crate::app::App;
use crate::app::lessons::use_lesson;
use crate::platform::keyboard::rescue_focus;
use crate::ui::widgets::{Button, ChoiceList, Select};
use crate::views::lesson::LessonView;

pub fn columns(app: App) -> AnyView {
    let kind = app.part(|lesson| lesson.analysis.question());
    let choice = move || {
        let kinds = ExamKind::ALL.iter().filter(|&&kind| kind != ExamKind::Formulate).map(|&kind| (kind, kind.title()));
        let choose = move |kind| {
            app.lesson.update(|lesson| lesson.ask(kind));
            // Each question has its own copy of this control.
            rescue_focus(".question-choice select");
        };
        view! {
            <div class="question-choice">
                <Select label="Question" choice=ChoiceList::new(kinds, move || kind.get(), choose) />
            </div>
        }
    };
    let columns = move || {
        view! {
            <LessonView
                lesson=use_lesson(LessonId::of_exam(kind.get()))
                class="analysis"
                header=ViewChoice
                beside_steps=choice
            />
        }
    };
    columns.into_any()
}

/// In a view that shows an answer, it leads to the question that asks for it.
pub fn ask_button(app: App, label: &'static str, kind: ExamKind) -> AnyView {
    view! { <Button label class="small" on_click=move || app.lesson.update(|lesson| lesson.ask(kind)) /> }.into_any()
}
