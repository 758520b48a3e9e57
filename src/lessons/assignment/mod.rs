//! The Hungarian method as a lesson: reductions, the student's own covering lines, adjustments, and the choice of zeros.

mod board;
mod by_hand;
mod explanations;
mod mistakes;
mod picture;
mod prompts;
mod rules;

use std::sync::Arc;

pub use rules::HungarianMistake;
use serde::{Deserialize, Serialize};

use super::tables::board::TableSpot;
use super::tables::{Correction, MoveExplanation, Prompt, Ruling, TableExercise, TableMethod, TableView};
use super::{Draft, Panel, Skill};
use crate::assignment::ReducedTable;
use crate::model::table::{CellIndex, TableLine, TableProblem};
use crate::notation::table_problem::LineNames;
use crate::notation::{Table, Words};
use crate::say;
use crate::table_answer::TableAnswer;

pub struct HungarianMethod {
    problem: Arc<TableProblem>,
    names: LineNames,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum HungarianMove {
    /// The entry from which regrets are measured.
    Largest(CellIndex),
    /// Subtracts this entry from its row or, once the rows are done, from its column.
    Reduce(CellIndex),
    Cover(Vec<TableLine>),
    /// Goes to the choice of zeros without drawing lines.
    AssignNow,
    Adjust(CellIndex),
    Pick(CellIndex),
    PickAgain,
    Infeasible,
}

#[derive(Clone)]
pub struct HungarianState {
    stage: HungarianStage,
    table: Arc<ReducedTable>,
    adjustments: usize,
    /// What the last move did to the entries, if anything.
    change: Option<EntryChange>,
}

#[derive(Clone, PartialEq, Eq)]
enum HungarianStage {
    Regrets,
    Reducing,
    Covering,
    Adjusting(Vec<TableLine>),
    Picking(Vec<CellIndex>),
    Assigned(Vec<CellIndex>),
    Infeasible,
}

#[derive(Clone)]
enum EntryChange {
    Regrets,
    Reduced { before: Arc<ReducedTable>, line: TableLine },
    Adjusted { before: Arc<ReducedTable>, lines: Vec<TableLine> },
}

/// By hand, the entries that a move changes are typed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NewEntries;

impl HungarianMethod {
    pub fn new(problem: Arc<TableProblem>) -> Self {
        let size = problem.entries.rows().max(problem.entries.columns());
        Self { names: LineNames::new(&problem, size, size), problem }
    }

    /// The answer that the transportation method gives, which says why there is no assignment.
    fn infeasibility(&self) -> Option<TableAnswer> {
        TableAnswer::of(&self.problem).ok().filter(|answer| answer.shortage.is_some())
    }

    /// The lines that the student has drawn so far. The draft has a text for each line, which is empty until then.
    fn drawn_lines(&self, state: &HungarianState, draft: &Draft) -> Vec<TableLine> {
        let lines = state.table.entries.lines().zip(&draft.fields);
        lines.filter(|(_, text)| !text.is_empty()).map(|(line, _)| line).collect()
    }
}

impl HungarianState {
    /// One cell in each line, dummies included, once the lesson has ended with an assignment.
    pub fn assignment(&self) -> Option<&[CellIndex]> {
        if let HungarianStage::Assigned(chosen) = &self.stage { Some(chosen) } else { None }
    }

    /// The line that a click on this cell would reduce.
    fn line_to_reduce(&self, cell: CellIndex) -> TableLine {
        cell.lines()[usize::from(!self.is_reducing_rows())]
    }

    fn is_reducing_rows(&self) -> bool {
        self.table.unreduced_lines().first().is_some_and(|line| line.is_row())
    }

    /// Whether the next subtraction would be of M.
    fn is_stuck(&self) -> bool {
        match &self.stage {
            HungarianStage::Reducing => {
                self.table.unreduced_lines().iter().any(|&line| self.table.smallest_in(line).is_none())
            }
            HungarianStage::Adjusting(lines) => self.table.smallest_uncovered(lines).is_none(),
            _ => false,
        }
    }
}

impl TableMethod for HungarianMethod {
    type State = HungarianState;
    type Move = HungarianMove;
    type Mistake = HungarianMistake;
    type Task = NewEntries;

    fn problem(&self) -> &TableProblem {
        &self.problem
    }

    fn names(&self) -> &LineNames {
        &self.names
    }

    fn start(&self) -> HungarianState {
        let table = Arc::new(ReducedTable::new(&self.problem));
        let stage =
            if self.problem.sense.is_min() { rules::reducing_or_covering(&table) } else { HungarianStage::Regrets };
        HungarianState { stage, table, adjustments: 0, change: None }
    }

