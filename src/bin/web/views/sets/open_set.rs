//! The set in hand: which item is in view, and what the remote does between problems.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::Level;
use pivotlab::saved::SavedLesson;
use pivotlab::sets::link::SetLink;
use pivotlab::sets::{ProblemSet, SetError, SetItem, SetProblem, learn};

use super::storage;
use super::work::StoredWork;
use crate::app::lessons::Lessons;
use crate::app::sets::{SetRequest, SetStatus};
use crate::app::{App, remote, saving};
use crate::platform::{self, turn_page};
use crate::ui::notices::NoticeKind;

const CANNOT_SAVE: &str = "Pivotlab cannot save in this browser, so a reload will lose your work in this set.";

/// What a presenter shows of one item, in order.
#[derive(Clone, Copy, PartialEq)]
pub enum Slide {
    Problem,
    Lesson,
    Conclusion,
}

#[derive(Clone, Default)]
pub struct CurrentItem {
    pub index: usize,
    /// Where its work is kept.
    key: String,
    /// `None` for a note.
    pub opened: Option<Result<Arc<SetProblem>, String>>,
}

#[derive(Clone, Copy)]
pub struct OpenSet {
    pub app: App,
    pub is_learn: bool,
    pub current: RwSignal<CurrentItem>,
    pub slide: RwSignal<Slide>,
    pub work: StoredWork,
    /// For each item, whether it has ever been finished.
    pub done: Memo<Vec<bool>>,
    set: StoredValue<Arc<ProblemSet>>,
    link: StoredValue<SetLink>,
    request: StoredValue<Arc<SetRequest>>,
}

impl CurrentItem {
    pub fn problem(&self) -> Option<Arc<SetProblem>> {
        self.opened.clone()?.ok()
    }
}

impl OpenSet {
    pub fn new(app: App, request: Arc<SetRequest>) -> Result<Self, SetError> {
        let link = match &*request {
            SetRequest::Link(fragment) => SetLink::read(fragment)?,
            SetRequest::Text(text) => SetLink::of(text),
        };
        let set = Arc::new(link.text.as_deref().map_or_else(|| Ok(learn::set()), ProblemSet::read)?);
        let is_learn = link.text.is_none();
        let id = if is_learn { learn::STORAGE_ID.to_owned() } else { set.id() };
        if let Some(text) = &link.text {
            storage::remember_set(&id, text);
        }
        let work = StoredWork::load(id);
        let usual_start = if is_learn { work.latest.read_untracked().first_unfinished(&set).unwrap_or(0) } else { 0 };
        let start = link.position.unwrap_or(usual_start).min(set.items.len() - 1);

        let keys: Vec<String> = (0..set.items.len()).map(|index| set.key_of(index)).collect();
        let is_done = move |key: &String| work.latest.read().items.get(key).is_some_and(|item| item.is_done);
        let open = Self {
            app,
            is_learn,
            current: RwSignal::default(),
            slide: RwSignal::new(Slide::Problem),
            work,
            done: Memo::new(move |_| keys.iter().map(is_done).collect()),
            set: StoredValue::new(set),
            link: StoredValue::new(link.clone()),
            request: StoredValue::new(request),
        };
        app.lesson.update(|lesson| (lesson.present, lesson.row_operations) = (link.present, link.row_operations));
        open.go(start);
        // Only an address that names its item, as after a reload, is in the middle of a lecture.
        if link.position.is_some() {
            open.slide.set(open.slide_to_resume());
        }
        open.follow_lesson();
        let other_tabs = window_event_listener_untyped("storage", move |_| open.follow_other_tab());
        on_cleanup(move || other_tabs.remove());
        remote::on_step(move |forward| open.step(forward));
        Ok(open)
    }

    pub fn set(self) -> Arc<ProblemSet> {
        self.set.get_value()
    }

    pub fn index(self) -> usize {
        self.current.read().index
    }

    pub fn item(self) -> SetItem {
        self.set().items[self.index()].clone()
    }

    /// The lesson in view may already be another's, before this set's view is removed.
    fn is_in_view(self) -> bool {
        self.app
            .sets
            .request
            .read_untracked()
            .as_ref()
            .is_some_and(|open| Arc::ptr_eq(open, &self.request.read_value()))
    }

    /// Keeps the work on the item in view, and shows another as far as the student has come in it.
    fn go(self, index: usize) {
        platform::keyboard::commit_typing();
        self.take_progress();
        self.show(index);
    }

    fn show(self, index: usize) {
        let (app, set) = (self.app, self.set());
        let SavedLesson { present, row_operations, style, .. } = app.lesson.get_untracked();
        let item = &set.items[index];
        let (key, variant) = match is_presented_apart(item, present) {
            true => (format!("{}-presented", set.key_of(index)), 0),
            false => (set.key_of(index), self.work.variant()),
        };
        let opened = (!item.is_note()).then(|| SetProblem::open(item, variant).map(Arc::new));
        let current = CurrentItem { index, key, opened };
        let mut lesson = match current.problem() {
            Some(problem) => problem.resumed(self.work.of_item(&current.key).as_ref()),
            None => SavedLesson::opening(),
        };
        (lesson.present, lesson.row_operations, lesson.style.numerals) = (present, row_operations, style.numerals);

        app.sets.status.set(SetStatus {
            text: self.link.read_value().text.as_deref().map(Arc::from),
            // The remote gives every answer.
            offers_present: self.is_learn || !set.items.iter().any(|item| item.limits.withholds_answers),
            has_problem: current.problem().is_some(),
        });
        app.focus.set(None);
        app.lesson.set(lesson);
        self.current.set(current);
        self.slide.set(Slide::Problem);
        platform::scroll_to_top();
    }

