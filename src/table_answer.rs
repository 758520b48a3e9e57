//! The answer to a table of any kind and size, certified against its LP.

use serde::{Deserialize, Serialize};

use crate::game;
use crate::model::table::{CellIndex, Player, ProblemKind, TableProblem};
use crate::model::{Flaw, Outcome, certify};
use crate::number::Fraction;
use crate::transport::{self, Balanced, Plan, Shortage, StartRule};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableAnswer {
    /// That of [`TableProblem::lp`].
    pub outcome: Outcome,
    /// The total, or a game's value.
    pub objective: Option<Fraction>,
    pub shortage: Option<Shortage>,
    /// Whether another plan or assignment is optimal too. It is not worked out for a game.
    pub has_other_optimum: bool,
}

impl TableAnswer {
    /// # Errors
    /// If the answer fails its certificate, which would be a bug.
    pub fn of(problem: &TableProblem) -> Result<Self, Flaw> {
        Self::with_plans(problem, StartRule::Vogel, &mut |_| ())
    }

    /// `on_plan` is given each plan of the transportation method, from the start that `rule` makes.
    ///
    /// # Errors
    /// As for [`Self::of`].
    pub fn with_plans(problem: &TableProblem, rule: StartRule, on_plan: &mut dyn FnMut(&Plan)) -> Result<Self, Flaw> {
        let mut shortage = None;
        let mut has_other_optimum = false;
        let outcome = match problem.kind {
            ProblemKind::Game => game::solve(problem).outcome(Player::Row),
            ProblemKind::Transportation | ProblemKind::Assignment => {
                let table = Balanced::new(problem);
                let plan = transport::improve(&table, rule.plan(&table), on_plan);
                shortage = plan.shortage(&table);
                has_other_optimum = shortage.is_none() && plan.other_optimum(&table).is_some();
                plan.outcome(problem, &table)
            }
        };
        let lp = problem.lp();
        certify(&lp, &outcome)?;
        let objective = outcome.point().map(|point| lp.objective_at(point));
        Ok(Self { outcome, objective, shortage, has_other_optimum })
    }

    /// The cells of a plan or an assignment that ship something, in reading order.
    pub fn shipments(&self, problem: &TableProblem) -> Vec<(CellIndex, Fraction)> {
        let amounts = self.outcome.point().unwrap_or_default().iter().cloned();
        problem.allowed_cells().zip(amounts).filter(|(_, amount)| amount.is_positive()).collect()
    }
}
