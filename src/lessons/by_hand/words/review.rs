//! The report on pasted work.

use super::{CellExplanation, revised_review};
use crate::export::text;
use crate::lessons::Grade;
use crate::lessons::by_hand::conventions::NegatedCells;
use crate::lessons::by_hand::paste::name;
use crate::lessons::by_hand::{
    ArithmeticSlip, CellId, CheckedTableau, Exercise, Finding, MAX_COLUMNS, MAX_ROWS, Review, RowId,
};
use crate::lessons::simplex::{coach, judge};
use crate::notation::layout::{self, Show};
use crate::notation::{
    Block, Cell, Layout, Mark, Speak, Style, Switch, Table, TableKind, TableauNotation, Tone, Words,
};
use crate::say;
use crate::simplex::{Goal, Method, Move, Pivot, State};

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
        "This model is too large to check. The limit is {rows} constraint rows and {columns} variable columns.",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS
    );
    Assessment { grade: None, message, details: Vec::new() }
}

pub fn too_large_for_hand_work() -> Words {
    say!(
        "This tableau has more than {rows} constraint rows or {columns} variable columns. So Pivotlab does the arithmetic, and you choose the pivots.",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS
    )
}

/// A tableau, or a step of the revised method, as it might be typed.
pub fn example(state: &State, style: Style) -> String {
    if state.method.is_revised() && state.rows().next().is_some() {
        return revised_review::example(state, style);
    }
    let style = if style.layout.has_objective_equation() { style } else { style.with_layout(Layout::Standard) };
    let table = layout::tableau(&TableauNotation::new(state, style), Show::default());
    let typed = text::blocks(&[Block::Table(table)], style.numerals).replace('−', "-");
    typed.lines().filter(|line| !line.starts_with("--")).map(|line| line.replace(" | ", "  ") + "\n").collect()
}

/// The style that is nearest to a pasted tableau, with the names and terms of the chosen one where it can keep them.
fn style_of_work(checked: &CheckedTableau, chosen: Style) -> Style {
    let cells = &checked.alignment.cells;
    let signs = objective_signs(checked);
    if cells.iter().any(|cell| cell.negated && matches!(cell.row_id, RowId::Constraint(_))) {
        return chosen.with_layout(Layout::Dictionary).with(Switch::MinAsMax, signs.rhs);
    }
    let (layout, min_as_max) = match cells.iter().find(|cell| cell.row_id == RowId::Zj) {
        Some(zj) => (Layout::Cj, zj.negated),
        None if signs.entries != signs.rhs => (Layout::Costs, signs.rhs),
        None if chosen.layout.has_objective_equation() => (chosen.layout, false),
        None => (Layout::Standard, false),
    };
    chosen.with_layout(layout).with(Switch::MinAsMax, min_as_max).with(Switch::CjMinusZj, signs.entries != min_as_max)
}

/// The chosen style, or another book's if more of the pasted headings are its names.
fn style_of_headings(checked: &CheckedTableau, chosen: Style) -> Style {
    let state = checked.exercise.state();
    let unmatched_names = |&style: &Style| {
        let notation = TableauNotation::new(state, style);
        state.columns().filter(|&column| !checked.headings.contains(&name(&notation.name(column).to_string()))).count()
    };
    let books =
        [chosen.layout, Layout::Standard, Layout::Taha, Layout::Hillier].map(|layout| chosen.with_layout(layout));
    let others = books.into_iter().flat_map(|book| [false, true].map(|is_on| book.with(Switch::NumberOn, is_on)));
    std::iter::once(chosen).chain(others).min_by_key(unmatched_names).unwrap_or(chosen)
}

fn objective_signs(checked: &CheckedTableau) -> NegatedCells {
    let negated = || checked.alignment.cells.iter().filter(|cell| cell.negated);
    NegatedCells {
        entries: negated().any(|cell| cell.row_id == RowId::Objective && cell.column.is_some()),
        rhs: negated().any(|cell| !matches!(cell.row_id, RowId::Constraint(_)) && cell.column.is_none()),
    }
}

