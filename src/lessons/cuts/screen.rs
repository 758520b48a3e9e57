//! The screen of each stage of the cutting-plane method.

use super::words::{self, CutWords};
use super::{CutMove, CutReason, CutStage, CutStep, CutsLesson, CutsState, by_hand, figure};
use crate::integer::cuts::{Cut, CutSource, CutTableau};
use crate::lessons::exam::fields;
use crate::lessons::simplex::{coach, inner};
use crate::lessons::{
    Action, AnswerButton, Board, BoardForm, BoardInput, Feedback, Grade, Input, Level, Message, Panel, RegionPanel,
    Screen, Session, StepLink, Steps,
};
use crate::notation::{Block, CellControl, Mark, Place, Style, TableauNotation, Words, layout};
use crate::say;
use crate::simplex::{State, Task};

type CutsSession = Session<CutsLesson>;

pub fn screen(session: &CutsSession) -> Screen {
    let (lesson, state) = (session.kind(), session.state());
    let mut screen = Screen { name: "cuts", steps: steps(session), ..without_picture(session) };
    if let Some(picture) = &lesson.picture {
        let (scene, caption) = (figure::scene(picture, lesson, state), figure::caption(picture, lesson, state));
        screen.panels.push(Panel::Region(RegionPanel { scene, caption, ..RegionPanel::default() }));
    }
    screen
}

pub fn without_picture(session: &CutsSession) -> Screen {
    let (lesson, state, style) = (session.kind(), session.state(), session.settings().style);
    if let Some((question, text)) = result(lesson, state, style) {
        let table = Some(layout::plain_table(tableau_in_view(lesson, state), style));
        let board = Some(Board { title: say!("The last tableau"), table, ..Board::default() });
        return Screen { last_move: last_move(session), question, message: text.into(), board, ..Screen::default() };
    }
    match (&state.stage, lesson.untyped(state)) {
        (_, Some(step)) => typing(session, step),
        (CutStage::Choosing(tableau), _) => choosing(session, tableau),
        (CutStage::Repairing { step, .. }, _) => repairing(session, step),
        _ => {
            let board = Board {
                title: say!("Rows in whole numbers"),
                notes: words::scaling(&lesson.model),
                ..Board::default()
            };
            let mut screen = Screen { board: Some(board), ..Screen::default() };
            (screen.question, screen.message) = (say!("First the rows are made whole."), words::why_scale().into());
            screen.answers.buttons.push(AnswerButton::continuing("Continue", Action::attempt(&CutMove::Continue)));
            screen
        }
    }
}

/// The headline and its explanation, once the lesson has no more to do.
pub fn result(lesson: &CutsLesson, state: &CutsState, style: Style) -> Option<(Words, Words)> {
    match &state.stage {
        CutStage::Integer(tableau) => Some(CutWords::new(tableau, style).result()),
        CutStage::Choosing(tableau) if lesson.is_unfinished(state) => Some(CutWords::new(tableau, style).handover()),
        CutStage::Infeasible => Some((
            say!("Infeasible: there is no integer point."),
            match state.made.is_empty() {
                true => say!("Even with fractions allowed, no point meets every constraint."),
                false => say!("No cut removed an integer point, and now no point is left."),
            },
        )),
        _ => None,
    }
}

pub fn tableau_in_view<'a>(lesson: &'a CutsLesson, state: &'a CutsState) -> &'a State {
    match &state.stage {
        CutStage::Choosing(tableau) | CutStage::Integer(tableau) => &tableau.state,
        CutStage::Repairing { step, .. } if lesson.untyped(state).is_some() => &step.before.state,
        CutStage::Repairing { step, .. } => step.run.last(),
        CutStage::Scaling | CutStage::Infeasible => {
            state.made.last().map_or(&lesson.relaxation, |step| step.run.last())
        }
    }
}

