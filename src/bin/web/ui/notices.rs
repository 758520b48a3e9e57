//! Short messages at the foot of the page. `widgets::NoticeBoard` shows them, and the next move dismisses them.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::platform::clipboard;

const MAX_SHOWN: usize = 2;
const TIME_TO_READ: Duration = Duration::from_secs(5);

/// What a notice is about. A new notice replaces the one of the same kind.
#[derive(Clone, Copy, PartialEq)]
pub enum NoticeKind {
    Clipboard,
    CrashRecovery,
    EarlierModelKept,
    Export,
    GridEdit,
    InvalidInput,
    MovesCleared,
    /// Opening a file, a link or the dual.
    Opening,
    Search,
    /// Work in a set, or a whole set, was taken away and can be brought back.
    SetCleared,
    SetNotSaved,
    StorageFailed,
    SuggestionUsed,
    SummaryCleared,
}

#[derive(Clone)]
pub struct Notice {
    id: usize,
    pub kind: NoticeKind,
    pub text: String,
    pub button: Option<NoticeButton>,
}

#[derive(Clone)]
pub struct NoticeButton {
    pub label: &'static str,
    pub on_click: Arc<dyn Fn() + Send + Sync>,
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    shown: RwSignal<Vec<Notice>>,
    latest_id: StoredValue<usize>,
    warned_once: StoredValue<Vec<NoticeKind>>,
}

impl Notices {
    pub fn shown(self) -> Vec<Notice> {
        self.shown.get()
    }

    /// Confirms that something was done, and goes away by itself.
    pub fn confirm(self, kind: NoticeKind, text: &str) {
        self.show_for(kind, text, TIME_TO_READ);
    }

    /// Says why a field's entry was rejected. The field is unchanged, so this too goes away by itself.
    pub fn refuse(self, text: &str) {
        self.show_for(NoticeKind::InvalidInput, text, 2 * TIME_TO_READ);
    }

    /// Stays until it is dismissed.
    pub fn warn(self, kind: NoticeKind, text: &str) {
        self.show(kind, text, None);
    }

    /// Warns only the first time for each kind.
    pub fn warn_once(self, kind: NoticeKind, text: &str) {
        if !self.warned_once.read_value().contains(&kind) {
            self.warned_once.write_value().push(kind);
            self.warn(kind, text);
        }
    }

    /// Stays until it is dismissed or its button is pressed.
    pub fn offer(self, kind: NoticeKind, text: &str, label: &'static str, on_click: impl Fn() + Send + Sync + 'static) {
        self.show(kind, text, Some(NoticeButton { label, on_click: Arc::new(on_click) }));
    }

    pub fn dismiss(self, kind: NoticeKind) {
        if self.shown.read_untracked().iter().any(|notice| notice.kind == kind) {
            self.shown.update(|shown| shown.retain(|notice| notice.kind != kind));
        }
    }

    pub fn dismiss_all(self) {
        if !self.shown.read_untracked().is_empty() {
            self.shown.set(Vec::new());
        }
    }

    /// Copies text to the clipboard, and says whether that worked. `what` names it: "Link", "LaTeX".
    pub fn copy(self, text: &str, what: &'static str) {
        let copying = clipboard::copy_text(text);
        spawn_local(async move { self.report_copy(copying.await, &format!("{what} copied.")) });
    }

    pub fn report_copy(self, is_copied: bool, confirmation: &str) {
        if is_copied {
            self.confirm(NoticeKind::Clipboard, confirmation);
        } else {
            self.warn(NoticeKind::Clipboard, "The browser did not let Pivotlab copy to the clipboard.");
        }
    }

    fn show_for(self, kind: NoticeKind, text: &str, time: Duration) {
        let id = self.show(kind, text, None);
        set_timeout(move || self.shown.update(|shown| shown.retain(|notice| notice.id != id)), time);
    }

    /// Returns the new notice's id.
    fn show(self, kind: NoticeKind, text: &str, button: Option<NoticeButton>) -> usize {
        let id = self.latest_id.get_value() + 1;
        self.latest_id.set_value(id);
        self.dismiss(kind);
        self.shown.update(|shown| {
            shown.push(Notice { id, kind, text: text.to_owned(), button });
            shown.drain(..shown.len().saturating_sub(MAX_SHOWN));
        });
        id
    }
}
