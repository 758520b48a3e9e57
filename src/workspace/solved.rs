//! The solution that the Analysis tab works from. It follows the student's own pivots as far as they go.

use std::sync::Arc;

use crate::analysis::{Budget, Optimum, start_with_fallback};
use crate::lessons::AnySession;
use crate::lessons::by_hand::ByHandLesson;
use crate::lessons::simplex::SimplexLesson;
use crate::model::{Model, Outcome};
use crate::simplex::{Move, Options, State, Task};

#[derive(Clone, Debug, PartialEq)]
pub enum Solved {
    Optimal(Arc<Optimum>),
    NoOptimum(Outcome),
    TooLarge,
}

impl Solved {
    /// Goes on from the state that the user's own session has reached, so that pivots already made cost nothing.
    pub fn after_session(model: &Model, options: &Options, own: Option<&dyn AnySession>) -> Self {
        match own.and_then(reached_state).filter(|state| state.task != Task::Broken) {
            Some(state) => Self::from_state(state.clone(), &[]),
            None => Self::after_moves(model, options, &[]),
        }
    }

    pub fn after_moves(model: &Model, options: &Options, moves: &[Move]) -> Self {
        start_with_fallback(model, options).map_or(Self::TooLarge, |start| Self::from_state(start, moves))
    }

    fn from_state(start: State, moves: &[Move]) -> Self {
        let Ok(run) = Budget::click().finish(start, moves) else { return Self::TooLarge };
        match Optimum::new(run.last()) {
            Some(optimum) => Self::Optimal(Arc::new(optimum)),
            None => run.last().outcome().map_or(Self::TooLarge, Self::NoOptimum),
        }
    }
}

fn reached_state(session: &dyn AnySession) -> Option<&State> {
    match session.of_kind::<ByHandLesson>() {
        Some(by_hand) => Some(&by_hand.state().engine),
        None => Some(session.of_kind::<SimplexLesson>()?.state()),
    }
}
