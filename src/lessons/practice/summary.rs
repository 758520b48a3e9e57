//! How practice has gone: first tries by topic, and mistakes by kind.

use serde::{Deserialize, Serialize};

use super::{Difficulty, Topic};
use crate::lessons::{Event, Grade, Record, RecordEntry, Skill};
use crate::order::Order;

/// How many mistakes count towards the weakest point. Older ones stay in the totals only.
const RECENT: usize = 12;

/// It is stored in the browser: add fields with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct PracticeSummary {
    pub topics: Vec<Tally>,
    /// The commonest first.
    pub mistakes: Vec<(Skill, u32)>,
    /// The oldest first. A right first try where one is practised takes it off.
    recent: Vec<Skill>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    pub topic: Topic,
    pub asked: u32,
    /// Right at the first try.
    pub right: u32,
}

impl Skill {
    /// The practice that meets it most often.
    pub fn remedy(self) -> (Topic, Difficulty) {
        match self {
            Self::Entering => (Topic::Entering, Difficulty::Easy),
            Self::Sense => (Topic::Entering, Difficulty::Medium),
            Self::PivotSign => (Topic::Leaving, Difficulty::Medium),
            Self::Ratio => (Topic::Leaving, Difficulty::Easy),
            Self::DualChoice => (Topic::Dual, Difficulty::Easy),
            Self::Ending => (Topic::Finished, Difficulty::Medium),
            Self::StandardForm => (Topic::BigM, Difficulty::Medium),
            Self::SpecialCase => (Topic::SpecialCases, Difficulty::Easy),
            Self::Report => (Topic::Sensitivity, Difficulty::Easy),
            Self::Damage => (Topic::PostOptimal, Difficulty::Easy),
            Self::Graph => (Topic::Graphical, Difficulty::Easy),
            _ => (Topic::Primal, Difficulty::Easy),
        }
    }

    /// Whether it can only be made, and so practised, when working by hand.
    pub fn is_by_hand(self) -> bool {
        self == Self::StandardForm || self.remedy().0 == Topic::Primal
    }
}

impl PracticeSummary {
    /// Counts the entries of a problem's record that come after the first `counted`.
    ///
    /// Only the first try at a question is tallied, and the same mistake at the same question counts once.
    pub fn count(&mut self, topic: Topic, record: &Record, counted: usize) {
        for (index, entry) in record.entries().iter().enumerate().skip(counted) {
            let Some((skill, is_right)) = outcome(entry) else { continue };
            let earlier = &record.entries()[..index];
            let tries: Vec<(Skill, bool)> =
                earlier.iter().filter(|other| other.cursor == entry.cursor).filter_map(outcome).collect();
            let was_given = earlier.iter().any(|other| other.gives_answer_at(entry.cursor));
            if tries.is_empty() && !was_given {
                self.note_first_try(topic, is_right);
                if is_right && skill.is_by_hand() {
                    self.note_clean_work();
                }
            }
            if !is_right && !tries.contains(&(skill, false)) {
                self.note_mistake(skill);
            }
        }
    }

    /// Counts a question at its first answer.
    fn note_first_try(&mut self, topic: Topic, right: bool) {
        let at = self.topics.partition_point(|tally| tally.topic < topic);
        if self.topics.get(at).is_none_or(|tally| tally.topic != topic) {
            self.topics.insert(at, Tally { topic, asked: 0, right: 0 });
        }
        let tally = &mut self.topics[at];
        (tally.asked, tally.right) = (tally.asked.saturating_add(1), tally.right.saturating_add(right.into()));
        if let Some(at) =
            self.recent.iter().position(|mistake| right && !mistake.is_by_hand() && mistake.remedy().0 == topic)
        {
            self.recent.remove(at);
        }
    }

    fn note_mistake(&mut self, mistake: Skill) {
        match self.mistakes.iter_mut().find(|(kind, _)| *kind == mistake) {
            Some((_, count)) => *count = count.saturating_add(1),
            None => self.mistakes.push((mistake, 1)),
        }
        self.mistakes.order_by_key(|&(_, count)| std::cmp::Reverse(count));
        self.recent.push(mistake);
        self.recent.drain(..self.recent.len().saturating_sub(RECENT));
    }

    /// A tableau worked without a slip takes one slip off the recent list.
    fn note_clean_work(&mut self) {
        if let Some(at) = self.recent.iter().position(|mistake| mistake.is_by_hand()) {
            self.recent.remove(at);
        }
    }

    /// The commonest of the recent mistakes, and of equals the latest.
    pub fn weakest(&self) -> Option<Skill> {
        self.recent.iter().copied().max_by_key(|kind| self.recent.iter().filter(|other| *other == kind).count())
    }
}

/// The skill of an attempt that counts, and whether the attempt was right.
fn outcome(entry: &RecordEntry) -> Option<(Skill, bool)> {
    let Event::Attempt { grade, skill, .. } = entry.event else { return None };
    Some((skill?, grade != Grade::Wrong))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn practising_the_weakest_point_makes_way_for_the_next() {
        let mut record = PracticeSummary::default();
        [Skill::Ratio, Skill::Ratio, Skill::Report].into_iter().for_each(|mistake| record.note_mistake(mistake));
        assert_eq!(record.weakest(), Some(Skill::Ratio));
        [true, false, true].into_iter().for_each(|right| record.note_first_try(Topic::Leaving, right));
        assert_eq!(record.weakest(), Some(Skill::Report));
        assert_eq!(record.topics, [Tally { topic: Topic::Leaving, asked: 3, right: 2 }]);
        assert_eq!(record.mistakes, [(Skill::Ratio, 2), (Skill::Report, 1)]);
    }

    #[test]
    fn a_record_stored_by_the_first_release_is_read() {
        let stored =
            r#"{"topics":[{"topic":"big-m","asked":4,"right":3}],"mistakes":[["sense",1]],"recent":["sense"]}"#;
        let record: PracticeSummary = serde_json::from_str(stored).unwrap();
        assert_eq!((record.topics[0].right, record.weakest()), (3, Some(Skill::Sense)));
    }
}
