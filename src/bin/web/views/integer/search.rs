//! What the search has found: the Integer tab of a model too large to step through, and a line on the other tabs.

use leptos::prelude::*;
use pivotlab::instruments::integer_report::{IntegerReport, relaxation_notice};
use pivotlab::integer::IntegerStatus;
use pivotlab::notation::{Block, Speak};
use pivotlab::say;

use crate::app::integer_search::IntegerSearch;
use crate::app::job::JobStatus;
use crate::app::use_app;
use crate::platform::keyboard::rescue_focus;
use crate::ui::document::{Doc, Say};
use crate::ui::widgets::{Button, Checkbox};
use crate::views::large::{JobControls, Pager};

/// This many values need no controls.
const SHORT_LIST: usize = 12;

#[component]
pub fn RelaxationNotice() -> impl IntoView {
    let app = use_app();
    let search = IntegerSearch::follow_model();
    let words = Memo::new(move |_| match search.found.get() {
        Some(found) => relaxation_notice(&found.model, found.report.as_ref()),
        None => relaxation_notice(&app.model.read(), None),
    });
    view! {
        <p class="relaxation-notice small" role="note">
            <Say words=Signal::from(words) />
        </p>
    }
    .into_any()
}

/// `why` says why there is no tree to click.
pub fn search_card(why: Signal<&'static str>) -> AnyView {
    let search = IntegerSearch::follow_model();
    let headline = Memo::new(move |_| {
        let found = search.found.get();
        let headline = found.and_then(|found| Some(found.report.as_ref()?.headline(&found.model)));
        headline.unwrap_or_else(|| say!("The integer search"))
    });
    let explanation = Signal::derive(move || {
        let found = search.found.get();
        let mut blocks =
            found.and_then(|found| Some(found.report.as_ref()?.explanation(&found.model))).unwrap_or_default();
        blocks.push(Block::Note(why.get().speak()));
        blocks
    });
    let report_is = move |test: fn(&IntegerReport) -> bool| {
        Memo::new(move |_| search.found.read().as_ref().is_some_and(|found| found.report.as_ref().is_some_and(test)))
    };
    let is_unfinished = report_is(|report| report.answer.status == IntegerStatus::Unfinished);
    let has_point = report_is(|report| report.answer.best.is_some());
    let is_done = Memo::new(move |_| search.status.get() == JobStatus::Done);
    let search_longer = move || {
        search.search_longer();
        rescue_focus(".integer-search .button");
    };
    let controls = move || match (is_done.get(), is_unfinished.get()) {
        (true, false) => ().into_any(),
        (true, true) if search.can_search_longer() => view! {
            <div class="row">
                <Button label="Search longer" on_click=search_longer />
                <span class="muted">"The search reached its limit of work."</span>
            </div>
        }
        .into_any(),
        (true, true) => {
            view! { <p class="muted">"The page searches no longer than this. The command line can."</p> }.into_any()
        }
        (false, _) => {
            let on_restart = Callback::new(move |()| search.start_worker());
            let on_cancel = Callback::new(move |()| search.stop(JobStatus::Cancelled));
            view! { <JobControls status=search.status restart_label="Search again" on_restart on_cancel /> }.into_any()
        }
    };
    view! {
        <section class="card stack large integer-search">
            <h2 class="headline" aria-live="polite">
                <Say words=Signal::from(headline) />
            </h2>
            <Doc blocks=explanation />
            {controls}
        </section>
        {move || has_point.get().then(|| best_values(search))}
    }
    .into_any()
}

/// The best point, a page of variables at a time.
fn best_values(search: IntegerSearch) -> AnyView {
    let hide_zeros = RwSignal::new(false);
    let variables = Memo::new(move |_| {
        let found = search.found.get();
        let best = found.as_ref().and_then(|found| found.report.as_ref()?.answer.best.as_ref());
        let values = best.map_or(&[][..], |best| &best.values);
        (0..values.len()).filter(|&j| !(hide_zeros.get() && values[j].is_zero())).collect::<Vec<_>>()
    });
    let pager = Pager::new(variables);
    let blocks = Memo::new(move |_| {
        let table = search.found.get().and_then(|found| found.report.as_ref()?.table(&found.model, &pager.shown()));
        table.into_iter().collect::<Vec<_>>()
    });
    let is_short = move || search.found.read().as_ref().is_none_or(|found| found.model.variables.len() <= SHORT_LIST);
    view! {
        <section class="card stack large">
            <div class="row" hidden=is_short>
                {pager.controls()}
                <Checkbox label="Hide zeros" checked=hide_zeros on_change=move |on| hide_zeros.set(on) />
            </div>
            <Doc blocks=Signal::from(blocks) />
        </section>
    }
    .into_any()
}
