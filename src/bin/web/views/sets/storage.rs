//! The sets and the work that are kept in the browser. Keys name their set, so frames of one page can share them.

use std::cmp::Reverse;

use pivotlab::sets::{ProblemSet, SetItem, SetWork};
use serde::{Deserialize, Serialize};

use crate::platform::storage::{Store, ask_to_persist};

const STORE: Store = Store::BrowserOrFrame;
const SET_PREFIX: &str = "set.";
const WORK_PREFIX: &str = "set-work.";
const DRAFT_KEY: &str = "set-draft";
const NAME_KEY: &str = "student-name";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StoredSet {
    pub text: String,
    /// When it was last opened or given out, in milliseconds since 1970.
    saved: u64,
}

/// Its items are kept apart, so that a draft that is too large to be a set is not lost.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct StoredDraft {
    title: String,
    items: Vec<String>,
}

pub fn remember_set(id: &str, text: &str) {
    STORE.save(&format!("{SET_PREFIX}{id}"), &StoredSet { text: text.to_owned(), saved: js_sys::Date::now() as u64 });
}

pub fn set_with_id(id: &str) -> Option<ProblemSet> {
    let stored =
        STORE.load::<StoredSet>(&format!("{SET_PREFIX}{id}")).and_then(|stored| ProblemSet::read(&stored.text).ok());
    stored.or_else(|| Some(draft()).filter(|draft| draft.id() == id))
}

/// The latest first.
pub fn sets() -> Vec<StoredSet> {
    let keys = STORE.keys().into_iter().filter(|key| key.starts_with(SET_PREFIX));
    let mut sets: Vec<StoredSet> = keys.filter_map(|key| STORE.load(&key)).collect();
    sets.sort_by_key(|set| Reverse(set.saved));
    sets
}

pub fn forget_set(id: &str) {
    STORE.remove(&format!("{SET_PREFIX}{id}"));
    STORE.remove(&format!("{WORK_PREFIX}{id}"));
}

pub fn work(id: &str) -> SetWork {
    STORE.load(&format!("{WORK_PREFIX}{id}")).unwrap_or_default()
}

/// Returns whether it was kept.
pub fn save_work(id: &str, work: &SetWork) -> bool {
    STORE.save(&format!("{WORK_PREFIX}{id}"), work)
}

pub fn draft() -> ProblemSet {
    let StoredDraft { title, items } = STORE.load(DRAFT_KEY).unwrap_or_default();
    // In the builder, a fault's line is counted within its own model.
    let read = |text: &String| SetItem { model_lines: Vec::new(), ..SetItem::read(text) };
    ProblemSet { title, items: items.iter().map(read).collect() }
}

/// Returns whether it was kept.
pub fn save_draft(set: &ProblemSet) -> bool {
    ask_to_persist();
    STORE.save(
        DRAFT_KEY,
        &StoredDraft { title: set.title.clone(), items: set.items.iter().map(SetItem::write).collect() },
    )
}

pub fn student_name() -> String {
    STORE.load_text(NAME_KEY).unwrap_or_default()
}

pub fn save_student_name(name: &str) {
    STORE.save_text(NAME_KEY, name);
}
