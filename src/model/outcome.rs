//! What solving a model can establish.

use serde::{Deserialize, Serialize};

use crate::number::Fraction;

/// The answer to a model, with the numbers that prove it.
///
/// Points and rays list the user's variables in order, and multipliers the user's constraints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// There is a best point.
    Optimal {
        /// A point with the best objective value.
        point: Vec<Fraction>,
        /// The change in the best value for one more unit of each right side.
        duals: Vec<Fraction>,
    },
    /// No point meets every constraint.
    Infeasible {
        /// Multipliers (≥ 0 on ≤ rows, ≤ 0 on ≥ rows) that add the constraints up to a contradiction.
        farkas: Vec<Fraction>,
    },
    /// The objective improves without limit.
    Unbounded {
        /// A feasible point.
        point: Vec<Fraction>,
        /// An improving direction that never leaves the region.
        ray: Vec<Fraction>,
    },
}

/// An outcome without its proof: what a student declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Ending {
    Optimal,
    Unbounded,
    Infeasible,
}

#[doc(hidden)]
impl Outcome {
    pub fn ending(&self) -> Ending {
        match self {
            Self::Optimal { .. } => Ending::Optimal,
            Self::Infeasible { .. } => Ending::Infeasible,
            Self::Unbounded { .. } => Ending::Unbounded,
        }
    }

    pub fn point(&self) -> Option<&[Fraction]> {
        match self {
            Self::Optimal { point, .. } | Self::Unbounded { point, .. } => Some(point),
            Self::Infeasible { .. } => None,
        }
    }
}

/// A closed interval; `None` is no limit on that side.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Range {
    pub low: Option<Fraction>,
    pub high: Option<Fraction>,
}

impl Range {
    pub fn contains(&self, value: &Fraction) -> bool {
        self.low.as_ref().is_none_or(|low| low <= value) && self.high.as_ref().is_none_or(|high| value <= high)
    }

    pub(crate) fn ends_at(&self, value: &Fraction) -> bool {
        self.low.as_ref() == Some(value) || self.high.as_ref() == Some(value)
    }
}

/// How far the data of an optimum can move, one coefficient at a time.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sensitivity {
    /// For each constraint, the right sides at which the dual prices hold.
    pub rhs_ranges: Vec<Range>,
    /// For each variable, the costs at which the point stays optimal.
    pub cost_ranges: Vec<Range>,
}
