//! Names the usual slip that turns one inequality into another.

use super::Inequality;
use super::inequality::ratio;
use crate::model::{Constraint, Model, Relation};
use crate::number::Fraction;

/// Minutes in an hour, cents or per cent, grams in a kilogram, and hours in a day.
const UNIT_FACTORS: [i64; 4] = [60, 100, 1_000, 24];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelSlip {
    Reversed,
    /// An equality for an inequality, or the reverse.
    Relation,
    Missing,
    Invented,
    /// The reference has the same numbers, with helper variables that let a plan go past them.
    TooStrict,
    /// Somewhere in the lines that were combined to remove helper variables.
    Helpers,
    RatioUpsideDown,
    /// x ≥ 0.3y, or x ≥ 0.3, for x ≥ 0.3(x + y).
    ShareOfOne,
    /// 10x + 25y ≥ 15 for 10x + 25y ≥ 15(x + y).
    Average,
    /// Some numbers are off by this factor.
    Units(i64),
    /// The coefficients are a column of the data.
    Transposed,
    /// The right numbers, in other places.
    WrongVariable,
    SignRestriction,
    RightSide,
    Coefficients,
}

/// The slip, if it is one with a name. `decisions` are the reference's variables that the inequalities are in.
pub(super) fn named(
    expected: &Inequality,
    written: &Inequality,
    reference: &Model,
    decisions: &[usize],
) -> Option<ModelSlip> {
    if written.is_reverse_of(expected) {
        return Some(ModelSlip::Reversed);
    }
    // A total of 100 or 1,000 would look like mixed units.
    if lacks_fixed_total(expected, written, reference, decisions) {
        return Some(ModelSlip::Average);
    }
    if let Some(factor) = UNIT_FACTORS.into_iter().find(|&factor| has_mixed_units(expected, written, &factor.into())) {
        return Some(ModelSlip::Units(factor));
    }
    if let Some(slip) = in_proportion(expected, written) {
        return Some(slip);
    }
    if lacks_total(expected, written) {
        return Some(ModelSlip::Average);
    }
    if is_column(expected, written, reference, decisions) {
        return Some(ModelSlip::Transposed);
    }
    is_rearranged(expected, written).then_some(ModelSlip::WrongVariable)
}

/// Whether the row is right once its right side is multiplied by the sum of the variables.
fn lacks_total(expected: &Inequality, written: &Inequality) -> bool {
    let parts = expected.coefficients.iter().zip(&written.coefficients).filter(|(a, b)| !a.is_zero() || !b.is_zero());
    let (wanted, mended): (Vec<&Fraction>, Vec<Fraction>) = parts.map(|(a, b)| (a, b - &written.rhs)).unzip();
    expected.rhs.is_zero() && could_be_average(written) && ratio(wanted, &mended).is_some_and(|k| k.is_positive())
}

/// The same, where an equation of the reference gives that sum.
fn lacks_fixed_total(expected: &Inequality, written: &Inequality, reference: &Model, decisions: &[usize]) -> bool {
    let gives_total = |row: &&Constraint| {
        let is_in_sum = |(&j, own): (&usize, &Fraction)| own.is_zero() || row.coefficient(j).is_one();
        row.relation == Relation::Equal && decisions.iter().zip(&written.coefficients).all(is_in_sum)
    };
    let mends =
        |row: &Constraint| Inequality::new(written.coefficients.clone(), &written.rhs * &row.rhs).is_same(expected);
    could_be_average(written) && reference.constraints.iter().filter(gives_total).any(mends)
}

/// An average of several numbers lies between the least and the greatest.
fn could_be_average(row: &Inequality) -> bool {
    let has_several = row.coefficients.iter().filter(|a| !a.is_zero()).count() > 1;
    let is_between = row.coefficients.iter().any(|a| *a < row.rhs) && row.coefficients.iter().any(|a| *a > row.rhs);
    has_several && is_between && !row.rhs.is_zero()
}

/// Whether the rows have the same right side, and the same coefficients in some order.
fn is_rearranged(expected: &Inequality, written: &Inequality) -> bool {
    let count = |row: &Inequality, number: &Fraction| row.coefficients.iter().filter(|own| *own == number).count();
    let has_same_numbers = expected.coefficients.iter().all(|a| count(expected, a) == count(written, a));
    has_same_numbers && expected.rhs == written.rhs && !expected.rhs.is_zero()
}

