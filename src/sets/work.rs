//! What one student has done in a set. It is stored in the browser: add fields with defaults, and rename none.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{ProblemSet, SetProblem};
use crate::lessons::Progress;
use crate::saved::{LessonId, SavedLesson};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct SetWork {
    /// Picks the student's own numbers.
    pub variant: u32,
    /// By [`ProblemSet::key_of`], for each item that has been opened.
    pub items: BTreeMap<String, ProblemWork>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ProblemWork {
    /// Whether it has ever been finished. It is only for the student's eyes: marking does not read it.
    pub is_done: bool,
    pub progress: BTreeMap<LessonId, Progress>,
}

impl SetWork {
    pub fn is_done(&self, set: &ProblemSet, index: usize) -> bool {
        self.items.get(&set.key_of(index)).is_some_and(|work| work.is_done)
    }

    pub fn first_unfinished(&self, set: &ProblemSet) -> Option<usize> {
        (0..set.items.len()).find(|&index| !self.is_done(set, index))
    }
}

impl ProblemWork {
    /// Takes the problem's progress from the lesson in which it is being worked.
    pub fn follow(&mut self, problem: &SetProblem, lesson: &SavedLesson) {
        self.progress = problem.lessons.iter().map(|&id| (id, lesson.progress(id).into_owned())).collect();
    }
}
