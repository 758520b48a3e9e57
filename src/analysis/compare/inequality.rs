//! Constraints and sign restrictions in one form, a·x ≤ b, and the LPs over them.

use crate::direct;
use crate::model::{Constraint, Model, Outcome, Relation, Sense, Sign, Variable};
use crate::number::{Fraction, dot};

/// The line of a model that an inequality comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelLine {
    Row(usize),
    Sign(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inequality {
    pub coefficients: Vec<Fraction>,
    pub rhs: Fraction,
    /// Its own line, and then those that were combined with it to remove helper variables.
    pub origins: Vec<ModelLine>,
}

impl Inequality {
    /// An equality gives two, one after the other. The sign restrictions come last.
    pub fn all_of(model: &Model) -> Vec<Self> {
        let count = model.variables.len();
        let mut all = Vec::new();
        for (i, row) in model.constraints.iter().enumerate() {
            let coefficients = (0..count).map(|j| row.coefficient(j)).collect();
            let at_most = Self { coefficients, rhs: row.rhs.clone(), origins: vec![ModelLine::Row(i)] };
            match row.relation {
                Relation::AtMost => all.push(at_most),
                Relation::AtLeast => all.push(at_most.reversed()),
                Relation::Equal => all.extend([at_most.clone(), at_most.reversed()]),
            }
        }
        for (j, variable) in model.variables.iter().enumerate().filter(|(_, variable)| variable.sign != Sign::Free) {
            let mut coefficients = vec![Fraction::ZERO; count];
            coefficients[j] = Fraction::ONE.negated_if(variable.sign == Sign::Nonnegative);
            all.push(Self { coefficients, rhs: Fraction::ZERO, origins: vec![ModelLine::Sign(j)] });
        }
        all
    }

    pub(super) fn new(coefficients: Vec<Fraction>, rhs: Fraction) -> Self {
        Self { coefficients, rhs, origins: Vec::new() }
    }

    /// How far the left side is above the right.
    pub fn excess(&self, point: &[Fraction]) -> Fraction {
        dot(&self.coefficients, point) - &self.rhs
    }

    pub fn holds_at(&self, point: &[Fraction]) -> bool {
        !self.excess(point).is_positive()
    }

    pub fn has_variables(&self) -> bool {
        !self.coefficients.iter().all(Fraction::is_zero)
    }

    /// The first constraint among its origins.
    pub fn row(&self) -> Option<usize> {
        self.rows().next()
    }

    /// The constraints among its origins.
    pub fn rows(&self) -> impl Iterator<Item = usize> {
        self.origins.iter().filter_map(|origin| if let ModelLine::Row(i) = origin { Some(*i) } else { None })
    }

    /// The other side of the same line.
    pub(super) fn reversed(&self) -> Self {
        let coefficients = self.coefficients.iter().map(|coefficient| -coefficient).collect();
        Self { coefficients, rhs: -&self.rhs, origins: self.origins.clone() }
    }

    /// With a multiple of another added, side by side.
    pub(super) fn plus(&self, factor: &Fraction, other: &Self) -> Self {
        let mut origins = self.origins.clone();
        origins.extend(other.origins.iter().filter(|origin| !self.origins.contains(origin)));
        let coefficients = self.coefficients.iter().zip(&other.coefficients).map(|(a, b)| a + factor * b).collect();
        Self { coefficients, rhs: &self.rhs + factor * &other.rhs, origins }
    }

    /// The coefficients, and then the right side.
    pub(super) fn numbers(&self) -> impl Iterator<Item = &Fraction> + Clone {
        self.coefficients.iter().chain([&self.rhs])
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        ratio(self.numbers(), other.numbers()).is_some_and(|ratio| ratio.is_positive())
    }

    pub(super) fn is_reverse_of(&self, other: &Self) -> bool {
        ratio(self.numbers(), other.numbers()).is_some_and(|ratio| ratio.is_negative())
    }

    pub(super) fn is_among(&self, others: &[Self]) -> bool {
        others.iter().any(|other| self.is_same(other))
    }

    /// How many of its numbers differ from another's, under the scale that suits them best.
    pub(super) fn distance(&self, other: &Self) -> usize {
        let pairs = || self.numbers().zip(other.numbers());
        let scales = pairs().filter(|(a, b)| !a.is_zero() && !b.is_zero()).map(|(a, b)| b / a);
        let differences = |scale: Fraction| {
            let cost = |(a, b): (&Fraction, &Fraction)| match a * &scale == *b {
                true => 0,
                // A number where none belongs is further off than a wrong number.
                false => 1 + usize::from(a.is_zero() || b.is_zero()),
            };
            pairs().map(cost).sum()
        };
        scales.chain([Fraction::ONE]).map(differences).min().unwrap_or(0)
    }

    pub(super) fn distance_work(&self) -> u64 {
        (self.coefficients.len() as u64 + 2).pow(2)
    }
}

/// The nonzero number that the first list must be multiplied by to give the second, if there is one.
pub(super) fn ratio<'a>(
    first: impl IntoIterator<Item = &'a Fraction>,
    second: impl IntoIterator<Item = &'a Fraction>,
) -> Option<Fraction> {
    let mut found = None;
    for (a, b) in first.into_iter().zip(second) {
        if !extend_ratio(&mut found, a, b) {
            return None;
        }
    }
    found.or(Some(Fraction::ONE))
}

/// Whether b ÷ a agrees with the ratio so far, which is `None` while all numbers have been zero.
pub(super) fn extend_ratio(ratio: &mut Option<Fraction>, a: &Fraction, b: &Fraction) -> bool {
    if a.is_zero() || b.is_zero() {
        return a == b;
    }
    let own = b / a;
    *ratio.get_or_insert_with(|| own.clone()) == own
}

/// Maximises over the points that meet every inequality.
pub fn maximise(costs: &[Fraction], rows: &[Inequality]) -> Outcome {
    direct::solve(&as_model(costs, rows))
}

pub(super) fn as_model(costs: &[Fraction], rows: &[Inequality]) -> Model {
    let variable = |cost: &Fraction| Variable::new(String::new(), cost.clone(), Sign::Free);
    let constraint = |row: &Inequality| {
        Constraint::new(None, row.coefficients.iter().cloned().enumerate(), Relation::AtMost, row.rhs.clone())
    };
    Model {
        sense: Sense::Max,
        objective_name: String::new(),
        constant: Fraction::ZERO,
        variables: costs.iter().map(variable).collect(),
        constraints: rows.iter().map(constraint).collect(),
    }
}
