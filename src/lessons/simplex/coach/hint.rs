//! The three levels of hint: the rule, where to look, and the answer.

use super::reason::explain_next;
use crate::notation::{Place, TableauNotation, Words};
use crate::say;
use crate::simplex::{Move, Rule, State, Task};

pub fn words(notation: &TableauNotation<'_>, level: u8) -> Words {
    let Some(next) = notation.state.next_move() else { return Words::default() };
    match (level, &next) {
        (_, Move::Continue) => say!("There is nothing to choose here. Take the next step."),
        (1, _) => say!("**The rule.** {rule}", rule = rule(notation)),
        (2, _) => say!("**Where to look.** {hint}", hint = where_to_look(notation)),
        (_, Move::Declare(ending)) => {
            say!("**The answer: {ending}.** {reason}", ending, reason = explain_next(notation, &next))
        }
        _ => say!("**The answer.** {reason}", reason = explain_next(notation, &next)),
    }
}

fn rule(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let (entry, goal) = (notation.entry_word(), notation.goal());
    match (state.effective_task(), state.choice) {
        (Task::DriveOut(row), _) => say!(
            "Any variable that is not artificial may replace {basic}, if its {entry} there is not 0.",
            basic = notation.basic(row),
            entry
        ),
        (Task::Primal, None) => {
            let (sign, row) = (notation.improving_sign(), notation.objective_row());
            let pick = match state.rule {
                Rule::Dantzig => say!("Take the most {sign}", sign),
                Rule::Bland => say!("Take the first of them"),
                Rule::Greatest => say!("Take the one whose size times its smallest ratio is greatest"),
            };
            say!(
                "A {sign} {entry} in the {row} marks a variable that would {verb} {goal}. {pick}; if there is none, it is time to say how it ends.",
                sign,
                entry,
                row,
                verb = notation.verb(true),
                goal,
                pick
            )
        }
        (Task::Primal, Some(_)) => say!(
            "The first basic variable to reach zero leaves. For each {sign} {entry} of the entering variable, divide the {rhs_word} by its size; the smallest \
             ratio wins, 0 included. With no ratio at all, {goal} is unbounded.",
            sign = notation.entry_sign(true),
            entry,
            rhs_word = notation.rhs_word(),
            goal
        ),
        (_, None) => {
            let pick = match (state.rule, state.effective_task()) {
                (Rule::Bland, _) => "the lowest-numbered",
                (Rule::Greatest, Task::Dual) => "the one whose size times its smallest ratio is greatest",
                _ => "the most negative",
            };
            let then = if state.is_dual_feasible() { "and so optimal" } else { "and primal pivots can take over" };
            say!(
                "A negative basic variable has to go: take {pick}. Once none is negative, the point is feasible, {then}.",
                pick,
                then
            )
        }
        (Task::Dual, Some(_)) => say!(
            "For each {sign} {entry} of the leaving {row_word}, divide it into the {objective_row}’s and drop the sign; the smallest ratio enters. With no such {entry}, the model is infeasible.",
            sign = notation.entry_sign(false),
            entry,
            row_word = notation.row_word(),
            objective_row = notation.objective_row()
        ),
        (_, Some(_)) => say!(
            "Any {sign} {entry} of the leaving {row_word} will do. With none, the model is infeasible.",
            sign = notation.entry_sign(false),
            entry,
            row_word = notation.row_word()
        ),
    }
}

fn where_to_look(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let entry_word = notation.entry_word();
    let objective_row = notation.objective_row();
    let rhs_word = notation.rhs_word();
    let count = hinted_places(state).len();
    let marked = |items: Vec<Words>| {
        if count > 6 { say!("They are marked") } else { say!("They are marked: {items}", items = Words::list(items)) }
    };
    match (state.effective_task(), state.entering(), state.leaving()) {
        (Task::Primal, None, _) if count == 0 => match state.positive_artificials().first() {
            Some(&row) => say!(
                "Nothing in the {objective_row} can help, yet the artificial {value}.",
                objective_row,
                value = notation.basic_value(row)
            ),
            None => say!(
                "Read along the {objective_row}. Is any {entry_word} still {sign}?",
                objective_row,
                entry_word,
                sign = notation.improving_sign()
            ),
        },
        (Task::Primal, None, _) => {
            let entries = state.improving().into_iter().map(|column| {
                say!(
                    "{reduced_cost} for {variable}",
                    reduced_cost = notation.objective(column),
                    variable = notation.name(column)
                )
            });
            say!(
                "Compare the {sign} numbers in the {objective_row}. {entries}.",
                sign = notation.improving_sign(),
                objective_row,
                entries = marked(entries.collect())
            )
        }
        (Task::Primal, Some(column), _) if count == 0 => say!(
            "Read down the {variable} column. Is any {entry_word} {sign}?",
            variable = notation.name(column),
            entry_word,
            sign = notation.entry_sign(true)
        ),
        (Task::Primal, Some(column), _) => {
            let ratios = state.rows().filter_map(|row| {
                Some(say!("{ratio} for {basic}", ratio = state.ratio(row, column)?, basic = notation.basic(row)))
            });
            say!("Compare the ratios. {ratios}.", ratios = marked(ratios.collect()))
        }
        (_, _, None) if count == 0 => say!("Read down the {rhs_word}s. Is any still negative?", rhs_word),
        (_, _, None) => {
            let values = state.negative_rows().into_iter().map(|row| notation.basic_value(row));
            say!("Compare the negative {rhs_word}s. {values}.", rhs_word, values = marked(values.collect()))
        }
        (_, _, Some(row)) if count == 0 => say!(
            "Read along the {row}. Is any {entry_word} {sign}?",
            row = notation.row(row),
            entry_word,
            sign = notation.entry_sign(false)
        ),
        (Task::Dual, _, Some(row)) => {
            let ratios = state.columns().filter_map(|column| {
                Some(say!(
                    "{ratio} for {variable}",
                    ratio = state.dual_ratio(row, column)?,
                    variable = notation.name(column)
                ))
            });
            say!("Compare the ratios. {ratios}.", ratios = marked(ratios.collect()))
        }
        (_, _, Some(row)) => {
            say!("Read along the {row}: the places that would do are marked.", row = notation.row(row))
        }
    }
}

/// The cells that the second hint points at.
pub fn hinted_places(state: &State) -> Vec<Place> {
    match (state.effective_task(), state.entering(), state.leaving()) {
        (Task::Primal, None, _) => state.improving().into_iter().map(Place::Objective).collect(),
        (Task::Primal, Some(column), _) => {
            state.rows().filter(|&row| state.ratio(row, column).is_some()).map(Place::RowRatio).collect()
        }
        (_, _, None) => state.negative_rows().into_iter().map(Place::Rhs).collect(),
        (Task::Dual, _, Some(row)) => {
            state.columns().filter(|&c| state.dual_ratio(row, c).is_some()).map(Place::ColumnRatio).collect()
        }
        (_, _, Some(row)) => state.entering_candidates().into_iter().map(|column| Place::Entry(row, column)).collect(),
    }
}
