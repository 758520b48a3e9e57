//! What it takes to keep a list of earlier lessons short without losing anyone's work.

use super::{History, SavedLesson};

impl SavedLesson {
    /// The first line of the text, by which its author will know it.
    pub fn title(&self) -> String {
        const LENGTH: usize = 44;
        let lines = self.text.lines().map(|line| line.trim_start_matches(['#', '/', '\\', '*', '!', ' ', '\t']));
        let words = lines.filter(|line| !line.trim().is_empty()).take(1).flat_map(str::split_whitespace);
        let title = words.take(LENGTH).collect::<Vec<_>>().join(" ");
        match title.char_indices().nth(LENGTH) {
            Some((end, _)) => format!("{}…", &title[..end]),
            None => title,
        }
    }

    /// Whether all the work of `other` is in this lesson too: its text, its pivots and its what-if changes.
    pub fn covers(&self, other: &Self) -> bool {
        let goes_on = |own: &History, theirs: &History| {
            theirs.moves.is_empty()
                || (self.options.method == other.options.method && own.moves.starts_with(&theirs.moves))
        };
        let (own, theirs) = (&self.analysis, &other.analysis);
        self.text == other.text
            && goes_on(&self.history, &other.history)
            && (theirs.earlier.is_empty() || (own.earlier == theirs.earlier && goes_on(&own.repair, &theirs.repair)))
    }
}

/// Whether one edit replaced most of a text, as pasting over it does. A few characters are not worth keeping.
pub fn is_rewrite(before: &str, after: &str) -> bool {
    let same = |(old, new): &(u8, u8)| old == new;
    let head = before.bytes().zip(after.bytes()).take_while(same).count();
    let tail = before.bytes().rev().zip(after.bytes().rev()).take_while(same).count();
    before.len() > 12 && 2 * (head + tail) < before.len()
}