/// The slip in a row that is near the expected one.
pub(super) fn in_numbers(expected: &Inequality, written: &Inequality) -> ModelSlip {
    let has_same_left_side = ratio(&expected.coefficients, &written.coefficients).is_some_and(|k| k.is_positive());
    if has_same_left_side { ModelSlip::RightSide } else { ModelSlip::Coefficients }
}

/// Whether the numbers are right on two scales, which differ by the factor.
fn has_mixed_units(expected: &Inequality, written: &Inequality, factor: &Fraction) -> bool {
    let mut scales = Vec::new();
    for (a, b) in expected.numbers().zip(written.numbers()) {
        if a.sign() != b.sign() {
            return false;
        }
        scales.extend((!a.is_zero()).then(|| b / a));
    }
    let (Some(least), Some(most)) = (scales.iter().min(), scales.iter().max()) else { return false };
    least * factor == *most && scales.iter().all(|scale| scale == least || scale == most)
}

/// For a row that compares one group of variables with another: a·(some) ≤ b·(others).
fn in_proportion(expected: &Inequality, written: &Inequality) -> Option<ModelSlip> {
    let [a, b] = group_sizes(expected).filter(|_| expected.rhs.is_zero())?;
    let (a, b) = (a?, b?);
    let total = &a + &b;
    let keeps_groups = |(old, new): (&Fraction, &Fraction)| new.is_zero() || old.sign() == new.sign();
    if !expected.coefficients.iter().zip(&written.coefficients).all(keeps_groups) {
        // x ≥ 2y written as y ≥ 2x is upside down too.
        let [Some(p), Some(q)] = group_sizes(&written.reversed())? else { return None };
        let has_same_groups = expected.coefficients.iter().zip(&written.reversed().coefficients).all(keeps_groups);
        return (has_same_groups && written.rhs.is_zero() && p * a == q * b).then_some(ModelSlip::RatioUpsideDown);
    }
    let is_share = match group_sizes(written)? {
        [Some(p), Some(q)] if written.rhs.is_zero() && &p * &a == &q * &b => return Some(ModelSlip::RatioUpsideDown),
        [Some(p), Some(q)] => written.rhs.is_zero() && (&q / &p == &b / &total || &p / &q == &a / &total),
        [Some(p), None] => &written.rhs / p == b / total,
        [None, Some(q)] => -&written.rhs / q == a / total,
        [None, None] => false,
    };
    is_share.then_some(ModelSlip::ShareOfOne)
}

/// The one size of the positive coefficients, and that of the negative ones. `None` if either has several.
fn group_sizes(row: &Inequality) -> Option<[Option<Fraction>; 2]> {
    let mut sizes = [None, None];
    for coefficient in row.coefficients.iter().filter(|coefficient| !coefficient.is_zero()) {
        let size = sizes[usize::from(coefficient.is_negative())].get_or_insert_with(|| coefficient.abs());
        if *size != coefficient.abs() {
            return None;
        }
    }
    Some(sizes)
}

/// Whether the right side is right, and the coefficients run down a column of the reference.
fn is_column(expected: &Inequality, written: &Inequality, reference: &Model, decisions: &[usize]) -> bool {
    if decisions.len() < 2 || expected.rhs.is_zero() {
        return false;
    }
    let sizes: Vec<Fraction> = written.numbers().map(Fraction::abs).collect();
    // Zeros and ones run down some column by chance, and so do the row's own numbers if the data are symmetric.
    let used = || sizes[..decisions.len()].iter().filter(|size| !size.is_zero());
    let is_own_row = expected.numbers().map(Fraction::abs).eq(sizes.iter().cloned());
    if used().count() < 2 || used().all(Fraction::is_one) || is_own_row {
        return false;
    }
    let rhs = expected.rhs.abs();
    decisions.iter().any(|&j| {
        let column: Vec<Fraction> = reference.constraints.iter().map(|row| row.coefficient(j).abs()).collect();
        column.windows(decisions.len()).any(|part| part.iter().chain([&rhs]).eq(&sizes))
    })
}
