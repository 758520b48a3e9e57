//! An exact linear programming solver that shows its working.
//!
//! ```
//! use pivotlab::{Options, Outcome, certify, read, solve};
//!
//! let model = read("max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6")?.model;
//! let solution = solve(&model, &Options::default())?;
//!
//! let Outcome::Optimal { point, .. } = solution.outcome() else { panic!("it has an optimum") };
//! assert_eq!(point[1].to_string(), "3/2");
//! assert_eq!(model.objective_at(point).to_string(), "21");
//! assert_eq!(solution.steps()[0].entering.as_deref(), Some("x"));
//! certify(&model, solution.outcome())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The items at the crate's root are its API. The hidden modules are public only so that the
//! command line and the page can reach them, and may change in any release.

#![warn(missing_docs)]

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod assignment;
#[doc(hidden)]
pub mod direct;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod figure;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod game;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod instruments;
#[doc(hidden)]
pub mod integer;
#[doc(hidden)]
pub mod interior;
#[doc(hidden)]
pub mod keyword;
#[doc(hidden)]
pub mod lessons;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod number;
#[doc(hidden)]
pub mod saved;
#[doc(hidden)]
pub mod sets;
#[doc(hidden)]
pub mod simplex;
mod solution;
#[doc(hidden)]
pub mod table_answer;
#[doc(hidden)]
pub mod transport;
#[doc(hidden)]
pub mod workspace;

#[doc(inline)]
pub use {
    formats::{Diagnostic, DiagnosticKind, ReadError, Reading, read},
    model::{Flaw, Model, Outcome, certify},
    number::{Fraction, ParseFractionError},
    simplex::{Method, Options, Refusal, Rule},
    solution::{Iteration, Solution, solve},
};
