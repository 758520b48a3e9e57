//! Whether two objectives put the plans of a region in the same order.

use std::cmp::Ordering;

use super::inequality::{maximise, ratio};
use super::witness::{along, rounded};
use super::{Inequality, Plans, TooComplex};
use crate::model::Outcome;
use crate::number::Fraction;

/// Each pair of one piece from either objective takes an LP.
const MAX_PIECE_PAIRS: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankingMistake {
    pub slip: RankingSlip,
    /// Two plans of the reference. It finds the first no worse, and the attempt finds it no better; one of them strictly.
    pub plans: Option<[Vec<Fraction>; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RankingSlip {
    /// The right quantity is pushed the wrong way.
    Sense,
    /// The helper variables improve the objective without limit, whatever the plan.
    Unlimited,
    Other,
}

pub(super) fn compare(reference: &Plans, attempt: &Plans) -> Result<Option<RankingMistake>, TooComplex> {
    let (expected, written) = (&reference.cost_pieces, &attempt.cost_pieces);
    if expected.is_empty() || written.is_empty() {
        let mistake = RankingMistake { slip: RankingSlip::Unlimited, plans: None };
        return Ok((expected.is_empty() != written.is_empty()).then_some(mistake));
    }
    let has_same_pieces = |own: &[Inequality], others: &[Inequality]| {
        own.iter().all(|piece| others.iter().any(|other| piece.numbers().eq(other.numbers())))
    };
    if has_same_pieces(expected, written) && has_same_pieces(written, expected) {
        return Ok(None);
    }
    if expected.len() * written.len() > MAX_PIECE_PAIRS {
        return Err(TooComplex);
    }
    // A reversal is the clearest evidence. Failing that, one objective may tie two plans that the other does not.
    let margins = [[true, true], [true, false], [false, true]];
    let Some(plans) = margins.into_iter().find_map(|is_strict| misranked(reference, attempt, is_strict)) else {
        return Ok(None);
    };
    let is_reversed = match (&expected[..], &written[..]) {
        ([expected], [written]) => {
            ratio(&expected.coefficients, &written.coefficients).is_some_and(|k| k.is_negative())
        }
        _ => false,
    };
    let slip = if is_reversed { RankingSlip::Sense } else { RankingSlip::Other };
    Ok(Some(RankingMistake { slip, plans: Some(plans) }))
}

/// Plans x and y with f(x) ≤ f(y) and g(y) ≤ g(x), where f is the reference's cost and g the attempt's.
///
/// f(x) ≤ f(y) holds when some piece at y is above every piece at x, so there is an LP for each choice of a piece of f
/// and one of g. Its variables are x, y and the margin by which the strict comparisons hold, which it maximises.
fn misranked(reference: &Plans, attempt: &Plans, is_strict: [bool; 2]) -> Option<[Vec<Fraction>; 2]> {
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
            let mut both = match maximise(&margin, &rows) {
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
                return Some([first, second]);
            }
        }
    }
    None
}
