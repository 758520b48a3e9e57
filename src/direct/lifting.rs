//! Exact solutions of B x = b by Dixon's p-adic lifting: one digit of x per solve modulo p.
//!
//! The right side is first multiplied by an estimate D of x's denominator. If D is right, the residual
//! reaches exactly zero, which proves the solution. If not, rational reconstruction finds the missing
//! factor. D is kept, so after the first solve it is nearly always right.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use rand_core::RngCore;
use rand_pcg::Pcg32;

use super::form::BoundedForm;
use super::lu::{Lu, Singular, Sparse};
use super::modular::Prime;
use crate::number::Fraction;

/// Rational reconstruction stops at a quotient this long, which is very unlikely to occur by chance.
const LARGE_QUOTIENT_BITS: u64 = 36;

/// A basis matrix, ready to be solved with.
pub struct BasisSystem {
    prime: Prime,
    lu: Lu<Prime>,
    /// For each column or row, the digits of its entries. Digit t of entry i is at `t·size + i`.
    columns: Vec<Sparse<i64>>,
    rows: Vec<Sparse<i64>>,
    /// The most digits that an entry has.
    depth: usize,
}

/// The denominator and the number of digits that earlier solves with the same system needed.
#[derive(Clone)]
pub struct LiftingEstimate {
    denominator: BigInt,
    digits: usize,
}

impl Default for LiftingEstimate {
    fn default() -> Self {
        Self { denominator: BigInt::one(), digits: 0 }
    }
}

/// A solution, as integers in base p over one positive denominator.
pub struct Lifted {
    base: u64,
    size: usize,
    /// Digit t of entry i is at `t·size + i`.
    digits: Vec<i64>,
    pub denominator: BigInt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Orientation {
    Plain,
    Transposed,
}

impl BasisSystem {
    pub fn new(form: &BoundedForm, basic: &[usize], prime: Prime) -> Result<Self, Singular> {
        let size = basic.len();
        let mut columns = vec![Vec::new(); size];
        let mut rows = vec![Vec::new(); size];
        let mut depth = 1;
        let mut residues = vec![Vec::new(); size];
        for (j, &variable) in basic.iter().enumerate() {
            for (i, entry) in &form.columns[variable] {
                let mut place = |t: usize, digit: i64| {
                    if t == 0 {
                        residues[j].push((*i, prime.entry(digit)));
                    }
                    columns[j].push((t * size + i, digit));
                    rows[*i].push((t * size + j, digit));
                    depth = depth.max(t + 1);
                };
                match entry.small() {
                    Some((digit, _)) if digit.unsigned_abs() < prime.get() / 2 => place(0, digit),
                    _ => {
                        for (t, digit) in prime.digits(&entry.numerator()).into_iter().enumerate() {
                            place(t, digit);
                        }
                    }
                }
            }
        }
        let lu = Lu::factor(prime, &residues.iter().map(Vec::as_slice).collect::<Vec<_>>())?;
        Ok(Self { prime, lu, columns, rows, depth })
    }

    /// Solves B x = rhs, whose entries are integers.
    pub fn solve(&self, rhs: &[(usize, Fraction)], estimate: &mut LiftingEstimate) -> Lifted {
        self.lift(rhs, Orientation::Plain, estimate)
    }

    /// Solves y B = rhs, whose entries are integers.
    pub fn solve_transposed(&self, rhs: &[(usize, Fraction)], estimate: &mut LiftingEstimate) -> Lifted {
        self.lift(rhs, Orientation::Transposed, estimate)
    }

    fn lift(&self, rhs: &[(usize, Fraction)], orientation: Orientation, estimate: &mut LiftingEstimate) -> Lifted {
        let size = self.columns.len();
        let mut work = vec![0; size];
        let mut solved = vec![0; size];
        'attempt: loop {
            let mut residual = self.digits_of_rhs(rhs, &estimate.denominator);
            let mut digit_limit = estimate.digits.max(residual.len() / size.max(1)) + 2;
            let digits = Vec::with_capacity(digit_limit * size);
            let mut x = Lifted { base: self.prime.get(), size, digits, denominator: estimate.denominator.clone() };
            let mut step = 0;
            while residual[step * size..].iter().any(|&rest| rest != 0) {
                if step == digit_limit {
                    if let Some(factor) = x.missing_factor() {
                        estimate.denominator *= factor;
                        continue 'attempt;
                    }
                    digit_limit += digit_limit / 2;
                }
                residual.resize(residual.len().max((step + self.depth + 1) * size), 0);
                self.next_digits(&mut residual[step * size..], orientation, [&mut work, &mut solved], &mut x.digits);
                step += 1;
            }
            estimate.digits = estimate.digits.max(step);
            return x;
        }
    }

