//! Why each move in solving a game was made, and the working behind the board.

use super::by_hand::GameTask;
use super::picture::envelope_terms;
use super::{GameMethod, GameMove, GameStage, GameState, SolvedBy};
use crate::game::{Envelope, Game};
use crate::lessons::tables::{MoveExplanation, TableView};
use crate::model::table::{Player, TableLine, TableProblem};
use crate::notation::{Block, Words, math, read_as};
use crate::number::Fraction;
use crate::say;

pub fn explain(method: &GameMethod, before: &GameState, made: &GameMove, after: &GameState) -> MoveExplanation {
    let (game, names) = (&before.game, &method.names);
    let [maximin, minimax] = [Player::Row, Player::Column].map(|player| game.security_level(player));
    let reason = match (made, &before.stage) {
        (&GameMove::Safest(line), _) if line.is_row() => {
            say!(
                "With {name}, the payoff is at least {maximin}. That is the **maximin**.",
                name = names.line(line),
                maximin
            )
        }
        (&GameMove::Safest(line), _) => {
            say!(
                "With {name}, the payoff is at most {minimax}. That is the **minimax**.",
                name = names.line(line),
                minimax
            )
        }
        (&GameMove::Saddle(cell), _) => say!(
            "{maximin} is the smallest entry of {row} and the largest of {column}.",
            maximin,
            row = names.with_side(cell.lines()[0]),
            column = names.with_side(cell.lines()[1])
        ),
        (GameMove::NoSaddle, _) => say!(
            "The maximin, {maximin}, is below the minimax, {minimax}. So the players must mix their strategies.",
            maximin,
            minimax
        ),
        (&GameMove::Remove(line), _) => removal(method, game, line),
        (GameMove::GoOn, _) => match game.first_dominated() {
            Some(line) => say!(
                "{name} is dominated and could be removed first. The value is the same either way.",
                name = names.line(line)
            ),
            None => say!("No strategy that is left dominates another."),
        },
        (GameMove::Point(p), GameStage::Point(envelope)) => {
            let (side, best) = envelope_terms(envelope.player);
            say!(
                "The {side} envelope is {best} at {letter} = {p}.",
                side,
                best,
                letter = envelope.player.letter(),
                p = envelope.optimum_near(p)
            )
        }
        (&GameMove::Reply(line), GameStage::Replies { envelope, first, .. }) => match first {
            Some(first) => say!(
                "{first} and {name} can be mixed so that the payoff is the same for every {letter}.",
                first = names.line(*first),
                name = names.line(line),
                letter = envelope.player.letter()
            ),
            None if envelope.slope(line).is_zero() => {
                say!("The line of {name} is flat, so it needs no mixing.", name = names.line(line))
            }
            None => say!("The line of {name} passes through the best point.", name = names.line(line)),
        },
        (GameMove::SolveLp, _) => say!("The row player’s LP gives one mix, and its dual prices give the other."),
        _ => say!("The LP solves a game of any size."),
    };
    let effect = match (&after.stage, made) {
        (GameStage::Replies { envelope, p, .. }, GameMove::Point(_)) if !method.by_hand => {
            say!("There the payoff is {value}.", value = envelope.guarantee(p))
        }
        _ => Words::default(),
    };
    MoveExplanation::new(reason, effect)
}

fn removal(method: &GameMethod, game: &Game, line: TableLine) -> Words {
    let (name, never) = (method.names.line(line), Player::of(line).pick("lower", "higher"));
    if let Some(better) = game.dominating(line) {
        return say!(
            "{better} is never {never} than {name}, so {name} is removed.",
            better = method.names.line(better),
            never,
            name
        );
    }
    let mix = game.dominating_mix(line).unwrap_or_default();
    let mix = Words::list(
        mix.iter().map(|(other, share)| say!("{share} of {other}", share, other = method.names.line(*other))),
    );
    say!("No single strategy dominates {name}, but the mix of {mix} is never {never}.", name, mix, never)
}

/// `4 − 2p`: the payoff against a reply.
pub fn line_formula(envelope: &Envelope, reply: TableLine) -> Words {
    math::sum([
        (envelope.payoff(reply, &Fraction::ZERO), Words::default()),
        (envelope.slope(reply), envelope.player.letter()),
    ])
    .formula()
}

/// The equation that makes the opponent’s mix of two replies equally good against both strategies.
pub fn balance_equation(method: &GameMethod, envelope: &Envelope, [first, second]: [TableLine; 2]) -> Words {
    let letter = envelope.player.opponent().letter();
    let against = |strategy: TableLine| {
        let [a, b] = [first, second].map(|reply| envelope.game.payoff(strategy, reply));
        math::sum([(b.clone(), Words::default()), (a - b, letter.clone())]).formula()
    };
    say!(
        "With probability {letter} on {first} and the rest on {second}, both of the other player’s strategies must give the same: {left} = {right}.",
        letter,
        first = method.names.line(first),
        second = method.names.line(second),
        left = against(envelope.strategies[0]),
        right = against(envelope.strategies[1])
    )
}

pub fn working(method: &GameMethod, view: &TableView<GameMethod>) -> Vec<Block> {
    let lines = |envelope: &Envelope| {
        let line = |&reply: &TableLine| {
            say!("Against {name}: {formula}", name = method.names.line(reply), formula = line_formula(envelope, reply))
        };
        vec![
            Block::Paragraph(say!("**The expected payoffs**")),
            Block::List(envelope.replies.iter().map(line).collect()),
        ]
    };
    match &view.state.stage {
        GameStage::Point(envelope) | GameStage::Replies { envelope, .. } => lines(envelope),
        GameStage::Solved(solution, SolvedBy::Graph { envelope, replies, .. }) => {
            let mut blocks = lines(envelope);
            if replies[0] != replies[1] && !view.hides(GameTask::Strategies) {
                let share = envelope.solution(&solution.probabilities[envelope.strategies[0]], *replies).probabilities
                    [replies[0]]
                    .clone();
                let equation = balance_equation(method, envelope, *replies);
                blocks.push(Block::Paragraph(say!(
                    "{equation} So {letter} = {share}.",
                    equation,
                    letter = envelope.player.opponent().letter(),
                    share
                )));
            }
            blocks
        }
        GameStage::Lp => both_lps(&view.state.game.kept_problem(&method.problem)),
        GameStage::Solved(_, SolvedBy::Lp) if view.hides(GameTask::Strategies) => {
            both_lps(&view.state.game.kept_problem(&method.problem))
        }
        _ => Vec::new(),
    }
}

fn both_lps(problem: &TableProblem) -> Vec<Block> {
    [Player::Row, Player::Column].map(|player| player_lp(problem, player)).concat()
}

/// With what its variables mean.
pub fn player_lp(problem: &TableProblem, player: Player) -> Vec<Block> {
    let model = problem.player_lp(player);
    let meaning = say!(
        "**The {player}’s LP.** {first} is the probability of {name}, and so on. Against every reply, the expected payoff must be {bound} {value}.",
        player = player.title(),
        first = math::variable(&model, 1),
        name = problem.names[player.strategy(0)],
        bound = player.pick("at least", "at most"),
        value = math::variable(&model, 0)
    );
    [vec![Block::Paragraph(meaning)], read_as(&model)].concat()
}
