//! Which of the student's variables is which, when the names do not say.
//!
//! Branch and bound finds the matching under which the fewest rows of the expected model are lacking.

use super::inequality::extend_ratio;
use super::{FormulationReview, Inequality};
use crate::model::{Model, Relation};
use crate::number::Fraction;
use crate::order::Order;

const MAX_NODES: usize = 3_000;
/// With this many variables or fewer, every matching is checked in full before a model is called wrong.
const MAX_TRIED_IN_FULL: usize = 4;

/// A decision's position in the reference, and in the attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariablePair {
    pub reference: usize,
    pub attempt: usize,
}

/// What it means when both models use a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Names {
    /// It is the same variable.
    Binding,
    /// It may be chance, since the student has not seen the reference.
    Suggestive,
}

/// An attempt's variable, and whether it stands for the negative of the expected one.
pub(super) type Candidate = (usize, bool);

/// Pairs each decision of the reference with a variable of the attempt. `None` if the attempt has too few.
pub fn pair_variables(reference: &Model, attempt: &Model, names: Names) -> Option<Vec<VariablePair>> {
    let namesake = |j: usize| attempt.variable_names().position(|name| name == reference.variables[j].name);
    let mut decisions: Vec<usize> = (0..reference.variables.len()).collect();
    // A variable that an equation defines may be left out.
    while decisions.len() > attempt.variables.len() {
        let is_defined = |&j: &usize| {
            reference.constraints.iter().any(|row| row.relation == Relation::Equal && !row.coefficient(j).is_zero())
        };
        let helper = decisions.iter().copied().filter(|&j| namesake(j).is_none()).rfind(is_defined)?;
        decisions.retain(|&j| j != helper);
    }
    let candidates = |&j: &usize| -> Vec<Candidate> {
        let is_taken = |k: usize| decisions.iter().any(|&other| other != j && namesake(other) == Some(k));
        let mut all: Vec<usize> = match (names, namesake(j)) {
            (Names::Binding, Some(k)) => vec![k],
            _ => (0..attempt.variables.len()).filter(|&k| names == Names::Suggestive || !is_taken(k)).collect(),
        };
        let own = reference.variables[j].name.to_lowercase();
        all.order_by_key(|&k| (namesake(j) != Some(k), !own.starts_with(&attempt.variables[k].name.to_lowercase())));
        all.into_iter().map(|k| (k, false)).collect()
    };
    let candidates: Vec<Vec<Candidate>> = decisions.iter().map(candidates).collect();
    let pairs = |matching: &[Candidate]| -> Vec<VariablePair> {
        decisions.iter().zip(matching).map(|(&reference, &(attempt, _))| VariablePair { reference, attempt }).collect()
    };
    let likeliest = pairs(&best_matching(reference, attempt, &decisions, &candidates));
    if attempt.variables.len() > MAX_TRIED_IN_FULL || candidates.iter().all(|options| options.len() == 1) {
        return Some(likeliest);
    }
    // Helper variables hide the likeness of rows.
    let is_right = |pairs: &Vec<VariablePair>| {
        FormulationReview::new(reference, attempt, pairs).is_ok_and(|review| review.is_right())
    };
    let others = all_matchings(&candidates).into_iter().map(|matching| pairs(&matching));
    Some(std::iter::once(likeliest.clone()).chain(others).find(is_right).unwrap_or(likeliest))
}

fn all_matchings(candidates: &[Vec<Candidate>]) -> Vec<Vec<Candidate>> {
    let mut matchings = vec![Vec::new()];
    for options in candidates {
        let longer = |start: &Vec<Candidate>| -> Vec<Vec<Candidate>> {
            options.iter().filter(|next| !start.contains(next)).map(|&next| [&start[..], &[next]].concat()).collect()
        };
        matchings = matchings.iter().flat_map(longer).collect();
    }
    matchings
}

/// One of its candidates for each of the expected model's `columns`. Among equally good ones, the earlier win.
pub(super) fn best_matching(
    expected: &Model,
    written: &Model,
    columns: &[usize],
    candidates: &[Vec<Candidate>],
) -> Vec<Candidate> {
    let mut search = MatchingSearch {
        expected: objective_and_rows(expected),
        written: objective_and_rows(written),
        columns,
        candidates,
        best: None,
        nodes: 0,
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
}

impl MatchingSearch<'_> {
    fn extend(&mut self, matching: &mut Vec<Candidate>, partners: &[Vec<Partner>]) {
        let penalty = penalty(partners);
        if self.best.as_ref().is_some_and(|(least, _)| *least <= penalty || self.nodes > MAX_NODES) {
            return;
        }
        let Some(&column) = self.columns.get(matching.len()) else {
            self.best = Some((penalty, matching.clone()));
            return;
        };
        let unused = self.candidates[matching.len()].iter().filter(|(k, _)| matching.iter().all(|(used, _)| used != k));
        let mut branches: Vec<_> = unused.map(|&next| (next, self.narrowed(partners, column, next))).collect();
        self.nodes += branches.len();
        branches.order_by_key(|(_, partners)| self::penalty(partners));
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
