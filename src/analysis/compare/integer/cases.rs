//! What an integer model says about its decisions alone: one linear case for each choice of its integer helpers.

use super::clauses::{ClauseSearch, PointClause, PointCondition, placed};
use crate::analysis::compare::work::WorkLimit;
use crate::analysis::compare::{Inequality, ModelLine, Plans, TooComplex};
use crate::integer::{IntegerPoint, IntegerStatus};
use crate::model::{Constraint, Model, Outcome, Relation, Sense, Sign};
use crate::number::Fraction;

pub const MAX_CASES: usize = 32;

pub struct IntegerPlans {
    pub(super) model: Model,
    pub(super) decisions: Vec<usize>,
    /// A plan is allowed when its integer decisions are whole, and one of these allows it.
    pub cases: Vec<Plans>,
}

impl IntegerPlans {
    pub fn of(model: &Model, decisions: &[usize]) -> Result<Self, TooComplex> {
        Self::within(model, decisions, &WorkLimit::new())
    }

    pub(super) fn within(model: &Model, decisions: &[usize], work: &WorkLimit) -> Result<Self, TooComplex> {
        let mut plans = Self { model: model.clone(), decisions: decisions.to_vec(), cases: Vec::new() };
        let mut reduced = model.clone();
        let mut helpers = Vec::new();
        for helper in model.integer_variables().filter(|j| !decisions.contains(j)) {
            if is_whole_by_definition(&reduced, helper) {
                reduced.variables[helper].is_integer = false;
            } else {
                helpers.push(helper);
            }
        }
        plans.add_cases(&reduced, &helpers, work)?;
        Ok(plans)
    }

    fn add_cases(&mut self, model: &Model, helpers: &[usize], work: &WorkLimit) -> Result<(), TooComplex> {
        let [helper, others @ ..] = helpers else {
            self.cases.push(Plans::within(model, &self.decisions, work)?);
            return if self.cases.len() > MAX_CASES { Err(TooComplex) } else { Ok(()) };
        };
        let Some(least) = extreme(model, *helper, Sense::Min, work)? else { return Ok(()) };
        let Some(most) = extreme(model, *helper, Sense::Max, work)? else { return Ok(()) };
        let mut value = least.ceil();
        while value <= most {
            self.add_cases(&with_value(model, *helper, &value), others, work)?;
            value += Fraction::ONE;
        }
        Ok(())
    }

    pub(super) fn is_integer(&self, decision: usize) -> bool {
        self.model.variables[self.decisions[decision]].is_integer
    }

    /// Which decisions are integer in one model or in the other.
    pub(super) fn integer_in_either(&self, other: &Self) -> Vec<bool> {
        (0..self.decisions.len()).map(|k| self.is_integer(k) || other.is_integer(k)).collect()
    }

    pub(super) fn helpers(&self) -> impl Iterator<Item = usize> {
        (0..self.model.variables.len()).filter(|j| !self.decisions.contains(j))
    }

    /// "The plan is in some case."
    pub(super) fn inside(&self) -> PointClause {
        self.cases.iter().map(|case| case.inequalities.iter().map(PointCondition::meeting).collect()).collect()
    }

