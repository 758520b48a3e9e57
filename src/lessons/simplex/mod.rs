//! The simplex method as a lesson: the student chooses each half of a pivot, and declares the end.

mod board;
pub mod captions;
pub mod coach;
mod context;
pub mod corners;
pub mod figure;
pub(super) mod inner;
mod position;
mod screen;
mod slides;
pub mod space;
mod verdict;
pub mod working;

use std::sync::{Arc, Mutex};

pub use board::{attempt_at, button_at, current_table};
use context::GivenStart;
pub use context::{PictureLoading, PlaneModel, RunContext};
use corners::Route;
pub use position::{PivotPosition, Reveal};
use slides::Slides;
pub use verdict::{Judgement, PivotMistake, PivotVerdict, RuleDeviation, graded, judge};

use super::{
    Draft, EarlierSteps, Input, LessonKind, MoveHistory, Pointer, Screen, Section, Session, Settings, Verdict,
};
use crate::figure::{Gesture, GesturePhase, Scene, Target};
use crate::notation::{Block, Style, Table, TableauNotation, layout};
use crate::simplex::{Move, Origin, Run, State, Task};

pub struct SimplexLesson {
    pub start: State,
    pub context: Box<dyn RunContext>,
    /// Every screen needs the preamble, which changes only with the style.
    latest_preamble: Mutex<Option<(Style, Arc<[Section]>)>>,
}

impl SimplexLesson {
    pub fn new(start: State, context: impl RunContext + 'static) -> Self {
        let mut context: Box<dyn RunContext> = Box::new(context);
        if start.origin != Origin::Model {
            context = Box::new(GivenStart(context));
        }
        Self { start, context, latest_preamble: Mutex::default() }
    }

    /// The choices that a click stands for. A corner that no pivot leads to is left in the draft, to be explained.
    pub(super) fn read_click(&self, state: &State, input: &Input, settings: Settings, draft: &mut Draft) -> Vec<Move> {
        match input {
            Input::Cell(place) => attempt_at(state, *place).into_iter().collect(),
            Input::Gesture(Gesture { phase: GesturePhase::Click, target: Some(Target::Point(corner)), .. })
                if settings.takes_corner_clicks() =>
            {
                if let Some(Route::Moves(moves)) = self.context.route(state, corner) {
                    return moves;
                }
                draft.fields = corner.iter().map(ToString::to_string).collect();
                Vec::new()
            }
            _ => Vec::new(),
        }
    }
}

impl LessonKind for SimplexLesson {
    type State = State;
    type Move = Move;
    type Reason = Judgement;

    /// The ratios.
    const REVEALED_WITH_HELP: usize = 1;
    const HAS_BOARD_TABLE: bool = true;

    fn start(&self) -> State {
        self.start.clone()
    }

    fn judge(&self, state: &State, attempt: &Move) -> Option<Verdict<Judgement>> {
        graded(state, attempt)
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &Move) -> Option<State> {
        Run::next_state(history.state(), next, &mut history.latest_first())
    }

    fn next_move(&self, state: &State) -> Option<Move> {
        if Run::is_full_at(state) { None } else { state.next_move() }
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        // The picture has no slides of its own.
        if session.settings().picture_first {
            return self.screen_at(&PivotPosition::of(session));
        }
        Slides::of(session).screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        self.context.document(&PivotPosition::of(session).run, session.settings())
    }

    fn move_past_end(&self, history: MoveHistory<'_, Self>) -> Option<Move> {
        slides::to_other_optimum(history)
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<Move> {
        self.read_click(session.state(), input, session.settings(), draft)
    }

    fn replaces_last_move(&self, history: MoveHistory<'_, Self>, attempt: &Move) -> bool {
        history.moves.last().is_some_and(|last| is_change_of_mind(history.state(), last, attempt))
    }

    fn is_dead_end(&self, state: &State) -> bool {
        state.task == Task::Broken
    }

    fn reveal_count(&self, session: &Session<Self>) -> usize {
        // The ratios are not in the picture.
        if session.settings().picture_first {
            return 0;
        }
        Slides::of(session).reveal_count()
    }

    fn preamble_length(&self, session: &Session<Self>) -> usize {
        self.preamble(session.settings()).len()
    }

    fn earlier_steps(&self, session: &Session<Self>, batches: usize) -> EarlierSteps {
        self.earlier_tableaus(&PivotPosition::of(session), batches)
    }

    fn board_table(&self, session: &Session<Self>) -> Option<Table> {
        Some(current_table(&PivotPosition::of(session)))
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        Some(layout::plain_table(session.state(), session.settings().style))
    }

    fn is_actionable(&self, _state: &State, gesture: &Gesture) -> bool {
        gesture.phase == GesturePhase::Hover && matches!(gesture.target, Some(Target::Point(_)))
    }

    fn highlight(&self, session: &Session<Self>, scene: &mut Scene, pointer: &Pointer) {
        self.context.highlight(&TableauNotation::new(session.state(), session.settings().style), scene, pointer);
    }
}

/// Whether an attempt chooses the first half of a pivot again.
pub(super) fn is_change_of_mind(state: &State, last: &Move, attempt: &Move) -> bool {
    let is_same_half = matches!((last, attempt), (Move::Enter(_), Move::Enter(_)) | (Move::Leave(_), Move::Leave(_)));
    is_same_half && state.choice.is_some() && !matches!(state.task, Task::DriveOut(_))
}
