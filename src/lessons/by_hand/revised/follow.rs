//! Follows revised steps from basis to basis, up to the first mistake.

use super::compare::{StepComparison, StepDifference, WrittenBasis, WrittenSigns, rows_of};
use super::label::Quantity;
use super::statement::{WrittenClaim, WrittenStatement, readings};
use super::{CheckedStep, RevisedWork, StepFault, WrongEntry};
use crate::lessons::by_hand::follow::final_state;
use crate::lessons::by_hand::{ArithmeticSlip, Exercise, Finding, Review, fits_paper};
use crate::model::{Ending, Model};
use crate::simplex::{Column, Goal, Method, Move, Options, Row, Run, State, Task};

const MAX_BASES: usize = 30;
const MAX_STATEMENTS: usize = 2_000;

struct StepFollower {
    run: Run,
    work: RevisedWork,
    /// The rows, in the order in which the work last listed the basic variables.
    rows: Vec<Row>,
    /// The halves of the next pivot that have been named, with their lines.
    entering: Option<(usize, Column)>,
    leaving: Option<(usize, Column)>,
    score: usize,
}

/// A basis that the next statements may be about.
struct NextBasis {
    moves: Vec<Move>,
    state: State,
    /// Whether it is likely enough to be matched even if some numbers are wrong.
    allows_errors: bool,
}

/// `None` unless the text has revised steps in it.
pub fn review(model: &Model, options: &Options, text: &str) -> Option<Review> {
    let mut methods = vec![Method::Revised, Method::RevisedDual, Method::BigM];
    methods.sort_by_key(|method| method.is_dual() != options.method.is_dual());
    let mut best: Option<(Options, StepFollower)> = None;
    'search: for method in methods {
        let options = Options { method, ..options.clone() };
        let Some(run) = Run::new(model, &options).ok().filter(|run| fits_paper(run.first())) else { continue };
        let is_repeat = method == Method::BigM && !run.first().form.has_artificials();
        if is_repeat {
            continue;
        }
        let (readings, signs) = (readings(text, run.first()), possible_signs(run.first()));
        let revised = readings.iter().filter(|statements| is_revised_work(statements));
        for (statements, &signs) in revised.flat_map(|statements| signs.iter().map(move |signs| (statements, signs))) {
            let follower = StepFollower::follow(run.clone(), signs, statements);
            let is_right = matches!(follower.work.fault, None | Some(StepFault::TooLong));
            if is_right || best.as_ref().is_none_or(|(_, best)| follower.score > best.score) {
                best = Some((options.clone(), follower));
            }
            if is_right {
                break 'search;
            }
        }
    }
    let (options, StepFollower { run, work, .. }) = best?;
    let final_state = final_state(&run).filter(|_| work.fault.is_none());
    Some(Review {
        options,
        tableaus: Vec::new(),
        run,
        finding: Finding::RevisedSteps,
        final_state,
        revised: Some(work),
    })
}

/// A value of z or a basis may stand beside ordinary tableaus too.
fn is_revised_work(statements: &[WrittenStatement]) -> bool {
    statements.iter().any(|statement| match statement.claim {
        WrittenClaim::Numbers(quantity, ..) => quantity != Quantity::ObjectiveValue,
        _ => false,
    })
}

/// The likeliest first.
fn possible_signs(start: &State) -> Vec<WrittenSigns> {
    let all = [false, true]
        .into_iter()
        .flat_map(|min_as_max| [false, true].map(|cj_minus_zj| WrittenSigns { cj_minus_zj, min_as_max }));
    all.filter(|signs| !signs.min_as_max || start.is_minimising()).collect()
}

impl StepFollower {
    fn follow(run: Run, signs: WrittenSigns, statements: &[WrittenStatement]) -> Self {
        let steps = vec![CheckedStep { state: run.first().clone(), quantities: Vec::new() }];
        let rows = run.first().rows().collect();
        let work = RevisedWork { steps, signs, fault: None };
        let mut follower = Self { run, work, rows, entering: None, leaving: None, score: 0 };
        let followed = &statements[..statements.len().min(MAX_STATEMENTS)];
        follower.work.fault = passages(followed).into_iter().find_map(|passage| follower.take(passage).err());
        if follower.work.fault.is_none() {
            follower.play_first_half();
            follower.work.fault = (statements.len() > MAX_STATEMENTS).then_some(StepFault::TooLong);
        }
        follower
    }

