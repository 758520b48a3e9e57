//! Gomory's cutting planes: cut, pivot back to an optimum, and repeat until the point is integer.

mod cut;
mod tied_optima;

use std::sync::Arc;

pub use cut::{
    Cut, CutSource, CutTerm, NoCut, is_integer_column, is_pure, mixed_continuous_coefficient, objective_multiplier,
};

use super::relaxation::{AddedRow, after_dual_pivots, basis_of, dual_start, slack_of, solved_relaxation};
use super::{IntegerAnswer, IntegerPoint, IntegerStatus, ObjectiveSteps};
use crate::model::{Constraint, Model};
use crate::number::Fraction;
use crate::simplex::{ColumnKind, State};

/// The largest fractional part is the usual source, but may never finish. After this many cuts a pure model takes
/// Gomory's own rule, and a mixed one is left to branching.
pub const USUAL_CUTS: usize = 8;
/// The most tableau entries that [`cut_to_the_end`] rebuilds, over all its cuts.
const MAX_WORK: usize = 150_000_000;
/// What a cut counts for besides its tableaus.
const WORK_OF_CUT: usize = 3_000;
/// A mixed cut makes the numbers longer. No cut is taken from a right side with more bits than this.
const MAX_BITS: u64 = 400;

/// An optimal tableau of the relaxation with the cuts made so far.
#[derive(Clone, Debug)]
pub struct CutTableau {
    /// With its rows scaled, and without the cuts.
    model: Arc<Model>,
    /// The cuts that are still rows of the tableau.
    added: Vec<AddedRow>,
    pub cuts_made: usize,
    pub state: State,
}

/// The cuts in the model's variables, and what they established.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CutRun {
    pub cuts: Vec<Constraint>,
    pub answer: IntegerAnswer,
}

/// What each constraint is multiplied by, so that its slack is whole. A mixed model's slacks need not be.
pub fn row_multipliers(model: &Model) -> Vec<Fraction> {
    let multiplier = |row: &Constraint| match is_pure(model) {
        true => cut::whole_multiplier(row.terms().iter().map(|(_, coefficient)| coefficient).chain([&row.rhs])),
        false => Fraction::ONE,
    };
    model.constraints.iter().map(multiplier).collect()
}

pub fn with_whole_rows(model: &Model) -> Model {
    let mut scaled = model.clone();
    for (row, multiplier) in scaled.constraints.iter_mut().zip(row_multipliers(model)) {
        let terms = row.terms().iter().map(|(j, coefficient)| (*j, coefficient * &multiplier));
        *row = Constraint::new(row.label.clone(), terms, row.relation, &row.rhs * &multiplier);
    }
    scaled
}

/// Cuts until the answer is known, or `max_cuts` is reached. Without that, there is a limit of work.
///
/// `None` if the relaxation is unbounded or too large for tableaus, so that there is none to cut from.
pub fn cut_to_the_end(model: &Model, max_cuts: Option<usize>) -> Option<CutRun> {
    let infeasible = IntegerAnswer { status: IntegerStatus::Infeasible, best: None, bound: None };
    let mut cuts = Vec::new();
    let Some(mut tableau) = CutTableau::first(&solved_relaxation(&with_whole_rows(model))?) else {
        return Some(CutRun { cuts, answer: infeasible });
    };
    let mut work = 0;
    while max_cuts.map_or(work < MAX_WORK, |most| cuts.len() < most) {
        let Some(cut) = tableau.next_cut() else { break };
        let Some(end) = tableau.with_cut(&cut).and_then(after_dual_pivots) else { break };
        cuts.push(cut.in_lowest_terms());
        work += WORK_OF_CUT + end.form.tableau_entries() * (end.iteration + end.form.equations.len());
        match tableau.after(&cut, &end) {
            Some(next) => tableau = next,
            None => return Some(CutRun { cuts, answer: infeasible }),
        }
    }
    Some(CutRun { cuts, answer: tableau.answer() })
}

impl CutTableau {
    /// `optimum` is the last tableau of the scaled model's relaxation. `None` if that is infeasible.
    pub fn first(optimum: &State) -> Option<Self> {
        let model = Arc::new(optimum.form.model.clone());
        optimum.is_in_region().then(|| Self::at(model, Vec::new(), 0, &basis_of(optimum)))?
    }

