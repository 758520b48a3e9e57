//! What a student types in solving a game: the worst cases, and in the end both mixes and the value.

use super::explanations::balance_equation;
use super::{GameMethod, GameStage, GameState, SolvedBy};
use crate::game::{Game, GameSolution};
use crate::lessons::Skill;
use crate::lessons::by_hand::TypedNumber;
use crate::lessons::tables::board::TableSpot;
use crate::lessons::tables::{TableBlank, TableExercise, WrongBlanks};
use crate::model::table::{Player, TableLine};
use crate::notation::Words;
use crate::number::Fraction;
use crate::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GameTask {
    WorstCases(Player),
    Strategies,
}

pub fn exercise<'a>(method: &'a GameMethod, state: &'a GameState, task: GameTask) -> Option<TableExercise<'a>> {
    match (task, &state.stage) {
        (GameTask::WorstCases(player), _) => Some(worst_cases(method, &state.game, player)),
        (GameTask::Strategies, GameStage::Solved(solution, by)) => Some(strategies(method, state, solution, by)),
        _ => None,
    }
}

fn worst_cases<'a>(method: &'a GameMethod, game: &'a Game, player: Player) -> TableExercise<'a> {
    let (side, extreme, lines) =
        (player.pick("row", "column"), player.pick("smallest", "largest"), game.strategies(player));
    let blank = |&line: &TableLine| {
        let name = format!("{} of {}", player.pick("Minimum", "Maximum"), method.names.0[line]);
        TableBlank::new(TableSpot::Edge(line), name, game.worst_case(line).clone())
    };
    let blanks: Vec<TableBlank> = lines.iter().map(blank).collect();
    let entries = move |line: TableLine| {
        let payoffs = Words::list(game.payoffs.along(line).map(|cell| &game.payoffs[cell]));
        say!("For {name}, take the {extreme} of {payoffs}.", name = method.names.line(line), extreme, payoffs)
    };
    let rule = say!(
        "The {player} wants a {wanted} payoff, so the worst case is the {extreme} entry.",
        player = player.title(),
        wanted = player.pick("high", "low"),
        extreme
    );
    let hints = [rule, entries(lines[0])];
    let check = TableExercise::exact(&blanks, move |index, typed| {
        say!("**{typed} is not the worst case.** {entries}", typed, entries = entries(lines[index]))
    });
    TableExercise {
        question: say!("What is the worst case of each {side}?", side),
        prompt: say!("Type each {side}’s {extreme} entry at its end.", side, extreme),
        hints,
        blanks,
        check,
        reason: say!("Those are the payoffs against the opponent’s best replies."),
        skill: Skill::PureStrategy,
    }
}

fn strategies<'a>(
    method: &'a GameMethod,
    state: &'a GameState,
    solution: &'a GameSolution,
    by: &SolvedBy,
) -> TableExercise<'a> {
    let blank = |line: TableLine| {
        TableBlank::new(
            line,
            format!("Probability of {}", method.names.line(line)),
            solution.probabilities[line].clone(),
        )
    };
    let value = TableBlank::new(TableSpot::Corner, "Value of the game".into(), solution.value.clone());
    let how = match by {
        SolvedBy::Graph { envelope, replies, .. } if replies[0] != replies[1] => {
            balance_equation(method, envelope, *replies)
        }
        SolvedBy::Graph { .. } => {
            say!("The reply with the flat line gets probability 1, and its height is the value.")
        }
        _ => {
            say!("Under **As an LP** you can solve the row player’s LP by simplex. Its dual prices are the other mix.")
        }
    };
    TableExercise {
        question: say!("What are the two mixes, and the value?"),
        prompt: say!("Type a probability under each name, and the value of the game in the bottom right corner."),
        hints: [say!("Each player’s probabilities add up to 1. A strategy that is not used gets 0."), how],
        blanks: state.game.kept_lines().into_iter().map(blank).chain([value]).collect(),
        check: Box::new(move |typed| typed_solution(method, state, solution, typed).map(drop)),
        reason: say!("No reply does better than the value against either mix."),
        skill: Skill::MixedStrategy,
    }
}

/// Any optimal mixes are right. `known` is one solution, whose numbers may be typed rounded.
pub fn typed_solution(
    method: &GameMethod,
    state: &GameState,
    known: &GameSolution,
    typed: &[TypedNumber],
) -> Result<GameSolution, WrongBlanks> {
    let (game, lines) = (&state.game, state.game.kept_lines());
    let unrounded = |typed: &TypedNumber, known: &Fraction| {
        if typed.is(&known.clone().into()) { known.clone() } else { typed.value.constant.clone() }
    };
    let mut own = GameSolution { value: known.value.clone(), probabilities: game.payoffs.per_line(|_| Fraction::ZERO) };
    for (index, (&line, typed)) in lines.iter().zip(typed).enumerate() {
        own.probabilities[line] = unrounded(typed, &known.probabilities[line]);
        if own.probabilities[line].is_negative() || !typed.value.m.is_zero() {
            return Err(WrongBlanks::one(
                index,
                say!("**{typed} is not a probability.** It must lie between 0 and 1.", typed = typed.value),
            ));
        }
    }
    for player in [Player::Row, Player::Column] {
        let sum: Fraction = own.mix(player).iter().cloned().sum();
        let (reply, payoff) = game.best_reply(player, own.mix(player));
        let words = if !sum.is_one() {
            say!("**The {player}’s probabilities add up to {sum},** and not to 1.", player = player.title(), sum)
        } else if payoff != known.value {
            say!(
                "**The {player} can do better than this mix.** The reply {reply} makes its payoff {payoff}.",
                player = player.title(),
                reply = method.names.line(reply),
                payoff
            )
        } else {
            continue;
        };
        let blanks = (0..lines.len()).filter(|&index| Player::of(lines[index]) == player).collect();
        return Err(WrongBlanks { blanks, words, is_unreadable: false });
    }
    match typed.last() {
        Some(value) if !value.is(&known.value.clone().into()) => Err(WrongBlanks::one(
            lines.len(),
            say!(
                "**Both mixes are right, but the value is not {typed}.** It is the average payoff of one mix against a strategy that the other uses.",
                typed = value.value
            ),
        )),
        _ => Ok(own),
    }
}
