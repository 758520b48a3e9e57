//! A class's marks in words: the table, the commonest mistakes, one step of a student's work, and the CSV file.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Marking, ProblemMark, ProblemSet, ReplayedStep, StepOutcome, StudentMarks};
use crate::export::spreadsheet::text_cell;
use crate::lessons::exam::Response;
use crate::lessons::{BoardForm, Skill};
use crate::notation::{Block, CellControl, Speak, Table, Words};
use crate::say;

const MOST_MISTAKES_LISTED: usize = 8;

/// The moves of every lesson that hold what a student typed.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum TypedMove {
    HandBlank { text: String },
    Respond(Response),
    Type(Vec<String>),
    Number(String),
}

impl ProblemMark {
    pub fn standing(&self) -> &'static str {
        match (self.is_finished, self.is_begun) {
            (true, _) if self.given > 0 => "Helped",
            (true, _) => "Finished",
            (false, true) => "Unfinished",
            (false, false) => "Not begun",
        }
    }

    /// `2 wrong, 1 hint`, without the counts that are 0.
    pub fn counts(&self) -> String {
        let hints = if self.hints == 1 { "hint" } else { "hints" };
        let counts = [(self.mistakes.len(), "wrong"), (self.hints, hints), (self.given, "given")];
        let parts = counts.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!("{count} {what}"));
        parts.collect::<Vec<_>>().join(", ")
    }
}

impl StudentMarks {
    pub fn finished(&self) -> usize {
        self.problems.iter().filter(|mark| mark.is_finished).count()
    }

    /// The problems that were finished with no move given.
    pub fn finished_alone(&self) -> usize {
        self.problems.iter().filter(|mark| mark.is_finished && mark.given == 0).count()
    }
}

impl StepOutcome {
    pub fn title(self) -> &'static str {
        match self {
            Self::Right => "Right",
            Self::Legal => "Allowed",
            Self::Wrong(_) => "Wrong",
            Self::Hint => "Hint",
            Self::Given => "Given",
            Self::Neutral => "Went on",
        }
    }
}

pub fn legend() -> &'static str {
    "“Wrong” counts refused attempts. “Given” counts the moves that Pivotlab made, by Next step or Solve all. \
     “Helped” means finished with at least one of those."
}

pub fn by_name(students: &[StudentMarks]) -> Vec<&StudentMarks> {
    let mut named: Vec<(String, &StudentMarks)> =
        students.iter().map(|student| (student.hand_in.name.to_lowercase(), student)).collect();
    named.sort_by(|a, b| a.0.cmp(&b.0));
    named.into_iter().map(|(_, student)| student).collect()
}

/// The whole report, for the terminal.
pub fn document(marking: &Marking) -> Vec<Block> {
    let set = &marking.set;
    let titles = set
        .problems()
        .zip(1_usize..)
        .map(|(index, number)| say!("{number}: {title}", number, title = set.title_of(index)));
    let head = [say!("Name")].into_iter().chain((1..=set.problems().count()).map(|number| number.speak()));
    let row = |student: &StudentMarks| {
        let cell = |mark: &ProblemMark| match mark.counts().as_str() {
            "" => mark.standing().speak(),
            counts => say!("{standing} ({counts})", standing = mark.standing(), counts),
        };
        [student.hand_in.name.speak()].into_iter().chain(student.problems.iter().map(cell)).collect()
    };
    let mut blocks = vec![
        Block::Heading(set.display_title().speak()),
        Block::List(titles.collect()),
        Block::Table(Table::report(head.collect(), by_name(marking.students()).into_iter().map(row).collect())),
        Block::Paragraph(legend().speak()),
    ];
    blocks.extend(commonest_mistakes(marking.students()));
    blocks
}

