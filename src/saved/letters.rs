//! A text that is a tableau with letters. It is no model, so it moves from the editor to the question about it.

use super::{LessonId, SavedLesson};
use crate::formats::{self, DiagnosticKind};
use crate::lessons::Progress;
use crate::lessons::exam::{ExamKind, ExamMove, Response};

impl SavedLesson {
    /// Opens the question on the text, and gives the editor its last model back. Any other text is left alone.
    pub fn ask_about_letters(&mut self) {
        let Err(error) = formats::read(&self.text) else { return };
        if !error.faults.iter().any(|fault| fault.kind == DiagnosticKind::LetteredTableau) {
            return;
        }
        let model = self.last_good.take().unwrap_or_else(|| Self::opening().text);
        let tableau = std::mem::replace(&mut self.text, model);
        self.format = None;
        *self.progress_mut(LessonId::Letters) = Progress::of_moves(&[ExamMove::Respond(Response::of([&tableau]))]);
        self.analysis.lettered_tableau = tableau;
        self.ask(ExamKind::Letters);
    }
}
