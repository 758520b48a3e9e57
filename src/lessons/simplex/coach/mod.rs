//! What the coach says: the verdict on the last move, the question, and the message under it.
//!
//! The three share a card of fixed height. So while the message is a long one, there is no verdict above it.

mod hint;
mod mistake;
mod proof;
mod reason;

pub use hint::hinted_places;
pub use proof::proof;
pub use reason::{explain, explain_next};

use super::{Judgement, PivotPosition, PivotVerdict, RuleDeviation};
use crate::lessons::Message;
use crate::notation::{TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Goal, Method, Proof, Run, State, Task};

/// The headline: what is being asked, or how the run ended.
pub fn question(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let goal = notation.goal();
    match state.task {
        Task::Free => say!("Pivot on any nonzero {entry_word}.", entry_word = notation.entry_word()),
        Task::DriveOut(row) => {
            say!("{basic} is still basic, at zero. Which variable replaces it?", basic = notation.basic(row))
        }
        Task::RestoreObjective => {
            say!("Phase II begins: {goal} replaces {sum}.", goal, sum = notation.sum_of_artificials())
        }
        Task::RaiseM => say!("The number for $M$ is too small for this model."),
        Task::Broken => say!("This tableau is broken.").toned(Tone::Wrong),
        Task::Ended(Proof::Optimal) => say!("Optimal: {value}", value = notation.goal_value()),
        Task::Ended(Proof::Ray(_)) => say!("Unbounded: {goal} has no limit.", goal),
        Task::Ended(_) => say!("Infeasible: no point meets every constraint."),
        Task::Primal | Task::Dual | Task::RestoreFeasibility => {
            let mut words = stage(notation).map(|stage| stage.toned(Tone::Muted)).unwrap_or_default();
            words.add_sentence(choice_question(notation));
            words
        }
    }
}

/// The question for a tableau that is shown without the moves before it. It names the choice already made.
pub fn standalone_question(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let chosen = match (state.entering(), state.leaving()) {
        (Some(column), _) => notation.enters(column),
        (_, Some(row)) => notation.leaves(row),
        _ => return question(notation),
    };
    say!("{chosen} {question}", chosen, question = choice_question(notation))
}

fn choice_question(notation: &TableauNotation<'_>) -> Words {
    match (notation.state.asks_entering(), notation.has_key_terms()) {
        (true, false) => say!("Which variable enters?"),
        (false, false) => say!("Which variable leaves?"),
        (true, true) => say!("Which is the key column?"),
        (false, true) => say!("Which is the key row?"),
    }
}

/// Which part of a method with two parts is under way.
fn stage(notation: &TableauNotation<'_>) -> Option<Words> {
    let state = notation.state;
    Some(match (state.task, state.method) {
        (Task::Primal, Method::Generalized) if !state.visiting_alternative_optima => {
            say!("Improving {goal}.", goal = notation.goal())
        }
        (Task::Dual | Task::RestoreFeasibility, Method::Generalized) => say!("Repairing feasibility."),
        (Task::Primal, _) if state.goal == Goal::W => say!("Phase I."),
        (Task::Primal, _) if state.phase().is_some() && state.form.has_artificials() => say!("Phase II."),
        _ => return None,
    })
}

/// The verdict on the last move and what it did. Before the first move, where the method starts.
pub fn last_move(position: &PivotPosition) -> Message {
    if long_message(position).is_some() {
        return Message::default();
    }
    let (run, notation) = (&position.run, position.notation());
    let Some((before, made)) = run.states().iter().zip(run.moves()).next_back() else {
        return opening(&notation).into();
    };
    let mut message = approval(position);
    message.words.add_sentence(explain(&notation.at(before), made, position.state()));
    message
}

/// The grade of the student's own move, in a word or two. Empty unless that move was the last thing done.
pub fn approval(position: &PivotPosition) -> Message {
    let Some(Judgement { verdict, .. }) = position.accepted else { return Message::default() };
    let words = match verdict {
        PivotVerdict::Legal(RuleDeviation::AnotherOptimum) => say!("**Allowed, but not needed.**"),
        PivotVerdict::Legal(_) => say!("**That works.**"),
        _ => say!("**Right.**"),
    };
    Message { grade: Some(verdict.grade()), words }
}

/// A hint, a refusal or a previewed move; otherwise how to answer. Empty once the run has ended.
pub fn message(position: &PivotPosition) -> Message {
    long_message(position).unwrap_or_else(|| prompt(position).into())
}

