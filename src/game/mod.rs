//! Two-person zero-sum games: safe strategies, dominance, the graphical method, and the solution by LP.
//!
//! Payoffs go to the row player. A mixed strategy has a probability for every strategy of the whole table.

mod envelope;

use std::cmp::Ordering;

pub use envelope::Envelope;

use crate::direct;
use crate::model::table::{CellGrid, CellIndex, PerLine, Player, ProblemKind, TableLine, TableProblem};
use crate::model::{Outcome, Sense};
use crate::number::{Fraction, dot};

/// A game, of which some strategies may have been removed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game {
    pub payoffs: CellGrid<Fraction>,
    is_kept: PerLine<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GameSolution {
    pub value: Fraction,
    pub probabilities: PerLine<Fraction>,
}

impl Player {
    /// `Greater` if this player prefers the first payoff.
    pub fn compare(self, first: &Fraction, second: &Fraction) -> Ordering {
        if self == Self::Row { first.cmp(second) } else { second.cmp(first) }
    }
}

impl Game {
    pub fn new(problem: &TableProblem) -> Self {
        let payoffs = problem.entries.map(|cell| problem.entries[cell].clone().unwrap_or_default());
        Self { is_kept: payoffs.per_line(|_| true), payoffs }
    }

    pub fn is_kept(&self, line: TableLine) -> bool {
        self.is_kept[line]
    }

    pub fn remove(&mut self, line: TableLine) {
        self.is_kept[line] = false;
    }

    /// Those that are kept.
    pub fn strategies(&self, player: Player) -> Vec<TableLine> {
        self.payoffs.lines_of(player).filter(|&line| self.is_kept[line]).collect()
    }

    /// Those of both players.
    pub fn kept_lines(&self) -> Vec<TableLine> {
        self.payoffs.lines().filter(|&line| self.is_kept[line]).collect()
    }

    /// The table of the strategies that are kept.
    pub fn kept_problem(&self, whole: &TableProblem) -> TableProblem {
        let [rows, columns] = [Player::Row, Player::Column].map(|player| self.strategies(player));
        let entry = |cell: CellIndex| Some(self.payoff(rows[cell.row], columns[cell.column]).clone());
        let entries = CellGrid::from_fn(rows.len(), columns.len(), entry);
        let [rows, columns] =
            [rows, columns].map(|lines| lines.iter().map(|&line| whole.names[line].clone()).collect());
        TableProblem { names: PerLine { rows, columns }, ..TableProblem::new(ProblemKind::Game, Sense::Max, entries) }
    }

    pub fn payoff(&self, strategy: TableLine, reply: TableLine) -> &Fraction {
        &self.payoffs[strategy.cell(reply.index())]
    }

    /// A row's minimum, or a column's maximum, in the whole table.
    pub fn worst_case(&self, line: TableLine) -> &Fraction {
        let payoffs = self.payoffs.along(line).map(|cell| &self.payoffs[cell]);
        payoffs.min_by(|a, b| Player::of(line).compare(a, b)).expect("a table has a cell in every line")
    }

    /// The maximin, or the minimax.
    pub fn security_level(&self, player: Player) -> &Fraction {
        let worst_cases = self.payoffs.lines_of(player).map(|line| self.worst_case(line));
        worst_cases.max_by(|a, b| player.compare(a, b)).expect("a player has a strategy")
    }

    /// The strategies that reach their player's security level.
    pub fn safest(&self, player: Player) -> Vec<TableLine> {
        let level = self.security_level(player);
        self.payoffs.lines_of(player).filter(|&line| self.worst_case(line) == level).collect()
    }

    pub fn saddle_points(&self) -> Vec<CellIndex> {
        let is_saddle =
            |cell: &CellIndex| cell.lines().iter().all(|&line| *self.worst_case(line) == self.payoffs[*cell]);
        self.payoffs.indexes().filter(is_saddle).collect()
    }

    /// A reply against which `line` does better for its player than `other` does.
    pub fn does_better(&self, line: TableLine, other: TableLine) -> Option<TableLine> {
        let player = Player::of(line);
        let is_better =
            |reply: &TableLine| player.compare(self.payoff(line, *reply), self.payoff(other, *reply)).is_gt();
        self.strategies(player.opponent()).into_iter().find(is_better)
    }

