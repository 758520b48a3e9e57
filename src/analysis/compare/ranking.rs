//! Whether two objectives put the plans of a region in the same order.

use std::cmp::Ordering;

use super::inequality::{as_model, ratio};
use super::witness::{along, breaking, rounded};
use super::work::WorkLimit;
use super::{Inequality, MAX_ROWS, MAX_VARIABLES, ModelLine, Plans, TooComplex};
use crate::model::Outcome;
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankingMistake {
    pub slip: RankingSlip,
    /// Two plans of the reference. It finds the first no worse, and the attempt finds it no better; one of them strictly.
    pub plans: Option<[Vec<Fraction>; 2]>,
    /// If the attempt's objective has helper variables, the slip may be in the rows that tie them to the decisions.
    pub helper_rows: Option<HelperRows>,
}

/// The constraints that take part only in those pieces of the two objectives that differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HelperRows {
    /// The reference's. Empty if no piece agrees, since then none stands out.
    pub expected: Vec<usize>,
    pub written: Vec<usize>,
    /// The attempt's variables that are held only by their sign restriction in those pieces, and in no others.
    pub at_zero: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RankingSlip {
    /// The right quantity is pushed the wrong way.
    Sense,
    /// The helper variables improve the objective without limit, whatever the plan.
    Unlimited,
    Other,
}

pub(super) fn compare(
    reference: &Plans,
    attempt: &Plans,
    work: &WorkLimit,
) -> Result<Option<RankingMistake>, TooComplex> {
    let (expected, written) = (&reference.cost_pieces, &attempt.cost_pieces);
    if expected.is_empty() || written.is_empty() {
        let mistake = RankingMistake { slip: RankingSlip::Unlimited, plans: None, helper_rows: None };
        return Ok((expected.is_empty() != written.is_empty()).then_some(mistake));
    }
    if are_same(expected, written) {
        return Ok(None);
    }
    let all_pieces = [&expected[..], &written[..]];
    let (reference, attempt) = (pruned(reference, reference, work)?, pruned(attempt, reference, work)?);
    let (expected, written) = (&reference.cost_pieces, &attempt.cost_pieces);
    if are_same(expected, written) {
        return Ok(None);
    }
    // A reversal is the clearest evidence. Failing that, one objective may tie two plans that the other does not.
    let margins = [[true, true], [true, false], [false, true]];
    let found = margins.into_iter().find_map(|is_strict| misranked(&reference, &attempt, is_strict, work).transpose());
    let Some(plans) = found.transpose()? else { return Ok(None) };
    let helper_rows = helper_rows(all_pieces, [expected, written]);
    let is_reversed = match (&expected[..], &written[..]) {
        ([expected], [written]) => {
            ratio(&expected.coefficients, &written.coefficients).is_some_and(|k| k.is_negative())
        }
        _ => false,
    };
    let slip = if is_reversed { RankingSlip::Sense } else { RankingSlip::Other };
    Ok(Some(RankingMistake { slip, plans: Some(plans), helper_rows }))
}

fn is_one_of(piece: &Inequality, others: &[Inequality]) -> bool {
    others.iter().any(|other| piece.numbers().eq(other.numbers()))
}

fn are_same(expected: &[Inequality], written: &[Inequality]) -> bool {
    expected.iter().all(|piece| is_one_of(piece, written)) && written.iter().all(|piece| is_one_of(piece, expected))
}

/// Both arguments are the reference's pieces and the attempt's. Only one that decides some plan's cost can be at fault.
fn helper_rows([expected, written]: [&[Inequality]; 2], deciding: [&[Inequality]; 2]) -> Option<HelperRows> {
    written.iter().find_map(Inequality::row)?;
    let is_suspect = |line: ModelLine, deciding: &[Inequality], own: &[Inequality], others: &[Inequality]| {
        let has_line = |piece: &&Inequality| piece.origins.contains(&line);
        let agrees = |piece: &Inequality| is_one_of(piece, others);
        !deciding.iter().filter(has_line).all(agrees) && !own.iter().filter(has_line).any(agrees)
    };
    let some_agree = expected.iter().any(|piece| is_one_of(piece, written));
    let in_reference = |line| some_agree && is_suspect(line, deciding[0], expected, written);
    let in_attempt = |line| is_suspect(line, deciding[1], written, expected);
    Some(HelperRows {
        expected: (0..MAX_ROWS).filter(|&i| in_reference(ModelLine::Row(i))).collect(),
        written: (0..MAX_ROWS).filter(|&i| in_attempt(ModelLine::Row(i))).collect(),
        at_zero: (0..MAX_VARIABLES).filter(|&j| in_attempt(ModelLine::Sign(j))).collect(),
    })
}

