//! The draft's items in order, and the ways to add one.

use leptos::prelude::*;
use pivotlab::formats;
use pivotlab::lessons::practice::Recipe;
use pivotlab::saved::examples::{self, COURSE, Chapter, STORIES};
use pivotlab::sets::{MAX_ITEMS, MAX_SET_BYTES, ProblemSet, SetItem};
use web_sys::{File, HtmlSelectElement};

use super::SetDraft;
use crate::app::new_seed;
use crate::platform::dom::centre_in_parent;
use crate::platform::files;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Button, FileButton};

const NEW_MODEL: &str = "max z = 3x1 + 2x2\nx1 + x2 <= 4\nx1 + 3x2 <= 6\n";

pub fn list(draft: SetDraft) -> AnyView {
    let count = Memo::new(move |_| draft.set.read().items.len());
    let entry = move |index: usize| {
        let label = move || {
            let set = draft.set.read();
            let number = (index < set.items.len()).then(|| set.number_of(index))?;
            Some(format!(
                "{} {}",
                number.map_or("Note:".to_owned(), |number| format!("{number}.")),
                set.title_of(index)
            ))
        };
        view! {
            <li data-selected=move || draft.selected.get() == index>
                <button
                    type="button"
                    class="menu-item"
                    aria-current=move || (draft.selected.get() == index).then_some("true")
                    on:click=move |_| draft.selected.set(index)
                >
                    {label}
                </button>
            </li>
        }
    };
    Effect::new(move || {
        draft.selected.track();
        request_animation_frame(|| centre_in_parent(".builder-list li[data-selected]"));
    });
    let titled = |title: &str| SetItem { title: title.to_owned(), ..SetItem::default() };
    let generate = move || add(draft, SetItem::generated(Recipe { seed: new_seed(), ..Recipe::default() }));
    view! {
        <div class="stack builder-list">
            <ol aria-label="Problems of the set" hidden=move || count.get() == 0>
                {move || (0..count.get()).map(entry).collect_view()}
            </ol>
            <h3>"Add"</h3>
            <div class="builder-add" role="group" aria-label="Add">
                <Button label="My model" on_click=move || add_own_model(draft) />
                <Button
                    label="A new model"
                    on_click=move || add(
                        draft,
                        SetItem {
                            model: NEW_MODEL.to_owned(),
                            ..titled("New problem")
                        },
                    )
                />
                <Button label="A generated problem" on_click=generate />
                <Button label="A note" on_click=move || add(draft, titled("Before you begin")) />
                {example_choice(draft)}
            </div>
            <div class="row small">
                {file_choice(draft)}
                <Button
                    label="Start a new set"
                    class="link"
                    disabled=Signal::derive(move || count.get() == 0)
                    on_click=move || draft.change_with_undo("The set is cleared.", |set| *set = ProblemSet::default())
                />
            </div>
        </div>
    }
    .into_any()
}

fn add(draft: SetDraft, item: SetItem) {
    let count = draft.set.read_untracked().items.len();
    if count >= MAX_ITEMS {
        return draft.app.notices.refuse(&format!("A set holds at most {MAX_ITEMS} problems and notes."));
    }
    draft.change(|set| set.items.push(SetItem { model_lines: Vec::new(), fault: None, ..item }));
    draft.selected.set(count);
}

fn add_own_model(draft: SetDraft) {
    let own = draft.app.own_lesson().readable();
    if own.text.len() > MAX_SET_BYTES / 10 {
        return draft.app.notices.refuse("Your model is too long for a set.");
    }
    match formats::read(&own.text) {
        Ok(reading) => add(draft, SetItem::of_lesson(&own, &reading)),
        Err(_) => add(draft, SetItem::read(&own.text)),
    }
}

fn example_choice(draft: SetDraft) -> AnyView {
    let group = |chapter: &'static Chapter| {
        let options = chapter.examples.iter().map(|example| {
            let label = match example.item().known_as.as_str() {
                "" => example.title().to_owned(),
                name => format!("{} ({name})", example.title()),
            };
            view! { <option>{label}</option> }
        });
        view! { <optgroup label=chapter.title>{options.collect_view()}</optgroup> }
    };
    let choose = move |event| {
        let select = event_target::<HtmlSelectElement>(&event);
        let position = (select.selected_index() as usize).checked_sub(1);
        select.set_selected_index(0);
        if let Some(example) = position.and_then(|position| examples::all().chain(examples::stories()).nth(position)) {
            // Its suggestion is for someone who can edit the model.
            add(draft, SetItem { task: String::new(), ..example.item() });
        }
    };
    view! {
        <select class="field" aria-label="An example or a story" on:change=choose>
            <option>"An example or a story…"</option>
            {COURSE.iter().chain(STORIES).map(group).collect_view()}
        </select>
    }
    .into_any()
}

fn file_choice(draft: SetDraft) -> AnyView {
    let on_pick = move |mut picked: Vec<File>| {
        let Some(file) = picked.pop() else { return };
        leptos::task::spawn_local(async move {
            // In UTF-16, the largest set takes twice its bytes.
            match ProblemSet::read(&files::text(&file, 2 * MAX_SET_BYTES + 2).await) {
                Ok(_) if draft.set.is_disposed() => {}
                Ok(opened) => {
                    draft.change_with_undo("The file has taken the place of your draft.", |set| *set = opened)
                }
                Err(why) => {
                    draft.app.notices.warn(NoticeKind::Opening, &format!("{} was not opened. {why}", file.name()))
                }
            }
        });
    };
    view! { <FileButton label="Edit a set’s file…" name="Set to edit" class="link" on_pick /> }.into_any()
}
