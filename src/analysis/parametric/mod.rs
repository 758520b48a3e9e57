//! Parametric programming: the optimum for every value of t, found basis by basis.
//!
//! The model is solved at the starting value of t. The tableau's conditions give its critical values, and
//! pivoting continues just past each of them: first upwards, then downwards. There is no step size, so no
//! interval is missed, not even a single point.

mod intervals;
mod question;
mod tableau;

pub use intervals::{Interval, ParametricSolution};
pub use question::ParametricAnswer;
pub use tableau::{ParametricMistake, ParametricTableau};

use super::condition::{first_reached, validity_limit};
use super::{Budget, Coefficient, Direction, Optimum, ParameterValue, TableauCondition};
use crate::model::{Model, Parametric, Range};
use crate::number::{Fraction, Polynomial, Surd};
use crate::simplex::{Column, Options, Proof, Refusal, Row, State, Task};

/// The most tableau entries that a run keeps, over all its steps.
const MAX_ENTRIES: usize = 1_000_000;
const MAX_STEPS: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricRun {
    pub parametric: Parametric,
    /// Never empty.
    pub steps: Vec<ParametricStep>,
}

/// One tableau of the run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricStep {
    pub tableau: ParametricTableau,
    /// `None` for an intermediate tableau, which proves no outcome.
    pub validity: Option<ValidityInterval>,
    /// `None` for the last tableau in a direction.
    pub transition: Option<Transition>,
}

/// What a tableau proves, and for which values of t.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValidityInterval {
    pub proof: Proof,
    /// Where the proof was found.
    pub at: ParameterValue,
    pub conditions: Vec<TableauCondition>,
    pub low: Option<Surd>,
    pub high: Option<Surd>,
}

/// How the run goes from one tableau to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transition {
    /// The first value of t that no earlier tableau covers.
    pub at: ParameterValue,
    /// `None` when the same tableau proves something else there.
    pub pivot: Option<(Row, Column)>,
}

impl ParametricRun {
    /// `model` has the parameter at its start. `chosen` are the pivots to take first, as long as they are right.
    ///
    /// # Errors
    /// When the tableaus would be too large or too many.
    pub fn new(model: &Model, parametric: &Parametric, chosen: &[(Row, Column)]) -> Result<Self, Refusal> {
        Self::within(Budget::unlimited(), model, parametric, chosen)
    }

    /// # Errors
    /// Also when it would take more than the budget.
    pub fn within(
        mut budget: Budget,
        model: &Model,
        parametric: &Parametric,
        chosen: &[(Row, Column)],
    ) -> Result<Self, Refusal> {
        let run = budget.finish(State::start(model, &Options::default())?, &[])?;
        let state = Optimum::new(run.last()).map_or_else(|| run.last().as_generalized_start(), |optimum| optimum.state);
        Self::from_state(budget, state, parametric.clone(), parametric.start(), chosen).ok_or(Refusal::TooLarge)
    }

    /// Varies one coefficient of `model` over `range`, which must contain its value in `optimum`. The model's other
    /// coefficients may differ from the optimum's. `None` when it takes more than [`Budget::click`].
    pub fn of_coefficient(optimum: &Optimum, model: &Model, coefficient: Coefficient, range: Range) -> Option<Self> {
        let polynomial =
            |of: Coefficient| if of == coefficient { Polynomial::t() } else { of.value(model).clone().into() };
        let mut rhs: Vec<_> = Coefficient::all(model).map(polynomial).collect();
        let costs = rhs.split_off(model.constraints.len());
        let parametric = Parametric { name: "t".into(), range, costs, constant: model.constant.clone().into(), rhs };
        let start = coefficient.value(optimum.model()).clone();
        Self::from_state(Budget::click(), optimum.state.clone(), parametric, start, &[])
    }

    fn from_state(
        budget: Budget,
        state: State,
        parametric: Parametric,
        start: Fraction,
        chosen: &[(Row, Column)],
    ) -> Option<Self> {
        let size = state.form.equations.len() * state.form.unknowns.len();
        let tableau = ParametricTableau::new(state.showing_all(), &parametric);
        let mut solver = ParametricSolver {
            run: Self { parametric, steps: Vec::new() },
            chosen: chosen.iter(),
            budget,
            max_steps: MAX_STEPS.min(MAX_ENTRIES / size.max(1)),
        };
        let first = solver.pivot_to_proof(ParametricStep::new(tableau), &ParameterValue::at(start), None)?;
        let mut directions = vec![Direction::Up, Direction::Down];
        directions.retain(|&direction| solver.next_uncovered(&first, direction).is_some());
        if directions.is_empty() {
            solver.run.steps.push(first.clone());
        }
        for direction in directions {
            let mut step = first.clone();
            while let Some(at) = solver.next_uncovered(&step, direction) {
                step = solver.pivot_to_proof(step, &at, Some(direction))?;
            }
            solver.run.steps.push(step);
        }
        Some(solver.run)
    }

