//! A table method as a kind of lesson. By hand, each state's tasks are typed before its question is asked.

use serde::{Deserialize, Serialize};

use super::board::TableSpot;
use super::{Ruling, TableExercise, TableMethod, WrongBlanks, document, screen};
use crate::figure::Gesture;
use crate::lessons::exam::fields::padded;
use crate::lessons::{Draft, EarlierSteps, FieldKey, Grade, Input, LessonKind, MoveHistory, Screen, Session, Verdict};
use crate::notation::{Block, Table};

pub struct TableLesson<M> {
    pub method: M,
    pub by_hand: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TableMove<M> {
    Choose(M),
    /// One text for each blank of the next task.
    Type(Vec<String>),
}

#[derive(Clone)]
pub struct TableState<S> {
    pub own: S,
    /// How many of its tasks have been typed.
    pub(super) typed: usize,
}

pub enum TableReason<M> {
    Accepted,
    Mistake(M),
    Arithmetic(WrongBlanks),
}

impl<M: TableMethod> TableLesson<M> {
    /// The tasks that stand between the student and the question.
    pub(super) fn untyped(&self, state: &TableState<M::State>) -> Vec<M::Task> {
        if self.by_hand { self.method.tasks(&state.own).into_iter().skip(state.typed).collect() } else { Vec::new() }
    }

    pub(super) fn pending<'a>(&'a self, state: &'a TableState<M::State>) -> Option<TableExercise<'a>> {
        self.method.exercise(&state.own, *self.untyped(state).first()?)
    }

    /// The exercise that typing answers in this state, at any level.
    pub(super) fn next_exercise<'a>(&'a self, state: &'a TableState<M::State>) -> Option<(M::Task, TableExercise<'a>)> {
        let task = *self.method.tasks(&state.own).get(state.typed)?;
        Some((task, self.method.exercise(&state.own, task)?))
    }
}

impl<M: TableMethod> LessonKind for TableLesson<M> {
    type State = TableState<M::State>;
    type Move = TableMove<M::Move>;
    type Reason = TableReason<M::Mistake>;

    const HAS_BOARD_TABLE: bool = true;
    const KEEPS_REPLY_WHILE_TYPING: bool = true;

    fn start(&self) -> Self::State {
        TableState { own: self.method.start(), typed: 0 }
    }

    fn judge(&self, state: &Self::State, attempt: &Self::Move) -> Option<Verdict<Self::Reason>> {
        let (grade, reason, skill) = match attempt {
            TableMove::Choose(attempt) => {
                let skill = Some(self.method.skill(&state.own));
                match self.method.rule_on(&state.own, attempt)? {
                    Ruling::Free => return None,
                    Ruling::Right => (Grade::Right, TableReason::Accepted, skill),
                    Ruling::Legal => (Grade::Legal, TableReason::Accepted, skill),
                    Ruling::Wrong(mistake) => (Grade::Wrong, TableReason::Mistake(mistake), skill),
                }
            }
            TableMove::Type(texts) => {
                let exercise = self.pending(state)?;
                match exercise.judge(texts) {
                    Ok(()) => (Grade::Right, TableReason::Accepted, Some(exercise.skill)),
                    Err(wrong) => {
                        let skill = (!wrong.is_unreadable).then_some(exercise.skill);
                        (Grade::Wrong, TableReason::Arithmetic(wrong), skill)
                    }
                }
            }
        };
        Some(Verdict { grade, reason, skill })
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &Self::Move) -> Option<Self::State> {
        let state = history.state();
        match next {
            TableMove::Choose(next) => match self.method.rule_on(&state.own, next)? {
                Ruling::Wrong(_) => None,
                _ => Some(TableState { own: self.method.after(&state.own, next)?, typed: 0 }),
            },
            // It is not checked again: it may have been typed under another sign convention.
            TableMove::Type(texts) => {
                let typed =
                    self.next_exercise(state).and_then(|(task, exercise)| Some((task, exercise.numbers(texts).ok()?)));
                let own = match typed {
                    Some((task, numbers)) => self.method.after_typing(&state.own, task, &numbers),
                    None => state.own.clone(),
                };
                Some(TableState { own, typed: state.typed + 1 })
            }
        }
    }

    fn next_move(&self, state: &Self::State) -> Option<Self::Move> {
        match self.pending(state) {
            Some(exercise) => Some(TableMove::Type(exercise.solution())),
            None => self.method.next_move(&state.own).map(TableMove::Choose),
        }
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<Self::Move> {
        let state = session.state();
        if let Some(exercise) = self.pending(state) {
            return read_typing(&exercise, input, draft).map(TableMove::Type).into_iter().collect();
        }
        if draft.key == TYPING {
            *draft = Draft::default();
        }
        let Input::Cell(place) = input else {
            self.method.read_picture(&state.own, input, draft);
            return Vec::new();
        };
        let moves = TableSpot::of(*place).map(|spot| self.method.read_click(&state.own, spot, draft));
        // One click may stand for two moves, but by hand there is arithmetic between them.
        let most = if self.by_hand { 1 } else { usize::MAX };
        moves.into_iter().flatten().take(most).map(TableMove::Choose).collect()
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        screen::screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        document::document(session)
    }

    fn earlier_steps(&self, session: &Session<Self>, batches: usize) -> EarlierSteps {
        document::earlier_tables(session, batches)
    }

    fn board_table(&self, session: &Session<Self>) -> Option<Table> {
        Some(screen::bare_board(session).1)
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        self.board_table(session)
    }

    fn is_actionable(&self, state: &Self::State, gesture: &Gesture) -> bool {
        self.untyped(state).is_empty() && self.method.is_actionable(&state.own, gesture)
    }
}

/// The key of a draft that holds the texts of blanks. A method's own drafts have none.
pub(super) const TYPING: &str = "blanks";

/// Keeps what is typed, and moves the focus. Gives the texts once they are to be checked.
fn read_typing(exercise: &TableExercise, input: &Input, draft: &mut Draft) -> Option<Vec<String>> {
    let count = exercise.blanks.len();
    if draft.key != TYPING {
        *draft = Draft { key: TYPING.into(), ..Draft::default() };
    }
    draft.fields = padded(&draft.fields, count);
    match input {
        Input::Submit => {}
        Input::FocusField(index) => {
            draft.focus = Some(*index);
            return None;
        }
        Input::Field { index, text, key } => {
            draft.fields.get_mut(*index)?.clone_from(text);
            let next = match (*key)? {
                FieldKey::Enter => (index + 1..count).find(|&later| draft.fields[later].trim().is_empty()),
                FieldKey::Arrow(down, right) => Some(index.saturating_add_signed(down + right).min(count - 1)),
            };
            if next.is_some() {
                draft.focus = next;
                return None;
            }
        }
        _ => return None,
    }
    draft.focus = exercise.judge(&draft.fields).err().and_then(|wrong| wrong.blanks.first().copied());
    Some(draft.fields.clone())
}
