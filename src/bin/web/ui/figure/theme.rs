//! The style sheet's colours and fonts, as a canvas needs them.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;
use pivotlab::figure::{CONSTRAINT_COLOURS, Colour, FontFace, TextRun};
use plotters::style::{FontDesc, FontFamily, FontStyle, RGBColor};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};

const VARIABLES: [(Colour, &str); 8] = [
    (Colour::Text, "--ink"),
    (Colour::Muted, "--muted"),
    (Colour::Grid, "--grid"),
    (Colour::Background, "--card"),
    (Colour::Region, "--region"),
    (Colour::Entering, "--entering"),
    (Colour::Leaving, "--leaving"),
    (Colour::Wrong, "--wrong"),
];

#[derive(Clone)]
pub struct FigureTheme {
    colours: Vec<RGBColor>,
    text_font: String,
    maths_font: String,
    /// The size of type, in pixels.
    pub em: f64,
    /// The runs measured lately. A drag asks for nearly the same ones in every frame.
    widths: Arc<Mutex<Vec<(TextRun, f64)>>>,
}

#[wasm_bindgen]
extern "C" {
    type MeasuringContext;
    type TextMetrics;

    #[wasm_bindgen(method, js_name = measureText)]
    fn measure_text(this: &MeasuringContext, text: &str) -> TextMetrics;
    #[wasm_bindgen(method, getter)]
    fn width(this: &TextMetrics) -> f64;
}

thread_local! {
    static MEASURING_CONTEXT: Option<CanvasRenderingContext2d> = new_canvas().as_ref().and_then(context_of);
}

impl FigureTheme {
    pub fn read(element: &Element) -> Option<Self> {
        let computed = window().get_computed_style(element).ok()??;
        let value = |name: &str| computed.get_property_value(name).unwrap_or_default().trim().to_owned();
        let colour = |index: usize| {
            let hex = u32::from_str_radix(value(&variable(index)).trim_start_matches('#'), 16).unwrap_or(0x80_80_80);
            let [_, red, green, blue] = hex.to_be_bytes();
            RGBColor(red, green, blue)
        };
        Some(Self {
            colours: (0..VARIABLES.len() + CONSTRAINT_COLOURS).map(colour).collect(),
            text_font: value("--sans"),
            maths_font: value("--math"),
            em: Some(js_sys::parse_float(&value("font-size"))).filter(|em| *em > 0.0)?,
            widths: Arc::default(),
        })
    }

    /// The light theme, whichever is on screen: exported pictures are often printed.
    pub fn for_paper(em: f64) -> Option<Self> {
        let root = document().document_element()?;
        let on_screen = root.get_attribute("data-theme").unwrap_or_default();
        root.set_attribute("data-theme", "light").ok()?;
        let theme = Self::read(&root);
        root.set_attribute("data-theme", &on_screen).ok()?;
        Some(Self { em, ..theme? })
    }

    /// With fonts that every computer has, or matches in width: an SVG file does not carry its own.
    pub fn with_common_fonts(self) -> Self {
        let (text_font, maths_font) = ("Arial, Helvetica, sans-serif".into(), "'Times New Roman', Times, serif".into());
        Self { text_font, maths_font, widths: Arc::default(), ..self }
    }

    pub fn colour(&self, colour: Colour) -> RGBColor {
        self.colours[colour_index(colour)]
    }

    pub fn font(&self, run: &TextRun, size: f64) -> FontDesc<'_> {
        let (family, style) = match run.face {
            FontFace::Italic => (&self.maths_font, FontStyle::Italic),
            _ => (&self.text_font, if run.bold { FontStyle::Bold } else { FontStyle::Normal }),
        };
        FontDesc::new(FontFamily::Name(family), size * run.face.size(), style)
    }

    /// The width of a run, in em.
    pub fn measure(&self, run: &TextRun) -> f64 {
        const MAX_CACHED: usize = 200;
        let Ok(mut widths) = self.widths.lock() else { return self.measure_uncached(run) };
        if let Some((_, width)) = widths.iter().find(|(known, _)| known == run) {
            return *width;
        }
        if widths.len() == MAX_CACHED {
            widths.clear();
        }
        let width = self.measure_uncached(run);
        widths.push((run.clone(), width));
        width
    }

    fn measure_uncached(&self, run: &TextRun) -> f64 {
        let font = self.font(run, self.em);
        let (style, size) = (font.get_style(), font.get_size());
        MEASURING_CONTEXT.with(|context| {
            context.as_ref().map_or(0.0, |context| {
                context.set_font(&format!("{} {size}px {}", style.as_str(), font.get_name()));
                context.unchecked_ref::<MeasuringContext>().measure_text(&run.text).width() / self.em
            })
        })
    }
}

/// The ink as a CSS value.
pub fn css(colour: Colour) -> String {
    format!("var({})", variable(colour_index(colour)))
}

fn colour_index(colour: Colour) -> usize {
    match colour {
        Colour::Constraint(i) => VARIABLES.len() + i % CONSTRAINT_COLOURS,
        _ => VARIABLES.iter().position(|(known, _)| *known == colour).unwrap_or_default(),
    }
}

fn variable(index: usize) -> String {
    match VARIABLES.get(index) {
        Some((_, name)) => (*name).into(),
        None => format!("--constraint-{}", index - VARIABLES.len()),
    }
}

pub fn new_canvas() -> Option<HtmlCanvasElement> {
    document().create_element("canvas").ok()?.dyn_into().ok()
}

pub fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}
