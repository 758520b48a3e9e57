//! Explore: drag the constraints and the objective, and the model's text and its optimum follow.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::figure::{Colour, Gesture, GesturePhase, Scene, Shape, Target, Viewport};
use pivotlab::geometry::{Edit, Plane, Point, Window, Xy, xy};
use pivotlab::instruments::explore;
use pivotlab::instruments::explore::{ARROW, GRID_PIXELS, Subject};
use pivotlab::lessons::graphical::words as method;
use pivotlab::notation::{Block, graph, math};

use super::edits::Edits;
use super::large::LargeGraph;
use super::tools::Tools;
use crate::app::remote::on_step;
use crate::app::{App, use_app};
use crate::ui::document::Say;
use crate::ui::figure::Camera;
use crate::ui::point_rows::PointRows;
use crate::ui::widgets::Button;

/// The frame, in pixels, by which a button's change is rounded.
const BUTTON_FRAME: Window = Window { min: [0.0; 2], max: [600.0; 2] };

/// The picture follows a drag in every frame. The text and the tables cost far more, and follow this often.
const TEXT_DELAY: Duration = Duration::from_millis(150);

#[derive(Clone, Copy)]
enum Grip {
    Shift(usize),
    /// A constraint, and the handle that stays put.
    Tilt(usize, Xy),
    Aim(Xy),
}

/// A drag works from the model as it was at the press, so that rounding does not pile up.
#[derive(Clone)]
struct Drag {
    grip: Grip,
    plane: Arc<Plane>,
    text: String,
}

#[derive(Clone, Copy)]
pub struct Explorer {
    app: App,
    pub plane: Memo<Arc<Plane>>,
    edits: Edits,
    camera: Camera,
    /// It holds still while the graph itself changes the model.
    window: RwSignal<Window>,
    pub chosen: RwSignal<Subject>,
    drag: StoredValue<Option<Drag>>,
    /// The model under the pointer, which the text has yet to catch up with.
    draft: RwSignal<Option<Arc<Plane>>>,
    is_write_due: StoredValue<bool>,
    /// The handles during a tilt: the pivot and the pointer.
    held: RwSignal<Option<[Xy; 2]>>,
    /// While a line is being added: the point clicked, if one is, and the point under the pointer.
    pub adding: RwSignal<Option<[Option<Point>; 2]>>,
}

/// Both columns of the tab. Its children stand at the top of the first.
#[component]
pub fn Explore(plane: Memo<Arc<Plane>>, children: Children) -> impl IntoView {
    let app = use_app();
    let explorer = Explorer {
        app,
        plane,
        edits: Edits::new(app),
        camera: Camera::new(),
        window: RwSignal::new(plane.read_untracked().window(&[])),
        chosen: RwSignal::new(Subject::Objective),
        drag: StoredValue::new(None),
        draft: RwSignal::new(None),
        is_write_due: StoredValue::new(false),
        held: RwSignal::new(None),
        adding: RwSignal::new(None),
    };
    let Explorer { edits, camera, .. } = explorer;
    let refit = move |_: &Arc<Plane>, _: Option<&_>, _: Option<()>| {
        if !untrack(|| edits.is_own()) {
            explorer.fit();
        }
    };
    Effect::watch(move || plane.get(), refit, false);

    on_step(move |forward| explorer.go(!forward));

    let optimum = Memo::new(move |_| plane.read().optimum());
    let headline = Memo::new(move |_| graph::verdict(&plane.read(), &optimum.read()));
    let message = Memo::new(move |_| graph::reason(&plane.read(), &optimum.read()));
    let values = Memo::new(move |_| {
        let plane = plane.get();
        let table = (!plane.region.corners.is_empty()).then(|| method::values(&plane, optimum.read().point()));
        table.into_iter().chain(graph::redundancy(&plane)).collect::<Vec<Block>>()
    });
    let cannot_go = move |back| Signal::derive(move || !edits.can_go(back));
    view! {
        <div class="column narrow">
            {children()}
            <section class="card coach graph-live">
                <h2 class="headline"><Say words=headline /></h2>
                <p class="message" role="status"><Say words=message /></p>
            </section>
            <Tools explorer />
            <div class="controls">
                <Button label="Undo" disabled=cannot_go(true) on_click=move || explorer.go(true) />
                <Button label="Redo" disabled=cannot_go(false) on_click=move || explorer.go(false) />
            </div>
            <section class="card graph-working" hidden=move || values.read().is_empty()>
                <PointRows blocks=values points=Signal::derive(move || plane.read().typed_corners()) />
            </section>
        </div>
        <LargeGraph
            plane
            scene=Signal::derive(move || explorer.scene())
            camera
            on_gesture=Callback::new(move |gesture| untrack(|| explorer.gesture(gesture)))
            is_known=true
            on_fit=Callback::new(move |()| explorer.fit())
        />
    }
    .into_any()
}

impl Explorer {
    pub fn subject(self) -> Subject {
        match self.chosen.get() {
            Subject::Constraint(i) if i >= self.drawn().typed.constraints.len() => Subject::Objective,
            subject => subject,
        }
    }

    fn drawn(self) -> Arc<Plane> {
        self.draft.get().unwrap_or_else(|| self.plane.get())
    }

