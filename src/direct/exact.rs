//! The revised simplex method in exact arithmetic, from any basis. Usually it only confirms the first.
//!
//! While a basic variable breaks a bound, the objective is the sum of the amounts by which they do.

use num_bigint::BigInt;

use super::basis::{Basis, BoundSide, VariableStatus};
use super::form::BoundedForm;
use super::lifting::{BasisSystem, Lifted, LiftingEstimate};
use super::modular::Prime;
use super::ratio::{Gap, MinimumRatio, entries};
use super::{ProgressCallback, SolverProgress};
use crate::model::Outcome;
use crate::number::{Fraction, common_denominator};

/// After this many pivots that go nowhere, Bland's rule takes over until one does.
const STALL: usize = 12;

/// A basis with its exact solution.
pub struct ExactVertex {
    pub basis: Basis,
    pub system: BasisSystem,
    pub guess: LiftingEstimate,
    pub values: Vec<Fraction>,
    /// The bound that each variable breaks.
    broken: Vec<Option<BoundSide>>,
    /// For the sum of infeasibilities if there are any, else for the objective.
    pub reduced_costs: Vec<Fraction>,
}

pub enum Termination {
    Optimal,
    Infeasible,
    Unbounded { ray: Vec<Fraction> },
}

/// A variable and the way it moves.
type EnteringMove = (usize, BoundSide);

pub fn optimise(form: &BoundedForm, mut basis: Basis, watch: ProgressCallback) -> (ExactVertex, Termination) {
    let system = loop {
        match BasisSystem::new(form, &basis.basic, Prime::first()) {
            Ok(system) => break system,
            Err(singular) => basis.repair(form, &singular),
        }
    };
    let mut vertex = ExactVertex::new(form, basis, system);
    let (mut pivots, mut stalled) = (0, 0);
    loop {
        watch(SolverProgress::Proving { pivots });
        let Some(entering) = vertex.entering(form, stalled > STALL) else { break };
        let column = vertex.column(form, entering.0);
        let Some(next) = vertex.after(form, entering, &column) else {
            let ray = vertex.ray(form, entering, &column);
            return (vertex, Termination::Unbounded { ray });
        };
        stalled = if next.values == vertex.values { stalled + 1 } else { 0 };
        pivots += 1;
        vertex = next;
    }
    if vertex.broken.iter().any(Option::is_some) {
        return (vertex, Termination::Infeasible);
    }
    (vertex.with_free_variables_basic(form), Termination::Optimal)
}

