//! A zero-sum game as a lesson: the safest strategies, a saddle point, dominance, and then the graph or the LP.

mod board;
mod by_hand;
mod explanations;
mod mistakes;
mod picture;
mod prompts;
mod rules;

use std::sync::Arc;

pub use explanations::player_lp;
pub use rules::GameMistake;
use serde::{Deserialize, Serialize};

use super::by_hand::TypedNumber;
use super::tables::board::TableSpot;
use super::tables::{Correction, MoveExplanation, Prompt, Ruling, TableExercise, TableMethod, TableView};
use super::{Draft, Input, Panel, Skill};
use crate::figure::Gesture;
use crate::game::{Envelope, Game, GameSolution};
use crate::model::table::{CellIndex, Player, TableLine, TableProblem};
use crate::notation::table_problem::LineNames;
use crate::notation::{Block, Table, Words};
use crate::number::Fraction;
use crate::say;
use by_hand::GameTask;

pub struct GameMethod {
    problem: Arc<TableProblem>,
    names: LineNames,
    /// By hand, a drag does not stop at the crossings, and the graph gives no payoffs.
    by_hand: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GameMove {
    /// The maximin row, or the minimax column.
    Safest(TableLine),
    Saddle(CellIndex),
    NoSaddle,
    Remove(TableLine),
    /// Leaves dominance for the graph or, if neither player has two strategies, for the LP.
    GoOn,
    /// The probability of the first of two strategies.
    Point(Fraction),
    /// One of the strategies that the opponent mixes.
    Reply(TableLine),
    UseLp,
    SolveLp,
}

#[derive(Clone)]
pub struct GameState {
    stage: GameStage,
    game: Arc<Game>,
}

#[derive(Clone)]
enum GameStage {
    Safest(Player),
    Saddle,
    Dominance,
    Point(Arc<Envelope>),
    Replies { envelope: Arc<Envelope>, p: Fraction, first: Option<TableLine> },
    Lp,
    Solved(Arc<GameSolution>, SolvedBy),
}

#[derive(Clone)]
enum SolvedBy {
    Saddle(CellIndex),
    Graph { envelope: Arc<Envelope>, p: Fraction, replies: [TableLine; 2] },
    Lp,
}

impl GameMethod {
    pub fn new(problem: Arc<TableProblem>, by_hand: bool) -> Self {
        Self { names: LineNames::of(&problem), problem, by_hand }
    }
}

impl GameState {
    pub fn solution(&self) -> Option<&GameSolution> {
        if let GameStage::Solved(solution, _) = &self.stage { Some(solution) } else { None }
    }
}

impl Player {
    /// `row player`.
    pub fn title(self) -> &'static str {
        self.pick("row player", "column player")
    }

    fn pick(self, for_row: &'static str, for_column: &'static str) -> &'static str {
        if self == Self::Row { for_row } else { for_column }
    }

    /// The probability of the first of two strategies.
    fn letter(self) -> Words {
        if self == Self::Row { say!("$p$") } else { say!("$q$") }
    }
}

/// The probability that the student has set. It begins where it is not the answer.
fn drafted_point(envelope: &Envelope, draft: &Draft) -> Fraction {
    draft.value().unwrap_or_else(|| {
        let tenth = Fraction::new(1, 10);
        if envelope.guarantee(&tenth) == envelope.guarantee(&envelope.best_point()) { Fraction::ZERO } else { tenth }
    })
}

impl TableMethod for GameMethod {
    type State = GameState;
    type Move = GameMove;
    type Mistake = GameMistake;
    type Task = GameTask;

    fn problem(&self) -> &TableProblem {
        &self.problem
    }

    fn names(&self) -> &LineNames {
        &self.names
    }

    fn start(&self) -> GameState {
        GameState { stage: GameStage::Safest(Player::Row), game: Game::new(&self.problem).into() }
    }

    fn rule_on(&self, state: &GameState, attempt: &GameMove) -> Option<Ruling<GameMistake>> {
        rules::rule_on(state, attempt)
    }

    fn after(&self, state: &GameState, next: &GameMove) -> Option<GameState> {
        rules::after(self, state, next)
    }

    fn next_move(&self, state: &GameState) -> Option<GameMove> {
        rules::next_move(state)
    }

