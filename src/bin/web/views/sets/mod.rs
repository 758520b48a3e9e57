//! Problem sets: working through one, presenting it, writing one, and marking what comes back.

mod bar;
mod builder;
mod hand_in;
mod marking;
mod open_set;
mod statement;
pub mod storage;
mod work;

use std::sync::Arc;

pub use builder::edit;
use leptos::prelude::*;
use open_set::{OpenSet, Slide};
use pivotlab::saved::{LessonId, Tab};
use pivotlab::sets::link::SetLink;
use pivotlab::sets::{NOT_FOR_EXAMS, ProblemSet, file_stem};
use pivotlab::workspace::lesson_in_view;

use super::analysis::AnalysisTab;
use super::lesson::LessonView;
use super::share::link_frame_and_file;
use crate::app::lessons::{SessionChange, use_lesson};
use crate::app::sets::{SetDialog, SetRequest};
use crate::app::use_app;
use crate::platform::{download, page_address};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Button, Dialog};

/// The set's bar, and under it the item in view. A set that cannot be read gives way to the user's own lesson.
pub fn open(request: Arc<SetRequest>) -> AnyView {
    let app = use_app();
    let set = match OpenSet::new(app, request) {
        Ok(set) => set,
        Err(why) => {
            Effect::new(move || {
                untrack(|| app.leave_set());
                app.notices.warn(NoticeKind::Opening, &why.to_string());
            });
            return ().into_any();
        }
    };
    let slide = Memo::new(move |_| if app.presenting.get() { set.slide.get() } else { Slide::Lesson });
    let content = move || {
        let has_problem = set.current.read().problem().is_some();
        app.presenting.track();
        match slide.get() {
            Slide::Lesson if has_problem => untrack(|| (statement::panel(set), lesson(set)).into_any()),
            Slide::Conclusion => untrack(|| statement::conclusion_slide(set)),
            _ => untrack(|| statement::slide(set)),
        }
    };
    view! {
        {bar::bar(set)}
        <main class="workspace">
            <div class="tab" id="tab" role="tabpanel" aria-label=if set.is_learn { "Learn" } else { "Problem set" }>
                {content}
            </div>
        </main>
    }
    .into_any()
}

/// The problem's lesson, with none of the controls that would change the problem.
fn lesson(set: OpenSet) -> AnyView {
    let app = set.app;
    let id = Memo::new(move |_| {
        let reading = app.reading.get();
        lesson_in_view(&app.lesson.read(), &reading)
    });
    let repair = use_lesson(LessonId::PracticePivots);
    // A generated change leads from its question to its pivots, and "Solve all" goes on with them.
    let on_change = Callback::new(move |SessionChange { is_by_solve_all, .. }| {
        if is_by_solve_all && id.get_untracked() == Some(LessonId::PracticePivots) && !untrack(|| repair.is_solving()) {
            repair.solve_all();
        }
    });
    let view = move || {
        let Some(id) = id.get() else { return AnalysisTab().into_any() };
        let lesson = use_lesson(id);
        let lesson = if id == LessonId::PracticeAnswers { lesson.observed(on_change) } else { lesson };
        let saved = app.lesson.read_untracked();
        let is_exam = saved.view == Tab::Practice && saved.practice.recipe.topic.exam_kind().is_some();
        let class = if is_exam || matches!(saved.view, Tab::Analysis | Tab::Formulate) { "analysis" } else { "" };
        drop(saved);
        view! { <LessonView lesson class /> }.into_any()
    };
    view.into_any()
}

/// The builder and the marking. Their work stays while they are closed.
pub fn dialogs() -> AnyView {
    let wanted = use_app().sets.dialog;
    let is_open = move |dialog: SetDialog| {
        let open = RwSignal::new(false);
        Effect::new(move || open.set(wanted.get() == Some(dialog)));
        let on_close = move |&is_open: &bool, was_open: Option<&bool>, _| {
            if !is_open && was_open == Some(&true) && wanted.get_untracked() == Some(dialog) {
                wanted.set(None);
            }
        };
        Effect::watch(move || open.get(), on_close, false);
        open
    };
    let class = marking::ClassFiles::new();
    view! {
        <Dialog title="Write a problem set" class="wide set-dialog" open=is_open(SetDialog::Builder)>
            {builder::builder()}
        </Dialog>
        <Dialog title="Mark hand-ins" class="wide set-dialog" open=is_open(SetDialog::Marking)>
            {marking::marking(class)}
        </Dialog>
    }
    .into_any()
}

pub fn ways_to_share(text: &str) -> AnyView {
    let title = ProblemSet::read(text).map(|set| set.title).unwrap_or_default();
    let link = format!("{}#{}", page_address(), SetLink::of(text).write());
    let text = text.to_owned();
    let save = move || download(&format!("{}.txt", file_stem(&title)), "text/plain;charset=utf-8", text.as_bytes());
    view! {
        <p>"The link holds the whole set, and nobody’s work. Nothing is uploaded."</p>
        {link_frame_and_file(link, view! { <Button label="Save set" on_click=save /> }.into_any())}
        <p class="message small">{NOT_FOR_EXAMS}</p>
    }
    .into_any()
}
