//! The linear program as the user typed it, its possible outcomes, and the check of their certificates.
//!
//! Variables and constraints are identified by their positions, from 0. A bound other than a sign
//! restriction is an ordinary constraint.

mod certificate;
mod domain;
mod outcome;
mod parametric;
pub mod table;

pub(crate) use certificate::require;
pub use certificate::{Flaw, certify};
pub use domain::VariableType;
pub use outcome::{Ending, Outcome, Range, Sensitivity};
pub use parametric::Parametric;

use serde::{Deserialize, Serialize};

use crate::number::{Fraction, SumOfProducts, dot};

pub const MAX_CONSTRAINTS: usize = 1_000;
pub const MAX_VARIABLES: usize = 2_000;

/// A linear program, as made by [`read`](crate::read).
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Model {
    #[doc(hidden)]
    pub sense: Sense,
    /// What the user calls the objective: `z` unless they say otherwise.
    #[doc(hidden)]
    pub objective_name: String,
    #[doc(hidden)]
    pub constant: Fraction,
    /// In order of first appearance. There is at least one.
    #[doc(hidden)]
    pub variables: Vec<Variable>,
    #[doc(hidden)]
    pub constraints: Vec<Constraint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum Sense {
    Max,
    Min,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Variable {
    pub name: String,
    pub cost: Fraction,
    pub sign: Sign,
    /// Only `integer` reads it: every other solver works on the relaxation.
    pub is_integer: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum Sign {
    Nonnegative,
    Nonpositive,
    Free,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Constraint {
    pub label: Option<String>,
    /// Nonzero coefficients, by rising position of the variable.
    terms: Vec<(usize, Fraction)>,
    pub relation: Relation,
    pub rhs: Fraction,
    /// Its basic variable, if it is a row of a tableau that was given without a model.
    pub basic: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

impl Model {
    /// The variables' names, in the order that points and rays list their values.
    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().map(|variable| variable.name.as_str())
    }

    /// The objective's value at a point, constant included.
    pub fn objective_at(&self, point: &[Fraction]) -> Fraction {
        dot(self.costs(), point) + &self.constant
    }
}

#[doc(hidden)]
impl Model {
    pub fn costs(&self) -> impl Iterator<Item = &Fraction> {
        self.variables.iter().map(|variable| &variable.cost)
    }

    /// The positions of the variables that must be whole numbers.
    pub fn integer_variables(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.variables.len()).filter(|&j| self.variables[j].is_integer)
    }

    pub fn has_integers(&self) -> bool {
        self.integer_variables().next().is_some()
    }

    /// The same model with every variable continuous. A binary variable keeps its row.
    pub fn relaxation(&self) -> Self {
        let mut relaxed = self.clone();
        for variable in &mut relaxed.variables {
            variable.is_integer = false;
        }
        relaxed
    }

    /// The integer variables whose values at a point are not whole.
    pub fn fractional_at(&self, point: &[Fraction]) -> Vec<usize> {
        self.integer_variables().filter(|&j| !point[j].is_integer()).collect()
    }

    /// The constraint's label, or else `c1`, `c2`, …
    pub fn constraint_name(&self, index: usize) -> String {
        self.constraints[index].label.clone().unwrap_or_else(|| format!("c{}", index + 1))
    }

    /// Each row's basic variable, if the model was given as a tableau and no edit has made it anything else.
    pub fn given_basis(&self) -> Option<Vec<usize>> {
        let basic_of = |(i, row): (usize, &Constraint)| {
            let basic =
                row.basic.filter(|&basic| row.relation == Relation::Equal && row.coefficient(basic).is_one())?;
            let mut others = self.constraints.iter().enumerate().filter(|(k, _)| *k != i);
            others.all(|(_, other)| other.coefficient(basic).is_zero()).then_some(basic)
        };
        let basis: Vec<usize> = self.constraints.iter().enumerate().map(basic_of).collect::<Option<_>>()?;
        let is_nonnegative = self.variables.iter().all(|variable| variable.sign == Sign::Nonnegative);
        (is_nonnegative && !basis.is_empty()).then_some(basis)
    }

    /// Takes a variable out of the objective and of every row.
    pub fn remove_variable(&mut self, variable: usize) {
        self.variables.remove(variable);
        let renumbered = |j: usize| (j != variable).then(|| j - usize::from(j > variable));
        for row in &mut self.constraints {
            row.terms = row.terms.drain(..).filter_map(|(j, a)| Some((renumbered(j)?, a))).collect();
            row.basic = row.basic.and_then(renumbered);
        }
    }

    /// The constraints that a point violates.
    pub fn broken_at(&self, point: &[Fraction]) -> Vec<usize> {
        (0..self.constraints.len()).filter(|&i| !self.constraints[i].holds_at(point)).collect()
    }

    pub fn is_feasible(&self, point: &[Fraction]) -> bool {
        self.variables.iter().zip(point).all(|(variable, value)| variable.sign.allows(value))
            && self.constraints.iter().all(|constraint| constraint.holds_at(point))
    }

    /// The left sides added up with one multiplier each: a coefficient for every variable.
    pub fn combine_rows(&self, multipliers: &[Fraction]) -> Vec<Fraction> {
        let mut sums = vec![SumOfProducts::default(); self.variables.len()];
        for (constraint, multiplier) in self.constraints.iter().zip(multipliers) {
            for (j, coefficient) in constraint.terms() {
                sums[*j].add(coefficient, multiplier);
            }
        }
        sums.into_iter().map(SumOfProducts::total).collect()
    }

    /// The right sides added up with one multiplier each.
    pub fn combine_rhs(&self, multipliers: &[Fraction]) -> Fraction {
        dot(self.constraints.iter().map(|constraint| &constraint.rhs), multipliers)
    }

    /// c_j − Σ dual_i·a_ij for every variable.
    pub fn reduced_costs(&self, duals: &[Fraction]) -> Vec<Fraction> {
        self.costs().zip(self.combine_rows(duals)).map(|(cost, priced)| cost - priced).collect()
    }
}

impl Variable {
    /// A continuous variable.
    pub fn new(name: String, cost: Fraction, sign: Sign) -> Self {
        Self { name, cost, sign, is_integer: false }
    }
}

impl Sense {
    pub fn is_min(self) -> bool {
        self == Self::Min
    }

    pub fn opposite(self) -> Self {
        if self.is_min() { Self::Max } else { Self::Min }
    }

    /// `max` or `min`.
    pub fn keyword(self) -> &'static str {
        if self.is_min() { "min" } else { "max" }
    }
}

impl Sign {
    pub fn allows(self, value: &Fraction) -> bool {
        match self {
            Self::Nonnegative => !value.is_negative(),
            Self::Nonpositive => !value.is_positive(),
            Self::Free => true,
        }
    }
}

impl Constraint {
    /// Terms may come in any order; those of one variable are added.
    pub fn new(
        label: Option<String>,
        terms: impl IntoIterator<Item = (usize, Fraction)>,
        relation: Relation,
        rhs: Fraction,
    ) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_by_key(|(j, _)| *j);
        terms.dedup_by(|later, kept| {
            let repeated = later.0 == kept.0;
            if repeated {
                kept.1 += &later.1;
            }
            repeated
        });
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        Self { label, terms, relation, rhs, basic: None }
    }

    /// The nonzero coefficients with their variables' positions, in rising order.
    pub fn terms(&self) -> &[(usize, Fraction)] {
        &self.terms
    }

    pub fn coefficient(&self, variable: usize) -> Fraction {
        self.terms.binary_search_by_key(&variable, |(j, _)| *j).map_or(Fraction::ZERO, |at| self.terms[at].1.clone())
    }

    pub fn set_coefficient(&mut self, variable: usize, value: Fraction) {
        self.terms.retain(|(j, _)| *j != variable);
        if !value.is_zero() {
            self.terms.insert(self.terms.partition_point(|(j, _)| *j < variable), (variable, value));
        }
    }

    /// The left side's value at a point.
    pub fn activity(&self, point: &[Fraction]) -> Fraction {
        dot(self.terms.iter().map(|(_, coefficient)| coefficient), self.terms.iter().map(|(j, _)| &point[*j]))
    }

    /// How far the two sides are apart at a point.
    pub fn slack_at(&self, point: &[Fraction]) -> Fraction {
        (&self.rhs - self.activity(point)).abs()
    }

    pub fn holds_at(&self, point: &[Fraction]) -> bool {
        self.relation.holds(&self.activity(point), &self.rhs)
    }
}

impl Relation {
    pub fn holds(self, left: &Fraction, right: &Fraction) -> bool {
        match self {
            Self::AtMost => left <= right,
            Self::AtLeast => left >= right,
            Self::Equal => left == right,
        }
    }

    /// The relation after both sides are multiplied by −1.
    pub fn flipped(self) -> Self {
        match self {
            Self::AtMost => Self::AtLeast,
            Self::AtLeast => Self::AtMost,
            Self::Equal => Self::Equal,
        }
    }

    /// `≤`, `≥` or `=`.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
            Self::Equal => "=",
        }
    }

    /// `<=`, `>=` or `=`.
    pub fn ascii(self) -> &'static str {
        match self {
            Self::AtMost => "<=",
            Self::AtLeast => ">=",
            Self::Equal => "=",
        }
    }
}
