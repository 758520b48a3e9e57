//! What a student tried and what they were given, in order. Undo does not erase it.
//!
//! Every move has an entry, so the work can be replayed from the record alone.

use serde::{Deserialize, Serialize};

use super::{EncodedMove, Grade};
use crate::keyword::keywords;

/// Later entries are not kept, so that a lesson stays small enough to store.
const MAX_ENTRIES: usize = 1_000;

keywords! {
    /// What a question tests. A wrong answer is filed under the one that it shows to be lacking.
    pub enum Skill {
        Entering = "entering",
        Sense = "sense",
        PivotSign = "pivot-sign",
        Ratio = "ratio",
        DualChoice = "dual-choice",
        Ending = "ending",
        StandardForm = "standard-form",
        RatioArithmetic = "ratio-arithmetic",
        NotDivided = "not-divided",
        MultiplierSign = "multiplier-sign",
        OldPivotRow = "old-pivot-row",
        Forgotten = "forgotten",
        Arithmetic = "arithmetic",
        SpecialCase = "special-case",
        Report = "report",
        Damage = "damage",
        Graph = "graph",
        Formulation = "formulation",
        Duality = "duality",
        Slackness = "slackness",
        Certificate = "certificate",
        Ranging = "ranging",
        BasicSolution = "basic-solution",
        Rebuilding = "rebuilding",
        Conditions = "conditions",
        Branching = "branching",
        Closing = "closing",
        Cutting = "cutting",
        StartingPlan = "starting-plan",
        Pricing = "pricing",
        Loop = "loop",
        Reducing = "reducing",
        Covering = "covering",
        PureStrategy = "pure-strategy",
        MixedStrategy = "mixed-strategy",
        FirstTableau = "first-tableau",
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Record(Vec<RecordEntry>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RecordEntry {
    /// How many moves were in force, which tells one question from another.
    pub cursor: usize,
    pub event: Event,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Event {
    Attempt {
        attempt: EncodedMove,
        grade: Grade,
        skill: Option<Skill>,
    },
    Hint,
    /// The answer was given, wholly or in part, to this many questions in a row.
    Given(usize),
    /// The lesson made this move, which is not its usual one, because of what the student had picked.
    GivenMove(EncodedMove),
    /// The student made a move that has no verdict, such as going on or trying a pivot anyway.
    Unjudged(EncodedMove),
}

impl Record {
    pub fn entries(&self) -> &[RecordEntry] {
        &self.0
    }

    pub(super) fn add(&mut self, cursor: usize, event: Event) {
        if self.0.len() < MAX_ENTRIES {
            self.0.push(RecordEntry { cursor, event });
        }
    }

    /// Answers given one after another share an entry, since "Solve all" may give thousands.
    pub(super) fn add_given(&mut self, cursor: usize) {
        match self.0.last_mut() {
            Some(entry @ RecordEntry { event: Event::Given(_), .. }) if entry.gives_answer_at(cursor) => {}
            Some(RecordEntry { cursor: first, event: Event::Given(count) })
                if cursor.checked_sub(*first) == Some(*count) =>
            {
                *count += 1;
            }
            _ => self.add(cursor, Event::Given(1)),
        }
    }
}

impl RecordEntry {
    pub fn gives_answer_at(&self, cursor: usize) -> bool {
        let count = match self.event {
            Event::Given(count) => count,
            Event::GivenMove(_) => 1,
            _ => return false,
        };
        cursor.checked_sub(self.cursor).is_some_and(|offset| offset < count)
    }
}
