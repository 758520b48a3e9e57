//! The Dual view: its lesson, and the button that makes the dual the user's own model.

use leptos::prelude::*;
use pivotlab::formats::write;
use pivotlab::lessons::exam::ExamKind;
use pivotlab::notation::Block;
use pivotlab::saved::{LessonId, SavedLesson};
use pivotlab::{analysis, say};

use super::layout::{self, ViewChoice, lead};
use super::questions::ask_button;
use crate::app::App;
use crate::app::lessons::use_lesson;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;
use crate::views::lesson::LessonView;

pub fn columns(app: App) -> AnyView {
    let lesson = use_lesson(LessonId::Dual);
    let is_available = layout::is_available(lesson);
    let button =
        move || view! { <Button label="Open the dual" class="small" on_click=move || open_dual(app) /> }.into_any();
    let ask = move || ask_button(app, "Write it myself", ExamKind::Dual);
    let columns = move || {
        if is_available.get() {
            return view! { <LessonView lesson class="analysis" header=ViewChoice beside_steps=button beside_answers=ask /> }.into_any();
        }
        let headline = say!("This dual is too large to show beside its primal");
        let advice = say!("Its optimal values are the dual prices under “Sensitivity”. Open it to read or solve it.");
        layout::columns(lead(headline, vec![Block::Paragraph(advice)], Some(button())), ().into_any())
    };
    columns.into_any()
}

fn open_dual(app: App) {
    let text = write::typed(&analysis::dual(&app.model.get_untracked()));
    if let Err(error) = pivotlab::read(&text) {
        return app.notices.warn(NoticeKind::Opening, &format!("The dual cannot be opened. {error}"));
    }
    let SavedLesson { style, level, present, .. } = app.lesson.get_untracked();
    app.open(SavedLesson { style, level, present, ..SavedLesson::of(&text) });
}
