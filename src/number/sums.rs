//! Sums of many fractions. Long ones are brought over one denominator, and reduced once at the end.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::Fraction;
use super::integer::gcd;

/// The scalar product of two equally long lists.
pub fn dot<'a>(
    left: impl IntoIterator<Item = &'a Fraction>,
    right: impl IntoIterator<Item = &'a Fraction>,
) -> Fraction {
    let mut sum = SumOfProducts::default();
    left.into_iter().zip(right).for_each(|(a, b)| sum.add(a, b));
    sum.total()
}

/// The least positive integer whose products with all the values are whole.
pub fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Fraction>) -> Fraction {
    values.into_iter().filter(|value| !value.is_integer()).fold(Fraction::ONE, |scale, value| {
        let scaled = value * &scale;
        scale * scaled.small().map_or_else(|| scaled.denominator().into(), |(_, lacking)| Fraction::from(lacking))
    })
}

#[derive(Clone, Default)]
pub struct SumOfProducts {
    short: Fraction,
    /// The long terms, as a numerator and a denominator that may share factors.
    long: Option<(BigInt, BigInt)>,
}

impl SumOfProducts {
    pub fn add(&mut self, a: &Fraction, b: &Fraction) {
        if a.is_zero() || b.is_zero() {
            return;
        }
        if [a, b, &self.short].iter().all(|value| value.small().is_some()) {
            self.short += a * b;
        } else {
            let (a, b) = (a.as_big(), b.as_big());
            self.add_long(a.numer() * b.numer(), a.denom() * b.denom());
        }
    }

    fn add_long(&mut self, above: BigInt, below: BigInt) {
        let Some((numerator, denominator)) = &mut self.long else {
            self.long = Some((above, below));
            return;
        };
        let (times, rest) = denominator.div_rem(&below);
        if rest.is_zero() {
            *numerator += above * times;
            return;
        }
        let shared = gcd(&below, &rest);
        let lacking = below / &shared;
        *numerator = &*numerator * &lacking + above * (&*denominator / shared);
        *denominator *= lacking;
    }

    pub fn total(self) -> Fraction {
        match self.long {
            Some((numerator, denominator)) => Fraction::from_parts(numerator, denominator) + self.short,
            None => self.short,
        }
    }
}
