//! Has a worker solve the current model, and keeps its report.

use std::cell::Cell;
use std::sync::Arc;

use js_sys::Date;
use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::direct::{DirectSolution, SolverProgress};
use pivotlab::instruments::large_report::{self, Report};
use serde::{Deserialize, Serialize};

use super::App;
use super::job::{self, JobProgress, JobStatus, MILLISECONDS_BETWEEN_PROGRESS};
use super::modules::Module;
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

/// From the worker to the page.
#[derive(Serialize, Deserialize)]
enum SolverMessage {
    Progress { sentence: String, share: Option<f64> },
    Report { report: Report, is_complete: bool },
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
        let Ok(request) = borsh::to_vec(&*model) else { return self.stop(JobStatus::Failed) };
        self.status.set(JobStatus::started("Solving…"));
        let on_message = move |bytes: Option<Vec<u8>>| match job::decode_json(bytes) {
            Some(SolverMessage::Progress { sentence, share }) => {
                self.status.set(JobStatus::Running(JobProgress { sentence, share }));
            }
            Some(SolverMessage::Report { report, is_complete }) => {
                self.result.set(Some(Arc::new(ModelReport { model: model.clone(), report })));
                if is_complete {
                    self.stop(JobStatus::Done);
                }
            }
            None => self.stop(JobStatus::Failed),
        };
        self.worker.set_value(Some(job::start(Module::LessonParts, &request, on_message)));
    }

    pub fn stop(self, status: JobStatus) {
        self.worker.set_value(None);
        self.status.set(status);
    }
}

/// In the worker: solves, and sends its progress and its report.
pub fn run(request: &[u8]) -> Option<()> {
    let model: Model = borsh::from_slice(request).ok()?;
    let last_sent = Cell::new(Date::now());
    let on_progress = |progress| {
        if Date::now() - last_sent.get() > MILLISECONDS_BETWEEN_PROGRESS {
            last_sent.set(Date::now());
            let share = match progress {
                SolverProgress::Ranging { done, of } => Some(done as f64 / of as f64),
                _ => None,
            };
            job::post_json(&SolverMessage::Progress { sentence: large_report::progress(progress), share });
        }
    };
    let solution = DirectSolution::with_progress(&model, &on_progress);
    pivotlab::certify(&model, solution.outcome()).ok()?;
    let mut report = Report::new(&model, solution.outcome());
    // The optimum is sent first, since its ranges can take far longer.
    job::post_json(&SolverMessage::Report { report: report.clone(), is_complete: false })?;
    if let Some(ranges) = solution.sensitivity_with_progress(&on_progress) {
        report.add_sensitivity(&ranges, solution.is_unique());
    }
    job::post_json(&SolverMessage::Report { report, is_complete: true })
}
