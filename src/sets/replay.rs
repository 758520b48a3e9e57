//! Plays a student's record on a fresh lesson. The verdicts in the record are not read: each attempt is judged again.

use std::collections::{BTreeMap, VecDeque};

use super::SetProblem;
use crate::lessons::{
    Action, EncodedMove, Event, Feedback, Grade, Record, RecordEntry, Settings, SharedSession, Skill,
};
use crate::saved::LessonId;

/// More steps than anyone takes in one problem. It bounds the work that a file can ask for.
const MAX_STEPS: usize = 5_000;

pub struct Replay {
    /// Each lesson that is still to be played, with its entries. The first is in progress.
    lessons: VecDeque<(LessonId, SharedSession, VecDeque<RecordEntry>)>,
    steps_taken: usize,
    has_current_ended: bool,
    /// Whether every lesson so far has reached its end.
    pub is_finished: bool,
    /// Whether an entry could not follow from those before it. The replay of that lesson stops there.
    pub is_inconsistent: bool,
}

#[derive(Clone)]
pub struct ReplayedStep {
    pub outcome: StepOutcome,
    pub attempt: Option<EncodedMove>,
    pub before: SharedSession,
    pub after: SharedSession,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepOutcome {
    Right,
    Legal,
    Wrong(Option<Skill>),
    Hint,
    /// Pivotlab answered a question, wholly or in part.
    Given,
    /// A move that answers nothing, such as going on to the next part.
    Neutral,
}

impl Replay {
    /// `starts` are the problem's own, from [`Self::starts`].
    pub fn new(starts: &[(LessonId, SharedSession)], records: &BTreeMap<LessonId, Record>) -> Self {
        let with_entries = |(id, start): &(LessonId, SharedSession)| {
            (*id, start.clone(), records.get(id).map(|record| record.entries().to_vec()).unwrap_or_default().into())
        };
        Self {
            lessons: starts.iter().map(with_entries).collect(),
            steps_taken: 0,
            has_current_ended: false,
            is_finished: true,
            is_inconsistent: false,
        }
    }

    /// Help is not held back here, so that it is counted even where the set forbids it.
    pub fn starts(problem: &SetProblem) -> Vec<(LessonId, SharedSession)> {
        let start = |&id: &LessonId| {
            let session = problem.session(id)?;
            let limits = session.settings().limits.with_all_help();
            Some((id, session.resumed(session.progress(), Settings { limits, ..session.settings() })))
        };
        problem.lessons.iter().filter_map(start).collect()
    }
}

impl Iterator for Replay {
    type Item = ReplayedStep;

    fn next(&mut self) -> Option<ReplayedStep> {
        loop {
            let (id, session, entries) = self.lessons.front_mut()?;
            self.has_current_ended |= session.is_finished();
            let Some(entry) = take_step(entries) else {
                self.is_finished &= std::mem::take(&mut self.has_current_ended);
                self.lessons.pop_front();
                continue;
            };
            self.steps_taken += 1;
            match play(*id, session, entry).filter(|_| self.steps_taken <= MAX_STEPS) {
                Some(step) => {
                    *session = step.after.clone();
                    return Some(step);
                }
                None => {
                    self.is_inconsistent = true;
                    entries.clear();
                }
            }
        }
    }
}

/// The next entry. One that stands for several given moves comes one move at a time.
fn take_step(entries: &mut VecDeque<RecordEntry>) -> Option<RecordEntry> {
    let entry = entries.pop_front()?;
    if let Event::Given(count @ 2..) = entry.event {
        entries.push_front(RecordEntry { cursor: entry.cursor.saturating_add(1), event: Event::Given(count - 1) });
    }
    Some(entry)
}

/// `None` if the entry is about a state that was never reached, or is no move there.
fn play(id: LessonId, session: &SharedSession, RecordEntry { cursor, event }: RecordEntry) -> Option<ReplayedStep> {
    let mut progress = session.progress().clone();
    if cursor > progress.moves.len() {
        return None;
    }
    // With an empty record, the new one holds the verdict of this step alone.
    progress.record = Record::default();
    let mut before = session.resumed(&progress, session.settings());
    if cursor != progress.cursor {
        before = before.after(&Action::GoTo(cursor));
    }
    let (action, attempt) = match &event {
        Event::Hint => (Action::Hint, None),
        Event::Given(_) => (Action::Next, None),
        Event::Attempt { attempt, .. } | Event::Unjudged(attempt) | Event::GivenMove(attempt) => {
            (Action::Attempt(attempt.clone()), Some(attempt.clone()))
        }
    };
    let after = before.after(&action);
    let is_refused = matches!(after.progress().feedback, Some(Feedback::Refused(_)));
    let given = || {
        if id.has_no_choices() || before.screen().asks_question() { StepOutcome::Given } else { StepOutcome::Neutral }
    };
    let outcome = match (&after.progress().record.entries().first()?.event, event) {
        (Event::Hint, _) => StepOutcome::Hint,
        (Event::Attempt { skill, .. }, _) if is_refused => StepOutcome::Wrong(*skill),
        (_, Event::Given(_) | Event::GivenMove(_)) => given(),
        (Event::Attempt { grade: Grade::Legal, .. }, _) => StepOutcome::Legal,
        (Event::Attempt { .. }, _) => StepOutcome::Right,
        _ if skips_question(&before, &action) => StepOutcome::Given,
        _ => StepOutcome::Neutral,
    };
    Some(ReplayedStep { outcome, attempt, before, after })
}

/// Whether a move without a verdict is the lesson's own way past a question: a bare word that no button offers.
fn skips_question(session: &SharedSession, action: &Action) -> bool {
    if !matches!(action, Action::Attempt(attempt) if attempt.decode::<String>().is_some()) {
        return false;
    }
    let screen = session.screen();
    screen.asks_question() && !screen.answers.buttons.iter().any(|button| button.action == *action)
}
