//! For the list of recent lessons: titles, and tests for when an entry can be dropped or must be added.

use super::{LessonId, SavedLesson};
use crate::formats::story;
use crate::lessons::Progress;
use crate::simplex::Move;

impl SavedLesson {
    /// The story's title, or else the first line of the text that is not empty, shortened.
    pub fn title(&self) -> String {
        const MAX_LENGTH: usize = 44;
        let text = self.story.as_deref().map(story::title).filter(|title| !title.is_empty());
        let text = text.unwrap_or(if self.hides_model { "A story to formulate" } else { &self.text });
        let lines = text.lines().map(|line| line.trim_start_matches(['#', '/', '\\', '*', '!', ' ', '\t']));
        let words = lines.filter(|line| !line.trim().is_empty()).take(1).flat_map(str::split_whitespace);
        let title = words.take(MAX_LENGTH).collect::<Vec<_>>().join(" ");
        match title.char_indices().nth(MAX_LENGTH) {
            Some((end, _)) => format!("{}…", &title[..end]),
            None => title,
        }
    }

    /// Whether all the work of `other` is in this lesson too: its text, its pivots, its answers and its what-if changes.
    pub fn covers(&self, other: &Self) -> bool {
        let continues = |own: &Progress, theirs: &Progress| {
            let (own, theirs) = (own.all_moves::<Move>(), theirs.all_moves::<Move>());
            theirs.is_empty() || (self.options.method == other.options.method && own.starts_with(&theirs))
        };
        let (own, theirs) = (&self.analysis, &other.analysis);
        let has_same_answers = |(id, theirs): (&LessonId, &Progress)| {
            let is_begun = !theirs.moves.is_empty() || !theirs.draft.fields.is_empty();
            let is_kept = id.exam_kind().is_some() || *id == LessonId::Table;
            !is_kept || !is_begun || self.progress(*id).cursor >= theirs.cursor.max(1)
        };
        self.text == other.text
            && other.progress.iter().all(has_same_answers)
            && continues(&self.history, &other.history)
            && (theirs.earlier.is_empty() || (own.earlier == theirs.earlier && continues(&own.repair, &theirs.repair)))
    }
}

/// Whether one edit replaced most of a text, as pasting over it does. A few characters are not worth keeping.
pub fn is_rewrite(before: &str, after: &str) -> bool {
    let same = |(old, new): &(u8, u8)| old == new;
    let prefix = before.bytes().zip(after.bytes()).take_while(same).count();
    let suffix = before.bytes().rev().zip(after.bytes().rev()).take_while(same).count();
    before.len() > 12 && 2 * (prefix + suffix) < before.len()
}
