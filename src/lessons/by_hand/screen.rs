//! The screen by hand: that of the simplex lesson, with the work that is due in place of its question and board.

use super::words::{Blanks, form};
use super::{ByHandLesson, DueWork, HandReason, Treatment, filling};
use crate::lessons::simplex::PivotPosition;
use crate::lessons::{
    Action, AnswerButton, Answers, Board, BoardInput, Feedback, Grade, Input, Message, Screen, Session, Steps, Verdict,
};
use crate::notation::{BlankField, Block, CellControl, Table};
use crate::say;
use crate::simplex::State;

pub(super) fn screen(session: &Session<ByHandLesson>) -> Screen {
    let (lesson, state) = (session.kind(), session.state());
    let position = ByHandLesson::position(session);
    let mut screen = lesson.pivots.screen_at(&position);
    if let Some(message) = verdict_on_work(session, &position, &screen.last_move) {
        screen.last_move = message;
    } else if state.is_opening() {
        // The simplex lesson's opening would give the first tableau away.
        screen.last_move = Message::default();
    }
    match state.due_work() {
        Some(DueWork::Constraint(index)) => ask_for_constraint(&mut screen, session, &position, index),
        Some(DueWork::Arithmetic(exercise)) => {
            ask_for_blanks(&mut screen, session, &position, &Blanks::new(*exercise, lesson.style));
        }
        None => withhold_full_tableau(&mut screen, &state.engine),
    }
    if state.is_opening() {
        // The first tableau's chip would give its objective row away.
        screen.steps = Steps::default();
    } else if session.whole_history().states[0].is_opening() && position.whole_run.moves().is_empty() {
        // While no pivot rests on the standard form, its chip leads to building it rather than reading it.
        screen.steps.links[0].action = Action::GoTo(0);
    }
    screen
}

/// The revised method's comparisons hold every column that the student may yet have to work out.
fn withhold_full_tableau(screen: &mut Screen, state: &State) {
    let matrices = screen.board.as_mut().and_then(|board| board.matrices.as_mut());
    let Some(matrices) = matrices.filter(|_| state.outcome().is_none()) else { return };
    for (_, blocks) in matrices.comparisons.iter_mut().filter(|(_, blocks)| !blocks.is_empty()) {
        *blocks = vec![Block::Paragraph(say!(
            "This tableau holds the numbers that you work out by hand. It is shown when the method ends."
        ))];
    }
}

/// The verdict on a constraint or on arithmetic that has just been accepted. `coach` explains the pivot that it was for.
fn verdict_on_work(session: &Session<ByHandLesson>, position: &PivotPosition, coach: &Message) -> Option<Message> {
    let verdict = session.verdict().filter(|verdict| verdict.grade != Grade::Wrong)?;
    let words = match verdict.reason {
        HandReason::Choice(_) => return None,
        HandReason::Constraint(index, _) => {
            say!("**Right.** {result}", result = form::converted(&position.notation(), index))
        }
        HandReason::Arithmetic => say!("**Every number is right.** {explanation}", explanation = coach.words),
    };
    Some(Message { grade: Some(Grade::Right), words })
}

fn ask_for_constraint(screen: &mut Screen, session: &Session<ByHandLesson>, position: &PivotPosition, index: usize) {
    let notation = position.notation();
    let negated = session.draft().value().unwrap_or(false);
    let button = |addition: super::Addition| {
        AnswerButton::new(
            addition.title(),
            Action::attempt(&session.state().conversion(Treatment { negated, addition })),
        )
    };
    screen.name = "standard-form";
    screen.question = form::question(index);
    screen.message = match session.verdict().map(|verdict| verdict.reason) {
        Some(HandReason::Constraint(_, Err(slip))) => Message::wrong(form::slip(&notation, index, slip)),
        _ => form::prompt(notation.state).into(),
    };
    screen.answers = Answers {
        checkbox: Some(("First multiply it by −1", negated)),
        buttons: form::offered_additions(notation.state).into_iter().map(button).collect(),
        ..Answers::default()
    };
    let notes = vec![Block::Table(form::progress_table(&notation, index))];
    screen.board = Some(Board { title: say!("Standard form"), notes, ..Board::default() });
}

fn ask_for_blanks(screen: &mut Screen, session: &Session<ByHandLesson>, position: &PivotPosition, blanks: &Blanks) {
    let draft = filling::draft_for(blanks, session.draft());
    let focus = draft.focus.unwrap_or(0);
    screen.name = "blanks";
    screen.question = blanks.question();
    screen.message = match (session.feedback(), draft.discussed) {
        (Some(Feedback::Hint), _) => blanks.hint(focus).into(),
        (Some(Feedback::Given), Some(index)) => blanks.given(index).into(),
        (_, Some(index)) => blanks.comment(index, &draft.fields),
        (_, None) => blanks.prompt().into(),
    };
    // Help with a cell takes the room of the verdict, and may have a grade of its own.
    if session.feedback() == Some(&Feedback::Hint) || draft.discussed.is_some() {
        screen.last_move = Message::default();
    } else if matches!(session.verdict(), Some(Verdict { grade: Grade::Right, reason: HandReason::Arithmetic, .. })) {
        screen.last_move = Message { grade: Some(Grade::Right), words: say!("**Every number is right.**") };
    } else if !blanks.is_substitution() {
        screen.last_move = blanks.verdict_on_choice(position);
    }
    let mut buttons = vec![AnswerButton::hint(), AnswerButton::new("Fill this cell", Action::Give(Input::FillField))];
    if blanks.has_several_rows() {
        buttons.push(AnswerButton::new("Fill this row", Action::Give(Input::FillRow)));
    }
    screen.answers = Answers { buttons, ..Answers::default() };
    screen.conclusion.clear();
    let (title, source_title) = blanks.titles();
    let (title, source) = match blanks.source.clone() {
        Some(source) => (source_title, Some((source, title))),
        None => (title, None),
    };
    screen.board = Some(Board {
        title,
        source,
        table: Some(table_with_fields(blanks, &draft.fields)),
        input: BoardInput::Blanks { focus, has_m: blanks.has_m() },
        ..Board::default()
    });
}

fn table_with_fields(blanks: &Blanks, texts: &[String]) -> Table {
    let mut table = blanks.table.clone();
    for (index, blank) in blanks.blanks.iter().enumerate() {
        let (before, after) = blank.around.clone();
        let text = texts[index].clone();
        let is_right = (!text.is_empty()).then(|| blanks.check(index, texts).is_ok());
        let field =
            BlankField { index, name: blanks.name(index), text, is_right, before, after, ..BlankField::default() };
        table.rows[blank.at.0][blank.at.1].control = Some(Box::new(CellControl::Blank(field)));
    }
    table
}
