//! Each method's first tableau, or why it has none.
//!
//! Reddy Mikks starts at the origin, with its slacks basic. The right sides are nonnegative, so the
//! primal method can start. The z row has negative entries, so the dual method cannot.
//!
//! ```text
//! Basic | x1  x2  s1  s2  s3  s4 | rhs
//! z     | -5  -4   0   0   0   0 |   0
//! s1    |  6   4   1   0   0   0 |  24
//! s2    |  1   2   0   1   0   0 |   6
//! s3    | -1   1   0   0   1   0 |   1
//! s4    |  0   1   0   0   0   1 |   2
//! ```
//!
//! ```
//! use pivotlab::simplex::{Goal, Method, Options, Refusal, State};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let start = State::start(&model, &Options::default())?;
//! assert_eq!(start.method, Method::Primal);
//! assert_eq!(format!("{:?}", start.tableau.values()), "[0, 0, 24, 6, 1, 2]");
//!
//! let mut dual = Options::default();
//! dual.method = Method::Dual;
//! assert_eq!(State::start(&model, &dual), Err(Refusal::NotOptimal(0))); // x1 can improve z.
//!
//! // When the origin is infeasible, the automatic method starts in phase I.
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + x2 >= 1")?.model;
//! let start = State::start(&model, &Options::default())?;
//! assert_eq!((start.method, start.goal), (Method::TwoPhase, Goal::W));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::fmt;
use std::sync::Arc;

use super::{
    Column, ColumnKind, Goal, Method, Options, Origin, RowConversion, Rule, StandardForm, State, Tableau, Task,
};
use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;

/// The most constraints that a model may have to be stepped through.
pub const MAX_ROWS: usize = 50;
/// The most variables, likewise.
pub const MAX_COLUMNS: usize = 100;
/// About the most word operations that one pivot may take, so that a click answers at once.
const MAX_PIVOT_WORK: u64 = 100_000_000;

/// Why a method cannot step through a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The primal method has no feasible start: this constraint, counted from 0, needs an artificial.
    NotFeasible(usize),
    /// The dual method has no optimal start: this variable, counted from 0, can improve the objective.
    NotOptimal(usize),
    /// The model's tableaus would be too large, or too many, to keep.
    TooLarge,
}

impl Refusal {
    /// A method that can take the model.
    pub fn alternative(self) -> Option<Method> {
        match self {
            Self::NotFeasible(_) => Some(Method::TwoPhase),
            Self::NotOptimal(_) => Some(Method::Generalized),
            Self::TooLarge => None,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFeasible(i) => write!(
                f,
                "The primal simplex method needs a feasible start, and constraint {} has no slack to give one. \
                 The two-phase method finds a start first.",
                i + 1
            ),
            Self::NotOptimal(j) => write!(
                f,
                "The dual simplex method needs an optimal start, and variable {} can still improve the objective. \
                 The generalized method can start anywhere.",
                j + 1
            ),
            Self::TooLarge => write!(
                f,
                "This model is too large to step through: tableaus are shown for up to {MAX_ROWS} constraints and \
                 {MAX_COLUMNS} variables, and fewer when the numbers are very long."
            ),
        }
    }
}

impl std::error::Error for Refusal {}

/// Whether a model's tableaus stay small enough to show, and its pivots quick enough to click.
pub fn can_step_through(model: &Model) -> bool {
    model.constraints.len() <= MAX_ROWS && model.variables.len() <= MAX_COLUMNS && pivot_work(model) <= MAX_PIVOT_WORK
}

/// About how many word operations one pivot may take.
pub fn pivot_work(model: &Model) -> u64 {
    let m = model.constraints.len();
    let n = model.variables.len();
    // Entries are ratios of minors, whose length is at most that of n + 1 rows. A gcd is quadratic in it.
    let mut sizes: Vec<u64> =
        model.constraints.iter().map(|row| scaled_bits(row.terms().iter().map(|(_, a)| a).chain([&row.rhs]))).collect();
    sizes.sort();
    let size = sizes.iter().rev().take(n + 1).sum::<u64>() + scaled_bits(model.costs());
    let free = model.variables.iter().filter(|variable| variable.sign == Sign::Free).count();
    let rows = m + model.constraints.iter().filter(|row| row.relation == Relation::Equal).count();
    let cells = (rows as u64 + 2) * (n + free + m + 1) as u64;
    cells.saturating_mul(size.saturating_mul(size) / 64)
}

/// About how many bits the longest of these numbers has over their common denominator.
fn scaled_bits<'a>(numbers: impl Iterator<Item = &'a Fraction>) -> u64 {
    let mut denominators = Vec::new();
    let mut longest = 0;
    for number in numbers.map(Fraction::to_big) {
        longest = longest.max(number.numer().bits());
        denominators.push(number.into_raw().1);
    }
    denominators.sort();
    let mut size = longest;
    while let Some(largest) = denominators.pop() {
        size += largest.bits();
        denominators.retain(|denominator| (&largest % denominator).bits() > 0);
    }
    size
}

