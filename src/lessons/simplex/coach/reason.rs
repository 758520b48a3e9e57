//! Why a move that was made is a good one, and what came of it.

use crate::model::Ending;
use crate::notation::{Speak, TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Column, Goal, Move, Proof, Row, Rule, State, Task};

/// A move from the voice's state to `after`.
pub fn explain(notation: &TableauNotation<'_>, made: &Move, after: &State) -> Words {
    let state = notation.state;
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
        (Move::Pivot(..) | Move::Open(_), _) if after.task == Task::Free => standing(&next),
        (Move::Pivot(..) | Move::Open(_), _) => forced(notation, &next),
        (Move::Continue, Task::RaiseM) => say!("From here on $M$ is a symbol, larger than any number that it meets."),
        (Move::Continue, _) => say!(
            "The {} now shows what each nonbasic variable does to {}, which starts phase II at {}.",
            next.objective_row(),
            next.goal(),
            after.value()
        ),
        (Move::KeepArtificials, _) => say!(
            "The zero artificials stay basic. Every column that would make {} positive again is dropped, so they stay at zero.",
            notation.goal()
        ),
        (Move::Declare(_), _) => match after.task {
            Task::Ended(ended) => proof(notation, ended),
            Task::DriveOut(_) => say!(
                "${} = 0$, so the point is feasible. But phase II has no use for artificials, even at zero.",
                notation.goal()
            ),
            _ => say!(
                "${} = 0$: every artificial is zero, so {} is feasible. Phase II starts there, once the basic variables are substituted out of {}.",
                notation.goal(),
                place(state),
                next.goal()
            ),
        },
    };
    if let (None, Some(earlier)) = (state.cycle, after.cycle.map(|cycle| cycle.first)) {
        words = say!(
            "{} **This is the basis of iteration {} again: the method is cycling.** From here it follows Bland’s rule, \
             the lowest-numbered choice each time, which cannot cycle.",
            after.last_pivot.map(|pivot| notation.leaves(pivot.row)),
            earlier
        );
    }
    if after.task == Task::RaiseM {
        words.add_sentence(small_m(&next));
    }
    words
}

/// `(4, 0)`, or plain words for a point too long to read in a sentence.
pub fn place(state: &State) -> Words {
    let point = state.point();
    if point.len() <= 4 { math::point(&state.form.model, &point) } else { say!("this basic solution") }
}

fn primal_entering(notation: &TableauNotation<'_>, column: Column) -> Words {
    let state = notation.state;
    let (name, goal, entry) = (notation.name(column), notation.goal(), notation.objective(column));
    let preferred = state.preferred_entering();
    let Some(&best) = preferred.first() else {
        return say!(
            "{} Its {} in the {} is 0, so {} stays at its best value.",
            notation.enters(column),
            notation.entry_word(),
            notation.objective_row(),
            goal
        );
    };
    let rate = say!("each unit of {} {}s {} by {}", name, notation.verb(true), goal, state.improvement_rate(column));
    let (sign, what) =
        (notation.improving_sign(), say!("{} in the {}", notation.entry_word(), notation.objective_row()));
    let tie = if preferred.len() > 1 { " (in a tie)" } else { "" };
    let why = match (state.rule, preferred.contains(&column)) {
        (Rule::Dantzig, true) => say!("{} is the most {} {}{}: {}.", entry, sign, what, tie, rate),
        (Rule::Bland, true) => {
            say!("It is the first variable with a {} {}, as Bland’s rule asks: {}.", sign, what, rate)
        }
        (Rule::Greatest, true) => {
            say!(
                "Its whole pivot {}s {} {}, and no other does more.",
                notation.verb(true),
                goal,
                progress(state, column)
            )
        }
        (Rule::Dantzig, false) => say!(
            "It will do, as {}. The usual rule picks {}, whose {} is more {}.",
            rate,
            notation.name(best),
            notation.objective(best),
            sign
        ),
        (Rule::Bland, false) => {
            say!("It will do, as {}. Bland’s rule picks {}, which comes first.", rate, notation.name(best))
        }
        (Rule::Greatest, false) => say!(
            "It {}s {} {}. The greatest-improvement rule picks {}, which does so {}.",
            notation.verb(true),
            goal,
            progress(state, column),
            notation.name(best),
            progress(state, best)
        ),
    };
    say!("{} {}", notation.enters(column), why)
}

