//! Finds a point, whole in some coordinates, that meets one alternative of every clause.

use crate::analysis::compare::inequality::as_model;
use crate::analysis::compare::witness::rounded;
use crate::analysis::compare::work::WorkLimit;
use crate::analysis::compare::{Inequality, TooComplex};
use crate::integer::{IntegerStatus, common_divisor};
use crate::number::Fraction;

/// a·x ≤ b, or a·x < b.
#[derive(Clone, PartialEq)]
pub struct PointCondition {
    pub row: Inequality,
    pub is_strict: bool,
}

/// Alternatives, each of which is a list of conditions that must all hold.
pub type PointClause = Vec<Vec<PointCondition>>;

impl PointCondition {
    pub fn meeting(row: &Inequality) -> Self {
        Self { row: row.clone(), is_strict: false }
    }

    pub fn breaking(row: &Inequality) -> Self {
        Self { row: row.reversed(), is_strict: true }
    }

    /// The same condition on the coordinates from `start` on, among so many.
    pub fn placed(&self, start: usize, width: usize) -> Self {
        let mut coefficients = [&vec![Fraction::ZERO; start][..], &self.row.coefficients].concat();
        coefficients.resize(width, Fraction::ZERO);
        Self { row: Inequality::new(coefficients, self.row.rhs.clone()), is_strict: self.is_strict }
    }

    fn holds_at(&self, point: &[Fraction]) -> bool {
        if self.is_strict { self.row.excess(point).is_negative() } else { self.row.holds_at(point) }
    }
}

pub fn placed(clause: &PointClause, start: usize, width: usize) -> PointClause {
    clause.iter().map(|all| all.iter().map(|condition| condition.placed(start, width)).collect()).collect()
}

pub struct ClauseSearch<'a> {
    pub clauses: &'a [PointClause],
    /// For each coordinate.
    pub is_integer: &'a [bool],
    pub work: &'a WorkLimit,
}

impl ClauseSearch<'_> {
    /// A solution, in round numbers if there is one nearby.
    pub fn solution(&self) -> Result<Option<Vec<Fraction>>, TooComplex> {
        // What every alternative of a clause asks for holds from the start. It usually bounds the integer variables.
        let mut certain = Vec::new();
        for clause in self.clauses {
            let Some((first, others)) = clause.split_first() else { return Ok(None) };
            certain.extend(first.iter().filter(|condition| others.iter().all(|other| other.contains(condition))));
        }
        let point = self.extend(&mut certain)?;
        Ok(point.map(|point| rounded(point, &|near| self.shortest_unmet(near).is_none())))
    }

    fn shortest_unmet(&self, point: &[Fraction]) -> Option<&PointClause> {
        let is_met = |clause: &PointClause| clause.iter().any(|all| all.iter().all(|one| one.holds_at(point)));
        self.clauses.iter().filter(|clause| !is_met(clause)).min_by_key(|clause| clause.len())
    }

    /// Branches only on a clause that the latest point fails.
    fn extend<'a>(&'a self, chosen: &mut Vec<&'a PointCondition>) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let Some(point) = self.point_meeting(chosen)? else { return Ok(None) };
        let conditions: usize = self.clauses.iter().flatten().map(Vec::len).sum();
        self.work.spend((conditions * (point.len() + 1)) as u64)?;
        let Some(clause) = self.shortest_unmet(&point) else { return Ok(Some(point)) };
        let length = chosen.len();
        for alternative in clause {
            for condition in alternative {
                if !chosen.contains(&condition) {
                    chosen.push(condition);
                }
            }
            if let Some(point) = self.extend(chosen)? {
                return Ok(Some(point));
            }
            chosen.truncate(length);
        }
        Ok(None)
    }

    /// Maximises the margin, from 0 to 1, by which the strict conditions hold.
    fn point_meeting(&self, conditions: &[&PointCondition]) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let count = self.is_integer.len();
        let margin = [vec![Fraction::ZERO; count], vec![Fraction::ONE]].concat();
        let mut rows = vec![Inequality::new(margin.clone(), Fraction::ONE)];
        rows.push(Inequality::new(margin.clone(), Fraction::ZERO).reversed());
        rows.extend(conditions.iter().map(|condition| self.with_margin(condition)));
        let mut model = as_model(&margin, &rows);
        for (variable, &is_integer) in model.variables.iter_mut().zip(self.is_integer) {
            variable.is_integer = is_integer;
        }
        let answer = self.work.search(&model)?;
        if let Some(mut best) = answer.best.filter(|best| best.objective.is_positive()) {
            best.values.pop();
            return Ok(Some(best.values));
        }
        let may_have_point =
            answer.status == IntegerStatus::Unfinished && answer.bound.is_none_or(|bound| bound.is_positive());
        if may_have_point { Err(TooComplex) } else { Ok(None) }
    }

    /// A sum of integer variables moves in steps, so it needs no margin: 2x + 4y < 7 is 2x + 4y ≤ 6.
    fn with_margin(&self, PointCondition { row, is_strict }: &PointCondition) -> Inequality {
        let is_whole = row.coefficients.iter().zip(self.is_integer).all(|(a, &is_integer)| is_integer || a.is_zero());
        let (margin, rhs) = if *is_strict && is_whole && row.has_variables() {
            let step = common_divisor(&row.coefficients);
            (Fraction::ZERO, ((&row.rhs / &step).ceil() - Fraction::ONE) * step)
        } else {
            (i64::from(*is_strict).into(), row.rhs.clone())
        };
        Inequality::new([&row.coefficients[..], &[margin]].concat(), rhs)
    }
}
