//! The likeliest reading of a faulty text: finding it, using it, and taking that back.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Method;
use pivotlab::formats::Suggestion;
use pivotlab::saved::SavedLesson;

use super::App;
use crate::ui::notices::NoticeKind;

/// A line that is half typed is faulty too, so the search waits for this pause after a key.
const TYPING_PAUSE: Duration = Duration::from_millis(800);
/// A larger change is a paste.
const MAX_KEY_BYTES: usize = 4;

#[derive(Clone)]
struct UsedSuggestion {
    lesson_before: SavedLesson,
    text: String,
}

/// It is in the context.
#[derive(Clone, Copy)]
pub struct Suggestions {
    app: App,
    /// For the text as it stands.
    pub current: Memo<Option<Arc<Suggestion>>>,
    used: RwSignal<Option<UsedSuggestion>>,
}

impl Suggestions {
    pub fn provide(app: App) {
        let paused_text = paused_text(app);
        let current = Memo::new(move |_| {
            let error = app.reader.error.get()?;
            let text = app.text.read();
            if *text != *paused_text.read() {
                return None;
            }
            app.reader.suggest.get()?(&text, &error).map(Arc::new)
        });
        provide_context(Self { app, current, used: RwSignal::new(None) });
    }

    /// `change_text` is how the editor changes its text.
    pub fn accept(self, change_text: fn(App, String)) {
        let Some(suggestion) = self.current.get_untracked() else { return };
        let app = self.app;
        let lesson_before = app.lesson.get_untracked();
        app.lesson.update(|lesson| lesson.format = None);
        change_text(app, suggestion.text.clone());
        let mut message = "The likeliest reading has replaced your text.".to_owned();
        if suggestion.uses_big_m {
            app.restart_with(|lesson| lesson.options.method = Method::BigM);
            message += " The method is Big-M.";
        }
        self.used.set(Some(UsedSuggestion { lesson_before, text: app.text.get_untracked() }));
        // Taking the reading back brings the pivots back too.
        app.notices.dismiss(NoticeKind::MovesCleared);
        app.notices.offer(NoticeKind::SuggestionUsed, &message, "Bring back my text", move || self.take_back());
    }

    /// Whether the text is still the suggestion that was used.
    pub fn can_take_back(self) -> bool {
        self.used.read().as_ref().is_some_and(|used| used.text == *self.app.text.read())
    }

    pub fn take_back(self) {
        let Some(used) = self.used.write().take() else { return };
        let SavedLesson { view, style, level, present, practice, .. } = self.app.lesson.get_untracked();
        self.app.replace(SavedLesson { view, style, level, present, practice, ..used.lesson_before });
        self.app.sheet_open.set(true);
    }
}

/// The text as it was at the last paste, or at the last pause in typing.
fn paused_text(app: App) -> RwSignal<String> {
    let paused = RwSignal::new(app.text.get_untracked());
    Effect::new(move |earlier: Option<(usize, Option<TimeoutHandle>)>| {
        let length = app.text.read().len();
        let catch_up = move || paused.set(app.text.get_untracked());
        let Some((earlier_length, timer)) = earlier else { return (length, None) };
        if let Some(timer) = timer {
            timer.clear();
        }
        if length.abs_diff(earlier_length) > MAX_KEY_BYTES {
            catch_up();
            return (length, None);
        }
        (length, set_timeout_with_handle(catch_up, TYPING_PAUSE).ok())
    });
    paused
}
