//! Work in a worker, as the page sees it.

use js_sys::Function;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::worker::{self, News, Task};
use crate::app::reader::Source;
use crate::ui::widgets::Button;

#[wasm_bindgen]
extern "C" {
    /// In `assets/background.js`.
    #[wasm_bindgen(js_name = runInBackground)]
    fn run_in_background(module: &JsValue, job: &JsValue, hear: &JsValue) -> Function;
}

/// Dropping it stops the worker.
pub struct Job {
    stop: Function,
    _hear: Closure<dyn Fn(JsValue)>,
}

impl Job {
    pub fn start(task: Task, source: &Source, hear: impl Fn(News) + 'static) -> Self {
        let hear = Closure::new(move |message| hear(News::receive(message).unwrap_or(News::Failure)));
        let stop = run_in_background(&wasm_bindgen::module(), &worker::order(task, source), hear.as_ref());
        Self { stop, _hear: hear }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        _ = self.stop.call0(&JsValue::NULL);
    }
}

#[derive(Clone, PartialEq)]
pub enum Stage {
    /// What is being done, and the share of it that is done if that is known.
    Working(String, Option<f64>),
    Cancelled,
    Failed,
    Done,
}

/// How far the work has come, and the button that cancels it or starts it `again`.
pub fn controls(
    stage: RwSignal<Stage>,
    again: &'static str,
    start: impl Fn() + Send + Sync + 'static,
    cancel: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    let is_working = move || matches!(stage.get(), Stage::Working(..));
    let sentence = move || match stage.get() {
        Stage::Working(sentence, _) => sentence,
        Stage::Failed => "This browser could not finish, perhaps for lack of memory. The command line may.".to_owned(),
        Stage::Cancelled | Stage::Done => "Cancelled.".to_owned(),
    };
    let share = move || match stage.get() {
        Stage::Working(_, share) => share.map(|share| ((share * 100.0) as u32).to_string()),
        _ => None,
    };
    let label = Signal::derive(move || if is_working() { "Cancel" } else { again }.to_owned());
    let press = move || if untrack(is_working) { cancel() } else { start() };
    view! {
        <div class="row">
            <Button label on_click=press />
            <progress aria-label="Progress" max="100" value=share hidden=move || !is_working()></progress>
            <span class="muted">{sentence}</span>
        </div>
    }
    .into_any()
}
