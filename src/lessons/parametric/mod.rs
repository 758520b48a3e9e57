//! Parametric programming, from basis to basis.

pub mod words;
