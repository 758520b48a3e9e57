//! Parametric programming as a lesson: the student pivots from basis to basis as t passes each critical value.

mod overview;
pub mod words;

use std::sync::Arc;

use overview::Overview;
use words::ParametricNotation;

use super::simplex::button_at;
use super::{
    AnswerButton, Answers, Board, BoardInput, Draft, Input, LessonKind, Message, MoveHistory, Screen, Session,
    StepLink, Steps, Verdict,
};
use crate::analysis::Budget;
use crate::analysis::parametric::{ParametricAnswer, ParametricMistake, ParametricRun, ParametricStep};
use crate::formats::Reading;
use crate::notation::analysis::intervals;
use crate::notation::{Block, Table, Words, read_as_typed};
use crate::say;
use crate::simplex::{Choice, Column, Move, Row};

pub struct ParametricLesson {
    reading: Arc<Reading>,
    first: Arc<Overview>,
}

#[derive(Clone)]
pub struct ParametricState {
    /// The whole run, with the ties broken as the student has broken them so far.
    overview: Arc<Overview>,
    /// A position in its steps.
    index: usize,
    /// The first half of the next pivot.
    choice: Option<Choice>,
}

impl ParametricLesson {
    /// `pivots` are taken first, for as long as they are right. `None` without a parameter, or when it is too large.
    pub fn new(reading: Arc<Reading>, pivots: &[(Row, Column)]) -> Option<Self> {
        let run = ParametricRun::within(Budget::click(), &reading.model, reading.parametric.as_ref()?, pivots).ok()?;
        Some(Self { reading, first: Arc::new(Overview::new(run)) })
    }
}

impl ParametricState {
    fn run(&self) -> &ParametricRun {
        &self.overview.run
    }

    fn step(&self) -> &ParametricStep {
        &self.run().steps[self.index]
    }

    fn is_last(&self) -> bool {
        self.index + 1 == self.run().steps.len()
    }

    fn answer(&self, attempt: &Move) -> Option<ParametricAnswer> {
        match *attempt {
            Move::Enter(column) => self.step().answer(self.choice, None, Some(column)),
            Move::Leave(row) => self.step().answer(self.choice, Some(row), None),
            _ => None,
        }
    }

    /// At the next step. A pivot that only ties with the run's own changes the rest of the run.
    fn after_pivot(&self, pivot: (Row, Column)) -> Option<Self> {
        let run = self.run();
        let mut overview = self.overview.clone();
        if self.step().transition.as_ref()?.pivot != Some(pivot) {
            let pivots = [run.pivots_before(self.index), vec![pivot]].concat();
            let run = ParametricRun::within(Budget::click(), run.model(), &run.parametric, &pivots).ok()?;
            overview = Arc::new(Overview::new(run));
        }
        (self.index + 1 < overview.run.steps.len()).then_some(Self { overview, index: self.index + 1, choice: None })
    }

    /// How many of the lesson's own moves lead from here to a later step.
    fn moves_to(&self, index: usize) -> usize {
        let moves = |step: &ParametricStep| if step.first_choice().is_some() { 2 } else { 1 };
        let whole_steps: usize = self.run().steps[self.index..index].iter().map(moves).sum();
        whole_steps - usize::from(self.choice.is_some())
    }
}

impl LessonKind for ParametricLesson {
    type State = ParametricState;
    /// `Enter` and `Leave` are the halves of a pivot, and `Continue` is a whole step.
    type Move = Move;
    type Reason = Option<ParametricMistake>;

    const HAS_BOARD_TABLE: bool = true;

    fn start(&self) -> ParametricState {
        ParametricState { overview: self.first.clone(), index: 0, choice: None }
    }

    fn judge(&self, state: &ParametricState, attempt: &Move) -> Option<Verdict<Self::Reason>> {
        let mistake = if let ParametricAnswer::Wrong(mistake) = state.answer(attempt)? { Some(mistake) } else { None };
        Some(Verdict::right_unless(mistake, None))
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &Move) -> Option<ParametricState> {
        let state = history.state();
        if *next == Move::Continue {
            return (!state.is_last()).then(|| ParametricState {
                index: state.index + 1,
                choice: None,
                ..state.clone()
            });
        }
        match state.answer(next)? {
            ParametricAnswer::FirstChoice(choice) => Some(ParametricState { choice: Some(choice), ..state.clone() }),
            ParametricAnswer::Pivot(pivot) => state.after_pivot(pivot),
            ParametricAnswer::Wrong(_) => None,
        }
    }

