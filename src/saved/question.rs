//! The question that a problem opens on, as its `# Open:` line names it.

use super::analysis::AnalysisView;
use super::set_item::SetItem;
use super::{SavedLesson, Tab};
use crate::formats::Reading;
use crate::keyword::{Keyword, UnknownKeyword};
use crate::lessons::transportation::Pricing;

impl SavedLesson {
    /// A lesson on an item's model or, if it has one, on its change. It is not yet at the item's question.
    pub fn of_item(item: &SetItem) -> Self {
        if item.changed.trim().is_empty() { Self::of(&item.model) } else { Self::what_if(&item.model, &item.changed) }
    }

    /// Goes to a question such as `simplex big-m`, `table vogel` or `ask dual`.
    ///
    /// # Errors
    /// When a word of it is not known.
    pub fn open_question(&mut self, question: &str) -> Result<(), UnknownKeyword> {
        let (place, detail) = question.split_once(' ').unwrap_or((question, ""));
        if place == "ask" {
            self.ask(detail.parse()?);
            return Ok(());
        }
        self.view = place.parse()?;
        match (self.view, detail) {
            (_, "") => {}
            (Tab::Analysis, _) => self.analysis.topic = Some(detail.parse()?),
            (Tab::Graph, _) => self.graph.plan = Some(detail.parse()?),
            (Tab::Table, "stepping-stone") => self.transport.pricing = Pricing::SteppingStone,
            (Tab::Table, _) => self.transport.start = detail.parse()?,
            (Tab::Integer, "rounding") => self.integer.overlays.rounding = true,
            (Tab::Integer, _) => self.integer.method = detail.parse()?,
            _ => self.options.method = detail.parse()?,
        }
        Ok(())
    }

    /// The question that is in view, in the words that [`Self::open_question`] reads.
    pub fn question_in_view(&self, reading: &Reading) -> String {
        let with = |tab: Tab, detail: &str| format!("{tab} {detail}");
        match self.tab_in_view(reading) {
            Tab::Graph => self.graph.plan.map_or(Tab::Graph.to_string(), |goal| with(Tab::Graph, goal.keyword())),
            Tab::Analysis => match self.analysis.view(reading) {
                AnalysisView::Questions => format!("ask {}", self.analysis.question()),
                view => with(Tab::Analysis, view.keyword()),
            },
            Tab::Integer => with(Tab::Integer, self.integer.method.keyword()),
            Tab::Formulate => Tab::Formulate.to_string(),
            _ if reading.table.is_some() && self.transport.start == Default::default() => Tab::Table.to_string(),
            _ if reading.table.is_some() => with(Tab::Table, self.transport.start.keyword()),
            _ if self.options.method == Default::default() => Tab::Simplex.to_string(),
            _ => with(Tab::Simplex, self.options.method.keyword()),
        }
    }
}
