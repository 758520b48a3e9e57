//! A table's answer without its steps, and the table as a linear program.

use super::large_report::BRIEF_PRECISION;
use crate::game::GameSolution;
use crate::lessons::game::player_lp;
use crate::model::table::{MAX_LESSON_DIGITS, MAX_LESSON_LINES, Player, ProblemKind, TableLine, TableProblem};
use crate::model::{MAX_VARIABLES, Outcome};
use crate::notation::table_problem::{
    LineNames, objective_noun, optimum_headline, shipment_report, shortage, strategy_report,
};
use crate::notation::{Block, Speak, Symbol, Table, Words, read_as};
use crate::number::Fraction;
use crate::say;
use crate::table_answer::TableAnswer;

/// For a table that has no lesson.
pub fn why_no_steps() -> String {
    format!(
        "Steps are shown up to {MAX_LESSON_LINES} × {MAX_LESSON_LINES}, with numbers of up to {MAX_LESSON_DIGITS} digits. This table is solved directly, and checked against its LP."
    )
}

/// The result in a headline, and then in full.
pub fn answer(problem: &TableProblem, answer: &TableAnswer) -> Vec<Block> {
    let Some(value) = &answer.objective else {
        let why = answer.shortage.as_ref().map(|lines| Block::Paragraph(shortage(problem, lines)));
        return [Block::Heading(say!("Infeasible: a forbidden cell is needed."))].into_iter().chain(why).collect();
    };
    let headline = Block::Heading(optimum_headline(problem, value));
    let details = match (problem.kind, GameSolution::of(&answer.outcome)) {
        (ProblemKind::Game, Some(solution)) if !problem.has_lesson() => return large_game(problem, &solution),
        (ProblemKind::Game, Some(solution)) => strategy_report(problem, &solution.probabilities, value),
        (kind, _) => {
            let noun = if kind == ProblemKind::Assignment { "assignment" } else { "plan" };
            let others = match answer.has_other_optimum {
                true => say!("Another {noun} is optimal too.", noun),
                false => say!("No other {noun} is optimal.", noun),
            };
            [vec![Block::Paragraph(others)], shipment_report(problem, &answer.shipments(problem))].concat()
        }
    };
    [vec![headline], details].concat()
}

/// The exact fractions of a large game can have hundreds of digits.
fn large_game(problem: &TableProblem, GameSolution { value, probabilities }: &GameSolution) -> Vec<Block> {
    let mut blocks = vec![
        Block::Heading(say!("The value of the game is {value}.", value = brief(value))),
        Block::Paragraph(say!("A figure marked ≈ is rounded. A strategy that is not listed has probability 0.")),
    ];
    for (player, heading) in [(Player::Row, "Row player"), (Player::Column, "Column player")] {
        let used = problem.entries.lines_of(player).filter(|&line| probabilities[line].is_positive());
        let rows = used.map(|line| vec![problem.names[line].speak(), brief(&probabilities[line])]);
        blocks.push(Block::Table(Table::report(vec![heading.speak(), say!("Probability")], rows.collect())));
    }
    blocks.push(Block::Working(say!("The exact value"), vec![Block::Paragraph(value.to_string().speak())]));
    blocks
}

/// Exact if that is short.
fn brief(number: &Fraction) -> Words {
    const LONGEST_EXACT: usize = 15;
    if number.to_string().len() <= LONGEST_EXACT {
        number.speak()
    } else {
        say!("≈ {rounded}", rounded = number.round(BRIEF_PRECISION).text.replace('-', "−"))
    }
}

/// `= 5/2`, or `≈ 0.12345678`.
fn equals(number: &Fraction) -> Words {
    let brief = brief(number);
    if brief == number.speak() { say!("= {brief}", brief) } else { brief }
}

/// Whether the other tabs can take its LP.
pub fn has_openable_lp(problem: &TableProblem) -> bool {
    problem.kind == ProblemKind::Game || problem.allowed_cells().count() <= MAX_VARIABLES
}

/// The LP, and what its parts mean.
pub fn lp(problem: &TableProblem) -> Vec<Block> {
    if problem.kind == ProblemKind::Game {
        let duality = say!(
            "The two players’ LPs are duals of each other. A constraint of one belongs to a strategy of the opponent, and its dual price is that strategy’s probability. So both have the same optimum, which is the value of the game."
        );
        return [player_lp(problem, Player::Row), vec![Block::Note(duality)]].concat();
    }
    let first = problem.allowed_cells().next();
    let variable = first.map(|cell| Symbol::named(&problem.variable_name(cell)));
    let route = first.map(|cell| LineNames::of(problem).cell(cell));
    let mut meaning = match problem.kind {
        ProblemKind::Assignment => say!(
            "{variable} is 1 if {route} is chosen, and 0 if not; and so on. Each row and each column has a constraint.",
            variable,
            route
        ),
        _ => say!(
            "{variable} is the amount shipped on {route}, and so on. Each source and each destination has a constraint.",
            variable,
            route
        ),
    };
    if problem.has_forbidden_cell() {
        meaning.add_sentence(say!("A forbidden cell has no variable."));
    }
    if problem.total_supply() != problem.total_demand() {
        meaning.add_sentence(say!(
            "There is no dummy: the side with the larger total has ≤, and its slacks are the dummy’s cells."
        ));
    }
    let mut blocks = vec![Block::Paragraph(meaning)];
    blocks.extend(read_as(&problem.lp()));
    if problem.kind == ProblemKind::Assignment {
        blocks.push(Block::Note(say!("No constraint asks for 0 or 1. Every corner of this LP is whole by itself.")));
    }
    blocks
}

/// The LP's dual prices, under the names that they have in the table. A game's come after its column player's LP.
pub fn lp_solution(problem: &TableProblem, answer: &TableAnswer) -> Vec<Block> {
    let (Outcome::Optimal { duals, .. }, Some(value)) = (&answer.outcome, &answer.objective) else {
        return self::answer(problem, answer);
    };
    let (names, value) = (LineNames::of(problem), brief(value));
    let is_game = problem.kind == ProblemKind::Game;
    let symbol = |line: TableLine| {
        let letter = if is_game {
            "y"
        } else if line.is_row() {
            "u"
        } else {
            "v"
        };
        Symbol::named(&format!("{letter}{}", line.index() + 1))
    };
    let lines = problem.entries.lines().filter(|line| !is_game || !line.is_row());
    let rows = lines.zip(duals).map(|(line, dual)| {
        vec![names.line(line), say!("${symbol} {dual}$", symbol = symbol(line), dual = equals(dual))]
    });
    let explanation: Words = match problem.kind {
        ProblemKind::Game => say!("The dual prices of the row player’s LP are the column player’s probabilities."),
        _ => say!(
            "The dual prices are the multipliers: $u + v$ equals the {noun} of every cell that is used, and no other cell has a better {noun} than that. {choice}",
            noun = objective_noun(problem),
            choice = match problem.total_supply() == problem.total_demand() {
                true => say!(
                    "One constraint follows from the others, so any number may be added to every $u$ and taken from every $v$."
                ),
                false => say!("They are taken with the dummy’s multiplier at 0."),
            }
        ),
    };
    let dual = if is_game { player_lp(problem, Player::Column) } else { Vec::new() };
    let prices = vec![
        Block::Paragraph(say!("The optimum is {value}. {explanation}", value, explanation)),
        Block::Table(Table::report(vec!["Constraint".speak(), "Dual price".speak()], rows.collect())),
        Block::Note(say!(
            "**Checked exactly.** The dual prices times the right sides add up to {value} too, so nothing can do better.",
            value
        )),
    ];
    [dual, prices].concat()
}
