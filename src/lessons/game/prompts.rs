//! The question and the hints at each stage of solving a game, and its result.

use super::picture::envelope_terms;
use super::rules::next_move;
use super::{GameMethod, GameMove, GameStage, GameState, SolvedBy, drafted_point};
use crate::game::{Envelope, Game, GameSolution};
use crate::lessons::Draft;
use crate::lessons::tables::board::TableSpot;
use crate::lessons::tables::{Prompt, certificate_note};
use crate::model::table::{Player, TableLine};
use crate::notation::table_problem::{optimum_headline, side, strategy_report};
use crate::notation::{Block, Words};
use crate::number::Fraction;
use crate::say;

type GamePrompt = Prompt<GameMove>;

pub fn prompt(method: &GameMethod, state: &GameState, draft: &Draft) -> GamePrompt {
    let game = &state.game;
    match &state.stage {
        GameStage::Safest(player) => safest(method, game, *player),
        GameStage::Saddle => saddle(method, game),
        GameStage::Dominance => dominance(method, game),
        GameStage::Point(envelope) => point(method, envelope, drafted_point(envelope, draft)),
        GameStage::Replies { envelope, p, first } => replies(method, state, envelope, p, *first),
        GameStage::Lp => Prompt {
            way_on: Some((if method.by_hand { "Type its solution" } else { "Solve the LP" }, GameMove::SolveLp)),
            ..Prompt::new(
                say!("Each player’s best mix is an LP."),
                say!("Both are below the table. Each is the dual of the other, so solving one solves both."),
            )
        },
        GameStage::Solved(solution, by) => result(method, game, solution, by),
    }
}

fn buttons(method: &GameMethod, verb: &str, lines: Vec<TableLine>) -> Vec<(TableLine, String)> {
    lines.into_iter().map(|line| (line, format!("{verb} {} {}", side(line), method.names.0[line]))).collect()
}

fn safest(method: &GameMethod, game: &Game, player: Player) -> GamePrompt {
    let (line, best, worst) =
        (player.pick("row", "column"), player.pick("largest", "smallest"), player.pick("minimum", "maximum"));
    let hints = [
        say!(
            "The {player} expects the opponent’s best reply, which gives the {line}’s {worst}.",
            player = player.title(),
            line,
            worst
        ),
        say!("Take the {best} of the marked numbers.", best),
        say!("Click {name}.", name = method.names.line(game.safest(player)[0])),
    ];
    let question = say!("Which {line} is the safest for the {player}?", line, player = player.title());
    let message = say!(
        "The worst that can happen in a {line} is its {worst}. Click the name of the {line} whose worst case is the best.",
        line,
        worst
    );
    Prompt {
        hints: Some(hints),
        hinted: game.strategies(player).into_iter().map(TableSpot::Edge).collect(),
        line_buttons: buttons(method, "Choose", game.strategies(player)),
        ..Prompt::new(question, message)
    }
}

fn saddle(method: &GameMethod, game: &Game) -> GamePrompt {
    let [maximin, minimax] = [Player::Row, Player::Column].map(|player| game.security_level(player));
    let hints = [
        say!("There is a saddle point exactly when the maximin equals the minimax."),
        say!("The maximin is {maximin} and the minimax is {minimax}.", maximin, minimax),
        match game.saddle_points().first() {
            Some(&cell) => say!(
                "Click the entry of {row} against {column}.",
                row = method.names.line(cell.lines()[0]),
                column = method.names.line(cell.lines()[1])
            ),
            None => say!("Press **No saddle point**."),
        },
    ];
    let message = say!(
        "It is an entry that is the smallest in its row and the largest in its column. If there is one, click it."
    );
    Prompt {
        buttons: vec![("No saddle point", GameMove::NoSaddle)],
        ..Prompt::for_cell(say!("Is there a saddle point?"), message, hints)
    }
}

fn dominance(method: &GameMethod, game: &Game) -> GamePrompt {
    let names = &method.names;
    let pair = game.first_dominated().and_then(|line| Some([line, game.dominating(line)?]));
    let label = if Envelope::of(game).is_some() { "Go on to the graph" } else { "Go on to the LP" };
    let rule = say!(
        "A row is dominated if another row is never lower. A column is dominated if another column is never higher."
    );
    let hints = match pair {
        Some([line, better]) => [
            rule,
            say!("Compare the two marked {side}s.", side = side(line)),
            say!("Click {line}, which {better} dominates.", line = names.line(line), better = names.line(better)),
        ],
        None => [rule, say!("No single strategy dominates another."), say!("Press **{label}**.", label)],
    };
    let message = say!(
        "Click the name of a row or a column that its player never needs, because another is always at least as good."
    );
    Prompt {
        hints: Some(hints),
        hinted: pair.into_iter().flatten().map(TableSpot::Heading).collect(),
        line_buttons: buttons(method, "Remove", game.kept_lines()),
        buttons: vec![(label, GameMove::GoOn)],
        ..Prompt::new(say!("Is a strategy dominated?"), message)
    }
}

