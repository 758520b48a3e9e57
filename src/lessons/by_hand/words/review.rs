//! The report on pasted work.

use super::CellExplanation;
use crate::export::text;
use crate::lessons::Grade;
use crate::lessons::by_hand::align::NegatedCells;
use crate::lessons::by_hand::{
    ArithmeticSlip, CellId, CheckedTableau, Exercise, Finding, MAX_COLUMNS, MAX_ROWS, Review, RowId,
};
use crate::lessons::simplex::{coach, judge};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Cell, Layout, Mark, Speak, Style, Table, TableKind, TableauNotation, Tone, Words};
use crate::say;
use crate::simplex::{Method, Move, Pivot, State};

#[derive(Clone, Debug, PartialEq)]
pub struct Assessment {
    /// `None` until there is something to judge.
    pub grade: Option<Grade>,
    pub message: Words,
    /// The tableau with the mistake, and what was followed before it.
    pub details: Vec<Block>,
}

pub fn too_large() -> Assessment {
    let message = say!(
        "Work is checked for tableaus of up to {rows} rows and {columns} columns, and this model’s are larger.",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS
    );
    Assessment { grade: None, message, details: Vec::new() }
}

pub fn too_large_for_hand_work() -> Words {
    say!(
        "This tableau has more than {rows} rows or {columns} columns, so Pivotlab does the arithmetic and you choose the pivots.",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS
    )
}

/// A tableau as it might be typed.
pub fn example(state: &State, style: Style) -> String {
    let table = layout::tableau(&TableauNotation::new(state, standard_layout(style)), Show::default());
    let typed = text::blocks(&[Block::Table(table)], style.numerals).replace('−', "-");
    typed.lines().filter(|line| !line.starts_with("--")).map(|line| line.replace(" | ", "  ") + "\n").collect()
}

/// The pasted work has a layout of its own, so only the chosen layout's variable names are kept.
fn standard_layout(style: Style) -> Style {
    Style { layout: if style.layout == Layout::Taha { Layout::Taha } else { Layout::Standard }, ..style }
}

pub fn review(review: &Review, style: Style) -> Assessment {
    let mut cells = review.tableaus.iter().flat_map(|checked| &checked.alignment.cells);
    let is_dictionary = cells.any(|cell| cell.negated && matches!(cell.row_id, RowId::Constraint(_)));
    let style = if is_dictionary { Style { layout: Layout::Dictionary, ..style } } else { standard_layout(style) };
    let count = review.tableaus.len();
    let last = review.tableaus.last().map(|last| (last, explanation_for(last, style)));
    let mut details = Vec::new();
    let message = match (review.finding, &last) {
        (Finding::ArithmeticSlip(cell_id, slip), Some((last, explanation))) => {
            let cell = last.alignment.cells.iter().find(|cell| cell.cell_id() == cell_id);
            details.push(Block::Table(as_written(last, explanation, cell_id)));
            let line =
                cell.map(|cell| say!("Line {line} has {text}.", line = cell.line, text = cell.text.replace('-', "−")));
            let cause = (slip != ArithmeticSlip::Unexplained).then(|| explanation.cause(cell_id, slip));
            let mut words = say!(
                "**The first wrong entry is in tableau {count}: {cell}.**",
                count,
                cell = explanation.name(cell_id)
            );
            for sentence in line.into_iter().chain(cause) {
                words.add_sentence(sentence);
            }
            words.add_sentence(explanation.working(cell_id));
            words
        }
        (Finding::WrongPivot, Some((CheckedTableau { exercise: Exercise::Pivot { before, pivot, .. }, .. }, _))) => {
            let notation = TableauNotation::new(before, style);
            let show = Show { entering: Some(pivot.entered), leaving: Some(pivot.row), ..Show::default() };
            details.push(Block::Table(layout::tableau(&notation, show)));
            say!(
                "**Tableau {count} comes from the wrong pivot:** {pivot_summary}. {why_pivot_is_wrong}",
                count,
                pivot_summary = pivot_summary(&notation, *pivot),
                why_pivot_is_wrong = why_pivot_is_wrong(before, *pivot, style)
            )
        }
        (Finding::ShortLine(line), Some((last, _))) => say!(
            "**Line {line} is short of numbers.** It needs {count}, with every zero written out.",
            line,
            count = last.alignment.columns.len()
        ),
        (Finding::Unrecognised(line), _) => {
            let state = review.run.last();
            let shape = say!(
                "{rows} rows of {columns} numbers, the objective row and the right side included",
                rows = state.rows().count() + 1,
                columns = state.columns().count() + 1
            );
            match count {
                0 => say!(
                    "**The tableau at line {line} does not look like one of this model.** It should have {shape}.",
                    line,
                    shape
                ),
                _ => say!(
                    "**The tableau at line {line} could not be followed.** It should be one pivot on from the last, with {shape}.",
                    line,
                    shape
                ),
            }
        }
        (Finding::TooLong, _) => {
            say!("**The first {count} tableaus are right.** No more than that are checked.", count)
        }
        (Finding::AllRight, _) => say!("**Every entry is right.** {status}", status = status(review, style)),
        _ => say!("No tableau yet. Give each row a line, and leave an empty line between tableaus."),
    };
    let grade = match review.finding {
        Finding::AllRight | Finding::TooLong => Some(Grade::Right),
        Finding::NoTableau => None,
        _ => Some(Grade::Wrong),
    };
    if count > 0 {
        details.push(Block::List(tableau_list(review, style)));
    }
    Assessment { grade, message, details }
}

