//! The stored state of the Analysis tab.

use serde::{Deserialize, Serialize};

use super::{Practice, SavedLesson, Tab};
use crate::analysis::{Budget, Coefficient, Continuation, start_with_fallback};
use crate::formats::{self, Reading};
use crate::keyword::keywords;
use crate::lessons::exam::ExamKind;
use crate::lessons::{Level, Progress};
use crate::model::Model;
use crate::number::Fraction;
use crate::simplex::{Column, Move, Options, Refusal, Row, State};

/// The most changes that a what-if chain keeps. Beyond it, the oldest are forgotten.
pub const MAX_CHANGES: usize = 30;

keywords! {
    /// The views of the Analysis tab.
    pub enum AnalysisView {
        Sensitivity = "sensitivity",
        WhatIf = "what-if",
        Dual = "dual",
        Parametric = "parametric",
        Questions = "questions",
    }
}

/// Stored with the lesson: add fields with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Analysis {
    /// Until one is chosen, it is Parametric for a model with a parameter and Sensitivity for any other.
    pub topic: Option<AnalysisView>,
    /// The exam question under Questions, once one has been chosen.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<ExamKind>,
    /// The tableau with letters that was taken from the editor.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub lettered_tableau: String,
    /// Whether ranges are shown as allowable increase and decrease.
    pub allowances: bool,
    /// The coefficient whose sensitivity is explained.
    pub figure: Option<Coefficient>,
    /// The coefficients whose sliders have been moved, and their new values.
    pub moved: Vec<(Coefficient, Fraction)>,
    /// The models that were changed, one after another, into the lesson's own.
    pub earlier: Vec<EarlierModel>,
    /// The moves that repair the latest change.
    pub repair: Progress,
    /// The ties that a parametric run breaks as chosen. Only the first release wrote them; they are now moves.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pivots: Vec<(Row, Column)>,
}

/// A model of a what-if chain, with the moves made on it: the lesson's own for the first, a repair for the others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct EarlierModel {
    pub text: String,
    pub history: Progress,
}

impl Analysis {
    pub fn view(&self, reading: &Reading) -> AnalysisView {
        let usual = if reading.parametric.is_some() { AnalysisView::Parametric } else { AnalysisView::Sensitivity };
        self.topic.unwrap_or(usual)
    }

    pub fn question(&self) -> ExamKind {
        self.question.filter(|&kind| kind != ExamKind::Formulate).unwrap_or(ExamKind::Dual)
    }

    /// The coefficients of `model` that have been moved away from its own values, in its order.
    pub fn moved_in(&self, model: &Model) -> Vec<(Coefficient, Fraction)> {
        let stored = Coefficient::all(model)
            .filter_map(|coefficient| self.moved.iter().find(|(known, _)| *known == coefficient));
        stored.filter(|(coefficient, value)| coefficient.value(model) != value).cloned().collect()
    }

    /// The final tableau of the chain's last model, if there is a chain. Repairs that were left unfinished on the way
    /// are finished by the rule. A text that cannot be read is skipped.
    ///
    /// # Errors
    /// When that is too much work to do at once.
    pub fn end_of_chain(earlier: &[EarlierModel], options: &Options) -> Result<Option<State>, Refusal> {
        let (mut before, mut budget) = (None, Budget::click());
        for EarlierModel { text, history } in &earlier[earlier.len().saturating_sub(MAX_CHANGES)..] {
            let Ok(reading) = formats::read(text) else { continue };
            let start = match &before {
                Some(last) => Continuation::within(&mut budget, last, &reading.model, options)?.start,
                None => start_with_fallback(&reading.model, options)?,
            };
            before = Some(budget.finish(start, &history.moves_in_force())?.last().clone());
        }
        Ok(before)
    }
}

impl SavedLesson {
    /// A lesson that opens on the change from one model to another, with its repair waiting.
    pub fn what_if(before: &str, after: &str) -> Self {
        let mut lesson = Self { text: before.to_owned(), view: Tab::Analysis, ..Self::default() };
        lesson.analysis.topic = Some(AnalysisView::WhatIf);
        lesson.begin_change();
        Self { text: after.to_owned(), ..lesson }
    }

    /// Goes to a tab. By hand, analysis begins with working the report out rather than reading it.
    /// With a table open, practice begins with tables of its kind.
    pub fn show(&mut self, view: Tab, reading: &Reading) {
        self.view = view;
        let is_first_visit = view == Tab::Analysis && self.analysis == Analysis::default();
        if is_first_visit && self.level == Level::Hand && reading.parametric.is_none() {
            self.ask(ExamKind::Ranges);
        }
        if view == Tab::Practice
            && self.practice == Practice::default()
            && let Some(table) = &reading.table
        {
            self.practice.recipe.topic = table.kind.into();
        }
    }

    /// Brings an exam question into view.
    pub fn ask(&mut self, kind: ExamKind) {
        if kind == ExamKind::Formulate {
            self.view = Tab::Formulate;
            return;
        }
        self.view = Tab::Analysis;
        self.analysis.topic = Some(AnalysisView::Questions);
        self.analysis.question = Some(kind);
    }

    /// Whether the question in view is not about the model, or would be answered by it.
    pub fn question_hides_model(&self) -> bool {
        let is_asking = self.view == Tab::Analysis && self.analysis.topic == Some(AnalysisView::Questions);
        is_asking && self.analysis.question().hides_model()
    }

    /// Whether an edit to the model counts as a what-if change.
    pub fn is_asking_what_if(&self) -> bool {
        self.view == Tab::Analysis && self.analysis.topic == Some(AnalysisView::WhatIf)
    }

    /// Adds the present model to the what-if chain, so that the next edit is a change of its own.
    pub fn begin_change(&mut self) {
        let history = std::mem::take(self.latest_moves());
        let analysis = &mut self.analysis;
        analysis
            .earlier
            .push(EarlierModel { text: self.last_good.clone().unwrap_or_else(|| self.text.clone()), history });
        if analysis.earlier.len() > MAX_CHANGES {
            analysis.earlier.remove(0);
            analysis.earlier[0].history = Progress::default();
        }
    }

    /// Goes back to the model before the latest change, and to its moves.
    pub fn undo_change(&mut self) {
        let Some(EarlierModel { text, history }) = self.analysis.earlier.pop() else { return };
        self.text = text;
        self.last_good = None;
        self.format = None;
        self.history = Progress::default();
        self.analysis.repair = Progress::default();
        *self.latest_moves() = history;
        self.forget_positions();
    }

    /// Brings the analysis up to date after an edit that changed the model of `before`. Under "What if", keystrokes
    /// add up to one change until its repair has begun; anywhere else, an edit ends the chain.
    pub fn follow_edit(&mut self, mut before: Self) {
        if !self.is_asking_what_if() {
            before.analysis.earlier.clear();
        } else if before.analysis.earlier.is_empty() || !before.analysis.repair.moves_in_force::<Move>().is_empty() {
            before.begin_change();
        }
        self.history = Progress::default();
        self.analysis = Analysis { repair: Progress::default(), ..before.analysis };
        self.forget_positions();
    }

    /// The moves on the present model: the lesson's own, or its repair once it has been changed.
    fn latest_moves(&mut self) -> &mut Progress {
        if self.analysis.earlier.is_empty() { &mut self.history } else { &mut self.analysis.repair }
    }

    fn forget_positions(&mut self) {
        self.analysis.moved.clear();
        self.analysis.pivots.clear();
        self.clear_progress();
        self.space.comparing = false;
        self.graph.plan = None;
    }
}
