//! The constraints added up with one multiplier each, and what that sum proves.

use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WeightedSum {
    pub coefficients: Vec<Fraction>,
    pub relation: Relation,
    pub rhs: Fraction,
}

/// Why multipliers prove nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SumFlaw {
    /// Times their multipliers, the first of these constraints is a ≤ and the second a ≥.
    OppositeRelations(usize, usize),
    /// The sum limits the objective on the side where no limit is wanted.
    WrongSide,
    /// This variable's coefficient is on the wrong side of its cost, or of zero.
    Coefficient(usize),
    /// The sum holds at the origin.
    RightSide,
}

impl WeightedSum {
    pub fn new(model: &Model, multipliers: &[Fraction]) -> Result<Self, SumFlaw> {
        let first_with = |wanted: Relation| {
            let mut rows = model.constraints.iter().zip(multipliers);
            rows.position(|(row, multiplier)| Self::relation_times(row.relation, multiplier) == wanted)
        };
        let relation = match (first_with(Relation::AtMost), first_with(Relation::AtLeast)) {
            (Some(first), Some(second)) => return Err(SumFlaw::OppositeRelations(first, second)),
            (Some(_), None) => Relation::AtMost,
            (None, Some(_)) => Relation::AtLeast,
            (None, None) => Relation::Equal,
        };
        Ok(Self { coefficients: model.combine_rows(multipliers), relation, rhs: model.combine_rhs(multipliers) })
    }

    pub fn relation_times(relation: Relation, multiplier: &Fraction) -> Relation {
        match multiplier.sign() {
            std::cmp::Ordering::Less => relation.flipped(),
            std::cmp::Ordering::Equal => Relation::Equal,
            std::cmp::Ordering::Greater => relation,
        }
    }

    pub fn times(&self, factor: &Fraction) -> Self {
        Self {
            coefficients: self.coefficients.iter().map(|coefficient| coefficient * factor).collect(),
            relation: Self::relation_times(self.relation, factor),
            rhs: &self.rhs * factor,
        }
    }

    /// The best limit on the objective that a multiple of the sum proves, and the factor of that multiple.
    pub fn bound(&self, model: &Model) -> Result<(Fraction, Fraction), SumFlaw> {
        let ratios =
            model.costs().zip(&self.coefficients).filter(|(_, own)| !own.is_zero()).map(|(cost, own)| cost / own);
        let factors = [Fraction::ONE].into_iter().chain(ratios.filter(|ratio| !ratio.is_zero()));
        let bounds = factors.filter_map(|factor| Some((self.times(&factor).bound_as_written(model).ok()?, factor)));
        let best = bounds.min_by_key(|(bound, _)| bound.negated_if(model.sense.is_min()));
        best.map_or_else(|| self.bound_as_written(model).map(|bound| (bound, Fraction::ONE)), Ok)
    }

    pub fn bound_as_written(&self, model: &Model) -> Result<Fraction, SumFlaw> {
        let is_min = model.sense.is_min();
        if self.relation == if is_min { Relation::AtMost } else { Relation::AtLeast } {
            return Err(SumFlaw::WrongSide);
        }
        let excess = self.coefficients.iter().zip(model.costs()).map(|(own, cost)| (own - cost).negated_if(is_min));
        can_be_negative(model, excess).map_or_else(|| Ok(&self.rhs + &model.constant), |j| Err(SumFlaw::Coefficient(j)))
    }

    /// Whether the sum is read as ≥. An equation is read in the way that the origin breaks it.
    pub fn is_read_as_at_least(&self) -> bool {
        self.relation == Relation::AtLeast || (self.relation == Relation::Equal && self.rhs.is_positive())
    }

    /// Succeeds if no point with the right signs meets the sum.
    pub fn contradiction(&self, model: &Model) -> Result<(), SumFlaw> {
        let is_turned = self.is_read_as_at_least();
        if !self.rhs.negated_if(is_turned).is_negative() {
            return Err(SumFlaw::RightSide);
        }
        let coefficients = self.coefficients.iter().map(|coefficient| coefficient.negated_if(is_turned));
        can_be_negative(model, coefficients).map_or(Ok(()), |j| Err(SumFlaw::Coefficient(j)))
    }
}

/// The first variable whose term its sign restriction does not keep at zero or above.
fn can_be_negative(model: &Model, coefficients: impl Iterator<Item = Fraction>) -> Option<usize> {
    model.variables.iter().zip(coefficients).position(|(variable, coefficient)| match variable.sign {
        Sign::Free => !coefficient.is_zero(),
        sign => !sign.allows(&coefficient),
    })
}
