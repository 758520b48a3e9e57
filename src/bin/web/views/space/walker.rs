//! Karmarkar's path and the reader's place on it, as signals.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::figure::space::Trajectory;
use pivotlab::interior::{KarmarkarPath, KarmarkarSolver};
use pivotlab::lessons::karmarkar::words::{Page, Stage};
use pivotlab::saved::Space;

use crate::app::App;
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::widgets::Button;

#[derive(Clone, Copy)]
pub struct Walker {
    app: App,
    /// `None` while it is being worked out, and for a model that is too large.
    path: Memo<Option<Arc<KarmarkarPath>>>,
    /// The stored place, kept within the path.
    pub place: Memo<Space>,
    /// How many steps lead to the rounded corner.
    last: Memo<usize>,
    pub page: Memo<Page>,
    pub track: Memo<Trajectory>,
}

impl Walker {
    pub fn new(app: App) -> Self {
        // Each search has a signal of its own, so that no view sees the path of an earlier model.
        let found = Memo::new(move |_| {
            let found = ArcRwSignal::new(None);
            let search = app
                .start
                .read()
                .is_ok()
                .then(|| KarmarkarSolver::new(&app.model.get(), app.options.read().step.as_ref()));
            if let (Some(Ok(mut search)), found) = (search, found.clone()) {
                in_slices(move |has_time| {
                    repeat_while(has_time, || search.advance().map(|path| found.set(Some(Arc::new(path)))).is_none())
                });
            }
            found
        });
        let path = Memo::new(move |_| found.get().get());
        let last = Memo::new(move |_| path.read().as_ref().map_or(0, |path| path.iterations() + 1));
        let stored = app.part(|lesson| lesson.space);
        let place = Memo::new(move |_| {
            let (stored, last) = (stored.get(), last.get());
            Space { steps: stored.steps.min(last), furthest: stored.furthest.max(stored.steps).min(last), ..stored }
        });
        let page =
            Memo::new(move |_| at_stage(path, place, |path, stage| stage.page(path)).unwrap_or_else(Page::awaited));
        let track = Memo::new(move |_| {
            at_stage(path, place, |path, stage| Trajectory::default().with_iterates(path, stage)).unwrap_or_default()
        });
        Self { app, path, place, last, page, track }
    }

    /// Reads the path at the present stage. Without one the result is empty.
    pub fn with<T: Default>(self, read: impl FnOnce(&KarmarkarPath, Stage) -> T) -> T {
        at_stage(self.path, self.place, read).unwrap_or_default()
    }

    /// Reads the path alone, so as not to wake at every step.
    pub fn with_path<T: Default>(self, read: impl FnOnce(&KarmarkarPath) -> T) -> T {
        self.path.get().as_deref().map(read).unwrap_or_default()
    }

    /// Moves the reader's place, once there is a path.
    pub fn change(self, change: &dyn Fn(&mut Space, &KarmarkarPath)) {
        if let Some(path) = self.path.get_untracked() {
            self.app.lesson.update(|lesson| change(&mut lesson.space, &path));
        }
    }

    pub fn go_to(self, steps: usize) {
        self.change(&|space, path| space.go_to(steps, path));
    }

    pub fn step(self, forward: bool) {
        self.change(&|space, path| space.step(forward, path));
    }
}

fn at_stage<T>(
    path: Memo<Option<Arc<KarmarkarPath>>>,
    place: Memo<Space>,
    read: impl FnOnce(&KarmarkarPath, Stage) -> T,
) -> Option<T> {
    let place = place.get();
    path.get().map(|path| read(&path, place.stage(&path)))
}

#[component]
pub fn Controls(walker: Walker) -> impl IntoView {
    let at = move |limit: fn(Space, usize) -> usize| {
        Signal::derive(move || walker.place.get().steps == limit(walker.place.get(), walker.last.get()))
    };
    view! {
        <div class="controls">
            <Button label="Undo" disabled=at(|_, _| 0) on_click=move || walker.step(false) />
            <Button label="Redo" disabled=at(|place, _| place.furthest) on_click=move || walker.step(true) />
            <Button label="Solve all" disabled=at(|_, last| last) on_click=move || walker.go_to(Space::END) />
            <Button label="Next step" class="primary" disabled=at(|_, last| last) on_click=move || walker.step(true) />
        </div>
    }
    .into_any()
}
