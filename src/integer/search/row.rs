//! One row of the search's tableau: integers over one denominator, in machine words while they fit.
//!
//! The row says that denominator × basic variable = value + Σ entry × (how far that nonbasic variable has moved).

use std::borrow::Cow;
use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::limit::long_operation;
use crate::number::{Fraction, common_denominator, gcd};

/// The entries of the columns, then the value, then the positive denominator. They share no factor.
pub enum SearchRow {
    /// None is `i64::MIN`, so each can be negated.
    Short(Vec<i64>),
    Long(Vec<BigInt>),
}

impl SearchRow {
    /// The row of a sum of the columns and a constant, with every column at zero.
    pub fn new(columns: usize, terms: &[(usize, Fraction)], constant: &Fraction) -> Self {
        let denominator = common_denominator(terms.iter().map(|(_, coefficient)| coefficient).chain([constant]));
        let mut whole: Vec<_> = terms.iter().map(|(j, coefficient)| (*j, coefficient * &denominator)).collect();
        whole.extend([(columns, constant * &denominator), (columns + 1, denominator)]);
        let mut short = vec![0; columns + 2];
        if whole.iter().all(|(j, entry)| entry.small().map(|(entry, _)| short[*j] = entry).is_some()) {
            return Self::Short(short);
        }
        let mut long = vec![BigInt::ZERO; columns + 2];
        for (j, entry) in whole {
            long[j] = entry.numerator();
        }
        Self::Long(long)
    }

    fn from_long(entries: Vec<BigInt>) -> Self {
        let short = entries.iter().map(|entry| entry.to_i64().filter(|&entry| entry != i64::MIN)).collect();
        match short {
            Some(short) => Self::Short(short),
            None => Self::Long(entries),
        }
    }

