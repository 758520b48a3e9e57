//! What becomes of a student's moves when the model or the method changes.

use std::sync::Arc;

use crate::formats::{self, Format, table_problem};
use crate::lessons::Progress;
use crate::lessons::exam::original_model;
use crate::lessons::practice::{Assignment, Problem};
use crate::lessons::transportation::TransportChoices;
use crate::model::Model;
use crate::number::Fraction;
use crate::saved::{LessonId, SavedLesson, Tab, is_rewrite};
use crate::simplex::{Move, Options};

/// The moves that the latest change cleared.
#[derive(Default)]
pub struct ClearedMoves(Option<MovesOnModel>);

struct MovesOnModel {
    model: Arc<Model>,
    options: Options,
    pivots: Progress,
    /// Those of its table, if the model is a table's LP.
    table: Progress,
}

/// What a change did to the user's own pivots, or to their steps in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restart {
    /// There were none, or a what-if chain keeps them.
    NothingLost,
    /// They are gone, and should be offered back.
    Cleared,
    /// The change took back the one that had cleared them, and they are back.
    Restored,
}

impl ClearedMoves {
    /// Brings `lesson` into line with an edit that changed its model. `before` is the lesson and model that it had.
    pub fn follow_edit(
        &mut self,
        lesson: &mut SavedLesson,
        model: &Model,
        before: (&SavedLesson, &Arc<Model>),
    ) -> Restart {
        let is_new_model = is_rewrite(&before.0.text, &lesson.text);
        if is_new_model || (model.has_integers() && !before.1.has_integers()) {
            lesson.start_on_own_tab(model);
        }
        if is_new_model {
            lesson.story = None;
            // Cleared pivots come back only under the options that they were made with.
            if before.0.history.moves.is_empty() {
                lesson.options.basis.clear();
            }
        }
        lesson.follow_edit(before.0.clone());
        if before.0.is_asking_what_if() { Restart::NothingLost } else { self.restart(lesson, model, before) }
    }

    /// Starts the pivots again after a change under which they would mean something else.
    pub fn restart(&mut self, lesson: &mut SavedLesson, model: &Model, before: (&SavedLesson, &Arc<Model>)) -> Restart {
        let restored = self.0.take_if(|moves| *moves.model == *model && moves.options == lesson.options);
        let was_restored = restored.is_some();
        let (pivots, table) = restored.map(|moves| (moves.pivots, moves.table)).unwrap_or_default();
        lesson.history = pivots;
        if !table.moves.is_empty() {
            *lesson.progress_mut(LessonId::Table) = table;
        }
        lesson.progress.remove(&LessonId::Karmarkar);
        lesson.space.comparing = false;

        let (earlier, earlier_model) = before;
        let table = earlier.progress(LessonId::Table).into_owned();
        if earlier.history.all_moves::<Move>().is_empty() && table.moves.is_empty() {
            return if was_restored { Restart::Restored } else { Restart::NothingLost };
        }
        self.0 = Some(MovesOnModel {
            model: earlier_model.clone(),
            options: earlier.options.clone(),
            pivots: earlier.history.clone(),
            table,
        });
        Restart::Cleared
    }
}

impl SavedLesson {
    /// The same view of the model that this tableau came from, if that can be told.
    pub fn with_original_model(&self, tableau: &Model) -> Option<Self> {
        let (model, options) = original_model(tableau)?;
        let Self { style, level, view, present, .. } = *self;
        Some(Self { options, style, level, view, present, ..Self::of(&formats::write(&model, Format::Typed).text) })
    }

    /// A table's LP as a model of its own, on this tab.
    pub fn with_lp_as_model(&self, lp: &Model, view: Tab) -> Self {
        let Self { style, level, present, .. } = *self;
        Self { style, level, present, view, ..Self::of(&formats::write(lp, Format::Typed).text) }
    }

    /// The practice problem as the user's own model, on the tab that suits it.
    pub fn with_problem_as_model(self, problem: &Problem) -> Self {
        if let Assignment::Table(table, start) = &problem.assignment {
            let Self { style, level, practice, transport, .. } = self;
            let transport = TransportChoices { start: *start, ..transport };
            return Self {
                style,
                level,
                practice,
                transport,
                view: Tab::Table,
                ..Self::of(&table_problem::write(table))
            };
        }
        let view = match problem.assignment {
            Assignment::Graph => Tab::Graph,
            Assignment::Report(_) | Assignment::Repair(..) => Tab::Analysis,
            Assignment::Integer(_) => Tab::Integer,
            _ => Tab::Simplex,
        };
        let Self { style, level, practice, .. } = self;
        let format = if problem.model().given_basis().is_some() { Format::Tableau } else { Format::Typed };
        let text = formats::write(problem.model(), format).text;
        let mut lesson = Self { options: problem.options(), style, level, view, practice, ..Self::of(&text) };
        if let Assignment::Integer(method) = problem.assignment {
            lesson.integer.method = method;
        }
        if let Assignment::Exam(exam) = &problem.assignment {
            lesson.options = exam.options.clone();
            if exam.kind.hides_model() {
                lesson.text.clone_from(&exam.given);
            }
            lesson.ask(exam.kind);
            lesson.keep_model_back();
            lesson.ask_about_letters();
        }
        lesson
    }

    /// Starts from the basis of these variables; with none, from the method's own start.
    pub fn start_from_basis(&mut self, names: Vec<String>) {
        self.options.basis = names;
        // A what-if chain's moves were made from the old start.
        self.analysis.earlier.clear();
        self.analysis.repair = Progress::default();
    }

    /// Changes Karmarkar's θ, and so the number of iterations. A lesson that was at its end stays there.
    pub fn set_step_size(&mut self, step: Fraction, was_finished: bool) {
        self.options.step = Some(step);
        if was_finished {
            *self.progress_mut(LessonId::Karmarkar) = Progress::finished();
        }
    }
}
