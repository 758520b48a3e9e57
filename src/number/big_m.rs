//! Numbers of the form a + bM, where M is larger than anything it is compared with.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use super::Fraction;

/// `constant + m·M`. The fields are in the order that makes the derived comparison M's.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BigM {
    pub m: Fraction,
    pub constant: Fraction,
}

impl BigM {
    pub const ZERO: Self = Self { m: Fraction::ZERO, constant: Fraction::ZERO };

    /// How this compares with zero.
    pub fn sign(&self) -> Ordering {
        self.m.sign().then(self.constant.sign())
    }

    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    pub fn abs(&self) -> Self {
        self.negated_if(self.sign().is_lt())
    }

    pub fn negated_if(&self, negate: bool) -> Self {
        if negate { -self } else { self.clone() }
    }

    /// The value when M is a plain number.
    pub fn at(&self, m: &Fraction) -> Fraction {
        &self.constant + &self.m * m
    }
}

impl From<Fraction> for BigM {
    fn from(constant: Fraction) -> Self {
        Self { m: Fraction::ZERO, constant }
    }
}

impl Add for &BigM {
    type Output = BigM;

    fn add(self, other: Self) -> BigM {
        BigM { m: &self.m + &other.m, constant: &self.constant + &other.constant }
    }
}

impl Sub for &BigM {
    type Output = BigM;

    fn sub(self, other: Self) -> BigM {
        BigM { m: &self.m - &other.m, constant: &self.constant - &other.constant }
    }
}

impl Mul<&Fraction> for &BigM {
    type Output = BigM;

    fn mul(self, factor: &Fraction) -> BigM {
        BigM { m: &self.m * factor, constant: &self.constant * factor }
    }
}

impl Neg for &BigM {
    type Output = BigM;

    fn neg(self) -> BigM {
        BigM { m: -&self.m, constant: -&self.constant }
    }
}

super::forward_operator!(BigM: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_share_of_m_outweighs_any_constant() {
        let sliver = BigM { m: Fraction::new(1, 1000), constant: Fraction::from(-1_000_000) };
        assert!(sliver > BigM::from(Fraction::from(1_000_000)));
        assert!((-&sliver).sign().is_lt());
    }
}
