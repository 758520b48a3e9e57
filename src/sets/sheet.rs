//! A set on paper: each problem with room to work, and a key.

use std::cell::Cell;

use super::{ProblemSet, SetItem, SetProblem, paragraphs};
use crate::geometry::Plane;
use crate::lessons::exam::ExamLesson;
use crate::lessons::practice::{Assignment, Recipe, words};
use crate::lessons::{Action, Level, Limits, SharedSession};
use crate::notation::{Block, Place, Speak, Style, Table, TableKind, Words, model_section, table_problem};
use crate::saved::LessonId;
use crate::saved::examples::typeset;
use crate::say;
use crate::workspace::Export;

pub const MAX_VERSIONS: usize = 40;
/// A longer solution is cut short, so that a sheet is quick to make.
const MOST_MOVES: usize = 300;
const MOST_BLANK_TABLEAUS: usize = 7;
const BLANK_TABLES: usize = 4;
const LINES_TO_WRITE: usize = 10;

/// Makes a sheet one item at a time, so that the page stays responsive.
pub struct SheetWriter {
    set: ProblemSet,
    versions: usize,
    with_key: bool,
    /// Takes the place of each problem's own layout.
    style: Option<Style>,
    items_done: usize,
    pages: Vec<Block>,
    key: Vec<Block>,
}

impl SheetWriter {
    /// Each version has its own numbers, in the problems that allow them. The first has the set's own.
    pub fn new(set: ProblemSet, versions: usize, with_key: bool) -> Self {
        Self { set, versions, with_key, style: None, items_done: 0, pages: Vec::new(), key: Vec::new() }
    }

    /// Generated problems of one kind, each named by the seed that opens it under Practice.
    pub fn of_worksheet(recipes: impl Iterator<Item = Recipe>, style: Style, with_key: bool) -> Self {
        let item = |recipe: Recipe| SetItem { title: format!("Seed {}", recipe.seed), ..SetItem::generated(recipe) };
        let items: Vec<SetItem> = recipes.map(item).collect();
        let title = items.first().and_then(|item| item.recipe).map(|recipe| words::title(recipe).to_string());
        let set = ProblemSet { title: title.unwrap_or_default(), items };
        Self { style: Some(style), ..Self::new(set, 1, with_key) }
    }

    /// Writes one more item. Returns whether there is more to do.
    pub fn advance(&mut self) -> bool {
        let count = self.set.items.len();
        if self.items_done >= self.versions * count {
            return false;
        }
        let (version, index) = (self.items_done / count, self.items_done % count);
        self.items_done += 1;
        let label = (self.versions > 1).then(|| say!(", version {number}", number = version + 1));
        if index == 0 {
            self.pages.extend((version > 0).then_some(Block::NewPage));
            self.pages.push(Block::Title(say!("{title}{label}", title = self.set.display_title(), label)));
        }
        let (item, title) = (&self.set.items[index], typeset(&self.set.title_of(index)));
        let Some(number) = self.set.number_of(index) else {
            self.pages.extend([vec![Block::Heading(title)], paragraphs(&item.note), paragraphs(&item.story)].concat());
            return true;
        };
        let is_first = number == 1;
        self.pages.extend((!is_first).then_some(Block::NewPage));
        self.pages.push(Block::Heading(say!("{number}. {title}", number, title)));
        match SetProblem::open(item, version as u32) {
            Err(fault) => self.pages.push(Block::Note(fault.speak())),
            Ok(mut problem) => {
                problem.lesson.style = self.style.unwrap_or(problem.lesson.style);
                // Paper has no levels, and a key no limits but the problem's length.
                problem.lesson.level = Level::Choose;
                problem.lesson.limits =
                    Limits { moves: item.limits.moves.filter(|_| item.level != Level::Hand), ..Limits::default() };
                self.pages.extend([statement(item, &problem), room_to_work(&problem)].concat());
                if self.with_key && (version == 0 || item.has_own_numbers) {
                    self.key.extend([
                        Block::NewPage,
                        Block::Heading(say!("Key to problem {number}{label}: {title}", number, label, title)),
                    ]);
                    self.key.extend(answer(&problem, number));
                }
            }
        }
        true
    }

    pub fn finish(&mut self) -> Vec<Block> {
        while self.advance() {}
        [std::mem::take(&mut self.pages), std::mem::take(&mut self.key)].concat()
    }
}

