//! The relaxation with rows added to it, by branches or by cuts, as a tableau for dual pivots.

use crate::model::{Constraint, Ending, Model};
use crate::simplex::{
    Column, ColumnKind, Method, Options, RowConversion, Rule, Run, SplitPart, StandardForm, State, Task, pivot_work,
};

/// The most constraints, and the most variables, of a model whose nodes and cuts are stepped through.
pub const MAX_STEPPED_SIZE: usize = 30;
/// About the most word operations for one pivot. A click may take dozens of pivots.
const MAX_PIVOT_WORK: u64 = 2_000_000;

/// An inequality that is not the model's own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddedRow {
    pub constraint: Constraint,
    /// The subscript of its slack, which stays the same when earlier rows are dropped.
    pub number: usize,
}

/// Whether a model is small enough for its tree or its cuts to be worked by clicking.
pub fn is_small_enough(model: &Model) -> bool {
    model.constraints.len().max(model.variables.len()) <= MAX_STEPPED_SIZE && pivot_work(model) <= MAX_PIVOT_WORK
}

/// The last tableau of the relaxation. `None` if it is unbounded, or too large to step through.
pub fn solved_relaxation(model: &Model) -> Option<State> {
    let run = Run::solved(model, &Options::default()).ok()?;
    (run.last().outcome()?.ending() != Ending::Unbounded).then(|| run.last().clone())
}

/// A tableau's basic variables, named so that they keep their meaning when a row is added.
pub fn basis_of(state: &State) -> Vec<ColumnKind> {
    let basic = state.rows().map(|row| state.tableau.basic(row));
    basic.filter(|&column| !state.form.is_artificial(column)).map(|column| state.form[column].kind).collect()
}

/// What is basic in the new row of the constraint at this position.
pub fn slack_of(constraint: usize) -> ColumnKind {
    ColumnKind::Slack(constraint, SplitPart::Whole)
}

pub fn with_rows(model: &Model, added: &[AddedRow]) -> Model {
    let mut whole = model.clone();
    whole.constraints.extend(added.iter().map(|row| row.constraint.clone()));
    whole
}

/// The tableau at a basis, ready for the dual simplex method. `None` unless its objective row is optimal.
pub fn dual_start(model: &Model, added: &[AddedRow], basis: &[ColumnKind]) -> Option<State> {
    let own_rows = model.constraints.len();
    let conversion = |i: usize| if i < own_rows { RowConversion::NonnegativeRhs } else { RowConversion::AtMost };
    let mut form = StandardForm::with_conversions(&with_rows(model, added), &conversion);
    let column_of = |form: &StandardForm, kind: ColumnKind| form.columns().find(|&column| form[column].kind == kind);
    for (k, row) in added.iter().enumerate().rev().filter(|(k, row)| row.number != own_rows + k + 1) {
        let mut name = format!("s{}", row.number);
        while form.column_named(&name).is_some() {
            name.push('\'');
        }
        let Column(slack) = column_of(&form, slack_of(own_rows + k))?;
        form.unknowns[slack].name = name;
    }
    let columns: Vec<Column> = basis.iter().map(|&kind| column_of(&form, kind)).collect::<Option<_>>()?;
    let mut state = State::at_basis(form, &columns, Rule::Dantzig).filter(State::is_dual_feasible)?;
    state.method = Method::Dual;
    state.task = Task::Dual;
    Some(state)
}

/// The tableau in which the dual pivots end. `None` if they are too many to keep.
pub fn after_dual_pivots(start: State) -> Option<State> {
    let mut run = Run::from(start);
    run.finish()?;
    Some(run.last().clone())
}
