//! Text to model and back. A text is read right or refused with the cause; no text makes a reader panic.

mod diagnostic;
pub mod typed;

use std::fmt;

pub use diagnostic::{Diagnostic, Fix, Span};

use crate::keyword::keywords;
use crate::model::{Model, Parametric};

pub const MAX_TEXT_BYTES: usize = 2_000_000;

keywords! {
    /// The ways a model can be written down.
    pub enum Format {
        Typed = "text",
        Table = "table",
        Cplex = "lp",
        LpSolve = "lpsolve",
        Lindo = "lindo",
        Mps = "mps",
    }
}

/// A text as it was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The model that the text describes.
    pub model: Model,
    /// The assumptions made on the way.
    pub notes: Vec<Diagnostic>,
    #[doc(hidden)]
    pub format: Format,
    /// Present when the text declares a parameter; `model` then has it at [`Parametric::start`].
    #[doc(hidden)]
    pub parametric: Option<Parametric>,
}

/// Why a text is not a model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadError {
    /// At least one, in the order of the text.
    pub faults: Vec<Diagnostic>,
}

impl From<Diagnostic> for ReadError {
    fn from(fault: Diagnostic) -> Self {
        Self { faults: vec![fault] }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.faults.first().map_or(Ok(()), |fault| fault.fmt(f))
    }
}

impl std::error::Error for ReadError {}

/// Reads a model, typed or in a file format, which is recognised from the content.
///
/// # Errors
/// When the text is not a linear program or is open to more than one reading.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    typed::read(text)
}
