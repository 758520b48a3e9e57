//! The frame of a drawing: its margins, grid, axes, ticks and the axes' names.

use super::placer::{LabelPlacer, centred, overlap};
use super::text_runs::{BADGE_SIZE, runs, short_numeral};
use super::viewport::GridStep;
use super::{Axis, Colour, Drawing, DrawingOptions, FontFace, Label, PrimitiveShape, Scene, TextRun, Viewport};
use crate::geometry::{Window, Xy};
use crate::notation::Numerals;

/// Fits the window into the drawing, with a left margin as wide as the tick labels need.
pub fn viewport(scene: &Scene, options: &DrawingOptions) -> Viewport {
    let (em, size) = (options.em, options.size);
    let within = |[left, top, right, bottom]: [f64; 4]| {
        let max = [(size[0] - right).max(left + 1.0), (size[1] - bottom).max(top + 1.0)];
        let frame = Window { min: [left, top], max };
        let viewport = Viewport { window: options.window.unwrap_or(scene.window), frame };
        let equal = scene.equal_scales || options.equal_scales;
        if equal { viewport.with_equal_scales(scene.axes.is_some()) } else { viewport }
    };
    let Some([_, up]) = &scene.axes else { return within([0.6 * em; 4]) };
    let with_left = |left: f64| within([left, 1.6 * em, 0.6 * em, 2.0 * em]);
    let widths = ticks(up, 1, &with_left(2.0 * em), options).into_iter().map(|(_, run)| options.width(&[run]));
    // Whole ems, so that the frame holds still while the view is dragged.
    with_left((widths.fold(0.0, f64::max) / em + 0.9).ceil().max(2.0) * em)
}

pub fn draw(axes: &[Axis; 2], options: &DrawingOptions, drawing: &mut Drawing, placer: &mut LabelPlacer) {
    let (viewport, em) = (drawing.viewport, options.em);
    let frame = viewport.frame;
    let below = frame.max[1] + 1.15 * em;
    // A line right across the frame, at this pixel of the given axis.
    let line_across = |k: usize, pixel: f64| -> [Xy; 2] {
        [frame.min, frame.max].map(|mut end| {
            end[k] = pixel;
            end
        })
    };
    let stroke = |ends: [Xy; 2], width: f64| PrimitiveShape::Stroke { points: ends.into(), width, dashed: false };

    for (k, axis) in axes.iter().enumerate() {
        let name = runs(&axis.name, options.numerals);
        let width = options.width(&name);
        let centre = match k {
            0 => [frame.max[0] - width / 2.0, below],
            _ => [(frame.min[0] - 0.3 * em).max(width / 2.0), 0.7 * em],
        };
        let area = centred(centre, [width, BADGE_SIZE * em]);
        let mut occupied = vec![area.grown(if k == 0 { 0.3 * em } else { 0.0 })];
        if !name.is_empty() {
            drawing.labels.push(Label { runs: name, area, boxed: false });
        }

        for (value, run) in ticks(axis, k, &viewport, options) {
            let pixel = viewport.to_pixel([value; 2])[k];
            drawing.add(stroke(line_across(k, pixel.round() + 0.5), 1.0), Colour::Grid, 1.0);
            let width = options.width(std::slice::from_ref(&run));
            let centre = if k == 0 { [pixel, below] } else { [frame.min[0] - 0.7 * em - width / 2.0, pixel] };
            let area = centred(centre, [width + 0.4 * em, em]);
            let is_in_view = area.min[0] > -0.3 * em && area.max[0] < options.size[0];
            if is_in_view && !occupied.iter().any(|other| overlap(other, &area)) {
                occupied.push(area);
                drawing.ticks.push(Label { runs: vec![run], area, boxed: false });
            }
        }
        placer.taken.extend(occupied);
    }
    for (k, axis) in axes.iter().enumerate() {
        if axis.name.is_empty() && axis.ticks.as_ref().is_some_and(Vec::is_empty) {
            continue;
        }
        // An axis passes through the other's zero. If that is out of view, a faint line is drawn at the frame.
        let zero = viewport.to_pixel([0.0; 2])[1 - k];
        let shown = zero.clamp(frame.min[1 - k], frame.max[1 - k]);
        let in_view = (zero - shown).abs() < 1.0;
        let ends = line_across(1 - k, if in_view { shown } else { [frame.max[1], frame.min[0]][k] });
        drawing.add(stroke(ends, 1.2), Colour::Muted, if in_view { 1.0 } else { 0.35 });
        placer.strokes.push((ends, 1.0));
    }
}

fn ticks(axis: &Axis, k: usize, viewport: &Viewport, options: &DrawingOptions) -> Vec<(f64, TextRun)> {
    let (low, high) = (viewport.window.min[k], viewport.window.max[k]);
    if let Some(ticks) = &axis.ticks {
        let text = |words| runs(words, options.numerals).into_iter().map(|run| run.text).collect();
        let shown = ticks.iter().filter(|(value, _)| (low..=high).contains(value));
        return shown.map(|(value, words)| (*value, tick_run(text(words)))).collect();
    }
    const MAX_TICKS: usize = 100;
    let mut step = viewport.step(k, (options.em * [3.6, 2.8][k]).max(viewport.frame.span(k) / 11.0));
    if axis.is_whole && step.length() < 1.0 && high - low > 1.0 {
        step = GridStep::at_least(1.0);
    }
    let counts = (low / step.length()).ceil() as i64..=(high / step.length()).floor() as i64;
    let tick = |count| {
        let value = step.times(count);
        (value.to_f64(), tick_run(short_numeral(&value, Numerals::Decimals.write(&value))))
    };
    counts.take(MAX_TICKS).map(tick).collect()
}

fn tick_run(text: String) -> TextRun {
    TextRun { face: FontFace::Tick, ..TextRun::plain(text, Colour::Muted) }
}
