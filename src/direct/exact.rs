//! The revised simplex method in exact arithmetic, from any basis. Usually it only confirms the first.
//!
//! While a basic variable violates a bound, the objective is the sum of infeasibilities.

use num_bigint::BigInt;

use super::basis::{Basis, BoundSide, VariableStatus};
use super::form::BoundedForm;
use super::lifting::{BasisSystem, Lifted, LiftingEstimate};
use super::modular::Prime;
use super::ratio::{Gap, MinimumRatio, entries};
use super::{ProgressCallback, SolverProgress};
use crate::model::Outcome;
use crate::number::{Fraction, common_denominator};
use crate::simplex::Rule;

/// After this many degenerate pivots in a row, Bland's rule is used until the point moves.
const MAX_DEGENERATE_PIVOTS: usize = 12;

/// A basis with its exact solution.
pub struct ExactVertex {
    pub basis: Basis,
    pub system: BasisSystem,
    pub estimate: LiftingEstimate,
    pub values: Vec<Fraction>,
    /// The bound that each variable violates.
    violated: Vec<Option<BoundSide>>,
    /// For the sum of infeasibilities if there are any, else for the objective.
    pub reduced_costs: Vec<Fraction>,
}

pub enum Termination {
    Optimal,
    Infeasible,
    Unbounded { ray: Vec<Fraction> },
}

/// The entering variable, and the bound that it moves towards.
type EnteringMove = (usize, BoundSide);

pub fn optimise(form: &BoundedForm, mut basis: Basis, on_progress: ProgressCallback) -> (ExactVertex, Termination) {
    let system = loop {
        match BasisSystem::new(form, &basis.basic, Prime::first()) {
            Ok(system) => break system,
            Err(singular) => basis.repair(form, &singular),
        }
    };
    let mut vertex = ExactVertex::new(form, basis, system);
    let mut pivots = 0;
    let mut degenerate_pivots = 0;
    loop {
        on_progress(SolverProgress::Proving { pivots });
        let rule = if degenerate_pivots > MAX_DEGENERATE_PIVOTS { Rule::Bland } else { Rule::Dantzig };
        let Some(entering) = vertex.entering(form, rule) else { break };
        let column = vertex.column(form, entering.0);
        let Some(next) = vertex.after(form, entering, &column) else {
            let ray = vertex.ray(form, entering, &column);
            return (vertex, Termination::Unbounded { ray });
        };
        degenerate_pivots = if next.values == vertex.values { degenerate_pivots + 1 } else { 0 };
        pivots += 1;
        vertex = next;
    }
    if vertex.violated.iter().any(Option::is_some) {
        return (vertex, Termination::Infeasible);
    }
    (vertex.with_free_variables_basic(form), Termination::Optimal)
}

impl ExactVertex {
    fn new(form: &BoundedForm, basis: Basis, system: BasisSystem) -> Self {
        let mut vertex = Self {
            basis,
            system,
            estimate: LiftingEstimate::default(),
            values: Vec::new(),
            violated: Vec::new(),
            reduced_costs: Vec::new(),
        };
        vertex.values = vertex.solve_for_values(form);
        vertex.violated = form.bounds.iter().zip(&vertex.values).map(|(bounds, x)| bounds.violated_by(x)).collect();
        vertex.reduced_costs = if vertex.violated.iter().any(Option::is_some) {
            vertex.price(form, &vertex.violated.iter().map(|&side| penalty(side)).collect::<Vec<_>>())
        } else {
            vertex.price(form, &form.costs)
        };
        vertex
    }

    fn solve_for_values(&mut self, form: &BoundedForm) -> Vec<Fraction> {
        let mut values = vec![Fraction::ZERO; form.columns.len()];
        let mut rhs = vec![Fraction::ZERO; form.rows];
        for j in self.basis.nonbasic() {
            let bound = self.basis.side(j).and_then(|side| form.bounds[j].value(side));
            if let Some(value) = bound.filter(|value| !value.is_zero()) {
                for (row, entry) in &form.columns[j] {
                    rhs[*row] -= entry * value;
                }
                values[j] = value.clone();
            }
        }
        let (rhs, scale) = in_integers(&rhs);
        let mut solved = self.system.solve(&rhs, &mut self.estimate);
        solved.denominator *= scale.numerator();
        for (position, &j) in self.basis.basic.iter().enumerate() {
            values[j] = solved.get(position);
        }
        values
    }

    fn price(&mut self, form: &BoundedForm, costs: &[Fraction]) -> Vec<Fraction> {
        let (basic_costs, scale) = in_integers(&self.basis.basic.iter().map(|&j| costs[j].clone()).collect::<Vec<_>>());
        let solved = self.system.solve_transposed(&basic_costs, &mut self.estimate);
        let prices: Vec<_> = (0..form.rows).map(|row| solved.numerator(row)).collect();
        let denominator = solved.denominator * scale.numerator();
        let mut reduced_costs = vec![Fraction::ZERO; costs.len()];
        for j in self.basis.nonbasic() {
            let priced: BigInt = form.columns[j].iter().map(|(row, entry)| entry.numerator() * &prices[*row]).sum();
            reduced_costs[j] = &costs[j] - Fraction::from_parts(priced, denominator.clone());
        }
        reduced_costs
    }

