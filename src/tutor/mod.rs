//! Questions, verdicts and hints; the checking of hand work; practice problems.
//!
//! Verdicts are typed, and `notation` words them.

pub mod corners;
pub mod graphical;
pub mod hand;
pub mod practice;
mod session;
mod verdict;

pub use session::{Action, History, Remark, Reveal, Session};
pub use verdict::{Judgement, Leeway, Mistake, Verdict, judge};
