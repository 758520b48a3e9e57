//! The best z against one number: a right side, a cost or a parameter.

use super::SliderScale;
use crate::analysis::parametric::Interval;
use crate::figure::{Colour, Scene, Shape};
use crate::geometry::{HalfPlane, Window, Xy};
use crate::model::Range;
use crate::notation::analysis::intervals::{critical_values, span};
use crate::notation::analysis::terms::polynomial;
use crate::notation::{Speak, Symbol, Tone, Words};
use crate::number::{Fraction, Polynomial, Surd};
use crate::say;

/// The points that a curved piece is drawn through.
const SAMPLES: usize = 32;

/// The curve is drawn once; only the dot on it follows the slider.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    intervals: Vec<Interval>,
    scene: Scene,
}

impl Chart {
    /// The window includes every break point and the slider's whole scale.
    pub fn new(given: Vec<Interval>, scale: &SliderScale, across: &Symbol, up: &Symbol) -> Self {
        let intervals = merge_straight_pieces(given.clone());
        let breaks = critical_values(&intervals);
        let slider_ends = scale.ends().map(Fraction::to_f64);
        let marked_values = || breaks.iter().map(|value| to_f64(value)).chain(slider_ends);
        let least = marked_values().fold(f64::MAX, f64::min);
        let most = marked_values().fold(f64::MIN, f64::max);
        let margin = if most > least { (most - least) * 0.06 } else { 1.0 };
        let extent = |interval: &Interval| {
            let [low, high] = [&interval.low, &interval.high].map(|end| end.as_ref().map(to_f64));
            // An interval with no optimum gets room for its label, unless it only lies beyond zero.
            let is_named = interval.solution.is_none() && low.or(high) != Some(0.0);
            let room = if is_named { 6.0 * margin } else { 0.0 };
            let from = low.unwrap_or_else(|| (least - margin).min(high.unwrap_or(least) - room));
            [from, high.unwrap_or_else(|| (most + margin).max(low.unwrap_or(most) + room))]
        };
        let curve = |interval: &Interval| Some(curve_points(&interval.solution.as_ref()?.objective, extent(interval)));
        let curves: Vec<Vec<Xy>> = intervals.iter().filter_map(curve).collect();

        let mut window = Window::around(curves.iter().flatten().copied());
        window.min[0] = extent(&intervals[0])[0];
        window.max[0] = extent(&intervals[intervals.len() - 1])[1];
        if !(window.span(0).is_finite() && window.span(0) > 0.0) {
            window = Window::around(curves.iter().flatten().copied());
        }
        window.max[0] += window.span(0) * 0.02;
        let mut scene = Scene::chart(describe(&intervals, across, up), window, across, up);
        if !breaks.is_empty()
            && let Some([axis, _]) = &mut scene.axes
        {
            let bound = |end: &Option<Surd>| end.clone().into_iter();
            let ends = bound(&intervals[0].low).chain(breaks.iter().copied().cloned());
            axis.ticks = Some(ticks(ends.chain(bound(&intervals[intervals.len() - 1].high)), window.span(0)));
        }
        for interval in intervals.iter().filter(|interval| interval.solution.is_none()) {
            let [from, to] = extent(interval);
            scene.add(strip(Some(from), Some(to)).colour(Colour::Muted).opacity(0.08));
            // Beside a narrow strip, the label would seem to belong to the curve.
            let is_wide = to - from > 0.18 * window.span(0);
            let label = is_wide.then(|| interval.ending.speak().toned(Tone::Muted));
            scene.add(Shape::LabelAnchor([from, window.centre()[1]]).colour(Colour::Muted).label(label));
        }
        scene.items.extend(curves.into_iter().map(|curve| Shape::Path(curve).colour(Colour::Text).size(2.2)));
        for interval in &intervals {
            let Some(solution) = &interval.solution else { continue };
            for end in [&interval.low, &interval.high].into_iter().flatten().filter(|end| breaks.contains(end)) {
                scene.add(
                    Shape::Ring([to_f64(end), to_f64(&end.substitute_into(&solution.objective))])
                        .colour(Colour::Text)
                        .size(3.4),
                );
            }
        }
        Self { intervals: given, scene }
    }

