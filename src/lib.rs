//! An exact linear programming solver that shows its working.
//!
//! The items at the crate's root are its API. The hidden modules are public only so that the
//! command line and the page can reach them, and may change in any release.

#[doc(hidden)]
pub mod figure;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod keyword;
#[doc(hidden)]
pub mod lesson;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod number;
#[doc(hidden)]
pub mod simplex;

#[doc(inline)]
pub use {
    formats::{Diagnostic, ReadError, Reading, read},
    model::{Flaw, Model, Outcome, certify},
    number::{Fraction, ParseFractionError},
    simplex::{Method, Options, Rule},
};