/// Every cut so far, but for one that is still to be typed.
pub fn shown_steps<'a>(lesson: &CutsLesson, state: &'a CutsState) -> Vec<&'a CutStep> {
    let current = match &state.stage {
        CutStage::Repairing { step, .. } if lesson.untyped(state).is_none() => Some(step),
        _ => None,
    };
    state.made.iter().chain(current).map(|step| &**step).collect()
}

fn title(tableau: &CutTableau) -> Words {
    match tableau.cuts_made {
        0 => say!("The relaxation"),
        number => say!("After cut {number}", number),
    }
}

fn choosing(session: &CutsSession, tableau: &CutTableau) -> Screen {
    let style = session.settings().style;
    let (words, notation) = (CutWords::new(tableau, style), TableauNotation::new(&tableau.state, style));
    let mut table = layout::plain_table(&tableau.state, style);
    for cell in table.cells_mut() {
        if let Some(Place::RowHeading(row)) = cell.place {
            let constraint = tableau.state.form[tableau.state.tableau.basic(row)].kind.constraint();
            cell.control =
                Some(Box::new(CellControl::Button { name: format!("Cut from {}", notation.basic(row)), constraint }));
        }
    }
    let mut screen =
        Screen { question: say!("Which row gives a cut?"), message: words.prompt().into(), ..Screen::default() };
    match (session.verdict().map(|verdict| verdict.reason), session.hint()) {
        (Some(CutReason::NoCut(source, why)), _) => {
            screen.message = Message::wrong(words.no_cut(source, why));
            table.mark(Mark::Wrong, |place| place == value_place(source));
        }
        (Some(CutReason::AlreadyInteger), _) => screen.message = Message::wrong(words.already_integer()),
        (Some(CutReason::NotInteger), _) => screen.message = Message::wrong(words.not_integer()),
        (_, Some(number)) => {
            screen.message = Message::hint(number, words.hints_for_source());
            table.mark(Mark::Highlight, |place| number > 1 && matches!(place, Place::Rhs(_)));
        }
        _ => screen.last_move = last_move(session),
    }
    if session.settings().level == Level::Watch {
        screen.answers.buttons.push(AnswerButton::watch());
        if session.verdict().is_none() {
            screen.message = Message::watching();
        }
    } else {
        screen.answers.buttons.push(AnswerButton::hint());
        if tableau.is_lexicographic() {
            let objective = Action::attempt(&CutMove::Source(CutSource::Objective));
            screen.answers.buttons.push(AnswerButton {
                variable: Some(notation.objective_name()),
                ..AnswerButton::new("Cut from", objective)
            });
        }
        screen.answers.buttons.push(AnswerButton::new("The point is integer", Action::attempt(&CutMove::Integer)));
    }
    screen.board =
        Some(Board { title: title(tableau), table: Some(table), input: BoardInput::Row, ..Board::default() });
    screen
}

fn value_place(source: CutSource) -> Place {
    if let CutSource::Row(row) = source { Place::Rhs(row) } else { Place::Value }
}

fn typing(session: &CutsSession, step: &CutStep) -> Screen {
    let style = session.settings().style;
    let (words, Cut { source, terms, .. }) = (CutWords::new(&step.before, style), &step.cut);
    let mut screen =
        Screen { question: say!("What is the cut?"), message: words.prompt_for_cut().into(), ..Screen::default() };
    let mut wrong_fields = Vec::new();
    // It is checked again here, since its variables are named by the layout.
    let objection = match session.feedback() {
        Some(Feedback::Refused(attempt)) => match attempt.decode() {
            Some(CutMove::Cut(texts)) => by_hand::check(step, &texts, style).err(),
            _ => None,
        },
        _ => None,
    };
    match (objection, session.hint()) {
        (Some(objection), _) => (screen.message, wrong_fields) = (Message::wrong(objection.words), objection.fields),
        (None, Some(number)) => screen.message = Message::hint(number, words.hints_for_cut(&step.cut)),
        (None, None) => screen.last_move = last_move(session),
    }
    screen.answers.buttons =
        vec![AnswerButton::hint(), AnswerButton::continuing("Check", Action::Input(Input::Submit))];

    let mut table = layout::plain_table(&step.before.state, style);
    table.mark(Mark::Highlight, |place| match source {
        CutSource::Row(row) => place.row() == Some(*row),
        CutSource::Objective => matches!(place, Place::Objective(_) | Place::Value),
    });
    let texts = fields::padded(&session.draft().fields, terms.len() + 1);
    screen.board = Some(Board {
        title: title(&step.before),
        table: Some(table),
        given: vec![Block::Paragraph(say!("**Source row:** {equation}", equation = words.source_row(&step.cut)))],
        form: Some(BoardForm::Fields(fields::filled(by_hand::form(step, style), &texts, &wrong_fields))),
        ..Board::default()
    });
    screen
}

