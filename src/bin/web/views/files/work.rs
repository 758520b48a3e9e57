//! The work in view, for the Export menu and for printing.

use js_sys::Date;
use leptos::prelude::*;
use pivotlab::workspace::{Export, lesson_in_view};

use crate::app::integer_search::IntegerSearch;
use crate::app::lessons::Lessons;
use crate::app::table_solver::TableSolver;
use crate::app::{App, use_app};

/// How long a click may spend on the steps still to come.
const FINISHING_MILLISECONDS: f64 = 400.0;

/// It is made while a view is, and can then be read from any event handler.
#[derive(Clone, Copy)]
pub struct WorkInView {
    app: App,
    lessons: Lessons,
    search: IntegerSearch,
    tables: TableSolver,
}

impl WorkInView {
    pub fn from_context() -> Self {
        Self { app: use_app(), lessons: expect_context(), search: expect_context(), tables: expect_context() }
    }

    pub fn get(self) -> Option<Export> {
        let (saved, reading) = (self.app.lesson.get_untracked(), self.app.reading.get_untracked());
        let session = lesson_in_view(&saved, &reading).and_then(|id| self.lessons.get(id).session.get_untracked());
        let found = self.search.found.get_untracked();
        let search = found.as_ref().and_then(|found| found.report.as_ref());
        Export::of(&saved, &reading, session, search, untrack(|| self.tables.answer()).as_deref())
    }
}

/// `None` if there are no steps to come, or they would keep the page waiting.
pub fn finished(work: &Export) -> Option<Export> {
    let deadline = Date::now() + FINISHING_MILLISECONDS;
    work.finished(&|| Date::now() < deadline)
}
