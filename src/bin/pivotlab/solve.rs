//! `pivotlab solve`.

use std::path::PathBuf;

use clap::Args;
use pivotlab::analysis::{Continuation, Optimum};
use pivotlab::keyword::Keyword;
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Method, Options, Rule, Solution, interior};

use crate::failure::Failure;
use crate::input::{self, Input};
use crate::output::{self, choice};
use crate::report::{Iterate, Report};

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    input: Input,
    /// How to solve it
    #[arg(long, default_value_t, value_parser = choice::<Method>())]
    method: Method,
    /// How to choose each pivot
    #[arg(long, default_value_t, value_parser = choice::<Rule>())]
    rule: Rule,
    /// Karmarkar's step, between 0 and 1 [default: 1/4 for a model in his form, else 3/4]
    #[arg(long, value_name = "θ", allow_hyphen_values = true, value_parser = interior::read_step)]
    step: Option<Fraction>,
    /// Continue from the optimal tableau of this earlier model
    #[arg(long, value_name = "OLD")]
    from: Option<PathBuf>,
    /// Show every tableau
    #[arg(long)]
    steps: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Solve {
    pub fn run(&self) -> Result<String, Failure> {
        let reading = self.input.read()?;
        let mut options = Options::default();
        (options.method, options.rule) = (self.method, self.rule);
        options.step.clone_from(&self.step);
        let solution = match &self.from {
            Some(path) => {
                let old = Run::solved(&input::read(path)?.model, &options)?;
                Solution::of(Continuation::new(old.last(), &reading.model, &options)?.start.into())?
            }
            None => pivotlab::solve(&reading.model, &options)?,
        };
        let method = solution.method().map_or("direct", Keyword::keyword);
        let optimum = solution.run().and_then(|run| Optimum::new(run.last()));
        let outcome = optimum.as_ref().map_or_else(|| solution.outcome().clone(), Optimum::outcome);
        let mut report = Report::new(&reading, if self.from.is_some() { "post-optimal" } else { method }, &outcome);
        if let Some(optimum) = &optimum {
            report.add_ranges(&optimum.sensitivity());
        }
        report.steps = self.steps.then(|| solution.steps());
        report.iterates = solution.path().filter(|_| self.steps).map(Iterate::all_of);
        Ok(output::json(&report))
    }
}
