//! A web worker that runs this same program on one job. `assets/background.js` starts it.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Returns the function that stops the worker.
    #[wasm_bindgen(js_name = runInBackground)]
    fn run_in_background(module: &JsValue, job: &Array, on_message: &JsValue) -> Function;

    /// Sends a message from the worker to the page.
    #[wasm_bindgen(js_name = postMessage)]
    pub fn post_message(message: &JsValue);
}

/// Dropping it stops the worker.
pub struct Worker {
    stop: Function,
    _on_message: Closure<dyn Fn(JsValue)>,
}

impl Worker {
    pub fn start(job: &Array, on_message: impl Fn(JsValue) + 'static) -> Self {
        let on_message = Closure::new(on_message);
        let stop = run_in_background(&wasm_bindgen::module(), job, on_message.as_ref());
        Self { stop, _on_message: on_message }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        _ = self.stop.call0(&JsValue::NULL);
    }
}

/// The job that this worker was started with. `None` on the page itself.
pub fn current_job() -> Option<Array> {
    Reflect::get(&js_sys::global(), &"job".into()).ok()?.dyn_into().ok()
}
