//! A limit on the work of one comparison, so that no answer holds the page up.
//!
//! Work is counted and not timed, so an answer gets the same verdict on every machine.

use std::cell::Cell;

use super::TooComplex;
use crate::direct;
use crate::integer::{self, IntegerAnswer, SearchLimit, SearchOptions};
use crate::model::{Model, Outcome};
use crate::simplex::pivot_work;

/// A unit is about one operation on small fractions.
const UNITS: u64 = 12_000_000;

pub(super) struct WorkLimit {
    left: Cell<u64>,
}

impl WorkLimit {
    pub fn new() -> Self {
        Self { left: Cell::new(UNITS) }
    }

    /// Once it fails, it fails for any amount.
    pub fn spend(&self, units: u64) -> Result<(), TooComplex> {
        self.left.set(self.left.get().saturating_sub(units));
        if self.is_used_up() { Err(TooComplex) } else { Ok(()) }
    }

    pub fn is_used_up(&self) -> bool {
        self.left.get() == 0
    }

    /// Solves an LP, if there is work enough left for it.
    pub fn solve(&self, model: &Model) -> Result<Outcome, TooComplex> {
        let (rows, columns) = (model.constraints.len() as u64 + 4, model.variables.len() as u64 + 4);
        self.spend(rows * columns * (columns + 10) + pivot_work(model) / 256)?;
        Ok(direct::solve(model))
    }

    /// Searches an integer program with a share of the work that is left. The answer may be unfinished.
    pub fn search(&self, model: &Model) -> Result<IntegerAnswer, TooComplex> {
        let (rows, columns) = (model.constraints.len() as u64 + 4, model.variables.len() as u64 + 4);
        let node_work = rows * columns + pivot_work(model) / 256;
        self.spend(node_work + rows * columns * (columns + 10))?;
        let limit = SearchLimit::nodes(self.left.get() / 2 / node_work);
        let search = integer::search(model, &SearchOptions { limit, ..SearchOptions::default() });
        self.spend(search.solved_nodes * node_work)?;
        Ok(search.answer)
    }
}
