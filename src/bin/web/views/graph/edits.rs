//! Changes made on the graph: they rewrite the model's text, and can be undone.

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::formats::{self, Format};

use crate::app::App;

/// How many changes can be undone.
const MOST_KEPT: usize = 100;

#[derive(Default)]
struct Texts {
    earlier: Vec<String>,
    /// As the graph last left it. Once the model's text differs, the rest is out of date.
    present: String,
    undone: Vec<String>,
}

thread_local! {
    /// It outlives the tab, so that a look at the tableau does not cost the way back.
    static TEXTS: ArcRwSignal<Texts> = ArcRwSignal::default();
}

#[derive(Clone, Copy)]
pub struct Edits {
    app: App,
    texts: RwSignal<Texts>,
}

impl Edits {
    pub fn new(app: App) -> Self {
        Self { app, texts: TEXTS.with(ArcRwSignal::clone).into() }
    }

    /// Whether the text is the graph's own work, rather than typed or opened since.
    pub fn is_own(self) -> bool {
        self.texts.read().present == *self.app.text.read()
    }

    pub fn can_go(self, back: bool) -> bool {
        self.is_own() && !self.texts.with(|texts| if back { &texts.earlier } else { &texts.undone }.is_empty())
    }

    pub fn go(self, back: bool) {
        self.change(|Texts { earlier, present, undone }| {
            let (from, to) = if back { (earlier, undone) } else { (undone, earlier) };
            to.extend(from.pop().map(|text| std::mem::replace(present, text)));
        });
    }

    /// Rewrites `before`, the text at the start of the gesture, so that a whole drag is one change.
    pub fn write(self, before: &str, model: &Model) {
        let text = match self.app.reading.read_untracked().format {
            Format::Typed => formats::typed::rewrite(before, model),
            format => formats::write(model, format).text,
        };
        if text == *self.app.text.read_untracked() {
            return;
        }
        self.change(|texts| {
            if texts.present == before {
                texts.earlier.push(before.to_owned());
                texts.earlier.drain(..texts.earlier.len().saturating_sub(MOST_KEPT));
            } else if text == before {
                texts.earlier.pop();
            }
            texts.present = text;
            texts.undone.clear();
        });
    }

    fn change(self, change: impl FnOnce(&mut Texts)) {
        if !untrack(|| self.is_own()) {
            self.texts.set(Texts { present: self.app.text.get_untracked(), ..Texts::default() });
        }
        self.texts.update(change);
        let text = self.texts.read_untracked().present.clone();
        self.app.rewrite(text);
    }
}
