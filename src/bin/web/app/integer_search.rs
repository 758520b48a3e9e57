//! Searches the current model for its integer optimum: at once if that is quick, and otherwise in a worker.

use std::cell::Cell;
use std::sync::Arc;

use borsh::{BorshDeserialize, BorshSerialize};
use js_sys::Date;
use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::instruments::integer_report::IntegerReport;
use pivotlab::integer::{self, IntegerStatus, SearchLimit, SearchOptions, SearchProgress};

use super::App;
use super::job::{self, JobProgress, JobStatus, MILLISECONDS_BETWEEN_PROGRESS};
use super::modules::Module;
use crate::platform::worker::Worker;

/// "Search longer" multiplies the limit of work by this, up to `LONGEST` times the default.
const LONGER: u64 = 10;
const LONGEST: u64 = 100;
const SEARCHING: &str = "Searching…";

pub struct ModelSearch {
    pub model: Arc<Model>,
    /// `None` until the root is solved.
    pub report: Option<IntegerReport>,
}

/// It is in the context and outlives the tabs, so that changing tab neither stops the work nor repeats it.
#[derive(Clone, Copy)]
pub struct IntegerSearch {
    app: App,
    pub status: RwSignal<JobStatus>,
    /// `None` until a view asks for the current model to be searched.
    pub found: RwSignal<Option<Arc<ModelSearch>>>,
    /// The limit of work, as a multiple of the default.
    effort: RwSignal<u64>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
}

/// From the worker to the page.
#[derive(BorshSerialize, BorshDeserialize)]
enum SearchMessage {
    Progress { report: IntegerReport, percent: u8 },
    End(IntegerReport),
}

impl IntegerSearch {
    pub fn provide(app: App) {
        let search = Self {
            app,
            status: RwSignal::new(JobStatus::Done),
            found: RwSignal::new(None),
            effort: RwSignal::new(1),
            worker: StoredValue::new_local(None),
        };
        provide_context(search);
        Effect::new(move || {
            if !search.is_on_current_model() {
                search.worker.set_value(None);
                search.found.set(None);
            }
        });
    }

    /// For a view of the search: while that view is mounted, each new model is searched.
    pub fn follow_model() -> Self {
        let search: Self = expect_context();
        Effect::new(move || {
            if !search.is_on_current_model() {
                untrack(|| search.start());
            }
        });
        search
    }

    fn is_on_current_model(self) -> bool {
        let model = self.app.model.get();
        self.found.read_untracked().as_ref().is_some_and(|found| Arc::ptr_eq(&found.model, &model))
    }

    fn start(self) {
        let model = self.app.model.get_untracked();
        if !model.has_integers() {
            return;
        }
        let quick = integer::is_small_enough(&model).then(|| integer::search(&model, &SearchOptions::QUICK));
        let finished = quick.filter(|search| search.answer.status != IntegerStatus::Unfinished);
        self.effort.set(1);
        self.found.set(Some(Arc::new(ModelSearch { model, report: finished.as_ref().map(IntegerReport::of) })));
        match finished {
            Some(_) => self.stop(JobStatus::Done),
            None => self.start_worker(),
        }
    }

    pub fn start_worker(self) {
        let Some(found) = self.found.get_untracked() else { return };
        let Ok(request) = borsh::to_vec(&(&*found.model, self.effort.get_untracked())) else {
            return self.stop(JobStatus::Failed);
        };
        self.status.set(JobStatus::started(SEARCHING));
        let keep = move |mut report: IntegerReport| {
            if let Some(earlier) = &found.report {
                report = report.or_further(earlier);
            }
            self.found.set(Some(Arc::new(ModelSearch { model: found.model.clone(), report: Some(report) })))
        };
        let on_message = move |bytes: Option<Vec<u8>>| match job::decode(bytes) {
            Some(SearchMessage::Progress { report, percent }) => {
                keep(report);
                let share = Some(f64::from(percent) / 100.0);
                self.status.set(JobStatus::Running(JobProgress { sentence: SEARCHING.to_owned(), share }));
            }
            Some(SearchMessage::End(report)) => {
                keep(report);
                self.stop(JobStatus::Done);
            }
            None => self.stop(JobStatus::Failed),
        };
        self.worker.set_value(Some(job::start(Module::Integer, &request, on_message)));
    }

    pub fn can_search_longer(self) -> bool {
        self.effort.get() < LONGEST
    }

    pub fn search_longer(self) {
        self.effort.update(|effort| *effort *= LONGER);
        self.start_worker();
    }

    /// What was found so far stays.
    pub fn stop(self, status: JobStatus) {
        self.worker.set_value(None);
        self.status.set(status);
        if let Some(found) = self.found.get_untracked() {
            let report = found.report.clone().map(IntegerReport::stopped);
            self.found.set(Some(Arc::new(ModelSearch { model: found.model.clone(), report })));
        }
    }
}

/// In the worker: searches, and sends its progress and its answer.
pub fn run(request: &[u8]) -> Option<()> {
    let (model, effort): (Model, u64) = borsh::from_slice(request).ok()?;
    let last_sent = Cell::new(0.0);
    let on_progress = |progress: SearchProgress| {
        if Date::now() - last_sent.get() > MILLISECONDS_BETWEEN_PROGRESS {
            last_sent.set(Date::now());
            job::post(&SearchMessage::Progress {
                percent: progress.percent,
                report: IntegerReport::in_progress(progress),
            });
        }
    };
    let options = SearchOptions { limit: SearchLimit::DEFAULT.times(effort), ..SearchOptions::default() };
    let search = integer::search_with_progress(&model, &options, &on_progress);
    search.check(&model).ok()?;
    job::post(&SearchMessage::End(IntegerReport::of(&search)))
}
