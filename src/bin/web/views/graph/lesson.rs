//! The graphical method, step by step.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::figure::{Gesture, GesturePhase, Target};
use pivotlab::geometry::{Line, Plane};
use pivotlab::lessons::graphical::figure::OBJECTIVE_LINE;
use pivotlab::lessons::graphical::{
    Act, Note, Side, Stage, Walk, figure as graphical, side_of, stages, words as method,
};
use pivotlab::saved::Level;

use super::large::LargeGraph;
use crate::app::remote::on_step;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::figure::Camera;
use crate::ui::point_rows::PointRows;
use crate::ui::rail::Rail;
use crate::ui::widgets::{Button, Slider};

/// The lesson as signals.
#[derive(Clone, Copy)]
struct Guide {
    plane: Memo<Arc<Plane>>,
    walk: Memo<Walk>,
    stage: Memo<Stage>,
    levels: Memo<Vec<Fraction>>,
    act: Callback<Act>,
    /// The side of the line in question that the pointer is on.
    pointed: RwSignal<Option<Side>>,
}

/// Where the objective line was left, and how to save that.
type Slid = (Memo<Option<Fraction>>, Callback<Option<Fraction>>);

/// Both columns of a tab.
#[component]
pub fn GraphicalLesson(
    plane: Memo<Arc<Plane>>,
    #[prop(into)] step: Signal<usize>,
    /// It must make `step` give what it is passed.
    save: Callback<usize>,
    #[prop(optional)] slid: Option<Slid>,
    /// Told of each answer: the stage that asked, and whether the answer was right.
    #[prop(optional)]
    on_answer: Option<Callback<(Stage, bool)>>,
    /// What stands above the rail.
    children: Children,
) -> impl IntoView {
    let app = use_app();
    let latest: RwSignal<Option<(Arc<Plane>, Walk)>> = RwSignal::new(None);
    let walk = Memo::new(move |_| {
        let (plane, step) = (plane.get(), step.get());
        let known = latest.get().filter(|(of, walk)| *of == plane && walk.step == step);
        let stored = || {
            let mut walk = Walk::at(&plane, step);
            slid.and_then(|(level, _)| level.get()).into_iter().for_each(|level| walk.act(&plane, Act::SlideTo(level)));
            walk
        };
        known.map_or_else(stored, |(_, walk)| walk)
    });
    let stage = Memo::new(move |_| walk.read().stage(&plane.read()));
    let pointed = RwSignal::new(None);
    let act = Callback::new(move |act: Act| {
        pointed.set(None);
        let (plane, mut walk, asked) = (plane.get_untracked(), walk.get_untracked(), stage.get_untracked());
        let is_answer = walk.asks(&plane) && act.is_answer();
        walk.act(&plane, act);
        on_answer.filter(|_| is_answer).inspect(|tell| tell.run((asked, walk.note == Some(Note::Right))));
        let (reached, level) = (walk.step, walk.level.clone());
        latest.set(Some((plane, walk)));
        slid.filter(|(stored, _)| stored.get_untracked() != level).inspect(|(_, save)| save.run(level));
        if reached != step.get_untracked() {
            save.run(reached);
        }
    });
    let guide = Guide {
        plane,
        walk,
        stage,
        act,
        pointed,
        levels: Memo::new(move |_| graphical::resting_levels(&plane.read())),
    };
    on_step(move |forward| act.run(if forward { Act::Forward } else { Act::Back }));
    // Someone who only watches is shown each reveal; someone who chooses is given the answer.
    let is_watching = move || app.level.get_untracked() == Level::Watch;
    let next = move || act.run(if is_watching() { Act::Forward } else { Act::Next });
    let back = move || {
        let before = walk.read_untracked().step.saturating_sub(1);
        act.run(if is_watching() { Act::Back } else { Act::GoTo(before) });
    };
    let is_fresh = Signal::derive(move || *walk.read() == Walk::default());

    let chips = Memo::new(move |_| stages(&plane.read()).into_iter().map(method::stage_name).collect::<Vec<_>>());
    let current = Memo::new(move |_| walk.read().step);
    let is_over = Signal::derive(move || stage.get() == Stage::Conclusion);
    let working = Memo::new(move |_| method::working(&plane.read(), &walk.read()));
    let scene = Signal::derive(move || graphical::scene(&plane.read(), &walk.read(), pointed.get()));
    let is_known = Signal::derive(move || !matches!(stage.get(), Stage::Side(_)));
    view! {
        <div class="column narrow">
            {children()}
            <div class="rail-row">
                <Rail chips current on_choose=Callback::new(move |step| act.run(Act::GoTo(step))) />
            </div>
            <Coach guide />
            <div class="controls">
                <Button label="Undo" disabled=is_fresh on_click=back />
                <Button label="Solve all" disabled=is_over on_click=move || act.run(Act::GoTo(usize::MAX)) />
                <Button label="Next step" class="primary" disabled=is_over on_click=next />
            </div>
            <section class="card graph-working" hidden=move || working.read().is_empty()>
                <PointRows blocks=working points=Signal::derive(move || plane.read().typed_corners()) />
            </section>
        </div>
        <LargeGraph plane scene camera=Camera::new() on_gesture=Callback::new(move |gesture| guide.gesture(gesture)) is_known />
    }
    .into_any()
}