    fn at(model: Arc<Model>, added: Vec<AddedRow>, cuts_made: usize, basis: &[ColumnKind]) -> Option<Self> {
        let state = dual_start(&model, &added, basis)?;
        let mut tableau = Self { model, added, cuts_made, state };
        if !tableau.is_integer() && tableau.is_lexicographic() {
            tied_optima::make_lexicographic(&mut tableau.state);
        }
        if !tableau.is_integer() {
            tied_optima::make_free_variables_basic(&mut tableau.state);
        }
        Some(tableau)
    }

    /// Whether Gomory's own rule is in force.
    pub fn is_lexicographic(&self) -> bool {
        self.cuts_made >= USUAL_CUTS && is_pure(&self.model)
    }

    pub fn is_integer(&self) -> bool {
        self.model.fractional_at(&self.state.point()).is_empty()
    }

    /// Every cut that this tableau gives, from the top row down and then from the objective row.
    pub fn cuts(&self) -> Vec<Cut> {
        let sources = self.state.rows().map(CutSource::Row).chain([CutSource::Objective]);
        sources.filter_map(|source| Cut::new(&self.state, source).ok()).collect()
    }

    /// The cuts that tie under the rule.
    pub fn preferred_cuts(&self) -> Vec<Cut> {
        let mut cuts = self.cuts();
        let basic =
            |cut: &Cut| if let CutSource::Row(row) = cut.source { Some(self.state.tableau.basic(row)) } else { None };
        if self.is_lexicographic() {
            return cuts.into_iter().min_by_key(basic).into_iter().collect();
        }
        cuts.retain(|cut| cut.source != CutSource::Objective);
        let largest = cuts.iter().map(|cut| cut.rhs.clone()).max();
        cuts.retain(|cut| Some(&cut.rhs) == largest.as_ref());
        cuts
    }

    /// The cut that the method makes by itself. `None` at an integer point, and where it is left to branching.
    pub fn next_cut(&self) -> Option<Cut> {
        if self.is_integer() || (self.cuts_made >= USUAL_CUTS && !is_pure(&self.model)) {
            return None;
        }
        self.preferred_cuts().into_iter().next().filter(|cut| cut.value.denominator().bits() <= MAX_BITS)
    }

    /// This tableau with the cut as its last row.
    pub fn with_cut(&self, cut: &Cut) -> Option<State> {
        let mut basis = basis_of(&self.state);
        basis.push(slack_of(self.state.form.model.constraints.len()));
        dual_start(&self.model, &self.rows_with(cut), &basis)
    }

    /// `end` is where the dual pivots after this cut ended. `None` if they found no feasible point.
    pub fn after(&self, cut: &Cut, end: &State) -> Option<Self> {
        if !end.is_feasible() {
            return None;
        }
        let next = Self::at(self.model.clone(), self.rows_with(cut), self.cuts_made + 1, &basis_of(end))?;
        if self.cuts_made < USUAL_CUTS {
            return Some(next);
        }
        // Only now: a cut that is loose at another tied optimum may be needed at this one.
        let mut basis = basis_of(&next.state);
        let mut added = next.added;
        drop_loose_rows(self.model.constraints.len(), &mut added, &mut basis);
        Self::at(next.model, added, next.cuts_made, &basis)
    }

    /// What is known if no more cuts are made.
    pub fn answer(&self) -> IntegerAnswer {
        let point = IntegerPoint::at(&self.model, self.state.point());
        let bound = Some(ObjectiveSteps::of(&self.model).rounded(&point.objective));
        match self.is_integer() {
            true => IntegerAnswer { status: IntegerStatus::Optimal, best: Some(point), bound },
            false => IntegerAnswer { status: IntegerStatus::Unfinished, best: None, bound },
        }
    }

    fn rows_with(&self, cut: &Cut) -> Vec<AddedRow> {
        let number = self.model.constraints.len() + self.cuts_made + 1;
        [&self.added[..], &[AddedRow { constraint: cut.constraint.clone(), number }]].concat()
    }
}

/// Drops each cut whose slack is basic. The optimum stays, and the tableau stops growing.
fn drop_loose_rows(own_rows: usize, added: &mut Vec<AddedRow>, basis: &mut Vec<ColumnKind>) {
    let mut is_loose = (own_rows..).map(|i| basis.contains(&slack_of(i)));
    added.retain(|_| is_loose.next() == Some(false));
    basis.retain(|kind| kind.constraint().is_none_or(|i| i < own_rows));
}
