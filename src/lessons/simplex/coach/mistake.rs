//! What a wrong choice would break, in the student's own numbers.

use super::reason::{ending_name, place};
use crate::lessons::simplex::PivotMistake;
use crate::model::Ending;
use crate::notation::{TableauNotation, Tone, Words, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Goal, Move, Proof, Row, Task};

pub fn words(notation: &TableauNotation<'_>, attempt: &Move, mistake: PivotMistake) -> Words {
    let (lead, why) = match *attempt {
        _ if mistake == PivotMistake::OutOfOrder => (say!("Not yet."), out_of_order(notation)),
        Move::Enter(column) => (say!("Not {}.", notation.name(column)), entering(notation, column, mistake)),
        Move::Leave(row) => (say!("Not {}.", notation.basic(row)), leaving(notation, row, mistake)),
        Move::Declare(ending) => (
            say!("Not {}{}.", ending_name(ending), (mistake == PivotMistake::TooEarly).then_some(" so far")),
            declaring(notation, ending, mistake),
        ),
        _ => return Words::default(),
    };
    say!("{} {}", lead.toned(Tone::Wrong), why)
}

fn out_of_order(notation: &TableauNotation<'_>) -> Words {
    match notation.state.effective_task() {
        Task::DriveOut(row) => {
            say!("{} is the one that leaves. Choose a column to take its place.", notation.basic(row))
        }
        Task::Dual | Task::RestoreFeasibility => say!(
            "While a basic variable is negative, the leaving variable is chosen first. Its {} then decides who enters.",
            notation.row_word()
        ),
        _ => say!("The entering variable is chosen first. How far it can rise then decides who leaves."),
    }
}

fn entering(notation: &TableauNotation<'_>, column: Column, mistake: PivotMistake) -> Words {
    let state = notation.state;
    let (name, goal, entry) = (notation.name(column), notation.goal(), notation.objective(column));
    let harm = say!(
        "each unit of {} would {} {} by {}",
        name,
        notation.verb(false),
        goal,
        state.improvement_rate(column).abs()
    );
    let wanted =
        say!("Look for a {} {} in the {}.", notation.improving_sign(), notation.entry_word(), notation.objective_row());
    match (mistake, state.tableau.row_of(column), state.leaving()) {
        (PivotMistake::AlreadyBasic, Some(row), _) => say!(
            "It is basic already, with the value {}. The entering variable is one of the nonbasic ones, which are held at 0.",
            state.tableau.rhs(row)
        ),
        (PivotMistake::Worsens, ..) => say!("Its {} is {}, so {}. {}", notation.entry_word(), entry, harm, wanted),
        (PivotMistake::OppositeRule, ..) => {
            say!("That is the choice for maximising, but {} is being minimised: {}. {}", goal, harm, wanted)
        }
        (PivotMistake::NoChange, ..) => say!(
            "Its {} is 0, so {} would stay at {}, while another variable can still {} it. {}",
            notation.entry_word(),
            goal,
            state.value(),
            notation.verb(true),
            wanted
        ),
        (PivotMistake::UnprovenRay, ..) => say!(
            "Nothing limits it, so there is no pivot. But that proves nothing while the artificial variables are in play: \
             first bring them to 0, or show that it cannot be done."
        ),
        (PivotMistake::ArtificialForArtificial, ..) => {
            say!("It is an artificial variable too. Choose one that phase II will keep.")
        }
        (PivotMistake::ZeroPivot, _, Some(row)) => say!(
            "Its {} in the {} is 0, so raising it does nothing to {}, and a pivot would divide by zero.",
            notation.entry_word(),
            notation.row(row),
            notation.basic(row)
        ),
        (PivotMistake::PivotSign, _, Some(row)) => say!(
            "Its {} {} is {}, so it would have to enter at {}, below zero. Only a {} {} can lift {}.",
            notation.entry_word(),
            notation.entry(row, column),
            notation.entry_sign(true),
            state.tableau.rhs(row) / state.tableau.entry(row, column),
            notation.entry_sign(false),
            notation.entry_word(),
            notation.basic(row)
        ),
        (PivotMistake::DualRatioNotSmallest(best), _, Some(row)) => {
            let shift = state.tableau.entry(row, best) / state.tableau.entry(row, column);
            say!(
                "Its ratio is {}, but that of {} is only {}. The {} of {} in the {} would turn {}, at {}, and optimality would be lost.",
                state.dual_ratio(row, column),
                notation.name(best),
                state.dual_ratio(row, best),
                notation.entry_word(),
                notation.name(best),
                notation.objective_row(),
                notation.improving_sign(),
                notation.objective(best) - &entry * &shift
            )
        }
        _ if state.improvement_rate(column).sign().is_lt()
            && !matches!(state.task, Task::Ended(proof) if proof != Proof::Optimal) =>
        {
            say!("No variable can {} {} any more, and {}. {}", notation.verb(true), goal, harm, what_now(notation))
        }
        _ => say!("There is nothing left for a pivot to do. {}", what_now(notation)),
    }
}

fn what_now(notation: &TableauNotation<'_>) -> Words {
    match notation.state.task {
        Task::Ended(proof) => say!("The model has been shown to be {}.", ending_name(proof.ending())),
        _ => say!("So how does it end?"),
    }
}

