//! The summary of a walk: what happens on each interval of t.

use super::{ParametricRun, ParametricStep};
use crate::analysis::ParameterValue;
use crate::model::Ending;
use crate::number::{Fraction, Polynomial, Surd};
use crate::order::Order;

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

    /// The intervals that these stages have settled, in order. Neighbours that say the same are one.
    fn settled_by(stages: &[ParametricStep]) -> Vec<Self> {
        let mut found: Vec<Self> = stages.iter().filter_map(Self::of_step).collect();
        found.order_by(|a, b| a.low.cmp(&b.low).then(b.is_point().cmp(&a.is_point())));
        // The walk's first stage comes twice when it goes both ways.
        found.dedup_by(|later, earlier| {
            (&later.low, &later.high) == (&earlier.low, &earlier.high) && later.ending == earlier.ending
        });
        found.dedup_by(|later, earlier| {
            let merges = later.ending == earlier.ending
                && (later.solution == earlier.solution || later.is_point() || earlier.is_point());
            if merges {
                if earlier.is_point() && !later.is_point() {
                    earlier.solution = later.solution.take();
                }
                (earlier.high, earlier.includes_high) = (later.high.take(), later.includes_high);
            }
            merges
        });
        for k in 1..found.len() {
            let (before, after) = (rank(found[k - 1].ending), rank(found[k].ending));
            (found[k - 1].includes_high, found[k].includes_low) = (before >= after, after >= before);
        }
        found
    }

    pub fn of_step(stage: &ParametricStep) -> Option<Self> {
        let stretch = stage.validity.as_ref()?;
        let ending = stretch.proof.ending();
        let solution = (ending == Ending::Optimal).then(|| ParametricSolution {
            point: stage.tableau.point.clone(),
            objective: stage.tableau.objective.clone(),
        });
        let holds = |end: &Option<Surd>| {
            let probe = end.clone().map(ParameterValue::at);
            probe.is_some_and(|probe| stretch.conditions.iter().all(|condition| condition.holds(&probe)))
        };
        Some(Self {
            low: stretch.low.clone(),
            high: stretch.high.clone(),
            includes_low: holds(&stretch.low),
            includes_high: holds(&stretch.high),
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
        Interval::settled_by(&self.steps)
    }
}
