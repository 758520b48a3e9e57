//! The optimality and feasibility conditions: which variables may enter and leave, and which of them
//! the pivot rule prefers. Every query returns all its ties.
//!
//! In the first tableau of Reddy Mikks either x1 or x2 may enter. Dantzig's rule takes x1, whose
//! z-row entry is the most negative, and the smallest ratio then makes s1 leave:
//!
//! ```text
//! Basic | x1  x2  s1  s2  s3  s4 | rhs    ratio
//! z     | -5  -4   0   0   0   0 |   0
//! s1    |  6   4   1   0   0   0 |  24    24/6 = 4
//! s2    |  1   2   0   1   0   0 |   6    6/1 = 6
//! s3    | -1   1   0   0   1   0 |   1    none: the entry is negative
//! s4    |  0   1   0   0   0   1 |   2    none: the entry is zero
//! ```
//!
//! ```
//! use pivotlab::simplex::{Column, Options, Row, State};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let state = State::start(&model, &Options::default())?;
//! let [x1, x2] = [Column(0), Column(1)];
//!
//! assert!(state.is_feasible() && !state.is_dual_feasible());
//! assert_eq!(state.entering_candidates(), [x1, x2]);
//! assert_eq!(state.preferred_entering(), [x1]);
//!
//! let ratios: Vec<_> = state.rows().map(|row| state.ratio(row, x1)).collect();
//! assert_eq!(format!("{ratios:?}"), "[Some(4), Some(6), None, None]");
//! assert_eq!(state.ratio_test(x1), [Row(0)]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Column, Goal, Move, Proof, Row, Rule, State, Task};
use crate::model::Ending;
use crate::number::{BigM, Fraction};

impl State {
    /// How much the goal improves for each unit of a column.
    pub fn improvement_rate(&self, column: Column) -> BigM {
        self.objective(column).negated_if(!self.is_minimising())
    }

    /// The optimality condition: no column in view improves the goal. The tableau may still be infeasible.
    pub fn is_dual_feasible(&self) -> bool {
        self.columns().all(|column| self.improvement_rate(column).sign().is_le())
    }

    /// Whether no basic variable is negative. Artificials may still be positive.
    pub fn is_feasible(&self) -> bool {
        self.negative_rows().is_empty()
    }

    /// Whether the point meets the user's constraints.
    pub fn is_in_region(&self) -> bool {
        self.is_feasible() && self.positive_artificials().is_empty()
    }

    pub fn negative_rows(&self) -> Vec<Row> {
        self.rows().filter(|&row| self.tableau.rhs(row).is_negative()).collect()
    }

    pub fn positive_artificials(&self) -> Vec<Row> {
        self.rows().filter(|&row| self.has_basic_artificial(row) && self.tableau.rhs(row).is_positive()).collect()
    }

