//! Where a student stands in a run. The coach, the board and the picture are all made from this.

use super::Judgement;
use crate::lessons::{Feedback, LessonKind, Level, Session, Settings};
use crate::notation::TableauNotation;
use crate::number::Fraction;
use crate::simplex::{Column, Move, Row, Run, State};

/// How much is in view of a pivot whose first half has been chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reveal {
    Question,
    Ratios,
    /// The second half too, before the new tableau.
    Pivot,
}

pub struct PivotPosition {
    /// The moves in force.
    pub run: Run,
    /// Every move, those that wait for Redo included.
    pub whole_run: Run,
    /// The session's cursor at each state of the whole run.
    pub cursors: Vec<usize>,
    pub settings: Settings,
    pub reveal: Reveal,
    pub preamble_page: Option<usize>,
    /// The student's own move, if it was the last thing done.
    pub accepted: Option<Judgement>,
    /// The latest attempt, if it changed nothing.
    pub refused: Option<Judgement>,
    /// The number of the hint that has just been asked for.
    pub hint: Option<u8>,
    /// The corner that has just been clicked, if no pivot leads there.
    pub unreachable_corner: Option<Vec<Fraction>>,
}

impl Reveal {
    /// After this many presses of the remote.
    pub fn after(presses: usize) -> Self {
        [Self::Question, Self::Ratios, Self::Pivot][presses.min(2)]
    }

    /// The last reveal before the upcoming move is made.
    pub fn last(state: &State, upcoming: Option<&Move>) -> Self {
        if !state.has_ratio_test() {
            Self::Question
        } else if upcoming.and_then(|next| completed_pivot(state, next)).is_some() {
            Self::Pivot
        } else {
            Self::Ratios
        }
    }
}

impl PivotPosition {
    /// For a lesson whose states and moves are the engine's own.
    pub fn of<K: LessonKind<State = State, Move = Move, Reason = Judgement>>(session: &Session<K>) -> Self {
        let judgement = session.verdict().map(|verdict| verdict.reason);
        Self::within(session, |state| state, |next| Some(next), judgement)
    }

    /// For a lesson that has other moves between the engine's.
    pub fn within<K: LessonKind>(
        session: &Session<K>,
        engine_state: fn(&K::State) -> &State,
        engine_move: fn(&K::Move) -> Option<&Move>,
        judgement: Option<Judgement>,
    ) -> Self {
        let history = session.whole_history();
        let mut moves = Vec::new();
        let mut cursors = vec![0];
        for (index, next) in history.moves.iter().enumerate() {
            if let Some(next) = engine_move(next) {
                moves.push(next.clone());
                cursors.push(index + 1);
            }
        }
        let states = cursors.iter().map(|&cursor| engine_state(&history.states[cursor]).clone()).collect();
        let whole_run = Run::of(states, moves);
        let mut run = whole_run.clone();
        run.truncate(cursors.partition_point(|&cursor| cursor <= session.cursor()) - 1);

        let (accepted, refused) = match session.feedback() {
            Some(Feedback::Accepted) => (judgement, None),
            _ => (None, judgement),
        };
        let corner: Option<Vec<Fraction>> = session.draft().fields.iter().map(|text| text.parse().ok()).collect();
        let was_clicked = session.feedback() == Some(&Feedback::Edited);
        let dimension = run.first().form.model.variables.len();
        Self {
            run,
            whole_run,
            cursors,
            settings: session.settings(),
            reveal: Reveal::after(session.revealed()),
            preamble_page: session.preamble_page(),
            accepted,
            refused,
            hint: session.hint(),
            unreachable_corner: corner.filter(|corner| was_clicked && corner.len() == dimension),
        }
    }

    pub fn state(&self) -> &State {
        self.run.last()
    }

    pub fn notation(&self) -> TableauNotation<'_> {
        TableauNotation::new(self.state(), self.settings.style)
    }

    pub fn is_watching(&self) -> bool {
        self.settings.level == Level::Watch
    }

    /// Someone who only watches sees the ratios at once.
    pub fn shows_ratios(&self) -> bool {
        self.state().has_ratio_test() && (self.is_watching() || self.reveal >= Reveal::Ratios)
    }

    /// The second half of the pivot, if it is revealed before it is made.
    pub fn previewed_move(&self) -> Option<Move> {
        if self.reveal != Reveal::Pivot {
            return None;
        }
        self.whole_run.moves().get(self.run.moves().len()).cloned().or_else(|| self.state().next_move())
    }

    pub fn previewed_pivot(&self) -> Option<(Row, Column)> {
        completed_pivot(self.state(), &self.previewed_move()?)
    }
}

fn completed_pivot(state: &State, next: &Move) -> Option<(Row, Column)> {
    match *next {
        Move::Enter(column) => Some((state.leaving()?, column)),
        Move::Leave(row) => Some((row, state.entering()?)),
        _ => None,
    }
}
