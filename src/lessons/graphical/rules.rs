//! The stages of the graphical method, and what is right at each.

use serde::{Deserialize, Serialize};

use crate::geometry::{GraphicalOptimum, Line, Plane, Point};
use crate::model::Relation;
use crate::number::Fraction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GraphicalStage {
    /// This constraint's line is drawn, and its side is asked for.
    Side(usize),
    Corners,
    Slide,
    Conclusion,
}

/// A side of a line. Of a vertical line, `Below` is the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Below,
    Above,
    LineOnly,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GraphMistake {
    /// This point of the chosen side breaks the constraint.
    SideBreaks(Point),
    /// Only the line of an inequality was kept, but this point off the line meets it too.
    SideLeftOut(Point),
    /// The line still has better points of the region ahead of it.
    CanImprove,
    /// The line touches the region's worst end.
    WrongEnd,
    /// The line does not meet the region.
    Misses,
    /// "Unbounded" was declared, but there is an optimum.
    Bounded,
}

/// There is no line to slide over an empty region, nor for a constant objective.
pub fn stages(plane: &Plane) -> Vec<GraphicalStage> {
    let has_slide = !plane.region.is_empty() && !plane.model().costs().all(Fraction::is_zero);
    let sides = (0..plane.model().constraints.len()).map(GraphicalStage::Side);
    let corners = (!plane.region.is_empty()).then_some(GraphicalStage::Corners);
    sides.chain(corners).chain(has_slide.then_some(GraphicalStage::Slide)).chain([GraphicalStage::Conclusion]).collect()
}

impl GraphicalStage {
    /// Whether the student has something to answer. A constraint with no variable has no line.
    pub fn has_question(self, plane: &Plane) -> bool {
        match self {
            Self::Side(i) => !Line::of(plane.model(), i).has_zero_normal(),
            stage => stage == Self::Slide,
        }
    }
}

/// The objective's values at the corners that its line passes as it slides from its opening value to the best.
pub(super) fn improving_levels(plane: &Plane) -> Vec<Fraction> {
    let model = plane.model();
    let gain = |value: &Fraction| value.negated_if(model.sense.is_min());
    let opening = gain(&opening_level(plane));
    let values = plane.region.corners.iter().map(|corner| model.objective_at(&corner.point));
    let mut levels: Vec<Fraction> = values.filter(|value| gain(value) > opening).collect();
    levels.sort_by_key(gain);
    levels.dedup();
    levels
}

pub fn side_of(line: &Line, point: &Point) -> Side {
    let upwards = if line.normal[1].is_zero() { &line.normal[0] } else { &line.normal[1] };
    match line.excess(point).sign() {
        sign if sign.is_eq() => Side::LineOnly,
        sign if sign == upwards.sign() => Side::Above,
        _ => Side::Below,
    }
}

pub fn kept_side(plane: &Plane, constraint: usize) -> Side {
    let (line, row) = (Line::of(plane.model(), constraint), &plane.model().constraints[constraint]);
    [Side::Below, Side::Above].into_iter().find(|&side| row.holds_at(&point_on(&line, side))).unwrap_or(Side::LineOnly)
}

/// The easiest point to try that is off the line: the origin if it will do.
pub fn test_point(line: &Line) -> Point {
    let mut candidates = [[0, 0], [1, 0], [0, 1]].into_iter().map(|point: [i64; 2]| point.map(Fraction::from));
    candidates.find(|point| !line.excess(point).is_zero()).unwrap_or_default()
}

/// The test point if it is on that side, and else a whole-numbered point just past an intercept.
pub fn point_on(line: &Line, side: Side) -> Point {
    let (candidate, k) = (test_point(line), usize::from(!line.normal[1].is_zero()));
    let mut point = line.intercept(k).unwrap_or_default();
    match side {
        _ if side_of(line, &candidate) == side => return candidate,
        Side::Above => point[k] = point[k].floor() + Fraction::ONE,
        Side::Below => point[k] = -(-&point[k]).floor() - Fraction::ONE,
        Side::LineOnly => {}
    }
    point
}

pub(super) fn judge_side(plane: &Plane, constraint: usize, point: Point) -> Option<GraphMistake> {
    let (line, row) = (Line::of(plane.model(), constraint), &plane.model().constraints[constraint]);
    if line.excess(&point).is_zero() && row.relation != Relation::Equal {
        return Some(GraphMistake::SideLeftOut(point_on(&line, kept_side(plane, constraint))));
    }
    (!row.holds_at(&point)).then_some(GraphMistake::SideBreaks(point))
}

/// The objective's best value over the region and its worst; `None` where it has no limit.
fn best_and_worst(plane: &Plane) -> [Option<Fraction>; 2] {
    let mut model = plane.model().clone();
    [model.sense, model.sense.opposite()].map(|sense| {
        model.sense = sense;
        GraphicalOptimum::of(&model, &plane.region).point().map(|point| model.objective_at(&point))
    })
}

/// What is wrong with stopping the objective line at this value.
pub fn judge_level(plane: &Plane, level: &Fraction) -> Option<GraphMistake> {
    let [best, worst] = best_and_worst(plane);
    let beats = |a: &Fraction, b: &Fraction| (a - b).negated_if(plane.model().sense.is_min()).is_positive();
    match (best, worst) {
        (Some(best), _) if best == *level => None,
        (Some(best), _) if beats(level, &best) => Some(GraphMistake::Misses),
        (_, Some(worst)) if beats(&worst, level) => Some(GraphMistake::Misses),
        (_, Some(worst)) if worst == *level => Some(GraphMistake::WrongEnd),
        _ => Some(GraphMistake::CanImprove),
    }
}

/// The value at which the objective line starts: one where it crosses the region.
pub(super) fn opening_level(plane: &Plane) -> Fraction {
    let model = plane.model();
    let inward = |end: Fraction, downwards: bool| {
        let distance = (&end - &model.constant).abs() / Fraction::from(2);
        let distance = model.costs().map(Fraction::abs).fold(distance, Fraction::max);
        (end + distance.negated_if(downwards), None)
    };
    let (level, low) = match best_and_worst(plane) {
        [Some(best), Some(worst)] => ((&best + &worst) / Fraction::from(2), Some(best.min(worst))),
        [Some(best), None] => inward(best, !model.sense.is_min()),
        [None, Some(worst)] => inward(worst, model.sense.is_min()),
        [None, None] => (model.constant.clone(), None),
    };
    // A whole number reads better, so long as it stays inside.
    let whole = level.floor();
    if low.map_or(level.abs() > Fraction::from(4), |low| whole > low) { whole } else { level }
}
