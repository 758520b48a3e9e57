//! The Practice tab. Its problem is made from the lesson's recipe, and the user's own model is left alone.

mod drill;
mod panel;
mod queries;
mod summary;
mod worksheet;

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::geometry::Plane;
use pivotlab::lessons::graphical::{Stage, stages};
use pivotlab::lessons::practice::{Assignment, Problem, Recipe, Round, Try};
use pivotlab::saved::{History, Practice};
use summary::Scores;

use crate::app::tutor::Tutor;
use crate::app::{App, use_app};
use crate::platform::keyboard::rescue_focus;
use crate::ui::widgets::Button;
use crate::views::graph::GraphicalLesson;
use crate::views::tutorial::Tutorial;

const FIRST_ANSWER: &str = ".practice-work .board [tabindex='0'], :is(.query, .opening) .answers :is(input, .button)";

/// The problem in hand, and how far the student has got with it.
#[derive(Clone, Copy)]
struct Sitting {
    app: App,
    recipe: Memo<Recipe>,
    problem: Memo<Arc<Problem>>,
    step: Memo<usize>,
    /// It has a session while there are pivots to make.
    tutor: Tutor,
    scores: Scores,
}

impl Sitting {
    fn new(app: App) -> Self {
        let recipe = app.part(|lesson| lesson.practice.recipe);
        let problem = Memo::new(move |_| Arc::new(Problem::new(recipe.get())));
        let step = app.part(|lesson| lesson.practice.step);
        let scores = Scores::load();
        let round: StoredValue<(Option<Recipe>, Round)> = StoredValue::default();
        let note = Callback::new(move |attempt: Try| {
            let (recipe, mut round) = (recipe.get_untracked(), round.write_value());
            if round.0 != Some(recipe) {
                *round = (Some(recipe), Round::default());
            }
            scores.change(&mut |record| round.1.note(attempt, recipe.topic, record));
        });
        let start = Signal::derive(move || problem.read().start(step.get()).cloned());
        let save = Callback::new(move |history: History| app.lesson.update(|lesson| lesson.practice.history = history));
        let history = app.part(|lesson| lesson.practice.history.clone());
        let tutor = Tutor::new(start, history.into(), app.style, app.level, save).reporting(note);
        Self { app, recipe, problem, step, tutor, scores }
    }

    fn begin(self, recipe: Recipe) {
        self.app.lesson.update(|lesson| lesson.practice = Practice::of(recipe));
        // On a phone it may have been asked for from the foot of the page.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// A problem of this kind, with a new seed.
    fn begin_fresh(self, kind: Recipe) {
        let seed = 1 + (js_sys::Math::random() * f64::from(Recipe::LARGEST_PICKED_SEED)) as u32;
        self.begin(Recipe { seed, ..kind });
    }

    fn go_to(self, step: usize) {
        self.app.lesson.update(|lesson| lesson.practice.step = step);
    }

    fn begin_next(self) {
        self.begin_fresh(self.recipe.get_untracked());
        rescue_focus(FIRST_ANSWER);
    }

    fn next_problem(self) -> AnyView {
        view! { <Button label="Next problem" class="primary onward" on_click=move || self.begin_next() /> }.into_any()
    }

    fn pivots(self, preamble: bool) -> AnyView {
        let is_over = self.tutor.is(|session| session.state().outcome().is_some());
        view! { <Tutorial tutor=self.tutor preamble>{move || is_over.get().then(|| self.next_problem())}</Tutorial> }
            .into_any()
    }

    fn graph(self, plane: Plane) -> AnyView {
        let all = StoredValue::new(stages(&plane));
        let plane = Arc::new(plane);
        let on_answer = Callback::new(move |(stage, right): (Stage, bool)| {
            self.tutor
                .report(all.read_value().iter().position(|known| *known == stage).map(|step| Try::graph(step, right)));
        });
        let onward = move || (self.step.get() + 1 >= all.read_value().len()).then(|| self.next_problem());
        view! {
            <GraphicalLesson plane=Memo::new(move |_| plane.clone()) step=self.step save=Callback::new(move |step| self.go_to(step)) on_answer>
                {onward}
            </GraphicalLesson>
        }
        .into_any()
    }
}

#[component]
pub fn PracticeTab() -> impl IntoView {
    let sitting = Sitting::new(use_app());
    let cards = move |problem: Arc<Problem>| {
        let step = sitting.step.get();
        match &problem.assignment {
            _ if problem.start(step).is_some() => sitting.pivots(problem.assignment == Assignment::Solve),
            Assignment::Drill(state) if problem.queries.is_empty() => drill::cards(sitting, (**state).clone()),
            _ => queries::cards(sitting, problem, step),
        }
    };
    let work = move || {
        let problem = sitting.problem.get();
        match Plane::of(problem.model()).filter(|_| problem.assignment == Assignment::Graph) {
            Some(plane) => sitting.graph(plane),
            None => view! { <div class="column practice-work">{move || cards(problem.clone())}</div> }.into_any(),
        }
    };
    view! {
        <div class="practice-side">
            {panel::card(sitting)}
            <div class="stack practice-aside">{summary::card(sitting)} {panel::links(sitting)} {worksheet::card(sitting)}</div>
        </div>
        {work}
    }
    .into_any()
}
