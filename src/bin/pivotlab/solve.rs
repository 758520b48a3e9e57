//! `pivotlab solve`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use pivotlab::analysis::{Continuation, Optimum};
use pivotlab::export::parts;
use pivotlab::instruments::integer_report;
use pivotlab::instruments::large_report::Report;
use pivotlab::integer::is_small_enough;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::karmarkar::words::KarmarkarStage;
use pivotlab::lessons::karmarkar::{self};
use pivotlab::lessons::repair;
use pivotlab::lessons::simplex::{figure, working};
use pivotlab::model::table::TableProblem;
use pivotlab::notation::analysis::report;
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, Layout, Style, TableauNotation};
use pivotlab::simplex::{Run, State};
use pivotlab::{
    Diagnostic, DiagnosticKind, Fraction, Method, Model, Options, Reading, Refusal, Rule, Solution, certify, direct,
    interior, say,
};

use crate::failure::Failure;
use crate::input::{self, InputArgs};
use crate::integer::{IntegerArgs, relaxation_note};
use crate::output::{self, OutputFormat, choice};
use crate::report::{IterateJson, SolveJson};
use crate::table::TableArgs;

/// A model with more coefficients than this is solved without tableaus, unless they are asked for.
const MAX_TABLEAU_CELLS: usize = 400;

#[derive(Args)]
pub struct SolveArgs {
    #[command(flatten)]
    input: InputArgs,
    /// How to solve it
    #[arg(long, default_value_t, value_parser = choice::<Method>())]
    method: Method,
    /// How to choose each pivot
    #[arg(long, default_value_t, value_parser = choice::<Rule>())]
    rule: Rule,
    /// Karmarkar's step, between 0 and 1 [default: 1/4 for a model in his form, else 3/4]
    #[arg(long, value_name = "θ", allow_hyphen_values = true, value_parser = interior::read_step)]
    step: Option<Fraction>,
    /// A number to stand for M in the Big-M method
    #[arg(long, value_name = "M", value_parser = parse_big_m)]
    big_m: Option<Fraction>,
    /// Continue from the optimal tableau of this earlier model
    #[arg(long, value_name = "OLD")]
    from: Option<PathBuf>,
    /// Start from the basis of these variables, such as x1,s2
    #[arg(long, value_name = "A,B,…", conflicts_with = "from")]
    basis: Option<String>,
    #[command(flatten)]
    integer: IntegerArgs,
    #[command(flatten)]
    table: TableArgs,
    /// Show every tableau, the tree or the cuts of an integer model, or the working of a table
    #[arg(long)]
    steps: bool,
    /// Whose tableau to print
    #[arg(long, default_value_t, value_parser = choice::<Layout>())]
    layout: Layout,
    /// Print JSON
    #[arg(long, conflicts_with_all = ["markdown", "latex"])]
    json: bool,
    #[command(flatten)]
    output_format: OutputFormat,
}

impl SolveArgs {
    pub fn run(&self) -> Result<String, Failure> {
        let mut reading = self.input.read()?;
        self.table.check(&reading)?;
        if let Some(table) = &reading.table {
            return self.solve_table(&reading, table);
        }
        let options = self.options(&reading.model)?;
        reading.notes.extend(method_note(&reading.model, &options));
        let skips_tableaus = !self.wants_tableaus()
            && reading.model.constraints.len() * reading.model.variables.len() > MAX_TABLEAU_CELLS;
        if skips_tableaus {
            return self.solve_directly(&reading, None);
        }
        let old = self.from.as_deref().map(input::read).transpose()?;
        match self.solve_by_steps(&reading.model, old.as_ref().map(|old| &old.model), &options) {
            Ok((solution, change)) => self.render_solution(&reading, &solution, change),
            Err(refusal @ Refusal::TooLarge) => {
                self.solve_directly(&reading, Some(format!("{refusal} It was solved directly.")))
            }
            Err(refusal) => Err(refusal.into()),
        }
    }