    /// Whether a nonbasic variable can move towards that bound.
    pub fn can_move(&self, form: &BoundedForm, (variable, direction): EnteringMove) -> bool {
        self.basis.side(variable) != Some(direction) && !form.bounds[variable].is_fixed()
    }

    fn entering(&self, form: &BoundedForm, rule: Rule) -> Option<EnteringMove> {
        let mut candidates = (self.basis.nonbasic().filter(|&j| !self.reduced_costs[j].is_zero()))
            .map(|j| (j, BoundSide::towards(self.reduced_costs[j].is_negative())))
            .filter(|&candidate| self.can_move(form, candidate));
        match rule {
            Rule::Bland => candidates.next(),
            _ => candidates.max_by_key(|&(j, _)| self.reduced_costs[j].abs()),
        }
    }

    /// B⁻¹ times a variable's column: how fast the basic variables fall as it rises.
    fn column(&mut self, form: &BoundedForm, variable: usize) -> Lifted {
        self.system.solve(&form.columns[variable], &mut self.estimate)
    }

    /// The vertex at which the move first meets a bound, if it ever does. Ties go to the lowest variable.
    fn after(&self, form: &BoundedForm, (entering, direction): EnteringMove, column: &Lifted) -> Option<Self> {
        let mut by_variable: Vec<_> = form.columns.iter().map(|_| None).collect();
        for entry in entries(column, form.rows) {
            let variable = self.basis.basic[entry.position];
            by_variable[variable] = Some(entry);
        }
        let mut least = MinimumRatio::default();
        let mut leaving = None;
        for entry in by_variable.into_iter().flatten() {
            let variable = self.basis.basic[entry.position];
            let moves_to = if entry.is_positive { direction.opposite() } else { direction };
            let side = self.violated[variable].unwrap_or(moves_to);
            if let Some(bound) = form.bounds[variable].value(side)
                && self.violated[variable] != Some(moves_to)
                && least.offer(&Gap::new(&(bound - &self.values[variable])), &entry)
            {
                leaving = Some((entry.position, side));
            }
        }
        let span = form.bounds[entering].value(direction).map(|bound| (bound - &self.values[entering]).abs());
        let mut basis = self.basis.clone();
        if span.is_some_and(|span| least.value().is_none_or(|step| span <= step)) {
            basis.status[entering] = VariableStatus::At(direction);
        } else {
            let (position, side) = leaving?;
            basis.exchange(position, entering, VariableStatus::At(side));
        }
        // The pivot is not zero, so the basis is singular only modulo a prime that divides its determinant.
        let mut primes = std::iter::successors(Some(Prime::first()), |prime| Some(prime.next()));
        let system = primes.find_map(|prime| BasisSystem::new(form, &basis.basic, prime).ok())?;
        Some(Self::new(form, basis, system))
    }

    fn ray(&self, form: &BoundedForm, (entering, direction): EnteringMove, column: &Lifted) -> Vec<Fraction> {
        let mut ray = vec![Fraction::ZERO; form.columns.len()];
        ray[entering] = Fraction::ONE.negated_if(direction == BoundSide::Lower);
        for (position, &variable) in self.basis.basic.iter().enumerate() {
            ray[variable] = column.get(position).negated_if(direction == BoundSide::Upper);
        }
        ray.truncate(form.structurals());
        ray
    }

    /// Moves along the optimal face to a true corner. A free variable stays out only if a whole line is optimal.
    fn with_free_variables_basic(mut self, form: &BoundedForm) -> Self {
        for variable in 0..form.structurals() {
            if self.basis.status[variable] == VariableStatus::Free {
                let column = self.column(form, variable);
                let next =
                    BoundSide::BOTH.into_iter().find_map(|direction| self.after(form, (variable, direction), &column));
                self = next.unwrap_or(self);
            }
        }
        self
    }

    pub fn outcome(&self, form: &BoundedForm, end: &Termination) -> Outcome {
        let point = self.values[..form.structurals()].to_vec();
        let weights = self.reduced_costs.iter().zip(&self.violated).map(|(cost, &side)| penalty(side) - cost);
        let multipliers = form.multipliers(weights.enumerate().collect());
        match end {
            Termination::Optimal => {
                Outcome::Optimal { point, duals: multipliers.iter().map(|y| y.negated_if(!form.negated)).collect() }
            }
            Termination::Infeasible => Outcome::Infeasible { farkas: multipliers },
            Termination::Unbounded { ray } => Outcome::Unbounded { point, ray: ray.clone() },
        }
    }
}

/// A variable's cost in the sum of infeasibilities.
fn penalty(violated: Option<BoundSide>) -> Fraction {
    violated.map_or(Fraction::ZERO, |side| Fraction::ONE.negated_if(side == BoundSide::Lower))
}

/// The nonzero values times their common denominator, and that denominator.
fn in_integers(values: &[Fraction]) -> (Vec<(usize, Fraction)>, Fraction) {
    let scale = common_denominator(values);
    (values.iter().enumerate().filter(|(_, value)| !value.is_zero()).map(|(i, x)| (i, x * &scale)).collect(), scale)
}
