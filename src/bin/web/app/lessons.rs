//! Each lesson's session as signals. It is derived from the saved lesson, and an action saves its progress there.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::{Action, BoardSize, Screen, SharedSession};
use pivotlab::saved::{LessonId, SavedLesson};
use pivotlab::workspace::{LessonSetup, SessionLoader};

use super::App;
use super::modules::{Module, ModuleLoader};
use crate::platform::slices::{after_paint, in_slices, repeat_while};
use crate::ui::notices::Notices;

#[derive(Clone, Copy, PartialEq)]
pub enum LessonStatus {
    /// The model has no such lesson, or is too large for it.
    Unavailable,
    /// Its code is in this module, which has not arrived.
    LoadingCode(Module),
    /// It is working out what it needs to start.
    Preparing,
    Ready,
}

/// The session at the lesson's start, or why there is none.
type Start = Result<SharedSession, LessonStatus>;

pub struct SessionChange {
    pub before: SharedSession,
    pub after: SharedSession,
    pub is_by_solve_all: bool,
}

/// What a lesson showed before a move that is not painted yet, with the start of that lesson.
type ScreenBeforeMove = Option<(SharedSession, Arc<Screen>)>;

#[derive(Clone, Copy)]
pub struct LessonHandle {
    id: LessonId,
    saved: RwSignal<SavedLesson>,
    notices: Notices,
    start: Memo<Start>,
    /// The latest session, after the start that it came from. It saves working its states out again.
    latest: StoredValue<Option<(SharedSession, SharedSession)>>,
    /// The session that "Solve all" has reached, while it has more to do.
    solving: RwSignal<Option<SharedSession>>,
    /// "Solve all" runs under this, so that it outlives the button that started it.
    owner: StoredValue<Owner>,
    on_change: Option<Callback<SessionChange>>,
    before_move: RwSignal<ScreenBeforeMove>,
    pub status: Memo<LessonStatus>,
    pub session: Memo<Option<SharedSession>>,
    pub screen: Memo<Arc<Screen>>,
    /// It is worked out from the lesson's start, so that no move changes it.
    pub board_size: Memo<BoardSize>,
}

/// A handle for every lesson. Memos work only when read, so the lessons out of sight cost nothing.
#[derive(Clone, Copy)]
pub struct Lessons {
    handles: StoredValue<Vec<LessonHandle>>,
    before_move: RwSignal<ScreenBeforeMove>,
}

impl Lessons {
    pub fn provide(app: App, loader: ModuleLoader) {
        let before_move = RwSignal::new(None);
        let handles = LessonId::ALL.iter().map(|&id| LessonHandle::new(id, app, loader, before_move)).collect();
        provide_context(Self { handles: StoredValue::new(handles), before_move });
    }

    pub fn get(self, id: LessonId) -> LessonHandle {
        self.handles.read_value()[id as usize]
    }

    /// Runs the current effect again when the parts that are [`LessonHandle::a_frame_later`] show a move.
    pub fn track_later_parts(self) {
        self.before_move.track();
    }
}

pub fn use_lesson(id: LessonId) -> LessonHandle {
    expect_context::<Lessons>().get(id)
}

impl LessonHandle {
    fn new(id: LessonId, app: App, loader: ModuleLoader, before_move: RwSignal<ScreenBeforeMove>) -> Self {
        let saved = app.lesson;
        let setup = Memo::new(move |_| {
            let (reading, model) = (app.reading.get(), app.model.get());
            LessonSetup::of(id, &saved.read(), &reading, &model)
        });
        // Each setup has a signal of its own, so that no view sees the session of an earlier one.
        let opening = Memo::new(move |_| open(&setup.read(), loader));
        let start = Memo::new(move |_| opening.get().get());
        let settings = Memo::new(move |_| saved.read().settings(id));
        let progress = Memo::new(move |_| saved.read().progress_to_resume(id).into_owned());
        let latest: StoredValue<Option<(SharedSession, SharedSession)>> = StoredValue::new(None);
        let session = Memo::new(move |_| {
            let (start, settings) = (start.get().ok()?, settings.get());
            let progress = progress.read();
            let mut session = match latest.get_value() {
                Some((its_start, session)) if its_start == start.clone() => session,
                _ => start.clone(),
            };
            if session.settings() != settings || *session.progress() != *progress {
                session = session.resumed(&progress, settings);
            }
            latest.set_value(Some((start, session.clone())));
            Some(session)
        });
        let status = Memo::new(move |_| start.get().err().unwrap_or(LessonStatus::Ready));
        let screen = Memo::new(move |_| {
            Arc::new(match session.get() {
                Some(session) => session.screen(),
                None if status.get() == LessonStatus::Preparing => Screen::preparing(),
                None => Screen::default(),
            })
        });
        let owner = StoredValue::new(Owner::current().unwrap_or_default());
        let board_size =
            Memo::new(move |_| start.get().map(|start| start.board_size(settings.get())).unwrap_or_default());
        Self {
            id,
            saved,
            notices: app.notices,
            start,
            latest,
            solving: RwSignal::new(None),
            owner,
            on_change: None,
            before_move,
            status,
            session,
            screen,
            board_size,
        }
    }

