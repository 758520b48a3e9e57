//! The standard form, built by the student one constraint at a time.

use serde::{Deserialize, Serialize};

use crate::keyword::keywords;
use crate::simplex::{ColumnKind, StandardForm};

keywords! {
    /// The variables that a constraint is given.
    pub enum Addition {
        Slack = "slack",
        Surplus = "surplus",
        SurplusAndArtificial = "surplus-artificial",
        Artificial = "artificial",
        /// An equality becomes two ≤ rows, each with its slack.
        TwoSlacks = "two-slacks",
        Nothing = "nothing",
    }
}

/// What is done to one constraint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Treatment {
    /// Whether it is first multiplied by −1.
    pub negated: bool,
    pub addition: Addition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormSlip {
    NotNegated,
    NeedlesslyNegated,
    Added { wanted: Addition, chosen: Addition },
}

impl Treatment {
    pub fn of(form: &StandardForm, constraint: usize) -> Self {
        let added = form.unknowns.iter().map(|unknown| unknown.kind);
        let addition = match added.filter(|kind| kind.constraint() == Some(constraint)).collect::<Vec<_>>()[..] {
            [] => Addition::Nothing,
            [ColumnKind::Slack(..)] => Addition::Slack,
            [ColumnKind::Slack(..), ..] => Addition::TwoSlacks,
            [ColumnKind::Surplus(_), ..] => Addition::SurplusAndArtificial,
            _ => Addition::Artificial,
        };
        let equation = form.equations.iter().find(|equation| equation.constraint == constraint);
        Self { negated: equation.is_some_and(|equation| equation.negated), addition }
    }

    pub fn check(self, form: &StandardForm, constraint: usize) -> Result<(), FormSlip> {
        let wanted = Self::of(form, constraint);
        match (wanted.negated, self.negated) {
            (true, false) => Err(FormSlip::NotNegated),
            (false, true) => Err(FormSlip::NeedlesslyNegated),
            _ if self == wanted => Ok(()),
            _ => Err(FormSlip::Added { wanted: wanted.addition, chosen: self.addition }),
        }
    }
}
