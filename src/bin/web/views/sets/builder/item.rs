//! The form for one item of the draft.

use leptos::prelude::*;
use pivotlab::formats;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::Level;
use pivotlab::lessons::practice::{Difficulty, Recipe, Topic, words};
use pivotlab::notation::Layout;
use pivotlab::sets::{SetItem, SetProblem, questions};

use super::SetDraft;
use crate::app::new_seed;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, Checkbox, ChoiceList, Select};

type TextOf = fn(&mut SetItem) -> &mut String;

#[derive(Clone, Copy, PartialEq)]
enum TextBox {
    Model,
    Paragraphs,
    Sentence,
}

pub fn form(draft: SetDraft) -> AnyView {
    let index = draft.selected.get();
    let Some(first) = draft.set.read().items.get(index).cloned() else {
        return view! {
            <p class="muted builder-empty">
                "A set is a list of problems and notes. Present it with a remote, or give it out as homework that comes back marked. Begin by adding a problem."
            </p>
        }
        .into_any();
    };
    let item = Memo::new(move |last: Option<&SetItem>| {
        draft.set.read().items.get(index).or(last).cloned().unwrap_or_default()
    });
    let body = match (first.is_note(), first.recipe) {
        (true, _) if !first.story.is_empty() => text_field(draft, "Text", TextBox::Paragraphs, |item| &mut item.story),
        (true, _) => text_field(draft, "Text", TextBox::Paragraphs, |item| &mut item.note),
        (false, recipe) => problem_fields(draft, item, recipe.is_some()),
    };
    let swap_with = move |other: usize| {
        draft.change(|set| set.items.swap(index, other));
        draft.selected.set(other);
    };
    let is_last = index + 1 == draft.set.read().items.len();
    let remove = move || draft.change_with_undo("It is removed from the set.", |set| _ = set.items.remove(index));
    view! {
        <section class="stack builder-form" aria-label="Item">
            <div class="row builder-heading">
                <label class="stack">
                    "Title"
                    <input
                        class="field"
                        prop:value=first.title
                        on:input=move |event| draft.change_item(|item| item.title = event_target_value(&event))
                    />
                </label>
                <Button label="↑" name="Move up" disabled=index == 0 on_click=move || swap_with(index - 1) />
                <Button label="↓" name="Move down" disabled=is_last on_click=move || swap_with(index + 1) />
                <Button label="Remove" on_click=remove />
            </div>
            {body}
        </section>
    }
    .into_any()
}

fn text_field(draft: SetDraft, label: &'static str, kind: TextBox, text_of: TextOf) -> AnyView {
    let mut item = draft.set.read_untracked().items.get(draft.selected.get_untracked()).cloned().unwrap_or_default();
    let is_model = kind == TextBox::Model;
    let on_input = move |event| {
        draft.change_item(|item| {
            *text_of(item) = event_target_value(&event);
            item.model_lines.clear();
            item.fault = None;
        });
    };
    view! {
        <label class="stack">
            {label}
            <textarea
                translate="no"
                class="field"
                class:code=is_model
                rows=if kind == TextBox::Sentence { "2" } else { "7" }
                spellcheck=(!is_model).to_string()
                prop:value=text_of(&mut item).trim_end().to_owned()
                on:input=on_input
            ></textarea>
        </label>
    }
    .into_any()
}

fn labelled(label: &'static str, choice: ChoiceList) -> AnyView {
    view! {
        <div class="stack">
            <span aria-hidden="true">{label}</span>
            <Select label choice />
        </div>
    }
    .into_any()
}

