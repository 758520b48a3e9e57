//! The lesson on Karmarkar's method, in the two columns of the Simplex tab.

use leptos::prelude::*;
use pivotlab::figure::Scene;
use pivotlab::figure::space::Trajectory;
use pivotlab::interior::read_step;
use pivotlab::lessons::karmarkar::words as interior;
use pivotlab::lessons::karmarkar::words::Stage;
use pivotlab::notation::{self, Block, Words};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, say};

use super::comparison::Comparison;
use super::picture::{self, TrackPicture};
use super::walker::{Controls, Walker};
use crate::app::{remote, use_app};
use crate::ui::document::{Doc, Say};
use crate::ui::figure::Figure;
use crate::ui::rail::Rail;
use crate::ui::widgets::{Button, Slider};

/// How many steps either side of the current one have a chip, and how many iterates are listed.
const REACH: usize = 30;
/// The slider moves θ in steps of one over this.
const NOTCHES: u32 = 20;

#[component]
pub fn Karmarkar() -> impl IntoView {
    let app = use_app();
    let walker = Walker::new(app);
    remote::on_step(move |forward| walker.change(&|space, path| space.reveal(forward, path)));
    let comparing = Memo::new(move |_| walker.place.read().comparing);
    let simplex = RwSignal::new(None::<Run>);
    let track = Memo::new(move |_| {
        if !comparing.get() {
            return walker.track.get();
        }
        // Until the comparison has caught up with a lesson just opened, the run is that of another model.
        let is_current = |run: &&Run| run.first().form.model == **app.model.read();
        let corners = simplex.read().as_ref().filter(is_current).map(Trajectory::of).unwrap_or_default();
        walker.with_path(|path| corners.with_iterates(path, Stage::Corner))
    });
    let shown = picture::shown(app);
    let triangles = Memo::new(move |_| {
        walker.with(pivotlab::lessons::karmarkar::triangles::triangles).filter(|_| !comparing.get())
    });
    let has_triangles = Memo::new(move |_| triangles.read().is_some());
    let picture = move || match has_triangles.get() {
        true => view! { <Triangles scene=Signal::derive(move || triangles.get().unwrap_or_default()) /> }.into_any(),
        false => view! { <TrackPicture shown track tutor=None /> }.into_any(),
    };
    let cards = move || match comparing.get() {
        true => view! { <Comparison walker simplex /> }.into_any(),
        false => view! { <Step walker /> }.into_any(),
    };
    let label =
        Signal::derive(move || if comparing.get() { "Back to the steps" } else { "Compare with simplex" }.to_owned());
    view! {
        <div class="column">
            <div class="rail-row">
                <Stages walker />
                <Button label class="quiet small" on_click=move || app.lesson.update(|lesson| lesson.space.comparing ^= true) />
            </div>
            {cards}
        </div>
        <div class="column picture">{picture}</div>
    }
    .into_any()
}

#[component]
fn Stages(walker: Walker) -> impl IntoView {
    let stops = Memo::new(move |_| {
        let place = walker.place.get();
        let has_chip = |k: &usize| *k == 0 || *k == place.furthest || k.abs_diff(place.steps) <= REACH;
        (0..=place.furthest).filter(has_chip).collect::<Vec<_>>()
    });
    let chips = Memo::new(move |_| {
        let place = walker.place.get();
        walker.with_path(|path| {
            let stage = |k: usize| if k == place.steps { place.stage(path) } else { Stage::after(k, path) };
            stops.read().iter().map(|&k| stage(k).chip(path)).collect::<Vec<Words>>()
        })
    });
    let current = Memo::new(move |_| stops.read().partition_point(|&k| k < walker.place.read().steps));
    let choose = move |chip: usize| stops.get_untracked().get(chip).into_iter().for_each(|&k| walker.go_to(k));
    view! { <Rail chips current on_choose=Callback::new(choose) /> }.into_any()
}

#[component]
fn Triangles(scene: Signal<Scene>) -> impl IntoView {
    view! {
        <section class="card stack space-picture">
            <h2>"Before and after the transformation"</h2>
            <div class="space-figure space-triangles"><Figure scene /></div>
            <p class="space-caption small"><Say words=notation::space::triangles() /></p>
        </section>
    }
    .into_any()
}

#[component]
fn Step(walker: Walker) -> impl IntoView {
    let so_far = Memo::new(move |_| {
        walker.with(|path, stage| {
            let k = stage.iterate(path);
            let table = Block::Table(interior::iterates(path, k.saturating_sub(REACH)..=k));
            vec![Block::Working(say!("The iterates so far, rounded"), vec![table])]
        })
    });
    view! {
        <section class="card coach">
            <h2 class="headline"><Say words=Signal::derive(move || walker.page.read().title.clone()) /></h2>
            <p class="message" role="status"><Say words=Signal::derive(move || walker.page.read().message.clone()) terms=true /></p>
        </section>
        <section class="card stack current space-working">
            <div class="row spread">
                <StepSize walker />
                <Controls walker />
            </div>
            <Doc blocks=Signal::derive(move || walker.page.read().working.clone()) />
            <Doc blocks=so_far />
        </section>
    }
    .into_any()
}

/// θ, typed or slid. The path is worked out afresh, and a lesson that was at its end stays there.
#[component]
pub fn StepSize(walker: Walker) -> impl IntoView {
    let app = use_app();
    let theta = Memo::new(move |_| walker.with_path(|path| Some(path.theta.clone())).or(app.options.get().step));
    let fault = RwSignal::new(None);
    let set = move |step: Fraction| {
        fault.set(None);
        app.lesson.update(|lesson| lesson.options.step = Some(step));
    };
    let text = Signal::derive(move || theta.get().map(|theta| theta.to_string()).unwrap_or_default());
    let notch = |theta: Fraction| ((theta.to_f64() * f64::from(NOTCHES)).round() as u32).saturating_sub(1);
    let position = Signal::derive(move || theta.get().map_or(0, notch));
    let slide = move |notch: u32| set(Fraction::new(i64::from(notch) + 1, NOTCHES.into()));
    view! {
        <div class="row space-step">
            <label class="row">
                "Step "
                <var>"θ"</var>
                <input
                    class="field"
                    aria-invalid=move || fault.read().is_some().to_string()
                    prop:value=text
                    on:change=move |event| read_step(&event_target_value(&event)).map_or_else(|why| fault.set(Some(why)), set)
                />
            </label>
            <Slider label="Step θ, by twentieths" steps=NOTCHES - 2 position value_text=text on_input=slide />
            <p class="small wrong" aria-live="polite">{move || fault.get()}</p>
        </div>
    }
    .into_any()
}
