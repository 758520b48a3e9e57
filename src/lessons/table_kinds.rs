//! Opens the lesson that belongs to a table.

use std::sync::Arc;

use super::assignment::HungarianMethod;
use super::game::GameMethod;
use super::tables::TableLesson;
use super::transportation::{TransportChoices, TransportMethod};
use super::{Session, Settings, SharedSession};
use crate::model::table::{ProblemKind, TableProblem};
use crate::notation::{Block, Style};

/// `None` if the table is too large to step through.
pub fn open_table(
    problem: &Arc<TableProblem>,
    choices: TransportChoices,
    style: Style,
    by_hand: bool,
) -> Option<SharedSession> {
    let problem = problem.has_lesson().then(|| problem.clone())?;
    Some(match problem.kind {
        ProblemKind::Transportation => {
            Session::shared(TableLesson { method: TransportMethod::new(problem, choices, style), by_hand })
        }
        ProblemKind::Assignment => Session::shared(TableLesson { method: HungarianMethod::new(problem), by_hand }),
        ProblemKind::Game => Session::shared(TableLesson { method: GameMethod::new(problem, by_hand), by_hand }),
    })
}

/// The problem and the method's own working, to its end.
pub fn worked_table(problem: &Arc<TableProblem>, choices: TransportChoices, style: Style) -> Option<Vec<Block>> {
    let session = open_table(problem, choices, style, false)?
        .resumed(&Default::default(), Settings { style, ..Settings::default() });
    Some(session.solved_while(&|| true).document())
}
