//! The library's [`Words`] as DOM nodes. Text only ever goes into text nodes.

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::notation::{Numerals, Piece, Symbol, Tone, Words};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::context::use_ui;
use crate::platform::dom::{append, append_text, clear, new_element, new_text, set_attribute, set_optional_attribute};

/// A directive that calls `draw` on its element now, and whenever `content` or the numerals change.
///
/// `draw` is also given the content that the element shows. If that is `None`, it must clear the element: Leptos
/// reuses elements, so even a new one may hold another component's nodes.
pub fn keep_drawn<T: Clone + Send + Sync + 'static>(
    content: Signal<T>,
    draw: impl Fn(Typesetter, &Element, &T, Option<&T>) + Copy + 'static,
) -> impl Fn(Element) + Clone + 'static {
    let numerals = use_ui().numerals;
    let effect = StoredValue::new_local(None);
    move |element: Element| {
        let redraw = move |earlier: Option<Option<(T, Numerals)>>| {
            let content = content.try_get()?;
            let numerals = numerals.get();
            let earlier = earlier.flatten().filter(|(_, earlier_numerals)| *earlier_numerals == numerals);
            draw(Typesetter(numerals), &element, &content, earlier.as_ref().map(|(content, _)| content));
            Some((content, numerals))
        };
        effect.set_value(Some(RenderEffect::new(redraw)));
    }
}

#[derive(Clone, Copy)]
pub struct Typesetter(Numerals);

impl Typesetter {
    pub fn numerals(self) -> Numerals {
        self.0
    }

    /// Makes `parent` show `words`. `earlier` is what it shows now, if that is known.
    ///
    /// Each piece is one node, and a pivot mostly changes digits, so the nodes are kept where they can be.
    pub fn draw(self, parent: &Element, words: &Words, earlier: Option<&Words>) {
        let Some(earlier) = earlier.filter(|earlier| earlier.0.len() == words.0.len()) else {
            // Even after empty words: Leptos puts a comment in an empty element, and it must not count as a piece.
            clear(parent);
            return self.append_words(parent, words);
        };
        if earlier == words {
            return;
        }
        let mut next_node = parent.first_child();
        for (position, (piece, old)) in words.0.iter().zip(&earlier.0).enumerate() {
            let Some(node) = next_node.take() else { return };
            if position + 1 < words.0.len() {
                next_node = node.next_sibling();
            }
            if piece != old && self.rewrite(&node, piece, old).is_none() {
                _ = parent.replace_child(&self.new_node(piece), &node);
            }
        }
    }

    pub fn append_words(self, parent: &Element, words: &Words) {
        for piece in &words.0 {
            _ = parent.append_child(&self.new_node(piece));
        }
    }

    fn new_node(self, piece: &Piece) -> Node {
        let (tag, class, inner) = match piece {
            Piece::Text(text) => return new_text(text),
            Piece::Symbol(symbol) => return new_symbol(symbol).into(),
            Piece::Number(value) if self.is_stacked(value) => return new_fraction(value),
            Piece::Number(value) => return new_text(&self.0.write(value)),
            Piece::Constraint(index) => return new_badge(*index).into(),
            Piece::Formula(inner) => ("span", "formula", inner),
            Piece::Emphasis(Tone::Strong, inner) => ("strong", "", inner),
            Piece::Emphasis(Tone::Entering, inner) => ("span", "entering", inner),
            Piece::Emphasis(Tone::Leaving, inner) => ("span", "leaving", inner),
            Piece::Emphasis(Tone::Wrong, inner) => ("span", "wrong", inner),
            Piece::Emphasis(Tone::Muted, inner) => ("span", "muted", inner),
        };
        let element = new_element(tag, class);
        self.append_words(&element, inner);
        element.into()
    }

