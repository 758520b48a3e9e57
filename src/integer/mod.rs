//! Integer programs: branch and bound, and Gomory's cuts.

mod answer;
pub mod cuts;
mod relaxation;
pub mod tree;
mod whole;

pub use answer::{Branch, IntegerAnswer, IntegerMethod, IntegerPoint, IntegerStatus};
pub use cuts::{CutRun, cut_to_the_end};
pub use relaxation::{MAX_STEPPED_SIZE, is_small_enough, solved_relaxation};
pub use whole::{Indivisible, ObjectiveSteps, common_divisor};
