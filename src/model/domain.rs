//! The values that a variable may take. A binary variable is a nonnegative integer one with a row `x ≤ 1`.

use super::{Constraint, Model, Relation, Sign, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableType {
    Continuous(Sign),
    Integer(Sign),
    Binary,
}

impl VariableType {
    /// In the order in which a model lists them.
    pub const ALL: [Self; 7] = [
        Self::Continuous(Sign::Nonnegative),
        Self::Continuous(Sign::Nonpositive),
        Self::Continuous(Sign::Free),
        Self::Integer(Sign::Nonnegative),
        Self::Integer(Sign::Nonpositive),
        Self::Integer(Sign::Free),
        Self::Binary,
    ];

    /// What the variable says of itself, without the rows. It is never `Binary`.
    pub fn declared(variable: &Variable) -> Self {
        if variable.is_integer { Self::Integer(variable.sign) } else { Self::Continuous(variable.sign) }
    }

    pub fn sign(self) -> Sign {
        match self {
            Self::Continuous(sign) | Self::Integer(sign) => sign,
            Self::Binary => Sign::Nonnegative,
        }
    }

    pub fn is_integer(self) -> bool {
        !matches!(self, Self::Continuous(_))
    }

    /// Each domain that is in use, with the positions that have it.
    pub fn groups(domains: &[Self]) -> impl Iterator<Item = (Self, Vec<usize>)> {
        let group = |domain| (domain, Vec::from_iter((0..domains.len()).filter(|&j| domains[j] == domain)));
        Self::ALL.into_iter().map(group).filter(|(_, members)| !members.is_empty())
    }
}

#[doc(hidden)]
impl Model {
    /// The variable that a row makes binary, if it is `x ≤ 1` for a nonnegative integer x.
    pub fn binary_of_row(&self, row: usize) -> Option<usize> {
        let row = &self.constraints[row];
        let [(j, coefficient)] = row.terms() else { return None };
        let is_at_most_one = coefficient.is_one() && row.relation == Relation::AtMost && row.rhs.is_one();
        let is_natural = VariableType::declared(&self.variables[*j]) == VariableType::Integer(Sign::Nonnegative);
        (is_at_most_one && is_natural).then_some(*j)
    }

    pub fn is_binary(&self, variable: usize) -> bool {
        (0..self.constraints.len()).any(|i| self.binary_of_row(i) == Some(variable))
    }

    pub fn domain(&self, variable: usize) -> VariableType {
        if self.is_binary(variable) { VariableType::Binary } else { VariableType::declared(&self.variables[variable]) }
    }

    pub fn domains(&self) -> Vec<VariableType> {
        let mut domains: Vec<_> = self.variables.iter().map(VariableType::declared).collect();
        for j in (0..self.constraints.len()).filter_map(|i| self.binary_of_row(i)) {
            domains[j] = VariableType::Binary;
        }
        domains
    }
}

impl Constraint {
    /// The row `x ≤ 1` of a binary variable.
    pub fn at_most_one(variable: usize) -> Self {
        Self::new(None, [(variable, 1.into())], Relation::AtMost, 1.into())
    }
}
