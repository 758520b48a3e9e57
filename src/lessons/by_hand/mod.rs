//! Checks arithmetic that the student has done, and recognises the slips that everyone makes.
//!
//! Values here have the engine's signs, with z_j − c_j in the objective row. Whoever shows them in
//! other signs turns them back before asking.

mod align;
mod conventions;
mod dictionary;
mod entry;
mod exercise;
mod filling;
mod follow;
mod form;
mod lesson;
mod paste;
mod product;
pub mod revised;
mod screen;
pub mod words;

pub use align::{AlignedCell, Alignment};
pub use entry::{TypedNumber, Unreadable};
pub use exercise::{ArithmeticSlip, CellId, Exercise, RowId};
pub use follow::{CheckedTableau, Finding, Review};
pub use form::{Addition, FormSlip, Treatment};
pub use lesson::{ByHandLesson, DueWork, HandMove, HandReason, HandState};

use crate::simplex::State;

/// The largest tableau that is worked, or checked, by hand.
pub const MAX_ROWS: usize = 10;
pub const MAX_COLUMNS: usize = 24;

pub fn fits_paper(state: &State) -> bool {
    state.form.equations.len() <= MAX_ROWS && state.form.unknowns.len() <= MAX_COLUMNS
}
