//! The wording of sensitivity, duality, post-optimal and parametric analysis.

pub mod intervals;
pub mod terms;