impl ExactVertex {
    fn new(form: &BoundedForm, basis: Basis, system: BasisSystem) -> Self {
        let mut vertex = Self {
            basis,
            system,
            guess: LiftingEstimate::default(),
            values: Vec::new(),
            broken: Vec::new(),
            reduced_costs: Vec::new(),
        };
        vertex.values = vertex.solve_for_values(form);
        vertex.broken = form.bounds.iter().zip(&vertex.values).map(|(bounds, x)| bounds.broken_by(x)).collect();
        vertex.reduced_costs = if vertex.broken.iter().any(Option::is_some) {
            vertex.price(form, &vertex.broken.iter().map(|&side| penalty(side)).collect::<Vec<_>>())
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
                form.columns[j].iter().for_each(|(row, entry)| rhs[*row] -= entry * value);
                values[j] = value.clone();
            }
        }
        let (rhs, scale) = in_integers(&rhs);
        let mut solved = self.system.solve(&rhs, &mut self.guess);
        solved.denominator *= scale.numerator();
        self.basis.basic.iter().enumerate().for_each(|(position, &j)| values[j] = solved.get(position));
        values
    }

    fn price(&mut self, form: &BoundedForm, costs: &[Fraction]) -> Vec<Fraction> {
        let (basic_costs, scale) = in_integers(&self.basis.basic.iter().map(|&j| costs[j].clone()).collect::<Vec<_>>());
        let solved = self.system.solve_transposed(&basic_costs, &mut self.guess);
        let prices: Vec<_> = (0..form.rows).map(|row| solved.numerator(row)).collect();
        let denominator = solved.denominator * scale.numerator();
        let mut reduced_costs = vec![Fraction::ZERO; costs.len()];
        for j in self.basis.nonbasic() {
            let priced: BigInt = form.columns[j].iter().map(|(row, entry)| entry.numerator() * &prices[*row]).sum();
            reduced_costs[j] = &costs[j] - Fraction::from_parts(priced, denominator.clone());
        }
        reduced_costs
    }

    /// Whether a nonbasic variable has room to move that way.
    pub fn can_move(&self, form: &BoundedForm, (variable, way): EnteringMove) -> bool {
        self.basis.side(variable) != Some(way) && !form.bounds[variable].is_fixed()
    }

    fn entering(&self, form: &BoundedForm, by_bland: bool) -> Option<EnteringMove> {
        let mut candidates = (self.basis.nonbasic().filter(|&j| !self.reduced_costs[j].is_zero()))
            .map(|j| (j, BoundSide::towards(self.reduced_costs[j].is_negative())))
            .filter(|&candidate| self.can_move(form, candidate));
        if by_bland { candidates.next() } else { candidates.max_by_key(|&(j, _)| self.reduced_costs[j].abs()) }
    }

    /// B⁻¹ times a variable's column: how fast the basic variables fall as it rises.
    fn column(&mut self, form: &BoundedForm, variable: usize) -> Lifted {
        self.system.solve(&form.columns[variable], &mut self.guess)
    }

    /// The vertex at which the move first meets a bound, if it ever does. Ties go to the lowest variable.
    fn after(&self, form: &BoundedForm, (entering, way): EnteringMove, column: &Lifted) -> Option<Self> {
        let mut by_variable: Vec<_> = form.columns.iter().map(|_| None).collect();
        for entry in entries(column, form.rows) {
            let variable = self.basis.basic[entry.position];
            by_variable[variable] = Some(entry);
        }
        let (mut least, mut leaving) = (MinimumRatio::default(), None);
        for entry in by_variable.into_iter().flatten() {
            let variable = self.basis.basic[entry.position];
            let heading = if entry.is_positive { way.opposite() } else { way };
            let side = self.broken[variable].unwrap_or(heading);
            if let Some(bound) = form.bounds[variable].value(side)
                && self.broken[variable] != Some(heading)
                && least.offer(&Gap::new(&(bound - &self.values[variable])), &entry)
            {
                leaving = Some((entry.position, side));
            }
        }
        let span = form.bounds[entering].value(way).map(|bound| (bound - &self.values[entering]).abs());
        let mut basis = self.basis.clone();
        if span.is_some_and(|span| least.value().is_none_or(|step| span <= step)) {
            basis.status[entering] = VariableStatus::At(way);
        } else {
            let (position, side) = leaving?;
            basis.exchange(position, entering, VariableStatus::At(side));
        }
        // The pivot is not zero, so only an unlucky prime can find this basis singular.
        let mut primes = std::iter::successors(Some(Prime::first()), |prime| Some(prime.next()));
        let system = primes.find_map(|prime| BasisSystem::new(form, &basis.basic, prime).ok())?;
        Some(Self::new(form, basis, system))
    }

    fn ray(&self, form: &BoundedForm, (entering, way): EnteringMove, column: &Lifted) -> Vec<Fraction> {
        let mut ray = vec![Fraction::ZERO; form.columns.len()];
        ray[entering] = Fraction::ONE.negated_if(way == BoundSide::Lower);
        for (position, &variable) in self.basis.basic.iter().enumerate() {
            ray[variable] = column.get(position).negated_if(way == BoundSide::Upper);
        }
        ray.truncate(form.structurals());
        ray
    }

    /// Moves along the optimal face to a true corner. A free variable stays out only if a whole line is optimal.
    fn with_free_variables_basic(mut self, form: &BoundedForm) -> Self {
        for variable in 0..form.structurals() {
            if self.basis.status[variable] == VariableStatus::Free {
                let column = self.column(form, variable);
                let next = BoundSide::BOTH.into_iter().find_map(|way| self.after(form, (variable, way), &column));
                self = next.unwrap_or(self);
            }
        }
        self
    }

    pub fn outcome(&self, form: &BoundedForm, end: &Termination) -> Outcome {
        let point = self.values[..form.structurals()].to_vec();
        let weights = self.reduced_costs.iter().zip(&self.broken).map(|(cost, &side)| penalty(side) - cost);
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
fn penalty(broken: Option<BoundSide>) -> Fraction {
    broken.map_or(Fraction::ZERO, |side| Fraction::ONE.negated_if(side == BoundSide::Lower))
}

/// The nonzero values times their common denominator, and that denominator.
fn in_integers(values: &[Fraction]) -> (Vec<(usize, Fraction)>, Fraction) {
    let scale = common_denominator(values);
    (values.iter().enumerate().filter(|(_, value)| !value.is_zero()).map(|(i, x)| (i, x * &scale)).collect(), scale)
}