fn problem_fields(draft: SetDraft, item: Memo<SetItem>, is_generated: bool) -> AnyView {
    // Typing in the fields of running text need not open the problem again.
    let essentials = Memo::new(move |_| {
        let SetItem { story, .. } = &*item.read();
        let story = if story.trim().is_empty() { "" } else { "A story." }.to_owned();
        let (title, note, task, conclusion) = Default::default();
        SetItem { title, note, task, conclusion, story, ..item.get() }
    });
    let opened = Memo::new(move |_| SetProblem::open(&essentials.read(), 0));
    let fault = move || {
        opened.get().err().map(|fault| {
            view! {
                <p class="message small" role="alert" data-verdict="wrong">
                    {fault}
                </p>
            }
        })
    };
    let levels = [(Level::Watch, "Watch"), (Level::Choose, "Choose the moves"), (Level::Hand, "All by hand")];
    let level =
        ChoiceList::new(levels, move || item.read().level, move |level| draft.change_item(|item| item.level = level));
    let layout = ChoiceList::new(
        Layout::ALL.iter().map(|&layout| (layout, layout.title().0)),
        move || item.read().layout,
        move |layout| draft.change_item(|item| item.layout = layout),
    );
    let question = if is_generated { recipe_choices(draft, item) } else { question_choice(draft, item, opened) };
    let asks_change = Memo::new(move |_| item.read().question == "analysis what-if" || !item.read().changed.is_empty());
    let model = match is_generated {
        true => preview(draft, opened),
        false => view! {
            {text_field(draft, "Model", TextBox::Model, |item| &mut item.model)}
            {move || {
                asks_change.get().then(|| text_field(draft, "Changed model", TextBox::Model, |item| &mut item.changed))
            }}
        }
        .into_any(),
    };
    let is_watched = move || opened.read().as_ref().is_ok_and(SetProblem::is_only_watched);
    let renumbers_story =
        move || opened.read().is_ok() && item.with(|item| item.has_own_numbers && has_number(&item.story));
    // A note comes from an example or a file. Its field stays when it is emptied.
    let note = (!item.read_untracked().note.is_empty())
        .then(|| text_field(draft, "Note", TextBox::Sentence, |item| &mut item.note));
    view! {
        <div class="builder-texts">
            {model} {(!is_generated).then(|| text_field(draft, "Story", TextBox::Paragraphs, |item| &mut item.story))}
        </div>
        {fault}
        {note}
        <div class="builder-choices">{question} {labelled("Level", level)} {labelled("Layout", layout)}</div>
        <div class="row builder-checks">
            <Checkbox
                label="Allow hints"
                checked=Signal::derive(move || !item.read().limits.withholds_hints)
                on_change=move |on: bool| draft.change_item(|item| item.limits.withholds_hints = !on)
            />
            <span hidden=is_watched>
                <Checkbox
                    label="Allow Solve all and Next step"
                    checked=Signal::derive(move || !item.read().limits.withholds_answers)
                    on_change=move |on: bool| draft.change_item(|item| item.limits.withholds_answers = !on)
                />
            </span>
            <Checkbox
                label="Different numbers for each student"
                checked=Signal::derive(move || item.read().has_own_numbers)
                on_change=move |on: bool| draft.change_item(|item| item.has_own_numbers = on)
            />
        </div>
        <p class="message small" hidden=move || !renumbers_story()>
            "The costs and right sides change for each student, but the story does not. Take those numbers out of it."
        </p>
        <div class="builder-texts">
            {text_field(draft, "Your instructions", TextBox::Sentence, |item| &mut item.task)}
            {text_field(draft, "Shown when it is finished", TextBox::Sentence, |item| &mut item.conclusion)}
        </div>
    }
    .into_any()
}

/// The digit of a name such as x1 is no number.
fn has_number(text: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric()).any(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

fn question_choice(draft: SetDraft, item: Memo<SetItem>, opened: Memo<Result<SetProblem, String>>) -> AnyView {
    // An example may leave its question to the model, or name it in other words than the list does.
    let current = Memo::new(move |last: Option<&String>| match (&*opened.read(), item.get().question) {
        (Ok(problem), words) if questions::find(&words).is_none() => problem.lesson.question_in_view(&problem.reading),
        (Err(_), words) if words.is_empty() => last.cloned().unwrap_or_default(),
        (_, words) => words,
    });
    let model = Memo::new(move |_| item.get().model);
    let options = Memo::new(move |last: Option<&Vec<(String, String)>>| {
        let Ok(reading) = formats::read(&model.read()) else { return last.cloned().unwrap_or_default() };
        let listed = questions::suiting(&reading)
            .into_iter()
            .map(|question| (question.words.to_owned(), question.title.to_owned()));
        let mut options: Vec<(String, String)> = listed.collect();
        if options.iter().all(|(words, _)| *words != current.get()) {
            let title = questions::find(&current.get()).map_or(current.get(), |question| question.title.to_owned());
            options.push((current.get(), title));
        }
        options
    });
    let choose = move |words: String| {
        draft.change_item(|item| {
            if words != "analysis what-if" {
                item.changed.clear();
            } else if item.changed.is_empty() {
                item.changed.clone_from(&item.model);
            }
            item.question = words;
        });
    };
    (move || labelled("Question", ChoiceList::new(options.get(), move || current.get(), choose))).into_any()
}

fn change_recipe(draft: SetDraft, change: impl FnOnce(&mut Recipe)) {
    draft.change_item(|item| _ = item.recipe.as_mut().map(change));
}

fn recipe_choices(draft: SetDraft, item: Memo<SetItem>) -> AnyView {
    let recipe = move || item.read().recipe.unwrap_or_default();
    let choose_topic = move |topic: Topic| {
        let has_usual_title = untrack(|| item.read().title == recipe().topic.title());
        change_recipe(draft, |recipe| recipe.topic = topic);
        if has_usual_title {
            draft.change_item(|item| item.title = topic.title().to_owned());
            draft.selected.notify();
        }
    };
    let topics =
        ChoiceList::new(Topic::ALL.iter().map(|&topic| (topic, topic.title())), move || recipe().topic, choose_topic);
    let difficulties = ChoiceList::new(
        Difficulty::ALL.iter().map(|&difficulty| (difficulty, difficulty.title())),
        move || recipe().difficulty,
        move |difficulty| change_recipe(draft, |recipe| recipe.difficulty = difficulty),
    );
    (labelled("Topic", topics), labelled("Difficulty", difficulties)).into_any()
}

fn preview(draft: SetDraft, opened: Memo<Result<SetProblem, String>>) -> AnyView {
    let statement = move || {
        let problem = opened.get().ok()?;
        Some(words::statement(&*problem.generated?, problem.lesson.style))
    };
    view! {
        <div class="stack">
            <div class="sheet-preview" role="group" aria-label="Preview" tabindex="0">
                <Doc blocks=Signal::derive(move || statement().unwrap_or_default()) />
            </div>
            <div class="row">
                <Button
                    label="Another problem"
                    on_click=move || change_recipe(draft, |recipe| recipe.seed = new_seed())
                />
            </div>
        </div>
    }
    .into_any()
}
