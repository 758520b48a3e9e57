//! The definition that opens under a term in the coach's words.

use leptos::ev;
use leptos::prelude::*;
use pivotlab::notation::glossary::TERMS;
use web_sys::{Element, Event};

use super::document::Say;
use crate::platform::dom::set_attribute;

/// One for the whole page. `<Say terms=true>` makes the buttons that open it.
#[component]
pub fn Definition() -> impl IntoView {
    // The button whose definition is open.
    let opener = RwSignal::new_local(None::<Element>);
    let close = move || {
        if let Some(button) = opener.get_untracked() {
            set_attribute(&button, "aria-expanded", "false");
            opener.set(None);
        }
    };
    // Returns whether the event is on a term.
    let toggle = move |event: &Event| {
        let pressed = event_target::<Element>(event).closest(".term").ok().flatten();
        let was_open = pressed == opener.get_untracked();
        close();
        let Some(button) = pressed else { return false };
        if !was_open {
            set_attribute(&button, "aria-expanded", "true");
            opener.set(Some(button));
        }
        true
    };
    window_event_listener(ev::click, move |event| _ = toggle(&event));
    window_event_listener(ev::keydown, move |event| {
        if !matches!(event.key().as_str(), "Enter" | " ") {
            close();
        } else if toggle(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::wheel, move |_| close());
    window_event_listener(ev::touchmove, move |_| close());
    window_event_listener(ev::resize, move |_| close());

    let card = move || {
        let term = opener.get()?;
        let words = TERMS.get(term.get_attribute("data-term")?.parse::<usize>().ok()?)?.entry();
        let place = term.get_bounding_client_rect();
        let left = format!("{}px", place.left() as i32);
        let top = format!("{}px", place.bottom() as i32);
        Some(view! {
            <p class="definition" style=("--left", left) style:top=top>
                <Say words />
            </p>
        })
    };
    view! {
        <section aria-label="Definition" aria-live="polite">
            {card}
        </section>
    }
    .into_any()
}
