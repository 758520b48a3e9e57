//! The summary of a walk: what happens on each interval of t.

use super::{Stage, Walk};
use crate::analysis::Probe;
use crate::model::Ending;
use crate::number::{Fraction, Polynomial, Surd};
use crate::order::Order;

/// An end that is `None` is no limit. An end that two intervals share belongs to the better ending:
/// optimal before unbounded, and unbounded before infeasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: Option<Surd>,
    pub high: Option<Surd>,
    /// Whether the low and the high end belong to it.
    pub closed: (bool, bool),
    pub ending: Ending,
    /// Present when the ending is optimal.
    pub solution: Option<Solution>,
}

/// x(t) and z(t).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub point: Vec<Polynomial>,
    pub objective: Polynomial,
}

impl Solution {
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
        self.low.as_ref().is_none_or(|low| *low < t || (self.closed.0 && *low == t))
            && self.high.as_ref().is_none_or(|high| t < *high || (self.closed.1 && t == *high))
    }

    /// The intervals that these stages have settled, in order. Neighbours that say the same are one.
    fn settled_by(stages: &[Stage]) -> Vec<Self> {
        let mut found: Vec<Self> = stages.iter().filter_map(Self::of_stage).collect();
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
                (earlier.high, earlier.closed.1) = (later.high.take(), later.closed.1);
            }
            merges
        });
        for k in 1..found.len() {
            let (before, after) = (rank(found[k - 1].ending), rank(found[k].ending));
            (found[k - 1].closed.1, found[k].closed.0) = (before >= after, after >= before);
        }
        found
    }

    pub fn of_stage(stage: &Stage) -> Option<Self> {
        let stretch = stage.stretch.as_ref()?;
        let ending = stretch.proof.ending();
        let solution = (ending == Ending::Optimal)
            .then(|| Solution { point: stage.tableau.point.clone(), objective: stage.tableau.objective.clone() });
        let holds = |end: &Option<Surd>| {
            let probe = end.clone().map(Probe::at);
            probe.is_some_and(|probe| stretch.conditions.iter().all(|condition| condition.holds(&probe)))
        };
        let closed = (holds(&stretch.low), holds(&stretch.high));
        Some(Self { low: stretch.low.clone(), high: stretch.high.clone(), closed, ending, solution })
    }
}

fn rank(ending: Ending) -> u8 {
    match ending {
        Ending::Infeasible => 0,
        Ending::Unbounded => 1,
        Ending::Optimal => 2,
    }
}

impl Walk {
    /// They cover the parameter's range, in order.
    pub fn intervals(&self) -> Vec<Interval> {
        Interval::settled_by(&self.stages)
    }
}
