//! Polynomials in the parameter t.

use std::ops::{Add, Mul, Neg, Sub};

use super::Fraction;

/// Coefficients from the constant up, with no trailing zero: the zero polynomial has none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Polynomial(Vec<Fraction>);

impl Polynomial {
    pub fn new(mut coefficients: Vec<Fraction>) -> Self {
        while coefficients.last().is_some_and(Fraction::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The polynomial t.
    pub fn t() -> Self {
        Self(vec![Fraction::ZERO, Fraction::ONE])
    }

    pub fn coefficients(&self) -> &[Fraction] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> Fraction {
        self.0.get(power).cloned().unwrap_or_default()
    }

    /// Zero for every constant.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn at(&self, t: &Fraction) -> Fraction {
        self.0.iter().rev().fold(Fraction::ZERO, |sum, coefficient| sum * t + coefficient)
    }

    pub fn derivative(&self) -> Self {
        Self((1..).zip(self.0.iter().skip(1)).map(|(power, coefficient)| Fraction::from(power) * coefficient).collect())
    }

    pub fn scaled(&self, factor: &Fraction) -> Self {
        Self::new(self.0.iter().map(|coefficient| coefficient * factor).collect())
    }
}

impl From<Fraction> for Polynomial {
    fn from(constant: Fraction) -> Self {
        Self::new(vec![constant])
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        let length = self.0.len().max(other.0.len());
        Polynomial::new((0..length).map(|k| self.coefficient(k) + other.coefficient(k)).collect())
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        self.add(&-other)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let mut product = vec![Fraction::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate() {
            for (slot, b) in product[i..].iter_mut().zip(&other.0) {
                *slot += a * b;
            }
        }
        Polynomial::new(product)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        Polynomial(self.0.iter().map(Neg::neg).collect())
    }
}

super::forward_operator!(Polynomial: Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cancelled_terms_lower_the_degree() {
        let t = Polynomial::t();
        let one = Polynomial::from(Fraction::ONE);
        let square = (&t + &one) * (&t - &one);
        assert_eq!(square.at(&Fraction::from(3)), Fraction::from(8));
        assert_eq!(square - &t * &t, -&one);
    }
}
