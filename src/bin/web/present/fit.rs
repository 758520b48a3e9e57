//! Makes each column's type as large as lets the column be seen whole. `style/present.css` says what follows `--fit`.

use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::browser::{select_all, select_within};
use crate::state::App;

/// In percent of the presentation's usual type. What does not fit at the smallest scrolls.
const SMALLEST: u32 = 64;
const LARGEST: u32 = 192;
const PRECISION: u32 = 2;
/// The type grows only by this many percent or more, so that it does not pump from one reveal to the next.
const WORTH_GROWING: u32 = 20;

/// Fits the columns for as long as the calling component is on the page.
pub fn follow(app: App) {
    let soon = || request_animation_frame(|| select_all(".presenting .column").iter().for_each(fit));
    let listeners =
        [window_event_listener(ev::resize, move |_| soon()), window_event_listener(ev::click, move |_| soon())];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    Effect::new(move || {
        app.lesson.track();
        app.remote.pressed.track();
        soon();
    });
}

fn fit(column: &Element) {
    let style = column.unchecked_ref::<HtmlElement>().style();
    let earlier = style.get_property_value("--fit").ok().and_then(|percent| percent.parse::<u32>().ok());
    let set = |percent: u32| _ = style.set_property("--fit", &percent.to_string());
    let (mut fits, mut too_large) = (SMALLEST, LARGEST);
    while too_large - fits > PRECISION {
        let middle = fits.midpoint(too_large);
        set(middle);
        *(if overflows(column) { &mut too_large } else { &mut fits }) = middle;
    }
    set(earlier.filter(|&earlier| earlier <= fits && 100 * fits < earlier * (100 + WORTH_GROWING)).unwrap_or(fits));
}

fn overflows(column: &Element) -> bool {
    let scrolls = |part: &Element| {
        part.scroll_height() > part.client_height() + 1 || part.scroll_width() > part.client_width() + 1
    };
    scrolls(column) || select_within(column, ".scroll").iter().any(scrolls)
}
