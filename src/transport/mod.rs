//! The transportation method: a starting plan, multipliers, and pivots round a loop.
//!
//! The table is always balanced, and a plan always has m + n − 1 basic cells, which form a tree. A forbidden route
//! costs the symbol M. An assignment problem is solved here too, as a table whose totals are all 1.

mod balanced;
mod plan;
mod proof;
mod start;

use std::collections::HashSet;

pub use balanced::Balanced;
pub use plan::{Loop, Multipliers, Plan};
pub use proof::{Shortage, optimal_outcome};
pub use start::{PartialPlan, StartRule};

use crate::model::table::CellIndex;

/// Chooses pivots: the cell that improves fastest, or Bland's rule once a basis has come back.
#[derive(Clone, Default)]
pub struct PivotRule {
    /// The bases met since the objective last improved.
    stalled_bases: HashSet<Vec<CellIndex>>,
    is_cycling: bool,
}

impl PivotRule {
    /// `None` at the optimum.
    pub fn entering(&self, table: &Balanced, plan: &Plan) -> Option<CellIndex> {
        let multipliers = plan.multipliers(table);
        if self.is_cycling {
            return table.costs.indexes().find(|&cell| multipliers.improves(table, cell));
        }
        multipliers.best_cells(table).first().copied()
    }

    /// Takes note of a pivot round this loop of `plan`.
    pub fn record(&mut self, plan: &Plan, path: &Loop) {
        if path.theta(plan).is_zero() {
            self.is_cycling |= !self.stalled_bases.insert(plan.basis().collect());
        } else {
            *self = Self::default();
        }
    }
}

/// Pivots to the optimum. `on_plan` is given every plan on the way, the first and the last included.
pub fn improve(table: &Balanced, mut plan: Plan, on_plan: &mut dyn FnMut(&Plan)) -> Plan {
    let mut rule = PivotRule::default();
    loop {
        on_plan(&plan);
        let Some(entering) = rule.entering(table, &plan) else { return plan };
        let path = plan.loop_from(table, entering);
        rule.record(&plan, &path);
        plan = plan.pivot(&path, path.leaving_cells(&plan)[0]);
    }
}
