//! Compares a student's model with a reference, or with the dual of a primal.
//!
//! A formulation is right when it allows the same plans and ranks them alike, which exact LPs decide. A dual is right
//! when it has the same rows, since even a redundant one stands for a variable of the primal. Models with integer
//! variables are compared on their integer points.

mod dual;
mod formulation;
mod helper_slips;
mod inequality;
mod integer;
mod matching;
mod pairing;
mod plans;
mod ranking;
mod slacks;
mod slips;
mod witness;
mod work;

pub use dual::{DualMistake, DualReview, DualVariable};
pub use formulation::{ComparedModel, FormulationReview, PlanMistake};
pub use inequality::{Inequality, ModelLine, maximise};
pub use integer::{IntegerMistake, IntegerPlans, IntegerRanking, IntegerReview, IntegerSlip, MAX_CASES};
pub use pairing::{Names, VariablePair, pair_variables};
pub use plans::Plans;
pub use ranking::{HelperRows, RankingMistake, RankingSlip};
pub use slacks::WrittenSlack;
pub use slips::ModelSlip;

use crate::model::Model;
use crate::simplex::pivot_work;

pub const MAX_ROWS: usize = 40;
pub const MAX_VARIABLES: usize = 30;
/// A comparison solves many LPs, so each must be far smaller than one that is only stepped through.
const MAX_PIVOT_WORK: u64 = 3_000_000;

/// The models are beyond what is compared in one click.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooComplex;

pub fn can_compare(model: &Model) -> bool {
    model.constraints.len() <= MAX_ROWS && model.variables.len() <= MAX_VARIABLES && pivot_work(model) <= MAX_PIVOT_WORK
}
