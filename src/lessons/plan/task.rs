//! The plans that the student is asked to find, and what is said of them.

use super::PlanGoal;
use crate::analysis::compare::ModelLine;
use crate::geometry::{Plane, Point, Restriction};
use crate::lessons::exam::words::breach;
use crate::model::Relation;
use crate::notation::{Piece, Words, graph, math};
use crate::number::Fraction;
use crate::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PlanTask {
    /// A feasible plan in which both variables are positive.
    Feasible,
    Infeasible,
    Best,
    /// A feasible plan that uses all of the first constraint.
    ZeroSlack,
    /// A feasible plan that uses all of two constraints.
    TwoZeroSlacks,
}

impl PlanTask {
    pub fn of(goal: PlanGoal) -> &'static [Self] {
        match goal {
            PlanGoal::Feasible => &[Self::Feasible, Self::Infeasible],
            PlanGoal::Best => &[Self::Best],
            PlanGoal::Slacks => &[Self::ZeroSlack, Self::TwoZeroSlacks],
        }
    }

    /// A right answer, in whole numbers if one is near the origin.
    pub fn solution(self, plane: &Plane) -> Option<Point> {
        const LARGEST_TRIED: i64 = 12;
        let constraints = &plane.model().constraints;
        let has_slacks = !constraints.is_empty() && constraints.iter().all(|row| row.relation == Relation::AtMost);
        if matches!(self, Self::ZeroSlack | Self::TwoZeroSlacks) && !has_slacks {
            return None;
        }
        let corners = plane.region.corners.iter().map(|corner| corner.point.clone());
        let sum = |k: usize| corners.clone().map(|corner| corner[k].clone()).sum::<Fraction>();
        let count = Fraction::from(plane.region.corners.len() as i64);
        let (centre, far) = ([0, 1].map(|k| sum(k) / &count), [0, 1].map(|k| sum(k).ceil() + Fraction::ONE));
        let whole = (1..=LARGEST_TRIED).map(|value| [value, value].map(Fraction::from));
        whole.chain(corners.clone()).chain([centre, far]).find(|point| self.mistake(plane, point).is_none())
    }

    pub fn question(self, plane: &Plane) -> Words {
        match self {
            Self::Feasible => say!("Find a plan that is allowed, with both variables above 0."),
            Self::Infeasible => say!("Now find a plan that breaks a constraint."),
            Self::Best if plane.model().sense.is_min() => say!("Which allowed plan costs the least?"),
            Self::Best => say!("Which allowed plan earns the most?"),
            Self::ZeroSlack => say!("Find an allowed plan with $s_1 = 0$."),
            Self::TwoZeroSlacks => say!("Find an allowed plan where two slacks are 0."),
        }
    }

    /// The rule, where to look, and the answer.
    pub fn hints(self, plane: &Plane, solution: &Point) -> [Words; 3] {
        let z = math::objective_name(plane.model());
        let [rule, place] = match self {
            Self::Feasible => [
                say!("A plan is allowed if it meets every constraint."),
                say!("Move the point a little up and to the right, and watch the table."),
            ],
            Self::Infeasible => [
                say!("One broken constraint is enough."),
                say!("Move the point far from where it is, and watch the table."),
            ],
            Self::Best => [
                say!("Every plan on the dashed line has the same {z}. Push the line as far as the region lets you.", z),
                say!("Try each corner of the region, and compare {z}.", z),
            ],
            Self::ZeroSlack => [
                say!("A slack is 0 when its constraint is fully used."),
                say!("Put the point on line {badge}, at the edge of the region.", badge = Piece::Constraint(0)),
            ],
            Self::TwoZeroSlacks => [
                say!("Each slack is 0 on its own line."),
                say!("Look for a corner of the region where two numbered lines meet."),
            ],
        };
        [rule, place, say!("One answer is {point}.", point = math::tuple(solution))]
    }

    /// Why a plan does not answer the task, if it does not.
    pub fn mistake(self, plane: &Plane, point: &Point) -> Option<Words> {
        let model = plane.model();
        let broken = plane.region.broken_at(point);
        if self == Self::Infeasible {
            let breaks_row = broken.iter().any(|restriction| matches!(restriction, Restriction::Constraint(_)));
            return (!breaks_row).then(|| say!("This plan meets every numbered constraint. Move the point further."));
        }
        if let Some(&first) = broken.first() {
            return Some(say!("This plan is not allowed. {why}", why = why_broken(plane, first, point)));
        }
        match self {
            Self::Feasible if !point.iter().all(Fraction::is_positive) => {
                Some(say!("This plan is allowed, but both variables must be above 0."))
            }
            Self::Best
                if Some(model.objective_at(point)) != plane.optimum().point().map(|best| model.objective_at(&best)) =>
            {
                Some(say!(
                    "This plan has {value}, but part of the region lies beyond the dashed line. Move the point there.",
                    value = math::value_at(model, point)
                ))
            }
            Self::ZeroSlack if !used_up(plane, point).contains(&Restriction::Constraint(0)) => Some(say!(
                "Here $s_1 = {slack}$, so some of {badge} is still unused.",
                slack = model.constraints[0].slack_at(point),
                badge = Piece::Constraint(0)
            )),
            Self::TwoZeroSlacks => match used_up(plane, point)[..] {
                [] => Some(say!("No slack is 0 here.")),
                [only] => {
                    Some(say!("Only the slack of {badge} is 0 here.", badge = graph::restrictions(plane, &[only])))
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// Why a right answer is right.
    pub fn reason(self, plane: &Plane, point: &Point) -> Words {
        let (plan, value) = (math::tuple(point), math::value_at(plane.model(), point));
        let lines = graph::restrictions(plane, &used_up(plane, point));
        graph::in_decimals(match self {
            Self::Feasible => say!("{plan} meets every constraint, so it is feasible. It gives {value}.", plan, value),
            Self::Infeasible => {
                let why = plane.region.broken_at(point).first().map(|&broken| why_broken(plane, broken, point));
                say!("{plan} is infeasible. {why}", plan, why)
            }
            Self::Best => {
                say!("{plan} gives {value}. No part of the region lies beyond its dashed line.", plan, value)
            }
            Self::ZeroSlack => {
                say!("{plan} lies on {lines}, so nothing is left of it.", plan, lines = Piece::Constraint(0))
            }
            Self::TwoZeroSlacks => say!("{plan} is the corner where {lines} meet.", plan, lines),
        })
    }
}

/// The constraints whose slacks are 0.
fn used_up(plane: &Plane, point: &Point) -> Vec<Restriction> {
    let constraints = plane.model().constraints.iter().enumerate();
    constraints.filter(|(_, row)| row.slack_at(point).is_zero()).map(|(i, _)| Restriction::Constraint(i)).collect()
}

fn why_broken(plane: &Plane, broken: Restriction, point: &Point) -> Words {
    let line = match broken {
        Restriction::Constraint(i) => ModelLine::Row(i),
        Restriction::Sign(j) => ModelLine::Sign(j),
    };
    breach(plane.model(), line, point)
}