pub fn review(review: &Review, style: Style) -> Assessment {
    if let Some(work) = &review.revised {
        return revised_review::assessment(review, work, style);
    }
    let style = review.tableaus.first().map_or(style, |first| style_of_headings(first, style));
    let style = review.tableaus.last().map_or(style, |last| style_of_work(last, style));
    let count = review.tableaus.len();
    let (message, mut details) = match (review.finding, review.tableaus.last()) {
        (Finding::ArithmeticSlip(cell_id, slip), Some(last)) => wrong_entry(last, count, style, cell_id, slip),
        (Finding::SignsFlipped(row_id), Some(last)) => flipped_signs(last, count, style, row_id),
        (Finding::WrongPivot, Some(last)) => wrong_pivot(last, count, style),
        _ => (summary(review, style), Vec::new()),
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

/// The message of a finding that needs no table.
fn summary(review: &Review, style: Style) -> Words {
    let (count, state) = (review.tableaus.len(), review.run.last());
    match review.finding {
        Finding::ShortLine(line) => say!(
            "**Line {line} has too few numbers.** It needs one for each variable and one for the right side. Write every 0 too.",
            line
        ),
        Finding::ColumnsMoved => say!(
            "**The columns of tableau {count} are in a new order.** Keep the order of the tableau before it, or write headings above it.",
            count
        ),
        Finding::Unrecognised(line) => {
            let lead = match count {
                0 => say!("**The tableau at line {line} does not match this model.**", line),
                _ => say!("**The tableau at line {line} does not follow from the one before it by one pivot.**", line),
            };
            say!(
                "{lead} It should have {rows} rows of {columns} numbers, with the objective row and the right side.",
                lead,
                rows = state.rows().count() + 1,
                columns = state.columns().count() + 1
            )
        }
        Finding::TooLong => say!("**The first {count} tableaus are right.** Pivotlab checks no more than that.", count),
        Finding::AllRight => say!("**Every entry is right.** {status}", status = status(review, style)),
        _ if state.method.is_revised() => revised_review::no_steps(),
        _ => say!("There is no tableau yet. Write each row on its own line. Leave an empty line between tableaus."),
    }
}

fn wrong_entry(
    checked: &CheckedTableau,
    number: usize,
    style: Style,
    cell_id: CellId,
    slip: ArithmeticSlip,
) -> (Words, Vec<Block>) {
    let explanation = explanation_for(checked, style);
    let mut words =
        say!("**The first wrong entry is in tableau {number}: {cell}.**", number, cell = explanation.name(cell_id));
    if let Some(cell) = checked.alignment.cells.iter().find(|cell| cell.cell_id() == cell_id) {
        words.add_sentence(say!("Line {line} has {text}.", line = cell.line, text = cell.text.replace('-', "−")));
    }
    if slip != ArithmeticSlip::Unexplained {
        words.add_sentence(explanation.cause(cell_id, slip));
    }
    words.add_sentence(explanation.working(cell_id));
    let mut details = vec![Block::Table(as_written(checked, &explanation, &|wrong| wrong == cell_id))];
    if matches!(cell_id, CellId::Entry(RowId::Objective, _)) {
        details.extend(signs_as_read(checked, &explanation).map(Block::Paragraph));
    }
    (words, details)
}

fn flipped_signs(checked: &CheckedTableau, number: usize, style: Style, row_id: RowId) -> (Words, Vec<Block>) {
    let explanation = explanation_for(checked, style);
    let cells: Vec<_> = checked.alignment.cells.iter().filter(|cell| cell.row_id == row_id).collect();
    let words = say!(
        "**In tableau {number}, the signs of the {row} are reversed.** Your first tableau fixes the signs, and every later tableau must keep them. Line {line} should have {numbers}.",
        number,
        row = explanation.row(row_id),
        line = cells.first().map(|cell| cell.line),
        numbers = Words::join(cells.iter().map(|cell| explanation.answer(cell.cell_id())), ", ")
    );
    let is_wrong = |cell_id| cells.iter().any(|cell| cell.cell_id() == cell_id && !cell.right);
    let mut details = vec![Block::Table(as_written(checked, &explanation, &is_wrong))];
    details.extend(signs_as_read(checked, &explanation).map(Block::Paragraph));
    (words, details)
}

fn wrong_pivot(checked: &CheckedTableau, number: usize, style: Style) -> (Words, Vec<Block>) {
    let Exercise::Pivot { before, pivot, .. } = &checked.exercise else { return Default::default() };
    let notation = TableauNotation::new(before, style);
    let show = Show { entering: Some(pivot.entered), leaving: Some(pivot.row), ..Show::default() };
    let words = say!(
        "**Tableau {number} comes from a wrong pivot:** {pivot_summary}. {why_pivot_is_wrong}",
        number,
        pivot_summary = pivot_summary(&notation, *pivot),
        why_pivot_is_wrong = why_pivot_is_wrong(before, *pivot, style)
    );
    (words, vec![Block::Table(layout::tableau(&notation, show))])
}

/// The convention by which the objective row was judged, unless the work's own equations or z_j row show it.
fn signs_as_read(checked: &CheckedTableau, explanation: &CellExplanation<'_>) -> Option<Words> {
    let cells = &checked.alignment.cells;
    if explanation.notation.is_dictionary() || cells.iter().any(|cell| cell.row_id == RowId::Zj) {
        return None;
    }
    let signs = explanation.objective_signs;
    let entries = if signs.entries { say!("$c_j − z_j$") } else { say!("$z_j − c_j$") };
    let mut words = say!("Pivotlab reads the entries of your objective row as {entries}.", entries);
    if cells.iter().any(|cell| cell.cell_id() == CellId::Entry(RowId::Objective, None)) {
        let value = explanation.notation.signed_goal(signs.rhs);
        words.add_sentence(say!("It reads the right side as the value of {value}.", value));
    }
    Some(words)
}

fn explanation_for(checked: &CheckedTableau, style: Style) -> CellExplanation<'_> {
    let mut explanation = CellExplanation::new(&checked.exercise, style);
    explanation.objective_signs = objective_signs(checked);
    explanation.negates_zj = checked.alignment.cells.iter().any(|cell| cell.negated && cell.row_id == RowId::Zj);
    explanation
}

pub(super) fn pivot_summary(notation: &TableauNotation<'_>, pivot: Pivot) -> Words {
    say!(
        "{entering} entered and {leaving} left",
        entering = notation.name(pivot.entered),
        leaving = notation.name(pivot.left)
    )
}

/// What the coach would have said at the time.
pub(super) fn why_pivot_is_wrong(before: &State, pivot: Pivot, style: Style) -> Words {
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
    let method = match (review.run.first().method, &review.run.first().goal) {
        (Method::Primal, _) => None,
        (method, Goal::BigM(Some(m))) => Some(say!(" ({method}, with $M = {m}$)", method = method.title(), m)),
        (method, _) => Some(say!(" ({method})", method = method.title())),
    };
    let is_all_right = matches!(review.finding, Finding::AllRight | Finding::TooLong | Finding::Unrecognised(_));
    let line = |(k, checked): (usize, &CheckedTableau)| {
        let state = checked.exercise.state();
        let is_phase_two = review.run.first().goal == Goal::W && state.goal != Goal::W;
        let is_repeated = review.tableaus[..k].last().is_some_and(|earlier| match &earlier.exercise {
            Exercise::Pivot { after, .. } => after.goal == state.goal,
            earlier => *earlier == checked.exercise,
        });
        let what = match &checked.exercise {
            Exercise::Pivot { pivot, .. } => pivot_summary(&TableauNotation::new(state, style), *pivot),
            _ if is_repeated => say!("the same tableau again"),
            Exercise::Substitute(_) if k > 0 && !is_phase_two => say!("the basic variables are substituted out"),
            Exercise::Substitute(_) if is_phase_two => say!("phase II, with the basic variables substituted out"),
            _ if is_phase_two => say!("the start of phase II"),
            _ => say!("the start{method}", method = method.clone()),
        };
        let mark = if is_all_right || k + 1 < review.tableaus.len() {
            say!("It is right.")
        } else {
            say!("It has the mistake.").toned(Tone::Wrong)
        };
        say!("Tableau {number}: {what}. {mark}", number = k + 1, what, mark)
    };
    review.tableaus.iter().enumerate().map(line).collect()
}

/// The student's own numbers, in their own order, with the wrong ones marked.
fn as_written(checked: &CheckedTableau, explanation: &CellExplanation<'_>, is_wrong: &dyn Fn(CellId) -> bool) -> Table {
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
            RowId::Objective => explanation.notation.objective_heading(),
            RowId::Zj => explanation.notation.cost_symbol("z", "j").speak(),
        };
        let entries = columns.iter().map(|&column| match row.iter().find(|cell| cell.column == column) {
            Some(cell) => Cell {
                mark: is_wrong(cell.cell_id()).then_some(Mark::Wrong),
                ..Cell::new(cell.text.replace('-', "−"))
            },
            None => Cell::default(),
        });
        table.rows.push([Cell::heading(heading)].into_iter().chain(entries).collect());
    }
    table
}
