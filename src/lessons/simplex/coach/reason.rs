//! Why a move that was made is a good one, and what came of it.

use crate::notation::{TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Column, Goal, Move, Proof, Row, Rule, State, Task};

/// Explains a move from the notation's state to `after`.
pub fn explain(notation: &TableauNotation<'_>, made: &Move, after: &State) -> Words {
    let state = notation.state;
    let goal = notation.goal();
    let next = notation.at(after);
    let mut words = match (made, state.effective_task()) {
        (&Move::Enter(column), Task::Primal | Task::Ended(_)) => primal_entering(notation, column),
        (&Move::Enter(column), _) => {
            state.leaving().map(|row| dual_entering(notation, row, column)).unwrap_or_default()
        }
        (&Move::Leave(row), _) => match state.entering() {
            Some(column) => primal_leaving(notation, row, column, after),
            None => dual_leaving(notation, row),
        },
        (Move::Pivot(..) | Move::Open(_), _) if after.task == Task::Free => basis_status(&next),
        (Move::Pivot(..) | Move::Open(_), _) => forced_pivot(notation, &next),
        (Move::Continue, Task::RaiseM) => say!("From here on $M$ is a symbol, larger than any number that it meets."),
        (Move::Continue, _) => say!(
            "The {objective_row} now shows what each nonbasic variable does to {new_goal}, which starts phase II at {new_value}.",
            objective_row = next.objective_row(),
            new_goal = next.goal(),
            new_value = after.value()
        ),
        (Move::KeepArtificials, _) => say!(
            "The zero artificials stay basic. Every column that would make {goal} positive again is dropped, so they stay at zero.",
            goal
        ),
        (Move::Declare(_), _) => match after.task {
            Task::Ended(ended) => proof(notation, ended),
            Task::DriveOut(_) => say!(
                "${goal} = 0$, so the point is feasible. But phase II has no use for artificials, even at zero.",
                goal
            ),
            _ => say!(
                "${goal} = 0$: every artificial is zero, so {point} is feasible. Phase II starts there, once the basic variables are substituted out of {new_goal}.",
                goal,
                point = current_point(state),
                new_goal = next.goal()
            ),
        },
    };
    if let (None, Some(earlier)) = (state.cycle, after.cycle.map(|cycle| cycle.first)) {
        words = say!(
            "{leaves} **This is the basis of iteration {earlier} again: the method is cycling.** From here it follows Bland’s rule, \
             the lowest-numbered choice each time, which cannot cycle.",
            leaves = after.last_pivot.map(|pivot| notation.leaves(pivot.row)),
            earlier
        );
    }
    if after.task == Task::RaiseM {
        words.add_sentence(m_too_small(&next));
    }
    words
}

/// Explains a move that has not been made yet.
pub fn explain_next(notation: &TableauNotation<'_>, next: &Move) -> Words {
    notation.state.after(next).map(|after| explain(notation, next, &after)).unwrap_or_default()
}

/// `(4, 0)`, or plain words for a point too long to read in a sentence.
pub fn current_point(state: &State) -> Words {
    let point = state.point();
    if point.len() <= 4 { math::point(&state.form.model, &point) } else { say!("this basic solution") }
}

fn primal_entering(notation: &TableauNotation<'_>, column: Column) -> Words {
    let state = notation.state;
    let verb = notation.verb(true);
    let what = say!("{entry} in the {row}", entry = notation.entry_word(), row = notation.objective_row());
    let (name, goal, entry) = (notation.name(column), notation.goal(), notation.objective(column));
    let preferred = state.preferred_entering();
    let Some(&best) = preferred.first() else {
        return say!(
            "{enters} Its {what} is 0, so {goal} stays at its best value.",
            enters = notation.enters(column),
            what,
            goal
        );
    };
    let rate =
        say!("each unit of {name} {verb}s {goal} by {rate}", name, verb, goal, rate = state.improvement_rate(column));
    let sign = notation.improving_sign();
    let tie = if preferred.len() > 1 { " (in a tie)" } else { "" };
    let why = match (state.rule, preferred.contains(&column)) {
        (Rule::Dantzig, true) => say!("{entry} is the most {sign} {what}{tie}: {rate}.", entry, sign, what, tie, rate),
        (Rule::Bland, true) => {
            say!("It is the first variable with a {sign} {what}, as Bland’s rule asks: {rate}.", sign, what, rate)
        }
        (Rule::Greatest, true) => say!(
            "Its whole pivot {verb}s {goal} {gain}, and no other does more.",
            verb,
            goal,
            gain = improvement(state, column)
        ),
        (Rule::Dantzig, false) => say!(
            "It will do, as {rate}. The usual rule picks {best}, whose {best_cost} is more {sign}.",
            rate,
            best = notation.name(best),
            best_cost = notation.objective(best),
            sign
        ),
        (Rule::Bland, false) => say!(
            "It will do, as {rate}. Bland’s rule picks {best}, which comes first.",
            rate,
            best = notation.name(best)
        ),
        (Rule::Greatest, false) => say!(
            "It {verb}s {goal} {gain}. The greatest-improvement rule picks {best}, which does so {best_gain}.",
            verb,
            goal,
            gain = improvement(state, column),
            best = notation.name(best),
            best_gain = improvement(state, best)
        ),
    };
    say!("{enters} {why}", enters = notation.enters(column), why)
}

