//! Turns gestures and buttons on the graph into changes of the model.
//!
//! Methods take the `plane` of the model as its text stands, and the `view`: the window in sight, which differs from
//! [`Explorer::window`] after a pan or a zoom.

use std::sync::Arc;

use super::{ARROW, GRID_PIXELS, Subject};
use crate::figure::{Colour, Gesture, GesturePhase, Scene, Shape, Target, Viewport};
use crate::geometry::{Edit, Plane, Point, Window, Xy, xy};
use crate::model::Model;
use crate::notation::{graph, math};

/// A button's change is rounded as a drag would be in a frame of this many pixels.
const BUTTON_FRAME: Window = Window { min: [0.0; 2], max: [600.0; 2] };

#[derive(Clone, PartialEq)]
pub struct Explorer {
    /// It stays fixed while the graph itself changes the model.
    pub window: Window,
    pub selected: Subject,
    /// Set while a line is being added.
    pub new_line: Option<NewLine>,
    drag: Option<ExploreDrag>,
}

#[derive(Clone, Default, PartialEq)]
pub struct NewLine {
    pub first_point: Option<Point>,
    hovered: Option<Point>,
}

#[derive(Clone, PartialEq)]
struct ExploreDrag {
    kind: DragKind,
    /// Each move works from the model as it was at the press, so that rounding does not accumulate.
    start: Arc<Plane>,
    /// The model under the pointer.
    draft: Arc<Plane>,
    /// During a tilt: the pivot and the pointer.
    handles: Option<[Xy; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
enum DragKind {
    Shift { constraint: usize },
    Tilt { constraint: usize, pivot: Xy },
    TurnObjective { foot: Xy },
}

#[derive(Debug, PartialEq)]
pub enum GestureResult {
    Ignored,
    /// The pointer is on something that can be dragged or clicked.
    Actionable,
    DragStarted,
    /// [`Explorer::draft`] may have changed.
    Dragged,
    /// A drag has ended with this model.
    Dropped(Model),
    LineAdded(Model),
}

/// The changes that buttons make, for the keyboard and for fine steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExploreButton {
    TurnLeft,
    TurnRight,
    LowerRhs,
    RaiseRhs,
    Flip,
    Remove,
    AddAnyLine,
}

impl Explorer {
    pub fn new(plane: &Plane) -> Self {
        Self { window: plane.window(&[]), selected: Subject::Objective, new_line: None, drag: None }
    }

    /// What is selected, or the objective if that constraint is gone.
    pub fn subject(&self, plane: &Plane) -> Subject {
        match self.selected {
            Subject::Constraint(i) if i >= plane.typed.constraints.len() => Subject::Objective,
            subject => subject,
        }
    }

    /// The model under the pointer, during a drag.
    pub fn draft(&self) -> Option<&Model> {
        self.drag.as_ref().map(|drag| &drag.draft.typed)
    }

    pub fn fit(&mut self, plane: &Plane) {
        self.window = plane.window(&[]);
    }

    /// Fits the window again if a change has taken the optimum out of it.
    pub fn follow_optimum(&mut self, plane: &Plane) {
        if plane.optimum().point().is_some_and(|point| !self.window.contains(xy(&point))) {
            self.fit(plane);
        }
    }

    pub fn scene(&self, plane: &Plane, view: Window) -> Scene {
        let plane = self.drag.as_ref().map_or(plane, |drag| &drag.draft);
        let mut scene = super::scene(plane, self.window, self.subject(plane), self.handles(plane, view));
        let points: Vec<&Point> =
            self.new_line.iter().flat_map(|line| [&line.first_point, &line.hovered]).flatten().collect();
        scene.add(Shape::Path(points.iter().map(|point| xy(*point)).collect()).colour(Colour::Text).size(2.0).dashed());
        for point in points {
            scene.add(Shape::Dot(xy(point)).colour(Colour::Text).boxed_label(graph::in_decimals(math::tuple(point))));
        }
        scene
    }

    /// The changed model, unless the button does not apply.
    pub fn press(&mut self, plane: &Plane, view: Window, button: ExploreButton) -> Option<Model> {
        let viewport = Viewport { window: view, frame: BUTTON_FRAME };
        let subject = self.subject(plane);
        let edit = match button {
            ExploreButton::TurnLeft => super::turn(plane, subject, true, &viewport)?,
            ExploreButton::TurnRight => super::turn(plane, subject, false, &viewport)?,
            ExploreButton::LowerRhs => super::nudge(plane, subject.constraint()?, false, &viewport),
            ExploreButton::RaiseRhs => super::nudge(plane, subject.constraint()?, true, &viewport),
            ExploreButton::Flip => Edit::Flip(subject.constraint()?),
            ExploreButton::Remove => Edit::Remove(subject.constraint()?),
            ExploreButton::AddAnyLine => super::any_line(plane, &viewport)?,
        };
        Some(self.apply(plane, edit))
    }