fn statement(item: &SetItem, problem: &SetProblem) -> Vec<Block> {
    let mut blocks = paragraphs(&item.note);
    let exam = problem.lessons.first().filter(|id| id.exam_kind().is_some()).and_then(|&id| problem.session(id));
    let exam = exam.and_then(|session| Some(session.of_kind::<ExamLesson>()?.kind().statement()));
    if !problem.is_formulation() {
        blocks.extend(problem.story(item));
    }
    blocks.extend(match (&problem.generated, exam) {
        (Some(generated), _) => words::statement(generated, problem.lesson.style),
        (None, Some(exam)) => exam,
        (None, None) => {
            let original =
                problem.before_change().map(|model| [model, vec![Block::Paragraph(say!("It becomes:"))]].concat());
            [vec![Block::Paragraph(problem.instruction())], original.unwrap_or_default(), problem.given()].concat()
        }
    });
    blocks.extend(paragraphs(&item.task));
    blocks
}

fn room_to_work(problem: &SetProblem) -> Vec<Block> {
    let plane = match (&problem.generated, problem.lessons.first()) {
        (Some(generated), _) => generated.plane.clone().filter(|_| generated.assignment == Assignment::Graph),
        (None, Some(LessonId::Graphical | LessonId::Plan)) => Plane::of(&problem.reading.model),
        _ => None,
    };
    let blanks = match (plane, problem.table()) {
        (Some(plane), _) => vec![Block::Graph(Box::new(plane.axes(&[])))],
        (None, Some(table)) => vec![Block::Table(blank(table_problem::given_table(table))); BLANK_TABLES],
        (None, None) => blank_tableaus(problem),
    };
    // After the blanks, the line could spill over onto a page of its own.
    let answer_line = vec![Block::Paragraph(say!("**Your answer:**")), Block::WritingSpace(1)];
    [answer_line, if blanks.is_empty() { vec![Block::WritingSpace(LINES_TO_WRITE)] } else { blanks }].concat()
}

/// One for each tableau of the solution, and one more, so that their number does not tell when to stop.
fn blank_tableaus(problem: &SetProblem) -> Vec<Block> {
    let pivots =
        problem.lessons.iter().find(|id| matches!(id, LessonId::Simplex | LessonId::Repair | LessonId::PracticePivots));
    let next = |session: &SharedSession| (!session.is_finished()).then(|| session.after(&Action::Next));
    let sessions =
        std::iter::successors(pivots.and_then(|&id| problem.session(id)), next).take(4 * MOST_BLANK_TABLEAUS);
    // A dictionary is written as equations, and has no grid to fill in.
    let mut tableaus: Vec<Table> =
        sessions.filter_map(|session| session.tableau()).filter(|table| !table.head.is_empty()).collect();
    tableaus.dedup();
    tableaus.extend(tableaus.last().cloned());
    tableaus.into_iter().take(MOST_BLANK_TABLEAUS).map(|table| Block::Table(blank(table))).collect()
}

/// The table with only the headings that stay the same from step to step, and a line around every cell.
fn blank(mut table: Table) -> Table {
    for cell in table.rows.iter_mut().flatten() {
        if !cell.heading || matches!(cell.place, Some(Place::RowHeading(_))) {
            cell.words = Words::default();
        }
        cell.detail = None;
        cell.mark = None;
        cell.rule_above = true;
        cell.rule_left = !cell.heading;
    }
    Table { kind: TableKind::Tableau, ..table }
}

fn answer(problem: &SetProblem, number: usize) -> Vec<Block> {
    let moves = Cell::new(0);
    let has_time = || moves.replace(moves.get() + 1) < MOST_MOVES;
    let solved = problem.lessons.first().and_then(|&id| Some(problem.session(id)?.solved_while(&has_time)));
    let is_cut_short = solved.as_ref().is_some_and(|session| !session.is_finished());
    let export = Export::of(&problem.lesson, &problem.reading, solved, None, None);
    let blocks = export.map_or_else(|| model_section(&problem.reading.model), |export| export.document());
    // Within one answer, a step's heading must not look like the next problem's.
    let within_answer = |block: Block| match block {
        Block::Title(_) => Vec::new(),
        Block::Heading(title) => vec![Block::Paragraph(say!("**{title}**", title))],
        // The key may run to several pages.
        Block::Graph(_) => vec![Block::Paragraph(say!("The graph of problem {number}:", number)), block],
        other => vec![other],
    };
    let note = is_cut_short
        .then(|| Block::Note(say!("The solution is too long for the key. Open the problem to see the rest.")));
    blocks.into_iter().flat_map(within_answer).chain(note).collect()
}
