//! What a cell shows around its main number: a cost, a price, a sign, and the lines that cross it.

use pivotlab::notation::{CellDetail, CellStrokes, StrokeStyle};
use web_sys::Element;

use crate::platform::dom::{append, append_text, clear, set_attribute};
use crate::ui::typesetter::Typesetter;

/// Fills the last child of a cell, with the classes that `style/tables.css` reads.
pub fn draw(typesetter: Typesetter, element: &Element, detail: &CellDetail) {
    clear(element);
    set_attribute(element, "translate", "no");
    element.set_class_name(&classes(detail.strokes));
    if let Some(is_plus) = detail.is_plus {
        append_text(&append(element, "span", "loop-sign"), if is_plus { "+" } else { "−" });
    }
    for (class, words) in [("corner", &detail.corner), ("foot", &detail.foot)] {
        if !words.is_empty() {
            typesetter.append_words(&append(element, "span", class), words);
        }
    }
}

/// The class of the cell itself.
pub fn cell_class(detail: &CellDetail) -> &'static str {
    match (detail.is_ringed, detail.is_plus, detail.is_crossed_out) {
        (true, Some(true), _) => "detailed ringed plus",
        (true, Some(false), _) => "detailed ringed minus",
        (true, None, true) => "detailed ringed crossed-out",
        (true, None, false) => "detailed ringed",
        (false, Some(true), _) => "detailed plus",
        (false, Some(false), _) => "detailed minus",
        (false, None, true) => "detailed crossed-out",
        (false, None, false) => "detailed",
    }
}

fn classes(CellStrokes { style, left, right, up, down }: CellStrokes) -> String {
    let style = match style {
        StrokeStyle::Loop => "details loop-line",
        StrokeStyle::Cover => "details cover-line",
    };
    let sides = [(left, " to-left"), (right, " to-right"), (up, " to-top"), (down, " to-bottom")];
    [style].into_iter().chain(sides.into_iter().filter_map(|(is_drawn, class)| is_drawn.then_some(class))).collect()
}
