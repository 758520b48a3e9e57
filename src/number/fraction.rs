//! Rational numbers: machine words while they fit, `num-rational` beyond.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::integer::gcd;

/// An exact rational number of any size. It prints and parses as `21` or `-3/4`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fraction(Repr);

/// Each value has one form, so the derived equality and hash are those of the number.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    /// In lowest terms, with a positive denominator and a numerator that can be negated.
    Small(i64, i64),
    /// Only for values that `Small` cannot hold.
    Big(Box<BigRational>),
}

impl Fraction {
    /// The number 0.
    pub const ZERO: Self = Self(Repr::Small(0, 1));
    /// The number 1.
    pub const ONE: Self = Self(Repr::Small(1, 1));

    /// `numerator / denominator`, in lowest terms.
    ///
    /// # Panics
    /// If the denominator is zero.
    pub fn new(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / Self::from(denominator)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0, _))
    }

    /// Whether this is greater than 0.
    pub fn is_positive(&self) -> bool {
        self.sign().is_gt()
    }

    /// Whether this is less than 0.
    pub fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(n, d) => *n as f64 / *d as f64,
            Repr::Big(big) => big.to_f64().unwrap_or(f64::NAN),
        }
    }
}

#[doc(hidden)]
impl Fraction {
    /// How this compares with zero.
    pub fn sign(&self) -> Ordering {
        match &self.0 {
            Repr::Small(n, _) => n.cmp(&0),
            Repr::Big(big) if big.is_negative() => Ordering::Less,
            Repr::Big(_) => Ordering::Greater,
        }
    }

    pub fn is_one(&self) -> bool {
        matches!(self.0, Repr::Small(1, 1))
    }

    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Repr::Small(_, d) => *d == 1,
            Repr::Big(big) => big.is_integer(),
        }
    }

    pub fn abs(&self) -> Self {
        self.negated_if(self.is_negative())
    }

    pub fn negated_if(&self, negate: bool) -> Self {
        if negate { -self } else { self.clone() }
    }

    /// # Panics
    /// If this is zero.
    pub fn recip(&self) -> Self {
        match &self.0 {
            Repr::Small(0, _) => panic!("division by zero"),
            Repr::Small(n, d) => Self(Repr::Small(d * n.signum(), n.abs())),
            Repr::Big(big) => big.recip().into(),
        }
    }

    pub fn floor(&self) -> Self {
        match &self.0 {
            Repr::Small(n, d) => n.div_euclid(*d).into(),
            Repr::Big(big) => big.floor().into(),
        }
    }

    pub fn ceil(&self) -> Self {
        -(-self).floor()
    }

    /// What lies above the floor, so never negative: that of −1/4 is 3/4.
    pub fn fractional_part(&self) -> Self {
        self - self.floor()
    }

    /// Numerator and denominator, when both fit a machine word.
    pub fn small(&self) -> Option<(i64, i64)> {
        match self.0 {
            Repr::Small(n, d) => Some((n, d)),
            Repr::Big(_) => None,
        }
    }

    pub fn to_big(&self) -> BigRational {
        match &self.0 {
            Repr::Small(n, d) => BigRational::new_raw((*n).into(), (*d).into()),
            Repr::Big(big) => (**big).clone(),
        }
    }

    pub fn numerator(&self) -> BigInt {
        match &self.0 {
            Repr::Small(n, _) => (*n).into(),
            Repr::Big(big) => big.numer().clone(),
        }
    }

    pub fn denominator(&self) -> BigInt {
        match &self.0 {
            Repr::Small(_, d) => (*d).into(),
            Repr::Big(big) => big.denom().clone(),
        }
    }

    /// Reduces a fraction whose denominator is positive.
    pub fn from_parts(numerator: BigInt, denominator: BigInt) -> Self {
        let shared = gcd(&numerator, &denominator);
        if shared.is_one() {
            return BigRational::new_raw(numerator, denominator).into();
        }
        BigRational::new_raw(numerator / &shared, denominator / shared).into()
    }

    pub(super) fn as_big(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            Repr::Small(..) => Cow::Owned(self.to_big()),
            Repr::Big(big) => Cow::Borrowed(big),
        }
    }

    /// From parts already in lowest terms, with a positive denominator.
    fn reduced(numerator: i128, denominator: i128) -> Self {
        match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(n), Ok(d)) if n != i64::MIN => Self(Repr::Small(n, d)),
            _ => Self(Repr::Big(Box::new(BigRational::new_raw(numerator.into(), denominator.into())))),
        }
    }
}

