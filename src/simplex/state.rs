//! The state of a method between two moves, and how each move changes it.
//!
//! A pivot takes two moves. In the first tableau of Reddy Mikks, x1 enters and then s1 leaves, giving:
//!
//! ```text
//! Basic | x1    x2    s1  s2  s3  s4 | rhs
//! z     |  0  -2/3   5/6   0   0   0 |  20
//! x1    |  1   2/3   1/6   0   0   0 |   4
//! s2    |  0   4/3  -1/6   1   0   0 |   2
//! s3    |  0   5/3   1/6   0   1   0 |   5
//! s4    |  0     1     0   0   0   1 |   2
//! ```
//!
//! ```
//! use pivotlab::simplex::{Column, Move, Options, Row, State};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let start = State::start(&model, &Options::default())?;
//! assert!(start.asks_entering());
//!
//! let chosen = start.after(&Move::Enter(Column(0))).expect("x1 improves z");
//! assert_eq!(chosen.tableau, start.tableau); // Nothing is pivoted yet.
//! assert_eq!(chosen.after(&Move::Leave(Row(1))), None); // The ratio of s2 is 6, and that of s1 only 4.
//!
//! let next = chosen.after(&Move::Leave(Row(0))).expect("s1 has the smallest ratio");
//! assert_eq!(format!("{:?}", next.point()), "[4, 0]");
//! assert_eq!(next.tableau.z().rhs.to_string(), "20");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
    pub origin: Origin,
    /// The current rule: Bland's once a basis has repeated.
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
    /// Set when pivots continue after the optimum has been declared.
    pub visiting_alternative_optima: bool,
    pub(super) rows: Arc<[Row]>,
    pub(super) columns: Arc<[Column]>,
}

/// Where a run's first tableau comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The method's own start on the model.
    Model,
    /// It was given, with no model.
    Tableau,
    /// The student chose its basis.
    ChosenBasis,
}

/// The objective that the tableau shows and the pivot rules use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Goal {
    Z,
    /// Phase I: the sum of the artificials.
    W,
    /// z with each artificial penalised by M: the symbol, or a number for it.
    BigM(Option<Fraction>),
}