    /// For a click, after which a screen reader should read the new item.
    pub fn go_and_focus(self, index: usize) {
        self.go(index);
        request_animation_frame(|| platform::keyboard::focus_first(".set-statement > .headline"));
    }

    /// Keeps the work, the address and the slide in line with the lesson in view.
    fn follow_lesson(self) {
        let (app, lessons) = (self.app, expect_context::<Lessons>());
        Effect::new(move || {
            app.lesson.track();
            let current = self.current.get();
            let is_done = match &current.opened {
                None => true,
                Some(Err(_)) => false,
                Some(Ok(problem)) => problem
                    .lessons
                    .iter()
                    .all(|&id| lessons.get(id).session.get().is_some_and(|session| session.is_finished())),
            };
            untrack(|| {
                self.take_progress();
                if is_done && self.is_in_view() {
                    self.work.change(&current.key, |work| work.is_done = true);
                }
            });
        });
        let options = app.part(|lesson| (lesson.present, lesson.row_operations));
        Effect::new(move || {
            let ((present, row_operations), position) = (options.get(), Some(self.index()));
            if self.is_in_view() {
                platform::replace_fragment(
                    &SetLink { position, present, row_operations, ..self.link.get_value() }.write(),
                );
            }
        });
        let on_present = move |_: &bool, _: Option<&bool>, _| {
            if self.is_in_view() {
                self.go(self.index());
                self.slide.set(self.slide_to_resume());
            }
        };
        Effect::watch(move || app.presenting.get(), on_present, false);
        saving::keep_saved(move || self.work.latest.track(), Arc::new(move || self.save()));
    }

    fn follow_other_tab(self) {
        if !self.is_in_view() || self.app.presenting.get_untracked() {
            return;
        }
        let CurrentItem { index, key, .. } = self.current.get_untracked();
        let in_view = || (self.work.variant(), self.work.of_item(&key));
        let before = in_view();
        self.work.catch_up();
        if in_view() != before {
            self.show(index);
        }
    }

    fn take_progress(self) {
        let current = self.current.get_untracked();
        if let Some(problem) = current.problem().filter(|_| self.is_in_view()) {
            self.work.change(&current.key, |work| work.follow(&problem, &self.app.lesson.read_untracked()));
        }
    }

    fn save(self) {
        self.take_progress();
        if !self.app.lesson.read_untracked().present {
            platform::storage::ask_to_persist();
        }
        if !self.work.save() {
            self.app.notices.warn_once(NoticeKind::SetNotSaved, CANNOT_SAVE);
        }
    }

    /// Forgets all of the work, and opens the set again.
    pub fn start_again(self) {
        self.work.forget();
        self.app.open_set(SetRequest::Link(SetLink { position: None, ..self.link.get_value() }.write()));
    }

    fn slide_to_resume(self) -> Slide {
        let lesson = self.app.lesson.read_untracked();
        let lessons =
            self.current.read_untracked().problem().map(|problem| problem.lessons.clone()).unwrap_or_default();
        let is_begun =
            lessons.iter().map(|&id| lesson.progress(id)).any(|progress| progress.cursor + progress.revealed > 0);
        if is_begun { Slide::Lesson } else { Slide::Problem }
    }

    /// A press of the remote that the lesson could not take. Returns whether it showed anything.
    fn step(self, forward: bool) -> bool {
        let CurrentItem { index, .. } = self.current.get_untracked();
        let (set, problem) = (self.set(), self.current.read_untracked().problem());
        let slide = self.slide.get_untracked();
        if slide != Slide::Lesson && turn_page(forward) {
            return true;
        }
        match (slide, forward, problem) {
            (Slide::Problem, true, Some(problem)) => {
                // Work from a rehearsal waits for the remote, which then follows it.
                self.app
                    .lesson
                    .update(|lesson| problem.lessons.iter().for_each(|&id| lesson.progress_mut(id).rewind()));
                self.slide.set(Slide::Lesson);
            }
            (Slide::Lesson, true, _) if !set.items[index].conclusion.is_empty() => self.slide.set(Slide::Conclusion),
            (Slide::Conclusion, false, _) => self.slide.set(Slide::Lesson),
            (Slide::Lesson, false, Some(_)) => self.slide.set(Slide::Problem),
            (_, true, _) if index + 1 < set.items.len() => self.go(index + 1),
            (_, false, _) if index > 0 => {
                self.go(index - 1);
                self.slide.set(self.slide_to_resume());
            }
            _ => return false,
        }
        true
    }
}

/// A presentation has no blanks and shows the set's own numbers, so its moves would not fit such a problem's record.
fn is_presented_apart(item: &SetItem, is_presenting: bool) -> bool {
    is_presenting && (item.level == Level::Hand || item.has_own_numbers)
}
