//! Reading a long text or a workbook, or solving or searching a model, in a worker: both ends of the exchange.

use std::cell::Cell;

use js_sys::{Array, Date, Uint8Array};
use pivotlab::direct::{DirectSolution, SolverProgress};
use pivotlab::formats::Format;
use pivotlab::instruments::large_report::{self, Report};
use pivotlab::keyword::Keyword;
use pivotlab::{Model, ReadError, Reading};
use wasm_bindgen::prelude::*;

use super::reader::ModelSource;
use super::workbook::{ReadWorkbook, WorkbookResult};
use crate::platform::worker::{Worker, current_job, post_message};

pub const MILLISECONDS_BETWEEN_PROGRESS: f64 = 150.0;

#[derive(Clone, Copy, PartialEq)]
pub enum JobKind {
    Read,
    Solve,
}

#[derive(Clone, PartialEq)]
pub struct JobProgress {
    pub sentence: String,
    /// The share of the work that is done, if that is known.
    pub share: Option<f64>,
}

#[derive(Clone, PartialEq)]
pub enum JobStatus {
    Running(JobProgress),
    Cancelled,
    Failed,
    Done,
}

impl JobStatus {
    pub fn started(sentence: &str) -> Self {
        Self::Running(JobProgress { sentence: sentence.to_owned(), share: None })
    }
}

/// From the worker to the page.
pub enum JobMessage {
    Read(Result<Reading, ReadError>),
    Progress(JobProgress),
    Report { report: Report, is_complete: bool },
    Failure,
}

impl JobMessage {
    fn send(&self) {
        let encoded = match self {
            Self::Read(result) => borsh::to_vec(result).ok().map(|bytes| Uint8Array::from(&bytes[..])).into(),
            Self::Progress(JobProgress { sentence, share }) => Array::of2(&sentence.into(), &(*share).into()).into(),
            Self::Report { report, is_complete } => {
                Array::of2(&serde_json::to_string(report).ok().into(), &(*is_complete).into()).into()
            }
            Self::Failure => JsValue::NULL,
        };
        post_message(&encoded);
    }

    fn decode(encoded: JsValue) -> Option<Self> {
        if let Some(bytes) = encoded.dyn_ref::<Uint8Array>() {
            return borsh::from_slice(&bytes.to_vec()).ok().map(Self::Read);
        }
        let pair: Array = encoded.dyn_into().ok()?;
        let text = pair.get(0).as_string()?;
        let detail = pair.get(1);
        Some(match detail.as_bool() {
            Some(is_complete) => Self::Report { report: serde_json::from_str(&text).ok()?, is_complete },
            None => Self::Progress(JobProgress { sentence: text, share: detail.as_f64() }),
        })
    }
}

/// Starts a worker, which calls [`run`].
pub fn start(kind: JobKind, source: &ModelSource, on_message: impl Fn(JobMessage) + 'static) -> Worker {
    let is_solve = kind == JobKind::Solve;
    let job = Array::of3(&is_solve.into(), &source.text.as_str().into(), &source.format.map(Format::keyword).into());
    Worker::start(&job, move |encoded| on_message(JobMessage::decode(encoded).unwrap_or(JobMessage::Failure)))
}

/// Starts a worker, which calls [`read_workbook`]. `on_result` is given `None` if that fails.
pub fn start_workbook(bytes: &[u8], on_result: impl Fn(Option<WorkbookResult>) + 'static) -> Worker {
    let decode = |encoded: JsValue| borsh::from_slice(&encoded.dyn_ref::<Uint8Array>()?.to_vec()).ok();
    Worker::start(&Array::of1(&Uint8Array::from(bytes)), move |encoded| on_result(decode(encoded)))
}

/// Starts a worker on the task of this name. `on_message` is given `None` if that fails.
pub fn start_task(name: &str, request: &[u8], on_message: impl Fn(Option<Vec<u8>>) + 'static) -> Worker {
    let job = Array::of2(&name.into(), &Uint8Array::from(request));
    Worker::start(&job, move |encoded| on_message(encoded.dyn_ref().map(Uint8Array::to_vec)))
}

/// In the worker: the request that it was started with, if that is for the task of this name.
pub fn task_request(name: &str) -> Option<Vec<u8>> {
    let job = current_job().filter(|job| job.get(0) == name)?;
    Some(job.get(1).dyn_ref::<Uint8Array>()?.to_vec())
}

pub fn post_bytes(bytes: &[u8]) {
    post_message(&Uint8Array::from(bytes));
}

/// In the worker: the workbook that it was started with, if any.
pub fn workbook_bytes() -> Option<Vec<u8>> {
    Some(current_job()?.get(0).dyn_ref::<Uint8Array>()?.to_vec())
}

pub fn read_workbook(bytes: &[u8], read: ReadWorkbook) {
    match borsh::to_vec(&read(bytes)) {
        Ok(encoded) => post_bytes(&encoded),
        Err(_) => report_failure(),
    }
}

/// In the worker: does the job that it was started with.
pub fn run() {
    match current_job().and_then(|job| final_message(&job)) {
        Some(message) => message.send(),
        None => report_failure(),
    }
}

pub fn report_failure() {
    JobMessage::Failure.send();
}

fn final_message(job: &Array) -> Option<JobMessage> {
    let is_solve = job.get(0).as_bool()?;
    let text = job.get(1).as_string()?;
    let format = job.get(2).as_string().and_then(|word| Format::from_keyword(&word).ok());
    let result = ModelSource { text, format }.read();
    if is_solve { solve(&result.ok()?.model) } else { Some(JobMessage::Read(result)) }
}

fn solve(model: &Model) -> Option<JobMessage> {
    let last_sent = Cell::new(Date::now());
    let on_progress = |progress| {
        if Date::now() - last_sent.get() > MILLISECONDS_BETWEEN_PROGRESS {
            last_sent.set(Date::now());
            let share = match progress {
                SolverProgress::Ranging { done, of } => Some(done as f64 / of as f64),
                _ => None,
            };
            JobMessage::Progress(JobProgress { sentence: large_report::progress(progress), share }).send();
        }
    };
    let solution = DirectSolution::with_progress(model, &on_progress);
    pivotlab::certify(model, solution.outcome()).ok()?;
    let mut report = Report::new(model, solution.outcome());
    // The optimum is sent first, since its ranges can take far longer.
    JobMessage::Report { report: report.clone(), is_complete: false }.send();
    if let Some(ranges) = solution.sensitivity_with_progress(&on_progress) {
        report.add_sensitivity(&ranges, solution.is_unique());
    }
    Some(JobMessage::Report { report, is_complete: true })
}
