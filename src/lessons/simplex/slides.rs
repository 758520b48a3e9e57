//! What a presented lesson shows besides its pivots: opening slides, row operations, and what the answer means.

use super::{PivotPosition, Reveal, SimplexLesson, working};
use crate::lessons::{Answers, BoardInput, LessonKind, Message, MoveHistory, Screen, Section, Session};
use crate::model::Outcome;
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Mark, Piece, Place, Table, TableKind, TableauNotation, Words};
use crate::say;
use crate::simplex::{Move, Proof, Row, State, Task};

/// A longer list of prices would not fit on the slide.
const MOST_PRICES: usize = 6;

/// The reveals of one state, in the order in which they come.
pub(super) struct Slides {
    /// Pages that come before the state's tableau.
    opening: Vec<Section>,
    last_reveal: Reveal,
    operation_count: usize,
    has_interpretation: bool,
}

impl Slides {
    pub fn of(session: &Session<SimplexLesson>) -> Self {
        let (lesson, state, settings) = (session.kind(), session.state(), session.settings());
        let upcoming = session.upcoming_move();
        let last_reveal = Reveal::last(state, upcoming.as_ref());
        let has_rows = !state.method.is_revised() && !TableauNotation::new(state, settings.style).is_dictionary();
        let has_operations = settings.row_operations && has_rows && last_reveal == Reveal::Pivot;
        let opening = match state.task {
            _ if !settings.presenting => Vec::new(),
            _ if session.cursor() == 0 => lesson.context.opening_slides(settings.style),
            Task::RestoreObjective => {
                let blocks = working::phase_transition(&TableauNotation::new(state, settings.style));
                vec![Section { title: working::title(state), blocks }]
            }
            _ => Vec::new(),
        };
        Self {
            opening,
            last_reveal,
            operation_count: if has_operations { state.rows().count() + 1 } else { 0 },
            has_interpretation: settings.presenting
                && matches!(state.task, Task::Ended(_))
                && upcoming.is_none()
                && lesson.move_past_end(session.history()).is_none(),
        }
    }

    pub fn reveal_count(&self) -> usize {
        self.opening.len() + self.last_reveal as usize + self.operation_count + usize::from(self.has_interpretation)
    }

    pub fn screen(mut self, session: &Session<SimplexLesson>) -> Screen {
        let mut position = PivotPosition::of(session);
        let revealed = session.revealed().saturating_sub(self.opening.len());
        position.reveal = Reveal::after(revealed).min(self.last_reveal);
        let mut screen = session.kind().screen_at(&position);

        if position.settings.presenting {
            tell_special_cases(&mut screen, &position);
        }

        let past_pivot = revealed.saturating_sub(self.last_reveal as usize);
        // A click on the tableau is answered there, though it sets the reveals back.
        if session.revealed() < self.opening.len() && session.feedback().is_none() {
            let slide = self.opening.swap_remove(session.revealed());
            return Screen { name: screen.name, steps: screen.steps, preamble: Some(slide), ..Screen::default() };
        } else if past_pivot > 0 && self.has_interpretation {
            let closing = session.kind().context.closing_blocks(position.state());
            screen.preamble = Some(interpretation(&position.notation(), closing));
        } else if past_pivot > 0 {
            show_operation(&mut screen, &position, past_pivot);
        }
        screen
    }
}

/// The move towards another optimum, unless the run has been to one already.
pub(super) fn to_other_optimum(history: MoveHistory<'_, SimplexLesson>) -> Option<Move> {
    let state = history.state();
    if state.task != Task::Ended(Proof::Optimal) || state.visiting_alternative_optima {
        return None;
    }
    state.alternative_optimum_columns().first().map(|&column| Move::Enter(column))
}

/// A note under the tableau would make it shrink, so the coach says it in place of the usual prompt.
fn tell_special_cases(screen: &mut Screen, position: &PivotPosition) {
    let Some(board) = &mut screen.board else { return };
    let mut notes = Words::default();
    for block in board.notes.extract_if(.., |block| matches!(block, Block::Note(_))) {
        if let Block::Note(note) = block {
            notes.add_sentence(note);
        }
    }
    let is_prompt = position.hint.is_none() && position.refused.is_none() && position.reveal != Reveal::Pivot;
    if is_prompt && !notes.is_empty() {
        screen.message = notes.into();
    }
}

/// The tableau after this many row operations, with the latest one named and marked.
fn show_operation(screen: &mut Screen, position: &PivotPosition, number: usize) -> Option<()> {
    let (state, notation) = (position.state(), position.notation());
    let (pivot_row, column) = position.previewed_pivot()?;
    let after = state.after(&position.previewed_move()?)?;
    let lines = working::operation_lines(&notation, pivot_row, column);
    let rows = operation_order(state, pivot_row);

    let board = screen.board.as_mut()?;
    let table = board.table.as_mut()?;
    take_rows(table, &layout::table(&notation.at(&after), Show::default()), &rows[..number]);
    table.mark(Mark::Highlight, |place| is_in(place, rows[number - 1]));
    board.input = BoardInput::Nothing;

    let aim = if number == 1 {
        say!("The pivot entry must become 1.")
    } else {
        say!("Every other entry of the {variable} column must become 0.", variable = notation.name(column))
    };
    screen.last_move = aim.into();
    screen.question = say!("Row operation {number} of {count}", number, count = lines.len());
    screen.message = Message::from(say!("{operation}.", operation = lines[number - 1]));
    screen.answers = Answers::default();
    Some(())
}

/// The rows as [`working::operation_lines`] takes them. `None` is the objective row.
fn operation_order(state: &State, pivot_row: Row) -> Vec<Option<Row>> {
    let others = state.rows().filter(|&row| row != pivot_row).map(Some);
    [Some(pivot_row), None].into_iter().chain(others).collect()
}

fn is_in(place: Place, row: Option<Row>) -> bool {
    place.row() == row && !place.is_ratio() && !matches!(place, Place::ColumnHeading(_))
}

/// Copies these rows from `after`. Cells are matched by place, since the two tables may differ in shape.
fn take_rows(table: &mut Table, after: &Table, rows: &[Option<Row>]) {
    let mut unused: Vec<_> = after.cells().collect();
    for cell in table.cells_mut() {
        cell.control = None;
        let Some(place) = cell.place else { continue };
        let twin = unused.iter().position(|twin| twin.place == Some(place)).map(|index| unused.remove(index));
        if place.is_ratio() || rows.iter().any(|&row| is_in(place, row)) {
            cell.words = twin.map(|twin| twin.words.clone()).unwrap_or_default();
        }
    }
}

fn interpretation(notation: &TableauNotation<'_>, closing: Vec<Block>) -> Section {
    let mut blocks = working::conclusion(notation);
    if !closing.is_empty() {
        blocks.retain(|block| !matches!(block, Block::Table(table) if table.kind == TableKind::Report));
        blocks.extend(closing);
    } else if let Some(Outcome::Optimal { duals, .. }) = notation.state.outcome() {
        let priced = duals.iter().enumerate().filter(|(_, price)| !price.is_zero());
        let prices: Vec<Words> =
            priced.map(|(i, price)| say!("{price} for {badge}", price, badge = Piece::Constraint(i))).collect();
        if (1..=MOST_PRICES).contains(&prices.len()) {
            blocks.push(Block::Paragraph(say!(
                "While this basis stays feasible, one more unit on a right side changes {z} by {prices}.",
                z = notation.objective_name(),
                prices = Words::list(prices)
            )));
        }
    }
    Section { title: say!("What the answer means"), blocks }
}
