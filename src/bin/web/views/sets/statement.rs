//! An item in words: beside its lesson, or as a page of its own.

use leptos::prelude::*;
use pivotlab::notation::{AlignedModel, Block, Words};
use pivotlab::saved::examples::typeset;
use pivotlab::say;
use pivotlab::sets::{SetProblem, paragraphs};

use super::open_set::OpenSet;
use crate::app::lessons::use_lesson;
use crate::platform::dom::select_all;
use crate::ui::document::{Doc, Say};
use crate::ui::read_as::ReadAs;
use crate::ui::storage_note::StorageNote;
use crate::ui::widgets::Button;
use crate::views::formulate;

fn headline(set: OpenSet) -> AnyView {
    let (all, index) = (set.set(), set.index());
    let title = typeset(&all.title_of(index));
    let number = all.number_of(index).filter(|_| !set.is_learn && !all.items[index].title.trim().is_empty());
    let words: Words = number.map_or(title.clone(), |number| say!("{number}. {title}", number, title));
    view! {
        <h2 class="headline" tabindex="-1">
            <Say words />
        </h2>
    }
    .into_any()
}

/// The note, the story and the task. In Learn the note says what to do, so the usual instruction is left out.
fn text(set: OpenSet, problem: Option<&SetProblem>) -> AnyView {
    let item = set.item();
    let mut blocks = paragraphs(&item.note);
    match problem {
        Some(problem) if problem.is_formulation() => {}
        Some(problem) => blocks.extend(problem.story(&item)),
        None => blocks.extend(paragraphs(&item.story)),
    }
    let instruction =
        problem.filter(|problem| !set.is_learn || problem.generated.is_some()).map(SetProblem::instruction);
    blocks.extend(instruction.map(|instruction| Block::Paragraph(say!("**{instruction}**", instruction))));
    blocks.extend(paragraphs(&item.task));
    view! { <Doc blocks terms=true /> }.into_any()
}

fn story_to_formulate(problem: &SetProblem) -> Option<AnyView> {
    problem.is_formulation().then(|| formulate::story(use_lesson(problem.lessons[0])))
}

pub fn panel(set: OpenSet) -> AnyView {
    let Some(problem) = set.current.read().problem() else { return ().into_any() };
    let (item, index, numerals) = (set.item(), set.index(), set.app.numerals);
    let given = match problem.shown_model().map(|(model, blocks)| (model.clone(), blocks)) {
        Some((model, blocks)) => {
            let model = Signal::derive(move || AlignedModel::new(&model, blocks.clone(), numerals.get()));
            view! { <ReadAs model /> }.into_any()
        }
        None => view! { <Doc blocks=problem.given() /> }.into_any(),
    };
    let is_done = Memo::new(move |_| set.done.read()[index] && !set.app.presenting.get());
    let conclusion = paragraphs(&item.conclusion);
    let conclusion = move || {
        (is_done.get() && !conclusion.is_empty()).then(|| {
            view! {
                <div class="message set-conclusion">
                    <Doc blocks=conclusion.clone() />
                </div>
            }
        })
    };
    Effect::watch(move || is_done.get(), |_, _, _| request_animation_frame(show_conclusion), false);
    let own_numbers = item
        .has_own_numbers
        .then(|| view! { <p class="muted small">"You have your own numbers for this problem."</p> });
    let begins_homework = !set.is_learn && set.set().number_of(index) == Some(1);
    let storage_note = move || (begins_homework && !set.app.presenting.get()).then(|| view! { <StorageNote /> });
    view! {
        <section
            class="card stack set-panel set-statement"
            aria-label="Problem"
            tabindex="0"
            data-story=problem.is_formulation()
        >
            {headline(set)}
            {text(set, Some(&problem))}
            {story_to_formulate(&problem)}
            {given}
            {own_numbers}
            {storage_note}
            <div aria-live="polite">{conclusion}</div>
            <p class="muted small credit">{item.credit}</p>
        </section>
    }
    .into_any()
}

fn show_conclusion() {
    for conclusion in select_all(".set-conclusion") {
        conclusion.scroll_into_view_with_bool(false);
    }
}

/// A note, a problem that cannot be opened, or a problem as a presenter first shows it.
pub fn slide(set: OpenSet) -> AnyView {
    let current = set.current.get();
    let problem = current.problem();
    let fault = current.opened.and_then(Result::err).map(|fault| {
        view! {
            <p class="message" role="alert" data-verdict="wrong">
                {format!("This problem cannot be opened. {fault}")}
            </p>
        }
    });
    let given = problem
        .as_ref()
        .map(|problem| view! { <Doc blocks=problem.before_change().unwrap_or_else(|| problem.given()) /> });
    let next = current.index + 1;
    let way_on = (!set.app.presenting.get() && next < set.set().items.len()).then(|| {
        view! {
            <div class="row">
                <Button label="Continue" class="primary" on_click=move || set.go_and_focus(next) />
            </div>
        }
    });
    let story = problem.as_deref().and_then(story_to_formulate);
    page((headline(set), text(set, problem.as_deref()), story, given, fault, way_on).into_any())
}

pub fn conclusion_slide(set: OpenSet) -> AnyView {
    page(
        view! {
            {headline(set)}
            <Doc blocks=paragraphs(&set.item().conclusion) />
        }
        .into_any(),
    )
}

fn page(content: AnyView) -> AnyView {
    view! {
        <div class="column set-page">
            <section class="card stack set-statement">{content}</section>
        </div>
    }
    .into_any()
}
