//! What the coach says: the question, and the message under it.

mod hint;
mod mistake;
mod reason;

pub use hint::hinted_places;
pub use reason::{explain, explain_next, proof};

use super::{Judgement, PivotPosition, PivotVerdict, RuleDeviation};
use crate::lessons::Message;
use crate::notation::{TableauNotation, Tone, Words};
use crate::say;
use crate::simplex::{Goal, Method, Proof, Run, Task};

/// The headline: what is being asked, or how the run ended.
pub fn question(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let goal = notation.goal();
    let stage = match (state.task, state.method) {
        (Task::Primal, Method::Generalized) if !state.visiting_alternative_optima => say!("Improving {goal}.", goal),
        (Task::Dual | Task::RestoreFeasibility, Method::Generalized) => say!("Repairing feasibility."),
        (Task::Primal, _) if state.goal == Goal::W => say!("Phase I."),
        (Task::Primal, _) if state.phase().is_some() && state.form.has_artificials() => say!("Phase II."),
        _ => Words::default(),
    };
    let mut words = match (state.task, state.entering(), state.leaving()) {
        (Task::Free, ..) => return say!("Pivot on any nonzero {entry_word}.", entry_word = notation.entry_word()),
        (Task::DriveOut(row), ..) => {
            return say!("{basic} is still basic, at zero. Which variable replaces it?", basic = notation.basic(row));
        }
        (Task::RestoreObjective, ..) => return say!("Phase II begins: {goal} is back.", goal),
        (Task::RaiseM, ..) => return say!("The number for $M$ is too small to settle this model."),
        (Task::Broken, ..) => return say!("This tableau is broken.").toned(Tone::Wrong),
        (Task::Ended(Proof::Optimal), ..) => return say!("Optimal: {value}", value = notation.goal_value()),
        (Task::Ended(Proof::Ray(_)), ..) => return say!("Unbounded: {goal} has no limit.", goal),
        (Task::Ended(_), ..) => return say!("Infeasible: no point meets every constraint."),
        (_, Some(column), _) => notation.enters(column),
        (_, _, Some(row)) => notation.leaves(row),
        _ if stage.is_empty() => stage,
        _ => stage.toned(Tone::Muted),
    };
    words.add_sentence(if state.asks_entering() {
        say!("Which variable enters?")
    } else {
        say!("Which variable leaves?")
    });
    words
}

/// The answer to the latest attempt or hint; otherwise what the last move did.
pub fn message(position: &PivotPosition) -> Message {
    let judgement = position.refused.as_ref().or(position.accepted.as_ref());
    Message { grade: judgement.map(|judgement| judgement.verdict.grade()), words: message_words(position) }
}

fn message_words(position: &PivotPosition) -> Words {
    let (run, state, notation) = (&position.run, position.state(), &position.notation());
    if Run::is_full_at(state) {
        return say!("This lesson has as many tableaus as Pivotlab keeps. Undo, or try another rule or method.");
    }
    if let Some(number) = position.hint {
        return hint::words(notation, number);
    }
    if let Some(judgement) = &position.refused {
        return refusal(notation, judgement);
    }
    if let Some(next) = position.previewed_move() {
        return explain_next(notation, &next);
    }
    let Some((before, made)) = run.states().iter().zip(run.moves()).next_back() else {
        return if position.is_watching() && state.task != Task::RaiseM {
            watch_opening(notation)
        } else {
            opening(notation)
        };
    };
    let mut words = match position.accepted.as_ref().map(|judgement| judgement.verdict) {
        Some(PivotVerdict::Legal(RuleDeviation::AnotherOptimum)) => say!("**Legal, though not needed.**"),
        Some(PivotVerdict::Legal(_)) => say!("**That works.**"),
        Some(_) => say!("**Right.**"),
        None => Words::default(),
    };
    words.add_sentence(explain(&notation.at(before), made, state));
    words
}

/// Why an attempt changed nothing.
pub fn refusal(notation: &TableauNotation<'_>, judgement: &Judgement) -> Words {
    if let PivotVerdict::Wrong(mistake) = judgement.verdict {
        return mistake::words(notation, &judgement.attempt, mistake);
    }
    say!(
        "**Phase I is indeed optimal,** but {value} is not zero, so the artificial variables cannot all \
         vanish. What does that say of the model itself?",
        value = notation.goal_value()
    )
}

fn watch_opening(notation: &TableauNotation<'_>) -> Words {
    say!(
        "We start at {point}, where {value}. Press **Next step**, and each choice is made and explained.",
        point = reason::current_point(notation.state),
        value = notation.goal_value()
    )
}

fn opening(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let (column, row) = if notation.is_dictionary() { ("a term", "an equation") } else { ("a column", "a row") };
    match (state.task, &state.goal) {
        (Task::Free, _) => reason::basis_status(notation),
        (Task::RaiseM, _) => reason::m_too_small(notation),
        (Task::Dual | Task::RestoreFeasibility, _) if state.is_feasible() => {
            say!("Click {row} to choose who leaves, or say that it is over.", row)
        }
        (Task::Dual | Task::RestoreFeasibility, _) => say!(
            "A basic variable is negative, so the point is outside the region. Here the leaving variable comes first: \
             click {row} to choose it.",
            row
        ),
        (_, Goal::W) => say!(
            "Phase I looks for a feasible point by minimising {goal}, the sum of the artificial variables. Click {column} to \
             choose who enters.",
            goal = notation.goal(),
            column
        ),
        (_, Goal::BigM(_)) if state.form.has_artificials() => say!(
            "Each artificial variable costs $M$, a huge number, and has been substituted out of the {objective_row}. Click {column} to \
             choose who enters.",
            objective_row = notation.objective_row(),
            column
        ),
        _ => say!(
            "We start at {point}, where {value}. Click {column} to choose a variable that will {verb} {goal}.",
            point = reason::current_point(state),
            value = notation.goal_value(),
            column,
            verb = notation.verb(true),
            goal = notation.goal()
        ),
    }
}
