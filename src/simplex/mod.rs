//! The one pivot engine, and the methods that are policies on it.

mod options;

pub use options::{Column, Method, Move, Options, Row, Rule};
