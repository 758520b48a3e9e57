//! Check my work for the revised method: steps written as B⁻¹, x_B, the prices and the reduced costs.
//!
//! The text is made plain (`lines`), read as labelled statements (`statement`, `label`), and followed from basis to
//! basis (`follow`), where each statement is compared with the basis that it is about (`compare`).

mod compare;
mod follow;
mod label;
mod lines;
mod statement;

pub use compare::WrittenSigns;
pub use follow::review;
pub use label::Quantity;

use super::{ArithmeticSlip, CellId, Exercise};
use crate::simplex::{Move, State};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RevisedWork {
    /// The bases that the work went through. Only the last can hold a mistake.
    pub steps: Vec<CheckedStep>,
    pub signs: WrittenSigns,
    pub fault: Option<StepFault>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckedStep {
    pub state: State,
    /// What was written about this basis and found right.
    pub quantities: Vec<Quantity>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StepFault {
    Entry(Box<WrongEntry>),
    /// The statement on this line has too many numbers, or too few.
    Count {
        line: usize,
        quantity: Quantity,
        written: usize,
        expected: usize,
    },
    /// The basis on this line is not the last step's, and no pivot leads there.
    Basis {
        line: usize,
    },
    /// The method does not allow this choice in this state.
    Choice {
        line: usize,
        state: Box<State>,
        attempt: Move,
    },
    /// This line lets a variable leave that is not basic.
    NotBasic {
        line: usize,
    },
    /// The last step comes from a pivot in this state that the method does not allow.
    Pivot(Box<State>),
    /// All is right so far, but the work goes on beyond what is followed.
    TooLong,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrongEntry {
    pub line: usize,
    pub text: String,
    pub exercise: Exercise,
    pub cell_id: CellId,
    /// Whether the work gives this cell the opposite of the engine's sign.
    pub is_negated: bool,
    pub slip: ArithmeticSlip,
}
