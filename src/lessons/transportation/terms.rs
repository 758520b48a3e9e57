//! The phrases that depend on the sense, on the way of pricing, or on the book's sign convention.

use super::{TransportMethod, TransportState};
use crate::model::Sense;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::math::big_operand;
use crate::notation::table_problem::objective_noun;
use crate::notation::{Speak, Words};
use crate::number::{BigM, Fraction};
use crate::say;
use crate::transport::{Loop, Multipliers, StartRule};

impl StartRule {
    pub fn title(self, sense: Sense) -> &'static str {
        match self {
            Self::Northwest => "Northwest corner",
            Self::LeastCost if sense.is_min() => "Least cost",
            Self::LeastCost => "Highest profit",
            Self::Vogel => "Vogel",
        }
    }
}

impl TransportMethod {
    /// `cost` or `profit`.
    pub(super) fn noun(&self) -> &'static str {
        objective_noun(&self.problem)
    }

    /// `lowest cost`.
    pub(super) fn best_entry(&self) -> &'static str {
        self.by_sense("lowest cost", "highest profit")
    }

    pub(super) fn by_sense(&self, for_min: &'static str, for_max: &'static str) -> &'static str {
        if self.table.sense.is_min() { for_min } else { for_max }
    }

    /// The sign of the price of a cell that improves the plan.
    pub(super) fn improving_sign(&self) -> &'static str {
        if self.table.sense.is_min() == self.is_cost_first { "negative" } else { "positive" }
    }

    pub(super) fn price_formula(&self) -> Words {
        if self.is_cost_first { say!("$c − u − v$") } else { say!("$u + v − c$") }
    }

    pub(super) fn multipliers(&self, state: &TransportState) -> Multipliers {
        state.plan.multipliers_from(&self.table, state.root)
    }

    /// With the sign that the board shows.
    pub(super) fn shown_price(&self, multipliers: &Multipliers, cell: CellIndex) -> BigM {
        multipliers.price(&self.table, cell).negated_if(self.is_cost_first)
    }

    /// `3 + 10 − 4`, in the order of [`Self::price_formula`].
    pub(super) fn price_sum(&self, multipliers: &Multipliers, cell: CellIndex) -> Words {
        let [u, v] = cell.lines().map(|line| big_operand(&multipliers.0[line]));
        let c = big_operand(&self.table.costs[cell]);
        if self.is_cost_first { say!("{c} − {u} − {v}", c, u, v) } else { say!("{u} + {v} − {c}", u, v, c) }
    }

    /// `4 − 18 + 20 − 7`: the costs round a loop, with its signs.
    pub(super) fn loop_sum(&self, path: &Loop) -> Words {
        let mut sum = Words::default();
        for (position, &corner) in path.0.iter().enumerate() {
            if position > 0 {
                sum.push(if position % 2 == 0 { " + " } else { " − " });
            }
            sum.push(big_operand(&self.table.costs[corner]));
        }
        sum
    }

    /// `saves 9`, `costs 4 more` or `changes nothing`, for one unit or in all.
    pub(super) fn effect(&self, gain: &BigM) -> Words {
        let size = gain.abs();
        match (self.table.sense.is_min(), gain.sign().is_gt()) {
            _ if gain.is_zero() => say!("leaves the {noun} as it is", noun = self.noun()),
            (true, true) => say!("saves {size}", size),
            (true, false) => say!("adds {size} to the cost", size),
            (false, true) => say!("adds {size} to the profit", size),
            (false, false) => say!("loses {size}", size),
        }
    }

    /// A basic cell's amount as the board shows it.
    pub(super) fn shown_amount(&self, amount: &Fraction) -> Words {
        if amount.is_zero() && self.choices.epsilon { say!("$ε$") } else { amount.speak() }
    }

    /// `, tied with S2→D1`, or nothing.
    pub(super) fn tied_with(&self, tied: &[CellIndex], chosen: CellIndex) -> Option<Words> {
        let other = tied.iter().find(|&&cell| cell != chosen)?;
        Some(match tied.len() {
            2 => say!(", tied with {other}", other = self.names.cell(*other)),
            count => say!(", tied with {others} others", others = count - 1),
        })
    }
}

/// `u₂` or `v₃`.
pub fn multiplier(line: TableLine) -> Words {
    let number = line.index() + 1;
    if line.is_row() { say!("$u_{{number}}$", number) } else { say!("$v_{{number}}$", number) }
}

/// `u =` or `v =`.
pub fn multiplier_equals(line: TableLine) -> Words {
    if line.is_row() { say!("$u =$ ") } else { say!("$v =$ ") }
}
