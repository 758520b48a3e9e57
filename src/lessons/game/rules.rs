//! Which moves in solving a game are right, and what they lead to.

use std::sync::Arc;

use super::{GameMethod, GameMove, GameStage, GameState, SolvedBy};
use crate::game::{self, Envelope, Game, GameSolution};
use crate::lessons::tables::Ruling;
use crate::model::table::{CellIndex, Player, TableLine};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GameMistake {
    NotSafest(TableLine),
    NotASaddle(CellIndex),
    MissedSaddle,
    NotDominated(TableLine),
    NotAProbability(Fraction),
    NotBestPoint(Fraction),
    /// Its line does not pass through the best point.
    OffTheEnvelope(TableLine),
    /// The two lines slope the same way.
    CannotBalance([TableLine; 2]),
}

pub fn rule_on(state: &GameState, attempt: &GameMove) -> Option<Ruling<GameMistake>> {
    use {GameMistake as Mistake, GameMove as Move, GameStage as Stage};
    let game = &state.game;
    if let Move::Safest(line) | Move::Remove(line) | Move::Reply(line) = *attempt
        && !(game.payoffs.has_line(line) && game.is_kept(line))
    {
        return None;
    }
    let mistake = match (&state.stage, attempt) {
        (&Stage::Safest(player), &Move::Safest(line)) if Player::of(line) == player => {
            (!game.safest(player).contains(&line)).then_some(Mistake::NotSafest(line))
        }
        (Stage::Saddle, &Move::Saddle(cell)) => {
            game.payoffs.get(cell)?;
            (!game.saddle_points().contains(&cell)).then_some(Mistake::NotASaddle(cell))
        }
        (Stage::Saddle, Move::NoSaddle) => (!game.saddle_points().is_empty()).then_some(Mistake::MissedSaddle),
        (Stage::Dominance, &Move::Remove(line)) if game.dominating(line).is_some() => None,
        (Stage::Dominance, &Move::Remove(line)) if game.dominating_mix(line).is_some() => return Some(Ruling::Legal),
        (Stage::Dominance, &Move::Remove(line)) => Some(Mistake::NotDominated(line)),
        (Stage::Dominance, Move::GoOn) if game.first_dominated().is_some() => return Some(Ruling::Legal),
        (Stage::Dominance, Move::GoOn) => None,
        (Stage::Point(_), Move::Point(p)) if p.is_negative() || *p > Fraction::ONE => {
            Some(Mistake::NotAProbability(p.clone()))
        }
        (Stage::Point(envelope), Move::Point(p)) => {
            envelope.optimum_near(p).is_none().then(|| Mistake::NotBestPoint(p.clone()))
        }
        (Stage::Replies { envelope, p, first }, &Move::Reply(line))
            if envelope.replies.contains(&line) && *first != Some(line) =>
        {
            match *first {
                _ if !envelope.best_replies(p).contains(&line) => Some(Mistake::OffTheEnvelope(line)),
                Some(first) if !envelope.can_balance(first, line) => Some(Mistake::CannotBalance([first, line])),
                _ => None,
            }
        }
        (Stage::Point(_), Move::UseLp) | (Stage::Lp, Move::SolveLp) => return Some(Ruling::Free),
        _ => return None,
    };
    Some(Ruling::right_unless(mistake))
}

pub fn after(method: &GameMethod, state: &GameState, next: &GameMove) -> Option<GameState> {
    use {GameMove as Move, GameStage as Stage};
    let mut game = state.game.clone();
    let stage = match (&state.stage, next) {
        (Stage::Safest(Player::Row), _) => Stage::Safest(Player::Column),
        (Stage::Safest(Player::Column), _) => Stage::Saddle,
        (_, &Move::Saddle(cell)) => Stage::Solved(GameSolution::at_saddle(&game, cell).into(), SolvedBy::Saddle(cell)),
        (_, Move::NoSaddle) => dominance_or_beyond(&game),
        (_, &Move::Remove(line)) => {
            Arc::make_mut(&mut game).remove(line);
            dominance_or_beyond(&game)
        }
        (_, Move::GoOn) => graph_or_lp(&game),
        (Stage::Point(envelope), Move::Point(p)) => match (envelope.optimum_near(p)?, &envelope.replies[..]) {
            (p, &[first, second]) => solved_by_graph(envelope, &p, [first, second]),
            (p, _) => Stage::Replies { envelope: envelope.clone(), p, first: None },
        },
        (Stage::Replies { envelope, p, first }, &Move::Reply(line)) => match *first {
            Some(first) => solved_by_graph(envelope, p, [first, line]),
            None if envelope.slope(line).is_zero() => solved_by_graph(envelope, p, [line; 2]),
            None => Stage::Replies { envelope: envelope.clone(), p: p.clone(), first: Some(line) },
        },
        (_, Move::UseLp) => Stage::Lp,
        (_, Move::SolveLp) => Stage::Solved(solve_kept(method, &game).into(), SolvedBy::Lp),
        _ => return None,
    };
    Some(GameState { stage, game })
}

/// A 2 × 2 game with no saddle point has no dominated strategy, so there is nothing to ask.
fn dominance_or_beyond(game: &Game) -> GameStage {
    let is_two_by_two = [Player::Row, Player::Column].iter().all(|&player| game.strategies(player).len() == 2);
    if is_two_by_two { graph_or_lp(game) } else { GameStage::Dominance }
}

fn graph_or_lp(game: &Game) -> GameStage {
    Envelope::of(game).map_or(GameStage::Lp, |envelope| GameStage::Point(envelope.into()))
}

fn solved_by_graph(envelope: &Arc<Envelope>, p: &Fraction, replies: [TableLine; 2]) -> GameStage {
    let by = SolvedBy::Graph { envelope: envelope.clone(), p: p.clone(), replies };
    GameStage::Solved(envelope.solution(p, replies).into(), by)
}

/// By the LP of the strategies that are kept, so that those which were removed get 0.
fn solve_kept(method: &GameMethod, game: &Game) -> GameSolution {
    let reduced = game::solve(&game.kept_problem(&method.problem));
    let mut probabilities = game.payoffs.per_line(|_| Fraction::ZERO);
    for player in [Player::Row, Player::Column] {
        for (line, share) in game.strategies(player).into_iter().zip(reduced.mix(player)) {
            probabilities[line] = share.clone();
        }
    }
    GameSolution { value: reduced.value, probabilities }
}

pub fn next_move(state: &GameState) -> Option<GameMove> {
    let game = &state.game;
    Some(match &state.stage {
        GameStage::Safest(player) => GameMove::Safest(game.safest(*player)[0]),
        GameStage::Saddle => game.saddle_points().first().map_or(GameMove::NoSaddle, |&cell| GameMove::Saddle(cell)),
        GameStage::Dominance => game.first_dominated().map_or(GameMove::GoOn, GameMove::Remove),
        GameStage::Point(envelope) => GameMove::Point(envelope.best_point()),
        GameStage::Replies { envelope, p, first } => {
            let fits =
                |line: &TableLine| first.is_none_or(|first| first != *line && envelope.can_balance(first, *line));
            GameMove::Reply(envelope.best_replies(p).into_iter().find(fits)?)
        }
        GameStage::Lp => GameMove::SolveLp,
        GameStage::Solved(..) => return None,
    })
}