    /// The other kept strategies of the same player.
    pub fn rivals(&self, line: TableLine) -> Vec<TableLine> {
        self.strategies(Player::of(line)).into_iter().filter(|&other| other != line).collect()
    }

    /// Another strategy that is never worse than this one.
    pub fn dominating(&self, line: TableLine) -> Option<TableLine> {
        self.rivals(line).into_iter().find(|&other| self.does_better(line, other).is_none())
    }

    /// The first strategy that another dominates.
    pub fn first_dominated(&self) -> Option<TableLine> {
        self.kept_lines().into_iter().find(|&line| self.dominating(line).is_some())
    }

    /// A mix of other strategies that is never worse than this one.
    pub fn dominating_mix(&self, line: TableLine) -> Option<Vec<(TableLine, Fraction)>> {
        let (rivals, replies) = (self.rivals(line), self.strategies(Player::of(line).opponent()));
        if rivals.is_empty() {
            return None;
        }
        // There is one exactly if the game of the rivals' advantages over it is worth 0 or more.
        let advantage = |cell: CellIndex| {
            let (rival, reply) = (rivals[cell.row], replies[cell.column]);
            Some((self.payoff(rival, reply) - self.payoff(line, reply)).negated_if(!line.is_row()))
        };
        let advantages = CellGrid::from_fn(rivals.len(), replies.len(), advantage);
        let solution = solve(&TableProblem::new(ProblemKind::Game, Sense::Max, advantages));
        let mix = rivals.into_iter().zip(solution.probabilities.rows).filter(|(_, share)| share.is_positive());
        (!solution.value.is_negative()).then(|| mix.collect())
    }

    /// What a mixed strategy yields on average against one reply.
    pub fn expected_payoff(&self, mix: &[Fraction], reply: TableLine) -> Fraction {
        dot(self.payoffs.along(reply).map(|cell| &self.payoffs[cell]), mix)
    }

    /// The opponent's first best reply to a player's mix in the whole table, and the payoff that it leaves.
    pub fn best_reply(&self, player: Player, mix: &[Fraction]) -> (TableLine, Fraction) {
        let replies = self.payoffs.lines_of(player.opponent());
        let payoffs = replies.map(|reply| (reply, self.expected_payoff(mix, reply)));
        payoffs.min_by(|a, b| player.compare(&a.1, &b.1)).expect("a player has a strategy")
    }
}

/// By the row player's LP, whose dual prices are the column player's probabilities.
pub fn solve(problem: &TableProblem) -> GameSolution {
    GameSolution::of(&direct::solve(&problem.lp())).expect("every game has a value")
}

impl GameSolution {
    /// From the outcome of the row player's LP.
    pub fn of(outcome: &Outcome) -> Option<Self> {
        let Outcome::Optimal { point, duals } = outcome else { return None };
        let (value, rows) = point.split_first()?;
        let probabilities = PerLine { rows: rows.to_vec(), columns: duals.split_last()?.1.to_vec() };
        Some(Self { value: value.clone(), probabilities })
    }

    pub fn at_saddle(game: &Game, saddle: CellIndex) -> Self {
        let probabilities = game.payoffs.per_line(|line| i64::from(line.holds(saddle)).into());
        Self { value: game.payoffs[saddle].clone(), probabilities }
    }

    pub fn mix(&self, player: Player) -> &[Fraction] {
        self.probabilities.side_of(player.strategy(0))
    }

    /// As the outcome of this player's LP.
    pub fn outcome(&self, player: Player) -> Outcome {
        let value = std::slice::from_ref(&self.value);
        Outcome::Optimal {
            point: [value, self.mix(player)].concat(),
            duals: [self.mix(player.opponent()), value].concat(),
        }
    }

    /// Whether this player has no other optimal strategy.
    pub fn is_unique(&self, problem: &TableProblem, player: Player) -> bool {
        direct::is_unique(&problem.player_lp(player), &self.outcome(player))
    }
}
