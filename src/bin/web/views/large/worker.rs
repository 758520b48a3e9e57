//! What runs in the worker, and the messages between it and the page.

use std::cell::Cell;

use js_sys::{Array, Date, Reflect, Uint8Array};
use pivotlab::direct::{DirectSolution, SolverProgress};
use pivotlab::formats::Format;
use pivotlab::instruments::large_report as large;
use pivotlab::instruments::large_report::Report;
use pivotlab::keyword::Keyword;
use pivotlab::{Model, ReadError, Reading};
use wasm_bindgen::prelude::*;

use crate::app::lazy;
use crate::app::reader::Source;

const MILLISECONDS_BETWEEN_NEWS: f64 = 150.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post(news: &JsValue);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Read,
    Solve,
}

pub enum News {
    Read(Result<Reading, ReadError>),
    /// A sentence, and the share of the work that is done if that is known.
    Progress(String, Option<f64>),
    /// The report so far, and whether it is complete.
    Report(Report, bool),
    Failure,
}

impl News {
    fn send(&self) {
        post(&match self {
            Self::Read(attempt) => borsh::to_vec(attempt).ok().map(|bytes| Uint8Array::from(&bytes[..])).into(),
            Self::Progress(sentence, share) => Array::of2(&sentence.into(), &(*share).into()).into(),
            Self::Report(report, is_complete) => {
                Array::of2(&serde_json::to_string(report).ok().into(), &(*is_complete).into()).into()
            }
            Self::Failure => JsValue::NULL,
        });
    }

    pub fn receive(message: JsValue) -> Option<Self> {
        if let Some(bytes) = message.dyn_ref::<Uint8Array>() {
            return borsh::from_slice(&bytes.to_vec()).ok().map(Self::Read);
        }
        let message: Array = message.dyn_into().ok()?;
        let (text, detail) = (message.get(0).as_string()?, message.get(1));
        Some(match detail.as_bool() {
            Some(is_complete) => Self::Report(serde_json::from_str(&text).ok()?, is_complete),
            None => Self::Progress(text, detail.as_f64()),
        })
    }
}

pub fn order(task: Task, Source(text, format): &Source) -> JsValue {
    Array::of3(&(task == Task::Solve).into(), &text.into(), &format.map(Format::keyword).into()).into()
}

/// What was ordered, if this is a worker and not the page.
pub fn job() -> Option<Array> {
    Reflect::get(&js_sys::global(), &"job".into()).ok()?.dyn_into().ok()
}

pub async fn serve() {
    match lazy::fetch().await {
        Some(entries) => (entries.work)(),
        None => post(&JsValue::NULL),
    }
}

pub fn work() {
    job().and_then(|job| carry_out(&job)).unwrap_or(News::Failure).send();
}

fn carry_out(job: &Array) -> Option<News> {
    let format = job.get(2).as_string().and_then(|word| Format::from_keyword(&word).ok());
    let attempt = Source(job.get(1).as_string()?, format).read();
    if job.get(0).as_bool()? { solve(&attempt.ok()?.model) } else { Some(News::Read(attempt)) }
}

/// The answer goes ahead, since its ranges can take far longer.
fn solve(model: &Model) -> Option<News> {
    let last_sent = Cell::new(Date::now());
    let watch = |progress| {
        if Date::now() - last_sent.get() > MILLISECONDS_BETWEEN_NEWS {
            last_sent.set(Date::now());
            let share = match progress {
                SolverProgress::Ranging { done, of } => Some(done as f64 / of as f64),
                _ => None,
            };
            News::Progress(large::progress(progress), share).send();
        }
    };
    let solution = DirectSolution::with_progress(model, &watch);
    pivotlab::certify(model, solution.outcome()).ok()?;
    let mut report = Report::new(model, solution.outcome());
    News::Report(report.clone(), false).send();
    if let Some(ranges) = solution.sensitivity_with_progress(&watch) {
        report.add_sensitivity(&ranges, solution.is_unique());
    }
    Some(News::Report(report, true))
}
