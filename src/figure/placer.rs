//! Finds each label a place where it covers no other label and no dot, and as few lines as it can.

use super::viewport::{between, distance, heading, step_from};
use crate::geometry::{Window, Xy};

/// What a label belongs to, in pixels.
#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    /// A point, and the radius of its dot.
    Point(Xy, f64),
    /// The label sits on this point, or as near as the picture's sides allow.
    At(Xy),
    /// The label sits on this segment.
    On([Xy; 2]),
    Beside([Xy; 2]),
    /// The centre of a convex shape, and some of its corners, towards which the label may move.
    Inside(Xy, [Xy; 6]),
}

pub struct LabelPlacer {
    bounds: Window,
    /// Within the axes. A label outside it could be taken for a tick's.
    frame: Window,
    em: f64,
    /// Dots, ticks and the labels placed so far.
    pub taken: Vec<Window>,
    /// Line segments, each with the cost of covering it.
    pub strokes: Vec<([Xy; 2], f64)>,
    pub dots: Vec<Xy>,
    /// The convex polygon that a boxed label should avoid.
    pub region: Vec<Xy>,
}

pub struct Placement {
    pub area: Window,
    /// A leader line, for a label that is far from its point.
    pub leader: Option<[Xy; 2]>,
}

/// Positions along a line, as fractions of its length, best first. Near the ends there is most room.
const LINE_POSITIONS: [f64; 15] =
    [0.86, 0.14, 0.78, 0.22, 0.93, 0.07, 0.7, 0.3, 0.62, 0.38, 0.54, 0.46, 0.82, 0.18, 0.5];
/// Directions from a point, best first; the screen's y points down.
const DIRECTIONS: [Xy; 12] = [
    [1.0, -1.0],
    [1.0, 0.0],
    [-1.0, -1.0],
    [1.0, 1.0],
    [-1.0, 0.0],
    [0.0, -1.0],
    [-1.0, 1.0],
    [0.0, 1.0],
    [1.0, -0.45],
    [1.0, 0.45],
    [-1.0, -0.45],
    [-1.0, 0.45],
];
/// Gaps between a dot and its label, in em. Beyond the third, a leader joins them.
const GAPS: [f64; 6] = [0.15, 0.5, 0.95, 1.8, 3.2, 5.0];

impl LabelPlacer {
    pub fn new(bounds: Window, frame: Window, em: f64) -> Self {
        Self { bounds, frame, em, taken: Vec::new(), strokes: Vec::new(), dots: Vec::new(), region: Vec::new() }
    }

