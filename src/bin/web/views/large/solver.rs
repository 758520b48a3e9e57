//! Keeps a worker on the current model for as long as a view wants its report.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::instruments::large_report::Report;

use super::job::{Job, Stage};
use super::worker::{News, Task};
use crate::app::App;
use crate::app::reader::Source;

/// A report, with the model that it is of.
pub type Answer = Arc<(Arc<Model>, Report)>;

/// It outlives the tabs, so that changing tab neither stops the work nor repeats it.
#[derive(Clone, Copy)]
pub struct Solver {
    app: App,
    pub stage: RwSignal<Stage>,
    pub answer: RwSignal<Option<Answer>>,
    /// The model that the stage and the answer are about.
    model: StoredValue<Option<Arc<Model>>>,
    job: StoredValue<Option<Job>, LocalStorage>,
}

impl Solver {
    pub fn provide(app: App) {
        let solver = Self {
            app,
            stage: RwSignal::new(Stage::Done),
            answer: RwSignal::new(None),
            model: StoredValue::new(None),
            job: StoredValue::new_local(None),
        };
        provide_context(solver);
        Effect::new(move |_: Option<()>| {
            if !solver.is_current() {
                solver.job.set_value(None);
                solver.model.set_value(None);
            }
        });
    }

    pub fn is_current(self) -> bool {
        let model = self.app.model.get();
        self.model.read_value().as_ref().is_some_and(|own| Arc::ptr_eq(own, &model))
    }

    pub fn start(self) {
        let model = self.app.model.get_untracked();
        self.model.set_value(Some(model.clone()));
        self.answer.set(None);
        self.stage.set(Stage::Working("Solving…".to_owned(), None));
        let hear = move |news| match news {
            News::Progress(sentence, share) => self.stage.set(Stage::Working(sentence, share)),
            News::Report(report, is_complete) => {
                self.answer.set(Some(Arc::new((model.clone(), report))));
                if is_complete {
                    self.stop(Stage::Done);
                }
            }
            News::Read(_) | News::Failure => self.stop(Stage::Failed),
        };
        let text = self.app.lesson.get_untracked().readable().text;
        let source = Source(text, Some(self.app.reading.read_untracked().format));
        self.job.set_value(Some(Job::start(Task::Solve, &source, hear)));
    }

    pub fn stop(self, stage: Stage) {
        self.job.set_value(None);
        self.stage.set(stage);
    }
}
