//! The definition that opens under a term in the coach's words.

use leptos::ev;
use leptos::prelude::*;
use pivotlab::notation::glossary::{self, TERMS};
use web_sys::{Element, Node};

use crate::ui::document::{Say, add, set};

/// Makes a button of each term's first mention in a phrase, or in each paragraph of a document.
pub fn mark_terms(element: &Element) {
    if element.tag_name() == "DIV" {
        let blocks = std::iter::successors(element.first_element_child(), Element::next_element_sibling);
        return blocks.filter(|block| block.tag_name() == "P").for_each(|paragraph| mark_terms(&paragraph));
    }
    if element.query_selector(".term").is_ok_and(|marked| marked.is_some()) {
        return;
    }
    element.normalize();
    let nodes: Vec<Node> = std::iter::successors(element.first_child(), Node::next_sibling).collect();
    let mut seen = Vec::new();
    for node in nodes {
        let Some(text) = node.node_value() else { continue };
        let mut done = 0;
        for (span, k) in glossary::find(&text) {
            if seen.contains(&k) || TERMS[k].is_outcome() {
                continue;
            }
            seen.push(k);
            let button = add(element, "button", "term");
            set(&button, "type", "button");
            set(&button, "aria-expanded", "false");
            set(&button, "data-term", &k.to_string());
            button.set_text_content(Some(&text[span.clone()]));
            _ = element.insert_before(&button, Some(&node));
            _ = button.before_with_str_1(&text[done..span.start]);
            done = span.end;
        }
        node.set_node_value(Some(&text[done..]));
    }
}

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
