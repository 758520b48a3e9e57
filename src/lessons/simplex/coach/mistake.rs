//! What a wrong choice would break, in the student's own numbers.

use super::reason::{ending_name, place};
use crate::lessons::simplex::Mistake;
use crate::model::Ending;
use crate::notation::{Tone, Voice, Words, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Goal, Move, Proof, Row, Task};

pub fn words(voice: &Voice<'_>, attempt: &Move, mistake: Mistake) -> Words {
    let (lead, why) = match *attempt {
        _ if mistake == Mistake::OutOfOrder => (say!("Not yet."), out_of_order(voice)),
        Move::Enter(column) => (say!("Not {}.", voice.name(column)), entering(voice, column, mistake)),
        Move::Leave(row) => (say!("Not {}.", voice.basic(row)), leaving(voice, row, mistake)),
        Move::Declare(ending) => (
            say!("Not {}{}.", ending_name(ending), (mistake == Mistake::TooEarly).then_some(" so far")),
            declaring(voice, ending, mistake),
        ),
        _ => return Words::default(),
    };
    say!("{} {}", lead.toned(Tone::Wrong), why)
}

fn out_of_order(voice: &Voice<'_>) -> Words {
    match voice.state.effective_task() {
        Task::DriveOut(row) => say!("{} is the one that leaves. Choose a column to take its place.", voice.basic(row)),
        Task::Dual | Task::RestoreFeasibility => say!(
            "While a basic variable is negative, the leaving variable is chosen first. Its {} then decides who enters.",
            voice.row_word()
        ),
        _ => say!("The entering variable is chosen first. How far it can rise then decides who leaves."),
    }
}

fn entering(voice: &Voice<'_>, column: Column, mistake: Mistake) -> Words {
    let state = voice.state;
    let (name, goal, entry) = (voice.name(column), voice.goal(), voice.objective(column));
    let harm =
        say!("each unit of {} would {} {} by {}", name, voice.verb(false), goal, state.improvement_rate(column).abs());
    let wanted = say!("Look for a {} {} in the {}.", voice.improving_sign(), voice.entry_word(), voice.objective_row());
    match (mistake, state.tableau.row_of(column), state.leaving()) {
        (Mistake::AlreadyBasic, Some(row), _) => say!(
            "It is basic already, with the value {}. The entering variable is one of the nonbasic ones, which are held at 0.",
            state.tableau.rhs(row)
        ),
        (Mistake::Worsens, ..) => say!("Its {} is {}, so {}. {}", voice.entry_word(), entry, harm, wanted),
        (Mistake::OppositeRule, ..) => {
            say!("That is the choice for maximising, but {} is being minimised: {}. {}", goal, harm, wanted)
        }
        (Mistake::NoChange, ..) => say!(
            "Its {} is 0, so {} would stay at {}, while another variable can still {} it. {}",
            voice.entry_word(),
            goal,
            state.value(),
            voice.verb(true),
            wanted
        ),
        (Mistake::UnprovenRay, ..) => say!(
            "Nothing limits it, so there is no pivot. But that proves nothing while the artificial variables are in play: \
             first bring them to 0, or show that it cannot be done."
        ),
        (Mistake::ArtificialForArtificial, ..) => {
            say!("It is an artificial variable too. Choose one that phase II will keep.")
        }
        (Mistake::ZeroPivot, _, Some(row)) => say!(
            "Its {} in the {} is 0, so raising it does nothing to {}, and a pivot would divide by zero.",
            voice.entry_word(),
            voice.row(row),
            voice.basic(row)
        ),
        (Mistake::PivotSign, _, Some(row)) => say!(
            "Its {} {} is {}, so it would have to enter at {}, below zero. Only a {} {} can lift {}.",
            voice.entry_word(),
            voice.entry(row, column),
            voice.entry_sign(true),
            state.tableau.rhs(row) / state.tableau.entry(row, column),
            voice.entry_sign(false),
            voice.entry_word(),
            voice.basic(row)
        ),
        (Mistake::DualRatioNotSmallest(best), _, Some(row)) => {
            let shift = state.tableau.entry(row, best) / state.tableau.entry(row, column);
            say!(
                "Its ratio is {}, but that of {} is only {}. The {} of {} in the {} would turn {}, at {}, and optimality would be lost.",
                state.dual_ratio(row, column),
                voice.name(best),
                state.dual_ratio(row, best),
                voice.entry_word(),
                voice.name(best),
                voice.objective_row(),
                voice.improving_sign(),
                voice.objective(best) - &entry * &shift
            )
        }
        _ if state.improvement_rate(column).sign().is_lt()
            && !matches!(state.task, Task::Ended(proof) if proof != Proof::Optimal) =>
        {
            say!("No variable can {} {} any more, and {}. {}", voice.verb(true), goal, harm, what_now(voice))
        }
        _ => say!("There is nothing left for a pivot to do. {}", what_now(voice)),
    }
}

