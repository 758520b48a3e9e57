//! The Practice tab: the choice of problem and the summary, beside the problem's lesson.

mod panel;
mod session;
mod summary;
mod worksheet;

use leptos::prelude::*;
use pivotlab::lessons::Feedback;
use pivotlab::lessons::practice::{QuestionsLesson, Topic};
use pivotlab::saved::LessonId;
use pivotlab::workspace::practice_lesson;
use session::PracticeSession;

use super::lesson::LessonView;
use crate::app::lessons::{SessionChange, use_lesson};
use crate::app::{remote, use_app};
use crate::platform::keyboard::{focus_first, rescue_focus};
use crate::ui::widgets::Button;

const FIRST_ANSWER: &str = "\
    .practice .board [tabindex='0'], \
    :is([data-lesson=questions], [data-lesson=standard-form], [data-lesson=graphical], [data-lesson=branching]) .answers :is(input, .button), \
    .practice .answer-form :is(input, textarea)";

#[component]
pub fn PracticeTab() -> impl IntoView {
    let app = use_app();
    let practice = PracticeSession::new(app);
    let id = app.part(|lesson| practice_lesson(&lesson.practice));
    let pivots = use_lesson(LessonId::PracticePivots);
    let on_change = Callback::new(move |SessionChange { before, after, is_by_solve_all }| {
        let (record, counted) = (&after.progress().record, before.progress().record.entries().len());
        if record.entries().len() > counted {
            let topic = practice.recipe.get_untracked().topic;
            practice.change_summary(&|summary| summary.count(topic, record, counted));
        }
        // A repair's question ends where its pivots begin.
        let leads_to_pivots =
            after.of_kind::<QuestionsLesson>().is_some() && id.get_untracked() == LessonId::PracticePivots;
        if leads_to_pivots && is_by_solve_all {
            pivots.solve_all();
        }
        let is_answered = after.is_finished() && after.progress().feedback == Some(Feedback::Accepted);
        if (leads_to_pivots || is_answered) && !app.presenting.get_untracked() {
            request_animation_frame(move || focus_first(if leads_to_pivots { FIRST_ANSWER } else { ".next-problem" }));
        }
    });
    let begin_next = Callback::new(move |()| {
        practice.begin_fresh(practice.recipe.get_untracked());
        if !app.presenting.get_untracked() {
            rescue_focus(FIRST_ANSWER);
        }
    });
    remote::on_step(move |forward| {
        // The remote cannot bring a problem back, so it moves on only from those that are quickly done.
        let goes_on = forward && practice.recipe.get_untracked().topic.is_short();
        if goes_on {
            begin_next.run(());
        }
        goes_on
    });
    let is_exam = Memo::new(move |_| practice.recipe.get().topic.exam_kind().is_some());
    let work = move || {
        let lesson = use_lesson(id.get()).observed(on_change);
        let is_finished = lesson.part(|screen| screen.controls.is_finished);
        let button = move || view! { <Button label="Next problem" class="primary next-problem" on_click=move || begin_next.run(()) /> };
        let class = if is_exam.get() { "analysis" } else { "" };
        view! { <LessonView lesson class beside_answers=move || move || is_finished.get().then(button) /> }
    };
    let is_table_topic = move || practice.recipe.get().topic.table_kind().is_some();
    let is_wide = move || is_exam.get() || practice.recipe.get().topic == Topic::Graphical;
    view! {
        <div class="practice" data-wide=is_wide data-table-topic=is_table_topic>
            <div class="practice-side">
                {panel::card(practice)}
                <div class="stack practice-aside">
                    {summary::card(practice)} {panel::links(practice)} {worksheet::card(practice)}
                </div>
            </div>
            {work}
        </div>
    }
    .into_any()
}
