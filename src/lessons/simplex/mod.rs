//! Questions, verdicts and hints; the checking of hand work; practice problems.
//!
//! Verdicts are typed, and `notation` words them.

pub mod captions;
pub mod coach;
pub mod corners;
pub mod figure;
mod session;
mod verdict;
pub mod working;

pub use session::{Action, History, Remark, Reveal, Session};
pub use verdict::{Judgement, PivotMistake, PivotVerdict, RuleDeviation, judge};