fn progress(state: &State, column: Column) -> Words {
    state.improvement(column).map_or_else(|| say!("without limit"), |gain| say!("by {}", gain))
}

fn primal_leaving(notation: &TableauNotation<'_>, row: Row, column: Column, after: &State) -> Words {
    let state = notation.state;
    let rise = after.tableau.rhs(row);
    let division = say!("${} ÷ {} = {}$", state.tableau.rhs(row), state.tableau.entry(row, column), rise);
    let others: Vec<Row> = state.ratio_test(column).into_iter().filter(|&tied| tied != row).collect();
    let mut words = say!("{} Its ratio {} is the smallest", notation.leaves(row), division);
    words.push(match others.first() {
        Some(&tied) if !rise.is_zero() => {
            say!(", in a tie: {} stays basic at zero, so the new corner is degenerate.", notation.basic(tied))
        }
        _ => say!("."),
    });
    words.add_sentence(if rise.is_zero() {
        say!("The pivot is degenerate: the basis changes, but the point and {} do not.", notation.goal())
    } else if state.value() == after.value() {
        say!("We move to {}, which is just as good.", place(after))
    } else {
        say!("We move to {}, and {} goes from {} to {}.", place(after), notation.goal(), state.value(), after.value())
    });
    let preferred = state.preferred_leaving();
    if let Some(&best) = preferred.first().filter(|_| !preferred.contains(&row)) {
        words.add_sentence(say!("Bland’s rule breaks the tie for {}.", notation.basic(best)));
    }
    words
}

fn dual_leaving(notation: &TableauNotation<'_>, row: Row) -> Words {
    let state = notation.state;
    let (value, preferred) = (state.tableau.rhs(row), state.preferred_leaving());
    let by = match (state.rule, state.effective_task()) {
        (Rule::Bland, _) => say!("the lowest-numbered negative variable"),
        (Rule::Greatest, Task::Dual) => say!("the negative variable whose pivot moves {} most", notation.goal()),
        _ => say!("the most negative basic variable"),
    };
    match preferred.first().filter(|_| !preferred.contains(&row)) {
        None => say!("{} At {} it is {}, and no variable may stay below zero.", notation.leaves(row), value, by),
        Some(&best) => say!(
            "{} At {} it is negative, so it will do. The rule picks {}, {}.",
            notation.leaves(row),
            value,
            notation.basic(best),
            by
        ),
    }
}

fn dual_entering(notation: &TableauNotation<'_>, row: Row, column: Column) -> Words {
    let state = notation.state;
    let (entry, basic) = (notation.entry(row, column), notation.basic(row));
    let mut why = match state.effective_task() {
        Task::DriveOut(_) => say!(
            "Any nonzero {} will do, here {}: {} is 0, so the point does not move.",
            notation.entry_word(),
            entry,
            basic
        ),
        Task::Dual => say!(
            "Its ratio {} is the smallest, so the {} stays optimal while {} rises to 0.",
            notation.dual_ratio(row, column),
            notation.objective_row(),
            basic
        ),
        _ => say!(
            "Its {} {} is {}, so raising it lifts {} to 0. With no optimality to keep yet, any such column will do.",
            notation.entry_word(),
            entry,
            notation.entry_sign(false),
            basic
        ),
    };
    let preferred = state.preferred_entering();
    if let Some(&best) = preferred.first().filter(|_| !preferred.contains(&column)) {
        why.add_sentence(say!("Bland’s rule picks {}, which comes first.", notation.name(best)));
    }
    say!("{} {}", notation.enters(column), why)
}

