//! Finds each label a place where it covers no other label and no dot, and as few lines as it can.

use super::viewport::{between, distance, heading, step_from};
use crate::geometry::{Window, Xy};

/// What a label belongs to, in pixels.
#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    /// A point, and the radius of its dot.
    Point(Xy, f64),
    /// The label sits on this stretch of line.
    On([Xy; 2]),
    Beside([Xy; 2]),
}

pub struct Placer {
    pub bounds: Window,
    /// Dots, ticks and the labels placed so far.
    pub taken: Vec<Window>,
    pub strokes: Vec<[Xy; 2]>,
    pub em: f64,
}

pub struct Place {
    pub area: Window,
    /// A line from the point to a label that had to stand off.
    pub leader: Option<[Xy; 2]>,
}

/// Places along a line, best first. The ends lie outside the region, where there is room.
const SHARES: [f64; 15] = [0.86, 0.14, 0.78, 0.22, 0.93, 0.07, 0.7, 0.3, 0.62, 0.38, 0.54, 0.46, 0.82, 0.18, 0.5];
/// Directions from a point, best first; the screen's y points down.
const BEARINGS: [Xy; 8] =
    [[1.0, -1.0], [1.0, 0.0], [-1.0, -1.0], [1.0, 1.0], [-1.0, 0.0], [0.0, -1.0], [-1.0, 1.0], [0.0, 1.0]];
/// Gaps between a dot and its label, in em. Beyond the second, a leader joins them.
const GAPS: [f64; 5] = [0.25, 0.8, 1.8, 3.2, 5.0];

impl Placer {
    /// `None` when there is no room: a missing label is better than two that cannot be read.
    pub fn place(&mut self, anchor: Anchor, size: Xy, boxed: bool) -> Option<Place> {
        let per_stroke = if boxed { 2.0 } else { 5.0 };
        let mut best: Option<(f64, Place)> = None;
        for (cost, place) in self.candidates(anchor, size) {
            let is_free = || {
                self.bounds.contains(place.area.min)
                    && self.bounds.contains(place.area.max)
                    && !self.taken.iter().any(|taken| overlap(taken, &place.area))
            };
            if best.as_ref().is_some_and(|(least, _)| *least <= cost) || !is_free() {
                continue;
            }
            let cost = cost + per_stroke * self.crossings(&place);
            if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                best = Some((cost, place));
            }
        }
        let (_, place) = best?;
        self.taken.push(place.area.grown(0.12 * self.em));
        self.strokes.extend(place.leader);
        Some(place)
    }

    fn crossings(&self, place: &Place) -> f64 {
        let crosses = |area: &Window, stroke: [Xy; 2]| area.clip_segment(stroke).is_some();
        let covered = self.strokes.iter().filter(|&&stroke| crosses(&place.area, stroke)).count();
        let pierced = place.leader.map_or(0, |leader| self.taken.iter().filter(|area| crosses(area, leader)).count());
        (covered + pierced) as f64
    }

    fn candidates(&self, anchor: Anchor, size: Xy) -> Vec<(f64, Place)> {
        let at = |centre: Xy| Place { area: centred(centre, size), leader: None };
        let ranked = SHARES.into_iter().zip(0..).map(|(share, rank)| (share, f64::from(rank) * 0.1));
        match anchor {
            Anchor::On(line) => ranked.map(|(share, cost)| (cost, at(between(line, share)))).collect(),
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
                    for (bearing, rank) in BEARINGS.into_iter().zip(0..) {
                        let away = heading([[0.0; 2], bearing]);
                        let nearest = step_from(point, away, radius * 1.5 + gap * self.em);
                        let mut place = at([0, 1].map(|k| nearest[k] + bearing[k] * size[k] / 2.0));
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
