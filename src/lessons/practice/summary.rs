//! How practice has gone: first tries by topic, and mistakes by kind.

use serde::{Deserialize, Serialize};

use super::{Difficulty, Topic};
use crate::lessons::{Event, Grade, Record, RecordEntry, Skill};

/// How many mistakes count towards the weakest point. Older ones stay in the totals only.
const RECENT: usize = 12;

/// It is stored in the browser: add fields with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct PracticeSummary {
    pub topics: Vec<TopicScore>,
    /// The commonest first.
    pub mistakes: Vec<(Skill, u32)>,
    /// The oldest first. A right first try in the topic that practises one removes it.
    recent: Vec<Skill>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TopicScore {
    pub topic: Topic,
    pub asked: u32,
    /// Right at the first try.
    pub right: u32,
}

impl Skill {
    /// The practice in which this skill is needed most often.
    pub fn recommended_practice(self) -> (Topic, Difficulty) {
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
            Self::Formulation => (Topic::Formulate, Difficulty::Easy),
            Self::Duality => (Topic::WriteDual, Difficulty::Easy),
            Self::Slackness => (Topic::TestPoint, Difficulty::Easy),
            Self::Certificate => (Topic::Certificate, Difficulty::Easy),
            Self::Ranging => (Topic::Ranges, Difficulty::Easy),
            Self::BasicSolution => (Topic::BasicSolutions, Difficulty::Easy),
            Self::Rebuilding => (Topic::Rebuild, Difficulty::Easy),
            Self::Conditions => (Topic::Letters, Difficulty::Easy),
            Self::Branching => (Topic::BranchAndBound, Difficulty::Easy),
            Self::Closing => (Topic::BranchAndBound, Difficulty::Medium),
            Self::Cutting => (Topic::Cuts, Difficulty::Easy),
            Self::StartingPlan => (Topic::Transportation, Difficulty::Medium),
            Self::Pricing | Self::Loop => (Topic::Transportation, Difficulty::Easy),
            Self::Reducing | Self::Covering => (Topic::Assignment, Difficulty::Easy),
            Self::PureStrategy | Self::MixedStrategy => (Topic::Game, Difficulty::Easy),
            _ => (Topic::Primal, Difficulty::Easy),
        }
    }

    /// Whether it can only be made, and so practised, when working by hand.
    pub fn is_by_hand(self) -> bool {
        self == Self::StandardForm || self.recommended_practice().0 == Topic::Primal
    }
}

impl PracticeSummary {
    /// Counts the entries of a problem's record that come after the first `counted`.
    ///
    /// Only a first try made without help is scored, and the same mistake at the same question counts once.
    pub fn count(&mut self, topic: Topic, record: &Record, counted: usize) {
        for (index, entry) in record.entries().iter().enumerate().skip(counted) {
            let Some((skill, is_right)) = outcome(entry) else { continue };
            let earlier = &record.entries()[..index];
            let tries: Vec<(Skill, bool)> =
                earlier.iter().filter(|other| other.cursor == entry.cursor).filter_map(outcome).collect();
            let is_hint = |other: &RecordEntry| other.event == Event::Hint && other.cursor == entry.cursor;
            let was_helped = earlier.iter().any(|other| is_hint(other) || other.gives_answer_at(entry.cursor));
            if tries.is_empty() && !was_helped {
                self.count_first_try(topic, is_right);
                if is_right && skill.is_by_hand() {
                    self.remove_recent_slip();
                }
            }
            if !is_right && !tries.contains(&(skill, false)) {
                self.count_mistake(skill);
            }
        }
    }

    /// Counts a question at its first answer.
    fn count_first_try(&mut self, topic: Topic, right: bool) {
        let at = self.topics.partition_point(|score| score.topic < topic);
        if self.topics.get(at).is_none_or(|score| score.topic != topic) {
            self.topics.insert(at, TopicScore { topic, asked: 0, right: 0 });
        }
        let score = &mut self.topics[at];
        score.asked = score.asked.saturating_add(1);
        score.right = score.right.saturating_add(right.into());
        let is_practised = |mistake: &Skill| !mistake.is_by_hand() && mistake.recommended_practice().0 == topic;
        if right && let Some(at) = self.recent.iter().position(is_practised) {
            self.recent.remove(at);
        }
    }

    fn count_mistake(&mut self, mistake: Skill) {
        match self.mistakes.iter_mut().find(|(kind, _)| *kind == mistake) {
            Some((_, count)) => *count = count.saturating_add(1),
            None => self.mistakes.push((mistake, 1)),
        }
        self.mistakes.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        self.recent.push(mistake);
        self.recent.drain(..self.recent.len().saturating_sub(RECENT));
    }

    /// A tableau worked without a slip takes one slip off the recent list.
    fn remove_recent_slip(&mut self) {
        if let Some(at) = self.recent.iter().position(|mistake| mistake.is_by_hand()) {
            self.recent.remove(at);
        }
    }

    /// The commonest of the recent mistakes, and in a tie the latest.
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
        [Skill::Ratio, Skill::Ratio, Skill::Report].into_iter().for_each(|mistake| record.count_mistake(mistake));
        assert_eq!(record.weakest(), Some(Skill::Ratio));
        [true, false, true].into_iter().for_each(|right| record.count_first_try(Topic::Leaving, right));
        assert_eq!(record.weakest(), Some(Skill::Report));
        assert_eq!(record.topics, [TopicScore { topic: Topic::Leaving, asked: 3, right: 2 }]);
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
