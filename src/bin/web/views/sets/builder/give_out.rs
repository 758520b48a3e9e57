//! The finished draft: as a link, a frame, a file, a lecture or a printed sheet.

use leptos::prelude::*;
use pivotlab::sets::link::SetLink;
use pivotlab::sets::sheet::{MAX_VERSIONS, SheetWriter};
use pivotlab::sets::{ProblemSet, SetItem, SetProblem};

use super::super::{storage, ways_to_share};
use super::SetDraft;
use crate::app::sets::{SetDialog, SetRequest};
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::widgets::{Button, Checkbox, ChoiceList, Select};
use crate::views::files::Printer;
use crate::views::present::enter_full_screen;

pub fn give_out(draft: SetDraft) -> AnyView {
    let app = draft.app;
    let text = draft.set.read().write();
    let set = match ProblemSet::read(&text) {
        Ok(set) => set,
        Err(_) if draft.set.read().items.is_empty() => {
            return view! { <p class="muted">"Add a problem first."</p> }.into_any();
        }
        Err(why) => {
            return view! {
                <p class="message" role="alert" data-verdict="wrong">
                    {why.to_string()}
                </p>
            }
            .into_any();
        }
    };
    // Hand-ins that are dropped on this browser will find their set.
    storage::remember_set(&set.id(), &text);
    let link = StoredValue::new(SetLink::of(&text));
    let open = move |present: bool| {
        app.open_set(SetRequest::Link(SetLink { present, ..link.get_value() }.write()));
        if present {
            enter_full_screen();
        }
    };
    view! {
        {faults(&set)}
        <div class="give-out">
            <div class="stack">{ways_to_share(&text)}</div>
            <div class="stack">
                <h3>"On this screen"</h3>
                <div class="row">
                    <Button label="Try it as a student" on_click=move || open(false) />
                    <Button label="Present it" on_click=move || open(true) />
                </div>
                <h3>"On paper"</h3>
                {printing(set)}
                <h3>"When the work comes back"</h3>
                <p class="small muted">
                    "Drop the students’ files on the page. Keep the set’s file, in case you mark on another computer."
                </p>
                <div class="row">
                    <Button label="Mark hand-ins" on_click=move || app.sets.dialog.set(Some(SetDialog::Marking)) />
                </div>
            </div>
        </div>
    }
    .into_any()
}

/// The problems that a student could not open.
fn faults(set: &ProblemSet) -> AnyView {
    let found = RwSignal::new(Vec::new());
    let set = set.clone();
    let mut unchecked = set.problems().zip(1..).collect::<Vec<(usize, usize)>>().into_iter();
    in_slices(move |has_time| {
        repeat_while(has_time, || {
            let Some((index, number)) = unchecked.next() else { return false };
            let item = SetItem { model_lines: Vec::new(), ..set.items[index].clone() };
            if let Err(why) = SetProblem::open(&item, 0) {
                found.write().push(format!("Problem {number} cannot be opened. {why}"));
            }
            true
        })
    });
    let message = |text: String| {
        view! {
            <p class="message small" role="alert" data-verdict="wrong">
                {text}
            </p>
        }
    };
    (move || found.get().into_iter().map(message).collect_view()).into_any()
}

fn printing(set: ProblemSet) -> AnyView {
    let printer: Printer = expect_context();
    let (versions, with_key) = (RwSignal::new(1), RwSignal::new(true));
    let has_versions = set.items.iter().any(|item| item.has_own_numbers);
    let counts = (1..=MAX_VERSIONS)
        .map(|count| (count, if count == 1 { "1 version".to_owned() } else { format!("{count} versions") }));
    let choice = ChoiceList::new(counts, move || versions.get(), move |count| versions.set(count));
    let print =
        move || printer.print_sheet(SheetWriter::new(set.clone(), versions.get_untracked(), with_key.get_untracked()));
    view! {
        <div class="row">
            <Button label="Print or PDF" on_click=print />
            {has_versions.then(|| view! { <Select label="Versions" choice /> })}
            <Checkbox label="With the answer key" checked=with_key on_change=move |on| with_key.set(on) />
        </div>
    }
    .into_any()
}
