//! Rounding for display. Every decimal that is shown comes from [`Fraction::round`].

use std::ops::Range;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::{Fraction, log2};

/// How much of a number to keep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Precision {
    /// At most this many decimal places.
    Places(usize),
    /// So many significant digits. Digits before the point are never rounded away.
    Significant {
        digits: i32,
        /// Decimal places that are kept even if that gives more than `digits`.
        min_places: i32,
        /// A number whose first digit has a power of ten outside this range is written as `1.5e20`.
        plain_powers: Range<i32>,
        /// The significant digits in that form.
        mantissa_digits: i32,
    },
}

/// A number as a decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rounded {
    /// In ASCII, with no trailing zeros. Zero has no sign.
    pub text: String,
    pub is_exact: bool,
}

impl Rounded {
    /// The text, after `≈` unless it is exact.
    pub fn marked(self) -> String {
        if self.is_exact { self.text } else { format!("≈{}", self.text) }
    }
}

#[doc(hidden)]
impl Fraction {
    /// Rounds half away from zero.
    pub fn round(&self, precision: Precision) -> Rounded {
        match precision {
            Precision::Places(places) => self.round_to_places(places),
            Precision::Significant { .. } if self.is_zero() => self.round_to_places(0),
            Precision::Significant { digits, min_places, plain_powers, mantissa_digits } => {
                let power = self.leading_power(digits);
                if plain_powers.contains(&power) {
                    return self.round_to_places((digits - 1 - power).max(min_places) as usize);
                }
                let power = self.leading_power(mantissa_digits);
                let mantissa = (self / Self::power_of_ten(power)).round_to_places(mantissa_digits as usize - 1);
                Rounded { text: format!("{}e{power}", mantissa.text), ..mantissa }
            }
        }
    }

    /// The decimal that equals this exactly, if there is one: `3/8` has, `1/3` has not.
    pub fn to_exact_decimal(&self) -> Option<String> {
        let rounded = self.round_to_places(self.to_big().denom().bits() as usize);
        rounded.is_exact.then_some(rounded.text)
    }

    /// A float's first 15 digits, so that 0.15 rounds as 3/20 does. `None` unless it is finite.
    pub fn from_f64(value: f64) -> Option<Self> {
        if !value.is_normal() {
            return value.is_finite().then_some(Self::ZERO);
        }
        let power = value.abs().log10().floor();
        let digits = (value / 10_f64.powf(power) * 1e14).round() as i64;
        Some(Self::from(digits) * Self::power_of_ten(power as i32 - 14))
    }

    /// About how many zeros follow the point in binary. Ten of them make three in decimal.
    pub fn leading_zero_bits(&self) -> usize {
        let big = self.to_big();
        big.denom().bits().saturating_sub(big.numer().bits()) as usize
    }

    /// The power of ten of a nonzero number's first digit, after rounding to so many `digits`: 2 for 99.97 to three.
    fn leading_power(&self, digits: i32) -> i32 {
        let estimate = (log2(&self.numerator()) - log2(&self.denominator())) * std::f64::consts::LOG10_2;
        let size = self.abs();
        let rounds_to_one = Self::ONE - Self::power_of_ten(-digits) * Self::new(1, 2);
        let mut power = estimate.floor() as i32 + 1;
        while size < Self::power_of_ten(power) * &rounds_to_one {
            power -= 1;
        }
        power
    }

    fn round_to_places(&self, places: usize) -> Rounded {
        let value = self.to_big();
        let scaled = value.numer().abs() * BigInt::from(10).pow(places as u32);
        let (mut digits, rest) = scaled.div_rem(value.denom());
        if &rest * 2 >= *value.denom() {
            digits += 1;
        }
        let sign = if self.is_negative() && !digits.is_zero() { "-" } else { "" };
        let digits = digits.to_string();
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, decimals) = padded.split_at(padded.len() - places);
        let text = format!("{sign}{whole}.{decimals}");
        Rounded { text: text.trim_end_matches('0').trim_end_matches('.').to_owned(), is_exact: rest.is_zero() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIVE_DIGITS: Precision =
        Precision::Significant { digits: 5, min_places: 0, plain_powers: -3..9, mantissa_digits: 3 };

    #[track_caller]
    fn check(precision: Precision, cases: &[(&str, &str)]) {
        for (value, expected) in cases {
            assert_eq!(value.parse::<Fraction>().unwrap().round(precision.clone()).marked(), *expected, "{value}");
        }
    }

    #[test]
    fn places_round_half_away_from_zero_and_say_whether_that_was_exact() {
        check(
            Precision::Places(4),
            &[("-2/3", "≈-0.6667"), ("3/8", "0.375"), ("100", "100"), ("-0.00005", "≈-0.0001")],
        );
        assert_eq!(Fraction::new(3, 8).to_exact_decimal().as_deref(), Some("0.375"));
        assert_eq!(Fraction::new(1, 3).to_exact_decimal(), None);
    }

    #[test]
    fn a_carry_reaches_the_units_and_the_exponent() {
        check(Precision::Places(4), &[("9.99995", "≈10"), ("9.99994", "≈9.9999")]);
        check(FIVE_DIGITS, &[("9.99995", "≈10"), ("9.99994", "≈9.9999"), ("0.000999995", "≈0.001")]);
        check(FIVE_DIGITS, &[("999999999.5", "≈1e9"), ("9.996e-9", "≈1e-8")]);
    }

    #[test]
    fn only_tiny_and_huge_numbers_get_an_exponent() {
        check(FIVE_DIGITS, &[("1234567.8", "≈1234568"), ("25e299", "2.5e300"), ("-1e-300/3e300", "≈-3.33e-601")]);
    }

    #[test]
    fn zero_has_no_sign() {
        check(Precision::Places(2), &[("-1/3000", "≈0")]);
        check(FIVE_DIGITS, &[("-0", "0")]);
        assert_eq!(Fraction::from_f64(-0.0), Some(Fraction::ZERO));
    }

    #[test]
    fn a_float_is_read_as_the_decimal_that_it_stands_for() {
        assert_eq!(Fraction::from_f64(-0.15), Some(Fraction::new(-3, 20)));
        assert_eq!([f64::NAN, f64::INFINITY].map(Fraction::from_f64), [None, None]);
        let extremes =
            [f64::MIN_POSITIVE, f64::MAX].map(|value| Fraction::from_f64(value).unwrap().round(FIVE_DIGITS).text);
        assert_eq!(extremes, ["2.23e-308", "1.8e308"]);
    }
}
