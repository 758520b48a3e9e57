//! The HTML that lies over the canvas: labels, and the dot that shows where the point went.

use leptos::prelude::*;
use pivotlab::figure::{Colour, Drawing, FontFace, Label, TextRun};
use pivotlab::geometry::Xy;
use web_sys::Element;

use super::theme::css;

/// Keeps every element that it can, so that a drag only moves them and changes their text. Adding or removing one
/// makes the browser match the style sheet against its ancestors again.
pub fn update(parent: &Element, shown: &mut Vec<(Label, Element)>, drawing: &Drawing) {
    let mut old = std::mem::take(shown);
    if old.is_empty() {
        // A figure that takes another's place inherits its elements, labels and all.
        parent.set_text_content(None);
    }
    for label in drawing.all_labels() {
        let same = old.iter().position(|(known, _)| (&known.runs, known.boxed) == (&label.runs, label.boxed));
        let is_spare = |known: &Label| drawing.all_labels().all(|wanted| wanted.runs != known.runs);
        let alike = same.or_else(|| old.iter().position(|(known, _)| is_set_alike(known, label) && is_spare(known)));
        let (area, element) = match alike.map(|k| old.swap_remove(k)) {
            Some((known, element)) => {
                if same.is_none() {
                    reword(&element, label);
                }
                (Some(known.area), element)
            }
            None => (None, write(parent, label)),
        };
        if area != Some(label.area) {
            let [width, height] = [0, 1].map(|k| label.area.span(k).round() as i32);
            let style = format!("translate:{};width:{width}px;height:{height}px", place(label.area.min));
            _ = element.set_attribute("style", &style);
        }
        shown.push((label.clone(), element));
    }
    old.iter().for_each(|(_, element)| element.remove());
}

/// Sends a dot from one point to another. It removes the last one sent.
pub fn travel(parent: &Element, drawing: &Drawing, from: Xy, to: Xy) {
    if let Ok(Some(earlier)) = parent.query_selector(".figure-traveller") {
        earlier.remove();
    }
    let [from, to] = [from, to].map(|point| place(drawing.viewport.to_pixel(point)));
    _ = span(parent, "figure-traveller").set_attribute("style", &format!("--from:{from};--to:{to}"));
}

fn is_set_alike(a: &Label, b: &Label) -> bool {
    let setting = |run: &TextRun| (run.face, run.bold, run.colour);
    a.boxed == b.boxed && a.runs.iter().map(setting).eq(b.runs.iter().map(setting))
}

fn reword(element: &Element, label: &Label) {
    let pieces = std::iter::successors(element.first_element_child(), Element::next_element_sibling);
    for (piece, run) in pieces.zip(&label.runs) {
        piece.first_child().inspect(|text| text.set_node_value(Some(&run.text)));
    }
}

fn write(parent: &Element, label: &Label) -> Element {
    let class = match (label.boxed, label.runs.first()) {
        (true, Some(TextRun { colour: Colour::Wrong, .. })) => "figure-label boxed wrong",
        (true, _) => "figure-label boxed",
        (false, _) => "figure-label",
    };
    let element = span(parent, class);
    for run in &label.runs {
        let face = match run.face {
            FontFace::Upright => "",
            FontFace::Italic => "italic",
            FontFace::Subscript => "low",
            FontFace::Superscript => "high",
            FontFace::Badge => "disc",
            FontFace::Tick => "tick",
        };
        let piece = span(&element, &format!("{face}{}", if run.bold { " bold" } else { "" }));
        _ = piece.set_attribute("style", &format!("--run:{}", css(run.colour)));
        piece.set_text_content(Some(&run.text));
    }
    element
}

fn span(parent: &Element, class: &str) -> Element {
    let element = document().create_element("span").expect("a span can be made");
    element.set_class_name(class);
    _ = parent.append_child(&element);
    element
}

fn place([x, y]: Xy) -> String {
    format!("{}px {}px", x.round() as i32, y.round() as i32)
}
