//! The sensitivity of an optimum, with a slider for each cost and right side.

pub mod moving;
pub mod words;
