//! Whether an attempt says what the reference says and, if not, which row is at fault and which plan shows it.

use super::helper_slips::HelperSlips;
use super::witness::breaking;
use super::work::WorkLimit;
use super::{
    Inequality, ModelLine, ModelSlip, Plans, RankingMistake, TooComplex, VariablePair, can_compare, ranking, slips,
};
use crate::model::Model;
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FormulationReview {
    pub reference: Plans,
    pub attempt: Plans,
    /// On the reference's plans.
    pub ranking: Option<RankingMistake>,
    /// Empty exactly when both allow the same plans. Faults in written rows come before missing rows.
    pub mistakes: Vec<PlanMistake>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlanMistake {
    pub slip: ModelSlip,
    /// The rows concerned, of the reference and of the attempt. One of them may be lacking.
    pub expected: Option<Inequality>,
    pub written: Option<Inequality>,
    /// It meets every row of one model, and breaks the other's row above.
    pub plan: Vec<Fraction>,
    pub allowed_by: ComparedModel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ComparedModel {
    Reference,
    Attempt,
}

/// A row that only one model has, with a plan of the other that it rules out, if there is one.
struct Unmatched<'a> {
    row: &'a Inequality,
    witness: Option<Vec<Fraction>>,
}

impl FormulationReview {
    pub fn new(reference: &Model, attempt: &Model, pairs: &[VariablePair]) -> Result<Self, TooComplex> {
        let work = WorkLimit::new();
        let mut review = Self::within(reference, attempt, pairs, &work)?;
        HelperSlips { reference, attempt, pairs, work: &work }.rename(&mut review.mistakes);
        Ok(review)
    }

    pub(super) fn within(
        reference: &Model,
        attempt: &Model,
        pairs: &[VariablePair],
        work: &WorkLimit,
    ) -> Result<Self, TooComplex> {
        if !can_compare(reference) || !can_compare(attempt) {
            return Err(TooComplex);
        }
        let (decisions, theirs): (Vec<usize>, Vec<usize>) =
            pairs.iter().map(|pair| (pair.reference, pair.attempt)).unzip();
        let (expected, written) = (Plans::within(reference, &decisions, work)?, Plans::within(attempt, &theirs, work)?);
        let ranking = ranking::compare(&expected, &written, work)?;
        let named_slip = |expected: &_, written: &_| slips::named(expected, written, reference, &decisions);
        let mistakes = mistakes(&expected, &written, &named_slip, work)?;
        Ok(Self { reference: expected, attempt: written, ranking, mistakes })
    }

    pub fn is_right(&self) -> bool {
        self.ranking.is_none() && self.mistakes.is_empty()
    }

    /// The objective's mistake, unless it may only follow from a wrong row, through a helper variable.
    pub fn ranking_to_mend_first(&self) -> Option<&RankingMistake> {
        self.ranking.as_ref().filter(|mistake| mistake.helper_rows.is_none() || self.mistakes.is_empty())
    }

    /// Whether this constraint of the attempt is in the first mistake, or is a mistake all by itself.
    pub fn is_at_fault(&self, row: usize) -> bool {
        let mut written =
            self.mistakes.iter().enumerate().filter_map(|(k, mistake)| Some((k, mistake.written.as_ref()?)));
        written.any(|(k, written)| written.row() == Some(row) && (k == 0 || written.origins.len() == 1))
    }

    /// The reference's constraint that says the same as this one of the attempt, if one does.
    pub fn counterpart(&self, row: usize) -> Option<usize> {
        self.same_in_reference(row)?.row()
    }

    pub(super) fn same_in_reference(&self, row: usize) -> Option<&Inequality> {
        let find = |part: fn(&Plans) -> Vec<&Inequality>| {
            let mut own = part(&self.attempt).into_iter().filter(|own| own.row() == Some(row));
            own.find_map(|own| {
                part(&self.reference).into_iter().find(|other| other.is_same(own) && other.row().is_some())
            })
        };
        // A row that bounds a minimax is a piece of the objective.
        find(|plans| plans.inequalities.iter().collect())
            .or_else(|| find(|plans| plans.cost_pieces.iter().filter(|piece| piece.origins.len() == 1).collect()))
    }
}

type SlipFinder<'a> = &'a dyn Fn(&Inequality, &Inequality) -> Option<ModelSlip>;

fn mistakes(
    reference: &Plans,
    attempt: &Plans,
    named_slip: SlipFinder<'_>,
    work: &WorkLimit,
) -> Result<Vec<PlanMistake>, TooComplex> {
    let (expected, written) = (unmatched(reference, attempt, work)?, unmatched(attempt, reference, work)?);
    let mut candidates = Vec::new();
    for (e, one) in expected.iter().enumerate() {
        for (w, other) in written.iter().enumerate() {
            if one.witness.is_none() && other.witness.is_none() {
                continue;
            }
            work.spend(one.row.distance_work())?;
            let likeness = likeness(one.row, other.row, named_slip);
            candidates.extend(likeness.map(|(distance, slip)| (distance, slip, e, w)));
        }
    }
    candidates.sort_by_key(|(distance, ..)| *distance);

    let mut expected: Vec<Option<Unmatched<'_>>> = expected.into_iter().map(Some).collect();
    let mut written: Vec<Option<Unmatched<'_>>> = written.into_iter().map(Some).collect();
    let mut mistakes = Vec::new();
    for (_, slip, e, w) in candidates {
        if expected[e].is_some() && written[w].is_some() {
            mistakes.extend(mistake(slip, expected[e].take(), written[w].take()));
        }
    }
    for lone in written.into_iter().flatten() {
        let (slip, other_half) = lone_slip(lone.row, reference, ModelSlip::Invented);
        mistakes.extend(mistake(slip, other_half, Some(lone)));
    }
    for lone in expected.into_iter().flatten() {
        let (slip, other_half) = lone_slip(lone.row, attempt, ModelSlip::Missing);
        mistakes.extend(mistake(slip, Some(lone), other_half));
    }
    // A row that helper variables carry an error into comes after the row that has the error.
    mistakes.sort_by_key(|mistake| {
        mistake.written.as_ref().map_or((usize::MAX, 0, None), |row| (row.rows().count(), row.origins.len(), row.row()))
    });
    Ok(mistakes)
}

fn unmatched<'a>(own: &'a Plans, other: &Plans, work: &WorkLimit) -> Result<Vec<Unmatched<'a>>, TooComplex> {
    let rows = own.inequalities.iter().filter(|row| !row.is_among(&other.inequalities));
    rows.map(|row| Ok(Unmatched { row, witness: breaking(&other.inequalities, row, work)? })).collect()
}