    fn rule_on(&self, state: &HungarianState, attempt: &HungarianMove) -> Option<Ruling<HungarianMistake>> {
        rules::rule_on(self, state, attempt)
    }

    fn after(&self, state: &HungarianState, next: &HungarianMove) -> Option<HungarianState> {
        rules::after(self, state, next)
    }

    fn next_move(&self, state: &HungarianState) -> Option<HungarianMove> {
        rules::next_move(self, state)
    }

    fn skill(&self, state: &HungarianState) -> Skill {
        match state.stage {
            HungarianStage::Regrets | HungarianStage::Reducing | HungarianStage::Adjusting(_) => Skill::Reducing,
            _ => Skill::Covering,
        }
    }

    fn read_click(&self, state: &HungarianState, spot: TableSpot, draft: &mut Draft) -> Vec<HungarianMove> {
        let attempt = match (&state.stage, spot) {
            (HungarianStage::Covering, TableSpot::Heading(clicked)) => {
                let drawn = self.drawn_lines(state, draft);
                let text = |line| if drawn.contains(&line) != (line == clicked) { "line" } else { "" }.to_owned();
                draft.fields = state.table.entries.lines().map(text).collect();
                None
            }
            (HungarianStage::Regrets, TableSpot::Entry(cell)) => Some(HungarianMove::Largest(cell)),
            (HungarianStage::Reducing, TableSpot::Entry(cell)) => Some(HungarianMove::Reduce(cell)),
            (HungarianStage::Adjusting(_), TableSpot::Entry(cell)) => Some(HungarianMove::Adjust(cell)),
            (HungarianStage::Picking(chosen), TableSpot::Entry(cell)) if !chosen.contains(&cell) => {
                Some(HungarianMove::Pick(cell))
            }
            _ => None,
        };
        attempt.into_iter().collect()
    }

    fn drafted(&self, state: &HungarianState, draft: &Draft) -> Option<HungarianMove> {
        (state.stage == HungarianStage::Covering).then(|| HungarianMove::Cover(self.drawn_lines(state, draft)))
    }

    fn tasks(&self, state: &HungarianState) -> Vec<NewEntries> {
        state.change.iter().map(|_| NewEntries).collect()
    }

    fn exercise<'a>(&'a self, state: &'a HungarianState, _: NewEntries) -> Option<TableExercise<'a>> {
        Some(by_hand::new_entries(self, state, state.change.as_ref()?))
    }

    fn step_name(&self, state: &HungarianState) -> Words {
        match state.stage {
            HungarianStage::Regrets => say!("Regrets"),
            HungarianStage::Reducing if state.is_reducing_rows() => say!("Rows"),
            HungarianStage::Reducing => say!("Columns"),
            HungarianStage::Covering | HungarianStage::Adjusting(_) => {
                say!("Lines {number}", number = state.adjustments + 1)
            }
            HungarianStage::Picking(_) => say!("Zeros"),
            HungarianStage::Assigned(_) | HungarianStage::Infeasible => say!("Result"),
        }
    }

    fn is_recorded(&self, state: &HungarianState) -> bool {
        match (&state.stage, &state.change) {
            (HungarianStage::Adjusting(_) | HungarianStage::Assigned(_), _) => true,
            (HungarianStage::Reducing, Some(EntryChange::Regrets)) => true,
            (HungarianStage::Reducing, Some(EntryChange::Reduced { line, .. })) => {
                line.is_row() && !state.is_reducing_rows()
            }
            _ => false,
        }
    }

    fn prompt(&self, state: &HungarianState, draft: &Draft) -> Prompt<HungarianMove> {
        prompts::prompt(self, state, draft)
    }

    fn explain(&self, before: &HungarianState, made: &HungarianMove, after: &HungarianState) -> MoveExplanation {
        explanations::explain(self, before, made, after)
    }

    fn correct(&self, state: &HungarianState, mistake: &HungarianMistake) -> Correction {
        mistakes::correct(self, state, mistake)
    }

    fn board(&self, view: &TableView<Self>) -> (Words, Table) {
        board::board(self, view)
    }

    fn panels(&self, view: &TableView<Self>) -> Vec<Panel> {
        vec![Panel::Diagram(picture::zeros(self, view))]
    }

    fn legend(&self) -> Words {
        say!(
            "Subtracting one number from a whole row or column changes every assignment’s total alike, so the best assignment stays the best."
        )
    }
}
