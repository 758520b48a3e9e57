//! A tableau whose last column and objective row are polynomials in t, and the simplex rules for it.

use std::sync::Arc;

use crate::analysis::revise::{basic_values, objective_row};
use crate::analysis::{ConditionSubject, ParameterValue, SignCondition, TableauCondition};
use crate::model::Parametric;
use crate::number::{Fraction, Polynomial};
use crate::simplex::{Choice, Column, Proof, Row, State, Task};

/// Quadratics have three coefficients.
const POWERS: usize = 3;

/// An artificial is basic only in a row that has no other entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParametricTableau {
    /// Its entries and basis do not depend on t; its own last column and objective row are not used.
    pub state: State,
    /// B⁻¹b(t), by row.
    pub values: Vec<Polynomial>,
    /// z_j(t) − c_j(t), by column.
    pub objective_row: Vec<Polynomial>,
    /// x(t) in the user's variables.
    pub point: Vec<Polynomial>,
    pub objective: Polynomial,
}

/// Why a choice does not lead to the next basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParametricMistake {
    /// This column does not improve z, or this row is feasible already.
    NotACandidate(Choice),
    /// The entry has the wrong sign to be a pivot.
    EntrySign(Row, Column),
    /// The ratio test prefers the second of these pivots to the first.
    RatioNotSmallest((Row, Column), (Row, Column)),
}

impl ParametricTableau {
    pub fn new(state: State, parametric: &Parametric) -> Self {
        let values = by_powers(&parametric.rhs, &|rhs| basic_values(&state, rhs));
        let objective_row = by_powers(&parametric.costs, &|costs| objective_row(&state, costs));
        let mut point = vec![Polynomial::default(); parametric.costs.len()];
        for (basic, value) in state.tableau.basis().iter().zip(&values) {
            if let Some((j, minus)) = state.form[*basic].kind.decision() {
                point[j] += if minus { -value } else { value.clone() };
            }
        }
        let objective = point.iter().zip(&parametric.costs).fold(parametric.constant.clone(), |z, (x, c)| z + x * c);
        Self { state, values, objective_row, point, objective }
    }

    pub(super) fn pivot(&self, (row, column): (Row, Column), parametric: &Parametric) -> Option<Self> {
        let mut state = self.state.clone();
        state.tableau = Arc::new(state.tableau.pivot(row, column)?);
        Some(Self::new(state, parametric))
    }

    fn entry(&self, row: Row, column: Column) -> &Fraction {
        self.state.tableau.entry(row, column)
    }

    fn value_condition(&self, row: Row) -> TableauCondition {
        let required_sign =
            if self.state.has_basic_artificial(row) { SignCondition::Zero } else { SignCondition::AtLeastZero };
        let subject = ConditionSubject::Value(self.state.tableau.basic(row));
        TableauCondition { subject, value: self.values[row.0].clone(), required_sign }
    }

    fn objective_condition(&self, column: Column) -> TableauCondition {
        let required_sign = SignCondition::AtLeastZero.negated_if(self.state.is_minimising());
        let value = self.objective_row[column.0].clone();
        TableauCondition { subject: ConditionSubject::Objective(column), value, required_sign }
    }

    /// The rows whose values are not feasible here.
    fn infeasible_rows(&self, at: &ParameterValue) -> Vec<Row> {
        self.state.form.rows().filter(|&row| !self.value_condition(row).holds(at)).collect()
    }

    /// The columns that would improve z here.
    pub fn improving(&self, at: &ParameterValue) -> Vec<Column> {
        self.state.form.real_columns().filter(|&column| !self.objective_condition(column).holds(at)).collect()
    }

    /// What the tableau proves here, or else the kind of pivot that it needs.
    pub fn task(&self, at: &ParameterValue) -> Task {
        let rows = self.infeasible_rows(at);
        let columns = self.improving(at);
        let can_rise = |row: Row| self.state.form.real_columns().any(|column| self.entry(row, column).is_negative());
        match (rows.is_empty(), columns.is_empty()) {
            (true, true) => Task::Ended(Proof::Optimal),
            (true, false) => {
                let ray = columns.into_iter().find(|&column| !self.state.is_blocked(column));
                ray.map_or(Task::Primal, |column| Task::Ended(Proof::Ray(column)))
            }
            (false, optimal) => match rows.into_iter().find(|&row| !can_rise(row)) {
                Some(row) => Task::Ended(Proof::Row(row)),
                None if optimal => Task::Dual,
                None => Task::RestoreFeasibility,
            },
        }
    }