/// Whether a basis is feasible and whether it is optimal.
pub fn standing(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let feasible = match state.negative_rows().first().or(state.positive_artificials().first()) {
        Some(&row) => say!("**not feasible** (${} = {}$)", notation.basic(row), state.tableau.rhs(row)),
        None => say!("**feasible**"),
    };
    let optimal = match state.columns().find(|&column| state.improvement_rate(column).sign().is_gt()) {
        Some(column) => {
            say!("**not optimal** ({} would {} {})", notation.name(column), notation.verb(true), notation.goal())
        }
        None if state.is_in_region() => say!("**optimal**"),
        None => say!("its {} **meets the optimality test**", notation.objective_row()),
    };
    say!("At {}, ${} = {}$. The basis is {}, and {}.", place(state), notation.goal(), state.value(), feasible, optimal)
}

fn forced(before: &TableauNotation<'_>, notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let spoiled = state.columns().find(|&column| state.improvement_rate(column).sign().is_gt());
    let what = match (state.task, state.negative_rows().first(), spoiled) {
        (Task::Broken, Some(&row), _) if before.state.is_feasible() && !state.method.is_dual() => say!(
            "Now ${} = {}$, and no variable may be negative: {} is outside the region. Undo to choose again.",
            notation.basic(row),
            state.tableau.rhs(row),
            place(state)
        ),
        (Task::Broken, _, Some(column)) => say!(
            "The {} now has {} under {}, so it is no longer optimal, and the dual method relies on that. Undo to choose again.",
            notation.objective_row(),
            notation.objective(column),
            notation.name(column)
        ),
        (Task::Broken, ..) => {
            say!("A basic variable is negative now, so the optimum has been left behind. Undo to go back.")
        }
        _ => say!(
            "It took {} from {} to {}, and brought the answer no nearer. The tableau is sound, so go on from here or Undo.",
            notation.goal(),
            before.state.value(),
            state.value()
        ),
    };
    say!("{} {}", say!("Tried anyway.").toned(Tone::Wrong), what)
}

pub fn small_m(notation: &TableauNotation<'_>) -> Words {
    let Goal::BigM(Some(m)) = &notation.state.goal else { return Words::default() };
    say!(
        "With $M = {}$ an artificial variable is cheap enough to keep, which would give a wrong answer. The next step makes $M$ a symbol.",
        m
    )
}

/// How the tableau proves an ending.
pub fn proof(notation: &TableauNotation<'_>, proof: Proof) -> Words {
    let state = notation.state;
    match proof {
        Proof::Optimal => say!(
            "No {} in the {} is {}, so nothing can {} {}; and no basic variable is negative, so {} is feasible.",
            notation.entry_word(),
            notation.objective_row(),
            notation.improving_sign(),
            notation.verb(true),
            notation.goal(),
            place(state)
        ),
        Proof::Ray(column) => say!(
            "Each unit of {} {}s {} by {}, and it has no {} {} in any constraint’s {}: no basic variable falls, so nothing ever stops it.",
            notation.name(column),
            notation.verb(true),
            notation.goal(),
            state.improvement_rate(column),
            notation.entry_sign(true),
            notation.entry_word(),
            notation.row_word()
        ),
        Proof::Row(row) => say!(
            "The {} puts {} at {}, and has no {} {} by which any variable could bring it to 0.",
            notation.row(row),
            notation.basic(row),
            state.tableau.rhs(row),
            notation.entry_sign(state.tableau.rhs(row).is_positive()),
            notation.entry_word()
        ),
        Proof::Artificials => {
            let positive = state
                .positive_artificials()
                .into_iter()
                .map(|row| say!("${} = {}$", notation.basic(row), state.tableau.rhs(row)));
            say!(
                "No column can lower the sum of the artificial variables any further, yet {}. A feasible point would have them all at 0.",
                Words::list(positive)
            )
        }
    }
}

pub(super) fn ending_name(ending: Ending) -> Words {
    match ending {
        Ending::Optimal => "optimal",
        Ending::Unbounded => "unbounded",
        Ending::Infeasible => "infeasible",
    }
    .speak()
}
