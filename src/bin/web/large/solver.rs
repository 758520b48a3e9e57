//! Keeps a worker on the current model for as long as a view wants its report.

use std::sync::Arc;

use js_sys::Function;
use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::notation::large::Report;
use wasm_bindgen::prelude::*;

use super::worker::{self, News};
use crate::state::App;

#[wasm_bindgen]
extern "C" {
    /// In `assets/background.js`.
    #[wasm_bindgen(js_name = runInBackground)]
    fn run_in_background(module: &JsValue, job: &JsValue, hear: &JsValue) -> Function;
}

#[derive(Clone, PartialEq)]
pub enum Stage {
    /// What is being done, and the share of it that is done if that is known.
    Working(String, Option<f64>),
    Cancelled,
    Failed,
    Done,
}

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

/// Dropping it stops the worker.
struct Job {
    stop: Function,
    _hear: Closure<dyn Fn(JsValue)>,
}

impl Drop for Job {
    fn drop(&mut self) {
        _ = self.stop.call0(&JsValue::NULL);
    }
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
        let hear = Closure::new(move |message| match News::receive(message).unwrap_or(News::Failure) {
            News::Progress(sentence, share) => self.stage.set(Stage::Working(sentence, share)),
            News::Report(report, is_complete) => {
                self.answer.set(Some(Arc::new((model.clone(), report))));
                if is_complete {
                    self.stop(Stage::Done);
                }
            }
            News::Failure => self.stop(Stage::Failed),
        });
        let text = self.app.lesson.get_untracked().readable().text;
        let job = worker::order(&text, self.app.reading.read_untracked().format);
        let stop = run_in_background(&wasm_bindgen::module(), &job, hear.as_ref());
        self.job.set_value(Some(Job { stop, _hear: hear }));
    }

    pub fn stop(self, stage: Stage) {
        self.job.set_value(None);
        self.stage.set(stage);
    }
}
