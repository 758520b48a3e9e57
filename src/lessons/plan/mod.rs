//! Trying plans: the student drags a point over the graph, and sees what it earns, uses and breaks.

mod screen;
mod task;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use task::PlanTask;

use super::exam::fields;
use super::{Draft, Input, LessonKind, MoveHistory, Screen, Session, Skill, Verdict};
use crate::figure::{Gesture, distance};
use crate::geometry::{Plane, Point, xy};
use crate::keyword::keywords;
use crate::notation::{Block, Speak, Words, graph, model_section};
use crate::number::Fraction;
use crate::say;

/// A dragged point rests on a grid at least this many pixels wide, or on a corner that is half as near.
const GRID_PIXELS: f64 = 28.0;

keywords! {
    /// What the plans are tried for.
    pub enum PlanGoal {
        /// The region is not drawn.
        Feasible = "plan",
        Best = "best-plan",
        Slacks = "slacks",
    }
}

pub struct PlanLesson {
    plane: Arc<Plane>,
    goal: PlanGoal,
    /// Each with one right answer.
    tasks: Vec<(PlanTask, Point)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PlanMove {
    /// The values of the two variables, as they stand in their fields.
    Type(Vec<String>),
    /// The lesson gives its own answer.
    Show,
}

impl PlanLesson {
    /// `None` unless the model has two variables, a bounded region, and an answer to each task.
    pub fn new(plane: Plane, goal: PlanGoal) -> Option<Self> {
        if plane.typed.variables.len() != 2 || plane.region.is_empty() || !plane.region.is_bounded() {
            return None;
        }
        let solved = |&task: &PlanTask| Some((task, task.solution(&plane)?));
        let tasks = PlanTask::of(goal).iter().map(solved).collect::<Option<_>>()?;
        Some(Self { plane: Arc::new(plane), goal, tasks })
    }

    fn point_under(&self, gesture: &Gesture) -> Point {
        let pixel = |point| gesture.viewport.to_pixel(point);
        let mut corners = self.plane.region.corners.iter().map(|corner| &corner.point);
        let corner = corners.find(|corner| distance(pixel(xy(*corner)), pixel(gesture.at)) < GRID_PIXELS / 2.0);
        corner.cloned().unwrap_or_else(|| gesture.viewport.snap(gesture.at, GRID_PIXELS))
    }
}

fn read_point(texts: &[String]) -> Option<Point> {
    fields::numbers(texts).ok()?.try_into().ok()
}

/// The draft or, without one, the plan that was accepted last.
fn texts_in_fields(session: &Session<PlanLesson>) -> Vec<String> {
    if session.draft().fields.len() == 2 {
        return session.draft().fields.clone();
    }
    as_texts(&session.state().last().cloned().unwrap_or_default())
}

fn as_texts(point: &Point) -> Vec<String> {
    let text = |value: &Fraction| graph::in_decimals(value.speak()).to_string();
    point.iter().map(text).collect()
}

impl LessonKind for PlanLesson {
    /// The plan that answered each task so far.
    type State = Vec<Point>;
    type Move = PlanMove;
    type Reason = Option<Words>;

    fn start(&self) -> Vec<Point> {
        Vec::new()
    }

    fn judge(&self, plans: &Vec<Point>, attempt: &PlanMove) -> Option<Verdict<Option<Words>>> {
        let (PlanMove::Type(texts), Some((task, _))) = (attempt, self.tasks.get(plans.len())) else { return None };
        Some(match read_point(texts) {
            Some(point) => Verdict::right_unless(task.mistake(&self.plane, &point), Some(Skill::Graph)),
            None => Verdict::right_unless(Some(say!("Type a number in each box, such as 3 or 1.5.")), None),
        })
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &PlanMove) -> Option<Vec<Point>> {
        let (task, solution) = self.tasks.get(history.state().len())?;
        let point = if let PlanMove::Type(texts) = next { read_point(texts)? } else { solution.clone() };
        task.mistake(&self.plane, &point).is_none().then(|| [history.state().clone(), vec![point]].concat())
    }

    fn next_move(&self, plans: &Vec<Point>) -> Option<PlanMove> {
        (plans.len() < self.tasks.len()).then_some(PlanMove::Show)
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        screen::screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        let mut blocks = model_section(&self.plane.typed);
        for ((task, _), plan) in self.tasks.iter().zip(session.state()) {
            blocks.push(Block::Heading(task.question(&self.plane)));
            blocks.push(Block::Paragraph(task.reason(&self.plane, plan)));
        }
        blocks
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<PlanMove> {
        if let Input::Gesture(gesture) = input {
            draft.fields = as_texts(&self.point_under(gesture));
            return Vec::new();
        }
        draft.fields = texts_in_fields(session);
        fields::take_input(input, draft, 2).map(PlanMove::Type).into_iter().collect()
    }

    /// A drag moves the point wherever it begins.
    fn is_actionable(&self, _plans: &Vec<Point>, _gesture: &Gesture) -> bool {
        true
    }
}
