//! The graphical method, for a game in which one player has two strategies left.

use super::{Game, GameSolution};
use crate::model::table::{Player, TableLine};
use crate::number::Fraction;

/// The expected payoff against each reply, as a line over the probability p of the first of those two strategies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Envelope {
    pub game: Game,
    pub player: Player,
    pub strategies: [TableLine; 2],
    pub replies: Vec<TableLine>,
}

impl Envelope {
    /// `None` unless a player has exactly two strategies.
    pub fn of(game: &Game) -> Option<Self> {
        [Player::Row, Player::Column].into_iter().find_map(|player| {
            let strategies = game.strategies(player).try_into().ok()?;
            Some(Self { game: game.clone(), player, strategies, replies: game.strategies(player.opponent()) })
        })
    }

    pub fn slope(&self, reply: TableLine) -> Fraction {
        self.game.payoff(self.strategies[0], reply) - self.game.payoff(self.strategies[1], reply)
    }

    pub fn payoff(&self, reply: TableLine, p: &Fraction) -> Fraction {
        self.game.payoff(self.strategies[1], reply) + self.slope(reply) * p
    }

    /// The height of the envelope: the payoff against the best reply.
    pub fn guarantee(&self, p: &Fraction) -> Fraction {
        let payoffs = self.replies.iter().map(|&reply| self.payoff(reply, p));
        payoffs.min_by(|a, b| self.player.compare(a, b)).unwrap_or_default()
    }

    /// The replies whose lines are on the envelope at p.
    pub fn best_replies(&self, p: &Fraction) -> Vec<TableLine> {
        let guarantee = self.guarantee(p);
        self.replies.iter().copied().filter(|&reply| self.payoff(reply, p) == guarantee).collect()
    }

    /// Where two lines cross. `None` if they are parallel.
    pub fn crossing(&self, first: TableLine, second: TableLine) -> Option<Fraction> {
        let gap = self.slope(first) - self.slope(second);
        let at_zero = |reply| self.payoff(reply, &Fraction::ZERO);
        (!gap.is_zero()).then(|| (at_zero(second) - at_zero(first)) / gap)
    }

    /// 0, 1, and every crossing between them, rising.
    pub fn crossings(&self) -> Vec<Fraction> {
        let pairs = self.replies.iter().flat_map(|&first| self.replies.iter().map(move |&second| (first, second)));
        let mut points: Vec<Fraction> = pairs.filter_map(|(first, second)| self.crossing(first, second)).collect();
        points.retain(|p| p.is_positive() && *p < Fraction::ONE);
        points.extend([Fraction::ZERO, Fraction::ONE]);
        points.sort();
        points.dedup();
        points
    }

    /// The first p with the best guarantee.
    pub fn best_point(&self) -> Fraction {
        let points = self.crossings().into_iter().map(|p| (self.guarantee(&p), p));
        points.min_by(|a, b| self.player.compare(&b.0, &a.0)).map(|(_, p)| p).unwrap_or_default()
    }

    /// `p` itself if it is optimal, or else the optimal crossing that it rounds to two decimal places.
    pub fn optimum_near(&self, p: &Fraction) -> Option<Fraction> {
        let best = self.guarantee(&self.best_point());
        let near = self.crossings().into_iter().filter(|crossing| (crossing - p).abs() <= Fraction::new(1, 200));
        [p.clone()].into_iter().chain(near).find(|point| self.guarantee(point) == best)
    }

    /// Whether the opponent can mix these two replies into a level line. One level line can stand for both.
    pub fn can_balance(&self, first: TableLine, second: TableLine) -> bool {
        !(self.slope(first) * self.slope(second)).is_positive()
    }

    /// For an optimal p, and two of its best replies that can balance.
    pub fn solution(&self, p: &Fraction, [first, second]: [TableLine; 2]) -> GameSolution {
        let mut probabilities = self.game.payoffs.per_line(|_| Fraction::ZERO);
        probabilities[self.strategies[0]] = p.clone();
        probabilities[self.strategies[1]] = Fraction::ONE - p;
        let gap = self.slope(second) - self.slope(first);
        let share = if gap.is_zero() { Fraction::ONE } else { self.slope(second) / gap };
        probabilities[second] = Fraction::ONE - &share;
        probabilities[first] = share;
        GameSolution { value: self.guarantee(p), probabilities }
    }
}
