//! Names the usual slip that turns one inequality into another.

use super::Inequality;
use super::inequality::ratio;
use crate::model::Model;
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
    RatioUpsideDown,
    /// x ≥ 0.3y, or x ≥ 0.3, for x ≥ 0.3(x + y).
    ShareOfOne,
    /// Some numbers are off by this factor.
    Units(i64),
    /// The coefficients are a column of the data.
    Transposed,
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
    if let Some(factor) = UNIT_FACTORS.into_iter().find(|&factor| has_mixed_units(expected, written, &factor.into())) {
        return Some(ModelSlip::Units(factor));
    }
    if let Some(slip) = in_proportion(expected, written) {
        return Some(slip);
    }
    is_column(expected, written, reference, decisions).then_some(ModelSlip::Transposed)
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
    let rhs = expected.rhs.abs();
    decisions.iter().any(|&j| {
        let column: Vec<Fraction> = reference.constraints.iter().map(|row| row.coefficient(j).abs()).collect();
        column.windows(decisions.len()).any(|part| part.iter().chain([&rhs]).eq(&sizes))
    })
}
