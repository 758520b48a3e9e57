//! Work done by hand: the blanks to fill in, and what to say about each slip.

mod blanks;
mod comment;
mod explanation;
pub mod form;
mod product;
mod review;
mod revised_review;
mod revised_tables;
mod slip;

pub use blanks::{Blank, Blanks};
pub use explanation::CellExplanation;
pub use review::{Assessment, example, review, too_large, too_large_for_hand_work};