    /// The conditions on t under which a proof found at `at` stays valid.
    pub fn conditions(&self, proof: Proof, at: &ParameterValue) -> Vec<TableauCondition> {
        let feasible = self.state.form.rows().map(|row| self.value_condition(row));
        let stays_violated = |condition: TableauCondition| TableauCondition {
            required_sign: SignCondition::Positive.negated_if(at.sign(&condition.value).is_lt()),
            ..condition
        };
        match proof {
            Proof::Row(row) => vec![stays_violated(self.value_condition(row))],
            Proof::Ray(column) => feasible.chain([stays_violated(self.objective_condition(column))]).collect(),
            _ => {
                let nonbasic = self.state.form.real_columns().filter(|&column| !self.state.tableau.is_basic(column));
                feasible.chain(nonbasic.map(|column| self.objective_condition(column))).collect()
            }
        }
    }

    /// The ratio by which a pivot is ranked, if its entry has the right sign. It is zero while restoring feasibility.
    pub fn ratio(&self, (row, column): (Row, Column), task: Task) -> Option<Polynomial> {
        let entry = self.entry(row, column);
        match task {
            Task::Primal => entry.is_positive().then(|| self.values[row.0].scaled(&entry.recip())),
            _ if !entry.is_negative() => None,
            Task::Dual => {
                Some(self.objective_row[column.0].scaled(&entry.recip().negated_if(!self.state.is_minimising())))
            }
            _ => Some(Polynomial::default()),
        }
    }

    /// The pivot that completes a first choice, with ties broken as in Bland's rule.
    pub fn complete_pivot(&self, first: Choice, at: &ParameterValue) -> Option<(Row, Column)> {
        let task = self.task(at);
        let mut pivots: Vec<(Row, Column)> = match first {
            Choice::Entering(column) => self.state.form.rows().map(|row| (row, column)).collect(),
            Choice::Leaving(row) => self.state.form.real_columns().map(|column| (row, column)).collect(),
        };
        pivots.sort_by_key(|&(row, _)| self.state.tableau.basic(row));
        let ranked = pivots.into_iter().filter_map(|pivot| Some((self.ratio(pivot, task)?, pivot)));
        ranked.min_by(|(a, _), (b, _)| at.sign(&(a - b))).map(|(_, pivot)| pivot)
    }

    /// The first half of the pivot that Bland's rule takes here. That rule cannot cycle, whatever the ties.
    pub fn first_choice(&self, at: &ParameterValue) -> Option<Choice> {
        let row = self.infeasible_rows(at).into_iter().min_by_key(|&row| self.state.tableau.basic(row));
        row.map(Choice::Leaving).or_else(|| self.improving(at).first().copied().map(Choice::Entering))
    }

    /// Judges the first half of a pivot.
    pub fn judge_first_choice(&self, first: Choice, at: &ParameterValue) -> Result<(), ParametricMistake> {
        let rows = self.infeasible_rows(at);
        let is_candidate = match first {
            Choice::Leaving(row) => rows.contains(&row),
            Choice::Entering(column) => rows.is_empty() && self.improving(at).contains(&column),
        };
        if is_candidate { Ok(()) } else { Err(ParametricMistake::NotACandidate(first)) }
    }

    /// Judges a whole pivot. Any that ties with the rule's own is right.
    pub fn judge(&self, pivot: (Row, Column), at: &ParameterValue) -> Result<(), ParametricMistake> {
        let task = self.task(at);
        let first = if task == Task::Primal { Choice::Entering(pivot.1) } else { Choice::Leaving(pivot.0) };
        self.judge_first_choice(first, at)?;
        let ratio = self.ratio(pivot, task).ok_or(ParametricMistake::EntrySign(pivot.0, pivot.1))?;
        let beats =
            |best: &(Row, Column)| self.ratio(*best, task).is_some_and(|least| at.sign(&(&ratio - least)).is_gt());
        self.complete_pivot(first, at)
            .filter(beats)
            .map_or(Ok(()), |best| Err(ParametricMistake::RatioNotSmallest(pivot, best)))
    }
}

/// Applies a linear map to polynomials, one power of t at a time.
fn by_powers(given: &[Polynomial], map: &dyn Fn(&[Fraction]) -> Vec<Fraction>) -> Vec<Polynomial> {
    let image = |power| map(&given.iter().map(|polynomial| polynomial.coefficient(power)).collect::<Vec<_>>());
    let images: [Vec<Fraction>; POWERS] = std::array::from_fn(image);
    (0..images[0].len()).map(|k| Polynomial::new(images.iter().map(|image| image[k].clone()).collect())).collect()
}
