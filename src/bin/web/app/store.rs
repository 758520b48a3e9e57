//! The lessons kept in the browser.
//!
//! Each has a storage key of its own and there is no shared index, so two tabs cannot undo each other's saves.

use leptos::prelude::*;
use pivotlab::saved::{SavedLesson, with_confirmed_text};
use serde::{Deserialize, Serialize};

use crate::platform;
use crate::platform::storage::{Store, ask_to_persist};

const KEY_PREFIX: &str = "lesson.";
const TAB_KEY: &str = "current";
/// Counted apart, so that browsing the examples never pushes out a model that the user typed.
const MAX_TYPED: usize = 40;
const MAX_OPENED: usize = 10;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StoredLesson {
    key: String,
    /// When it was last saved, in milliseconds since 1970.
    pub saved: u64,
    /// Whether the user wrote or edited the text.
    pub typed: bool,
    pub lesson: SavedLesson,
}

/// All that is needed of a record to tell whether another tab has written it since.
#[derive(Deserialize)]
struct SaveTime {
    saved: u64,
}

#[derive(Clone, Copy)]
pub struct LessonStore {
    /// This tab's own.
    record: StoredValue<StoredLesson>,
    /// It lists none until [`Self::start_listing`]. Reading stored lessons is left out of the first module.
    list: StoredValue<fn() -> Vec<StoredLesson>>,
    has_earlier_work: bool,
}

/// Whether a reload or an earlier visit has left a lesson to carry on from.
pub fn has_earlier_work() -> bool {
    platform::reload::left_text().is_some()
        || Store::Tab.load_text(TAB_KEY).is_some()
        || Store::Browser.keys().iter().any(|key| key.starts_with(KEY_PREFIX))
}

impl LessonStore {
    pub fn new() -> Self {
        let record = StoredLesson { lesson: SavedLesson::opening(), ..StoredLesson::default() };
        Self {
            record: StoredValue::new(record),
            list: StoredValue::new(Vec::new),
            has_earlier_work: has_earlier_work(),
        }
    }

    pub fn start_listing(self) {
        self.list.set_value(records);
    }

    /// What this tab held before a reload, or else a copy of the latest lesson. `None` on a first visit.
    pub fn resume(self) -> Option<SavedLesson> {
        if !self.has_earlier_work {
            return None;
        }
        let latest = || {
            let StoredLesson { typed, lesson, .. } = records().into_iter().next()?;
            Some(StoredLesson { typed, lesson: SavedLesson { present: false, ..lesson }, ..StoredLesson::default() })
        };
        let left = platform::reload::take_text().and_then(|json| serde_json::from_str(&json).ok());
        let record: StoredLesson = left.or_else(|| Store::Tab.load(TAB_KEY)).or_else(latest)?;
        let lesson = with_confirmed_text(record.lesson.clone());
        self.record.set_value(record);
        Some(lesson)
    }

    /// The latest record as JSON, for a reload where there is no storage.
    pub fn to_json(self) -> String {
        serde_json::to_string(&*self.record.read_value()).unwrap_or_default()
    }

    pub fn is_typed(self) -> bool {
        self.record.read_value().typed
    }

    pub fn mark_typed(self) {
        self.record.write_value().typed = true;
    }

    /// Keeps a lesson among the recent ones. Whatever is saved next gets a new key.
    pub fn archive(self, lesson: &SavedLesson) {
        self.save(lesson);
        // An edit that was faulty or unread for a while archives the same lesson twice. The best copy stays.
        let copies: Vec<StoredLesson> =
            self.list.get_value()().into_iter().filter(|record| record.lesson == *lesson).collect();
        let best = copies.iter().max_by_key(|record| (record.typed, record.saved));
        for copy in copies.iter().filter(|record| Some(*record) != best) {
            forget(copy);
        }
        self.record.set_value(StoredLesson::default());
    }

    /// Returns whether the lesson will be there on the next visit.
    pub fn save(self, lesson: &SavedLesson) -> bool {
        let mut record = self.record.write_value();
        if record.lesson == *lesson {
            return true;
        }
        // A duplicated tab starts with the same key, and whichever writes second needs a new one.
        let stored = Store::Browser.load::<SaveTime>(&record.key);
        let keeps_key = stored.is_some_and(|stored| stored.saved == record.saved);
        record.saved = (js_sys::Date::now() as u64).max(record.saved + 1);
        record.lesson = lesson.clone();
        let mut surplus = Vec::new();
        if !keeps_key {
            record.key = format!("{KEY_PREFIX}{}-{}", record.saved, (js_sys::Math::random() * 1e9) as u32);
            surplus = records_to_drop(self.list.get_value()(), &mut record);
        }
        let kept = Store::Browser.save(&record.key, &*record);
        // A browser's question must not come up in the middle of a lecture.
        if kept && !lesson.present {
            ask_to_persist();
        }
        if kept {
            for old in &surplus {
                forget(old);
            }
        }
        if !Store::Tab.save(TAB_KEY, &*record) {
            Store::Tab.remove(TAB_KEY);
        }
        kept
    }
}

/// The records that a new one supersedes, and those beyond the limits. It inherits `typed` from the former.
fn records_to_drop(mut records: Vec<StoredLesson>, new: &mut StoredLesson) -> Vec<StoredLesson> {
    let mut typed = 0;
    let mut opened = 0;
    records.retain(|old| {
        if new.lesson.covers(&old.lesson) {
            new.typed |= old.typed;
            return true;
        }
        let (count, limit) = if old.typed { (&mut typed, MAX_TYPED) } else { (&mut opened, MAX_OPENED) };
        *count += 1;
        *count >= limit
    });
    records
}

/// The latest first.
pub fn records() -> Vec<StoredLesson> {
    let mut records: Vec<StoredLesson> = Vec::new();
    for key in Store::Browser.keys().iter().filter(|key| key.starts_with(KEY_PREFIX)) {
        if let Some(record) = Store::Browser.load::<StoredLesson>(key) {
            records.insert(records.partition_point(|other| other.saved > record.saved), record);
        }
    }
    records
}

pub fn forget(record: &StoredLesson) {
    Store::Browser.remove(&record.key);
}
