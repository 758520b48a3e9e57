//! What a kind of lesson has to provide.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{Draft, EarlierSteps, Input, Pointer, Screen, Session, Skill};
use crate::figure::{Gesture, Scene};
use crate::keyword::keywords;
use crate::notation::{Block, Table};

/// The rules, words and pictures of one kind of lesson, set up for one problem.
pub trait LessonKind: Sized + Send + Sync + 'static {
    type State: Clone + Send + Sync;
    /// Moves are stored as JSON, so a released one must keep its spelling and its meaning.
    type Move: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync;
    /// The facts that the wording of a verdict needs.
    type Reason;

    /// How many reveals come with a hint, a wrong attempt or a given move.
    const REVEALED_WITH_HELP: usize = 0;

    /// Whether any step has a table on the board, which the page must make room for.
    const HAS_BOARD_TABLE: bool = false;

    /// Whether a verdict or a hint stays in view while the student types the next attempt.
    const KEEPS_REPLY_WHILE_TYPING: bool = false;

    fn start(&self) -> Self::State;

    /// `None` for a move that needs no verdict, and for one that answers no question of this state.
    fn judge(&self, state: &Self::State, attempt: &Self::Move) -> Option<Verdict<Self::Reason>>;

    /// The state after one more move, or `None` if it cannot be made. Stored moves come here without a verdict.
    fn apply(&self, history: MoveHistory<'_, Self>, next: &Self::Move) -> Option<Self::State>;

    /// The move that the lesson makes when left to itself. `None` at the end.
    fn next_move(&self, state: &Self::State) -> Option<Self::Move>;

    /// The session fills in [`Screen::controls`].
    fn screen(&self, session: &Session<Self>) -> Screen;

    /// The work so far, to print or hand in.
    fn document(&self, session: &Session<Self>) -> Vec<Block>;

    /// The move that "Next step" makes. It differs from the lesson's own where the student picks what is asked about.
    fn given_move(&self, session: &Session<Self>) -> Option<Self::Move> {
        self.next_move(session.state())
    }

    /// A move that the remote makes although the lesson has ended, to show the class something more.
    fn move_past_end(&self, _history: MoveHistory<'_, Self>) -> Option<Self::Move> {
        None
    }

    /// The moves that an input attempts, in order. It may change the draft instead, or as well.
    fn read_input(&self, _session: &Session<Self>, _input: &Input, _draft: &mut Draft) -> Vec<Self::Move> {
        Vec::new()
    }

    /// Whether an attempt is a change of mind, which takes the place of the last move.
    fn replaces_last_move(&self, _history: MoveHistory<'_, Self>, _attempt: &Self::Move) -> bool {
        false
    }

    /// Whether the only way on is to take back the last move.
    fn is_dead_end(&self, _state: &Self::State) -> bool {
        false
    }

    /// How many presses of the remote come before the next move.
    fn reveal_count(&self, _session: &Session<Self>) -> usize {
        0
    }

    /// How many pages can be read before the first question.
    fn preamble_length(&self, _session: &Session<Self>) -> usize {
        0
    }

    /// The steps already taken, as cards. They are apart from the screen so that the page can draw them later.
    fn earlier_steps(&self, _session: &Session<Self>, _batches: usize) -> EarlierSteps {
        EarlierSteps::default()
    }

    /// The table on the board. A kind may give it without working out the rest of the screen.
    fn board_table(&self, session: &Session<Self>) -> Option<Table> {
        self.screen(session).board?.table
    }

    /// The table that "Copy as a table" takes.
    fn tableau(&self, _session: &Session<Self>) -> Option<Table> {
        None
    }

    /// Whether the picture has something to click or drag where this gesture is.
    fn is_actionable(&self, _state: &Self::State, _gesture: &Gesture) -> bool {
        false
    }

    /// Marks what is pointed at in the screen's picture.
    fn highlight(&self, _session: &Session<Self>, _scene: &mut Scene, _pointer: &Pointer) {}
}

/// The one move of a lesson that has nothing to choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StepMove {
    Continue,
}

/// Moves in order, with the start and the state after each.
pub struct MoveHistory<'a, K: LessonKind> {
    /// One more than there are moves.
    pub states: &'a [K::State],
    pub moves: &'a [K::Move],
}

impl<'a, K: LessonKind> MoveHistory<'a, K> {
    /// The latest state.
    pub fn state(&self) -> &'a K::State {
        &self.states[self.moves.len()]
    }

    /// Each move with the state that it was made in, latest first.
    pub fn latest_first(&self) -> impl Iterator<Item = (&'a K::State, &'a K::Move)> + use<'a, K> {
        self.states.iter().zip(self.moves).rev()
    }
}

keywords! {
    pub enum Grade {
        /// The rule's choice, or tied with it.
        Right = "right",
        /// It works, though the rule chooses otherwise.
        Legal = "legal",
        /// The move is not made.
        Wrong = "wrong",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict<R> {
    pub grade: Grade,
    pub reason: R,
    /// The skill that the attempt shows, or shows to be lacking. Without one it does not count in practice.
    pub skill: Option<Skill>,
}

impl<R> Verdict<R> {
    /// The same verdict, for a lesson that has this one's question among others.
    pub fn map<S>(self, wrap: impl FnOnce(R) -> S) -> Verdict<S> {
        Verdict { grade: self.grade, reason: wrap(self.reason), skill: self.skill }
    }
}

impl<M> Verdict<Option<M>> {
    /// For a question with no answers that are merely legal.
    pub fn right_unless(mistake: Option<M>, skill: Option<Skill>) -> Self {
        let grade = if mistake.is_some() { Grade::Wrong } else { Grade::Right };
        Self { grade, reason: mistake, skill }
    }
}
