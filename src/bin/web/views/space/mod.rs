//! Pictures of models that do not have two variables, and the lesson on Karmarkar's method.

mod comparison;
mod karmarkar;
mod picture;
mod walker;

pub use karmarkar::Karmarkar;
use leptos::prelude::*;
use picture::TrackPicture;
use pivotlab::figure::space::{RegionPicture, Trajectory};
use pivotlab::lessons::simplex::{Action, working};
use pivotlab::notation::{Words, space};
use pivotlab::{Method, say};
use walker::Walker;

use crate::app::{App, remote, use_app};
use crate::ui::document::Say;
use crate::ui::point_rows::PointRows;
use crate::views::tutorial::Controls;

fn simplex_track(app: App) -> Memo<Trajectory> {
    Memo::new(move |_| app.tutor.with(|session, _| Trajectory::of_session(session)))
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
    let (shown, tutor) = (picture::shown(app), app.tutor.without_handwork());
    let is_interior = Memo::new(move |_| app.options.read().method == Method::Karmarkar);
    let columns = move || {
        let (track, words, controls) = if is_interior.get() {
            let walker = Walker::new(app);
            remote::on_step(move |forward| walker.step(forward));
            let words = Signal::derive(move || {
                walker.page.with(|page| say!("**{title}.** {message}", title = page.title, message = page.message))
            });
            (walker.track, words, view! { <walker::Controls walker /> }.into_any())
        } else {
            // The ratios are not in the picture, so a reveal here is a whole move: the edge, then the corner.
            remote::on_step(move |forward| {
                let can_redo = tutor.session.get_untracked().is_some_and(|session| session.can_redo());
                let onward = if can_redo { Action::Redo } else { Action::Next };
                tutor.act(if forward { onward } else { Action::Undo });
            });
            let words = Signal::derive(move || app.tutor.with(|_, notation| space::simplex_position(notation)));
            (simplex_track(app), words, view! { <Controls tutor /> }.into_any())
        };
        let tutor = (!is_interior.get()).then_some(tutor);
        let can_walk = Memo::new(move |_| app.start.read().is_ok());
        view! {
            <div class="column narrow space-side">
                <section class="card coach">
                    <h2 class="headline">{move || if can_walk.get() { "Follow the path" } else { "No path to follow" }}</h2>
                    <p class="message" role="status"><Say words=Signal::derive(move || refusal(app).unwrap_or_else(|| words.get())) /></p>
                    <div hidden=move || !can_walk.get()>{controls}</div>
                </section>
                <Corners shown />
            </div>
            <div class="column wide space-large">
                <TrackPicture shown track tutor large=true />
            </div>
        }
        .into_any()
    };
    columns.into_any()
}

#[component]
fn Corners(shown: Memo<RegionPicture>) -> impl IntoView {
    let listed = Memo::new(move |_| {
        let RegionPicture::Solid(solid) = &*shown.read() else { return Default::default() };
        let (model, polytope) = (&solid.form.model, &solid.polytope);
        let points = space::ranked(model, polytope).into_iter().map(|(_, corner)| solid.form.lift(&corner.point));
        (space::corners(model, polytope, solid.ending), points.collect::<Vec<_>>())
    });
    view! {
        <section class="card stack space-corners" hidden=move || listed.read().1.is_empty()>
            <h2>"Corners"</h2>
            <PointRows blocks=Signal::derive(move || listed.get().0) points=Signal::derive(move || listed.get().1) />
        </section>
    }
    .into_any()
}