    /// Takes in statements that are all about one basis.
    fn take(&mut self, passage: &[WrittenStatement]) -> Result<(), StepFault> {
        if self.run.last().iteration > MAX_BASES {
            return Err(StepFault::TooLong);
        }
        let (next, rows, comparison) = self.identify(passage);
        self.score += comparison.score;
        if let Some(Move::Pivot(..)) = next.moves.last() {
            self.play(&next.moves[..next.moves.len() - 1]);
            self.work.steps.push(CheckedStep { state: next.state, quantities: Vec::new() });
            return Err(StepFault::Pivot(Box::new(self.run.last().clone())));
        }
        self.play(&next.moves);
        self.rows = rows;
        if let Some(step) = self.work.steps.last_mut() {
            step.quantities.extend(comparison.quantities);
            step.quantities.sort();
            step.quantities.dedup();
            if let Some((_, StepDifference::Entry { quantity, .. })) = &comparison.difference {
                step.quantities.retain(|right| right != quantity);
            }
        }
        let wrong_line = comparison.difference.as_ref().map_or(usize::MAX, |(line, _)| *line);
        for statement in passage.iter().filter(|statement| statement.line < wrong_line) {
            match statement.claim {
                WrittenClaim::Enters(column) => self.entering = Some((statement.line, column)),
                WrittenClaim::Leaves(column) => self.leaving = Some((statement.line, column)),
                _ => {}
            }
        }
        let pivot = self.named_pivot()?;
        if let Some((line, difference)) = comparison.difference {
            return Err(self.fault(line, difference));
        }
        self.play(&pivot);
        Ok(())
    }

    /// Makes moves, and begins a step if they lead to another basis or another phase.
    fn play(&mut self, moves: &[Move]) {
        let before = self.run.last().clone();
        for next in moves {
            self.run.play(next.clone());
        }
        let state = self.run.last().clone();
        if (state.iteration, &state.goal) != (before.iteration, &before.goal) {
            self.score += usize::from(self.entering.is_some()) + usize::from(self.leaving.is_some());
            (self.entering, self.leaving) = (None, None);
            self.work.steps.push(CheckedStep { state, quantities: Vec::new() });
        }
    }

    /// The work may end with half of a pivot, as it does when the model is unbounded.
    fn play_first_half(&mut self) {
        let state = self.run.last();
        let leave = self.leaving.and_then(|(_, basic)| state.tableau.row_of(basic)).map(Move::Leave);
        if let Some(half) = self.entering.map(|(_, column)| Move::Enter(column)).or(leave) {
            self.play(&[half]);
        }
    }

    /// Judges the halves that have been named. Once there are both, it gives the moves of their pivot.
    fn named_pivot(&self) -> Result<Vec<Move>, StepFault> {
        if self.entering.is_none() && self.leaving.is_none() {
            return Ok(Vec::new());
        }
        let state = self.run.last();
        let leave = match self.leaving {
            Some((line, basic)) => {
                Some((line, Move::Leave(state.tableau.row_of(basic).ok_or(StepFault::NotBasic { line })?)))
            }
            None => None,
        };
        let enter = self.entering.map(|(line, column)| (line, Move::Enter(column)));
        let is_whole = enter.is_some() && leave.is_some();
        if let Some(pivot) = self.pivots(false).find(|pivot| self.is_named(pivot)) {
            return Ok(if is_whole { pivot.moves } else { Vec::new() });
        }
        let halves = if state.asks_entering() { [enter, leave] } else { [leave, enter] };
        let mut state = state.clone();
        for (line, attempt) in halves.into_iter().flatten() {
            state = state.after(&attempt).ok_or(StepFault::Choice { line, state: Box::new(state.clone()), attempt })?;
        }
        Ok(Vec::new())
    }

    fn is_named(&self, next: &NextBasis) -> bool {
        next.state.last_pivot.is_some_and(|pivot| {
            self.entering.is_none_or(|(_, column)| column == pivot.entered)
                && self.leaving.is_none_or(|(_, column)| column == pivot.left)
        })
    }

    /// The first basis of which all is right, or else the one that agrees most.
    fn identify(&self, passage: &[WrittenStatement]) -> (NextBasis, Vec<Row>, StepComparison) {
        let mut best: Option<(NextBasis, Vec<Row>, StepComparison)> = None;
        for next in self.candidates(passage) {
            let (rows, comparison) = self.compare(passage, &next.state);
            if comparison.difference.is_none() {
                return (next, rows, comparison);
            }
            if next.allows_errors && best.as_ref().is_none_or(|(.., best)| comparison.score > best.score) {
                best = Some((next, rows, comparison));
            }
        }
        best.expect("the present basis is always a candidate")
    }