impl Default for Fraction {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i64> for Fraction {
    fn from(value: i64) -> Self {
        Self::reduced(value.into(), 1)
    }
}

#[doc(hidden)]
impl From<BigInt> for Fraction {
    fn from(value: BigInt) -> Self {
        BigRational::from_integer(value).into()
    }
}

#[doc(hidden)]
impl From<BigRational> for Fraction {
    fn from(value: BigRational) -> Self {
        match (value.numer().to_i64(), value.denom().to_i64()) {
            (Some(n), Some(d)) if n != i64::MIN => Self(Repr::Small(n, d)),
            _ => Self(Repr::Big(Box::new(value))),
        }
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        match (&self.0, &other.0) {
            (Repr::Small(0, _), _) => other.clone(),
            (_, Repr::Small(0, _)) => self.clone(),
            (&Repr::Small(a, b), &Repr::Small(c, d)) => {
                // Only a factor shared by the denominators can cancel (Knuth, TAOCP 4.5.1).
                let shared = b.gcd(&d);
                let sum = i128::from(a) * i128::from(d / shared) + i128::from(c) * i128::from(b / shared);
                if shared == 1 {
                    return Fraction::reduced(sum, i128::from(b) * i128::from(d));
                }
                let cancel = ((sum % i128::from(shared)) as i64).gcd(&shared);
                Fraction::reduced(sum / i128::from(cancel), i128::from(b / shared) * i128::from(d / cancel))
            }
            _ => add_big(&self.as_big(), &other.as_big()),
        }
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        match (&self.0, &other.0) {
            (Repr::Small(0, _), _) | (_, Repr::Small(0, _)) => Fraction::ZERO,
            (&Repr::Small(a, b), &Repr::Small(c, d)) => {
                let ad = a.gcd(&d);
                let cb = c.gcd(&b);
                Fraction::reduced(i128::from(a / ad) * i128::from(c / cb), i128::from(b / cb) * i128::from(d / ad))
            }
            _ => multiply_big(&self.as_big(), &other.as_big()),
        }
    }
}

/// As for machine words. The operators of `num-rational` reduce more often, and by a slower method.
fn add_big(left: &BigRational, right: &BigRational) -> Fraction {
    let shared = gcd(left.denom(), right.denom());
    let left_only = divided(left.denom(), &shared);
    let sum = left.numer() * &*divided(right.denom(), &shared) + right.numer() * &*left_only;
    let cancel = gcd(&sum, &shared);
    BigRational::new_raw(divided(&sum, &cancel).into_owned(), &*left_only * &*divided(right.denom(), &cancel)).into()
}

fn multiply_big(left: &BigRational, right: &BigRational) -> Fraction {
    let first = gcd(left.numer(), right.denom());
    let second = gcd(right.numer(), left.denom());
    let numerator = &*divided(left.numer(), &first) * &*divided(right.numer(), &second);
    BigRational::new_raw(numerator, &*divided(left.denom(), &second) * &*divided(right.denom(), &first)).into()
}

fn divided<'a>(value: &'a BigInt, factor: &BigInt) -> Cow<'a, BigInt> {
    if factor.is_one() { Cow::Borrowed(value) } else { Cow::Owned(value / factor) }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        self.add(&-other)
    }
}

impl Div for &Fraction {
    type Output = Fraction;

    fn div(self, other: Self) -> Fraction {
        self.mul(&other.recip())
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        match &self.0 {
            Repr::Small(n, d) => Fraction(Repr::Small(-n, *d)),
            Repr::Big(big) => (-&**big).into(),
        }
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

super::forward_operator!(Fraction: Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign, Div div DivAssign div_assign);

impl Sum for Fraction {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Some((a, b)), Some((c, d))) = (self.small(), other.small()) {
            return (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)));
        }
        // `BigRational::cmp` recurses once per continued-fraction term; cross-multiplying does not.
        self.sign().cmp(&other.sign()).then_with(|| {
            let left = self.as_big();
            let right = other.as_big();
            (left.numer() * right.denom()).cmp(&(right.numer() * left.denom()))
        })
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_big_rationals_at_the_edge_of_a_machine_word() {
        let parts = [0, 1, -1, 2, 6, -15, 1 << 32, i64::MAX, i64::MAX - 1, i64::MIN, i64::MIN + 1];
        let values: Vec<_> = parts.iter().flat_map(|&n| parts[1..].iter().map(move |&d| Fraction::new(n, d))).collect();
        for a in &values {
            for b in &values {
                let x = a.to_big();
                let y = b.to_big();
                assert_eq!(a + b, Fraction::from(&x + &y), "{a} + {b}");
                assert_eq!(a - b, Fraction::from(&x - &y), "{a} - {b}");
                assert_eq!(a * b, Fraction::from(&x * &y), "{a} * {b}");
                assert_eq!(a.cmp(b), x.cmp(&y), "{a} against {b}");
            }
        }
    }

    #[test]
    fn a_value_that_shrinks_returns_to_its_small_form() {
        let huge = Fraction::from(i64::MAX) * Fraction::from(4);
        assert_eq!(huge.small(), None);
        assert_eq!((&huge / &huge).small(), Some((1, 1)));
    }
}
