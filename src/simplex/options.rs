//! The inputs of a run: the method, the pivot rule and the moves.

use serde::{Deserialize, Serialize};

use crate::keyword::keywords;
use crate::model::Ending;
use crate::number::Fraction;

keywords! {
    /// A way to solve a linear program.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum Method {
        /// Primal when the start is feasible, else two-phase.
        #[default]
        Auto = "auto",
        /// The primal simplex method; it needs a feasible start.
        Primal = "primal",
        /// Artificial variables, each penalised by M.
        BigM = "big-m",
        /// Artificial variables, driven to zero in a phase of their own.
        TwoPhase = "two-phase",
        /// The dual simplex method; it needs an optimal start.
        Dual = "dual",
        /// Dual-style pivots to a feasible basis, then primal pivots.
        Generalized = "generalized",
        /// The primal or two-phase pivots, worked from B⁻¹.
        Revised = "revised",
        /// The dual pivots, worked from B⁻¹; it needs an optimal start.
        RevisedDual = "revised-dual",
        /// Any nonzero pivot is allowed; automatic pivots follow the generalized method.
        Free = "free",
        /// Karmarkar's projective method, through the interior.
        Karmarkar = "karmarkar",
    }
}

#[doc(hidden)]
impl Method {
    pub fn is_dual(self) -> bool {
        matches!(self, Self::Dual | Self::RevisedDual)
    }

    pub fn is_revised(self) -> bool {
        matches!(self, Self::Revised | Self::RevisedDual)
    }
}

keywords! {
    /// How to choose among several valid pivots.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum Rule {
        /// The best rate of improvement; ties go leftmost and topmost.
        #[default]
        Dantzig = "dantzig",
        /// The lowest-numbered variable. It never cycles.
        Bland = "bland",
        /// The best improvement over the whole pivot.
        Greatest = "greatest",
    }
}

/// How to solve. Start from `Options::default()` and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// The pivot rule.
    pub rule: Rule,
    /// A positive number to stand for M in the Big-M method, instead of the symbol.
    #[doc(hidden)]
    pub big_m: Option<Fraction>,
    /// Karmarkar's step θ, between 0 and 1. Otherwise it is 1/4 for a model in his form, and 3/4 for others.
    pub step: Option<Fraction>,
    /// The variables that are basic at the start. They are passed over if they are no basis of the model.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub basis: Vec<String>,
}

/// A constraint row of the tableau. It keeps its position for the whole run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Row(pub usize);

/// A variable of the standard form. It keeps its position for the whole run, even when it is hidden.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Column(pub usize);

/// One thing that a student, or the rule, does. Lessons store these: never change one's meaning.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Move {
    /// Chooses the entering variable; this pivots if the leaving one is chosen already.
    Enter(Column),
    /// Chooses the leaving variable; this pivots if the entering one is chosen already.
    Leave(Row),
    /// Pivots on any nonzero entry: a free pivot, or a wrong one tried anyway.
    Pivot(Row, Column),
    /// Takes a step that needs no choice, such as substituting into the objective row.
    Continue,
    /// Ends phase I with its zero artificials kept in the basis.
    KeepArtificials,
    Declare(Ending),
    /// Goes straight to the basis that holds these columns (free pivoting only).
    Open(Vec<Column>),
}
