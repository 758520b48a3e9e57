//! A copy of a text area's text, which lies behind it and carries the marks that a text area cannot.

use pivotlab::formats::Span;
use web_sys::Element;

use crate::platform::dom::append;

const MAX_UNDERLINES: usize = 100;
/// The lines after these share one block.
const MAX_LINE_BLOCKS: usize = 200;

/// Puts each span in an element with this tag.
pub fn draw(parent: &Element, text: &str, spans: &[Span], element: &'static str) {
    let visible = |span: &Span| {
        // Something missing has no width, so the character before it stands in.
        let before = text.get(..span.start).and_then(|before| before.chars().next_back());
        span.start - before.filter(|_| span.is_empty()).map_or(0, char::len_utf8)..span.end
    };
    let spans: Vec<Span> = spans.iter().take(MAX_UNDERLINES).map(visible).collect();
    copy_lines(parent, &split_at(text, &spans, element));
}

/// Copies the text line by line, so that the style sheet can mark its segments and the lines that wrap.
fn copy_lines(parent: &Element, segments: &[TextSegment]) {
    parent.set_text_content(None);
    let mut line = append(parent, "div", "");
    let mut count = 0;
    for TextSegment { text, element } in segments {
        for (k, piece) in text.splitn(MAX_LINE_BLOCKS.saturating_sub(count).max(1), '\n').enumerate() {
            if k > 0 {
                line = append(parent, "div", "");
                count += 1;
            }
            append(&line, element, "").set_text_content(Some(piece.trim_end_matches('\r')));
        }
    }
}

struct TextSegment<'a> {
    text: &'a str,
    /// The HTML element that shows it.
    element: &'static str,
}

/// The whole text, with the spans in segments of this `element`.
fn split_at<'a>(text: &'a str, spans: &[Span], element: &'static str) -> Vec<TextSegment<'a>> {
    let mut segments = Vec::new();
    let mut done = 0;
    for span in spans {
        let start = span.start.max(done);
        if let (Some(plain), Some(marked)) = (text.get(done..start), text.get(start..span.end)) {
            segments.extend([TextSegment { text: plain, element: "span" }, TextSegment { text: marked, element }]);
            done = span.end;
        }
    }
    segments.push(TextSegment { text: &text[done..], element: "span" });
    segments
}