fn point(method: &GameMethod, envelope: &Envelope, p: Fraction) -> GamePrompt {
    let (letter, best_point) = (envelope.player.letter(), envelope.best_point());
    let (side, best) = envelope_terms(envelope.player);
    let hints = [
        say!(
            "The opponent picks the reply that is worst for you, so you are sure only of the {side} envelope. Take its {best} point.",
            side,
            best
        ),
        say!(
            "That point is where the lines of {lines} meet.",
            lines = method.names.lines(&envelope.best_replies(&best_point))
        ),
        say!("Set {letter} = {best_point}.", letter, best_point),
    ];
    let message = match method.by_hand {
        false => {
            say!(
                "Drag {letter} across the graph to the {best} point of the thick envelope, or type it under the graph.",
                letter,
                best
            )
        }
        true => say!(
            "Work out where the two lines cross at the {best} point of the thick envelope, and type {letter} under the graph.",
            best,
            letter
        ),
    };
    Prompt {
        hints: Some(hints),
        buttons: vec![("Use the LP instead", GameMove::UseLp)],
        way_on: Some(("This is the best mix", GameMove::Point(p))),
        ..Prompt::new(
            say!(
                "How often should the {player} play {first}?",
                player = envelope.player.title(),
                first = method.names.line(envelope.strategies[0])
            ),
            message,
        )
    }
}

fn replies(
    method: &GameMethod,
    state: &GameState,
    envelope: &Envelope,
    p: &Fraction,
    first: Option<TableLine>,
) -> GamePrompt {
    let (names, opponent) = (&method.names, envelope.player.opponent());
    let next = if let Some(GameMove::Reply(line)) = next_move(state) { Some(names.line(line)) } else { None };
    let hints = [
        say!(
            "The opponent uses only best replies, and mixes a rising line with a falling one, so that their slopes cancel."
        ),
        say!("The lines through the best point are those of {lines}.", lines = names.lines(&envelope.best_replies(p))),
        say!("Click {next}.", next),
    ];
    let (question, message) = match first {
        None => (
            say!("Which strategies does the {player} mix?", player = opponent.title()),
            say!("Click the name of one whose line passes through the best point."),
        ),
        Some(first) => (
            say!("Which strategy is mixed with {first}?", first = names.line(first)),
            say!("Click one whose line passes through the same point, and does not slope the same way."),
        ),
    };
    let others = envelope.replies.iter().copied().filter(|&line| Some(line) != first).collect();
    Prompt { hints: Some(hints), line_buttons: buttons(method, "Choose", others), ..Prompt::new(question, message) }
}

fn result(method: &GameMethod, game: &Game, solution: &GameSolution, by: &SolvedBy) -> GamePrompt {
    let problem = &*method.problem;
    let message = match by {
        SolvedBy::Saddle(_) if game.saddle_points().len() > 1 => say!(
            "Neither player gains by leaving a saddle point. This game has {count}, all with this value.",
            count = game.saddle_points().len()
        ),
        SolvedBy::Saddle(_) => say!("Neither player gains by leaving the saddle point, so neither needs to mix."),
        _ => say!("Each name in the table has its probability. With these mixes, neither player gains by changing."),
    };
    let mut conclusion = strategy_report(problem, &solution.probabilities, &solution.value);
    let with_others = [Player::Row, Player::Column].into_iter().filter(|&player| !solution.is_unique(problem, player));
    let with_others: Vec<Words> = with_others.map(|player| say!("the {player}", player = player.title())).collect();
    if !with_others.is_empty() {
        conclusion.push(Block::Paragraph(say!(
            "There are other optimal strategies too, for {players}. The value is the same.",
            players = Words::list(with_others)
        )));
    }
    let proof =
        say!("The row player’s mix is feasible, and the column player’s mix gives dual prices with the same value.");
    conclusion.push(certificate_note(problem, &solution.outcome(Player::Row), proof));
    Prompt { conclusion, ..Prompt::new(optimum_headline(problem, &solution.value), message) }
}