fn repairing(session: &CutsSession, step: &CutStep) -> Screen {
    let judgement = session.verdict().and_then(|verdict| match verdict.reason {
        CutReason::Pivot(judgement) => Some(judgement),
        _ => None,
    });
    let position = inner::position(session, &step.run, judgement);
    let mut screen = inner::screen(&position, CutMove::Pivot);
    if step.run.moves().is_empty() && !screen.last_move.words.is_empty() {
        screen.last_move = last_move(session);
    }
    if let Some(board) = &mut screen.board {
        board.title = say!("With cut {number}", number = step.before.cuts_made + 1);
        board.notes = vec![words::derivation(step, session.settings().style)];
    }
    screen
}

fn last_move(session: &CutsSession) -> Message {
    let (lesson, state, style) = (session.kind(), session.state(), session.settings().style);
    let grade = session.verdict().map(|verdict| verdict.grade).filter(|&grade| grade != Grade::Wrong);
    let explanation = match (&state.stage, state.made.last()) {
        (CutStage::Choosing(tableau), None) => {
            say!("With fractions allowed, the optimum is {optimum}.", optimum = CutWords::new(tableau, style).optimum())
        }
        (CutStage::Choosing(tableau), Some(step)) => {
            let is_moved = step.run.last().point() != tableau.state.point();
            let opening = if is_moved {
                "The tableau is feasible again. Of its tied optima we take"
            } else {
                "The tableau is feasible again, with"
            };
            say!("{opening} {optimum}.", opening, optimum = CutWords::new(tableau, style).optimum())
        }
        (CutStage::Repairing { step, is_typed: true }, _) => {
            say!("The cut is {cut} in your variables. It is the new last row.", cut = words::in_model_variables(step))
        }
        (CutStage::Repairing { step, .. }, _) => {
            let mut words = CutWords::new(&step.before, style).choice(&step.cut);
            if !lesson.by_hand {
                words.add_sentence(say!("The cut {cut} is the new last row.", cut = words::in_model_variables(step)));
            }
            words
        }
        (CutStage::Integer(_), _) => say!("Every integer variable is whole."),
        (CutStage::Infeasible, Some(step)) => match step.run.last().task {
            Task::Ended(proof) => coach::proof(&TableauNotation::new(step.run.last(), style), proof),
            _ => Words::default(),
        },
        _ => Words::default(),
    };
    Message::after_move(grade, explanation)
}

fn steps(session: &CutsSession) -> Steps {
    let mut links = Vec::new();
    for (cursor, state) in session.whole_history().states.iter().enumerate() {
        let label = match &state.stage {
            CutStage::Scaling => say!("Whole rows"),
            CutStage::Choosing(tableau) if tableau.cuts_made == 0 => say!("Relaxation"),
            CutStage::Choosing(tableau) => say!("Cut {number}", number = tableau.cuts_made),
            CutStage::Repairing { step, .. } => say!("Cut {number}", number = step.before.cuts_made + 1),
            CutStage::Integer(_) | CutStage::Infeasible => say!("Result"),
        };
        links.push(StepLink::to(cursor, label));
    }
    Steps::of_states(links, session.cursor())
}
