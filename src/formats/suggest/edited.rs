//! A changed text that knows where each of its bytes came from, and what was left out on the way.

use crate::formats::Span;
use crate::formats::draft::{lines, span_of};

#[derive(Clone)]
pub struct EditedText {
    text: String,
    /// For each byte, the characters of the user's text that it stands for.
    origins: Vec<Span>,
    /// Spans of the user's text.
    left_out: Vec<Span>,
}

impl EditedText {
    pub fn new(text: &str) -> Self {
        let origins =
            text.char_indices().flat_map(|(at, ch)| std::iter::repeat_n(at..at + ch.len_utf8(), ch.len_utf8()));
        Self { text: text.to_owned(), origins: origins.collect(), left_out: Vec::new() }
    }

    /// An empty text, to be built from parts of this one.
    pub fn emptied(&self) -> Self {
        Self { text: String::new(), origins: Vec::new(), left_out: self.left_out.clone() }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// In order, and joined where they touch.
    pub fn left_out(&self) -> Vec<Span> {
        let mut spans = self.left_out.clone();
        spans.sort_by_key(|span| span.start);
        spans.dedup_by(|later, kept| {
            let touches = later.start <= kept.end;
            if touches {
                kept.end = kept.end.max(later.end);
            }
            touches
        });
        spans
    }

    /// Where a span of this text lies in the user's.
    fn origin(&self, span: &Span) -> Span {
        let origins = || self.origins.get(span.clone()).unwrap_or_default().iter().filter(|origin| !origin.is_empty());
        let start = origins().map(|origin| origin.start).min().unwrap_or(0);
        start..origins().map(|origin| origin.end).max().unwrap_or(0)
    }

    /// Adds `text`, which stands for the `span` of `source`.
    pub fn push(&mut self, text: &str, source: &Self, span: &Span) {
        self.text += text;
        self.origins.resize(self.text.len(), source.origin(span));
    }

    pub fn leave_out(&mut self, span: &Span) {
        self.left_out.extend(self.origin_of_content(span));
    }

    /// Where a span lies in the user's text, without its outer spaces. `None` if it has nothing of the user's.
    fn origin_of_content(&self, span: &Span) -> Option<Span> {
        let content = self.text.get(span.clone())?.trim();
        Some(self.origin(&span_of(&self.text, content))).filter(|origin| !origin.is_empty())
    }

    /// The edits are in rising order. One that overlaps an earlier one is passed over.
    pub fn apply(&self, edits: &[(Span, String)]) -> Self {
        let mut edited = self.emptied();
        let mut done = 0;
        for (span, replacement) in edits {
            if span.start < done {
                continue;
            }
            edited.copy(self, done..span.start);
            edited.push(replacement, self, span);
            if replacement.trim().is_empty() {
                edited.left_out.extend(self.origin_of_content(span));
            }
            done = span.end;
        }
        edited.copy(self, done..self.text.len());
        edited
    }

    /// Without the empty lines and the closing spaces that leaving things out has made.
    pub fn without_spare_lines(&self) -> Self {
        let mut tidy = self.emptied();
        for line in lines(&self.text) {
            tidy.copy(self, span_of(&self.text, line));
            tidy.push("\n", self, &(0..0));
        }
        tidy
    }

    fn copy(&mut self, source: &Self, span: Span) {
        self.text += &source.text[span.clone()];
        self.origins.extend_from_slice(&source.origins[span]);
    }
}
