//! Finds values of the letters that meet a condition, or proves that there are none.
//!
//! It splits on one sign at a time, and an exact LP drops each choice of signs that cannot all hold.

use super::condition::{Connective, LetterCondition, SignSet};
use super::formula::LetterFormula;
use crate::analysis::compare::{Inequality, TooComplex, maximise};
use crate::number::Fraction;

/// The work of one click, counted in the digits of the LPs and the signs of the conditions.
const MAX_WORK: usize = 400_000;

pub struct ValueSearch {
    letter_count: usize,
    work_left: usize,
}

impl ValueSearch {
    pub fn new(letter_count: usize) -> Self {
        Self { letter_count, work_left: MAX_WORK }
    }

    /// Values at which `wanted` holds and `unwanted` does not. They are whole numbers where that is easy.
    pub fn difference(
        &mut self,
        wanted: &LetterCondition,
        unwanted: &LetterCondition,
    ) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let condition = LetterCondition::all(vec![wanted.clone(), unwanted.negated()]);
        let Some(mut values) = self.find(&condition, &[], &vec![Fraction::ZERO; self.letter_count])? else {
            return Ok(None);
        };
        for j in 0..values.len() {
            let (found, floor) = (values[j].clone(), values[j].floor());
            // A 0 is tried late: it brings in special cases that the mistake is not about.
            for value in [Fraction::ONE, -Fraction::ONE, &floor + &Fraction::ONE, floor, found] {
                values[j] = value;
                if condition.holds(&values) {
                    break;
                }
            }
        }
        Ok(Some(values))
    }

    /// The same condition without the parts that change nothing, as far as the work allows.
    pub fn simplified(&mut self, condition: &LetterCondition) -> LetterCondition {
        let mut is_same = |other: &LetterCondition| {
            self.difference(condition, other) == Ok(None) && self.difference(other, condition) == Ok(None)
        };
        if let Some(constant) = [false, true].map(LetterCondition::constant).into_iter().find(&mut is_same) {
            return constant;
        }
        let mut shortest = condition.clone();
        while let Some(shorter) = with_one_part_less(&shortest).into_iter().find(&mut is_same) {
            shortest = shorter;
        }
        shortest
    }

    /// `values` meet all the signs that have been `chosen`.
    fn find(
        &mut self,
        condition: &LetterCondition,
        chosen: &[(&LetterFormula, SignSet)],
        values: &[Fraction],
    ) -> Result<Option<Vec<Fraction>>, TooComplex> {
        self.spend(size(condition))?;
        if condition.holds(values) {
            return Ok(Some(values.to_vec()));
        }
        let Some((formula, signs)) = next_sign(condition) else { return Ok(None) };
        let cases = match signs {
            SignSet::ZERO | SignSet::NOT_ZERO => vec![SignSet::ZERO, SignSet::POSITIVE, SignSet::NEGATIVE],
            _ => vec![signs, signs.complement()],
        };
        for case in cases {
            let rest = condition.given(formula, case);
            if rest == LetterCondition::constant(false) {
                continue;
            }
            let chosen = [chosen, &[(formula, case)]].concat();
            let values = if case.allows(&formula.at(values)) { Some(values.to_vec()) } else { self.solve(&chosen)? };
            if let Some(values) = values
                && let Some(found) = self.find(&rest, &chosen, &values)?
            {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Strict inequalities get a common margin, which is maximised up to 1 and must be positive.
    fn solve(&mut self, chosen: &[(&LetterFormula, SignSet)]) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let mut margin = vec![Fraction::ZERO; self.letter_count];
        margin.push(Fraction::ONE);
        let mut rows = vec![Inequality { coefficients: margin.clone(), rhs: Fraction::ONE, origins: Vec::new() }];
        for (formula, signs) in chosen {
            for (side, factor) in [(SignSet::POSITIVE, Fraction::ONE), (SignSet::NEGATIVE, -Fraction::ONE)] {
                if !signs.contains(side) {
                    let LetterFormula { mut coefficients, constant } = formula.times(&factor);
                    coefficients.push(Fraction::from(i64::from(!signs.contains(SignSet::ZERO))));
                    rows.push(Inequality { coefficients, rhs: -constant, origins: Vec::new() });
                }
            }
        }
        let digits = |number: &Fraction| if number.is_zero() { 0 } else { number.to_string().len() };
        self.spend(rows.iter().flat_map(|row| &row.coefficients).map(digits).sum::<usize>() * margin.len())?;
        let outcome = maximise(&margin, &rows);
        let best = outcome.point().and_then(<[Fraction]>::split_last);
        Ok(best.filter(|(margin, _)| margin.is_positive()).map(|(_, values)| values.to_vec()))
    }

    fn spend(&mut self, work: usize) -> Result<(), TooComplex> {
        self.work_left = self.work_left.saturating_sub(work);
        if self.work_left == 0 { Err(TooComplex) } else { Ok(()) }
    }
}

fn size(condition: &LetterCondition) -> usize {
    match condition {
        LetterCondition::Sign(..) => 1,
        LetterCondition::Joined(_, parts) => 1 + parts.iter().map(size).sum::<usize>(),
    }
}

/// A sign in the smallest part, which leaves the fewest cases.
fn next_sign(condition: &LetterCondition) -> Option<(&LetterFormula, SignSet)> {
    match condition {
        LetterCondition::Sign(formula, signs) => Some((formula, *signs)),
        LetterCondition::Joined(Connective::And, parts) => next_sign(parts.iter().min_by_key(|part| size(part))?),
        LetterCondition::Joined(Connective::Or, parts) => next_sign(parts.first()?),
    }
}

fn with_one_part_less(condition: &LetterCondition) -> Vec<LetterCondition> {
    let LetterCondition::Joined(connective, parts) = condition else { return Vec::new() };
    let mut shorter = Vec::new();
    for (k, part) in parts.iter().enumerate() {
        let replacements = with_one_part_less(part).into_iter().map(Some);
        for replacement in [None].into_iter().chain(replacements) {
            shorter.push(LetterCondition::joined(
                *connective,
                [&parts[..k], replacement.as_slice(), &parts[k + 1..]].concat(),
            ));
        }
    }
    shorter
}
