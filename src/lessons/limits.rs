//! Takes off a screen what a problem set holds back.

use super::{Action, AnswerButton, Answers, BoardInput, ButtonRole, Limits, Panel, Screen};
use crate::say;

impl Screen {
    /// Whether the next move answers a question, rather than only going on.
    pub fn asks_question(&self) -> bool {
        let is_help = |button: &AnswerButton| {
            matches!(button.role, ButtonRole::Hint | ButtonRole::Watch | ButtonRole::ShowAnswer)
        };
        self.answers.buttons.iter().any(is_help) || !self.answers.endings.is_empty()
    }

    /// `moves_made` includes those that wait for Redo.
    pub(super) fn withhold_help(&mut self, limits: Limits, moves_made: usize) {
        if limits.withholds_answers {
            self.controls.hides_solve_all = true;
            self.controls.hides_next = self.asks_question();
        }
        self.answers.buttons.retain(|button| match button.action {
            Action::Hint => !limits.withholds_hints,
            Action::Next | Action::Give(_) => !limits.withholds_answers,
            _ => true,
        });
        let furthest = if limits.withholds_answers { Some(moves_made) } else { limits.moves };
        if let Some(furthest) = furthest {
            self.steps.links.retain(|link| !matches!(link.action, Action::GoTo(cursor) if cursor > furthest));
        }
    }

    /// Leaves the verdict on the last move and what it led to, and takes the next question away.
    pub(super) fn end_early(&mut self) {
        self.question = say!("That is all for this problem.");
        self.message = say!("Go on when you are ready.").into();
        self.answers = Answers::default();
        for panel in &mut self.panels {
            // It invites a click on the picture.
            if let Panel::Region(region) = panel {
                region.caption = Default::default();
            }
        }
        let Some(board) = &mut self.board else { return };
        board.input = BoardInput::Nothing;
        for cell in board.table.iter_mut().flat_map(|table| table.cells_mut()) {
            cell.control = None;
        }
        if board.form.take().is_some() {
            board.title = Default::default();
            board.given.clear();
        }
    }
}
