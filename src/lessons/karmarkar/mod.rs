//! Karmarkar’s method, one iteration at a time.

pub mod triangles;
pub mod words;
