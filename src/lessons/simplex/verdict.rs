//! Right, legal or wrong, and in what way.

use crate::model::Ending;
use crate::simplex::{Column, Goal, Move, Proof, Row, State, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub attempt: Move,
    pub verdict: Verdict,
    /// The pivot that "Try it anyway" would make.
    pub anyway: Option<(Row, Column)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The rule's choice, or tied with it.
    Right,
    Legal(Leeway),
    /// Nothing changes.
    Wrong(Mistake),
}

/// How a move that works differs from the rule's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leeway {
    RulePrefersColumn(Column),
    RulePrefersRow(Row),
    /// The tableau is optimal, and the column leads to another optimal basis.
    AnotherOptimum,
    /// Phase I is optimal with w > 0, which is not yet an answer. Nothing changes.
    PhaseOneFallsShort,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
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

impl Verdict {
    /// `right`, `legal` or `wrong`.
    pub fn grade(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Legal(_) => "legal",
            Self::Wrong(_) => "wrong",
        }
    }
}

/// Judges a choice or a declaration. `None` if the state asks for no such thing.
pub fn judge(state: &State, attempt: &Move) -> Option<Judgement> {
    let (verdict, anyway) = match (attempt, state.task) {
        (_, Task::RestoreObjective | Task::RaiseM | Task::Broken) => return None,
        (&Move::Enter(column), _) if state.columns().all(|shown| shown != column) => return None,
        (&Move::Leave(row), _) if state.rows().all(|shown| shown != row) => return None,
        (Move::Enter(_) | Move::Leave(_), Task::Ended(proof)) if proof != Proof::Optimal => {
            (Verdict::Wrong(Mistake::AfterTheEnd), None)
        }
        (&Move::Enter(column), _) => entering(state, column),
        (&Move::Leave(row), _) => leaving(state, row),
        (&Move::Declare(ending), Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free) => {
            (declaring(state, ending), None)
        }
        _ => return None,
    };
    let anyway = anyway.filter(|&(row, column)| {
        matches!(verdict, Verdict::Wrong(_))
            && !matches!(state.task, Task::DriveOut(_))
            && !state.tableau.is_basic(column)
            && !state.tableau.entry(row, column).is_zero()
    });
    Some(Judgement { attempt: attempt.clone(), verdict, anyway })
}

fn entering(state: &State, column: Column) -> (Verdict, Option<(Row, Column)>) {
    let preferred = state.preferred_entering();
    let verdict = if preferred.contains(&column) {
        Verdict::Right
    } else if state.entering_candidates().contains(&column) {
        Verdict::Legal(preferred.first().map_or(Leeway::AnotherOptimum, |&best| Leeway::RulePrefersColumn(best)))
    } else {
        Verdict::Wrong(entering_mistake(state, column))
    };
    let row = match state.effective_task() {
        Task::Primal | Task::Ended(_) => state.ratio_test(column).first().copied(),
        _ => state.leaving(),
    };
    (verdict, row.map(|row| (row, column)))
}

fn entering_mistake(state: &State, column: Column) -> Mistake {
    let gain = state.improvement_rate(column);
    let is_primal = matches!(state.effective_task(), Task::Primal | Task::Ended(_));
    match state.leaving() {
        None if !is_primal && state.is_feasible() => Mistake::AfterTheEnd,
        None if !is_primal => Mistake::OutOfOrder,
        _ if state.tableau.is_basic(column) => Mistake::AlreadyBasic,
        Some(_) if state.form.is_artificial(column) => Mistake::ArtificialForArtificial,
        Some(row) if state.tableau.entry(row, column).is_zero() => Mistake::ZeroPivot,
        Some(row) => match state.dual_ratio_test(row).first() {
            Some(&best) if state.tableau.entry(row, column).is_negative() => Mistake::DualRatioNotSmallest(best),
            _ => Mistake::PivotSign,
        },
        None if state.is_dual_feasible() => Mistake::AfterTheEnd,
        None if gain.is_zero() => Mistake::NoChange,
        None if gain.sign().is_gt() => Mistake::UnprovenRay,
        None if state.is_minimising() && state.columns().all(|other| state.improvement_rate(other) >= gain) => {
            Mistake::OppositeRule
        }
        None => Mistake::Worsens,
    }
}

fn leaving(state: &State, row: Row) -> (Verdict, Option<(Row, Column)>) {
    let preferred = state.preferred_leaving();
    let verdict = match preferred.first() {
        _ if preferred.contains(&row) => Verdict::Right,
        Some(&best) if state.leaving_candidates().contains(&row) => Verdict::Legal(Leeway::RulePrefersRow(best)),
        _ => Verdict::Wrong(leaving_mistake(state, row)),
    };
    let column = match state.effective_task() {
        Task::Dual | Task::RestoreFeasibility => state.dual_ratio_test(row).first().copied(),
        _ => state.entering(),
    };
    (verdict, column.map(|column| (row, column)))
}

fn leaving_mistake(state: &State, row: Row) -> Mistake {
    match (state.effective_task(), state.entering()) {
        (Task::DriveOut(_), _) => Mistake::OutOfOrder,
        (_, None) if state.is_feasible() && state.is_dual_feasible() => Mistake::AfterTheEnd,
        (Task::Dual | Task::RestoreFeasibility, _) => Mistake::RowNotNegative,
        (_, None) => Mistake::OutOfOrder,
        (_, Some(column)) if state.tableau.entry(row, column).is_zero() => Mistake::ZeroPivot,
        (_, Some(column)) => match state.ratio_test(column).first() {
            Some(&first) if state.tableau.entry(row, column).is_positive() => {
                if state.tableau.rhs(first).is_zero() {
                    Mistake::ZeroRatioPassed(first)
                } else {
                    Mistake::RatioNotSmallest(first)
                }
            }
            _ => Mistake::PivotSign,
        },
    }
}

fn declaring(state: &State, ending: Ending) -> Verdict {
    if state.after(&Move::Declare(ending)).is_some() {
        return Verdict::Right;
    }
    if ending == Ending::Optimal && state.goal == Goal::W && state.is_dual_feasible() {
        return Verdict::Legal(Leeway::PhaseOneFallsShort);
    }
    let proved =
        [Ending::Optimal, Ending::Unbounded, Ending::Infeasible].into_iter().find_map(|other| state.proof(other));
    Verdict::Wrong(proved.map_or(Mistake::TooEarly, Mistake::WrongEnd))
}