    fn as_long(&self) -> Cow<'_, [BigInt]> {
        match self {
            Self::Short(entries) => entries.iter().map(|&entry| BigInt::from(entry)).collect(),
            Self::Long(entries) => Cow::Borrowed(entries),
        }
    }

    fn take_long(&mut self) -> Vec<BigInt> {
        match self {
            Self::Short(_) => self.as_long().into_owned(),
            Self::Long(entries) => std::mem::take(entries),
        }
    }

    fn long_at(&self, place: usize) -> Cow<'_, BigInt> {
        match self {
            Self::Short(entries) => Cow::Owned(entries[place].into()),
            Self::Long(entries) => Cow::Borrowed(&entries[place]),
        }
    }

    #[inline(always)]
    fn value_place(&self) -> usize {
        match self {
            Self::Short(entries) => entries.len() - 2,
            Self::Long(entries) => entries.len() - 2,
        }
    }

    #[inline(always)]
    pub fn sign(&self, column: usize) -> Ordering {
        match self {
            Self::Short(entries) => entries[column].cmp(&0),
            Self::Long(entries) => entries[column].sign().cmp(&num_bigint::Sign::NoSign),
        }
    }

    /// How fast the basic variable rises with a column.
    pub fn rate(&self, column: usize) -> Fraction {
        match self {
            Self::Short(entries) if entries[entries.len() - 1] == 1 => entries[column].into(),
            Self::Short(entries) => Fraction::new(entries[column], entries[entries.len() - 1]),
            Self::Long(entries) => Fraction::from_parts(entries[column].clone(), entries[entries.len() - 1].clone()),
        }
    }

    pub fn value(&self) -> Fraction {
        self.rate(self.value_place())
    }

    #[inline(always)]
    pub fn approximate_rate(&self, column: usize) -> f64 {
        match self {
            Self::Short(entries) => entries[column] as f64 / entries[entries.len() - 1] as f64,
            Self::Long(entries) => approximate_quotient(&entries[column], &entries[entries.len() - 1]),
        }
    }

    pub fn approximate_value(&self) -> f64 {
        self.approximate_rate(self.value_place())
    }

    pub fn compare_value(&self, other: &Fraction) -> Ordering {
        let place = self.value_place();
        if let (Self::Short(entries), Some((numerator, denominator))) = (self, other.small()) {
            return compare_products([entries[place], denominator], [numerator, entries[place + 1]]);
        }
        (&*self.long_at(place) * other.denominator()).cmp(&(other.numerator() * &*self.long_at(place + 1)))
    }

    /// Compares |cost ÷ entry| in two columns.
    pub fn compare_ratios(&self, costs: &Self, first: usize, second: usize) -> Ordering {
        if let (Self::Short(entries), Self::Short(costs)) = (self, costs) {
            let cross = |a: usize, b: usize| [costs[a].abs(), entries[b].abs()];
            return compare_products(cross(first, second), cross(second, first));
        }
        let cross = |a: usize, b: usize| &*costs.long_at(a) * &*self.long_at(b);
        cross(first, second).magnitude().cmp(cross(second, first).magnitude())
    }

    /// Moves a column's variable by a whole amount.
    pub fn shift_column(&mut self, column: usize, amount: &Fraction) {
        if amount.is_zero() || self.sign(column).is_eq() {
            return;
        }
        let place = self.value_place();
        if let (Self::Short(entries), Some((amount, _))) = (&mut *self, amount.small())
            && let Some(value) = entries[column].checked_mul(amount).and_then(|rise| rise.checked_add(entries[place]))
            && value != i64::MIN
        {
            entries[place] = value;
            return;
        }
        let mut entries = self.take_long();
        let rise = &entries[column] * amount.numerator();
        entries[place] += rise;
        *self = Self::from_long(entries);
    }

    /// Adds a whole amount to the value.
    pub fn shift_value(&mut self, amount: &Fraction) {
        self.shift_column(self.value_place() + 1, amount);
    }

    /// Solves the row for a column's variable. The basic variable takes that column.
    pub fn solve_for(&mut self, column: usize) {
        match self {
            Self::Short(entries) => exchange(entries, column),
            Self::Long(entries) => exchange(entries, column),
        }
    }

    /// Substitutes a row that was just solved for the column, and returns the work that this took.
    pub fn substitute(&mut self, column: usize, solved: &Self) -> u64 {
        if let (Self::Short(entries), Self::Short(solved)) = (&mut *self, solved) {
            let length = entries.len() as u64;
            let last = entries.len() - 1;
            let divisor = entries[last];
            let shared = euclid(solved[last], entries[column].abs());
            let scale = solved[last] / shared;
            let factor = std::mem::take(&mut entries[column]) / shared;
            if bits(&[scale]) + bits(entries) <= 62 && bits(&[factor]) + bits(solved) <= 62 {
                for j in 0..last {
                    entries[j] = entries[j] * scale + solved[j] * factor;
                }
                entries[last] *= scale;
                cancel(entries, divisor, |a, b| euclid(*a, b.abs()));
                return 24 + length;
            }
            let mut wide: Vec<i128> = entries.iter().map(|&entry| i128::from(entry) * i128::from(scale)).collect();
            for j in 0..last {
                wide[j] += i128::from(solved[j]) * i128::from(factor);
            }
            // The divisor fits a word, and so does each remainder.
            cancel(&mut wide, divisor.into(), |a, b| euclid(*a as i64, b.abs() as i64).into());
            if wide.iter().all(|entry| entry.unsigned_abs() <= i64::MAX as u128) {
                for (entry, wide) in entries.iter_mut().zip(wide) {
                    *entry = wide as i64;
                }
            } else {
                *self = Self::Long(wide.into_iter().map(BigInt::from).collect());
            }
            return 48 + 5 * length;
        }
        self.substitute_long(column, &solved.as_long())
    }

    fn substitute_long(&mut self, column: usize, solved: &[BigInt]) -> u64 {
        let mut entries = self.take_long();
        let last = entries.len() - 1;
        let divisor = entries[last].clone();
        let shared = gcd(&solved[last], &entries[column]);
        let scale = &solved[last] / &shared;
        let factor = std::mem::take(&mut entries[column]) / shared;
        let mut work = 0;
        for (j, entry) in entries.iter_mut().enumerate() {
            if !entry.is_zero() {
                *entry *= &scale;
            }
            if j < last && !solved[j].is_zero() {
                *entry += &solved[j] * &factor;
            }
            work += if entry.is_zero() { 4 } else { 3 * long_operation(entry.bits() / 128 + 1) };
        }
        work += 16 * long_operation(divisor.bits() / 64 + 1);
        cancel(&mut entries, divisor, gcd);
        *self = Self::from_long(entries);
        work
    }

    /// The work of one exact operation on an entry.
    pub fn entry_work(&self) -> u64 {
        match self {
            Self::Short(_) => 1,
            Self::Long(entries) => long_operation(entries.iter().map(BigInt::bits).max().unwrap_or(0) / 64 + 1),
        }
    }

    /// The work of reading every entry once.
    pub fn reading_work(&self) -> u64 {
        match self {
            Self::Short(entries) => entries.len() as u64,
            Self::Long(entries) => 4 * entries.len() as u64,
        }
    }

    pub fn bytes(&self) -> u64 {
        match self {
            Self::Short(entries) => 8 * entries.len() as u64,
            Self::Long(entries) => entries.iter().map(|entry| 48 + entry.bits() / 4).sum(),
        }
    }
}

