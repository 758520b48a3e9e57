//! Arithmetic modulo a 54-bit prime p, by Montgomery's method, and integers written in base p.
//!
//! Matrix entries are held as a·2⁶⁴ mod p, so that their product with a plain residue is plain.
//! Digits lie between −p/2 and p/2, so that negative integers also have finitely many.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::lu::Arithmetic;

#[derive(Clone, Copy)]
pub struct Prime {
    p: u64,
    /// p⁻¹ mod 2¹²⁸.
    inverse: u128,
    /// 2¹²⁸ mod p.
    shift: u64,
}

impl Prime {
    /// It leaves room in an `i128` for the sum of a million products of digits.
    pub fn first() -> Self {
        Self::new((1 << 54) - 33)
    }

    /// The next one down, for a matrix whose determinant this one divides.
    pub fn next(self) -> Self {
        let mut candidate = Self::new(self.p - 2);
        while !candidate.passes_fermat_test() {
            candidate = Self::new(candidate.p - 2);
        }
        candidate
    }

    fn new(p: u64) -> Self {
        let wide = u128::from(p);
        // Each of Newton's steps doubles the correct bits, and p is its own inverse modulo 8.
        let inverse = (0..6).fold(wide, |x, _| x.wrapping_mul(2_u128.wrapping_sub(wide.wrapping_mul(x))));
        Self { p, inverse, shift: ((u128::MAX % wide + 1) % wide) as u64 }
    }

    fn passes_fermat_test(self) -> bool {
        [2, 3, 5, 7].map(|base| self.entry(base)).iter().all(|&a| self.product(a, self.inverse(a)) == self.entry(1))
    }

    pub fn get(self) -> u64 {
        self.p
    }

    /// value·2⁻⁶⁴ mod p, below p + value·2⁻⁶⁴.
    #[inline(always)]
    fn fold(self, value: u128) -> u64 {
        let multiple = (value as u64).wrapping_mul(self.inverse as u64);
        (value >> 64) as u64 + self.p - ((u128::from(multiple) * u128::from(self.p)) >> 64) as u64
    }

    #[inline(always)]
    pub fn residue(self, value: i128) -> u64 {
        let positive = (value as u128).wrapping_add(u128::from(self.p) << 72);
        self.product(self.fold(positive), self.shift)
    }

    /// A digit as a matrix entry.
    pub fn entry(self, digit: i64) -> u64 {
        self.product(self.residue(digit.into()), self.shift)
    }

    #[inline(always)]
    pub fn digit(self, residue: u64) -> i64 {
        residue as i64 - if residue > self.p / 2 { self.p as i64 } else { 0 }
    }

    /// A multiple of p, divided by p.
    #[inline(always)]
    pub fn divide(self, multiple: i128) -> i128 {
        multiple.wrapping_mul(self.inverse as i128)
    }

    /// Least significant first.
    pub fn digits(self, value: &BigInt) -> Vec<i64> {
        let base = BigInt::from(self.p);
        let mut rest = value.clone();
        let mut digits = Vec::new();
        while !rest.is_zero() {
            let (quotient, remainder) = rest.div_mod_floor(&base);
            let digit = self.digit(remainder.to_u64().unwrap_or_default());
            rest = quotient + u32::from(digit < 0);
            digits.push(digit);
        }
        digits
    }
}

impl Arithmetic for Prime {
    type Element = u64;

    #[inline(always)]
    fn product(self, a: u64, b: u64) -> u64 {
        let folded = self.fold(u128::from(a) * u128::from(b));
        if folded >= self.p { folded - self.p } else { folded }
    }

    #[inline(always)]
    fn minus_product(self, from: u64, a: u64, b: u64) -> u64 {
        let product = self.product(a, b);
        if from >= product { from - product } else { from + self.p - product }
    }

    /// a^(p−2), by Fermat's little theorem.
    fn inverse(self, a: u64) -> u64 {
        let exponent = self.p - 2;
        (0..exponent.ilog2()).rev().fold(a, |power, bit| {
            let square = self.product(power, power);
            if exponent >> bit & 1 == 1 { self.product(square, a) } else { square }
        })
    }

    fn weight(self, a: u64) -> f64 {
        f64::from(a != 0)
    }
}
