//! Gives each column the largest font size at which it does not scroll, as `--fit` for `style/present-fit.css`.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::app::App;
use crate::app::lessons::Lessons;
use crate::app::remote::Remote;
use crate::platform::dom::{select_all, select_within};

/// In percent of the presentation's usual type. What is too tall at the smallest is paged through by the remote.
const SMALLEST: u32 = 76;
/// The remote cannot page sideways, so what is too wide gets smaller still.
const SMALLEST_IF_WIDE: u32 = 60;
const LARGEST: u32 = 192;
const PRECISION: u32 = 2;
/// The type grows only by this many percent or more, so that it does not change at every reveal.
const WORTH_GROWING: u32 = 20;
/// The parts that scroll. A lesson with its picture above the board scrolls as one.
const SCROLLING_PARTS: &str =
    ".presenting .lesson[data-picture=above], .presenting :not(.lesson[data-picture=above]) > .column";

/// Whether a part's type may get larger, or only smaller.
#[derive(Clone, Copy, PartialEq)]
enum Growth {
    Allowed,
    Held,
}

/// Fits the columns for as long as the calling component is on the page.
pub fn follow(app: App, remote: Remote) {
    let is_due = StoredValue::new(false);
    // What the tableau on the board was at the last fitting. `None` without one, or once its room has changed.
    let fitted_tableau: StoredValue<Option<String>> = StoredValue::new(None);
    let fit_all = move || {
        if is_due.try_set_value(false).is_some() {
            return;
        }
        // Trying a larger size costs two more layouts, and a tableau should hold still from pivot to pivot anyway.
        let tableau = tableau_in_view();
        let growth =
            if tableau.is_some() && tableau == fitted_tableau.get_value() { Growth::Held } else { Growth::Allowed };
        fitted_tableau.set_value(tableau);
        for part in select_all(SCROLLING_PARTS) {
            fit(&part, growth);
        }
        select_all(".presenting :is(.coach-words, .model-text)").iter().for_each(fit_words);
    };
    let fit_next_frame = move || {
        if !is_due.get_value() {
            is_due.set_value(true);
            request_animation_frame(fit_all);
        }
    };
    let fit_afresh = move || {
        fitted_tableau.set_value(None);
        fit_next_frame();
    };
    let listeners = [
        window_event_listener(ev::resize, move |_| fit_afresh()),
        window_event_listener(ev::click, move |_| fit_next_frame()),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    Effect::new(move || {
        app.start.with(|_| ());
        app.view.with(|_| ());
        fit_afresh();
    });
    let lessons: Lessons = expect_context();
    Effect::new(move || {
        app.lesson.track();
        lessons.track_later_parts();
        remote.pressed.track();
        fit_next_frame();
    });
}

/// The name of the lesson, while it has a tableau and no conclusion under it.
fn tableau_in_view() -> Option<String> {
    select_all("[data-board=table]:not([data-finished]), [data-board][data-lesson=simplex]")
        .first()?
        .get_attribute("data-lesson")
}

/// What overflows even at the smallest size is left to scroll.
fn fit(column: &Element, growth: Growth) {
    let earlier = column.unchecked_ref::<HtmlElement>().style().get_property_value("--fit").unwrap_or_default();
    let fits_at = |percent| {
        resize(column, percent);
        !overflows(column)
    };
    // Most changes leave the size as it is, and a drag makes one in every frame.
    if let Ok(size) = earlier.parse()
        && (growth == Growth::Held || worth_growing(size) > LARGEST || !fits_at(worth_growing(size)))
        && (fits_at(size) || (growth == Growth::Held && size == SMALLEST))
    {
        return;
    }
    let mut fits = SMALLEST;
    let mut too_large = LARGEST;
    while too_large - fits > PRECISION {
        let middle = fits.midpoint(too_large);
        if fits_at(middle) { fits = middle } else { too_large = middle }
    }
    resize(column, fits);
    while fits > SMALLEST_IF_WIDE && select_within(column, ".scroll").iter().any(is_too_wide) {
        fits -= PRECISION;
        resize(column, fits);
    }
}

/// A long message or model gets smaller type in the same room, so that the board under it stays where it is.
fn fit_words(words: &Element) {
    const SIZES: [u32; 4] = [100, 92, 84, 76];
    for percent in SIZES {
        _ = words.unchecked_ref::<HtmlElement>().style().set_property("--words-fit", &percent.to_string());
        if !scrolls(words) {
            return;
        }
    }
}

fn worth_growing(size: u32) -> u32 {
    size * (100 + WORTH_GROWING) / 100
}

fn resize(column: &Element, percent: u32) {
    _ = column.unchecked_ref::<HtmlElement>().style().set_property("--fit", &percent.to_string());
}

fn overflows(column: &Element) -> bool {
    scrolls(column) || select_within(column, ".scroll").iter().any(scrolls)
}

fn scrolls(part: &Element) -> bool {
    part.scroll_height() > part.client_height() + 1 || is_too_wide(part)
}

fn is_too_wide(part: &Element) -> bool {
    part.scroll_width() > part.client_width() + 1
}
