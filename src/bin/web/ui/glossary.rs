//! Turns the glossary's terms into buttons, which open a `Definition`.

use pivotlab::notation::glossary::{self, TERMS};
use web_sys::{Element, Node};

use crate::platform::dom::{append, set_attribute};

/// Makes a button of each term's first mention in a phrase or paragraph.
pub fn mark_terms(element: &Element) {
    if element.query_selector(".term").is_ok_and(|marked| marked.is_some()) {
        return;
    }
    element.normalize();
    let nodes: Vec<Node> = std::iter::successors(element.first_child(), Node::next_sibling).collect();
    let mut seen = Vec::new();
    for node in nodes {
        let Some(text) = node.node_value() else { continue };
        let mut copied_until = 0;
        for (span, term) in glossary::find(&text) {
            if seen.contains(&term) || TERMS[term].is_too_common() {
                continue;
            }
            seen.push(term);
            // A translator would end the sentence at a `<button>`.
            let button = append(element, "span", "term");
            set_attribute(&button, "role", "button");
            set_attribute(&button, "tabindex", "0");
            set_attribute(&button, "aria-expanded", "false");
            set_attribute(&button, "data-term", &term.to_string());
            button.set_text_content(Some(&text[span.clone()]));
            _ = element.insert_before(&button, Some(&node));
            _ = button.before_with_str_1(&text[copied_until..span.start]);
            copied_until = span.end;
        }
        node.set_node_value(Some(&text[copied_until..]));
    }
}