    pub fn gesture(&mut self, plane: &Arc<Plane>, view: Window, gesture: &Gesture) -> GestureResult {
        if self.new_line.is_some() {
            return self.add_line(plane, view, gesture);
        }
        match gesture.phase {
            GesturePhase::Hover if self.drag_kind(plane, view, gesture).is_some() => GestureResult::Actionable,
            GesturePhase::Press => {
                let Some(kind) = self.drag_kind(plane, view, gesture) else { return GestureResult::Ignored };
                self.selected = match kind {
                    DragKind::Shift { constraint } | DragKind::Tilt { constraint, .. } => {
                        Subject::Constraint(constraint)
                    }
                    DragKind::TurnObjective { .. } => Subject::Objective,
                };
                self.drag = Some(ExploreDrag { kind, start: plane.clone(), draft: plane.clone(), handles: None });
                GestureResult::DragStarted
            }
            GesturePhase::Drag => {
                let Some(drag) = &mut self.drag else { return GestureResult::Ignored };
                drag.move_to(gesture.at, &gesture.viewport);
                GestureResult::Dragged
            }
            GesturePhase::Release => match self.drag.take() {
                Some(drag) => GestureResult::Dropped(drag.draft.typed.clone()),
                None => GestureResult::Ignored,
            },
            GesturePhase::Hover | GesturePhase::Click | GesturePhase::Leave => GestureResult::Ignored,
        }
    }

    /// The two rings that tilt the selected constraint.
    fn handles(&self, plane: &Plane, view: Window) -> Option<[Xy; 2]> {
        let constraint = self.subject(plane).constraint()?;
        self.drag.as_ref().and_then(|drag| drag.handles).or_else(|| super::handles(plane, constraint, &view))
    }

    fn drag_kind(&self, plane: &Plane, view: Window, gesture: &Gesture) -> Option<DragKind> {
        match *gesture.target.as_ref()? {
            Target::Constraint(constraint) => Some(DragKind::Shift { constraint }),
            ARROW => Some(DragKind::TurnObjective { foot: super::arrow_foot(plane, &self.window) }),
            Target::Handle(k) => {
                let constraint = self.subject(plane).constraint()?;
                Some(DragKind::Tilt { constraint, pivot: self.handles(plane, view)?[1 - k] })
            }
            _ => None,
        }
    }

    /// Follows the two clicks that add a line.
    fn add_line(&mut self, plane: &Plane, view: Window, gesture: &Gesture) -> GestureResult {
        let Some(line) = &mut self.new_line else { return GestureResult::Ignored };
        let point = gesture.viewport.snap(gesture.at, GRID_PIXELS);
        line.hovered = None;
        match (gesture.phase, line.first_point.clone()) {
            (GesturePhase::Hover, _) => {
                line.hovered = Some(point);
                return GestureResult::Actionable;
            }
            (GesturePhase::Click, None) => line.first_point = Some(point),
            (GesturePhase::Click, Some(first)) => {
                if let Some(edit) = super::through(plane, &[first, point], &view) {
                    return GestureResult::LineAdded(self.apply(plane, edit));
                }
            }
            _ => {}
        }
        GestureResult::Ignored
    }

    fn apply(&mut self, plane: &Plane, edit: Edit) -> Model {
        if matches!(edit, Edit::Add(..)) {
            self.selected = Subject::Constraint(plane.typed.constraints.len());
        }
        self.new_line = None;
        edit.apply(plane)
    }
}

impl ExploreDrag {
    fn move_to(&mut self, at: Xy, viewport: &Viewport) {
        let edit = match self.kind {
            DragKind::Shift { constraint } => super::shift(&self.start, constraint, at, viewport),
            DragKind::TurnObjective { foot } => super::aim(&self.start, foot, at, viewport),
            DragKind::Tilt { constraint, pivot } => {
                self.handles = Some([pivot, at]);
                super::tilt(&self.start, constraint, pivot, at, viewport)
            }
        };
        let model = edit.apply(&self.start);
        if model != self.draft.typed
            && let Some(draft) = Plane::of(&model)
        {
            self.draft = Arc::new(draft);
        }
    }
}