/// The kinds of mistake that the most students made, each in its problem.
pub fn commonest_mistakes(students: &[StudentMarks]) -> Vec<Block> {
    let mut counts: BTreeMap<(usize, Option<Skill>), (usize, usize)> = BTreeMap::new();
    for (number, mark) in students.iter().flat_map(|student| (1..).zip(&student.problems)) {
        for (k, &skill) in mark.mistakes.iter().enumerate() {
            let (makers, times) = counts.entry((number, skill)).or_default();
            *makers += usize::from(!mark.mistakes[..k].contains(&skill));
            *times += 1;
        }
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, tally)| Reverse(tally));
    let row = |&((number, skill), (makers, times)): &((usize, Option<Skill>), (usize, usize))| {
        let mistake = skill.map_or("Another mistake, or an answer that could not be read", Skill::title);
        vec![mistake.speak(), number.speak(), say!("{makers} of {all}", makers, all = students.len()), times.speak()]
    };
    let head = vec![say!("Mistake"), say!("Problem"), say!("Students"), say!("Times")];
    let content = match &counts[..] {
        [] => Block::Paragraph(say!("Nobody made a wrong attempt.")),
        _ => Block::Table(Table::report(head, counts.iter().take(MOST_MISTAKES_LISTED).map(row).collect())),
    };
    vec![Block::Heading(say!("Commonest mistakes")), content]
}

/// One row for each student.
pub fn csv(set: &ProblemSet, students: &[StudentMarks]) -> String {
    let mut head = ["Name", "Finished", "Finished alone"].map(str::to_owned).to_vec();
    for (index, number) in set.problems().zip(1..) {
        let title = set.title_of(index);
        head.extend(["finished", "wrong", "hints", "given"].map(|what| format!("Problem {number} {what} ({title})")));
    }
    head.extend(["File", "Remarks"].map(str::to_owned));
    let mut rows = vec![head.iter().map(|name| text_cell(name)).collect::<Vec<_>>()];
    for student in by_name(students) {
        let marks = student
            .problems
            .iter()
            .flat_map(|mark| [mark.is_finished.into(), mark.mistakes.len(), mark.hints, mark.given]);
        let numbers =
            [student.finished(), student.finished_alone()].into_iter().chain(marks).map(|count| count.to_string());
        let texts = [text_cell(&student.file), text_cell(&student.remarks.join(" "))];
        rows.push([text_cell(&student.hand_in.name)].into_iter().chain(numbers).chain(texts).collect());
    }
    rows.iter().map(|cells| cells.join(",") + "\r\n").collect()
}

/// The question, what the student was told, and the board on which they answered.
pub fn step(step: &ReplayedStep) -> Vec<Block> {
    let (asked, answered) = (step.before.screen(), step.after.screen());
    let mut blocks = vec![Block::Heading(asked.question)];
    if step.outcome != StepOutcome::Given {
        blocks.extend(typed_answer(step).map(|typed| Block::Paragraph(say!("The student typed: **{typed}**", typed))));
    }
    let is_unmoved = matches!(step.outcome, StepOutcome::Wrong(_) | StepOutcome::Hint);
    let reply = if is_unmoved || answered.last_move.words.is_empty() { answered.message } else { answered.last_move };
    if !reply.words.is_empty() {
        blocks.push(Block::Note(reply.words));
    }
    let board = if is_unmoved { answered.board } else { asked.board }.unwrap_or_default();
    blocks.extend(board.given);
    let form = if let Some(BoardForm::Fields(table)) = board.form { Some(table) } else { None };
    blocks.extend(board.table.or(form).map(without_controls).map(Block::Table));
    blocks.extend(board.tree.map(|tree| Block::Tree(tree.diagram)));
    blocks
}

fn without_controls(mut table: Table) -> Table {
    for cell in table.cells_mut() {
        if let Some(CellControl::Blank(field)) = cell.control.take().map(|control| *control) {
            let text = if field.text.trim().is_empty() { "?" } else { field.text.trim() };
            cell.words = Words::join([field.before, text.speak(), field.after], " ");
        }
    }
    table
}

fn typed_answer(step: &ReplayedStep) -> Option<Words> {
    let texts = match step.attempt.as_ref()?.decode()? {
        TypedMove::HandBlank { text } | TypedMove::Number(text) => vec![text],
        TypedMove::Respond(Response::Typed(texts)) | TypedMove::Type(texts) => texts,
        TypedMove::Respond(Response::Chosen(_)) => return None,
    };
    let shown = |text: &String| if text.trim().is_empty() { "–".to_owned() } else { text.trim().replace('\n', "; ") };
    Some(Words::join(texts.iter().map(shown), " | "))
}
