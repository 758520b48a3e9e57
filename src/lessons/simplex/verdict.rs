//! Right, legal or wrong, and in what way.

use crate::lessons::{Grade, Skill, Verdict};
use crate::model::Ending;
use crate::simplex::{Column, Goal, Move, Proof, Row, State, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub attempt: Move,
    pub verdict: PivotVerdict,
    /// The pivot that "Try it anyway" would make.
    pub anyway: Option<(Row, Column)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PivotVerdict {
    /// The rule's choice, or tied with it.
    Right,
    Legal(RuleDeviation),
    /// Nothing changes.
    Wrong(PivotMistake),
}

/// How a move that works differs from the rule's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleDeviation {
    RulePrefersColumn(Column),
    RulePrefersRow(Row),
    /// The tableau is optimal, and the column leads to another optimal basis.
    AnotherOptimum,
    /// Phase I is optimal with w > 0, which is not yet an answer. Nothing changes.
    PhaseOneFallsShort,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PivotMistake {
    AlreadyBasic,
    Worsens,
    NoChange,
    /// The column that the rule for the opposite sense would pick.
    OppositeRule,
    AfterTheEnd,
    /// An unbounded column, while the artificials keep it from proving anything.
    UnprovenRay,
    /// A row before the column, or a column before the row.
    OutOfOrder,
    ZeroPivot,
    /// A negative pivot in a primal step, a positive one in a dual step.
    PivotSign,
    /// This row's variable reaches zero sooner.
    RatioNotSmallest(Row),
    /// This row's variable is at zero already.
    ZeroRatioPassed(Row),
    /// This column's objective entry reaches zero sooner.
    DualRatioNotSmallest(Column),
    RowNotNegative,
    ArtificialForArtificial,
    /// The tableau proves no ending yet.
    TooEarly,
    /// It proves another ending.
    WrongEnd(Proof),
}

impl PivotVerdict {
    pub fn grade(self) -> Grade {
        match self {
            Self::Right => Grade::Right,
            Self::Legal(_) => Grade::Legal,
            Self::Wrong(_) => Grade::Wrong,
        }
    }
}

/// The judgement as a session needs it.
pub fn graded(state: &State, attempt: &Move) -> Option<Verdict<Judgement>> {
    let judgement = judge(state, attempt)?;
    Some(Verdict { grade: judgement.verdict.grade(), skill: skill(state, judgement.verdict), reason: judgement })
}

fn skill(state: &State, verdict: PivotVerdict) -> Option<Skill> {
    use PivotMistake::*;
    if matches!(state.task, Task::Ended(_)) || state.visiting_alternative_optima {
        return None;
    }
    Some(match verdict {
        PivotVerdict::Wrong(TooEarly | WrongEnd(_) | AfterTheEnd) => Skill::Ending,
        _ if matches!(state.task, Task::Dual | Task::RestoreFeasibility) => Skill::DualChoice,
        // Nothing was misjudged: the click only came too soon.
        PivotVerdict::Wrong(OutOfOrder) => return None,
        PivotVerdict::Wrong(OppositeRule) if state.is_minimising() => Skill::Sense,
        PivotVerdict::Wrong(ZeroPivot | PivotSign) => Skill::PivotSign,
        PivotVerdict::Wrong(RatioNotSmallest(_) | ZeroRatioPassed(_)) => Skill::Ratio,
        PivotVerdict::Right | PivotVerdict::Legal(_) if !state.asks_entering() => Skill::Ratio,
        _ => Skill::Entering,
    })
}

/// Judges a choice or a declaration. `None` if the state asks for no such thing.
pub fn judge(state: &State, attempt: &Move) -> Option<Judgement> {
    let (verdict, anyway) = match (attempt, state.task) {
        (_, Task::RestoreObjective | Task::RaiseM | Task::Broken) => return None,
        (&Move::Enter(column), _) if state.columns().all(|shown| shown != column) => return None,
        (&Move::Leave(row), _) if state.rows().all(|shown| shown != row) => return None,
        (Move::Enter(_) | Move::Leave(_), Task::Ended(proof)) if proof != Proof::Optimal => {
            (PivotVerdict::Wrong(PivotMistake::AfterTheEnd), None)
        }
        (&Move::Enter(column), _) => entering(state, column),
        (&Move::Leave(row), _) => leaving(state, row),
        (&Move::Declare(ending), Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free) => {
            (declaring(state, ending), None)
        }
        _ => return None,
    };
    let anyway = anyway.filter(|&(row, column)| {
        matches!(verdict, PivotVerdict::Wrong(_))
            && !matches!(state.task, Task::DriveOut(_))
            && !state.tableau.is_basic(column)
            && !state.tableau.entry(row, column).is_zero()
    });
    Some(Judgement { attempt: attempt.clone(), verdict, anyway })
}

fn entering(state: &State, column: Column) -> (PivotVerdict, Option<(Row, Column)>) {
    let preferred = state.preferred_entering();
    let verdict = if preferred.contains(&column) {
        PivotVerdict::Right
    } else if state.entering_candidates().contains(&column) {
        PivotVerdict::Legal(
            preferred.first().map_or(RuleDeviation::AnotherOptimum, |&best| RuleDeviation::RulePrefersColumn(best)),
        )
    } else {
        PivotVerdict::Wrong(entering_mistake(state, column))
    };
    let row = match state.effective_task() {
        Task::Primal | Task::Ended(_) => state.ratio_test(column).first().copied(),
        _ => state.leaving(),
    };
    (verdict, row.map(|row| (row, column)))
}

fn entering_mistake(state: &State, column: Column) -> PivotMistake {
    let gain = state.improvement_rate(column);
    let is_primal = matches!(state.effective_task(), Task::Primal | Task::Ended(_));
    match state.leaving() {
        None if !is_primal && state.is_feasible() => PivotMistake::AfterTheEnd,
        None if !is_primal => PivotMistake::OutOfOrder,
        _ if state.tableau.is_basic(column) => PivotMistake::AlreadyBasic,
        Some(_) if state.form.is_artificial(column) => PivotMistake::ArtificialForArtificial,
        Some(row) if state.tableau.entry(row, column).is_zero() => PivotMistake::ZeroPivot,
        Some(row) => match state.dual_ratio_test(row).first() {
            Some(&best) if state.tableau.entry(row, column).is_negative() => PivotMistake::DualRatioNotSmallest(best),
            _ => PivotMistake::PivotSign,
        },
        None if state.is_dual_feasible() => PivotMistake::AfterTheEnd,
        None if gain.is_zero() => PivotMistake::NoChange,
        None if gain.sign().is_gt() => PivotMistake::UnprovenRay,
        None if state.is_minimising() && state.columns().all(|other| state.improvement_rate(other) >= gain) => {
            PivotMistake::OppositeRule
        }
        None => PivotMistake::Worsens,
    }
}

fn leaving(state: &State, row: Row) -> (PivotVerdict, Option<(Row, Column)>) {
    let preferred = state.preferred_leaving();
    let verdict = match preferred.first() {
        _ if preferred.contains(&row) => PivotVerdict::Right,
        Some(&best) if state.leaving_candidates().contains(&row) => {
            PivotVerdict::Legal(RuleDeviation::RulePrefersRow(best))
        }
        _ => PivotVerdict::Wrong(leaving_mistake(state, row)),
    };
    let column = match state.effective_task() {
        Task::Dual | Task::RestoreFeasibility => state.dual_ratio_test(row).first().copied(),
        _ => state.entering(),
    };
    (verdict, column.map(|column| (row, column)))
}

fn leaving_mistake(state: &State, row: Row) -> PivotMistake {
    match (state.effective_task(), state.entering()) {
        (Task::DriveOut(_), _) => PivotMistake::OutOfOrder,
        (_, None) if state.is_feasible() && state.is_dual_feasible() => PivotMistake::AfterTheEnd,
        (Task::Dual | Task::RestoreFeasibility, _) => PivotMistake::RowNotNegative,
        (_, None) => PivotMistake::OutOfOrder,
        (_, Some(column)) if state.tableau.entry(row, column).is_zero() => PivotMistake::ZeroPivot,
        (_, Some(column)) => match state.ratio_test(column).first() {
            Some(&first) if state.tableau.entry(row, column).is_positive() => {
                if state.tableau.rhs(first).is_zero() {
                    PivotMistake::ZeroRatioPassed(first)
                } else {
                    PivotMistake::RatioNotSmallest(first)
                }
            }
            _ => PivotMistake::PivotSign,
        },
    }
}

fn declaring(state: &State, ending: Ending) -> PivotVerdict {
    if state.after(&Move::Declare(ending)).is_some() {
        return PivotVerdict::Right;
    }
    if ending == Ending::Optimal && state.goal == Goal::W && state.is_dual_feasible() {
        return PivotVerdict::Legal(RuleDeviation::PhaseOneFallsShort);
    }
    PivotVerdict::Wrong(state.any_proof().map_or(PivotMistake::TooEarly, PivotMistake::WrongEnd))
}
