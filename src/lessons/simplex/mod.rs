//! Questions, verdicts and hints; the checking of hand work; practice problems.
//!
//! Verdicts are typed, and `notation` words them.

pub mod corners;
pub mod captions;
pub mod coach;
pub mod figure;
pub mod working;
mod session;
mod verdict;

pub use session::{Action, History, Remark, Reveal, Session};
pub use verdict::{Judgement, Leeway, Mistake, Verdict, judge};