/// What the method must do next.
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
    /// Phase II begins: the basic variables must be substituted out of the original z row.
    RestoreObjective,
    /// The number chosen for M is too small: nothing can enter, yet the tableau proves nothing.
    RaiseM,
    /// Any nonzero pivot.
    Free,
    /// A wrong pivot was tried anyway, and lost the primal or dual feasibility that the method needs.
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
    /// Whether it was made with "Try it anyway", against the method's rules.
    pub forced: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PivotKind {
    Legal,
    Forced,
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
        let is_kept = |&equation: &Row| {
            let basic_in = self.tableau.row_of(self.form[equation].unit_column);
            basic_in.is_none_or(|row| self.rows.contains(&row))
        };
        self.form.rows().filter(is_kept)
    }

    /// B⁻¹, by rows.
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

    /// z_j − c_j under the current goal.
    pub fn objective(&self, column: Column) -> BigM {
        self.goal_value(&self.tableau.z()[column], &self.tableau.w()[column])
    }

    /// The value of the current goal.
    pub fn value(&self) -> BigM {
        self.goal_value(&self.tableau.z().rhs, &self.tableau.w().rhs)
    }

    /// c_j under the current goal.
    pub fn cost(&self, column: Column) -> BigM {
        self.goal_value(&self.form[column].cost, &i64::from(self.form.is_artificial(column)).into())
    }

    /// c_B: the cost of a row's basic variable.
    pub fn basic_cost(&self, row: Row) -> BigM {
        self.cost(self.tableau.basic(row))
    }

    /// The constant term of the current goal.
    pub fn constant(&self) -> BigM {
        self.goal_value(&self.form.model.constant, &Fraction::ZERO)
    }

    /// Combines matching entries of the z and w rows into the entry for the current goal.
    fn goal_value(&self, z: &Fraction, w: &Fraction) -> BigM {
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
        let row_comes_first = matches!(self.task, Task::Dual | Task::RestoreFeasibility | Task::DriveOut(_));
        if row_comes_first { self.choice.is_some() } else { self.choice.is_none() }
    }

    /// Whether the next choice is settled by a ratio test.
    pub fn has_ratio_test(&self) -> bool {
        self.choice.is_some() && matches!(self.effective_task(), Task::Primal | Task::Dual)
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
                Some(row) => self.pivoted(row, column, PivotKind::Legal),
                None if matches!(self.task, Task::Ended(_)) => Some(Self {
                    task: Task::Primal,
                    visiting_alternative_optima: true,
                    ..self.with_choice(Choice::Entering(column))
                }),
                None => Some(self.with_choice(Choice::Entering(column))),
            },
            (&Move::Leave(row), _) if self.leaving_candidates().contains(&row) => match self.entering() {
                Some(column) => self.pivoted(row, column, PivotKind::Legal),
                None => Some(self.with_choice(Choice::Leaving(row))),
            },
            (
                &Move::Pivot(row, column),
                Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free | Task::Ended(_),
            ) if self.rows.contains(&row) && self.nonbasic().any(|nonbasic| nonbasic == column) => {
                let kind = if self.method == Method::Free { PivotKind::Legal } else { PivotKind::Forced };
                self.pivoted(row, column, kind)
            }
            (Move::Continue, Task::RestoreObjective) => Some(Self { task: Task::Primal, ..self.clone() }),
            (Move::Continue, Task::RaiseM) => {
                Some(Self { goal: Goal::BigM(None), task: Task::Primal, last_pivot: None, ..self.clone() })
            }
            (Move::KeepArtificials, _) if self.can_keep_artificials() => Some(self.phase_two_keeping_artificials()),
            (&Move::Declare(Ending::Optimal), Task::Primal) if self.goal == Goal::W => {
                self.tableau.w().rhs.is_zero().then(|| self.after_phase_one())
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

    /// Whether phase I may end with zero artificials still basic, as in Winston. The w row must be optimal.
    pub fn can_keep_artificials(&self) -> bool {
        matches!(self.task, Task::DriveOut(_)) && self.is_dual_feasible()
    }

    fn with_choice(&self, choice: Choice) -> Self {
        Self { choice: Some(choice), ..self.clone() }
    }

    fn pivoted(&self, row: Row, column: Column, kind: PivotKind) -> Option<Self> {
        let forced = kind == PivotKind::Forced;
        let mut next = Self {
            tableau: Arc::new(self.tableau.pivot(row, column)?),
            choice: None,
            iteration: self.iteration + 1,
            last_pivot: Some(Pivot { row, entered: column, left: self.tableau.basic(row), forced }),
            visiting_alternative_optima: self.visiting_alternative_optima && !forced,
            ..self.clone()
        };
        let needs_primal_feasibility = matches!(self.task, Task::Primal | Task::Ended(_));
        let needs_dual_feasibility = self.task == Task::Dual || self.method.is_dual();
        let lost = |holds: fn(&Self) -> bool| forced && holds(self) && !holds(&next);
        next.task = match self.task {
            Task::DriveOut(_) => return Some(next.with_drive_out_task()),
            _ if needs_primal_feasibility && lost(Self::is_feasible) => Task::Broken,
            _ if needs_dual_feasibility && lost(Self::is_dual_feasible) => Task::Broken,
            _ if next.visiting_alternative_optima => Task::Ended(Proof::Optimal),
            _ => next.task_at_new_tableau(),
        };
        Some(next)
    }

    /// What the method asks at a tableau that it has just reached.
    pub(super) fn task_at_new_tableau(&self) -> Task {
        match self.method {
            Method::Free => Task::Free,
            Method::Dual | Method::RevisedDual => Task::Dual,
            Method::Generalized => self.generalized_task(),
            _ if matches!(self.goal, Goal::BigM(Some(_))) && self.needs_larger_m() => Task::RaiseM,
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

    fn needs_larger_m(&self) -> bool {
        self.improving().is_empty() && self.proof(Ending::Optimal).or(self.proof(Ending::Infeasible)).is_none()
    }

    fn after_phase_one(&self) -> Self {
        if self.artificial_to_drive_out().is_some() { self.with_drive_out_task() } else { self.phase_two() }
    }

    /// Stays in phase I even when no artificial is left, so that its last tableau is seen.
    fn with_drive_out_task(&self) -> Self {
        let row = self.artificial_to_drive_out();
        Self { task: row.map_or(Task::Primal, Task::DriveOut), choice: row.map(Choice::Leaving), ..self.clone() }
    }

    /// A row whose basic variable is an artificial that a non-artificial column can replace.
    pub(super) fn artificial_to_drive_out(&self) -> Option<Row> {
        self.rows().find(|&row| self.has_basic_artificial(row) && !self.is_zero_outside_artificials(row))
    }

    pub fn has_basic_artificial(&self, row: Row) -> bool {
        self.form.is_artificial(self.tableau.basic(row))
    }

    fn is_zero_outside_artificials(&self, row: Row) -> bool {
        self.form.real_columns().all(|column| self.tableau.entry(row, column).is_zero())
    }

    fn phase_two(&self) -> Self {
        let mut next = self.restoring_objective();
        next.hide_artificials();
        next
    }

    fn phase_two_keeping_artificials(&self) -> Self {
        // Only the columns that leave w at zero may ever enter.
        let may_enter = |column: Column| !self.form.is_artificial(column) && self.tableau.w()[column].is_zero();
        let columns = self.columns().filter(|&column| self.tableau.is_basic(column) || may_enter(column));
        Self { columns: columns.collect(), ..self.restoring_objective() }
    }

    fn restoring_objective(&self) -> Self {
        Self { goal: Goal::Z, task: Task::RestoreObjective, choice: None, last_pivot: None, ..self.clone() }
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
