//! The smallest of many ratios of long numbers.
//!
//! Logarithms, good to about 10⁻¹⁰, settle the comparisons that are nowhere near close. The rest are
//! settled by cross-multiplying, and only the winner is ever reduced to lowest terms.

use num_bigint::BigInt;
use num_traits::Signed;

use super::lifting::Lifted;
use crate::number::{Fraction, log2};

const CLOSE: f64 = 1e-6;

/// The size of a number: how far something may move.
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
    let below = log2(&column.denominator);
    (0..size).filter_map(move |position| {
        let (is_positive, above) = column.measure(position)?;
        Some(ColumnEntry { column, position, is_positive, log: above - below })
    })
}

/// The least ratio offered so far.
#[derive(Clone, Default)]
pub struct MinimumRatio(Option<Ratio>);

#[derive(Clone)]
struct Ratio {
    above: BigInt,
    below: BigInt,
    log: f64,
}

impl MinimumRatio {
    /// Offers gap ÷ |entry|, and says whether it is less than all before it.
    pub fn offer(&mut self, gap: &Gap, entry: &ColumnEntry) -> bool {
        let log = gap.log - entry.log;
        if self.0.as_ref().is_some_and(|least| least.log == f64::NEG_INFINITY || log > least.log + CLOSE) {
            return false;
        }
        let above = gap.size.numerator() * &entry.column.denominator;
        let below = gap.size.denominator() * entry.column.numerator(entry.position).abs();
        let is_less = |least: &Ratio| log < least.log - CLOSE || &above * &least.below < &least.above * &below;
        let wins = self.0.as_ref().is_none_or(is_less);
        if wins {
            self.0 = Some(Ratio { above, below, log });
        }
        wins
    }

    pub fn value(self) -> Option<Fraction> {
        self.0.map(|ratio| Fraction::from_parts(ratio.above, ratio.below))
    }
}