    /// Changes the node of `old` to show `piece`. `None` if that takes another kind of node.
    fn rewrite(self, node: &Node, piece: &Piece, old: &Piece) -> Option<()> {
        match (piece, old) {
            (Piece::Text(text), Piece::Text(_)) => node.set_node_value(Some(text)),
            (Piece::Symbol(symbol), Piece::Symbol(old)) => rewrite_symbol(node, symbol, old)?,
            (Piece::Number(value), Piece::Number(old)) => match (self.is_stacked(value), self.is_stacked(old)) {
                (false, false) => node.set_node_value(Some(&self.0.write(value))),
                (true, true) if value.is_negative() == old.is_negative() => rewrite_fraction(node, value)?,
                _ => return None,
            },
            (Piece::Formula(inner), Piece::Formula(old)) => self.draw(node.unchecked_ref(), inner, Some(old)),
            (Piece::Emphasis(tone, inner), Piece::Emphasis(old_tone, old)) if tone == old_tone => {
                self.draw(node.unchecked_ref(), inner, Some(old));
            }
            _ => return None,
        }
        Some(())
    }

    fn is_stacked(self, value: &Fraction) -> bool {
        self.0 == Numerals::Fractions && !value.is_integer()
    }
}

thread_local! {
    /// A positive and a negative fraction. Copying one takes a single call to the browser.
    static FRACTION_TEMPLATES: [Element; 2] = [false, true].map(fraction_template);
}

/// The numerator, a bar whose text is a slash, and the denominator. A minus sign is kept on their line by a wrapper.
fn fraction_template(is_negative: bool) -> Element {
    let wrapper = new_element("span", "number");
    append_text(&wrapper, "−");
    let fraction = append(&wrapper, "span", "fraction");
    append_text(&fraction, "1");
    append_text(&append(&fraction, "span", "bar"), "/");
    append_text(&fraction, "1");
    let template = if is_negative { wrapper } else { fraction };
    set_attribute(&template, "role", "math");
    template
}

fn new_fraction(value: &Fraction) -> Node {
    let node = FRACTION_TEMPLATES
        .with(|templates| templates[usize::from(value.is_negative())].clone_node_with_deep(true))
        .expect("a span can be copied");
    rewrite_fraction(&node, value);
    node
}

/// `node` is a fraction of the same sign.
fn rewrite_fraction(node: &Node, value: &Fraction) -> Option<()> {
    let text = Numerals::Fractions.write(value);
    let (numerator, denominator) = text.trim_start_matches('−').split_once('/')?;
    let stack = if value.is_negative() { &node.last_child()? } else { node };
    stack.first_child()?.set_node_value(Some(numerator));
    stack.last_child()?.set_node_value(Some(denominator));
    set_attribute(node.unchecked_ref(), "aria-label", &text);
    Some(())
}

fn new_symbol(symbol: &Symbol) -> Element {
    let element = new_element("var", "");
    set_attribute(&element, "data-variable", &symbol.to_string());
    append_text(&element, &symbol.base);
    for (tag, script) in [("sub", &symbol.sub), ("sup", &symbol.sup)] {
        if !script.is_empty() {
            append_text(&append(&element, tag, ""), script);
        }
    }
    element
}

/// `None` unless both have a subscript and no superscript, as the variables that change places in a pivot do.
fn rewrite_symbol(node: &Node, symbol: &Symbol, old: &Symbol) -> Option<()> {
    if [symbol, old].iter().any(|symbol| symbol.sub.is_empty() || !symbol.sup.is_empty()) {
        return None;
    }
    node.first_child()?.set_node_value(Some(&symbol.base));
    node.last_child()?.first_child()?.set_node_value(Some(&symbol.sub));
    set_attribute(node.unchecked_ref(), "data-variable", &symbol.to_string());
    // The pointer's focus was on the old variable.
    set_optional_attribute(node.unchecked_ref(), "class", None);
    Some(())
}

/// A constraint's number on a disc of its colour.
fn new_badge(index: usize) -> Element {
    let element = new_element("span", &format!("badge {}", colour_class(index)));
    set_attribute(&element, "data-constraint", &index.to_string());
    append_text(&element, &(index + 1).to_string());
    element
}

/// The class that sets `--constraint` to this constraint's colour.
pub fn colour_class(index: usize) -> &'static str {
    const CLASSES: [&str; CONSTRAINT_COLOURS] = ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"];
    CLASSES[index % CONSTRAINT_COLOURS]
}
