//! The file that a student hands in: their name, and every attempt at each problem.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{ProblemSet, SetWork};
use crate::lessons::Record;
use crate::saved::{LessonId, file};

const VERSION: u64 = 1;
pub const MAX_HAND_IN_BYTES: usize = 2_000_000;
/// In characters.
pub const MAX_NAME_LENGTH: usize = 80;

/// It is a stored format: add fields with defaults, and rename none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HandIn {
    #[serde(rename = "pivotlab-hand-in")]
    version: u64,
    pub name: String,
    /// The set's [`ProblemSet::id`].
    pub set: String,
    /// Only for telling the user which set it is from.
    pub set_title: String,
    pub variant: u32,
    /// For each problem, the record of each of its lessons. `None` if the problem was never opened.
    pub problems: Vec<Option<BTreeMap<LessonId, Record>>>,
}

#[derive(Deserialize)]
struct HandInVersion {
    #[serde(rename = "pivotlab-hand-in")]
    version: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HandInError {
    Foreign,
    Damaged,
    Newer,
    TooLarge,
}

impl HandIn {
    pub fn new(name: &str, set: &ProblemSet, work: &SetWork) -> Self {
        let records = |index: usize| {
            let lessons = &work.items.get(&set.key_of(index))?.progress;
            Some(lessons.iter().map(|(&id, progress)| (id, progress.record.clone())).collect())
        };
        let has_own_numbers = set.items.iter().any(|item| item.has_own_numbers);
        Self {
            version: VERSION,
            name: one_short_line(name),
            set: set.id(),
            set_title: one_short_line(set.display_title()),
            variant: if has_own_numbers { work.variant } else { 0 },
            problems: set.problems().map(records).collect(),
        }
    }

    /// # Errors
    /// When the text is no hand-in that this release can read.
    pub fn read(text: &str) -> Result<Self, HandInError> {
        let text = text.trim_start_matches('\u{feff}');
        if !file::is_hand_in(text) {
            return Err(HandInError::Foreign);
        }
        if text.len() > MAX_HAND_IN_BYTES {
            return Err(HandInError::TooLarge);
        }
        if serde_json::from_str(text).is_ok_and(|HandInVersion { version }| version > VERSION) {
            return Err(HandInError::Newer);
        }
        let hand_in: Self = serde_json::from_str(text).map_err(|_| HandInError::Damaged)?;
        Ok(Self { name: one_short_line(&hand_in.name), set_title: one_short_line(&hand_in.set_title), ..hand_in })
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("a hand-in is plain data") + "\n"
    }

    pub fn file_name(&self) -> String {
        format!("{}.hand-in.json", super::file_stem(&format!("{} {}", self.name, self.set_title)))
    }
}

/// Without the characters that could steer a terminal, or turn the text around them backwards.
fn one_short_line(text: &str) -> String {
    let is_steering = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let plain = text.replace(is_steering, " ");
    plain.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(MAX_NAME_LENGTH).collect()
}

impl fmt::Display for HandInError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Foreign => f.write_str("It is not a Pivotlab hand-in."),
            Self::Damaged => f.write_str("It is damaged or cut short."),
            Self::Newer => f.write_str("It was made by a newer Pivotlab."),
            Self::TooLarge => write!(f, "It is larger than {} MB.", MAX_HAND_IN_BYTES / 1_000_000),
        }
    }
}
