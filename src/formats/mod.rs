//! Text to model and back. A text is read right or refused with the cause; no text makes a reader panic.

mod algebraic;
mod bytes;
mod code;
mod diagnostic;
mod doubt;
mod draft;
mod mps;
mod recognise;
pub mod story;
mod suggest;
mod table;
pub mod table_problem;
pub mod tableau;
pub mod typed;
pub mod workbook;
pub mod write;

use std::fmt;
use std::sync::Arc;

pub use bytes::{Decoded, MAX_FILE_BYTES, decode, is_workbook};
pub use diagnostic::{Diagnostic, DiagnosticKind, Fix, FixRole, Span};
pub(crate) use diagnostic::{excerpt, shortened};
pub use doubt::confirmed;
pub(crate) use draft::span_of;
pub use suggest::{MAX_SEARCHED_BYTES, Suggestion, suggest};
pub(crate) use table::cells::in_quotes;
pub use write::{WrittenModel, write};

use crate::keyword::keywords;
use crate::model::table::TableProblem;
use crate::model::{Model, Parametric};

pub const MAX_TEXT_BYTES: usize = 2_000_000;

/// The result of a step of reading that stops at its first fault.
type ParseResult<T> = Result<T, Diagnostic>;

keywords! {
    /// The ways a model can be written down.
    #[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum Format {
        Typed = "text",
        Table = "table",
        Cplex = "lp",
        LpSolve = "lpsolve",
        Lindo = "lindo",
        Mps = "mps",
        MathProg = "mathprog",
        Lingo = "lingo",
        Arrays = "arrays",
        Tableau = "tableau",
        TableProblem = "table-problem",
    }
}

impl Format {
    /// The others are only read.
    pub const WRITABLE: [Self; 6] = [Self::Typed, Self::Table, Self::Cplex, Self::LpSolve, Self::Lindo, Self::Mps];

    /// As it ends the sentence "Read as …".
    pub fn description(self) -> &'static str {
        match self {
            Self::Typed => "a typed model",
            Self::Table => "a table of coefficients",
            Self::Cplex => "a CPLEX LP file",
            Self::LpSolve => "an lp_solve file",
            Self::Lindo => "a LINDO file",
            Self::Mps => "an MPS file",
            Self::MathProg => "a MathProg or AMPL model",
            Self::Lingo => "a LINGO model",
            Self::Arrays => "arrays of coefficients",
            Self::Tableau => "a tableau",
            Self::TableProblem => "a transportation, assignment or game table",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Typed | Self::MathProg | Self::Lingo | Self::Arrays | Self::Tableau | Self::TableProblem => "txt",
            Self::Table => "csv",
            Self::Cplex | Self::LpSolve => "lp",
            Self::Lindo => "ltx",
            Self::Mps => "mps",
        }
    }
}

/// A text as it was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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
    /// The words and numbers of the text that are not in the model, other than comments. In order.
    #[doc(hidden)]
    pub skipped: Vec<Span>,
    /// Present when the text is a transportation, assignment or game table; `model` is then its LP.
    #[doc(hidden)]
    pub table: Option<Arc<TableProblem>>,
}

/// Why a text is not a model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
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
    check_size(text.len())?;
    recognise::read(text)
}

/// Reads a model in the given format, whatever the text looks like.
///
/// # Errors
/// When the text is not a linear program in that format.
pub fn read_as(text: &str, format: Format) -> Result<Reading, ReadError> {
    check_size(text.len())?;
    let draft = match format {
        Format::Typed => return typed::read(text),
        Format::Tableau => return Ok(tableau::read(text)?),
        Format::TableProblem => return Ok(table_problem::read(text)?),
        Format::Table => table::read(text),
        Format::Cplex => algebraic::cplex::read(text),
        Format::LpSolve => algebraic::lp_solve::read(text),
        Format::Lindo => algebraic::lindo::read(text),
        Format::Mps => mps::read(text),
        Format::MathProg => code::mathprog::read(text),
        Format::Lingo => code::lingo::read(text),
        Format::Arrays => code::arrays::read(text),
    };
    doubt::check(text, draft?.finish()?)
}

fn check_size(bytes: usize) -> Result<(), Diagnostic> {
    if bytes <= MAX_TEXT_BYTES {
        return Ok(());
    }
    let megabytes = MAX_TEXT_BYTES / 1_000_000;
    let message = format!("This text is larger than {megabytes} MB, which is the most that Pivotlab reads.");
    Err(Diagnostic::new(DiagnosticKind::TooLarge, None, message))
}
