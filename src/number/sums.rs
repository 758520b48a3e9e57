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
    for (a, b) in left.into_iter().zip(right) {
        sum.add(a, b);
    }
    sum.total()
}

/// The least positive integer whose products with all the values are whole.
pub fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Fraction>) -> Fraction {
    values.into_iter().filter(|value| !value.is_integer()).fold(Fraction::ONE, |scale, value| {
        let scaled = value * &scale;
        let missing_factor = scaled.small().map_or_else(|| scaled.denominator().into(), |(_, d)| Fraction::from(d));
        scale * missing_factor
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
            let a = a.as_big();
            let b = b.as_big();
            self.add_long(a.numer() * b.numer(), a.denom() * b.denom());
        }
    }

    fn add_long(&mut self, term_numerator: BigInt, term_denominator: BigInt) {
        let Some((numerator, denominator)) = &mut self.long else {
            self.long = Some((term_numerator, term_denominator));
            return;
        };
        let (times, rest) = denominator.div_rem(&term_denominator);
        if rest.is_zero() {
            *numerator += term_numerator * times;
            return;
        }
        let shared = gcd(&term_denominator, &rest);
        let missing_factor = term_denominator / &shared;
        *numerator = &*numerator * &missing_factor + term_numerator * (&*denominator / shared);
        *denominator *= missing_factor;
    }

    pub fn total(self) -> Fraction {
        match self.long {
            Some((numerator, denominator)) => Fraction::from_parts(numerator, denominator) + self.short,
            None => self.short,
        }
    }
}
