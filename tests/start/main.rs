//! Starting anywhere: from a tableau with no model, and from a chosen basis.

mod basis;
#[path = "../common/mod.rs"]
mod common;
mod grid;
mod layouts;
mod reading;

/// The contract's example: one pivot from the optimum.
const TABLEAU: &str = "\
max
Basic   x1  x2  s1    s2  RHS
z       -2   0   0   3/2    9
s1     1/2   0   1  -1/2    1
x2     1/2   1   0   1/2    3
";
