//! The Integer tab.

pub mod search;
