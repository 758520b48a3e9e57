//! A list of moves, with the state that each leads to.
//!
//! Dantzig's rule solves Reddy Mikks in two pivots. A student who lets x2 enter first goes round the
//! other side of the region, and needs four:
//!
//! ```text
//! Iteration | x1 enters first     | x2 enters first
//! 0         | (0, 0)    z = 0     | (0, 0)    z = 0
//! 1         | (4, 0)    z = 20    | (0, 1)    z = 4
//! 2         | (3, 3/2)  z = 21    | (1, 2)    z = 13
//! 3         |                     | (2, 2)    z = 18
//! 4         |                     | (3, 3/2)  z = 21
//! ```
//!
//! ```
//! use pivotlab::simplex::{Column, Move, Options, Run};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let mut run = Run::solved(&model, &Options::default())?;
//! assert_eq!(format!("{:?}", run.path()), "[[0, 0], [4, 0], [3, 3/2]]");
//!
//! run.truncate(0);
//! assert!(run.play(Move::Enter(Column(1))));
//! run.finish();
//! assert_eq!(format!("{:?}", run.path()), "[[0, 0], [0, 1], [1, 2], [2, 2], [3, 3/2]]");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::Range;

use super::{Cycle, Move, Options, Pivot, Refusal, Rule, State, Task};
use crate::model::{Model, Outcome};
use crate::number::Fraction;

/// The most pivots that a run keeps.
pub const MAX_PIVOTS: usize = 5_000;
/// The most tableau entries that a run keeps, over all its pivots.
const MAX_ENTRIES: usize = 4_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// One more than there are moves.
    states: Vec<State>,
    moves: Vec<Move>,
}

/// One tableau of a run, however many moves were made on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step<'a> {
    /// The positions of its states in the run.
    pub states: Range<usize>,
    /// The last of them.
    pub state: &'a State,
    /// The pivot that was taken from it.
    pub pivot: Option<Pivot>,
}

impl From<State> for Run {
    fn from(start: State) -> Self {
        Self { states: vec![start], moves: Vec::new() }
    }
}

impl Run {
    pub fn new(model: &Model, options: &Options) -> Result<Self, Refusal> {
        State::start(model, options).map(Self::from)
    }

    /// The whole run that the method makes by itself.
    pub fn solved(model: &Model, options: &Options) -> Result<Self, Refusal> {
        let mut run = Self::new(model, options)?;
        run.finish().ok_or(Refusal::TooLarge)?;
        Ok(run)
    }

    /// The start, then the state after each move.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    pub fn first(&self) -> &State {
        &self.states[0]
    }

    pub fn last(&self) -> &State {
        &self.states[self.moves.len()]
    }

    /// Whether it has as many tableaus as can be kept.
    pub fn is_full(&self) -> bool {
        let State { form, iteration, .. } = self.last();
        let entries = (form.equations.len() + 2) * form.unknowns.len();
        *iteration >= MAX_PIVOTS || iteration * entries >= MAX_ENTRIES || self.moves.len() >= 4 * MAX_PIVOTS
    }

    /// Makes a move, and says whether the method allowed it.
    pub fn play(&mut self, next: Move) -> bool {
        if self.is_full() {
            return false;
        }
        let Some(mut state) = self.last().after(&next) else { return false };
        if let Some(earlier) = self.repeated_by(&next, &state) {
            state.cycle = Some(Cycle { first: earlier, repeat: state.iteration });
            state.rule = Rule::Bland;
        }
        self.states.push(state);
        self.moves.push(next);
        true
    }

    /// The iteration that had the same basis, if nothing but the method's own pivots lie between.
    fn repeated_by(&self, next: &Move, state: &State) -> Option<usize> {
        let by_method = |made: &Move| matches!(made, Move::Enter(_) | Move::Leave(_));
        let has_pivoted = state.iteration != self.last().iteration;
        let is_optimal = || state.is_dual_feasible() && state.is_feasible();
        if state.cycle.is_some() || !has_pivoted || is_optimal() {
            return None;
        }
        // The objective is monotone except while feasibility is restored, so look back only while it is unchanged.
        let value = state.value();
        let could_repeat =
            |earlier: &State| earlier.value() == value || earlier.effective_task() == Task::RestoreFeasibility;
        let backwards = self.states.iter().rev().zip([next].into_iter().chain(self.moves.iter().rev()));
        let mut stalled = backwards.take_while(|(earlier, made)| by_method(made) && could_repeat(earlier));
        let same_basis = |earlier: &State| state.tableau.basis().iter().all(|&basic| earlier.tableau.is_basic(basic));
        stalled.find(|(earlier, _)| same_basis(earlier)).map(|(earlier, _)| earlier.iteration)
    }

    /// Keeps only the first `count` moves.
    pub fn truncate(&mut self, count: usize) {
        self.moves.truncate(count);
        self.states.truncate(count + 1);
    }

    /// Becomes a copy of `other`, with which it has its first `shared` moves in common.
    pub fn sync_with(&mut self, other: &Self, shared: usize) {
        self.truncate(shared);
        self.moves.extend_from_slice(&other.moves[shared..]);
        self.states.extend_from_slice(&other.states[shared + 1..]);
    }

    /// Becomes the run of these moves, up to the first that is not allowed. Shared moves are not recomputed.
    pub fn replay(&mut self, moves: &[Move]) {
        let shared = self.moves.iter().zip(moves).take_while(|(made, wanted)| made == wanted).count();
        self.truncate(shared);
        for next in &moves[shared..] {
            if !self.play(next.clone()) {
                break;
            }
        }
    }

    /// Makes the method's own next move, and says whether there was one.
    pub fn advance(&mut self) -> bool {
        self.last().next_move().is_some_and(|next| self.play(next))
    }

    /// Makes the method's own moves to the end. `None` if the tableau is broken or the run fills up first.
    pub fn finish(&mut self) -> Option<Outcome> {
        while self.advance() {}
        self.last().outcome()
    }

    /// The tableaus in order. The start of phase II, before its substitution, counts as one.
    pub fn steps(&self) -> Vec<Step<'_>> {
        let same = |a: &State, b: &State| {
            a.iteration == b.iteration
                && a.goal == b.goal
                && (a.task == Task::RestoreObjective) == (b.task == Task::RestoreObjective)
        };
        let mut start = 0;
        let groups = self.states.chunk_by(same).map(|group| {
            let states = start..start + group.len();
            start = states.end;
            let pivot = self.states.get(states.end).and_then(|next| next.last_pivot);
            Step { state: &group[group.len() - 1], pivot, states }
        });
        groups.collect()
    }

    /// The point at the start and after each pivot, in the user's variables.
    pub fn path(&self) -> Vec<Vec<Fraction>> {
        self.states.chunk_by(|a, b| a.iteration == b.iteration).map(|group| group[0].point()).collect()
    }
}
