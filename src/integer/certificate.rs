//! Checks the answer to an integer program against the model as typed. It shares no code with the search.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{Branch, IntegerAnswer, IntegerStatus};
use crate::model::{Constraint, Flaw, Model, Outcome, Range, Relation, Sign, certify, require};
use crate::number::{Fraction, dot};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum IntegerCertificate {
    /// The root first, and each node after its parent.
    Tree(Vec<CertificateNode>),
    /// No whole numbers satisfy this equation.
    Indivisible { constraint: usize },
    /// An improving direction of the relaxation. A multiple of it is whole, and leads from one integer point to the next.
    Ray(Vec<Fraction>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CertificateNode {
    pub parent: Option<usize>,
    pub branch: Option<Branch>,
    /// Every leaf has one.
    pub proof: Option<LeafProof>,
}

/// A multiplier for each constraint (≥ 0 on ≤ rows, ≤ 0 on ≥ rows). The rows so added make one ≤ inequality.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LeafProof {
    /// No point within the leaf's bounds meets the inequality.
    Infeasible(Vec<Fraction>),
    /// No point within the leaf's bounds meets it and is better than the answer's bound.
    Bound(Vec<Fraction>),
}

/// Verifies that the certificate proves the answer: its status, its point and its bound.
///
/// # Errors
/// When it does not.
pub fn certify_integer(model: &Model, answer: &IntegerAnswer, certificate: &IntegerCertificate) -> Result<(), Flaw> {
    if let Some(best) = &answer.best {
        let point = &best.values;
        require(point.len() == model.variables.len() && model.is_feasible(point), "the point is not feasible")?;
        require(model.integer_variables().all(|j| point[j].is_integer()), "the point is not integer")?;
        require(model.objective_at(point) == best.objective, "the objective is not that of the point")?;
    }
    let objective = answer.best.as_ref().map(|best| &best.objective);
    let is_consistent = match answer.status {
        IntegerStatus::Optimal => objective.is_some() && objective == answer.bound.as_ref(),
        IntegerStatus::Infeasible => objective.is_none() && answer.bound.is_none(),
        IntegerStatus::Unbounded => objective.is_some() && answer.bound.is_none(),
        IntegerStatus::Unfinished => answer.bound.is_some(),
    };
    require(is_consistent, "the point and the bound do not fit the status")?;
    match (certificate, answer.status, &answer.best) {
        (IntegerCertificate::Ray(ray), IntegerStatus::Unbounded, Some(best)) => {
            certify(model, &Outcome::Unbounded { point: best.values.clone(), ray: ray.clone() })
        }
        (IntegerCertificate::Indivisible { constraint }, IntegerStatus::Infeasible, _) => {
            let equation = model.constraints.get(*constraint).filter(|row| row.relation == Relation::Equal);
            let misses = |row: &Constraint| row_step(model, row).is_some_and(|step| !(&row.rhs / step).is_integer());
            require(equation.is_some_and(misses), "the equation may have a whole solution")
        }
        (IntegerCertificate::Tree(nodes), status, _) if status != IntegerStatus::Unbounded => {
            check_tree(model, nodes, answer.bound.as_ref())
        }
        _ => require(false, "the certificate is for another status"),
    }
}

fn check_tree(model: &Model, nodes: &[CertificateNode], bound: Option<&Fraction>) -> Result<(), Flaw> {
    require(nodes.first().is_some_and(|root| root.parent.is_none() && root.branch.is_none()), "there is no root")?;
    let mut splits = vec![Vec::new(); nodes.len()];
    for (k, node) in nodes.iter().enumerate().skip(1) {
        match (node.parent, &node.branch) {
            (Some(parent), Some(branch)) if parent < k => splits[parent].push(branch),
            _ => require(false, "a node has no branch or no earlier parent")?,
        }
    }
    for split in splits.iter().filter(|split| !split.is_empty()) {
        require(loses_no_integer(model, split), "a split may lose an integer point")?;
    }
    let checker = LeafChecker::new(model);
    for (leaf, _) in nodes.iter().zip(&splits).filter(|(_, split)| split.is_empty()) {
        let mut ranges = checker.root_ranges.clone();
        let ancestors = std::iter::successors(Some(leaf), |node| node.parent.map(|parent| &nodes[parent]));
        for branch in ancestors.filter_map(|node| node.branch.as_ref()) {
            narrow(&mut ranges[branch.variable], branch.relation, &branch.value);
        }
        match &leaf.proof {
            Some(proof) => checker.check(&ranges, proof, bound)?,
            None => require(false, "a leaf is still open")?,
        }
    }
    Ok(())
}

fn loses_no_integer(model: &Model, split: &[&Branch]) -> bool {
    let side = |relation| split.iter().find(|branch| branch.relation == relation);
    let (2, Some(down), Some(up)) = (split.len(), side(Relation::AtMost), side(Relation::AtLeast)) else {
        return false;
    };
    down.variable == up.variable
        && model.variables.get(down.variable).is_some_and(|variable| variable.is_integer)
        && down.value.is_integer()
        && up.value == &down.value + Fraction::ONE
}

/// What holds at every integer point, with the objective turned into one to maximise.
struct LeafChecker<'a> {
    model: &'a Model,
    /// Rounded to a value that the left side can have.
    right_sides: Vec<Fraction>,
    /// From the signs, and from the constraints of one variable.
    root_ranges: Vec<Range>,
    gains: Vec<Fraction>,
    gain_step: Option<Fraction>,
}