    fn solve_table(&self, reading: &Reading, table: &Arc<TableProblem>) -> Result<String, Failure> {
        if self.has_simplex_choices() || self.big_m.is_some() || self.step.is_some() {
            let message = "A table is solved by its own method, so the flags of the simplex method do not apply.";
            return Err(Failure::with_hint(
                message,
                "To use them, write its LP with pivotlab convert --to text, and solve that.",
            ));
        }
        if self.json {
            return self.table.json(reading, table, self.steps);
        }
        Ok(self.output_format.render(&self.table.document(reading, table, self.wants_tableaus(), self.style())?))
    }

    fn has_simplex_choices(&self) -> bool {
        self.method != Method::default() || self.rule != Rule::default() || self.from.is_some() || self.basis.is_some()
    }

    fn wants_tableaus(&self) -> bool {
        self.steps || self.has_simplex_choices() || !self.output_format.is_plain()
    }

    fn options(&self, model: &Model) -> Result<Options, Failure> {
        let mut options = Options::default();
        options.step.clone_from(&self.step);
        options.method = self.method;
        options.rule = self.rule;
        options.big_m.clone_from(&self.big_m);
        if let Some(names) = &self.basis {
            if self.method == Method::Karmarkar {
                let message = "Karmarkar’s method starts inside the region, and not from a basis.";
                return Err(Failure::with_hint(message, "Leave out --basis, or choose another method."));
            }
            let start = State::free_start(model)
                .map_err(|refusal| Failure::with_hint(refusal.to_string(), "Leave out --basis."))?;
            options.basis = working::read_basis(&TableauNotation::new(&start, self.style()), names)
                .map_err(|why| Failure::new(why.to_string()))?;
        }
        Ok(options)
    }

    /// The solution, and what has changed since the earlier model if there is one.
    fn solve_by_steps(
        &self,
        model: &Model,
        old: Option<&Model>,
        options: &Options,
    ) -> Result<(Solution, Vec<Block>), Refusal> {
        let Some(old) = old else { return Ok((Solution::by_steps(model, options)?, Vec::new())) };
        let old = Run::solved(old, options)?;
        let continuation = Continuation::new(old.last(), model, options)?;
        let change = repair::words::opening(old.last(), &continuation, self.style());
        Ok((Solution::of(continuation.start.into())?, change))
    }

    fn solve_directly(&self, reading: &Reading, note: Option<String>) -> Result<String, Failure> {
        let model = &reading.model;
        let solution = direct::DirectSolution::of(model);
        certify(model, solution.outcome())?;
        let sensitivity = solution.sensitivity().map(|ranges| (ranges, solution.is_unique()));
        if self.json {
            let mut report = SolveJson::new(reading, "direct", solution.outcome());
            if let Some((ranges, unique)) = &sensitivity {
                report.add_sensitivity(ranges, *unique);
            }
            report.notes.extend(note);
            report.steps = self.steps.then(Vec::new);
            return self.print_json(reading, report);
        }
        let mut report = Report::new(model, solution.outcome());
        if let Some((ranges, unique)) = &sensitivity {
            report.add_sensitivity(ranges, *unique);
        }
        let mut blocks = Vec::new();
        blocks.extend(note.map(|note| Block::Note(say!("Note: {note}", note))));
        blocks.extend(report.blocks(model));
        blocks.push(Block::Note(say!("A figure marked ≈ is rounded; --json gives them all exactly.")));
        self.print_document(reading, blocks)
    }

    fn render_solution(&self, reading: &Reading, solution: &Solution, change: Vec<Block>) -> Result<String, Failure> {
        let optimum = solution.run().and_then(|run| Optimum::new(run.last()));
        let outcome = optimum.as_ref().map_or_else(|| solution.outcome().clone(), Optimum::outcome);
        if !self.json {
            let mut blocks = [change, self.document(reading, solution)].concat();
            if let Some(optimum) = &optimum {
                blocks.extend(report::blocks(optimum, self.style()));
            }
            return self.print_document(reading, blocks);
        }
        let method = solution.method().map_or("direct", Keyword::keyword);
        let mut report = SolveJson::new(reading, if self.from.is_some() { "post-optimal" } else { method }, &outcome);
        if let Some(optimum) = &optimum {
            report.add_sensitivity(&optimum.sensitivity(), direct::is_unique(&reading.model, &outcome));
        }
        report.steps = self.steps.then(|| solution.steps());
        report.iterates = solution.path().filter(|_| self.steps).map(IterateJson::all_of);
        self.print_json(reading, report)
    }

