//! Which variable of an attempt stands for which of the reference.
//!
//! Rows that look alike usually settle it. Helper variables hide that likeness, so before an attempt is called wrong,
//! the pairings in which partners can take the same values are checked in full.

use super::matching::{Candidate, best_matching};
use super::work::WorkLimit;
use super::{FormulationReview, Inequality, TooComplex};
use crate::model::{Constraint, Model, Outcome, Relation, Sense};
use crate::number::Fraction;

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

/// A variable's least and greatest value over the feasible points, and then over the optimal ones.
type Extremes = [Option<Fraction>; 4];

struct PairingSearch<'a> {
    reference: &'a Model,
    attempt: &'a Model,
    names: Names,
    work: WorkLimit,
}

/// Pairs each decision of the reference with a variable of the attempt. `None` if the attempt has too few.
pub fn pair_variables(reference: &Model, attempt: &Model, names: Names) -> Option<Vec<VariablePair>> {
    let search = PairingSearch { reference, attempt, names, work: WorkLimit::new() };
    let switches = switches(reference);
    if !switches.is_empty() {
        return search.likeliest(&switches);
    }
    let likeliest = search.likeliest(&[])?;
    let is_settled = names == Names::Binding && (0..reference.variables.len()).all(|j| search.namesake(j).is_some());
    if is_settled || search.is_right(&likeliest) {
        return Some(likeliest);
    }
    Some(search.right_pairing().ok().flatten().unwrap_or(likeliest))
}

/// Binary variables that cost nothing and only turn rows in other variables on or off. Either value may stand for "on",
/// so they are helpers.
fn switches(reference: &Model) -> Vec<usize> {
    let is_switch = |&j: &usize| {
        let is_own_bound = |i: &usize| reference.binary_of_row(*i).is_some();
        let rows = (0..reference.constraints.len()).filter(|i| !is_own_bound(i)).map(|i| &reference.constraints[i]);
        let mut rows = rows.filter(|row| !row.coefficient(j).is_zero()).peekable();
        let has_amount = |row: &Constraint| row.terms().iter().any(|(k, _)| !reference.is_binary(*k));
        reference.is_binary(j) && reference.variables[j].cost.is_zero() && rows.peek().is_some() && rows.all(has_amount)
    };
    reference.integer_variables().filter(is_switch).collect()
}

