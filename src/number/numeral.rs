//! Fractions as text: `3/4`, `0.75` and `7.5e-1`, read exactly and written back.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::Fraction;

/// The most digits that one typed number may have.
pub const MAX_DIGITS: usize = 300;
/// The largest power of ten, either way, that a typed number may carry.
pub const MAX_EXPONENT: u32 = 300;

/// Why a text is not a [`Fraction`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseFractionError {
    /// It is not an integer, a decimal or one of those over another.
    Malformed,
    /// Its denominator is zero.
    ZeroDenominator,
    /// It has more than 300 digits.
    TooManyDigits,
    /// Its exponent lies outside ±300.
    ExponentTooLarge,
}

impl fmt::Display for ParseFractionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed => f.write_str("This is not a number"),
            Self::ZeroDenominator => f.write_str("This number divides by zero"),
            Self::TooManyDigits => write!(f, "This number has more than {MAX_DIGITS} digits"),
            Self::ExponentTooLarge => write!(f, "This number's exponent is beyond ±{MAX_EXPONENT}"),
        }
    }
}

impl std::error::Error for ParseFractionError {}

impl FromStr for Fraction {
    type Err = ParseFractionError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let Some((numerator, denominator)) = text.split_once('/') else {
            return decimal(text);
        };
        let denominator = decimal(denominator)?;
        if denominator.is_zero() {
            return Err(ParseFractionError::ZeroDenominator);
        }
        Ok(decimal(numerator)? / denominator)
    }
}

fn decimal(text: &str) -> Result<Fraction, ParseFractionError> {
    use std::num::IntErrorKind::{NegOverflow, PosOverflow};

    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, places].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(ParseFractionError::Malformed);
    }
    if digits.len() > MAX_DIGITS {
        return Err(ParseFractionError::TooManyDigits);
    }
    let exponent = match exponent.parse::<i32>() {
        Ok(exponent) if exponent.unsigned_abs() <= MAX_EXPONENT => exponent,
        Err(error) if !matches!(error.kind(), PosOverflow | NegOverflow) => return Err(ParseFractionError::Malformed),
        _ => return Err(ParseFractionError::ExponentTooLarge),
    };
    let value = match digits.parse::<i64>() {
        Ok(small) => Fraction::from(small),
        Err(_) => digits.parse::<BigInt>().map_err(|_| ParseFractionError::Malformed)?.into(),
    };
    Ok((value * Fraction::power_of_ten(exponent - places.len() as i32)).negated_if(text.starts_with('-')))
}

#[doc(hidden)]
impl Fraction {
    pub fn power_of_ten(exponent: i32) -> Self {
        let size = exponent.unsigned_abs();
        let power = 10_i64.checked_pow(size).map_or_else(|| BigInt::from(10).pow(size).into(), Self::from);
        if exponent < 0 { power.recip() } else { power }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.small() {
            Some((n, 1)) => write!(f, "{n}"),
            Some((n, d)) => write!(f, "{n}/{d}"),
            None => write!(f, "{}", self.to_big()),
        }
    }
}

impl fmt::Debug for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Fraction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Fraction {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

/// What a character such as `½` stands for.
pub fn fraction_character(character: char) -> Option<&'static str> {
    const CHARACTERS: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑";
    const VALUES: &str = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9";
    VALUES.split(' ').nth(CHARACTERS.chars().position(|known| known == character)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_read_exactly() {
        for (text, expected) in
            [(".1", "1/10"), ("+6.", "6"), ("-7.5e-1", "-3/4"), ("1.5/-2", "-3/4"), ("1e20", "100000000000000000000")]
        {
            assert_eq!(text.parse::<Fraction>().unwrap().to_string(), expected);
        }
    }

    #[test]
    fn what_is_no_number_is_refused_with_the_cause() {
        use ParseFractionError::*;
        let long = "9".repeat(301);
        for (text, cause) in [
            ("", Malformed),
            ("1e", Malformed),
            ("--1", Malformed),
            ("1/0", ZeroDenominator),
            ("1e301", ExponentTooLarge),
            ("1e99999999999", ExponentTooLarge),
            (&long, TooManyDigits),
        ] {
            assert_eq!(text.parse::<Fraction>(), Err(cause), "{text}");
        }
    }
}
