//! The answer for every t, and the pictures for one value of it.

use std::sync::OnceLock;

use crate::analysis::parametric::{Interval, ParametricRun};
use crate::figure::analysis::{Chart, SliderPicture, SliderScale};
use crate::lessons::{Diagram, DiagramShape, NumberPanel, NumberSlider, Panel};
use crate::notation::analysis::intervals;
use crate::notation::{Block, Symbol, math};
use crate::number::Fraction;
use crate::say;

pub(super) struct Overview {
    pub run: ParametricRun,
    /// Made once, since the screen is remade in every frame while t is dragged.
    pictures: OnceLock<ParametricPictures>,
}

struct ParametricPictures {
    scale: SliderScale,
    chart: Chart,
    region: Option<SliderPicture>,
    summary: Vec<Block>,
}

impl Overview {
    pub fn new(run: ParametricRun) -> Self {
        Self { run, pictures: OnceLock::new() }
    }

    /// `chosen` is the value that t was moved to. Without one, t goes along with the steps up to `index`.
    pub fn panels(&self, index: usize, chosen: Option<Fraction>) -> Vec<Panel> {
        let (model, parametric) = (self.run.model(), &self.run.parametric);
        let (t, z) = (Symbol::named(&parametric.name), math::objective_name(model));
        let ParametricPictures { scale, chart, region, summary } = self.pictures.get_or_init(|| self.draw(&t, &z));

        let complaint = chosen.as_ref().and_then(|value| intervals::outside(parametric, value));
        let mut reached = self.run.steps[1..=index].iter().rev().filter_map(Interval::of_step);
        let value = chosen
            .filter(|_| complaint.is_none())
            .or_else(|| reached.find_map(|interval| scale.simplest_in(&interval).cloned()))
            .unwrap_or_else(|| parametric.start());
        let reading = complaint.unwrap_or_else(|| intervals::reading(model, parametric, chart.intervals(), &value));

        let slider =
            NumberSlider { label: format!("Parameter {t}"), stops: scale.values().into(), value: value.clone() };
        let mut panels = vec![
            Panel::Document(summary.clone()),
            Panel::Number(NumberPanel { name: say!("${t} =$", t), slider, reading }),
        ];
        if let Some(region) = region {
            let (title, scene) =
                (say!("The region, and the path of the optimum"), region.at(&parametric.at(model, &value)));
            panels.push(Panel::Diagram(Diagram::new(title, DiagramShape::Region, scene)));
        }
        let title = say!("Best {z} against {t}", z, t);
        panels.push(Panel::Diagram(Diagram::new(title, DiagramShape::Chart, chart.at(&value))));
        panels
    }

    /// The intervals of the steps up to `index`, and nothing of those to come.
    pub fn found_so_far(&self, index: usize) -> Vec<Panel> {
        let found: Vec<Interval> = self.run.steps[..=index].iter().filter_map(Interval::of_step).collect();
        let content = if found.is_empty() {
            Block::Paragraph(say!("No interval has been found yet."))
        } else {
            Block::Table(intervals::table(self.run.model(), &self.run.parametric, &found))
        };
        vec![Panel::Document(vec![Block::Heading(say!("Found so far")), content])]
    }

    fn draw(&self, t: &Symbol, z: &Symbol) -> ParametricPictures {
        let (model, parametric, intervals) = (self.run.model(), &self.run.parametric, self.run.intervals());
        let scale = SliderScale::along(parametric, &intervals);
        ParametricPictures {
            region: SliderPicture::of_parameter(model, parametric, &intervals, &scale),
            summary: [vec![Block::Heading(say!("Summary"))], intervals::summary(model, parametric, &intervals)]
                .concat(),
            chart: Chart::new(intervals, &scale, t, z),
            scale,
        }
    }
}
