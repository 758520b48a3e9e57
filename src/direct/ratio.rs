//! The smallest of many ratios of long numbers.
//!
//! Logarithms, good to about 10⁻¹⁰, decide the comparisons that are not close. The rest are
//! decided by cross-multiplying, and only the minimum is reduced to lowest terms.

use num_bigint::BigInt;
use num_traits::Signed;

use super::lifting::Lifted;
use crate::number::{Fraction, log2};

const CLOSE: f64 = 1e-6;

/// A ratio's numerator: an absolute value, with its log₂.
#[derive(Clone)]
pub struct Gap {
    size: Fraction,
    log: f64,
}

impl Gap {
    pub fn new(value: &Fraction) -> Self {
        Self { size: value.abs(), log: log2(&value.numerator()) - log2(&value.denominator()) }
    }
}

/// A nonzero entry of a tableau column.
pub struct ColumnEntry<'a> {
    column: &'a Lifted,
    pub position: usize,
    pub is_positive: bool,
    log: f64,
}

pub fn entries(column: &Lifted, size: usize) -> impl Iterator<Item = ColumnEntry<'_>> {
    let log_denominator = log2(&column.denominator);
    (0..size).filter_map(move |position| {
        let (is_positive, log_numerator) = column.sign_and_log2(position)?;
        Some(ColumnEntry { column, position, is_positive, log: log_numerator - log_denominator })
    })
}

/// The least ratio offered so far.
#[derive(Clone, Default)]
pub struct MinimumRatio(Option<Ratio>);

#[derive(Clone)]
struct Ratio {
    numerator: BigInt,
    denominator: BigInt,
    log: f64,
}

impl MinimumRatio {
    /// Offers gap ÷ |entry|, and says whether it is less than all before it.
    pub fn offer(&mut self, gap: &Gap, entry: &ColumnEntry) -> bool {
        let log = gap.log - entry.log;
        if self.0.as_ref().is_some_and(|least| least.log == f64::NEG_INFINITY || log > least.log + CLOSE) {
            return false;
        }
        let numerator = gap.size.numerator() * &entry.column.denominator;
        let denominator = gap.size.denominator() * entry.column.numerator(entry.position).abs();
        let is_less = |least: &Ratio| {
            log < least.log - CLOSE || &numerator * &least.denominator < &least.numerator * &denominator
        };
        let wins = self.0.as_ref().is_none_or(is_less);
        if wins {
            self.0 = Some(Ratio { numerator, denominator, log });
        }
        wins
    }

    pub fn value(self) -> Option<Fraction> {
        self.0.map(|ratio| Fraction::from_parts(ratio.numerator, ratio.denominator))
    }
}
