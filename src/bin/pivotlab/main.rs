//! The `pivotlab` command.

mod check;
mod convert;
mod dual;
mod failure;
mod input;
mod integer;
mod mark;
mod output;
mod parametric;
mod practice;
mod report;
mod solve;
mod table;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::Failure;

/// Solves linear programs exactly, and shows the working.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: CliCommand,
}

#[derive(Subcommand)]
enum CliCommand {
    /// Solve a model
    Solve(solve::SolveArgs),
    /// Check a formulation, a dual or a point against a model
    Check(check::CheckArgs),
    /// Write a model in another format
    Convert(convert::ConvertArgs),
    /// Print the dual of a model, as a model
    Dual(dual::DualArgs),
    /// Solve a model for every value of its parameter
    Parametric(parametric::ParametricArgs),
    /// Print practice problems, with their worked answers if asked
    Practice(practice::PracticeArgs),
    /// Mark students' hand-ins for a problem set
    Mark(mark::MarkArgs),
}

impl CliCommand {
    /// What to print.
    fn run(&self) -> Result<String, Failure> {
        match self {
            Self::Solve(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Dual(command) => command.run(),
            Self::Parametric(command) => command.run(),
            Self::Mark(command) => command.run(),
            Self::Practice(command) => Ok(command.run()),
        }
    }
}

fn main() -> ExitCode {
    // Known before parsing, so that a bad flag is reported as JSON too.
    let wants_json = std::env::args_os().any(|argument| argument == "--json");
    let result = match Arguments::try_parse() {
        Ok(arguments) => arguments.command.run(),
        Err(error) if wants_json && error.use_stderr() => Err(Failure::from(error)),
        Err(error) => error.exit(),
    };
    match result {
        Ok(text) => print(&text, ExitCode::SUCCESS),
        Err(failure) if wants_json => print(&failure.json(), ExitCode::from(2)),
        Err(failure) => {
            eprintln!("{}", failure.text());
            ExitCode::from(2)
        }
    }
}

/// A broken pipe, as from `head`, is not an error.
fn print(text: &str, code: ExitCode) -> ExitCode {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the output: {error}");
            ExitCode::FAILURE
        }
        _ => code,
    }
}
