//! The choice of problem, and its statement.

use leptos::prelude::*;
use pivotlab::Options;
use pivotlab::formats::{self, Format};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::practice::{Assignment, Difficulty, Recipe, Topic, words as practice};
use pivotlab::notation::{Block, read_as};
use pivotlab::saved::{History, Level, Practice, SavedLesson, Tab};
use pivotlab::simplex::State;

use super::Sitting;
use crate::platform::page_address;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, ChoiceList, Segmented, Select};
use crate::views::hand::{CheckMyWork, LevelChoice};

pub fn card(sitting: Sitting) -> AnyView {
    let Sitting { app, recipe, problem, tutor, .. } = sitting;
    let title = |topic: Topic| format!("{}{}", if topic.is_drill() { "Drill: " } else { "" }, topic.title());
    let topics = ChoiceList::new(
        Topic::ALL.iter().map(|&topic| (topic, title(topic))),
        move || recipe.get().topic,
        move |topic| sitting.begin_fresh(Recipe { topic, ..recipe.get_untracked() }),
    );
    let difficulties = ChoiceList::new(
        Difficulty::ALL.iter().map(|&difficulty| (difficulty, difficulty.title())),
        move || recipe.get().difficulty,
        move |difficulty| sitting.begin_fresh(Recipe { difficulty, ..recipe.get_untracked() }),
    );
    let statement = Signal::derive(move || {
        let problem = problem.get();
        [Block::Paragraph(practice::instruction(&problem))].into_iter().chain(read_as(problem.model())).collect()
    });
    let carry_on = Callback::new(move |(options, history): (Options, History)| {
        if State::start(problem.read_untracked().model(), &options)
            .is_ok_and(|start| start == *problem.read_untracked().run.first())
        {
            app.lesson.update(|lesson| lesson.practice.history = history);
        } else {
            // The paper used another method than the one that is being practised.
            app.open(SavedLesson { options, history, ..as_lesson(sitting) });
        }
    });
    let is_solved_afresh = Memo::new(move |_| problem.read().assignment == Assignment::Solve);
    let has_level = move || {
        tutor.session.read().is_some()
            || (problem.read().assignment == Assignment::Graph && app.level.get() == Level::Watch)
    };
    view! {
        <div class="card stack practice-panel">
            <div class="stack practice-choice">
                <h2>"Topic"</h2>
                <Select label="Topic" choice=topics />
                <Segmented label="Difficulty" choice=difficulties />
                <Button label="New problem" on_click=move || sitting.begin_fresh(recipe.get_untracked()) />
            </div>
            <section class="stack" aria-label="Problem" hidden=move || recipe.get().topic.is_drill()>
                <h2>"Problem"</h2>
                <Doc blocks=statement />
            </section>
            <div class="stack method" hidden=move || !has_level()>
                <div class="row spread">
                    <h2>"I do"</h2>
                    {move || is_solved_afresh.get().then(|| view! { <CheckMyWork tutor on_carry_on=carry_on /> })}
                </div>
                <LevelChoice />
            </div>
        </div>
    }
    .into_any()
}

/// The ways to take the problem elsewhere.
pub fn links(sitting: Sitting) -> AnyView {
    let Sitting { app, recipe, .. } = sitting;
    let copy_link = move || {
        let link = Practice::of(recipe.get_untracked()).link(app.level.get_untracked());
        app.notices.copy(&format!("{}#{link}", page_address()), "Link");
    };
    view! {
        <section class="card stack practice-links">
            <h2>"This problem"</h2>
            <div class="row">
                {seed(sitting)}
                <Button label="Copy link" on_click=copy_link />
            </div>
            <Button label="Open it as my model" class="link small" on_click=move || app.open(as_lesson(sitting)) />
        </section>
    }
    .into_any()
}

fn seed(sitting: Sitting) -> AnyView {
    let recipe = sitting.recipe;
    let change = move |event| {
        let (input, now) = (event_target::<web_sys::HtmlInputElement>(&event), recipe.get_untracked());
        match Recipe::read_seed(&input.value()) {
            Ok(seed) => sitting.begin(Recipe { seed, ..now }),
            Err(why) => {
                sitting.app.notices.refuse(&format!("The seed {why}."));
                input.set_value(&now.seed.to_string());
            }
        }
    };
    view! {
        <label class="row">
            "Seed"
            <input class="field" inputmode="numeric" autocomplete="off" prop:value=move || recipe.get().seed.to_string() on:change=change />
        </label>
    }
    .into_any()
}

/// The problem's model, for the other tabs.
fn as_lesson(sitting: Sitting) -> SavedLesson {
    let (problem, SavedLesson { style, level, practice, .. }) =
        (sitting.problem.get_untracked(), sitting.app.lesson.get_untracked());
    let view = match problem.assignment {
        Assignment::Graph => Tab::Graph,
        Assignment::Report(_) | Assignment::Repair(..) => Tab::Analysis,
        _ => Tab::Simplex,
    };
    let text = formats::write(problem.model(), Format::Typed).text;
    SavedLesson { options: problem.options(), style, level, view, practice, ..SavedLesson::of(&text) }
}
