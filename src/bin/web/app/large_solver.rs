//! Has a worker solve the current model, and keeps its report.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::instruments::large_report::Report;

use super::App;
use super::job::{self, JobKind, JobMessage, JobStatus};
use super::reader::ModelSource;
use crate::platform::worker::Worker;

pub struct ModelReport {
    pub model: Arc<Model>,
    pub report: Report,
}

/// It is in the context and outlives the tabs, so that changing tab neither stops the work nor repeats it.
#[derive(Clone, Copy)]
pub struct LargeSolver {
    app: App,
    pub status: RwSignal<JobStatus>,
    pub result: RwSignal<Option<Arc<ModelReport>>>,
    /// The model that the status and the result are about.
    model: StoredValue<Option<Arc<Model>>>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
}

impl LargeSolver {
    pub fn provide(app: App) {
        let solver = Self {
            app,
            status: RwSignal::new(JobStatus::Done),
            result: RwSignal::new(None),
            model: StoredValue::new(None),
            worker: StoredValue::new_local(None),
        };
        provide_context(solver);
        Effect::new(move || {
            if !solver.is_on_current_model() {
                solver.worker.set_value(None);
                solver.model.set_value(None);
            }
        });
    }

    pub fn is_on_current_model(self) -> bool {
        let model = self.app.model.get();
        self.model.read_value().as_ref().is_some_and(|own| Arc::ptr_eq(own, &model))
    }

    pub fn start(self) {
        let model = self.app.model.get_untracked();
        self.model.set_value(Some(model.clone()));
        self.result.set(None);
        self.status.set(JobStatus::started("Solving…"));
        let on_message = move |message| match message {
            JobMessage::Progress(progress) => self.status.set(JobStatus::Running(progress)),
            JobMessage::Report { report, is_complete } => {
                self.result.set(Some(Arc::new(ModelReport { model: model.clone(), report })));
                if is_complete {
                    self.stop(JobStatus::Done);
                }
            }
            JobMessage::Read(_) | JobMessage::Failure => self.stop(JobStatus::Failed),
        };
        let text = self.app.lesson.get_untracked().readable().text;
        let source = ModelSource { text, format: Some(self.app.reading.read_untracked().format) };
        self.worker.set_value(Some(job::start(JobKind::Solve, &source, on_message)));
    }

    pub fn stop(self, status: JobStatus) {
        self.worker.set_value(None);
        self.status.set(status);
    }
}
