//! `pivotlab solve`.

use clap::Args;
use pivotlab::keyword::Keyword;
use pivotlab::{Method, Options, Rule};

use crate::failure::Failure;
use crate::input::Input;
use crate::output::{self, choice};
use crate::report::Report;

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
        let solution = pivotlab::solve(&reading.model, &options)?;
        let mut report =
            Report::new(&reading, solution.method().map_or("direct", Keyword::keyword), solution.outcome());
        report.steps = self.steps.then(|| solution.steps());
        Ok(output::json(&report))
    }
}
