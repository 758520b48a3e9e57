//! Which lesson each tab shows, with what settings and from what progress.

use std::borrow::Cow;

use crate::formats::Reading;
use crate::geometry::Plane;
use crate::lessons::practice::Topic;
use crate::lessons::{Level, Progress, Settings, StepMove};
use crate::saved::analysis::AnalysisView;
use crate::saved::{LessonId, Practice, SavedLesson, Tab};
use crate::simplex::Method;

/// `None` where an instrument is in view, such as Explore or the sensitivity handles.
pub fn lesson_in_view(saved: &SavedLesson, reading: &Reading) -> Option<LessonId> {
    match saved.tab_in_view(reading) {
        _ if saved.is_tab_locked() => Some(LessonId::Formulate),
        Tab::Learn => None,
        Tab::Graph if saved.graph.plan.is_some() => Some(LessonId::Plan),
        Tab::Graph if Plane::of(&reading.model).is_some() => (!saved.graph.exploring).then_some(LessonId::Graphical),
        Tab::Simplex | Tab::Graph => Some(own_lesson(saved)),
        Tab::Formulate => Some(LessonId::Formulate),
        Tab::Table | Tab::AsLp => Some(LessonId::Table),
        Tab::Integer => Some(saved.integer.lesson()),
        Tab::Practice => Some(practice_lesson(&saved.practice)),
        Tab::Analysis => match saved.analysis.view(reading) {
            AnalysisView::Sensitivity => None,
            AnalysisView::WhatIf => Some(LessonId::Repair),
            AnalysisView::Dual => Some(LessonId::Dual),
            AnalysisView::Parametric => Some(LessonId::Parametric),
            AnalysisView::Questions => Some(LessonId::of_exam(saved.analysis.question())),
        },
    }
}

/// The lesson in which the chosen method solves the user's own model.
pub fn own_lesson(saved: &SavedLesson) -> LessonId {
    if saved.options.method == Method::Karmarkar { LessonId::Karmarkar } else { LessonId::Simplex }
}

pub fn practice_lesson(practice: &Practice) -> LessonId {
    /// A repair's one question takes two moves: its answer, and "Repair it".
    const MOVES_BEFORE_REPAIR: usize = 2;
    match practice.recipe.topic {
        Topic::Primal | Topic::BigM | Topic::TwoPhase | Topic::Dual | Topic::Revised | Topic::FromTableau => {
            LessonId::PracticePivots
        }
        Topic::PostOptimal if practice.answers.cursor >= MOVES_BEFORE_REPAIR => LessonId::PracticePivots,
        _ => LessonId::PracticeAnswers,
    }
}

impl SavedLesson {
    pub fn settings(&self, id: LessonId) -> Settings {
        let picture_first = self.view == Tab::Graph && matches!(id, LessonId::Simplex | LessonId::Karmarkar);
        // A presenter shows nothing before its reveal, and a picture has no blanks to fill in.
        let level = if self.present || picture_first { Level::Choose } else { self.level };
        let limits = if self.present { self.limits.with_all_help() } else { self.limits };
        let row_operations = self.present && self.row_operations;
        Settings { style: self.style, level, picture_first, presenting: self.present, row_operations, limits }
    }

    /// Makes a dual that nobody has stepped through open at its first line, and not whole.
    pub fn keep_dual_back(&mut self) {
        let progress = self.progress_mut(LessonId::Dual);
        if progress.moves.is_empty() {
            *progress = Progress { cursor: 0, ..Progress::of_moves(&[StepMove::Continue]) };
        }
    }

    /// The lesson as others should get it: at the same step, not as a presentation, and with no wrong attempts.
    pub fn for_sharing(self) -> Self {
        let mut shared = self.without_attempts();
        if shared.present && shared.analysis.topic == Some(AnalysisView::Dual) {
            shared.keep_dual_back();
        }
        Self { present: false, ..shared }
    }

    /// The progress that a session resumes. A dual that nobody has stepped through is whole, except to a presenter.
    pub fn progress_to_resume(&self, id: LessonId) -> Cow<'_, Progress> {
        let stored = self.progress(id);
        if id == LessonId::Dual && !self.present && *stored == Progress::default() {
            return Cow::Owned(Progress::finished());
        }
        stored
    }
}