    /// One of its plans that breaks a row in every case of the other, and is whole wherever either asks for that.
    pub(super) fn plan_outside(&self, other: &Self, work: &WorkLimit) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let is_integer = self.integer_in_either(other);
        for own in &self.cases {
            let mut clauses = vec![vec![own.inequalities.iter().map(PointCondition::meeting).collect()]];
            for case in &other.cases {
                work.spend((case.inequalities.len() * own.inequalities.len()) as u64)?;
                let rows = case.inequalities.iter().filter(|row| !row.is_among(&own.inequalities));
                clauses.push(rows.map(|row| vec![PointCondition::breaking(row)]).collect());
            }
            if let Some(plan) = (ClauseSearch { clauses: &clauses, is_integer: &is_integer, work }).solution()? {
                return Ok(Some(plan));
            }
        }
        Ok(None)
    }

    /// A decision that the other keeps whole, and one of its own plans in which that is a fraction.
    pub(super) fn plan_with_fraction(
        &self,
        other: &Self,
        work: &WorkLimit,
    ) -> Result<Option<(usize, Vec<Fraction>)>, TooComplex> {
        let count = self.decisions.len();
        let own: Vec<bool> = (0..count).map(|k| self.is_integer(k)).collect();
        let suspects = Vec::from_iter((0..count).filter(|&k| other.is_integer(k) && !own[k]));
        for &decision in &suspects {
            // One more integer coordinate n, with n < x < n + 1.
            let mut difference = vec![Fraction::ZERO; count + 1];
            (difference[decision], difference[count]) = (Fraction::ONE, -Fraction::ONE);
            let between = vec![
                PointCondition::breaking(&Inequality::new(difference.clone(), Fraction::ZERO)),
                PointCondition { row: Inequality::new(difference, Fraction::ONE), is_strict: true },
            ];
            let clauses = [placed(&self.inside(), 0, count + 1), vec![between]];
            let find = |is_integer: &[bool]| {
                ClauseSearch { clauses: &clauses, is_integer: &[is_integer, &[true]].concat(), work }.solution()
            };
            let Some(any) = find(&own)? else { continue };
            // A plan with only this fraction is easier to read.
            let mut all_others = self.integer_in_either(other);
            all_others[decision] = false;
            let plainer = if suspects.len() > 1 { find(&all_others).unwrap_or_default() } else { None };
            return Ok(Some((decision, plainer.unwrap_or(any)[..count].to_vec())));
        }
        Ok(None)
    }

    /// The lines that keep a plan out of the cases that it comes nearest to, by the number of broken rows.
    pub(super) fn lines_broken_by(&self, plan: &[Fraction]) -> Vec<ModelLine> {
        let broken_in = |case: &Plans| -> Vec<ModelLine> {
            let rows = case.inequalities.iter().filter(|row| !row.holds_at(plan));
            rows.flat_map(|row| row.origins.clone()).collect()
        };
        let cases: Vec<Vec<ModelLine>> = self.cases.iter().map(broken_in).collect();
        // A line that is broken in every case is reason enough.
        let mut all = cases.iter().flatten();
        if let Some(&line) = all.find(|line| cases.iter().all(|case| case.contains(line))) {
            let mut rows = self.cases[0].inequalities.iter();
            let row = rows.find(|row| row.origins.contains(&line) && !row.holds_at(plan));
            return row.map(|row| row.origins.clone()).unwrap_or_default();
        }
        let fewest = cases.iter().map(Vec::len).min().unwrap_or(0);
        let mut lines = Vec::new();
        for &line in cases.iter().filter(|case| case.len() == fewest).flatten() {
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
        lines
    }

    pub(super) fn has_costed_helper(&self) -> bool {
        self.helpers().any(|j| !self.model.variables[j].cost.is_zero())
    }

    /// The objective as it was typed, with the helpers at their best. Without any in it, the plan need not be allowed.
    pub(super) fn value(&self, plan: &[Fraction]) -> Option<Fraction> {
        let cost = if self.has_costed_helper() {
            self.cases.iter().filter(|case| case.allows(plan)).filter_map(|case| case.cost(plan)).min()?
        } else {
            self.plain_cost().excess(plan)
        };
        Some(cost.negated_if(!self.model.sense.is_min()))
    }

    /// The objective's terms in the decisions, turned so that less is better. A plan's cost is its excess.
    pub(super) fn plain_cost(&self) -> Inequality {
        let is_maximised = !self.model.sense.is_min();
        let costs = self.decisions.iter().map(|&j| self.model.variables[j].cost.negated_if(is_maximised));
        Inequality::new(costs.collect(), self.model.constant.negated_if(!is_maximised))
    }
}

/// The best point of a model with these values of its decisions, or any point if there is no best.
pub(super) fn best_completion(
    model: &Model,
    decisions: &[usize],
    plan: &[Fraction],
    work: &WorkLimit,
) -> Result<Option<IntegerPoint>, TooComplex> {
    let mut fixed = model.clone();
    for (&j, value) in decisions.iter().zip(plan) {
        fixed.constraints.push(Constraint::new(None, [(j, Fraction::ONE)], Relation::Equal, value.clone()));
    }
    let answer = work.search(&fixed)?;
    if answer.status == IntegerStatus::Unfinished { Err(TooComplex) } else { Ok(answer.best) }
}

/// Whether an equation such as `total = 2x + y` makes it whole anyway, so that its values need not be listed.
fn is_whole_by_definition(model: &Model, helper: usize) -> bool {
    model.constraints.iter().filter(|row| row.relation == Relation::Equal).any(|row| {
        let own = row.coefficient(helper);
        let is_multiple = |number: &Fraction| (number / &own).is_integer();
        !own.is_zero()
            && is_multiple(&row.rhs)
            && row.terms().iter().all(|(j, coefficient)| model.variables[*j].is_integer && is_multiple(coefficient))
    })
}

/// A variable's least or greatest value in the relaxation. `None` if that is infeasible.
fn extreme(model: &Model, variable: usize, sense: Sense, work: &WorkLimit) -> Result<Option<Fraction>, TooComplex> {
    let mut pushed = Model { sense, ..model.clone() };
    for (j, own) in pushed.variables.iter_mut().enumerate() {
        own.cost = i64::from(j == variable).into();
    }
    match work.solve(&pushed)? {
        Outcome::Optimal { point, .. } => Ok(Some(point[variable].clone())),
        Outcome::Infeasible { .. } => Ok(None),
        Outcome::Unbounded { .. } => Err(TooComplex),
    }
}

/// The model with a number in the place of a variable. Rows and variables keep their positions.
fn with_value(model: &Model, variable: usize, value: &Fraction) -> Model {
    let mut model = model.clone();
    for row in &mut model.constraints {
        row.rhs -= row.coefficient(variable) * value;
        row.set_coefficient(variable, Fraction::ZERO);
    }
    model.constant += std::mem::take(&mut model.variables[variable].cost) * value;
    model.variables[variable].sign = Sign::Free;
    model
}
