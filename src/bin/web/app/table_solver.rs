//! Answers the current table: at once if it is small, and otherwise in a worker.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::model::table::TableProblem;
use pivotlab::table_answer::TableAnswer;

use super::App;
use super::job::{self, JobStatus};
use super::modules::Module;
use crate::platform::worker::Worker;

/// It is in the context and outlives the tabs, so that changing tab neither stops the work nor repeats it.
#[derive(Clone, Copy)]
pub struct TableSolver {
    app: App,
    pub status: RwSignal<JobStatus>,
    /// The table that the status and the answer are about.
    problem: StoredValue<Option<Arc<TableProblem>>>,
    answer: RwSignal<Option<Arc<TableAnswer>>>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
}

impl TableSolver {
    pub fn provide(app: App) {
        let solver = Self {
            app,
            status: RwSignal::new(JobStatus::Done),
            problem: StoredValue::new(None),
            answer: RwSignal::new(None),
            worker: StoredValue::new_local(None),
        };
        provide_context(solver);
        Effect::new(move || {
            if !solver.is_on_current_table() {
                solver.worker.set_value(None);
                solver.problem.set_value(None);
                solver.answer.set(None);
            }
        });
    }

    /// For a view of the answer: while that view is mounted, each new table is solved.
    pub fn follow_table() -> Self {
        let solver: Self = expect_context();
        Effect::new(move || {
            if !solver.is_on_current_table() {
                untrack(|| solver.start());
            }
        });
        solver
    }

    /// `None` until the current table is solved.
    pub fn answer(self) -> Option<Arc<TableAnswer>> {
        self.answer.get().filter(|_| self.is_on_current_table())
    }

    fn is_on_current_table(self) -> bool {
        *self.problem.read_value() == self.app.table.get()
    }

    pub fn start(self) {
        let Some(problem) = self.app.table.get_untracked() else { return };
        self.problem.set_value(Some(problem.clone()));
        if problem.has_lesson() {
            return self.finish(TableAnswer::of(&problem).ok());
        }
        let Ok(request) = borsh::to_vec(&*problem) else { return self.finish(None) };
        self.answer.set(None);
        self.status.set(JobStatus::started("Solving…"));
        let on_message = move |bytes| self.finish(job::decode_json(bytes));
        self.worker.set_value(Some(job::start(Module::Tables, &request, on_message)));
    }

    pub fn stop(self, status: JobStatus) {
        self.worker.set_value(None);
        self.status.set(status);
    }

    fn finish(self, answer: Option<TableAnswer>) {
        self.stop(if answer.is_some() { JobStatus::Done } else { JobStatus::Failed });
        self.answer.set(answer.map(Arc::new));
    }
}

/// In the worker: solves, and sends the answer.
pub fn run(request: &[u8]) -> Option<()> {
    let answer = TableAnswer::of(&borsh::from_slice(request).ok()?).ok()?;
    job::post_json(&answer)
}