    fn skill(&self, state: &GameState) -> Skill {
        match state.stage {
            GameStage::Safest(_) | GameStage::Saddle | GameStage::Dominance => Skill::PureStrategy,
            _ => Skill::MixedStrategy,
        }
    }

    fn read_click(&self, state: &GameState, spot: TableSpot, _: &mut Draft) -> Vec<GameMove> {
        // Where only one player's strategies are asked for, a cell stands for its line.
        let line_of = |player: Player| match spot {
            TableSpot::Entry(cell) => cell.lines().into_iter().find(|&line| Player::of(line) == player),
            _ => spot.line().filter(|&line| Player::of(line) == player),
        };
        let attempt = match (&state.stage, spot) {
            (GameStage::Safest(player), _) => line_of(*player).map(GameMove::Safest),
            (GameStage::Saddle, TableSpot::Entry(cell)) => Some(GameMove::Saddle(cell)),
            (GameStage::Dominance, _) => spot.line().map(GameMove::Remove),
            (GameStage::Replies { envelope, .. }, _) => line_of(envelope.player.opponent()).map(GameMove::Reply),
            _ => None,
        };
        attempt.into_iter().collect()
    }

    fn read_picture(&self, state: &GameState, input: &Input, draft: &mut Draft) {
        let GameStage::Point(envelope) = &state.stage else { return };
        match input {
            Input::Number(p) => *draft = Draft::of(p),
            Input::Gesture(gesture) => *draft = Draft::of(&picture::snapped(self, envelope, gesture.at[0])),
            _ => {}
        }
    }

    fn is_actionable(&self, state: &GameState, _: &Gesture) -> bool {
        matches!(state.stage, GameStage::Point(_))
    }

    fn drafted(&self, state: &GameState, draft: &Draft) -> Option<GameMove> {
        let GameStage::Point(envelope) = &state.stage else { return None };
        Some(GameMove::Point(drafted_point(envelope, draft)))
    }

    fn tasks(&self, state: &GameState) -> Vec<GameTask> {
        match state.stage {
            GameStage::Safest(player) => vec![GameTask::WorstCases(player)],
            GameStage::Solved(_, SolvedBy::Graph { .. } | SolvedBy::Lp) => vec![GameTask::Strategies],
            _ => Vec::new(),
        }
    }

    fn exercise<'a>(&'a self, state: &'a GameState, task: GameTask) -> Option<TableExercise<'a>> {
        by_hand::exercise(self, state, task)
    }

    fn after_typing(&self, state: &GameState, task: GameTask, typed: &[TypedNumber]) -> GameState {
        match (&state.stage, task) {
            (GameStage::Solved(solution, by), GameTask::Strategies) => {
                match by_hand::typed_solution(self, state, solution, typed) {
                    Ok(own) => GameState { stage: GameStage::Solved(own.into(), by.clone()), ..state.clone() },
                    Err(_) => state.clone(),
                }
            }
            _ => state.clone(),
        }
    }

    fn step_name(&self, state: &GameState) -> Words {
        match state.stage {
            GameStage::Safest(_) | GameStage::Saddle => say!("Pure strategies"),
            GameStage::Dominance => say!("Dominance"),
            GameStage::Point(_) | GameStage::Replies { .. } => say!("Graph"),
            GameStage::Lp => say!("LP"),
            GameStage::Solved(..) => say!("Result"),
        }
    }

    fn is_recorded(&self, state: &GameState) -> bool {
        matches!(state.stage, GameStage::Saddle | GameStage::Lp | GameStage::Solved(..))
    }

    fn prompt(&self, state: &GameState, draft: &Draft) -> Prompt<GameMove> {
        prompts::prompt(self, state, draft)
    }

    fn explain(&self, before: &GameState, made: &GameMove, after: &GameState) -> MoveExplanation {
        explanations::explain(self, before, made, after)
    }

    fn correct(&self, state: &GameState, mistake: &GameMistake) -> Correction {
        mistakes::correct(self, state, mistake)
    }

    fn board(&self, view: &TableView<Self>) -> (Words, Table) {
        board::board(self, view)
    }

    fn panels(&self, view: &TableView<Self>) -> Vec<Panel> {
        picture::panels(self, view)
    }

    fn working(&self, view: &TableView<Self>) -> Vec<Block> {
        explanations::working(self, view)
    }

    fn legend(&self) -> Words {
        say!("The row player wants a high payoff, and the column player a low one.")
    }
}
