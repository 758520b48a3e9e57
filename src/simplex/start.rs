//! Each method's first tableau, or why it has none.

use std::fmt;
use std::sync::Arc;

use super::{Column, ColumnKind, Goal, Method, Options, RowConversion, Rule, StandardForm, State, Tableau, Task};
use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;
use crate::order::Order;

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
    let (m, n) = (model.constraints.len(), model.variables.len());
    // Entries are ratios of minors, which grow with the rows that a basis can mix; a gcd is quadratic in that.
    let mut sizes: Vec<u64> =
        model.constraints.iter().map(|row| bits(row.terms().iter().map(|(_, a)| a).chain([&row.rhs]))).collect();
    sizes.order();
    let size = sizes.iter().rev().take(n + 1).sum::<u64>() + bits(model.costs());
    let free = model.variables.iter().filter(|variable| variable.sign == Sign::Free).count();
    let rows = m + model.constraints.iter().filter(|row| row.relation == Relation::Equal).count();
    let cells = (rows as u64 + 2) * (n + free + m + 1) as u64;
    cells.saturating_mul(size.saturating_mul(size) / 64)
}

/// About the size of the longest of these numbers, once they are over one denominator.
fn bits<'a>(numbers: impl Iterator<Item = &'a Fraction>) -> u64 {
    let mut denominators = Vec::new();
    let mut longest = 0;
    for number in numbers.map(Fraction::to_big) {
        longest = longest.max(number.numer().bits());
        denominators.push(number.into_raw().1);
    }
    denominators.order();
    let mut size = longest;
    while let Some(largest) = denominators.pop() {
        size += largest.bits();
        denominators.retain(|denominator| (&largest % denominator).bits() > 0);
    }
    size
}

impl State {
    /// The first tableau of a method. Karmarkar's has none, and gets that of `Auto`.
    pub fn start(model: &Model, options: &Options) -> Result<Self, Refusal> {
        if !can_step_through(model) {
            return Err(Refusal::TooLarge);
        }
        let at_most = options.method.is_dual() || options.method == Method::Generalized;
        let form =
            StandardForm::new(model, if at_most { RowConversion::AtMost } else { RowConversion::NonnegativeRhs });
        let first_artificial_row = form.unknowns.iter().find_map(|unknown| match unknown.kind {
            ColumnKind::Artificial(constraint) => Some(constraint),
            _ => None,
        });
        let (method, goal) = match (options.method, first_artificial_row) {
            (Method::Primal, Some(constraint)) => return Err(Refusal::NotFeasible(constraint)),
            (Method::Auto | Method::Karmarkar, None) => (Method::Primal, Goal::Z),
            (Method::Auto | Method::Karmarkar | Method::TwoPhase, Some(_)) => (Method::TwoPhase, Goal::W),
            (Method::Revised, Some(_)) => (Method::Revised, Goal::W),
            (Method::BigM, _) => (Method::BigM, Goal::BigM(options.big_m.clone().filter(Fraction::is_positive))),
            (method, _) => (method, Goal::Z),
        };
        let tableau = Tableau::new(&form);
        let mut state = Self::new(form, tableau, method, options.rule, goal);
        if method == Method::Free {
            let added: Vec<Column> =
                state.form.real_columns().filter(|&c| state.form[c].kind.decision().is_none()).collect();
            state.tableau = state.tableau.with_basic(&added).map_or(state.tableau, Arc::new);
            state.shed_artificials();
        }
        let dual_infeasible_variable =
            state.columns().filter(|&column| method.is_dual() && state.improvement_rate(column).sign().is_gt());
        let dual_infeasible_variable =
            dual_infeasible_variable.filter_map(|column| state.form[column].kind.decision()).next();
        dual_infeasible_variable.map_or(Ok(state), |(variable, _)| Err(Refusal::NotOptimal(variable)))
    }

    /// The tableau in which these columns are basic, to be continued by the generalized method.
    ///
    /// Rows that they leave open keep their unit column; an artificial there gives way to any real
    /// column. Given a column for every row, the rows come in that order. `None` if they are dependent.
    pub fn at_basis(form: StandardForm, basis: &[Column], rule: Rule) -> Option<Self> {
        let tableau = Tableau::new(&form).with_basic(basis)?;
        let mut state = Self::new(form, tableau, Method::Generalized, rule, Goal::Z);
        state.shed_artificials();
        Some(state)
    }

    /// The same basis with z as the only goal and the artificials shed, to be continued by the generalized method.
    pub fn as_generalized_start(&self) -> Self {
        let mut state = Self { method: Method::Generalized, goal: Goal::Z, ..self.showing_all() };
        (state.choice, state.last_pivot, state.cycle, state.visiting_alternative_optima) = (None, None, None, false);
        state.shed_artificials();
        state
    }

    fn new(form: StandardForm, tableau: Tableau, method: Method, rule: Rule, goal: Goal) -> Self {
        let mut state = Self {
            rows: form.rows().collect(),
            columns: form.columns().collect(),
            form: Arc::new(form),
            tableau: Arc::new(tableau),
            method,
            rule,
            goal,
            task: Task::Primal,
            choice: None,
            iteration: 0,
            last_pivot: None,
            cycle: None,
            visiting_alternative_optima: false,
        };
        state.task = state.open_task();
        state
    }

    /// Pivots every artificial out of the basis. One that cannot go has a row that says 0 = its value.
    fn shed_artificials(&mut self) {
        while let Some(row) = self.artificial_to_drive_out() {
            // The dual ratio keeps an optimal tableau optimal.
            let entry = |column: Column| self.tableau.entry(row, column);
            let usable = self.form.real_columns().filter(|&column| !entry(column).is_zero());
            let column = usable.min_by_key(|&column| (&self.tableau.z()[column] / entry(column)).abs());
            let Some(next) = column.and_then(|column| self.tableau.pivot(row, column)) else { break };
            self.tableau = Arc::new(next);
        }
        self.hide_artificials();
        self.task = self.open_task();
    }
}
