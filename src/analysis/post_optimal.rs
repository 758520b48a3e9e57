//! Continuing from an old optimal tableau after the model has changed.

use super::{Budget, Difference, ModelChange, Optimum};
use crate::model::{Model, Relation};
use crate::simplex::{
    Column, ColumnKind, Options, Refusal, RowConversion, Rule, SplitPart, StandardForm, State, Tableau,
    can_step_through, pivot_work,
};

/// The first tableau of a changed model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Continuation {
    pub difference: Difference,
    /// The old optimal tableau as changed or, if its basis cannot be reused, the first of a new run.
    pub start: State,
    /// For each column of `start`, the old tableau's column that it continues; or why there are none.
    pub old_columns: Result<Vec<Option<Column>>, RestartReason>,
}

/// Why the old basis cannot be reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RestartReason {
    /// The old model had no optimum.
    NoOptimum,
    /// This variable of the old model was basic, and has been removed.
    BasicVariableRemoved(usize),
    /// This constraint of the old model was binding, and has been removed.
    BindingConstraintRemoved(usize),
    /// The basic columns are no longer independent.
    Singular,
}

impl Continuation {
    /// `last` is the final tableau of the old model, whatever its ending.
    ///
    /// # Errors
    /// When the new model is too large to step through.
    pub fn new(last: &State, new: &Model, options: &Options) -> Result<Self, Refusal> {
        Self::within(&mut Budget::unlimited(), last, new, options)
    }

    /// # Errors
    /// Also when it would take more than the budget.
    pub fn within(budget: &mut Budget, last: &State, new: &Model, options: &Options) -> Result<Self, Refusal> {
        if !can_step_through(new) {
            return Err(Refusal::TooLarge);
        }
        // Rebuilding the old basis takes a pivot for each column that entered, and longer numbers cost more.
        let pivots = last.form.equations.iter().filter(|row| !last.tableau.is_basic(row.unit_column)).count() as u64;
        let growth = pivot_work(new) / pivot_work(&last.form.model).max(1);
        budget.spend((pivots + 1).saturating_mul(growth.max(1)), &last.tableau)?;
        let difference = Difference::between(&last.form.model, new);
        let old_optimum = Optimum::new(last).ok_or(RestartReason::NoOptimum);
        let reused = old_optimum.and_then(|old| reuse_basis(&old.state, new, &difference, options.rule));
        let (start, old_columns) = match reused {
            Ok((start, old_columns)) => (start, Ok(old_columns)),
            Err(reason) => (start_with_fallback(new, options)?, Err(reason)),
        };
        Ok(Self { difference, start, old_columns })
    }
}

/// The first tableau by the method asked for or, if that cannot take the model, by one that can.
///
/// # Errors
/// When the model is too large to step through.
pub fn start_with_fallback(model: &Model, options: &Options) -> Result<State, Refusal> {
    State::start(model, options).or_else(|refusal| {
        State::start(model, &Options { method: refusal.alternative().ok_or(refusal)?, ..options.clone() })
    })
}

/// The new model's tableau at the old basis, and the old column that each new column continues.
fn reuse_basis(
    old: &State,
    new: &Model,
    difference: &Difference,
    rule: Rule,
) -> Result<(State, Vec<Option<Column>>), RestartReason> {
    if let Some(restart_reason) = difference.changes.iter().find_map(|&change| restart_reason_for(old, change)) {
        return Err(restart_reason);
    }
    // An old row keeps its added variables. A new one gets a slack, which may start negative.
    let conversion = |i: usize| {
        let had_slack = |from| old.form.unknowns.iter().any(|u| matches!(u.kind, ColumnKind::Slack(k, _) if k == from));
        let keeps_conversion = |from: usize| {
            let became_equality = new.constraints[i].relation == Relation::Equal
                && old.form.model.constraints[from].relation != Relation::Equal;
            !had_slack(from) && !became_equality
        };
        let is_kept = difference.old_constraints[i].is_some_and(keeps_conversion);
        if is_kept { RowConversion::NonnegativeRhs } else { RowConversion::AtMost }
    };
    let form = StandardForm::with_conversions(new, &conversion);
    let old_columns: Vec<_> = form.columns().map(|column| predecessor(old, &form, column, difference)).collect();

    let successor = |basic: &Column| old_columns.iter().position(|&was| was == Some(*basic)).map(Column);
    let mut basis: Vec<Column> = old.tableau.basis().iter().filter_map(successor).collect();
    let completed = Tableau::new(&form).with_basic(&basis).ok_or(RestartReason::Singular)?;
    let added: Vec<Column> = completed.basis().iter().copied().filter(|column| !basis.contains(column)).collect();
    basis.extend(added);
    Ok((State::at_basis(form, &basis, rule).ok_or(RestartReason::Singular)?, old_columns))
}

fn restart_reason_for(old: &State, change: ModelChange) -> Option<RestartReason> {
    let basic_kinds = || old.tableau.basis().iter().map(|&basic| old.form[basic].kind);
    match change {
        ModelChange::RemovedVariable(j) => basic_kinds()
            .any(|kind| matches!(kind, ColumnKind::Decision(k, _) if k == j))
            .then_some(RestartReason::BasicVariableRemoved(j)),
        ModelChange::RemovedConstraint(i) => {
            let rows = old.form.equations.iter().filter(|row| row.constraint == i).count();
            let basic_added = basic_kinds().filter(|kind| kind.constraint() == Some(i)).count();
            (basic_added < rows).then_some(RestartReason::BindingConstraintRemoved(i))
        }
        _ => None,
    }
}

/// The old column that corresponds to a new one.
fn predecessor(old: &State, form: &StandardForm, column: Column, difference: &Difference) -> Option<Column> {
    let find = |kind: ColumnKind| old.form.columns().find(|&was| old.form[was].kind == kind);
    match form[column].kind {
        ColumnKind::Decision(j, part) => {
            let from = difference.old_variables[j]?;
            if form.model.variables[j].sign == old.form.model.variables[from].sign {
                return find(ColumnKind::Decision(from, part));
            }
            // Under another sign restriction, the first of its columns takes the place of whichever was basic.
            let mut halves =
                old.form.columns().filter(|&was| matches!(old.form[was].kind, ColumnKind::Decision(k, _) if k == from));
            halves
                .find(|&was| old.tableau.is_basic(was))
                .filter(|_| form.other_half(column).is_none_or(|other| column < other))
        }
        ColumnKind::Slack(i, SplitPart::Whole) | ColumnKind::Surplus(i) => {
            let from = difference.old_constraints[i]?;
            find(ColumnKind::Slack(from, SplitPart::Whole)).or_else(|| find(ColumnKind::Surplus(from)))
        }
        ColumnKind::Slack(i, part) => {
            let from = difference.old_constraints[i]?;
            let whole = || find(ColumnKind::Slack(from, SplitPart::Whole)).or_else(|| find(ColumnKind::Surplus(from)));
            find(ColumnKind::Slack(from, part)).or_else(|| whole().filter(|_| part == SplitPart::Plus))
        }
        ColumnKind::Artificial(i) => find(ColumnKind::Artificial(difference.old_constraints[i]?)),
    }
}
