//! The cards of a lesson's second column.

use std::mem::{Discriminant, discriminant};

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::figure::{Gesture, GesturePhase, Scene};
use pivotlab::lessons::{Action, Diagram, DiagramShape, Input, LargeRegionPanel, NumberPanel, Panel, Pointer};

use super::arrangement::EnlargeButton;
use super::large_region::LargeRegion;
use super::path_picture::PathPicture;
use super::region::RegionCard;
use crate::app::lazy::{LazyView, placeholder};
use crate::app::lessons::LessonHandle;
use crate::app::modules::{Module, ModuleLoader};
use crate::ui::document::{Doc, Say};
use crate::ui::figure::{Camera, Figure};
use crate::ui::widgets::{ExactSlider, NumberField};

/// A memo of the content of the panel at a position, if that is of this variant.
macro_rules! panel_memo {
    ($lesson:expr, $index:expr, $variant:path) => {
        memo_of($lesson, $index, |panel| if let $variant(content) = panel { Some(content.clone()) } else { None })
    };
}

/// A card stays, with its zoom and its focus, for as long as the same kind of panel has its place.
#[component]
pub fn Panels(lesson: LessonHandle) -> impl IntoView {
    let keys = lesson.part(|screen| screen.panels.iter().map(key).enumerate().collect::<Vec<_>>());
    let card = move |(index, _)| match lesson.screen.get_untracked().panels.get(index) {
        Some(Panel::Region(_)) => LazyView::RegionPanel(lesson, index).view(),
        Some(Panel::Loading) => view! { <div class="card picture-loading">{awaited_picture}</div> }.into_any(),
        _ => LazyView::Panel(lesson, index).view(),
    };
    view! { <For each=move || keys.get() key=|key| *key children=card /> }.into_any()
}

fn key(panel: &Panel) -> (Discriminant<Panel>, Option<DiagramShape>) {
    (discriminant(panel), if let Panel::Diagram(diagram) = panel { Some(diagram.shape) } else { None })
}

/// Stands in for the picture of a plain simplex lesson. Its first module draws only those in the plane.
fn awaited_picture() -> AnyView {
    let has_plane_picture = expect_context::<ModuleLoader>().code(Module::Picture).is_ok();
    placeholder(if has_plane_picture { Module::Simplex } else { Module::Picture })
}

pub fn region_panel(lesson: LessonHandle, index: usize) -> Option<AnyView> {
    let panel = panel_memo!(lesson, index, Panel::Region)?;
    let highlight = Callback::new(move |(scene, pointer)| highlighted(lesson, scene, &pointer));
    Some(view! { <RegionCard panel highlight on_gesture=gesture_handler(lesson) /> }.into_any())
}

pub fn other_panel(lesson: LessonHandle, index: usize) -> Option<AnyView> {
    Some(match lesson.screen.get_untracked().panels.get(index)? {
        Panel::Document(_) => {
            let blocks = panel_memo!(lesson, index, Panel::Document)?;
            view! {
                <section class="card">
                    <Doc blocks />
                </section>
            }
            .into_any()
        }
        Panel::Diagram(_) => diagram_card(panel_memo!(lesson, index, Panel::Diagram)?.into(), gesture_handler(lesson)),
        Panel::Path(_) => {
            let panel = panel_memo!(lesson, index, Panel::Path)?;
            let is_large = lesson.part(|screen| screen.picture_first);
            view! { <PathPicture panel is_large on_corner=gesture_handler(lesson) /> }.into_any()
        }
        Panel::LargeRegion(_) => large_region(lesson, panel_memo!(lesson, index, Panel::LargeRegion)?),
        Panel::Number(_) => number(lesson, panel_memo!(lesson, index, Panel::Number)?),
        Panel::Region(_) | Panel::Loading => return None,
    })
}