    /// The rows whose basic variable is zero.
    pub fn degenerate_rows(&self) -> impl Iterator<Item = Row> + '_ {
        self.rows().filter(|&row| self.tableau.rhs(row).is_zero())
    }

    pub fn is_degenerate(&self) -> bool {
        self.degenerate_rows().next().is_some()
    }

    /// The columns that fail the optimality test.
    pub fn dual_infeasible_columns(&self) -> impl Iterator<Item = Column> + '_ {
        self.columns().filter(|&column| self.improvement_rate(column).sign().is_gt())
    }

    /// The columns that improve the goal. One with no positive entry counts only if it proves unboundedness.
    pub fn improving(&self) -> Vec<Column> {
        let usable = |column: Column| self.is_blocked(column) || self.is_ray(column);
        self.dual_infeasible_columns().filter(|&column| usable(column)).collect()
    }

    /// Whether some basic variable falls as this column rises.
    pub fn is_blocked(&self, column: Column) -> bool {
        self.rows().any(|row| self.tableau.entry(row, column).is_positive())
    }

    /// How far a column can rise before this row's variable reaches zero, if it ever does.
    pub fn ratio(&self, row: Row, entering: Column) -> Option<Fraction> {
        let entry = self.tableau.entry(row, entering);
        entry.is_positive().then(|| self.tableau.rhs(row) / entry)
    }

    /// The rows tied for the smallest ratio.
    pub fn ratio_test(&self, entering: Column) -> Vec<Row> {
        minimisers(self.rows().filter_map(|row| Some((self.ratio(row, entering)?, row))))
    }

    /// |objective entry ÷ row entry|, where the row's entry is negative.
    pub fn dual_ratio(&self, leaving: Row, column: Column) -> Option<Fraction> {
        let entry = self.tableau.entry(leaving, column);
        entry.is_negative().then(|| (self.objective(column).constant / entry).abs())
    }

    /// The columns tied for the smallest dual ratio.
    pub fn dual_ratio_test(&self, leaving: Row) -> Vec<Column> {
        minimisers(self.columns().filter_map(|column| Some((self.dual_ratio(leaving, column)?, column))))
    }

    /// At an optimum, the columns that lead to another optimal basis.
    pub fn alternative_optimum_columns(&self) -> Vec<Column> {
        if !self.is_dual_feasible() || !self.is_in_region() || self.goal == Goal::W {
            return Vec::new();
        }
        self.nonbasic().filter(|&column| self.has_zero_reduced_cost(column) && self.is_blocked(column)).collect()
    }

    /// Whether the column's entry is zero in both the z row and the w row.
    pub fn has_zero_reduced_cost(&self, column: Column) -> bool {
        self.tableau.z()[column].is_zero() && self.tableau.w()[column].is_zero()
    }

    /// The task whose rules apply. In free pivoting, automatic moves follow the generalized method.
    pub fn effective_task(&self) -> Task {
        if self.task == Task::Free { self.generalized_task() } else { self.task }
    }

    /// Every column that may enter now.
    pub fn entering_candidates(&self) -> Vec<Column> {
        match (self.effective_task(), self.leaving()) {
            (Task::Primal, _) if !self.is_dual_feasible() => self.improving(),
            (Task::Primal | Task::Ended(Proof::Optimal), _) => self.alternative_optimum_columns(),
            (Task::Dual, Some(row)) => self.dual_ratio_test(row),
            (Task::RestoreFeasibility, Some(row)) => {
                self.columns().filter(|&c| self.tableau.entry(row, c).is_negative()).collect()
            }
            (Task::DriveOut(row), _) => {
                self.form.real_columns().filter(|&column| !self.tableau.entry(row, column).is_zero()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Every row that may leave now.
    pub fn leaving_candidates(&self) -> Vec<Row> {
        match (self.effective_task(), self.entering()) {
            (Task::Primal, Some(column)) => self.ratio_test(column),
            (Task::Dual | Task::RestoreFeasibility, _) => self.negative_rows(),
            _ => Vec::new(),
        }
    }

    /// The candidates that tie under the rule, from the left. Empty when no pivot is needed.
    pub fn preferred_entering(&self) -> Vec<Column> {
        if !matches!(self.effective_task(), Task::Primal | Task::Ended(_)) {
            let candidates = self.entering_candidates();
            return if self.rule == Rule::Bland { candidates.into_iter().take(1).collect() } else { candidates };
        }
        let improving = self.improving().into_iter();
        match self.rule {
            Rule::Dantzig => minimisers(improving.map(|column| (-&self.improvement_rate(column), column))),
            // After a cycle, columns with an M term come first: Bland's proof needs a fixed set of columns.
            Rule::Bland => {
                let is_deferred = |column: Column| self.cycle.is_some() && self.improvement_rate(column).m.is_zero();
                minimisers(improving.map(|column| ((is_deferred(column), column), column)))
            }
            Rule::Greatest => minimisers(improving.map(|column| (self.improvement(column).map(|gain| -&gain), column))),
        }
    }

    /// The candidates that tie under the rule, from the top.
    pub fn preferred_leaving(&self) -> Vec<Row> {
        let candidates = self.leaving_candidates().into_iter();
        match (self.rule, self.effective_task()) {
            (Rule::Bland, _) => minimisers(candidates.map(|row| (self.tableau.basic(row), row))),
            (_, Task::Primal) => candidates.collect(),
            (Rule::Greatest, Task::Dual) => {
                minimisers(candidates.map(|row| (self.dual_objective_change(row).map(|by| -by), row)))
            }
            _ => minimisers(candidates.map(|row| (self.tableau.rhs(row), row))),
        }
    }

    /// What the goal gains over a whole pivot on this column; `None` is without limit.
    pub fn improvement(&self, column: Column) -> Option<BigM> {
        let rise = self.rows().filter_map(|row| self.ratio(row, column)).min()?;
        Some(&self.improvement_rate(column) * &rise)
    }

    /// How far z moves over a whole dual pivot on this row; `None` is without limit.
    fn dual_objective_change(&self, row: Row) -> Option<Fraction> {
        let ratio = self.columns().filter_map(|column| self.dual_ratio(row, column)).min()?;
        Some(ratio * self.tableau.rhs(row).abs())
    }

    /// The single move that the method makes by itself here.
    pub fn next_move(&self) -> Option<Move> {
        let enter = || self.preferred_entering().first().copied().map(Move::Enter);
        let leave = || self.preferred_leaving().first().copied().map(Move::Leave);
        let declare = |ending: Ending| Some(Move::Declare(ending));
        match (self.effective_task(), self.choice) {
            (Task::Broken | Task::Ended(_) | Task::Free, _) => None,
            (Task::RestoreObjective | Task::RaiseM, _) => Some(Move::Continue),
            (Task::DriveOut(_), _) => enter(),
            _ if self.goal == Goal::Z && !self.positive_artificials().is_empty() => declare(Ending::Infeasible),
            _ if self.cycle.is_some() && self.proof(Ending::Infeasible).is_some() => declare(Ending::Infeasible),
            (Task::Primal, Some(_)) => leave().or(declare(Ending::Unbounded)),
            (Task::Primal, None) if self.phase_one_is_finished() => declare(Ending::Optimal),
            (Task::Primal, None) => {
                enter().or(declare(if self.is_in_region() { Ending::Optimal } else { Ending::Infeasible }))
            }
            (Task::Dual | Task::RestoreFeasibility, Some(_)) => enter().or(declare(Ending::Infeasible)),
            (Task::Dual | Task::RestoreFeasibility, None) => leave().or(declare(Ending::Optimal)),
        }
    }

    /// Whether w has reached zero and no artificial is left to drive out.
    fn phase_one_is_finished(&self) -> bool {
        self.is_in_region() && self.goal == Goal::W && self.artificial_to_drive_out().is_none()
    }
}

/// The items whose key is smallest, in their order.
fn minimisers<K: Ord, T>(keyed: impl Iterator<Item = (K, T)>) -> Vec<T> {
    let mut best = None;
    let mut ties = Vec::new();
    for (key, item) in keyed {
        if best.as_ref().is_none_or(|best| key < *best) {
            best = Some(key);
            ties = vec![item];
        } else if best.as_ref() == Some(&key) {
            ties.push(item);
        }
    }
    ties
}
