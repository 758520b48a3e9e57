//! Whether a problem set is open. While one is, the lesson in view is its problem, and the user's own waits here.
//!
//! All else about sets is in a later module, under `views::sets`.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::saved::SavedLesson;
use web_sys::File;

use super::App;
use crate::platform;

#[derive(Clone, PartialEq)]
pub enum SetRequest {
    /// The part of an address after `#`.
    Link(String),
    Text(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum SetDialog {
    Builder,
    Marking,
}

/// What the header needs to know of the open set.
#[derive(Clone, Default, PartialEq)]
pub struct SetStatus {
    /// `None` for Learn.
    pub text: Option<Arc<str>>,
    pub offers_present: bool,
    /// False for a note, and for a problem that cannot be opened.
    pub has_problem: bool,
}

#[derive(Clone, Copy)]
pub struct Sets {
    /// Each opening has an `Arc` of its own, by which its view can tell that it has been replaced.
    pub request: RwSignal<Option<Arc<SetRequest>>>,
    pub is_open: Memo<bool>,
    pub status: RwSignal<SetStatus>,
    pub dialog: RwSignal<Option<SetDialog>>,
    /// Files that the marking dialog has not taken yet.
    pub files_to_mark: RwSignal<Vec<File>, LocalStorage>,
    own_lesson: StoredValue<Option<SavedLesson>>,
}

impl Default for Sets {
    fn default() -> Self {
        let request = RwSignal::new(None);
        Self {
            request,
            is_open: Memo::new(move |_| request.read().is_some()),
            status: RwSignal::default(),
            dialog: RwSignal::new(None),
            files_to_mark: RwSignal::new_local(Vec::new()),
            own_lesson: StoredValue::new(None),
        }
    }
}

impl Sets {
    pub fn mark(self, files: Vec<File>) {
        self.files_to_mark.write().extend(files);
        self.dialog.set(Some(SetDialog::Marking));
    }
}

impl App {
    /// The user's own lesson, whether or not a set is in view.
    pub fn own_lesson(self) -> SavedLesson {
        self.sets.own_lesson.get_value().unwrap_or_else(|| self.lesson.get_untracked())
    }

    pub fn open_set(self, request: SetRequest) {
        platform::keyboard::commit_typing();
        self.sets.own_lesson.set_value(Some(SavedLesson { present: false, ..self.own_lesson() }));
        self.sheet_open.set(false);
        self.notices.dismiss_all();
        self.sets.dialog.set(None);
        self.sets.request.set(Some(request.into()));
    }

    /// Opens Learn where the student left it.
    pub fn open_learn(self) {
        self.open_set(SetRequest::Link("learn=0".to_owned()));
    }

    /// Brings the user's own lesson back, if a set is open.
    pub fn leave_set(self) {
        let Some(own) = self.sets.own_lesson.write_value().take() else { return };
        self.sets.request.set(None);
        self.focus.set(None);
        self.lesson.set(own);
        platform::replace_fragment("");
    }
}
