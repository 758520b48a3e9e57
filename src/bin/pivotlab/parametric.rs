//! `pivotlab parametric`. Programs rely on its JSON's fields: add to them, but change none.

use std::collections::BTreeMap;

use clap::Args;
use pivotlab::analysis::parametric::{Interval, ParametricRun};
use pivotlab::export::{parts, text};
use pivotlab::model::Ending;
use pivotlab::notation::analysis::intervals;
use pivotlab::notation::{Block, Numerals};
use pivotlab::number::{Polynomial, Surd};
use pivotlab::{Fraction, Model, say};
use serde::Serialize;

use crate::failure::Failure;
use crate::input::InputArgs;
use crate::integer::relaxation_note;
use crate::output;

/// The significant digits of an irrational end.
const DIGITS: usize = 20;

#[derive(Args)]
pub struct ParametricArgs {
    #[command(flatten)]
    input: InputArgs,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct ParametricJson<'a> {
    parameter: &'a str,
    intervals: Vec<IntervalJson<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

#[derive(Serialize)]
struct IntervalJson<'a> {
    from: Option<String>,
    to: Option<String>,
    status: Ending,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<BTreeMap<&'a str, Vec<Fraction>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<Vec<Fraction>>,
}

impl ParametricArgs {
    pub fn run(&self) -> Result<String, Failure> {
        let reading = self.input.read()?;
        let (model, Some(parametric)) = (&reading.model, &reading.parametric) else {
            let hint = "Write costs or right sides in t, as in (3 - 6t)x1, and add the line “parameter t >= 0”.";
            return Err(Failure::with_hint("This model declares no parameter", hint));
        };
        let run = ParametricRun::new(model, parametric, &[]).map_err(|refusal| Failure::new(refusal.to_string()))?;
        let intervals = run.intervals();
        let relaxed = relaxation_note(model, "These intervals are for");
        if self.json {
            let intervals = intervals.iter().map(|interval| IntervalJson::new(model, interval)).collect();
            let notes = reading.notes.iter().map(ToString::to_string).chain(relaxed).collect();
            return Ok(output::json(&ParametricJson { parameter: &parametric.name, intervals, notes }));
        }
        let mut blocks = parts::reading_notes(&reading);
        blocks.extend(relaxed.map(|note| Block::Note(say!("Note: {note}", note))));
        blocks.extend(intervals::summary(model, parametric, &intervals));
        Ok(text::blocks(&blocks, Numerals::Fractions))
    }
}

impl<'a> IntervalJson<'a> {
    fn new(model: &'a Model, interval: &Interval) -> Self {
        let end = |end: &Surd| end.as_fraction().map_or_else(|| end.to_decimal(DIGITS), ToString::to_string);
        let coefficients =
            |polynomial: &Polynomial| (0..=polynomial.degree()).map(|k| polynomial.coefficient(k)).collect();
        let solution = interval.solution.as_ref();
        Self {
            from: interval.low.as_ref().map(end),
            to: interval.high.as_ref().map(end),
            status: interval.ending,
            values: solution
                .map(|solution| model.variable_names().zip(solution.point.iter().map(coefficients)).collect()),
            objective: solution.map(|solution| coefficients(&solution.objective)),
        }
    }
}
