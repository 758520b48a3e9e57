//! Explore: gestures and buttons on the graph, and undoing what they do to the text.

use std::sync::Arc;

use pivotlab::Model;
use pivotlab::figure::{Gesture, GesturePhase, Target, Viewport};
use pivotlab::formats::Format;
use pivotlab::geometry::{Plane, Window, Xy};
use pivotlab::instruments::explore::Subject;
use pivotlab::instruments::explore::explorer::{ExploreButton, Explorer, GestureResult, NewLine};
use pivotlab::instruments::explore::undo::UndoStack;
use pivotlab::instruments::readout::Readout;

const TEXT: &str = "max 3x + 2y\nx + y <= 4\nx <= 3";

fn model(text: &str) -> Model {
    pivotlab::read(text).unwrap().model
}

fn start() -> (Arc<Plane>, Explorer) {
    let plane = Arc::new(Plane::of(&model(TEXT)).unwrap());
    let explorer = Explorer::new(&plane);
    (plane, explorer)
}

fn send(
    explorer: &mut Explorer,
    plane: &Arc<Plane>,
    phase: GesturePhase,
    at: Xy,
    target: Option<Target>,
) -> GestureResult {
    let viewport = Viewport { window: explorer.window, frame: Window { min: [0.0; 2], max: [600.0; 2] } };
    explorer.gesture(plane, viewport.window, &Gesture { phase, at, moved: [0.0; 2], target, viewport })
}

#[test]
fn dragging_a_line_selects_it_and_moves_its_right_side() {
    let (plane, mut explorer) = start();
    let mut send = |phase, at, target| send(&mut explorer, &plane, phase, at, target);
    assert_eq!(send(GesturePhase::Press, [1.0, 1.0], None), GestureResult::Ignored);
    assert_eq!(send(GesturePhase::Hover, [3.0, 0.5], Some(Target::Constraint(1))), GestureResult::Actionable);
    assert_eq!(send(GesturePhase::Press, [3.0, 0.5], Some(Target::Constraint(1))), GestureResult::DragStarted);
    assert_eq!(send(GesturePhase::Drag, [2.0, 0.5], None), GestureResult::Dragged);
    let moved = model(&TEXT.replace("<= 3", "<= 2"));
    assert_eq!(send(GesturePhase::Release, [2.0, 0.5], None), GestureResult::Dropped(moved));
    assert_eq!((explorer.subject(&plane), explorer.draft()), (Subject::Constraint(1), None));
}

#[test]
fn two_different_clicks_add_a_line() {
    let (plane, mut explorer) = start();
    explorer.new_line = Some(NewLine::default());
    let mut click = |at| send(&mut explorer, &plane, GesturePhase::Click, at, None);
    assert_eq!(click([0.0, 3.0]), GestureResult::Ignored);
    assert_eq!(click([0.0, 3.0]), GestureResult::Ignored);
    assert_eq!(click([2.0, 3.0]), GestureResult::LineAdded(model(&format!("{TEXT}\ny <= 3"))));
    assert_eq!(explorer.selected, Subject::Constraint(2));
    assert!(explorer.new_line.is_none());
}

#[test]
fn only_a_constraint_can_be_removed() {
    let (plane, mut explorer) = start();
    let view = explorer.window;
    assert_eq!(explorer.press(&plane, view, ExploreButton::Remove), None);
    explorer.selected = Subject::Constraint(1);
    let smaller = explorer.press(&plane, view, ExploreButton::Remove).unwrap();
    assert_eq!(explorer.subject(&Plane::of(&smaller).unwrap()), Subject::Objective);
}

#[test]
fn a_whole_drag_is_one_step_to_undo() {
    let mut stack = UndoStack::default();
    let mut text = TEXT.to_owned();
    for rhs in ["<= 2", "<= 1"] {
        text = stack.write(&text, TEXT, &model(&TEXT.replace("<= 3", rhs)), Format::Typed).unwrap();
    }
    assert!(!stack.can_undo("a text typed since"));
    assert_eq!(stack.undo(&text).as_deref(), Some(TEXT));
    assert!(!stack.can_undo(TEXT));
    assert_eq!(stack.redo(TEXT), Some(text));
}

#[test]
fn a_drag_back_to_its_start_leaves_nothing_to_undo() {
    let mut stack = UndoStack::default();
    let moved = stack.write(TEXT, TEXT, &model(&TEXT.replace("<= 3", "<= 2")), Format::Typed).unwrap();
    assert_eq!(stack.write(&moved, TEXT, &model(TEXT), Format::Typed).as_deref(), Some(TEXT));
    assert!(!stack.can_undo(TEXT));
}

#[test]
fn the_readout_gives_the_region_away_only_once_it_is_known() {
    let plane = Plane::of(&pivotlab::read("max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6").unwrap().model);
    let readout = Readout::new(plane.unwrap().into());
    let corner = ["3", "3/2"].map(|value| value.parse().unwrap());
    let said = |is_known| readout.describe(&corner, is_known, Default::default()).to_string();
    assert_eq!(said(false), "(3, 1.5)");
    assert!(said(true).contains("z = 21"), "{}", said(true));
}
