//! The text field in a blank cell, with the words either side of it.
//!
//! A field's default value is the text that was last drawn or reported. A draw changes the field only when it brings
//! another text than that, so it never overwrites what is half typed.

use pivotlab::notation::{BlankField, FieldKind, TICKED};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use crate::platform::dom::{append, children, set_attribute, set_optional_attribute};
use crate::ui::typesetter::Typesetter;

/// A field grows with what is typed, from and to this many characters.
const MIN_WIDTH: usize = 4;
const MAX_WIDTH: usize = 24;

pub fn append_to(cell: &Element) {
    let label = append(cell, "label", "");
    append(&label, "span", "");
    let input = append(&label, "input", "");
    append(&label, "span", "");
    for (name, value) in [("autocomplete", "off"), ("spellcheck", "false"), ("autocapitalize", "off")] {
        set_attribute(&input, name, value);
    }
}

pub fn draw(typesetter: Typesetter, cell: &Element, field: &BlankField, earlier: Option<&BlankField>) {
    let Some(label) = cell.first_element_child() else { return };
    let [before, input, after] = &children(&label).collect::<Vec<_>>()[..] else { return };
    typesetter.draw(before, &field.before, earlier.map(|earlier| &earlier.before));
    typesetter.draw(after, &field.after, earlier.map(|earlier| &earlier.after));
    if earlier != Some(field) {
        let (kind, input_mode) = match field.kind {
            FieldKind::Number => ("text", "decimal"),
            FieldKind::Text => ("text", "text"),
            FieldKind::Tick => ("checkbox", "none"),
        };
        set_attribute(input, "type", kind);
        set_attribute(input, "inputmode", input_mode);
        input.set_class_name(if field.is_right == Some(true) { "field is-right" } else { "field" });
        set_attribute(input, "data-blank", &field.index.to_string());
        set_attribute(input, "aria-label", &field.name);
        set_optional_attribute(input, "aria-invalid", (field.is_right == Some(false)).then_some("true"));
    }
    let input: &HtmlInputElement = input.unchecked_ref();
    if field.kind == FieldKind::Tick {
        input.set_checked(field.text == TICKED);
    } else if earlier.is_none_or(|earlier| earlier.kind != field.kind) || input.default_value() != field.text {
        input.set_default_value(&field.text);
        input.set_value(&field.text);
        fit_width(input);
    }
}

/// The blank's index, if the element is a blank's field.
pub fn index(element: &Element) -> Option<usize> {
    element.get_attribute("data-blank")?.parse().ok()
}

/// The field's text, which from now on counts as reported.
pub fn report_text(input: &HtmlInputElement) -> String {
    if input.type_() == "checkbox" {
        return if input.checked() { TICKED } else { "" }.to_owned();
    }
    let text = input.value();
    input.set_default_value(&text);
    text
}

pub fn fit_width(input: &HtmlInputElement) {
    let characters = input.value().chars().count().clamp(MIN_WIDTH, MAX_WIDTH);
    set_attribute(input, "style", &format!("--characters:{characters}"));
}