impl State {
    /// The first tableau of a method.
    pub fn start(model: &Model, options: &Options) -> Result<Self, Refusal> {
        if !can_step_through(model) {
            return Err(Refusal::TooLarge);
        }
        // Karmarkar's method has no tableaus. A run started under it is the automatic method's, for comparison.
        let requested = if options.method == Method::Karmarkar { Method::Auto } else { options.method };
        if let Some(given) = Self::given_start(model, options) {
            return Ok(given.continued_by(requested));
        }
        let may_start_infeasible = requested.is_dual() || requested == Method::Generalized;
        let conversion = if may_start_infeasible { RowConversion::AtMost } else { RowConversion::NonnegativeRhs };
        let form = StandardForm::new(model, conversion);
        let first_artificial_row = form.unknowns.iter().find_map(|unknown| match unknown.kind {
            ColumnKind::Artificial(constraint) => Some(constraint),
            _ => None,
        });
        let (method, goal) = match (requested, first_artificial_row) {
            (Method::Primal, Some(constraint)) => return Err(Refusal::NotFeasible(constraint)),
            (Method::Auto, None) => (Method::Primal, Goal::Z),
            (Method::Auto | Method::TwoPhase, Some(_)) => (Method::TwoPhase, Goal::W),
            (Method::Revised, Some(_)) => (Method::Revised, Goal::W),
            (Method::BigM, _) => (Method::BigM, Goal::BigM(options.big_m.clone().filter(Fraction::is_positive))),
            (method, _) => (method, Goal::Z),
        };
        if method == Method::Free {
            return Ok(Self::without_artificials(form, options.rule));
        }
        let tableau = Tableau::new(&form);
        let state = Self::new(form, tableau, method, options.rule, goal);
        if method.is_dual()
            && let Some(variable) = state.dual_infeasible_variable()
        {
            return Err(Refusal::NotOptimal(variable));
        }
        Ok(state)
    }

    /// The start of free pivoting. It has no artificials, so its columns are those that a basis is chosen from.
    pub fn free_start(model: &Model) -> Result<Self, Refusal> {
        Self::start(model, &Options { method: Method::Free, ..Options::default() })
    }

    /// The tableau at the chosen basis if that is one, or else the tableau that the model was given as.
    fn given_start(model: &Model, options: &Options) -> Option<Self> {
        let is_tableau = model.given_basis().is_some();
        if !is_tableau && options.basis.is_empty() {
            return None;
        }
        let free = Self::without_artificials(StandardForm::new(model, RowConversion::NonnegativeRhs), options.rule);
        match free.at_named_basis(&options.basis) {
            Ok(chosen) => Some(Self { origin: Origin::ChosenBasis, ..chosen }),
            Err(_) => is_tableau.then_some(Self { origin: Origin::Tableau, ..free }),
        }
    }

    /// A given start needs no artificials, so its signs decide the method wherever the requested one does not fit.
    fn continued_by(mut self, requested: Method) -> Self {
        self.method = match (requested, self.is_feasible(), self.is_dual_feasible()) {
            (Method::Free | Method::Generalized, ..) | (Method::Dual | Method::RevisedDual, _, true) => requested,
            (Method::Revised | Method::RevisedDual, true, _) => Method::Revised,
            (Method::Revised, false, true) => Method::RevisedDual,
            (_, true, _) => Method::Primal,
            (_, false, true) => Method::Dual,
            (_, false, false) => Method::Generalized,
        };
        self.task = self.task_at_new_tableau();
        self
    }

    /// Free pivoting has no artificials: it starts with the slacks and surpluses basic.
    fn without_artificials(form: StandardForm, rule: Rule) -> Self {
        let added: Vec<Column> = form.real_columns().filter(|&c| form[c].kind.decision().is_none()).collect();
        let tableau = Tableau::new(&form);
        let tableau = tableau.with_basic(&added).unwrap_or(tableau);
        let mut state = Self::new(form, tableau, Method::Free, rule, Goal::Z);
        state.remove_artificials();
        state
    }

    /// The first of the user's variables that can improve the objective.
    fn dual_infeasible_variable(&self) -> Option<usize> {
        let mut improving = self.dual_infeasible_columns();
        improving.find_map(|column| self.form[column].kind.decision()).map(|(variable, _)| variable)
    }

    /// The tableau in which these columns are basic, to be continued by the generalized method.
    ///
    /// Other rows keep their unit column, except that an artificial is pivoted out where possible.
    /// Given a whole basis, the rows are put in its order. `None` if the columns are linearly dependent.
    pub fn at_basis(form: StandardForm, basis: &[Column], rule: Rule) -> Option<Self> {
        let tableau = Tableau::new(&form).with_basic(basis)?;
        let mut state = Self::new(form, tableau, Method::Generalized, rule, Goal::Z);
        state.remove_artificials();
        Some(state)
    }

    /// The same basis with z as the only goal and the artificials removed, to be continued by the generalized method.
    pub fn as_generalized_start(&self) -> Self {
        let mut state = Self {
            method: Method::Generalized,
            goal: Goal::Z,
            choice: None,
            last_pivot: None,
            cycle: None,
            visiting_alternative_optima: false,
            ..self.showing_all()
        };
        state.remove_artificials();
        state
    }

    fn new(form: StandardForm, tableau: Tableau, method: Method, rule: Rule, goal: Goal) -> Self {
        let mut state = Self {
            rows: form.rows().collect(),
            columns: form.columns().collect(),
            form: Arc::new(form),
            tableau: Arc::new(tableau),
            method,
            origin: Origin::Model,
            rule,
            goal,
            task: Task::Primal,
            choice: None,
            iteration: 0,
            last_pivot: None,
            cycle: None,
            visiting_alternative_optima: false,
        };
        state.task = state.task_at_new_tableau();
        state
    }

    /// Pivots every artificial out of the basis. One stays only if its row is zero in every other column.
    fn remove_artificials(&mut self) {
        while let Some(row) = self.artificial_to_drive_out() {
            // The dual ratio test preserves dual feasibility.
            let entry = |column: Column| self.tableau.entry(row, column);
            let usable = self.form.real_columns().filter(|&column| !entry(column).is_zero());
            let column = usable.min_by_key(|&column| (&self.tableau.z()[column] / entry(column)).abs());
            let Some(next) = column.and_then(|column| self.tableau.pivot(row, column)) else { break };
            self.tableau = Arc::new(next);
        }
        self.hide_artificials();
        self.task = self.task_at_new_tableau();
    }
}
