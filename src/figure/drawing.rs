//! A scene laid out at a size: clipped primitives and placed labels, in pixels, ready for any backend.

use super::placer::{Anchor, LabelPlacer, centred};
use super::text_runs::{BADGE_SIZE, runs};
use super::viewport::{between, distance, heading, step_from};
use super::{Colour, FontFace, Item, Scene, Shape, Target, TextRun, Viewport, axes};
use crate::geometry::{HalfPlane, Window, Xy};
use crate::notation::Numerals;

/// The font size, in pixels, at which an item's sizes are given.
const BASE_FONT_SIZE: f64 = 13.0;

/// How a scene is to be shown.
pub struct DrawingOptions<'a> {
    pub size: Xy,
    /// The font size, in pixels.
    pub em: f64,
    pub numerals: Numerals,
    /// Overrides the scene's own window.
    pub window: Option<Window>,
    pub equal_scales: bool,
    /// The target that is being pointed at. Its items are drawn with a glow.
    pub highlighted: Option<&'a Target>,
    /// The width of a run of text, in em.
    pub measure: &'a dyn Fn(&TextRun) -> f64,
}

/// A scene in pixels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub size: Xy,
    pub em: f64,
    pub viewport: Viewport,
    pub primitives: Vec<Primitive>,
    pub labels: Vec<Label>,
    /// The numbers along the axes.
    pub ticks: Vec<Label>,
    /// What can be pointed at: a segment, or a dot as a segment of no length.
    targets: Vec<([Xy; 2], Target)>,
}

/// One filled or stroked shape, in pixels.
#[derive(Clone, Debug, PartialEq)]
pub struct Primitive {
    pub shape: PrimitiveShape,
    pub colour: Colour,
    pub opacity: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PrimitiveShape {
    Stroke { points: Vec<Xy>, width: f64, dashed: bool },
    Fill(Vec<Xy>),
    Disc(Xy, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub runs: Vec<TextRun>,
    pub area: Window,
    pub boxed: bool,
}

impl DrawingOptions<'_> {
    pub fn width(&self, runs: &[TextRun]) -> f64 {
        runs.iter().map(|run| if run.face == FontFace::Badge { BADGE_SIZE } else { (self.measure)(run) }).sum::<f64>()
            * self.em
    }
}

impl Drawing {
    pub fn new(scene: &Scene, options: &DrawingOptions) -> Self {
        let viewport = axes::viewport(scene, options);
        let mut drawing = Self { size: options.size, em: options.em, viewport, ..Self::default() };
        let bounds = Window { min: [0.0; 2], max: options.size };
        let mut placer = LabelPlacer::new(bounds, viewport.frame, options.em);
        if let Some(axes) = &scene.axes {
            axes::draw(axes, options, &mut drawing, &mut placer);
        }

        let mut labelled = Vec::new();
        for item in &scene.items {
            let highlighted = item.target.is_some() && item.target.as_ref() == options.highlighted;
            let anchor = ItemPainter { drawing: &mut drawing, placer: &mut placer, item, highlighted }.draw();
            if let Some(anchor) = anchor
                && !item.label.is_empty()
            {
                labelled.push((item, anchor));
            }
        }
        // A line's label has the whole line to choose from, so points choose first.
        let (points, lines): (Vec<_>, Vec<_>) =
            labelled.into_iter().rev().partition(|(_, anchor)| matches!(anchor, Anchor::Point(..) | Anchor::At(_)));
        for (item, anchor) in points.into_iter().chain(lines) {
            drawing.label(item, anchor, options, &mut placer);
        }
        drawing
    }