impl<'a> LeafChecker<'a> {
    fn new(model: &'a Model) -> Self {
        let rounded = |row: &Constraint| match (row_step(model, row), row.relation) {
            (Some(step), Relation::AtMost) => (&row.rhs / &step).floor() * step,
            (Some(step), Relation::AtLeast) => (&row.rhs / &step).ceil() * step,
            _ => row.rhs.clone(),
        };
        let right_sides: Vec<_> = model.constraints.iter().map(rounded).collect();
        let range = |sign| Range {
            low: (sign == Sign::Nonnegative).then_some(Fraction::ZERO),
            high: (sign == Sign::Nonpositive).then_some(Fraction::ZERO),
        };
        let mut root_ranges: Vec<_> = model.variables.iter().map(|variable| range(variable.sign)).collect();
        for (row, rhs) in model.constraints.iter().zip(&right_sides) {
            if let [(j, coefficient)] = row.terms() {
                let relation = if coefficient.is_negative() { row.relation.flipped() } else { row.relation };
                narrow(&mut root_ranges[*j], relation, &(rhs / coefficient));
            }
        }
        let gains: Vec<_> = model.costs().map(|cost| cost.negated_if(model.sense.is_min())).collect();
        let gain_step = step(model, gains.iter().enumerate());
        Self { model, right_sides, root_ranges, gains, gain_step }
    }

    fn check(&self, ranges: &[Range], proof: &LeafProof, bound: Option<&Fraction>) -> Result<(), Flaw> {
        if ranges.iter().any(|range| matches!((&range.low, &range.high), (Some(low), Some(high)) if low > high)) {
            return Ok(());
        }
        match proof {
            LeafProof::Infeasible(multipliers) => {
                let most = self.most(&vec![Fraction::ZERO; ranges.len()], multipliers, ranges)?;
                require(most.is_negative(), "a leaf's multipliers give no contradiction")
            }
            LeafProof::Bound(multipliers) => {
                let mut most = self.most(&self.gains, multipliers, ranges)?;
                if let Some(step) = &self.gain_step {
                    most = (most / step).floor() * step;
                }
                let allowed = bound.map(|bound| (bound - &self.model.constant).negated_if(self.model.sense.is_min()));
                require(allowed.is_some_and(|allowed| most <= allowed), "a leaf may hold a better point")
            }
        }
    }

    /// A limit on gains·x within the ranges, by weak duality: y·b plus the most that (gains − yA)·x can be.
    fn most(&self, gains: &[Fraction], multipliers: &[Fraction], ranges: &[Range]) -> Result<Fraction, Flaw> {
        let rows = &self.model.constraints;
        let fits =
            |(row, y): (&Constraint, _)| row.relation == Relation::Equal || row.relation.holds(&Fraction::ZERO, y);
        require(
            multipliers.len() == rows.len() && rows.iter().zip(multipliers).all(fits),
            "a multiplier has the wrong sign",
        )?;
        let mut most = dot(multipliers, &self.right_sides);
        for ((gain, priced), range) in gains.iter().zip(self.model.combine_rows(multipliers)).zip(ranges) {
            let rest = gain - priced;
            match if rest.is_positive() { &range.high } else { &range.low } {
                Some(end) => most += rest * end,
                None => require(rest.is_zero(), "a leaf's multipliers leave a variable without a limit")?,
            }
        }
        Ok(most)
    }
}

fn narrow(range: &mut Range, relation: Relation, value: &Fraction) {
    if relation != Relation::AtMost && range.low.as_ref().is_none_or(|low| low < value) {
        range.low = Some(value.clone());
    }
    if relation != Relation::AtLeast && range.high.as_ref().is_none_or(|high| high > value) {
        range.high = Some(value.clone());
    }
}

fn row_step(model: &Model, row: &Constraint) -> Option<Fraction> {
    step(model, row.terms().iter().map(|(j, coefficient)| (*j, coefficient)))
}

/// The number of which a sum is always a whole multiple, if it has terms and their variables are all integer.
fn step<'a>(model: &Model, terms: impl Iterator<Item = (usize, &'a Fraction)>) -> Option<Fraction> {
    let mut numerator = BigInt::ZERO;
    let mut denominator = BigInt::from(1);
    for (j, coefficient) in terms.filter(|(_, coefficient)| !coefficient.is_zero()) {
        if !model.variables[j].is_integer {
            return None;
        }
        numerator = numerator.gcd(&coefficient.numerator());
        denominator = denominator.lcm(&coefficient.denominator());
    }
    (numerator != BigInt::ZERO).then(|| Fraction::from_parts(numerator, denominator))
}
