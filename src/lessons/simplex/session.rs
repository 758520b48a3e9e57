//! A run as a student goes through it: attempts, hints, undo and redo.

use serde::{Deserialize, Serialize};

use super::{Judgement, PivotVerdict, judge};
use crate::keyword::keywords;
use crate::lessons::by_hand::Handwork;
use crate::simplex::{Column, Move, Row, Run, State, Task};

/// All of a session that is stored.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct History {
    pub moves: Vec<Move>,
    /// How many of the moves are in force; the rest wait for Redo.
    pub cursor: usize,
    pub reveal: Reveal,
    #[serde(skip_serializing_if = "Handwork::is_empty")]
    pub hand: Handwork,
}

impl History {
    pub fn in_force(&self) -> &[Move] {
        &self.moves[..self.cursor.min(self.moves.len())]
    }
}

keywords! {
    /// How much is in view of a pivot whose first half has been chosen.
    #[derive(Default)]
    pub enum Reveal {
        #[default]
        Question = "question",
        Ratios = "ratios",
        /// The second half too, before the new tableau.
        Pivot = "pivot",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Attempt(Move),
    TryAnyway,
    Hint,
    ShowRatios,
    /// The method makes one move.
    Next,
    Undo,
    Redo,
    /// To the state after this many moves.
    GoTo(usize),
    /// One reveal on, as in a lecture: question, entering, ratios, leaving, new tableau.
    Forward,
    Back,
}

/// What the coach has been asked to speak of, beyond the last move.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The student's own move, which was made: it is the run's last.
    Accepted(PivotVerdict),
    /// The student's own move, which waits for them to work out its tableau.
    Held(PivotVerdict),
    /// An attempt that changed nothing.
    Refused(Judgement),
    /// From 1 to [`Session::HINTS`]: the rule, where to look, the answer.
    Hint(u8),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Session {
    /// Every move, those that wait for Redo included.
    whole: Run,
    /// The moves in force.
    run: Run,
    pub(in crate::lessons) reveal: Reveal,
    pub(in crate::lessons) remark: Option<Remark>,
    pub(in crate::lessons) hand: Handwork,
    /// How many hints the present question has had.
    hints: u8,
}

impl Session {
    pub const HINTS: u8 = 3;

    pub fn new(start: State) -> Self {
        let run = Run::from(start);
        Self { whole: run.clone(), run, reveal: Reveal::Question, remark: None, hand: Handwork::default(), hints: 0 }
    }

    /// Goes to a stored history, as far as its moves are allowed.
    pub fn resume(&mut self, history: &History) {
        self.whole.replay(&history.moves);
        self.seek(history.cursor);
        self.hand = history.hand.clone();
        if self.has_ratios() {
            self.reveal = history.reveal;
        }
    }

    pub fn history(&self) -> History {
        History {
            moves: self.whole.moves().to_vec(),
            cursor: self.cursor(),
            reveal: self.reveal,
            hand: self.hand.clone(),
        }
    }

    /// The moves in force.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// Every move, those that wait for Redo included.
    pub fn whole(&self) -> &Run {
        &self.whole
    }

    pub fn state(&self) -> &State {
        self.run.last()
    }

    pub fn cursor(&self) -> usize {
        self.run.moves().len()
    }

    pub fn reveal(&self) -> Reveal {
        self.reveal
    }

    pub fn remark(&self) -> Option<&Remark> {
        self.remark.as_ref()
    }

    /// The verdict on the latest attempt, until anything else is done.
    pub fn verdict(&self) -> Option<PivotVerdict> {
        match self.remark.as_ref()? {
            Remark::Accepted(verdict) | Remark::Held(verdict) | Remark::Refused(Judgement { verdict, .. }) => {
                Some(*verdict)
            }
            Remark::Hint(_) => None,
        }
    }

    /// The latest attempt, if it changed nothing.
    pub fn refused(&self) -> Option<&Judgement> {
        match &self.remark {
            Some(Remark::Refused(judgement)) => Some(judgement),
            _ => None,
        }
    }

    pub fn can_redo(&self) -> bool {
        self.cursor() < self.whole.moves().len()
    }

    /// Whether the method has a move to make, if need be after taking back a broken one.
    pub fn can_advance(&self) -> bool {
        !matches!(self.state().task, Task::Ended(_)) && !self.run.is_full()
    }

    /// Whether the question now asked is settled by a ratio test.
    pub fn has_ratios(&self) -> bool {
        self.state().choice.is_some() && matches!(self.state().effective_task(), Task::Primal | Task::Dual)
    }

    /// The move that Forward makes next: the one that waits for Redo, else the method's.
    pub fn upcoming(&self) -> Option<Move> {
        self.whole.moves().get(self.cursor()).cloned().or_else(|| self.state().next_move())
    }

    /// The pivot that the upcoming move would complete.
    pub fn upcoming_pivot(&self) -> Option<(Row, Column)> {
        match self.upcoming()? {
            Move::Enter(column) => Some((self.state().leaving()?, column)),
            Move::Leave(row) => Some((row, self.state().entering()?)),
            _ => None,
        }
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Attempt(attempt) => self.attempt(attempt),
            Action::TryAnyway => {
                if let Some((row, column)) = self.refused().and_then(|judgement| judgement.anyway) {
                    self.play(Move::Pivot(row, column));
                }
            }
            Action::Hint if self.state().next_move().is_some() => {
                self.hints = Self::HINTS.min(self.hints + 1);
                self.remark = Some(Remark::Hint(self.hints));
                self.show_ratios();
            }
            Action::Hint => {}
            Action::ShowRatios => self.show_ratios(),
            Action::Next => _ = self.step(),
            Action::Undo => self.seek(self.cursor().saturating_sub(1)),
            Action::Redo => self.seek(self.cursor() + 1),
            Action::GoTo(cursor) => self.seek(cursor),
            Action::Forward => self.forward(),
            Action::Back => self.back(),
        }
    }

    fn attempt(&mut self, attempt: Move) {
        if !matches!(attempt, Move::Enter(_) | Move::Leave(_) | Move::Declare(_)) {
            self.play(attempt);
            return;
        }
        let Some(judgement) = judge(self.state(), &attempt) else { return };
        let verdict = judgement.verdict;
        if self.state().after(&attempt).is_none() {
            self.remark = Some(Remark::Refused(judgement));
            self.show_ratios();
            return;
        }
        // A change of mind replaces the first half of the pivot, so that one Undo takes it back.
        let repeats = matches!(
            (self.run.moves().last(), &attempt),
            (Some(Move::Enter(_)), Move::Enter(_)) | (Some(Move::Leave(_)), Move::Leave(_))
        );
        if repeats && self.state().choice.is_some() && !matches!(self.state().task, Task::DriveOut(_)) {
            self.seek(self.cursor() - 1);
        }
        if self.play(attempt) {
            self.remark = Some(Remark::Accepted(verdict));
        }
    }

    /// Lets the method make one move, or take back a broken one. Says whether it did either.
    pub fn step(&mut self) -> bool {
        if self.state().task == Task::Broken {
            self.seek(self.cursor().saturating_sub(1));
            return true;
        }
        let moved = self.state().next_move().is_some_and(|next| self.play(next));
        self.show_ratios();
        moved
    }

    fn forward(&mut self) {
        self.remark = None;
        match self.reveal {
            Reveal::Question if self.has_ratios() => self.reveal = Reveal::Ratios,
            Reveal::Ratios if self.upcoming_pivot().is_some() => self.reveal = Reveal::Pivot,
            _ => {
                if let Some(next) = self.upcoming() {
                    self.play(next);
                }
            }
        }
    }

    fn back(&mut self) {
        self.remark = None;
        match self.reveal {
            Reveal::Pivot => self.reveal = Reveal::Ratios,
            Reveal::Ratios => self.reveal = Reveal::Question,
            Reveal::Question => {
                self.seek(self.cursor().saturating_sub(1));
                if self.has_ratios() {
                    self.reveal = if self.upcoming_pivot().is_some() { Reveal::Pivot } else { Reveal::Ratios };
                }
            }
        }
    }

    fn show_ratios(&mut self) {
        if self.has_ratios() {
            self.reveal = Reveal::Ratios;
        }
    }

    /// The moves that waited for Redo stay only if this is the next of them.
    pub(in crate::lessons) fn play(&mut self, next: Move) -> bool {
        let cursor = self.cursor();
        if !self.run.play(next.clone()) {
            return false;
        }
        if self.whole.moves().get(cursor) != Some(&next) {
            self.whole.sync_with(&self.run, cursor);
        }
        self.forget();
        true
    }

    fn seek(&mut self, cursor: usize) {
        self.run = self.whole.clone();
        self.run.truncate(cursor.min(self.whole.moves().len()));
        self.forget();
    }

    fn forget(&mut self) {
        (self.reveal, self.remark, self.hints, self.hand.held) = (Reveal::Question, None, 0, None);
    }
}
