//! The choices made on the Integer tab.

use serde::{Deserialize, Serialize};

use super::LessonId;
use crate::figure::lattice::Overlays;
use crate::integer::IntegerMethod;
use crate::integer::tree::BranchOrder;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct IntegerChoices {
    pub method: IntegerMethod,
    pub order: BranchOrder,
    pub overlays: Overlays,
}

impl IntegerChoices {
    pub fn lesson(&self) -> LessonId {
        match self.method {
            IntegerMethod::BranchAndBound => LessonId::Branching,
            IntegerMethod::Cuts => LessonId::Cuts,
        }
    }
}
