//! The Analysis tab: sensitivity, what-if, the dual, parametric programming and the exam questions.

mod dual;
mod figures;
mod form;
mod handles;
mod layout;
mod parametric;
mod questions;
mod sensitivity;
mod what_if;

use leptos::prelude::*;
use pivotlab::saved::LessonId;
use pivotlab::saved::analysis::AnalysisView;
use pivotlab::workspace::Solved;

use crate::app::lessons::use_lesson;
use crate::app::use_app;

#[component]
pub fn AnalysisTab() -> impl IntoView {
    let (app, own) = (use_app(), use_lesson(LessonId::Simplex));
    let solved = Memo::new(move |_| {
        // While "Solve all" runs, solving here would repeat its work after every slice.
        if own.is_solving() {
            return Solved::TooLarge;
        }
        Solved::after_session(&app.model.get(), &app.options.get(), own.session.get().as_deref())
    });
    let shown = layout::view_shown(app);
    let columns = move || match shown.get() {
        AnalysisView::Sensitivity => sensitivity::columns(app, solved),
        AnalysisView::WhatIf => what_if::columns(app, solved),
        AnalysisView::Questions => questions::columns(app),
        AnalysisView::Dual => dual::columns(app),
        AnalysisView::Parametric => parametric::columns(app),
    };
    columns.into_any()
}
