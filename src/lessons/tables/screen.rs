//! The screen of a table lesson: a question that is answered by clicking, or blanks to fill in.

use std::mem::discriminant;

use super::board::BoardTable;
use super::lesson::{TYPING, TableReason};
use super::{Prompt, TableExercise, TableLesson, TableMethod, TableMove, TableView};
use crate::keyword::Keyword;
use crate::lessons::{
    Action, AnswerButton, Board, BoardInput, Draft, Feedback, Grade, Input, Level, Message, Screen, Session, StepLink,
    Steps,
};
use crate::model::table::CellIndex;
use crate::notation::{CellControl, Mark, Place, Table, Words};

type TableSession<M> = Session<TableLesson<M>>;

pub fn screen<M: TableMethod>(session: &TableSession<M>) -> Screen {
    let (lesson, state) = (session.kind(), session.state());
    let method = &lesson.method;
    let (title, table) = bare_board(session);
    let mut table = BoardTable(table);
    let mut screen = Screen { name: method.problem().kind.keyword(), steps: steps(session), ..Screen::default() };
    let input = match lesson.pending(state) {
        Some(exercise) => ask_for_numbers(session, &exercise, &mut screen, &mut table),
        None => ask_for_choice(session, &mut screen, &mut table),
    };
    if screen.message.grade.is_none() && session.hint().is_none() {
        screen.last_move = last_move(session);
    }
    screen.board = Some(Board { title, table: Some(table.0), input, ..Board::default() });
    with_view(session, |view| {
        screen.panels = method.panels(view);
        screen.working = method.working(view).into();
    });
    screen
}

pub fn bare_board<M: TableMethod>(session: &TableSession<M>) -> (Words, Table) {
    with_view(session, |view| session.kind().method.board(view))
}

fn with_view<M: TableMethod, T>(session: &TableSession<M>, read: impl FnOnce(&TableView<M>) -> T) -> T {
    let untyped = session.kind().untyped(session.state());
    read(&TableView { state: &session.state().own, draft: &own_draft(session), untyped: &untyped })
}

/// The draft, unless it is left over from blanks.
fn own_draft<M: TableMethod>(session: &TableSession<M>) -> Draft {
    if session.draft().key == TYPING { Draft::default() } else { session.draft().clone() }
}

fn ask_for_numbers<M: TableMethod>(
    session: &TableSession<M>,
    exercise: &TableExercise,
    screen: &mut Screen,
    table: &mut BoardTable,
) -> BoardInput {
    let draft = session.draft();
    let texts = if draft.key == TYPING { &draft.fields[..] } else { &[] };
    let mut marked = Vec::new();
    screen.question = exercise.question.clone();
    screen.message = exercise.prompt.clone().into();
    if let (Some(TableReason::Arithmetic(wrong)), Some(TableMove::Type(checked))) =
        (session.verdict().map(|verdict| verdict.reason), refused(session))
    {
        // A blank that has been changed since is no longer known to be wrong.
        marked = wrong.blanks.into_iter().filter(|&index| checked.get(index) == texts.get(index)).collect();
        screen.message = Message::wrong(wrong.words);
    } else if let Some(number) = session.hint() {
        screen.message = Message::hint(number, exercise.all_hints(texts));
    }
    exercise.place_in(table, texts, &marked);
    screen.answers.buttons =
        vec![AnswerButton::hint(), AnswerButton::continuing("Check", Action::Input(Input::Submit))];
    let has_m = exercise.blanks.iter().any(|blank| !blank.expected.m.is_zero());
    BoardInput::Blanks { focus: draft.focus.filter(|&focus| focus < exercise.blanks.len()).unwrap_or(0), has_m }
}

