//! A lesson that begins as a word problem, with its model kept back.

use super::{LessonId, SavedLesson, Tab};
use crate::formats::{self, story};

impl SavedLesson {
    /// The text that the Formulate tab works from. A story in the editor comes first, so that its writer can try it.
    pub fn story_text(&self) -> Option<&str> {
        let text = self.last_good.as_ref().unwrap_or(&self.text);
        if story::has_field(text, "Story") { Some(text) } else { self.story.as_deref() }
    }

    /// Takes the story out of the text, and hides the model that is left. A faulty text stays in view to be mended.
    pub fn keep_model_back(&mut self) {
        if !story::has_field(&self.text, "Story") {
            return;
        }
        if formats::read(&self.text).is_err() {
            self.view = Tab::Simplex;
            return;
        }
        let model = story::model_text(&self.text);
        self.story = Some(std::mem::replace(&mut self.text, model));
        self.last_good = None;
        self.hides_model = true;
        self.view = Tab::Formulate;
    }

    /// Whether the tab in view would show a model that is kept back.
    pub fn is_tab_locked(&self) -> bool {
        self.hides_model && self.view.is_about_model() && self.view != Tab::Formulate
    }

    /// Clears the lessons on the model. A story that is stored apart and a tableau with letters do not depend on it.
    pub(super) fn clear_progress(&mut self) {
        let has_story = self.story.is_some();
        self.progress.retain(|&id, _| id == LessonId::Letters || (has_story && id == LessonId::Formulate));
    }
}