impl Guide {
    fn gesture(self, gesture: Gesture) -> bool {
        let plane = self.plane.get_untracked();
        let is_on_line = gesture.target == Some(OBJECTIVE_LINE);
        let act = match (self.stage.get_untracked(), gesture.phase, gesture.target) {
            (Stage::Side(i), GesturePhase::Click, Some(Target::Constraint(k))) if i == k => Act::Keep(Side::LineOnly),
            (Stage::Side(_), GesturePhase::Click, _) => Act::KeepPoint(graphical::clicked_point(
                &plane,
                &self.walk.read_untracked(),
                gesture.at,
                &gesture.viewport,
            )),
            (Stage::Side(i), phase, target) => {
                let is_beside = phase == GesturePhase::Hover && target != Some(Target::Constraint(i));
                let side =
                    is_beside.then(|| side_of(&Line::of(plane.model(), i), &gesture.viewport.snap(gesture.at, 1.0)));
                if side != self.pointed.get_untracked() {
                    self.pointed.set(side);
                }
                return phase == GesturePhase::Hover;
            }
            (Stage::Slide, GesturePhase::Click, Some(Target::Point(corner))) => {
                Act::SlideTo(plane.typed.objective_at(&corner))
            }
            (Stage::Slide, GesturePhase::Click | GesturePhase::Drag, _) => {
                Act::SlideTo(self.level(self.nearest(graphical::value_near(&plane, gesture.at))))
            }
            (Stage::Slide, ..) => return is_on_line,
            _ => return false,
        };
        self.act.run(act);
        true
    }

    /// The position of the resting level nearest to a value.
    fn nearest(self, value: f64) -> usize {
        let levels = self.levels.read_untracked();
        let gap = |k: &usize| (levels[*k].to_f64() - value).abs();
        (0..levels.len()).min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(0)
    }

    fn level(self, position: usize) -> Fraction {
        self.levels.read_untracked().get(position).cloned().unwrap_or_default()
    }
}

#[component]
fn Coach(guide: Guide) -> impl IntoView {
    let Guide { plane, walk, stage, levels, act, .. } = guide;
    let question = Memo::new(move |_| method::question(&plane.read(), &walk.read()));
    let message = Memo::new(move |_| method::message(&plane.read(), &walk.read()));
    let verdict = move || match walk.read().note {
        Some(Note::Right) => Some("right"),
        Some(Note::Wrong(_)) => Some("wrong"),
        _ => None,
    };
    let button =
        move |label: Signal<String>, choice: Act| view! { <Button label on_click=move || act.run(choice.clone()) /> };
    let side = move |side: Side| {
        let name = move || match stage.get() {
            Stage::Side(i) => method::side_name(&Line::of(plane.read().model(), i), side).to_owned(),
            _ => String::new(),
        };
        button(Signal::derive(name), Act::Keep(side))
    };
    let level = Memo::new(move |_| walk.read().level(&plane.read()));
    let slider = move || {
        let position = Signal::derive(move || {
            let level = level.get();
            levels.read().partition_point(|resting| *resting < level) as u32
        });
        view! {
            <div><Slider
                label="Value of the objective line"
                steps=Signal::derive(move || levels.read().len().saturating_sub(1) as u32)
                position
                value_text=Signal::derive(move || level.get().to_string())
                on_input=move |position: u32| act.run(Act::SlideTo(guide.level(position as usize)))
            /></div>
        }
    };
    // The buttons stay from one constraint to the next, and so does the keyboard's focus.
    let asks_level = Memo::new(move |_| walk.read().asks(&plane.read()).then(|| stage.get() == Stage::Slide));
    let answers = move || {
        let choices = match asks_level.get()? {
            false => vec![side(Side::Below), side(Side::Above), side(Side::LineOnly)],
            true => {
                vec![button("Optimal".into(), Act::DeclareOptimal), button("Unbounded".into(), Act::DeclareUnbounded)]
            }
        };
        Some(view! {
            {(asks_level.get() == Some(true)).then(slider)}
            <div class="row answers">{button("Hint".into(), Act::Hint)} <span class="graph-gap"></span> {choices}</div>
        })
    };
    view! {
        <section class="card coach">
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=verdict><Say words=message terms=true /></p>
            {answers}
        </section>
    }
    .into_any()
}