    fn handles(self) -> Option<[Xy; 2]> {
        let Subject::Constraint(i) = self.subject() else { return None };
        self.held.get().or_else(|| explore::handles(&self.drawn(), i, &self.camera.view_of(self.window.get())))
    }

    fn scene(self) -> Scene {
        let mut scene = explore::scene(&self.drawn(), self.window.get(), self.subject(), self.handles());
        let points: Vec<Point> = self.adding.get().into_iter().flatten().flatten().collect();
        scene.add(Shape::Path(points.iter().map(|point| xy(point)).collect()).colour(Colour::Text).size(2.0).dashed());
        for point in &points {
            scene.add(Shape::Dot(xy(point)).colour(Colour::Text).boxed_label(graph::in_decimals(math::tuple(point))));
        }
        scene
    }

    fn fit(self) {
        self.window.set(self.plane.read_untracked().window(&[]));
    }

    /// Brings the optimum back, if a change has taken it out of view.
    fn follow_optimum(self) {
        let (optimum, window) = (self.plane.read_untracked().optimum().point(), self.window.get_untracked());
        if optimum.is_some_and(|point| !window.contains(xy(&point))) {
            self.fit();
        }
    }

    fn go(self, back: bool) {
        if untrack(|| self.edits.can_go(back)) {
            self.edits.go(back);
            self.follow_optimum();
        }
    }

    /// Makes the change that a button or a last click asks for.
    pub fn apply(self, change: impl FnOnce(&Plane, &Viewport) -> Option<Edit>) {
        untrack(|| {
            let (plane, window) = (self.plane.get(), self.camera.view_of(self.window.get()));
            let Some(edit) = change(&plane, &Viewport { window, frame: BUTTON_FRAME }) else { return };
            if matches!(edit, Edit::Add(..)) {
                self.chosen.set(Subject::Constraint(plane.typed.constraints.len()));
            }
            self.adding.set(None);
            self.edits.write(&self.app.text.get(), &edit.apply(&plane));
            self.follow_optimum();
        });
    }

    fn gesture(self, gesture: Gesture) -> bool {
        if !self.app.faults.read().is_empty() {
            return false;
        }
        if let Some([first, _]) = self.adding.get() {
            return self.place(first, &gesture);
        }
        match gesture.phase {
            GesturePhase::Hover => return self.grip(gesture.target).is_some(),
            GesturePhase::Press => {
                let Some(grip) = self.grip(gesture.target) else { return false };
                self.chosen.set(match grip {
                    Grip::Shift(i) | Grip::Tilt(i, _) => Subject::Constraint(i),
                    Grip::Aim(_) => Subject::Objective,
                });
                self.drag.set_value(Some(Drag { grip, plane: self.plane.get(), text: self.app.text.get() }));
            }
            GesturePhase::Drag => self.drag.get_value().into_iter().for_each(|drag| self.drag_to(&drag, &gesture)),
            GesturePhase::Release => {
                self.write_draft();
                self.draft.set(None);
                self.held.set(None);
                self.follow_optimum();
            }
            GesturePhase::Click | GesturePhase::Leave => return false,
        }
        true
    }

    fn grip(self, target: Option<Target>) -> Option<Grip> {
        match (target?, self.subject()) {
            (Target::Constraint(i), _) => Some(Grip::Shift(i)),
            (ARROW, _) => Some(Grip::Aim(explore::arrow_foot(&self.plane.read(), &self.window.get()))),
            (Target::Handle(k), Subject::Constraint(i)) => Some(Grip::Tilt(i, self.handles()?[1 - k])),
            _ => None,
        }
    }

    fn drag_to(self, Drag { grip, plane, .. }: &Drag, &Gesture { at, ref viewport, .. }: &Gesture) {
        let edit = match *grip {
            Grip::Shift(i) => explore::shift(plane, i, at, viewport),
            Grip::Aim(foot) => explore::aim(plane, foot, at, viewport),
            Grip::Tilt(i, pivot) => {
                self.held.set(Some([pivot, at]));
                explore::tilt(plane, i, pivot, at, viewport)
            }
        };
        let model = edit.apply(plane);
        let Some(draft) = Some(model).filter(|model| *model != self.drawn().typed).as_ref().and_then(Plane::of) else {
            return;
        };
        self.draft.set(Some(Arc::new(draft)));
        if self.is_write_due.try_update_value(|due| std::mem::replace(due, true)) == Some(false) {
            set_timeout(move || self.write_draft(), TEXT_DELAY);
        }
    }

    fn write_draft(self) {
        // The tab may have closed since this was asked for.
        if self.is_write_due.try_update_value(std::mem::take) == Some(true)
            && let (Some(drag), Some(draft)) = (self.drag.get_value(), self.draft.get_untracked())
        {
            self.edits.write(&drag.text, &draft.typed);
        }
    }

    /// Follows the two clicks that add a line.
    fn place(self, first: Option<Point>, gesture: &Gesture) -> bool {
        let point = gesture.viewport.snap(gesture.at, GRID_PIXELS);
        match (gesture.phase, first) {
            (GesturePhase::Click, Some(first)) => {
                self.apply(|plane, view| explore::through(plane, &[first, point], &view.window))
            }
            (GesturePhase::Click, None) => self.adding.set(Some([Some(point), None])),
            (phase, first) => self.adding.set(Some([first, (phase == GesturePhase::Hover).then_some(point)])),
        }
        gesture.phase == GesturePhase::Hover
    }
}
