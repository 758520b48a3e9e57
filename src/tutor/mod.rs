//! Questions, verdicts and hints; the checking of hand work; practice problems.

pub mod hand;
pub mod practice;
