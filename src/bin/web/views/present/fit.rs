//! Gives each column the largest font size at which it does not scroll, as `--fit` for `style/present-fit.css`.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::app::App;
use crate::app::remote::Remote;
use crate::platform::dom::{select_all, select_within};

/// In percent of the presentation's usual type. What does not fit at the smallest scrolls.
const SMALLEST: u32 = 64;
const LARGEST: u32 = 192;
const PRECISION: u32 = 2;
/// The type grows only by this many percent or more, so that it does not change at every reveal.
const WORTH_GROWING: u32 = 20;
/// Beside the picture, a tableau in type smaller than this is tried across the whole width.
const CRAMPED: u32 = 96;
/// Set on the tab while the tableau takes its whole width.
const ACROSS: &str = "data-across";
/// Set on the tab while the picture is hidden, because the tableau fits in no other way.
const ALONE: &str = "data-alone";

/// Fits the columns for as long as the calling component is on the page.
pub fn follow(app: App, remote: Remote) {
    let arrange_next_frame = || {
        request_animation_frame(|| {
            for tab in select_all(".presenting .tab") {
                arrange(&tab);
            }
        })
    };
    let listeners = [
        window_event_listener(ev::resize, move |_| arrange_next_frame()),
        window_event_listener(ev::click, move |_| arrange_next_frame()),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    Effect::new(move || {
        app.start.track();
        for tab in select_all(".tab") {
            _ = tab.remove_attribute(ACROSS);
            _ = tab.remove_attribute(ALONE);
        }
    });
    Effect::new(move || {
        app.lesson.track();
        remote.pressed.track();
        arrange_next_frame();
    });
}

/// A tableau that has taken more room keeps it for the rest of its run.
fn arrange(tab: &Element) {
    let columns = select_within(tab, ".column");
    let Some(first) = columns.first() else { return };
    let mut size = fit(first);
    if size < Some(CRAMPED) && !tab.has_attribute(ACROSS) {
        size = widen(tab, first, ACROSS, size);
    }
    if size.is_none() && !tab.has_attribute(ALONE) {
        widen(tab, first, ALONE, size);
    }
    for column in &columns[1..] {
        fit(column);
    }
}

/// Gives the column more room if that is worth it, and returns its size either way.
fn widen(tab: &Element, column: &Element, attribute: &str, size: Option<u32>) -> Option<u32> {
    _ = tab.set_attribute(attribute, "");
    let widened = fit(column);
    if widened.is_some() && widened >= size.map(worth_growing) {
        return widened;
    }
    _ = tab.remove_attribute(attribute);
    resize(column, size.unwrap_or(SMALLEST));
    size
}

/// The size that the column is given, unless it overflows even at the smallest.
fn fit(column: &Element) -> Option<u32> {
    let earlier = column.unchecked_ref::<HtmlElement>().style().get_property_value("--fit").unwrap_or_default();
    let fits_at = |percent| {
        resize(column, percent);
        !overflows(column)
    };
    // Most changes leave the size as it is, and a drag makes one in every frame.
    if let Ok(size) = earlier.parse()
        && (worth_growing(size) > LARGEST || !fits_at(worth_growing(size)))
        && fits_at(size)
    {
        return Some(size);
    }
    let mut fits = SMALLEST;
    let mut too_large = LARGEST;
    while too_large - fits > PRECISION {
        let middle = fits.midpoint(too_large);
        if fits_at(middle) { fits = middle } else { too_large = middle }
    }
    fits_at(fits).then_some(fits)
}

fn worth_growing(size: u32) -> u32 {
    size * (100 + WORTH_GROWING) / 100
}

fn resize(column: &Element, percent: u32) {
    _ = column.unchecked_ref::<HtmlElement>().style().set_property("--fit", &percent.to_string());
}

fn overflows(column: &Element) -> bool {
    let scrolls = |part: &Element| {
        part.scroll_height() > part.client_height() + 1 || part.scroll_width() > part.client_width() + 1
    };
    scrolls(column) || select_within(column, ".scroll").iter().any(scrolls)
}
