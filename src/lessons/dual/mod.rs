//! The dual, one line at a time.

pub mod words;