fn improvement(state: &State, column: Column) -> Words {
    state.improvement(column).map_or_else(|| say!("without limit"), |gain| say!("by {gain}", gain))
}

fn primal_leaving(notation: &TableauNotation<'_>, row: Row, column: Column, after: &State) -> Words {
    let state = notation.state;
    let rise = after.tableau.rhs(row);
    let division = say!(
        "${rhs} ÷ {entry} = {rise}$",
        rhs = state.tableau.rhs(row),
        entry = state.tableau.entry(row, column),
        rise
    );
    let others: Vec<Row> = state.ratio_test(column).into_iter().filter(|&tied| tied != row).collect();
    let mut words = say!("{leaves} Its ratio {division} is the smallest", leaves = notation.leaves(row), division);
    words.push(match others.first() {
        Some(&tied) if !rise.is_zero() => say!(
            ", in a tie: {tied} stays basic at zero, so the new corner is degenerate.",
            tied = notation.basic(tied)
        ),
        _ => say!("."),
    });
    words.add_sentence(if rise.is_zero() {
        say!("The pivot is degenerate: the basis changes, but the point and {goal} do not.", goal = notation.goal())
    } else if state.value() == after.value() {
        say!("We move to {point}, which is just as good.", point = current_point(after))
    } else {
        say!(
            "We move to {point}, and {goal} goes from {value} to {new_value}.",
            point = current_point(after),
            goal = notation.goal(),
            value = state.value(),
            new_value = after.value()
        )
    });
    let preferred = state.preferred_leaving();
    if let Some(&best) = preferred.first().filter(|_| !preferred.contains(&row)) {
        words.add_sentence(say!("Bland’s rule breaks the tie for {best}.", best = notation.basic(best)));
    }
    words
}

fn dual_leaving(notation: &TableauNotation<'_>, row: Row) -> Words {
    let state = notation.state;
    let leaves = notation.leaves(row);
    let (value, preferred) = (state.tableau.rhs(row), state.preferred_leaving());
    let reason = match (state.rule, state.effective_task()) {
        (Rule::Bland, _) => say!("the lowest-numbered negative variable"),
        (Rule::Greatest, Task::Dual) => {
            say!("the negative variable whose pivot moves {goal} most", goal = notation.goal())
        }
        _ => say!("the most negative basic variable"),
    };
    match preferred.first().filter(|_| !preferred.contains(&row)) {
        None => say!("{leaves} At {value} it is {reason}, and no variable may stay below zero.", leaves, value, reason),
        Some(&best) => say!(
            "{leaves} At {value} it is negative, so it will do. The rule picks {best}, {reason}.",
            leaves,
            value,
            best = notation.basic(best),
            reason
        ),
    }
}

fn dual_entering(notation: &TableauNotation<'_>, row: Row, column: Column) -> Words {
    let state = notation.state;
    let (entry, basic) = (notation.entry(row, column), notation.basic(row));
    let mut why = match state.effective_task() {
        Task::DriveOut(_) => say!(
            "Any nonzero {entry_word} will do, here {entry}: {basic} is 0, so the point does not move.",
            entry_word = notation.entry_word(),
            entry,
            basic
        ),
        Task::Dual => say!(
            "Its ratio {ratio} is the smallest, so the {objective_row} stays optimal while {basic} rises to 0.",
            ratio = notation.dual_ratio(row, column),
            objective_row = notation.objective_row(),
            basic
        ),
        _ => say!(
            "Its {entry_word} {entry} is {sign}, so raising it lifts {basic} to 0. With no optimality to keep yet, any such column will do.",
            entry_word = notation.entry_word(),
            entry,
            sign = notation.entry_sign(false),
            basic
        ),
    };
    let preferred = state.preferred_entering();
    if let Some(&best) = preferred.first().filter(|_| !preferred.contains(&column)) {
        why.add_sentence(say!("Bland’s rule picks {best}, which comes first.", best = notation.name(best)));
    }
    say!("{enters} {why}", enters = notation.enters(column), why)
}

