//! A student's work in the open set, kept in step with the browser's storage and so with their other tabs.

use std::collections::BTreeSet;

use leptos::prelude::*;
use pivotlab::sets::{ProblemWork, SetWork};

use super::storage;

#[derive(Clone, Copy)]
pub struct StoredWork {
    /// Change it only through the methods, which note what there is to save.
    pub latest: RwSignal<SetWork>,
    id: StoredValue<String>,
    /// The keys of the items that have changed since they were saved.
    unsaved: StoredValue<BTreeSet<String>>,
}

impl StoredWork {
    pub fn load(id: String) -> Self {
        let mut work = storage::work(&id);
        if work.variant == 0 {
            work.variant = new_variant();
        }
        Self { latest: RwSignal::new(work), id: StoredValue::new(id), unsaved: StoredValue::default() }
    }

    pub fn variant(self) -> u32 {
        self.latest.read_untracked().variant
    }

    pub fn of_item(self, key: &str) -> Option<ProblemWork> {
        self.latest.read_untracked().items.get(key).cloned()
    }

    pub fn change(self, key: &str, change: impl FnOnce(&mut ProblemWork)) {
        let earlier = self.of_item(key);
        let mut changed = earlier.clone().unwrap_or_default();
        change(&mut changed);
        if earlier.as_ref() != Some(&changed) {
            self.latest.write().items.insert(key.to_owned(), changed);
            self.unsaved.write_value().insert(key.to_owned());
        }
    }

    /// What is stored, with only this tab's unsaved items put over it.
    fn merged(self) -> SetWork {
        let mut work = storage::work(&self.id.read_value());
        work.items.extend(self.unsaved.read_value().iter().filter_map(|key| Some((key.clone(), self.of_item(key)?))));
        work
    }

    /// Returns whether all of the work is now stored.
    pub fn save(self) -> bool {
        let is_saved = self.unsaved.read_value().is_empty()
            || storage::save_work(&self.id.read_value(), &SetWork { variant: self.variant(), ..self.merged() });
        if is_saved {
            self.unsaved.write_value().clear();
        }
        is_saved
    }

    /// Takes over what another tab has saved, so that a click here does not put older work in its place.
    pub fn catch_up(self) {
        let merged = self.merged();
        if merged.variant != 0 && merged != *self.latest.read_untracked() {
            self.latest.set(merged);
        }
    }

    /// The set must then be opened again.
    pub fn forget(self) {
        self.unsaved.write_value().clear();
        storage::save_work(&self.id.read_value(), &SetWork::default());
    }
}

/// There are so many that two students of a class hardly ever get the same.
fn new_variant() -> u32 {
    const COUNT: f64 = 4e9;
    1 + (js_sys::Math::random() * COUNT) as u32
}