    /// The digits of a multiple of the right side.
    fn digits_of_rhs(&self, rhs: &[(usize, Fraction)], times: &BigInt) -> Vec<i128> {
        let size = self.columns.len();
        let mut residual = Vec::new();
        for (i, value) in rhs {
            let digits = self.prime.digits(&(value.numerator() * times));
            residual.resize(residual.len().max(digits.len() * size), 0);
            for (t, &digit) in digits.iter().enumerate() {
                residual[t * size + i] = digit.into();
            }
        }
        residual
    }

    /// Finds the digits that clear the residual's lowest place, and carries what is left to the next.
    fn next_digits(
        &self,
        residual: &mut [i128],
        orientation: Orientation,
        scratch: [&mut [u64]; 2],
        digits: &mut Vec<i64>,
    ) {
        let [work, solved] = scratch;
        for (residue, &rest) in work.iter_mut().zip(&*residual).filter(|(_, rest)| **rest != 0) {
            *residue = self.prime.residue(rest);
        }
        let lines = if orientation == Orientation::Transposed {
            self.lu.solve_transposed(work, solved);
            &self.rows
        } else {
            self.lu.solve(work, solved);
            &self.columns
        };
        let first = digits.len();
        digits.extend(solved.iter().map(|&residue| self.prime.digit(residue)));
        for (line, &digit) in lines.iter().zip(&digits[first..]).filter(|(_, digit)| **digit != 0) {
            for &(at, entry) in line {
                residual[at] -= i128::from(entry) * i128::from(digit);
            }
        }
        let (lowest, higher) = residual.split_at_mut(lines.len());
        for (&rest, next) in lowest.iter().zip(higher).filter(|(rest, _)| **rest != 0) {
            *next += self.prime.divide(rest);
        }
    }
}

impl Lifted {
    /// The digits of an entry from the top, leading zeros included.
    fn digits_of(&self, i: usize) -> impl ExactSizeIterator<Item = i64> {
        (0..self.digits.len() / self.size).rev().map(move |t| self.digits[t * self.size + i])
    }

    pub fn numerator(&self, i: usize) -> BigInt {
        self.digits_of(i).fold(BigInt::ZERO, |value, digit| value * self.base + digit)
    }

    pub fn get(&self, i: usize) -> Fraction {
        Fraction::from_parts(self.numerator(i), self.denominator.clone())
    }

    /// Unless a numerator is zero: whether it is positive, and log₂ of its size.
    pub fn sign_and_log2(&self, i: usize) -> Option<(bool, f64)> {
        let mut digits = self.digits_of(i);
        let top = digits.find(|&digit| digit != 0)?;
        let base = self.base as f64;
        let places = digits.len() as f64;
        let leading = top as f64 + digits.next().unwrap_or(0) as f64 / base;
        Some((top > 0, leading.abs().log2() + places * base.log2()))
    }

    /// A factor that the denominator lacks, if the digits so far are enough to show one.
    fn missing_factor(&self) -> Option<BigInt> {
        let mut random = Pcg32::new(self.digits.len() as u64, 0);
        // A small factor may cancel in one random combination, but is unlikely to in 16.
        (0..16).map_while(|_| self.denominator_of_random_combination(&mut random)).find(|factor| !factor.is_one())
    }

    /// Rational reconstruction of a random combination of the entries.
    fn denominator_of_random_combination(&self, random: &mut Pcg32) -> Option<BigInt> {
        let weights: Vec<_> = (0..self.size).map(|_| i128::from(random.next_u32() >> 24)).collect();
        let mut modulus = BigInt::one();
        let mut combination = BigInt::ZERO;
        for place in self.digits.chunks(self.size) {
            combination += &modulus * place.iter().zip(&weights).map(|(&digit, w)| w * i128::from(digit)).sum::<i128>();
            modulus *= self.base;
        }
        let mut remainders = (combination.mod_floor(&modulus), modulus);
        let mut cofactors = (BigInt::one(), BigInt::ZERO);
        while remainders.1.bits() < remainders.0.bits() + LARGE_QUOTIENT_BITS {
            if remainders.0.is_zero() {
                return None;
            }
            let (quotient, remainder) = remainders.1.div_rem(&remainders.0);
            remainders = (remainder, remainders.0);
            cofactors = (cofactors.1 - quotient * &cofactors.0, cofactors.0);
        }
        Some(cofactors.0.abs())
    }
}