    pub fn observed(self, on_change: Callback<SessionChange>) -> Self {
        Self { on_change: Some(on_change), ..self }
    }

    /// The same handle with another screen, for a lesson that cannot start.
    pub fn showing(self, screen: Memo<Arc<Screen>>) -> Self {
        Self { screen, ..self }
    }

    /// The same handle, whose screen shows a move on a table only after the table and the coach are painted.
    pub fn a_frame_later(self) -> Self {
        self.showing(Memo::new(move |_| match self.before_move.get() {
            Some((start, screen)) if self.start.get().as_ref() == Ok(&start) => screen,
            _ => self.screen.get(),
        }))
    }

    /// A memo of one part of the screen.
    pub fn part<T: PartialEq + Send + Sync + 'static>(self, pick: fn(&Screen) -> T) -> Memo<T> {
        Memo::new(move |_| pick(&self.screen.read()))
    }

    pub fn is_presenting(self) -> bool {
        self.saved.read_untracked().present
    }

    pub fn act(self, action: &Action) {
        if let Some(session) = self.session.get_untracked() {
            if self.solving.get_untracked().is_some() {
                self.stop_solving();
            }
            self.save(session.after(action));
        }
    }

    /// Any other change to the session stops "Solve all" too.
    pub fn is_solving(self) -> bool {
        self.solving.get().is_some_and(|reached| self.session.get() == Some(reached))
    }

    pub fn stop_solving(self) {
        self.solving.set(None);
    }

    pub fn solve_all(self) {
        let mut reached = self.session.get_untracked();
        self.solving.set(reached.clone());
        let slice = move |has_time: &dyn Fn() -> bool| {
            let is_wanted = untrack(|| self.is_solving() && self.session.get() == reached);
            let Some(session) = reached.take().filter(|_| is_wanted) else { return false };
            let has_moved = self.save(session.solved_while(has_time));
            reached = self.session.get_untracked().filter(|session| has_moved && !session.is_finished());
            self.solving.set(reached.clone());
            reached.is_some()
        };
        self.owner.get_value().with(|| in_slices(slice));
    }

    /// Returns whether anything changed.
    fn save(self, after: SharedSession) -> bool {
        let (Ok(start), Some(before)) = (self.start.get_untracked(), self.session.get_untracked()) else {
            return false;
        };
        if before.progress() == after.progress() {
            return false;
        }
        let is_by_solve_all = self.solving.get_untracked() == Some(before.clone());
        if before.progress().cursor != after.progress().cursor {
            self.notices.dismiss_all();
            self.keep_screen_until_painted(start.clone());
        }
        self.latest.set_value(Some((start, after.clone())));
        self.saved.update(|saved| *saved.progress_mut(self.id) = after.progress().clone());
        if let Some(on_change) = self.on_change {
            on_change.try_run(SessionChange { before, after, is_by_solve_all });
        }
        true
    }

    fn keep_screen_until_painted(self, start: SharedSession) {
        let screen = self.screen.get_untracked();
        if screen.has_board_table() && self.before_move.read_untracked().is_none() {
            self.before_move.set(Some((start, screen)));
            after_paint(move || self.before_move.set(None));
        }
    }
}

fn open(setup: &LessonSetup, loader: ModuleLoader) -> ArcRwSignal<Start> {
    for &module in Module::for_lesson(setup) {
        let Ok(code) = loader.code(module) else {
            return ArcRwSignal::new(setup.open_without_picture().ok_or(LessonStatus::LoadingCode(module)));
        };
        if let Some(load) = (code.open_lesson)(setup) {
            return prepare(load);
        }
    }
    ArcRwSignal::new(Err(LessonStatus::Unavailable))
}

fn prepare(mut load: SessionLoader) -> ArcRwSignal<Start> {
    let start = ArcRwSignal::new(Err(LessonStatus::Preparing));
    let finished = start.clone();
    in_slices(move |has_time| {
        repeat_while(has_time, || {
            let Some(session) = load() else { return true };
            finished.set(Ok(session));
            false
        })
    });
    start
}
