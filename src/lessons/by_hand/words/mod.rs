//! Work done by hand: the blanks to fill in, and what to say about each slip.

mod blanks;
mod comment;
pub mod form;
mod review;
mod telling;

pub use blanks::{Blank, Blanks};
pub use comment::Comment;
pub use review::{Assessment, beyond_paper, example, review, too_large};
pub use telling::CellExplanation;