/// The memo keeps its last value if it wakes once more before its card is removed.
fn memo_of<T: Clone + PartialEq + Send + Sync + 'static>(
    lesson: LessonHandle,
    index: usize,
    pick: fn(&Panel) -> Option<T>,
) -> Option<Memo<T>> {
    let current = move || lesson.screen.get().panels.get(index).and_then(pick);
    let first = untrack(current)?;
    Some(Memo::new(move |last: Option<&T>| current().unwrap_or_else(|| last.unwrap_or(&first).clone())))
}

fn highlighted(lesson: LessonHandle, mut scene: Scene, pointer: &Pointer) -> Scene {
    if let Some(session) = lesson.session.get() {
        session.highlight(&mut scene, pointer);
    }
    scene
}

fn gesture_handler(lesson: LessonHandle) -> Callback<Gesture, bool> {
    Callback::new(move |gesture: Gesture| {
        let is_actionable = lesson.session.get_untracked().is_some_and(|session| session.is_actionable(&gesture));
        if matches!(gesture.phase, GesturePhase::Click | GesturePhase::Drag) {
            lesson.act(&Action::Input(Input::Gesture(gesture)));
        }
        is_actionable
    })
}

fn large_region(lesson: LessonHandle, panel: Memo<LargeRegionPanel>) -> AnyView {
    let plane = Memo::new(move |_| panel.read().plane.clone());
    let is_known = Signal::derive(move || panel.read().is_known);
    let latest_gesture: RwSignal<Option<Gesture>> = RwSignal::new(None);
    let handle = gesture_handler(lesson);
    let on_gesture = Callback::new(move |gesture: Gesture| {
        latest_gesture.set(Some(gesture.clone()));
        handle.run(gesture)
    });
    let scene = Signal::derive(move || {
        highlighted(lesson, panel.get().scene, &Pointer { gesture: latest_gesture.get(), ..Pointer::default() })
    });
    view! { <LargeRegion plane scene camera=Camera::new() on_gesture is_known /> }.into_any()
}

fn number(lesson: LessonHandle, panel: Memo<NumberPanel>) -> AnyView {
    let slider = Memo::new(move |_| panel.get().slider);
    let set = move |value: Fraction| lesson.act(&Action::Input(Input::Number(value)));
    view! {
        <section class="card stack dial">
            <div class="track">
                <Say words=Signal::derive(move || panel.get().name) />
                <NumberField
                    label=Signal::derive(move || slider.get().label)
                    value=Memo::new(move |_| slider.get().value)
                    on_change=set
                />
                <ExactSlider slider on_input=set />
            </div>
            <p aria-live="polite">
                <Say words=Signal::derive(move || panel.get().reading) />
            </p>
        </section>
    }
    .into_any()
}

/// A card with a picture that is only looked at.
pub fn diagram(diagram: Signal<Diagram>) -> AnyView {
    diagram_card(diagram, Callback::new(|_| false))
}

fn diagram_card(diagram: Signal<Diagram>, on_gesture: Callback<Gesture, bool>) -> AnyView {
    let (card, frame) = match diagram.read_untracked().shape {
        DiagramShape::Region => ("graph", "frame"),
        DiagramShape::Chart => ("chart", "frame"),
        DiagramShape::Tall => ("space-picture", "space-figure space-triangles"),
        DiagramShape::BesideTable => ("table-picture", "frame"),
    };
    let caption = Memo::new(move |_| diagram.read().caption.clone());
    view! {
        <figure class=format!("card stack {card}")>
            <div class="row spread">
                <h2>
                    <Say words=Signal::derive(move || diagram.read().title.clone()) />
                </h2>
                <EnlargeButton />
            </div>
            <div class=frame>
                <Figure scene=Signal::derive(move || diagram.read().scene.clone()) on_gesture />
            </div>
            <p class="space-caption small" hidden=move || caption.read().is_empty()>
                <Say words=caption />
            </p>
        </figure>
    }
    .into_any()
}
