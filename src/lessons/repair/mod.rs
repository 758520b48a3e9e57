//! A change to a solved model, and the pivots that repair its tableau.

pub mod words;
