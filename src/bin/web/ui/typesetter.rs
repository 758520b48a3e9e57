//! The library's [`Words`] as DOM nodes. Text only ever goes into text nodes.

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::notation::{Numerals, Piece, Symbol, Tone, Words};
use web_sys::{Element, Node};

use super::context::use_ui;
use crate::platform::dom::{append, append_text, clear, set_attribute};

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
    /// Makes `parent` show `words`. `earlier` is what it shows now, if that is known.
    pub fn draw(self, parent: &Element, words: &Words, earlier: Option<&Words>) {
        if earlier == Some(words) {
            return;
        }
        // A pivot mostly turns one fraction into another, whose elements can stay.
        if let ([Piece::Number(value)], Some([Piece::Number(_)])) = (&words.0[..], earlier.map(|words| &words.0[..]))
            && replace_fraction_digits(parent, &self.0.write(value)).is_some()
        {
            return;
        }
        clear(parent);
        self.append_words(parent, words);
    }

    pub fn append_words(self, parent: &Element, words: &Words) {
        for piece in &words.0 {
            match piece {
                Piece::Text(text) => append_text(parent, text),
                Piece::Symbol(symbol) => append_symbol(parent, symbol),
                Piece::Number(value) => self.append_number(parent, value),
                Piece::Constraint(index) => append_badge(parent, *index),
                Piece::Formula(inner) => self.append_words(&append(parent, "span", "formula"), inner),
                Piece::Emphasis(tone, inner) => {
                    let (tag, class) = match tone {
                        Tone::Strong => ("strong", ""),
                        Tone::Entering => ("span", "entering"),
                        Tone::Leaving => ("span", "leaving"),
                        Tone::Wrong => ("span", "wrong"),
                        Tone::Muted => ("span", "muted"),
                    };
                    self.append_words(&append(parent, tag, class), inner);
                }
            }
        }
    }

    fn append_number(self, parent: &Element, value: &Fraction) {
        let text = self.0.write(value);
        let Some((sign, numerator, denominator)) = split_fraction(&text) else {
            return append_text(parent, &text);
        };
        let number = append(parent, "span", "number");
        set_attribute(&number, "role", "math");
        set_attribute(&number, "aria-label", &text);
        append_text(&number, sign);
        let fraction = append(&number, "span", "fraction");
        for part in [numerator, "/", denominator] {
            append_text(&append(&fraction, "span", ""), part);
        }
    }
}

/// The sign, the numerator and the denominator. `None` for a whole or decimal number.
fn split_fraction(text: &str) -> Option<(&str, &str, &str)> {
    let (numerator, denominator) = text.split_once('/')?;
    let sign = if numerator.starts_with('−') { "−" } else { "" };
    Some((sign, &numerator[sign.len()..], denominator))
}

/// `None` unless `parent` holds a fraction and `text` is another.
fn replace_fraction_digits(parent: &Element, text: &str) -> Option<()> {
    let (sign, numerator, denominator) = split_fraction(text)?;
    let number = parent.first_element_child()?;
    let fraction = number.last_child()?;
    set_attribute(&number, "aria-label", text);
    let parts = [(number.into(), sign), (fraction.first_child()?, numerator), (fraction.last_child()?, denominator)];
    for (holder, digits) in parts {
        let text_node = Node::first_child(&holder).filter(|node| node.node_type() == Node::TEXT_NODE)?;
        text_node.set_node_value(Some(digits));
    }
    Some(())
}

fn append_symbol(parent: &Element, symbol: &Symbol) {
    let element = append(parent, "var", "");
    set_attribute(&element, "data-variable", &symbol.to_string());
    append_text(&element, &symbol.base);
    for (tag, script) in [("sub", &symbol.sub), ("sup", &symbol.sup)] {
        if !script.is_empty() {
            append_text(&append(&element, tag, ""), script);
        }
    }
}

/// A constraint's number on a disc of its colour.
fn append_badge(parent: &Element, index: usize) {
    let element = append(parent, "span", &format!("badge c{}", index % CONSTRAINT_COLOURS));
    set_attribute(&element, "data-constraint", &index.to_string());
    append_text(&element, &(index + 1).to_string());
}