    /// Tints a range of the number.
    pub fn shade(&mut self, range: &Range, colour: Colour) {
        let [from, to] = [&range.low, &range.high].map(|end| end.as_ref().map(Fraction::to_f64));
        self.scene.items.insert(0, strip(from, to).colour(colour).opacity(0.1));
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    /// The chart with the slider at this value.
    pub fn at(&self, value: &Fraction) -> Scene {
        let mut scene = self.scene.clone();
        let holding = self.intervals.iter().filter(|interval| interval.contains(value));
        let pieces: Vec<&Polynomial> =
            holding.filter_map(|interval| Some(&interval.solution.as_ref()?.objective)).collect();
        match pieces.first() {
            Some(piece) => {
                let mut slopes: Vec<Fraction> = pieces.iter().map(|piece| piece.derivative().at(value)).collect();
                slopes.dedup();
                let label = say!("slope {slopes}", slopes = Words::join(slopes, ", then "));
                scene.add(
                    Shape::Dot([value.to_f64(), piece.at(value).to_f64()]).colour(Colour::Text).size(6.0).label(label),
                );
            }
            None => scene.add(
                Shape::Line(HalfPlane { normal: [1.0, 0.0], value: value.to_f64() }).colour(Colour::Text).dashed(),
            ),
        }
        scene
    }
}

/// Merges neighbours with the same z(t): a change of basis between them is not a break point.
fn merge_straight_pieces(mut intervals: Vec<Interval>) -> Vec<Interval> {
    intervals.dedup_by(|later, earlier| {
        let merges =
            later.solution.as_ref().zip(earlier.solution.as_ref()).is_some_and(|(a, b)| a.objective == b.objective);
        if merges {
            (earlier.high, earlier.includes_high) = (later.high.take(), later.includes_high);
        }
        merges
    });
    intervals
}

fn to_f64(value: &Surd) -> f64 {
    value.approximate().to_f64()
}

fn curve_points(piece: &Polynomial, [from, to]: [f64; 2]) -> Vec<Xy> {
    let segments = if piece.degree() > 1 { SAMPLES } else { 1 };
    let height =
        |x: f64| piece.coefficients().iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient.to_f64());
    (0..=segments).map(|k| from + (to - from) * k as f64 / segments as f64).map(|x| [x, height(x)]).collect()
}

/// The vertical strip between two values.
fn strip(from: Option<f64>, to: Option<f64>) -> Shape {
    let left = from.map(|value| HalfPlane { normal: [-1.0, 0.0], value: -value });
    Shape::Area(left.into_iter().chain(to.map(|value| HalfPlane { normal: [1.0, 0.0], value })).collect())
}

/// A tick at each value, except those too close to the tick before.
fn ticks(values: impl Iterator<Item = Surd>, width: f64) -> Vec<(f64, Words)> {
    let mut ticks: Vec<(f64, Words)> = values.map(|value| (to_f64(&value), value.speak())).collect();
    ticks.dedup_by(|later, kept| later.0 - kept.0 < width * 0.06);
    ticks
}

fn describe(intervals: &[Interval], across: &Symbol, up: &Symbol) -> String {
    let piece = |interval: &Interval| match &interval.solution {
        Some(solution) => say!(
            "{objective} for {range}",
            objective = polynomial(&solution.objective, across),
            range = span(interval, across)
        ),
        None => say!("{ending} for {range}", ending = interval.ending, range = span(interval, across)),
    };
    say!("Best {up} against {across}: {pieces}.", up, across, pieces = Words::join(intervals.iter().map(piece), "; "))
        .to_string()
}
