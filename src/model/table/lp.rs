//! Each kind of table as a linear program.

use super::{CellGrid, CellIndex, ProblemKind, TableLine, TableProblem};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Player {
    Row,
    Column,
}

impl Player {
    /// The player whose strategy this line is.
    pub fn of(line: TableLine) -> Self {
        if line.is_row() { Self::Row } else { Self::Column }
    }

    pub fn opponent(self) -> Self {
        if self == Self::Row { Self::Column } else { Self::Row }
    }

    pub fn strategy(self, index: usize) -> TableLine {
        if self == Self::Row { TableLine::Row(index) } else { TableLine::Column(index) }
    }

    pub fn sense(self) -> Sense {
        if self == Self::Row { Sense::Max } else { Sense::Min }
    }
}

impl<T> CellGrid<T> {
    /// The rows, or the columns.
    pub fn lines_of(&self, player: Player) -> impl Iterator<Item = TableLine> + use<T> {
        self.lines().filter(move |&line| Player::of(line) == player)
    }
}

impl TableProblem {
    /// The LP that every answer is certified against. That of a game is the row player's.
    pub fn lp(&self) -> Model {
        match self.kind {
            ProblemKind::Transportation | ProblemKind::Assignment => self.shipping_lp(),
            ProblemKind::Game => self.player_lp(Player::Row),
        }
    }

    /// A variable for each allowed cell, and a constraint for each row and then each column.
    ///
    /// It needs no dummy: the side with the larger total has `≤`.
    fn shipping_lp(&self) -> Model {
        let mut variables = Vec::new();
        let mut terms = self.entries.per_line(|_| Vec::new());
        for cell in self.allowed_cells() {
            for line in cell.lines() {
                terms[line].push((variables.len(), Fraction::ONE));
            }
            let cost = self.entries[cell].clone().unwrap_or_default();
            variables.push(Variable::new(self.variable_name(cell), cost, Sign::Nonnegative));
        }
        let spare_supply = self.total_supply() - self.total_demand();
        let constraint = |line: TableLine| {
            let has_spare = spare_supply.negated_if(!line.is_row()).is_positive();
            let relation = if has_spare { Relation::AtMost } else { Relation::Equal };
            Constraint::new(Some(self.label(line)), terms[line].clone(), relation, self.totals[line].clone())
        };
        let constraints = self.entries.lines().map(constraint).collect();
        Model { sense: self.sense, objective_name: "z".into(), constant: Fraction::ZERO, variables, constraints }
    }

    /// The value, which is free, and then the player's probabilities. There is a constraint for each strategy of the
    /// opponent, and then the sum of the probabilities.
    pub fn player_lp(&self, player: Player) -> Model {
        let (letter, value_name, relation) = match player {
            Player::Row => ("x", "v", Relation::AtMost),
            Player::Column => ("y", "w", Relation::AtLeast),
        };
        let count = self.names.side_of(player.strategy(0)).len();
        let probability = |k: usize| Variable::new(format!("{letter}{}", k + 1), Fraction::ZERO, Sign::Nonnegative);
        let value = Variable::new(value_name.into(), Fraction::ONE, Sign::Free);
        let against = |reply: TableLine| {
            let payoffs = self.entries.along(reply).map(|cell| -self.entries[cell].clone().unwrap_or_default());
            let terms = [Fraction::ONE].into_iter().chain(payoffs).enumerate();
            Constraint::new(Some(self.label(reply)), terms, relation, Fraction::ZERO)
        };
        let replies = self.entries.lines_of(player.opponent());
        let sum = Constraint::new(None, (1..=count).map(|k| (k, Fraction::ONE)), Relation::Equal, Fraction::ONE);
        Model {
            sense: player.sense(),
            objective_name: "z".into(),
            constant: Fraction::ZERO,
            variables: [value].into_iter().chain((0..count).map(probability)).collect(),
            constraints: replies.map(against).chain([sum]).collect(),
        }
    }

    /// `x23`. From ten lines on, both numbers are padded to one length, so that `x0112` has one meaning.
    pub fn variable_name(&self, cell: CellIndex) -> String {
        let digits = self.entries.rows().max(self.entries.columns()).to_string().len();
        format!("x{:0digits$}{:0digits$}", cell.row + 1, cell.column + 1)
    }

    /// The line's name, with its side where a row and a column share that name.
    pub fn label(&self, line: TableLine) -> String {
        let name = &self.names[line];
        let is_shared = self.names.rows.contains(name) && self.names.columns.contains(name);
        match line {
            TableLine::Row(_) if is_shared => format!("row {name}"),
            TableLine::Column(_) if is_shared => format!("column {name}"),
            _ => name.clone(),
        }
    }
}