    /// The target within `reach` of a pixel. Dots come before lines, then the nearest and the topmost.
    pub fn target_at(&self, pixel: Xy, reach: f64) -> Option<&Target> {
        let near = self.targets.iter().rev().filter_map(|(segment, target)| {
            let gap = distance(pixel, nearest_on(*segment, pixel));
            (gap <= reach).then_some((if segment[0] == segment[1] { gap - reach } else { gap }, target))
        });
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, target)| target)
    }

    /// The tick labels, then the others.
    pub fn all_labels(&self) -> impl Iterator<Item = &Label> {
        self.ticks.iter().chain(&self.labels)
    }

    pub(super) fn add(&mut self, shape: PrimitiveShape, colour: Colour, opacity: f64) {
        self.primitives.push(Primitive { shape, colour, opacity });
    }

    fn label(&mut self, item: &Item, anchor: Anchor, options: &DrawingOptions, placer: &mut LabelPlacer) {
        let runs = runs(&item.label, options.numerals);
        let anchor = match anchor {
            Anchor::Beside(line) if runs.first().is_some_and(|run| run.face == FontFace::Badge) => Anchor::On(line),
            other => other,
        };
        let padding = if item.boxed { [0.9, 0.3] } else { [0.0; 2] };
        let size = [options.width(&runs) + padding[0] * self.em, (BADGE_SIZE + padding[1]) * self.em];
        let Some(place) = placer.place(anchor, size, item.boxed) else { return };
        if let Some(leader) = place.leader {
            self.add(PrimitiveShape::Stroke { points: leader.into(), width: 1.0, dashed: false }, Colour::Muted, 0.7);
        }
        self.labels.push(Label { runs, area: place.area, boxed: item.boxed });
    }
}

fn nearest_on(segment: [Xy; 2], [x, y]: Xy) -> Xy {
    let ([a, b], direction) = (segment, heading(segment));
    if a == b {
        a
    } else {
        step_from(a, direction, ((x - a[0]) * direction[0] + (y - a[1]) * direction[1]).clamp(0.0, distance(a, b)))
    }
}

/// Turns one item of a scene into primitives.
struct ItemPainter<'a> {
    drawing: &'a mut Drawing,
    placer: &'a mut LabelPlacer,
    item: &'a Item,
    highlighted: bool,
}

