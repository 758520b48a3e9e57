//! The model as the solver sees it: minimise c·x subject to A x = 0 and bounds on x.
//!
//! A constraint of several variables gets a *logical* variable that equals its left side. Every
//! constraint is then a bound on one variable, and those of a single variable cost no row at all.

use super::basis::{Basis, BoundSide};
use crate::model::{Model, Range, Relation, Sign};
use crate::number::{Fraction, common_denominator};

#[derive(Clone)]
pub struct BoundedForm {
    /// The columns of A, in integers: the user's variables, then a logical for each row.
    pub columns: Vec<Vec<(usize, Fraction)>>,
    pub rows: usize,
    /// What each row was multiplied by to make it whole.
    pub row_scales: Vec<Fraction>,
    pub costs: Vec<Fraction>,
    /// Whether the user maximises, so that the costs are theirs negated.
    pub negated: bool,
    /// For each variable, the tightest of its sign restriction and its constraint bounds.
    pub bounds: Vec<VariableBounds>,
    pub signs: Vec<Sign>,
    /// One for each of the user's constraints.
    pub constraints: Vec<ConstraintBound>,
}

/// A constraint restated as `variable relation value`.
#[derive(Clone)]
pub struct ConstraintBound {
    pub variable: usize,
    pub relation: Relation,
    pub value: Fraction,
    /// The constraint's left side is this multiple of the variable.
    pub factor: Fraction,
}

#[derive(Clone)]
pub struct VariableBounds {
    lower: Option<Bound>,
    upper: Option<Bound>,
}

#[derive(Clone)]
pub struct Bound {
    pub value: Fraction,
    /// The constraint that sets it, or none for a sign restriction.
    pub source: Option<usize>,
}

impl BoundedForm {
    pub fn of(model: &Model) -> Self {
        let mut columns = vec![Vec::new(); model.variables.len()];
        let mut constraints = Vec::with_capacity(model.constraints.len());
        let mut row_scales = Vec::new();
        for constraint in &model.constraints {
            let (variable, factor) = if let [only] = constraint.terms() {
                only.clone()
            } else {
                let scale = common_denominator(constraint.terms().iter().map(|(_, coefficient)| coefficient));
                for (j, coefficient) in constraint.terms() {
                    columns[*j].push((row_scales.len(), coefficient * &scale));
                }
                columns.push(vec![(row_scales.len(), -Fraction::ONE)]);
                row_scales.push(scale.clone());
                (columns.len() - 1, scale.recip())
            };
            let relation = if factor.is_negative() { constraint.relation.flipped() } else { constraint.relation };
            constraints.push(ConstraintBound { variable, relation, value: &constraint.rhs / &factor, factor });
        }
        let negated = !model.sense.is_min();
        let mut costs: Vec<_> = model.costs().map(|cost| cost.negated_if(negated)).collect();
        costs.resize(columns.len(), Fraction::ZERO);
        let mut signs: Vec<_> = model.variables.iter().map(|variable| variable.sign).collect();
        signs.resize(columns.len(), Sign::Free);
        let rows = row_scales.len();
        let mut form = Self { columns, rows, row_scales, costs, negated, bounds: Vec::new(), signs, constraints };
        form.bounds = form.bounds_from(&|_| true);
        form
    }

    /// How many variables are the user's.
    pub fn structurals(&self) -> usize {
        self.columns.len() - self.rows
    }

    /// The bounds set by the sign restrictions and by the constraints that count.
    pub fn bounds_from(&self, counts: &dyn Fn(usize) -> bool) -> Vec<VariableBounds> {
        let zero = |applies: bool| applies.then_some(Bound { value: Fraction::ZERO, source: None });
        let mut bounds: Vec<_> = (self.signs.iter())
            .map(|&sign| VariableBounds {
                lower: zero(sign == Sign::Nonnegative),
                upper: zero(sign == Sign::Nonpositive),
            })
            .collect();
        for (source, restated) in self.constraints.iter().enumerate().filter(|(source, _)| counts(*source)) {
            bounds[restated.variable].tighten(restated, source);
        }
        bounds
    }

