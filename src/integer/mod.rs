//! Integer programs: branch and bound, and Gomory's cuts.

mod answer;
mod whole;

pub use answer::{Branch, IntegerAnswer, IntegerMethod, IntegerPoint, IntegerStatus};
pub use whole::{Indivisible, ObjectiveSteps, common_divisor};