/// Whether a basis is feasible and whether it is optimal.
pub fn basis_status(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let feasible = match state.negative_rows().first().or(state.positive_artificials().first()) {
        Some(&row) => say!("**not feasible** ({value})", value = notation.basic_value(row)),
        None => say!("**feasible**"),
    };
    let optimal = match state.dual_infeasible_columns().next() {
        Some(column) => say!(
            "**not optimal** ({variable} would {verb} {goal})",
            variable = notation.name(column),
            verb = notation.verb(true),
            goal = notation.goal()
        ),
        None if state.is_in_region() => say!("**optimal**"),
        None => say!("its {objective_row} **meets the optimality test**", objective_row = notation.objective_row()),
    };
    say!(
        "At {point}, {value}. The basis is {feasible}, and {optimal}.",
        point = current_point(state),
        value = notation.goal_value(),
        feasible,
        optimal
    )
}

fn forced_pivot(before: &TableauNotation<'_>, notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let improving = state.dual_infeasible_columns().next();
    let what = match (state.task, state.negative_rows().first(), improving) {
        (Task::Broken, Some(&row), _) if before.state.is_feasible() && !state.method.is_dual() => say!(
            "Now {value}, and no variable may be negative: {point} is outside the region. Undo to choose again.",
            value = notation.basic_value(row),
            point = current_point(state)
        ),
        (Task::Broken, _, Some(column)) => say!(
            "The {objective_row} now has {reduced_cost} under {variable}, so it is no longer optimal, and the dual method relies on that. Undo to choose again.",
            objective_row = notation.objective_row(),
            reduced_cost = notation.objective(column),
            variable = notation.name(column)
        ),
        (Task::Broken, ..) => {
            say!("A basic variable is negative now, so the optimum has been left behind. Undo to go back.")
        }
        _ => say!(
            "It took {goal} from {old_value} to {value}, and brought the answer no nearer. The tableau is sound, so go on from here or Undo.",
            goal = notation.goal(),
            old_value = before.state.value(),
            value = state.value()
        ),
    };
    say!("{lead} {what}", lead = say!("Tried anyway.").toned(Tone::Wrong), what)
}

pub fn m_too_small(notation: &TableauNotation<'_>) -> Words {
    let Goal::BigM(Some(m)) = &notation.state.goal else { return Words::default() };
    say!(
        "With $M = {m}$ an artificial variable is cheap enough to keep, which would give a wrong answer. The next step makes $M$ a symbol.",
        m
    )
}

/// How the tableau proves an ending.
pub fn proof(notation: &TableauNotation<'_>, proof: Proof) -> Words {
    let state = notation.state;
    let entry_word = notation.entry_word();
    match proof {
        Proof::Optimal => say!(
            "No {entry_word} in the {objective_row} is {sign}, so nothing can {verb} {goal}; and no basic variable is negative, so {point} is feasible.",
            entry_word,
            objective_row = notation.objective_row(),
            sign = notation.improving_sign(),
            verb = notation.verb(true),
            goal = notation.goal(),
            point = current_point(state)
        ),
        Proof::Ray(column) => say!(
            "Each unit of {variable} {verb}s {goal} by {rate}, and it has no {sign} {entry_word} in any constraint’s {row_word}: no basic variable falls, so nothing ever stops it.",
            variable = notation.name(column),
            verb = notation.verb(true),
            goal = notation.goal(),
            rate = state.improvement_rate(column),
            sign = notation.entry_sign(true),
            entry_word,
            row_word = notation.row_word()
        ),
        Proof::Row(row) => say!(
            "The {row} puts {basic} at {rhs}, and has no {sign} {entry_word} by which any variable could bring it to 0.",
            row = notation.row(row),
            basic = notation.basic(row),
            rhs = state.tableau.rhs(row),
            sign = notation.entry_sign(state.tableau.rhs(row).is_positive()),
            entry_word
        ),
        Proof::Artificials => {
            let positive = state.positive_artificials().into_iter().map(|row| notation.basic_value(row));
            say!(
                "No column can lower the sum of the artificial variables any further, yet {positive}. A feasible point would have them all at 0.",
                positive = Words::list(positive)
            )
        }
    }
}
