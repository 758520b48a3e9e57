//! Pictures of models that do not have two variables, and the lesson on Karmarkar's method.

mod comparison;
mod karmarkar;
mod picture;
mod slices;
mod walker;

use leptos::prelude::*;
use pivotlab::figure::space::Track;
use pivotlab::notation::interior::Stage;
use pivotlab::notation::{Words, space, working};
use pivotlab::tutor::Action;
use pivotlab::{Method, direct};

pub use karmarkar::Karmarkar;
use picture::{Shown, TrackPicture};
use walker::Walker;

use crate::doc::{Doc, Say};
use crate::present;
use crate::state::{App, use_app};
use crate::tutorial::Controls;

fn simplex_track(app: App) -> Memo<Track> {
    Memo::new(move |_| app.tutor.with(|session, _| Track::of_session(session)))
}

fn refusal(app: App) -> Option<Words> {
    let refusal = app.start.read().as_ref().err().copied()?;
    Some(working::refusal(&app.model.get(), refusal))
}

/// The card beside the tableau.
#[component]
pub fn Picture() -> impl IntoView {
    let app = use_app();
    view! { <TrackPicture shown=picture::shown(app) track=simplex_track(app) tutor=Some(app.tutor) /> }
}

/// The two columns of the Graph tab: the steps and the corners, and the picture at its largest.
#[component]
pub fn GraphTab() -> impl IntoView {
    let app = use_app();
    let shown = picture::shown(app);
    let is_interior = Memo::new(move |_| app.options.read().method == Method::Karmarkar);
    let corners = Memo::new(move |_| match &*shown.read() {
        Shown::Solid(solid) if solid.polytope.corners().next().is_some() => {
            Some(space::corners(&solid.form.model, &solid.polytope, &direct::solve(&solid.form.model)))
        }
        _ => None,
    });
    let columns = move || {
        let (track, words, is_over, controls) = if is_interior.get() {
            let walker = Walker::new(app);
            present::on_step(move |forward| walker.step(forward));
            let words = Signal::derive(move || walker.page.read().message.clone());
            let is_over = Signal::derive(move || walker.with(|_, stage| stage == Stage::Corner));
            (walker.track, words, is_over, view! { <walker::Controls walker /> }.into_any())
        } else {
            // The ratios are not in the picture, so a reveal here is a whole move: the edge, then the corner.
            present::on_step(move |forward| {
                let can_redo = app.tutor.session.get_untracked().is_some_and(|session| session.can_redo());
                let onward = if can_redo { Action::Redo } else { Action::Next };
                app.tutor.act(if forward { onward } else { Action::Undo });
            });
            let words = Signal::derive(move || app.tutor.with(|_, voice| space::whereabouts(voice)));
            let is_over = app.tutor.is(|session| session.state().outcome().is_some());
            (simplex_track(app), words, is_over, view! { <Controls tutor=app.tutor /> }.into_any())
        };
        let tutor = (!is_interior.get()).then_some(app.tutor);
        let can_walk = Memo::new(move |_| app.start.read().is_ok());
        // A class should not see the best corner before the path has reached it.
        let is_withheld = Memo::new(move |_| app.presenting.get() && can_walk.get() && !is_over.get());
        let table = move || {
            corners
                .get()
                .filter(|_| !is_withheld.get())
                .map(|blocks| view! { <section class="card stack"><h2>"Corners"</h2><Doc blocks /></section> })
        };
        view! {
            <div class="column narrow space-side">
                <section class="card coach">
                    <h2 class="headline">{move || if can_walk.get() { "Follow the path" } else { "No path to follow" }}</h2>
                    <p class="message" role="status"><Say words=Signal::derive(move || refusal(app).unwrap_or_else(|| words.get())) /></p>
                    <div hidden=move || !can_walk.get()>{controls}</div>
                </section>
                {table}
            </div>
            <div class="column wide space-large">
                <TrackPicture shown track tutor large=true />
            </div>
        }
        .into_any()
    };
    columns.into_any()
}
