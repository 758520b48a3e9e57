//! The HTML that lies over the canvas: labels, and the dot that shows where the point went.

use pivotlab::figure::{Colour, Drawing, FontFace, Label, TextRun};
use pivotlab::geometry::Xy;
use web_sys::{Element, Node};

use super::theme::css;
use crate::platform::dom::{append, children, clear, set_attribute};

/// Keeps every element that it can, so that a drag only moves them and changes their text. Adding or removing one
/// makes the browser match the style sheet against its ancestors again.
pub fn update(parent: &Element, shown: &mut Vec<(Label, Element)>, drawing: &Drawing) {
    let mut old = std::mem::take(shown);
    if old.is_empty() {
        // Leptos may have reused the element of another figure, with its labels.
        clear(parent);
    }
    for label in drawing.all_labels() {
        let same = old.iter().position(|(known, _)| (&known.runs, known.boxed) == (&label.runs, label.boxed));
        let is_spare = |known: &Label| drawing.all_labels().all(|wanted| wanted.runs != known.runs);
        let reusable =
            same.or_else(|| old.iter().position(|(known, _)| has_same_styling(known, label) && is_spare(known)));
        let (area, element) = match reusable.map(|k| old.swap_remove(k)) {
            Some((known, element)) => {
                if same.is_none() {
                    replace_text(&element, label);
                }
                (Some(known.area), element)
            }
            None => (None, append_label(parent, label)),
        };
        if area != Some(label.area) {
            let [width, height] = [0, 1].map(|k| label.area.span(k).round() as i32);
            let style = format!("translate:{};width:{width}px;height:{height}px", translation(label.area.min));
            set_attribute(&element, "style", &style);
        }
        shown.push((label.clone(), element));
    }
    for (_, unused) in old {
        unused.remove();
    }
}

/// Moves a dot from one point to another, in place of any earlier dot.
pub fn animate_dot(parent: &Element, drawing: &Drawing, from: Xy, to: Xy) {
    if let Ok(Some(earlier)) = parent.query_selector(".figure-traveller") {
        earlier.remove();
    }
    let [from, to] = [from, to].map(|point| translation(drawing.viewport.to_pixel(point)));
    set_attribute(&append(parent, "span", "figure-traveller"), "style", &format!("--from:{from};--to:{to}"));
}

fn has_same_styling(a: &Label, b: &Label) -> bool {
    let styling = |run: &TextRun| (run.face, run.bold, run.colour);
    a.boxed == b.boxed && a.runs.iter().map(styling).eq(b.runs.iter().map(styling))
}

fn replace_text(element: &Element, label: &Label) {
    for (piece, run) in children(element).zip(&label.runs) {
        match piece.first_child().filter(|node| node.node_type() == Node::TEXT_NODE) {
            Some(text) => text.set_node_value(Some(&run.text)),
            None => piece.set_text_content(Some(&run.text)),
        }
    }
}

fn append_label(parent: &Element, label: &Label) -> Element {
    let class = match (label.boxed, label.runs.first()) {
        (true, Some(TextRun { colour: Colour::Wrong, .. })) => "figure-label boxed wrong",
        (true, _) => "figure-label boxed",
        (false, _) => "figure-label",
    };
    let element = append(parent, "span", class);
    for run in &label.runs {
        let face = match run.face {
            FontFace::Upright => "",
            FontFace::Italic => "italic",
            FontFace::Subscript => "low",
            FontFace::Superscript => "high",
            FontFace::Badge => "disc",
            FontFace::Tick => "tick",
        };
        let piece = append(&element, "span", &format!("{face}{}", if run.bold { " bold" } else { "" }));
        set_attribute(&piece, "style", &format!("--run:{}", css(run.colour)));
        piece.set_text_content(Some(&run.text));
    }
    element
}

fn translation([x, y]: Xy) -> String {
    format!("{}px {}px", x.round() as i32, y.round() as i32)
}
