//! Which tabs a problem has, and which of them is in view.

use super::{SavedLesson, Tab};
use crate::formats::Reading;
use crate::keyword::Keyword;
use crate::model::Model;

impl Tab {
    /// Whether it shows the user's own model, or works on it.
    pub fn is_about_model(self) -> bool {
        !matches!(self, Self::Practice | Self::Learn)
    }

    /// Whether it is there for this kind of problem: a table, or a linear program.
    fn suits(self, reading: &Reading) -> bool {
        match self {
            Self::Table | Self::AsLp => reading.table.is_some(),
            Self::Integer | Self::Simplex | Self::Graph | Self::Analysis => reading.table.is_none(),
            Self::Formulate | Self::Practice | Self::Learn => true,
        }
    }
}

impl SavedLesson {
    /// A new model starts on the Integer tab if it has integer variables, and else on the Simplex tab.
    pub fn start_on_own_tab(&mut self, model: &Model) {
        if matches!(self.view, Tab::Simplex | Tab::Integer | Tab::Table) {
            self.view = own_tab(model);
        }
    }

    /// The tab that was chosen or, if the problem has no such tab, the problem's own.
    pub fn tab_in_view(&self, reading: &Reading) -> Tab {
        match &reading.table {
            _ if self.view.suits(reading) => self.view,
            Some(_) => Tab::Table,
            None => own_tab(&reading.model),
        }
    }

    /// The tabs that this lesson has. The one in view stays while the model is edited.
    pub fn tabs(&self, reading: &Reading) -> Vec<Tab> {
        let is_offered = |tab: &Tab| match tab {
            Tab::Formulate => self.story_text().is_some(),
            Tab::Integer => reading.model.has_integers(),
            _ => tab.suits(reading),
        };
        Tab::ALL.iter().copied().filter(|tab| *tab == self.tab_in_view(reading) || is_offered(tab)).collect()
    }
}

fn own_tab(model: &Model) -> Tab {
    if model.has_integers() { Tab::Integer } else { Tab::Simplex }
}
