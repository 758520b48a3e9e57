//! The practice problem in hand. It is made from the lesson's recipe, and the user's own model is left alone.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::practice::{PracticeSummary, Problem, Recipe};
use pivotlab::saved::Practice;

use crate::app::{App, new_seed};
use crate::platform::storage::Store;

const SUMMARY_KEY: &str = "practice";

#[derive(Clone, Copy)]
pub struct PracticeSession {
    pub app: App,
    pub recipe: Memo<Recipe>,
    pub problem: Memo<Arc<Problem>>,
    pub summary: RwSignal<PracticeSummary>,
    /// Whether storage took the latest change to the summary.
    pub is_summary_kept: RwSignal<bool>,
}

impl PracticeSession {
    pub fn new(app: App) -> Self {
        let recipe = app.part(|lesson| lesson.practice.recipe);
        Self {
            app,
            recipe,
            problem: Memo::new(move |_| Arc::new(Problem::new(recipe.get()))),
            summary: RwSignal::new(Store::Browser.load(SUMMARY_KEY).unwrap_or_default()),
            is_summary_kept: RwSignal::new(true),
        }
    }

    pub fn begin(self, recipe: Recipe) {
        self.app.lesson.update(|lesson| lesson.practice = Practice::of(recipe));
        // On a phone it may have been asked for from the foot of the page.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// A problem of this kind, with a new seed.
    pub fn begin_fresh(self, kind: Recipe) {
        self.begin(Recipe { seed: new_seed(), ..kind });
    }

    /// Starts from what is stored, which another tab may have added to.
    pub fn change_summary(self, change: &dyn Fn(&mut PracticeSummary)) {
        let stored = Store::Browser.load(SUMMARY_KEY).filter(|_| self.is_summary_kept.get_untracked());
        let mut summary = stored.unwrap_or_else(|| self.summary.get_untracked());
        change(&mut summary);
        self.set_summary(summary);
    }

    /// It may be called after the tab has closed, from a notice.
    pub fn set_summary(self, summary: PracticeSummary) {
        self.is_summary_kept.try_set(Store::Browser.save(SUMMARY_KEY, &summary));
        self.summary.try_set(summary);
    }
}