    /// `report` is that of the relaxation.
    fn print_json(&self, reading: &Reading, mut report: SolveJson) -> Result<String, Failure> {
        let model = &reading.model;
        let integer = self.integer.solve(model, self.steps)?;
        let subject =
            if integer.is_some() { "The fields outside “integer” describe" } else { "These fields describe" };
        report.notes.extend(relaxation_note(model, subject));
        if let Some(integer) = integer {
            report.notes.extend(integer.note.map(str::to_owned));
            report.integer = Some(integer.json(model));
        }
        Ok(output::json(&report))
    }

    /// The integer answer if there is one, the notes, and then the relaxation.
    fn print_document(&self, reading: &Reading, relaxation: Vec<Block>) -> Result<String, Failure> {
        let model = &reading.model;
        let shows_steps = self.steps || (!self.output_format.is_plain() && is_small_enough(model));
        let mut blocks = Vec::new();
        match self.integer.solve(model, shows_steps)? {
            Some(integer) => {
                blocks.extend(integer.answer_blocks(model));
                blocks.extend(notes(reading));
                blocks.extend(integer.working_blocks(model, self.style()));
                blocks.extend(integer_report::relaxation_heading());
            }
            None => {
                blocks.extend(notes(reading));
                blocks
                    .extend(relaxation_note(model, "This solves").map(|note| Block::Note(say!("Note: {note}", note))));
            }
        }
        blocks.extend(relaxation);
        Ok(self.output_format.render(&blocks))
    }

    fn style(&self) -> Style {
        Style { layout: self.layout, ..Style::default() }
    }

    /// The worked solution; in a terminal, only its end unless the steps are asked for.
    fn document(&self, reading: &Reading, solution: &Solution) -> Vec<Block> {
        let style = self.style();
        let mut blocks = Vec::new();
        if let Some(path) = solution.path() {
            let is_brief = self.output_format.is_plain() && !self.steps;
            blocks.extend(if is_brief {
                karmarkar::words::conclusion(path)
            } else {
                karmarkar::words::worked(path, KarmarkarStage::Corner)
            });
            return blocks;
        }
        match solution.run() {
            None => blocks.extend(working::result(&reading.model, solution.outcome())),
            Some(run) if self.output_format.is_plain() && !self.steps => {
                let notation = TableauNotation::new(run.last(), style);
                blocks.push(Block::Heading(say!("Last tableau (--steps shows them all)")));
                blocks.push(Block::Table(layout::tableau(&notation, Show::default())));
                blocks.extend(working::conclusion(&notation));
            }
            Some(run) if self.from.is_some() => blocks.extend(working::steps(run, style)),
            Some(run) => blocks.extend(working::transcript(run, style)),
        }
        blocks
            .extend(solution.run().filter(|_| self.output_format.latex).and_then(|run| figure::for_paper(run, style)));
        blocks
    }
}

/// A given start may need another method than the one that was asked for.
fn method_note(model: &Model, options: &Options) -> Option<Diagnostic> {
    let is_given = model.given_basis().is_some() || !options.basis.is_empty();
    if !is_given || matches!(options.method, Method::Auto | Method::Karmarkar) {
        return None;
    }
    let start = State::start(model, options).ok().filter(|start| start.method != options.method)?;
    Some(Diagnostic::new(DiagnosticKind::Rewritten, None, working::fit(options.method, &start).to_string()))
}

fn notes(reading: &Reading) -> Vec<Block> {
    parts::reading_notes(reading).into_iter().chain(parts::parameter_note(reading)).collect()
}

fn parse_big_m(text: &str) -> Result<Fraction, String> {
    let number = text.parse::<Fraction>().map_err(|error| error.to_string())?;
    if number.is_positive() { Ok(number) } else { Err("M must be positive".to_owned()) }
}
