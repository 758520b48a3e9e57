//! The choices made on the Integer tab.

use serde::{Deserialize, Serialize};

use super::{LessonId, SavedLesson, Tab};
use crate::figure::lattice::Overlays;
use crate::integer::IntegerMethod;
use crate::integer::tree::BranchOrder;
use crate::keyword::Keyword;
use crate::model::Model;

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

impl SavedLesson {
    /// A new model starts on the Integer tab if it has integer variables, and else on the Simplex tab.
    pub fn start_on_own_tab(&mut self, model: &Model) {
        if matches!(self.view, Tab::Simplex | Tab::Integer) {
            self.view = if model.has_integers() { Tab::Integer } else { Tab::Simplex };
        }
    }

    /// The tabs that this lesson has. The one in view stays while the model is edited.
    pub fn tabs(&self, model: &Model) -> Vec<Tab> {
        let is_offered = |tab: &Tab| match tab {
            Tab::Formulate => self.story_text().is_some(),
            Tab::Integer => model.has_integers(),
            _ => true,
        };
        Tab::ALL.iter().copied().filter(|tab| *tab == self.view || is_offered(tab)).collect()
    }
}