fn explanation_for(checked: &CheckedTableau, style: Style) -> CellExplanation<'_> {
    let negated = |is_entry: bool| {
        checked
            .alignment
            .cells
            .iter()
            .any(|cell| cell.row_id == RowId::Objective && cell.column.is_some() == is_entry && cell.negated)
    };
    let mut explanation = CellExplanation::new(&checked.exercise, style);
    explanation.objective_signs = NegatedCells { entries: negated(true), rhs: negated(false) };
    explanation
}

fn pivot_summary(notation: &TableauNotation<'_>, pivot: Pivot) -> Words {
    say!(
        "{entering} entered and {leaving} left",
        entering = notation.name(pivot.entered),
        leaving = notation.name(pivot.left)
    )
}

/// What the coach would have said at the time.
fn why_pivot_is_wrong(before: &State, pivot: Pivot, style: Style) -> Words {
    let mut attempts = [Move::Enter(pivot.entered), Move::Leave(pivot.row)];
    if !before.negative_rows().is_empty() {
        attempts.reverse();
    }
    let mut state = before.clone();
    for attempt in attempts {
        let Some(next) = state.after(&attempt) else {
            let refusal = |judgement| coach::refusal(&TableauNotation::new(&state, style), &judgement);
            return judge(&state, &attempt).map(refusal).unwrap_or_default();
        };
        state = next;
    }
    Words::default()
}

fn status(review: &Review, style: Style) -> Words {
    let Some(state) = &review.final_state else { return say!("The method is not finished yet.") };
    say!(
        "The last tableau ends the method. {question}",
        question = coach::question(&TableauNotation::new(state, style))
    )
}

fn tableau_list(review: &Review, style: Style) -> Vec<Words> {
    let method = Some(review.run.first().method).filter(|&method| method != Method::Primal);
    let is_all_right = matches!(review.finding, Finding::AllRight | Finding::TooLong | Finding::Unrecognised(_));
    let line = |(k, checked): (usize, &CheckedTableau)| {
        let notation = TableauNotation::new(checked.exercise.state(), style);
        let what = match &checked.exercise {
            Exercise::Pivot { pivot, .. } => pivot_summary(&notation, *pivot),
            _ if k == 0 => {
                say!("the start{method}", method = method.map(|method| say!(" ({method})", method = method.title())))
            }
            Exercise::Substitute(_) => say!("the basic variables substituted out"),
            _ => say!("written out again"),
        };
        let mark = if is_all_right || k + 1 < review.tableaus.len() {
            say!("Right.")
        } else {
            say!("See above.").toned(Tone::Wrong)
        };
        say!("Tableau {number}: {what}. {mark}", number = k + 1, what, mark)
    };
    review.tableaus.iter().enumerate().map(line).collect()
}

/// The student's own numbers, in their own order, with one cell marked.
fn as_written(checked: &CheckedTableau, explanation: &CellExplanation<'_>, wrong: CellId) -> Table {
    let mut table = Table::new(TableKind::Tableau);
    let cells = &checked.alignment.cells;
    let is_left_side =
        |column| explanation.notation.is_dictionary() && explanation.notation.state.tableau.is_basic(column);
    let is_used = |&&column: &&Option<_>| {
        cells.iter().any(|cell| cell.column == column && (!cell.right || !column.is_some_and(is_left_side)))
    };
    let columns: Vec<_> = checked.alignment.columns.iter().filter(is_used).copied().collect();
    let names =
        columns.iter().map(|column| column.map_or(say!("RHS"), |column| explanation.notation.name(column).speak()));
    table.head.push([say!("Basic")].into_iter().chain(names).map(Cell::heading).collect());
    for row in cells.chunk_by(|a, b| a.row_id == b.row_id) {
        let heading = match row[0].row_id {
            RowId::Constraint(row) => explanation.notation.basic(row).speak(),
            RowId::Objective => explanation.notation.goal().speak(),
            RowId::Zj => say!("$z_j$"),
        };
        let entries = columns.iter().map(|&column| match row.iter().find(|cell| cell.column == column) {
            Some(cell) => Cell {
                mark: (cell.cell_id() == wrong).then_some(Mark::Wrong),
                ..Cell::new(cell.text.replace('-', "−"))
            },
            None => Cell::default(),
        });
        table.rows.push([Cell::heading(heading)].into_iter().chain(entries).collect());
    }
    table
}
