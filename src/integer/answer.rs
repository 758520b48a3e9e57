//! What solving an integer program can establish, and the terms that its methods share.

use serde::{Deserialize, Serialize};

use crate::keyword::keywords;
use crate::model::{Constraint, Model, Relation};
use crate::number::Fraction;

keywords! {
    #[derive(Default)]
    pub enum IntegerMethod {
        #[default]
        BranchAndBound = "branch-and-bound",
        Cuts = "cuts",
    }
}

keywords! {
    #[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
    pub enum IntegerStatus {
        Optimal = "optimal",
        Infeasible = "infeasible",
        Unbounded = "unbounded",
        /// The limit of work was reached first.
        Unfinished = "unfinished",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct IntegerAnswer {
    pub status: IntegerStatus,
    /// The best integer point that was found.
    pub best: Option<IntegerPoint>,
    /// No integer point has a better objective. `None` if there is no such number, or no point at all.
    pub bound: Option<Fraction>,
}

/// A feasible point at which every integer variable is whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct IntegerPoint {
    pub values: Vec<Fraction>,
    pub objective: Fraction,
}

/// The bound that a node adds to its parent's problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub variable: usize,
    /// Never `Equal`.
    pub relation: Relation,
    pub value: Fraction,
}

impl IntegerPoint {
    pub fn at(model: &Model, values: Vec<Fraction>) -> Self {
        Self { objective: model.objective_at(&values), values }
    }
}

impl Branch {
    /// The two branches that leave out a fractional value and no whole one: ≤, then ≥.
    pub fn around(variable: usize, value: &Fraction) -> [Self; 2] {
        [
            Self { variable, relation: Relation::AtMost, value: value.floor() },
            Self { variable, relation: Relation::AtLeast, value: value.ceil() },
        ]
    }

    pub fn constraint(&self) -> Constraint {
        Constraint::new(None, [(self.variable, Fraction::ONE)], self.relation, self.value.clone())
    }
}
