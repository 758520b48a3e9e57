//! What falls to the student who works all by hand, and when.
//!
//! A chosen pivot is held back until its arithmetic is done, so that no other view gives the result away.

use serde::{Deserialize, Serialize};

use super::Exercise;
use crate::lessons::simplex::{Action, Remark, Reveal, Session, judge};
use crate::simplex::{Method, Move, State, Task};

/// The largest tableau that is worked, or checked, by hand.
pub const MAX_ROWS: usize = 10;
pub const MAX_COLUMNS: usize = 24;

/// How far the work by hand has got, beyond the moves.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Handwork {
    /// The steps done before the first move: one for each constraint, then the substitution.
    opening: usize,
    /// The move that completes a pivot whose tableau is still to be worked out.
    pub(in crate::lessons) held: Option<Move>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Work {
    /// This constraint is to be put in standard form.
    Form(usize),
    Sums(Box<Exercise>),
}

impl Handwork {
    /// With the first tableau given, whatever the model.
    pub const PAST_OPENING: Self = Self { opening: MAX_ROWS + 1, held: None };

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

pub fn fits_paper(state: &State) -> bool {
    state.form.equations.len() <= MAX_ROWS && state.form.unknowns.len() <= MAX_COLUMNS
}

impl Session {
    /// The work that comes before the next choice. `from_form` says whether the run starts from the standard form.
    pub fn work(&self, from_form: bool) -> Option<Work> {
        let state = Some(self.state()).filter(|state| fits_paper(state))?;
        let constraints = state.form.model.constraints.len();
        let is_opening = from_form && self.whole().moves().is_empty() && state.method != Method::Free;
        let exercise = match &self.hand.held {
            Some(held) => Exercise::between(state, &state.after(held)?),
            None if is_opening && self.hand.opening < constraints => return Some(Work::Form(self.hand.opening)),
            None if is_opening && self.hand.opening == constraints => Exercise::substitution(state),
            None if state.task == Task::RestoreObjective => Exercise::between(state, &state.after(&Move::Continue)?),
            None => Exercise::ratios(state).filter(|_| self.reveal == Reveal::Question),
        };
        exercise.map(|exercise| Work::Sums(Box::new(exercise)))
    }

    /// Goes on from the work that was due: the student's `own`, or else handed back.
    pub fn finish(&mut self, work: &Work, own: bool) {
        match (work, self.hand.held.take()) {
            (_, Some(held)) if own => self.act(Action::Attempt(held)),
            (_, Some(held)) => _ = self.play(held),
            _ if self.state().task == Task::RestoreObjective => _ = self.play(Move::Continue),
            (Work::Sums(sums), _) if matches!(**sums, Exercise::Ratios(_)) => self.act(Action::ShowRatios),
            _ => self.hand.opening += 1,
        }
    }

    /// Hands the standard form to the student, if no move rests on it yet. Says whether it did.
    pub fn begin_by_hand(&mut self) -> bool {
        let earlier = std::mem::take(&mut self.hand);
        let is_due = matches!(self.work(true), Some(Work::Form(_)));
        if !is_due {
            self.hand = earlier;
        }
        is_due
    }

    /// Whether Undo has anything to take back from a student who works by hand.
    pub fn can_undo_by_hand(&self) -> bool {
        self.cursor() > 0 || self.hand.held.is_some() || (self.hand.opening > 0 && !self.can_redo())
    }

    /// As [`Self::act`], but stopping wherever there is arithmetic to do.
    pub fn act_by_hand(&mut self, action: Action) {
        let state = self.state();
        let next = match &action {
            _ if !fits_paper(state) => return self.act(action),
            Action::Attempt(attempt) => Some(attempt.clone()),
            Action::Next => state.next_move(),
            _ => None,
        };
        let pivots = |after: State| after.iteration > state.iteration && after.last_pivot.is_some();
        let pivot = next.filter(|next| state.after(next).is_some_and(pivots));
        match (pivot, &action, self.hand.held.take()) {
            (Some(next), ..) => {
                let judgement = judge(self.state(), &next).filter(|_| action != Action::Next);
                self.remark = judgement.map(|judgement| Remark::Held(judgement.verdict));
                self.hand.held = Some(next);
            }
            (_, Action::Undo, Some(_)) => self.remark = None,
            (_, Action::Undo, _) if self.whole().moves().is_empty() => {
                let state = self.state();
                let steps = state.form.model.constraints.len() + usize::from(Exercise::substitution(state).is_some());
                self.hand.opening = self.hand.opening.min(steps).saturating_sub(1);
            }
            (_, Action::Undo | Action::Redo | Action::GoTo(_), _) => {
                // Looking back over the work does not ask for it again.
                self.act(action);
                self.act(Action::ShowRatios);
            }
            (_, Action::Next, _) => {
                self.act(action);
                if Exercise::ratios(self.state()).is_some() {
                    self.reveal = Reveal::Question;
                }
            }
            _ => self.act(action),
        }
    }
}
