//! Matches the columns of two models by the rows that look alike.
//!
//! Branch and bound finds the matching under which the fewest rows of the expected model are lacking.

use super::Inequality;
use super::inequality::extend_ratio;
use super::work::WorkLimit;
use crate::model::Model;
use crate::number::Fraction;

const MAX_NODES: usize = 3_000;

/// An attempt's variable, and whether it stands for the negative of the expected one.
pub(super) type Candidate = (usize, bool);

/// One of its candidates for each of the expected model's `columns`. Among equally good ones, the earlier win.
pub(super) fn best_matching(
    expected: &Model,
    written: &Model,
    columns: &[usize],
    candidates: &[Vec<Candidate>],
    work: &WorkLimit,
) -> Vec<Candidate> {
    let mut search = MatchingSearch {
        expected: objective_and_rows(expected),
        written: objective_and_rows(written),
        columns,
        candidates,
        best: None,
        nodes: 0,
        work,
    };
    let partners = |(k, row): (usize, &Inequality)| -> Vec<Partner> {
        let range = if k == 0 { 0..1 } else { 1..search.written.len() };
        let agrees = |other: usize| {
            let mut scale = None;
            extend_ratio(&mut scale, &row.rhs, &search.written[other].rhs).then_some(Partner { row: other, scale })
        };
        range.filter_map(agrees).collect()
    };
    let partners: Vec<Vec<Partner>> = search.expected.iter().enumerate().map(partners).collect();
    search.extend(&mut Vec::new(), &partners);
    search.best.map(|(_, matching)| matching).unwrap_or_default()
}

fn objective_and_rows(model: &Model) -> Vec<Inequality> {
    let costs = model.costs().map(|cost| cost.negated_if(model.sense.is_min())).collect();
    [vec![Inequality::new(costs, Fraction::ZERO)], Inequality::all_of(model)].concat()
}

/// A written row that is a multiple of an expected one in the columns matched so far.
struct Partner {
    row: usize,
    scale: Option<Fraction>,
}

struct MatchingSearch<'a> {
    expected: Vec<Inequality>,
    written: Vec<Inequality>,
    columns: &'a [usize],
    candidates: &'a [Vec<Candidate>],
    best: Option<(usize, Vec<Candidate>)>,
    nodes: usize,
    work: &'a WorkLimit,
}

impl MatchingSearch<'_> {
    fn extend(&mut self, matching: &mut Vec<Candidate>, partners: &[Vec<Partner>]) {
        let penalty = penalty(partners);
        let is_out_of_work = self.nodes > MAX_NODES || self.work.is_used_up();
        if self.best.as_ref().is_some_and(|(least, _)| *least <= penalty || is_out_of_work) {
            return;
        }
        let Some(&column) = self.columns.get(matching.len()) else {
            self.best = Some((penalty, matching.clone()));
            return;
        };
        let unused = self.candidates[matching.len()].iter().filter(|(k, _)| matching.iter().all(|(used, _)| used != k));
        // Without work to compare the branches, the first one still leads to a matching.
        let effort = self.candidates[matching.len()].len() * partners.iter().map(Vec::len).sum::<usize>();
        let count = if self.work.spend(effort as u64).is_ok() { usize::MAX } else { 1 };
        let mut branches: Vec<_> =
            unused.take(count).map(|&next| (next, self.narrowed(partners, column, next))).collect();
        self.nodes += branches.len();
        branches.sort_by_key(|(_, partners)| self::penalty(partners));
        for (next, partners) in branches {
            matching.push(next);
            self.extend(matching, &partners);
            matching.pop();
        }
    }

    fn narrowed(&self, partners: &[Vec<Partner>], column: usize, (k, is_negated): Candidate) -> Vec<Vec<Partner>> {
        let narrow = |(expected, partners): (&Inequality, &Vec<Partner>)| {
            let still_agrees = |partner: &Partner| {
                let mut scale = partner.scale.clone();
                let written = self.written[partner.row].coefficients[k].negated_if(is_negated);
                extend_ratio(&mut scale, &expected.coefficients[column], &written)
                    .then_some(Partner { row: partner.row, scale })
            };
            partners.iter().filter_map(still_agrees).collect()
        };
        self.expected.iter().zip(partners).map(narrow).collect()
    }
}

/// A row that is there but reversed counts for less than one that is lacking.
fn penalty(partners: &[Vec<Partner>]) -> usize {
    let of_row = |partners: &Vec<Partner>| {
        let is_there = partners.iter().any(|partner| partner.scale.as_ref().is_none_or(Fraction::is_positive));
        usize::from(!is_there) + 2 * usize::from(partners.is_empty())
    };
    partners.iter().map(of_row).sum()
}
