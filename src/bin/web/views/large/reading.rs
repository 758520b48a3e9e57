//! Stands in for the tab while a long text is unread, and has a worker read it.

use std::sync::Arc;

use leptos::prelude::*;

use super::job::{self, Job, Stage};
use super::worker::{News, Task};
use crate::app::use_app;

#[component]
pub fn LongReading() -> impl IntoView {
    let app = use_app();
    let reading = || Stage::Working("Reading…".to_owned(), None);
    let stage = RwSignal::new(reading());
    let job = StoredValue::new_local(None);
    let stop = move |why| {
        job.set_value(None);
        stage.set(why);
    };
    let start = move || {
        let Some(source) = app.reader.unread.get_untracked() else { return };
        stage.set(reading());
        job.set_value(Some(Job::start(Task::Read, &source.clone(), move |news| match news {
            News::Read(attempt) => app.finish_reading(source.clone(), attempt.map(Arc::new)),
            _ => stop(Stage::Failed),
        })));
    };
    Effect::new(move |_: Option<()>| {
        _ = app.reader.unread.read();
        start();
    });
    view! {
        <div class="column">
            <section class="card stack large">
                <h2 class="headline">"A long text"</h2>
                <p>"It takes a moment to read. You can go on editing meanwhile."</p>
                {job::controls(stage, "Read again", start, move || stop(Stage::Cancelled))}
            </section>
        </div>
    }
    .into_any()
}
