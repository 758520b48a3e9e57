//! Long work in a worker: both ends of the exchange, and how far the work has got.

use borsh::{BorshDeserialize, BorshSerialize};
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;

use super::modules::Module;
use crate::platform::worker::{Worker, current_job, post_message};

pub const MILLISECONDS_BETWEEN_PROGRESS: f64 = 150.0;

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

/// Starts a worker on the job of a module that has arrived. `on_message` is given `None` if the worker fails.
pub fn start(module: Module, request: &[u8], on_message: impl Fn(Option<Vec<u8>>) + 'static) -> Worker {
    let job = Array::of2(&(module as u8).into(), &Uint8Array::from(request));
    Worker::start(&job, move |message| on_message(message.dyn_ref().map(Uint8Array::to_vec)))
}

/// In a worker: the module and the request that it was started with. `None` on the page itself.
pub fn current() -> Option<(Module, Vec<u8>)> {
    let job = current_job()?;
    let module = Module::ALL.get(job.get(0).as_f64()? as usize)?;
    Some((*module, job.get(1).dyn_ref::<Uint8Array>()?.to_vec()))
}

/// Sends a message from the worker, for [`decode`].
pub fn post(message: &impl BorshSerialize) -> Option<()> {
    post_message(&Uint8Array::from(&borsh::to_vec(message).ok()?[..]));
    Some(())
}

pub fn decode<T: BorshDeserialize>(bytes: Option<Vec<u8>>) -> Option<T> {
    borsh::from_slice(&bytes?).ok()
}

/// As [`post`], for a type that has only serde's traits.
pub fn post_json(message: &impl Serialize) -> Option<()> {
    post(&serde_json::to_string(message).ok()?)
}

pub fn decode_json<T: DeserializeOwned>(bytes: Option<Vec<u8>>) -> Option<T> {
    serde_json::from_str(&decode::<String>(bytes)?).ok()
}

pub fn report_failure() {
    post_message(&wasm_bindgen::JsValue::NULL);
}
