//! Hints, which climb: the rule, where to look, the answer.

use super::reason::{ending_name, explain};
use crate::notation::{Place, TableauNotation, Words};
use crate::say;
use crate::simplex::{Move, Rule, State, Task};

pub fn words(notation: &TableauNotation<'_>, level: u8) -> Words {
    let state = notation.state;
    let Some(next) = state.next_move() else { return Words::default() };
    match (level, &next) {
        (_, Move::Continue) => say!("There is nothing to choose here. Take the next step."),
        (1, _) => say!("**The rule.** {}", rule(notation)),
        (2, _) => say!("**Where to look.** {}", look(notation)),
        (_, Move::Declare(ending)) => {
            say!(
                "**The answer: {}.** {}",
                ending_name(*ending),
                state.after(&next).map(|after| explain(notation, &next, &after))
            )
        }
        _ => say!("**The answer.** {}", state.after(&next).map(|after| explain(notation, &next, &after))),
    }
}

fn rule(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let (entry, goal) = (notation.entry_word(), notation.goal());
    match (state.effective_task(), state.choice) {
        (Task::DriveOut(row), _) => say!(
            "Any variable that is not artificial may replace {}, if its {} there is not 0.",
            notation.basic(row),
            entry
        ),
        (Task::Primal, None) => {
            let (sign, row) = (notation.improving_sign(), notation.objective_row());
            let pick = match state.rule {
                Rule::Dantzig => say!("Take the most {}", sign),
                Rule::Bland => say!("Take the first of them"),
                Rule::Greatest => say!("Take the one whose size times its smallest ratio is greatest"),
            };
            say!(
                "A {} {} in the {} marks a variable that would {} {}. {}; if there is none, it is time to say how it ends.",
                sign,
                entry,
                row,
                notation.verb(true),
                goal,
                pick
            )
        }
        (Task::Primal, Some(_)) => say!(
            "The first basic variable to reach zero leaves. For each {} {} of the entering variable, divide the {} by its size; the smallest \
             ratio wins, 0 included. With no ratio at all, {} is unbounded.",
            notation.entry_sign(true),
            entry,
            notation.rhs_word(),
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
                "A negative basic variable has to go: take {}. Once none is negative, the point is feasible, {}.",
                pick,
                then
            )
        }
        (Task::Dual, Some(_)) => say!(
            "For each {} {} of the leaving {}, divide it into the {}’s and drop the sign; the smallest ratio enters. With no such {}, the model is infeasible.",
            notation.entry_sign(false),
            entry,
            notation.row_word(),
            notation.objective_row(),
            entry
        ),
        (_, Some(_)) => say!(
            "Any {} {} of the leaving {} will do. With none, the model is infeasible.",
            notation.entry_sign(false),
            entry,
            notation.row_word()
        ),
    }
}

fn look(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let count = places(state).len();
    let listed = |items: Vec<Words>| {
        if count > 6 { say!("They are marked") } else { say!("They are marked: {}", Words::list(items)) }
    };
    match (state.effective_task(), state.entering(), state.leaving()) {
        (Task::Primal, None, _) if count == 0 => match state.positive_artificials().first() {
            Some(&row) => say!(
                "Nothing in the {} can help, yet the artificial ${} = {}$.",
                notation.objective_row(),
                notation.basic(row),
                state.tableau.rhs(row)
            ),
            None => say!(
                "Read along the {}. Is any {} still {}?",
                notation.objective_row(),
                notation.entry_word(),
                notation.improving_sign()
            ),
        },
        (Task::Primal, None, _) => {
            let entries = state
                .improving()
                .into_iter()
                .map(|column| say!("{} for {}", notation.objective(column), notation.name(column)));
            say!(
                "Compare the {} numbers in the {}. {}.",
                notation.improving_sign(),
                notation.objective_row(),
                listed(entries.collect())
            )
        }
        (Task::Primal, Some(column), _) if count == 0 => say!(
            "Read down the {} column. Is any {} {}?",
            notation.name(column),
            notation.entry_word(),
            notation.entry_sign(true)
        ),
        (Task::Primal, Some(column), _) => {
            let ratios =
                state.rows().filter_map(|row| Some(say!("{} for {}", state.ratio(row, column)?, notation.basic(row))));
            say!("Compare the ratios. {}.", listed(ratios.collect()))
        }
        (_, _, None) if count == 0 => say!("Read down the {}s. Is any still negative?", notation.rhs_word()),
        (_, _, None) => {
            let values = state
                .negative_rows()
                .into_iter()
                .map(|row| say!("${} = {}$", notation.basic(row), state.tableau.rhs(row)));
            say!("Compare the negative {}s. {}.", notation.rhs_word(), listed(values.collect()))
        }
        (_, _, Some(row)) if count == 0 => {
            say!(
                "Read along the {}. Is any {} {}?",
                notation.row(row),
                notation.entry_word(),
                notation.entry_sign(false)
            )
        }
        (Task::Dual, _, Some(row)) => {
            let ratios = state
                .columns()
                .filter_map(|column| Some(say!("{} for {}", state.dual_ratio(row, column)?, notation.name(column))));
            say!("Compare the ratios. {}.", listed(ratios.collect()))
        }
        (_, _, Some(row)) => say!("Read along the {}: the places that would do are marked.", notation.row(row)),
    }
}

/// The cells that the second hint points at.
pub fn places(state: &State) -> Vec<Place> {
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
