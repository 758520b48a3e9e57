//! Starting anywhere: from a tableau with no model or a chosen basis, and the questions on a given tableau.

mod basis;
#[path = "../common/mod.rs"]
mod common;
mod dialogue;
mod grid;
mod layouts;
mod letters;
mod practice;
mod reading;
mod rebuild;

/// The contract's example: one pivot from the optimum.
const TABLEAU: &str = "\
max
Basic   x1  x2  s1    s2  RHS
z       -2   0   0   3/2    9
s1     1/2   0   1  -1/2    1
x2     1/2   1   0   1/2    3
";