fn ask_for_choice<M: TableMethod>(
    session: &TableSession<M>,
    screen: &mut Screen,
    table: &mut BoardTable,
) -> BoardInput {
    let (method, state, draft) = (&session.kind().method, &session.state().own, own_draft(session));
    let prompt = method.prompt(state, &draft);
    add_buttons(method, &prompt, table);
    let is_watching = session.settings().level == Level::Watch && prompt.hints.is_some();
    screen.question = prompt.question;
    screen.message = if is_watching { Message::watching() } else { prompt.message.into() };
    screen.conclusion = prompt.conclusion;

    let is_outdated = match (method.drafted(state, &draft), refused(session)) {
        (Some(now), Some(TableMove::Choose(then))) => discriminant(&now) == discriminant(&then) && now != then,
        _ => false,
    };
    match (session.verdict().map(|verdict| verdict.reason), session.hint().zip(prompt.hints.clone())) {
        (Some(TableReason::Mistake(mistake)), _) if !is_outdated => {
            let correction = method.correct(state, &mistake);
            table.mark(&correction.shown, Mark::Highlight);
            table.mark(&correction.wrong, Mark::Wrong);
            screen.message = Message::wrong(correction.words);
        }
        (_, Some((number, hints))) => {
            table.mark(if number > 1 { &prompt.hinted } else { &[] }, Mark::Highlight);
            screen.message = Message::hint(number, hints);
        }
        _ => {}
    }

    let action = |next: M::Move| Action::attempt(&TableMove::Choose(next));
    let button = |(label, next)| AnswerButton::new(label, action(next));
    if is_watching {
        screen.answers.buttons.push(AnswerButton::watch());
    } else {
        screen.answers.buttons.extend(prompt.hints.map(|_| AnswerButton::hint()));
        screen.answers.buttons.extend(prompt.buttons.into_iter().map(button));
        screen.answers.buttons.extend(prompt.way_on.map(|(label, next)| AnswerButton::continuing(label, action(next))));
        screen.answers.endings = prompt.endings.into_iter().map(button).collect();
    }
    if prompt.has_cell_buttons || !prompt.line_buttons.is_empty() { BoardInput::Entry } else { BoardInput::Nothing }
}

fn add_buttons<M: TableMethod>(method: &M, prompt: &Prompt<M::Move>, table: &mut BoardTable) {
    let button = |name: String| Some(Box::new(CellControl::Button { name, constraint: None }));
    for (line, name) in &prompt.line_buttons {
        table.at(*line).control = button(name.clone());
    }
    for cell in table.0.cells_mut().filter(|_| prompt.has_cell_buttons) {
        if let Some(Place::Entry(row, column)) = cell.place {
            cell.control = button(method.names().spoken(CellIndex::new(row.0, column.0)));
            cell.detail_mut().description = cell.in_one_line().to_string();
        }
    }
}

fn refused<M: TableMethod>(session: &TableSession<M>) -> Option<TableMove<M::Move>> {
    if let Some(Feedback::Refused(attempt)) = session.feedback() { attempt.decode() } else { None }
}

fn last_move<M: TableMethod>(session: &TableSession<M>) -> Message {
    let (lesson, state) = (session.kind(), session.state());
    let words = match session.history().latest_first().next() {
        None => Words::default(),
        Some((before, TableMove::Type(_))) => {
            lesson.next_exercise(before).map(|(_, exercise)| exercise.reason).unwrap_or_default()
        }
        Some((before, TableMove::Choose(made))) => {
            let explanation = lesson.method.explain(&before.own, made, &state.own);
            if lesson.untyped(state).is_empty() { explanation.whole() } else { explanation.reason }
        }
    };
    Message::after_move(session.verdict().map(|verdict| verdict.grade).filter(|&grade| grade != Grade::Wrong), words)
}

fn steps<M: TableMethod>(session: &TableSession<M>) -> Steps {
    let names = session.whole_history().states.iter().map(|state| session.kind().method.step_name(&state.own));
    Steps::of_states(names.enumerate().map(|(cursor, name)| StepLink::to(cursor, name)).collect(), session.cursor())
}
