//! The choice of problem, and its statement.

use leptos::prelude::*;
use pivotlab::Options;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::practice::{Assignment, Difficulty, Recipe, Topic, words};
use pivotlab::lessons::{Level, Progress};
use pivotlab::notation::table_problem::given_table;
use pivotlab::notation::{AlignedModel, Block, read_as};
use pivotlab::saved::{LessonId, Practice, SavedLesson};
use pivotlab::simplex::State;
use pivotlab::workspace::practice_lesson;

use super::session::PracticeSession;
use crate::app::lessons::use_lesson;
use crate::platform::page_address;
use crate::ui::document::Doc;
use crate::ui::read_as::ReadAs;
use crate::ui::widgets::{Button, ChoiceList, Segmented, Select};
use crate::views::check_work::CheckMyWork;
use crate::views::formulate;
use crate::views::level::{LevelChoice, SHORT_LEVELS};
use crate::views::table::PricingChoice;

pub fn card(practice: PracticeSession) -> AnyView {
    let PracticeSession { app, recipe, problem, .. } = practice;
    let title = |topic: Topic| format!("{}{}", if topic.is_drill() { "Drill: " } else { "" }, topic.title());
    let topics = ChoiceList::new(
        Topic::ALL.iter().map(|&topic| (topic, title(topic))),
        move || recipe.get().topic,
        move |topic| practice.begin_fresh(Recipe { topic, ..recipe.get_untracked() }),
    );
    let difficulties = ChoiceList::new(
        Difficulty::ALL.iter().map(|&difficulty| (difficulty, difficulty.title())),
        move || recipe.get().difficulty,
        move |difficulty| practice.begin_fresh(Recipe { difficulty, ..recipe.get_untracked() }),
    );
    let statement = Signal::derive(move || {
        let problem = problem.read();
        let table = if let Assignment::Table(table, _) = &problem.assignment { Some(given_table(table)) } else { None };
        [Block::Paragraph(words::instruction(&problem))].into_iter().chain(table.map(Block::Table)).collect::<Vec<_>>()
    });
    let model = Signal::derive(move || {
        let problem = problem.read();
        AlignedModel::new(problem.model(), read_as(problem.model()), app.numerals.get())
    });
    let carry_on = Callback::new(move |(options, history): (Options, Progress)| {
        if State::start(problem.read_untracked().model(), &options)
            .is_ok_and(|start| start == *problem.read_untracked().run.first())
        {
            app.lesson.update(|lesson| lesson.practice.history = history);
        } else {
            // The paper used another method than the one that is being practised.
            app.open(SavedLesson { options, history, ..as_lesson(practice) });
        }
    });
    let is_solved_afresh = Memo::new(move |_| problem.read().assignment == Assignment::Solve);
    let is_pivoting = app.part(|lesson| practice_lesson(&lesson.practice) == LessonId::PracticePivots);
    let is_watching = app.part(|lesson| lesson.level == Level::Watch);
    let has_own_levels = Memo::new(move |_| recipe.get().topic.has_own_levels());
    let level = move || {
        if has_own_levels.get() {
            view! { <LevelChoice names=SHORT_LEVELS /> }
        } else {
            view! { <LevelChoice /> }
        }
    };
    let has_level = move || {
        is_pivoting.get()
            || has_own_levels.get()
            || (problem.read().assignment == Assignment::Graph && is_watching.get())
    };
    let is_story = Memo::new(move |_| recipe.get().topic == Topic::Formulate);
    let shows_model = move || recipe.get().topic.has_statement();
    let shows_lp = move || recipe.get().topic.states_lp();
    let start = Signal::derive(move || problem.read().pivots_start().cloned());
    view! {
        <div class="card stack practice-panel" data-drill=move || recipe.get().topic.is_drill()>
            <div class="stack practice-choice">
                <h2>"Topic"</h2>
                <Select label="Topic" choice=topics />
                <Segmented label="Difficulty" choice=difficulties />
                <Button label="New problem" on_click=move || practice.begin_fresh(recipe.get_untracked()) />
            </div>
            <section class="stack" aria-label="Problem" hidden=move || !shows_model()>
                <h2>"Problem"</h2>
                <Doc blocks=statement />
                {move || shows_lp().then(|| view! { <ReadAs model /> })}
            </section>
            {move || is_story.get().then(|| formulate::story(use_lesson(LessonId::PracticeAnswers)))}
            <div class="stack method" hidden=move || !has_level()>
                {move || (recipe.get().topic == Topic::Transportation).then(PricingChoice)}
                <div class="row spread">
                    <h2>"I do"</h2>
                    {move || is_solved_afresh.get().then(|| view! { <CheckMyWork start on_carry_on=carry_on /> })}
                </div>
                {level}
            </div>
        </div>
    }
    .into_any()
}

/// The ways to take the problem elsewhere.
pub fn links(practice: PracticeSession) -> AnyView {
    let PracticeSession { app, recipe, .. } = practice;
    let copy_link = move || {
        let link = Practice::of(recipe.get_untracked()).link(app.lesson.read_untracked().level);
        app.notices.copy(&format!("{}#{link}", page_address()), "Link");
    };
    view! {
        <section class="card stack practice-links">
            <h2>"This problem"</h2>
            <div class="row">{seed(practice)} <Button label="Copy link" on_click=copy_link /></div>
            <Button label="Open it as my model" class="link small" on_click=move || app.open(as_lesson(practice)) />
        </section>
    }
    .into_any()
}

fn seed(practice: PracticeSession) -> AnyView {
    let recipe = practice.recipe;
    let change = move |event| {
        let (input, now) = (event_target::<web_sys::HtmlInputElement>(&event), recipe.get_untracked());
        match Recipe::read_seed(&input.value()) {
            Ok(seed) => practice.begin(Recipe { seed, ..now }),
            Err(why) => {
                practice.app.notices.refuse(&format!("The seed {why}."));
                input.set_value(&now.seed.to_string());
            }
        }
    };
    view! {
        <label class="row">
            "Seed"
            <input
                class="field"
                inputmode="numeric"
                autocomplete="off"
                prop:value=move || recipe.get().seed.to_string()
                on:change=change
            />
        </label>
    }
    .into_any()
}

fn as_lesson(practice: PracticeSession) -> SavedLesson {
    practice.app.lesson.get_untracked().with_problem_as_model(&practice.problem.get_untracked())
}
