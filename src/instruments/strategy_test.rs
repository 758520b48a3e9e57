//! Tests the student's own mixed strategy against the opponent's best reply.

use crate::game::Game;
use crate::lessons::by_hand::TypedNumber;
use crate::model::table::{Player, TableLine, TableProblem};
use crate::notation::table_problem::LineNames;
use crate::notation::{Block, Speak, Table, Tone, Words};
use crate::number::Fraction;
use crate::say;

/// An even mix, to show what is to be typed.
pub fn example(problem: &TableProblem, player: Player) -> String {
    let count = problem.names.side_of(player.strategy(0)).len();
    vec![Fraction::new(1, count as i64).to_string(); count].join(" ")
}

/// `value` is the game's, once the lesson has found it.
pub fn report(problem: &TableProblem, player: Player, text: &str, value: Option<&Fraction>) -> Vec<Block> {
    let (game, names) = (Game::new(problem), LineNames::of(problem));
    let own = game.strategies(player);
    if text.trim().is_empty() {
        return vec![Block::Paragraph(
            say!("Type a probability for each of {names}.", names = names.lines(&own)).toned(Tone::Muted),
        )];
    }
    let mix = match read_mix(text, own.len()) {
        Ok(mix) => mix,
        Err(why) => return vec![Block::Paragraph(why.toned(Tone::Wrong))],
    };
    let (_, payoff) = game.best_reply(player, &mix);
    let mut best = game.strategies(player.opponent());
    best.retain(|&reply| game.expected_payoff(&mix, reply) == payoff);
    let mut verdict = say!(
        "The best {subject} **{reply}**, and the payoff is then **{payoff}** on average.",
        subject = if best.len() == 1 { "reply is" } else { "replies are" },
        reply = names.lines(&best),
        payoff
    );
    verdict.add_sentence(match value {
        Some(value) if *value == payoff => say!("That is the value of the game, so your mix is optimal."),
        Some(value) => say!("An optimal mix does better by {gap}.", gap = (value - &payoff).abs()),
        None => Words::default(),
    });
    let row = |reply: TableLine| vec![names.line(reply), game.expected_payoff(&mix, reply).speak()];
    let rows = game.strategies(player.opponent()).into_iter().map(row).collect();
    vec![Block::Paragraph(verdict), Block::Table(Table::report(vec![say!("Reply"), say!("Expected payoff")], rows))]
}

fn read_mix(text: &str, count: usize) -> Result<Vec<Fraction>, Words> {
    // In `0,5 0,5` the commas are decimal marks.
    let has_other_separator = text.trim().contains([' ', ';']);
    let parts = text.split(|c: char| c.is_whitespace() || "();".contains(c) || (c == ',' && !has_other_separator));
    let parts: Vec<&str> = parts.map(|part| part.trim_matches(',')).filter(|part| !part.is_empty()).collect();
    if parts.len() != count {
        return Err(say!(
            "Type one probability for each strategy. You have {typed} of {count}.",
            typed = parts.len(),
            count
        ));
    }
    let read = |part: &&str| {
        let (digits, divisor) = part.strip_suffix('%').map_or((*part, 1), |digits| (digits, 100));
        let number = TypedNumber::read(digits)
            .ok()
            .filter(|number| number.value.m.is_zero() && !number.value.constant.is_negative());
        let why = || say!("“{part}” is not a probability.", part = crate::formats::excerpt(part));
        number.map(|number| number.value.constant / Fraction::from(divisor)).ok_or_else(why)
    };
    let mix = parts.iter().map(read).collect::<Result<Vec<Fraction>, Words>>()?;
    let sum: Fraction = mix.iter().cloned().sum();
    if sum.is_one() {
        Ok(mix)
    } else {
        Err(say!("These add up to {sum}, and not to 1. Fractions such as 1/3 are exact.", sum))
    }
}