    /// `None` when there is no room: a missing label is better than two that cannot be read.
    pub fn place(&mut self, anchor: Anchor, size: Xy, boxed: bool) -> Option<Placement> {
        let per_stroke = if boxed { 2.0 } else { 5.0 };
        let mut best: Option<(f64, Placement)> = None;
        for (cost, place) in self.candidates(anchor, size) {
            let is_free = || {
                self.bounds.contains(place.area.min)
                    && self.bounds.contains(place.area.max)
                    && !self.taken.iter().any(|taken| overlap(taken, &place.area))
            };
            if best.as_ref().is_some_and(|(least, _)| *least <= cost) || !is_free() {
                continue;
            }
            let cost = cost + per_stroke * self.crossing_cost(&place) + self.position_cost(anchor, &place.area, boxed);
            if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                best = Some((cost, place));
            }
        }
        let (_, place) = best?;
        self.taken.push(place.area.grown(0.12 * self.em));
        self.strokes.extend(place.leader.map(|leader| (leader, 1.0)));
        Some(place)
    }

    fn crossing_cost(&self, place: &Placement) -> f64 {
        let crosses = |area: &Window, [a, b]: [Xy; 2]| {
            let is_near = |k: usize| a[k].min(b[k]) <= area.max[k] && a[k].max(b[k]) >= area.min[k];
            is_near(0) && is_near(1) && area.clip_segment([a, b]).is_some()
        };
        let covered = self.strokes.iter().filter(|(stroke, _)| crosses(&place.area, *stroke)).map(|(_, weight)| weight);
        let pierced = place.leader.map_or(0, |leader| self.taken.iter().filter(|area| crosses(area, leader)).count());
        covered.sum::<f64>() + 2.0 * pierced as f64
    }

    /// The cost of lying among the ticks, over the region, or near another label's dot.
    fn position_cost(&self, anchor: Anchor, area: &Window, boxed: bool) -> f64 {
        let centre = area.centre();
        let edges = self.region.iter().zip(self.region.iter().cycle().skip(1));
        let mut sides = edges.map(|(a, b)| (b[0] - a[0]) * (centre[1] - a[1]) - (b[1] - a[1]) * (centre[0] - a[0]));
        let hides_region = boxed && !self.region.is_empty() && sides.all(|side| side >= 0.0);
        let is_other_dot = |dot: &&Xy| !matches!(anchor, Anchor::Point(own, _) if own == **dot);
        let is_ambiguous = self.dots.iter().filter(is_other_dot).any(|dot| area.grown(0.9 * self.em).contains(*dot));
        let mut cost = 0.0;
        if !self.frame.contains(centre) {
            cost += 3.0;
        }
        if hides_region {
            cost += 2.2;
        }
        if is_ambiguous {
            cost += if boxed { 3.0 } else { 1.2 };
        }
        cost
    }

    fn candidates(&self, anchor: Anchor, size: Xy) -> Vec<(f64, Placement)> {
        let at = |centre: Xy| Placement { area: centred(centre, size), leader: None };
        let ranked = LINE_POSITIONS.into_iter().zip(0..).map(|(share, rank)| (share, f64::from(rank) * 0.1));
        match anchor {
            Anchor::At(point) => {
                let within = |k: usize| point[k].min(self.bounds.max[k] - size[k] / 2.0 - 1.0).max(size[k] / 2.0 + 1.0);
                vec![(0.0, at([0, 1].map(within)))]
            }
            Anchor::On(line) => ranked.map(|(share, cost)| (cost, at(between(line, share)))).collect(),
            Anchor::Inside(centre, corners) => {
                let ring = |share: f64| corners.map(|corner| (share, at(between([centre, corner], share))));
                [0.0, 0.2, 0.4, 0.6].map(ring).into_iter().flatten().collect()
            }
            Anchor::Beside(line) => {
                let [x, y] = heading(line);
                let clearance = (y.abs() * size[0] + x.abs() * size[1]) / 2.0 + 0.2 * self.em;
                let beside = |(share, cost)| {
                    [[y, -x], [-y, x]].map(|side| (cost, at(step_from(between(line, share), side, clearance))))
                };
                ranked.flat_map(beside).collect()
            }
            Anchor::Point(point, radius) => {
                let mut candidates = Vec::new();
                for gap in GAPS {
                    for (direction, rank) in DIRECTIONS.into_iter().zip(0..) {
                        let away = heading([[0.0; 2], direction]);
                        let nearest = step_from(point, away, radius * 1.5 + gap * self.em);
                        let mut centre = [0, 1].map(|k| nearest[k] + direction[k] * size[k] / 2.0);
                        if direction[0] == 0.0 {
                            // Above or below its point, a label can slide in from the side of the picture.
                            centre[0] = centre[0].min(self.bounds.max[0] - size[0] / 2.0 - 1.0);
                        }
                        let mut place = at(centre);
                        if distance(point, nearest) > radius * 1.5 + self.em {
                            place.leader = Some([step_from(point, away, radius * 1.5), nearest]);
                        }
                        candidates.push((gap * 1.6 + f64::from(rank) * 0.1, place));
                    }
                }
                candidates
            }
        }
    }
}

pub fn centred(centre: Xy, size: Xy) -> Window {
    Window { min: step_from(centre, size, -0.5), max: step_from(centre, size, 0.5) }
}

pub fn overlap(a: &Window, b: &Window) -> bool {
    (0..2).all(|k| a.min[k] < b.max[k] && b.min[k] < a.max[k])
}
