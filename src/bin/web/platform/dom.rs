//! Finding and making elements, for the parts of the page that do not go through `view!`.

use leptos::prelude::document;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Node, NodeList};

// These are in `assets/sizes.js`.
#[wasm_bindgen]
extern "C" {
    /// Keeps `data-overflows` on `frame` for as long as its content is too large for it.
    #[wasm_bindgen(js_name = watchOverflow)]
    pub fn watch_overflow(frame: &Element, content: &Element);
    /// Keeps the CSS variable `--notices-height` equal to the element's height.
    #[wasm_bindgen(js_name = watchNotices)]
    pub fn watch_notices(element: Element);
    /// Gives the element the attribute `data-out-of-sight` while much of it is scrolled away.
    #[wasm_bindgen(js_name = watchCoach)]
    pub fn watch_coach(element: Element);
}

pub fn select_all(selector: &str) -> Vec<Element> {
    elements(document().query_selector_all(selector))
}

pub fn select_within(parent: &Element, selector: &str) -> Vec<Element> {
    elements(parent.query_selector_all(selector))
}

fn elements(found: Result<NodeList, JsValue>) -> Vec<Element> {
    let Ok(nodes) = found else { return Vec::new() };
    (0..nodes.length()).filter_map(|k| nodes.item(k)).map(JsCast::unchecked_into).collect()
}

pub fn children(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

pub fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector) == Ok(true)
}

/// `class` may be empty.
pub fn new_element(tag: &str, class: &str) -> Element {
    let element = document().create_element(tag).expect("the tag is an HTML element's");
    if !class.is_empty() {
        element.set_class_name(class);
    }
    element
}

pub fn new_text(text: &str) -> Node {
    document().create_text_node(text).into()
}

/// Appends a new element to `parent`.
pub fn append(parent: &Element, tag: &str, class: &str) -> Element {
    let element = new_element(tag, class);
    _ = parent.append_child(&element);
    element
}

pub fn append_text(parent: &Element, text: &str) {
    _ = parent.append_with_str_1(text);
}

pub fn clear(element: &Element) {
    element.set_text_content(None);
}

pub fn set_attribute(element: &Element, name: &str, value: &str) {
    _ = element.set_attribute(name, value);
}

/// `None` removes the attribute.
pub fn set_optional_attribute(element: &Element, name: &str, value: Option<&str>) {
    match value {
        Some(value) => set_attribute(element, name, value),
        None => _ = element.remove_attribute(name),
    }
}

/// Scrolls a list so that one of its items is in the middle. Nothing around the list moves.
pub fn centre_in_parent(selector: &str) {
    for item in select_all(selector) {
        let Some(list) = item.parent_element() else { continue };
        let (inner, outer) = (item.get_bounding_client_rect(), list.get_bounding_client_rect());
        let across = inner.left() - outer.left() - (outer.width() - inner.width()) / 2.0;
        let down = inner.top() - outer.top() - (outer.height() - inner.height()) / 2.0;
        list.scroll_by_with_x_and_y(across, down);
    }
}
