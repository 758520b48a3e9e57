//! The one state that every view is derived from.

pub mod integer_search;
pub mod job;
pub mod large_solver;
pub mod lazy;
pub mod lessons;
pub mod modules;
pub mod reader;
pub mod remote;
pub mod saving;
pub mod sets;
pub mod store;
pub mod suggestion;
pub mod table_solver;
pub mod theme;
pub mod workbook;

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::practice::Recipe;
use pivotlab::model::table::{ProblemKind, TableProblem};
use pivotlab::notation::{Numerals, Style};
use pivotlab::saved::LessonId;
use pivotlab::saved::examples::Example;
use pivotlab::saved::{SavedLesson, Tab, is_rewrite, opening};
use pivotlab::simplex::State;
use pivotlab::workspace::{ClearedMoves, Restart};
use pivotlab::{Diagnostic, Model, Options, Reading, Refusal};
use web_sys::File;

use crate::app::reader::{ModelSource, ReadResult, Reader};
use crate::app::sets::Sets;
use crate::app::store::LessonStore;
use crate::app::workbook::WorkbookFile;
use crate::platform::{self, crash};
use crate::ui::focus::Focus;
use crate::ui::notices::{NoticeKind, Notices};

/// Write to `lesson`, and read the narrowest memo that will do: each wakes only when its own part changes.
#[derive(Clone, Copy)]
pub struct App {
    /// Change its text only through [`Self::set_text`] or [`Self::open`].
    pub lesson: RwSignal<SavedLesson>,
    pub text: Memo<String>,
    pub options: Memo<Options>,
    pub style: Memo<Style>,
    pub numerals: Memo<Numerals>,
    pub view: Memo<Tab>,
    pub presenting: Memo<bool>,
    pub reader: Reader,
    /// The text as understood, or else the last text that was.
    pub reading: Memo<Arc<Reading>>,
    /// The reading's model. Edits to spacing and comments do not wake it.
    pub model: Memo<Arc<Model>>,
    /// The reading's table, if the problem is one. `model` is then its LP.
    pub table: Memo<Option<Arc<TableProblem>>>,
    pub faults: Memo<Vec<Diagnostic>>,
    /// The chosen method's first tableau.
    pub start: Memo<Result<State, Refusal>>,
    /// What is being pointed at, in whichever view.
    pub focus: RwSignal<Option<Focus>>,
    /// Whether the model's sheet is out, on screens too narrow to keep it in view.
    pub sheet_open: RwSignal<bool>,
    /// Whether the lesson in view needs the model panel's room for its board.
    pub model_folded: RwSignal<bool>,
    /// In hundredths of a rem.
    pub window_width: RwSignal<usize>,
    pub notices: Notices,
    pub store: LessonStore,
    pub sets: Sets,
    /// Those that were picked or dropped, until the module that opens them has arrived.
    pub files_to_open: RwSignal<Vec<File>, LocalStorage>,
    /// The workbook that is being read, or whose sheet is being chosen.
    pub workbook: RwSignal<Option<Arc<WorkbookFile>>>,
    cleared: StoredValue<ClearedMoves>,
}

type ClearingRule = fn(&mut ClearedMoves, &mut SavedLesson, &Model, (&SavedLesson, &Arc<Model>)) -> Restart;

pub fn use_app() -> App {
    expect_context()
}

/// A seed for a fresh generated problem.
pub fn new_seed() -> u32 {
    1 + (js_sys::Math::random() * f64::from(Recipe::LARGEST_PICKED_SEED)) as u32
}

impl App {
    /// With the opening example. [`saving::start`] brings back earlier work.
    pub fn new() -> Self {
        let lesson = SavedLesson::opening();
        crash::hold(&lesson.text);
        let lesson = RwSignal::new(lesson);
        let text = part(lesson, |lesson| lesson.text.clone());
        let reader = Reader::new(lesson);
        let reading = reader.reading;
        let model = Memo::new(move |_| Arc::new(reading.read().model.clone()));
        let options = part(lesson, |lesson| lesson.options.clone());
        let style = part(lesson, |lesson| lesson.style);
        let start = Memo::new(move |_| State::start(&model.get(), &options.get()));
        Self {
            lesson,
            text,
            options,
            style,
            numerals: part(lesson, |lesson| lesson.style.numerals),
            view: Memo::new(move |_| {
                let reading = reading.get();
                lesson.read().tab_in_view(&reading)
            }),
            presenting: part(lesson, |lesson| lesson.present),
            reader,
            reading,
            model,
            table: Memo::new(move |_| reading.read().table.clone()),
            start,
            faults: reader.faults,
            focus: RwSignal::new(None),
            sheet_open: RwSignal::new(false),
            model_folded: RwSignal::new(false),
            window_width: RwSignal::new(platform::window_width()),
            notices: Notices::default(),
            store: LessonStore::new(),
            sets: Sets::default(),
            files_to_open: RwSignal::new_local(Vec::new()),
            workbook: RwSignal::new(None),
            cleared: StoredValue::default(),
        }
    }

