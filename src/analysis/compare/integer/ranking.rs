//! Whether two objectives put the plans of an integer model in the same order.
//!
//! A plan's cost is the least over the cases that allow it. So costs are compared through a level between them:
//! some case is at or below the level at one plan, and every case is above it at the other.

use super::clauses::{ClauseSearch, PointClause, PointCondition, placed};
use super::{IntegerComparison, IntegerPlans};
use crate::analysis::compare::inequality::ratio;
use crate::analysis::compare::{Inequality, Plans, RankingSlip, TooComplex};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegerRanking {
    pub slip: RankingSlip,
    /// Two plans of the reference. It finds the first no worse, and the attempt finds it no better; one of them strictly.
    pub plans: Option<[Vec<Fraction>; 2]>,
    /// The reference's objective at the two plans, and the attempt's. `None` where helpers improve it without limit.
    pub expected: [Option<Fraction>; 2],
    pub written: [Option<Fraction>; 2],
    /// Whether the attempt's objective has helper variables, so that the slip may be in their rows.
    pub has_helpers: bool,
    /// Whether the attempt's objective has a best value at each of its plans.
    pub is_limited: bool,
    /// A helper of the attempt that gives one of the plans another value once it is whole.
    pub fractional_switch: Option<usize>,
}

/// Where a plan and a level stand among the coordinates of a search.
#[derive(Clone, Copy)]
struct CostCoordinates {
    plan: usize,
    level: usize,
    width: usize,
}

impl IntegerComparison<'_> {
    pub(super) fn ranking(&self) -> Result<Option<IntegerRanking>, TooComplex> {
        let Self { reference, attempt, .. } = self;
        let [is_expected_limited, is_written_limited] =
            [reference, attempt].map(|side| side.cases.iter().all(Plans::is_limited));
        let mistake = |slip, plans: Option<[Vec<Fraction>; 2]>| {
            let values = |side: &IntegerPlans| [0, 1].map(|k| side.value(&plans.as_ref()?[k]));
            let (expected, written) = (values(reference), values(attempt));
            let has_helpers = attempt.has_costed_helper();
            IntegerRanking {
                slip,
                plans,
                expected,
                written,
                has_helpers,
                is_limited: is_written_limited,
                fractional_switch: None,
            }
        };
        if !is_expected_limited || !is_written_limited {
            return Ok((is_expected_limited != is_written_limited).then(|| mistake(RankingSlip::Unlimited, None)));
        }
        let mut slip = RankingSlip::Other;
        if reference.has_costed_helper() || attempt.has_costed_helper() {
            if !self.is_ever_cheaper(reference, attempt)? && !self.is_ever_cheaper(attempt, reference)? {
                return Ok(None);
            }
        } else if let Some(scale) = ratio(&reference.plain_cost().coefficients, &attempt.plain_cost().coefficients) {
            if scale.is_positive() {
                return Ok(None);
            }
            slip = RankingSlip::Sense;
        }
        // A reversal is the clearest evidence. Failing that, one objective may tie two plans that the other does not.
        for is_strict in [[true, true], [true, false], [false, true]] {
            if let Some(plans) = self.misranked(is_strict)? {
                return Ok(Some(mistake(slip, Some(plans))));
            }
        }
        Ok(None)
    }

    /// The reference's plans. An objective in helpers has no value outside its own model, which then narrows them.
    fn ranked_plans(&self) -> (Vec<PointClause>, Vec<bool>) {
        let Self { reference, attempt, .. } = self;
        if attempt.has_costed_helper() {
            (vec![reference.inside(), attempt.inside()], reference.integer_in_either(attempt))
        } else {
            (vec![reference.inside()], reference.integer_in_either(reference))
        }
    }

    /// Whether some plan costs less in one model than in the other.
    fn is_ever_cheaper(&self, one: &IntegerPlans, other: &IntegerPlans) -> Result<bool, TooComplex> {
        let (regions, mut is_integer) = self.ranked_plans();
        let at = CostCoordinates { plan: 0, level: is_integer.len(), width: is_integer.len() + 1 };
        is_integer.push(false);
        let mut clauses: Vec<_> = regions.iter().map(|region| placed(region, 0, at.width)).collect();
        clauses.push(at.at_most_level(one));
        clauses.extend(at.above_level(other, true));
        Ok(ClauseSearch { clauses: &clauses, is_integer: &is_integer, work: self.work }.solution()?.is_some())
    }

    /// Plans x and y with f(x) ≤ f(y) and g(y) ≤ g(x), where f is the reference's cost and g the attempt's.
    fn misranked(&self, is_strict: [bool; 2]) -> Result<Option<[Vec<Fraction>; 2]>, TooComplex> {
        let (regions, is_integer) = self.ranked_plans();
        let count = is_integer.len();
        let width = 2 * count + 2;
        let mut clauses: Vec<_> =
            regions.iter().flat_map(|region| [0, count].map(|start| placed(region, start, width))).collect();
        for (k, (side, better, worse)) in
            [(&self.reference, 0, count), (&self.attempt, count, 0)].into_iter().enumerate()
        {
            let [better, worse] = [better, worse].map(|plan| CostCoordinates { plan, level: 2 * count + k, width });
            if side.has_costed_helper() {
                clauses.push(better.at_most_level(side));
                clauses.extend(worse.above_level(side, is_strict[k]));
            } else {
                // Subtracting the two rows cancels the level, so that a difference of whole costs needs no margin.
                let cost = side.plain_cost();
                let row = better.under_level(&cost).plus(&-Fraction::ONE, &worse.under_level(&cost));
                clauses.push(vec![vec![PointCondition { row, is_strict: is_strict[k] }]]);
            }
        }
        let is_integer = [&is_integer[..], &is_integer, &[false, false]].concat();
        let both = ClauseSearch { clauses: &clauses, is_integer: &is_integer, work: self.work }.solution()?;
        Ok(both.map(|both| [both[..count].to_vec(), both[count..2 * count].to_vec()]))
    }
}

