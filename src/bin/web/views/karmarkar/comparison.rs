//! The two methods side by side: on the user's model, and on Klee–Minty cubes. Both are worked out in slices.

use leptos::prelude::*;
use pivotlab::figure::space::{self, Trajectory};
use pivotlab::interior::KleeMintyComparison;
use pivotlab::lessons::PathPanel;
use pivotlab::lessons::karmarkar::words::{self, KarmarkarStage};
use pivotlab::lessons::karmarkar::{path_of, with_iterates};
use pivotlab::simplex::Run;

use super::step_size::StepSize;
use crate::app::lessons::LessonHandle;
use crate::app::{remote, use_app};
use crate::platform::slices::{in_slices, repeat_while};
use crate::platform::turn_page;
use crate::ui::document::{Doc, Say};
use crate::ui::figure::Figure;
use crate::ui::widgets::Button;
use crate::views::lesson::{PathPicture, StepRail};

/// Both columns of the tab.
#[component]
pub fn Comparison(lesson: LessonHandle, on_leave: Callback<()>) -> impl IntoView {
    let app = use_app();
    remote::on_step(move |forward| {
        let has_turned = turn_page(forward);
        if !forward && !has_turned {
            on_leave.run(());
        }
        has_turned || !forward
    });
    // Each start has a signal of its own, so that no view sees the run of an earlier model.
    let simplex = Memo::new(move |_| {
        let run = ArcRwSignal::new(app.start.get().ok().map(Run::from));
        let growing = run.clone();
        in_slices(move |has_time| repeat_while(has_time, || growing.write().as_mut().is_some_and(Run::advance)));
        run
    });
    let cubes = RwSignal::new(KleeMintyComparison::default());
    Effect::new(move || in_slices(move |has_time| repeat_while(has_time, || cubes.write().advance())));
    let results = Memo::new(move |_| cubes.read().results.clone());
    // The chart comes after the region, which so stays the picture that Export takes.
    let has_results = Memo::new(move |_| !results.read().is_empty());
    let chart = move || view! { <Figure scene=Signal::derive(move || space::klee_minty_chart(&results.read())) /> };

    let compared = Memo::new(move |_| {
        let session = lesson.session.get()?;
        let path = path_of(&*session)?;
        simplex.get().with(|run| {
            let corners = run.as_ref().map(Trajectory::of).unwrap_or_default();
            Some((words::comparison(path, run.as_ref()), with_iterates(corners, path, KarmarkarStage::Corner)))
        })
    });
    let panel = Memo::new(move |_| PathPanel::new(app.model.get(), compared.get().unwrap_or_default().1));
    let back =
        move || view! { <Button label="Back to the steps" class="quiet small" on_click=move || on_leave.run(()) /> };
    view! {
        <div class="column">
            <StepRail lesson beside_steps=back on_step_chosen=on_leave />
            <section class="card coach">
                <h2 class="headline">"Round the edges, or through the inside?"</h2>
                <p class="message" role="status">
                    <Say words=Signal::derive(move || compared.get().unwrap_or_default().0) />
                </p>
                <StepSize lesson />
            </section>
            <section class="card stack space-cubes">
                <h2>"Steps on Klee–Minty cubes of "<var>"n"</var>" variables"</h2>
                <div class="space-chart">{move || has_results.get().then(chart)}</div>
                <Doc blocks=Signal::derive(move || words::cubes(&results.read())) />
            </section>
        </div>
        <div class="column picture">
            <PathPicture panel />
        </div>
    }
    .into_any()
}
