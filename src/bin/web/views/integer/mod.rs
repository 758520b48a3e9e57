//! The Integer tab: a lesson in branching or in cuts, or else the search alone.

mod controls;
pub mod search;

pub use controls::{BranchSettings, IntegerControls};
use leptos::prelude::*;
use pivotlab::integer::{IntegerMethod, is_small_enough};
use pivotlab::lessons::branching::BranchingLesson;
use pivotlab::lessons::cuts::CutsLesson;
use pivotlab::saved::Tab;

use super::lesson::LessonView;
use crate::app::lessons::{LessonHandle, LessonStatus, Lessons, use_lesson};
use crate::app::{App, use_app};
use crate::ui::widgets::Button;

const TOO_LARGE: &str =
    "This model is too large to solve by clicking, so its tree is not shown. Every number is exact.";
const NO_OPTIMUM: &str = "The relaxation is unbounded, so it has no optimum to branch on or to cut off.";
const TREE_IS_FULL: &str = "This is Pivotlab’s own search, which can go further than the tree on the screen.";

#[component]
pub fn IntegerTab() -> impl IntoView {
    let app = use_app();
    let id = app.part(|lesson| lesson.integer.lesson());
    let has_integers = Memo::new(move |_| app.model.read().has_integers());
    let has_lesson = has_lesson(app);
    let columns = move || match (has_integers.get(), has_lesson.get()) {
        (false, _) => no_integers(app),
        (true, false) => search_alone(app),
        (true, true) => lesson(app, use_lesson(id.get())),
    };
    columns.into_any()
}

fn search_alone(app: App) -> AnyView {
    let why = Signal::derive(move || if is_small_enough(&app.model.read()) { NO_OPTIMUM } else { TOO_LARGE });
    view! { <div class="column">{search::search_card(why)}</div> }.into_any()
}

/// Whether the model can be stepped through by the chosen method.
fn has_lesson(app: App) -> Memo<bool> {
    let lessons: Lessons = expect_context();
    let id = app.part(|lesson| lesson.integer.lesson());
    Memo::new(move |_| lessons.get(id.get()).status.get() != LessonStatus::Unavailable)
}

fn lesson(app: App, lesson: LessonHandle) -> AnyView {
    let has_picture = lesson.part(|screen| !screen.panels.is_empty());
    let is_tree_full = Memo::new(move |_| {
        let session = lesson.session.get();
        let branching = session.as_ref().and_then(|session| session.of_kind::<BranchingLesson>());
        branching.is_some_and(|session| session.kind().is_unfinished(session.state()))
    });
    let needs_branching = Memo::new(move |_| {
        let session = lesson.session.get();
        let cuts = session.as_ref().and_then(|session| session.of_kind::<CutsLesson>());
        cuts.is_some_and(|session| session.kind().is_unfinished(session.state()))
    });
    let hand_over = move || app.lesson.update(|lesson| lesson.integer.method = IntegerMethod::BranchAndBound);
    let way_on = move || {
        needs_branching
            .get()
            .then(|| view! { <Button label="Solve it by branching" class="primary" on_click=hand_over /> })
    };
    let below = move || {
        view! {
            {move || is_tree_full.get().then(|| search::search_card(TREE_IS_FULL.into()))}
            {move || has_picture.get().then(controls::OverlayCard)}
        }
    };
    view! { <LessonView lesson beside_answers=move || way_on below_panels=below /> }.into_any()
}

/// The tab stays while the line that names the integer variables is being edited.
fn no_integers(app: App) -> AnyView {
    let show_simplex = move || app.lesson.update(|lesson| lesson.view = Tab::Simplex);
    let example =
        move || format!("{} integer", app.model.read().variable_names().take(2).collect::<Vec<_>>().join(", "));
    view! {
        <div class="column">
            <section class="card stack kept-back">
                <h2 class="headline">"This model has no integer variables"</h2>
                <p>"To ask for whole numbers, add a line such as " <code>{example}</code> "."</p>
                <div class="row">
                    <Button label="Solve it by simplex" class="primary" on_click=show_simplex />
                </div>
            </section>
        </div>
    }
    .into_any()
}
