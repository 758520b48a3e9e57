//! The definition that opens under a term in the coach's words.

use leptos::ev;
use leptos::prelude::*;
use pivotlab::notation::glossary::TERMS;
use web_sys::Element;

use super::document::Say;

/// One for the whole page. `<Say terms=true>` makes the buttons that open it.
#[component]
pub fn Definition() -> impl IntoView {
    let opener = RwSignal::new_local(None::<Element>);
    let show = move |term: Option<Element>| {
        let earlier = opener.get_untracked();
        let term = term.filter(|term| Some(term) != earlier.as_ref());
        for (element, expanded) in [(&earlier, "false"), (&term, "true")] {
            element.as_ref().map(|element| element.set_attribute("aria-expanded", expanded));
        }
        if term != earlier {
            opener.set(term);
        }
    };
    window_event_listener(ev::click, move |event| {
        show(event_target::<Element>(&event).closest(".term").ok().flatten())
    });
    window_event_listener(ev::keydown, move |event| {
        _ = (!matches!(event.key().as_str(), "Enter" | " ")).then(|| show(None))
    });
    window_event_listener(ev::wheel, move |_| show(None));
    window_event_listener(ev::touchmove, move |_| show(None));
    window_event_listener(ev::resize, move |_| show(None));

    let card = move || {
        let term = opener.get()?;
        let words = TERMS.get(term.get_attribute("data-term")?.parse::<usize>().ok()?)?.entry();
        let place = term.get_bounding_client_rect();
        let (left, top) = (format!("{}px", place.left() as i32), format!("{}px", place.bottom() as i32));
        Some(view! { <p class="definition" style=("--left", left) style:top=top><Say words /></p> })
    };
    view! { <section aria-label="Definition" aria-live="polite">{card}</section> }.into_any()
}
