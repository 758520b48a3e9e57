//! Follows pasted tableaus through the pivots that they took, up to the first mistake.

use std::ops::RangeInclusive;

use super::align::Alignment;
use super::conventions::Conventions;
use super::exercise::{ArithmeticSlip, CellId, Exercise, RowId};
use super::paste::PastedTableau;
use super::revised::{self, RevisedWork};
use super::{MAX_ROWS, dictionary, fits_paper, paste};
use crate::model::{Ending, Model};
use crate::number::Fraction;
use crate::simplex::{Goal, Method, Move, Options, Run, State, Task};

const MAX_TABLEAUS: usize = 30;
const POWERS_FOR_M: RangeInclusive<i32> = 1..=6;
const MAX_LINES: usize = MAX_ROWS + 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Review {
    /// The options under which the work makes most sense.
    pub options: Options,
    /// The tableaus that could be matched. Only the last can hold a mistake.
    pub tableaus: Vec<CheckedTableau>,
    /// The moves that the work made rightly.
    pub run: Run,
    pub finding: Finding,
    /// The state that declares the result, if the work is all right and needs no further tableau.
    pub final_state: Option<State>,
    /// What was found, if the work is written as steps of the revised method.
    pub revised: Option<RevisedWork>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckedTableau {
    pub exercise: Exercise,
    pub alignment: Alignment,
    /// The names above its columns, in the form in which names are compared.
    pub headings: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    AllRight,
    /// The last tableau's first wrong entry.
    ArithmeticSlip(CellId, ArithmeticSlip),
    /// This row of the last tableau has the opposite signs to those that the earlier tableaus fixed.
    SignsFlipped(RowId),
    /// The last tableau is right only if its columns have changed places, which no heading says.
    ColumnsMoved,
    /// The last tableau comes from a pivot that the method does not allow.
    WrongPivot,
    /// This line has too few entries.
    ShortLine(usize),
    /// The tableau that starts on this line is not one step on from the one before.
    Unrecognised(usize),
    /// The text holds nothing like a tableau.
    NoTableau,
    /// The work goes on beyond the tableaus that are followed.
    TooLong,
    /// The work has steps of the revised method in place of tableaus.
    RevisedSteps,
}

/// A candidate for the next tableau.
struct NextTableau {
    moves: Vec<Move>,
    exercise: Exercise,
    /// Whether it is likely enough to be matched even if some numbers are wrong.
    allows_errors: bool,
}

impl Review {
    /// `None` if the model is too large for work on paper.
    pub fn new(model: &Model, options: &Options, text: &str) -> Option<Self> {
        let of_tableaus = Self::of_tableaus(model, options, text)?;
        // Tableaus may have a remark on B⁻¹ or the prices beside them.
        let has_right_tableau = of_tableaus.tableaus.first().is_some_and(|first| first.alignment.is_right());
        if has_right_tableau { Some(of_tableaus) } else { revised::review(model, options, text).or(Some(of_tableaus)) }
    }

    fn of_tableaus(model: &Model, options: &Options, text: &str) -> Option<Self> {
        let grids = paste::read_tableaus(text);
        let line_count =
            |pasted_tableaus: &[PastedTableau]| pasted_tableaus.iter().map(|pasted| pasted.lines.len()).sum::<usize>();
        let mut reviews: Vec<Self> = Vec::new();
        // The student may have used another method than the one that the page is set to.
        let methods = [options.method, Method::Auto, Method::BigM, Method::Generalized];
        let with_methods = methods.into_iter().map(|method| Options { method, ..options.clone() });
        let with_number = std::iter::once_with(|| with_number_for_m(model, options, grids.first()?)).flatten();
        for options in with_methods.chain(with_number) {
            let Some(run) = Run::new(model, &options).ok().filter(|run| is_worth_trying(run.first(), &reviews)) else {
                continue;
            };
            let dictionaries = dictionary::read_tableaus(text, &run.first().form);
            let pasted_tableaus = if line_count(&dictionaries) >= line_count(&grids) { &dictionaries } else { &grids };
            let mut review = Self::at_start(options, run);
            match review.follow(pasted_tableaus) {
                Ok(()) => return Some(Self { final_state: final_state(&review.run), ..review }),
                Err(finding) => reviews.push(Self { finding, ..review }),
            }
        }
        reviews.into_iter().min_by_key(|review| -review.score())
    }

    fn at_start(options: Options, run: Run) -> Self {
        Self { options, tableaus: Vec::new(), run, finding: Finding::AllRight, final_state: None, revised: None }
    }

    fn score(&self) -> i32 {
        self.tableaus.iter().map(|checked| checked.alignment.score).sum()
    }

    fn follow(&mut self, pasted_tableaus: &[PastedTableau]) -> Result<(), Finding> {
        if pasted_tableaus.is_empty() {
            return Err(Finding::NoTableau);
        }
        let pasted_tableaus: Vec<PastedTableau> =
            pasted_tableaus.iter().flat_map(|pasted| split_stacked(pasted, self.run.first())).collect();
        let mut conventions = Conventions::open();
        for pasted in pasted_tableaus.iter().take(MAX_TABLEAUS) {
            conventions = self.match_next(pasted, &conventions)?;
        }
        if pasted_tableaus.len() > MAX_TABLEAUS { Err(Finding::TooLong) } else { Ok(()) }
    }

    /// Returns the conventions that bind the tableau after this one.
    fn match_next(&mut self, pasted: &PastedTableau, conventions: &Conventions) -> Result<Conventions, Finding> {
        let unrecognised = Finding::Unrecognised(pasted.lines[0].number);
        let (candidate, alignment) = self.identify(pasted, conventions).ok_or(unrecognised)?;
        let finding = self.mistake(&candidate, &alignment, &conventions.binding(pasted, candidate.exercise.state()));
        let next_conventions = conventions.after(pasted, &candidate.exercise, &alignment);
        self.tableaus.push(CheckedTableau {
            exercise: candidate.exercise,
            alignment,
            headings: pasted.headings.clone(),
        });
        for next in candidate.moves.into_iter().filter(|next| !matches!(next, Move::Pivot(..))) {
            self.run.play(next);
        }
        finding.map_or(Ok(next_conventions), Err)
    }

    /// Which tableau is meant. One that is right by another book's conventions is that tableau, though it is wrong here.
    fn identify(&self, pasted: &PastedTableau, conventions: &Conventions) -> Option<(NextTableau, Alignment)> {
        let best = self.best_candidate(pasted, conventions);
        if self.tableaus.is_empty() || best.as_ref().is_some_and(|(_, alignment)| alignment.is_right()) {
            return best;
        }
        let by_any_book = self.best_candidate(pasted, &Conventions::open());
        let Some((candidate, alignment)) = by_any_book.filter(|(_, alignment)| alignment.is_right()) else {
            return best;
        };
        if !conventions.binding(pasted, candidate.exercise.state()).allows_order(&alignment.columns) {
            return Some((candidate, alignment));
        }
        let alignment = Alignment::best(pasted, &candidate.exercise, conventions)?;
        Some((candidate, alignment))
    }

    fn mistake(&self, candidate: &NextTableau, alignment: &Alignment, conventions: &Conventions) -> Option<Finding> {
        if let Some(cell) = alignment.cells.iter().find(|cell| cell.text.is_empty()) {
            return Some(Finding::ShortLine(cell.line));
        }
        if matches!(candidate.moves.last(), Some(Move::Pivot(..))) {
            return Some(Finding::WrongPivot);
        }
        if !conventions.allows_order(&alignment.columns) {
            return Some(Finding::ColumnsMoved);
        }
        let (cell_id, slip) = alignment.first_slip(&candidate.exercise)?;
        Some(match cell_id {
            CellId::Entry(row_id @ (RowId::Objective | RowId::Zj), _)
                if !self.tableaus.is_empty() && alignment.has_flipped_row(row_id, &candidate.exercise) =>
            {
                Finding::SignsFlipped(row_id)
            }
            _ => Finding::ArithmeticSlip(cell_id, slip),
        })
    }

    fn best_candidate(&self, pasted: &PastedTableau, conventions: &Conventions) -> Option<(NextTableau, Alignment)> {
        if pasted.lines.len() > MAX_LINES {
            return None;
        }
        let mut best: Option<(NextTableau, Alignment)> = None;
        for candidate in self.candidates() {
            let Some(alignment) = Alignment::best(pasted, &candidate.exercise, conventions) else { continue };
            if alignment.is_right() {
                return Some((candidate, alignment));
            }
            if candidate.allows_errors && alignment.score > best.as_ref().map_or(0, |(_, best)| best.score) {
                best = Some((candidate, alignment));
            }
        }
        best
    }

    /// The likeliest first: no pivot, the method's own pivots, the others, and tableaus further on.
    fn candidates(&self) -> Vec<NextTableau> {
        let mut candidates = Vec::new();
        let mut pivots = Vec::new();
        let (mut state, mut moves) = (self.run.last().clone(), Vec::new());
        let mut is_new = self.tableaus.last().is_none_or(|last| matches!(last.exercise, Exercise::Copy(_)));
        loop {
            let mut add = |exercise, allows_errors| {
                candidates.push(NextTableau { moves: moves.clone(), exercise, allows_errors })
            };
            if state.task != Task::RestoreObjective {
                let has_substitution = Exercise::substitution(&state).is_some();
                let exercise = if has_substitution { Exercise::Substitute } else { Exercise::Copy };
                add(exercise(state.clone()), is_new && (has_substitution || self.tableaus.is_empty()));
                pivots.extend(pivots_from(&state, &moves));
            }
            if state.task == Task::RestoreObjective || (self.tableaus.is_empty() && moves.is_empty()) {
                add(Exercise::Copy(state.clone()), self.tableaus.is_empty() || !moves.is_empty());
            }
            let next = if state.goal == Goal::W { Move::Declare(Ending::Optimal) } else { Move::Continue };
            let Some(after) = state.after(&next) else { break };
            is_new = after.goal != Goal::W;
            state = after;
            moves.push(next);
        }
        pivots.sort_by_key(|candidate| matches!(candidate.moves.last(), Some(Move::Pivot(..))));
        candidates.extend(pivots.into_iter().chain(self.later_tableaus()));
        candidates
    }

    /// The tableaus that the method reaches by itself, for work that leaves some out.
    fn later_tableaus(&self) -> Vec<NextTableau> {
        let (mut run, made) = (self.run.clone(), self.run.moves().len());
        let mut candidates = Vec::new();
        while candidates.len() < MAX_TABLEAUS && run.advance() {
            if let [.., before, after] = run.states() {
                let candidate =
                    |exercise| NextTableau { moves: run.moves()[made..].to_vec(), exercise, allows_errors: false };
                candidates.extend(Exercise::between(before, after).map(candidate));
            }
        }
        candidates
    }
}

/// Big-M with the power of ten for M under which the first tableau is right, if there is one.
fn with_number_for_m(model: &Model, options: &Options, first: &PastedTableau) -> Option<Options> {
    POWERS_FOR_M.into_iter().find_map(|power| {
        let options = Options { method: Method::BigM, big_m: Some(Fraction::power_of_ten(power)), ..options.clone() };
        let run = Run::new(model, &options).ok()?;
        if !(run.first().form.has_artificials() && fits_paper(run.first())) {
            return None;
        }
        let first = split_stacked(first, run.first()).into_iter().next()?;
        let mut review = Review::at_start(options, run);
        review.match_next(&first, &Conventions::open()).is_ok().then_some(review.options)
    })
}

/// How a run ends, if that takes no more pivots and no change of phase.
pub(super) fn final_state(run: &Run) -> Option<State> {
    let mut finished = run.clone();
    finished.finish()?;
    let (end, now) = (finished.last(), run.last());
    (end.iteration == now.iteration && end.goal == now.goal).then(|| end.clone())
}

/// Whether a start is small enough for paper, and differs from those tried already.
fn is_worth_trying(start: &State, tried: &[Review]) -> bool {
    let is_alike =
        |other: &State| other.form == start.form && (other.goal == start.goal || !start.form.has_artificials());
    fits_paper(start) && start.method != Method::Free && !tried.iter().any(|review| is_alike(review.run.first()))
}

/// Every pivot on a nonzero entry: by the method's moves where it allows them, else forced.
fn pivots_from(state: &State, earlier: &[Move]) -> Vec<NextTableau> {
    let mut candidates = Vec::new();
    for (row, column) in state.rows().flat_map(|row| state.nonbasic().map(move |column| (row, column))) {
        let (enter, leave) = (Move::Enter(column), Move::Leave(row));
        let move_orders = [
            vec![enter.clone(), leave.clone()],
            vec![leave, enter.clone()],
            vec![enter],
            vec![Move::Pivot(row, column)],
        ];
        candidates.extend(move_orders.into_iter().find_map(|pivot_moves| {
            let after = pivot_moves.iter().try_fold(state.clone(), |state, next| state.after(next))?;
            let exercise = Exercise::between(state, &after).filter(|_| after.tableau.basic(row) == column)?;
            Some(NextTableau { moves: [earlier, &pivot_moves].concat(), exercise, allows_errors: true })
        }));
    }
    candidates
}

/// Splits tableaus that were written one under another, with nothing between them.
fn split_stacked(pasted: &PastedTableau, start: &State) -> Vec<PastedTableau> {
    let (count, least) = (pasted.lines.len(), start.rows().count() + 1);
    let extra = usize::from(pasted.lines.iter().any(|line| line.label == "zj"));
    let height = if count % (least + extra) == 0 { least + extra } else { count };
    pasted
        .lines
        .chunks(height)
        .map(|lines| PastedTableau { lines: lines.to_vec(), headings: pasted.headings.clone(), ..*pasted })
        .collect()
}