/// Without the cost pieces that decide the cost of none of the reference's plans. Absolute values give many of those.
fn pruned(plans: &Plans, reference: &Plans, work: &WorkLimit) -> Result<Plans, TooComplex> {
    // "cost ≤ ζ" for a piece, in the decisions and ζ.
    let lifted = |row: &Inequality, of_cost: i64| {
        Inequality::new([&row.coefficients[..], &[of_cost.into()]].concat(), row.rhs.clone())
    };
    let mut plans = plans.clone();
    for k in (0..plans.cost_pieces.len()).rev() {
        let piece = plans.cost_pieces.remove(k);
        let others = plans.cost_pieces.iter().map(|other| lifted(other, -1));
        let region: Vec<Inequality> = others.chain(reference.inequalities.iter().map(|row| lifted(row, 0))).collect();
        if plans.cost_pieces.is_empty() || breaking(&region, &lifted(&piece, -1), work)?.is_some() {
            plans.cost_pieces.insert(k, piece);
        }
    }
    Ok(plans)
}

/// Plans x and y with f(x) ≤ f(y) and g(y) ≤ g(x), where f is the reference's cost and g the attempt's.
///
/// f(x) ≤ f(y) holds when some piece at y is above every piece at x, so there is an LP for each choice of a piece of f
/// and one of g. Its variables are x, y and the margin by which the strict comparisons hold, which it maximises.
fn misranked(
    reference: &Plans,
    attempt: &Plans,
    is_strict: [bool; 2],
    work: &WorkLimit,
) -> Result<Option<[Vec<Fraction>; 2]>, TooComplex> {
    let count = reference.cost_pieces[0].coefficients.len();
    let zeros = vec![Fraction::ZERO; count];
    let row = |on_x: &[Fraction], on_y: &[Fraction], has_margin: bool, rhs: Fraction| {
        Inequality::new([on_x, on_y, &[i64::from(has_margin).into()]].concat(), rhs)
    };
    let mut region = Vec::new();
    for Inequality { coefficients, rhs, .. } in &reference.inequalities {
        region.extend([row(coefficients, &zeros, false, rhs.clone()), row(&zeros, coefficients, false, rhs.clone())]);
    }
    let margin = row(&zeros, &zeros, true, Fraction::ZERO).coefficients;
    let is_witness = |both: &[Fraction]| {
        let (x, y) = both.split_at(count);
        let orders = [reference.cost(x).cmp(&reference.cost(y)), attempt.cost(y).cmp(&attempt.cost(x))];
        let holds = |(order, is_strict): (&Ordering, bool)| if is_strict { order.is_lt() } else { order.is_le() };
        reference.allows(x) && reference.allows(y) && orders.iter().zip(is_strict).all(holds)
    };

    for top_of_f in reference.cost_pieces.iter().map(Inequality::reversed) {
        for top_of_g in attempt.cost_pieces.iter().map(Inequality::reversed) {
            let mut rows = region.clone();
            for piece in &reference.cost_pieces {
                rows.push(row(&piece.coefficients, &top_of_f.coefficients, is_strict[0], &piece.rhs + &top_of_f.rhs));
            }
            for piece in &attempt.cost_pieces {
                rows.push(row(&top_of_g.coefficients, &piece.coefficients, is_strict[1], &piece.rhs + &top_of_g.rhs));
            }
            let mut both = match work.solve(&as_model(&margin, &rows))? {
                Outcome::Optimal { point, .. } => point,
                Outcome::Unbounded { point, ray } => {
                    along(&point, &ray, &(-&point[2 * count] / &ray[2 * count]).max(Fraction::ZERO))
                }
                Outcome::Infeasible { .. } => continue,
            };
            both.pop();
            if is_witness(&both) {
                let mut first = rounded(both, &is_witness);
                let second = first.split_off(count);
                return Ok(Some([first, second]));
            }
        }
    }
    Ok(None)
}
