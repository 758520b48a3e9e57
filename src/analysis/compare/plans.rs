//! What a model says about its decisions alone, once its helper variables are removed.
//!
//! A helper in an equation is substituted out. Any other, such as the bound of a minimax, goes by Fourier–Motzkin
//! elimination. The objective takes part as the row "cost ≤ ζ", so it comes out as the largest of several linear pieces.

use super::work::WorkLimit;
use super::{Inequality, ModelLine, TooComplex};
use crate::model::{Model, Relation};
use crate::number::Fraction;

const MAX_INEQUALITIES: usize = 160;
/// Each elimination may double the length of the numbers.
const MAX_BITS: u64 = 4_096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plans {
    /// In the decisions, in the order in which they were given.
    pub inequalities: Vec<Inequality>,
    /// A plan's cost is the largest excess of these. There are none if the helpers improve it without limit.
    pub(super) cost_pieces: Vec<Inequality>,
    is_maximised: bool,
}

impl Plans {
    pub fn of(model: &Model, decisions: &[usize]) -> Result<Self, TooComplex> {
        Self::within(model, decisions, &WorkLimit::new())
    }

    pub(super) fn within(model: &Model, decisions: &[usize], work: &WorkLimit) -> Result<Self, TooComplex> {
        let count = model.variables.len();
        let is_maximised = !model.sense.is_min();
        let mut rows = Inequality::all_of(model);
        for row in &mut rows {
            row.coefficients.push(Fraction::ZERO);
        }
        let costs = model.costs().map(|cost| cost.negated_if(is_maximised)).chain([-Fraction::ONE]);
        rows.push(Inequality::new(costs.collect(), model.constant.negated_if(!is_maximised)));

        work.spend((rows.len() * (count + 1) * (count + 10 - decisions.len())) as u64)?;
        let mut helpers: Vec<usize> = (0..count).filter(|j| !decisions.contains(j)).collect();
        helpers.retain(|&helper| !substitute(model, &mut rows, helper));
        for helper in helpers {
            rows = eliminate(rows, helper, work)?;
        }

        let mut plans = Self { inequalities: Vec::new(), cost_pieces: Vec::new(), is_maximised };
        for row in rows {
            let of_cost = -&row.coefficients[count];
            let scale = if of_cost.is_zero() { Fraction::ONE } else { of_cost.recip() };
            let coefficients = decisions.iter().map(|&j| &row.coefficients[j] * &scale).collect();
            let row = Inequality { coefficients, rhs: row.rhs * scale, origins: row.origins };
            if !of_cost.is_zero() {
                plans.cost_pieces.push(row);
            } else if row.has_variables() || row.rhs.is_negative() {
                plans.inequalities.push(row);
            }
        }
        Ok(plans)
    }

    pub fn allows(&self, plan: &[Fraction]) -> bool {
        self.inequalities.iter().all(|row| row.holds_at(plan))
    }

    pub fn is_limited(&self) -> bool {
        !self.cost_pieces.is_empty()
    }

    /// The objective as it was typed, with the helpers at their best. `None` if they have no best.
    pub fn value(&self, plan: &[Fraction]) -> Option<Fraction> {
        self.cost(plan).map(|cost| cost.negated_if(self.is_maximised))
    }

    /// The same, turned so that less is better.
    pub(super) fn cost(&self, plan: &[Fraction]) -> Option<Fraction> {
        self.cost_pieces.iter().map(|piece| piece.excess(plan)).max()
    }
}

/// Removes a helper by the first equation that has it. Returns whether there was one.
fn substitute(model: &Model, rows: &mut Vec<Inequality>, helper: usize) -> bool {
    let is_equation = |row: &Inequality| matches!(row.origins.first(), Some(&ModelLine::Row(i)) if model.constraints[i].relation == Relation::Equal);
    // The objective has no line of its own, so its first origin may be an equation that was put into it.
    let mut constraints = rows.iter().filter(|row| row.coefficients[model.variables.len()].is_zero());
    let Some(equation) = constraints.find(|row| is_equation(row) && !row.coefficients[helper].is_zero()).cloned()
    else {
        return false;
    };
    rows.retain(|row| row.origins.first() != equation.origins.first());
    for row in rows.iter_mut().filter(|row| !row.coefficients[helper].is_zero()) {
        *row = row.plus(&-(&row.coefficients[helper] / &equation.coefficients[helper]), &equation);
    }
    true
}

/// Adds each upper limit of the helper to each lower limit, so that it cancels.
fn eliminate(rows: Vec<Inequality>, helper: usize, work: &WorkLimit) -> Result<Vec<Inequality>, TooComplex> {
    let (mut kept, limits): (Vec<_>, Vec<_>) = rows.into_iter().partition(|row| row.coefficients[helper].is_zero());
    let (upper, lower): (Vec<_>, Vec<_>) = limits.into_iter().partition(|row| row.coefficients[helper].is_positive());
    if kept.len() + upper.len() * lower.len() > MAX_INEQUALITIES {
        return Err(TooComplex);
    }
    for high in &upper {
        for low in &lower {
            let sum = high.plus(&-(&high.coefficients[helper] / &low.coefficients[helper]), low);
            let bits = sum.numbers().map(length_in_bits).max().unwrap_or(0);
            if bits > MAX_BITS {
                return Err(TooComplex);
            }
            work.spend(2 * (kept.len() + sum.coefficients.len()) as u64 * (1 + bits))?;
            if !sum.is_among(&kept) {
                kept.push(sum);
            }
        }
    }
    Ok(kept)
}

/// 0 for a number that fits machine words.
fn length_in_bits(number: &Fraction) -> u64 {
    if number.small().is_some() {
        return 0;
    }
    let big = number.to_big();
    big.numer().bits() + big.denom().bits()
}
