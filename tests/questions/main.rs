//! The exam questions that are answered by typing.

mod basic_solutions;
mod certificates;
#[path = "../common/mod.rs"]
mod common;
mod dialogue;
mod duals;
mod formulate;
mod formulations;
mod integers;
mod limits;
mod oracle;
mod points;
mod practice;
mod ranges;
mod rewriting;
mod stories;
