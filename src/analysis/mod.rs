//! What a solved model can be asked next: sensitivity, duality, post-optimal and parametric analysis.
//!
//! Everything is read from the tableaus of the one pivot engine, and reported in the user's own rows
//! and variables.

mod basic_solutions;
mod condition;
mod difference;
mod duality;
mod optimum;
pub mod parametric;
mod post_optimal;
mod revise;
mod sensitivity;

pub use basic_solutions::{BasicSolution, BasicSolutions};
pub use condition::{Condition, Direction, Need, Probe, Subject, reach};
pub use difference::{Change, Difference};
pub use duality::{Pair, complementary_pairs, dual};
pub use optimum::Optimum;
pub use post_optimal::{Continuation, Obstacle, finished, fitting_start};
pub use sensitivity::{Figure, Share, with_figures};

use crate::model::Model;
use crate::simplex::{can_step_through, pivot_work};

/// About the most word operations that the page spends on a whole run, which it makes between two keystrokes.
const MAX_RUN_WORK: u64 = 20_000_000;

/// Whether a model's whole run is quick enough to make at once, as the page's analysis does.
pub fn is_quick(model: &Model) -> bool {
    can_step_through(model) && pivot_work(model) * model.constraints.len() as u64 <= MAX_RUN_WORK
}
