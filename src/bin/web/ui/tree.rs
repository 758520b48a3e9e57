//! A tree of cards as DOM nodes. The library has placed the cards, and `style/tree.css` draws them and their edges.

use pivotlab::notation::{CardLook, TreeCard, TreeDiagram, Words};
use web_sys::Element;

use super::typesetter::Typesetter;
use crate::platform::dom::{append, children, clear, set_attribute, set_optional_attribute};

/// Makes `frame` show the diagram. `earlier` is what it shows now, if that is known.
pub fn draw_tree(typesetter: Typesetter, frame: &Element, diagram: &TreeDiagram, earlier: Option<&TreeDiagram>) {
    let (width, lines) = (diagram.card_width(typesetter.numerals()), diagram.lines());
    let size = format!(
        "--columns:{};--levels:{};--card-width:{width};--lines:{lines}",
        css_number(diagram.columns()),
        diagram.levels()
    );
    set_attribute(frame, "style", &size);
    set_optional_attribute(frame, "data-compact", diagram.is_compact.then_some(""));
    if earlier.is_none() {
        clear(frame);
    }
    let drawn: Vec<Element> = children(frame).collect();
    for (position, card) in diagram.cards.iter().enumerate() {
        let element = drawn.get(position).cloned().unwrap_or_else(|| append(frame, "div", "tree-node"));
        let offset = card.parent.map_or(0.0, |parent| (card.x - diagram.cards[parent].x).abs());
        let place = format!("--x:{};--depth:{};--offset:{}", css_number(card.x), card.depth, css_number(offset));
        set_attribute(&element, "style", &place);
        let side = card.parent.map(|_| if diagram.is_right_child(position) { "right" } else { "left" });
        set_optional_attribute(&element, "data-side", side);
        if earlier.and_then(|earlier| earlier.cards.get(position)) != Some(card) {
            draw_card(typesetter, &element, card);
        }
    }
    for surplus in drawn.iter().skip(diagram.cards.len()) {
        surplus.remove();
    }
}

/// In thousandths, since printing a float would add the code for that to the first screen.
fn css_number(value: f64) -> String {
    format!("{}e-3", (value * 1000.0).round() as i32)
}

fn draw_card(typesetter: Typesetter, element: &Element, card: &TreeCard) {
    clear(element);
    let look = match card.look {
        CardLook::Open => "open",
        CardLook::Branched => "branched",
        CardLook::Best => "best",
        CardLook::Closed => "closed",
    };
    set_attribute(element, "data-look", look);
    set_optional_attribute(element, "data-folded", card.is_folded.then_some(""));
    let add = |parent: &Element, class: &str, words: &Words| {
        if !words.is_empty() {
            typesetter.append_words(&append(parent, "div", class), words);
        }
    };
    add(element, "tree-edge", &card.edge);
    let body = append(element, "div", "tree-card");
    add(&body, "tree-title", &card.title);
    for line in &card.lines {
        add(&body, "tree-line", line);
    }
    add(&body, "tree-status", &card.status);
}
