//! `pivotlab practice`.

use clap::{Args, value_parser};
use pivotlab::lessons::practice::{Difficulty, MAX_WORKSHEET, Recipe, Topic, Worksheet, words};
use pivotlab::notation::{Layout, Style};

use crate::output::{OutputFormat, choice};

#[derive(Args)]
pub struct PracticeArgs {
    /// What the problems are about
    #[arg(long, value_parser = choice::<Topic>())]
    topic: Topic,
    /// How large and how untidy they may be
    #[arg(long, default_value_t, value_parser = choice::<Difficulty>())]
    difficulty: Difficulty,
    /// A whole number; the same one always gives the same problems, here and on the page
    #[arg(long, value_name = "N")]
    seed: u32,
    /// How many different problems to print
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = value_parser!(u16).range(1..=MAX_WORKSHEET as i64))]
    count: u16,
    /// Add the worked answers
    #[arg(long)]
    key: bool,
    /// Whose tableau to print
    #[arg(long, default_value_t, value_parser = choice::<Layout>())]
    layout: Layout,
    #[command(flatten)]
    output_format: OutputFormat,
}

impl PracticeArgs {
    pub fn run(&self) -> String {
        let recipe = Recipe { topic: self.topic, difficulty: self.difficulty, seed: self.seed };
        let problems: Vec<_> = Worksheet::new(recipe).take(self.count.into()).collect();
        let style = Style { layout: self.layout, ..Style::default() };
        self.output_format.render(&words::worksheet(&problems, self.key, style))
    }
}