    /// The entering variable takes the leaving one's place, unless the work lists its basis or keeps it sorted.
    fn compare(&self, passage: &[WrittenStatement], state: &State) -> (Vec<Row>, StepComparison) {
        let (mut entering, mut leaving, mut listed) = (self.entering, self.leaving, None);
        for statement in passage {
            match &statement.claim {
                WrittenClaim::Enters(column) => entering = Some((statement.line, *column)),
                WrittenClaim::Leaves(column) => leaving = Some((statement.line, *column)),
                WrittenClaim::Basis(columns) => listed = rows_of(state, columns),
                _ => {}
            }
        }
        let in_order = |rows: Vec<Row>| {
            let (entering, leaving) = (entering.map(|(_, column)| column), leaving.map(|(_, column)| column));
            let comparison =
                WrittenBasis { state, rows: &rows, signs: self.work.signs, entering, leaving }.compare(passage);
            (rows, comparison)
        };
        if let Some(rows) = listed {
            return in_order(rows);
        }
        let kept = in_order(self.rows.iter().copied().filter(|&row| state.rows().any(|shown| shown == row)).collect());
        let has_inverse = passage.iter().any(|statement| quantity(statement) == Some(Quantity::Inverse));
        if kept.1.difference.is_none() || !has_inverse {
            return kept;
        }
        let mut rows = kept.0.clone();
        rows.sort_by_key(|&row| state.tableau.basic(row));
        let sorted = in_order(rows);
        if sorted.1.score > kept.1.score { sorted } else { kept }
    }

    /// The likeliest first. Each is worked out only if none before it is right.
    fn candidates<'a>(&'a self, passage: &[WrittenStatement]) -> impl Iterator<Item = NextBasis> + 'a {
        let written: Vec<Quantity> = passage.iter().filter_map(quantity).collect();
        let known = self.work.steps.last().map_or(&[][..], |step| &step.quantities);
        let has_basis = written.iter().any(|&quantity| quantity <= Quantity::Inverse);
        let is_chosen = self.entering.is_some() || self.leaving.is_some();
        // The basis of a pivot that has been named must be worked out before the next.
        let may_pivot = (self.run.moves().is_empty() || !known.is_empty() || is_chosen)
            && written.iter().any(|&quantity| quantity <= Quantity::ReducedCosts);
        let is_repeat = written.iter().any(|quantity| known.contains(quantity));
        let has_moved_on = may_pivot && (is_repeat || (has_basis && (is_chosen || !known.is_empty())));

        let mut here = without_pivot(self.run.last());
        if has_moved_on {
            // Only a new phase has new numbers. Within one, the earliest state leaves the most choices open.
            here.sort_by_key(|next| next.state.goal == self.run.last().goal);
        }
        let (before, after) = if has_moved_on { (Vec::new(), here) } else { (here, Vec::new()) };
        let legal = self.pivots(false).take_while(move |_| may_pivot).filter(|pivot| self.is_named(pivot));
        let legal = legal.flat_map(|pivot| {
            let onward = without_pivot(&pivot.state).into_iter();
            onward.map(move |next| NextBasis { moves: [&pivot.moves[..], &next.moves].concat(), ..next })
        });
        let is_open = may_pivot && has_basis;
        let forced = self.pivots(true).take_while(move |_| is_open).filter(|pivot| self.is_named(pivot));
        let later = self.later_bases().take_while(move |_| is_open && !is_chosen);
        before.into_iter().chain(legal).chain(after).chain(later).chain(forced)
    }

    /// The pivots that the method allows, or else all the others.
    fn pivots(&self, forced: bool) -> impl Iterator<Item = NextBasis> {
        without_pivot(self.run.last()).into_iter().flat_map(move |NextBasis { moves, state, .. }| {
            let places: Vec<(Row, Column)> =
                state.rows().flat_map(|row| state.nonbasic().map(move |column| (row, column))).collect();
            places.into_iter().filter_map(move |(row, column)| {
                let halves = match state.task {
                    _ if forced => vec![Move::Pivot(row, column)],
                    Task::DriveOut(_) => vec![Move::Enter(column)],
                    _ if state.asks_entering() => vec![Move::Enter(column), Move::Leave(row)],
                    _ => vec![Move::Leave(row), Move::Enter(column)],
                };
                let after = halves.iter().try_fold(state.clone(), |state, next| state.after(next))?;
                let is_made = after.iteration > state.iteration && after.tableau.basic(row) == column;
                is_made.then(|| NextBasis { moves: [&moves[..], &halves].concat(), state: after, allows_errors: true })
            })
        })
    }

    /// The bases that the method reaches by itself, for work that leaves some out.
    fn later_bases(&self) -> impl Iterator<Item = NextBasis> {
        let (mut run, made) = (self.run.clone(), self.run.moves().len());
        let later = std::iter::from_fn(move || {
            run.advance().then(|| NextBasis {
                moves: run.moves()[made..].to_vec(),
                state: run.last().clone(),
                allows_errors: false,
            })
        });
        later
            .take(2 * MAX_BASES)
            .filter(|next| next.state.choice.is_none() && next.state.task != Task::RestoreObjective)
    }

    fn fault(&self, line: usize, difference: StepDifference) -> StepFault {
        match difference {
            StepDifference::Basis => StepFault::Basis { line },
            StepDifference::Count { quantity, written, expected } => {
                StepFault::Count { line, quantity, written, expected }
            }
            StepDifference::Entry { quantity, cell_id, text, is_negated } => {
                let exercise = self.exercise(quantity);
                let slip = exercise.check(cell_id, &text, is_negated, &|_| None).err();
                let slip = slip.unwrap_or(ArithmeticSlip::Unexplained);
                StepFault::Entry(Box::new(WrongEntry { line, text, exercise, cell_id, is_negated, slip }))
            }
        }
    }

    /// How a quantity of the present basis is worked out.
    fn exercise(&self, quantity: Quantity) -> Exercise {
        // Work with M follows the Big-M method, but is explained in the revised method's terms.
        let revised = |state: &State| {
            let mut state = state.clone();
            if !state.method.is_revised() {
                state.method = Method::Revised;
            }
            state
        };
        let state = revised(self.run.last());
        match quantity {
            Quantity::Inverse => {
                let pivot = self.run.states().windows(2).rfind(|pair| pair[1].iteration > pair[0].iteration);
                let update = pivot.and_then(|pair| Exercise::between(&revised(&pair[0]), &revised(&pair[1])));
                update.unwrap_or(Exercise::Copy(state))
            }
            Quantity::Prices | Quantity::ObjectiveValue => Exercise::Substitute(state),
            _ => Exercise::FromInverse(state),
        }
    }
}

