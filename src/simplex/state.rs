//! Where a method stands between two moves, and what each move does to that.

use std::sync::Arc;

use super::{Column, Method, Move, Proof, Row, Rule, StandardForm, Tableau};
use crate::model::{Ending, Outcome};
use crate::number::{BigM, Fraction};

/// Cheap to clone: states share their form and, between pivots, their tableau.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub form: Arc<StandardForm>,
    pub tableau: Arc<Tableau>,
    /// Never `Auto` or `Karmarkar`.
    pub method: Method,
    /// The rule in force: Bland's once a basis has repeated.
    pub rule: Rule,
    pub goal: Goal,
    pub task: Task,
    /// The first half of the next pivot.
    pub choice: Option<Choice>,
    /// How many pivots led here.
    pub iteration: usize,
    /// The pivot that made this tableau.
    pub last_pivot: Option<Pivot>,
    /// Set once a basis has repeated.
    pub cycle: Option<Cycle>,
    /// Whether the optimum has been declared already, so that further pivots only tour the optimal corners.
    pub visiting_alternative_optima: bool,
    pub(super) rows: Arc<[Row]>,
    pub(super) columns: Arc<[Column]>,
}

/// The objective that the tableau shows and the rules go by.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Goal {
    Z,
    /// Phase I: the sum of the artificials.
    W,
    /// z with each artificial penalised by M: the symbol, or a number for it.
    BigM(Option<Fraction>),
}

/// What is being asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// An entering column, then a leaving row by the ratio test.
    Primal,
    /// A leaving row, then an entering column by the dual ratio test.
    Dual,
    /// A leaving row, then any negative entry in it: the tableau is neither feasible nor optimal.
    RestoreFeasibility,
    /// Phase I is over, and a column must replace the zero artificial of this row.
    DriveOut(Row),
    /// Phase II begins: z is back, and its basic variables are still to be substituted out.
    RestoreObjective,
    /// The number taken for M has stopped the method short of a proof.
    RaiseM,
    Free,
    /// A wrong pivot was tried anyway, and lost what the method relies on.
    Broken,
    Ended(Proof),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Entering(Column),
    Leaving(Row),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pivot {
    pub row: Row,
    pub entered: Column,
    pub left: Column,
    /// Whether it was tried against the method.
    pub forced: bool,
}

/// Two iterations that had the same basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cycle {
    pub first: usize,
    pub repeat: usize,
}

