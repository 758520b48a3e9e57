//! Where a student stands in the graphical method. The coach and the picture are made from this.

use super::{GraphMistake, GraphicalLesson, GraphicalStage, rules};
use crate::geometry::Plane;
use crate::lessons::{Feedback, Session};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GraphicalPosition {
    pub stage: GraphicalStage,
    /// The stage before, if it has just been answered or given.
    pub answered: Option<GraphicalStage>,
    /// The objective line's value, once it has been moved.
    pub level: Option<Fraction>,
    pub remark: Option<Remark>,
    /// How many hints the question has had. The third is the answer.
    pub hints: u8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    Right,
    Wrong(GraphMistake),
    Hint(u8),
}

impl GraphicalPosition {
    /// The bare question.
    pub fn at(stage: GraphicalStage) -> Self {
        Self { stage, answered: None, level: None, remark: None, hints: 0 }
    }

    pub fn of(session: &Session<GraphicalLesson>) -> Self {
        let (lesson, step, revealed) = (session.kind(), *session.state(), session.revealed());
        let mut position = Self::at(lesson.stages[step]);
        position.hints = session.progress().hints;
        position.level = session.draft().value();
        if revealed > 0 && position.stage == GraphicalStage::Slide {
            position.level =
                position.level.or_else(|| rules::improving_levels(&lesson.plane).get(revealed - 1).cloned());
        } else if revealed > 0 {
            // A lecture shows what the second and third hints do.
            position.hints = position.hints.max(revealed as u8 + 1);
            position.remark = Some(Remark::Hint(position.hints));
        }
        if let Some(verdict) = session.verdict() {
            position.remark = Some(verdict.reason.map_or(Remark::Right, Remark::Wrong));
        } else if let Some(hint) = session.hint() {
            position.remark = Some(Remark::Hint(hint));
        }
        if matches!(session.feedback(), Some(Feedback::Accepted | Feedback::Given)) {
            position.answered = step.checked_sub(1).map(|before| lesson.stages[before]);
        }
        position
    }

    /// The objective line's value. It starts out through the middle of the region.
    pub fn level(&self, plane: &Plane) -> Fraction {
        self.level.clone().unwrap_or_else(|| rules::opening_level(plane))
    }
}
