//! "Hand in": the student's name, and the file with their attempts.

use leptos::prelude::*;
use pivotlab::sets::{HandIn, MAX_NAME_LENGTH, NOT_FOR_EXAMS};
use web_sys::SubmitEvent;

use super::open_set::OpenSet;
use super::storage;
use crate::platform::download;
use crate::platform::keyboard::focus_first;
use crate::platform::slices::after_paint;
use crate::ui::notices::NoticeKind;
use crate::ui::storage_note::StorageNote;
use crate::ui::widgets::{Button, Dialog};

#[component]
pub fn HandInButton(set: OpenSet) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <Button label="Hand in" on_click=move || open.set(true) />
        <Dialog title="Hand in your work" open>
            {untrack(|| form(set))}
        </Dialog>
    }
    .into_any()
}

fn form(set: OpenSet) -> AnyView {
    let (all, work) = (set.set(), set.work.latest.get_untracked());
    let unfinished = all.problems().zip(1..).filter(|&(index, _)| !work.is_done(&all, index));
    let unfinished: Vec<String> = unfinished.map(|(_, number): (_, usize)| number.to_string()).collect();
    let standing = match &unfinished[..] {
        [] => "You have finished every problem.".to_owned(),
        [only] => format!("Problem {only} is not finished. You can still hand in."),
        several => format!("These problems are not finished: {}. You can still hand in.", several.join(", ")),
    };
    let name = RwSignal::new(storage::student_name());
    let outcome: RwSignal<Option<Result<String, &str>>> = RwSignal::new(None);
    let save = move |event: SubmitEvent| {
        event.prevent_default();
        let hand_in = HandIn::new(&name.get_untracked(), &set.set(), &set.work.latest.get_untracked());
        if hand_in.name.is_empty() {
            focus_first(".hand-in input");
            return outcome.set(Some(Err("Type your name first, so that your lecturer knows whose work this is.")));
        }
        storage::save_student_name(&hand_in.name);
        download(&hand_in.file_name(), "application/json", hand_in.write().as_bytes());
        outcome.set(Some(Ok(hand_in.file_name())));
    };
    let message = move || {
        let (verdict, text) = match outcome.get()? {
            Ok(file) => ("right", format!("Your browser is saving {file}. Now send that file to your lecturer.")),
            Err(why) => ("wrong", why.to_owned()),
        };
        Some(view! {
            <p class="message" role="alert" data-verdict=verdict>
                {text}
            </p>
        })
    };
    view! {
        <p>{standing}</p>
        <p>
            "The file holds your name and every attempt, with the wrong ones, the hints and the moves that Pivotlab made. Nothing is uploaded."
        </p>
        <StorageNote />
        <form class="row hand-in" on:submit=save>
            <label class="stack">
                "Your name"
                <input
                    class="field"
                    autocomplete="name"
                    autofocus
                    maxlength=MAX_NAME_LENGTH.to_string()
                    prop:value=name.get_untracked()
                    on:input=move |event| name.set(event_target_value(&event))
                />
            </label>
            <button class="button primary">"Save hand-in"</button>
        </form>
        {message}
        <p class="muted small">{NOT_FOR_EXAMS}</p>
        <div class="row small">
            <Button label="Not your work? Start the set again" class="link muted" on_click=move || start_again(set) />
        </div>
    }
    .into_any()
}

/// For the next student at a shared computer.
fn start_again(set: OpenSet) {
    let (app, earlier, id) = (set.app, set.work.latest.get_untracked(), set.set().id());
    set.start_again();
    let request = app.sets.request.get_untracked();
    app.notices.offer(NoticeKind::SetCleared, "The work in this set is cleared.", "Bring it back", move || {
        // The set in view saves its own work as it closes, so the earlier work goes back after that.
        app.leave_set();
        let (id, earlier, request) = (id.clone(), earlier.clone(), request.clone());
        after_paint(move || {
            storage::save_work(&id, &earlier);
            if let Some(request) = request {
                app.open_set((*request).clone());
            }
        });
    });
}
