//! An exercise as a table in the chosen layout, with blanks where the student writes.

use super::CellExplanation;
use super::revised_tables::{from_inverse_table, inverse_table};
use crate::lessons::by_hand::{ArithmeticSlip, CellId, Exercise, RowId, TypedNumber};
use crate::notation::layout::{self, Ratios, Show};
use crate::notation::{Layout, Place, Speak, Style, Table, TableauNotation, Words};
use crate::say;
use crate::simplex::{Goal, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blanks {
    pub exercise: Exercise,
    pub style: Style,
    pub table: Table,
    /// In the order of work.
    pub blanks: Vec<Blank>,
    /// The table that the numbers are worked from, if it is another.
    pub source: Option<Table>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blank {
    pub cell_id: CellId,
    /// Its row and column among the table's body cells.
    pub at: (usize, usize),
    /// The words before and after it in its cell.
    pub around: (Words, Words),
}

impl Blanks {
    pub fn new(exercise: Exercise, style: Style) -> Self {
        let notation = TableauNotation::new(exercise.state(), style);
        let (mut table, source) = tables(&exercise, &notation);

        let mut blanks = Vec::new();
        for (r, row) in table.rows.iter_mut().enumerate() {
            for (k, cell) in row.iter_mut().enumerate() {
                let cell_id = cell.place.and_then(|place| cell_id_at(place, &notation));
                if let Some(cell_id) = cell_id.filter(|&cell_id| exercise.asks(cell_id)) {
                    blanks.push(Blank { cell_id, at: (r, k), around: around(cell_id, &notation) });
                    cell.words = Words::default();
                } else if matches!((&exercise, cell.place), (Exercise::Pivot { .. }, Some(Place::InColumn(_)))) {
                    // The row that shows the point would give the right sides away.
                    cell.words = Words::default();
                }
            }
        }
        blanks.sort_by_key(|blank| exercise.stage(blank.cell_id));
        Self { style, table, blanks, source, exercise }
    }

    pub fn explanation(&self) -> CellExplanation<'_> {
        CellExplanation::new(&self.exercise, self.style)
    }

    /// Judges one blank, given the texts of them all.
    pub fn check(&self, index: usize, texts: &[String]) -> Result<(), ArithmeticSlip> {
        let (explanation, cell_id) = (self.explanation(), self.blanks[index].cell_id);
        let written = |cell_id: CellId| {
            let text = &texts[self.blanks.iter().position(|blank| blank.cell_id == cell_id)?];
            Some(TypedNumber::read(text).ok()?.negated_if(explanation.negates(cell_id)))
        };
        self.exercise.check(cell_id, &texts[index], explanation.negates(cell_id), &written)
    }

    /// What belongs in a blank, as it would be typed.
    pub fn answer(&self, index: usize) -> String {
        let answer = self.explanation().answer(self.blanks[index].cell_id);
        answer.map_or("–".to_owned(), |value| value.speak().to_string())
    }

    /// The accessible name of a blank.
    pub fn name(&self, index: usize) -> String {
        self.explanation().name(self.blanks[index].cell_id).to_string()
    }

    /// One line that tells these blanks from those of any other exercise or layout.
    pub fn signature(&self) -> String {
        (0..self.blanks.len()).map(|index| self.answer(index) + ";").collect()
    }

    /// The first blank after this one, in the order of work and wrapping around, that is empty or wrong.
    pub fn next_unfinished(&self, after: Option<usize>, texts: &[String]) -> Option<usize> {
        let (count, first) = (self.blanks.len(), after.map_or(0, |after| after + 1));
        (first..first + count).map(|k| k % count).find(|&k| self.check(k, texts).is_err())
    }

    /// The nearest blank in a direction, given as a step in rows and in columns.
    pub fn neighbour(&self, index: usize, (down, right): (isize, isize)) -> Option<usize> {
        let mut at = self.blanks[index].at;
        loop {
            at = (at.0.checked_add_signed(down)?, at.1.checked_add_signed(right)?);
            self.table.rows.get(at.0)?.get(at.1)?;
            if let Some(found) = self.blanks.iter().position(|blank| blank.at == at) {
                return Some(found);
            }
        }
    }

    /// Whether the blanks are in several rows, and some row has more than one.
    pub fn has_several_rows(&self) -> bool {
        (2..self.blanks.len()).contains(&self.blanks.chunk_by(|a, b| a.at.0 == b.at.0).count())
    }

    pub fn is_substitution(&self) -> bool {
        matches!(self.exercise, Exercise::Substitute(_))
    }

    pub fn has_m(&self) -> bool {
        self.exercise.state().goal == Goal::BigM(None)
            && self.exercise.state().form.has_artificials()
            && !matches!(self.exercise, Exercise::Ratios(_))
    }
}

/// The table to fill in, and the one to work from.
fn tables(exercise: &Exercise, notation: &TableauNotation<'_>) -> (Table, Option<Table>) {
    let state = notation.state;
    let full_table = |notation: &TableauNotation<'_>, show: Show| match state.method.is_revised() {
        true => inverse_table(notation, show),
        false => layout::tableau(notation, show),
    };
    match exercise {
        Exercise::Ratios(_) => (
            layout::table(
                notation,
                Show { entering: state.entering(), leaving: state.leaving(), ratios: Ratios::Blank },
            ),
            None,
        ),
        Exercise::FromInverse(_) => (from_inverse_table(notation), None),
        Exercise::Pivot { before, pivot, .. } => {
            let show = Show { entering: Some(pivot.entered), leaving: Some(pivot.row), ratios: Ratios::Absent };
            (full_table(notation, Show::default()), Some(full_table(&notation.at(before), show)))
        }
        _ => {
            let source = (!notation.has_zj()).then(|| full_table(&notation.with_raw(true), Show::default()));
            (full_table(notation, Show::default()), source)
        }
    }
}

fn cell_id_at(place: Place, notation: &TableauNotation<'_>) -> Option<CellId> {
    Some(match place {
        Place::Entry(row, column) => CellId::Entry(RowId::Constraint(row), Some(column)),
        Place::Rhs(row) => CellId::Entry(RowId::Constraint(row), None),
        Place::Objective(column) => CellId::Entry(RowId::Objective, Some(column)),
        Place::Value => CellId::Entry(RowId::Objective, None),
        Place::InColumn(column) if notation.has_zj() => CellId::Entry(RowId::Zj, Some(column)),
        Place::RowRatio(row) if notation.state.task == Task::Primal => CellId::Ratio(row, notation.state.entering()?),
        Place::ColumnRatio(column) => CellId::Ratio(notation.state.leaving()?, column),
        _ => return None,
    })
}

fn around(cell_id: CellId, notation: &TableauNotation<'_>) -> (Words, Words) {
    match cell_id {
        CellId::Entry(_, Some(column)) if notation.is_dictionary() => (say!("+"), notation.name(column).speak()),
        CellId::Entry(RowId::Objective, None) if notation.style.layout == Layout::Costs => {
            (say!("${goal} =$", goal = notation.goal()), Words::default())
        }
        _ => Default::default(),
    }
}