    /// The model at the parameter's start.
    pub fn model(&self) -> &Model {
        &self.steps[0].tableau.state.form.model
    }

    /// The pivots that lead to the step at this position.
    pub fn pivots_before(&self, step: usize) -> Vec<(Row, Column)> {
        self.steps.iter().take(step).filter_map(|step| step.transition.as_ref()?.pivot).collect()
    }
}

impl ValidityInterval {
    fn holds(&self, at: &ParameterValue) -> bool {
        self.conditions.iter().all(|condition| condition.holds(at))
    }
}

impl ParametricStep {
    fn new(tableau: ParametricTableau) -> Self {
        Self { tableau, validity: None, transition: None }
    }
}

struct ParametricSolver<'a> {
    run: ParametricRun,
    chosen: std::slice::Iter<'a, (Row, Column)>,
    budget: Budget,
    max_steps: usize,
}

impl ParametricSolver<'_> {
    fn range_end(&self, direction: Direction) -> Option<Surd> {
        let Range { low, high } = &self.run.parametric.range;
        let end = if direction == Direction::Up { high } else { low };
        end.clone().map(Surd::from)
    }

    /// The first value of t in this direction that is in range but outside the step's validity interval.
    fn next_uncovered(&self, step: &ParametricStep, direction: Direction) -> Option<ParameterValue> {
        let validity = step.validity.as_ref()?;
        let end = if direction == Direction::Up { &validity.high } else { &validity.low };
        let at_end = ParameterValue::at(end.clone()?);
        if !validity.holds(&at_end) {
            return Some(at_end);
        }
        let is_range_end = self.range_end(direction).as_ref() == Some(&at_end.value);
        if is_range_end { None } else { Some(ParameterValue { past: Some(direction), ..at_end }) }
    }

    /// Pivots until a tableau proves an outcome at `at`, and returns that step. Earlier steps are added to the run.
    fn pivot_to_proof(
        &mut self,
        mut step: ParametricStep,
        at: &ParameterValue,
        heading: Option<Direction>,
    ) -> Option<ParametricStep> {
        while self.run.steps.len() < self.max_steps {
            let tableau = &step.tableau;
            // One for the pivot, and one for recomputing the right sides and the objective row.
            self.budget.spend(2, &tableau.state.tableau).ok()?;
            let (pivot, next) = match tableau.task(at) {
                Task::Ended(proof) if step.validity.is_none() => {
                    step.validity = Some(self.validity(tableau, proof, at, heading));
                    return Some(step);
                }
                Task::Ended(_) => (None, tableau.clone()),
                _ => {
                    let pivot = self.choose(tableau, at)?;
                    (Some(pivot), tableau.pivot(pivot, &self.run.parametric)?)
                }
            };
            self.run.steps.push(ParametricStep { transition: Some(Transition { at: at.clone(), pivot }), ..step });
            step = ParametricStep::new(next);
        }
        None
    }

    /// The student's next pivot if it is valid here, and otherwise that of Bland's rule.
    fn choose(&mut self, tableau: &ParametricTableau, at: &ParameterValue) -> Option<(Row, Column)> {
        let form = &tableau.state.form;
        let is_right = |&(row, column): &(Row, Column)| {
            form.rows().any(|known| known == row)
                && form.real_columns().any(|known| known == column)
                && tableau.judge((row, column), at).is_ok()
        };
        let chosen = self.chosen.next().copied().filter(is_right);
        chosen.or_else(|| tableau.complete_pivot(tableau.first_choice(at)?, at))
    }

    /// The interval extends from `at` in the direction `heading`, or both ways for the first tableau.
    fn validity(
        &self,
        tableau: &ParametricTableau,
        proof: Proof,
        at: &ParameterValue,
        heading: Option<Direction>,
    ) -> ValidityInterval {
        let conditions = tableau.conditions(proof, at);
        let end = |direction| {
            if heading.is_some_and(|heading| heading != direction) {
                return Some(at.value.clone());
            }
            let limit = validity_limit(&conditions, at, direction);
            first_reached(limit.into_iter().chain(self.range_end(direction)), direction)
        };
        ValidityInterval { proof, at: at.clone(), low: end(Direction::Down), high: end(Direction::Up), conditions }
    }
}
