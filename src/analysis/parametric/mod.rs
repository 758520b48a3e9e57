//! Parametric programming: the optimum for every value of t, found basis by basis.
//!
//! The walk solves the model at its starting value, finds how far that tableau's proof holds, and
//! pivots on from just past there: first upwards, then downwards. No step size is ever chosen, so no
//! interval is missed, not even one that is a single point.

mod intervals;
mod question;
mod tableau;

pub use intervals::{Interval, ParametricSolution};
pub use question::ParametricAnswer;
pub use tableau::{ParametricMistake, ParametricTableau};

use super::condition::{nearest, validity_limit};
use super::{Budget, Coefficient, Direction, Optimum, ParameterValue, TableauCondition};
use crate::model::{Model, Parametric, Range};
use crate::number::{Fraction, Polynomial, Surd};
use crate::simplex::{Column, Options, Proof, Refusal, Row, State, Task};

/// The most tableau entries that a walk keeps, over all its stages.
const MAX_ENTRIES: usize = 1_000_000;
const MAX_STAGES: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricRun {
    pub parametric: Parametric,
    /// Never empty.
    pub steps: Vec<ParametricStep>,
}

/// One tableau on the way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricStep {
    pub tableau: ParametricTableau,
    /// Absent when the tableau is only a step towards one that proves something.
    pub validity: Option<ValidityInterval>,
    /// Absent when the walk goes no further this way.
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transition {
    /// The first values of t that are not settled yet.
    pub at: ParameterValue,
    /// Absent when the same tableau proves something else there.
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

    /// The walk over a range of one figure of `model`, which may differ from the optimum's in its other figures.
    /// The range must hold the optimum's own value. `None` when the walk is too long for the answer to a click.
    pub fn of_coefficient(optimum: &Optimum, model: &Model, figure: Coefficient, range: Range) -> Option<Self> {
        let polynomial = |of: Coefficient| if of == figure { Polynomial::t() } else { of.value(model).clone().into() };
        let mut rhs: Vec<_> = Coefficient::all(model).map(polynomial).collect();
        let costs = rhs.split_off(model.constraints.len());
        let parametric = Parametric { name: "t".into(), range, costs, constant: model.constant.clone().into(), rhs };
        let start = figure.value(optimum.model()).clone();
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
        let mut walker = ParametricSolver {
            walk: Self { parametric, steps: Vec::new() },
            chosen: chosen.iter(),
            budget,
            room: MAX_STAGES.min(MAX_ENTRIES / size.max(1)),
        };
        let first = walker.settle(
            ParametricStep { tableau, validity: None, transition: None },
            &ParameterValue::at(start),
            None,
        )?;
        let mut ways = vec![Direction::Up, Direction::Down];
        ways.retain(|&direction| walker.next_probe(&first, direction).is_some());
        if ways.is_empty() {
            walker.walk.steps.push(first.clone());
        }
        for direction in ways {
            let mut stage = first.clone();
            while let Some(probe) = walker.next_probe(&stage, direction) {
                stage = walker.settle(stage, &probe, Some(direction))?;
            }
            walker.walk.steps.push(stage);
        }
        Some(walker.walk)
    }

    /// Whether this is a walk of that model that begins with those pivots.
    pub fn is_run_of(&self, model: &Model, parametric: &Parametric, chosen: &[(Row, Column)]) -> bool {
        (self.model(), &self.parametric) == (model, parametric) && self.pivots_before(usize::MAX).starts_with(chosen)
    }

    /// The model at the parameter's start.
    pub fn model(&self) -> &Model {
        &self.steps[0].tableau.state.form.model
    }

    /// The pivots that lead to the stage at this position.
    pub fn pivots_before(&self, stage: usize) -> Vec<(Row, Column)> {
        self.steps.iter().take(stage).filter_map(|stage| stage.transition.as_ref()?.pivot).collect()
    }
}

struct ParametricSolver<'a> {
    walk: ParametricRun,
    chosen: std::slice::Iter<'a, (Row, Column)>,
    budget: Budget,
    room: usize,
}

impl ParametricSolver<'_> {
    fn bound(&self, direction: Direction) -> Option<Surd> {
        let Range { low, high } = &self.walk.parametric.range;
        if direction == Direction::Up { high } else { low }.clone().map(Surd::from)
    }

    /// The first values, going one way, that a settled stage leaves open.
    fn next_probe(&self, stage: &ParametricStep, direction: Direction) -> Option<ParameterValue> {
        let stretch = stage.validity.as_ref()?;
        let end = if direction == Direction::Up { &stretch.high } else { &stretch.low }.clone()?;
        let at_end = ParameterValue::at(end);
        if !stretch.conditions.iter().all(|condition| condition.holds(&at_end)) {
            return Some(at_end);
        }
        (self.bound(direction).as_ref() != Some(&at_end.value))
            .then_some(ParameterValue { past: Some(direction), ..at_end })
    }

    /// Pivots until a tableau proves something at `probe`. The stages left behind join the walk; the last does not yet.
    fn settle(
        &mut self,
        mut stage: ParametricStep,
        probe: &ParameterValue,
        heading: Option<Direction>,
    ) -> Option<ParametricStep> {
        while self.walk.steps.len() < self.room {
            let tableau = &stage.tableau;
            // The pivot, and then the last column and the objective row afresh.
            self.budget.pay(2, &tableau.state.tableau).ok()?;
            let (pivot, next) = match tableau.task(probe) {
                Task::Ended(proof) if stage.validity.is_none() => {
                    return Some(ParametricStep {
                        validity: Some(self.stretch(tableau, proof, probe, heading)),
                        ..stage
                    });
                }
                Task::Ended(_) => (None, tableau.clone()),
                _ => {
                    let pivot = self.choose(tableau, probe)?;
                    (Some(pivot), tableau.pivot(pivot, &self.walk.parametric)?)
                }
            };
            self.walk.steps.push(ParametricStep { transition: Some(Transition { at: probe.clone(), pivot }), ..stage });
            stage = ParametricStep { tableau: next, validity: None, transition: None };
        }
        None
    }

    fn choose(&mut self, tableau: &ParametricTableau, probe: &ParameterValue) -> Option<(Row, Column)> {
        let form = &tableau.state.form;
        let is_right = |&(row, column): &(Row, Column)| {
            form.rows().any(|known| known == row)
                && form.real_columns().any(|known| known == column)
                && tableau.judge((row, column), probe).is_ok()
        };
        self.chosen
            .next()
            .copied()
            .filter(is_right)
            .or_else(|| tableau.complete_pivot(tableau.first_choice(probe)?, probe))
    }

    /// The stretch reaches ahead from the probe; at the start, which has no heading, it reaches both ways.
    fn stretch(
        &self,
        tableau: &ParametricTableau,
        proof: Proof,
        probe: &ParameterValue,
        heading: Option<Direction>,
    ) -> ValidityInterval {
        let conditions = tableau.conditions(proof, probe);
        let end = |direction| match heading {
            Some(heading) if heading != direction => Some(probe.value.clone()),
            _ => nearest(
                validity_limit(&conditions, probe, direction).into_iter().chain(self.bound(direction)),
                direction,
            ),
        };
        ValidityInterval { proof, at: probe.clone(), low: end(Direction::Down), high: end(Direction::Up), conditions }
    }
}
