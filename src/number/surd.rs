//! The roots of quadratics, exactly.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Fraction, Polynomial, Precision};

/// `rational + coefficient·√radicand`. Numbers with different radicands compare exactly too.
#[derive(Clone, Debug)]
pub struct Surd {
    pub rational: Fraction,
    /// Zero exactly when the number is rational.
    pub coefficient: Fraction,
    /// A positive whole number; no square unless the coefficient is zero.
    pub radicand: Fraction,
}

impl Surd {
    /// The significant digits of [`Self::approximate`].
    const DIGITS: u32 = 24;
    /// Square factors up to this one's square are taken out of a root. Leaving larger ones in affects only the display.
    const LARGEST_FACTOR: u32 = 1_000;

    /// The distinct real roots of a polynomial that is at most quadratic, in rising order. A constant has none.
    pub fn roots(polynomial: &Polynomial) -> Vec<Self> {
        match polynomial.coefficients() {
            [c, b] => vec![(-c / b).into()],
            [c, b, a] => {
                let middle = -b / (a + a);
                let spread_squared = &middle * &middle - c / a;
                match spread_squared.sign() {
                    Ordering::Less => Vec::new(),
                    Ordering::Equal => vec![middle.into()],
                    Ordering::Greater => {
                        let spread = Self::square_root(&spread_squared);
                        let root = |below| Self {
                            rational: &middle + spread.rational.negated_if(below),
                            coefficient: spread.coefficient.negated_if(below),
                            radicand: spread.radicand.clone(),
                        };
                        vec![root(true), root(false)]
                    }
                }
            }
            _ => Vec::new(),
        }
    }

    fn square_root(positive: &Fraction) -> Self {
        let value = positive.to_big();
        let mut inside = value.numer() * value.denom();
        let denominator = Fraction::from(value.denom().clone());
        let root = inside.sqrt();
        if &root * &root == inside {
            return (Fraction::from(root) / denominator).into();
        }
        let mut outside = BigInt::one();
        for factor in (2..=Self::LARGEST_FACTOR).take_while(|&factor| BigInt::from(factor) <= root) {
            while (&inside % (factor * factor)).is_zero() {
                inside /= factor * factor;
                outside *= factor;
            }
        }
        Self { rational: Fraction::ZERO, coefficient: Fraction::from(outside) / denominator, radicand: inside.into() }
    }

    pub fn as_fraction(&self) -> Option<&Fraction> {
        self.coefficient.is_zero().then_some(&self.rational)
    }

    /// The value of `polynomial` at this number.
    pub fn substitute_into(&self, polynomial: &Polynomial) -> Self {
        let mut rational = Fraction::ZERO;
        let mut coefficient = Fraction::ZERO;
        for next in polynomial.coefficients().iter().rev() {
            (rational, coefficient) = (
                &rational * &self.rational + &coefficient * &self.coefficient * &self.radicand + next,
                &rational * &self.coefficient + &coefficient * &self.rational,
            );
        }
        Self { rational, coefficient, radicand: self.radicand.clone() }
    }

    /// How this compares with zero.
    pub fn sign(&self) -> Ordering {
        sign_of_sum(self.rational.sign(), self.coefficient.sign(), || self.norm().sign())
    }

    /// The number itself if it is rational, and otherwise a fraction that shares its first 24 digits.
    pub fn approximate(&self) -> Fraction {
        if let Some(exact) = self.as_fraction() {
            return exact.clone();
        }
        let scale = BigInt::from(10).pow(Self::DIGITS);
        let root = (self.radicand.to_big().numer() * &scale * &scale).sqrt();
        let irrational = &self.coefficient * Fraction::from(root) / Fraction::from(scale);
        // Parts of opposite sign would cancel the digits away; the conjugate's parts do not.
        if self.rational.sign() == irrational.sign().reverse() {
            self.norm() / (&self.rational - irrational)
        } else {
            &self.rational + irrational
        }
    }

    /// Rounded to so many `places` (20 at most), and to more if zeros follow the point.
    pub fn to_decimal(&self, places: usize) -> String {
        let value = self.approximate();
        value.round(Precision::Places(places + value.leading_zero_bits() * 31 / 100)).text
    }

    /// The product with the conjugate.
    fn norm(&self) -> Fraction {
        &self.rational * &self.rational - &self.coefficient * &self.coefficient * &self.radicand
    }
}

/// The sign of a + b, from their own signs and, only if those differ, the sign of a² − b².
fn sign_of_sum(a: Ordering, b: Ordering, squares: impl FnOnce() -> Ordering) -> Ordering {
    match (a, b) {
        (Ordering::Greater, Ordering::Less) => squares(),
        (Ordering::Less, Ordering::Greater) => squares().reverse(),
        _ => a.then(b),
    }
}

impl From<Fraction> for Surd {
    fn from(rational: Fraction) -> Self {
        Self { rational, coefficient: Fraction::ZERO, radicand: Fraction::ONE }
    }
}

impl Ord for Surd {
    fn cmp(&self, other: &Self) -> Ordering {
        // The difference is `near` minus the other's root, and squaring leaves only one radicand.
        let near = Self { rational: &self.rational - &other.rational, ..self.clone() };
        sign_of_sum(near.sign(), other.coefficient.sign().reverse(), || {
            let root_squared = &other.coefficient * &other.coefficient * &other.radicand;
            near.substitute_into(&Polynomial::new(vec![-root_squared, Fraction::ZERO, Fraction::ONE])).sign()
        })
    }
}

impl PartialOrd for Surd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Surd {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Surd {}

#[cfg(test)]
mod tests {
    use super::*;

    fn roots(coefficients: [i64; 3]) -> Vec<Surd> {
        Surd::roots(&Polynomial::new(coefficients.map(Fraction::from).to_vec()))
    }

    #[test]
    fn roots_are_simplified_and_rational_where_they_can_be() {
        let root = &roots([-3, 0, 2])[1];
        assert_eq!((&root.coefficient, &root.radicand), (&Fraction::new(1, 2), &Fraction::from(6)));
        assert_eq!(root.to_decimal(18), "1.224744871391589049");
        assert_eq!(roots([-3, 5, 2]), [Fraction::from(-3).into(), Fraction::new(1, 2).into()]);
        assert_eq!(roots([4, -4, 1]), [Fraction::from(2).into()]);
        assert_eq!(roots([1, 0, 1]), []);
    }

    #[test]
    fn every_pair_of_small_roots_compares_as_its_decimals_do() {
        let all: Vec<Surd> = (-4..=4).flat_map(|c| (-3..=3).flat_map(move |b| roots([c, b, 1]))).collect();
        for a in &all {
            for b in &all {
                assert_eq!(a.cmp(b), a.approximate().cmp(&b.approximate()), "{a:?} against {b:?}");
            }
        }
    }

    #[test]
    fn numbers_closer_than_floats_can_tell_are_told_apart() {
        let root_two = roots([-2, 0, 1]).remove(1);
        let just_below = Surd::from("1.41421356237309504880168872420969807".parse::<Fraction>().unwrap());
        assert!(just_below < root_two);
        let gap = Surd { rational: -just_below.rational, ..root_two };
        assert!(gap.to_decimal(15).starts_with("0.00000000000000000000000000000000000856967187537"));
    }
}
