//! The model that the lesson's text stands for. A long text takes seconds to read, so a worker does that.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::formats::{self, Format, MAX_TEXT_BYTES};
use pivotlab::saved::SavedLesson;
use pivotlab::workspace::excerpt::LONG_TEXT_BYTES;
use pivotlab::{Diagnostic, ReadError, Reading};

use crate::app::part;

pub type Attempt = Result<Arc<Reading>, ReadError>;

/// A text, and its format unless that is to be recognised.
#[derive(Clone, PartialEq)]
pub struct Source(pub String, pub Option<Format>);

impl Source {
    /// Past the limit it is refused at once.
    fn is_long(&self) -> bool {
        (LONG_TEXT_BYTES + 1..=MAX_TEXT_BYTES).contains(&self.0.len())
    }

    pub fn read(&self) -> Result<Reading, ReadError> {
        self.1.map_or_else(|| formats::read(&self.0), |format| formats::read_as(&self.0, format))
    }
}

#[derive(Clone, Copy)]
pub struct Reader {
    lesson: RwSignal<SavedLesson>,
    /// What workers made of the lesson's text, and of its last good one.
    heard: RwSignal<Vec<(Source, Attempt)>>,
    /// The text as understood or, while it has faults or is unread, the last text that was understood.
    pub reading: Memo<Arc<Reading>>,
    /// Whether `reading` is of the text as it stands.
    pub is_current: Memo<bool>,
    pub faults: Memo<Vec<Diagnostic>>,
    /// The long text that `reading` waits for.
    pub unread: Memo<Option<Source>>,
}

impl Reader {
    pub fn new(lesson: RwSignal<SavedLesson>) -> Self {
        let heard = RwSignal::new(Vec::<(Source, Attempt)>::new());
        let read = move |source: &Source| match source.is_long() {
            false => Some(source.read().map(Arc::new)),
            true => heard.read().iter().find(|(known, _)| known == source).map(|(_, attempt)| attempt.clone()),
        };
        let opening = || Source(SavedLesson::opening().text, None).read().expect("the opening example is a model");
        let present = part(lesson, |lesson| Source(lesson.text.clone(), lesson.format));
        let last_good = part(lesson, |lesson| Source(lesson.last_good.clone().unwrap_or_default(), None));
        let attempt = Memo::new(move |_| read(&present.read()));
        let fallback = Memo::new(move |_| read(&last_good.read()));
        let reading = Memo::new(move |shown: Option<&Arc<Reading>>| {
            let attempt = match attempt.get() {
                Some(Err(_)) => fallback.get(),
                attempt => attempt,
            };
            let understood = attempt.map_or_else(|| shown.cloned(), Result::ok);
            understood.unwrap_or_else(|| Arc::new(opening()))
        });
        let unread = Memo::new(move |_| match &*attempt.read() {
            None => Some(present.get()),
            Some(Err(_)) if fallback.read().is_none() => Some(last_good.get()),
            Some(_) => None,
        });
        let faults =
            Memo::new(move |_| attempt.get().and_then(Result::err).map_or_else(Vec::new, |error| error.faults));
        let is_current = Memo::new(move |_| matches!(*attempt.read(), Some(Ok(_))));
        Self { lesson, heard, reading, is_current, faults, unread }
    }

    pub fn read_now(self, source: Source) {
        if source.is_long() {
            let attempt = source.read().map(Arc::new);
            self.hear(source, attempt);
        }
    }

    /// Takes what a worker made of a long text.
    pub fn hear(self, source: Source, attempt: Attempt) {
        self.heard.update(|heard| {
            let SavedLesson { text, last_good, .. } = &*self.lesson.read_untracked();
            heard.retain(|(known, _)| known.0 == *text || Some(&known.0) == last_good.as_ref());
            heard.push((source, attempt));
        });
    }
}
