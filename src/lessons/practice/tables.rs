//! Transportation, assignment and game tables in numbers that suit paper.

use super::Difficulty::{self, Easy, Hard, Medium};
use super::random::SeededRandom;
use crate::assignment::ReducedTable;
use crate::game::{self, Envelope, Game};
use crate::model::Sense;
use crate::model::table::{CellGrid, Player, ProblemKind, TableProblem};
use crate::number::Fraction;
use crate::table_answer::TableAnswer;
use crate::transport::StartRule;

const LARGEST_DENOMINATOR: i64 = 12;

/// The start that a transportation problem of this difficulty asks for.
pub fn start_rule(difficulty: Difficulty) -> StartRule {
    match difficulty {
        Easy => StartRule::Northwest,
        Medium => StartRule::LeastCost,
        Hard => StartRule::Vogel,
    }
}

pub fn problem(kind: ProblemKind, difficulty: Difficulty, random: &mut SeededRandom) -> TableProblem {
    loop {
        let drawn = match kind {
            ProblemKind::Transportation => transportation(difficulty, random),
            ProblemKind::Assignment => assignment(difficulty, random),
            ProblemKind::Game => zero_sum_game(difficulty, random),
        };
        if let Some(problem) = drawn {
            return problem;
        }
    }
}

fn draw(
    kind: ProblemKind,
    sense: Sense,
    [rows, columns]: [usize; 2],
    [low, high]: [i64; 2],
    random: &mut SeededRandom,
) -> TableProblem {
    TableProblem::new(kind, sense, CellGrid::from_fn(rows, columns, |_| Some(random.between(low, high).into())))
}

/// One or two pivots from its start. Only a hard one is unbalanced, or may be degenerate.
fn transportation(difficulty: Difficulty, random: &mut SeededRandom) -> Option<TableProblem> {
    let (size, pivots) = match difficulty {
        Easy => ([2, 3], 1..=2),
        Medium => ([3, 3], 1..=2),
        Hard => ([3, 4], 1..=3),
    };
    let mut problem = draw(ProblemKind::Transportation, Sense::Min, size, [1, 12], random);
    problem.totals = problem.entries.per_line(|_| (5 * random.between(2, 9)).into());
    let gap = problem.total_supply() - problem.total_demand();
    if difficulty != Hard {
        problem.totals.columns[0] += &gap;
    }
    if !problem.totals.columns[0].is_positive() || (difficulty == Hard && gap.is_zero()) {
        return None;
    }
    let mut plans = 0;
    let mut is_degenerate = false;
    let answer = TableAnswer::with_plans(&problem, start_rule(difficulty), &mut |plan| {
        plans += 1;
        is_degenerate |= !plan.basic_zeros().is_empty();
    });
    let is_suitable =
        pivots.contains(&(plans - 1)) && !answer.ok()?.has_other_optimum && (difficulty == Hard || !is_degenerate);
    is_suitable.then_some(problem)
}

/// It needs one adjustment, or two if it is hard. A hard one maximises, and has a dummy.
fn assignment(difficulty: Difficulty, random: &mut SeededRandom) -> Option<TableProblem> {
    let (sense, size, adjustments) = match difficulty {
        Easy => (Sense::Min, [3, 3], 1..=1),
        Medium => (Sense::Min, [4, 4], 1..=1),
        Hard => (Sense::Max, [4, 5], 1..=2),
    };
    let problem = draw(ProblemKind::Assignment, sense, size, [2, 15], random);
    let mut table = ReducedTable::new(&problem);
    while let Some(&line) = table.unreduced_lines().first() {
        let smallest = table.smallest_in(line)?.1.clone();
        table.subtract(line, &smallest);
    }
    let mut count = 0;
    loop {
        let lines = table.matching(&[]).cover();
        if lines.len() == table.size() {
            return adjustments.contains(&count).then_some(problem);
        }
        let smallest = table.smallest_uncovered(&lines)?.1.clone();
        table.adjust(&lines, &smallest);
        count += 1;
    }
}

/// It ends on the graph, in small fractions. One easy game in three has a saddle point instead.
fn zero_sum_game(difficulty: Difficulty, random: &mut SeededRandom) -> Option<TableProblem> {
    let size = match difficulty {
        Easy => [2, 3],
        Medium => random.pick(&[[2, 4], [4, 2], [3, 3]]),
        Hard => [4, 4],
    };
    let problem = draw(ProblemKind::Game, Sense::Max, size, [-4, 7], random);
    let mut game = Game::new(&problem);
    if !game.saddle_points().is_empty() {
        return (difficulty == Easy && game.saddle_points().len() == 1 && random.one_in(8)).then_some(problem);
    }
    while let Some(line) = game.first_dominated() {
        game.remove(line);
    }
    if Envelope::of(&game)?.replies.len() < if difficulty == Easy { 2 } else { 3 } {
        return None;
    }
    let solution = game::solve(&problem);
    let is_small = |share: &Fraction| share.small().is_some_and(|(_, denominator)| denominator <= LARGEST_DENOMINATOR);
    let is_clear = |&player: &Player| solution.is_unique(&problem, player) && solution.mix(player).iter().all(is_small);
    [Player::Row, Player::Column].iter().all(is_clear).then_some(problem)
}