    /// A memo of one part of the lesson.
    pub fn part<T: PartialEq + Send + Sync + 'static>(self, pick: fn(&SavedLesson) -> T) -> Memo<T> {
        part(self.lesson, pick)
    }

    pub fn table_kind(self) -> Option<ProblemKind> {
        self.table.read().as_ref().map(|table| table.kind)
    }

    /// Edits the text. The moves stay unless the model changes, and then they are offered back.
    pub fn set_text(self, text: String) {
        crash::hold(&text);
        self.notices.dismiss(NoticeKind::SuggestionUsed);
        let (model, earlier) = (self.model.get_untracked(), self.lesson.get_untracked());
        let rewritten = is_rewrite(&earlier.text, &text);
        if rewritten {
            self.store.archive(&earlier);
        }
        let earlier = earlier.readable();
        self.lesson.update(|lesson| {
            lesson.text = text;
            lesson.last_good = Some(earlier.text.clone());
            lesson.format = lesson.format.filter(|_| !rewritten);
        });
        self.follow_reading(earlier, model);
        self.store.mark_typed();
    }

    /// An edit made by a control, which is in the middle of a gesture and cannot wait for a worker.
    pub fn rewrite(self, text: String) {
        self.reader.read_now(ModelSource { text: text.clone(), format: self.lesson.read_untracked().format });
        self.set_text(text);
    }

    /// Finishes the edit or the opening that had to wait for a worker to read its text.
    pub fn finish_reading(self, source: ModelSource, result: ReadResult) {
        let (model, earlier) = (self.model.get_untracked(), self.lesson.get_untracked());
        if result.is_err() {
            self.sheet_open.set(true);
        }
        self.reader.accept_worker_result(source, result);
        if earlier.last_good.is_some() {
            self.follow_reading(earlier.readable(), model);
        }
    }

    /// Finishes the edits to the opening example that had to wait for the reader's module.
    pub fn start_reading(self) {
        self.reader.start();
        let earlier = self.lesson.get_untracked();
        if earlier.last_good.as_deref() == Some(opening::TEXT) {
            self.follow_reading(earlier.readable(), Arc::new(opening::reading().model));
        }
    }

    /// Once an edited text is understood, brings the rest of the lesson into line with it.
    fn follow_reading(self, earlier: SavedLesson, earlier_model: Arc<Model>) {
        if !self.reader.is_current.get_untracked() {
            return;
        }
        self.lesson.update(|lesson| lesson.last_good = None);
        if self.model.get_untracked() != earlier_model {
            self.focus.set(None);
            self.clear_moves(ClearedMoves::follow_edit, earlier, earlier_model);
        }
    }

    /// Changes the method or the like, under which the moves made so far would mean something else.
    pub fn restart_with(self, change: impl FnOnce(&mut SavedLesson)) {
        let earlier = self.lesson.get_untracked();
        self.lesson.update(change);
        self.clear_moves(ClearedMoves::restart, earlier, self.model.get_untracked());
    }

    /// Applies one of the library's rules for clearing moves, and offers back what it clears.
    fn clear_moves(self, rule: ClearingRule, earlier: SavedLesson, earlier_model: Arc<Model>) {
        let model = self.model.get_untracked();
        let restart =
            rule(&mut self.cleared.write_value(), &mut self.lesson.write(), &model, (&earlier, &earlier_model));
        match restart {
            Restart::NothingLost => {}
            Restart::Restored => self.notices.dismiss(NoticeKind::MovesCleared),
            Restart::Cleared => {
                let was_typed = self.store.is_typed();
                self.store.archive(&earlier);
                if was_typed {
                    self.store.mark_typed();
                }
                let (message, label) = match earlier.progress(LessonId::Table).moves.is_empty() {
                    true => ("The pivots start again after this change.", "Bring back my pivots"),
                    false => ("The steps start again after this change.", "Bring back my steps"),
                };
                let bring_back = move || self.replace(earlier.clone());
                self.notices.offer(NoticeKind::MovesCleared, message, label, bring_back);
            }
        }
    }

    /// Puts another lesson in place of this one, which stays among the recent ones.
    pub fn open(self, lesson: SavedLesson) {
        platform::keyboard::commit_typing();
        self.leave_set();
        if self.store.is_typed() && !lesson.present && lesson.text != self.lesson.read_untracked().text {
            self.notices.confirm(NoticeKind::EarlierModelKept, "Your earlier model is kept under Open.");
        }
        self.replace(lesson);
        platform::scroll_to_top();
    }

    /// Opens an example. A story that has been begun goes on where it was left.
    pub fn open_example(self, example: &Example) {
        let mut lesson = example.lesson(&self.own_lesson());
        if lesson.story.is_some()
            && let Some(mut begun) = store::records().into_iter().find(|record| record.lesson.story == lesson.story)
        {
            *lesson.progress_mut(LessonId::Formulate) = std::mem::take(begun.lesson.progress_mut(LessonId::Formulate));
        }
        self.open(lesson);
    }

    fn replace(self, lesson: SavedLesson) {
        self.leave_set();
        self.store.archive(&self.lesson.get_untracked());
        crash::hold(&lesson.text);
        self.cleared.set_value(ClearedMoves::default());
        self.notices.dismiss(NoticeKind::MovesCleared);
        self.notices.dismiss(NoticeKind::SuggestionUsed);
        self.focus.set(None);
        self.lesson.set(lesson);
    }
}

fn part<T: PartialEq + Send + Sync + 'static>(lesson: RwSignal<SavedLesson>, pick: fn(&SavedLesson) -> T) -> Memo<T> {
    Memo::new(move |_| lesson.with(pick))
}
