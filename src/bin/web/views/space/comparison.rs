//! The two methods side by side: on the reader's model, and on Klee–Minty cubes. Both are worked out
//! a slice at a time, so that the page stays alive.

use leptos::prelude::*;
use pivotlab::figure::space;
use pivotlab::interior::KleeMintyComparison;
use pivotlab::lessons::karmarkar::words as interior;
use pivotlab::simplex::Run;

use super::karmarkar::StepSize;
use super::walker::Walker;
use crate::app::use_app;
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::document::{Doc, Say};
use crate::ui::figure::Figure;

/// `simplex` is given the simplex method's run on the reader's model, as it grows.
#[component]
pub fn Comparison(walker: Walker, simplex: RwSignal<Option<Run>>) -> impl IntoView {
    let app = use_app();
    Effect::new(move || {
        simplex.set(app.start.get().ok().map(Run::from));
        in_slices(move |has_time| {
            repeat_while(has_time, || simplex.try_update(|run| run.as_mut().is_some_and(Run::advance)) == Some(true))
        });
    });
    let race = RwSignal::new(KleeMintyComparison::default());
    Effect::new(move || {
        in_slices(move |has_time| {
            repeat_while(has_time, || race.try_update(KleeMintyComparison::advance) == Some(true))
        })
    });
    let laps = Memo::new(move |_| race.read().results.clone());
    // The chart comes after the region, which so stays the picture that Export takes.
    let has_begun = Memo::new(move |_| !laps.read().is_empty());
    let chart = move || {
        has_begun
            .get()
            .then(|| view! { <Figure scene=Signal::derive(move || space::klee_minty_chart(&laps.read())) /> })
    };
    let counts = Memo::new(move |_| walker.with_path(|path| interior::comparison(path, simplex.read().as_ref())));
    view! {
        <section class="card coach">
            <h2 class="headline">"Round the edges, or through the inside?"</h2>
            <p class="message" role="status"><Say words=counts /></p>
            <StepSize walker />
        </section>
        <section class="card stack space-cubes">
            <h2>"Steps on Klee–Minty cubes of "<var>"n"</var>" variables"</h2>
            <div class="space-chart">{chart}</div>
            <Doc blocks=Signal::derive(move || interior::cubes(&laps.read())) />
        </section>
    }
    .into_any()
}
