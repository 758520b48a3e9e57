//! Work that is put off, or done in short slices, so that the page keeps responding.

use std::time::Duration;

use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;

const SLICE_MILLISECONDS: f64 = 40.0;

type SliceOfWork = Box<dyn FnMut(&dyn Fn() -> bool) -> bool>;

/// Calls `work` once for each slice. It should go on while `has_time()`, and return whether there is more to do.
///
/// The first slice runs at once, so short work is never seen unfinished. The rest stop when the current reactive
/// owner is cleaned up. In an event handler, that is the owner of the element that has the handler.
pub fn in_slices(work: impl FnMut(&dyn Fn() -> bool) -> bool + 'static) {
    run_slice(StoredValue::new(()), Box::new(work));
}

fn run_slice(owned: StoredValue<()>, mut work: SliceOfWork) {
    if owned.is_disposed() {
        return;
    }
    let deadline = Date::now() + SLICE_MILLISECONDS;
    if work(&|| Date::now() < deadline) {
        set_timeout(move || run_slice(owned, work), Duration::ZERO);
    }
}

/// Repeats `step` until it returns false or the slice is over. Returns whether there is more to do.
pub fn repeat_while(has_time: &dyn Fn() -> bool, mut step: impl FnMut() -> bool) -> bool {
    while step() {
        if !has_time() {
            return true;
        }
    }
    false
}

/// Calls `work` at the start of the frame after the next one, so that what it changes is laid out once.
pub fn after_paint(work: impl FnOnce() + 'static) {
    request_animation_frame(move || request_animation_frame(work));
}

/// Calls `work` when the page has nothing else to do, or in a moment at the latest.
pub fn when_idle(work: impl FnOnce() + 'static) {
    const LONGEST_WAIT_MILLISECONDS: u32 = 300;
    let work = Closure::once_into_js(work);
    let options = web_sys::IdleRequestOptions::new();
    options.set_timeout(LONGEST_WAIT_MILLISECONDS);
    // Safari has no idle callbacks.
    if window().request_idle_callback_with_options(work.unchecked_ref(), &options).is_err() {
        _ = window().set_timeout_with_callback(work.unchecked_ref());
    }
}
