//! Reads the lesson's text into a model. A long text takes seconds to read, so a worker does that.
//!
//! Until the reader's module arrives, only the opening example is known, and any other text waits.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::formats::{self, Format, MAX_TEXT_BYTES, Suggestion};
use pivotlab::saved::{SavedLesson, opening};
use pivotlab::workspace::excerpt::LONG_TEXT_BYTES;
use pivotlab::{Diagnostic, ReadError, Reading};

use super::job;
use super::modules::Module;
use crate::platform::worker::Worker;

pub type ReadResult = Result<Arc<Reading>, ReadError>;
type ReadText = fn(&ModelSource) -> ReadResult;
type Suggest = fn(&str, &ReadError) -> Option<Suggestion>;

#[derive(Clone, PartialEq, borsh::BorshSerialize, borsh::BorshDeserialize)]
pub struct ModelSource {
    pub text: String,
    /// `None` to detect it from the text.
    pub format: Option<Format>,
}

impl ModelSource {
    /// A text over the size limit is refused at once, so it needs none.
    fn needs_worker(&self) -> bool {
        (LONG_TEXT_BYTES + 1..=MAX_TEXT_BYTES).contains(&self.text.len())
    }

    fn read(&self) -> ReadResult {
        let reading = match self.format {
            Some(format) => formats::read_as(&self.text, format),
            None => formats::read(&self.text),
        };
        reading.map(Arc::new)
    }

    /// `on_result` is given `None` if the worker fails.
    pub fn read_in_worker(&self, on_result: impl Fn(Option<ReadResult>) + 'static) -> Worker {
        job::start(Module::Editing, &borsh::to_vec(self).unwrap_or_default(), move |bytes| {
            on_result(job::decode(bytes));
        })
    }
}

/// In the worker: reads the text, and sends the result.
pub fn run(request: &[u8]) -> Option<()> {
    job::post(&borsh::from_slice::<ModelSource>(request).ok()?.read())
}

#[derive(Clone, Copy)]
pub struct Reader {
    lesson: RwSignal<SavedLesson>,
    /// Each of these two is `None` until its module arrives.
    read_text: RwSignal<Option<ReadText>>,
    pub suggest: RwSignal<Option<Suggest>>,
    /// For the lesson's text and its last good one, at most.
    worker_results: RwSignal<Vec<(ModelSource, ReadResult)>>,
    /// Of the text or, while that has faults or is unread, of the last text that was read without faults.
    pub reading: Memo<Arc<Reading>>,
    /// Whether `reading` is of the current text.
    pub is_current: Memo<bool>,
    pub error: Memo<Option<ReadError>>,
    pub faults: Memo<Vec<Diagnostic>>,
    /// The text that `reading` waits for.
    pub unread: Memo<Option<ModelSource>>,
}

impl Reader {
    pub fn new(lesson: RwSignal<SavedLesson>) -> Self {
        let worker_results = RwSignal::new(Vec::<(ModelSource, ReadResult)>::new());
        let read_text = RwSignal::new(None::<ReadText>);
        // `None` until it can be read, or a worker has read it.
        let read = move |source: &ModelSource| {
            if source.text == opening::TEXT && source.format.is_none() {
                return Some(Ok(Arc::new(opening::reading())));
            }
            if !source.needs_worker() {
                return read_text.get().map(|read| read(source));
            }
            worker_results.read().iter().find(|(known, _)| known == source).map(|(_, result)| result.clone())
        };
        let current =
            Memo::new(move |_| lesson.with(|lesson| ModelSource { text: lesson.text.clone(), format: lesson.format }));
        let last_good =
            Memo::new(move |_| ModelSource { text: lesson.read().last_good.clone().unwrap_or_default(), format: None });
        let current_result = Memo::new(move |_| read(&current.read()));
        let last_good_result = Memo::new(move |_| read(&last_good.read()));

        let reading = Memo::new(move |shown: Option<&Arc<Reading>>| {
            let result = match current_result.get() {
                Some(Err(_)) => last_good_result.get(),
                result => result,
            };
            match (result, shown) {
                (Some(Ok(reading)), _) => reading,
                (None, Some(shown)) => shown.clone(),
                _ => Arc::new(opening::reading()),
            }
        });
        let unread = Memo::new(move |_| match &*current_result.read() {
            None => Some(current.get()),
            Some(Err(_)) if last_good_result.read().is_none() => Some(last_good.get()),
            Some(_) => None,
        });
        let error = Memo::new(move |_| current_result.get()?.err());
        let faults = Memo::new(move |_| error.get().map(|error| error.faults).unwrap_or_default());
        let is_current = Memo::new(move |_| matches!(*current_result.read(), Some(Ok(_))));
        Self {
            lesson,
            read_text,
            suggest: RwSignal::new(None),
            worker_results,
            reading,
            is_current,
            error,
            faults,
            unread,
        }
    }

    /// Call it from the reader's module, which then holds the readers of every format.
    pub fn start(self) {
        self.read_text.set(Some(ModelSource::read));
    }

    pub fn has_started(self) -> bool {
        self.read_text.read_untracked().is_some()
    }

    /// Reads even a long text on the page's own thread.
    pub fn read_now(self, source: ModelSource) {
        if source.needs_worker() {
            let result = source.read();
            self.accept_worker_result(source, result);
        }
    }

    pub fn accept_worker_result(self, source: ModelSource, result: ReadResult) {
        self.worker_results.update(|results| {
            let SavedLesson { text, last_good, .. } = &*self.lesson.read_untracked();
            results.retain(|(known, _)| known.text == *text || Some(&known.text) == last_good.as_ref());
            results.push((source, result));
        });
    }
}