impl ItemPainter<'_> {
    /// Returns the anchor for the item's label, unless the item is out of view.
    fn draw(mut self) -> Option<Anchor> {
        let viewport = self.drawing.viewport;
        let pixels = |points: &[Xy]| -> Vec<Xy> { points.iter().map(|&point| viewport.to_pixel(point)).collect() };
        match &self.item.shape {
            Shape::Line(half_plane) | Shape::LineWithArrows(half_plane) => {
                self.line(&viewport.half_plane_in_pixels(half_plane))
            }
            Shape::Path(points) | Shape::PathWithArrows(points) => self.path(&pixels(points)),
            Shape::Arrow(from, to) => self.arrow([*from, *to].map(|end| viewport.to_pixel(end))).map(Anchor::Beside),
            Shape::Ray(from, [x, y]) => {
                let (from, direction) = (viewport.to_pixel(*from), [x / viewport.unit(0), -y / viewport.unit(1)]);
                let beyond = distance(from, viewport.frame.centre()) + self.drawing.size[0] + self.drawing.size[1];
                self.arrow([from, step_from(from, heading([[0.0; 2], direction]), beyond)]).map(Anchor::Beside)
            }
            Shape::Gradient(from, normal) => {
                let from = viewport.to_pixel(*from);
                let direction = viewport.half_plane_in_pixels(&HalfPlane { normal: *normal, value: 0.0 }).normal;
                let shaft = self.arrow([from, step_from(from, direction, self.scaled(52.0))])?;
                let (head, radius) = (step_from(shaft[1], direction, self.scaled(-6.0)), self.scaled(13.0));
                if self.item.target.is_some() {
                    // A disc behind the head shows that it can be dragged.
                    self.drawing.add(PrimitiveShape::Disc(head, radius), self.item.colour, 0.18);
                    self.add_target([head; 2]);
                }
                Some(Anchor::Point(head, radius * 0.6))
            }
            Shape::Polygon(points) => self.fill(viewport.frame.clip_polygon(&pixels(points))),
            Shape::Area(sides) => {
                let sides: Vec<HalfPlane> = sides.iter().map(|side| viewport.half_plane_in_pixels(side)).collect();
                if self.item.dashed {
                    self.hatch(&sides);
                }
                self.fill(viewport.frame.clip_area(&sides))
            }
            Shape::Dot(point) | Shape::Ring(point) => self.dot(viewport.to_pixel(*point)),
            Shape::Node(point) => Some(Anchor::At(viewport.to_pixel(*point))),
            Shape::LabelAnchor(point) => {
                let pixel = viewport.to_pixel(*point);
                self.frame().contains(pixel).then_some(Anchor::Point(pixel, self.scaled(2.0)))
            }
        }
    }

    fn scaled(&self, length: f64) -> f64 {
        length * self.drawing.em / BASE_FONT_SIZE
    }

    /// A little wider than the window, so that what lies on an axis is drawn.
    fn frame(&self) -> Window {
        self.drawing.viewport.frame.grown(0.5)
    }

    fn add(&mut self, shape: PrimitiveShape) {
        self.drawing.add(shape, self.item.colour, self.item.opacity);
    }

    fn add_target(&mut self, segment: [Xy; 2]) {
        if let Some(target) = &self.item.target {
            self.drawing.targets.push((segment, target.clone()));
        }
    }

    fn stroke(&mut self, points: Vec<Xy>) {
        let width = self.scaled(self.item.size);
        for segment in points.windows(2) {
            self.add_target([segment[0], segment[1]]);
            // The bolder a stroke, the more it counts against a label that would cover it.
            let weight = self.item.opacity * if self.item.size > 2.5 { 2.5 } else { 1.0 };
            self.placer.strokes.push(([segment[0], segment[1]], if self.item.dashed { 0.7 * weight } else { weight }));
        }
        if self.highlighted {
            let glow =
                PrimitiveShape::Stroke { points: points.clone(), width: width + self.scaled(7.0), dashed: false };
            self.drawing.add(glow, self.item.colour, 0.25);
        }
        self.add(PrimitiveShape::Stroke { points, width, dashed: self.item.dashed });
    }

    fn line(&mut self, half_plane: &HalfPlane) -> Option<Anchor> {
        let mut ends = self.frame().clip_line(half_plane).filter(|[a, b]| distance(*a, *b) > 0.0)?;
        if (ends[0][0], -ends[0][1]) > (ends[1][0], -ends[1][1]) {
            ends.reverse();
        }
        self.stroke(ends.into());
        if matches!(self.item.shape, Shape::LineWithArrows(_)) {
            let inwards = half_plane.normal.map(|a| -a);
            for foot in [0.3, 0.5, 0.7].map(|share| between(ends, share)) {
                let points = vec![foot, step_from(foot, inwards, self.scaled(10.0))];
                self.add(PrimitiveShape::Stroke { points, width: self.scaled(1.4), dashed: false });
                self.arrowhead(step_from(foot, inwards, self.scaled(16.0)), inwards, self.scaled(7.0));
            }
        }
        Some(Anchor::Beside(ends))
    }

    fn path(&mut self, points: &[Xy]) -> Option<Anchor> {
        let segments = points.windows(2).filter_map(|segment| self.frame().clip_segment([segment[0], segment[1]]));
        let segments: Vec<[Xy; 2]> = segments.filter(|[a, b]| distance(*a, *b) > 0.0).collect();
        for joined in segments.chunk_by(|a, b| a[1] == b[0]) {
            self.stroke(
                joined.iter().map(|segment| segment[0]).chain(joined.last().map(|segment| segment[1])).collect(),
            );
        }
        let length = self.head_length();
        let has_arrows = matches!(self.item.shape, Shape::PathWithArrows(_));
        for &segment in &segments {
            if has_arrows && distance(segment[0], segment[1]) > 2.2 * length {
                self.arrowhead(
                    step_from(between(segment, 0.5), heading(segment), length / 2.0),
                    heading(segment),
                    length,
                );
            }
        }
        segments.into_iter().max_by(|a, b| distance(a[0], a[1]).total_cmp(&distance(b[0], b[1]))).map(Anchor::Beside)
    }

    fn arrow(&mut self, shaft: [Xy; 2]) -> Option<[Xy; 2]> {
        let shaft = self.frame().clip_segment(shaft).filter(|[a, b]| distance(*a, *b) > 1.0)?;
        let (direction, length) = (heading(shaft), self.head_length().min(distance(shaft[0], shaft[1])));
        self.stroke(vec![shaft[0], step_from(shaft[1], direction, -0.8 * length)]);
        self.arrowhead(shaft[1], direction, length);
        Some(shaft)
    }

    fn head_length(&self) -> f64 {
        self.scaled(6.5 + 1.7 * self.item.size)
    }

    fn arrowhead(&mut self, tip: Xy, direction: Xy, length: f64) {
        let base = step_from(tip, direction, -length);
        let [left, right] = [0.48, -0.48].map(|side| step_from(base, [-direction[1], direction[0]], side * length));
        self.placer.taken.push(centred(between([tip, base], 0.5), [length * 0.8; 2]));
        self.add(PrimitiveShape::Fill(vec![tip, left, right]));
    }

    fn fill(&mut self, polygon: Vec<Xy>) -> Option<Anchor> {
        if polygon.len() < 3 {
            return None;
        }
        let centre = [0, 1].map(|k| polygon.iter().map(|point| point[k]).sum::<f64>() / polygon.len() as f64);
        let opacity = if self.highlighted { (self.item.opacity * 2.0).min(1.0) } else { self.item.opacity };
        let corners = std::array::from_fn(|k| polygon[k * polygon.len() / 6]);
        if self.item.colour == Colour::Region {
            self.placer.region.clone_from(&polygon);
        }
        if self.item.dashed {
            // A hatched area has no fill, and its label is placed as a point's is.
            return Some(Anchor::Point(centre, 0.0));
        }
        self.drawing.add(PrimitiveShape::Fill(polygon), self.item.colour, opacity);
        Some(Anchor::Inside(centre, corners))
    }

    fn hatch(&mut self, sides: &[HalfPlane]) {
        let (frame, gap) = (self.drawing.viewport.frame, self.scaled(13.0));
        // Neighbouring constraints slant opposite ways, so that what both allow is cross-hatched.
        let slant = if matches!(self.item.colour, Colour::Constraint(i) if i % 2 == 1) { 1.0 } else { -1.0 };
        let count = ((frame.max[0] + frame.max[1]) / gap) as i32;
        for k in -count..=count {
            let line = frame.clip_line(&HalfPlane { normal: [1.0, slant], value: f64::from(k) * gap });
            if let Some(ends) = line.and_then(|line| sides.iter().try_fold(line, |line, side| side.cut_segment(line))) {
                self.add(PrimitiveShape::Stroke { points: ends.into(), width: 1.0, dashed: false });
            }
        }
    }

    fn dot(&mut self, centre: Xy) -> Option<Anchor> {
        if !self.frame().contains(centre) {
            return None;
        }
        let radius = self.scaled(self.item.size);
        if self.highlighted {
            self.drawing.add(PrimitiveShape::Disc(centre, radius + self.scaled(7.0)), Colour::Entering, 0.3);
        }
        let is_ring = matches!(self.item.shape, Shape::Ring(_));
        if !is_ring && self.item.opacity == 1.0 {
            self.drawing.add(PrimitiveShape::Disc(centre, radius + self.scaled(1.5)), Colour::Background, 1.0);
        }
        self.add(PrimitiveShape::Disc(centre, radius));
        if is_ring {
            self.drawing.add(PrimitiveShape::Disc(centre, radius * 0.64), Colour::Background, 1.0);
        }
        self.add_target([centre; 2]);
        if self.item.opacity > 0.0 {
            self.placer.taken.push(centred(centre, [2.0 * radius; 2]));
            self.placer.dots.push(centre);
        }
        Some(Anchor::Point(centre, radius))
    }
}