/// How far a written row is from being this expected one, if it is near enough to be meant for it.
fn likeness(expected: &Inequality, written: &Inequality, named_slip: SlipFinder<'_>) -> Option<(usize, ModelSlip)> {
    if expected.row().is_none() || written.row().is_none() {
        return written.is_reverse_of(expected).then_some((0, ModelSlip::SignRestriction));
    }
    if let Some(slip) = named_slip(expected, written) {
        return Some((0, slip));
    }
    let pairs = || expected.coefficients.iter().zip(&written.coefficients);
    let has_same_variables = pairs().all(|(a, b)| a.is_zero() == b.is_zero());
    let has_same_rhs = !expected.rhs.is_zero() && expected.rhs.abs() == written.rhs.abs();
    let distance = expected.distance(written);
    let is_near = has_same_variables || has_same_rhs || 2 * distance <= pairs().filter(|(a, _)| !a.is_zero()).count();
    is_near.then(|| (1 + 2 * distance + usize::from(!has_same_rhs), slips::in_numbers(expected, written)))
}

/// A row without a partner may be half of an equality whose other half both models have.
fn lone_slip<'a>(row: &Inequality, other: &'a Plans, otherwise: ModelSlip) -> (ModelSlip, Option<Unmatched<'a>>) {
    match other.inequalities.iter().find(|half| half.is_reverse_of(row) && half.row().is_some()) {
        _ if matches!(row.origins[..], [ModelLine::Sign(_)]) => (ModelSlip::SignRestriction, None),
        Some(half) => (ModelSlip::Relation, Some(Unmatched { row: half, witness: None })),
        None => (otherwise, None),
    }
}

fn mistake(slip: ModelSlip, expected: Option<Unmatched<'_>>, written: Option<Unmatched<'_>>) -> Option<PlanMistake> {
    let witness = |unmatched: &Option<Unmatched<'_>>, side| Some((unmatched.as_ref()?.witness.clone()?, side));
    let (plan, allowed_by) =
        witness(&expected, ComparedModel::Attempt).or_else(|| witness(&written, ComparedModel::Reference))?;
    let row = |unmatched: Option<Unmatched<'_>>| unmatched.map(|unmatched| unmatched.row.clone());
    Some(PlanMistake { slip, expected: row(expected), written: row(written), plan, allowed_by })
}