fn long_message(position: &PivotPosition) -> Option<Message> {
    let notation = position.notation();
    if Run::is_full_at(position.state()) {
        return Some(
            say!("Pivotlab cannot keep more tableaus in one lesson. Undo, or try another rule or method.").into(),
        );
    }
    if let Some(number) = position.hint {
        return Some(hint::words(&notation, number).into());
    }
    if let Some(judgement) = &position.refused {
        return Some(Message { grade: Some(judgement.verdict.grade()), words: refusal(&notation, judgement) });
    }
    position.previewed_move().map(|next| explain_next(&notation, &next).into())
}

/// Why an attempt changed nothing.
pub fn refusal(notation: &TableauNotation<'_>, judgement: &Judgement) -> Words {
    if let PivotVerdict::Wrong(mistake) = judgement.verdict {
        return mistake::words(notation, &judgement.attempt, mistake);
    }
    say!(
        "**Phase I is finished,** but its minimum is {value}, not 0. So the artificial variables cannot all be 0, and there is no \
         phase II. What does this say about the model?",
        value = notation.goal_value()
    )
}

/// How to answer the question, in one line. It must not tell whether the method has ended.
fn prompt(position: &PivotPosition) -> Words {
    let (state, notation) = (position.state(), position.notation());
    let (goal, row_word) = (notation.goal(), notation.row_word());
    let column_word = if notation.is_dictionary() { "term" } else { "column" };
    match (state.task, state.entering(), state.leaving()) {
        (Task::Ended(_), ..) => Words::default(),
        (Task::Broken, ..) => say!("Undo the pivot, and choose again."),
        (Task::RaiseM, ..) => say!("The next step makes $M$ a symbol."),
        (Task::RestoreObjective, ..) => say!("The next step writes {goal} in terms of the nonbasic variables.", goal),
        (Task::Free, ..) => {
            say!("Click the {entry_word} to pivot on, or say how the method ends.", entry_word = notation.entry_word())
        }
        _ if position.is_watching() => Message::watching().words,
        (Task::DriveOut(row), ..) => say!(
            "Click a variable with a nonzero {entry_word} in the {row}.",
            entry_word = notation.entry_word(),
            row = notation.row(row)
        ),
        (Task::Primal, None, _) if state.goal == Goal::W => {
            say!("Click a {column_word} that would lower {goal}, or say that phase I is finished.", column_word, goal)
        }
        (Task::Primal, None, _) => say!(
            "Click a {column_word} that would {verb} {goal}, or say how the method ends.",
            column_word,
            verb = notation.verb(true),
            goal
        ),
        (Task::Primal, Some(column), _) => say!(
            "As {variable} rises, which basic variable reaches zero first? Click its {row_word}.",
            variable = notation.name(column),
            row_word
        ),
        (_, _, None) => say!("Click a negative basic variable, or say how the method ends."),
        (Task::Dual, _, Some(row)) => say!(
            "Which variable raises {basic} and keeps the tableau optimal? Click its {column_word}.",
            basic = notation.basic(row),
            column_word
        ),
        (_, _, Some(row)) => {
            say!(
                "Which variable can raise {basic} to 0? Click its {column_word}.",
                basic = notation.basic(row),
                column_word
            )
        }
    }
}

fn opening(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let start = match short_point(state) {
        Some(point) => say!("We start at {point}, where {value}.", point, value = notation.goal_value()),
        None => say!("We start with {value}.", value = notation.goal_value()),
    };
    let remark = match (state.task, state.negative_rows().first(), &state.goal) {
        (Task::Ended(ended), ..) => return proof(notation, ended),
        (Task::Free, ..) => return reason::basis_status(notation),
        (Task::RaiseM, ..) => reason::m_too_small(notation),
        (_, Some(&row), _) => say!(
            "{value} is negative, so this start is not feasible. The leaving variable is chosen first.",
            value = notation.basic_value(row)
        ),
        (_, _, Goal::W) => say!(
            "Phase I looks for a feasible point. It minimises {goal}, the sum of the artificial variables.",
            goal = notation.goal()
        ),
        (_, _, Goal::BigM(None)) if state.form.has_artificials() => {
            say!("Each unit of an artificial variable has the penalty $M$, a very large number.")
        }
        (_, _, Goal::BigM(Some(m))) if state.form.has_artificials() => {
            say!("Each unit of an artificial variable has the penalty $M = {m}$.", m)
        }
        _ => return start,
    };
    say!("{start} {remark}", start, remark)
}

/// `(4, 0)`, unless the point is too long to read in a sentence.
fn short_point(state: &State) -> Option<Words> {
    let (model, point) = (&state.form.model, state.point());
    match point.len() {
        1 => Some(Words::list(math::assignments(model, &point))),
        2..=4 => Some(math::unambiguous_point(model, &point)),
        _ => None,
    }
}

fn current_point(state: &State) -> Words {
    short_point(state).unwrap_or_else(|| say!("this tableau’s point"))
}
