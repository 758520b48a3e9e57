//! Long work, done a slice at a time so that the page stays alive.

use std::time::Duration;

use leptos::prelude::*;

/// How long a slice lasts, in milliseconds.
const SLICE: f64 = 50.0;

/// Calls `work` for as long as it says that there is more to do, or until the caller is cleaned up.
/// The first slice is done at once, so short work is never seen unfinished.
pub fn in_slices(work: impl FnMut() -> bool + 'static) {
    slice(StoredValue::new(()), Box::new(work));
}

fn slice(is_wanted: StoredValue<()>, mut work: Box<dyn FnMut() -> bool>) {
    let until = js_sys::Date::now() + SLICE;
    while !is_wanted.is_disposed() && work() {
        if js_sys::Date::now() > until {
            return set_timeout(move || slice(is_wanted, work), Duration::ZERO);
        }
    }
}
