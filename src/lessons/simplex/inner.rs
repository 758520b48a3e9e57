//! A run of pivots inside another lesson: a node's tableau, or the repair after a cut.

use serde::Serialize;

use super::{Judgement, PivotPosition, Reveal, board, coach, screen};
use crate::lessons::session::MAX_CELLS_SIZED;
use crate::lessons::{Action, BoardSize, Feedback, LessonKind, Screen, Session};
use crate::simplex::{Move, Run};

/// `judgement` is the one on the latest attempt, if that was a move of this run.
pub fn position<K: LessonKind>(session: &Session<K>, run: &Run, judgement: Option<Judgement>) -> PivotPosition {
    let is_accepted = session.feedback() == Some(&Feedback::Accepted);
    PivotPosition {
        run: run.clone(),
        whole_run: run.clone(),
        cursors: Vec::new(),
        settings: session.settings(),
        reveal: if session.revealed() > 0 { Reveal::Ratios } else { Reveal::Question },
        preamble_page: None,
        accepted: judgement.clone().filter(|_| is_accepted),
        refused: judgement.filter(|_| !is_accepted),
        hint: session.hint(),
        unreachable_corner: None,
    }
}

/// The coach and the board. `wrap` makes a move of the run into one of the outer lesson.
pub fn screen<M: Serialize>(position: &PivotPosition, wrap: fn(Move) -> M) -> Screen {
    let mut answers = screen::answers(position);
    for button in answers.buttons.iter_mut().chain(&mut answers.endings) {
        if let Action::Attempt(encoded) = &button.action
            && let Some(next) = encoded.decode()
        {
            button.action = Action::attempt(&wrap(next));
        }
    }
    Screen {
        last_move: coach::last_move(position),
        question: coach::question(&position.notation()),
        message: coach::message(position),
        answers,
        board: Some(board::board(position)),
        ..Screen::default()
    }
}

/// The room that the run needs from its first tableau, if it makes its own moves.
pub fn board_size<K: LessonKind>(session: &Session<K>, run: &Run) -> BoardSize {
    let mut size = BoardSize::new(session.settings().style.numerals);
    let mut run = Run::from(run.first().clone());
    let mut cells = 0;
    loop {
        let shown = PivotPosition { reveal: Reveal::Ratios, hint: None, ..position(session, &run, None) };
        if let Some(table) = board::board(&shown).table {
            size.include(&table);
            cells += table.cells().count();
        }
        let next = run.last().next_move().filter(|_| cells <= MAX_CELLS_SIZED);
        if !next.is_some_and(|next| run.play(next)) {
            return size;
        }
    }
}

/// The run after one more move, if its method allows that.
pub fn after(run: &Run, next: &Move) -> Option<Run> {
    let mut run = run.clone();
    run.play(next.clone()).then_some(run)
}

/// The ratios are the one thing to reveal.
pub fn reveal_count(run: &Run) -> usize {
    usize::from(run.last().has_ratio_test())
}
