//! The summary of a run: what happens on each interval of t.

use super::{ParametricRun, ParametricStep};
use crate::analysis::ParameterValue;
use crate::model::Ending;
use crate::number::{Fraction, Polynomial, Surd};

/// An end that is `None` is no limit. An end that two intervals share belongs to the better ending:
/// optimal before unbounded, and unbounded before infeasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: Option<Surd>,
    pub high: Option<Surd>,
    pub includes_low: bool,
    pub includes_high: bool,
    pub ending: Ending,
    /// Present when the ending is optimal.
    pub solution: Option<ParametricSolution>,
}

/// x(t) and z(t).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricSolution {
    pub point: Vec<Polynomial>,
    pub objective: Polynomial,
}

impl ParametricSolution {
    pub fn point_at(&self, t: &Fraction) -> Vec<Fraction> {
        self.point.iter().map(|x| x.at(t)).collect()
    }
}

impl Interval {
    pub fn is_point(&self) -> bool {
        self.low.is_some() && self.low == self.high
    }

    pub fn contains(&self, t: &Fraction) -> bool {
        let t = Surd::from(t.clone());
        self.low.as_ref().is_none_or(|low| *low < t || (self.includes_low && *low == t))
            && self.high.as_ref().is_none_or(|high| t < *high || (self.includes_high && t == *high))
    }

    /// The steps' validity intervals, in order. Neighbours with the same result are merged.
    fn from_steps(steps: &[ParametricStep]) -> Vec<Self> {
        let mut found: Vec<Self> = steps.iter().filter_map(Self::of_step).collect();
        found.sort_by(|a, b| a.low.cmp(&b.low).then(b.is_point().cmp(&a.is_point())));
        // The run's first step comes twice when it goes both ways.
        found.dedup_by(|later, earlier| {
            (&later.low, &later.high) == (&earlier.low, &earlier.high) && later.ending == earlier.ending
        });
        found.dedup_by(|later, earlier| {
            let has_point = later.is_point() || earlier.is_point();
            let merges = later.ending == earlier.ending && (has_point || later.solution == earlier.solution);
            if merges {
                if earlier.is_point() && !later.is_point() {
                    earlier.solution = later.solution.take();
                }
                earlier.high = later.high.take();
                earlier.includes_high = later.includes_high;
            }
            merges
        });
        for k in 1..found.len() {
            let before = rank(found[k - 1].ending);
            let after = rank(found[k].ending);
            found[k - 1].includes_high = before >= after;
            found[k].includes_low = after >= before;
        }
        found
    }

    pub fn of_step(step: &ParametricStep) -> Option<Self> {
        let validity = step.validity.as_ref()?;
        let ending = validity.proof.ending();
        let solution = (ending == Ending::Optimal).then(|| ParametricSolution {
            point: step.tableau.point.clone(),
            objective: step.tableau.objective.clone(),
        });
        let holds = |end: &Option<Surd>| end.clone().is_some_and(|end| validity.holds(&ParameterValue::at(end)));
        Some(Self {
            low: validity.low.clone(),
            high: validity.high.clone(),
            includes_low: holds(&validity.low),
            includes_high: holds(&validity.high),
            ending,
            solution,
        })
    }
}

fn rank(ending: Ending) -> u8 {
    match ending {
        Ending::Infeasible => 0,
        Ending::Unbounded => 1,
        Ending::Optimal => 2,
    }
}

impl ParametricRun {
    /// They cover the parameter's range, in order.
    pub fn intervals(&self) -> Vec<Interval> {
        Interval::from_steps(&self.steps)
    }
}
