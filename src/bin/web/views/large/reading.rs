//! Stands in for the tab while a long text is unread, and has a worker read it.

use leptos::prelude::*;

use super::job_controls::JobControls;
use crate::app::job::JobStatus;
use crate::app::use_app;

#[component]
pub fn LongReading() -> impl IntoView {
    let app = use_app();
    let status = RwSignal::new(JobStatus::started("Reading…"));
    let worker = StoredValue::new_local(None);
    let stop = move |stopped| {
        worker.set_value(None);
        status.set(stopped);
    };
    let start = move || {
        let Some(source) = app.reader.unread.get_untracked() else { return };
        status.set(JobStatus::started("Reading…"));
        let started = source.clone().read_in_worker(move |result| match result {
            Some(result) => app.finish_reading(source.clone(), result),
            None => stop(JobStatus::Failed),
        });
        worker.set_value(Some(started));
    };
    Effect::new(move || {
        // Reading the memo, unlike tracking it, also brings it up to date.
        _ = app.reader.unread.read();
        start();
    });
    let on_restart = Callback::new(move |()| start());
    let on_cancel = Callback::new(move |()| stop(JobStatus::Cancelled));
    view! {
        <div class="column">
            <section class="card stack large">
                <h2 class="headline">"A long text"</h2>
                <p>"It takes a moment to read. You can go on editing meanwhile."</p>
                <JobControls status restart_label="Read again" on_restart on_cancel />
            </section>
        </div>
    }
    .into_any()
}
