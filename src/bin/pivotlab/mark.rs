//! `pivotlab mark`.

use std::path::{Path, PathBuf};

use clap::Args;
use pivotlab::export::text;
use pivotlab::notation::Numerals;
use pivotlab::sets::{HandIn, Marking, NOT_FOR_EXAMS, ProblemSet, SetProblem, UnmarkedFile, report};
use serde::Serialize;

use crate::failure::Failure;
use crate::{input, output};

#[derive(Args)]
#[command(after_help = NOT_FOR_EXAMS)]
pub struct MarkArgs {
    /// The problem set's file
    set: PathBuf,
    /// The students' hand-in files
    #[arg(value_name = "HANDIN", required = true)]
    hand_ins: Vec<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print CSV, for a gradebook
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

#[derive(Serialize)]
struct StudentJson<'a> {
    name: &'a str,
    file: &'a str,
    problems: Vec<ProblemJson>,
    remarks: &'a [String],
}

#[derive(Serialize)]
struct ProblemJson {
    title: String,
    finished: bool,
    wrong: usize,
    hints: usize,
    given: usize,
}

impl MarkArgs {
    pub fn run(&self) -> Result<String, Failure> {
        let mut marking = Marking::new(read_set(&self.set)?.into());
        for path in &self.hand_ins {
            let file = path.display().to_string();
            match input::text(path) {
                Ok(text) => marking.add(&file, HandIn::read(&text)),
                Err(failure) => marking.unmarked.push(UnmarkedFile { file, reason: failure.message().to_owned() }),
            }
        }
        while marking.advance() {}

        let unmarked =
            marking.unmarked.iter().map(|UnmarkedFile { file, reason }| format!("{file} was not marked. {reason}"));
        let unmarked: Vec<String> = unmarked.collect();
        if marking.students().is_empty() {
            return Err(Failure::with_hint("No hand-in could be marked.", unmarked.join("\n")));
        }
        for warning in unmarked {
            eprintln!("warning: {warning}");
        }
        for student in marking.students() {
            for remark in &student.remarks {
                eprintln!("warning: {}: {remark}", student.file);
            }
        }
        Ok(match (self.json, self.csv) {
            (true, _) => json(&marking),
            (_, true) => report::csv(&marking.set, marking.students()),
            _ => text::blocks(&report::document(&marking), Numerals::Fractions),
        })
    }
}

fn read_set(path: &Path) -> Result<ProblemSet, Failure> {
    let fault = |why: &str| Failure::new(format!("{}: {why}", path.display()));
    let text = input::text(path)?;
    if HandIn::read(&text).is_ok() {
        return Err(fault("This is a hand-in. Give the set’s file first, and the hand-ins after it."));
    }
    let set = ProblemSet::read(&text).map_err(|why| fault(&why.to_string()))?;
    // Students could not open a faulty problem either, and their other work still counts.
    for index in set.problems() {
        if let Err(why) = SetProblem::open(&set.items[index], 0) {
            let title = set.title_of(index).replace(char::is_control, " ");
            eprintln!("warning: “{title}” cannot be opened, so it counts as not begun. {why}");
        }
    }
    Ok(set)
}

fn json(marking: &Marking) -> String {
    let set = &marking.set;
    let mut students = Vec::new();
    for student in marking.students() {
        let problems = set.problems().zip(&student.problems).map(|(index, mark)| ProblemJson {
            title: set.title_of(index),
            finished: mark.is_finished,
            wrong: mark.mistakes.len(),
            hints: mark.hints,
            given: mark.given,
        });
        let (name, file, remarks) = (&student.hand_in.name, &student.file, &student.remarks);
        students.push(StudentJson { name, file, problems: problems.collect(), remarks });
    }
    output::json(&students)
}