fn what_now(voice: &Voice<'_>) -> Words {
    match voice.state.task {
        Task::Ended(proof) => say!("The model has been shown to be {}.", ending_name(proof.ending())),
        _ => say!("So how does it end?"),
    }
}

fn leaving(voice: &Voice<'_>, row: Row, mistake: Mistake) -> Words {
    let state = voice.state;
    let (basic, rhs) = (voice.basic(row), state.tableau.rhs(row));
    let column = match (mistake, state.entering()) {
        (Mistake::RowNotNegative, _) => {
            return say!(
                "Its value {} is not negative, so there is nothing to repair there. Look for a negative {}.",
                rhs,
                voice.rhs_word()
            );
        }
        (Mistake::AfterTheEnd, _) | (_, None) => {
            return say!("There is nothing left for a pivot to do. {}", what_now(voice));
        }
        (_, Some(column)) => column,
    };
    let (name, entry) = (voice.name(column), state.tableau.entry(row, column));
    let unlimited = (!state.is_blocked(column)).then(|| say!(" Does any {} limit {} at all?", voice.row_word(), name));
    match mistake {
        Mistake::RatioNotSmallest(first) | Mistake::ZeroRatioPassed(first) => {
            let (rise, blocker) = (rhs / entry, voice.basic(first));
            let (start, rate) = (state.tableau.rhs(first), state.tableau.entry(first, column));
            let end: Fraction = start - rate * &rise;
            let sooner = if start.is_zero() {
                "is at zero already, a ratio of 0, which counts. It"
            } else {
                "reaches zero sooner and"
            };
            let crossing = voice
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
        Mistake::ZeroPivot => say!(
            "Its {} for {} is 0, so {} stays at {} however far {} rises, and a pivot would divide by zero.{}",
            voice.entry_word(),
            name,
            basic,
            rhs,
            name,
            unlimited
        ),
        _ => say!(
            "Its {} {} is {}, so {} grows as {} rises, and sets no limit.{}{}",
            voice.entry_word(),
            voice.entry(row, column),
            voice.entry_sign(false),
            basic,
            name,
            (!rhs.is_zero()).then(|| say!(" This pivot would make ${} = {}$.", name, rhs / entry)),
            unlimited
        ),
    }
}

fn declaring(voice: &Voice<'_>, ending: Ending, mistake: Mistake) -> Words {
    let state = voice.state;
    let value = |row: Row| say!("${} = {}$", voice.basic(row), state.tableau.rhs(row));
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
            voice.objective_row(),
            voice.objective(column),
            voice.name(column),
            voice.verb(true),
            voice.goal(),
            state.improvement_rate(column)
        ),
        (Ending::Unbounded, ..) if state.goal == Goal::W => {
            say!("Phase I minimises {}, which cannot fall below 0. Only phase II can show that.", voice.goal())
        }
        (Ending::Optimal | Ending::Unbounded, _, _, Some(row)) => {
            say!("The artificial variable {} is positive, so the point does not meet the constraints.", value(row))
        }
        (Ending::Unbounded, Some(column), ..) => say!(
            "That takes an improving variable that nothing limits.{}",
            state.ratio_test(column).first().map(|&row| say!(
                " But {} is stopped at {}, where {} reaches 0.",
                voice.name(column),
                state.ratio(row, column),
                voice.basic(row)
            ))
        ),
        (Ending::Unbounded, None, ..) => {
            say!("No variable can {} {} at all, let alone for ever.", voice.verb(true), voice.goal())
        }
        (Ending::Infeasible, _, Some(row), _) => say!(
            "{} is negative, but its {} has a {} {}, so a pivot can still lift it.",
            value(row),
            voice.row_word(),
            voice.entry_sign(false),
            voice.entry_word()
        ),
        (Ending::Infeasible, _, _, Some(row)) => {
            say!("{} is still positive, but a pivot can lower the artificial variables further.", value(row))
        }
        _ => say!("The tableau’s own point, {}, meets every constraint.", place(state)),
    };
    if matches!(mistake, Mistake::WrongEnd(_)) {
        why.add_sentence(say!("The tableau does prove another ending."));
    }
    why
}