impl CostCoordinates {
    /// "This piece of the cost is at most the level."
    fn under_level(self, piece: &Inequality) -> Inequality {
        let mut row = PointCondition::meeting(piece).placed(self.plan, self.width).row;
        row.coefficients[self.level] = -Fraction::ONE;
        row
    }

    fn at_most_level(self, side: &IntegerPlans) -> PointClause {
        let in_case = |(rows, pieces): (Vec<Inequality>, Vec<Inequality>)| {
            let rows = rows.iter().map(|row| PointCondition::meeting(row).placed(self.plan, self.width));
            rows.chain(pieces.iter().map(|piece| PointCondition::meeting(&self.under_level(piece)))).collect()
        };
        cost_cases(side).into_iter().map(in_case).collect()
    }

    /// Each case either does not allow the plan, or has a piece that reaches the level or, if strict, passes it.
    fn above_level(self, side: &IntegerPlans, is_strict: bool) -> Vec<PointClause> {
        let in_case = |(rows, pieces): (Vec<Inequality>, Vec<Inequality>)| {
            let outside = rows.iter().map(|row| PointCondition::breaking(row).placed(self.plan, self.width));
            let above =
                pieces.iter().map(|piece| PointCondition { row: self.under_level(piece).reversed(), is_strict });
            above.chain(outside).map(|condition| vec![condition]).collect()
        };
        cost_cases(side).into_iter().map(in_case).collect()
    }
}

/// The rows and the cost pieces of each case. Rows that every case has are left out, as the plan meets them anyway.
fn cost_cases(side: &IntegerPlans) -> Vec<(Vec<Inequality>, Vec<Inequality>)> {
    if !side.has_costed_helper() {
        return vec![(Vec::new(), vec![side.plain_cost()])];
    }
    let is_common = |row: &Inequality| side.cases.iter().all(|case| row.is_among(&case.inequalities));
    let of_case = |case: &Plans| {
        (case.inequalities.iter().filter(|row| !is_common(row)).cloned().collect(), case.cost_pieces.clone())
    };
    side.cases.iter().map(of_case).collect()
}