impl PairingSearch<'_> {
    fn namesake(&self, j: usize) -> Option<usize> {
        self.attempt.variable_names().position(|name| name == self.reference.variables[j].name)
    }

    /// The attempt's variables that may stand for this one, the likelier names first.
    fn partners(&self, j: usize) -> Vec<usize> {
        let name = |k: usize| &self.attempt.variables[k].name;
        let is_unbound =
            |&k: &usize| self.names == Names::Suggestive || self.reference.variable_names().all(|own| own != name(k));
        let mut all: Vec<usize> = match (self.names, self.namesake(j)) {
            (Names::Binding, Some(k)) => vec![k],
            _ => (0..self.attempt.variables.len()).filter(is_unbound).collect(),
        };
        let own = self.reference.variables[j].name.to_lowercase();
        all.sort_by_key(|&k| (self.namesake(j) != Some(k), !own.starts_with(&name(k).to_lowercase())));
        all
    }

    /// Whether the reference's equations fix these variables once the others are known, so that they may be left out.
    fn are_defined(&self, variables: &[usize]) -> bool {
        let equations = self.reference.constraints.iter().filter(|row| row.relation == Relation::Equal);
        let mut rows: Vec<Inequality> = equations
            .map(|row| Inequality::new(variables.iter().map(|&j| row.coefficient(j)).collect(), Fraction::ZERO))
            .collect();
        for column in 0..variables.len() {
            let Some(found) = rows.iter().position(|row| !row.coefficients[column].is_zero()) else { return false };
            let pivot = rows.swap_remove(found);
            for row in &mut rows {
                *row = row.plus(&-(&row.coefficients[column] / &pivot.coefficients[column]), &pivot);
            }
        }
        true
    }

    /// Whether it only takes up the slack of one equation.
    fn is_slack(&self, j: usize) -> bool {
        let mut rows = self.reference.constraints.iter().filter(|row| !row.coefficient(j).is_zero());
        let is_in_one_sum = rows.next().is_some_and(|row| row.terms().len() > 1) && rows.next().is_none();
        is_in_one_sum && self.reference.variables[j].cost.is_zero()
    }

    /// How many more variables the reference has.
    fn shortage(&self) -> usize {
        self.reference.variables.len().saturating_sub(self.attempt.variables.len())
    }

    /// `helpers` are variables of the reference that get no partner.
    fn likeliest(&self, helpers: &[usize]) -> Option<Vec<VariablePair>> {
        let all = (0..self.reference.variables.len()).filter(|j| !helpers.contains(j));
        let shortage = self.shortage().saturating_sub(helpers.len());
        let mut unnamed: Vec<usize> = all.clone().rev().filter(|&j| self.namesake(j).is_none()).collect();
        unnamed.sort_by_key(|&j| !self.is_slack(j));
        let mut left_out = Vec::new();
        for j in unnamed {
            if left_out.len() < shortage && self.are_defined(&[&left_out[..], &[j]].concat()) {
                left_out.push(j);
            }
        }
        if left_out.len() < shortage {
            return None;
        }
        let decisions: Vec<usize> = all.filter(|j| !left_out.contains(j)).collect();
        let candidates = |&j: &usize| -> Vec<Candidate> { self.partners(j).into_iter().map(|k| (k, false)).collect() };
        let candidates: Vec<Vec<Candidate>> = decisions.iter().map(candidates).collect();
        let matching = best_matching(self.reference, self.attempt, &decisions, &candidates, &self.work);
        Some(
            decisions
                .iter()
                .zip(matching)
                .map(|(&reference, (attempt, _))| VariablePair { reference, attempt })
                .collect(),
        )
    }

    fn is_right(&self, pairs: &[VariablePair]) -> bool {
        FormulationReview::within(self.reference, self.attempt, pairs, &self.work).is_ok_and(|review| review.is_right())
    }

    fn right_pairing(&self) -> Result<Option<Vec<VariablePair>>, TooComplex> {
        let (expected, written) = (extremes(self.reference, &self.work)?, extremes(self.attempt, &self.work)?);
        let alike = |j: usize| self.partners(j).into_iter().filter(|&k| written[k] == expected[j]).collect();
        self.completed(&[], &[], &(0..expected.len()).map(alike).collect::<Vec<_>>())
    }

    /// A right pairing that begins with these pairs, and leaves these of the reference's variables out.
    fn completed(
        &self,
        pairs: &[VariablePair],
        left_out: &[usize],
        partners: &[Vec<usize>],
    ) -> Result<Option<Vec<VariablePair>>, TooComplex> {
        self.work.spend(100 * partners.len() as u64)?;
        let reference = pairs.len() + left_out.len();
        let Some(options) = partners.get(reference) else {
            return Ok((!pairs.is_empty() && self.is_right(pairs)).then(|| pairs.to_vec()));
        };
        for &attempt in options.iter().filter(|&&k| pairs.iter().all(|pair| pair.attempt != k)) {
            let found =
                self.completed(&[pairs, &[VariablePair { reference, attempt }]].concat(), left_out, partners)?;
            if found.is_some() {
                return Ok(found);
            }
        }
        // If any defined variable could be left out, a slip in its equation would pass as the student's own helper.
        let left_out = [left_out, &[reference]].concat();
        let is_needed = left_out.iter().filter(|&&j| !self.is_slack(j)).count() <= self.shortage();
        let is_bound = self.names == Names::Binding && self.namesake(reference).is_some();
        self.work.spend((self.reference.constraints.len() * left_out.len().pow(2)) as u64)?;
        if is_needed && !is_bound && self.are_defined(&left_out) {
            self.completed(pairs, &left_out, partners)
        } else {
            Ok(None)
        }
    }
}

/// No rewriting of a model changes them.
fn extremes(model: &Model, work: &WorkLimit) -> Result<Vec<Extremes>, TooComplex> {
    let mut optimal_face = model.clone();
    if let Outcome::Optimal { point, .. } = work.solve(model)? {
        let best = model.objective_at(&point) - &model.constant;
        optimal_face.constraints.push(Constraint::new(None, model.costs().cloned().enumerate(), Relation::Equal, best));
    }
    let extreme = |region: &Model, j: usize, sense: Sense| {
        let mut pushed = Model { sense, ..region.clone() };
        for (k, variable) in pushed.variables.iter_mut().enumerate() {
            variable.cost = i64::from(k == j).into();
        }
        Ok(if let Outcome::Optimal { point, .. } = work.solve(&pushed)? { Some(point[j].clone()) } else { None })
    };
    let of_variable = |j: usize| {
        Ok([
            extreme(model, j, Sense::Min)?,
            extreme(model, j, Sense::Max)?,
            extreme(&optimal_face, j, Sense::Min)?,
            extreme(&optimal_face, j, Sense::Max)?,
        ])
    };
    (0..model.variables.len()).map(of_variable).collect()
}
