//! What is said of each wrong answer in solving a game.

use super::{GameMethod, GameMistake, GameStage, GameState};
use crate::game::{Envelope, Game};
use crate::lessons::tables::Correction;
use crate::lessons::tables::board::TableSpot;
use crate::model::table::{CellIndex, Player, TableLine};
use crate::notation::Words;
use crate::notation::table_problem::side;
use crate::number::Fraction;
use crate::say;

pub fn correct(method: &GameMethod, state: &GameState, mistake: &GameMistake) -> Correction {
    let (game, names) = (&state.game, &method.names);
    match (mistake, &state.stage) {
        (&GameMistake::NotSafest(line), _) => {
            let player = Player::of(line);
            let words = say!(
                "**With {name}, the payoff can be as {extreme} as {worst}.** The {player} wants it {wanted}, and another {side} has a {better}.",
                name = names.line(line),
                extreme = player.pick("low", "high"),
                worst = game.worst_case(line),
                player = player.title(),
                wanted = player.pick("high", "low"),
                side = side(line),
                better = player.pick("larger minimum", "smaller maximum")
            );
            Correction::at(line, words).showing([TableSpot::Edge(line)])
        }
        (&GameMistake::NotASaddle(cell), _) => not_a_saddle(method, game, cell),
        (GameMistake::MissedSaddle, _) => Correction::unplaced(say!(
            "**The maximin and the minimax are both {level},** so there is a saddle point. Look where a safest row meets a safest column.",
            level = game.security_level(Player::Row)
        )),
        (&GameMistake::NotDominated(line), _) => not_dominated(method, game, line),
        (GameMistake::NotAProbability(p), _) => {
            Correction::unplaced(say!("**{p} is not a probability.** It must lie between 0 and 1.", p))
        }
        (GameMistake::NotBestPoint(p), GameStage::Point(envelope)) => {
            Correction::unplaced(not_best_point(method, envelope, p))
        }
        (&GameMistake::OffTheEnvelope(line), GameStage::Replies { envelope, p, .. }) => Correction::at(
            line,
            say!(
                "**The line of {name} misses the best point.** There it gives {payoff}, and the {opponent} can do better with another reply.",
                name = names.line(line),
                payoff = envelope.payoff(line, p),
                opponent = envelope.player.opponent().title()
            ),
        ),
        (&GameMistake::CannotBalance([first, second]), GameStage::Replies { envelope, .. }) => Correction::at(
            second,
            say!(
                "**The lines of {first} and {second} both {slope}.** So would any mix of them, and the {player} could gain by changing {letter}.",
                first = names.line(first),
                second = names.line(second),
                slope = if envelope.slope(first).is_positive() { "rise" } else { "fall" },
                player = envelope.player.title(),
                letter = envelope.player.letter()
            ),
        ),
        _ => Correction::unplaced(Words::default()),
    }
}

fn not_a_saddle(method: &GameMethod, game: &Game, cell: CellIndex) -> Correction {
    let payoff = &game.payoffs[cell];
    let line = cell.lines().into_iter().find(|&line| game.worst_case(line) != payoff).unwrap_or(cell.lines()[0]);
    let better = game.payoffs.along(line).find(|&other| game.payoffs[other] == *game.worst_case(line));
    let words = say!(
        "**{payoff} is not the {extreme} entry of its {side}.** Against {name}, the {opponent} would change to get {worst}.",
        payoff,
        extreme = Player::of(line).pick("smallest", "largest"),
        side = side(line),
        name = method.names.line(line),
        opponent = Player::of(line).opponent().title(),
        worst = game.worst_case(line)
    );
    Correction::at(cell, words).showing(better)
}

fn not_dominated(method: &GameMethod, game: &Game, line: TableLine) -> Correction {
    const MOST_COMPARED: usize = 2;
    let (names, player) = (&method.names, Player::of(line));
    let name = names.line(line);
    // The commonest slip is to remove the better of two lines.
    if let Some(worse) = game.rivals(line).into_iter().find(|&other| game.does_better(other, line).is_none()) {
        let words = say!(
            "**It is the other way round: {name} dominates {worse}.** The {player} wants a {wanted} payoff.",
            name,
            worse = names.line(worse),
            player = player.title(),
            wanted = player.pick("high", "low")
        );
        return Correction::at(line, words).showing([worse]);
    }
    let beats = |other: TableLine| {
        Some(say!(
            "It does better than {other} if the reply is {reply}.",
            other = names.line(other),
            reply = names.line(game.does_better(line, other)?)
        ))
    };
    let rivals = game.rivals(line);
    let others = (rivals.len() > MOST_COMPARED).then_some(" It beats each of the others somewhere too.");
    let examples = Words::join(rivals.into_iter().take(MOST_COMPARED).filter_map(beats), " ");
    Correction::at(line, say!("**{name} is not dominated.** {examples}{others}", name, examples, others))
}

fn not_best_point(method: &GameMethod, envelope: &Envelope, p: &Fraction) -> Words {
    let (names, letter) = (&method.names, envelope.player.letter());
    let best_replies = envelope.best_replies(p);
    let is_crossing =
        p.is_positive() && *p < Fraction::ONE && envelope.crossings().contains(p) && best_replies.len() == 1;
    say!(
        "**At {letter} = {p}, the reply {reply} makes the payoff {payoff}.** {crossing}The envelope is {better} further to the {direction}.",
        letter,
        p,
        reply = names.line(best_replies[0]),
        payoff = envelope.guarantee(p),
        crossing = is_crossing.then_some("Two lines cross here, but not on the envelope. "),
        better = envelope.player.pick("higher", "lower"),
        direction = if envelope.best_point() > *p { "right" } else { "left" }
    )
}
