//! Whether a candidate really shows its topic, and can be worked on paper.

use std::ops::RangeInclusive;

use super::{Difficulty, Topic, Word};
use crate::geometry::{Region, Restriction};
use crate::model::Ending;
use crate::number::Fraction;
use crate::simplex::{Goal, Move, Run, State, Task};

impl Difficulty {
    fn pivots(self) -> RangeInclusive<usize> {
        match self {
            Self::Easy => 2..=2,
            Self::Medium => 2..=3,
            Self::Hard => 3..=4,
        }
    }

    /// Whether a number is small enough for paper.
    pub(super) fn allows(self, value: &Fraction) -> bool {
        let (max_numerator, max_denominator) = match self {
            Self::Easy => (60, 5),
            Self::Medium => (99, 6),
            Self::Hard => (150, 9),
        };
        value
            .small()
            .is_some_and(|(numerator, denominator)| numerator.abs() <= max_numerator && denominator <= max_denominator)
    }
}

/// Whether a finished run suits its topic. `special` is the one special case that it should show.
pub fn suits(run: &Run, topic: Topic, difficulty: Difficulty, special: Option<Word>) -> bool {
    let last = run.last();
    if special_case(last) != special {
        return false;
    }
    let pivots_of =
        |goal: Goal| run.steps().iter().filter(|step| step.pivot.is_some() && step.state.goal == goal).count();
    let is_workable = |pivots: RangeInclusive<usize>| {
        pivots.contains(&last.iteration)
            && has_small_numbers(run, difficulty)
            && (special == Some(Word::Degenerate) || has_one_path(run))
    };
    match topic {
        Topic::Graphical => has_clear_picture(last, difficulty),
        Topic::TwoPhase => is_workable(difficulty.pivots()) && pivots_of(Goal::W) > 0 && pivots_of(Goal::Z) > 0,
        Topic::SpecialCases => is_workable(2..=4) && !is_settled_early(run),
        Topic::Sensitivity | Topic::PostOptimal => is_workable(2..=4),
        _ => is_workable(difficulty.pivots()),
    }
}

/// The special case that a final tableau shows. Degeneracy together with a zero reduced cost is ambiguous.
fn special_case(last: &State) -> Option<Word> {
    let is_degenerate = last.is_degenerate();
    let has_zero_reduced_cost = last.nonbasic().any(|column| last.improvement_rate(column).is_zero());
    match (last.task, is_degenerate, has_zero_reduced_cost) {
        (Task::Ended(proof), false, _) if proof.ending() == Ending::Unbounded => Some(Word::Unbounded),
        (Task::Ended(proof), false, _) if proof.ending() == Ending::Infeasible => Some(Word::Infeasible),
        (_, false, false) => None,
        (Task::Ended(proof), true, false) if proof.ending() == Ending::Optimal => Some(Word::Degenerate),
        (_, false, true) => Some(Word::Alternative),
        _ => Some(Word::CannotSay),
    }
}

fn has_small_numbers(run: &Run, difficulty: Difficulty) -> bool {
    run.steps().iter().map(|step| step.state).all(|state| {
        let objective = state.columns().map(|column| state.objective(column)).chain([state.value()]);
        let body = state.rows().flat_map(|row| state.tableau[row].entries.iter().chain([state.tableau.rhs(row)]));
        body.cloned()
            .chain(objective.flat_map(|entry| [entry.constant, entry.m]))
            .all(|value| difficulty.allows(&value))
    })
}

/// With no tie and no basic zero, every student who follows the rule gets the tableaus of the key.
fn has_one_path(run: &Run) -> bool {
    run.states().iter().all(|state| {
        let is_choosing = state.next_move().is_some_and(|next| !matches!(next, Move::Declare(_)));
        let has_tie = state.preferred_entering().len() > 1 || state.preferred_leaving().len() > 1;
        let is_ambiguous = is_choosing && has_tie;
        !is_ambiguous && !state.is_degenerate()
    })
}

/// Whether a tableau before the last already proves that there is no optimum.
fn is_settled_early(run: &Run) -> bool {
    let mut earlier = run.states().iter().filter(|state| state.iteration < run.last().iteration);
    earlier.any(|state| state.proof(Ending::Unbounded).or(state.proof(Ending::Infeasible)).is_some())
}

/// Every constraint is a side of the region, and the optimum has to be found from two of them.
fn has_clear_picture(last: &State, difficulty: Difficulty) -> bool {
    Region::of(&last.form.model).is_some_and(|region| {
        let point = last.point();
        let is_crossing =
            |restrictions: &[Restriction]| restrictions.iter().all(|limit| matches!(limit, Restriction::Constraint(_)));
        region.redundant().is_empty()
            && region.corner_at(&point).is_some_and(|best| is_crossing(&best.binding))
            && region.corners.iter().all(|corner| {
                let value = last.form.model.objective_at(&corner.point);
                corner.binding.len() == 2 && corner.point.iter().chain([&value]).all(|value| difficulty.allows(value))
            })
    })
}
