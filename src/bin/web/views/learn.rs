//! The Learn tab: the course's chapters, the glossary, and the problem sets in this browser.

use std::ops::Range;

use leptos::prelude::*;
use pivotlab::notation::glossary;
use pivotlab::saved::Tab;
use pivotlab::sets::link::SetLink;
use pivotlab::sets::{ProblemSet, SetWork, learn};

use super::sets::{self, storage};
use crate::app::sets::{SetDialog, SetRequest};
use crate::app::{App, use_app};
use crate::ui::document::Doc;
use crate::ui::notices::NoticeKind;
use crate::ui::storage_note::StorageNote;
use crate::ui::widgets::{Button, Dialog};

#[component]
pub fn LearnTab() -> impl IntoView {
    let app = use_app();
    let shows_glossary = RwSignal::new(false);
    view! {
        <div class="column learn">
            {course(app)} <div class="stack">
                <section class="card stack">
                    <h2>"Words"</h2>
                    <p class="muted">"Every term in one sentence, from “linear program” to “dual price”."</p>
                    <div class="row">
                        <Button label="Glossary" on_click=move || shows_glossary.set(true) />
                    </div>
                </section>
                {own_sets(app)}
            </div>
        </div>
        <Dialog title="Glossary" class="wide glossary" open=shows_glossary>
            <h3>"First words"</h3>
            <Doc blocks=vec![glossary::first_entries()] />
            <h3>"All the terms"</h3>
            <Doc blocks=vec![glossary::all_entries()] />
        </Dialog>
    }
    .into_any()
}

fn open_at(app: App, text: Option<String>, position: usize) {
    app.open_set(SetRequest::Link(SetLink { text, position: Some(position), ..SetLink::default() }.write()));
}

fn course(app: App) -> AnyView {
    let (set, work) = (learn::set(), storage::work(learn::STORAGE_ID));
    let (chapters, next) = (set.chapters(), work.first_unfinished(&set));
    let chapter_of = |index: usize| chapters.iter().position(|items| items.contains(&index)).unwrap_or(0);
    let way_on = match next {
        None => view! {
            <Button
                label="Go on to Practice"
                class="primary"
                on_click=move || app.lesson.update(|lesson| lesson.view = Tab::Practice)
            />
        }
        .into_any(),
        Some(index) => {
            let label = if work.items.is_empty() {
                "Start the course".to_owned()
            } else {
                format!("Continue with chapter {}", chapter_of(index) + 1)
            };
            view! { <Button label class="primary" on_click=move || open_at(app, None, index) /> }.into_any()
        }
    };
    let lead = match next {
        Some(_) => "Short chapters that you do, rather than read. You need only school algebra.",
        None => "You have finished every chapter.",
    };
    let entry = |(number, items): (usize, &Range<usize>)| {
        let unfinished: Vec<usize> = items.clone().filter(|&index| !work.is_done(&set, index)).collect();
        let start = unfinished.first().copied().unwrap_or(items.start);
        let standing = match items.len() - unfinished.len() {
            0 => format!("{} steps", items.len()),
            _ if unfinished.is_empty() => "Done".to_owned(),
            done => format!("{done} of {} steps done", items.len()),
        };
        view! {
            <li>
                <button
                    type="button"
                    class="menu-item"
                    aria-current=next.is_some_and(|next| items.contains(&next)).then_some("step")
                    data-done=unfinished.is_empty()
                    on:click=move |_| open_at(app, None, start)
                >
                    <span class="chapter-number">{number + 1}</span>
                    " "
                    <span>{set.items[items.start].chapter.clone()} " " <small>{standing}</small></span>
                </button>
            </li>
        }
    };
    view! {
        <section class="card stack course">
            <div class="row spread">
                <div>
                    <h2 class="headline">"Linear programming from the start"</h2>
                    <p class="muted">{lead}</p>
                </div>
                {way_on}
            </div>
            <ol aria-label="Chapters">{chapters.iter().enumerate().map(entry).collect_view()}</ol>
        </section>
    }
    .into_any()
}

fn own_sets(app: App) -> AnyView {
    let changed = Trigger::new();
    let list = move || {
        changed.track();
        // The builder may have added one.
        app.sets.dialog.track();
        storage::sets().into_iter().filter_map(|stored| stored_set(app, stored.text, changed)).collect_view()
    };
    view! {
        <section class="card stack own-sets">
            <h2>"Problem sets"</h2>
            <p class="muted">"For teachers: a lecture to present, or homework that comes back marked."</p>
            <div class="row">
                <Button label="Write a set" on_click=move || app.sets.dialog.set(Some(SetDialog::Builder)) />
                <Button label="Mark hand-ins" on_click=move || app.sets.dialog.set(Some(SetDialog::Marking)) />
            </div>
            <ul aria-label="Sets in this browser">{list}</ul>
            <StorageNote advice="Save your own sets as files, and hand homework in when it is done." />
        </section>
    }
    .into_any()
}

fn stored_set(app: App, text: String, changed: Trigger) -> Option<AnyView> {
    let set = ProblemSet::read(&text).ok()?;
    let (id, title) = (set.id(), set.display_title().to_owned());
    let work: SetWork = storage::work(&id);
    let done = set.problems().filter(|&index| work.is_done(&set, index)).count();
    let standing = format!("{done} of {} problems done", set.problems().count());
    let start = work.first_unfinished(&set).unwrap_or(0);
    let own_text = text.clone();
    let forget = move || {
        storage::forget_set(&id);
        changed.notify();
        let (id, text, work) = (id.clone(), own_text.clone(), work.clone());
        app.notices.offer(
            NoticeKind::SetCleared,
            "The set and your work in it are removed.",
            "Bring it back",
            move || {
                storage::remember_set(&id, &text);
                storage::save_work(&id, &work);
                changed.notify();
            },
        );
    };
    let view = view! {
        <li class="row small" aria-label=title.clone()>
            <button type="button" class="menu-item" on:click=move |_| open_at(app, Some(text.clone()), start)>
                {title.clone()}
                " "
                <small>{standing}</small>
            </button>
            <Button label="Edit" class="link" on_click=move || sets::edit(app, &set) />
            <Button label="Remove" class="link" on_click=forget />
        </li>
    };
    Some(view.into_any())
}
