//! The library's [`Words`] as DOM nodes. Text only ever goes into text nodes.
//!
//! A browser may translate the page. It then replaces and reorders the nodes of a sentence, so a sentence that changes
//! is drawn afresh. Numbers, names and formulas are marked `translate="no"`.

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
    pub fn draw(self, parent: &Element, words: &Words, earlier: Option<&Words>) {
        if earlier == Some(words) {
            return;
        }
        let earlier = earlier.filter(|earlier| !earlier.has_prose() && !words.has_prose());
        if earlier.and_then(|earlier| self.rewrite_all(parent, words, earlier)).is_none() {
            // Even after empty words: Leptos puts a comment in an empty element, and it must not count as a piece.
            clear(parent);
            self.append_words(parent, words);
        }
    }

    /// `parent` is to hold nothing else.
    pub fn append_words(self, parent: &Element, words: &Words) {
        let has_prose = words.has_prose();
        set_optional_attribute(parent, "translate", (!has_prose).then_some("no"));
        self.append_pieces(parent, words, has_prose);
    }

    fn append_pieces(self, parent: &Element, words: &Words, is_translated: bool) {
        for piece in &words.0 {
            let node = match piece {
                Piece::Text(text) => new_text(text),
                Piece::Emphasis(tone, inner) if is_translated && *tone != Tone::Name => {
                    let element = new_emphasis(*tone);
                    self.append_words(&element, inner);
                    element.into()
                }
                _ if is_translated => untranslated(self.new_node(piece)),
                _ => self.new_node(piece),
            };
            _ = parent.append_child(&node);
        }
    }

    /// A piece within something that is not translated.
    fn new_node(self, piece: &Piece) -> Node {
        let (element, inner) = match piece {
            Piece::Text(text) => return new_text(text),
            Piece::Symbol(symbol) => return new_symbol(symbol).into(),
            Piece::Number(value) if self.is_stacked(value) => return new_fraction(value),
            Piece::Number(value) => return new_text(&self.0.write(value)),
            Piece::Constraint(index) => return new_badge(*index).into(),
            Piece::Formula(inner) => (new_element("span", "formula"), inner),
            Piece::Emphasis(tone, inner) => (new_emphasis(*tone), inner),
        };
        self.append_pieces(&element, inner, false);
        element.into()
    }

    /// Each piece is one node, and a pivot mostly changes digits, so the nodes are kept where they can be.
    /// `None` if they are not as `earlier` left them, or are too few or too many.
    fn rewrite_all(self, parent: &Node, words: &Words, earlier: &Words) -> Option<()> {
        if earlier.0.len() != words.0.len() {
            return None;
        }
        let mut next_node = parent.first_child();
        for (piece, old) in words.0.iter().zip(&earlier.0) {
            let node = next_node?;
            next_node = node.next_sibling();
            if piece != old && self.rewrite(&node, piece, old).is_none() {
                parent.replace_child(&self.new_node(piece), &node).ok()?;
            }
        }
        next_node.is_none().then_some(())
    }

    /// Changes the node of `old` to show `piece`. `None` if that takes another kind of node.
    fn rewrite(self, node: &Node, piece: &Piece, old: &Piece) -> Option<()> {
        match (piece, old) {
            (Piece::Text(text), Piece::Text(_)) => rewrite_text(node, text),
            (Piece::Symbol(symbol), Piece::Symbol(old)) => rewrite_symbol(node, symbol, old),
            (Piece::Number(value), Piece::Number(old)) => match (self.is_stacked(value), self.is_stacked(old)) {
                (false, false) => rewrite_text(node, &self.0.write(value)),
                (true, true) if value.is_negative() == old.is_negative() => rewrite_fraction(node, value),
                _ => None,
            },
            (Piece::Formula(inner), Piece::Formula(old)) => self.rewrite_all(node, inner, old),
            (Piece::Emphasis(tone, inner), Piece::Emphasis(old_tone, old)) if tone == old_tone => {
                self.rewrite_all(node, inner, old)
            }
            _ => None,
        }
    }

    fn is_stacked(self, value: &Fraction) -> bool {
        self.0 == Numerals::Fractions && !value.is_integer()
    }
}

fn new_emphasis(tone: Tone) -> Element {
    match tone {
        Tone::Strong => new_element("strong", ""),
        Tone::Entering => new_element("span", "entering"),
        Tone::Leaving => new_element("span", "leaving"),
        Tone::Wrong => new_element("span", "wrong"),
        Tone::Muted => new_element("span", "muted"),
        Tone::Name => new_element("span", ""),
    }
}

/// The node, marked so that a translator leaves it alone. Bare text gets an element to carry the mark.
fn untranslated(node: Node) -> Node {
    let element = node.dyn_into::<Element>().unwrap_or_else(|text| {
        let wrapper = new_element("span", "");
        _ = wrapper.append_child(&text);
        wrapper
    });
    set_attribute(&element, "translate", "no");
    element.into()
}

/// `None` if something has put an element in the text's place.
fn rewrite_text(node: &Node, text: &str) -> Option<()> {
    (node.node_type() == Node::TEXT_NODE).then(|| node.set_node_value(Some(text)))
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
    rewrite_text(&stack.first_child()?, numerator)?;
    rewrite_text(&stack.last_child()?, denominator)?;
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
    rewrite_text(&node.first_child()?, &symbol.base)?;
    rewrite_text(&node.last_child()?.first_child()?, &symbol.sub)?;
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