impl State {
    /// The rows in view: all but those dropped as redundant.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row> + Clone + '_ {
        self.rows.iter().copied()
    }

    /// The columns in view.
    pub fn columns(&self) -> impl DoubleEndedIterator<Item = Column> + Clone + '_ {
        self.columns.iter().copied()
    }

    pub fn nonbasic(&self) -> impl Iterator<Item = Column> + Clone + '_ {
        self.columns().filter(|&column| !self.tableau.is_basic(column))
    }

    /// The equations that the rows in view combine: one for each column of B⁻¹.
    pub fn equations(&self) -> impl Iterator<Item = Row> + Clone + '_ {
        let kept =
            |&row: &Row| self.tableau.row_of(self.form[row].unit_column).is_none_or(|at| self.rows.contains(&at));
        self.form.rows().filter(kept)
    }

    pub fn inverse(&self) -> Vec<Vec<Fraction>> {
        let line =
            |row: Row| self.equations().map(|k| self.tableau.entry(row, self.form[k].unit_column).clone()).collect();
        self.rows().map(line).collect()
    }

    /// The basic solution, in the user's variables.
    pub fn point(&self) -> Vec<Fraction> {
        self.form.to_user(&self.tableau.values())
    }

    /// 1 or 2 in a run that has phases.
    pub fn phase(&self) -> Option<u8> {
        let has_phases =
            self.method == Method::TwoPhase || (self.method == Method::Revised && self.form.has_artificials());
        has_phases.then_some(if self.goal == Goal::W { 1 } else { 2 })
    }

    pub fn is_minimising(&self) -> bool {
        self.goal == Goal::W || self.form.model.sense.is_min()
    }

    /// z_j − c_j under the goal in force.
    pub fn objective(&self, column: Column) -> BigM {
        self.blend(&self.tableau.z()[column], &self.tableau.w()[column])
    }

    /// The value of the goal in force.
    pub fn value(&self) -> BigM {
        self.blend(&self.tableau.z().rhs, &self.tableau.w().rhs)
    }

    /// c_j under the goal in force.
    pub fn cost(&self, column: Column) -> BigM {
        self.blend(&self.form[column].cost, &i64::from(self.form.is_artificial(column)).into())
    }

    /// The constant term of the goal in force.
    pub fn constant(&self) -> BigM {
        self.blend(&self.form.model.constant, &Fraction::ZERO)
    }

    /// A figure of the goal, from the same figure of z and of w.
    fn blend(&self, z: &Fraction, w: &Fraction) -> BigM {
        let penalised = || BigM { m: w.negated_if(!self.is_minimising()), constant: z.clone() };
        match &self.goal {
            Goal::Z => z.clone().into(),
            Goal::W => w.clone().into(),
            Goal::BigM(None) => penalised(),
            Goal::BigM(Some(m)) => penalised().at(m).into(),
        }
    }

    pub fn entering(&self) -> Option<Column> {
        match self.choice? {
            Choice::Entering(column) => Some(column),
            Choice::Leaving(_) => None,
        }
    }

    pub fn leaving(&self) -> Option<Row> {
        match self.choice? {
            Choice::Leaving(row) => Some(row),
            Choice::Entering(_) => None,
        }
    }

    /// Whether the next choice is of a column rather than a row.
    pub fn asks_entering(&self) -> bool {
        matches!(self.task, Task::Dual | Task::RestoreFeasibility | Task::DriveOut(_)) == self.choice.is_some()
    }

    /// What the run has established, once that has been declared.
    pub fn outcome(&self) -> Option<Outcome> {
        match self.task {
            Task::Ended(proof) => Some(self.certificate(proof)),
            _ => None,
        }
    }

    /// The state after a move, if the method allows it.
    pub fn after(&self, next: &Move) -> Option<Self> {
        match (next, self.task) {
            (&Move::Enter(column), _) if self.entering_candidates().contains(&column) => match self.leaving() {
                Some(row) => self.pivoted(row, column, false),
                None if matches!(self.task, Task::Ended(_)) => Some(Self {
                    task: Task::Primal,
                    visiting_alternative_optima: true,
                    ..self.choosing(Choice::Entering(column))
                }),
                None => Some(self.choosing(Choice::Entering(column))),
            },
            (&Move::Leave(row), _) if self.leaving_candidates().contains(&row) => match self.entering() {
                Some(column) => self.pivoted(row, column, false),
                None => Some(self.choosing(Choice::Leaving(row))),
            },
            (
                &Move::Pivot(row, column),
                Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free | Task::Ended(_),
            ) if self.rows.contains(&row) && self.nonbasic().any(|nonbasic| nonbasic == column) => {
                self.pivoted(row, column, self.method != Method::Free)
            }
            (Move::Continue, Task::RestoreObjective) => Some(Self { task: Task::Primal, ..self.clone() }),
            (Move::Continue, Task::RaiseM) => {
                Some(Self { goal: Goal::BigM(None), task: Task::Primal, last_pivot: None, ..self.clone() })
            }
            (Move::KeepArtificials, _) if self.can_keep_artificials() => Some(self.phase_two(true)),
            (&Move::Declare(Ending::Optimal), Task::Primal) if self.goal == Goal::W => {
                self.tableau.w().rhs.is_zero().then(|| self.leaving_phase_one())
            }
            (&Move::Declare(ending), Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free) => {
                Some(Self { task: Task::Ended(self.proof(ending)?), choice: None, ..self.clone() })
            }
            (Move::Open(basis), _) if self.method == Method::Free && basis.iter().all(|c| self.columns.contains(c)) => {
                let tableau = Arc::new(self.tableau.with_basic(basis)?);
                let iteration = self.iteration + 1;
                Some(Self { tableau, iteration, last_pivot: None, choice: None, task: Task::Free, ..self.clone() })
            }
            _ => None,
        }
    }

    /// Winston's way out of phase I, which needs the w row to be optimal.
    pub fn can_keep_artificials(&self) -> bool {
        matches!(self.task, Task::DriveOut(_)) && self.is_dual_feasible()
    }

    fn choosing(&self, choice: Choice) -> Self {
        Self { choice: Some(choice), ..self.clone() }
    }

    fn pivoted(&self, row: Row, column: Column, forced: bool) -> Option<Self> {
        let mut next = Self {
            tableau: Arc::new(self.tableau.pivot(row, column)?),
            choice: None,
            iteration: self.iteration + 1,
            last_pivot: Some(Pivot { row, entered: column, left: self.tableau.basic(row), forced }),
            visiting_alternative_optima: self.visiting_alternative_optima && !forced,
            ..self.clone()
        };
        let lost = |holds: fn(&Self) -> bool| forced && holds(self) && !holds(&next);
        next.task = match self.task {
            Task::DriveOut(_) => return Some(next.driving_out()),
            Task::Primal | Task::Ended(_) if lost(Self::is_feasible) => Task::Broken,
            _ if (self.task == Task::Dual || self.method.is_dual()) && lost(Self::is_dual_feasible) => Task::Broken,
            _ if next.visiting_alternative_optima => Task::Ended(Proof::Optimal),
            _ => next.open_task(),
        };
        Some(next)
    }

    /// What the method asks at a tableau that it has just reached.
    pub(super) fn open_task(&self) -> Task {
        match self.method {
            Method::Free => Task::Free,
            Method::Dual | Method::RevisedDual => Task::Dual,
            Method::Generalized => self.generalized_task(),
            _ if matches!(self.goal, Goal::BigM(Some(_))) && self.is_stuck() => Task::RaiseM,
            _ => Task::Primal,
        }
    }

    pub(super) fn generalized_task(&self) -> Task {
        match (self.is_feasible(), self.is_dual_feasible()) {
            (true, _) => Task::Primal,
            (false, true) => Task::Dual,
            (false, false) => Task::RestoreFeasibility,
        }
    }

    fn is_stuck(&self) -> bool {
        self.improving().is_empty() && self.proof(Ending::Optimal).or(self.proof(Ending::Infeasible)).is_none()
    }

    fn leaving_phase_one(&self) -> Self {
        if self.artificial_to_drive_out().is_some() { self.driving_out() } else { self.phase_two(false) }
    }

    /// Stays in phase I even when no artificial is left, so that its last tableau is seen.
    fn driving_out(&self) -> Self {
        let row = self.artificial_to_drive_out();
        Self { task: row.map_or(Task::Primal, Task::DriveOut), choice: row.map(Choice::Leaving), ..self.clone() }
    }

    /// A row whose basic variable is an artificial that some real column can replace.
    pub(super) fn artificial_to_drive_out(&self) -> Option<Row> {
        self.rows().find(|&row| self.has_basic_artificial(row) && !self.is_empty_row(row))
    }

    pub fn has_basic_artificial(&self, row: Row) -> bool {
        self.form.is_artificial(self.tableau.basic(row))
    }

    /// Whether the row has no entry outside the artificial columns.
    fn is_empty_row(&self, row: Row) -> bool {
        self.form.real_columns().all(|column| self.tableau.entry(row, column).is_zero())
    }

    fn phase_two(&self, keep_artificials: bool) -> Self {
        let mut next =
            Self { goal: Goal::Z, task: Task::RestoreObjective, choice: None, last_pivot: None, ..self.clone() };
        if keep_artificials {
            // Only the columns that leave w at zero may ever enter.
            let stays = |&column: &Column| {
                self.tableau.is_basic(column)
                    || (!self.form.is_artificial(column) && self.tableau.w()[column].is_zero())
            };
            next.columns = self.columns().filter(stays).collect();
        } else {
            next.hide_artificials();
        }
        next
    }

    /// Drops the rows that say 0 = 0, and every artificial column that no remaining row needs.
    pub(super) fn hide_artificials(&mut self) {
        self.rows =
            self.rows().filter(|&row| !self.has_basic_artificial(row) || !self.tableau.rhs(row).is_zero()).collect();
        let needed = |column: Column| self.rows().any(|row| self.tableau.basic(row) == column);
        self.columns = self.columns().filter(|&column| !self.form.is_artificial(column) || needed(column)).collect();
    }

    /// The same tableau with the artificial columns back in view, since they hold B⁻¹.
    pub fn showing_all(&self) -> Self {
        Self { rows: self.form.rows().collect(), columns: self.form.columns().collect(), ..self.clone() }
    }
}
