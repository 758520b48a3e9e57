//! Names the cause of a plan that only one model allows. A cause is named only if mending it is seen to help.
//!
//! The trials share the comparison's limit of work. When it runs out, the mistake keeps its plan and has no name.

use super::cases::best_completion;
use super::{IntegerComparison, IntegerMistake, IntegerPlans};
use crate::analysis::compare::{ComparedModel, ModelLine, TooComplex};
use crate::model::{Constraint, Model, Relation};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum IntegerSlip {
    /// This decision may be a fraction in the attempt.
    NotInteger(usize),
    /// This decision must be whole in the attempt.
    NotContinuous(usize),
    /// This decision is binary in the reference, and above 1 in the plan.
    NotBinary(usize),
    /// This decision is binary in the attempt, and above 1 in the plan.
    OnlyBinary(usize),
    /// This helper of the attempt lets the plan in by being a fraction.
    FractionalSwitch(usize),
    /// These rows of the attempt still bind when their switches turn them off.
    SmallM(Vec<usize>),
    Reversed(usize),
    Other,
}

impl IntegerSlip {
    pub fn is_general(&self) -> bool {
        *self == Self::Other
    }
}

impl IntegerComparison<'_> {
    pub(super) fn name_slip(&self, mistake: &mut IntegerMistake) {
        if mistake.slip.is_general() {
            mistake.slip = self.cause(mistake).ok().flatten().unwrap_or(IntegerSlip::Other);
        }
        let (_, other) = self.sides(mistake.allowed_by);
        match &mistake.slip {
            IntegerSlip::SmallM(rows) => mistake.broken = rows.iter().copied().map(ModelLine::Row).collect(),
            IntegerSlip::NotBinary(k) | IntegerSlip::OnlyBinary(k) => {
                mistake.broken = vec![ModelLine::Sign(other.decisions[*k])];
            }
            _ => {}
        }
    }

    fn cause(
        &self,
        IntegerMistake { plan, allowed_by, .. }: &IntegerMistake,
    ) -> Result<Option<IntegerSlip>, TooComplex> {
        let (_, other) = self.sides(*allowed_by);
        let above_one = (0..plan.len()).find(|&k| plan[k] > Fraction::ONE && other.model.is_binary(other.decisions[k]));
        let named = match allowed_by {
            ComparedModel::Attempt => above_one
                .map(IntegerSlip::NotBinary)
                .or_else(|| self.fractional_switch(plan).map(IntegerSlip::FractionalSwitch)),
            ComparedModel::Reference if above_one.is_some() => above_one.map(IntegerSlip::OnlyBinary),
            ComparedModel::Reference => self.rows_with_small_m(plan)?.map(IntegerSlip::SmallM),
        };
        if named.is_some() { Ok(named) } else { Ok(self.reversed_row(plan, *allowed_by)?.map(IntegerSlip::Reversed)) }
    }

    /// A continuous helper with a multiplier such as M, which rules the plan out or changes its value once it is whole.
    pub(super) fn fractional_switch(&self, plan: &[Fraction]) -> Option<usize> {
        let IntegerPlans { model, decisions, .. } = &self.attempt;
        self.reference.helpers().find(|&j| self.reference.model.variables[j].is_integer)?;
        let value =
            |model: &Model| best_completion(model, decisions, plan, self.work).map(|best| Some(best?.objective));
        let before = value(model).ok()?;
        let has_multiplier = |j: usize| model.constraints.iter().any(|row| row.coefficient(j).abs() > Fraction::ONE);
        self.attempt.helpers().filter(|&j| !model.variables[j].is_integer && has_multiplier(j)).find(|&j| {
            let mut mended = model.clone();
            mended.variables[j].is_integer = true;
            value(&mended).is_ok_and(|after| after != before)
        })
    }

    fn allows(&self, attempt: &Model, plan: &[Fraction]) -> Result<bool, TooComplex> {
        Ok(best_completion(attempt, &self.attempt.decisions, plan, self.work)?.is_some())
    }

    fn plans_of(&self, attempt: &Model) -> Result<IntegerPlans, TooComplex> {
        IntegerPlans::within(attempt, &self.attempt.decisions, self.work)
    }

    /// The fewest rows in which a larger M lets the plan in, and lets in nothing that the reference rules out.
    fn rows_with_small_m(&self, plan: &[Fraction]) -> Result<Option<Vec<usize>>, TooComplex> {
        let original = &self.attempt.model;
        let increase = Fraction::from(1_000) * plan.iter().fold(Fraction::ONE, |sum, value| sum + value.abs());
        let mut mended = original.clone();
        let mut rows = Vec::new();
        for i in 0..original.constraints.len() {
            let Some(larger) = with_larger_m(original, i, &increase) else { continue };
            let mut trial = mended.clone();
            trial.constraints[i] = larger;
            if self.plans_of(&trial)?.plan_outside(&self.reference, self.work)?.is_none() {
                mended = trial;
                rows.push(i);
            }
        }
        if rows.is_empty() || !self.allows(&mended, plan)? {
            return Ok(None);
        }
        let mut needed = Vec::new();
        for i in rows {
            let larger = std::mem::replace(&mut mended.constraints[i], original.constraints[i].clone());
            if !self.allows(&mended, plan)? {
                mended.constraints[i] = larger;
                needed.push(i);
            }
        }
        Ok(Some(needed))
    }

    /// A row whose reversal gives exactly the reference's plans.
    fn reversed_row(&self, plan: &[Fraction], allowed_by: ComparedModel) -> Result<Option<usize>, TooComplex> {
        let original = &self.attempt.model;
        for (i, row) in original.constraints.iter().enumerate() {
            if row.relation == Relation::Equal || original.binary_of_row(i).is_some() {
                continue;
            }
            let mut mended = original.clone();
            mended.constraints[i].relation = row.relation.flipped();
            if self.allows(&mended, plan)? != (allowed_by == ComparedModel::Reference) {
                continue;
            }
            let mended = self.plans_of(&mended)?;
            if mended.plan_outside(&self.reference, self.work)?.is_none()
                && self.reference.plan_outside(&mended, self.work)?.is_none()
            {
                return Ok(Some(i));
            }
        }
        Ok(None)
    }
}

/// The row made far looser where its switch turns it off, and left as it is where the switch turns it on.
fn with_larger_m(model: &Model, row: usize, factor: &Fraction) -> Option<Constraint> {
    let mut row = model.constraints[row].clone();
    let (binaries, amounts): (Vec<_>, Vec<_>) = row.terms().iter().cloned().partition(|(j, _)| model.is_binary(*j));
    // In a + b + c ≤ 2y the switch is the one variable on its side.
    let stands_alone = |(j, own): &&(usize, Fraction)| binaries.iter().all(|(k, a)| k == j || a.sign() != own.sign());
    let (switch, coefficient) = match (&binaries[..], &amounts[..]) {
        _ if row.relation == Relation::Equal => return None,
        ([only], [_, ..]) => only,
        ([_, _, _, ..], []) => binaries.iter().find(stands_alone)?,
        _ => return None,
    };
    let size = row.terms().iter().fold(row.rhs.abs(), |sum, (_, a)| sum + a.abs());
    let increase = (size * factor).negated_if(coefficient.is_negative());
    let is_off_at_zero = coefficient.is_positive() == (row.relation == Relation::AtMost);
    if is_off_at_zero {
        row.rhs += &increase;
    }
    row.set_coefficient(*switch, coefficient + increase);
    Some(row)
}