    fn next_move(&self, state: &ParametricState) -> Option<Move> {
        if state.is_last() {
            return None;
        }
        let step = state.step();
        let second_half = |first: Choice| {
            let (row, column) = step.complete_pivot(first)?;
            Some(if matches!(first, Choice::Entering(_)) { Choice::Leaving(row) } else { Choice::Entering(column) })
        };
        Some(match state.choice.map_or_else(|| step.first_choice(), second_half) {
            Some(Choice::Entering(column)) => Move::Enter(column),
            Some(Choice::Leaving(row)) => Move::Leave(row),
            None => Move::Continue,
        })
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        let state = session.state();
        let notation = notation_at(session, state.index);
        let input = match state.step().asks_entering(state.choice) {
            Some(true) => BoardInput::Column,
            Some(false) => BoardInput::Row,
            None => BoardInput::Nothing,
        };
        let mut table = notation.table(state.choice);
        let mut answers = Answers::default();
        if input != BoardInput::Nothing {
            answers.buttons.push(AnswerButton::hint());
            for cell in table.cells_mut() {
                cell.control = cell.place.and_then(|place| button_at(&notation.tableau, place)).map(Box::new);
            }
        }
        let (last_move, message) = messages(session, &notation);
        let settings = session.settings();
        let keeps_answer_back = (settings.presenting || settings.limits.withholds_answers) && !state.is_last();
        let panels = if keeps_answer_back {
            state.overview.found_so_far(state.index)
        } else {
            state.overview.panels(state.index, session.draft().value())
        };
        Screen {
            name: "parametric",
            steps: steps(session),
            last_move,
            question: notation.question(state.choice, state.is_last()),
            message,
            answers,
            board: Some(Board {
                title: notation.title(),
                table: Some(table),
                input,
                notes: notation.proof(),
                ..Board::default()
            }),
            panels,
            ..Screen::default()
        }
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        let (state, run) = (session.state(), session.state().run());
        let mut blocks = vec![Block::Heading(say!("Model"))];
        blocks.extend(read_as_typed(&self.reading));
        for index in 0..=state.index {
            let notation = notation_at(session, index);
            let choice = if index == state.index { state.choice } else { None };
            blocks.extend([Block::Heading(notation.title()), Block::Table(notation.table(choice))]);
            blocks.extend(notation.proof());
            let taken =
                if index < state.index { notation.pivot_summary() } else { choice.map(|half| notation.choice(half)) };
            blocks.extend(taken.map(Block::Paragraph));
        }
        if state.is_last() {
            blocks.push(Block::Heading(say!("Result")));
            blocks.extend(intervals::summary(run.model(), &run.parametric, &run.intervals()));
        }
        blocks
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<Move> {
        let state = session.state();
        match (input, state.step().asks_entering(state.choice)) {
            (Input::Cell(place), Some(asks_entering)) => {
                let (enter, leave) = (place.column().map(Move::Enter), place.row().map(Move::Leave));
                return Vec::from_iter(if asks_entering { enter.or(leave) } else { leave.or(enter) });
            }
            (Input::Number(t), _) => *draft = Draft::of(t),
            _ => {}
        }
        Vec::new()
    }

    fn replaces_last_move(&self, history: MoveHistory<'_, Self>, attempt: &Move) -> bool {
        let state = history.state();
        state.choice.is_some() && matches!(state.answer(attempt), Some(ParametricAnswer::FirstChoice(_)))
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        Some(notation_at(session, session.state().index).table(None))
    }
}

fn notation_at(session: &Session<ParametricLesson>, index: usize) -> ParametricNotation<'_> {
    let run = session.state().run();
    ParametricNotation::new(&run.steps[index], &run.parametric.name, session.settings().style)
}

fn steps(session: &Session<ParametricLesson>) -> Steps {
    let (history, state) = (session.whole_history(), session.state());
    let furthest = history.state();
    let link = |(index, label): (usize, Words)| {
        let cursor = match history.states.iter().position(|reached| reached.index == index) {
            Some(cursor) => cursor,
            None => history.moves.len() + furthest.moves_to(index.min(furthest.run().steps.len())),
        };
        StepLink::to(cursor, label)
    };
    Steps {
        links: words::chips(state.run(), state.index).into_iter().enumerate().map(link).collect(),
        current: state.index,
    }
}

/// What is said of the last move, and what is said of the question.
fn messages(session: &Session<ParametricLesson>, notation: &ParametricNotation<'_>) -> (Message, Message) {
    let state = session.state();
    if let Some(number) = session.hint() {
        return (Message::default(), notation.hint(number, state.choice).into());
    }
    let verdict = session.verdict();
    if let Some(mistake) = verdict.as_ref().and_then(|verdict| verdict.reason) {
        return (Message::default(), Message::wrong(notation.mistake(mistake)));
    }
    let mut words = if verdict.is_some() { say!("**Right.**") } else { Words::default() };
    let explanation = match state.choice {
        Some(choice) => notation.reason(choice),
        None => state.index.checked_sub(1).and_then(|before| notation_at(session, before).pivot_summary()),
    };
    words.add_sentence(explanation.unwrap_or_default());
    let last_move = Message { grade: verdict.map(|verdict| verdict.grade), words };
    (last_move, notation.guidance(state.choice, state.is_last()).into())
}
