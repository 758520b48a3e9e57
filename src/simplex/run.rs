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
    /// The run of moves that have been made already. `states` are the start and the state after each.
    pub fn of(states: Vec<State>, moves: Vec<Move>) -> Self {
        debug_assert_eq!(states.len(), moves.len() + 1);
        Self { states, moves }
    }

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

    /// Whether a run that has reached this state has as many tableaus as can be kept.
    pub fn is_full_at(state: &State) -> bool {
        state.iteration >= MAX_PIVOTS || state.iteration * state.form.tableau_entries() >= MAX_ENTRIES
    }

    /// Makes a move, and says whether the method allowed it.
    pub fn play(&mut self, next: Move) -> bool {
        let state = Self::next_state(self.last(), &next, &mut self.states.iter().zip(&self.moves).rev());
        let Some(state) = state else { return false };
        self.states.push(state);
        self.moves.push(next);
        true
    }

    /// The state after a move, with Bland's rule switched on if its basis is a repeat.
    /// `earlier` is each move before this one with the state that it was made in, latest first.
    pub fn next_state<'a>(
        state: &'a State,
        next: &'a Move,
        earlier: &mut dyn Iterator<Item = (&'a State, &'a Move)>,
    ) -> Option<State> {
        if Self::is_full_at(state) {
            return None;
        }
        let mut after = state.after(next)?;
        let has_pivoted = after.iteration != state.iteration;
        if has_pivoted && let Some(first) = same_basis_before(&after, std::iter::once((state, next)).chain(earlier)) {
            after.cycle = Some(Cycle { first, repeat: after.iteration });
            after.rule = Rule::Bland;
        }
        Some(after)
    }

    /// Keeps only the first `count` moves.
    pub fn truncate(&mut self, count: usize) {
        self.moves.truncate(count);
        self.states.truncate(count + 1);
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

/// The iteration that had the same basis, if nothing but the method's own pivots lie between.
fn same_basis_before<'a>(state: &State, latest_first: impl Iterator<Item = (&'a State, &'a Move)>) -> Option<usize> {
    if state.cycle.is_some() || (state.is_dual_feasible() && state.is_feasible()) {
        return None;
    }
    let by_method = |made: &Move| matches!(made, Move::Enter(_) | Move::Leave(_));
    // The objective is monotone except while feasibility is restored, so look back only while it is unchanged.
    let value = state.value();
    let could_repeat =
        |earlier: &State| earlier.value() == value || earlier.effective_task() == Task::RestoreFeasibility;
    let mut stalled = latest_first.take_while(|(earlier, made)| by_method(made) && could_repeat(earlier));
    let same_basis = |earlier: &State| state.tableau.basis().iter().all(|&basic| earlier.tableau.is_basic(basic));
    stalled.find(|(earlier, _)| same_basis(earlier)).map(|(earlier, _)| earlier.iteration)
}
