//! The graphical method as a lesson: keep a side of each line, find the corners, slide the objective.

pub mod figure;
pub mod words;

use crate::geometry::{GraphicalOptimum, Line, Plane, Point};
use crate::model::Relation;
use crate::number::Fraction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// This constraint's line is drawn, and its side is asked for.
    Side(usize),
    Corners,
    Slide,
    Conclusion,
}

/// A side of a line. Of an upright line, `Below` is the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Below,
    Above,
    LineOnly,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Act {
    Keep(Side),
    /// Keeps the side that this point is on.
    KeepPoint(Point),
    /// Moves the objective line to this value.
    SlideTo(Fraction),
    /// The line now touches the region for the last time.
    DeclareOptimal,
    DeclareUnbounded,
    Hint,
    Next,
    GoTo(usize),
    /// One reveal on, as in a lecture: the test point, then the side; the objective line from corner to corner.
    Forward,
    Back,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// The previous step's question was answered rightly.
    Right,
    /// The previous step's question was answered for the student.
    Shown,
    Wrong(GraphMistake),
    /// From 1 to [`Walk::HINTS`]: the rule, where to look, the answer.
    Hint(u8),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GraphMistake {
    /// This point of the chosen side breaks the constraint.
    SideBreaks(Point),
    /// The line alone was kept of an inequality, which this point off the line meets too.
    SideLeftOut(Point),
    /// The line still has better points of the region ahead of it.
    CanImprove,
    /// The line touches the region's worst end.
    WrongEnd,
    Misses,
    Bounded,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Walk {
    /// A position in [`stages`].
    pub step: usize,
    /// The objective line's value, once the student has moved it.
    pub level: Option<Fraction>,
    pub note: Option<Note>,
    hints: u8,
}

impl Act {
    pub fn is_answer(&self) -> bool {
        matches!(self, Self::Keep(_) | Self::KeepPoint(_) | Self::DeclareOptimal | Self::DeclareUnbounded)
    }
}

/// There is no line to slide over an empty region, nor for a constant objective.
pub fn stages(plane: &Plane) -> Vec<Stage> {
    let has_slide = !plane.region.is_empty() && !plane.model().costs().all(Fraction::is_zero);
    let sides = (0..plane.model().constraints.len()).map(Stage::Side);
    let corners = (!plane.region.is_empty()).then_some(Stage::Corners);
    sides.chain(corners).chain(has_slide.then_some(Stage::Slide)).chain([Stage::Conclusion]).collect()
}

impl Walk {
    pub const HINTS: u8 = 3;

    pub fn at(plane: &Plane, step: usize) -> Self {
        Self { step: step.min(stages(plane).len() - 1), ..Self::default() }
    }

    pub fn stage(&self, plane: &Plane) -> Stage {
        stages(plane).get(self.step).copied().unwrap_or(Stage::Conclusion)
    }

    /// Whether the student has something to answer. A constraint with no variable has no line.
    pub fn asks(&self, plane: &Plane) -> bool {
        match self.stage(plane) {
            Stage::Side(i) => !Line::of(plane.model(), i).has_zero_normal(),
            stage => stage == Stage::Slide,
        }
    }

    pub fn hints(&self) -> u8 {
        self.hints
    }

    /// The objective line's value. It starts out through the middle of the region.
    pub fn level(&self, plane: &Plane) -> Fraction {
        self.level.clone().unwrap_or_else(|| opening_level(plane))
    }

    pub fn act(&mut self, plane: &Plane, act: Act) {
        let slip = match (act, self.stage(plane)) {
            (Act::GoTo(step), _) => return *self = Self::at(plane, step),
            (Act::Next, _) => return *self = Self { note: Some(Note::Shown), ..Self::at(plane, self.step + 1) },
            (Act::Forward, _) => return self.reveal(plane, true),
            (Act::Back, _) => return self.reveal(plane, false),
            _ if !self.asks(plane) => return,
            (Act::Hint, _) => {
                self.hints = Self::HINTS.min(self.hints + 1);
                return self.note = Some(Note::Hint(self.hints));
            }
            (Act::SlideTo(level), Stage::Slide) => return (self.level, self.note) = (Some(level), None),
            (Act::Keep(side), Stage::Side(i)) => judge_side(plane, i, point_on(&Line::of(plane.model(), i), side)),
            (Act::KeepPoint(point), Stage::Side(i)) => judge_side(plane, i, point),
            (Act::DeclareOptimal, Stage::Slide) => judge_level(plane, &self.level(plane)),
            (Act::DeclareUnbounded, Stage::Slide) => plane.optimum().point().map(|_| GraphMistake::Bounded),
            _ => return,
        };
        match slip {
            Some(slip) => self.note = Some(Note::Wrong(slip)),
            None => *self = Self { note: Some(Note::Right), ..Self::at(plane, self.step + 1) },
        }
    }

    fn reveal(&mut self, plane: &Plane, forward: bool) {
        let mut all = Vec::new();
        for step in self.step.saturating_sub(1)..stages(plane).len().min(self.step + 2) {
            all.extend(Self::at(plane, step).reveals(plane));
        }
        let shown = all.iter().position(|walk| walk == self);
        let now = shown.or_else(|| all.iter().position(|walk| walk.step == self.step)).unwrap_or_default();
        let next = if forward { now + 1 } else { now.saturating_sub(usize::from(shown.is_some())) };
        if next < all.len() {
            *self = all.swap_remove(next);
        }
    }

    /// What a lecture shows of this step, from its bare question on.
    fn reveals(self, plane: &Plane) -> Vec<Self> {
        let mut reveals = vec![self.clone()];
        match self.stage(plane) {
            Stage::Side(_) if self.asks(plane) => {
                reveals.extend([2, 3].map(|hints| Self { note: Some(Note::Hint(hints)), hints, ..self.clone() }));
            }
            Stage::Slide => {
                let (model, mut reached) = (plane.model(), self.level(plane));
                let gain = |value: &Fraction| value.negated_if(model.sense.is_min());
                let values: Vec<Fraction> = plane.region.corners.iter().map(|c| model.objective_at(&c.point)).collect();
                while let Some(next) = values.iter().filter(|z| gain(z) > gain(&reached)).min_by_key(|z| gain(z)) {
                    reached = next.clone();
                    reveals.push(Self { level: Some(next.clone()), ..self.clone() });
                }
            }
            _ => {}
        }
        reveals
    }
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
    let mut easy = [[0, 0], [1, 0], [0, 1]].into_iter().map(|point: [i64; 2]| point.map(Fraction::from));
    easy.find(|point| !line.excess(point).is_zero()).unwrap_or_default()
}

/// The test point if it is on that side, and else a whole-numbered point just past an intercept.
pub fn point_on(line: &Line, side: Side) -> Point {
    let (easy, k) = (test_point(line), usize::from(!line.normal[1].is_zero()));
    let mut point = line.intercept(k).unwrap_or_default();
    match side {
        _ if side_of(line, &easy) == side => return easy,
        Side::Above => point[k] = point[k].floor() + Fraction::ONE,
        Side::Below => point[k] = -(-&point[k]).floor() - Fraction::ONE,
        Side::LineOnly => {}
    }
    point
}

fn judge_side(plane: &Plane, constraint: usize, point: Point) -> Option<GraphMistake> {
    let (line, row) = (Line::of(plane.model(), constraint), &plane.model().constraints[constraint]);
    if line.excess(&point).is_zero() && row.relation != Relation::Equal {
        return Some(GraphMistake::SideLeftOut(point_on(&line, kept_side(plane, constraint))));
    }
    (!row.holds_at(&point)).then_some(GraphMistake::SideBreaks(point))
}

/// The objective's best value over the region and its worst; `None` where it has no limit.
fn extremes(plane: &Plane) -> [Option<Fraction>; 2] {
    let mut model = plane.model().clone();
    [model.sense, model.sense.opposite()].map(|sense| {
        model.sense = sense;
        GraphicalOptimum::of(&model, &plane.region).point().map(|point| model.objective_at(&point))
    })
}

/// What is wrong with stopping the objective line at this value.
pub fn judge_level(plane: &Plane, level: &Fraction) -> Option<GraphMistake> {
    let [best, worst] = extremes(plane);
    let beats = |a: &Fraction, b: &Fraction| (a - b).negated_if(plane.model().sense.is_min()).is_positive();
    match (best, worst) {
        (Some(best), _) if best == *level => None,
        (Some(best), _) if beats(level, &best) => Some(GraphMistake::Misses),
        (_, Some(worst)) if beats(&worst, level) => Some(GraphMistake::Misses),
        (_, Some(worst)) if worst == *level => Some(GraphMistake::WrongEnd),
        _ => Some(GraphMistake::CanImprove),
    }
}

fn opening_level(plane: &Plane) -> Fraction {
    let model = plane.model();
    let inward = |end: Fraction, downwards: bool| {
        let reach = (&end - &model.constant).abs() / Fraction::from(2);
        let reach = model.costs().map(Fraction::abs).fold(reach, Fraction::max);
        (end + reach.negated_if(downwards), None)
    };
    let (level, low) = match extremes(plane) {
        [Some(best), Some(worst)] => ((&best + &worst) / Fraction::from(2), Some(best.min(worst))),
        [Some(best), None] => inward(best, !model.sense.is_min()),
        [None, Some(worst)] => inward(worst, model.sense.is_min()),
        [None, None] => (model.constant.clone(), None),
    };
    // A whole number reads better, so long as it stays inside.
    let whole = level.floor();
    if low.map_or(level.abs() > Fraction::from(4), |low| whole > low) { whole } else { level }
}
