//! Transportation, assignment and game tables, as they are typed, pasted or saved from a spreadsheet.

mod headings;
mod layout;
mod sheet;
mod split;
mod totals;
mod values;
mod vocabulary;

pub use sheet::{TableSheet, write};

use super::DiagnosticKind::{Ambiguous, Incomplete, SenseAssumed, Unsupported};
use super::draft::span_of;
use super::{Diagnostic, Format, ParseResult, Reading, Span};
use crate::model::Sense;
use crate::model::table::ProblemKind;
use layout::TableLayout;
use vocabulary::Title;

const EXAMPLE_HINT: &str = "Below the first line, write one line for each row: its name, and then its numbers.";

/// A text, as far as it must be known to tell whether it is a table.
pub(super) struct TableText<'a> {
    text: &'a str,
    title: Option<(Title, Span)>,
    /// The part below the title.
    body: &'a str,
    /// Whether it has a sign that a model would have.
    pub has_relations: bool,
}

impl<'a> TableText<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let first = split::content_lines(text).next()?;
        let title = Title::read(first).map(|title| (title, span_of(text, first)));
        let body = title.as_ref().map_or(text, |(_, span)| &text[span.end..]);
        let has_relations = split::content_lines(text).any(|line| line.contains(['<', '>', '=', '≤', '≥']));
        Some(Self { text, title, body, has_relations })
    }

    /// Whether it says what it is: by its first line, or by naming both its supplies and its demands.
    pub fn is_declared(&self) -> bool {
        // A story may speak of supply and demand too, but few of its lines are half numbers.
        let is_numeric = |line: &&str| {
            let numbers = vocabulary::words(line).filter(|word| word.starts_with(|c: char| c.is_ascii_digit())).count();
            numbers > 0 && 2 * numbers >= vocabulary::words(line).count()
        };
        let lines = || split::content_lines(self.body);
        let has_edges = || vocabulary::edges_named(self.body) == 2;
        self.has_title() || (has_edges() && 3 * lines().filter(is_numeric).count() >= lines().count().max(4))
    }

    /// Whether its first line names a kind of table.
    pub fn has_title(&self) -> bool {
        self.kind().is_some()
    }

    /// For a text that no other format has read. `None` if it is no table either.
    pub fn read_undeclared(&self) -> Option<ParseResult<Reading>> {
        let edged = self.read_as(ProblemKind::Transportation);
        // Without their names, the edges could be an LP's right sides and objective. Equal totals settle it.
        let is_balanced = |reading: &Reading| {
            reading
                .table
                .as_ref()
                .is_some_and(|table| table.entries.rows() > 1 && table.total_supply() == table.total_demand())
        };
        let names_an_edge = vocabulary::edges_named(self.body) > 0;
        if edged.as_ref().is_ok_and(|reading| names_an_edge || is_balanced(reading)) {
            return Some(edged);
        }
        let is_matrix = |reading: Reading| {
            reading.table.is_some_and(|table| table.entries.rows() > 1 && table.entries.columns() > 1)
        };
        let fits = |kind: &ProblemKind| self.read_as(*kind).is_ok_and(is_matrix);
        let kinds = [ProblemKind::Transportation, ProblemKind::Assignment, ProblemKind::Game].into_iter().filter(fits);
        let kinds: Vec<ProblemKind> = kinds.collect();
        match (kinds.is_empty(), names_an_edge) {
            (true, _) => None,
            (false, true) => Some(edged),
            (false, false) => Some(Err(self.question(&kinds))),
        }
    }

    pub fn read(&self) -> ParseResult<Reading> {
        self.read_as(self.kind().unwrap_or(ProblemKind::Transportation))
    }

    fn kind(&self) -> Option<ProblemKind> {
        self.title.as_ref()?.0.kind
    }

    fn stated_sense(&self) -> Option<Sense> {
        self.title.as_ref()?.0.sense
    }

    /// Tries each way to part the cells. The fault that is reported is that of the likeliest way.
    fn read_as(&self, kind: ProblemKind) -> ParseResult<Reading> {
        let mut first_fault = None;
        for (rows, delimiter) in split::splittings(self.body) {
            match TableLayout::find(self.text, rows, kind).and_then(|layout| self.reading(kind, layout, delimiter)) {
                Ok(reading) => return Ok(reading),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        let mut fault = first_fault.unwrap_or_else(no_numbers);
        fault.span = fault.span.or(self.title.as_ref().map(|(_, span)| span.clone()));
        Err(fault)
    }

    fn reading(&self, kind: ProblemKind, mut layout: TableLayout, delimiter: u8) -> ParseResult<Reading> {
        let mut notes = Vec::new();
        let sense = self.sense(kind, &layout, &mut notes)?;
        layout.take_first_payoffs(&mut notes)?;
        let problem = layout.problem(sense, delimiter, &mut notes)?;
        Ok(Reading {
            model: problem.lp(),
            notes,
            format: Format::TableProblem,
            parametric: None,
            skipped: layout.skipped,
            table: Some(problem.into()),
        })
    }

    fn sense(&self, kind: ProblemKind, layout: &TableLayout, notes: &mut Vec<Diagnostic>) -> ParseResult<Sense> {
        match (kind, self.stated_sense()) {
            (ProblemKind::Game, Some(Sense::Min)) => {
                let message = "A game’s payoffs go to the row player, who maximises.";
                let hint = "Leave out “min”. If your numbers are the row player’s losses, change all their signs.";
                Err(Diagnostic::new(Unsupported, None, message).with_hint(hint))
            }
            (ProblemKind::Game, _) => Ok(Sense::Max),
            (_, Some(sense)) => Ok(sense),
            (_, None) => {
                let is_profit = layout.captions().any(vocabulary::names_profit);
                let (sense, message, other) = match is_profit {
                    true => (Sense::Max, "The numbers are read as profits, to be maximised.", "They are costs"),
                    false => (Sense::Min, "The numbers are read as costs, to be minimised.", "They are profits"),
                };
                let edit = self.with_title(&format!("{kind} {}", sense.opposite().keyword()));
                notes.push(Diagnostic::new(SenseAssumed, None, message).with_fix(other, edit));
                Ok(sense)
            }
        }
    }

    /// Asks what a bare matrix is, with an answer for each kind that it can be.
    fn question(&self, kinds: &[ProblemKind]) -> Diagnostic {
        let first = split::content_lines(self.body).next().map(|line| span_of(self.text, line));
        let mut question = Diagnostic::new(Ambiguous, first, "What kind of problem is this table?")
            .with_hint("If it is a linear program, put <=, >= or = before each right side.");
        for &kind in kinds {
            if kind == ProblemKind::Game {
                question = question.with_fix("A zero-sum game", self.with_title("game"));
                continue;
            }
            for (sense, goal) in [(Sense::Min, "least cost"), (Sense::Max, "most profit")] {
                if self.stated_sense().is_none_or(|stated| stated == sense) {
                    let edit = self.with_title(&format!("{kind} {}", sense.keyword()));
                    question = question.with_fix(format!("{}, {goal}", kind.title()), edit);
                }
            }
        }
        question
    }

    /// The edit that makes this the first line.
    fn with_title(&self, title: &str) -> Vec<(Span, String)> {
        let start = self.text.len() - self.text.trim_start_matches('\u{feff}').len();
        match &self.title {
            Some((_, span)) => vec![(span.clone(), title.to_owned())],
            None => vec![(start..start, format!("{title}\n"))],
        }
    }
}

pub(super) fn read(text: &str) -> ParseResult<Reading> {
    let table = TableText::of(text).ok_or_else(no_numbers)?;
    if table.is_declared() { table.read() } else { table.read_undeclared().unwrap_or_else(|| table.read()) }
}

/// Whether the text is meant as such a table, whether or not it reads.
pub fn is_likely(text: &str) -> bool {
    TableText::of(text).is_some_and(|table| table.is_declared() && !table.has_relations)
}

fn no_numbers() -> Diagnostic {
    Diagnostic::new(Incomplete, None, "There is no table of numbers here yet.").with_hint(EXAMPLE_HINT)
}