    /// Farkas multipliers, if some variable's own bounds cross.
    pub fn contradiction(&self) -> Option<Vec<Fraction>> {
        let crossed = |bounds: &VariableBounds| matches!(bounds.ends(), (Some(lower), Some(upper)) if lower > upper);
        let variable = self.bounds.iter().position(crossed)?;
        Some(self.multipliers(vec![(variable, Fraction::ONE), (variable, -Fraction::ONE)]))
    }

    /// Turns weights on upper bounds (positive) and lower bounds (negative) into multipliers of the constraints.
    pub fn multipliers(&self, weights: Vec<(usize, Fraction)>) -> Vec<Fraction> {
        let mut multipliers = vec![Fraction::ZERO; self.constraints.len()];
        for (variable, weight) in weights {
            let bound = self.bounds[variable].on(BoundSide::towards(weight.is_positive()));
            if let Some(source) = bound.and_then(|bound| bound.source) {
                multipliers[source] += weight / &self.constraints[source].factor;
            }
        }
        multipliers
    }

    /// The optimal face, with an objective that improves on any move away from the basis's point.
    /// There is none if a free variable is nonbasic: a whole line is then optimal.
    pub fn optimal_face(&self, basis: &Basis, reduced_costs: &[Fraction]) -> Option<Self> {
        let mut face = self.clone();
        face.costs.fill(Fraction::ZERO);
        for variable in basis.nonbasic() {
            let side = basis.side(variable)?;
            let bounds = &mut face.bounds[variable];
            if !reduced_costs[variable].is_zero() {
                let held = bounds.on(side).cloned();
                *bounds = VariableBounds { lower: held.clone(), upper: held };
            } else if !bounds.is_fixed() {
                face.costs[variable] = Fraction::ONE.negated_if(side == BoundSide::Lower);
            }
        }
        Some(face)
    }
}

impl VariableBounds {
    pub fn on(&self, side: BoundSide) -> Option<&Bound> {
        match side {
            BoundSide::Lower => self.lower.as_ref(),
            BoundSide::Upper => self.upper.as_ref(),
        }
    }

    pub fn value(&self, side: BoundSide) -> Option<&Fraction> {
        self.on(side).map(|bound| &bound.value)
    }

    pub fn ends(&self) -> (Option<&Fraction>, Option<&Fraction>) {
        (self.value(BoundSide::Lower), self.value(BoundSide::Upper))
    }

    pub fn is_fixed(&self) -> bool {
        matches!(self.ends(), (Some(lower), Some(upper)) if lower == upper)
    }

    /// The bound that a value lies beyond, if any.
    pub fn violated_by(&self, value: &Fraction) -> Option<BoundSide> {
        BoundSide::BOTH.into_iter().find(|&side| self.value(side).is_some_and(|bound| side.is_beyond(value, bound)))
    }

    /// The part of a range that lies within these bounds.
    pub fn clip(&self, range: Range) -> Range {
        let (lower, upper) = self.ends();
        let high = match (range.high, upper) {
            (Some(high), Some(upper)) => Some(high.min(upper.clone())),
            (high, upper) => high.or(upper.cloned()),
        };
        Range { low: range.low.max(lower.cloned()), high }
    }

    /// An equality wins a tie, so that its dual price may take either sign.
    fn tighten(&mut self, restated: &ConstraintBound, source: usize) {
        for (bound, side, other) in [
            (&mut self.lower, BoundSide::Lower, Relation::AtMost),
            (&mut self.upper, BoundSide::Upper, Relation::AtLeast),
        ] {
            let is_tighter = bound.as_ref().is_none_or(|old| {
                side.is_beyond(&old.value, &restated.value)
                    || (restated.relation == Relation::Equal && old.value == restated.value)
            });
            if restated.relation != other && is_tighter {
                *bound = Some(Bound { value: restated.value.clone(), source: Some(source) });
            }
        }
    }
}
