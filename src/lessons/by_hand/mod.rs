//! Checks arithmetic that the student has done, and recognises the slips that everyone makes.
//!
//! Values here have the engine's signs, with z_j − c_j in the objective row. Whoever shows them in
//! other signs turns them back before asking.

mod align;
mod dictionary;
mod entry;
mod exercise;
mod follow;
mod form;
mod paste;
pub mod words;
mod work;

pub use align::{AlignedCell, Alignment};
pub use entry::{TypedNumber, Unreadable};
pub use exercise::{ArithmeticSlip, Exercise, Rank, Spot};
pub use follow::{CheckedTableau, Finding, Review};
pub use form::{Addition, FormSlip, Treatment};
pub use work::{Handwork, MAX_COLUMNS, MAX_ROWS, Work, fits_paper};