fn exchange<T: Signed + Default>(entries: &mut [T], column: usize) {
    let last = entries.len() - 1;
    let is_positive = entries[column].is_positive();
    entries.swap(column, last);
    for (j, entry) in entries.iter_mut().enumerate() {
        let was_swapped = j == column || j == last;
        if was_swapped != is_positive {
            *entry = -std::mem::take(entry);
        }
    }
}

/// Divides the entries by their common factor. After a substitution it is a factor of the old denominator, `divisor`.
fn cancel<T: Integer + Clone>(entries: &mut [T], mut divisor: T, gcd: fn(&T, &T) -> T) {
    let mut j = 0;
    while j < entries.len() && !divisor.is_one() {
        if !entries[j].is_zero() {
            let (quotient, remainder) = entries[j].div_rem(&divisor);
            if !remainder.is_zero() {
                let smaller = gcd(&divisor, &remainder);
                let excess = divisor / smaller.clone();
                for entry in entries[..j].iter_mut().filter(|entry| !entry.is_zero()) {
                    *entry = entry.clone() * excess.clone();
                }
                divisor = smaller;
                continue;
            }
            entries[j] = quotient;
        }
        j += 1;
    }
}

/// Faster here than the binary method, because the common factor is usually nearly as long as the numbers.
fn euclid(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// The length of the longest entry.
#[inline(always)]
fn bits(entries: &[i64]) -> u32 {
    let mut all = 0;
    for entry in entries {
        all |= entry.unsigned_abs();
    }
    u64::BITS - all.leading_zeros()
}

#[inline(always)]
fn compare_products([a, b]: [i64; 2], [c, d]: [i64; 2]) -> Ordering {
    // WebAssembly has no wide multiplication.
    if bits(&[a, c]) + bits(&[b, d]) <= 63 {
        return (a * b).cmp(&(c * d));
    }
    (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)))
}

/// From the leading words alone, and by operations that round alike on every machine.
fn approximate_quotient(numerator: &BigInt, denominator: &BigInt) -> f64 {
    let leading = |number: &BigInt| {
        let mut words = number.iter_u64_digits();
        let top = words.next_back().unwrap_or(0) as f64;
        let lower_words = words.len() as i64;
        (top + words.next_back().unwrap_or(0) as f64 / u64::MAX as f64, lower_words)
    };
    let (above, above_words) = leading(numerator);
    let (below, below_words) = leading(denominator);
    let power_of_two = f64::from_bits(((1023 + 64 * (above_words - below_words).clamp(-6, 6)) as u64) << 52);
    let size = above / below * power_of_two;
    if numerator.is_negative() { -size } else { size }
}
