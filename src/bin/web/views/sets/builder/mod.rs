//! The builder: a lecturer's draft of a set, its list of items, and the ways to give it out.

mod give_out;
mod item;
mod list;

use leptos::prelude::*;
use pivotlab::sets::{ProblemSet, SetItem};

use super::storage;
use crate::app::sets::SetDialog;
use crate::app::{App, use_app};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{ChoiceList, Segmented};

const CANNOT_SAVE: &str =
    "Pivotlab cannot save in this browser. Before you close this, save the set as a file under “Give it out”.";

#[derive(Clone, Copy)]
struct SetDraft {
    app: App,
    set: RwSignal<ProblemSet>,
    /// The item being edited. Setting it, even to the same value, fills the form afresh.
    selected: RwSignal<usize>,
}

impl SetDraft {
    fn change(self, change: impl FnOnce(&mut ProblemSet)) {
        self.set.update(change);
        if !storage::save_draft(&self.set.read_untracked()) {
            self.app.notices.warn_once(NoticeKind::SetNotSaved, CANNOT_SAVE);
        }
    }

    fn change_item(self, change: impl FnOnce(&mut SetItem)) {
        self.change(|set| _ = set.items.get_mut(self.selected.get_untracked()).map(change));
    }

    /// Makes a change that takes something away, and offers that back.
    fn change_with_undo(self, message: &str, change: impl FnOnce(&mut ProblemSet)) {
        let (earlier, selected) = (self.set.get_untracked(), self.selected.get_untracked());
        self.change(change);
        self.selected.set(selected.min(self.set.read_untracked().items.len().saturating_sub(1)));
        if earlier.items.is_empty() {
            return;
        }
        self.app.notices.offer(NoticeKind::SetCleared, message, "Bring it back", move || {
            // The dialog may have closed since.
            storage::save_draft(&earlier);
            self.set.try_set(earlier.clone());
            self.selected.try_set(selected);
        });
    }
}

/// Opens the builder on a set. A different draft stays among the sets of this browser.
pub fn edit(app: App, set: &ProblemSet) {
    let draft = storage::draft();
    if !draft.items.is_empty() && draft.id() != set.id() {
        storage::remember_set(&draft.id(), &draft.write());
    }
    storage::save_draft(set);
    app.sets.dialog.set(Some(SetDialog::Builder));
}

pub fn builder() -> AnyView {
    let draft = SetDraft { app: use_app(), set: RwSignal::new(storage::draft()), selected: RwSignal::new(0) };
    let is_giving_out = RwSignal::new(false);
    let step = ChoiceList::new(
        [(false, "Problems"), (true, "Give it out")],
        move || is_giving_out.get(),
        move |chosen| is_giving_out.set(chosen),
    );
    let title = Memo::new(move |_| draft.set.read().title.clone());
    let content = move || {
        if is_giving_out.get() {
            return give_out::give_out(draft);
        }
        let form = move || {
            draft.selected.track();
            untrack(|| item::form(draft))
        };
        view! { <div class="builder">{list::list(draft)} {form}</div> }.into_any()
    };
    view! {
        <div class="row builder-top">
            <input
                class="field"
                aria-label="Title of the set"
                placeholder="Title of the set"
                prop:value=title
                on:input=move |event| draft.change(|set| set.title = event_target_value(&event))
            />
            <Segmented label="Step" choice=step />
        </div>
        {content}
    }
    .into_any()
}