fn leaving(notation: &TableauNotation<'_>, row: Row, mistake: PivotMistake) -> Words {
    let state = notation.state;
    let (basic, rhs) = (notation.basic(row), state.tableau.rhs(row));
    let column = match (mistake, state.entering()) {
        (PivotMistake::RowNotNegative, _) => {
            return say!(
                "Its value {} is not negative, so there is nothing to repair there. Look for a negative {}.",
                rhs,
                notation.rhs_word()
            );
        }
        (PivotMistake::AfterTheEnd, _) | (_, None) => {
            return say!("There is nothing left for a pivot to do. {}", what_now(notation));
        }
        (_, Some(column)) => column,
    };
    let (name, entry) = (notation.name(column), state.tableau.entry(row, column));
    let unlimited =
        (!state.is_blocked(column)).then(|| say!(" Does any {} limit {} at all?", notation.row_word(), name));
    match mistake {
        PivotMistake::RatioNotSmallest(first) | PivotMistake::ZeroRatioPassed(first) => {
            let (rise, blocker) = (rhs / entry, notation.basic(first));
            let (start, rate) = (state.tableau.rhs(first), state.tableau.entry(first, column));
            let end: Fraction = start - rate * &rise;
            let sooner = if start.is_zero() {
                "is at zero already, a ratio of 0, which counts. It"
            } else {
                "reaches zero sooner and"
            };
            let crossing = notation
                .badge(state.tableau.basic(first))
                .filter(|_| !state.has_basic_artificial(first) && state.is_in_region());
            say!(
                "Its ratio lets {} rise to {}, but {} {} would end at ${} − {} · {} = {}$.{}",
                name,
                rise,
                blocker,
                sooner,
                start,
                rate,
                math::operand(&rise),
                end,
                crossing.map(|badge| say!(" That breaks constraint {}.", badge))
            )
        }
        PivotMistake::ZeroPivot => say!(
            "Its {} for {} is 0, so {} stays at {} however far {} rises, and a pivot would divide by zero.{}",
            notation.entry_word(),
            name,
            basic,
            rhs,
            name,
            unlimited
        ),
        _ => say!(
            "Its {} {} is {}, so {} grows as {} rises, and sets no limit.{}{}",
            notation.entry_word(),
            notation.entry(row, column),
            notation.entry_sign(false),
            basic,
            name,
            (!rhs.is_zero()).then(|| say!(" This pivot would make ${} = {}$.", name, rhs / entry)),
            unlimited
        ),
    }
}

fn declaring(notation: &TableauNotation<'_>, ending: Ending, mistake: PivotMistake) -> Words {
    let state = notation.state;
    let value = |row: Row| say!("${} = {}$", notation.basic(row), state.tableau.rhs(row));
    let improving = state
        .entering()
        .into_iter()
        .chain(state.improving())
        .chain(state.columns())
        .find(|&c| state.improvement_rate(c).sign().is_gt());
    let (negative, artificial) =
        (state.leaving().or(state.negative_rows().first().copied()), state.positive_artificials().first().copied());
    let mut why = match (ending, improving, negative, artificial) {
        (Ending::Optimal | Ending::Unbounded, _, Some(row), _) => {
            say!("The point is not even feasible: {} is negative.", value(row))
        }
        (Ending::Optimal, Some(column), ..) => say!(
            "The {} still has {} under {}: each unit of it would {} {} by {}.",
            notation.objective_row(),
            notation.objective(column),
            notation.name(column),
            notation.verb(true),
            notation.goal(),
            state.improvement_rate(column)
        ),
        (Ending::Unbounded, ..) if state.goal == Goal::W => {
            say!("Phase I minimises {}, which cannot fall below 0. Only phase II can show that.", notation.goal())
        }
        (Ending::Optimal | Ending::Unbounded, _, _, Some(row)) => {
            say!("The artificial variable {} is positive, so the point does not meet the constraints.", value(row))
        }
        (Ending::Unbounded, Some(column), ..) => say!(
            "That takes an improving variable that nothing limits.{}",
            state.ratio_test(column).first().map(|&row| say!(
                " But {} is stopped at {}, where {} reaches 0.",
                notation.name(column),
                state.ratio(row, column),
                notation.basic(row)
            ))
        ),
        (Ending::Unbounded, None, ..) => {
            say!("No variable can {} {} at all, let alone for ever.", notation.verb(true), notation.goal())
        }
        (Ending::Infeasible, _, Some(row), _) => say!(
            "{} is negative, but its {} has a {} {}, so a pivot can still lift it.",
            value(row),
            notation.row_word(),
            notation.entry_sign(false),
            notation.entry_word()
        ),
        (Ending::Infeasible, _, _, Some(row)) => {
            say!("{} is still positive, but a pivot can lower the artificial variables further.", value(row))
        }
        _ => say!("The tableau’s own point, {}, meets every constraint.", place(state)),
    };
    if matches!(mistake, PivotMistake::WrongEnd(_)) {
        why.add_sentence(say!("The tableau does prove another ending."));
    }
    why
}