/// This basis, and the same one in each later part of a method with two phases.
fn without_pivot(state: &State) -> Vec<NextBasis> {
    let (mut state, mut moves) = (state.clone(), Vec::new());
    let mut bases = Vec::new();
    loop {
        let next = if state.goal == Goal::W { Move::Declare(Ending::Optimal) } else { Move::Continue };
        let after = state.after(&next);
        if state.task != Task::RestoreObjective || after.is_none() {
            bases.push(NextBasis { moves: moves.clone(), state, allows_errors: true });
        }
        let Some(after) = after else { return bases };
        state = after;
        moves.push(next);
    }
}

fn quantity(statement: &WrittenStatement) -> Option<Quantity> {
    match statement.claim {
        WrittenClaim::Basis(_) => Some(Quantity::Basis),
        WrittenClaim::Numbers(quantity, ..) => Some(quantity),
        _ => None,
    }
}

/// Cuts the work wherever it may go on to another basis. Two passages may still be about the same one.
fn passages(statements: &[WrittenStatement]) -> Vec<&[WrittenStatement]> {
    let mut passages = Vec::new();
    let mut start = 0;
    for (at, statement) in statements.iter().enumerate() {
        if begins_passage(&statements[start..at], statement) {
            passages.push(&statements[start..at]);
            start = at;
        }
    }
    passages.push(&statements[start..]);
    passages
}

fn begins_passage(earlier: &[WrittenStatement], next: &WrittenStatement) -> bool {
    let has = |wanted: &dyn Fn(&WrittenClaim) -> bool| earlier.iter().any(|statement| wanted(&statement.claim));
    let has_entering = has(&|claim| matches!(claim, WrittenClaim::Enters(_)));
    let has_leaving = has(&|claim| matches!(claim, WrittenClaim::Leaves(_)));
    let mut written = earlier.iter().filter_map(quantity);
    match (quantity(next), &next.claim) {
        (_, WrittenClaim::Heading) => true,
        (None, _) => has_entering && has_leaving,
        // The column or row may be written after the choice that it led to.
        (Some(new @ (Quantity::EnteringColumn | Quantity::LeavingRow)), _) => {
            has_entering && has_leaving && written.any(|old| old == new)
        }
        _ if has_entering && has_leaving => true,
        // x_B is often worked out only for the ratios.
        (Some(new @ (Quantity::BasicValues | Quantity::ObjectiveValue)), _) => written.any(|old| old == new),
        (Some(Quantity::ReducedCosts), _) => has_entering,
        (Some(new), _) => has_entering || has_leaving || written.any(|old| old == new || old >= Quantity::ReducedCosts),
    }
}
