//! Learn: the built-in set, a course from the first story to tables.

use std::ops::Range;

use super::ProblemSet;

/// Its work is stored under this and not under its id, so that a new chapter does not lose anyone's progress.
pub const STORAGE_ID: &str = "learn";

pub fn set() -> ProblemSet {
    ProblemSet::read(include_str!("../../assets/learn.txt")).expect("the course is a set")
}

impl ProblemSet {
    /// The items of each chapter. A set without `# Chapter:` lines is one chapter.
    pub fn chapters(&self) -> Vec<Range<usize>> {
        let mut starts: Vec<usize> =
            (0..self.items.len()).filter(|&index| index == 0 || !self.items[index].chapter.is_empty()).collect();
        starts.push(self.items.len());
        starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
    }
}
