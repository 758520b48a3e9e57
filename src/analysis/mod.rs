//! Sensitivity, duality, post-optimal and parametric analysis of a solved model.
//!
//! Everything is read from simplex tableaus, and reported in the user's own constraints and variables.

mod basic_solutions;
mod budget;
pub mod compare;
mod condition;
mod difference;
mod duality;
mod optimum;
pub mod parametric;
mod point_test;
mod post_optimal;
mod revise;
mod sensitivity;
mod weighted_sum;

pub use basic_solutions::{BasicSolution, BasicSolutions};
pub use budget::Budget;
pub use condition::{ConditionSubject, Direction, ParameterValue, SignCondition, TableauCondition, validity_limit};
pub use difference::{Difference, ModelChange};
pub use duality::{ComplementaryPair, complementary_pairs, dual};
pub use optimum::Optimum;
pub use point_test::{PointStatus, PointTest};
pub use post_optimal::{Continuation, RestartReason, start_with_fallback};
pub use sensitivity::{AllowanceShare, Coefficient, with_coefficients};
pub use weighted_sum::{SumFlaw, WeightedSum};
