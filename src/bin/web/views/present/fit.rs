//! Makes each column's type as large as lets the column be seen whole. `style/present-fit.css` says what follows `--fit`.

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
/// The type grows only by this many percent or more, so that it does not pump from one reveal to the next.
const WORTH_GROWING: u32 = 20;
/// Beside the picture, a tableau in type smaller than this is tried across the whole width.
const CRAMPED: u32 = 96;
const ACROSS: &str = "data-across";
/// One that fits in neither way takes the picture's place.
const ALONE: &str = "data-alone";

/// Fits the columns for as long as the calling component is on the page.
pub fn follow(app: App, remote: Remote) {
    let soon = || request_animation_frame(|| select_all(".presenting .tab").iter().for_each(arrange));
    let listeners =
        [window_event_listener(ev::resize, move |_| soon()), window_event_listener(ev::click, move |_| soon())];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    Effect::new(move || {
        app.start.track();
        for tab in select_all(".tab") {
            _ = tab.remove_attribute(ACROSS).and(tab.remove_attribute(ALONE));
        }
    });
    Effect::new(move || {
        app.lesson.track();
        remote.pressed.track();
        soon();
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
    columns[1..].iter().for_each(|column| _ = fit(column));
}

/// Gives the column more room if that is worth it, and returns its size either way.
fn widen(tab: &Element, column: &Element, way: &str, size: Option<u32>) -> Option<u32> {
    _ = tab.set_attribute(way, "");
    let widened = fit(column);
    if widened.is_some() && widened >= size.map(worth_growing) {
        return widened;
    }
    _ = tab.remove_attribute(way);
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
    let (mut fits, mut too_large) = (SMALLEST, LARGEST);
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
