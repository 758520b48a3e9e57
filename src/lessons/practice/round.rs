//! The tries made on one problem, of which only the first at each question counts.

use super::{PracticeSummary, Query, Skill, Topic};
use crate::lessons::by_hand::{ArithmeticSlip, Exercise};
use crate::lessons::simplex as tutor;
use crate::lessons::simplex::{PivotVerdict, judge};
use crate::simplex::{Move, State, Task};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Try {
    question: Question,
    /// `None` if it was right.
    mistake: Option<Skill>,
}

/// Tells one question of a problem from the others. A tableau is known by its iteration and phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Question {
    /// A short question or a stage of the graphical method, by its position.
    Step(usize),
    Constraint(usize),
    /// The first or the second half of a pivot.
    Choice((usize, Option<u8>), bool),
    /// The tableau itself, or its ratios.
    Sums((usize, Option<u8>), bool),
}

#[derive(Debug, Default)]
pub struct Round {
    tries: Vec<Try>,
}

impl Try {
    /// `None` if the state asks for no such thing.
    pub fn choice(state: &State, attempt: &Move) -> Option<Self> {
        use tutor::PivotMistake::*;
        let mistake = match judge(state, attempt)
            .filter(|_| state.outcome().is_none() && !state.visiting_alternative_optima)?
            .verdict
        {
            PivotVerdict::Wrong(TooEarly | WrongEnd(_) | AfterTheEnd) => Some(Skill::Ending),
            PivotVerdict::Wrong(_) if matches!(state.task, Task::Dual | Task::RestoreFeasibility) => {
                Some(Skill::DualChoice)
            }
            // Nothing was misjudged: the click only came too soon.
            PivotVerdict::Wrong(OutOfOrder) => return None,
            PivotVerdict::Wrong(OppositeRule) if state.is_minimising() => Some(Skill::Sense),
            PivotVerdict::Wrong(ZeroPivot | PivotSign) => Some(Skill::PivotSign),
            PivotVerdict::Wrong(RatioNotSmallest(_) | ZeroRatioPassed(_)) => Some(Skill::Ratio),
            PivotVerdict::Wrong(_) => Some(Skill::Entering),
            PivotVerdict::Right | PivotVerdict::Legal(_) => None,
        };
        Some(Self { question: Question::Choice((state.iteration, state.phase()), state.choice.is_some()), mistake })
    }

    /// One wrong cell or, without a slip, the whole exercise done. `None` if the slip is no mistake of its own.
    pub fn sums(exercise: &Exercise, slip: Option<ArithmeticSlip>) -> Option<Self> {
        let mistake = match slip {
            Some(slip) => Some(Skill::of_slip(exercise, slip)?),
            None => None,
        };
        let (state, is_ratios) = (exercise.state(), matches!(exercise, Exercise::Ratios(_)));
        Some(Self { question: Question::Sums((state.iteration, state.phase()), is_ratios), mistake })
    }

    pub fn constraint(index: usize, right: bool) -> Self {
        Self { question: Question::Constraint(index), mistake: (!right).then_some(Skill::StandardForm) }
    }

    pub fn query(step: usize, query: &Query, right: bool) -> Self {
        Self { question: Question::Step(step), mistake: (!right).then(|| query.mistake()) }
    }

    pub fn graph(step: usize, right: bool) -> Self {
        Self { question: Question::Step(step), mistake: (!right).then_some(Skill::Graph) }
    }
}

impl Round {
    /// Enters a try in the record. The same mistake at the same question counts once.
    pub fn note(&mut self, attempt: Try, topic: Topic, record: &mut PracticeSummary) {
        if self.tries.contains(&attempt) {
            return;
        }
        if self.tries.iter().all(|earlier| earlier.question != attempt.question) {
            record.note_first_try(topic, attempt.mistake.is_none());
            if attempt.mistake.is_none() && matches!(attempt.question, Question::Sums(..) | Question::Constraint(_)) {
                record.note_clean_work();
            }
        }
        attempt.mistake.into_iter().for_each(|mistake| record.note_mistake(mistake));
        self.tries.push(attempt);
    }
}
