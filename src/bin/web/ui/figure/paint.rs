//! A sheet drawn by plotters, on a canvas or as SVG.

use pivotlab::figure::{BADGE_SIZE, Colour, Drawing, FontFace, Label, Primitive, PrimitiveShape, TextRun};
use pivotlab::geometry::{Window, Xy};
use plotters::element::{Circle, DashedPathElement, Drawable, PathElement, Polygon, Rectangle, Text};
use plotters::prelude::{DrawingBackend, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, ShapeStyle};
use plotters_backend::BackendCoord;
use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;

use super::theme::{FigureTheme, context_of};

/// plotters counts in whole units, which would make slopes and dashes wobble. So a pixel is this many.
const UNITS: f64 = 10.0;
/// plotters' SVG backend divides every font size by this.
const SVG_FONT_FACTOR: f64 = 1.24;

#[derive(Clone, Copy, PartialEq)]
pub enum LabelPainting {
    /// For an exported picture.
    Painted,
    /// For the page, whose labels are HTML over the canvas.
    Skipped,
}

pub fn on_canvas(
    canvas: &HtmlCanvasElement,
    drawing: &Drawing,
    theme: &FigureTheme,
    density: f64,
    labels: LabelPainting,
) -> Option<()> {
    let [width, height] = drawing.size.map(|length| (length * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context = context_of(canvas)?;
    context.set_transform(density / UNITS, 0.0, 0.0, density / UNITS, 0.0, 0.0).ok()?;
    context.set_line_join("round");
    let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    Painter { backend, drawing, theme, font_factor: 1.0 }.paint(labels);
    Some(())
}

pub fn svg(drawing: &Drawing, theme: &FigureTheme) -> String {
    let mut text = String::new();
    let (width, height) = units(drawing.size);
    let backend = SVGBackend::with_string(&mut text, (width as u32, height as u32));
    Painter { backend, drawing, theme, font_factor: SVG_FONT_FACTOR }.paint(LabelPainting::Painted);
    let [across, up] = drawing.size.map(|length| length as u32);
    let root = format!(r#"width="{across}" height="{up}" stroke-linejoin="round""#);
    text.replacen(&format!(r#"width="{width}" height="{height}""#), &root, 1)
}

fn units([x, y]: Xy) -> BackendCoord {
    ((x * UNITS).round() as i32, (y * UNITS).round() as i32)
}

struct Painter<'a, DB> {
    backend: DB,
    drawing: &'a Drawing,
    theme: &'a FigureTheme,
    font_factor: f64,
}

impl<DB: DrawingBackend> Painter<'_, DB> {
    fn paint(mut self, labels: LabelPainting) {
        let paper = Rectangle::new([(); 2], self.theme.colour(Colour::Background).filled());
        self.draw(&paper, &[[-1.0; 2], self.drawing.size.map(|length| length + 1.0)]);
        for mark in &self.drawing.primitives {
            self.mark(mark);
        }
        if labels == LabelPainting::Painted {
            for label in self.drawing.all_labels() {
                self.label(label);
            }
        }
    }

    /// Goes straight to the backend, as a drawing area would clamp the points to the canvas's own pixels.
    fn draw(&mut self, element: &impl Drawable<DB>, points: &[Xy]) {
        // Neither backend can fail once it exists, and a picture short of one mark is still of use.
        let _ = element.draw(points.iter().map(|&point| units(point)), &mut self.backend, (0, 0));
    }

    fn mark(&mut self, Primitive { shape, colour, opacity }: &Primitive) {
        let colour = self.theme.colour(*colour).mix(*opacity);
        match shape {
            PrimitiveShape::Stroke { points, width, dashed } => {
                let style = colour.stroke_width((width * UNITS) as u32);
                let [dash, gap] = [0.4, 0.3].map(|length| (length * self.drawing.em * UNITS) as u32);
                if *dashed {
                    self.draw(&DashedPathElement::new([(); 0], dash, gap, style), points);
                } else {
                    self.draw(&PathElement::new([(); 0], style), points);
                }
            }
            PrimitiveShape::Fill(points) => self.draw(&Polygon::new([(); 0], colour.filled()), points),
            PrimitiveShape::Disc(centre, radius) => self.disc(*centre, *radius, colour.filled()),
        }
    }

    fn disc(&mut self, centre: Xy, radius: f64, style: ShapeStyle) {
        self.draw(&Circle::new((), (radius * UNITS) as u32, style), &[centre]);
    }

    fn text(&mut self, centre: Xy, run: &TextRun) {
        let font = self.theme.font(run, self.drawing.em * UNITS * self.font_factor);
        let style = font.color(&self.theme.colour(run.colour)).pos(Pos::new(HPos::Center, VPos::Center));
        self.draw(&Text::new(run.text.as_str(), (), style), &[centre]);
    }

    fn label(&mut self, label: &Label) {
        let em = self.drawing.em;
        let theme = self.theme;
        if label.boxed {
            let Window { min, max } = label.area;
            let outline = vec![min, [max[0], min[1]], max, [min[0], max[1]], min];
            self.mark(&Primitive {
                shape: PrimitiveShape::Fill(outline.clone()),
                colour: Colour::Background,
                opacity: 1.0,
            });
            let border = PrimitiveShape::Stroke { points: outline, width: 1.0, dashed: false };
            self.mark(&Primitive { shape: border, colour: Colour::Muted, opacity: 0.4 });
        }
        let width = |run: &TextRun| em * if run.face == FontFace::Badge { BADGE_SIZE } else { theme.measure(run) };
        let [middle, y] = label.area.centre();
        let mut left = middle - label.runs.iter().map(width).sum::<f64>() / 2.0;
        for run in &label.runs {
            // Each run is centred on its own, so the spaces at its ends are measured but not drawn.
            let leading_space =
                width(&TextRun { text: run.text.replace(run.text.trim_start(), ""), face: FontFace::Upright, ..*run });
            let mut shown = TextRun { text: run.text.trim().to_owned(), ..*run };
            let x = left + leading_space + width(&shown) / 2.0;
            let baseline_shift = match run.face {
                FontFace::Subscript => 0.3,
                FontFace::Superscript => -0.35,
                FontFace::Badge => {
                    self.disc([x, y], BADGE_SIZE * em / 2.0, theme.colour(run.colour).filled());
                    shown.colour = Colour::Background;
                    0.04
                }
                FontFace::Upright | FontFace::Italic | FontFace::Tick => 0.0,
            };
            self.text([x, y + baseline_shift * em], &shown);
            left += width(run);
        }
    }
}
